"""A curved beam whose section is a stack of rectangles, or a circle."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from stabilitybook._checks import LARGEST, FloatArray, broadcast, checked_size, integer, number, numbers, option, warn
from stabilitybook._plot import Axes, axes
from stabilitybook.curved_stress import _formulas
from stabilitybook.curved_stress._field import Field
from stabilitybook.curved_stress._inputs import MAX_LAYERS, MAX_POINTS, layer_list, load, within
from stabilitybook.curved_stress._meshes import GENTLEST_BEND, steps
from stabilitybook.curved_stress._rectangle import Rectangle
from stabilitybook.curved_stress._round import Round, zones
from stabilitybook.curved_stress._stack import IntArray, Stack
from stabilitybook.curved_stress.results import Forces, Peak, Peaks, Stresses, plain

Side = Literal["narrow", "wide", "inner", "outer"]
Theory = Literal["full", "classical", "curved", "straight"]
Flanges = Literal["I", "box", "stiffened"]

# Beyond these ratios a radius held in a float no longer tells the fibres apart.
_THINNEST_LAYER = 1e-12
_TIGHTEST_BEND = 1e-6
# If the way in which the flanges are held can change an edge stress by more than this factor, it must be given.
_MATTERS = 1.1


def _theory(theory: str) -> str:
    name = option("theory", theory, ("full", "classical", "curved", "straight"))
    return "classical" if name == "curved" else name


def _one_section(M: float, N: float, Q: float) -> Forces:
    return Forces(*(float(load(k, number(k, value))) for k, value in zip("MNQ", (M, N, Q), strict=True)))


@dataclass(frozen=True)
class CurvedSection:
    """The section of a beam bent to a circular arc, symmetric about the plane of the bend.

    See also `circle` and `trapezoid`. The constants, such as `neutral_radius`, are those of the whole section in
    Winkler's theory.

    Parameters
    ----------
    inner_radius : float
        The radius of the inner edge, at least 1e-6 of the depth.
    layers : sequence of (float, float)
        Up to 10,000 rectangles as (width, depth), from the inside outwards: one for a bar, two for a T, three
        for an I. A box is an I whose web has the thickness of both walls together. Each depth must be at least
        1e-12 of the outer radius.
    flanges : {"I", "box", "stiffened"}, optional
        How the wide layers are held against curling: by a central web, as in an I or a T; by two walls at their
        edges, as in a box or a channel; or flat, by close ribs. The stresses ask for it if it can change them by
        a tenth, and otherwise allow for the worst.

    Examples
    --------
    >>> bar = CurvedSection(inner_radius=50, layers=[(20, 100)])
    >>> round(bar.neutral_radius, 2)
    91.02
    """

    inner_radius: float
    layers: Sequence[tuple[float, float]]
    flanges: Flanges | None = field(default=None, kw_only=True)
    # The section whose flanges `effective_section` narrowed to make this one.
    _whole: CurvedSection | None = field(default=None, init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "inner_radius", checked_size("inner_radius", self.inner_radius))
        object.__setattr__(self, "layers", layer_list(self.layers))
        object.__setattr__(self, "flanges", option("flanges", self.flanges, (None, "I", "box", "stiffened")))
        depths = [depth for _, depth in self.layers]
        low, high = _TIGHTEST_BEND * sum(depths), min(depths) / _THINNEST_LAYER - sum(depths)
        if self.inner_radius < low:
            raise ValueError(
                f"inner_radius must be at least {_TIGHTEST_BEND:g} of the depth, {low:g}, got {self.inner_radius:g}"
            )
        if self.inner_radius > high:
            raise ValueError(
                f"layers must each be at least {_THINNEST_LAYER:g} of the outer radius deep, "
                f"got a depth of {min(depths):g} with inner_radius {self.inner_radius:g}"
            )

    @classmethod
    def trapezoid(
        cls, inner_radius: float, depth: float, inner_width: float, outer_width: float, slices: int = 200
    ) -> CurvedSection:
        """A tapering section, such as a crane hook's, cut into rectangles of equal depth.

        One of the widths may be zero, which makes a triangle. The error of the tangential stress falls with
        the square of the number of slices; that of the radial and shear stress, which step from slice to slice,
        with the number itself.

        Parameters
        ----------
        inner_radius : float
            The radius of the inner edge.
        depth : float
            From the inner edge to the outer.
        inner_width : float
            The width at the inner edge.
        outer_width : float
            The width at the outer edge.
        slices : int
            The number of rectangles, at least 10 if the widths differ.

        Returns
        -------
        CurvedSection
            With one layer for each slice.
        """
        inner = number("inner_width", inner_width, least=0, most=LARGEST)
        outer = number("outer_width", outer_width, least=0, most=LARGEST)
        checked_size("the larger of inner_width and outer_width", max(inner, outer))
        n = integer("slices", slices, 1, MAX_LAYERS)
        step = checked_size("depth", depth) / n
        if n < 10 and inner != outer:
            raise ValueError(f"slices={n} is too few to follow the taper: leave it out, or give 10 or more")
        return cls(inner_radius, [(inner + (outer - inner) * (i + 0.5) / n, step) for i in range(n)], flanges="I")

    @classmethod
    def circle(cls, inner_radius: float, diameter: float, bore: float = 0.0) -> CurvedSection:
        """A round bar, such as a ring's or a chain link's, or a round tube. Its outline is exact, not sliced.

        A thin tube turns oval, and its stresses allow for that as if the bend were long, which may be cautious.
        Its `layers` give only the mean width and the depth of its parts: the whole of a solid bar, or the
        parts of a tube before, beside and beyond the bore.

        Parameters
        ----------
        inner_radius : float
            The radius of the bend at its inner edge.
        diameter : float
            The bar's outside diameter.
        bore : float
            The diameter of a central hole, or 0 for a solid bar.

        Returns
        -------
        CurvedSection
            With the exact round outline.

        Examples
        --------
        >>> link = CurvedSection.circle(inner_radius=80, diameter=80)
        >>> link.stresses([80, 160], M=-3e6, N=-25e3, theory="classical").tangential.round(3).tolist()
        [-84.478, 42.239]
        """
        return _RoundSection(inner_radius, diameter, bore)

    @cached_property
    def _stack(self) -> Stack | Round:
        return Stack(self.inner_radius, tuple(self.layers))

    @property
    def _is_round(self) -> bool:
        return isinstance(self._stack, Round)

    @property
    def _is_rectangle(self) -> bool:
        return not self._is_round and len({width for width, _ in self.layers}) == 1

    @cached_property
    def _field(self) -> Field | Rectangle:
        stack = self._stack
        if self._is_rectangle:
            return Rectangle(stack)
        if self.flanges or isinstance(stack, Round) or not len(steps(stack)):
            return Field(stack, self.flanges or "I")
        flat, central, box = (Field(stack, way) for way in ("stiffened", "I", "box"))
        if (rise := (np.maximum(central.edges, box.edges) / flat.edges).max()) > _MATTERS:
            raise ValueError(
                f"flanges that curl would raise the stress in these layers by up to {rise - 1:.0%}, so say how they "
                'are held: give CurvedSection flanges="I" (a central web), "box" (a wall at each edge) or "stiffened" '
                '(ribs keep them flat). For Ono\'s formulas with flat flanges, pass theory="classical"'
            )
        return box if (box.edges > 1.02 * central.edges).any() else central

    def _solve(self, theory: Theory, y: FloatArray, layer: IntArray, forces: Forces) -> Stresses:
        name = _theory(theory)
        if name == "straight":
            return _formulas.straight(self._stack, y, layer, forces)
        if name == "classical" or (self.inner_radius > GENTLEST_BEND * self.depth and not self._is_rectangle):
            return _formulas.curved(self._stack, y, layer, forces)
        found = self._field.stresses(y, layer, forces)
        if self._whole is None:
            return found
        moment = forces.M + forces.N * (self._whole._stack.yg - self._stack.yg)
        curled = self._whole._solve(theory, y, layer, forces._replace(M=moment))
        return replace(found, cross_bending=curled.cross_bending, _worst=curled.equivalent)

    def _spread(self, points: int) -> tuple[FloatArray, IntArray]:
        """Evenly spaced places in each layer, with both of its faces."""
        stack = self._stack
        counts = np.maximum(2, np.rint(points * stack.h / self.depth).astype(np.intp))
        layer = np.repeat(np.arange(len(counts)), counts)
        part = (np.arange(len(layer)) - (np.cumsum(counts) - counts)[layer]) / (counts[layer] - 1)
        return np.minimum(stack.y[layer] + part * stack.h[layer], stack.y[-1]), layer

    def _outline(self) -> tuple[FloatArray, FloatArray]:
        """The edge of the section as one polygon: distances from the plane of the bend, and radii."""
        half, r = np.repeat(self._stack.b, 2) / 2, np.repeat(self._stack.r, 2)[1:-1]
        return np.concatenate([half, -half[::-1]]), np.concatenate([r, r[::-1]])

    @property
    def radii(self) -> FloatArray:
        """The radii of the inner edge, of each junction and of the outer edge."""
        return self._stack.r.copy()

    @property
    def outer_radius(self) -> float:
        """The radius of the outer edge, r2."""
        return float(self._stack.r[-1])

    @property
    def depth(self) -> float:
        """The overall depth, h."""
        return float(self._stack.y[-1])

    @property
    def area(self) -> float:
        """The area F, equation (6)."""
        return self._stack.F

    @property
    def centroid_radius(self) -> float:
        """The radius of the centroid, rg."""
        return self._stack.rg

    @property
    def neutral_radius(self) -> float:
        """The radius r0 = F / ∫(b/r) dr of the fibre that pure bending leaves unstressed, equation (5)."""
        return self._stack.r0

    @property
    def eccentricity(self) -> float:
        """The distance e = rg − r0 by which the neutral axis lies inside the centroid. Always positive."""
        return self._stack.e

    @property
    def inertia(self) -> float:
        """The ordinary second moment of area about the centroid, I. Ono's J = r e F, (4), tends to it."""
        return self._stack.I

    def stresses(
        self,
        r: ArrayLike,
        M: ArrayLike = 0.0,
        N: ArrayLike = 0.0,
        Q: ArrayLike = 0.0,
        *,
        side: Side = "narrow",
        theory: Theory = "full",
    ) -> Stresses:
        """The tangential, radial and shear stress at a radius.

        By default the section warps, its flanges curl and a tube turns oval. It is solved as an elastic solid with
        a Poisson's ratio of 0.3, but a narrow or gently curved rectangle keeps its exact plane stress while that is
        within 5% of the solid's. Two answers may be cautious. Stiffened flanges get no less than equations (1) to
        (36) give. A wide rectangle beyond the solid model, as with an inner radius under 0.02 of the depth, gets
        up to 1.2 times its plane stress, plus N/F.

        Parameters
        ----------
        r : float or array
            The radius, within the section.
        M : float or array
            The moment about the centroid, positive when it stretches the inner edge.
        N : float or array
            The normal force, tension positive.
        Q : float or array
            The shear force.
        side : {"narrow", "wide", "inner", "outer"}
            Which layer is meant at a junction, where radial and shear stress jump. The narrow one has the
            larger.
        theory : {"full", "classical", "straight"}
            `"classical"`, or `"curved"`, is Ono's formulas: plane sections that keep their shape, with flanges held
            flat. `"straight"` is the theory of a straight beam, for comparison.

        Returns
        -------
        Stresses
            In the common shape of `r`, `M`, `N` and `Q`, which broadcast.
        """
        radius, *forces = broadcast(r=self._inside(r), M=load("M", M), N=load("N", N), Q=load("Q", Q))
        return self._solve(theory, *self._locate(radius, side), Forces(*forces))

    def profile(
        self, M: float = 0.0, N: float = 0.0, Q: float = 0.0, *, points: int = 100, theory: Theory = "full"
    ) -> Stresses:
        """The stresses from edge to edge, ready to plot.

        Each junction comes twice, inner side first, so that a line through the values shows the jump.

        Parameters
        ----------
        M : float
            The moment about the centroid, positive when it stretches the inner edge.
        N : float
            The normal force, tension positive.
        Q : float
            The shear force.
        points : int
            Roughly how many radii to use.
        theory : {"full", "classical", "straight"}
            `"classical"`, or `"curved"`, is Ono's formulas: plane sections that keep their shape, with flanges held
            flat. `"straight"` is the theory of a straight beam, for comparison.

        Returns
        -------
        Stresses
            Arrays, from the inner edge outwards.
        """
        return self._solve(theory, *self._spread(integer("points", points, 2, MAX_POINTS)), _one_section(M, N, Q))

    def peaks(self, M: float = 0.0, N: float = 0.0, Q: float = 0.0, *, theory: Theory = "full") -> Peaks:
        """Each of the `stresses` at its greatest magnitude, and where it acts.

        In the classical theory the stationary points inside each layer are solved for, and compared with both
        sides of every junction. (A circle's are found by a search, to about 1e-7 of its diameter.) With `N=0`
        its radial stress is Ono's first term alone. The other theories add some 2,000 radii. A stress that is zero
        everywhere is reported at the inner edge.

        Parameters
        ----------
        M : float
            The moment about the centroid, positive when it stretches the inner edge.
        N : float
            The normal force, tension positive.
        Q : float
            The shear force.
        theory : {"full", "classical", "straight"}
            `"classical"`, or `"curved"`, is Ono's formulas: plane sections that keep their shape, with flanges held
            flat. `"straight"` is the theory of a straight beam, for comparison.

        Returns
        -------
        Peaks
            The value, radius and layer of each.
        """
        forces = _one_section(M, N, Q)
        y, layer = _formulas.peak_candidates(self._stack, forces.M, forces.N)
        if _theory(theory) != "classical":
            near = self._locate(np.geomspace(self.inner_radius, self.outer_radius, 400)[1:-1], "narrow")
            y, layer = (np.concatenate(parts) for parts in zip((y, layer), self._spread(1600), near, strict=True))
        found = self._solve(theory, y, layer, forces)

        def greatest(values: FloatArray) -> Peak:
            i = np.argmax(abs(values))
            return Peak(float(values[i]), float(found.radius[i]), int(layer[i]))

        return Peaks(*map(greatest, (found.tangential, found.radial, found.shear, found.cross_bending)))

    def stationary_radii(self, layer: int) -> tuple[float, float]:
        """The radii at which one layer's formulas for σr1 and for τ are stationary, (10-a) and (33-a).

        Either may fall outside the layer, even below zero, and is then no peak; `peaks` takes care of that.

        Parameters
        ----------
        layer : int
            Counted from 0 at the inside. A circle is refused.

        Returns
        -------
        tuple of float
            The radius for σr1, then that for τ.
        """
        if isinstance(self._stack, Round):
            raise ValueError("stationary_radii is for layers of constant width, and a circle has none: use peaks")
        i = integer("layer", layer, 0, len(self.layers) - 1)
        radial, shear = self._stack.stationary()
        return float(self._stack.r[i] + radial[i]), float(self._stack.r[i] + shear[i])

    def forces_at(self, angle_deg: ArrayLike, M: ArrayLike = 0.0, N: ArrayLike = 0.0, Q: ArrayLike = 0.0) -> Forces:
        """The section forces `angle_deg` further along an arc that carries no load, given those at angle 0.

        They solve dN/dφ = −Q, dQ/dφ = N and dM/dφ = −rg Q. All arguments broadcast.

        Parameters
        ----------
        angle_deg : float or array
            How far along the arc.
        M : float or array
            The moment about the centroid, positive when it stretches the inner edge.
        N : float or array
            The normal force, tension positive.
        Q : float or array
            The shear force.

        Returns
        -------
        Forces
            M, N and Q at that angle.
        """
        degrees = numbers("angle_deg", angle_deg)
        # Small angles are legitimate, but nobody means 1.5708° or 0.5236°.
        twelfths = abs(degrees).max(initial=0) * 12 / math.pi
        if 1 <= round(min(twelfths, 25)) <= 24 and abs(twelfths - round(twelfths)) < 1e-4:
            warn(f"angle_deg is a fraction of π, which looks like radians: give it in degrees, {15 * twelfths:.0f}")
        angle, moment, normal, shear = broadcast(
            angle_deg=np.radians(degrees), M=load("M", M), N=load("N", N), Q=load("Q", Q)
        )
        sine = np.sin(angle)
        change = -2 * normal * np.sin(angle / 2) ** 2 - shear * sine
        return Forces(
            plain(moment + self.centroid_radius * change),
            plain(normal + change),
            plain(shear * np.cos(angle) + normal * sine),
        )

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw the section to scale, inner edge down, with its centroid and its neutral axis.

        Parameters
        ----------
        ax : matplotlib.axes.Axes, optional
            Where to draw. By default, a new figure.

        Returns
        -------
        matplotlib.axes.Axes
            The axes drawn on.
        """
        ax = axes(ax)
        ax.fill(*self._outline(), color="0.75", lw=0)
        ax.axhline(self.centroid_radius, color="C0", lw=1, ls="-.", label="centroid")
        ax.axhline(self.neutral_radius, color="C1", lw=1, ls="--", label="Winkler's neutral axis")
        ax.set(xlabel="across the section", ylabel="radius")
        ax.set_aspect("equal", adjustable="datalim")
        ax.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2, frameon=False)
        return ax

    def _inside(self, r: ArrayLike) -> FloatArray:
        # A caller who adds up the depths may overshoot by one rounding error for each layer.
        slack = (4 + len(self.layers)) * math.ulp(self.outer_radius)
        return within("r", r, self.inner_radius, self.outer_radius, slack, "in the section")

    def _locate(self, r: FloatArray, side: Side) -> tuple[FloatArray, IntArray]:
        """The distance from the inner edge and the layer of each radius."""
        side = option("side", side, ("narrow", "wide", "inner", "outer"))
        stack = self._stack
        y = r - self.inner_radius
        # 0.1 + 0.2 is not 0.3: a radius within rounding of a junction or an edge is taken to be on it.
        nearest = np.searchsorted(stack.y[:-1] + stack.h / 2, y)
        y = np.where(abs(y - stack.y[nearest]) <= 4 * np.spacing(r), stack.y[nearest], y)
        inner = np.searchsorted(stack.y[1:-1], y, "left")
        outer = np.searchsorted(stack.y[1:-1], y, "right")
        if side in ("inner", "outer"):
            return y, inner if side == "inner" else outer
        return y, np.where((stack.b[inner] <= stack.b[outer]) == (side == "narrow"), inner, outer)


@dataclass(frozen=True)
class _RoundSection(CurvedSection):
    """What `CurvedSection.circle` returns."""

    layers: Sequence[tuple[float, float]] = field(init=False, repr=False)
    flanges: Flanges | None = field(default=None, init=False, repr=False)
    diameter: float
    bore: float

    def __post_init__(self) -> None:
        diameter = checked_size("diameter", self.diameter)
        bore = number("bore", self.bore, least=0, most=diameter * (1 - 1e-6))
        if 0 < bore < 1e-6 * diameter:
            raise ValueError(f"bore must be 0, or at least 1e-6 of the diameter, got {bore:g}")
        for name, value in (("diameter", diameter), ("bore", bore), ("layers", zones(diameter, bore))):
            object.__setattr__(self, name, value)
        super().__post_init__()

    @cached_property
    def _stack(self) -> Round:
        return Round(self.inner_radius, self.diameter, self.bore)

    def _outline(self) -> tuple[FloatArray, FloatArray]:
        turn = np.exp(2j * np.pi * np.linspace(0, 1, 121))
        rim = np.concatenate([self.diameter * turn, self.bore * turn[::-1]]) / 2
        return rim.real, self.centroid_radius + rim.imag
