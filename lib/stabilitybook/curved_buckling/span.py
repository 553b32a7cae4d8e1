"""How long a member is, how it is held, and where point loads divide it."""

from typing import NamedTuple

import numpy as np

from stabilitybook._checks import FloatArray, integer

MAX_POINTS = 10_000


class Span(NamedTuple):
    """An arc of `angle` radians. Places along it are shares of the span, from 0 to 1.

    Each of the `ends` is "fork", "fixed" or "free". `holds` are the places that cannot move along the
    member, and `joints` those inside the span where point loads act. `name` is the user's word for the supports.
    """

    angle: float
    name: str
    ends: tuple[str, str]
    holds: tuple[float, ...]
    joints: tuple[float, ...] = ()

    @property
    def cuts(self) -> tuple[float, ...]:
        """The ends, and every place between them where a force makes the strains kink."""
        return tuple(sorted({0.0, *self.holds, *self.joints, 1.0}))

    @property
    def is_straight(self) -> bool:
        """Whether its curvature is below round-off."""
        return self.angle < 1e-9

    @property
    def is_ring(self) -> bool:
        """Whether it is closed, and held nowhere."""
        return not self.holds

    @property
    def is_arch(self) -> bool:
        """Whether both ends are held along the member, so that it can carry a thrust."""
        return len(self.holds) == 2


def stations(points: int) -> FloatArray:
    """Evenly spaced shares of the span."""
    return np.linspace(0, 1, integer("points", points, 2, MAX_POINTS))
