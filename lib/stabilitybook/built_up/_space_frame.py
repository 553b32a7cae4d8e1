"""Linear buckling of a rigid-jointed space frame by cubic beam elements. It knows nothing of lacing."""

import numpy as np
from numpy.typing import NDArray

from stabilitybook._checks import FloatArray

IntArray = NDArray[np.intp]

# Over (deflection, length × slope) at one end, then at the other.
_BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
_GEOMETRIC = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30
_STRAIGHT = np.outer([1, 0, -1, 0], [1, 0, -1, 0])
# A member is taut if its tension over its EI is this many times the compression over EI of any other.
_TAUT = 100


def _lateral(axis: FloatArray, length: FloatArray, bowing: np.ndarray = _GEOMETRIC) -> tuple[FloatArray, ...]:
    """A plane beam's two matrices applied in every plane through the member's axis, each (members, 12, 12)."""
    across = np.eye(3) - axis[:, :, None] * axis[:, None, :]
    turn = np.cross(np.eye(3), axis[:, None, :]).transpose(0, 2, 1) * length[:, None, None]  # ω × member
    parts = np.concatenate([across, turn, across, turn], axis=2)
    products = parts.transpose(0, 2, 1) @ parts
    return tuple(products * np.kron(pattern, np.ones((3, 3))) for pattern in (_BENDING, bowing))


def buckle(
    nodes: FloatArray, ends: IntArray, rigidity: FloatArray, held: NDArray[np.bool_], loads: FloatArray
) -> tuple[float, FloatArray, FloatArray]:
    """The lowest positive load factor, the nodes' translations in its mode, and how near each member is to buckling.

    The last is its compression at that factor over its own Euler load, π²EI/l².

    `rigidity` has a row (EA, EI, GJ) for each member, with one EI for both axes. A member with no EI is pinned and
    stays straight. `held` and `loads` have a row for each node: three translations, then three rotations.
    Number the nodes so that members join near neighbours, since the stiffness is stored as a band.
    Raises `LinAlgError` if rounding could spoil the answer.
    """
    from scipy.linalg import cholesky_banded
    from scipy.linalg.blas import dtbsv
    from scipy.sparse import csr_array
    from scipy.sparse.linalg import LinearOperator, eigsh

    span = nodes[ends[:, 1]] - nodes[ends[:, 0]]
    length = np.linalg.norm(span, axis=1)
    axis, zero = span / length[:, None], np.zeros_like(span)
    stretch, twist = np.hstack([-axis, zero, axis, zero]), np.hstack([zero, -axis, zero, axis])
    EA, EI, GJ = rigidity.T
    stiffness, softening = _lateral(axis, length)
    if (pinned := EI == 0).any():
        softening[pinned] = _lateral(axis[pinned], length[pinned], _STRAIGHT)[1]
    stiffness *= (EI / length**3)[:, None, None]
    for size, strain in ((EA, stretch), (GJ, twist)):
        stiffness += (size / length)[:, None, None] * strain[:, :, None] * strain[:, None, :]

    free = ~held.ravel()
    count = int(free.sum())
    dofs = np.where(free, np.cumsum(free) - 1, -1).reshape(-1, 6)[ends].reshape(-1, 12)
    row, column = np.broadcast_arrays(dofs[:, :, None], dofs[:, None, :])
    kept = (row >= 0) & (column >= 0)
    row, column = row[kept], column[kept]
    lower, width = row >= column, int((row - column).max())
    place = (column * (width + 1) + row - column)[lower]

    def banded(blocks: FloatArray) -> np.ndarray:
        return np.bincount(place, blocks[kept][lower], count * (width + 1)).reshape(count, -1).T

    def root_of(band: FloatArray) -> FloatArray:
        return np.asfortranarray(cholesky_banded(band, lower=True, check_finite=False))

    def forward(root: FloatArray, x: FloatArray) -> FloatArray:
        return dtbsv(width, root, x, lower=1)

    def backward(root: FloatArray, x: FloatArray) -> FloatArray:
        return dtbsv(width, root, x, lower=1, trans=1)

    def at_nodes(x: FloatArray) -> FloatArray:
        full = np.zeros(held.size)
        full[free] = x
        return full.reshape(-1, 6)

    def lowest(root: FloatArray, blocks: FloatArray) -> tuple[float, FloatArray]:
        """With K = LLᵀ, the largest eigenvalue of L⁻¹ G L⁻ᵀ is one over the lowest positive factor."""
        geometric = csr_array((blocks[kept], (row, column)), shape=(count, count))
        operator = LinearOperator((count, count), lambda x: forward(root, geometric @ backward(root, x)), dtype=float)
        values, vectors = eigsh(operator, k=1, which="LA", v0=start, tol=1e-7, ncv=min(count, 16))
        return float(1 / values[0]), at_nodes(backward(root, vectors[:, 0]))[:, :3]

    # A random load brings out the softest movement. Its energy must stand well clear of the rounding error in K.
    band, start = banded(stiffness), np.random.default_rng(0).standard_normal(count)
    root = root_of(band)
    strained = forward(root, np.sqrt(band[0]) * start)
    if np.finfo(float).eps * (band[0] @ backward(root, strained) ** 2) > 2e-3 * (strained @ strained):
        raise np.linalg.LinAlgError("the stiffness is singular to working precision")

    moved = at_nodes(backward(root, forward(root, loads.ravel()[free])))[ends].reshape(-1, 12)
    compression = -EA / length * (stretch * moved).sum(axis=1)
    softening *= (compression / length)[:, None, None]
    squeeze, shift = compression / np.where(pinned, np.inf, EI), 0.0
    if -squeeze.min() > _TAUT * squeeze.max():
        # A taut member's negative factors would drown the one that is wanted. The compressed members alone buckle
        # sooner than the frame does, so start from just below their factor, where the tension has stiffened it.
        shift = 0.9 * lowest(root, softening * (compression > 0)[:, None, None])[0]
        root = root_of(banded(stiffness - shift * softening))
    more, mode = lowest(root, softening)
    return shift + more, mode, (shift + more) * squeeze * (length / np.pi) ** 2
