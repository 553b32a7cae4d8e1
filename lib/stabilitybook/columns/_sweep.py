"""One pass down a column at a trial load: how many buckling loads lie below it, and the determinant.

Everything above a cut acts on the cut like a spring with a 2 × 2 stiffness matrix in deflection and
slope. That matrix has poles, so it is carried as five numbers that have none:

    stiffness = [[a, b], [b, c]] / d        its determinant = e / d        hence  a c = b² + d e

They change linearly at a node, and along a segment by a matrix from `_steps`. No large stiffness is ever subtracted
from another, so a very short or very stiff panel costs no accuracy. The numbers are also the leading minors of the
column's stiffness matrix: each change of sign among them is one negative pivot, and so one buckling load below the
trial load (the count of Wittrick and Williams).
"""

import math
from collections.abc import Sequence
from operator import ne
from typing import NamedTuple

from stabilitybook.columns._chain import Chain
from stabilitybook.columns._restraints import Node
from stabilitybook.columns._steps import A, B, C, D, E, Matrix, Steps, X

State = Sequence[X]  # a, b, c, d, e
NOTHING = (0.0, 0.0, 0.0, 1.0, 0.0)  # what lies above the top


class Probe(NamedTuple):
    """The outcome of one pass."""

    factor: float
    below: int  # the number of buckling loads below `factor`
    log_size: float  # ln |determinant|


def cross(state: State[X], matrix: Matrix[X]) -> State[X]:
    """The state at the bottom of a segment."""
    a, b, c, d, e = state
    new = []
    for p, q, r, s, t in matrix:  # quicker than a comprehension, in the innermost loop
        new.append(p * a + q * b + r * c + s * d + t * e)
    return new


def first_minor(state: State[X], matrix: Matrix[X]) -> X:
    """The minor between d above and d below a segment: the upper node may deflect but not yet turn."""
    return matrix[D][C] * state[D] + matrix[D][E] * state[A]


def restrain(state: State[X], node: Node) -> State[X]:
    """The state with a node's springs added; for a rigid restraint, the limit of that."""
    a, b, c, d, e = state
    lateral, rotational, zero = node.lateral, node.rotational, 0.0 * d
    if lateral == math.inf:
        a, b, c, d, e = d, zero, zero, zero, c
    elif lateral:
        a, e = a + lateral * d, e + lateral * c
    if rotational == math.inf:
        a, b, c, d, e = zero, zero, d, zero, a
    elif rotational:
        c, e = c + rotational * d, e + rotational * a
    return a, b, c, d, e


def _consistent(state: State[float]) -> bool:
    """Whether a c = b² + d e has survived rounding."""
    a, b, c, d, e = state
    ac, bb, de = a * c, b * b, d * e
    return abs(ac - bb - de) <= 1e-14 * (abs(ac) + bb + abs(de))


def _mend(state: State[float], terms: State[float]) -> State[float]:
    """Restore a c = b² + d e by recomputing the number that cancellation has damaged most.

    `terms` is the size of the terms each number was summed from. At a double root the determinant is a
    product of two small numbers; left as a difference of large ones, it would give only half the digits.
    """
    a, b, c, d, e = state
    harm = abs(terms[A] * c), abs(terms[B] * b), abs(terms[C] * a), abs(terms[D] * e), abs(terms[E] * d)
    worst = max(harm)
    if harm[B] == worst:
        return a, math.copysign(math.sqrt(max(a * c - d * e, 0.0)), b), c, d, e
    if harm[A] == worst:
        return (b * b + d * e) / c, b, c, d, e
    if harm[C] == worst:
        return a, b, (b * b + d * e) / a, d, e
    if harm[D] == worst:
        return a, b, c, (a * c - b * b) / e, e
    return a, b, c, d, (a * c - b * b) / d


def _cross_mended(state: State[float], matrix: Matrix[float]) -> State[float]:
    if _consistent(new := cross(state, matrix)):
        return new
    # The cosines on the diagonal are themselves differences, of terms as large as the entry for b.
    (a, b, c, d, e), unit, terms = state, matrix[B][B], []
    for (p, q, r, s, t), own in zip(matrix, state, strict=True):
        terms.append(abs(p * a) + abs(q * b) + abs(r * c) + abs(s * d) + abs(t * e) + abs(unit * own))
    return _mend(new, terms)


def _restrain_mended(state: State[float], node: Node) -> State[float]:
    new = restrain(state, node)
    return new if math.inf in node or _consistent(new) else _mend(new, restrain([abs(x) for x in state], node))


def sweep(chain: Chain, factor: float, steps: Steps | None = None) -> Probe:
    """Count the buckling loads below `factor`. Passes down one chain are quicker if they share its `steps`."""
    state: State[float] = NOTHING
    minors, log_scale = [1.0], 0.0
    for piece, run in zip(chain.pieces, (steps or Steps(chain.pieces))(factor), strict=True):
        if piece.node.hinged:  # the part above turns by itself, and keeps only a lateral stiffness
            minors.append(state[C])
            state = state[E], 0.0, 0.0, state[C], 0.0
        if any(piece.node):
            state = _restrain_mended(state, piece.node)
        for matrix, repeats, log_step in run:
            log_scale += log_step
            for _ in range(repeats):
                a, b, c, d, e = state
                if not 1e-20 < (size := abs(a) + abs(c) + abs(d) + abs(e)) < 1e20:
                    if size == 0:  # the part above a support buckles here by itself, to the last digit
                        return sweep(chain, factor * (1 + 1e-15), steps)._replace(factor=factor)
                    state = a / size, b / size, c / size, d / size, e / size
                    log_scale += math.log(size)
                minors.append(first_minor(state, matrix))
                state = _cross_mended(state, matrix)
                minors.append(state[D])
    state = _restrain_mended(state, chain.nodes[-1])
    minors += state[A], state[E]  # the bottom may deflect, and then turn too: that is the whole determinant
    negative = [minor < 0 for minor in minors if minor]
    return Probe(factor, sum(map(ne, negative, negative[1:])), log_scale + math.log(abs(state[E]) or 1e-300))
