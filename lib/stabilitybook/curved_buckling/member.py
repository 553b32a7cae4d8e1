"""A thin-walled member with a circular axis, its supports, and what can be asked of it."""

import math
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from stabilitybook._checks import FloatArray, integer, number, numbers, option

from .eigen import (
    MAX_DEGREE,
    MAX_MODES,
    TOLERANCE,
    Buckling,
    arc_buckling,
    degrees,
    factors_of,
    ring_buckling,
)
from .geometric import FORMULATIONS, geometric_matrix
from .harmonic import arc_resultants, ring_state, wave_shapes
from .loads import Load
from .results import Mode, Statics, scaled_mode
from .ritz import basis_of, static_state
from .rod import Fields, Resultants, Rod, rod_of
from .section import Section
from .walls import Wall, checked_size, checked_walls

SUPPORTS = ("fork", "hinged", "clamped", "cantilever", "ring")
MAX_POINTS = 10_000


@dataclass(frozen=True)
class CurvedMember:
    """An arc of open thin-walled section, elastic, whose section keeps its shape. Any consistent units.

    `walls`, `radius` and `wall_bending` are those of `Section`: x is normal to the plane of curvature,
    y points to the centre, and the section's origin has the given radius. `angle_deg` is the opening
    angle. `E` and `G` are the moduli. `supports` is one of:

    - "fork": both ends are held in x and y and against twist, but slide tangentially, rotate and warp.
      The section's origin is held tangentially at midspan.
    - "hinged": both ends are pinned at the section's origin and held against twist, but rotate and warp.
    - "clamped": both end faces are fixed, warping included.
    - "cantilever": the end θ = 0 is clamped and the other is free.
    - "ring": a free closed ring, with `angle_deg=360`. Its modes have two or more waves; rigid motions are
      left out. A ring's mode can be turned to any position, and is listed once.

    If the origin lies outside the rectangle that encloses the section, the nearest point of that is held instead.
    A `braced` member is held in x and against twist along its whole length, so it buckles in its plane.

    >>> from stabilitybook.curved_buckling import i_section
    >>> arch = CurvedMember(i_section(400, 200, 16, 10), radius=8000, angle_deg=60, E=2e5, G=7.7e4)
    >>> arch.load_factors(Load(N=-8000, q=(0, 1))).round(1)
    array([7.9])
    """

    walls: Sequence[Wall]
    radius: float
    angle_deg: float
    E: float
    G: float
    supports: str = "fork"
    _: KW_ONLY
    braced: bool = False
    wall_bending: bool = True
    _rod: Rod = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        walls = checked_walls(self.walls)
        object.__setattr__(self, "walls", walls)
        object.__setattr__(self, "angle_deg", number("angle_deg", self.angle_deg, above=0, most=360))
        for name in ("radius", "E", "G"):
            object.__setattr__(self, name, checked_size(name, getattr(self, name)))
        for name in ("braced", "wall_bending"):
            object.__setattr__(self, name, option(name, getattr(self, name), (True, False)))
        object.__setattr__(self, "supports", option("supports", self.supports, SUPPORTS))
        object.__setattr__(self, "_rod", rod_of(walls, self.radius, self.wall_bending, self.E, self.G, self.braced))
        if self.supports == "ring" and self.angle_deg != 360:
            raise ValueError(f"angle_deg must be 360 for a ring, got {self.angle_deg:g}")
        if self.supports in ("fork", "hinged") and abs(math.sin(self._angle)) < 1e-3 and self.angle_deg > 90:
            basis_of(self._rod, self._angle, self.supports, 4)  # refuses a mechanism

    @property
    def section(self) -> Section:
        """The cross-section, with its neutral point, shear centre and constants."""
        return self._rod.section

    def load_factors(self, load: Load, n: int = 1, *, formulation: str = "energy") -> FloatArray:
        """The lowest `n` (at most 20) positive factors by which the load must grow to buckle the member.

        The prestress comes from the linear static solution, whose displacements are ignored. All four
        fields are coupled. The series is refined until the factors change by less than 1e-5; if they do not
        settle, or the load cannot buckle the member, a `ValueError` says so.

        `formulation="energy"` is the symmetric second variation of the potential energy, and is the one to
        use. "paper" is equation (14) of Fukasawa and Kasai, which overestimates the lateral buckling load
        of arches many times, and "paper-without-N-phi" is (14) without the term that causes this.
        """
        return self._buckling(load, n, formulation).factors

    def modes(self, load: Load, n: int = 1, *, points: int = 61, formulation: str = "energy") -> list[Mode]:
        """The same factors as `load_factors`, each with its shape at `points` evenly spaced stations."""
        where = self._stations(points)
        found = self._buckling(load, n, formulation)
        modes = []
        for i, factor in enumerate(found.factors.tolist()):
            both = np.array(found.shape(i, np.append(where, np.linspace(0, 1, 121))))
            shape, probe = Fields(*both[:, : len(where)]), Fields(*both[:, len(where) :])
            modes.append(scaled_mode(self._rod, where * self.angle_deg, shape, probe, factor))
        return modes

    def wave_factors(self, load: Load, waves: ArrayLike, *, formulation: str = "energy") -> FloatArray:
        """The lowest positive factor of a mode sin nθ, for each n in `waves`; infinity where there is none.

        This 4 × 4 problem is exact for a ring (n = 2, 3, ...) and for a uniformly stressed arc with fork
        ends and m half-waves (n = 180 m / opening angle). It ignores `angle_deg`, so one call gives a curve
        over the opening angle. It also ignores the tangential hold at midspan, which matters only under
        dead radial load, for a mode of even m that moves in the plane.
        """
        option("supports, for wave_factors,", self.supports, ("fork", "ring"))
        self._check(load, formulation)
        n = numbers("waves", waves, least=1e-3, most=1e12)  # far below that, rounding swamps the factor
        if (np.abs(n - 1) < 1e-7).any():
            raise ValueError("waves must not be 1: a single wave around the circle is a rigid motion")
        rod = self._rod
        prestress = ring_state(rod, load)[1] if self.supports == "ring" else arc_resultants(rod, load)
        matrices = geometric_matrix(rod, wave_shapes(rod, n.ravel()), prestress, load, np.ones(1), formulation)
        return factors_of(rod, matrices, prestress, formulation)[:, 0].reshape(n.shape)

    def statics(self, load: Load, *, points: int = 61) -> Statics:
        """Displacements, stress resultants and stresses under the load, at `points` even stations."""
        where = self._stations(points)
        self._check(load)
        state, s = self._static_state(load, where)
        st_venant = self.G * self._rod.constants.J_T * state.psi
        return Statics(where * self.angle_deg, self._rod, state, s.N, s.Mx, s.My, s.Mw, s.T, st_venant, s.Qx, s.Qy)

    @property
    def _angle(self) -> float:
        return math.radians(self.angle_deg)

    @staticmethod
    def _stations(points: int) -> FloatArray:
        return np.linspace(0, 1, integer("points", points, 2, MAX_POINTS))

    def _static_state(self, load: Load, where: FloatArray) -> tuple[Fields, Resultants]:
        rod = self._rod
        if self.supports == "ring":
            state, s = ring_state(rod, load)
            return Fields(*np.outer(state, np.ones_like(where))), Resultants(*np.outer(s, np.ones_like(where)))
        previous = None
        for degree in degrees(self.supports, 4):
            basis = basis_of(rod, self._angle, self.supports, degree)
            state, s = static_state(rod, basis, load)
            to_stations = basis.mesh.interpolation(np.append(where, np.linspace(0, 1, 21))).T
            # Each strain is scaled by the root of its stiffness, so that one tolerance serves them all.
            bending = rod.unit_strains.T @ np.array([s.N, -s.Mx, -s.My])
            torsion = [math.sqrt(rod.twisting) * state.psi, math.sqrt(rod.warping) * state.dpsi]
            strains = np.vstack([bending, torsion]) @ to_stations
            if previous is not None and np.abs(strains - previous).max() <= TOLERANCE * np.abs(strains).max():
                to_stations = to_stations[:, : len(where)]
                return Fields(*np.array(state) @ to_stations), Resultants(*np.array(s) @ to_stations)
            previous = strains
        raise ValueError(f"the static solution did not converge to {TOLERANCE:g} by degree {MAX_DEGREE}")

    def _buckling(self, load: Load, n: int, formulation: str) -> Buckling:
        count = integer("n", n, 1, MAX_MODES)
        self._check(load, formulation)
        if self.supports == "cantilever" and load.behaviour == "pressure":
            raise ValueError(
                "behaviour must be 'dead' or 'centre' on a cantilever: with a free end, pressure has no "
                "potential, and a static analysis can miss flutter"
            )
        if not any(load.q) and (self.supports == "clamped" or (self.supports == "hinged" and not load.M)):
            raise ValueError(
                f"load must include q: {self.supports} ends cannot slide, so their supports take the end loads. "
                "To compress or bend a member through its ends, use supports='fork'"
            )
        if self.supports == "ring":
            return ring_buckling(self._rod, load, count, formulation)
        return arc_buckling(self._rod, self._angle, self.supports, load, count, formulation)

    def _check(self, load: Load, formulation: str = "energy") -> None:
        """Refuse a load that makes no sense on this member."""
        if not isinstance(load, Load):
            raise ValueError(f"load must be a Load, got {type(load).__name__}")
        if option("formulation", formulation, FORMULATIONS) != "energy" and load.behaviour != "dead":
            raise ValueError("behaviour must be 'dead' with the paper's formulation, which offers no choice")
        number("the y of at", load.at[1], below=self.radius)
        if any(load.tip) and self.supports != "cantilever":
            raise ValueError(f"tip needs a free end: supports must be 'cantilever', got {self.supports!r}")
        if self.supports == "ring":
            hoop = -load.q[1] * (self.radius - load.at[1])
            if load.M or (load.N and not math.isclose(load.N, hoop, rel_tol=1e-6)):
                raise ValueError(f"a ring has no ends: M must be 0, and N must be 0 or the hoop force {hoop:g}")
            if load.q[0]:
                raise ValueError("q must be (0, qy) on a ring: nothing holds it against a load along x")
