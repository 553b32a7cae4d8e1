"""The equations that join a column's segments, four at each joint: Kim's 4n × 4n system.

The unknowns are the state at the top of each segment.
"""

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from stabilitybook._checks import FloatArray
from stabilitybook.columns._chain import Piece
from stabilitybook.columns._collocation import FORCES, MOMENT, MOTION, OWN, STATE, TURN, Mesh
from stabilitybook.columns._restraints import Node

_BAND = 5
_FEW_EQUATIONS = 128  # NumPy solves this many as a full matrix, which spares the slow import of scipy.linalg
_BELOW = slice(OWN + 1, None)  # in a joint's equations, what follows the causes of the segment above


class Equations(NamedTuple):
    """At each joint, continuity of y and ψ and balance of H and m. The two ends have only the balances."""

    rows: FloatArray  # [joint, equation, unknown of the segment above and then of the one below]
    right: FloatArray  # [equation, 1]
    springs: FloatArray  # [joint, lateral or rotational]


def join(
    pieces: Sequence[Piece], bottom: Node, mesh: Mesh, ends: FloatArray, applied: FloatArray | float = 0.0
) -> Equations:
    """The equations for segments with these `ends`, under the force and moment `applied` at each joint."""
    nodes = np.zeros((len(ends) + 1, len(Node._fields)))
    nodes[np.searchsorted(mesh.piece, range(len(pieces)))] = [piece.node for piece in pieces]
    nodes[-1] = bottom._replace(hinged=False)
    lateral, rotational, hinges = nodes.T
    springs, hinged = np.column_stack([lateral, rotational]), hinges > 0

    rows = np.zeros((len(nodes), 4, 9))  # the state above a joint, less the state below it
    rows[1:, :, : OWN + 1], rows[:-1, :, _BELOW] = ends, -np.eye(4)
    motion = np.zeros_like(rows[:, MOTION])
    motion[:-1, :, _BELOW], motion[-1] = np.eye(4)[MOTION], rows[-1, MOTION]
    # No moment above a hinge, in place of an unbroken rotation; and so none below it.
    rows[hinged, TURN], rows[hinged, TURN, _BELOW] = rows[hinged, MOMENT], 0
    rows[hinged, MOMENT, : OWN + 1] = 0
    rows[:, FORCES, OWN] -= applied
    rigid = np.isinf(springs)[:, :, None]
    rows[:, FORCES] = np.where(rigid, motion, rows[:, FORCES] + np.where(rigid, 0, springs[:, :, None]) * motion)
    rows[-1, MOTION] = rows[-1, FORCES]  # so that the first two and the last two equations are the ones to drop
    unknowns = np.concatenate([rows[..., STATE], rows[..., _BELOW]], axis=2)
    return Equations(unknowns, -rows[..., OWN].reshape(-1, 1)[2:-2], springs)


def apply(rows: FloatArray, x: FloatArray) -> FloatArray:
    """The equations times columns of unknowns."""
    blocks = x.reshape(len(rows) - 1, 4, -1)
    product = np.zeros((len(rows), *blocks.shape[1:]))
    product[1:] = rows[1:, :, :4] @ blocks
    product[:-1] += rows[:-1, :, 4:] @ blocks
    return product.reshape(-1, blocks.shape[2])[2:-2]


def solve(rows: FloatArray, right: FloatArray, guess: FloatArray) -> FloatArray:
    """Solve the banded equations, each scaled by the size of its terms at `guess` so that pivots are fair."""
    size = np.abs(guess).max(axis=1, keepdims=True)
    weights = 1 / apply(np.abs(rows), size + 1e-30 * size.max())
    scaled = rows.reshape(-1, 8)[2:-2] * weights
    i = np.arange(len(scaled))[:, None]
    j = (i + 2) // 4 * 4 + np.arange(-4, 4)
    # Entries outside the band or the matrix are zero; they land in the margins, which are cut off.
    if len(scaled) <= _FEW_EQUATIONS:
        full = np.zeros((len(scaled), len(scaled) + 8))
        full[i, j + 4] = scaled
        with suppress(np.linalg.LinAlgError):  # a pivot of exactly zero is dealt with below
            return np.asarray(np.linalg.solve(full[:, 4:-4], right * weights), float)

    from scipy.linalg.lapack import dgbsv

    band = np.zeros((3 * _BAND + 1, len(scaled) + 8))
    band[2 * _BAND + i - j, j + 4] = scaled
    while True:
        *_, x, singular = dgbsv(_BAND, _BAND, band[:, 4:-4], right * weights)
        if not singular:
            return x
        band[2 * _BAND, 3 + singular] += 1e-15 / (size[singular - 1, 0] + 1e-30 * size.max())


def equilibrium(equations: Equations) -> FloatArray:
    """The state at the top of each segment."""
    if not (size := np.abs(equations.right).max()):
        return np.zeros_like(equations.right).reshape(-1, 4)
    x = np.ones_like(equations.right)
    for _ in range(3):  # each answer scales the equations better for the next
        x = solve(equations.rows, equations.right / size, x)
    return x.reshape(-1, 4) * size
