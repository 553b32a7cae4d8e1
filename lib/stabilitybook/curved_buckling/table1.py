"""The paper's table 1: the four equations of equilibrium about any pole, and their sine series solution."""

import numpy as np

from stabilitybook._checks import FloatArray, check_kind, integer, number
from stabilitybook.curved_buckling.loads import Load
from stabilitybook.curved_buckling.member import CurvedMember
from stabilitybook.curved_buckling.walls import Point, checked_point


def static_operator(member: CurvedMember, pole: Point | None = None) -> FloatArray:
    """The paper's table 1 about any pole, as an array L.

    `L[i, j, p]` multiplies the p-th derivative with respect to θ of unknown j in equation i. The unknowns
    are w, v, u and R φ of the pole, R being its radius. With loads g and torque m_z per unit length of the
    pole's axis, the right-hand sides are -R⁴ g_z, R⁴ g_y, R⁴ g_x and R³ m_z. L is symmetric in i and j.

    Parameters
    ----------
    member : CurvedMember
        The member, of which only the section and the moduli count.
    pole : (float, float), optional
        The pole's x and y; by default the shear centre.

    Returns
    -------
    ndarray
        L, of shape (4, 4, 5).
    """
    check_kind("member", member, CurvedMember)
    c = member.section.constants(pole)
    R, x, y, F = c.R_A, c.x_A, c.y_A, c.F
    k, torsion = R / c.R_0, member.G * c.J_T / member.E
    Cx, Cy, Cw = c.C_x / R, c.C_y / R, c.C_w / R**2
    lateral, product, coupling = (
        k * (c.J_y + F * x**2),
        k * (c.J_xy + F * x * y),
        k * (c.J_xy + F * c.R_0 * x),
    )
    entries = {  # (row, column): {power of D: coefficient / E}
        (0, 0): {2: k * (c.J_x + F * c.R_0**2)},
        (0, 1): {3: k * (c.J_x + F * c.R_0 * y), 1: -F * R**2},
        (0, 2): {3: coupling - Cx},
        (0, 3): {3: Cx, 1: coupling},
        (1, 1): {4: k * (c.J_x + F * y**2), 2: -2 * k * F * R * y, 0: k * F * R**2},
        (1, 2): {4: product - Cx, 2: -k * F * R * x},
        (1, 3): {4: Cx, 2: product, 0: -k * F * R * x},
        (2, 2): {4: lateral - 2 * Cy + Cw, 2: -torsion},
        (2, 3): {4: Cy - Cw, 2: lateral + torsion - Cy},
        (3, 3): {4: Cw, 2: 2 * Cy - torsion, 0: lateral},
    }
    L = np.zeros((4, 4, 5))
    for (i, j), polynomial in entries.items():
        for power, coefficient in polynomial.items():
            L[i, j, power] = L[j, i, power] = member.E * coefficient
    return L


def series_stress(
    member: CurvedMember, load: Load, fibre: Point, *, pole: Point | None = None, terms: int = 200
) -> float:
    """The midspan stress in the `fibre` (x, y) of a fork-ended member under a line load.

    It solves table 1 about the `pole` with the first `terms` odd sine waves, and shares only the section
    constants with `CurvedMember.statics`. The result does not depend on the pole.

    Parameters
    ----------
    member : CurvedMember
        A member on forks, without bracing.
    load : Load
        A line load `q` alone.
    fibre : (float, float)
        A point in a wall.
    pole : (float, float), optional
        The pole's x and y; by default the shear centre.
    terms : int, default 200
        The number of sine waves.

    Returns
    -------
    float
        The stress, tension positive.
    """
    L = static_operator(member, pole)
    load = member._placed(load)
    if member.supports != "fork" or member.braced or load.N or load.M:
        raise ValueError("member must have fork supports and no bracing, and load must be a line load q alone")
    section = member.section
    x, y = checked_point("fibre", fibre)
    number("the y of fibre", y, below=member.radius)
    section._check_inside(np.array([x]), np.array([y]))
    x_A, y_A = section._pole(pole)
    R = member.radius - y_A
    m = 2.0 * np.arange(integer("terms", terms, 1, 10_000)) + 1
    n = m * 180 / member.angle_deg

    # In complex form sin nθ is the real part of -i exp(inθ), and D multiplies by i n.
    matrices = np.einsum("ijp,np->nij", L, (1j * n[:, None]) ** np.arange(5))
    if np.linalg.cond(matrices[0]) > 1e12:
        raise ValueError("member is too slender, or too nearly a mechanism, for table 1; use member.statics")
    gx, gy = np.array(load.q) * (member.radius - load._point[1]) / R
    mz = gy * (load._point[0] - x_A) - gx * (load._point[1] - y_A)
    right = np.outer(-4j / (np.pi * m), [0, R**4 * gy, R**4 * gx, R**3 * mz])
    w, v, u, R_phi = np.linalg.solve(matrices, right[..., None])[..., 0].T
    D, phi = 1j * n, R_phi / R
    px, py = (D * v + w) / R, D * u / R
    psi = (D * phi - py) / R
    stretch = D * w - v - (y - y_A) * D * px - (x - x_A) * (D * py + phi) - section.warping(x, y, pole) * D * psi
    return float(member.E * (stretch @ np.exp(0.5j * np.pi * m)).real / (member.radius - y))
