"""Finite strips against cufsm-rs-py, and the default theory against the classical one. Timings include the model."""

import importlib.util
import math
from itertools import count, pairwise

import numpy as np

from benchmarks.measure import seconds
from benchmarks.result import Result
from stabilitybook.curved_buckling import Load, StraightMember, i_section

E, G, T = 203_400, 203_400 / 2.6, 1.81
CORNERS = [(61.7, -60.3), (61.7, -75.3), (0, -75.3), (0, 75.3), (61.7, 75.3), (61.7, 60.3)]
STRIPS = 2, 4, 8, 4, 2
NODES = [tuple(p) for (a, b), n in zip(pairwise(CORNERS), STRIPS, strict=True) for p in np.linspace(a, b, n + 1)[:-1]]
NODES += CORNERS[-1:]
LENGTHS = np.geomspace(30, 10_000, 100)
LOADS = {
    "a uniform moment": Load(M=1e6),
    "compression": Load(N=-1e3),
    "a line load": Load(q=(0, 1)),
    "a point load on top": Load(point_loads=[(3000, 0, 1e3)], at="top"),
}
_calls = count()


def _fresh(size: float) -> float:
    """A slightly different size on every call, so that nothing is found in a cache."""
    return size * (1 + 1e-12 * next(_calls))


def ours() -> np.ndarray:
    """The critical stresses of a lipped channel in compression."""
    t = _fresh(T)
    stud = StraightMember([(*a, *b, t) for a, b in pairwise(NODES)], 3000, E, G)
    return stud.signature_curve(Load(N=-stud.section.area), LENGTHS)


def by_cufsm() -> np.ndarray:
    import cufsm_rs

    nodes = [[i + 1, x, y, 1, 1, 1, 1, 1] for i, (x, y) in enumerate(NODES)]
    strips = [[i + 1, i + 1, i + 2, T, 100] for i in range(len(NODES) - 1)]
    model = cufsm_rs.Model(prop=[[100, E, E, 0.3, 0.3, G]], node=nodes, elem=strips)
    return cufsm_rs.signature(model, LENGTHS).load_factors[:, 0]


def _curve() -> Result:
    work = "A 100-point signature curve of a 20-strip channel", "cufsm-rs-py"
    if not importlib.util.find_spec("cufsm_rs"):
        return Result(*work, math.nan, "at most 2× its time", True, "not installed")
    gap, (mine, theirs) = np.abs(ours() / by_cufsm() - 1).max(), seconds(ours, by_cufsm)
    detail = f"{1e3 * mine:.3g} ms, {1e3 * theirs:.3g} ms; the curves differ by at most {gap:.1%}"
    return Result(*work, mine / theirs, "at most 2× its time", mine <= 2 * theirs and gap < 0.02, detail)


def _rolled(name: str, load: Load) -> Result:
    def solve(theory: str) -> None:
        StraightMember(i_section(289, 150, 10.7, _fresh(7.1)), 6000, 210e3, 81e3).load_factors(load, theory=theory)

    full, classical = seconds(lambda: solve("full"), lambda: solve("classical"))
    work, detail = (
        f"Default load factor of a 6 m IPE 300 under {name}",
        f"{1e3 * full:.3g} ms, {1e3 * classical:.3g} ms",
    )
    return Result(work, "the classical theory", full / classical, "at most 3× its time", full <= 3 * classical, detail)


def run() -> list[Result]:
    return [_curve(), *(_rolled(name, load) for name, load in LOADS.items())]
