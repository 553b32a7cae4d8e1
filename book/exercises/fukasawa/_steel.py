"""What the exercises of Part IV share: steel in N and mm, and the constants of a straight section."""

from collections.abc import Sequence

from stabilitybook.curved_buckling import Section, SectionConstants, Wall

E_GPA, G_GPA = 210, 81
E, G = 1e3 * E_GPA, 1e3 * G_GPA
STEEL = f"Take $E = {E_GPA:g}$ GPa and $G = {G_GPA:g}$ GPa."


def straight(walls: Sequence[Wall]) -> SectionConstants:
    """Along the midlines, as a hand calculation has them."""
    return Section(walls, 1e12, wall_bending=False).constants()
