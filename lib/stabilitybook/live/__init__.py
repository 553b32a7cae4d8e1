"""Turns a matplotlib drawing into a figure with sliders, in JupyterLab and in static HTML. Knows no mechanics."""

from stabilitybook.live import colours, page, sketch, solids
from stabilitybook.live.controls import Choice, Highlight, Readout, Slider, Table
from stabilitybook.live.exercise import Exercise
from stabilitybook.live.figure import Drawing, Frame, LiveFigure, NoAnswer
from stabilitybook.live.part import Part
from stabilitybook.live.prediction import Prediction
from stabilitybook.live.sheet import STYLE, Sheet
from stabilitybook.live.text import Block, Text, render
from stabilitybook.live.view import View

__all__ = [
    "STYLE",
    "Block",
    "Choice",
    "Drawing",
    "Exercise",
    "Frame",
    "Highlight",
    "LiveFigure",
    "NoAnswer",
    "Part",
    "Prediction",
    "Readout",
    "Sheet",
    "Slider",
    "Table",
    "Text",
    "View",
    "colours",
    "page",
    "render",
    "sketch",
    "solids",
]
