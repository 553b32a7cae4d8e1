"""A built-up column as a textbook space frame, with several elements in each member, and none of our solver."""

import math

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.linalg import LinearOperator, eigsh, splu

from stabilitybook.built_up import BuiltUpColumn

KINDS = [
    (s, n) for s in ("square", "triangle", "two-chord") for n in (1, 2, 3, 4, 5, "N") if (s, n) != ("triangle", "N")
]
PLANS = {
    "square": [(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)],
    "triangle": [(-0.5, -(12**-0.5)), (0.5, -(12**-0.5)), (0, 3**-0.5)],
    "two-chord": [(-0.5, 0), (0.5, 0)],
}


def random_column(rng, shape, lacing, panels=(2, 40)):
    """From stocky to slender, with chords and bars from stout to flimsy. The width, E and a chord's area are 1."""

    def between(low, high):
        return math.exp(rng.uniform(math.log(low), math.log(high)))

    angle, area, chord = rng.uniform(25, 70), between(0.03, 0.6), between(0.012, 0.15) ** 2
    length, strut = round(between(*panels)) / math.tan(math.radians(angle)), area * between(0.4, 2)
    diagonal, post = (size * between(0.003, 0.04) ** 2 for size in (area, strut))
    struts = (between(0.3, 1.5), chord * between(0.1, 10)) if lacing == 2 else (strut, post)
    return BuiltUpColumn(shape, lacing, length, 1, angle, 1, 1, area, struts[0], chord, diagonal, struts[1])


class EveryBar:
    def __init__(self, c, pieces=4):
        plan, self.panels = c.width * np.array(PLANS[c.shape]), round(c.length / c.panel_length)
        m, self.column = len(plan), c
        points = [np.array([*xy, level * c.panel_length]) for level in range(self.panels + 1) for xy in plan]
        self.joints = np.arange(len(points)).reshape(-1, m)
        members = [(i, i + m, c.chord_area, c.chord_inertia) for i in self.joints[:-1].ravel()]
        self.chord_pieces = pieces * len(members)
        for face, (a, b) in enumerate([(0, 1), (0, 1)] if m == 2 else [(i, (i + 1) % m) for i in range(m)]):
            left, right = self.joints.T[[b, a] if m == 4 and face % 2 else [a, b]]
            if c.lacing in (2, 3, 4, "N"):
                members += [(i, j, c.strut_area, c.strut_inertia) for i, j in zip(left, right, strict=True)]
            for k in range(self.panels):
                both = [(left[k], right[k + 1]), (right[k], left[k + 1])]
                bars = {1: [both[k % 2]], 2: [], 3: [both[k % 2]], 4: both, 5: both, "N": both[:1]}[c.lacing]
                members += [(i, j, c.diagonal_area, c.diagonal_inertia) for i, j in bars]
        rows = []
        for i, j, area, inertia in members:
            chain = [i, *range(len(points), len(points) + pieces - 1), j]
            points += [points[i] + (points[j] - points[i]) * k / pieces for k in range(1, pieces)]
            rows += [(*chain[k : k + 2], c.E * area, c.E * inertia) for k in range(pieces)]
        self.points, rows = np.array(points), np.array(rows)
        self.ends, (self.EA, EI) = rows[:, :2].astype(int), rows[:, 2:].T
        span = self.points[self.ends[:, 1]] - self.points[self.ends[:, 0]]
        l = self.length = np.linalg.norm(span, axis=1)
        x = span / l[:, None]
        y = np.cross(x, [0.31, 0.83, 0.17])
        y /= np.linalg.norm(y, axis=1)[:, None]
        self.turn = np.kron(np.eye(4)[None], np.stack([x, y, np.cross(x, y)], axis=1))

        bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
        bowing = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30
        elastic, self.geometric = np.zeros((2, len(l), 12, 12))
        for dofs, sign in (([1, 5, 7, 11], 1), ([2, 4, 8, 10], -1)):
            scale = np.stack([l**0, sign * l] * 2, axis=1)
            scale, at = scale[:, :, None] * scale[:, None, :], (slice(None), *np.ix_(dofs, dofs))
            elastic[at] = (EI / l**3)[:, None, None] * scale * bending
            self.geometric[at] = scale * bowing / l[:, None, None]
        for dofs, size in (([0, 6], self.EA), ([3, 9], 0.02 * EI)):
            elastic[(slice(None), *np.ix_(dofs, dofs))] = (size / l)[:, None, None] * np.array([[1, -1], [-1, 1]])

        free = np.ones((len(points), 6), bool)
        free[self.joints[[0, -1]], :2] = free[0, 2] = False
        free[:, [1, 3, 5]] &= m > 2
        self.free = np.flatnonzero(free)
        self.dofs = (6 * self.ends[:, :, None] + np.arange(6)).reshape(-1, 12)
        self.stiffness = self.assemble(elastic)
        self.solve = splu(self.stiffness, "MMD_AT_PLUS_A", 0, options={"SymmetricMode": True}).solve

    def assemble(self, local):
        blocks = self.turn.transpose(0, 2, 1) @ local @ self.turn
        at = [a.ravel() for a in np.broadcast_arrays(self.dofs[:, :, None], self.dofs[:, None, :])]
        return coo_array((blocks.ravel(), at)).tocsc()[self.free][:, self.free]

    def moved(self, loads):
        u = np.zeros(loads.size)
        u[self.free] = self.solve(loads.ravel()[self.free])
        return u.reshape(-1, 6)

    def load(self):
        """The lowest buckling load."""
        loads = np.zeros((len(self.points), 6))
        loads[self.joints[[0, -1]], 2] = np.array([[1], [-1]]) / self.joints.shape[1]
        local = (self.turn @ self.moved(loads).ravel()[self.dofs, None])[..., 0]
        compression = self.EA / self.length * (local[:, 0] - local[:, 6])
        geometric = self.assemble(compression[:, None, None] * self.geometric)
        inverse = LinearOperator(geometric.shape, self.solve, dtype=float)
        start = np.random.default_rng(0).standard_normal(len(self.free))
        return 1 / eigsh(geometric, 1, self.stiffness, Minv=inverse, which="LA", v0=start, tol=1e-4)[0][0]

    def beta_squared(self, direction_deg):
        """From the work that the squeeze of a unit curvature does in the two middle panels."""
        c, psi = self.column, math.radians(direction_deg)
        towards = np.array([math.cos(psi), math.sin(psi), 0])
        ends, l = self.ends[: self.chord_pieces], self.length[0]
        squeeze = -c.E * c.chord_area * (self.points[ends[:, 0]] @ towards)[:, None] * towards
        moment = np.cross([0, 0, 1], squeeze) * l**2 / 12
        shares = np.stack([np.hstack([squeeze * l / 2, sign * moment]) for sign in (1, -1)], axis=1)
        loads = np.zeros((len(self.points), 6))
        np.add.at(loads, ends, shares)
        work = (shares * self.moved(loads)[ends]).sum(axis=(1, 2))
        work += (squeeze**2).sum(axis=1) * l**5 / (720 * c.E * c.chord_inertia)  # the sag within an element
        middle = np.abs(self.points[ends, 2].mean(axis=1) - c.length / 2) < c.panel_length
        return work[middle].sum() / (c.panel_length * c.E * c.inertia)
