"""A stack of rectangles as bonded rings in plane stress, with no assumption about the sections.

As in Golovin's solution, the load is a couple (n = 0) and a force through the centre (n = 1). Let g be E r times
the tangential strain, and p = b r σr, which are both continuous at a junction. With x = ln r, equilibrium and
compatibility in a ring are (g, p)' = A (g, p) + (s, 0), where s opens a cut through it: r for the couple, 1 for the
force. The square of A is (n + 1)², so each ring has a closed form. Under the force, τ has the shape of σr.
"""

import numpy as np

NU = 0.3
NODES, WEIGHTS = np.polynomial.legendre.leggauss(24)


class Rings:
    def __init__(self, radii, widths):
        self.r, self.b, self.starts = radii, np.array(widths), []
        each, span = np.arange(len(widths)), np.diff(np.log(radii))
        x = span * (NODES[:, None] + 1) / 2
        for n in (0, 1):
            # Two solutions from the inner edge, one begun by g and one by s. Their sum must free the outer edge.
            states = [np.array([[1.0, 0], [0, 0], [0, 1]])]
            for step in self._step(n, each, span):
                states.append(step @ states[-1])
            starts = np.array(states[:-1]) @ (states[-1][1, ::-1] * [1, -1])
            p = (self._step(n, each, x)[..., 1, :] * starts).sum(axis=-1)
            # M = ∫ p dr, and Q = ∫ p dx.
            self.starts.append(starts / (WEIGHTS @ (p * (radii[:-1] * np.exp(x)) ** (1 - n)) @ span / 2))

    def _step(self, n, layer, x):
        """The matrix that takes (g, p, s) from a layer's inner face to exp(x) times that radius."""
        b, k = self.b[layer], n + 1
        a, c = n - NU, (k * k - (n - NU) ** 2) / b
        cosh, sinh, grown = np.cosh(k * x), np.sinh(k * x) / k, np.exp((1 - n) * x)
        even, odd = (sinh, np.sinh(x) ** 2 / 2) if n else ((x * grown + sinh) / 2, (x * grown - sinh) / 2)
        rows = [
            [cosh + a * sinh, c * sinh, even + a * odd],
            [b * sinh, cosh - a * sinh, b * odd],
            [0 * x, 0 * x, grown],
        ]
        return np.moveaxis(np.array(rows), (0, 1), (-2, -1))

    def unit(self, n, r):
        """The tangential and the radial stress of one unit load."""
        layer = np.searchsorted(self.r[1:-1], r)
        step = self._step(n, layer, np.log(r / self.r[layer]))
        g, p, _ = np.einsum("kij,kj->ik", step, self.starts[n][layer]) / r
        return np.array([g + NU * p / self.b[layer], p / self.b[layer]])

    def stresses(self, r, M, N, centroid):
        return (M - N * centroid) * self.unit(0, r) + N * self.unit(1, r)
