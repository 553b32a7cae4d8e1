"""Figures of the chapter "Three stresses in a curved beam"."""

from functools import lru_cache
from typing import Any

import numpy as np

from stabilitybook.curved_stress import CurvedSection
from stabilitybook.live import Choice, Drawing, Frame, LiveFigure, Readout, Sheet, Slider, sketch
from stabilitybook.live.colours import BLUE, GOLD, GREEN, GREY, INK, ORANGE, PURPLE, SHADE

from ._diagram import (
    COLOURS,
    DEPTH,
    HEIGHT,
    RATIO,
    SHAPES,
    add_tints,
    bent,
    beside_section,
    hook_outline,
    key,
    outline,
    polar,
    round_outline,
    sector,
    stress_axes,
    tints,
)

__all__ = [
    "broken_hook",
    "element",
    "fibres",
    "neutral_axis",
    "notation",
    "open_link",
    "radial_terms",
    "stress_diagrams",
]

_SHAPES = {("I-section" if name == "I" else name): name for name in SHAPES}


def _unit_moment(section: CurvedSection) -> float:
    """The moment that gives a straight beam a stress of 1 at its inner edge."""
    return section.inertia / (section.centroid_radius - section.inner_radius)


def _along(radius: float, degrees: float, length: float) -> sketch.Point:
    """The point reached by going `length` along the tangent, towards larger angles."""
    (x, y), (dx, dy) = polar(radius, degrees), polar(length, degrees + 90)
    return x + dx, y + dy


def broken_hook() -> Drawing:
    """Where a hook breaks."""

    def draw(sheet: Sheet) -> None:
        ax = sheet.drawing((-330, 290), (-215, 275), width=340, height=270)
        ax.fill(*hook_outline(60, 100), fc=SHADE, ec=INK)
        sketch.draw(ax, sketch.arrow((0, -60), (0, -205), 16) + sketch.arrow((0, 220), (0, 272), 16), GREEN, 1.8)
        sketch.draw(ax, sketch.arc((0, 0), 63, 145, 215), BLUE, 4)
        sketch.draw(ax, sketch.arc((0, 0), 156, 165, 200), ORANGE, 4)
        sketch.draw(ax, [(np.linspace(-60, -160, 9), [0, 6, -4, 5, -6, 3, -4, 5, 0])], INK, 1.6)
        sketch.draw(ax, [([-46, 70], [25, 70]), ([-125, -185], [10, 120])], GREY, 0.8)
        ax.text(76, 74, "inner edge:\nin tension", color=BLUE, va="center")
        ax.text(-170, -20, "outer edge:\ncompressed", color=ORANGE, ha="right", va="center")
        ax.text(-188, 126, "the break", ha="right")
        ax.text(14, -200, "load", color=GREEN)

    return Drawing(
        "broken-hook",
        draw,
        caption="**Where a hook is weakest.** The load tries to pull the hook straight, and the stress is greatest on "
        "the inside of the bend. The sketch shows a typical hook, and is not a record of the one that broke.",
        alt="A loaded crane hook, with a crack across its back. The inner edge there is in tension and the outer "
        "edge in compression.",
    )


def fibres() -> Drawing:
    """Why a linear extension is not a linear strain."""

    def draw(sheet: Sheet) -> None:
        ax = sheet.drawing((-1.75, 1.9), (-0.22, 2.6), width=340, height=265)
        ax.fill(*sector(0.9, 2.4, 72, 108), fc=SHADE, ec=INK)
        sketch.draw(ax, [tuple(zip(polar(0.9, 72), (0, 0), polar(0.9, 108), strict=True))], GREY, 0.7, ls=":")
        neutral = CurvedSection(0.9, [(1, 1.5)]).neutral_radius
        for radius, colour in ((0.9, BLUE), (2.4, ORANGE)):
            moved = _along(radius, 72, 0.4 * (radius - neutral))
            ax.fill(*zip(polar(neutral, 72), polar(radius, 72), moved, strict=True), fc=colour, alpha=0.6, ec=colour)
        sketch.draw(ax, sketch.arc((0, 0), neutral, 72, 108), INK, 0.9, ls="--")
        for x, y, text, colour, side in (
            (-0.82, 2.28, "long fibre\n$r_2\\,dφ$", INK, "right"),
            (-0.38, 0.85, "short fibre\n$r_1\\,dφ$", INK, "right"),
            (0.85, 2.28, "shortened", ORANGE, "left"),
            (0.58, 1.45, "unchanged at $r_0$", INK, "left"),
            (0.62, 0.82, "stretched", BLUE, "left"),
            (0, 0.58, "$dφ$", INK, "center"),
            (0, -0.13, "centre of curvature", GREY, "center"),
        ):
            ax.text(x, y, text, color=colour, ha=side, va="center")

    return Drawing(
        "curved-fibres",
        draw,
        caption="**A slice of the beam as the bend opens.** Its end face turns and stays plane, so the change of "
        "length is linear over the depth. But the inner fibres were shorter to begin with.",
        alt="A wedge-shaped slice of a curved beam. Its right face turns about the neutral axis, which stretches the "
        "short inner fibres and shortens the long outer ones.",
    )


def notation() -> Drawing:
    """A piece of the beam with its section forces, and its section."""

    def draw(sheet: Sheet) -> None:
        ax = sheet.drawing((-2.15, 2.15), (-0.25, 2.6), width=370, height=260)
        ax.fill(*sector(1.3, 2.3, 62, 118), fc=SHADE, ec=INK)
        sketch.draw(ax, sketch.arc((0, 0), 1.8, 62, 118), GREY, 0.9, ls="-.")
        sketch.draw(ax, [tuple(zip(polar(1.3, 62), (0, 0), polar(1.3, 118), strict=True))], GREY, 0.7, ls=":")
        for radius, angle, text in ((1.3, 104, "$r_1$"), (1.8, 90, "$r_g$"), (2.3, 76, "$r_2$")):
            sketch.draw(ax, sketch.arrow((0, 0), polar(radius, angle), 0.1), INK, 0.8)
            ax.text(*polar(radius + 0.14, angle), text, ha="center", va="center", size=11)
        sketch.draw(ax, sketch.moment((0, 0), 0.5, 20, 60, 0.1), GREY, 0.9)
        ax.text(*polar(0.68, 36), "$φ$", size=11, ha="center", va="center")
        ax.text(0, -0.08, "centre of curvature", ha="center", va="top", color=GREY)
        for angle, sign in ((118, 1), (62, -1)):
            pull = sketch.arrow(_along(1.8, angle, 0.22 * sign), _along(1.8, angle, 1.0 * sign), 0.12)
            tail, tip = (_along(1.8 + 0.45 * s * sign, angle, 0.12 * sign) for s in (-1, 1))
            slide = sketch.arrow(tail, tip, 0.12)
            face = angle + 90 * sign
            sketch.draw(ax, pull, BLUE, 1.6)
            sketch.draw(ax, slide, GOLD, 1.6)
            sketch.draw(
                ax, sketch.moment(polar(1.8, angle), 0.6, face + 45 * sign, face - 45 * sign, 0.12), PURPLE, 1.6
            )
            for radius, length, text, colour in (
                (1.8, 1.17, "$N$", BLUE),
                (2.37, 0.6, "$M$", PURPLE),
                (1.8 + 0.62 * sign, 0.15, "$Q$", GOLD),
            ):
                ax.text(*_along(radius, angle, length * sign), text, color=colour, ha="center", va="center", size=11)

        ax = sheet.drawing((-110, 150), (-50, 215), width=270, height=260)
        section = CurvedSection(110, [(110, 22), (18, 156), (90, 22)])
        ax.fill(*outline(section)[0], fc=SHADE, ec=INK)
        ax.fill(*outline(CurvedSection(110, [(110, 22), (18, 24)]))[0], fc=PURPLE, alpha=0.45, ec="none")
        for radius, text, dashes in (
            (section.centroid_radius, "$r_g$, centroid", "-."),
            (section.neutral_radius, "$r_0$, neutral axis", "--"),
        ):
            sketch.draw(ax, [([-45, 55], [radius - 110] * 2)], INK, 0.8, ls=dashes)
            ax.text(58, radius - 110, text, va="center")
        marks = sketch.dimension((-90, 0), (-90, 200), 8) + sketch.arrow((-32, 145), (-9, 145), 7)
        marks += sketch.arrow((32, 145), (9, 145), 7) + [([9, 55], [46, 46])]
        marks += sketch.dimension((-35, section.neutral_radius - 110), (-35, section.centroid_radius - 110), 6)
        sketch.draw(ax, marks, GREY, 0.8)
        middle = (section.neutral_radius + section.centroid_radius) / 2 - 110
        for x, y, text in (
            (-104, 100, "$h$"),
            (36, 145, "$B$"),
            (58, 46, "$r$"),
            (-58, middle, "$e$"),
            (58, 0, "$r_1$"),
            (58, 200, "$r_2$"),
        ):
            ax.text(x, y, text, va="center", size=11)
        ax.text(-32, 33, "$A$", color=PURPLE, va="center", size=11)
        ax.text(0, -30, "↓ towards the centre", ha="center", color=GREY)

    return Drawing(
        "curved-notation",
        draw,
        caption="**A piece of a curved beam and its section.** All section forces are drawn positive: *M* stretches "
        "the inner edge and opens the bend. The tinted area *A* lies inside the radius *r*.",
        alt="A ring sector with moment, normal force and shear force on both ends, and an I-section whose neutral "
        "axis lies a distance e inside its centroid.",
    )


def element() -> Drawing:
    """The free body from which the radial and shear stresses follow."""

    def draw(sheet: Sheet) -> None:
        ax = sheet.drawing((-1.25, 1.25), (1.1, 2.65), width=360, height=235)
        ax.plot(*sector(1.4, 2.5, 72, 108), color=GREY, lw=0.8, ls=":")
        ax.fill(*sector(1.4, 1.95, 72, 108), fc=SHADE, ec=INK)
        for angle, sign in ((108, 1), (72, -1)):
            for radius, length in ((1.45, 0.55), (1.67, 0.42), (1.89, 0.3)):
                sketch.draw(
                    ax,
                    sketch.arrow(_along(radius, angle, 0.13 * sign), _along(radius, angle, length * sign), 0.07),
                    BLUE,
                    1.4,
                )
            tail, tip = (_along(1.67 + 0.22 * s * sign, angle, 0.07 * sign) for s in (-1, 1))
            sketch.draw(ax, sketch.arrow(tail, tip, 0.07), GOLD, 1.4)
            ax.text(*_along(1.67, angle, 0.56 * sign), "$σ$", color=BLUE, size=11, ha="center", va="center")
        for angle in (79, 90, 101):
            sketch.draw(ax, sketch.arrow(polar(2.07, angle), polar(2.36, angle), 0.07), PURPLE, 1.4)
        sketch.draw(ax, sketch.moment((0, 0), 2.01, 75, 105, 0.07), GOLD, 1.4)
        ax.text(0.07, 2.24, "$σ_r$", color=PURPLE, size=11)
        ax.text(-0.76, 1.92, "$τ$", color=GOLD, size=11)
        ax.text(0, 1.32, "free inner edge", color=GREY, ha="center", va="top")
        ax.text(0, 1.86, "cut at radius $r$", ha="center", va="top")

    return Drawing(
        "curved-element",
        draw,
        caption="**The part of the beam inside radius *r*.** The tangential pulls on its two ends are not in line. "
        "Together they point towards the centre, and the radial stress must hold them back.",
        alt="A short piece of the inner part of a curved beam. Tangential stress pulls on both ends, radial stress "
        "pulls outwards on the curved cut, and shear stress acts along all three cut faces.",
    )


def neutral_axis() -> LiveFigure:
    """The bend, its neutral axis and its edge stresses as the radius shrinks."""
    ratios = [0.8, 0.9, 1, 1.25, 1.5, 2, 3, 4, 5, 7, 10]

    @lru_cache(maxsize=128)
    def solve(shape: str, ratio: float) -> tuple[CurvedSection, Any, Any]:
        section = bent(SHAPES[shape], ratio)
        r = np.linspace(section.inner_radius, section.outer_radius, 30)
        straight = (section.centroid_radius - r) * _unit_moment(section) / section.inertia
        return section, section.stresses(r, _unit_moment(section), theory="classical").tangential, straight

    def draw(sheet: Sheet) -> None:
        ax = sheet.drawing((-1.2, 1.2), (-0.5, 1.1), width=280, height=220, title="side view")
        ax.fill([], [], fc=SHADE, ec=INK, lw=1, gid="bend")
        ax.plot([], [], color=GREY, lw=1, ls="-.", gid="centroid", label="centroid")
        ax.plot([], [], color=PURPLE, lw=1.4, gid="neutral", label="neutral axis")
        ax.plot([], [], ls="", gid="end")
        ax.figure.legend(loc="outside lower center", ncols=2)
        ax = stress_axes(beside_section(sheet, DEPTH, 100), "$σ/σ_s$", (-2.1, 2.9), 1, HEIGHT)
        add_tints(ax, "curved")
        ax.plot([], [], color=GREY, ls="--", lw=1.2, gid="straight", label="straight beam")
        ax.plot([], [], color=INK, gid="curved", label="curved beam")
        ax.plot([], [], "o", color=PURPLE, gid="zero", label="_neutral axis")
        key(ax, 2)

    def update(shape: str, ratio: float) -> Frame:
        section, curved, straight = solve(shape, ratio)
        full = section.stresses(section.radii[[0, -1]], _unit_moment(section)).tangential
        r1, y = section.inner_radius / DEPTH, np.linspace(0, 1, 30)
        angles, centre = (90 - 45 / ratio, 90 + 45 / ratio), (0, -r1)
        return {
            "bend": sector(r1, r1 + 1, *angles, centre),
            "centroid": sketch.arc(centre, ratio, *angles),
            "neutral": sketch.arc(centre, section.neutral_radius / DEPTH, *angles),
            "section": outline(section, shape == "box"),
            "straight": (straight[[0, -1]], [0, 1]),
            "curved": (curved, y),
            **tints("curved", curved, y),
            "end": tuple(np.add(polar(r1 + 1, angles[0]), centre)),
            "full": f"{full[0]:.3f}, {full[1] / straight[-1]:.3f}",
            "zero": (0, section.neutral_radius / DEPTH - r1),
            "e": section.eccentricity / DEPTH,
            "inner": curved[0],
            "outer": curved[-1] / straight[-1],
        }

    return LiveFigure(
        "neutral-axis",
        draw,
        update,
        controls=[Slider("ratio", RATIO, ratios, 7), Choice("shape", "section", _SHAPES, "bar")],
        handles={"end": "ratio"},
        readouts=[
            Readout("e", "*e*/*h*", ".4f"),
            Readout("inner", "inner σ over straight"),
            Readout("outer", "outer σ over straight"),
            Readout("full", "both, full theory"),
        ],
        caption="**Pure bending.** The stress follows a hyperbola and the neutral axis leaves the centroid. "
        "σ_{s} is the stress at the inner edge of a straight beam under the same moment. Blue is tension and orange "
        "compression. Flanges are held flat. Drag the corner of the beam to bend it.",
        alt="The bend from the side, its section, and the tangential stress across the depth. As the bend tightens "
        "the neutral axis moves inwards and the stress at the inner edge rises above the straight beam's.",
    )


def open_link() -> LiveFigure:
    """A link of round bar or tube, with the load free to move along its arms."""
    inner, diameter, load = 40, 40, 5e3
    outer, y = inner + diameter, np.linspace(0, diameter, 25)

    def draw(sheet: Sheet) -> None:
        ax = sheet.drawing((-120, 95), (-125, 125), width=230, height=250)
        (x1, y1), (x2, y2) = sketch.arc((0, 0), inner, -90, 90) + sketch.arc((0, 0), outer, 90, -90)
        ax.fill(np.r_[-110, x1, -110, -110, x2, -110], np.r_[-inner, y1, inner, outer, y2, -outer], fc=SHADE, ec=INK)
        ax.plot([inner - 6, outer + 6], [0, 0], color=PURPLE, lw=1.8)
        ax.plot([], [], color=GREEN, lw=1.8, gid="loads")
        ax.plot([], [], color=GREY, lw=0.8, gid="lever")
        ax.plot([], [], ls="", gid="grip")
        ax.text(0, 0, "", color=GREEN, gid="load name")
        ax.text(0, 0, "", ha="center", style="italic", size=11, gid="lever name")
        ax = stress_axes(beside_section(sheet, diameter, diameter, 250, 0.5), "$σ$ (MPa)", (-150, 230), 1, HEIGHT)
        add_tints(ax, "curved")
        ax.plot([], [], color=GREY, ls="--", lw=1.2, gid="straight", label="straight beam")
        ax.plot([], [], color=INK, gid="curved", label="curved beam")
        key(ax, 2)

    @lru_cache(maxsize=16)
    def bored(bore: float) -> CurvedSection:
        return CurvedSection.circle(inner, diameter, bore)

    def update(lever: float, bore: float) -> Frame:
        bar = bored(bore)
        curved = bar.stresses(inner + y, load * lever, load, theory="classical").tangential
        straight = bar.stresses([inner, outer], load * lever, load, theory="straight").tangential
        x = bar.centroid_radius - lever
        return {
            "loads": sketch.arrow((x, outer), (x, 118), 10) + sketch.arrow((x, -outer), (x, -118), 10),
            "lever": [*sketch.dimension((x, 0), (bar.centroid_radius, 0), 7), ([x, x], [-outer, outer])],
            "grip": (x, outer),
            "load name": (x + 9, 102, "5 kN"),
            "lever name": ((x + inner) / 2, 6, "a"),
            "section": round_outline(diameter, bore),
            "curved": (curved, y / diameter),
            **tints("curved", curved, y / diameter),
            "straight": (straight, [0, 1]),
            "e": bar.eccentricity,
            "inner": curved[0],
            "full": bar.stresses(inner, load * lever, load).tangential,
        }

    return LiveFigure(
        "open-link",
        draw,
        update,
        controls=[
            Slider("lever", "lever *a*", range(60, 161, 10), 100, unit="mm", exact=True),
            Slider("bore", "bore *h*_{i}", range(0, 25, 2), 0, unit="mm", exact=True),
        ],
        handles={"grip": "lever"},
        readouts=[
            Readout("e", "*e*", ".3f", "mm"),
            Readout("inner", "inner edge", ".1f", "MPa"),
            Readout("full", "inner, full theory", ".1f", "MPa"),
        ],
        caption="**An open link of 40 mm round bar**, with an inner radius of 40 mm. The marked section carries "
        "*N* = *P* and *M* = *Pa*. Drag the load along the arm.",
        alt="A U-shaped link pulled open by two forces, its round section, and the stress across it. The tension at "
        "the inner edge is well above the straight beam's, and grows with the lever.",
    )


def stress_diagrams() -> LiveFigure:
    """All three stresses beside the section, against the straight beam."""

    def place(section: CurvedSection, radius: float) -> str:
        flanged = section.layers[0][0] > section.layers[1][0]
        height = (radius - section.inner_radius) / DEPTH
        return "the junction" if flanged and radius in section.radii[1:-1] else f"{height:.3f} *h*"

    @lru_cache(maxsize=128)
    def shape(ratio: float, flange: float) -> tuple[CurvedSection, Any, Any, Frame]:
        """The section, its stresses for Nh/M = 1, the heights of these, and all that N does not change."""
        section = bent([(flange, 15), (10, 170), (flange, 15)], ratio)
        moment = _unit_moment(section)
        curved = section.profile(moment, moment / DEPTH, moment / DEPTH, points=18, theory="classical")
        y, peak = (
            (curved.radius - section.inner_radius) / DEPTH,
            section.peaks(Q=moment / DEPTH, theory="classical").shear,
        )
        frame: Frame = {
            "section": outline(section),
            "tip": (flange / 2, 7.5),
            "shear": (curved.shear, y),
            "straight shear": (section.profile(Q=moment / DEPTH, points=18, theory="straight").shear, y),
            "shear peak": (peak.value, (peak.radius - section.inner_radius) / DEPTH),
            "greatest shear": peak.value,
            "shear place": place(section, peak.radius),
        }
        return section, curved, y, frame

    def draw(sheet: Sheet) -> None:
        first = beside_section(sheet, DEPTH, 132, 250)
        first.figure.axes[0].plot([], [], ls="", gid="tip")
        second, third = sheet.panel(335, 250).subplots(1, 2, sharey=True)
        stress_axes(first, "$σ/σ_s$", (-2.1, 2.1), 1, HEIGHT, title="tangential")
        stress_axes(second, "$σ_r/σ_s$", (-0.15, 2.5), 1, HEIGHT, title="radial")
        stress_axes(third, "$τ/σ_s$", (-0.15, 2.15), 1, "", title="shear")
        add_tints(first, "tangential")
        for ax, (kind, colour) in zip((first, second, third), COLOURS.items(), strict=True):
            if kind != "radial":
                ax.plot([], [], color=GREY, ls="--", lw=1.3, gid=f"straight {kind}", label=f"straight {kind}")
            ax.plot([], [], color=colour, gid=kind, label=kind)
            if kind != "tangential":
                ax.plot([], [], "o", color=colour, ms=7, gid=f"{kind} peak", label=f"_peak {kind} stress")

    def update(ratio: float, flange: float, n: float) -> Frame:
        section, unit, y, frame = shape(ratio, flange)
        moment = _unit_moment(section)
        uniform = moment / DEPTH / section.area
        tangential, (first, second, third) = unit.tangential + (n - 1) * uniform, unit.radial_terms
        peak = section.peaks(moment, n * moment / DEPTH, theory="classical").radial
        return frame | {
            "tangential": (tangential, y),
            **tints("tangential", tangential, y),
            "straight tangential": ([n * uniform + 1, n * uniform - 1], [0, 1]),
            "radial": (first + n * (second + third), y),
            "radial peak": (peak.value, (peak.radius - section.inner_radius) / DEPTH),
            "greatest radial": peak.value,
            "radial place": place(section, peak.radius),
        }

    return LiveFigure(
        "three-stresses",
        draw,
        update,
        controls=[
            Slider("ratio", RATIO, [1, 1.25, 1.5, 1.75, 2, 3, 4, 6, 10, 30, 100], 1.25),
            Slider("flange", "flange width", [10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 120], 40, unit="mm", exact=True),
            Slider("n", "normal force *Nh*/*M*", [-2, -1.5, -1, -0.5, -0.25, 0, 0.25, 0.5, 1, 1.5, 2], 0),
        ],
        handles={"tip": "flange"},
        readouts=[
            Readout("greatest radial", "peak σ_{r}/σ_{s}"),
            Readout("radial place", "σ_{r} peaks at"),
            Readout("greatest shear", "peak τ/σ_{s}"),
            Readout("shear place", "τ peaks at"),
        ],
        caption="**The three stresses.** The section is 200 mm deep, with a 10 mm web and flanges 15 mm thick, and "
        "*Q* = *M*/*h*. Dots mark the peaks, whose places are measured from the inner edge. Dashed lines are the "
        "straight beam, which has no radial stress. Drag the tip of the flange.",
        alt="An I-section beside its tangential, radial and shear stress. Radial and shear stress jump where the web "
        "meets a flange and peak near the inner flange. At large radius all three approach the straight beam's.",
    )


def radial_terms() -> LiveFigure:
    """Ono's three terms of the radial stress, and their sum."""
    curves = (
        ("first", "$σ_{r1}$", INK, "--"),
        ("second", "$σ_{r2}$", GREY, "-."),
        ("third", "$σ_{r3}$", GOLD, ":"),
        ("sum", "sum $σ_r$", PURPLE, "-"),
    )
    sweep = np.linspace(-2, 2, 33)

    @lru_cache(maxsize=64)
    def solve(shape: str, ratio: float) -> tuple[CurvedSection, Any, float, Any]:
        """The terms for Nh/M = 1, and the peak of their sum along `sweep`. The last two are proportional to N."""
        section = bent(SHAPES[shape], ratio)
        moment = 1 / section.peaks(M=1, theory="classical").radial.value
        unit = section.profile(moment, moment / DEPTH, points=30, theory="classical")
        first, second, third = unit.radial_terms
        return section, unit, moment, (first + np.outer(sweep, second + third)).max(axis=1)

    def draw(sheet: Sheet) -> None:
        ax = stress_axes(
            beside_section(sheet, DEPTH, 100, share=0.55), "stress over the peak of $σ_{r1}$", (-1.6, 2), 1, HEIGHT
        )
        for name, label, colour, dashes in curves:
            ax.plot([], [], color=colour, ls=dashes, lw=2.2 if name == "sum" else 1.5, gid=name, label=label)
        key(ax, 4, columnspacing=1)
        ax = sheet.chart("$Nh/M$", "peak of the sum, same scale", (-2.1, 2.1), (0.7, 1.55), width=300, height=280)
        ax.axhline(1, color=INK, ls="--", lw=1.2)
        ax.text(-2, 1.45, "dashed: first term alone")
        ax.plot([], [], color=PURPLE, gid="peaks", label="peak of the sum")
        ax.plot([], [], "o", color=INK, gid="here")

    def update(shape: str, ratio: float, n: float) -> Frame:
        section, unit, moment, peaks = solve(shape, ratio)
        peak = section.peaks(moment, n * moment / DEPTH, theory="classical").radial.value
        y = (unit.radius - section.inner_radius) / DEPTH
        first, second, third = unit.radial_terms
        return {
            "section": outline(section, shape == "box"),
            "first": (first, y),
            "second": (n * second, y),
            "third": (n * third, y),
            "sum": (first + n * (second + third), y),
            "peaks": (sweep, peaks),
            "here": (n, peak),
            "peak": peak,
        }

    return LiveFigure(
        "radial-terms",
        draw,
        update,
        controls=[
            Slider("n", "normal force *Nh*/*M*", [-2, -1.5, -1, -0.5, 0, 0.1, 0.25, 0.5, 1, 1.5, 2], 1),
            Slider("ratio", RATIO, [1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4, 6, 10], 1.5),
            Choice("shape", "section", _SHAPES, "bar"),
        ],
        handles={"here": "n"},
        readouts=[Readout("peak", "peak of the sum over peak of σ_{r1}")],
        caption="**The three terms of the radial stress.** The second and third are equal and opposite at the outer "
        "edge, and partly cancel everywhere else. Drag the dot to change the normal force.",
        alt="A section beside the three terms of its radial stress and their sum, and the peak of the sum against "
        "normal force. With little normal force the sum follows the first term; with more it departs from it.",
    )
