"""Finite strips: the walls as thin shells, so that the section is free to change its shape.

A flat wall, bent to a circle, is a strip of a cone. In it, s runs across the wall in the direction (a, b) of the
section, and the displacements are u along s, w normal to the wall, and v along the member. Each is a polynomial in s.
Along the member u and w vary as sin kz, and v as cos kz, where z is measured on the section's origin. The
curvature c is 1/radius, so that a fibre is h = 1 - c y times as long as z, and a straight member has c = 0.

Every strain is then a polynomial in k. Here the first axis of a strain or a matrix runs over the powers of k.
"""

from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
from scipy.linalg import cho_solve, lapack

from stabilitybook._checks import FloatArray
from stabilitybook.curved_buckling.contour import Contour
from stabilitybook.curved_buckling.plates import across_the_grain, torsion_ratio
from stabilitybook.curved_buckling.rod import WallRod
from stabilitybook.curved_buckling.walls import Point


class Wave(NamedTuple):
    """A mode with the wave number `k`. Its `vector` is complex if shear slants the ripples."""

    factor: float
    k: float
    vector: np.ndarray


class Strips:
    """The stiffness of a rod's walls, their stresses before buckling, and their buckling in one wave."""

    def __init__(self, rod: WallRod) -> None:
        self.rod, self.contour = rod, Contour(rod.section)
        p = self.points = self.contour.shapes()
        c, none = 1 / rod.radius, np.zeros_like(p.u)
        h = self.h = 1 - c * p.y
        # The slopes of a fibre, d/dz of its displacement vector. The terms in c come from the turning of the axes.
        slope_u = np.array([c * p.b * p.v, p.u, none]) / h
        slope_w = np.array([c * p.a * p.v, p.w, none]) / h
        stretch = np.array([-c * (p.b * p.u + p.a * p.w), -p.v, none]) / h
        self.along, self.across = np.stack([slope_u, slope_w, stretch], 1)[:2], np.array([p.u_s, p.w_s, p.v_s])

        widening, bend_s = np.array([p.u_s, none, none]), np.array([p.w_ss, none, none])
        shear = np.array([p.v_s, none, none]) + slope_u
        bend_z = np.array([-c * p.b * p.w_s, -slope_w[0], -slope_w[1]]) / h
        twist = (np.array([c * p.a * p.v_s, p.w_s, none]) + c * p.b * slope_w) / h
        self.strains = self._weighted(stretch, widening, shear, bend_z, bend_s, twist)
        if rod.braced:  # stiff springs against the section's sideways movement and its twist
            springs = np.sqrt(10 * rod.E * rod.constants.F) * np.array([[1 / rod.size], [1]]) * self.slide[::2]
            self.strains = np.concatenate([self.strains, [springs, 0 * springs, 0 * springs]], axis=1)
        self.stiffness = _product(self.strains, self.strains)
        # Shear through the thickness follows a wall's moment. Its energy is that of bending, times E t² k² / 10 G.
        self.thick = self.strains[:, 3 * len(h) : 4 * len(h)] * p.t * np.sqrt(rod.E / (10 * rod.G))

    def _weighted(self, *strains: FloatArray) -> FloatArray:
        """Hooke's law, as six rows to a point whose squares add up to twice the strain energy."""
        stretch, widening, shear, bend_z, bend_s, twist = strains
        rod, t, area = self.rod, self.points.t, self.points.t * self.points.ds * self.h
        E_s, nu = across_the_grain(rod.E, rod.G)
        rows: list[tuple[float | FloatArray, FloatArray]] = [
            (rod.E, stretch),
            (E_s, widening + nu * stretch),
            (rod.G, shear),
            (rod.E * t**2 / 12, bend_z),
            (E_s * t**2 / 12, bend_s + nu * bend_z),
            (rod.G * t**2 / 3 * torsion_ratio(rod.section), twist),
        ]
        return np.concatenate([np.sqrt(modulus * area) * strain for modulus, strain in rows], axis=-2)

    @cached_property
    def slide(self) -> FloatArray:
        """Three rows that give the section's movement (u, v, phi) from the sliding of its walls in their own planes.

        A force that is spread by these rows reaches the walls much as a change in their shear flow does.
        """
        p = self.points
        moves = np.vstack([p.u, p.t * p.w_s / 3**0.5, p.t * p.w / self.rod.size]) * np.tile(p.t * p.ds, (3, 1)) ** 0.5
        return _fit(moves @ self.contour.rigid[:, :3], moves)

    @cached_property
    def uniform(self) -> tuple[FloatArray, FloatArray]:
        """The problem with k = 0: the weighted strains of its unknowns, and the Cholesky factor of its stiffness.

        The section deforms in its plane, and four more unknowns strain the fibres as the rod's e, kx, ky and dpsi do.
        In a curved member the fibres then pull towards the centre. That curls the flanges and loads the web radially.
        """
        p, rod, (x_s, y_s) = self.points, self.rod, self.rod.section.shear_centre
        X, Y, omega = p.x - x_s, p.y - y_s, -p.v @ self.contour.rigid[:, 6:]
        stretch = np.hstack([np.ones_like(X), -Y, -X, -omega]) / self.h
        bend = np.hstack([0 * X, p.a, -p.b, X * p.a + Y * p.b]) / self.h
        imposed = self._weighted(stretch, 0 * bend, 0 * bend, bend, 0 * bend, 0 * bend)
        strains = np.hstack([imposed, self.strains[0, : len(imposed)][:, self.contour.in_plane]])
        held = np.pad(self.slide[:, self.contour.in_plane], ((0, 0), (4, 0))) / [[rod.size], [rod.size], [1]]
        return strains, _root(np.vstack([strains, np.sqrt(rod.G * rod.constants.F) * held]))

    def _stresses(self, forces: FloatArray) -> FloatArray:
        """For each column of forces on the problem with k = 0: the walls' N_z, N_s and M_z per unit of width."""
        (strains, root), t, area = self.uniform, self.points.t, self.points.t * self.points.ds * self.h
        E_s, nu = across_the_grain(self.rod.E, self.rod.G)
        rows = (strains @ cho_solve((root, False), forces, check_finite=False)).reshape(6, len(t), -1) / np.sqrt(area)
        N_s, M_s = t * np.sqrt(E_s) * rows[1], t**2 * np.sqrt(E_s / 12) * rows[4]
        N_z, M_z = t * np.sqrt(self.rod.E) * rows[0], t**2 * np.sqrt(self.rod.E / 12) * rows[3]
        return np.array([N_z + nu * N_s, N_s, M_z + nu * M_s])

    @cached_property
    def unit_stresses(self) -> FloatArray:
        """The walls' N_z, N_s and M_z at each point, under a unit N, Mx, My or Mw."""
        return self._stresses(np.eye(len(self.uniform[1]), 4) * [1, -1, -1, -1])

    @property
    def compliance(self) -> FloatArray:
        """The four imposed strains under the unit forces that do work on them."""
        return cho_solve((self.uniform[1], False), np.eye(len(self.uniform[1]), 4))[:4]

    def line_stresses(self, at: Point) -> FloatArray:
        """The same under a unit load along x or y, on the point of the walls that is nearest to `at`."""
        p = self.points
        i = np.hypot(p.x - at[0], p.y - at[1]).argmin()
        forces = self.h[i] * np.array([p.a[i] * p.u[i] - p.b[i] * p.w[i], p.b[i] * p.u[i] + p.a[i] * p.w[i]])
        return self._stresses(np.vstack([np.zeros((4, 2)), forces.T[self.contour.in_plane]]))

    @cached_property
    def shear_flows(self) -> FloatArray:
        """The shear flow at each point under a unit Qy, Qx or warping torque: the slopes of Mx, My and Mw."""
        p, lengthwise = self.points, np.flatnonzero(~self.contour.in_plane)[1:]
        v, v_s = p.v[:, lengthwise], p.v_s[:, lengthwise]
        return p.t * v_s @ np.linalg.solve(v_s.T @ (p.t * p.ds * v_s), v.T @ (p.ds * self.unit_stresses[0, :, 1:]))

    @cached_property
    def shear_flexibility(self) -> FloatArray:
        """The matrix whose form in those three is twice the shear energy per length, in and through the walls."""
        flows, through, weight = self.shear_flows, self.unit_stresses[2, :, 1:], self.points.ds / self.points.t
        return (flows.T @ (weight * flows) + 1.2 * through.T @ (weight * through)) / self.rod.G

    @cached_property
    def plate_stiffness(self) -> FloatArray:
        """E t³/12 at each point."""
        return self.rod.E * self.points.t[:, 0] ** 3 / 12

    @cached_property
    def shear_strength(self) -> FloatArray:
        """At each point, a low value of the shear flow that ripples the wall: that of a long plate on hinges."""
        contour, grain = self.contour, across_the_grain(self.rod.E, self.rod.G)[0] / self.rod.E
        k = [1 / s.width**2 if contour.edges & {s.start, s.end} else 5.34 / self.rod.size**2 for s in contour.strips]
        return np.pi**2 * grain**0.75 * self.plate_stiffness * np.repeat(k, [s.points for s in contour.strips])

    @cached_property
    def nearest_rigid(self) -> FloatArray:
        """Three rows that give the (u, v, phi) of the rigid motion that is nearest to the section's own."""
        return _fit(self._moves @ self.contour.rigid[:, :3], self._moves)

    @cached_property
    def _moves(self) -> FloatArray:
        return np.vstack([self.points.u, self.points.w]) * np.tile(self.points.ds, (2, 1)) ** 0.5

    def distortion(self, wave: Wave) -> float:
        """The part (root mean square) of a mode that is not a rigid motion of the section."""
        rest = wave.vector - self.contour.rigid[:, :3] @ (self.nearest_rigid @ wave.vector)
        return float(np.linalg.norm(self._moves @ rest) / np.linalg.norm(self._moves @ wave.vector))

    def geometric(self, N_z: FloatArray, N_s: FloatArray) -> FloatArray:
        """What stresses along and across the walls add to the stiffness, as they work on the squares of the slopes."""
        weight, size = self.points.ds * self.h, self.across.shape[-1]
        along, across = self.along.reshape(2, -1, size), self.across.reshape(-1, size)
        matrices = _product(along, np.tile(weight * N_z[:, None], (3, 1)) * along)
        matrices[0] += across.T @ (np.tile(weight * N_s[:, None], (3, 1)) * across)
        return matrices

    def slanting(self, N_sz: FloatArray) -> np.ndarray:
        """The same for a shear flow. It couples sines with cosines, so the matrix is imaginary."""
        weighted = np.array([1, 1, -1])[:, None, None] * self.points.ds * self.h * N_sz[:, None] * self.across
        matrices = np.tensordot(self.along, weighted, ((1, 2), (0, 1)))
        return 1j * (matrices - matrices.mT)

    def buckle(self, k: float, geometric: np.ndarray, count: int = 1) -> list[Wave]:
        """Up to `count` of the lowest positive factors on the stresses whose matrix at this k is `geometric`."""
        if self._is_long(k):
            root = _root(at_wave(self.strains, k))
        else:
            root = lapack.dpotrf(at_wave(self.stiffness, k))[0]
        reduce, solve, back = _COMPLEX if np.iscomplexobj(geometric) else _REAL
        matrix, size = reduce(-geometric, root)[0], len(root)
        roots, vectors, found, *_ = solve(matrix, range="I", il=max(1, size - count + 1), iu=size)
        vectors = back(root, vectors[:, :found])[0]
        # A Rayleigh quotient is stationary, so a flexibility that was left out lowers it by the energy it would store.
        thick = (abs(at_wave(self.thick, k) @ vectors) ** 2).sum(0) * self._thick_wave(k) ** 2
        noise = 1e-11 * abs(matrix.diagonal()).max()
        waves = [Wave(1 / roots[i] / (1 + thick[i]), k, vectors[:, i]) for i in range(found) if roots[i] > noise]
        return sorted(waves, key=lambda wave: wave.factor)

    def is_stable(self, k: float, geometric: np.ndarray, factor: float) -> bool:
        """Whether no factor of `buckle` can be below this one. It takes a tenth of the time."""
        factor *= 1 + self.rod.E / (10 * self.rod.G) * (self.contour.thickest * self._thick_wave(k)) ** 2
        cholesky = lapack.zpotrf if np.iscomplexobj(geometric) else lapack.dpotrf
        return not self._is_long(k) and cholesky(at_wave(self.stiffness, k) + factor * geometric, clean=False)[1] == 0

    def _is_long(self, k: float) -> bool:
        """Whether the wave is so near to a rigid motion that squaring its strains would lose it in round-off."""
        return min(k**2, abs(k**2 - self.rod.radius**-2)) * self.rod.size**2 < 4e-4

    def _thick_wave(self, k: float) -> float:
        """Ripples much shorter than the section is wide keep the values of thin plates."""
        return min(k, 2 * np.pi / self.rod.size)


_REAL = lapack.dsygst, lapack.dsyevr, lapack.dtrtrs
_COMPLEX = lapack.zhegst, lapack.zheevr, lapack.ztrtrs
strips_of = lru_cache(maxsize=8)(Strips)


def at_wave(powers: np.ndarray, k: float) -> np.ndarray:
    """The value at k of a polynomial whose coefficients are matrices."""
    return (k ** np.arange(len(powers)) @ powers.reshape(len(powers), -1)).reshape(powers.shape[1:])


def _product(left: FloatArray, right: FloatArray) -> FloatArray:
    """The polynomial leftᵀ right, where that is symmetric."""
    result = np.zeros((2 * len(left) - 1, left.shape[-1], left.shape[-1]))
    for i in range(len(left)):
        for j in range(i + 1):
            term = left[i].T @ right[j]
            result[i + j] += term if i == j else term + term.T
    return result


def _root(strains: FloatArray) -> FloatArray:
    """The Cholesky factor of strainsᵀ strains, without the loss of digits that forming the product brings."""
    return np.asarray(np.linalg.qr(strains, mode="r"))


def _fit(shapes: FloatArray, values: FloatArray) -> np.ndarray:
    return np.linalg.solve(shapes.T @ shapes, shapes.T @ values)
