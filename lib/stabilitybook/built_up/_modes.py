"""The ways in which a lattice can buckle: each estimated in closed form, and the lowest solved bar by bar."""

import math

import numpy as np

from stabilitybook.built_up import _lattice
from stabilitybook.built_up._layout import Values, bisect, plain
from stabilitybook.built_up._sizes import ColumnSizes

# A longer column is solved as one of this many panels, for the modes that do not depend on its length.
MOST_PANELS = 400
_LOCAL = ("chord", "diagonal")

# By lacing, how firmly the chords hold the width of an end panel: fitted to `frame_buckling`, and good to a third.
_END_HOLD: dict[int | str, tuple[float, float, float]] = {1: (0.8, 3, 1), 3: (0.95, 35, 1), 5: (1, 25, 0.5)}


def solved(column: ColumnSizes) -> dict[str, Values]:
    """`estimates`, with the lowest mode taken from the frame if the chords have an inertia."""
    found = estimates(column)
    if column.chord_inertia is None:
        return found
    sizes = dict(zip(column._sizes, np.broadcast_arrays(*column._sizes.values()), strict=True))
    panels = np.broadcast_to(column.length / column.panel_length, sizes["length"].shape)
    least, kinds = np.empty(panels.shape), np.empty(panels.shape, object)
    for at in np.ndindex(panels.shape):
        one = {name: float(size[at]) for name, size in sizes.items()}
        least[at], kinds[at] = _frame(column, one, float(panels[at]))
    for kind in sorted(set(kinds.flat) - set(found)):
        found[kind] = np.inf
    for kind, estimate in found.items():
        if kind not in ("smeared", "lateral"):
            load = np.where(kinds == kind, least, np.maximum(estimate, least))
            if kind not in _LOCAL:
                load = np.where(panels > MOST_PANELS, np.minimum(estimate, load), load)
            found[kind] = plain(load)
    return found


def _frame(c: ColumnSizes, sizes: dict[str, float], panels: float) -> tuple[float, str]:
    """The least load of one column, and its kind. A broken number of panels lies between the two whole ones."""
    panel = sizes["length"] / panels
    # A bar that is meant to be rigid is no less so for these limits, and rounding is kept in bounds.
    for name in sizes.keys() & {"strut_area", "diagonal_area"}:
        sizes[name] = min(sizes[name], 1e3 * sizes["chord_area"])
    for name in sizes.keys() & {"strut_inertia", "diagonal_inertia"}:
        sizes[name] = min(sizes[name], 1e4 * sizes["chord_inertia"])
    panels = min(max(panels, 1), MOST_PANELS)
    if c.shape == "square" and not c._has_bar_inertias:
        # Nothing is known of racking, so light ties put it off by about Euler's load.
        sizes["tie_area"] = 20 * sizes["chord_area"] * (sizes["width"] / panel) ** 3 / panels**4

    def whole(count: int) -> _lattice.FrameBuckling:
        return _lattice.solve(c.shape, c._lacing, sizes | {"length": count * panel}, count)

    near = round(panels)
    first = whole(near)
    if abs(panels - near) < 1e-4 * near:
        return first.load, first.kind
    far = near + (1 if panels > near else -1)
    return first.load * (whole(far).load / first.load) ** math.log(panels / near, far / near), first.kind


def euler_of_chords(c: ColumnSizes, inertia: Values) -> Values:
    """The load at which the chords buckle over the whole length, each by itself."""
    return c._shape.chords * np.pi**2 * c.E * inertia / c.length**2


def estimates(c: ColumnSizes) -> dict[str, Values]:
    """The load of every mode for which the column has the sizes."""
    shape, lacing = c._shape, c._lacing
    euler, shear = c.euler_load(), c.shear_stiffness()
    own = 0.0 if c.chord_inertia is None else euler_of_chords(c, c.chord_inertia)
    # Chords that run straight from joint to joint make a polygon, which is softer than a sine.
    polygon = euler * np.sinc(np.minimum(c.panel_length / c.length, 1) / 2) ** 2
    loads = {"smeared": c._engesser_load}
    if lacing.diagonals:
        # Crosses feel only the mean strain of their two chords, which is nothing in a face that bends in its plane.
        mean = np.cos(np.pi / shape.chords) ** 2
        flexure, sway = polygon * (1 + mean * diagonals_share(c)), shear
        if c.chord_inertia is None:  # Their own stiffness, though unknown, makes up for a little of the polygon.
            flexure = flexure * np.minimum(euler / polygon, 1.01)
        if c.chord_inertia is not None:
            loads["chord"] = chord_load(c)
        if c.diagonal_inertia is not None and (c.lacing == 4 or (c.lacing in _END_HOLD and "chord" in loads)):
            loads["diagonal"] = _diagonal(c)
    else:
        flexure, sway = euler, _sway(c) * shear / c.shear_stiffness(theory="classical")
    loads["bending"] = 1 / (1 / flexure + 1 / sway) + own
    if c.shape == "square" and c._has_bar_inertias:
        rhombus = 16 * c.E * 6 * c._across("inertia") * (c.length / np.pi) ** 2 / (c.panel_length * c.width**3)
        loads["racking"] = 1 / (2 / (polygon if lacing.diagonals else euler) + 1 / sway) + rhombus + own
    if c.shape == "triangle":
        # Each face shears by half of a chord's lean, so lacing and battens resist half as much as in bending.
        loads["twisting"] = (shear / 2 if lacing.diagonals else _sway(c, battens=0.5)) + own
        if c.chord_inertia is not None:  # the torsion of three open sections, GJ = 0.02 EI, at the radius h/√3
            loads["twisting"] = loads["twisting"] + 9 * 0.02 * c.E * c.chord_inertia / c.width**2
    if c.chord_lateral_inertia is not None and c.shape == "two-chord":
        loads["lateral"] = euler_of_chords(c, c.chord_lateral_inertia)
    every = np.broadcast_shapes(*map(np.shape, c._sizes.values()))
    return {kind: plain(load + np.zeros(every)) for kind, load in loads.items()}


def diagonals_share(c: ColumnSizes) -> Values:
    """The axial force in the diagonals over that in the chords. Only struts stop crosses from opening like scissors."""
    if c.lacing != 4:
        return 0.0
    held = c._member("strut_area") / c._across("area")
    return 2 * c._member("diagonal_area") * np.cos(c._theta) ** 3 * held / c.chord_area


def _diagonal(c: ColumnSizes) -> Values:
    """The end diagonals as clamped struts. Where the width cannot grow, their strain is cos²θ times the chords'."""
    area = c._member("diagonal_area")
    held: Values = 1.0
    if c.lacing != 4:
        # Without struts across crosses, only the bending of the chords stops the width from growing.
        most, factor, power = _END_HOLD[c.lacing]
        chord = c._shape.share * c._member("chord_inertia") / c.panel_length**3
        stiffness = (factor * chord * c.width / (area * np.sin(c._theta) ** 3)) ** power
        held = most * stiffness / (1 + stiffness)
    if c.shape == "two-chord":
        held = 0.75 * held  # part of the same fit
    strain = (2 * np.pi / c.diagonal_length) ** 2 * c._member("diagonal_inertia") / area
    return c.E * c.area * (1 + diagonals_share(c)) * strain / (held * np.cos(c._theta) ** 2)


def chord_load(c: ColumnSizes) -> Values:
    """Half-waves from joint to joint, against the bending of the bars that meet there."""
    lacing, span, inertia = c._lacing, c._joint_spacing, c._member("chord_inertia")
    spring: Values = 0.0
    if c.diagonal_inertia is not None:
        spring = (2 if lacing.diagonals == 2 or not lacing.struts else 1) * c.diagonal_inertia / c.diagonal_length
    if lacing.struts and c.strut_inertia is not None:
        spring = spring + c.strut_inertia / c.width
    # Newmark's approximation for a strut between two rotational springs.
    restraint = spring * span / (c._shape.share * inertia)
    fixity = ((np.pi**2 + 4 * restraint) / (np.pi**2 + 2 * restraint)) ** 2
    force = np.pi**2 * c.E * inertia / span**2 * fixity
    if c.lacing == 5:
        # Bare crosses let the chords move apart at one joint if they close at the next, so they are a soft bed
        # for half-waves a little longer than a panel.
        stretch = c.E * c._member("diagonal_area") * np.sin(c._theta) ** 3 / c.width
        bed = 4 * stretch * span / (np.pi**2 * c._shape.share)
        waves = np.linspace(0.2, 1, 17)
        force = np.min([force * x**2 + bed * (np.cos(np.pi * x / 2) / x) ** 2 for x in waves], axis=0)
    return c._shape.chords * force * (1 + diagonals_share(c))


def _sway(c: ColumnSizes, battens: float = 1.0) -> Values:
    """The load at which battened chords sway in every panel. Unlike S, it knows that compression softens them."""
    chord = c._member("chord_inertia")
    stiffness = 1.5 * battens * c._member("strut_inertia") * c.panel_length / (c._shape.share * chord * c.width)
    # u tan u = stiffness, with u half of the chord's l √(N/EI). The left side rises steadily up to π/2.
    u = bisect(lambda u: u * np.tan(u) - stiffness, 0.0, np.minimum(np.sqrt(stiffness), np.pi / 2), 30)
    return c._shape.chords * c.E * chord * (2 * u / c.panel_length) ** 2
