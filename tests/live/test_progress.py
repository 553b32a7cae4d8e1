"""Answers in the browser: across tabs, reloads and the file of progress."""

import json
import random
import shutil

import pytest
from playwright.sync_api import expect

from browser.answers import try_every_answer
from pages import ROOT
from stabilitybook.exercises import progress
from stabilitybook.exercises.kim import two_panels
from stabilitybook.live import Exercise, Part, Prediction
from stabilitybook.live.page import scripts
from stabilitybook.live.progress import Chapter, Progress

PAGE = "book/kim/two-panels"
ITEMS = [
    Exercise("Two", "q", "s", parts=[Part("a", 11), Part("b", 22, mistakes={44: "Twice."})], hints=["h1", "h2"]),
    Exercise("One", "q", "s", answer=33),
    Prediction("Pick", "q", "Because.", choices={"Up": "No.", "Down": ""}, right="Down"),
    Prediction("Guess", "q", "Because.", answer=5),
]
RIGHT, BLANK = ({"typed": "22", "verdict": "right"}, {"typed": "", "verdict": ""})


def write_page(file, items, chapter):
    head = f'<meta charset="utf-8"><script>const DOCUMENTATION_OPTIONS = {{pagename: "{PAGE}"}}</script>{scripts()}'
    file.write_text(head + "".join(item._repr_html_() for item in [*items, Progress([chapter])]), encoding="utf-8")
    return file.as_uri()


@pytest.fixture
def tabs(browser, tmp_path):
    url = write_page(tmp_path / "page.html", ITEMS, Chapter(PAGE, "t", "t.ipynb", tuple(item.id for item in ITEMS)))
    with browser.new_context() as context:
        pages = context.new_page(), context.new_page()
        for page in pages:
            page.goto(url)
        yield pages


def boxes(page):
    return page.locator(".sb-answer input")


def answer(page, n, text):
    boxes(page).nth(n).fill(text)
    boxes(page).nth(n).press("Enter")


def assert_boxes(page, *texts):
    for box, text in zip(boxes(page).all(), texts, strict=True):
        expect(box).to_have_value(text)


def load(page, records):
    text = json.dumps({"format": "stabilitybook-progress", "version": 1, "pages": {PAGE: records}})
    page.locator("[type=file]").set_input_files({"name": "p.json", "mimeType": "text/plain", "buffer": text.encode()})
    expect(page.locator(".sb-progress")).to_contain_text("is loaded")


def clear(page):
    page.once("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name="Clear").click()


@pytest.mark.parametrize("deaf", [False, True])
def test_a_second_tab_adds_to_the_first(tabs, deaf):
    first, second = tabs
    if deaf:  # as a frozen tab may be
        second.add_init_script("addEventListener('storage', (event) => event.stopImmediatePropagation())")
        second.reload()
    answer(first, 0, "11")
    second.wait_for_function("localStorage.length")
    second.locator(".sb-hint > summary").first.click()
    answer(second, 1, "22")
    second.locator(".sb-solution > summary").first.click()
    assert_boxes(first, "11", "22", "")
    expect(first.locator(".sb-hint[open]")).to_have_count(1)
    for page in tabs:
        page.reload()
        expect(page.locator(".sb-answer[data-verdict=right]")).to_have_count(2)
        expect(page.locator(".sb-progress td").first).to_have_text("1 of 2")


def test_enter_commits_a_prediction_and_shows_why_in_every_tab(tabs):
    first, second = tabs
    first.get_by_label("Up").check()
    first.get_by_label("Up").press("Enter")
    first.locator(".sb-guess input").press_sequentially("5\n")
    for page in tabs:
        expect(page.locator(".sb-why[open]")).to_have_count(2)
    expect(second.get_by_label("Up")).to_be_checked()


def test_a_file_adds_parts_and_undo_keeps_what_was_done_since(tabs):
    first, second = tabs
    answer(first, 0, "11")
    begun = {"parts": [BLANK, {"typed": "44", "verdict": "wrong"}], "hints": 1, "solution": False, "done": False}
    load(first, {"exercise-two": begun, "prediction-pick": {"given": "Up", "verdict": "wrong", "done": True}})
    assert_boxes(second, "11", "44", "")
    answer(second, 2, "33")
    assert_boxes(first, "11", "44", "33")
    first.reload()
    first.get_by_role("button", name="Undo").click()
    assert_boxes(second, "11", "", "33")
    expect(second.locator(".sb-hint[open], .sb-predict[data-settled]")).to_have_count(0)

    load(first, {"exercise-two": {**begun, "parts": [{"typed": "7", "verdict": "wrong"}, RIGHT]}})
    expect(first.locator(".sb-progress td").first).to_have_text("2 of 2")
    answer(first, 1, "22.0")
    first.get_by_role("button", name="Undo").click()
    assert_boxes(second, "11", "22.0", "33")


def test_clear_asks_and_can_be_undone_after_a_reload_and_more_work(tabs):
    first, second = tabs
    answer(first, 0, "11")
    first.get_by_role("button", name="Clear").click()  # and the question is dismissed
    first.reload()
    assert_boxes(first, "11", "", "")
    clear(first)
    assert_boxes(second, "", "", "")
    answer(second, 1, "22")
    assert_boxes(first, "", "22", "")
    clear(first)
    clear(first)
    answer(first, 2, "33")
    first.reload()
    for _ in range(2):
        first.get_by_role("button", name="Undo").click()
    assert_boxes(second, "11", "22", "33")
    expect(first.get_by_role("button", name="Undo")).to_be_hidden()


def test_nothing_is_cleared_if_the_way_back_cannot_be_stored(tabs):
    first, _ = tabs
    answer(first, 0, "11")
    first.evaluate("() => { Storage.prototype.setItem = () => { throw new Error('full'); }; }")
    clear(first)
    expect(first.locator(".sb-progress")).to_contain_text("Nothing was changed")
    first.reload()
    assert_boxes(first, "11", "", "")


def test_merging_keeps_every_right_part_and_undo_takes_it_back(tabs):
    rng = random.Random(22)

    def record():
        parts = [rng.choice([BLANK, RIGHT, {"typed": str(rng.random()), "verdict": "wrong"}]) for _ in range(3)]
        return {"parts": parts, "hints": rng.randrange(3), "solution": rng.random() < 0.5, "done": parts == [RIGHT] * 3}

    pairs = [(record(), record()) for _ in range(300)]
    script = """pairs => pairs.map(([mine, other]) => {
      const { merge, undo } = stabilitybook.records;
      const after = merge("exercise-x", mine, other);
      return [after, undo("exercise-x", mine, after, { ...after, hints: 7 })];
    })"""
    for (mine, other), (after, undone) in zip(pairs, tabs[0].evaluate(script, pairs), strict=True):
        for ours, theirs, part in zip(mine["parts"], other["parts"], after["parts"], strict=True):
            assert part == (RIGHT if RIGHT in (ours, theirs) else ours if ours != BLANK else theirs)
        assert after["done"] == (after["parts"] == [RIGHT] * 3)
        assert undone == {**mine, "hints": 7}


def test_a_chapters_answers_survive_a_reload_and_a_trip_through_a_file(browser, tmp_path, monkeypatch):
    monkeypatch.chdir(ROOT / "book" / "courses")
    (chapter,) = [chapter for chapter in progress().chapters if chapter.page == PAGE]
    items = [getattr(two_panels, name)() for name in two_panels.__all__]
    assert set(chapter.ids) == {item.id for item in items}
    total = sum(isinstance(item, Exercise) for item in items)
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(write_page(tmp_path / "page.html", items, chapter))
        try_every_answer(page.locator("body"), items)
        page.reload()
        expect(page.locator(".sb-answer:not([data-verdict=right]), .sb-hint:not([open])")).to_have_count(0)
        expect(page.locator(".sb-predict[data-verdict=skipped]")).to_have_count(len(items) - total)
        done = page.locator(".sb-progress td").first
        with page.expect_download() as download:
            page.get_by_role("button", name="Save to a file").click()
        (tmp_path / "bad.json").write_text(json.dumps({**json.loads(download.value.path().read_bytes()), "pages": [1]}))
        page.locator("[type=file]").set_input_files(tmp_path / "bad.json")
        expect(page.locator(".sb-progress")).to_contain_text("damaged")
        expect(done).to_have_text(f"{total} of {total}")
        clear(page)
        expect(done).to_have_text(f"0 of {total}")
        page.locator("[type=file]").set_input_files(download.value.path())
        expect(done).to_have_text(f"{total} of {total}")

        page.add_init_script("Object.defineProperty(window, 'localStorage', {get() { throw new Error('no') }})")
        page.reload()
        expect(page.locator(".sb-progress")).to_contain_text("blocks storage")
        expect(page.locator(".sb-exercise[data-ready]")).to_have_count(total)


def test_the_table_has_the_front_page_and_a_renamed_chapter_but_no_demonstration(tmp_path):
    shutil.copytree(ROOT / "book", tmp_path / "book")
    shutil.copy(ROOT / "_toc.yml", tmp_path)
    before = {chapter.page: chapter.ids for chapter in progress(tmp_path / "book").chapters}
    assert before["book/intro"] == ("prediction-a-low-brace",)
    assert not [page for page in before if "courses" in page or "appendices" in page]
    (tmp_path / f"{PAGE}.ipynb").rename(tmp_path / "week 1.ipynb")
    (tmp_path / "book/intro.ipynb").rename(tmp_path / "book/start.ipynb")
    (tmp_path / "book/ono/limits.ipynb").rename(tmp_path / "book/ono/mine.ipynb")
    assert [(chapter.page, chapter.ids) for chapter in progress(tmp_path / "book").chapters] == list(before.items())
