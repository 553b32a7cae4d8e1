"""The Ritz basis of an arc, and its static solution.

The unknowns are the strains, not the displacements, which follow by integration. Each strain shape is
scaled to unit energy, so the stiffness matrix is the identity. A slender arch, far stiffer along its axis
than across it, then loses no digits, and neither does a member that is almost straight.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from stabilitybook._checks import FloatArray
from stabilitybook.curved_buckling.loads import Load, Rows
from stabilitybook.curved_buckling.mesh import Mesh, mesh_of
from stabilitybook.curved_buckling.rod import Fields, Resultants, Rod
from stabilitybook.curved_buckling.span import Span


class Basis(NamedTuple):
    """Shapes tabulated along a span.

    The columns of `allowed` are the combinations of the `shapes` that obey the supports. They have unit
    energy and store none together. In `sheared`, px, py and psi are the slopes of u, v and phi, shear included.
    """

    span: Span
    mesh: Mesh
    shapes: Fields
    sheared: Fields
    allowed: FloatArray

    @property
    def weights(self) -> FloatArray:
        return self.span.angle * self.mesh.weights

    def combined(self, amounts: FloatArray) -> Fields:
        """The sum of the allowed shapes, each times its amount."""
        return self.shapes.combined(self.allowed @ amounts)

    def under(self, rod: Rod, rows: Rows) -> Fields:
        """The shapes at the distances z that begin the rows."""
        to_places = self.mesh.interpolation(np.array([row[0] for row in rows]) / (rod.R * self.span.angle))
        return Fields(*(to_places @ field for field in self.shapes))


@lru_cache(maxsize=4)
def basis_of(rod: Rod, span: Span, degree: int) -> Basis:
    """The basis with strains of the given polynomial degree."""
    angle = span.angle
    decay = math.sqrt(rod.warping / rod.twisting) / angle  # the share of the span that warping reaches
    layer = 0.0
    if not rod.braced and decay < 0.06:
        layer = min(0.25, 2.0 ** math.floor(math.log2(max(degree * decay, 1e-8))))
    # The spare points integrate the sines and cosines that the curvature brings in.
    mesh = mesh_of(degree, degree + 6 + 4 * math.ceil(angle / 2), layer, span.cuts, (0, *span.joints, 1))
    shapes, sheared = _shapes(rod, angle, mesh, _unit_twists(rod, span, mesh))
    allowed = _allowed(_conditions(rod, span, mesh, shapes), 3 if rod.braced else 6, span)
    return Basis(span, mesh, shapes, sheared, allowed)


def _unit_twists(rod: Rod, span: Span, mesh: Mesh) -> FloatArray:
    """Shapes of unit energy: psi, its slope, and the rate of twist. A clamped end cannot warp, so psi is zero there."""
    if rod.braced:
        return np.zeros((3, len(mesh.points), 0))
    angle, kept = span.angle, slice(int(span.ends[0] == "fixed"), -1 if span.ends[1] == "fixed" else None)
    shapes = np.array([mesh.twist, mesh.twist_slope / angle, mesh.twist])[..., kept]
    weights, stiffness = angle * mesh.weights, 0.0
    if rod.shear is not None:  # the walls also twist by shear, which jumps under a torque and does not warp them
        shapes = np.concatenate([shapes, np.multiply.outer([0, 0, 1], mesh.twist_slope[:, 1:])], axis=-1)
        slip = shapes[2] - shapes[0]
        stiffness = rod.R / rod.shear[2][2] * (slip.T * weights) @ slip
    _, dpsi, rate = shapes
    stiffness += rod.twisting * (rate.T * weights) @ rate + rod.warping * (dpsi.T * weights) @ dpsi
    try:
        return shapes @ np.linalg.inv(np.linalg.cholesky(stiffness)).T
    except np.linalg.LinAlgError:
        raise ValueError(
            "the length or angle_deg, G or the thickness is too small: torsion is lost in the round-off of warping"
        ) from None


def _shapes(rod: Rod, angle: float, mesh: Mesh, twists: FloatArray) -> tuple[Fields, Fields]:
    """The strain shapes, integrated from θ = 0, followed by the rigid motions; and the same, `sheared`."""
    R, theta, planes = rod.R, angle * mesh.points, 1 if rod.braced else 2
    bent = mesh.strain.shape[1] * rod.unit_strains.shape[1]
    twisted = bent + twists.shape[-1]
    strained = twisted + (0 if rod.shear is None else planes * mesh.strain.shape[1])
    f = Fields(*np.zeros((len(Fields._fields), len(theta), strained + 3 * planes)))
    for field, row in zip((f.e, f.kx, f.ky), rod.unit_strains / math.sqrt(angle), strict=True):
        field[:, :bent] = np.hstack([amount * mesh.strain for amount in row])
    slope_v, slope_u, rate = slopes = np.zeros((3, *f.e.shape))
    f.psi[:, bent:twisted], f.dpsi[:, bent:twisted], rate[:, bent:twisted] = twists
    if rod.shear is not None:
        unit_shears = np.linalg.cholesky(np.array(rod.shear)[:planes, :planes]) / math.sqrt(R * angle)
        slopes[:planes, :, twisted:strained] = np.kron(unit_shears[:, None], mesh.strain)

    # Both (w, v) and (phi, py) are vectors seen from turning axes: z' = -i z + source, as complex numbers.
    integral = angle * mesh.integral
    turn = np.exp(-1j * theta)
    kernel = np.outer(turn, turn.conj())
    cosine, sine = integral * kernel.real, -integral * kernel.imag
    span = R * angle  # a rigid translation by the span is as large as a rotation by one radian

    f.px[:] = integral @ f.kx
    f.px[:, strained] = 1
    slope_v += f.px
    f.w[:], f.v[:] = cosine @ f.e + R * sine @ slope_v, R * cosine @ slope_v - sine @ f.e
    for column, start in ((strained + 1, span * turn), (strained + 2, 1j * span * turn)):
        f.w[:, column], f.v[:, column] = start.real, start.imag
    if not rod.braced:
        f.phi[:], f.py[:] = R * cosine @ rate + sine @ f.ky, cosine @ f.ky - R * sine @ rate
        for column, start in ((-3, turn), (-2, 1j * turn)):
            f.phi[:, column], f.py[:, column] = start.real, start.imag
        slope_u += f.py
        f.u[:] = R * integral @ slope_u
        f.u[:, -1] = span
    return f, f._replace(px=slope_v, py=slope_u, psi=rate)


def _conditions(rod: Rod, span: Span, mesh: Mesh, f: Fields) -> FloatArray:
    """One dimensionless row for each displacement or rotation that the supports prevent."""
    length = rod.R * span.angle
    X, Y, omega = rod.levers(rod.held_point)
    in_plane, out_of_plane = [], []
    for i, end in zip((0, -1), span.ends, strict=True):
        if end != "free":
            in_plane += [f.v[i] / length]
            out_of_plane += [f.u[i] / length, f.phi[i]]
        if end == "fixed":
            in_plane += [f.px[i]]
            out_of_plane += [f.py[i]]
    for hold in span.holds:
        i = int(np.abs(mesh.points - hold).argmin())
        in_plane += [(f.w[i] - Y * f.px[i] - X * f.py[i] - omega * f.psi[i]) / length]
    return np.array(in_plane if rod.braced else in_plane + out_of_plane)


def _allowed(conditions: FloatArray, rigid: int, span: Span) -> FloatArray:
    """Spend some conditions on fixing the `rigid` motions. The redundant ones restrict the strains."""
    left, sizes, right = np.linalg.svd(conditions[:, -rigid:])
    if sizes[-1] < 1e-7 * sizes[0]:
        other = "use supports='ring' for a closed ring" if span.angle > 4 else "use hinged ends with braced=True"
        raise ValueError(
            f"supports={span.name!r} with angle_deg={math.degrees(span.angle):g} is a mechanism: the member can "
            f"move without straining. Change the angle, clamp the ends, or {other}"
        )
    on_strains = left.T @ conditions[:, :-rigid]
    redundant = on_strains[rigid:]
    free = np.linalg.qr(redundant.T, mode="complete")[0][:, len(redundant) :]
    return np.vstack([free, -(right.T / sizes) @ on_strains[:rigid] @ free])


def static_state(rod: Rod, basis: Basis, load: Load) -> tuple[FloatArray, Resultants]:
    """The linear solution under the load: the amount of each allowed shape, and the resultants on the mesh."""
    f, mesh, weights, R = basis.shapes, basis.mesh, basis.weights, rod.R
    X, Y, _ = rod.levers(load._point)
    fx, fy = (R - Y) * np.array(load.q)
    torque = fy * X - fx * Y + R * load.m
    clamped = basis.span.is_arch and basis.span.ends == ("fixed", "fixed")
    N, Mx, My = (0, 0, 0) if clamped else rod.end_resultants(load)  # clamps take them whole
    work = fx * weights @ f.u + fy * weights @ f.v + torque * weights @ f.phi
    work += N * (f.w[-1] - f.w[0]) - Mx * (f.px[-1] - f.px[0]) - My * (f.py[-1] - f.py[0])
    work += load.tip[0] * (f.u[-1] - Y * f.phi[-1]) + load.tip[1] * (f.v[-1] + X * f.phi[-1])
    if load.M2 is not None:
        work -= (load.M2 - load.M) * f.px[-1]
    # Each point load is a force through the shear centre and a torque about it.
    points = [(z, Px, Py, Py * X - Px * Y) for z, Px, Py in load.point_loads] + [(z, 0, 0, T) for z, T in load.torques]
    if points:
        under, (_, Px, Py, torques) = basis.under(rod, tuple(points)), np.transpose(points)
        work += Px @ under.u + Py @ under.v + torques @ under.phi
    amounts = work @ basis.allowed

    stresses, venant = stresses_of(rod, basis, amounts)
    T = np.zeros_like(venant)
    if not rod.braced:
        # Equilibrium, T' = -My - torque, gives T up to a constant. That comes from a weighted mean of
        # T = G J_T psi + Mw'/R, which spares us differentiating a bimoment that is steep at the ends.
        T = -basis.span.angle * mesh.integral @ (stresses[2] + torque)
        for z, _, _, jump in points:
            T -= jump * mesh.beyond(z / (R * basis.span.angle))
        bump, slope = mesh.points * (1 - mesh.points), (1 - 2 * mesh.points) / basis.span.angle
        T += weights @ (bump * (venant - T) - slope * stresses[3] / R) / (weights @ bump)
    return amounts, with_shears(rod, basis, stresses, T)


def stresses_of(rod: Rod, basis: Basis, amounts: FloatArray) -> tuple[FloatArray, FloatArray]:
    """The resultants of the normal stress, and St Venant's torque, for the amounts of the allowed shapes."""
    f, shapes = basis.sheared, basis.allowed @ amounts
    strains = [field @ shapes for field in (f.e, f.kx, f.ky, f.dpsi)]
    return rod.law @ strains, rod.twisting / rod.R * f.psi @ shapes


def with_shears(rod: Rod, basis: Basis, stresses: FloatArray, T: FloatArray) -> Resultants:
    """All the resultants. The shear forces follow from equilibrium."""
    mesh = basis.mesh
    dMx, dMy = (stresses[1:3] * mesh.weights) @ mesh.strain @ mesh.strain_slope.T / basis.span.angle
    return Resultants._make([*stresses, T, (dMy - T) / rod.R, dMx / rod.R])
