"""The column solver against four other packages, and against itself on a longer column.

The first column has two panels of length 1, with EI = 0.5 above and 1 below, a unit load on each and pinned ends.
A mesh of n has n equal cubic elements in each panel. Every timing includes building the model.
"""

import math
from functools import partial

import numpy as np
from scipy.optimize import brentq

from benchmarks import peers
from benchmarks.measure import growth, race, seconds
from benchmarks.peers import PINNED, SLIDING, Model, against_fastest
from benchmarks.result import Result
from stabilitybook.columns import Column, Panel, two_panel_mu

TOLERANCE = 1e-8
EA = 1e3
BED = 200
PILE = 48.180194  # what the peers converge on
# Both panels turn through the same angle x = √(2 × factor), and Kim's equation (32) becomes tan x = 9 x.
EXACT = brentq(lambda x: math.tan(x) - 9 * x, 1, 1.55, xtol=1e-15) ** 2 / 2


def _two_panels(n: int) -> Model:
    """The coordinates of anaStruct are single precision, so elements get length 1, and EI is scaled to match."""
    model = Model([(0, 0), (0, n), (0, 2 * n)], {0: PINNED, 2: SLIDING}, {1: 1, 2: 1})
    model.add_member(0, 1, lambda _: n**2, EA, n)
    model.add_member(1, 2, lambda _: 0.5 * n**2, EA, n)
    return model


def _stepped() -> list[Result]:
    def ours() -> float:
        return Column([Panel(1, 0.5, load=1), Panel(1, 1, load=1)]).load_factors()[0]

    q = np.linspace(0, 9.99, 1000)
    if abs(two_panel_mu(q, 0.5)[100] / (EXACT * 8 / math.pi**2) - 1) > TOLERANCE:
        raise RuntimeError("the library's μ-curve misses the tolerance")
    mine, theirs = race(ours, peers.installed(_two_panels), EXACT, TOLERANCE)
    one, curve = seconds(ours, partial(two_panel_mu, q, 0.5))
    point = mine * curve / one / len(q)  # by way of the column, in case the machine's speed has changed since the race
    return [
        against_fastest("A two-panel column, to 1e-8", mine, theirs),
        against_fastest("A μ-curve of 1,000 points, per point", point, theirs),
    ]


def _spans(n: int) -> None:
    """Equal spans, whose lowest roots lie closer together the more spans there are."""
    column = Column([Panel(1, 1, load=float(i == 0)) for i in range(n)], supports=range(1, n))
    if abs(column.load_factors()[0] / math.pi**2 - 1) > TOLERANCE:
        raise RuntimeError(f"the library misses the tolerance for {n} spans")


def _chord(n: int) -> None:
    """Equal spans on springs, a harder case: the longer column needs more passes to find its root."""
    panels = [Panel(1, 1, load=float(i == 0)) for i in range(n)]
    Column(panels, lateral_springs=dict.fromkeys(range(1, n), 10)).load_factors()


def _pile(x: float) -> float:
    return (1 + x) ** 3


def _pile_on_springs(n: int) -> Model:
    model = Model([(0, 0), (0, n)], {0: PINNED, 1: SLIDING}, {1: 1})
    inner = model.add_member(1, 0, lambda x: _pile(x) * n**2, EA, n)
    model.springs = dict.fromkeys(inner, BED / n**2)
    return model


def _pile_by_calfem(n: int) -> float:
    """It has a beam on a bed with no axial freedoms, which is quicker than its frame on springs."""
    import calfem.core as cfc

    elastic, geometric = np.zeros((2, 2 * n + 2, 2 * n + 2))
    ends, bending = [0, 1 / n], np.ix_([1, 2, 4, 5], [1, 2, 4, 5])
    unit = (cfc.beam2ge(ends, [0, 0], [1, 1, 1], 0) - cfc.beam2ge(ends, [0, 0], [1, 1, 1], -1))[bending]
    for i in range(n):
        dofs = np.arange(2 * i + 1, 2 * i + 5)
        cfc.assem(dofs, elastic, cfc.beam1we(ends, [1, _pile((i + 0.5) / n), BED]))
        cfc.assem(dofs, geometric, unit)
    free = np.ix_(*[np.r_[1 : 2 * n, 2 * n + 1]] * 2)
    return peers.lowest_root(elastic[free], geometric[free])


def _tapered() -> Result:
    def ours() -> float:
        return Column([Panel(1, _pile, load=1, foundation=BED)]).load_factors()[0]

    others = peers.installed(_pile_on_springs)
    others |= {name: _pile_by_calfem for name in others if name == "calfem-python with SciPy"}
    return against_fastest("A tapered column on an elastic bed, to 1e-6", *race(ours, others, PILE, 1e-6))


def run() -> list[Result]:
    return [*_stepped(), _tapered(), *growth("spans on supports", _spans, 50), *growth("spans on springs", _chord, 50)]
