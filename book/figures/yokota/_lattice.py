"""The lacing of one face of a built-up column, to scale, for the figures to draw."""

import numpy as np

from stabilitybook.live.sketch import Pieces

NAMES = {1: "zigzag", 2: "battens", 3: "zigzag with struts", 4: "crosses with struts", 5: "crosses"}
CHOICES = {name: number for number, name in NAMES.items()}


def bars(lacing: int, angle_deg: float, length: float) -> Pieces:
    """Yokota's lacing 1 to 5 at its true angle: each zigzag as one piece, then the struts.

    The column's axis is x, from 0 to `length`, where a last, incomplete panel is cut off. The chords, which
    are not included, lie at y = ±1/2.
    """
    panel = 1 / np.tan(np.radians(angle_deg))
    nodes = panel * np.arange(np.ceil(length / panel - 1e-9) + 1)
    x = np.minimum(nodes, length)
    y = np.interp(x, nodes, -0.5 * (-1.0) ** np.arange(nodes.size))
    diagonals: Pieces = {1: [(x, y)], 2: [], 3: [(x, y)]}.get(lacing, [(x, y), (x, -y)])
    struts = [(np.array([at, at]), np.array([-0.5, 0.5])) for at in nodes[nodes < length + 1e-9]]
    return diagonals + struts if lacing in (2, 3, 4) else diagonals
