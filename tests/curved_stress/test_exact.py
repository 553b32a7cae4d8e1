"""The exact plane-stress solution, and how far Ono's formulas are from plane elasticity."""

from functools import partial

import numpy as np
import pytest
from numpy.testing import assert_allclose

from curved_stress.precise import golovin
from stabilitybook.curved_stress import CurvedSection, plane_stress

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize("ratio", [0.501, 0.6, 1, 4, 6, 30, 1e3, 1e6])
@pytest.mark.parametrize("forces", [(1.0, 0.0, 1.0), (0.0, 1.0, 0.0), (0.7, -2.0, 3.0)])
def test_matches_the_classical_form_in_eighty_digits(ratio, forces):
    bar = CurvedSection(ratio - 0.5, [(1, 1)])
    for r in bar.inner_radius + np.array([1e-3, 0.2, 0.4, 0.7, 0.999]):
        s = plane_stress(bar, r, *forces)
        expected = [float(x) for x in golovin(bar.inner_radius, 1, r, *forces)]
        assert_allclose([s.tangential, s.radial, s.shear], expected, rtol=1e-8)
        assert sum(s.radial_terms) == pytest.approx(s.radial)


def test_resultants_and_free_edges():
    bar = CurvedSection(3, [(2, 1), (2, 3)])
    x, weight = np.polynomial.legendre.leggauss(30)
    s = plane_stress(bar, 5 + 2 * x, M=7, N=-2, Q=3)
    assert_allclose(4 * weight @ np.transpose([-2 * x * s.tangential, s.tangential, s.shear]), [7, -2, 3])
    edges = plane_stress(bar, [3, 7], M=7, N=-2, Q=3)
    assert edges.radial.tolist() == edges.shear.tolist() == [0, 0]


@pytest.mark.parametrize(
    ("ratio", "percent"),
    [
        (0.6, [9.3, -14.5, 11.2, -1.64, -18.1]),
        (1, [-0.3, -3.1, 0.95, 0.91, -5.4]),
        (2, [-0.27, -0.57, 0.13, 0.3, -1.3]),
    ],
)
def test_error_of_plane_sections(ratio, percent):
    bar = CurvedSection(ratio - 0.5, [(1, 1)])
    r = np.linspace(bar.inner_radius, bar.outer_radius, 2001)

    def measures(solve):
        s, pulled = solve(r, M=1, Q=1), solve(r, M=ratio, N=1)
        return np.array([*s.tangential[[0, -1]], s.radial.max(), s.shear.max(), pulled.tangential[0]])

    error = measures(partial(bar.stresses, theory="classical")) / measures(partial(plane_stress, bar)) - 1
    assert_allclose(100 * error, percent, atol=0.051)


def bonded_layers(section, M, N, poisson):
    """σ and σr at 200 points a layer, each layer a plane-stress ring bonded to the next."""
    n, radii, widths = len(section.layers), section.radii, [b for b, _ in section.layers]
    x, weight = np.polynomial.legendre.leggauss(200)
    r = radii[:-1, None] + np.diff(radii)[:, None] * (1 + x) / 2
    area = np.prod(section.layers, axis=1)[:, None] * weight / 2

    # Rows σ and σr of three Airy solutions. The last opens a gap in the ring, the same in every layer.
    def couple(r):
        return np.array([[-(r**-2), r**0, 2 * np.log(r) + 3], [r**-2, r**0, 2 * np.log(r) + 1]])

    def force(r):
        return np.array([[3 * r, r**-3, 1 / r], [r, -(r**-3), 1 / r]])

    def solve(basis):
        def row(layer, radius):
            full = np.zeros((2, 2 * n + 1))
            full[:, [2 * layer, 2 * layer + 1, -1]] = basis(radius)
            return full

        rows = [row(0, radii[0])[1], row(n - 1, radii[-1])[1]]
        for i in range(1, n):
            below, above = row(i - 1, radii[i]), row(i, radii[i])
            rows += [widths[i - 1] * below[1] - widths[i] * above[1], [1, -poisson] @ (below - above)]
        c = np.linalg.solve(np.array(rows)[:, :-1], -np.array(rows)[:, -1])
        return np.stack([[c[2 * i], c[2 * i + 1], 1] @ basis(r[i]) for i in range(n)], axis=1)

    bent, pulled = solve(couple), solve(force)
    about_centre = M - N * section.centroid_radius
    return r, -about_centre * bent / (area * r * bent[0]).sum() + N * pulled / (area * pulled[0]).sum()


def test_the_layered_model_reduces_to_the_rectangle():
    bar = CurvedSection(1, [(2, 1), (2, 2)])
    r, found = bonded_layers(bar, 3, -1, 0.3)
    exact = plane_stress(bar, r, M=3, N=-1)
    assert_allclose(found, [exact.tangential, exact.radial], atol=1e-10)


@pytest.mark.parametrize(("inner", "outer", "worst", "weld"), [(4.96, 6.85, 6, -2), (12, 12, 8, -10)])
def test_kayser_sections_against_bonded_layers(inner, outer, worst, weld):
    """Pins the percentages that the chapter on the theory's limits quotes."""
    section = CurvedSection(15, [(inner, 0.5), (0.5, 20), (outer, 0.5)])
    r, (tangential, radial) = bonded_layers(section, -103978, -653, 0.3)
    s = section.stresses(r, M=-103978, N=-653, theory="classical")
    ratios = [s.tangential[0, 0] / tangential[0, 0], s.tangential[-1, -1] / tangential[-1, -1]]
    ratios.append(s.radial.min() / radial.min())
    assert round(100 * abs(np.array(ratios) - 1).max()) == worst
    assert round(100 * (s.tangential[1, 0] / tangential[1, 0] - 1)) == weld


@pytest.mark.parametrize("section", [CurvedSection(1, [(1, 1), (2, 1)]), CurvedSection(1e8, [(1, 1)]), None])
def test_refuses_what_it_cannot_solve(section):
    with pytest.raises(ValueError, match="section must"):
        plane_stress(section, 1.5, M=1)
