"""The search, on a shortened edition of the small book that has a chapter to get lost in."""

import pytest
from playwright.sync_api import expect

from publish.searching import SCREENS, follow, search, wait_until_seen
from publish.small_book import COMMAND, CONTENTS, code, succeed, write_book, write_notebook
from stabilitybook.publish import mathjax
from stabilitybook.publish.browser import load
from stabilitybook.publish.search.sections import read_sections

FILLER = "Plain filler.\n\n" * 60
PLATES = rf"""# Plates

Each length has an effect, and the effect of a length must be weighed against the length of the effect.

## Wide ones

<details><summary>More</summary>

{FILLER}A folded gusset.

</details>

{FILLER}Von Kármán found $\lambda = \frac{{\pi^2}}{{a + b}}$ and $\mu$ for lateral-torsional buckling of 4.493 beams.

Muller wrote `<img src=x onerror=alert(1)>` in the centre of `load_factors`, beside 座屈.

<details><summary>Solution</summary>

A homemade secret.

</details>

{FILLER}

## Effective length

It is defined here.

""" + "".join(f"## Rivet {number}\n\nOne more.\n\n" for number in range(45))
QUIZ = r"""from IPython.display import display
from stabilitybook.live import Exercise, Part, Prediction
part = Part("Sum", 2, mistakes={3: "A walrus."})
display(Exercise("A riddle", r"Find $\Xi$.", "A narwhal.", parts=[part], hints=["A puffin."]))
display(Prediction("A guess", "Which?", "An albatross.", choices={"Left": "", "Right": "A petrel."}, right="Left"))"""


@pytest.fixture(scope="module")
def edition(once):
    def make(folder):
        root = write_book(folder)
        (root / "_toc.yml").write_text(CONTENTS.replace("struts", "plates é"), encoding="utf-8")
        write_notebook(root / "book/part/plates é.ipynb", PLATES, code(QUIZ, "remove-input"), code(r'tex = r"\quad"'))
        succeed(*COMMAND, "build", cwd=root)
        return root / "_build/html"

    return once("searched book", make)


def reader(browser, screen):
    errors = []
    with browser.new_context(viewport=screen) as context:
        page = context.new_page()
        page.on("pageerror", lambda error: errors.append(error))
        page.on("dialog", lambda dialog: errors.append(dialog) or dialog.dismiss())
        yield page
    assert not errors


@pytest.fixture(params=SCREENS)
def page(browser, request):
    yield from reader(browser, SCREENS[request.param])


@pytest.fixture(scope="module")
def results(browser, edition):
    for page in reader(browser, SCREENS["desktop"]):
        load(page, (edition / "search.html").as_uri())
        yield page


@pytest.mark.parametrize(
    ("query", "title", "marked"),
    [
        ("Karman", "Wide ones", "Kármán"),
        ("MÜLLER", "Wide ones", "Muller"),
        ("effective length", "Effective length", "Effective length"),
        ("lateral torsional buckled", "Wide ones", "lateral torsional buckling"),
        ("what are gussets?", "Wide ones", "gusset"),
        ("lambda", "Wide ones", "λ"),
        ("µ", "Wide ones", "μ"),  # the keyboard's micro sign; and neither "must" nor "Muller"
        ("tors", "Wide ones", "torsional"),
        ("bucklin", "Wide ones", "buckling"),
        ("gusest", "Wide ones", "gusset"),
        ("center", "Wide ones", "centre"),
        ("4.493", "Wide ones", "4.493"),
        ("load_factors", "Wide ones", "load_factors"),
        ("座屈", "Wide ones", "座 屈"),
        ("a riddle", "A riddle", "riddle"),
        ("ramp", "Ties", "ramp"),
        ("gusset goodbye", "", "Goodbye|gusset"),
        ("<img src=x onerror=alert(1)>", "Wide ones", "img src x onerror alert 1"),
    ],
)
def test_a_query_as_it_is_typed_finds_the_words_as_they_are_written(results, query, title, marked):
    first = search(results, query).first
    expect(first.locator("a")).to_contain_text(title)
    assert " ".join(first.locator("mark").all_inner_texts()) in marked.split("|")
    expect(results.locator("#search-results img")).to_have_count(0)


def test_a_changed_query_is_named_and_one_that_cannot_be_answered_says_why(results):
    for query, count, said in (
        ("gusest", 1, "for “gusset”"),
        ("bifurcation", 0, "Nothing was found"),  # in the chapter that this edition leaves out
        ("<b>xyzzy</b> qwerty", 0, "“<b>xyzzy</b> qwerty”"),
        ('*?"(\\', 0, "Type a word"),
        ("gusset " * 31, 0, "at most 30 words"),
    ):
        expect(search(results, query)).to_have_count(count)
        expect(results.locator("#search-status")).to_contain_text(said)


def test_the_index_holds_neither_answers_nor_markup_and_the_site_nothing_of_sphinxs(edition):
    index = (edition / "_search/searchindex.js").read_text(encoding="utf-8").partition('"vocabulary"')[2]
    page = (edition / "book/part/plates é.html").read_text(encoding="utf-8")
    for hidden in ("walrus", "narwhal", "puffin", "albatross", "petrel", "homemade", "quad"):
        assert hidden in page
        assert hidden not in index
    assert not [word for word in ("frac", "223.0", "across", "function", "Save CSV") if word in index]
    assert not [path for name in ("searchtools", "language_data", "sphinx_high") for path in edition.rglob(f"{name}*")]
    assert "Copyright 2022 Pagefind" in (edition / "_search/LICENSE.txt").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("tex", "line"),
    [
        (r"P_{cr} = \frac{\pi^2 EI}{l^2}", "Pcr = (π²EI/l²)"),
        (r"\frac{a - b}{2c}", "((a−b)/(2c))"),
        (r"\sqrt{a + b}/2 &lt; e^{-x}", "√(a+b)/2 < e^(−x)"),
        (r"\sin x\ y", "sin x y"),
        ("a &amp; b", ""),  # cannot be read, which --allow-warnings lets pass
    ],
)
def test_a_formula_in_an_excerpt_keeps_its_meaning(tmp_path, tex, line):
    with mathjax.start() as engine:
        html, _ = mathjax.typeset(engine, rf'<article><h1>A</h1><span class="math">\({tex}\)</span></article>', "")
    (tmp_path / "a.html").write_text(html, encoding="utf-8")
    assert [section.text for section in read_sections(tmp_path / "a.html", "", "section", "nav", "hint", [])] == [line]


def test_a_result_opens_at_the_word(page, edition):
    load(page, (edition / "search.html").as_uri())
    for query, word in (("Karman", "Kármán"), ("gusset", "gusset"), ("lambda", "λ")):
        marks = follow(search(page, query).first)
        expect(marks).to_contain_text([word])
        wait_until_seen(marks)
        expect(page.locator("article details[open]")).to_have_count(int(query == "gusset"))
        page.go_back()


def test_back_returns_to_the_result_and_then_to_the_line_that_was_being_read(page, edition):
    load(page, (edition / "book/part/plates é.html").as_uri())
    page.get_by_text("More", exact=True).click()
    line = page.get_by_text("Von Kármán")
    line.evaluate("line => line.scrollIntoView({block: 'center', behavior: 'instant'})")
    top = line.bounding_box()["y"]
    found = search(page, "rivet")
    box, glass = (page.locator(f".bd-search-container {part}").bounding_box() for part in ("input", "i"))
    assert glass["x"] + glass["width"] <= box["x"]
    page.get_by_role("button", name="More results").click()
    found.nth(30).scroll_into_view_if_needed()
    place = found.nth(30).bounding_box()
    follow(found.nth(30))
    page.go_back()
    expect(found.nth(30).locator("a")).to_be_focused()
    assert found.nth(30).bounding_box() == pytest.approx(place, abs=1)
    page.go_back()
    wait_until_seen(line)
    assert line.bounding_box()["y"] == pytest.approx(top, abs=2)
    expect(page.locator("dialog[open]")).to_have_count(0)
