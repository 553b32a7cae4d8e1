import math
import random

import pytest
from playwright.sync_api import expect

from live.bare_page import bare_page
from stabilitybook.live import Exercise


@pytest.fixture(scope="module")
def page(browser):
    with browser.new_context() as context:
        yield bare_page(context, Exercise("t", "q", "s", answer=1500, unit="kN")._repr_html_())


def read(page, text, unit=""):
    return page.evaluate("([text, unit]) => stabilitybook.readNumber(text, unit)", [text, unit])


@pytest.mark.parametrize(
    ("value", "forms"),
    [
        (
            1.5,
            [
                "1.5",
                "1,5",
                " 1.5 ",
                "１．５",
                "１，５",
                "+1.5",
                "3/2",
                "3 / 2",
                "1 1/2",
                "1½",
                "1.500",
                "= 1.5",
                "15e-1",
            ],
        ),
        (
            1500,
            ["1.5e3", "1,5E+3", "1.5 e 3", "1 500", "1\u202f500", "1'500", "1,500.0", "1.500,0", "1500.", "１５００"],
        ),
        (1500, ["1.5×10³", "1.5 x 10^3", "1.5*10**3", "1.5·10^(3)", "1500,000"]),
        (-0.75, ["−0.75", "–3/4", "- 0,75", "－．７５", "-¾", "-7.5×10⁻¹", "-0,750"]),
        (1234567, ["1,234,567", "1.234.567", "1 234 567"]),
        (0.001, ["10^-3", "10⁻³", "0.001 0", ",001"]),
    ],
)
def test_reads_numbers_as_people_type_them(page, value, forms):
    for text in forms:
        assert read(page, text) == {"value": pytest.approx(value)}, text


@pytest.mark.parametrize(
    ("unit", "forms"),
    [
        ("kN", ["12kN", "12 kN", "12 kn", "１２ｋＮ"]),
        ("cm^4", ["12 cm4", "12 cm⁴", "12cm^4"]),
        ("kN·m", ["12 kNm", "12 kN m", "12 kN*m", "12 kN-m"]),
        ("MPa", ["12 N/mm²", "12 mpa"]),
        ("°", ["12°", "12 deg", "12º"]),
        ("%", ["12%", "12 ％"]),
        ("EI/L^2", ["12 EI/L²", "12EI/L^2"]),
        ("1/m", ["12 1/m", "12 /m"]),
    ],
)
def test_reads_the_stated_unit(page, unit, forms):
    for text in forms:
        assert read(page, text, unit) == {"value": 12}, text


@pytest.mark.parametrize(
    "text",
    [
        "",
        "abc",
        "1 5",
        "1,5,3",
        "1..2",
        "1/0",
        "0/0",
        "1e999",
        "--1",
        "1/2π",
        "alert(1)",
        ".",
        "NaN",
        "0x10",
        "12 m",
        "1e",
    ],
)
def test_refuses_what_is_no_number_in_this_unit(page, text):
    assert list(read(page, text, "kN")) == ["problem"]


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("100 kN / 2", "kN", 50),
        ("100kN*2/4", "N", 50e3),
        ("100 kN × π", "kN", 100 * math.pi),
        ("3 kN·m x (1 + 1)", "kN·m", 6),
        ("12 cm^4 / 2", "mm^4", 6e4),
        ("12 N/mm2 / 3", "MPa", 4),
        ("90° / 2", "°", 45),
        ("12 EI/L² / 2", "EI/L^2", 6),
        ("12 PL/4", "PL/4", 12),
        ("10 k", "kN", 44.482216),
        ("10 k-ft", "kN·m", 13.558179),
        ("10 ft-k", "kN·m", 13.558179),
        ("120 K-in", "kN·m", 13.558179),
        ("10 kft", "kN·m", 13.558179),
        ("2 klf", "kN/m", 29.187806),
        ("2 k/ft", "kN/m", 29.187806),
        ("1 ksf", "kPa", 47.880259),
        ("1000 lbs", "kN", 4.4482216),
        ("2 KM", "m", 2000),
    ],
)
def test_reads_a_unit_before_a_factor_and_american_units(page, text, unit, value):
    assert read(page, text, unit) == {"value": pytest.approx(value)}


@pytest.mark.parametrize("text", ["100 kN / 2 m", "100 kN + 50 kN", "100 kN - 50 kN", "10 kN + 5", "2 m * 3 kN/m"])
def test_a_second_unit_is_not_called_unknown(page, text):
    assert "only once" in read(page, text, "kN")["problem"]


def test_milli_is_not_mega(page):
    assert read(page, "12 mN", "MN") == {"value": 12e-9}


@pytest.mark.parametrize("text", ["1,500", "−1,500 kN", "１，５００"])
def test_asks_when_a_comma_is_ambiguous(page, text):
    assert "1.5 or 1500" in read(page, text, "kN")["problem"]


def test_random_numbers_survive_formatting(page):
    rng = random.Random(2)
    values = [rng.choice([-1, 1]) * 10 ** rng.uniform(-1, 8) for _ in range(100)]
    for form in ("{:.7f}", "{:,.7f}", "{:.9e}"):
        for table in ({}, str.maketrans(",.-", ".,−"), str.maketrans(",.", " ,")):
            texts = [form.format(value).translate(table) for value in values]
            got = page.evaluate("texts => texts.map(t => stabilitybook.readNumber(t).value)", texts)
            assert got == pytest.approx(values, rel=1e-6)


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("1510 kN", "Right."),
        ("1530", "Close"),
        ("-1500", "Check the sign"),
        ("1.5", "power of ten"),
        ("-1.5e6", "sign too"),
        ("0", "Not yet"),
        ("900", "Not yet"),
        ("1500 <img src=x>", "does not read as a number"),
    ],
)
def test_verdicts(page, typed, message):
    page.get_by_label("Your answer").fill(typed)
    page.get_by_role("button").click()
    expect(page.get_by_role("status")).to_contain_text(message)
    expect(page.locator("img")).to_have_count(0)


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("pi/2", "", math.pi / 2),
        ("2π", "", math.tau),
        ("9/16*sqrt(2/3)", "", 9 / 16 * (2 / 3) ** 0.5),
        ("-2^2 + 2^3^2", "", 508),
        ("63.6%", "", 0.636),
        ("P = 0.548 MN", "kN", 548),
        ("400 [kN]", "kN", 400),
        ("2 tf", "kgf", 2000),
        ("9.80665 MPa", "kgf/cm^{2}", 100),
        ("3e4 mm4", "cm⁴", 3),
        ("2e9 Nmm²", "kN·m²", 2),
        ("5000 Nm", "kN·m/rad", 5),
        ("pi/2 rad", "°", 90),
        ("tan(45°)", "", 1),
        ("2 1/m", "/km", 2000),
        ("1%", "‰", 10),
        ("π² EI/L²", "EI/L^2", math.pi**2),
    ],
)
def test_reads_arithmetic_and_converts_units(page, text, unit, value):
    assert read(page, text, unit) == {"value": pytest.approx(value)}


def test_names_a_wrong_dimension_and_reads_infinity_only_if_asked(page):
    assert "a moment, but a force" in read(page, "3 kN m", "kN")["problem"]
    assert "problem" in read(page, "inf")
    assert page.evaluate("stabilitybook.readNumber('∞', 'kN', {infinite: true}).value") == math.inf


def test_random_formulas_agree_with_python_and_noise_never_throws(page):
    rng = random.Random(3)

    def formula(depth):
        if not depth:
            n = rng.randint(1, 999) / 10
            return rng.choice([(str(n), n), (str(n).replace(".", ","), n), (f"({n}π)", n * math.pi)])
        (a, x), (b, y), (c, z) = (formula(depth - 1) for _ in range(3))
        forms = [(f"({a} + {b}×{c})", x + y * z), (f"({a}/{b}*{c})", x / y * z), (f"({a}+{b}^2/{c})", x + y**2 / z)]
        return rng.choice([*forms, (f"sqrt({a})", x**0.5)])

    units = {"": 1, " N": 1e-3, "MN": 1e3, " [kgf]": 9.80665e-3, " MPa·cm²": 0.1, " kNm/mm": 1e3}
    cases = [(*formula(rng.randint(0, 2)), rng.choice(list(units))) for _ in range(1000)]
    run = "texts => texts.map(t => stabilitybook.readNumber(t, 'kN'))"
    got = page.evaluate(run, [text + unit for text, _, unit in cases])
    assert [one.get("value") for one in got] == pytest.approx([x * units[unit] for _, x, unit in cases], rel=1e-12)
    bits = [*"0129.,+-*/^()[] eπ√%°²½=<'", "kN", "m", "sin", "constructor", "__proto__"]
    for one in page.evaluate(run, ["".join(rng.choices(bits, k=rng.randint(1, 9))) for _ in range(2000)]):
        assert one.get("problem") or math.isfinite(one["value"])
