"""Fukasawa and Kasai on the buckling of thin-walled curved members. The paper prints no numbers."""

from pathlib import Path

from stabilitybook.papers.printed import Paper, read_notes

__all__ = ["PAPER"]

PAPER = Paper(name="Fukasawa and Kasai", **read_notes(Path(__file__).with_name("notes.toml")))
