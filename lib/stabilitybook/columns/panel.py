"""One length of a column, and the axial forces in a row of them."""

import math
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, field
from itertools import accumulate

from stabilitybook._checks import number
from stabilitybook.columns._fit import Function, Taper, fit_taper


@dataclass(frozen=True)
class Panel:
    """A length of column. Use any consistent units.

    Parameters
    ----------
    length : float
        Greater than 0.
    EI : float or callable
        The bending stiffness, or a function of the distance x below the panel's top, which is read once, here.
        It may have kinks, steps and notches. It is read at over 12,000 points, so every notch as wide as
        1e-4 of the panel is found, wherever it lies. Give a narrower one a panel of its own, or make it a hinge.
        It may vanish at an end, no faster than x^1.9 (x^2.9 where the axial force vanishes too). An end at
        which it vanishes as fast as x carries no moment.
    load, distributed_load : float
        An axial point load at the top of the panel, and an axial load per length along it. Both are positive
        downwards, so that they compress what lies below, and keep their direction as the column bends.
    lateral_load : float
        A sideways load per length. It bends the column in `Column.response`, and changes no buckling load.
    foundation : float
        The stiffness of an elastic bed: force per length per deflection.
    shear_stiffness : float, optional
        Shear force per shear strain, in Engesser's theory. By default the panel is rigid in shear.

    Attributes
    ----------
    mean_EI : float
        The bending stiffness, averaged over the length.
    """

    length: float
    EI: float | Function
    load: float = 0.0
    distributed_load: float = 0.0
    _: KW_ONLY
    lateral_load: float = 0.0
    foundation: float = 0.0
    shear_stiffness: float | None = None
    _taper: Taper | None = field(init=False, repr=False, compare=False, default=None)
    mean_EI: float = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        put = object.__setattr__
        put(self, "length", number("length", self.length, above=0))
        if callable(self.EI):
            put(self, "_taper", fit_taper(self.EI, self.length))
        else:
            put(self, "EI", number("EI", self.EI, above=0))
        put(self, "mean_EI", self._taper.mean if self._taper else self.EI)
        put(self, "load", number("load", self.load))
        put(self, "distributed_load", number("distributed_load", self.distributed_load))
        put(self, "lateral_load", number("lateral_load", self.lateral_load))
        put(self, "foundation", number("foundation", self.foundation, least=0))
        if self.shear_stiffness is not None:
            shear = number("shear_stiffness", self.shear_stiffness, above=0, infinite=True)
            put(self, "shear_stiffness", None if shear == math.inf else shear)


def depths(panels: Sequence[Panel]) -> list[float]:
    """The distance of each node below the top."""
    return list(accumulate((panel.length for panel in panels), initial=0.0))


def end_forces(panels: Sequence[Panel]) -> list[tuple[float, float]]:
    """The compression at the top and the bottom of each panel."""
    forces, force, largest = [], 0.0, 0.0
    for panel in panels:
        ends = []
        for load in (panel.load, panel.distributed_load * panel.length):
            force += load
            if not math.isfinite(force):
                raise ValueError("each load and distributed_load must add up to a finite axial force")
            largest = max(largest, abs(force))
            # Loads such as 0.1, 0.2 and −0.3 are meant to cancel: their rounding error is no compression.
            if load and abs(force) < 1e-15 * largest and abs(force) < 1e-12 * abs(load):
                force = 0.0
            ends.append(force)
        forces.append((ends[0], ends[1]))
    return forces
