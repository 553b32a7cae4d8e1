"""The theme in a real browser, on the small book."""

import threading

import nbformat
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from stabilitybook.publish import mathjax
from stabilitybook.publish.browser import load
from stabilitybook.publish.serve import listen

PHONE = {"width": 390, "height": 844}
DESKTOP = {"width": 1400, "height": 900}


@pytest.fixture(scope="module")
def from_file(built_book):
    return (built_book / "_build/html").as_uri()


@pytest.fixture(scope="module")
def from_sub_path(built_book):
    with listen(built_book, 0) as server:
        threading.Thread(target=server.serve_forever).start()
        yield f"http://127.0.0.1:{server.server_port}/_build/html"
        server.shutdown()


@pytest.fixture(params=["from_file", "from_sub_path"])
def base(request):
    return request.getfixturevalue(request.param)


@pytest.fixture
def page(browser, base):
    """A page that fails the test if it meets an error or asks for anything outside the site."""
    faults = []

    def refuse(route):
        faults.append(route.request.url)
        route.abort()

    with browser.new_context(viewport=DESKTOP) as context:
        context.route(lambda url: not url.startswith(base), refuse)
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda line: faults.append(line.text) if line.type == "error" else None)
        yield page
    assert not faults


def test_a_reader_can_go_through_the_book(page, base):
    page.goto(f"{base}/index.html")
    page.locator("article").get_by_role("link", name="struts").first.click()
    expect(page.locator("div.math mjx-container")).to_have_count(2)
    expect(page.locator(".unbroken")).to_have_count(1)
    expect(page.locator("mjx-merror")).to_have_count(0)
    expect(page.locator("article")).to_contain_text("42 is the load")
    page.get_by_role("link", name="the end of the ties").click()
    expect(page).to_have_url(f"{base}/book/part/ties.html#last-words")
    expect(page.locator("figure.live-figure[data-ready]")).to_have_count(1)
    expect(page.locator(".cell_output mjx-container")).to_have_count(1)
    expect(page.locator(".cell_input")).to_have_count(0)
    page.locator("#made").click()
    expect(page).to_have_url(f"{base}/book/part/struts.html#last-words")


def test_only_the_search_page_fetches_the_index_and_its_results_open(page, base):
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    load(page, f"{base}/book/part/ties.html")
    assert not [url for url in asked if "search" in url.removeprefix(base)]
    page.locator(".search-button-field").click()
    page.keyboard.type("bifurcation\n")
    page.locator("#search-results li a").click()
    expect(page.locator("article h1")).to_contain_text("Struts")
    expect(page.locator("article mark")).to_have_text("bifurcation")


def test_the_download_is_the_notebook_as_written_after_a_note(page, base, built_book):
    load(page, f"{base}/book/part/ties.html")
    with page.expect_download() as download:
        page.get_by_role("link", name="Download this page as a notebook").click()
    assert download.value.suggested_filename == "ties.ipynb"
    note, *cells = nbformat.read(download.value.path(), 4).cells
    assert cells == nbformat.read(built_book / "book/part/ties.ipynb", 4).cells
    assert "a clone of the book's repository, or its wheel" in note.source


@pytest.mark.parametrize(
    ("colours", "size"), [("light", PHONE), ("dark", PHONE), ("light", DESKTOP), ("dark", DESKTOP)]
)
def test_no_serious_accessibility_findings(browser, from_file, colours, size):
    with browser.new_context(viewport=size, color_scheme=colours) as context:
        page = context.new_page()
        for name in ("book/part/struts.html", "book/part/ties.html", "search.html?q=strut"):
            load(page, f"{from_file}/{name}")
            expect(page.locator("html")).to_have_attribute("data-theme", colours)
            expect(page.locator("#search-status:empty")).to_have_count(0)
            findings = Axe().run(page).response["violations"]
            serious = [item for item in findings if item["impact"] in ("serious", "critical")]
            assert not [(name, item["id"], item["nodes"][0]["html"]) for item in serious]


def test_on_a_phone_wide_things_scroll_by_keyboard_and_the_menu_opens(browser, from_file):
    with browser.new_context(viewport=PHONE) as context:
        page = context.new_page()
        load(page, f"{from_file}/book/part/struts.html")
        assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
        for selector in ("div.math >> nth=1", "span.too-wide", "div:has(> table)"):
            box = page.locator(selector)
            expect(box).to_have_attribute("tabindex", "0")
            box.press("ArrowRight")
            page.wait_for_function("box => box.scrollLeft > 0", arg=box.element_handle())
        page.locator(".bd-header-article .primary-toggle").click()
        page.get_by_role("link", name="2. Ties", exact=True).click()
        expect(page.locator("article h1")).to_contain_text("Ties")


def test_without_javascript_formulas_figures_and_contents_show(browser, from_file):
    with browser.new_context(viewport=PHONE, java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(f"{from_file}/book/part/struts.html")
        assert "\\" not in page.locator("article").inner_text()
        expect(page.locator("mjx-math:visible")).to_have_count(4)
        assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
        page.locator("nav.bd-links").get_by_role("link", name="2. Ties").click()
        expect(page.locator("figure svg")).to_be_visible()
        expect(page.get_by_text("223.0")).to_be_visible()


def test_formulas_keep_text_as_text_take_macros_and_name_what_cannot_be_read():
    formulas = (r"\text{&lt;b&gt;}", r"\R", r"\nosuchcommand x", "x^1^2")
    page = "".join(rf'<span class="math">\({tex}\)</span>' for tex in formulas) + r"<code>\(x\)</code>"
    with mathjax.start() as engine:
        html, errors = mathjax.typeset(engine, page, "fonts", {"R": r"\mathbb{R}"})
    assert "<mtext>&lt;b&gt;</mtext>" in html
    assert html.endswith(r"<code>\(x\)</code>")
    assert [error.rpartition(": ")[2] for error in errors] == list(formulas[2:])


def test_the_site_carries_little_beside_its_pages(site):
    beside = [path for path in site.rglob("*") if path.is_file() and path.suffix != ".html"]
    assert sum(path.stat().st_size for path in beside) < 8e6
