"""Turn a list of walls, in any order and direction, into the branching midline of an open section."""

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

import numpy as np

from stabilitybook._checks import LARGEST, FloatArray, checked_amount, checked_size, numbers

#: One flat wall: (x1, y1, x2, y2, thickness), with the ends of its middle line.
Wall = tuple[float, float, float, float, float]
Point = tuple[float, float]

MAX_WALLS = 200
# Points closer than this share of the section's size are one point, so rounded coordinates still meet.
JOIN_TOLERANCE = 1e-5


def checked_point(name: str, value: object) -> Point:
    """A pair of finite numbers."""
    try:
        x, y = value  # type: ignore[misc]
    except (TypeError, ValueError):
        x = y = None
    if x is None or not isinstance(value, tuple | list | np.ndarray):
        raise ValueError(f"{name} must be a pair of numbers (x, y), got {value!r:.60}")
    return checked_amount(name, x), checked_amount(name, y)


def checked_walls(walls: object) -> tuple[Wall, ...]:
    """The walls as tuples of floats, each with a positive thickness."""
    form = f"walls must be a list of 1 to {MAX_WALLS} rows (x1, y1, x2, y2, t)"
    try:
        table = numbers("walls", walls, least=-LARGEST, most=LARGEST)
    except ValueError:
        raise ValueError(f"{form} of finite numbers, up to {LARGEST:g} in size") from None
    if table.ndim != 2 or table.shape[1] != 5 or not 1 <= len(table) <= MAX_WALLS:
        raise ValueError(f"{form}, got an array of shape {table.shape}")
    for i, t in enumerate(table[:, 4].tolist()):
        checked_size(f"the thickness of walls[{i}]", t)
    return tuple(map(tuple, table.tolist()))


def extent(walls: Sequence[Wall]) -> float:
    """The section's depth or width, whichever is larger."""
    return float(np.ptp(np.array(walls)[:, :4].reshape(-1, 2), axis=0).max())


@lru_cache(maxsize=64)
def midline(walls: tuple[Wall, ...]) -> tuple[FloatArray, list[tuple[int, int, float]]]:
    """The nodes (x, y) and the straight pieces (start node, end node, thickness) between them.

    Walls are cut wherever they meet or cross. The first piece starts at node 0, and every later piece
    starts at a node that an earlier one has reached, so a function can be integrated along the list.
    """
    table = np.array(walls)
    starts, ends = table[:, :2], table[:, 2:4]
    tips = table[:, :4].reshape(-1, 2)
    tolerance = JOIN_TOLERANCE * extent(walls)
    lengths = np.hypot(*(ends - starts).T)
    if lengths.min() <= 2 * tolerance:
        raise ValueError(f"walls[{lengths.argmin()}] has no length: its two ends must be different points")
    breadth = np.hypot(*np.ptp(tips, axis=0))
    if table[:, 4].max() > breadth * (1 + JOIN_TOLERANCE):
        raise ValueError(
            f"the thickness of walls[{table[:, 4].argmax()}] must be at most {breadth:g}, the size of the whole "
            "section: the theory is for thin walls, each given by the midline along its longer side"
        )
    along = (ends - starts) / lengths[:, None]
    nodes = _distinct(np.vstack([tips, _crossings(starts, along, lengths, tolerance)]), tolerance)

    offset = nodes[None] - starts[:, None]
    distance = np.einsum("wnk,wk->wn", offset, along)
    on_wall = np.abs(_cross(along[:, None], offset)) <= tolerance
    on_wall &= (distance >= -tolerance) & (distance <= lengths[:, None] + tolerance)
    neighbours: list[dict[int, int]] = [{} for _ in nodes]  # node -> {next node: wall between them}
    for wall, found in enumerate(on_wall):
        chain = sorted(np.flatnonzero(found).tolist(), key=distance[wall].__getitem__)
        for a, b in pairwise(chain):
            if b in neighbours[a]:
                raise ValueError(f"walls[{neighbours[a][b]}] and walls[{wall}] overlap; give each part once")
            neighbours[a][b] = neighbours[b][a] = wall
    return nodes, [(a, b, walls[wall][4]) for a, b, wall in _walk(neighbours)]


def _cross(a: FloatArray, b: FloatArray) -> FloatArray:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def _crossings(starts: FloatArray, along: FloatArray, lengths: FloatArray, tolerance: float) -> FloatArray:
    """The points where two walls pass through each other, as in a cross given as two walls."""
    i, j = np.triu_indices(len(starts), 1)
    sine = _cross(along[i], along[j])
    oblique = np.abs(sine) > 10 * JOIN_TOLERANCE
    i, j, sine = i[oblique], j[oblique], sine[oblique]
    gap = starts[j] - starts[i]
    s, t = _cross(gap, along[j]) / sine, _cross(gap, along[i]) / sine
    inside = (np.minimum(s, t) > tolerance) & (np.minimum(lengths[i] - s, lengths[j] - t) > tolerance)
    return (starts[i] + s[:, None] * along[i])[inside]


def _distinct(points: FloatArray, tolerance: float) -> FloatArray:
    kept = []
    while len(points):
        kept.append(points[0])
        points = points[np.hypot(*(points - points[0]).T) > tolerance]
        if len(kept) > 3 * MAX_WALLS:  # more joints than any open section of that many walls can have
            raise ValueError("walls form a closed cell; the theory holds for open sections only")
    return np.array(kept)


def _walk(neighbours: list[dict[int, int]]) -> list[tuple[int, int, int]]:
    """The pieces (from node, to node, wall) in the order in which a walk from node 0 finds them."""
    came_from = {0: 0}
    pieces = []
    waiting = [0]
    while waiting:
        a = waiting.pop()
        for b, wall in neighbours[a].items():
            if b == came_from[a]:
                continue
            if b in came_from:
                raise ValueError(
                    f"walls[{wall}] completes a closed cell; the theory holds for open sections only. "
                    "For a straight box or tube, give a TabulatedSection"
                )
            came_from[b] = a
            pieces.append((a, b, wall))
            waiting.append(b)
    loose = [wall for a, joined in enumerate(neighbours) if a not in came_from for wall in joined.values()]
    if loose:
        raise ValueError(
            f"walls[{min(loose)}] is loose: its midline is not connected to that of walls[0]. "
            "Extend each wall to the midline of the one it joins"
        )
    return pieces


def flat_walls(
    nodes: FloatArray, pieces: list[tuple[int, int, float]]
) -> tuple[FloatArray, list[tuple[int, int, float]]]:
    """A `midline` without the nodes at which a wall only carries on."""
    meeting = Counter(node for piece in pieces for node in piece[:2])
    walls = list(pieces)
    for node in (node for node, count in meeting.items() if count == 2):
        one, other = (wall for wall in walls if node in wall[:2])
        start, end = sum(one[:2]) - node, sum(other[:2]) - node
        if one[2] == other[2] and _in_line(*nodes[[start, node, end]].tolist()):
            walls = [wall for wall in walls if node not in wall[:2]] + [(start, end, one[2])]
    kept = {node: i for i, node in enumerate(sorted({node for wall in walls for node in wall[:2]}))}
    return nodes[list(kept)], [(kept[start], kept[end], t) for start, end, t in walls]


def _in_line(start: list[float], middle: list[float], end: list[float]) -> bool:
    turn = (complex(*end) - complex(*middle)) / (complex(*middle) - complex(*start))
    return abs(turn.imag) < 1e-4 * turn.real
