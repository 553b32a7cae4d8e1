"""An independent nonlinear analysis: corotational beams, dense matrices, and many equal steps of the loads' work."""

import numpy as np


def first_loss(frame, reach, steps=300, pieces=4):
    """The load factor at which the tangent stiffness first has a negative eigenvalue, or None.

    The displacement along the loads grows to `reach`. Joints are rigid; a member pinned at both ends is a plain bar.
    """
    nodes, ends, EI, EA = [np.array(node) for node in frame.nodes], [], [], []
    for m in frame.members:
        n = 1 if m.pinned else pieces
        row = [m.start, *range(len(nodes), len(nodes) + n - 1), m.end]
        nodes += [nodes[m.start] + (nodes[m.end] - nodes[m.start]) * k / n for k in range(1, n)]
        ends, EI, EA = [*ends, *zip(row, row[1:], strict=False)], EI + [0 if m.pinned else m.EI] * n, EA + [m.EA] * n
    nodes, ends, EI, EA = map(np.array, (nodes, ends, EI, EA))
    at = (3 * ends[:, :, None] + np.arange(3)).reshape(-1, 6)
    load, springs, free = np.zeros((len(nodes), 3)), np.zeros((len(nodes), 3)), np.ones((len(nodes), 3), bool)
    for table, given in ((load, frame.loads), (springs, frame.springs)):
        for node, value in given.items():
            table[node, : len(value)] = value
    for node, held in frame.supports.items():
        free[node] = {"fixed": (0, 0, 0), "pinned": (0, 0, 1), "roller": (1, 0, 1), "x": (0, 1, 1)}[held]
    free[:, 2] &= np.isin(np.arange(len(nodes)), ends[EI > 0])
    springs, free = springs.ravel(), np.flatnonzero(free)
    load, chord = load.ravel()[free], nodes[ends[:, 1]] - nodes[ends[:, 0]]
    l, zero = np.hypot(*chord.T), np.zeros(len(ends))
    bowing = np.array([[4, -1], [-1, 4]]) / 30 * (l * (EI > 0))[:, None, None]

    def outer(p, q):
        return p[:, :, None] * q[:, None]

    def respond(u):
        x, y = (chord + u[at[:, 3:5]] - u[at[:, :2]]).T
        d = np.hypot(x, y)
        r, z = (np.array([-x, -y, zero, x, y, zero]) / d).T, (np.array([y, -x, zero, -y, x, zero]) / d**2).T
        turn = np.arctan2(chord[:, 0] * y - chord[:, 1] * x, chord[:, 0] * x + chord[:, 1] * y)
        a, B = u[at[:, [2, 5]]] - turn[:, None], np.eye(6)[[2, 5]] - z[:, None]
        bow = np.einsum("eij,ej->ei", bowing, a)
        N, g = EA * (d - l + (bow * a).sum(1) / 2) / l, r + np.einsum("ei,eij->ej", bow, B)
        local = (EI / l)[:, None, None] * np.array([[4, 2], [2, 4]]) + N[:, None, None] * bowing
        M = np.einsum("eij,ej->ei", local, a)
        shear = outer((M.sum(1) / d)[:, None] * r, z)
        k = outer((EA / l)[:, None] * g, g) + B.mT @ local @ B + outer((N * d)[:, None] * z, z) + shear + shear.mT
        K, forces = np.diag(springs), springs * u
        np.add.at(K, (at[:, :, None], at[:, None]), k)
        np.add.at(forces, at, N[:, None] * r + np.einsum("ei,eij->ej", M, B))
        return forces[free], K[np.ix_(free, free)]

    def settle(u, factor, work):
        u = u.copy()
        for _ in range(30):
            forces, K = respond(u)
            back, along = np.linalg.solve(K, np.column_stack([factor * load - forces, load])).T
            more = (work - load @ (u[free] + back)) / (load @ along)
            u[free], factor = u[free] + back + more * along, factor + more
            if np.abs(back + more * along).max() < 1e-7 * reach:
                try:
                    np.linalg.cholesky(K)
                except np.linalg.LinAlgError:
                    return None
                return u, factor
        return None

    state, work, whole = (np.zeros(len(springs)), 0.0), 0.0, reach * np.linalg.norm(load)
    step = whole / steps
    while work < whole:
        if new := settle(*state, work + step):
            state, work = new, work + step
            step = min(1.2 * step, whole / steps)
        elif (step := step / 4) < 1e-4 * whole / steps:
            return state[1]
    return None
