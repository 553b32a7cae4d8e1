"""A shorter book, and one without solutions."""

import nbformat
import pytest
from nbformat.v4 import new_markdown_cell, new_notebook
from stabilitybook.figures.appendices import correction_list, every_number, paper_map, tally

from publish.small_book import COMMAND, CONTENTS, code, everything_in, succeed, write_notebook
from stabilitybook.papers import fukasawa, kim, ono
from stabilitybook.publish.errors import CommandError
from stabilitybook.publish.solutions import strip_solutions


def test_a_book_without_a_chapter_and_without_solutions(book):
    assert "finger" in everything_in(book / "_build/html")
    (book / "_toc.yml").write_text(CONTENTS.replace("      - file: book/part/struts\n", ""))
    write_notebook(
        book / "book/intro.ipynb",
        "# Welcome\n\nBegin with [struts](part/struts.ipynb).",
        new_markdown_cell("Pertains to struts.", metadata={"tags": ["about:part/struts"]}),
        new_markdown_cell("Pertains to the part.", metadata={"tags": ["about:part"]}),
        new_markdown_cell("Use a finger.", metadata={"tags": ["solution"]}),
        code("from stabilitybook import live\nlive.Exercise('Mine', 'How?', 'With a finger.')"),
        code("import os\nprint(os.environ['STABILITYBOOK_SOLUTIONS'], os.environ['STABILITYBOOK_PAGES'].split())"),
    )
    succeed(*COMMAND, "build", book, "--no-solutions")
    site = everything_in(book / "_build/html")
    assert all(words in site for words in ("How?", "Pertains to the part", "Begin with struts."))
    assert "0 ['book/intro', 'book/part/ties']" in site.replace("&#39;", "'")
    assert not any(words in site for words in ("finger", "Pertains to struts", "struts.html"))
    download = nbformat.read(book / "_build/html/_sources/book/intro.ipynb", 4)
    assert 'os.environ["STABILITYBOOK_SOLUTIONS"] = "0"' in download.cells[1].source


def stripped(*sources):
    notebook = new_notebook(cells=[code(source) for source in sources])
    strip_solutions(notebook)
    return [cell.source for cell in notebook.cells]


@pytest.mark.parametrize(
    "source",
    [
        'Exercise("μ", "√?", @, answer=2).numbered(1)',
        "%matplotlib inline\ndisplay(live.Exercise(solution=@, title='a', question='b'))",
        "from stabilitybook.live import Exercise as Ex\nfor n in range(2):\n    Ex('a', 'b', @)",
    ],
)
@pytest.mark.parametrize("solution", ['r"""é\n  two lines"""', "f'{x} kN'", "'a' 'b' + 'c'", "'{}'.format(x)"])
def test_a_solution_is_emptied_and_nothing_else_changes(source, solution):
    assert stripped(source.replace("@", solution)) == [source.replace("@", '""')]


def test_a_solution_in_a_variable_is_emptied_where_it_was_written():
    cells = stripped("text = 'keep'\ntext = 'secret'\ntext += 'more'", "Exercise('a', 'b', text)\ntext = 'later'")
    assert cells == ['text = \'keep\'\ntext = ""\ntext += ""', "Exercise('a', 'b', \"\")\ntext = 'later'"]


@pytest.mark.parametrize(
    "source", ["Exercise(*row)", "Exercise(**row)", "Exercise('a', 'b', texts[0])", "Exercise('a', 'b', 'c'"]
)
def test_a_solution_that_cannot_be_found_stops_the_build(source):
    with pytest.raises(CommandError, match="solution"):
        stripped(source)


def test_the_appendices_follow_the_contents(monkeypatch):
    monkeypatch.setenv("STABILITYBOOK_PAGES", "book/intro\nbook/kim/two-panels")
    html = paper_map(kim.PAPER)._repr_html_()
    assert html.count("<a ") == sum(place.page == "kim/two-panels" for place in kim.PAPER.places) > 0
    assert "Our copy" in repr(correction_list(kim.PAPER))
    for block in (paper_map(fukasawa.PAPER), correction_list(fukasawa.PAPER), every_number(ono.PAPER)):
        assert repr(block).startswith("This edition leaves out")
    assert repr(tally(kim.PAPER, ono.PAPER)) == repr(tally(kim.PAPER))
