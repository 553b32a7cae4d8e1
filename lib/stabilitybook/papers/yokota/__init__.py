"""Yokota (1941), parts 3 and 4: tables 3 to 5, the corrected equations, and the map to the book's pages."""

from pathlib import Path

from stabilitybook.papers.printed import Paper, read_notes
from stabilitybook.papers.yokota.labels import LABELS, TITLES
from stabilitybook.papers.yokota.recompute import recompute

__all__ = ["PAPER"]

PAPER = Paper(
    name="Yokota (1941)",
    data=Path(__file__).with_name("printed.csv"),
    recompute=recompute,
    titles=TITLES,
    labels=LABELS,
    **read_notes(Path(__file__).with_name("notes.toml")),
)
