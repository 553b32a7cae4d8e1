"""Buckling above the proportional limit, by Kim's equations (70) and (71)."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from stabilitybook._checks import FloatArray, check_kind, number, numbers, option
from stabilitybook.columns._roots import NEAR_SHEAR_LIMIT, count, find_root
from stabilitybook.columns._sweep import Probe
from stabilitybook.columns.column import Column
from stabilitybook.columns.panel import end_forces

_MODULI = ("tangent", "reduced-flanges", "reduced-rectangle")


@dataclass(frozen=True)
class Steel:
    """A metal whose stiffness fades from the proportional limit σ_p to the yield stress σ_y.

    Between them the tangent modulus is E σ (σ_y − σ) / (σ_p (σ_y − σ_p)), in tension as in compression.
    The law is a conventional one, and not the paper's, which names none.

    Parameters
    ----------
    yield_stress : float
        σ_y, greater than 0.
    proportional_limit : float, optional
        σ_p, from half the yield stress, which is the default, to just below it.
    modulus : {"tangent", "reduced-rectangle", "reduced-flanges"}
        What resists bending at buckling. With "tangent" every fibre has the tangent modulus. With the others, for
        a solid rectangle and for two thin flanges, the fibres on the convex side unload elastically, as in (70).
    """

    yield_stress: float
    proportional_limit: float | None = None
    modulus: str = "tangent"

    def __post_init__(self) -> None:
        top = number("yield_stress", self.yield_stress, above=0)
        limit = top / 2 if self.proportional_limit is None else self.proportional_limit
        object.__setattr__(self, "yield_stress", top)
        object.__setattr__(self, "proportional_limit", number("proportional_limit", limit, least=top / 2, below=top))
        object.__setattr__(self, "modulus", option("modulus", self.modulus, _MODULI))

    def tau(self, stress: ArrayLike) -> Any:
        """Kim's τ, the factor by which an axial stress reduces EI.

        Parameters
        ----------
        stress : float or array
            In the unit of `yield_stress`. Its sign does not matter.

        Returns
        -------
        float or ndarray
            1 up to the proportional limit, falling to 0 from yield on.

        Examples
        --------
        >>> print(Steel(400).tau(300))
        0.75
        """
        return self._tau(np.abs(numbers("stress", stress)))

    def _tau(self, stress: FloatArray) -> FloatArray:
        assert self.proportional_limit is not None
        limit = self.proportional_limit / self.yield_stress
        level = np.minimum(np.maximum(stress / self.yield_stress, limit), 1)
        tangent = level * (1 - level) / (limit * (1 - limit))
        if self.modulus == "reduced-rectangle":
            return 4 * tangent / (1 + np.sqrt(tangent)) ** 2
        return 2 * tangent / (1 + tangent) if self.modulus == "reduced-flanges" else tangent


def inelastic_load_factor(column: Column, areas: ArrayLike, steel: Steel, common_tau: bool = False) -> float:
    """The load factor at which a straight column buckles when stress has reduced its stiffness.

    Each panel's EI is multiplied by its own τ, as in (70), taken at the largest stress in the panel: to follow a
    distributed load more closely, use more panels. Springs, a bed and the shear stiffness stay elastic.

    Parameters
    ----------
    column : Column
        With its elastic EI, which must be constant in each panel.
    areas : float or sequence of float
        The cross-section of each panel, or one for all. Force over area must be in the unit of the yield stress.
    steel : Steel
        The material of every panel.
    common_tau : bool
        Give every panel the τ of the mean force over the mean area. That is (71), which is exact if all panels are
        equally stressed and can be unsafe if they are not.

    Returns
    -------
    float
        The lowest buckling load factor, or the one at which a panel in tension yields, if that comes first.
    """
    check_kind("column", column, Column)
    check_kind("steel", steel, Steel)
    if any(panel._taper for panel in column.panels):
        raise ValueError(
            "column must have a constant EI in each panel, since areas gives each one area: "
            "divide a tapered panel into short uniform ones"
        )
    n = len(column.panels)
    area = numbers("areas", areas, above=0)
    if area.shape not in ((), (n,)):
        raise ValueError(f"areas must be one number, or one for each of the {n} panels, got shape {area.shape}")
    stresses = np.abs(end_forces(column.panels)).max(axis=1) / area
    if option("common_tau", common_tau, (False, True)):
        if column.mean_force <= 0:
            raise ValueError("common_tau must be False for a column whose mean axial force is not a compression")
        stresses = np.full(n, column.mean_force * column.length / np.sum(area * np.diff(column.nodes)))

    def probe(factor: float) -> Probe:
        """Whether the column, softened by this load, has buckled under it."""
        chain, taus = column._chain, steel._tau(factor * stresses).tolist()
        softened = chain._replace(pieces=[piece._replace(EI=piece.EI * taus[piece.panel]) for piece in chain.pieces])
        scaled = min(factor / chain.factor_unit, NEAR_SHEAR_LIMIT * chain.shear_limit)
        return count(softened, scaled)._replace(factor=factor)

    elastic, squash = float(column.load_factors()[0]), float(steel.yield_stress / stresses.max())
    if (steel._tau(elastic * stresses) == 1).all():
        return elastic
    probes = [probe(0.49 * squash)]  # still elastic
    for power in range(1, 11):  # approach yield in steps, since a pass is slow far above the buckling load
        probes.append(probe(min(elastic, squash * (1 - 0.1**power))))
        if probes[-1].below:
            return find_root(probe, 0, probes)
    return min(elastic, squash)
