"""The numbers behind the book's cautions: where a statement about a perfect member is no advice about a real one."""

import math

import numpy as np

from pages import assert_quoted


def test_a_bowed_column_needs_twice_the_ideal_brace():
    """A sine series for the unit column, in units of the bow. The brace's force moves only the odd waves."""
    load, waves = 0.975 * 4 * math.pi**2, np.pi * np.arange(1, 2001, 2)
    unbraced = load / (math.pi**2 - load)
    flexibility = np.sum(2 / (waves**2 * (waves**2 - load)))
    ideal, twice = (unbraced / (1 + times * 16 * math.pi**2 * flexibility) for times in (1, 2))
    assert_quoted("kim/general-column", "97.5%", f"by {ideal:.1f} times the bow", f"only {twice:.2f} times")
