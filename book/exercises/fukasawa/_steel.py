"""What the exercises of Part IV share: steel in N and mm, and the constants of a straight section."""

from collections.abc import Sequence

from stabilitybook.curved_buckling import Section, SectionConstants, Wall

E, G = 210e3, 81e3
STEEL = "Take $E = 210$ GPa and $G = 81$ GPa."


def straight(walls: Sequence[Wall]) -> SectionConstants:
    """Along the midlines, as a hand calculation has them."""
    return Section(walls, 1e12, wall_bending=False).constants()
