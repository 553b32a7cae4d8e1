"""The lowest buckling factor of a plane model, by each of four other packages.

anaStruct has a buckling analysis, and calfem-python a solver for all the roots. PyNite and OpenSeesPy have neither, so
their stiffness matrices go to SciPy, which finds the one root. That is the quicker way for calfem-python too.
"""

import importlib
import math
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from itertools import pairwise

import numpy as np
from scipy.linalg import eigh, solve

from benchmarks.measure import PATIENCE, Timing
from benchmarks.result import Result

GAUSS_POINTS, GAUSS_WEIGHTS = (0.5 - 0.15**0.5, 0.5, 0.5 + 0.15**0.5), (5 / 18, 8 / 18, 5 / 18)
FIXED, PINNED, SLIDING = (1, 1, 1), (1, 1, 0), (1, 0, 0)  # whether x, y and the rotation are held


@dataclass
class Model:
    """An element is (start, end, EI, EA), with EI at each Gauss point. Loads act downwards, and springs sideways."""

    points: list[tuple[float, float]]
    held: dict[int, tuple[int, int, int]]
    loads: dict[int, float]
    springs: dict[int, float] = field(default_factory=dict)
    elements: list[tuple[int, int, tuple[float, ...], float]] = field(default_factory=list)

    def add_member(self, start: int, end: int, EI: Callable[[float], float], EA: float, n: int) -> list[int]:
        """Join two points by `n` elements, and return the points between them. `EI` takes a fraction of the way."""
        (x0, y0), (x1, y1) = self.points[start], self.points[end]
        inner = list(range(len(self.points), len(self.points) + n - 1))
        self.points += [(x0 + (x1 - x0) * k / n, y0 + (y1 - y0) * k / n) for k in range(1, n)]
        for k, (i, j) in enumerate(pairwise([start, *inner, end])):
            self.elements.append((i, j, tuple(EI((k + x) / n) for x in GAUSS_POINTS), EA))
        return inner

    def free(self) -> np.ndarray:
        """Whether each of the three freedoms of each point can move."""
        return np.array([self.held.get(i, (0, 0, 0)) for i in range(len(self.points))]) == 0


def lowest_root(elastic: np.ndarray, lost: np.ndarray) -> float:
    """`lost` is the stiffness that the loads take away at factor 1."""
    return 1 / eigh(lost, elastic, eigvals_only=True, subset_by_index=[len(lost) - 1] * 2)[0]


def calfem(model: Model, root: Callable[[np.ndarray, np.ndarray], float] = lowest_root) -> float:
    import calfem.core as cfc

    size, free = 3 * len(model.points), model.free().ravel()
    elastic, lost = np.zeros((2, size, size))
    elements = []
    for i, j, (_, EI, _), EA in model.elements:
        element = *zip(model.points[i], model.points[j], strict=True), [1, EA, EI]
        dofs, stiffness = np.r_[3 * i : 3 * i + 3, 3 * j : 3 * j + 3], cfc.beam2e(*element)
        cfc.assem(dofs + 1, elastic, stiffness)
        elements.append((element, dofs, stiffness))
    loads, u = np.zeros((2, size))
    loads[[3 * i + 1 for i in model.loads]] = list(model.loads.values())
    for i, spring in model.springs.items():
        elastic[3 * i, 3 * i] += spring
    elastic = elastic[np.ix_(free, free)]
    u[free] = solve(elastic, -loads[free], assume_a="pos")
    for element, dofs, stiffness in elements:
        (x0, x1), (y0, y1), (_, EA, _) = element
        stretch = (u[dofs[3]] - u[dofs[0]]) * (x1 - x0) + (u[dofs[4]] - u[dofs[1]]) * (y1 - y0)
        tension = EA * stretch / ((x1 - x0) ** 2 + (y1 - y0) ** 2)
        cfc.assem(dofs + 1, lost, stiffness - cfc.beam2ge(*element, tension))
    return root(elastic, lost[np.ix_(free, free)])


def calfem_alone(model: Model) -> float:
    """With its own eigenvalue solver, which finds every root."""
    import calfem.core as cfc

    with np.errstate(all="ignore"):  # it normalises the axial modes too, which never buckle
        return calfem(model, lambda elastic, lost: 1 / cfc.eigen(lost, elastic)[0].max())


def pynite(model: Model) -> float:
    """A space frame, held in its plane."""
    from Pynite import FEModel3D

    frame = FEModel3D()
    frame.add_material("unit", 1, 1, 0.3, 0)
    for i, (x, y) in enumerate(model.points):
        along, up, turn = map(bool, model.held.get(i, (0, 0, 0)))
        frame.add_node(f"N{i}", x, y, 0)
        frame.def_support(f"N{i}", along, up, True, True, True, turn)
    for k, (i, j, (_, EI, _), EA) in enumerate(model.elements):
        frame.add_section(f"S{k}", EA, EI, EI, 1)
        frame.add_member(f"M{k}", f"N{i}", f"N{j}", "unit", f"S{k}")
    for i, spring in model.springs.items():
        frame.def_support_spring(f"N{i}", "DX", spring)
    for i, load in model.loads.items():
        frame.add_node_load(f"N{i}", "FY", -load)
    frame.analyze_linear(check_stability=False)
    free = np.ix_(*[(6 * np.arange(len(model.points))[:, None] + (0, 1, 5))[model.free()]] * 2)
    elastic = frame.Ke(check_stability=False, sparse=False)
    return lowest_root(elastic[free], -frame.Kg(sparse=False, first_step=False)[free])


def anastruct(model: Model) -> float:
    from anastruct import SystemElements
    from anastruct.fem.system_components.solver import det_linear_buckling

    system, node = SystemElements(), {}
    for i, j, (_, EI, _), EA in model.elements:
        element = system.element_map[system.add_element([model.points[i], model.points[j]], EA=EA, EI=EI)]
        forward = (element.vertex_1.x, element.vertex_1.y) == tuple(np.float32(model.points[i]))
        node[i], node[j] = (element.node_id1, element.node_id2)[:: 1 if forward else -1]
    supports = {
        FIXED: system.add_support_fixed,
        PINNED: system.add_support_hinged,
        SLIDING: partial(system.add_support_roll, direction="y"),
    }
    for i, held in model.held.items():
        supports[held](node[i])
    for i, spring in model.springs.items():
        system.add_support_spring(node[i], 1, spring, roll=True)
    # It takes a displacement of exactly zero for a support. A slight sideways load avoids that.
    for i in {*model.loads, len(model.points) - 1}:
        system.point_load(node[i], Fy=-model.loads.get(i, 0), Fx=1e-6 * (i not in model.held))
    return det_linear_buckling(system)


def opensees_model(model: Model, element: Callable[..., None], transformation: str) -> None:
    """Enter the model. `element(tag, start, end, EI, EA)` adds one element."""
    import openseespy.opensees as ops

    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf(transformation, 1)
    for i, (x, y) in enumerate(model.points):
        ops.node(i, float(x), float(y))
    for i, held in model.held.items():
        ops.fix(i, *held)
    for k, each in enumerate(model.elements):
        element(k, *each)
    for i, spring in model.springs.items():
        ground = len(model.points) + len(model.elements) + i
        ops.node(ground, *map(float, model.points[i]))
        ops.fix(ground, *FIXED)
        ops.uniaxialMaterial("Elastic", ground, float(spring))
        ops.element("zeroLength", ground, ground, i, "-mat", ground, "-dir", 1)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for i, load in model.loads.items():
        ops.load(i, 0.0, -float(load), 0.0)
    ops.constraints("Plain")
    ops.numberer("RCM")


def opensees(model: Model) -> float:
    """Its cubic element with bowing, which takes a section at each Gauss point and so follows a taper closely."""
    import openseespy.opensees as ops

    def element(k: int, i: int, j: int, EI: tuple[float, ...], EA: float) -> None:
        sections = range(3 * k, 3 * k + 3)
        for section, stiffness in zip(sections, EI, strict=True):
            ops.section("Elastic", section, 1.0, float(EA), float(stiffness))
        ops.beamIntegration("UserDefined", k, 3, *sections, *GAUSS_POINTS, *GAUSS_WEIGHTS)
        ops.element("dispBeamColumnNL", k, i, j, 1, k)

    def tangent() -> np.ndarray:
        ops.analyze(1)
        return np.reshape(ops.printA("-ret"), (ops.systemSize(), -1))

    opensees_model(model, element, "PDelta")
    ops.system("FullGeneral")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")
    elastic = tangent()
    ops.integrator("LoadControl", 1.0)
    return lowest_root(elastic, elastic - tangent())


_PEERS = {
    "calfem-python": ("calfem.core", calfem_alone),
    "calfem-python with SciPy": ("calfem.core", calfem),
    "PyNiteFEA": ("Pynite", pynite),
    "anaStruct": ("anastruct", anastruct),
    "OpenSeesPy": ("openseespy.opensees", opensees),
}


def installed(model: Callable[[int], Model]) -> dict[str, Callable[[int], float]]:
    """The peers that can be imported. Each builds `model(mesh)` and solves it."""
    found = {}
    for name, (module, solver) in _PEERS.items():
        try:
            importlib.import_module(module)
        except (ImportError, RuntimeError):  # OpenSeesPy raises the second without the system's BLAS
            print(f"{name} cannot be imported, and is skipped")
        else:
            found[name] = lambda mesh, solver=solver: solver(model(mesh))
    return found


def against_fastest(work: str, mine: float, theirs: dict[str, Timing]) -> Result:
    """The row for the outcome of a `race`. The fastest peer gives its ratio, and all are listed."""
    rivals = {name: t for name, (mesh, t) in theirs.items() if mesh}
    fastest = min(rivals, key=rivals.__getitem__, default="no peer")
    times = [
        f"{name}, mesh {mesh}: {1e3 * t:.3g} ms ({t / mine:,.1f}×)" if mesh else f"{name}: not within {PATIENCE} s"
        for name, (mesh, t) in theirs.items()
    ]
    detail = "; ".join([f"stabilitybook: {1e3 * mine:.3g} ms", *times])
    return Result(work, fastest, rivals.get(fastest, math.nan) / mine, detail=detail)
