"""The solution of the differential equation along one panel.

The state of a section is (y, θ, M, H): deflection, slope θ = y′, M = EI y″, and H = EI y‴ + N y′, the force
at right angles to the undeflected axis. Primes are derivatives downwards, and compression is positive.
The book's moment and lateral force are −M and −H.
"""

import math
from dataclasses import dataclass

import numpy as np

from stabilitybook._checks import FloatArray, check_kind, numbers
from stabilitybook.columns.column import Column

Y, SLOPE, MOMENT, SHEAR = range(4)
# Determinants of growing exponentials cancel, and lose a factor exp(l √(T/EI)) in accuracy under a tension T.
MAX_TENSION_EXPONENT = 16.0
MAX_COSH = 300.0  # where nothing cancels, the limit is that cosh must not overflow
MAX_SERIES_STEPS = 200
MAX_Z = 1e12  # of N l²/EI: the sine of its root still has ten digits


def cosine(z: FloatArray) -> FloatArray:
    """cos u, for z = u² of either sign."""
    return np.cos(np.sqrt(z + 0j)).real


def sine_ratio(z: FloatArray) -> FloatArray:
    """sin u / u, for z = u² of either sign."""
    return np.sinc(np.sqrt(z + 0j) / np.pi).real


def cubic_ratio(z: FloatArray) -> FloatArray:
    """(sin u − u cos u) / u³, for z = u² of either sign. A series replaces it where it would cancel."""
    small = np.abs(z) < 0.05
    series = 1 / 3 - z / 30 * (1 - z / 28 * (1 - z / 54 * (1 - z / 88 * (1 - z / 130))))
    return np.where(small, series, (sine_ratio(z) - cosine(z)) / np.where(small, 1.0, z))


@dataclass(frozen=True)
class LoadedPanel:
    """A panel with z = N l²/EI at its top, and the increase of z down to its bottom, for each trial load."""

    length: float
    EI: float
    z: FloatArray
    increase: FloatArray

    @property
    def tension_exponent(self) -> FloatArray:
        """l √(T/EI) for the largest tension T in the panel."""
        return np.sqrt(np.maximum(0, np.maximum(-self.z, -self.z - self.increase)))

    def transfer(self) -> FloatArray:
        """The matrices that turn the state at the top into the state at the bottom."""
        unit = _heavy(self.z, self.increase) if self.increase.any() else _uniform(self.z)
        scale = np.array([self.length, 1, self.EI / self.length, self.EI / self.length**2])
        return unit * scale[:, None] / scale


def _uniform(z: FloatArray) -> FloatArray:
    """Equation (16), recombined so that it also holds for zero force and for tension. Here l = EI = 1."""
    c0, c1 = cosine(z), sine_ratio(z)
    c2 = sine_ratio(z / 4) ** 2 / 2  # (1 − cos u)/u²
    c3 = c2 - cubic_ratio(z)  # (u − sin u)/u³
    zero, one = np.zeros_like(z), np.ones_like(z)
    rows = [[one, c1, c2, c3], [zero, c0, c1, c2], [zero, -z * c1, c0, c1], [zero, zero, zero, one]]
    return np.moveaxis(np.array(rows), (0, 1), (-2, -1))


def _heavy(z: FloatArray, increase: FloatArray) -> FloatArray:
    """The power series of θ″ + (z + increase·s) θ = H, restarted before its terms can grow large."""
    steps = math.ceil(math.sqrt(np.max(np.abs(z) + np.abs(increase))) / 3)
    if steps > MAX_SERIES_STEPS:
        raise ValueError(f"factor is too large: N l²/EI must stay below {(3 * MAX_SERIES_STEPS) ** 2}")
    h = 1 / steps
    y, slope, moment, shear = (np.broadcast_to(row, (*z.shape, 4)) for row in np.eye(4))
    for step in range(steps):
        a, b = (z + increase * step * h)[..., None] * h**2, increase[..., None] * h**3
        terms = [slope, moment * h, (shear * h**2 - a * slope) / 2]
        for k in range(3, 44):
            terms.append(-(a * terms[k - 2] + b * terms[k - 3]) / (k * (k - 1)))
        series, power = np.stack(terms, axis=-1), np.arange(len(terms))
        y, slope, moment = y + h * series @ (1 / (power + 1)), series.sum(axis=-1), series @ power / h
    return np.stack([y, slope, moment, shear], axis=-2)


def check_column(column: Column) -> None:
    check_kind("column", column, Column)
    beyond = {
        "hinges": bool(column.hinges),
        "a tapered EI": any(callable(panel.EI) for panel in column.panels),
        "a foundation": any(panel.foundation for panel in column.panels),
        "a shear_stiffness": any(panel.shear_stiffness for panel in column.panels),
    }
    if found := [name for name, present in beyond.items() if present]:
        raise ValueError(f"column has {' and '.join(found)}, which Kim's methods do not cover; use Column.load_factors")
    if not column._chain.compressed:
        raise ValueError("column has no compression anywhere, so it cannot buckle")


def check_tension(exponent: FloatArray, most: float = MAX_TENSION_EXPONENT) -> None:
    if np.max(exponent, initial=0) > most:
        raise ValueError(
            f"column has too much tension for a determinant at this factor: l √(T/EI) must stay below {most:g}; "
            "use Column.load_factors"
        )


def loaded_panels(column: Column, factor: object) -> list[LoadedPanel]:
    """The column's panels, top first, with all loads multiplied by `factor`."""
    check_column(column)
    factors = numbers("factor", factor)
    panels, force, largest = [], 0.0, float(np.abs(factors).max(initial=0))
    for panel in column.panels:
        force += panel.load
        weight = panel.distributed_load * panel.length
        unit = panel.length**2 / panel.mean_EI
        if largest * unit * max(abs(force), abs(force + weight)) > MAX_Z:
            raise ValueError(f"factor is too large: N l²/EI must stay below {MAX_Z:g} in every panel of column")
        z, increase = np.asarray(force * unit * factors), np.asarray(weight * unit * factors)
        panels.append(LoadedPanel(panel.length, panel.mean_EI, z, increase))
        force += weight
    return panels


def springs(column: Column, node: int) -> tuple[float, float]:
    """The lateral and the rotational spring at a node."""
    return column.lateral_springs.get(node, 0.0), column.rotational_springs.get(node, 0.0)
