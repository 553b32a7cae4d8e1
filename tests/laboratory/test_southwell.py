"""The pasted readings follow δ = a P/(P_cr − P) exactly, with P_cr = 6000 and a = 1.5."""

import math

import pytest
from playwright.sync_api import expect
from scipy.optimize import curve_fit

from pages import assert_quoted
from stabilitybook.laboratory import bench, simulated_readings

ROWS = [(1000, 0.3), (2000, 0.75), (3000, 1.5), (4000, 3), (4500, 4.5), (5000, 7.5), (5500, 16.5)]


def table(line, head="", change=lambda text: text):
    return head + "\n".join(change(line(P, d)) for P, d in ROWS)


def commas(text):
    return text.replace(",", " ").replace(".", ",")


def result(page):
    return [page.locator(f'[data-readout="{name}"]').inner_text() for name in ("critical_load", "bow")]


def test_what_people_paste(page):
    for text, expected in [
        (table("{}\t{}".format), ["6000", "1.5"]),
        (table("{},{}".format, "Load,Deflection\n"), ["6000", "1.5"]),
        (table("{} {}".format), ["6000", "1.5"]),
        (table("{}, {}".format, "P [N], w [mm]\n"), ["6000 N", "1.5 mm"]),
        (table("{:,}\t{:.3f}".format, "Load / N\tDeflection / mm\r\n"), ["6000 N", "1.5 mm"]),
        (table("{:,};{:.3f}".format, "Test 3\n\nKraft;Weg\nN;mm\n", commas), ["6000 N", "1.5 mm"]),
        (table("{} N {} mm".format, change=commas), ["6000 N", "1.5 mm"]),
        (table(lambda P, d: f'{P},"{commas(str(d))}"'), ["6000", "1.5"]),
        (table(lambda P, d: f"\t{-d}\t{-P}", "\tDeflection (mm)\tForce (N)\n"), ["6000 N", "1.5 mm"]),
        (table(lambda P, d: f"{P}\t{40 - d}", "Mass (g)\tReading (mm)\n0\t40\n"), ["6000 g, or 58.84 N", "1.5 mm"]),
        (table(lambda P, d: f"{P / 1000} kN\t{d} mm" if P > 3000 else f"{P} N\t{d / 10} cm"), ["6000 N", "0.15 cm"]),
        (table("{}\t{}".format, "Load (total) (grams)\tDial (0.01 mm)\n"), ["6000 g, or 58.84 N", "1.5 × 0.01 mm"]),
        (table("{1}\t{0}".format, "deflection_mm\tload_N\n"), ["6000 N", "1.5 mm"]),
        (table("{}\t{}".format, '"Load\nin newtons"\t"Deflection\n(MM)"\n'), ["6000 N", "1.5 mm"]),
        (table("{}\t{}".format, "荷重（N）\tたわみ（mm）\n", lambda t: t.replace("5", "５")), ["6000 N", "1.5 mm"]),
        (table(lambda P, d: f"{P / 1000}\t{commas(f'{d:.3f}')}"), ["6", "1.5"]),
        (table(lambda P, d: f"{P}\t{40 + d}"), ["6000", "1.5"]),
        (table(lambda P, d: f"{P}\t{d}\t{d + 0.3 if P < 5500 else ''}", "0\t0\t0.3\n"), ["6000", "1.5"]),
        (table(lambda P, d: f"{P},{1.2 * d},{d}", "Load (N),Unloading (mm),Loading (mm)\n"), ["6000 N", "1.5 mm"]),
        (
            table(lambda P, d: f"{P / 9},{P / 7},{P},{d}", "Time (s),Stroke (mm),Force (N),Dial (mm)\n"),
            ["6000 N", "1.5 mm"],
        ),
        (table(lambda P, d: commas(f"{P / 1000};{d}")) + "\n-0,01;0,2", ["6", "1.5"]),
        ("\n".join(f"{P} {d}" for P, d in ROWS[::-1]), ["6000", "1.5"]),
        ("\n".join(f"{P} {d}" for P, d in ROWS[::2] + ROWS[1::2]), ["6000", "1.5"]),
        ("1000 0.3\n3000 1.5\n5000 7.5", ["6000", "1.5"]),
    ]:
        page.locator("textarea").fill(text)
        assert result(page) == expected, text
        expect(page.locator(".sb-message")).to_be_empty()
        expect(page.locator(".sb-note")).not_to_contain_text("simulated")


def test_bad_readings_get_a_message_and_no_number(page):
    for text, message in [
        ("<b>hello</b>", "Paste two columns"),
        ("1\t2\t3\n2\t3\t4", "3 columns"),
        (table("{} {}".format) + " 2", "Line 7 is not"),
        (table("{} {}".format).replace("3000", "-3000"), "Line 3 has a large load of the other sign"),
        ("1\t1\n2\t<img src=x>\n3\t4", "Line 2 is not a load and a deflection: “2 <img src=x>”"),
        ("1\t1\n2\t3", "at least 3"),
        ("1,500\t1\n2,500\t2\n3,500\t5", "Do you mean 1.5 or 1500"),
        ("1 N\t1\n2 mm\t3\n3 N\t9", "a length, but a force"),
        ("1\t1\n2\t2\n3\t3\n4\t4", "do not bend"),
        (table("{1}\t{0}".format), "not swapped"),
        ("1000 0.8\n3000 2.0\n5000 8.0", "reading for no load"),
        ('"Load\n(N)"\tSway\n1\t1\n2\tx', "Line 4 is not"),
        ("0\t0\n1\t0\n2\t0\n3\t0", "do not bend"),
    ]:
        page.locator("textarea").fill(text)
        expect(page.locator(".sb-message")).to_contain_text(message)
        assert result(page)[0] in ("", "none")
        expect(page.locator("textarea")).to_have_value(text)


def test_a_mark_of_thousands_is_not_assumed_in_silence(page):
    page.locator("textarea").fill(table(lambda P, d: f"{P / 1000:.3f}\t{commas(str(d))}"))
    assert result(page) == ["6000", "1.5"]
    expect(page.locator(".sb-note")).to_contain_text("In “1.000” the point is taken to mark thousands.")


def test_commas_can_be_declared_decimals_or_thousands(page):
    page.locator("textarea").fill(table(lambda P, d: f"{P}\t{commas(f'{3.47 + d:.3f}')}"))
    expect(page.locator(".sb-message")).to_contain_text("Do you mean 3.77 or 3770")
    page.get_by_label("In the deflection").select_option(label="3770 (thousands)")
    assert result(page) == ["6000", "1500"]
    page.get_by_label("In the deflection").select_option(label="3.770 (decimals)")
    page.reload()
    assert result(page) == ["6000", "1.5"]


def least_squares(P, reading):
    return curve_fit(lambda P, P_cr, a, zero: zero + a * P / (P_cr - P), P, reading, (6, 1, 0))[0]


def test_the_range_is_fitted_by_least_squares_and_survives_a_reload(page):
    P, deflection = simulated_readings()
    expect(page.locator(".sb-note")).to_contain_text("simulated")
    page.get_by_label("first reading").fill("1")
    page.get_by_label("last reading").fill("11")
    page.reload()
    critical, bow, _ = least_squares(P[1:12], deflection[1:12])
    assert result(page) == [f"{critical:.4g} N", f"{bow:.3g} mm"]
    expect(page.locator("circle.used")).to_have_count(2 * 11)
    page.get_by_role("button", name="Automatic range").click()
    assert result(page)[0] == f"{least_squares(P, deflection)[0]:.4g} N"


def test_the_simulated_test_finds_eulers_load():
    P, deflection = simulated_readings()
    euler = math.pi**2 * 200e3 * 25 * 0.5**3 / 12 / 300**2
    assert least_squares(P, deflection)[0] == pytest.approx(euler, rel=0.01)
    assert_quoted("courses/laboratory", *(", ".join(f"{x:g}" for x in column) for column in (P, deflection)))
    stress = bench.E * bench.THICKNESS / 2 * math.pi**2 * 20 / bench.LENGTH**2
    weight = 7.85e-3 * bench.LENGTH * bench.WIDTH * bench.THICKNESS
    assert_quoted(
        "courses/laboratory", f"{euler:.1f} N", f"{euler / 9.80665e-3:.0f} g", f"{stress:.0f} MPa", f"{weight:.0f} g"
    )
