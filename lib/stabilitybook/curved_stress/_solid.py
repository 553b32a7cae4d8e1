"""The curved bar as an elastic solid, whose section is free to warp and to change its shape.

As in Golovin's solution, the load is split into a couple, which strains all sections alike (n = 0), and a force
through the centre, whose strains go with the cosine of the angle (n = 1). Each is then a problem on the section
alone. Ritz's method solves it, with the strains of plane sections plus movements that are splines.
"""

from typing import Any

import numpy as np

from stabilitybook._checks import FloatArray
from stabilitybook.curved_stress._meshes import Mesh

POISSON = 0.3


def _law(lateral: bool) -> FloatArray:
    """Stresses from strains, for E = 1: tangential, radial, lateral, then the shears rφ, zφ and rz."""
    compliance = np.diag([1, 1, 1, *[2 + 2 * POISSON] * 3])
    coupled = 3 if lateral else 2
    compliance[:coupled, :coupled] -= POISSON * (1 - np.eye(coupled))
    return np.linalg.inv(compliance).astype(float)


def _splines(knots: FloatArray, x: FloatArray) -> tuple[Any, FloatArray, FloatArray]:
    """Which B-splines are not zero at each `x`, with their values and slopes, by de Boor's recursion."""
    degree = np.count_nonzero(knots == knots[0]) - 1
    span = np.clip(np.searchsorted(knots, x, "right") - 1, degree, len(knots) - degree - 2)[:, None]
    values, slopes = np.ones((len(x), 1)), np.zeros((len(x), 1))
    for k in range(1, degree + 1):
        left, right = knots[span + np.arange(1 - k, 1)], knots[span + np.arange(1, k + 1)]
        share = values / (right - left)
        values, slopes = np.zeros((2, len(x), k + 1))
        values[:, 1:], slopes[:, 1:] = share * (x[:, None] - left), k * share
        values[:, :-1] += share * (right - x[:, None])
        slopes[:, :-1] -= k * share
    return span + np.arange(-degree, 1), values, slopes


def _shapes(mesh: Mesh, y: FloatArray, z: FloatArray) -> tuple[Any, FloatArray, FloatArray, FloatArray]:
    """The products of two splines at some points: their numbers, values, and slopes along r and z."""
    (a, b), turn = mesh.coordinates(y, z)
    (i, f, df), (j, g, dg) = _splines(mesh.knots[0], a), _splines(mesh.knots[1], b)
    value, by_a, by_b = ((p[:, :, None] * q[:, None]).reshape(len(y), -1) for p, q in ((f, g), (df, g), (f, dg)))
    dr, dz = (by_a * np.reshape(da, (-1, 1)) + by_b * np.reshape(db, (-1, 1)) for da, db in turn)
    return mesh.numbers[i[:, :, None], j[:, None]].reshape(len(y), -1), value, dr, dz


def _operator(n: int, r: Any, lever: Any, value: Any, dr: Any, dz: Any) -> list[dict[int, FloatArray]]:
    """What each kind of unknown adds to the strains, which are numbered as in `_law`."""
    over = value / r
    return [
        {0: over, 1: dr, 3: -n * over, 5: dz},  # radial movement
        {2: dz, 4: -n * over, 5: dr},  # lateral movement
        {0: n * over, 3: n * (dr - over), 4: n * dz},  # warping
        {0: 1 / r},  # the plane section stretches, against N
        {0: lever / r},  # turns, against M
        {3: n / r},  # and slides, against Q
    ]


def unit_stresses(mesh: Mesh, y: FloatArray, z: FloatArray, lateral: bool) -> FloatArray:
    """The six stresses at the points (y, z), under a unit couple and under a unit force through the centre.

    Unless `lateral`, Poisson's ratio acts only in the plane of the bend, as in the theories of Golovin and Bleich.
    """
    from scipy.sparse import coo_matrix, diags, identity
    from scipy.sparse.linalg import splu

    law, count = _law(lateral), mesh.numbers.max() + 1
    size, at = 3 * count + 3, mesh.points
    numbers, *shapes = _shapes(mesh, at.y.ravel(), at.z.ravel())
    cells, width = len(at.y), numbers.shape[1]
    first = numbers.reshape(cells, -1, width)[:, 0]
    dofs = np.hstack([first, first + count, first + 2 * count, np.tile(3 * count + np.arange(3), (cells, 1))])
    rows, columns = np.repeat(dofs, dofs.shape[1], axis=1).ravel(), np.tile(dofs, dofs.shape[1]).ravel()
    there, *shapes_there = _shapes(mesh, y, z)
    r, lever = mesh.r1 + at.y.reshape(-1, 1), mesh.yg - at.y.reshape(-1, 1)
    found = []
    for n in (0, 1):
        B = np.zeros((len(r), 6, dofs.shape[1]))
        for part, block in enumerate(_operator(n, r, lever, *shapes)):
            for row, entry in block.items():
                B[:, row, slice(part * width, (part + 1) * width) if part < 3 else [part - 6]] = entry
        B = np.linalg.cholesky(law).T @ B * np.sqrt(at.area.reshape(-1, 1) * r)[..., None]
        B = B.reshape(cells, -1, dofs.shape[1])
        K = coo_matrix(((B.transpose(0, 2, 1) @ B).ravel(), (rows, columns)), (size, size)).tocsc()
        # The plane section has the rigid movements, and no point of the plane of symmetry leaves it.
        inner, outer = mesh.anchors
        held = np.concatenate([[inner, 2 * count + inner, 2 * count + outer], count + mesh.on_axis])
        free = np.setdiff1d(np.flatnonzero(K.diagonal()), held)
        scale = diags(K.diagonal()[free] ** -0.5)
        load, moved = np.zeros((2, size))
        load[-3:] = (1, mesh.r1 + mesh.yg, 1) if n else (0, 1, 0)
        # High powers across a narrow layer are all but dependent.
        system = (scale @ K[free][:, free] @ scale + 1e-14 * identity(len(free))).tocsc()
        factors = splu(system, "MMD_AT_PLUS_A", 0, options={"SymmetricMode": True})
        moved[free] = scale @ factors.solve(scale @ load[free])
        strains = np.zeros((6, len(y)))
        for part, block in enumerate(_operator(n, mesh.r1 + y[:, None], mesh.yg - y[:, None], *shapes_there)):
            for row, entry in block.items():
                strains[row] += (entry * moved[there + part * count if part < 3 else part - 6]).sum(axis=1)
        found.append(law @ strains)
    return np.array(found)
