"""The frame solver against four other packages, and against itself on a taller frame. Timings include the model.

None of the peers written in Python follows a path to a peak. So Lee's frame is set against a baseline: a plain
corotational analysis with dense NumPy matrices, under displacement control. The compiled OpenSeesPy is timed too.
"""

import math

import numpy as np

from benchmarks import peers
from benchmarks.measure import growth, race
from benchmarks.peers import FIXED, PINNED, Model, against_fastest
from benchmarks.result import Result
from stabilitybook.frames import PlaneFrame

BUILDING = 18.3167  # what the peers converge on
LEE_PEAK = 1.8557
LEE_NODES = [(0, 0), (0, 120), (24, 120), (120, 120)]


def _storeys(storeys: int) -> tuple[list[tuple[float, float]], list[tuple], list[tuple]]:
    """The nodes, columns and beams of three bays."""
    nodes = [(6 * i, 3.5 * j) for j in range(storeys + 1) for i in range(4)]
    upper = range(4, len(nodes))
    return nodes, [(i - 4, i, 4e4, 3e6) for i in upper], [(i - 1, i, 6e4, 2e6) for i in upper if i % 4]


def building(storeys: int = 10) -> float:
    nodes, columns, beams = _storeys(storeys)
    loads = dict.fromkeys(range(4, len(nodes)), (0, -100))
    return PlaneFrame(nodes, columns + beams, dict.fromkeys(range(4), "fixed"), loads).load_factors()[0]


def _building_model(n: int) -> Model:
    """Columns in n elements. One is exact for a beam, which carries no axial force."""
    nodes, columns, beams = _storeys(10)
    model = Model(nodes, dict.fromkeys(range(4), FIXED), dict.fromkeys(range(4, len(nodes)), 100))
    for members, elements in ((columns, n), (beams, 1)):
        for start, end, EI, EA in members:
            model.add_member(start, end, lambda _, EI=EI: EI, EA, elements)
    return model


def lee() -> float:
    members = [(i, i + 1, 1440, 4320) for i in range(3)]
    return PlaneFrame(LEE_NODES, members, {0: "pinned", 3: "pinned"}, {2: (0, -1)}).limit_factor()


def _peak(factors: list[float]) -> float:
    """The top of the parabola through the last three."""
    a, b, c = factors[-3:]
    return b - (c - a) ** 2 / (8 * (a - 2 * b + c))


def lee_by_opensees(n: int) -> float:
    """The mesh and the steps of `lee_baseline`."""
    import openseespy.opensees as ops

    model = Model(list(LEE_NODES), {0: PINNED, 3: PINNED}, {2: 1})
    for start, elements in enumerate((5 * n, n, 4 * n)):
        model.add_member(start, start + 1, lambda _: 1440, 4320, elements)

    def element(k: int, i: int, j: int, EI: tuple[float, ...], EA: float) -> None:
        ops.element("elasticBeamColumn", k, i, j, float(EA), 1.0, float(EI[1]), 1)

    peers.opensees_model(model, element, "Corotational")
    ops.system("BandGeneral")
    ops.test("NormDispIncr", 1e-5, 20)
    ops.algorithm("Newton")
    ops.integrator("DisplacementControl", 2, 2, -2.0)
    ops.analysis("Static")
    factors = [0.0]
    while len(factors) < 3 or factors[-1] > factors[-2]:
        ops.analyze(1)
        factors.append(ops.getLoadFactor(1))
    return _peak(factors)


def lee_baseline(n: int) -> float:
    """5 n elements on each leg. The loaded point goes down in steps of 2, and a parabola finds the peak."""
    l, size, down = 24 / n, 30 * n + 3, 18 * n + 1
    chords = [(0, l)] * 5 * n + [(l, 0)] * 5 * n
    free, bending = np.r_[2 : size - 3, size - 1], 1440 / l * np.array([[4, 2], [2, 4]])
    u, load, factors, factor = np.zeros(size), -np.eye(size)[down], [0.0], 0.0
    while len(factors) < 3 or factors[-1] > factors[-2]:
        for _ in range(20):
            K, f = np.zeros((size, size)), np.zeros(size)
            for e, (x0, y0) in enumerate(chords):
                at = slice(3 * e, 3 * e + 6)
                x, y = x0 + u[at][3] - u[at][0], y0 + u[at][4] - u[at][1]
                d = math.hypot(x, y)
                r, z = np.array([-x, -y, 0, x, y, 0]) / d, np.array([y, -x, 0, -y, x, 0]) / d**2
                B = np.eye(6)[[2, 5]] - z
                N, M = 4320 * (d / l - 1), bending @ (u[at][[2, 5]] - math.atan2(x0 * y - y0 * x, x0 * x + y0 * y))
                f[at] += N * r + M @ B
                shear = M.sum() / d * np.outer(r, z)
                K[at, at] += 4320 / l * np.outer(r, r) + B.T @ bending @ B + N * d * np.outer(z, z) + shear + shear.T
            moves = np.zeros((size, 2))
            moves[free] = np.linalg.solve(K[np.ix_(free, free)], np.column_stack([factor * load - f, load])[free])
            more = (-2 * len(factors) - u[down] - moves[down, 0]) / moves[down, 1]
            u, factor = u + moves @ (1, more), factor + more
            if abs(more) < 1e-5:
                break
        factors.append(factor)
    return _peak(factors)


def run() -> list[Result]:
    others = peers.installed(_building_model)
    buckling = race(building, others, BUILDING, 1e-4)
    compiled = {"OpenSeesPy": lee_by_opensees} if "OpenSeesPy" in others else {}
    mine, peaks = race(lee, {"a plain NumPy baseline": lee_baseline} | compiled, LEE_PEAK, 1e-3)
    return [
        against_fastest("Buckling of a ten-storey, three-bay frame, to 1e-4", *buckling),
        *(against_fastest("Lee's frame up to its peak, to 1e-3", mine, {name: peaks[name]}) for name in peaks),
        *growth("members", lambda n: building(n // 7), 70, repeats=3),
    ]
