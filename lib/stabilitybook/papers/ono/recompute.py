"""Each printed number from the library, with the paper's widths and forces and no other rounding."""

import math
from functools import cache

from stabilitybook.curved_stress import CurvedSection, Flange, bleich_mu, bleich_nu
from stabilitybook.papers.ono.specimen import (
    EFFECTIVE,
    FORCE,
    FORCES,
    INNER_FLANGE,
    LEVER,
    OUTER_FLANGE,
    STIFFENED,
    THROAT,
)

M, N, Q = FORCES
_FLANGES = {"inner": INNER_FLANGE, "outer": OUTER_FLANGE}
# The faces of the web, and a radius between them at which a formula's constant can be read off.
_INNER, _OUTER, _WEB = 15.5, 35.5, 20.0


def _at(section: CurvedSection, r: float, in_flange: bool = False) -> dict[str, float]:
    s = section.stresses(r, *FORCES, side="wide" if in_flange else "narrow", theory="classical")
    first, second, third = s.radial_terms
    return {
        "sigma": s.tangential,
        "sigma_r": s.radial,
        "sigma_r1": first,
        "sigma_r2": second,
        "sigma_r3": third,
        "sigma_r23": second + third,
        "tau": s.shear,
    }


def _over_web(flange: Flange) -> float:
    return _at(EFFECTIVE, flange.radius)["sigma"]


def _flange_values(flange: Flange) -> dict[str, float]:
    return {
        "alpha factor": flange.alpha * math.sqrt(flange.radius * flange.thickness),
        "fillet": 2 / 3 * math.sqrt(2) * THROAT,
        "outstand": flange.outstand,
        "parameter": flange.parameter,
        "alpha": flange.alpha,
        "nu": flange.nu,
        "mu": flange.mu,
        "width": flange.effective_width,
        "sigma_m": _over_web(flange),
        "cross": abs(flange.cross_bending(0, _over_web(flange))),
    }


@cache
def _worked_values(section: CurvedSection) -> dict[str, float]:
    F, rg, r0 = section.area, section.centroid_radius, section.neutral_radius
    r1, r2, eF = section.inner_radius, section.outer_radius, section.eccentricity * section.area
    F1, web_area, F2 = (b * h for b, h in section.layers)
    inner, outer, web = (_at(section, r) for r in (_INNER, _OUTER, _WEB))
    sigma1, sigma2 = (_at(section, r)["sigma"] for r in (r1, r2))
    radial_radius, shear_radius = section.stationary_radii(1)
    shift = rg - STIFFENED.centroid_radius
    sigma_m = _at(section, INNER_FLANGE.radius)["sigma"]
    kayser = INNER_FLANGE.web_stress(sigma_m) * section.layers[0][0] / INNER_FLANGE.effective_width
    other_edge = N / (section.layers[1][0] * _OUTER)
    third_scale = -N * r0 / eF
    third_start = inner["sigma_r3"] * _INNER / third_scale
    third_rest = web["sigma_r3"] * _WEB / third_scale - third_start - rg * math.log(_WEB / _INNER)
    # The leg next to the load carries the closing force as pure shear.
    diagonal = STIFFENED.forces_at(-45, Q=-FORCE)
    values = {
        "F1": F1,
        "F web": web_area,
        "F2": F2,
        "F": F,
        "xi": rg - r1,
        "rg": rg,
        "r0": r0,
        "e": section.eccentricity,
        "eF": eF,
        "J1": r1 * eF,
        "J2": r2 * eF,
        "y1": r0 - r1,
        "y2": r0 - r2,
        "M": -FORCE * LEVER,
        "N": diagonal.N,
        "Q": diagonal.Q,
        "shift": shift,
        "delta M": N * shift,
        "N/F": N / F,
        "bending 1": sigma1 - N / F,
        "bending 2": sigma2 - N / F,
        "sigma 1": sigma1,
        "sigma 2": sigma2,
        "-M/eF": -M / eF,
        "zero": r0 / (1 - N * section.eccentricity / M),
        "-M": -M,
        "-sigma_m": -sigma_m,
        "Kayser": kayser,
        "Kayser excess": 100 * (kayser / inner["sigma_r1"] - 1),
        "sigma_r1 radius": radial_radius,
        "sigma_r1 peak": section.peaks(M=M, theory="classical").radial.value,
        "sigma_r1 constant": _WEB * (web["sigma_r1"] * eF / M + 1) - r0 * math.log(_WEB),
        "sigma_r2 constant": _WEB * (1 - web["sigma_r2"] * F / N),
        "sigma_r3 factor": third_scale,
        "sigma_r3 constant 1": third_start,
        "sigma_r3 constant 2": third_rest * _WEB / (_WEB - _INNER) + (_WEB - _INNER) / 2,
        "sigma_r2 from outside": outer["sigma_r2"] - other_edge,
        "sigma_r3 from outside": outer["sigma_r3"] + other_edge,
        "sigma_r23 from outside": outer["sigma_r23"],
        "2rg-h2": 2 * rg - section.layers[2][1],
        "tau factor": Q * r0 / eF,
        "tau constant": _WEB**2 * (web["tau"] * eF / (Q * r0) + 0.5) - rg * _WEB,
        "tau radius": shear_radius,
        "tau peak": section.peaks(*FORCES, theory="classical").shear.value,
        "tau magnitude": abs(_at(section, _INNER, in_flange=True)["tau"]),
        "tau straight": abs(section.stresses(rg, Q=Q, theory="straight").shear),
        "flange radius": INNER_FLANGE.radius,
    }
    for r in (_INNER, _OUTER):
        for part in ("web", "flange"):
            values |= {f"{name} {r} {part}": v for name, v in _at(section, r, part == "flange").items()}
    return values


def recompute(table: str, row: str, column: str) -> float:
    """The library's value for one entry of `printed.csv`. A semicolon in a key marks a repeat."""
    if table == "flanges":
        return _flange_values(_FLANGES[column])[row]
    section = STIFFENED if table in ("9", "10a", "10b") or table.startswith("VI-") else EFFECTIVE
    if row == "value":
        return _worked_values(section)[column.partition(";")[0]]
    x = float(column.partition("=")[2])
    if table == "1":
        return bleich_nu(x) if row == "nu" else bleich_mu(x)
    if table == "8":
        return _FLANGES[row].tangential(x, _over_web(_FLANGES[row]))
    if (table, x) == ("7", 33.5):  # the paper's own check shows that this column stands for 35.5
        x = _OUTER
    return _at(section, x)[row]
