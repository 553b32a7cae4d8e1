"""A built-up column's sizes, and what follows from them at once. `_modes` builds on this, and `column` on both."""

from dataclasses import dataclass, field, fields

import numpy as np

from stabilitybook._checks import broadcast, checked_sizes, is_classical, option
from stabilitybook.built_up._layout import (
    LACINGS,
    SHAPES,
    Lacing,
    Shape,
    Values,
    lacing_key,
    plain,
    radians_of,
    shape_of,
)

_ALWAYS = ("length", "width", "angle_deg", "E", "chord_area")


@dataclass(frozen=True)
class ColumnSizes:
    """The fields of `BuiltUpColumn`, which describes them."""

    shape: str
    lacing: int | str
    length: Values
    width: Values
    angle_deg: Values
    E: Values
    chord_area: Values
    diagonal_area: Values | None = None
    strut_area: Values | None = None
    chord_inertia: Values | None = None
    diagonal_inertia: Values | None = None
    strut_inertia: Values | None = None
    chord_lateral_inertia: Values | None = field(default=None, kw_only=True)

    def __post_init__(self) -> None:
        object.__setattr__(self, "shape", option("shape", self.shape, SHAPES))
        object.__setattr__(self, "lacing", lacing_key(self.lacing))
        shape_of(self.shape, self.lacing)
        given = {name: checked_sizes(name, size) for name, size in self._sizes.items()}
        radians_of(given["angle_deg"])
        broadcast(**given)
        for name, size in given.items():
            size.flags.writeable = False
            object.__setattr__(self, name, plain(size))
        self._across("area")
        if self.chord_lateral_inertia is not None and self.shape != "two-chord":
            raise ValueError(f"chord_lateral_inertia is only for the shape 'two-chord': a {self.shape} bends any way")

    @property
    def area(self) -> Values:
        """The area of all the chords together."""
        return self._shape.chords * self.chord_area

    @property
    def inertia(self) -> Values:
        """I0: Af h² for the square, and half that for the triangle and for two chords.

        As in the paper, the chords' inertia about their own axes is left out.
        """
        return self._shape.inertia * self.chord_area * self.width**2

    @property
    def slenderness(self) -> Values:
        """s = L/i, which is √6 L/h for the triangle and 2L/h otherwise."""
        return self._shape.width_over_gyration * self.length / self.width

    @property
    def panel_length(self) -> Values:
        """h cot θ: the rise of one diagonal, and the spacing of struts. A zigzag repeats after two."""
        return plain(self.width / np.tan(self._theta))

    @property
    def diagonal_length(self) -> Values:
        """d = h / sin θ."""
        return plain(self.width / np.sin(self._theta))

    def euler_load(self) -> Values:
        """The critical load if the lacing did not yield to shear.

        Returns
        -------
        float or ndarray
            Pe = π² E I0 / L².
        """
        return np.pi**2 * self.E * self.inertia / self.length**2

    def shear_stiffness(self, *, theory: str = "full") -> Values:
        """The shear force per unit shear angle of the whole column, the same in every direction.

        One laced face has nd E Ad sin²θ cos θ (82). Struts add nothing, except that in N lacing their
        shortening divides it by 1 + Ad sin³θ / Ah. One battened face has 1/S = l h / (12 E Ih) + l² / (24 E If)
        (85′), with half of If for two chords. The triangle has 1.5 times that of a face, and the others twice.

        Parameters
        ----------
        theory : {"full", "classical"}
            A chord of a battened triangle cannot turn to suit both its faces, which costs up to 10%.
            `"classical"` ignores that.

        Returns
        -------
        float or ndarray
            S, a force.
        """
        classical = is_classical(theory)
        if diagonals := self._lacing.diagonals:
            area = self._member("diagonal_area")
            face = diagonals * self.E * area * np.sin(self._theta) ** 2 * np.cos(self._theta)
            if self._lacing.in_series:
                face = face / (1 + area * np.sin(self._theta) ** 3 / self._member("strut_area"))
        else:
            batten, chord = (self._member(n, "to resist shear") for n in ("strut_inertia", "chord_inertia"))
            l = self.panel_length
            battens, chords = l * self.width / (12 * batten), l**2 / (24 * self._shape.share * chord)
            face = self.E / (battens + chords)
            if self.shape == "triangle" and not classical:
                # A joint turns about two principal axes, which the battens resist in the ratio 3 + √5 to 3 − √5.
                face = self.E * sum((1 + r / 5) / 2 / (4 * battens / (3 + r) + chords) for r in (5**0.5, -(5**0.5)))
        return plain(self._shape.faces_in_shear * face)

    @property
    def _engesser_load(self) -> Values:
        return 1 / (1 / self.euler_load() + 1 / self.shear_stiffness(theory="classical"))

    @property
    def _sizes(self) -> dict[str, Values]:
        sizes = {size.name: getattr(self, size.name) for size in fields(ColumnSizes)[2:]}  # after shape and lacing
        return {name: size for name, size in sizes.items() if name in _ALWAYS or size is not None}

    @property
    def _shape(self) -> Shape:
        return SHAPES[self.shape]

    @property
    def _lacing(self) -> Lacing:
        return LACINGS[self.lacing]

    @property
    def _theta(self) -> Values:
        return np.radians(self.angle_deg)

    @property
    def _joint_spacing(self) -> Values:
        """The length of chord between the points where one face holds it."""
        return self.panel_length * (2 if self.lacing == 1 else 1)

    @property
    def _has_bar_inertias(self) -> bool:
        needed = ((self._lacing.diagonals, self.diagonal_inertia), (self._lacing.struts, self.strut_inertia))
        return all(inertia is not None for count, inertia in needed if count)

    @property
    def _clamped_load(self) -> Values:
        """The load at which the chords would buckle if they were clamped at their joints."""
        inertia = self._member("chord_inertia", "for the chords to bend")
        return self._shape.chords * 4 * np.pi**2 * self.E * inertia / self._joint_spacing**2

    def _member(self, name: str, purpose: str = "for its members") -> Values:
        size = getattr(self, name)
        if size is None:
            lacing = f"lacing {self.lacing}" + f" ({self._lacing.name})" * (self.lacing != self._lacing.name)
            raise ValueError(f"{name} must be a number greater than 0: {lacing} needs it {purpose}")
        return size

    def _across(self, size: str, purpose: str = "for its members") -> Values:
        """nh × strut + nd × diagonal × sin³θ, for areas or inertias: what holds two chords in place."""
        lacing = self._lacing
        total: Values = 0.0
        if lacing.diagonals:
            count = lacing.propping_diagonals if size == "area" else lacing.diagonals
            total = count * self._member(f"diagonal_{size}", purpose) * np.sin(self._theta) ** 3
        if lacing.struts:
            total = total + lacing.struts * self._member(f"strut_{size}", purpose)
        return total
