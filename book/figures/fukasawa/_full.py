"""What the library's full theory says of a member that a figure solves by the classical one."""

from functools import lru_cache

import numpy as np

from stabilitybook.curved_buckling import CurvedMember, Load, Mode, StraightMember
from stabilitybook.live import Readout

FULL = Readout("full", "full theory")
_KINDS = {"global": "", "distortional": ", distorts", "local": ", ripples"}
_REFUSALS = {"twists by": "twists far first", "stocky": "too stocky to buckle", "too shallow": "too shallow to buckle"}


@lru_cache(maxsize=256)
def full_mode(member: CurvedMember | StraightMember, load: Load) -> Mode | str:
    """The lowest mode of all, or in a few words why the member has none."""
    try:
        return member.modes(load, points=3)[0]
    except ValueError as refusal:
        for cause, words in _REFUSALS.items():
            if cause in str(refusal):
                return words
        raise


def in_words(mode: Mode | str, unit: str = "", per: float = 1, format: str = "g") -> str:
    """A read-out of `full_mode`: its factor over `per`, to three digits at most, and what the section does."""
    if isinstance(mode, str):
        return mode
    return f"{float(f'{mode.factor / per:.3g}'):{format}} {unit}".rstrip() + _KINDS[mode.kind]


def per_unit_load(girder: CurvedMember) -> tuple[float, float]:
    """The largest twist, in degrees, and stress of a girder curved in plan under q = 1, by linear statics."""
    state = girder.statics(Load(q=(1, 0)), points=21, theory="classical")
    x, y = np.reshape(np.array(girder.walls)[:, :4], (-1, 2)).T
    return float(np.degrees(np.abs(state.phi).max())), float(np.abs(state.stress(x, y)).max())
