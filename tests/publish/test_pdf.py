"""`stabilitybook pdf`, on the small book and on the real one."""

import re

from pypdf import PdfReader

from pages import copy_book
from publish.small_book import COMMAND, run, succeed
from stabilitybook.publish.pdf import write_pdf

# One page of each kind: the front page, 3D views and tables, the workbench, the laboratory, wide tables, and the API.
SAMPLE = (
    "intro",
    "yokota/shear",
    "kim/your-column",
    "courses/laboratory",
    "appendices/notation",
    "appendices/api-frames",
)


def words(sheet):
    return " ".join(sheet.extract_text().split())


def bookmarks(pdf, items=None, depth=0):
    for item in pdf.outline if items is None else items:
        if isinstance(item, list):
            yield from bookmarks(pdf, item, depth + 1)
        else:
            yield depth, item.title, pdf.get_destination_page_number(item)


def jumps(pdf, sheet):
    return [pdf.get_page_number(link.get_object()["/Dest"][0].get_object()) for link in sheet.annotations]


def test_the_small_book_in_print(book, browser_path):
    def html():
        return {path: path.stat().st_mtime_ns for path in (book / "_build/html").rglob("*")}

    config = book / "_config.yml"
    config.write_text(config.read_text().replace("author: The stabilitybook authors", "author: Statics <b> & Co"))
    before = html()
    assert "Printing 3 of 3" in succeed(*COMMAND, "pdf", book)
    assert html() == before

    pdf = PdfReader(book / "_build/stabilitybook.pdf")
    cover, contents, _, struts, ties, end = pdf.pages
    assert "Stability and Strength" in words(cover)
    credit = "This edition is by {}. It is adapted from"
    page = (book / "_build/.draft/html/book/intro.html").read_text(encoding="utf-8")
    for text, author in ((words(cover), "Statics <b> & Co"), (page, "Statics &lt;b&gt; &amp; Co")):
        assert credit.format(author) in text
        assert all(owed in text for owed in ("© The stabilitybook authors", "CC BY 4.0"))
    assert re.search(r"Welcome ?1 First part 1\. Struts ?2 2\. Ties ?3", words(contents))
    assert pdf.page_labels == ["i", "ii", "1", "2", "3", "4"]
    assert re.search(r"\b4\b", words(end))
    assert list(bookmarks(pdf)) == [
        (0, "Contents", 1),
        (0, "Welcome", 2),
        (0, "First part", 3),
        (1, "1. Struts", 3),
        (2, "Last words", 3),
        (1, "2. Ties", 4),
        (2, "Last words", 5),
    ]
    assert [jumps(pdf, sheet) for sheet in (contents, struts, ties)] == [[2, 3, 4], [5], [3]]
    # Typeset, and the far ends of the wide equation and the wide table are on the paper.
    assert "\\" not in words(struts)
    assert all(text in words(struts).replace("\u2126", "Ω") for text in ("Ω", "(4)", "farthest"))
    assert all(text in words(ties) for text in ("A ramp", "223.0", "Count on your"))


def test_without_a_browser_it_says_what_to_install(book):
    result = run(*COMMAND, "pdf", book, STABILITYBOOK_BROWSER=str(book / "no-such-browser"))
    assert result.returncode == 1
    assert "Install Chromium, Google Chrome or Microsoft Edge" in result.stdout
    assert "Sphinx" not in result.stdout


def test_pages_of_the_real_book_in_print(browser, site, tmp_path):
    chapters = "".join(f"  - file: book/{name}\n" for name in SAMPLE[1:])
    (copy_book(tmp_path) / "_toc.yml").write_text(f"format: jb-book\nroot: book/intro\nchapters:\n{chapters}")
    write_pdf(browser, tmp_path, site, tmp_path / "book.pdf")
    pdf = PdfReader(tmp_path / "book.pdf")
    text = [sheet.extract_text() for sheet in pdf.pages]
    html = "".join((site / f"book/{name}.html").read_text(encoding="utf-8") for name in SAMPLE)
    starts = {index for _, _, index in bookmarks(pdf)}
    assert len(starts) > len(SAMPLE)
    assert len(re.findall(r"^Solution$", "\n".join(text), re.M)) == html.count("<summary>Solution</summary>") > 0
    assert not [number for number, sheet in enumerate(text) if re.search(r"\\(frac|tag|begin)\{", sheet)]
    links = [link.get_object() for sheet in pdf.pages for link in sheet.annotations or []]
    assert not [link for link in links if "file:" in link.get("/A", {}).get("/URI", "")]
