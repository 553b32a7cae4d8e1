"""A lecturer's chapter, written as the course guide says: a notebook, its code and a line of _toc.yml."""

from publish.small_book import FIGURE, code, write_notebook

EXERCISES = """from os import getpid  # not the book's, although this module holds it

from stabilitybook.live import Exercise, Prediction

def guess():
    return Prediction("Guess", "How many?", "Because.", answer=5)

def add():
    return Exercise("Add", "Use [Figure n](#figure-ramp).", "Count.", answer=2, hints=["Use a thumb."])

def take():
    return Exercise(" ".join(["Take", "away"]), "How many are left?", "Count.", answer=3)
"""
TITLE = "# Mine & yours\n\nDo [exercise n](#exercise-take-away) first."


def showing(kind, name):
    return code(f"from stabilitybook.{kind}.mine.my_chapter import {name}\n\n{name}()", "remove-input")


def write_chapter(root, *exercises):
    for kind, text in (
        ("figures", FIGURE.replace("LiveFigure(", "def ramp(): return LiveFigure(")),
        ("exercises", EXERCISES),
    ):
        (root / "book" / kind / "mine").mkdir(parents=True, exist_ok=True)
        (root / "book" / kind / "mine/my_chapter.py").write_text(text)
    cells = showing("exercises", "guess"), showing("figures", "ramp"), *(showing("exercises", e) for e in exercises)
    return write_notebook(root / "book/mine/my-chapter.ipynb", TITLE, *cells)


def write_contents(root, *chapters):
    lines = "".join(f"      - file: book/{chapter}\n" for chapter in chapters)
    toc = f"format: jb-book\nroot: book/intro\nparts:\n  - caption: Our course\n    chapters:\n{lines}"
    (root / "_toc.yml").write_text(toc)
