"""Sine waves under a prestress that is the same all along the member: a 4 × 4 problem for each wave.

u, v and phi vary as sin nθ, and w as cos nθ. The fields here hold the amplitudes.
"""

import numpy as np

from stabilitybook._checks import FloatArray
from stabilitybook.curved_buckling.loads import Load
from stabilitybook.curved_buckling.rod import Fields, Resultants, Rod

_COSINE_FIELDS = ("w", "px", "py", "psi")


def wave_shapes(rod: Rod, waves: FloatArray) -> Fields:
    """For each wave number, shapes of unit energy. The axes are (wave, one point, shape)."""
    R, n = rod.R, waves[:, None, None]
    bent = rod.unit_strains.shape[1]
    e, kx, ky, psi = np.zeros((4, len(waves), 1, bent if rod.braced else 4))
    e[..., :bent], kx[..., :bent], ky[..., :bent] = rod.unit_strains
    psi[..., 3:] = (rod.twisting + n**2 * rod.warping) ** -0.5
    px = -kx / n
    v = (e + n * R * px) / (n**2 - 1)
    phi = (n * R * psi - ky) / (n**2 - 1)
    py = (R * psi - n * ky) / (n**2 - 1)
    w = -(R * px + n * e) / (n**2 - 1)  # R px - n v, without the cancellation that a large radius brings
    return Fields(R * py / n, v, w, phi, px, py, psi, e, kx, ky, -n * psi)


def along_member(amplitudes: Fields, sine: np.ndarray, cosine: np.ndarray) -> Fields:
    """The values of one wave where sin nθ and cos nθ have the given values."""
    named = amplitudes._asdict().items()
    return Fields(*(size * (cosine if name in _COSINE_FIELDS else sine) for name, size in named))


def ring_state(rod: Rod, load: Load) -> tuple[Fields, Resultants]:
    """A ring under a radial load shrinks and rolls, but no section turns: e = -v, ky = phi and kx = 0."""
    X, Y, _ = rod.levers(load._point)
    N = -load.q[1] * (rod.R - Y)
    if rod.braced:
        e, ky = N / rod.law[0, 0], 0.0
    else:
        e, ky = np.linalg.solve(rod.law[:3:2, :3:2], [N, N * X])
    values = dict.fromkeys(Fields._fields, 0.0) | {"v": -e, "e": e, "phi": ky, "ky": ky}
    return Fields(*np.array([*values.values()])[:, None]), _uniform(rod, np.array([e, 0, ky]))


def arc_resultants(rod: Rod, load: Load) -> Resultants:
    """The prestress of a fork-ended arc whose end loads balance its line load everywhere."""
    X, Y, _ = rod.levers(load._point)
    hoop = -load.q[1] * (rod.R - Y)
    off_centre = not rod.braced and hoop and abs(X + rod.constants.x_A) > 1e-6 * rod.size
    if load.q[0] or off_centre or abs(load.N - hoop) > 1e-9 * abs(hoop):
        raise ValueError(
            "load must stress the member uniformly: q = (0, qy) acting at the x of the neutral point, "
            f"N = -qy (radius - y) = {hoop:g}, and any M"
        )
    N, Mx, My = rod.end_resultants(load)
    return _uniform(rod, rod.unit_strains @ (rod.unit_strains.T @ [N, -Mx, -My]))


def _uniform(rod: Rod, strains: FloatArray) -> Resultants:
    return Resultants(*np.append(rod.law[:, :3] @ strains, [0, 0, 0])[:, None])
