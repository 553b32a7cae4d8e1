"""The generated appendices hold all that they promise, and the written ones name things that exist."""

import copy
import importlib
import re
import shlex
import zipfile
from collections import Counter
from html import unescape

import pytest

from pages import CHAPTERS, PAGES, ROOT, assert_quoted, chapters_of_table, notebook, prose, shown
from stabilitybook.cli import main
from stabilitybook.figures import printed_table
from stabilitybook.figures.appendices import (
    clashing_letters,
    correction_list,
    every_number,
    glossary_terms,
    paper_map,
    tally,
)
from stabilitybook.figures.appendices._html import label
from stabilitybook.live.text import Block, render
from stabilitybook.papers import fukasawa, kim, ono, yokota
from stabilitybook.publish.notebooks import drop_cells_about_absent_pages

WITH_NUMBERS = [kim.PAPER, yokota.PAPER, ono.PAPER]
PAPERS = [*WITH_NUMBERS, fukasawa.PAPER]
BACK_MATTER = [page for page in PAGES if page not in CHAPTERS]
PARTS = {"kim": "I", "yokota": "II", "ono": "III", "fukasawa": "IV"}


def each(papers):
    return pytest.mark.parametrize("paper", papers, ids=lambda paper: paper.name.split()[0])


def html_of(page):
    return "\n".join(block._repr_html_() for block in shown(page, Block))


def title(page):
    return re.search(r"^# (.*)", prose(page), re.M)[1]


def headings(page):
    return [heading.replace(" ", "-") for heading in re.findall(r"^#+ (.*)", prose(page), re.M)]


def test_the_tally_holds_all_papers_to_one_margin():
    assert "All 964 757 176 31" in repr(tally(*WITH_NUMBERS))
    (margin,) = {paper.close_percent for paper in WITH_NUMBERS}
    assert_quoted("appendices/printed-numbers", f"within {margin}%")


@each(WITH_NUMBERS)
def test_no_printed_table_has_an_empty_heading(paper):
    for block in (every_number(paper), *(printed_table(paper, key) for key in paper.tables)):
        heads = re.findall(r"<thead>.*?</thead>", block._repr_html_(), re.S)
        assert heads
        assert not any("<td" in head or '"col"></th>' in head for head in heads)


def test_no_written_table_has_an_empty_heading():
    heads = [(page, head) for page in PAGES for head in re.findall(r"^(\|.*)\n\|[-:| ]+$", prose(page), re.M)]
    assert heads
    assert [(page, head) for page, head in heads if re.search(r"\| *\|", head)] == []


@each(WITH_NUMBERS)
def test_every_number_is_shown_with_its_own_value_verdict_and_note(paper):
    html = every_number(paper)._repr_html_()
    assert html in html_of("appendices/printed-numbers")
    sections = {re.search(r'label="[^"]*, table ([^"]*)"', s)[1]: s for s in html.split('<div class="sb-numbers">')[1:]}
    assert set(sections) == set(paper.tables)
    for key, section in sections.items():
        text = re.sub(r"<sup>[a-z]+</sup> |</?(mark|td)>", "", section).replace("−", "-")
        cells = re.findall(r'<span>([^<]*)</span> <span class="sb-recomputed">(.*?)</span> <small>(\w+)', text)
        entries = paper.compare(key)
        assert Counter((c[0], c[2]) for c in cells) == Counter((e.printed, e.verdict) for e in entries)
        for printed, value, _ in cells:
            value = float(re.sub(r"×10<sup>(.*)</sup>", r"e\1", value).removesuffix("%"))
            assert value in [pytest.approx(e.recomputed, rel=6e-4, abs=1e-9) for e in entries if e.printed == printed]
        assert all(render(e.note, inline=True) in section for e in entries)


def test_a_transposed_table_keeps_each_number_under_its_headings():
    section = repr(every_number(kim.PAPER)).split("Table 12. ")[1].split("Table ")[0]
    row = [entry for entry in kim.PAPER.compare(12) if "q=2.5" in (entry.row, entry.column)]
    assert len(row) == 4
    assert re.search("= 2.5 " + r" \S+ \w+ ".join(e.printed.replace("-", "−") for e in row), section)


def test_the_page_of_numbers_leaves_mathjax_few_formulas():
    assert html_of("appendices/printed-numbers").count('class="math') < 150


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (r"$\sigma_{r1}$", "σ<sub>r1</sub>"),
        (r"$r_g - r_0$", "r<sub>g</sub>−r<sub>0</sub>"),
        (r"$\theta = 40^\circ$", "θ = 40°"),
        (r"$1/\sqrt{\mu}$", "1/√μ"),
        (r"$\alpha\sqrt{rd}=3^{1/4}$", "α√(rd) = 3<sup>1/4</sup>"),
        ("$q'$ & <b>", "q′ &amp; &lt;b&gt;"),
        (r"$\frac{2}{3}$", r"\(\frac{2}{3}\)"),
        ("$a<b$", r"\(a&lt;b\)"),
    ],
)
def test_simple_formulas_become_plain_html_and_others_are_left_to_mathjax(source, expected):
    assert re.sub(r"</?(span|var)[^>]*>", "", label(source)).replace("\u00a0", " ") == expected


@each(PAPERS)
def test_every_correction_is_shown_with_its_evidence(paper):
    html = correction_list(paper)._repr_html_()
    assert html in html_of("appendices/corrections")
    entries = html.split('<div class="sb-item')[1:]
    for correction, entry in zip(paper.corrections, entries, strict=True):
        for text in (correction.equation, correction.our_copy, correction.corrected, correction.evidence):
            assert text
            assert render(text, inline=True) in entry
        assert ("<mark>an error" in entry) == (correction.kind == "reasoning")
        kind = re.search(r"<small>(?:<mark>)?([^<]*)", entry)[1]
        assert_quoted("appendices/corrections", f"| {kind} |")


@each(PAPERS)
def test_the_map_links_every_place_to_a_chapter(paper):
    html = paper_map(paper)._repr_html_()
    assert html in html_of("appendices/paper-map")
    links = re.findall(r'<th scope="row">([^<]*)</th>.*?href="\.\./([^"]*)\.ipynb"', html)
    assert sorted((unescape(item), page) for item, page in links) == sorted((p.item, p.page) for p in paper.places)
    assert {place.page for place in paper.places} <= set(CHAPTERS)


def test_the_appendices_call_chapters_by_their_titles():
    links = re.findall(r'href="\.\./([^"]*)\.ipynb[^"]*">([^<]*)', html_of("appendices/glossary"))
    assert links
    assert links == [(page, title(page)) for page, _ in links]


def numbers(text):
    """'(3)–(5), 8' gives 3, 4, 5 and 8."""
    runs = re.findall(r"(\d+)(?: ?(?:–|to) ?(\d+))?", re.sub(r"[()]", "", text))
    return {n for first, last in runs for n in range(int(first), int(last or first) + 1)}


def in_the_paper(page):
    """A chapter's closing section, without its formulas and the links to our own equations."""
    return re.sub(
        r"\[\(\w+\)\]\(#equation-\w+\)|<!--.*?-->|\$+[^$]*\$+", "", prose(page).partition("## In the paper")[2]
    )


@each(PAPERS)
def test_a_chapter_cites_the_equations_that_the_map_sends_to_it(paper):
    """Each single equation, and at least one of each run."""
    missing = []
    for place in paper.places:
        closing = in_the_paper(place.page)
        assert closing, place
        tagged = re.findall(r"\\tag\{[^,}]*,([^}]*)\}", prose(place.page))
        cited = numbers("; ".join(tagged + re.findall(r"\(\d+[a-d′']?\)(?:(?:–| to )\(\d+\))?", closing)))
        item = place.item if place.item.startswith("Equation") else ""
        runs = re.findall(r"\(\d+\)(?:–\(\d+\))?", f"{item} {place.subject}")
        missing += [(place.page, run) for run in runs if not numbers(run) & cited]
    assert missing == []


@pytest.mark.parametrize(
    ("paper", "item", "words"),
    [
        (kim, "Tables 1 and 2", "tables 1 and 2"),
        (kim, "Tables 3–5", "table 4 those for a node"),
        (kim, "Tables 7–9", "tables 7 to 9"),
        (kim, "Tables 6 and 10", "tables 6 and 10"),
        (kim, "Conclusion, application II", "high-strength steel"),
        (yokota, "Figure 15", "figure 15"),
        (yokota, "Figures 40, 41", "figure 41"),
        (yokota, "Table 6 (a), (b)", "table 6"),
        (ono, "Section VII, closing lines", "Rivets and square corners"),
        (fukasawa, "Table 1", "### Table 1"),
    ],
    ids=lambda value: getattr(value, "__name__", value),
)
def test_a_chapter_speaks_of_what_has_neither_an_equation_nor_a_printed_number(paper, item, words):
    (page,) = (place.page for place in paper.PAPER.places if place.item == item)
    assert words in in_the_paper(page)


# Numbers that stand in running text are mapped with the part of the paper that holds them.
IN_THE_TEXT = {
    "max error": "Tables 22–25",
    "text": "Footnotes 41, 44 and 45",
    "flanges": "Section V",
    "V": "Section V",
    "VI": "Section VI",
}


@each(WITH_NUMBERS)
def test_every_printed_table_is_mapped_to_a_chapter_that_shows_it(paper):
    for key in paper.tables:
        if re.match(r"\d+|[A-Z]$", key):
            chapters = chapters_of_table(paper, key)
            assert len(chapters) == 1, f"table {key} is mapped to {chapters}"
            still = any(f"{paper.name}, table {key}." in repr(block) for block in shown(chapters[0], Block))
            assert still or key[0].isdigit(), f"{chapters[0]} lacks table {key}"  # test_live_tables.py has the others
        else:
            assert IN_THE_TEXT[key.partition("-")[0]] in {place.item for place in paper.places}


@pytest.mark.parametrize("page", BACK_MATTER)
def test_files_headings_and_chapters_that_a_page_names_exist(page):
    text = prose(page)
    for path in re.findall(r"`((?:tests|docs|binder|\.github)/[\w./]+)`", text):
        assert (ROOT / path).exists(), path
    for name, file, anchor in re.findall(r"\[([^\]]*)\]\((?:([\w./-]+)\.ipynb)?(?:#([^)]*))?\)", text):
        target = (ROOT / "book" / page).parent.joinpath(file).resolve().relative_to(ROOT / "book") if file else page
        target = str(target).replace("\\", "/")
        assert not anchor or anchor.startswith(("figure-", "equation-")) or anchor in headings(target)
        if page in ("courses/teaching", "appendices/notation") and target in CHAPTERS and not anchor:
            assert name == title(target)


@pytest.mark.parametrize("page", re.findall(r"Meaning in .*\(\.\./(.*)\.ipynb", prose("appendices/notation")))
def test_the_notation_lists_symbols_that_the_chapter_uses(page):
    (cell,) = (c for c in notebook("appendices/notation").cells if f"(../{page}.ipynb)" in c.source)
    symbols = re.findall(r"\$(.*?)\$", " ".join(row.split("|")[1] for row in cell.source.splitlines()[2:]))
    formulas = " ".join(re.findall(r"\$+([^$]+)\$+", prose(page)))
    formulas = re.sub(
        r"\\(?:[tf]?frac|sqrt|sin|cos|tan|cot|int|left|right|quad|qquad|tag\{.*?\}|pi|times)", " ", formulas
    )
    assert symbols
    assert [symbol for symbol in symbols if symbol not in formulas] == []


def test_every_term_leads_to_a_section_of_a_chapter():
    links = re.findall(r'href="\.\./([^"]*)\.ipynb#?([^"]*)"', html_of("appendices/glossary"))
    assert len(links) > 80
    assert [(page, anchor) for page, anchor in links if anchor and unescape(anchor) not in headings(page)] == []


@pytest.mark.parametrize("page", CHAPTERS)
def test_the_bibliography_has_every_source_and_dated_name_of_a_chapter(page):
    text, listed = prose(page), prose("appendices/bibliography")
    assert [url for url in re.findall(r"\]\((https?://[^)]*)\)", text) if url not in listed] == []
    credits = re.findall(r"(?<! at )\b([A-Z]\w+)(?:'s)? \((\d{4})", text)  # a name, and not a place
    assert [(name, year) for name, year in credits if not re.search(f"{name}[^;\n]*{year}", listed)] == []


def test_a_classical_result_is_credited_in_the_chapter_named_beside_it():
    rows = re.findall(r"^\| (.*?) \(([\d, ]+)\) \|.*\.\./([\w/-]+)\.ipynb", prose("appendices/bibliography"), re.M)
    assert len(rows) > 60
    for names, years, page in rows:
        assert_quoted(page, *re.findall(r"[A-Z]\w+|\d{4}", f"{names} {years}"))


def test_the_verification_names_real_test_files():
    """Under each table's own heading. Whole paths are checked with those of the other pages."""
    sections = [part for part in re.split(r"^#+ ", prose("appendices/verification"), flags=re.M) if "| What |" in part]
    assert sections
    for section in sections:
        (place, *_) = re.findall(r"`(tests/[\w./]+)`", section)
        for file in re.findall(r"`(test_\w+\.py)`", section):
            assert (ROOT / place / file).is_file()


@pytest.mark.parametrize("part", PARTS)
def test_without_a_part_no_page_about_the_book_lists_its_chapters(part, monkeypatch):
    pages = [f"book/{page}" for page in PAGES if not page.startswith(f"{part}/")]
    monkeypatch.setenv("STABILITYBOOK_PAGES", "\n".join(pages))
    assert f"../{part}/" not in glossary_terms()._repr_html_()
    column = f"Part {PARTS[part]}<"
    assert column not in clashing_letters()._repr_html_()
    written = ["intro", "courses/teaching", *(page for page in PAGES if re.match("appendices/(?!api)", page))]
    for page in written:
        shorter = copy.deepcopy(notebook(page))
        drop_cells_about_absent_pages(shorter, pages)
        assert [cell.source for cell in shorter.cells if f"{part}/" in cell.source] == [], page


def test_japanese_is_marked_as_such():
    for page in ("appendices/glossary", "appendices/bibliography"):
        unmarked, count = re.subn(r'<span lang="ja">[^<]*</span>', "", prose(page))
        assert count
        assert not re.search("[\u3000-\u9fff]", unmarked)


def test_the_limits_stated_are_the_librarys():
    def limit(module, name):
        return f"{getattr(importlib.import_module(f'stabilitybook.{module}'), name):,.0f}"

    assert_quoted(
        "appendices/verification",
        f"{limit('columns.column', 'MAX_PANELS')} panels and {limit('columns.mode', 'MAX_MODES')} modes",
        f"at most {limit('columns.column', 'MAX_WORK')}.",
        f"takes {limit('columns.two_panel', 'MAX_POINTS')} points",
        f"`TopChord` {limit('columns.chord', 'MAX_PANELS')} panels",
        f"determinant takes {limit('columns.kim.conditions', 'MAX_PANELS')} panels",
        f"$z = {limit('columns.kim.series', 'MAX_Z')}$",
        f"{limit('curved_stress._inputs', 'MAX_LAYERS')} layers and {limit('curved_stress._inputs', 'MAX_POINTS')} p",
        f"{limit('curved_buckling.walls', 'MAX_WALLS')} walls, {limit('curved_buckling.eigen', 'MAX_MODES')} modes",
        f"{limit('curved_buckling.span', 'MAX_POINTS')} stations",
        f"{limit('frames._input', 'MAX_MEMBERS')} members and {limit('frames.frame', 'MAX_MODES')} modes",
        f"members × modes at most {limit('frames.frame', 'MAX_WORK')}.",
        f"**Limits.** {limit('frames._input', 'MAX_STEEL')} members.",
        f"up to {limit('frames._mesh', 'MAX_ELEMENTS')}.",
        f"{limit('frames._continuation', '_MOST_STEPS')} steps",
        f"{limit('columns._collocation', 'MAX_SEGMENTS')} segments",
        f"{limit('curved_buckling.straight', 'MAX_BRACES')} braces",
        f"up to {limit('curved_buckling.straight', 'MAX_PLACES')} places",
        f"{limit('curved_buckling.loads', 'MAX_POINT_LOADS')} point loads",
        f"{limit('curved_buckling.whole', 'MAX_WALLS')} flat walls",
        f"Beyond {limit('curved_buckling.whole', 'LONGEST_WHOLE')} times",
        f"2 to {limit('built_up.frame', 'MOST_PANELS')} panels",
        f"degree {limit('curved_buckling.eigen', 'MAX_DEGREE')}.",
    )


def test_every_homework_command_on_a_course_page_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "class.csv").write_text("Student ID,Name\ns1,A\n", encoding="utf-8")
    commands = re.findall(r"^stabilitybook (homework .*)", prose("courses/teaching") + prose("courses/homework"), re.M)
    assert len(commands) >= 3
    for command in commands:
        assert not main(shlex.split(command)), command
    assert len(list(tmp_path.glob("*/students/s1.html"))) == sum("--roster" in command for command in commands)
    zipfile.ZipFile("submissions.zip", "w").close()
    for page in ("courses/teaching", "courses/marking"):
        (command,) = re.findall(r"^stabilitybook (mark .*)", prose(page), re.M)
        assert not main(shlex.split(command)), command
    written = {path.name for path in (tmp_path / "week11").iterdir()} | {"received", "earlier"}
    tables = re.findall(r"^\| (`.*?`) \|", prose("courses/homework") + prose("courses/marking"), re.M)
    assert written == set(re.findall(r"`([\w.-]+)/?`", " ".join(tables)))
