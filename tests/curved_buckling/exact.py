"""A second buckling solver, which knows none of the terms of V.

It places every fibre in space with exact rotations, measures its length, and writes down the exact potential of
each load. Stiffness and geometric matrices are then numerical second derivatives. Only the section's shear centre,
warping function and J_T come from the library. The radius should be about 1.
"""

import numpy as np
from numpy.polynomial import chebyshev, legendre
from scipy.linalg import eigh, null_space

STEP = 3e-5


def _grid(member, degree=9, count=20):
    """Angles, weights, the differentiation matrix, and the shapes of each field."""
    if member.supports == "ring":
        theta, k = np.arange(12) * np.pi / 6, np.fft.fftfreq(12, 1 / 12)
        D = np.fft.ifft(1j * k[:, None] * np.fft.fft(np.eye(12), axis=0), axis=0).real
        return theta, np.full(12, np.pi / 6), D, np.array([1 + 0 * theta, np.sin(2 * theta), np.cos(2 * theta)]).T
    half, x = np.radians(member.angle_deg) / 2, -np.cos(np.linspace(0, np.pi, count + 1))
    series = np.linalg.inv(chebyshev.chebvander(x, count))
    D = chebyshev.chebvander(x, count - 1) @ chebyshev.chebder(series) / half
    weights = half * chebyshev.chebval(1, chebyshev.chebint(series, lbnd=-1))
    return half * (x + 1), weights, D, legendre.legvander(x, degree)


def _dot(a, b):
    return (a * b).sum(-1)


def exact_factor(member, load):
    """The lowest factor of a hinged, clamped or cantilevered arc, or the two-wave one of a ring, for E = 1."""
    at = load.at or (0, 0)
    section, ring = member.section, member.supports == "ring"
    theta, weights, D, shapes = _grid(member)
    (xs, ys), J_T = section.shear_centre, section.constants().J_T
    R, size = member.radius - ys, 4 * shapes.shape[1]
    ex, ey, ez = np.eye(3)

    share, weight = legendre.leggauss(3)
    x1, y1, x2, y2, t = np.array(member.walls).T[..., None]
    x, y = (((a + b + (b - a) * share) / 2).ravel() for a, b in ((x1, x2), (y1, y2)))
    area, rho = (np.hypot(x2 - x1, y2 - y1) * t * weight / 2).ravel(), member.radius - y

    def along(vector):
        """d/dθ of a vector given in the turning axes, with the stations on its last axis but one."""
        return D @ vector + np.cross(-ex, vector)

    def deformed(amounts):
        """A function that gives a fibre's position from the centre of curvature, and the rate of twist."""
        u, v, w, phi = np.moveaxis(amounts.reshape(-1, 4, size // 4) @ shapes.T, 1, 0)
        axis = np.stack([u, v - R, w], -1)
        z = along(axis)
        z /= np.linalg.norm(z, axis=-1, keepdims=True)
        a, b = (e - (_dot(e, z) / (1 + z[..., 2]))[..., None] * (ez + z) for e in (ex, ey))
        cos, sin = np.cos(phi)[..., None], np.sin(phi)[..., None]
        a, b = cos * a + sin * b, cos * b - sin * a
        psi = _dot(along(a), b) / R
        return lambda x, y: axis + (x - xs) * a + (y - ys) * b - section.warping(x, y) * psi[..., None] * z, psi

    def measures(amounts):
        """Strains of all fibres, the rate of twist, and the potential of the loads."""
        place, psi = deformed(amounts)
        fibres = np.array([place(*point) for point in zip(x, y, strict=True)])
        strain = np.linalg.norm(along(fibres), axis=-1) / rho[:, None, None] - 1
        loaded, R_p = place(*at), member.radius - at[1]
        radial = {
            "dead": -R_p * loaded[..., 1],
            "centre": R_p * np.linalg.norm(loaded - (at[0] - xs) * ex, axis=-1),
            "pressure": -np.cross(loaded, along(loaded))[..., 0] / 2,  # the area swept in the plane
        }[load.behaviour]
        potential = (load.q[1] * radial - load.q[0] * R_p * loaded[..., 0]) @ weights - loaded[:, -1, :2] @ load.tip
        if load.behaviour == "pressure" and not ring:  # an end that slides along the arc sweeps no area
            potential -= load.q[1] * R_p * (loaded[:, -1, 2] - loaded[:, 0, 2]) / 2
        if member.supports == "cantilever":
            levers = np.array([1 + 0 * x, x - section.neutral_point[0], y - section.neutral_point[1]])
            forces = np.linalg.solve((levers * area / rho) @ levers.T, [load.N, 0, load.M]) @ levers * area / rho
            potential -= forces @ fibres[:, :, -1, 2]
        return np.moveaxis(strain, 0, 1), psi, potential

    def held(amounts):
        """What the supports keep at zero. A hinge is a pin at the section's origin that cannot twist."""
        fields = amounts.reshape(-1, 4, size // 4)
        rows = [fields[:, [0, 3]].reshape(len(amounts), -1) * member.braced]
        place, _ = deformed(amounts)
        if member.supports == "hinged":
            rows += [place(0, 0)[:, [0, -1]], fields[:, 3] @ shapes[[0, -1]].T]
        elif not ring:
            rows += [place(*p)[:, [0, -1] if member.supports == "clamped" else 0] for p in zip(x, y, strict=True)]
        return np.hstack([row.reshape(len(amounts), -1) for row in rows])

    unit = 1e-6 * np.eye(size)
    holds = (held(unit) - held(-unit)) / 2e-6
    strain, psi, potential = ((p - m) / 2e-6 for p, m in zip(measures(unit), measures(-unit), strict=True))
    volume, torsion = np.outer(area * rho, weights), member.G * J_T * R * weights
    K = np.einsum("ifp,jfp->ij", strain * volume, strain) + (psi * torsion) @ psi.T
    free = null_space(holds.T, 1e-7)
    energies, vectors = eigh(free.T @ K @ free)
    scaled = vectors / np.sqrt(np.where(energies > 1e-11 * energies[-1], energies, np.inf))  # a ring's rigid motions go
    state = -free @ scaled @ (potential @ free @ scaled)
    stress, torque = np.tensordot(state, strain, 1) * volume, state @ psi * torsion
    reactions = np.linalg.lstsq(holds, -potential - K @ state, rcond=1e-7)[0]

    def work(amounts):
        strain, psi, potential = measures(amounts)
        return np.tensordot(strain, stress) + psi @ torque + potential + held(amounts) @ reactions

    i, j = np.triu_indices(free.shape[1])
    both, rest = STEP * (free[:, i] + free[:, j]).T, work(np.zeros((1, size)))
    bends = np.zeros(scaled.shape)
    bends[i, j] = bends[j, i] = (work(both) + work(-both) - 2 * rest) / STEP**2
    own = np.diag(bends) / 4
    geometric = (bends - own - own[:, None]) / 2
    return -1 / eigh(scaled.T @ geometric @ scaled, eigvals_only=True)[0]
