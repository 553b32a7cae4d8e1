"""The beam element. Every function works on all the elements at once: the first axis counts them.

An element has nine freedoms: (u, v, θ) at each end, and three shapes that leave both ends still. Its chord may move
and turn by any amount. Measured from the chord, its slope is small, and is a polynomial with five amplitudes `a`:
the two end slopes and the three inner shapes. Without the inner shapes this is the usual cubic element.

    bending energy = ½ (EI / l) aᵀ BENDING a
    stretch        = chord × (1 + ½ aᵀ BOWING a) − l,     since a bent bar is longer than its chord

Forces are the first derivatives of the energy, and stiffnesses the second. Here the axial force N is a tension.
"""

from typing import NamedTuple

import numpy as np
from numpy.polynomial import Legendre, Polynomial

from stabilitybook._checks import FloatArray

_P = [Legendre.basis(k, domain=[0, 1]).convert(kind=Polynomial) for k in range(6)]
# Slopes along ξ = 0…1. Each has a mean of zero, so that the element ends on its chord.
SLOPES = [Polynomial([1, -4, 3]), Polynomial([0, -2, 3]), _P[3] - _P[1], _P[4] - _P[2], _P[5] - _P[3]]
BENDING = np.array([[(p.deriv() * q.deriv()).integ()(1) for q in SLOPES] for p in SLOPES]).round(9)
BOWING = np.array([[(p * q).integ()(1) for q in SLOPES] for p in SLOPES])
DEFLECTIONS = [slope.integ() for slope in SLOPES]
SHIFTS, ROTATIONS = [0, 1, 3, 4], [2, 5]  # the freedoms of the two ends
TURNS = [*ROTATIONS, 6, 7, 8]  # those that the amplitudes come from


def outer(p: FloatArray, q: FloatArray) -> FloatArray:
    return p[:, :, None] * q[:, None, :]


def rates(chord: FloatArray) -> tuple[FloatArray, FloatArray, FloatArray]:
    """How the chord's length, its angle and the five amplitudes change with the nine freedoms."""
    length = np.hypot(*chord.T)[:, None]
    along = chord / length
    across = along[:, ::-1] * (-1, 1) / length
    lengthen, turn = np.zeros((2, len(chord), 9))
    lengthen[:, 0:2], lengthen[:, 3:5] = -along, along
    turn[:, 0:2], turn[:, 3:5] = -across, across
    bend = np.zeros((len(chord), 5, 9))
    bend[:, range(5), TURNS] = 1
    bend[:, :2] -= turn[:, None]  # an end slope is the joint's rotation less the chord's
    return lengthen, turn, bend


def linear(chord: FloatArray, EI: FloatArray) -> tuple[FloatArray, FloatArray, FloatArray]:
    """Before anything moves: the stiffness in bending, and that for a unit EA / l and for a unit tension."""
    length = np.hypot(*chord.T)[:, None, None]
    lengthen, turn, bend = rates(chord)
    bending = EI[:, None, None] / length * (bend.mT @ BENDING @ bend)
    geometric = length * (outer(turn, turn) + bend.mT @ BOWING @ bend)  # P-Δ and P-δ
    return bending, outer(lengthen, lengthen), geometric


def deform(chord: FloatArray, u: FloatArray) -> tuple[FloatArray, FloatArray, FloatArray]:
    """The new chord, its gain in length and the amplitudes, after displacements `u` of any size."""
    shift = u[:, 3:5] - u[:, 0:2]
    moved = chord + shift
    # Written so that no two nearly equal lengths are subtracted.
    gain = ((chord + moved) * shift).sum(1) / (np.hypot(*chord.T) + np.hypot(*moved.T))
    angle = np.arctan2(chord[:, 0] * shift[:, 1] - chord[:, 1] * shift[:, 0], (chord * moved).sum(1))
    a = u[:, TURNS]
    a[:, :2] -= angle[:, None]
    a[:, :2] -= 2 * np.pi * np.round(a[:, :1] / (2 * np.pi))
    return moved, gain, a


class Response(NamedTuple):
    """The elements in a displaced state. The whole stiffness is `stiffness` + (EA / l) `lengthen` ⊗ `lengthen`."""

    forces: FloatArray
    stiffness: FloatArray
    stretch: FloatArray
    lengthen: FloatArray
    amplitudes: FloatArray
    end_moments: FloatArray


def respond(chord: FloatArray, EI: FloatArray, u: FloatArray, N: FloatArray) -> Response:
    """The elements after displacements `u` of any size, while they carry the tensions `N`."""
    moved, gain, a = deform(chord, u)
    length, flexural = np.hypot(*moved.T), EI / np.hypot(*chord.T)
    lengthen, turn, bend = rates(moved)
    bowing = 0.5 * (a @ BOWING * a).sum(1)
    bow = ((a @ BOWING)[:, None] @ bend)[:, 0]  # the rate of `bowing`
    local = flexural[:, None, None] * BENDING + (N * length)[:, None, None] * BOWING
    moments = (local @ a[:, :, None])[:, :, 0]
    pull, shear = N * (1 + bowing), (moments[:, 0] + moments[:, 1]) / length
    coupling = outer(lengthen, shear[:, None] * turn + N[:, None] * bow)
    return Response(
        forces=(moments[:, None] @ bend)[:, 0] + pull[:, None] * lengthen,
        stiffness=bend.mT @ local @ bend + outer((pull * length)[:, None] * turn, turn) + coupling + coupling.mT,
        stretch=gain + length * bowing,
        lengthen=(1 + bowing)[:, None] * lengthen + length[:, None] * bow,
        amplitudes=a,
        end_moments=moments[:, :2],
    )
