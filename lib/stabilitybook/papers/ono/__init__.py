"""Ono (1955): its printed numbers, the equations that need repair, and Kayser's specimen."""

from pathlib import Path

from stabilitybook.papers.ono import specimen
from stabilitybook.papers.ono.labels import LABELS, TITLES
from stabilitybook.papers.ono.recompute import recompute
from stabilitybook.papers.printed import Paper, read_notes

__all__ = ["PAPER", "specimen"]

PAPER = Paper(
    name="Ono (1955)",
    data=Path(__file__).with_name("printed.csv"),
    recompute=recompute,
    titles=TITLES,
    labels=LABELS,
    **read_notes(Path(__file__).with_name("notes.toml")),
)
