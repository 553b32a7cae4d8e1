"""Kayser's welded frame knee as Ono gives it, in kgf and cm. These are data, not results."""

from stabilitybook.curved_stress import CurvedSection, Flange, Forces

__all__ = [
    "EFFECTIVE",
    "FILLET",
    "FORCE",
    "FORCES",
    "INNER_FLANGE",
    "LEVER",
    "MPA_PER_KGF_CM2",
    "OUTER_FLANGE",
    "STIFFENED",
    "THROAT",
]

#: One kgf/cm² in MPa, from standard gravity.
MPA_PER_KGF_CM2 = 0.0980665

#: The force that closes the knee, and its distance from the centroid of the diagonal section.
FORCE, LEVER = 924.0, 112.53

#: The forces on the diagonal section, rounded as the paper rounds them.
FORCES = Forces(M=-103978.0, N=-653.0, Q=-653.0)

#: The whole section, which is what works when stiffeners hold the flanges flat (the paper's section VI).
STIFFENED = CurvedSection(15, [(12, 0.5), (0.5, 20), (12, 0.5)], flanges="stiffened")

#: The section with the paper's effective widths (its section V).
EFFECTIVE = CurvedSection(15, [(4.96, 0.5), (0.5, 20), (6.85, 0.5)], flanges="stiffened")

#: The throat of the fillet welds, and the leg that goes with the paper's rounding of two thirds of it to 0.2.
THROAT, FILLET = 0.2, 0.3

INNER_FLANGE = Flange(width=12, thickness=0.5, radius=15.25, web_thickness=0.5, fillet=FILLET)
OUTER_FLANGE = Flange(width=12, thickness=0.5, radius=35.75, web_thickness=0.5, fillet=FILLET)
