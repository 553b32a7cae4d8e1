"""Lattice masts in space. Their nodes and bars are those of the library's space frame."""

from functools import cache

import numpy as np

from stabilitybook.built_up import BuiltUpColumn, FrameBuckling, frame_buckling

# The mast of Part II, in mm.
LENGTH, WIDTH = 12e3, 500.0


def mast(shape: str, lacing: int, angle_deg: float, length: float = LENGTH) -> BuiltUpColumn:
    """The mast with bars of 200 mm², as tubes."""
    return BuiltUpColumn(shape, lacing, length, WIDTH, angle_deg, 210e3, 900, 200, 200, 4e5, 2e4, 2e4)


@cache
def lattice(shape: str, lacing: int, panels: int) -> tuple[np.ndarray, np.ndarray]:
    """Nodes as (levels, chords, 3), with faces 1 wide and panels 1 long, and the two nodes of each bar."""
    frame = frame_buckling(mast(shape, lacing, 45, panels * WIDTH), divisions=1, theory="classical")
    return frame.nodes.reshape(panels + 1, -1, 3) / WIDTH, frame.bars


def by_chord(nodes: np.ndarray, pairs: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The same nodes and bars, numbered along each chord in turn, which packs far smaller."""
    levels, chords = nodes.shape[:2]
    pairs = pairs % chords * levels + pairs // chords
    rise = pairs[:, 1] - pairs[:, 0]
    order = np.lexsort((pairs[:, 0], rise))
    return nodes.transpose(1, 0, 2).reshape(-1, 3), pairs[order]


def upright_mode(frame: FrameBuckling) -> tuple[np.ndarray, np.ndarray]:
    """The nodes and the mode of a square mast, (levels, 4, 3), turned so that it lies along x and bows upwards.

    A square bows as easily one way as another, and the solver picks a direction at random. Every lacing is its own
    mirror image in the plane of two opposite chords, so the even and odd parts of a mode are modes too. Each of
    those bows towards a corner.
    """
    nodes, mode = frame.nodes.reshape(-1, 4, 3), frame.mode.reshape(-1, 4, 3)
    mirrored = mode[:, [0, 3, 2, 1]][..., [1, 0, 2]]
    mode = max(mode + mirrored, mode - mirrored, key=np.linalg.norm)
    up = max(nodes[0], key=lambda corner: float(mode.sum(axis=(0, 1)) @ corner))
    up = up / np.linalg.norm(up)
    turn = np.array([[0, 0, 1], np.cross(up, [0, 0, 1]), up]).T
    return nodes @ turn, mode @ turn / np.linalg.norm(mode, axis=-1).max()
