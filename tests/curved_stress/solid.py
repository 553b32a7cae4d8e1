"""A curved bar as a three-dimensional solid: nine-node elements over half of its section, with E = 1.

A couple strains every section alike. A force through the centre strains it as the cosine of the angle.
"""

from itertools import pairwise

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.linalg import spsolve

POINTS, WEIGHTS = np.polynomial.legendre.leggauss(3)
_N = np.stack([POINTS * (POINTS - 1) / 2, 1 - POINTS**2, POINTS * (POINTS + 1) / 2], 1)
_D = np.stack([POINTS - 0.5, -2 * POINTS, POINTS + 0.5], 1)
# From the Gauss points of an element to its nodes.
_TO_NODES = np.linalg.inv(np.kron(_N, _N))


class Solid:
    """`r` and `z` are grids of nodes, and `filled` says which of their cells hold material."""

    def __init__(self, r, z, filled=True, *, nu=0.3):
        grid = np.arange(r.size).reshape(r.shape)
        cells = np.lib.stride_tricks.sliding_window_view(grid, (3, 3))[::2, ::2]
        cells = cells[np.broadcast_to(filled, cells.shape[:2])].reshape(-1, 9)
        self.r, self.z = r, z = r.ravel()[cells], z.ravel()[cells]
        local = np.stack([np.kron(_D, _N), np.kron(_N, _D)], 1)
        jacobian = np.einsum("gan,enb->egab", local, np.stack([r, z], -1))
        dr, dz = np.moveaxis(np.linalg.solve(jacobian, local[None]), 2, 0)
        radius, area = r @ np.kron(_N, _N).T, 2 * abs(np.linalg.det(jacobian)) * np.kron(WEIGHTS, WEIGHTS)
        self.centroid = (area * radius).sum() / area.sum()
        over, zero = np.kron(_N, _N) / radius[..., None], 0 * dr
        law = (np.diag([2.0, 2, 2, 1, 1, 1]) + 2 * nu / (1 - 2 * nu) * np.pad(np.ones((3, 3)), (0, 3))) / (2 + 2 * nu)
        size, found = 3 * grid.size + 1, []
        dofs = np.hstack([cells, cells + grid.size, cells + 2 * grid.size, np.full((len(cells), 1), size - 1)])
        for n in (0, 1):
            # Tangential, radial, lateral, then the shears. The last unknown opens a cut through the ring.
            rows = [[over, zero, n * over], [dr, zero, zero], [zero, dz, zero], [-n * over, zero, dr - over]]
            rows += [[zero, -n * over, dz], [dz, dr, zero]]
            cut = [1 / radius if n else 1 + 0 * radius, 0 * radius, 0 * radius, n / radius, 0 * radius, 0 * radius]
            B = np.stack([np.concatenate([*row, c[..., None]], -1) for row, c in zip(rows, cut, strict=True)], 2)
            stress = law @ B
            weighted = (B * (area * radius)[..., None, None]).reshape(len(cells), -1, 28)
            k = weighted.transpose(0, 2, 1) @ stress.reshape(weighted.shape)
            K = coo_matrix((k.ravel(), (np.repeat(dofs, 28, 1).ravel(), np.tile(dofs, 28).ravel()))).tocsc()
            held = [cells[abs(z) < 1e-9] + grid.size, 2 * grid.size + (cells[0, :1] if n else cells.ravel())]
            free = np.setdiff1d(dofs, np.concatenate(held))
            load, moved = np.zeros(size), np.zeros(size)
            load[-1] = 2 if n else -1
            moved[free] = spsolve(K[free][:, free], load[free], permc_spec="MMD_AT_PLUS_A")
            found.append(np.einsum("egsd,ed,ng->sen", stress, moved[dofs], _TO_NODES))
        self._couple, self._force = found
        self._area = area

    def stresses(self, M=0.0, N=0.0, Q=0.0):
        """The six stresses at the nodes of each element."""
        shares = np.array([N, N, N, Q, Q, N])[:, None, None]
        return (M - N * self.centroid) * self._couple + shares * self._force

    def band(self, stresses, low, high):
        """The mean of each stress over the elements between two radii."""
        inside = (self.r[:, 4] > low) & (self.r[:, 4] < high)
        weights = self._area[inside] @ np.kron(_N, _N)
        return (stresses[:, inside] * weights).sum(axis=(1, 2)) / weights.sum()


def _nodes(ends, counts):
    """Elements crowded towards each of `ends`, with a node in the middle of each."""
    steps = [
        a + (b - a) * np.sin(np.linspace(0, np.pi / 2, n + 1)[1:]) ** 2
        for (a, b), n in zip(pairwise(ends), counts, strict=True)
    ]
    corners = np.concatenate([ends[:1], *steps])
    return np.interp(np.arange(2 * len(corners) - 1) / 2, np.arange(len(corners)), corners)


def stack(inner_radius, layers, box=False, nu=0.3, fine=1):
    """Layers about the plane of the bend, or a box with its walls at the edges of its flanges."""
    half, depth = np.array(layers, float).T * [[0.5], [1]]
    start = np.where(half == half.min(), np.sort(half)[1] - half, 0) if box else 0 * half
    radii, edges = inner_radius + np.r_[0, depth.cumsum()], np.unique(np.r_[0, start, start + half].round(9))
    r = _nodes(radii, fine * (2 + (10 * depth / depth.sum()).astype(int)))
    z = _nodes(edges, fine * (2 + (6 * np.diff(edges) / edges[-1]).astype(int)))
    layer = np.searchsorted(radii, r[1::2])[:, None] - 1
    filled = (z[1::2] > start[layer]) & (z[1::2] < (start + half)[layer])
    return Solid(*np.meshgrid(r, z, indexing="ij"), filled, nu=nu)


def trapezoid(inner_radius, depth, inner_width, outer_width):
    along, across = np.meshgrid(_nodes([0, 1], [12]), _nodes([0, 0.5], [4]), indexing="ij")
    return Solid(inner_radius + depth * along, across * (inner_width + (outer_width - inner_width) * along))


def circle(inner_radius, diameter, bore=0.0):
    """A solid bar gets a pinhole."""
    out, turn = np.meshgrid(np.linspace(max(bore, diameter / 1e3), diameter, 9) / 2, np.linspace(0, np.pi, 161))
    return Solid(inner_radius + diameter / 2 - out * np.cos(turn), out * np.sin(turn))


def rectangle(inner_radius, width):
    """One unit deep, with elements crowded towards the inner edge and the side."""
    r = np.geomspace(inner_radius, inner_radius + 1, 11 + int(8 * np.log1p(1 / inner_radius)))
    z = width / 2 * (1 - np.r_[np.geomspace(1, min(0.1, min(inner_radius, 1) / width / 5), 16), 0])
    r, z = (np.interp(np.arange(2 * len(c) - 1) / 2, np.arange(len(c)), c) for c in (r, z))
    return Solid(*np.meshgrid(r, z, indexing="ij"))
