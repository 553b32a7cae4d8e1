"""A user's function, EI(x) or a bow, as Chebyshev series on cells that close in on its kinks and steps."""

import math
import reprlib
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.polynomial.chebyshev import chebval, chebvander
from numpy.typing import ArrayLike

from stabilitybook._checks import FloatArray, numbers

Function = Callable[..., ArrayLike]  # of one distance; it may have been written for a float or for an array

DEGREE = 16
MAX_CELLS = 20_000
_POINTS = (1 - np.cos(np.linspace(0, math.pi, DEGREE + 1))) / 2
_TO_SERIES = np.linalg.inv(chebvander(2 * _POINTS - 1, DEGREE)).T
_TO_VALUES = chebvander(2 * _POINTS - 1, DEGREE).T
_GAUSS_POINTS, _GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(12)
_TO_GAUSS = chebvander(_GAUSS_POINTS, DEGREE).T
_SCAN = (np.arange(12_289) + 0.5) / 12_289  # these find a notch that lies between the points of a cell
_EVERY = 48  # of those, a smooth stretch keeps one in this many
_SHARPEST = 2.9 + 1e-6  # the power with which EI may vanish at an end
_NARROWEST = 2.0**-44
_TIP = 2.0**-27  # nearer than this to an end where EI vanishes, rounding blurs x, and a power law takes over
_BLUNT_TIP = 2.0**-10  # the same, for an EI that has been rounded to nothing by then


class Cells(NamedTuple):
    """Cells in order along the interval from 0 to 1, with a Chebyshev series on each."""

    starts: FloatArray
    widths: FloatArray
    series: FloatArray


class Taper(NamedTuple):
    """The series of ln EI along a panel, and the power with which EI vanishes at each end (0 if it does not)."""

    cells: Cells
    powers: tuple[float, float]
    mean: float


def evaluate(series: FloatArray, x: FloatArray) -> FloatArray:
    """One series, or each row's series at that row's points, which run from 0 to 1."""
    return np.asarray(chebval(np.clip(2 * x - 1, -1, 1), series.T[..., None], tensor=False), float)


def part(series: FloatArray, start: FloatArray, width: FloatArray) -> FloatArray:
    """The series of each of some parts of a cell."""
    return evaluate(series, start[:, None] + width[:, None] * _POINTS) @ _TO_SERIES


def extremes(series: FloatArray) -> tuple[FloatArray, FloatArray]:
    """The least and the greatest of the values sampled in each cell."""
    values = series @ _TO_VALUES
    return values.min(axis=1), values.max(axis=1)


def _call(name: str, function: Function, x: FloatArray) -> FloatArray:
    """The function's values, from one call if it takes an array."""
    flat, what = x.ravel(), f"each value of {name}"
    with np.errstate(all="ignore"):
        try:
            whole = np.shape(values := function(flat.copy())) == flat.shape
        except Exception:  # a true fault shows again below
            whole = False
        if whole:
            return numbers(what, values).reshape(x.shape)
        try:
            each = list(map(function, flat.tolist()))
        except Exception as error:
            raise ValueError(
                f"{name} must be a function of one distance, in plain numbers, but it raised {error!r}"
            ) from error
    plain = set(map(type, each)) <= {float, int, np.float64, np.float32}  # a long list is slow to check
    if (checked := numbers(what, np.array(each) if plain else each)).shape != flat.shape:
        raise ValueError(f"{name} must return one number for each distance, got {reprlib.repr(each[0])}")
    return checked.reshape(x.shape)


def _fit(
    name: str, sample: Callable[[FloatArray], FloatArray], scanned: FloatArray, edges: FloatArray, most_change: float
) -> Cells:
    """The closest fit that the function's own rounding allows: some of its steps may be in single precision."""
    for noise in (1e-9, 1e-6, 1e-4):
        if cells := _fit_within(sample, scanned, noise, edges, most_change):
            return cells
    raise ValueError(f"{name} is too rough to follow: it has noise, or hundreds of steps or kinks. Smooth it")


def _fit_within(
    sample: Callable[[FloatArray], FloatArray],
    scanned: FloatArray,
    noise: float,
    edges: FloatArray,
    most_change: float,
) -> Cells | None:
    """Halve the cells between `edges` until a series fits each, and changes by `most_change` at most.

    `scanned` holds the samples at `_SCAN`. The series must also fit those at which the function is not smooth.
    """
    kept = np.abs(np.convolve(scanned, [1, -4, 6, -4, 1], "same")) > 16 * noise
    kept[::_EVERY] = kept[:2] = kept[-2:] = True
    starts, ends, probes, known = edges[:-1], edges[1:], _SCAN[kept], scanned[kept]
    found, count = [], 0
    while starts.size:
        widths = ends - starts
        values = sample(np.minimum(starts[:, None] + widths[:, None] * _POINTS, ends[:, None]))
        series = (values - values[:, :1]) @ _TO_SERIES
        series[:, 0] += values[:, 0]
        error = np.abs(series[:, 12:]).max(axis=1)
        cell = np.searchsorted(starts, probes, side="right") - 1
        inside = (cell >= 0) & (probes <= ends[cell])
        cell, probes, known = cell[inside], probes[inside], known[inside]
        fitted = evaluate(series[cell], ((probes - starts[cell]) / widths[cell])[:, None])[:, 0]
        np.maximum.at(error, cell, np.abs(fitted - known))
        # In a narrow cell, the rounding of x itself limits the fit.
        good = (error <= noise + 1e-14 / widths) & (np.ptp(values, axis=1) <= most_change) | (widths <= _NARROWEST)
        found.append((starts[good], widths[good], series[good]))
        middles = (starts + widths / 2)[~good]
        starts, ends = np.sort(np.append(starts[~good], middles)), np.sort(np.append(middles, ends[~good]))
        count += middles.size
        if count > MAX_CELLS:
            return None
    starts, widths, series = map(np.concatenate, zip(*found, strict=True))
    order = np.argsort(starts)
    return Cells(starts[order], widths[order], series[order])


def fit_bow(bow: Function, nodes: FloatArray) -> Cells:
    """The bow as a fraction of the column's length, on cells that end at the nodes."""
    length = nodes[-1]
    seen = _call("bow", bow, np.append(nodes, _SCAN * length))
    size = max(np.ptp(seen), 1e-4 * np.abs(seen).max()) or length
    scanned = seen[len(nodes) :] / size
    cells = _fit("bow", lambda t: _call("bow", bow, t * length) / size, scanned, nodes / length, math.inf)
    low, high = extremes(cells.series)
    if ((cells.widths < 1e-11) & (high - low > 1e-3)).any():
        raise ValueError("bow must be continuous: it may have kinks, but no jumps")
    return cells._replace(series=cells.series * (size / length))


def _tip(log_EI: float, power: float, tip: float) -> tuple[FloatArray, FloatArray]:
    """Widths and series from a tip inwards, for EI = exp(log_EI) (x/tip)^power."""
    # The nearer the power is to 2, the closer to the tip the column still bends.
    halvings = max(round(27 / max(2 - power, 0.25)), 27) + round(math.log2(tip))
    widths = tip * 2.0 ** np.arange(-halvings, 0)
    values = log_EI + power * np.log(widths[:, None] * (1 + _POINTS) / tip)
    last = tip * 2.0**-halvings
    # The last bit is uniform, and as flexible as the true one: under a moment if it can carry one, else a force.
    share = max(3 - power, 0.1) / 3 if is_hinge(power) else 1 - power
    uniform = np.zeros((1, DEGREE + 1))
    uniform[0, 0] = log_EI + power * math.log(last / tip) + math.log(share)
    return np.append(last, widths), np.vstack([uniform, values @ _TO_SERIES])


def is_hinge(power: float) -> bool:
    """Whether an end at which EI vanishes with this power is too flexible to carry any moment."""
    return power > 1 - 1e-6


def too_sharp(name: str, power: float) -> ValueError:
    return ValueError(
        f"{name} vanishes like x^{power:.3g} at an end, and the limit is x^1.9, or x^2.9 where the axial force "
        "vanishes too: so sharp a tip buckles by itself. Cut the tip off, so that EI stays positive"
    )


def fit_taper(EI: Function, length: float) -> Taper:
    """ln EI along a panel. EI must be positive inside the panel, and may vanish at its ends."""

    def positive(t: FloatArray) -> FloatArray:
        values = _call("EI", EI, t * length)
        if (values <= 0).any():
            raise ValueError(
                f"EI must be positive inside its panel, got {values.min():g} at x = "
                f"{t.flat[values.argmin()] * length:g}. x runs from 0 at the panel's top to its length"
            )
        return values

    def log_EI(t: FloatArray) -> FloatArray:
        return np.log(positive(t))

    blunt = (_call("EI", EI, length * np.array([_TIP, 2 * _TIP, 1 - 2 * _TIP, 1 - _TIP])) <= 0).any()
    tip = _BLUNT_TIP if blunt else _TIP
    near, further, furthest = log_EI(np.array([[n * tip, 1 - n * tip] for n in (1, 2, 4)]))
    ends = np.abs(_call("EI", EI, np.array([0, length])))
    vanishes = ends < (1e-3 if blunt else 1e-6) * np.exp(near)
    if blunt and not vanishes.any():
        positive(np.array([_TIP, 2 * _TIP, 1 - 2 * _TIP, 1 - _TIP]))
    slopes = (further - near) / math.log(2)
    if blunt:  # so far from the end, the power has drifted: extrapolate it back
        slopes = (2 * slopes - (furthest - further) / math.log(2)).round(2)
    top, bottom = np.where(vanishes, slopes, 0.0).tolist()
    if max(top, bottom) > _SHARPEST:
        raise too_sharp("EI", max(top, bottom))
    scanned, edges = positive(_SCAN), np.array([tip * vanishes[0], 0.5, 1 - tip * vanishes[1]])
    starts, widths, series = _fit("EI", log_EI, np.log(scanned), edges, 1.5)
    low, high = extremes(series)
    if high.max() - low.min() > math.log(1e30):
        raise ValueError("EI must vary by a factor of less than 1e30 along a panel")
    weakest = starts[low.argmin()]
    inside = widths[low.argmin()] < _TIP and 4 * _TIP < weakest < 1 - 4 * _TIP  # the cells have closed in on it
    if inside and log_EI(weakest + np.array([-_TIP, _TIP])).min() > low.min() + 0.5:
        raise ValueError(f"EI may vanish only at the ends of a panel: divide this one at x = {weakest * length:g}")
    if vanishes[0]:
        more, end = _tip(near[0], top, tip)
        starts, widths, series = np.r_[np.cumsum(more) - more, starts], np.r_[more, widths], np.r_[end, series]
    if vanishes[1]:
        more, end = _tip(near[1], bottom, tip)
        mirrored = end[::-1] * (-1.0) ** np.arange(DEGREE + 1)
        starts, widths = np.r_[starts, 1 - np.cumsum(more)[::-1]], np.r_[widths, more[::-1]]
        series = np.r_[series, mirrored]
    mean = widths @ np.exp(series @ _TO_GAUSS) @ _GAUSS_WEIGHTS / 2
    return Taper(Cells(starts, widths, series), (top, bottom), float(mean))
