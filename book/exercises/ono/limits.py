"""Predictions, exercises and homework of the chapter "How far to trust it". Units are N and mm."""

import math
from typing import Any

from stabilitybook.curved_stress import CurvedSection, plane_stress
from stabilitybook.exercises import Numbers
from stabilitybook.live import Exercise, Part, Prediction

from ...figures.ono._knee import LOAD, flanges, knee
from . import _sketches

__all__ = [
    "a_hook_cut_from_plate",
    "a_hooks_load",
    "beside_the_weld",
    "choose_a_radius",
    "first_yield",
    "rate_a_hook",
    "tapering",
    "thicker_flanges",
    "the_worst_point",
]

_SIGNS = "Mind the signs in the middle term: it helps only when both stresses have the same sign."


def _von_mises(first: float, second: float, shear: float = 0) -> float:
    return math.sqrt(first**2 - first * second + second**2 + 3 * shear**2)


def a_hooks_load() -> Prediction:
    bar = CurvedSection(0.5, [(1, 1)])
    couple, force = (
        1 - bar.stresses(0.5, 1, N, theory="classical").tangential / plane_stress(bar, 0.5, 1, N).tangential
        for N in (0, 1)
    )
    return Prediction(
        "A hook's load",
        """
        At $r_g/h = 1$, under a pure couple, Winkler's stress at the inner edge is within [[couple:.1%]] of the exact
        one. Now load the same bar as a hook, by a force through the centre of curvature. How good is it then?
        """,
        """
        It is [[force:.1%]] too low. Under a couple every section is a plane of symmetry, and so it really does stay
        plane. Under the force, shear builds up on both sides of this section and warps the sections there, which
        changes the stretch of the fibres between them.
        """,
        choices={
            "Just as good": "The hook has a shear force that changes along the arc, and shear warps a section.",
            "About 5% too high": "An error of that size, but unfortunately not on the safe side.",
            "About 5% too low": "",
        },
        right="About 5% too low",
        couple=couple,
        force=force,
    )


def the_worst_point() -> Prediction:
    return Prediction(
        "The worst point",
        """
        A thin-webbed I-section is bent into a tight U, with $r_g/h = 1$, and pulled open by forces close to the bend.
        Where do our formulas put the greatest von Mises stress?
        """,
        """
        With so short a lever the load is large for its moment, and at the ends of the bend the thin web must carry all
        of it as shear. Choose the von Mises stress in the figure below.
        """,
        choices={
            "On the inner edge, at the middle of the bend": "That is so for a solid bar, and for a gentler bend.",
            "In the web, at the middle of the bend": "The radial stress peaks there, but another stress is worse.",
            "In the web, at the ends of the bend": "",
        },
        right="In the web, at the ends of the bend",
    )


def thicker_flanges() -> Prediction:
    thin, thick = (
        section.profile(*forces, theory="classical").equivalent.max()
        for section, forces in (knee(), knee(thickness=20))
    )
    return Prediction(
        "Thicker flanges",
        """
        You make the flanges of Kayser's stiffened knee four times as thick. How much more load can it carry before it
        first yields?
        """,
        "The gain is [[gain:.0%]]. The edge is much relieved, but the web takes over as the weakest part.",
        choices={
            "About a third more": "",
            "About twice as much": "The web is as thin as before, and must hold much the same flange force.",
            "About three times as much": "The stress at the edge does fall that far. But look at the web.",
        },
        right="About a third more",
        gain=thin / thick - 1,
    )


def _hook_stress(hook: CurvedSection, load: float = 1) -> float:
    return float(hook.stresses(hook.inner_radius, load * hook.centroid_radius, load, theory="classical").tangential)


def tapering() -> Prediction:
    bar, tapered, triangle = (_hook_stress(CurvedSection.trapezoid(60, 100, 110 - B, B)) for B in (55, 30, 0))
    return Prediction(
        "Tapering",
        """
        Our hook tapers from 80 mm to 30 mm, which makes its inner stress [[tapered:.0%]] lower than that of a rectangle
        of the same area and depth. Taper it all the way, to a triangle. What is the whole gain then,
        by Winkler's formula?
        """,
        """
        It is [[triangle:.0%]]. Steel moved inwards shortens the lever, but the thin outer part no longer resists much
        of the moment.
        """,
        choices={
            "Hardly more": "",
            "About twice as much": "The taper is twice as steep, but the thin outer part resists little moment.",
            "Less than nothing: the triangle is worse than the rectangle": (
                "Its outer edge is worse off. But the inner edge governs, and that has gained width."
            ),
        },
        right="Hardly more",
        tapered=1 - tapered / bar,
        triangle=1 - triangle / bar,
    )


def a_hook_cut_from_plate() -> Exercise:
    link, P = CurvedSection(25, [(30, 50)]), 20e3
    beam, exact = _hook_stress(link, P), plane_stress(link, 25, P * 50, P).tangential
    straight = link.stresses(25, P * 50, P, theory="straight").tangential
    return Exercise(
        "A hook cut from plate",
        """
        A hook is cut from 30 mm plate, with an inner radius of 25 mm and a depth of 50 mm. It lifts 20 kN. Find the
        stress at the inner edge by beam theory, and then correct it for the error of that theory.
        """,
        r"""
        Here $F = 1500$ mm², $r_g = 50$ mm, $r_0 = 50/\ln 3 = [[r0:.3f]]$ mm and $e = [[e:.3f]]$ mm. By
        [(8)](#equation-8) the stress is [[beam:.1f]] MPa. At $r_g/h = 1$, under a force through the centre, that is
        [[low:.1%]] too low. The exact stress is $[[beam:.1f]]/[[ratio:.3f]] = [[answer:.1f]]$ MPa.
        """,
        parts=[
            Part("By beam theory", beam, "MPa", mistakes={straight: "That is the straight-beam formula."}),
            Part("Corrected", exact, "MPa", mistakes={beam**2 / exact: "Beam theory is too *low*."}),
        ],
        hints=["Use [(8)](#equation-8).", "Read the error from the first figure, for a force through the centre."],
        sketch=_sketches.hook,
        r0=link.neutral_radius,
        e=link.eccentricity,
        beam=beam,
        low=1 - beam / exact,
        ratio=beam / exact,
    )


def beside_the_weld() -> Exercise:
    inner, outer = _von_mises(-130, -70, 20), _von_mises(115, -40, 10)
    return Exercise(
        "Beside the weld",
        r"""
        In the web of a knee, the inner weld has $\sigma = -130$, $\sigma_r = -70$ and $\tau = 20$ MPa. The outer weld
        has $\sigma = 115$, $\sigma_r = -40$ and $\tau = 10$ MPa. Find the von Mises stress at each. Which yields first?
        """,
        r"""
        By [(5)](#equation-5) the inner weld has $\sqrt{130^2 - 130 \times 70 + 70^2 + 3 \times 20^2} = [[inner:.1f]]$
        MPa, and the outer $\sqrt{115^2 + 115 \times 40 + 40^2 + 3 \times 10^2} = [[answer:.1f]]$ MPa. The outer weld
        yields first, although each of its three stresses is the smaller. Compression in two directions is further from
        yield than tension in one and compression in the other.
        """,
        parts=[
            Part("Inner weld", inner, "MPa", mistakes={_von_mises(130, -70, 20): _SIGNS}),
            Part("Outer weld", outer, "MPa", mistakes={_von_mises(115, 40, 10): _SIGNS}),
        ],
        hints=["Put the stresses into [(5)](#equation-5) with their signs."],
        inner=inner,
    )


def first_yield() -> Exercise:
    (section, forces), (inner, _) = knee(held=False), flanges()
    along, middle = section.stresses([150, inner.radius], *forces, theory="classical").tangential
    across = -inner.cross_bending(0, middle)
    combined, P = _von_mises(along, across), LOAD / 1e3
    return Exercise(
        "First yield",
        r"""
        Without stiffeners, under [[P:.2f]] kN, the inner face of Kayser's inner flange has a tangential stress of
        [[along:.0f]] MPa. At the root of the outstand it also has a cross-bending stress of +[[across:.0f]] MPa. Find
        the von Mises stress there, and the load at which a steel with $\sigma_y = 235$ MPa first yields.
        """,
        r"""
        The two stresses are at right angles, so [(5)](#equation-5) applies with the cross-bending stress in place of
        $\sigma_r$ and no shear. Their signs differ, and $\sigma_v = [[combined:.0f]]$ MPa. Stresses are proportional to
        the load, so yield begins at $[[P:.2f]] \times 235/[[combined:.0f]] = [[answer:.2f]]$ kN. That is first yield at
        a surface, not collapse, and it leaves out the stresses locked in by welding.
        """,
        parts=[
            Part(r"$\sigma_v$", combined, "MPa", mistakes={_von_mises(-along, across): _SIGNS}),
            Part("Load", P * 235 / combined, "kN", mistakes={P * 235 / across: "Both stresses act at this point."}),
        ],
        hints=["Equation [(5)](#equation-5) holds for any two normal stresses at right angles."],
        P=P,
        along=along,
        across=across,
        combined=combined,
    )


def choose_a_radius() -> Exercise:
    radius = 200 * 20 / (0.5 * 10)
    check = CurvedSection(radius - 10, [(200, 20), (10, 360), (200, 20)]).peaks(M=1, theory="classical")
    return Exercise(
        "Choose a radius",
        """
        An I-section, 400 mm deep, has stiffened flanges of 200 × 20 mm and a 10 mm web. Estimate the least radius of
        the inner flange that keeps the radial stress below half the tangential.
        """,
        r"""
        By [(7)](#equation-7), $r = B'd/(0.5\,t) = 4000/5 = [[answer:.0f]]$ mm. At that radius the full formulas give a
        ratio of [[ratio:.2f]] between the two peaks in pure bending, so the estimate serves.
        """,
        # The radius of either face will do.
        parts=[
            Part("Radius", radius, "mm", tolerance=0.02, mistakes={radius / 2: "There the two stresses are equal."})
        ],
        hints=["Use [(7)](#equation-7). A stiffened flange works over its whole width."],
        sketch=_sketches.i_section,
        ratio=check.radial.value / check.tangential.value,
    )


def _rating(r1: float, h: float, B1: float, B2: float, allowed: float) -> dict[str, Any]:
    """All that `Exercise` needs besides a title."""
    hook = CurvedSection.trapezoid(r1, h, B1, B2)
    rg, load = hook.centroid_radius, allowed / _hook_stress(hook) / 1e3
    straight = allowed / hook.stresses(r1, rg, 1, theory="straight").tangential / 1e3
    return {
        "question": r"""
        A hook has an inner radius of [[r1]] mm. Its section is a trapezoid [[h]] mm deep, $B_1 = [[B1]]$ mm wide at the
        inside and $B_2 = [[B2]]$ mm at the outside. The load passes through the centre of curvature. Find the radius of
        the centroid, its distance $e$ from the neutral axis of pure bending, and the load at which curved-beam theory
        gives [[allowed]] MPa at the inner edge. For a trapezoid,
        $\int (B/r)\,dr = \frac{B_1r_2 - B_2r_1}{h}\ln\frac{r_2}{r_1} - (B_1 - B_2)$.
        """,
        "solution": r"""
        The area is $F = [[F:.0f]]$ mm², and $r_g = r_1 + h(B_1 + 2B_2)/[3(B_1 + B_2)] = [[rg:.2f]]$ mm. The integral is
        [[integral:.3f]] mm, so $r_0 = [[r0:.2f]]$ mm and $e = [[e:.2f]]$ mm. With $N = P$ and $M = Pr_g$,

        $$\sigma = \frac{P\,r_0\,(r_g - r_1)}{Fe\,r_1} = [[factor:.3f]]\,\frac{P}{F}$$

        so $P = [[answer:.1f]]$ kN. Beam theory is about a tenth too low in such a hook, and the allowed stress
        must leave room for that.
        """,
        "parts": [
            Part("Centroid radius $r_g$", rg, "mm", mistakes={r1 + h / 2: "The centroid lies nearer the wide side."}),
            Part("$e$", hook.eccentricity, "mm"),
            Part("Load", load, "kN", mistakes={straight: "That is by the straight-beam formula."}),
        ],
        "hints": ["The neutral radius is the area divided by that integral. Keep six digits until you have $e$."],
        "sketch": _sketches.hook,
        "r1": r1,
        "h": h,
        "B1": B1,
        "B2": B2,
        "allowed": allowed,
        "F": hook.area,
        "rg": rg,
        "integral": hook.area / hook.neutral_radius,
        "r0": hook.neutral_radius,
        "e": hook.eccentricity,
        "factor": hook.area * _hook_stress(hook),
    }


def rate_a_hook() -> Exercise:
    return Exercise("Rate a hook", **_rating(r1=50, h=75, B1=60, B2=20, allowed=120))


def hook_load(numbers: Numbers) -> Exercise:
    h, B1 = numbers.between(60, 100, 10), numbers.between(50, 80, 10)
    r1, B2, allowed = h - numbers.between(10, 25, 5), numbers.between(15, 30, 5), numbers.between(100, 160, 20)
    return Exercise("The load on a crane hook", **_rating(r1, h, B1, B2, allowed))


def edge_or_weld(numbers: Numbers) -> Exercise:
    B, d, t = numbers.between(140, 220, 20), numbers.between(16, 24, 4), numbers.between(8, 12, 2)
    h, r1, strength = numbers.between(240, 320, 20), numbers.between(150, 350, 50), numbers.pick([235, 275, 355])
    beam = CurvedSection(r1, [(B, d), (t, h - 2 * d), (B, d)])
    edge, inner, outer = (beam.stresses(r, M=-100e6, theory="classical") for r in beam.radii[:3])
    worst = max(place.equivalent for place in (edge, inner, outer))
    return Exercise(
        "The edge or a weld",
        """
        An I-beam is [[h]] mm deep, with a web [[t]] mm thick and flanges of [[B]] × [[d]] mm that are held flat. It is
        bent to an inner radius of [[r1]] mm, and a pure moment closes the bend. For a moment of 100 kN·m, find the
        elastic von Mises stress at the inner edge, and in the web beside each of the two flanges. At what moment does
        the first of these three places reach the yield stress of [[strength]] MPa?
        """,
        r"""
        The section has $F = [[F]]$ mm², $r_0 = [[r0:.3f]]$ mm and $e = [[e:.3f]]$ mm. With
        $\sigma = M(r_0 - r)/(Fer)$, $\sigma_r = M(r_0\Lambda - A)/(tFer)$ and
        $\sigma_v = \sqrt{\sigma^2 - \sigma\sigma_r + \sigma_r^2}$, in MPa:

        | Place | $\sigma$ | $\sigma_r$ | $\sigma_v$ |
        |---|---|---|---|
        | Inner edge | [[s0:.1f]] | 0 | [[v0:.1f]] |
        | Inner junction | [[s1:.1f]] | [[q1:.1f]] | [[v1:.1f]] |
        | Outer junction | [[s2:.1f]] | [[q2:.1f]] | [[v2:.1f]] |

        The largest reaches yield at $100 \times [[strength]]/[[worst:.1f]] = [[answer:.0f]]$ kN·m.
        """,
        parts=[
            Part(r"$\sigma_v$ at the inner edge", edge.equivalent, "MPa"),
            *(
                Part(
                    rf"$\sigma_v$ at the {name} junction",
                    place.equivalent,
                    "MPa",
                    mistakes={_von_mises(place.tangential, -place.radial): _SIGNS},
                )
                for name, place in (("inner", inner), ("outer", outer))
            ),
            Part("Moment at first yield", 100 * strength / worst, "kN·m", any_sign=True),
        ],
        sketch=_sketches.i_section,
        B=B,
        d=d,
        t=t,
        h=h,
        r1=r1,
        strength=strength,
        worst=worst,
        F=beam.area,
        r0=beam.neutral_radius,
        e=beam.eccentricity,
        **{
            f"{letter}{i}": value
            for i, place in enumerate((edge, inner, outer))
            for letter, value in zip("sqv", (place.tangential, place.radial, place.equivalent), strict=True)
        },
    )


HOMEWORK = (hook_load, edge_or_weld)
