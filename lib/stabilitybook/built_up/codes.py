"""The mechanics behind EN 1993-1-1:2005 §6.4 and AISC 360-22 §E6, for teaching. This is not a design code.

Partial factors, detailing rules, section classes and the checks of lacing and joints are left out.
The Eurocode speaks of two chords joined in two planes. That is a square `BuiltUpColumn` bent parallel to a
face, each of the code's chords being two corners: enter a channel as two halves, with half its area and half
its inertia at each corner.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from stabilitybook._checks import broadcast, numbers, option
from stabilitybook.built_up._layout import LACINGS, Values, plain, sizes
from stabilitybook.built_up.column import BuiltUpColumn


@dataclass(frozen=True)
class BowedForces:
    """The largest forces in a bowed column. Member forces are those of one corner chord, diagonal or batten.

    `moment` and `chord_force` (compression positive) occur at mid-span, the rest at the ends.
    `diagonal_force` is None for battens; `chord_moment` and `batten_moment` are None for lacing.
    """

    moment: Values
    chord_force: Values
    shear: Values
    diagonal_force: Values | None
    chord_moment: Values | None
    batten_moment: Values | None


@dataclass(frozen=True)
class EurocodeColumn:
    """A square `column` as EN 1993-1-1 §6.4 sees it: with an initial half-sine bow of `bow` times its length.

    >>> mast = BuiltUpColumn("square", 1, length=12e3, width=500, angle_deg=60, E=210e3,
    ...                      chord_area=900, diagonal_area=200)
    >>> round(EurocodeColumn(mast).forces(800e3).chord_force)
    226389
    """

    column: BuiltUpColumn
    bow: Values = 1 / 500

    def __post_init__(self) -> None:
        if not isinstance(self.column, BuiltUpColumn) or self.column.shape != "square":
            raise ValueError("column must be a BuiltUpColumn of shape 'square': the method is for two chords")
        bow = numbers("bow", self.bow, least=0, most=0.1)
        broadcast(bow=bow, column=np.asarray(self.column.critical_load()))
        object.__setattr__(self, "bow", plain(bow))

    @property
    def _own_inertia(self) -> Values:
        """The four corners' inertia about their own axes, which the code counts only with battens."""
        inertia = self.column.chord_inertia
        return 4 * inertia if inertia is not None and self.column.lacing == 2 else 0.0

    def effective_inertia(self) -> Values:
        """I0, plus for battens the chords' own inertia: all up to a slenderness of 75, none from 150."""
        column = self.column
        slenderness = column.length * np.sqrt(column.area / (column.inertia + self._own_inertia))
        return plain(column.inertia + np.clip(2 - slenderness / 75, 0, 1) * self._own_inertia)

    def shear_stiffness(self) -> Values:
        """Yokota's S. For battens it is capped at the sway load of the chords between rigid battens."""
        column = self.column
        if column.lacing != 2:
            return column.shear_stiffness()
        cap = np.pi**2 * column.E * self._own_inertia / column.panel_length**2
        return plain(np.minimum(column.shear_stiffness(), cap))

    def critical_load(self) -> Values:
        """Where the bow grows without bound: Engesser's load, with the code's inertia and stiffness."""
        euler = np.pi**2 * self.column.E * self.effective_inertia() / self.column.length**2
        return 1 / (1 / euler + 1 / self.shear_stiffness())

    @property
    def _force_per_moment(self) -> Values:
        return self.column.chord_area * self.column.width / (2 * self.effective_inertia())

    def forces(self, load: ArrayLike, moment: ArrayLike = 0.0) -> BowedForces:
        """The second-order forces, (6.69) and (6.70), under a compression `load` below the critical load.

        `moment` is the size of any first-order moment at mid-span. Like the code, this amplifies it, and
        finds the shear from it, as though it varied as a half sine.
        """
        column = self.column
        P, first, critical, bow = broadcast(
            load=numbers("load", load, least=0),
            moment=numbers("moment", moment, least=0),
            column=np.asarray(self.critical_load()),
            bow=np.asarray(self.bow),
        )
        if (over := critical <= P).any():
            raise ValueError(
                f"load must be less than the critical load {critical[over].flat[0]:.6g}, got {P[over].flat[0]:g}"
            )
        M = plain((P * bow * column.length + first) / (1 - P / critical))
        chord = plain(P / 4 + M * self._force_per_moment)
        Q = np.pi * M / column.length
        if diagonals := LACINGS[column.lacing].diagonals:
            return BowedForces(M, chord, Q, Q * column.diagonal_length / (2 * diagonals * column.width), None, None)
        return BowedForces(M, chord, Q, None, Q * column.panel_length / 8, Q * column.panel_length / 4)

    def load_at(self, chord_force: ArrayLike) -> Values:
        """The load that brings one corner at mid-span to `chord_force`, or the critical load if sooner."""
        force, critical, lever = broadcast(
            chord_force=sizes("chord_force", chord_force),
            column=np.asarray(self.critical_load()),
            bow=np.asarray(self.bow * self.column.length * self._force_per_moment),
        )
        # The smaller root of (4 force − P)(critical − P) = 4 lever P critical.
        squash, extra = 4 * force, 4 * lever * critical
        root = np.sqrt((squash - critical) ** 2 + extra * (extra + 2 * (squash + critical)))
        return plain(2 * squash * critical / (squash + critical + extra + root))


def buckling_stress(
    slenderness: ArrayLike, E: ArrayLike, yield_stress: ArrayLike, imperfection: ArrayLike = 0.34
) -> Values:
    """χ fy, the mean stress that a single bar carries by the Eurocode's buckling curves.

    `slenderness` is its buckling length over its radius of gyration. `imperfection` is 0.34 for curve b and
    0.49 for curve c.

    >>> round(buckling_stress(93.9, 210e3, 235) / 235, 3)
    0.597
    """
    s, modulus, fy, alpha = broadcast(
        slenderness=numbers("slenderness", slenderness, least=0, most=1e6),
        E=sizes("E", E),
        yield_stress=sizes("yield_stress", yield_stress),
        imperfection=numbers("imperfection", imperfection, least=0, most=1e30),
    )
    relative = s / np.pi * np.sqrt(fy / modulus)
    phi = (1 + alpha * np.maximum(relative - 0.2, 0) + relative**2) / 2
    return plain(fy / (phi + np.sqrt(np.maximum(phi**2 - relative**2, 0))))


def modified_slenderness(
    slenderness: ArrayLike, chord_slenderness: ArrayLike, Ki: ArrayLike = 0.86, connectors: str = "welded"
) -> Values:
    """AISC's slenderness of a member of two shapes, (E6-1) and (E6-2), from L/r and a/ri.

    `connectors` is `"welded"`, `"pretensioned"` or `"snug-tight"`. With the first two, a/ri up to 40 is
    ignored, and beyond that is weighted by `Ki`: 0.50 for angles back to back, 0.75 for channels back to back
    and 0.86 otherwise. With snug-tight bolts a/ri always counts in full.

    >>> round(modified_slenderness(96 / 1.69, 32 / 0.719, Ki=0.5), 1)
    61.0
    """
    whole, chord, weight = broadcast(
        slenderness=numbers("slenderness", slenderness, above=0),
        chord_slenderness=numbers("chord_slenderness", chord_slenderness, least=0),
        Ki=numbers("Ki", Ki, above=0, most=1),
    )
    if option("connectors", connectors, ("welded", "pretensioned", "snug-tight")) != "snug-tight":
        chord = np.where(chord > 40, weight * chord, 0)
    return plain(np.hypot(whole, chord))
