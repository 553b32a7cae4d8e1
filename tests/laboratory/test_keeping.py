"""What the reader pasted is replaced, kept, saved and printed."""

import csv
import io
from xml.etree import ElementTree

from playwright.sync_api import expect
from pypdf import PdfReader


def readings(critical, head="Load (kN)\tDial (mm)\n"):
    return head + "\n".join(f"{P}\t{2 + P / (critical - P):.5f}" for P in range(critical))


FIRST, SECOND = readings(12), readings(9)


def paste(page, text, caret=None):
    page.evaluate("(text) => navigator.clipboard.writeText(text)", text)
    page.locator("textarea").focus()
    if caret is not None:
        page.locator("textarea").evaluate("(box, at) => box.setSelectionRange(at, at)", caret)
    page.keyboard.press("ControlOrMeta+v")


def shows(page, text, load):
    expect(page.locator("textarea")).to_have_value(text)
    expect(page.locator("[data-readout=critical_load]")).to_have_text(load)


def bring_back(page):
    page.get_by_role("button", name="Bring back").click()


def store(page, record):
    page.evaluate("(record) => stabilitybook.memory(document.body, 'southwell').change(() => record)", record)
    page.reload()


def test_a_log_that_a_phones_keyboard_pastes_replaces_the_test_in_one_change(page):
    log = "\n".join(f"{P}\t{P / (4800 - P):.5f}" for P in range(0, 4000, 10))
    paste(page, FIRST)
    page.evaluate("() => { window.changes = 0; addEventListener('input', () => changes++, true); }")
    page.keyboard.insert_text(log)
    shows(page, log, "4800")
    assert page.evaluate("changes") == 1
    expect(page.locator(".lab-plot").last).to_contain_text("× 10⁻³")


def test_a_pasted_test_replaces_the_last_which_can_be_had_back(page):
    paste(page, FIRST, 30)
    for caret in (0, 40, len(FIRST)):
        paste(page, SECOND, caret)
        shows(page, SECOND, "9 kN")
        page.reload()
        bring_back(page)
        shows(page, FIRST, "12 kN")
    paste(page, SECOND, 40)
    page.keyboard.press("ControlOrMeta+z")
    shows(page, FIRST, "12 kN")


def test_lines_are_added_and_values_mended_in_place(page):
    paste(page, FIRST)
    paste(page, "11.5\t25\r\n", len(FIRST))
    shows(page, FIRST + "\n11.5\t25", "12 kN")
    page.keyboard.press("Backspace")
    paste(page, "5.0")
    shows(page, FIRST + "\n11.5\t25.0", "12 kN")
    expect(page.get_by_label("Earlier readings")).to_be_hidden()
    paste(page, "8\t4.3\n4\t2.8\n0\t2.3", len(FIRST) + 10)
    page.get_by_role("button", name="Add to the old").click()
    shows(page, FIRST + "\n11.5\t25.0\n8\t4.3\n4\t2.8\n0\t2.3", "12 kN")


def test_an_emptied_box_can_be_had_back(page):
    short = readings(4, "")
    for keys in (["ControlOrMeta+a", "Delete"], ["Backspace"] * len(short)):
        paste(page, short)
        for key in keys:
            page.keyboard.press(key)
        page.reload()
        expect(page.locator(".sb-note")).to_contain_text("simulated")
        bring_back(page)
        shows(page, short, "4")


def test_two_tabs_show_each_others_changes(page):
    other = page.context.new_page()
    other.goto(page.url)
    page.locator("textarea").fill(FIRST)
    shows(other, FIRST, "12 kN")
    other.get_by_label("first reading").fill("3")
    expect(page.get_by_label("first reading")).to_have_value("3")
    other.locator("textarea").fill(SECOND)
    shows(page, SECOND, "9 kN")
    bring_back(page)
    shows(other, FIRST, "12 kN")
    expect(other.get_by_label("first reading")).to_have_value("3")


def test_too_much_is_refused_and_nothing_is_lost(page):
    paste(page, FIRST)
    paste(page, "1\t2\n" * 30_000)
    expect(page.locator(".lab-status")).to_contain_text("20,000 rows")
    shows(page, FIRST, "12 kN")


def test_the_first_releases_record_opens_whole(page):
    text = FIRST + "\n8\t4.3\n4\t2.8\n0\t2.3"
    store(page, {"version": 1, "text": text, "range": [2, 10]})  # in the loads 1 2 3 4 4 5 6 7 8 8 9 10 11
    shows(page, text, "12 kN")
    expect(page.locator(".sb-value")).to_have_text(["3 kN", "9 kN"])
    paste(page, SECOND)
    page.reload()
    bring_back(page)
    expect(page.locator(".sb-value")).to_have_text(["3 kN", "9 kN"])


def test_a_later_record_is_not_spoilt(page):
    store(page, {"version": 3, "tests": [1]})
    paste(page, FIRST)
    shows(page, FIRST, "12 kN")
    expect(page.locator(".lab-status")).to_contain_text("not kept")
    assert page.evaluate("stabilitybook.memory(document.body, 'southwell').load()") == {"version": 3, "tests": [1]}


def test_the_report_has_the_plot_the_readings_and_the_result(page):
    def saved(kind):
        with page.expect_download() as download:
            page.get_by_role("button", name=kind).click()
        return download.value.path().read_bytes()

    paste(page, readings(12, "Load (kN)\tDial (=<b>)\n") + "\n4\t2.8")
    assert saved("PNG").startswith(b"\x89PNG")
    picture = ElementTree.fromstring(saved("SVG"))
    assert len(picture.findall(".//{*}circle[@class='used']")) == 12 + 11
    table = saved("CSV").decode("utf-8-sig")
    rows = list(csv.reader(io.StringIO(table)))
    assert [*map(float, rows[-2][:4]), rows[-2][4], rows[-1][4]] == [11, 13, 11, 1, "fitted", "after"]
    assert not any(cell.startswith("=") for row in rows for cell in row)
    printed = " ".join(sheet.extract_text() for sheet in PdfReader(io.BytesIO(page.pdf())).pages)
    words = page.locator(".sb-southwell").evaluate("(root) => root.inWords()")
    for text in ("".join(picture.itertext()), table, printed, words):
        assert "12 kN" in text
        assert "simulated" not in text
    assert all("2.09091" in text for text in (table, printed, words))
    paste(page, table)
    expect(page.locator("[data-readout=critical_load]")).to_have_text("12 kN")


def test_a_phone_shows_the_plots_the_sliders_and_the_result_together(page):
    page.set_viewport_size({"width": 390, "height": 660})
    top, bottom = (page.locator(part).bounding_box() for part in (".sb-panels", ".sb-readouts"))
    assert bottom["y"] + bottom["height"] - top["y"] < 660 - 60  # the site's header
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
