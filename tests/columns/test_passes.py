"""The cost of a long column, counted in passes down it. Each pass is linear in the number of panels."""

from unittest.mock import Mock

import numpy as np
import pytest

from stabilitybook.columns import Column, Panel, _roots, _steps
from stabilitybook.columns._sweep import sweep


def on_springs(n, stiffness):
    panels = [Panel(1, 1, float(i == 0)) for i in range(n)]
    return Column(panels, lateral_springs=dict.fromkeys(range(1, n), stiffness))


def on_supports(n, scatter):
    lengths = 1 + scatter * np.random.default_rng(0).uniform(-1, 1, n)
    return Column([Panel(l, 1, float(i == 0)) for i, l in enumerate(lengths)], supports=range(1, n))


@pytest.mark.parametrize(
    ("build", "value"), [(on_springs, 3), (on_springs, 10), (on_springs, 100), (on_supports, 0), (on_supports, 0.2)]
)
def test_ten_times_the_spans_need_at_most_half_as_many_passes_again(build, value, monkeypatch):
    spans = []

    def counted(chain, factor, steps):
        spans.append(len(chain.pieces))
        return sweep(chain, factor, steps)

    monkeypatch.setattr(_roots, "sweep", counted)
    for n in (50, 500):
        build(n, value).load_factors()
    assert 0 < spans.count(500) <= 1.5 * spans.count(50) <= 1.5 * 25


@pytest.mark.parametrize(
    ("top", "bottom", "bed"), [("pinned", "pinned", 200), ("pinned", "pinned", 0), ("free", "fixed", 0)]
)
def test_a_tapered_column_is_collocated_once(top, bottom, bed, monkeypatch):
    monkeypatch.setattr(_steps, "solve", solve := Mock(wraps=_steps.solve))
    Column([Panel(1, lambda x: (1 + x) ** 3, 1, foundation=bed)], top, bottom).load_factors()
    assert solve.call_count == 1


@pytest.mark.parametrize("seed", range(8))
def test_the_series_in_the_load_gives_the_same_pass_as_collocating_afresh(seed):
    random = np.random.default_rng(seed)
    panels = [
        Panel(l, lambda x, rise=rise: 1 + rise * x, load, foundation=10 ** random.uniform(0, 4))
        for l, rise, load in zip(random.uniform(0.3, 1, 3), random.uniform(0, 5, 3), (1, 2, -4), strict=True)
    ]
    chain = Column(panels)._chain
    kept, highest = _steps.Steps(chain.pieces, search=True), _roots.lowest_roots(chain, 4)[-1]
    for factor in highest * np.array([1, 0.26, 2, *random.uniform(0.1, 1.5, 8)]) * 1.1:  # both ends of its range first
        assert sweep(chain, factor, kept) == pytest.approx(sweep(chain, factor), abs=1e-11)
