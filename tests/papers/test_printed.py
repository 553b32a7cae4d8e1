"""How a printed number is read and judged."""

import math

import pytest

from stabilitybook.papers import Comparison
from stabilitybook.papers.printed import read_printed


@pytest.mark.parametrize(
    ("text", "value", "unit"),
    [("0.9970", 0.997, 1e-4), ("-103978", -103978, 1), ("19%", 19, 1), ("-1/3", -1 / 3, 0), ("π/2", math.pi / 2, 0)],
)
def test_a_number_is_read_with_its_last_digit(text, value, unit):
    assert read_printed(text) == pytest.approx((value, unit))


@pytest.mark.parametrize(
    ("printed", "recomputed", "verdict"),
    [("1.50", 1.514, "agrees"), ("1.500", 1.504, "close"), ("1.500", 1.514, "differs"), ("π/2", 1.5707, "close")],
)
def test_a_verdict_respects_the_printed_precision(printed, recomputed, verdict):
    assert Comparison("1", "r", "c", printed, recomputed).verdict == verdict
