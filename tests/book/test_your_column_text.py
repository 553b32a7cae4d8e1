"""The numbers in the prose of "Your own column", and the drawing of a reader's column."""

import pytest

from pages import assert_quoted
from stabilitybook.columns import Steel
from stabilitybook.figures.kim import your_column
from stabilitybook.live import NoAnswer


def test_your_column():
    fading, unequal = your_column.fading_stiffness().update, your_column.unequal_stresses().update
    assert unequal(60, 0.5)["error"] == 0
    assert unequal(60, 1)["upper tau"][2] == "τ = 1.00"
    assert your_column.try_the_ends().update("free", "pinned", "a rotational spring")["lowest"] < 1
    stocky = fading(20, 0.5, "tangent")
    assert stocky["tau"] < 0.1
    assert Steel(355, modulus="reduced-rectangle").tau(stocky["stress"]) > 2 * stocky["tau"]
    assert Steel(1).tau(0.9) == pytest.approx(0.36)
    assert_quoted(
        "kim/your-column",
        f"differ by only {100 * (fading(20, 0.5, 'reduced-rectangle')['stress'] / stocky['stress'] - 1):.0f}%",
        f"gives {fading(70, 0.5, 'tangent')['stress']:.0f} MPa",
        f"modulus {fading(70, 0.5, 'reduced-rectangle')['stress']:.0f} MPa",
        f"{unequal(60, 1)['error']:.0f}% too high",
    )


def test_a_mechanism_is_drawn_straight_with_its_supports():
    with pytest.raises(NoAnswer, match="mechanism") as refusal:
        your_column.try_the_ends().update("free", "pinned", "nothing")
    assert refusal.value.frame["mode 1 supports"]
    assert "mode 1 mode" not in refusal.value.frame
