"""Kim (1940), on continuous columns: 506 printed numbers, the corrected equations and the map to Part I."""

from pathlib import Path

from stabilitybook.papers.kim.labels import LABELS, TITLES
from stabilitybook.papers.kim.recompute import recompute
from stabilitybook.papers.printed import Paper, read_notes

__all__ = ["PAPER"]

PAPER = Paper(
    name="Kim (1940)",
    data=Path(__file__).with_name("printed.csv"),
    recompute=recompute,
    titles=TITLES,
    labels=LABELS,
    **read_notes(Path(__file__).with_name("notes.toml")),
)
