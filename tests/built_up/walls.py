"""Models of a tube and of a plate that share nothing with the library's formulas. E is 1 throughout."""

from functools import cache

import numpy as np
from numpy.polynomial import legendre
from scipy.linalg import eigh
from scipy.optimize import minimize


@cache
def _polynomials(low, high, count):
    """Gauss points and weights, and the values and first two derivatives of `count` polynomials there."""
    x, w = legendre.leggauss(2 * count + 4)
    half = (high - low) / 2
    tables = [legendre.legval(x, legendre.legder(np.eye(count), k)).T / half**k for k in range(3)]
    return low + half * (x + 1), half * w, *tables


def _stiffness(strains, weight, nu):
    """From three normal strains, then the shears."""
    form, shear = (lambda rows: rows.T @ (weight[:, None] * rows)), 1 / (2 + 2 * nu)
    volume = 2 * shear * nu / (1 - 2 * nu) * form(sum(strains[:3]))
    return volume + shear * (2 * sum(map(form, strains[:3])) + sum(map(form, strains[3:])))


@cache
def _through_the_wall(t):
    r, w, f, df, _ = _polynomials(1 - t / 2, 1 + t / 2, 4 if t < 0.1 else 9)
    return r, w, *([np.kron(np.eye(3)[k], table) for k in range(3)] for table in (f, df))


def _solid_tube(t, nu, lobes, wave):
    """A tube of unit radius in three-dimensional elasticity, with `lobes` round it and a wavenumber along it."""
    r, w, (u, v, z), (du, dv, dz) = _through_the_wall(t)
    over = 1 / r[:, None]
    strains = [du, (u + lobes * v) * over, -wave * z, dv - (v + lobes * u) * over, dz + wave * u]
    return _stiffness([*strains, wave * v - lobes * z * over], w * r, nu), r, w * r, (u, v, z)


def tube_stress(t, length, nu):
    """The least buckling stress of that tube, with its ends held round."""
    most = int(length / t**0.5) + 2
    least = np.inf
    for lobes in range(7):
        for waves in np.unique(np.geomspace(1, most, 25).round()):
            wave = np.pi * waves / length
            K, _, w, moves = _solid_tube(t, nu, lobes, wave)
            G = wave**2 * sum(move.T @ (w[:, None] * move) for move in moves)
            least = min(least, 1 / eigh(G, K, eigvals_only=True)[-1])
    return least


def ring_flattening(t, nu):
    """β² of that tube, and its ζ at unit curvature. The squeeze −y is r/2 inwards, and a part in two lobes."""
    work = 0
    for lobes, share in ((0, 2), (2, 1)):
        K, r, w, (u, v, _) = _solid_tube(t, nu, lobes, 0)
        load = (w * r / 2) @ (u - v if lobes else -u)
        moved = np.linalg.lstsq(K, load, rcond=1e-15)[0]
        work += share * load @ moved
    return 2 * work / (w @ r**2), np.interp(1, r, u @ moved)


def plate_load(shortening, *, straight_edges, half_wave=1.0, start=0.0, nu=0.3):
    """A buckled plate by von Kármán's equations and Ritz's method: mean stress against strain, both over critical."""
    x, wx, f, df, _ = _polynomials(0, 1, 12)
    z = (np.arange(10) + 0.5) / 10 * np.pi / 2
    k, weight = np.pi / half_wave, np.kron(np.full(10, 0.1), wx)
    sines, cosines = np.sin(np.outer(z, [0, 2, 4, 6])), np.cos(np.outer(z, [0, 2, 4, 6]))
    rates = k * np.array([0, 2, 4, 6])
    along = [np.kron(cosines * rates, f), np.kron(sines, df)]
    across = [np.kron(cosines, df), np.kron(-sines * rates, f)]
    if straight_edges:  # only the uniform term may move an edge
        bubble, slope = f * (x * (1 - x))[:, None], df * (x * (1 - x))[:, None] + f * (1 - 2 * x)[:, None]
        across = [np.hstack([across[0][:, :12], np.kron(cosines[:, 1:], slope)])]
        across += [np.hstack([0 * along[0][:, :12], np.kron((-sines * rates)[:, 1:], bubble)])]
    zero = 0 * along[0]
    root = np.linalg.cholesky(np.array([[1, nu, 0], [nu, 1, 0], [0, 0, (1 - nu) / 2]]) / (1 - nu**2)).T

    def scaled(strains):
        return np.einsum("ab,bp...,p->ap...", root, np.array(strains), weight**0.5).reshape(3 * len(weight), -1)

    moves = scaled([np.hstack([along[0], zero]), np.hstack([zero, across[0]]), np.hstack([along[1], across[1]])])
    basis, sizes, _ = np.linalg.svd(moves, full_matrices=False)
    basis = basis[:, sizes > 1e-9 * sizes[0]]
    m, n = np.array([1, 3]), np.pi * np.array([1, 3, 5])
    wz = np.kron(np.cos(np.outer(z, m)) * k * m, np.sin(np.outer(x, n)))
    wy = np.kron(np.sin(np.outer(z, m)), np.cos(np.outer(x, n)) * n)
    bending = np.add.outer((k * m) ** 2, n**2).ravel() ** 2 / (48 * (1 - nu**2))
    critical = np.pi**2 / (3 * (1 - nu**2))
    a0 = start * np.eye(6)[0]
    p0, q0 = wz @ a0, wy @ a0

    def energy(a):
        p, q = wz @ a, wy @ a
        strain = scaled([(p * p - p0 * p0) / 2 - shortening * critical, (q * q - q0 * q0) / 2, p * q - p0 * q0])[:, 0]
        strain -= basis @ (basis.T @ strain)
        s = root.T @ strain.reshape(3, -1) * weight**0.5
        gradient = (s[0] * p + s[2] * q) @ wz + (s[1] * q + s[2] * p) @ wy + bending * (a - a0)
        return (strain @ strain + bending @ (a - a0) ** 2) / 2, gradient, -s[0].sum() / critical

    guess = a0 + np.eye(6)[0] * shortening**0.5
    return energy(minimize(lambda a: energy(a)[:2], guess, jac=True, options={"gtol": 1e-7}).x)[2]
