"""Processor time and memory, and the two comparisons that are made with them: against peers, and against less work."""

import math
import time
import tracemalloc
import warnings
from bisect import bisect_left
from collections.abc import Callable
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from benchmarks.result import Result

PATIENCE = 1  # seconds for one of a peer's solutions


def seconds(*works: Callable[[], object], repeats: int = 7) -> list[float]:
    """The best time of each piece of work. They take turns, so that a busy moment hurts all alike."""
    best = [math.inf] * len(works)
    for _ in range(repeats):
        for i, work in enumerate(works):
            calls, start = 0, time.process_time()
            while (spent := time.process_time() - start) < 0.1:
                work()
                calls += 1
            best[i] = min(best[i], spent / calls)
    return best


def peak_kilobytes(work: Callable[[], object]) -> float:
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e3


class Timing(NamedTuple):
    """A peer on its coarsest mesh. One that does not reach the tolerance has no mesh, and an infinite time."""

    mesh: int | None
    seconds: float


def coarsest(peer: Callable[[int], float], exact: float, tolerance: float) -> int | None:
    """The coarsest mesh on which `peer(mesh)` is within the tolerance, unless that is slow."""

    def fine_enough(n: int) -> bool:
        return abs(peer(n) / exact - 1) <= tolerance

    for too_coarse, n in pairwise([0, *sorted({round(1.1**power) for power in range(80)})]):
        start = time.process_time()
        if fine_enough(n):
            return bisect_left(range(n), True, too_coarse + 1, key=fine_enough)
        if time.process_time() - start > PATIENCE:
            break
    return None


def race(
    ours: Callable[[], float], peers: dict[str, Callable[[int], float]], exact: float, tolerance: float
) -> tuple[float, dict[str, Timing]]:
    """Our time, and each peer's."""
    if abs(ours() / exact - 1) > tolerance:
        raise RuntimeError(f"the library misses the tolerance: it gives {ours()!r} for {exact!r}")
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # the peers' own
        meshes = {name: coarsest(peer, exact, tolerance) for name, peer in peers.items()}
        works = {name: partial(peers[name], n) for name, n in meshes.items() if n}
        mine, *theirs = seconds(ours, *works.values())
    times = dict(zip(works, theirs, strict=True))
    return mine, {name: Timing(n, times.get(name, math.inf)) for name, n in meshes.items()}


def growth(things: str, work: Callable[[int], object], few: int, repeats: int = 7) -> list[Result]:
    """The time and the memory for ten times as many things."""
    works = partial(work, 10 * few), partial(work, few)
    measures = {
        ("time", "ms"): [1e3 * t for t in seconds(*works, repeats=repeats)],
        ("peak memory", "kB"): [peak_kilobytes(each) for each in works],
    }
    return [
        Result(
            f"{10 * few} {things}, {what}", str(few), a / b, "at most 15×", a / b <= 15, f"{a:.1f} and {b:.1f} {unit}"
        )
        for (what, unit), (a, b) in measures.items()
    ]
