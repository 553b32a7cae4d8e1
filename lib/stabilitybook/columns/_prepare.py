"""From a `Column` to the chain of pieces that the solvers see. Refuses a mechanism, and what is beyond them."""

import math
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from stabilitybook._checks import warn
from stabilitybook.columns._fit import DEGREE, Cells, extremes, is_hinge, part, too_sharp
from stabilitybook.columns._sweep import Chain, Extras, Node, Piece
from stabilitybook.columns.ends import HOLDS
from stabilitybook.columns.panel import Panel, end_forces

if TYPE_CHECKING:
    from stabilitybook.columns.column import Column

MAX_LENGTH_RATIO = 1e12
MAX_STIFFNESS_RATIO = 1e18
MAX_FORCE_RATIO = 1e18
# Springs in units of the largest EI and the column's length. A stiffer one is rigid to the last digit.
_SOFTEST, _STIFFEST = 1e-40, 1e50


def released(column: "Column") -> set[int]:
    """The nodes that carry no moment: the hinges, and those beside which EI vanishes fast enough."""
    nodes = set(column.hinges)
    for i, panel in enumerate(column.panels):
        if panel._taper:
            nodes.update(i + end for end, power in enumerate(panel._taper.powers) if is_hinge(power))
    return nodes


def warn_of_idle_restraints(column: "Column") -> None:
    """Name each restraint that does nothing, since its author must have meant something by it."""
    n, loose = len(column.panels), released(column)
    ends = {0: column.top, n: column.bottom}
    for kind, name in enumerate(("lateral_springs", "rotational_springs")):
        for node, k in getattr(column, name).items():
            if node in ends and HOLDS[ends[node]][kind]:
                other = next(
                    end
                    for end, held in HOLDS.items()
                    if not held[kind] and held[1 - kind] == HOLDS[ends[node]][1 - kind]
                )
                warn(
                    f"{name}[{node}] does nothing: the {ends[node]} end there already holds that freedom. "
                    f"For an elastic restraint, make that end {other!r}"
                )
            elif kind == 0 and node in column.supports:
                warn(f"{name}[{node}] does nothing: a support already holds node {node}. Take it out of supports")
            elif kind == 1 and k == 0 and node not in ends and node not in loose:
                warn(
                    f"{name}[{node}] = 0 does nothing: springs go to the ground, and the column stays continuous. "
                    f"For a hinge, use hinges=[{node}]"
                )
    for node, end in ends.items():
        if node in loose and HOLDS[end][1]:
            warn(
                f"EI vanishes at the {end} end (node {node}), so that end carries no moment and turns freely. "
                "Give EI a positive value there, or make the end 'pinned' or 'free'"
            )


def _refuse_mechanism(column: "Column", nodes: list[Node], hinges: list[int]) -> None:
    """Each length between hinges needs two restraints. A hinge is one, if the part on its other side holds it."""
    n, from_above = len(column.panels), False
    for first, last in pairwise([0, *hinges, n]):
        points = {i for i in range(first, last + 1) if nodes[i].lateral or (i == first and from_above)}
        restraints = len(points) + any(node.rotational for node in nodes[first : last + 1])
        from_above = restraints >= 2 or any(panel.foundation for panel in column.panels[first:last])
        if not from_above and (last == n or not restraints or last in points):
            motion = f"fold at its hinges {hinges}" if hinges else "turn" if points else "slide sideways"
            raise ValueError(
                f"the column is a mechanism: with top={column.top!r} and bottom={column.bottom!r} it can "
                f"{motion} without bending. Hold an end, or add supports or springs"
            )


def _nodes(column: "Column", length: float, EI: float) -> list[Node]:
    """The restraint at each node, scaled by `length` and `EI`. Refuses a mechanism."""
    n = len(column.panels)
    lateral, rotational = [0.0] * (n + 1), [0.0] * (n + 1)
    for name, scaled, power in (("lateral_springs", lateral, 3), ("rotational_springs", rotational, 1)):
        for node, k in getattr(column, name).items():
            scaled[node] = min(math.prod([k / EI, *[length] * power]), _STIFFEST)
            if k and scaled[node] < _SOFTEST:
                raise ValueError(f"{name}[{node}] must be 0 or at least {_SOFTEST:g} EI/L^{power}, got {k!r}")
    for node in column.supports:
        lateral[node] = math.inf
    for node, end in ((0, column.top), (n, column.bottom)):
        for scaled, held in zip((lateral, rotational), HOLDS[end], strict=True):
            if held:
                scaled[node] = math.inf
    loose = released(column)
    for node in loose:
        if column.rotational_springs.get(node):
            raise ValueError(
                f"rotational_springs[{node}] has nothing to act on: that node is one of the hinges, or EI vanishes "
                "there. Springs go to the ground; model a flexible joint as a short panel with EI = stiffness × length"
            )
        rotational[node] = 0.0
    nodes = list(map(Node, lateral, rotational))
    _refuse_mechanism(column, nodes, sorted(loose - {0, n}))
    return nodes


def _cells(index: int, panel: Panel, top: float, bottom: float) -> Cells:
    """A panel's cells with the series of ln EI, cut where the force changes sign."""
    if panel._taper is None:
        starts, widths, series = np.zeros(1), np.ones(1), math.log(panel.mean_EI) * np.eye(1, DEGREE + 1)
    else:
        starts, widths, series = panel._taper.cells
        for power, force in zip(panel._taper.powers, (top, bottom), strict=True):
            if force and power > 1.9 + 1e-6:
                raise too_sharp(f"EI of panels[{index}]", power)
    if top * bottom < 0:
        zero = top / (top - bottom)
        i = int(np.searchsorted(starts[1:], zero, side="right"))
        if 1e-14 < (x := (zero - starts[i]) / widths[i]) < 1 - 1e-14:
            shares = np.array([x, 1 - x])
            halves = part(series[[i, i]], np.array([0, x]), shares) if panel._taper else series[[i, i]]
            starts, widths = np.insert(starts, i + 1, zero), np.r_[widths[:i], widths[i] * shares, widths[i + 1 :]]
            series = np.r_[series[:i], halves, series[i + 1 :]]
    return Cells(starts, widths, series)


def _general_chain(column: "Column", nodes: list[Node], forces: list[tuple[float, float]], EI: float) -> Chain:
    length, tops, loose = column.length, column.nodes, released(column)
    pieces, rows, tapers, shear_limit = [], [], [], math.inf
    for i, (panel, (top, bottom)) in enumerate(zip(column.panels, forces, strict=True)):
        bed = math.prod([panel.foundation / EI, *[length] * 4])
        compliance = EI / panel.shear_stiffness / length / length if panel.shear_stiffness else 0.0
        if panel.foundation and not _SOFTEST <= bed <= _STIFFEST:
            raise ValueError(f"foundation must be 0 or from {_SOFTEST:g} to {_STIFFEST:g} EI/L⁴, in panels[{i}]")
        if compliance > MAX_STIFFNESS_RATIO:
            raise ValueError(f"shear_stiffness must be at least {1 / MAX_STIFFNESS_RATIO:g} EI/L², in panels[{i}]")
        if compliance * max(top, bottom) > 0:
            shear_limit = min(shear_limit, 1 / (compliance * max(top, bottom)))
        starts, widths, series = _cells(i, panel, top, bottom)
        least = extremes(series)[0] if panel._taper else series[:, 0]
        tapers.append(series - least[:, None] * np.eye(1, DEGREE + 1))
        stiffness = np.exp(least) if panel._taper else np.full(len(least), panel.mean_EI)
        edges = [*(top + (bottom - top) * starts).tolist(), bottom]
        for j, (start, width, own) in enumerate(zip(starts.tolist(), widths.tolist(), stiffness.tolist(), strict=True)):
            pieces.append(Piece(Node() if j else nodes[i], width * panel.length / length, own / EI, *edges[j : j + 2]))
            rows.append(
                (i, (tops[i] + start * panel.length) / tops[-1], i > 0 and j == 0 and i in loose, bed, compliance)
            )
    index, distances, hinged, beds, compliances = map(np.array, zip(*rows, strict=True))
    return Chain(pieces, nodes[-1], Extras(index, distances, hinged, beds, compliances, np.vstack(tapers)), shear_limit)


def no_compression() -> ValueError:
    return ValueError(
        "the column has no compression anywhere, so it cannot buckle: give a panel a positive load or distributed_load"
    )


def prepare(column: "Column", general: bool = False) -> tuple[Chain, float, float]:
    """The column in the solver's units, and the load factor and the EI that 1 stands for in those units.

    The chain has `extras` if the column needs them, or if `general` asks for them.
    """
    panels, forces = column.panels, end_forces(column.panels)
    length, EI = sum(p.length for p in panels), max(p.mean_EI for p in panels)
    compression, tension = max(map(max, forces)), -min(map(min, forces))
    nodes = _nodes(column, length, EI)
    if compression <= 0:
        if not any(p.lateral_load for p in panels):
            raise no_compression()
        compression = tension or EI / length / length  # a beam or a tie, which only bends: any unit will do
    for what, ratio, most in (
        (
            "the column's length over its shortest panel's",
            length / min(p.length for p in panels),
            MAX_LENGTH_RATIO,
        ),
        ("the largest EI over the smallest", EI / min(p.mean_EI for p in panels), MAX_STIFFNESS_RATIO),
        (
            "the largest tension over the largest compression (from load)",
            tension / compression,
            MAX_FORCE_RATIO,
        ),
    ):
        if ratio > most:
            raise ValueError(f"for an accurate answer, {what} must be at most {most:g}, got {ratio:.3g}")
    factor_unit = EI / compression / length / length
    if not 1e-200 < factor_unit < 1e200:
        raise ValueError("EI / (load × length²) must lie between 1e-200 and 1e200: choose other units")
    if general or column.hinges or any(p._taper or p.foundation or p.shear_stiffness for p in panels):
        scaled = [(top / compression, bottom / compression) for top, bottom in forces]
        return _general_chain(column, nodes, scaled, EI), factor_unit, EI
    pieces = []
    for node, panel, (top, bottom) in zip(nodes, panels, forces, strict=False):
        l, stiffness, top, bottom = (
            panel.length / length,
            panel.mean_EI / EI,
            top / compression,
            bottom / compression,
        )
        if top * bottom < 0:  # cut where the force changes sign
            pieces.append(Piece(node, l * top / (top - bottom), stiffness, top, 0.0))
            pieces.append(Piece(Node(), l * bottom / (bottom - top), stiffness, 0.0, bottom))
        else:
            pieces.append(Piece(node, l, stiffness, top, bottom))
    return Chain(pieces, nodes[-1]), factor_unit, EI
