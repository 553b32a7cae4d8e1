"""Figures of the chapter "Kayser's frame knee", in N and mm."""

from functools import cache
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from stabilitybook.live import Drawing, Frame, LiveFigure, Readout, Sheet, Slider, sketch
from stabilitybook.live.colours import BLUE, GOLD, GREEN, GREY, INK, ORANGE, PAPER, PURPLE, SHADE
from stabilitybook.papers import ono

from ._diagram import COLOURS, add_tints, beside_section, key, outline, polar, sector, stress_axes, tints
from ._knee import LEVER, LOAD, flanges, knee

__all__ = ["radial_and_shear", "rivets", "section_forces", "specimen", "square_corner", "stiffening", "unstiffened"]

_HEIGHT = "$r - r_1$ (mm)"
_WHOLE = knee()[0]
_R1, _RG, _R2, _DEPTH = _WHOLE.inner_radius, _WHOLE.centroid_radius, _WHOLE.outer_radius, _WHOLE.depth
# How far the load stands from the end of the bend, so that its lever on the diagonal is the paper's.
_OVERHANG = LEVER - _RG * np.sqrt(0.5)


@cache
def _printed(table: str, row: str) -> tuple[Any, Any]:
    """The printed stresses of one row in MPa, and where each acts in mm."""
    entries = [entry for entry in ono.PAPER.compare(table) if entry.row == row]
    where = np.array([float(entry.column.partition("=")[2]) for entry in entries])
    stresses = np.array([entry.value for entry in entries]) * ono.specimen.MPA_PER_KGF_CM2
    # Two readings of our copy that the paper's own working refutes: a heading of table 7, and an entry of table 9.
    kept = (where != 15) | (table != "9")
    return stresses[kept], 10 * np.where(where == 33.5, 35.5, where)[kept]


def _dots(*rows: tuple[str, str]) -> sketch.Pieces:
    return [(values, r - _R1) for values, r in (_printed(*row) for row in rows)]


def _frame(sheet: Sheet, width: float, height: float) -> Axes:
    """The column stands on the left, and the centre of the bend is the origin."""
    ax = sheet.drawing((-460, 1020), (-400, 620), width=width, height=height)

    def edge(radius: float) -> tuple[Any, Any]:
        x, y = sketch.arc((0, 0), radius, 180, 90)[0]
        return np.r_[-radius, x, _OVERHANG + 40], np.r_[-320, y, radius]

    (x1, y1), (x2, y2) = edge(_R1), edge(_R2)
    ax.fill(np.r_[x1, x2[::-1]], np.r_[y1, y2[::-1]], fc=SHADE, ec=INK, lw=1.2)
    sketch.draw(ax, [edge(_RG)], GREY, 0.7, ls="-.")
    sketch.draw(ax, [([-_R2, -_R1], [0, 0]), ([0, 0], [_R1, _R2]), *sketch.wall((-_RG, -320), 140)], lw=1.2)
    sketch.draw(ax, sketch.arrow((_OVERHANG, 580), (_OVERHANG, _R2), 40), GREEN, 1.8)
    ax.text(_OVERHANG - 30, 540, f"$P$ = {LOAD / 1e3:.2f} kN", color=GREEN, ha="right")
    return ax


def _cut(angle: float) -> tuple[Any, Any]:
    x, y = zip(polar(_R1 - 50, 180 - angle), polar(_R2 + 50, 180 - angle), strict=True)
    return x, y


def specimen() -> Drawing:
    """The knee, and its whole and effective sections."""

    def draw(sheet: Sheet) -> None:
        ax = _frame(sheet, 370, 270)
        ax.plot(*_cut(45), color=PURPLE, lw=1.8)
        ax.text(*polar(460, 135), "D", color=PURPLE, ha="center", va="center", size=11)
        x = polar(_RG, 135)[0]
        marks = sketch.dimension((x, 440), (_OVERHANG, 440), 30) + [([x, x], [-x, 460])]
        marks += sketch.arrow((0, 0), polar(_R1, 105), 30) + sketch.moment((0, 0), 80, 180, 135, 25)
        sketch.draw(ax, [*marks, ([-_R1, 0, -70], [0, 0, 70])], INK, 0.7)
        ax.text(180, 460, f"$a$ = {LEVER:.0f}", ha="center")
        ax.text(20, 40, f"$r_1$ = {_R1:.0f}")
        ax.text(-100, -60, "$φ$", size=11)

        ax = sheet.drawing((-120, 230), (-35, 260), width=310, height=270)
        for section, x, name in ((_WHOLE, 0, "whole"), (knee(held=False)[0], 160, "effective")):
            ax.fill(*outline(section, x=x)[0], fc=SHADE, ec=INK, lw=0.8)
            ax.text(x, 245, name, ha="center")
            ax.text(x, 216, f"{section.layers[2][0]:.3g} × 5", ha="center", color=GREY)
            ax.text(x, -20, f"{section.layers[0][0]:.3g} × 5", ha="center", color=GREY)
            ax.text(x + 8, 150, "200 × 5", color=GREY)
            sketch.draw(ax, [([x - 40, x + 40], [section.centroid_radius - _R1] * 2)], GREY, 0.8, ls="-.")
        sketch.draw(ax, sketch.dimension((-80, 0), (-80, _DEPTH), 8), GREY, 0.8)
        ax.text(-85, _DEPTH / 2, "210", ha="right", va="center", color=GREY)

    return Drawing(
        "knee-specimen",
        draw,
        caption="**The knee and its diagonal section D**, in mm. Our copy of the paper has no drawings: the legs and "
        "the support are our own arrangement, chosen to give the paper's forces on D.",
        alt="A steel column that turns through a quarter circle into a horizontal beam, loaded downwards near its "
        "tip. Beside it, the I-section with 120 mm flanges and the effective section with much narrower ones.",
    )


def section_forces() -> LiveFigure:
    """M, N and Q round the bend."""
    angles = np.linspace(0, 90, 46)

    def forces(angle: Any) -> Any:
        M, N, Q = _WHOLE.forces_at(angle, M=-LOAD * (_OVERHANG + _RG), N=-LOAD)
        return M / 1e6, N / 1e3, Q / 1e3

    def draw(sheet: Sheet) -> None:
        ax = _frame(sheet, 340, 260)
        ax.plot([], [], color=PURPLE, lw=2, gid="cut")
        ax.plot([], [], color=PURPLE, lw=0.9, gid="lever")
        ax.plot([], [], ls="", gid="grip")
        ax.text(220, 460, "$a$", color=PURPLE, size=11)
        ax = sheet.chart(
            "angle $φ$ (degrees)", "kN, or kN·m for $M$", (0, 90), (-12.5, 0.5), height=260, xticks=range(0, 91, 15)
        )
        M, N, Q = forces(angles)
        for values, colour, dashes, text, (x, y) in (
            (M, INK, "-", "$M$", (40, -11.6)),
            (N, ORANGE, "--", "$N$", (69, -2)),
            (Q, GOLD, "-.", "$Q$", (18, -2)),
        ):
            ax.plot(angles, values, color=colour, ls=dashes, label=text)
            ax.text(x, y, text, color=colour, size=11)
        ax.plot([], [], "o", color=PURPLE, ms=8, gid="here")

    def update(angle: float) -> Frame:
        M, N, Q = forces(angle)
        x, y = polar(_RG, 180 - angle)
        return {
            "cut": _cut(angle),
            "grip": polar(_R2 + 50, 180 - angle),
            "lever": [*sketch.dimension((x, 440), (_OVERHANG, 440), 30), ([x, x], [y, 460])],
            "here": ([angle] * 3, [M, N, Q]),
            "M": M,
            "N": N,
            "Q": Q,
        }

    return LiveFigure(
        "knee-forces",
        draw,
        update,
        controls=[Slider("angle", "angle φ", range(0, 91, 5), 45, unit="°", exact=True)],
        handles={"grip": "angle"},
        readouts=[
            Readout("M", "*M*", ".2f", "kN·m"),
            Readout("N", "*N*", ".2f", "kN"),
            Readout("Q", "*Q*", ".2f", "kN"),
        ],
        caption="**Section forces round the bend.** Drag the cut. Normal force and shear change places, and the moment "
        "falls by a fifth.",
        alt="The knee with a movable cut, and moment, normal force and shear against the angle of the cut. "
        "Normal force and shear are equal at 45 degrees.",
    )


def unstiffened() -> LiveFigure:
    """Our version of Ono's figure 6."""
    sides = {"inner": (ORANGE, "-"), "outer": (BLUE, "--")}
    radii = [100.0, 125, 150, 175, 200, 250, 300, 400, 500, 750, 1000]

    def draw(sheet: Sheet) -> None:
        ax = beside_section(sheet, _DEPTH, 120, share=0.6)
        ax.figure.axes[0].fill([], [], fc=PURPLE, ec=PURPLE, lw=0.8, gid="effective")
        stress_axes(ax, "stress (MPa)", (-240, 130), _DEPTH, _HEIGHT)
        add_tints(ax, "tangential")
        for (kind, colour), label, dashes in zip(
            COLOURS.items(), ("$σ$", "$σ_r$", "$τ$"), ("-", "--", "-."), strict=True
        ):
            ax.plot([], [], color=colour, ls=dashes, gid=kind, label=label)
        ax.plot([], [], "o", color=INK, ms=3.5, gid="printed", label="printed")
        key(ax, 4, columnspacing=1)
        ax = sheet.chart("distance from the web (mm)", "$σ_x$ (MPa)", (-62, 62), (-240, 130), width=335, height=280)
        ax.axhline(0, color=GREY, lw=0.8)
        for name, (colour, dashes) in sides.items():
            ax.plot([], [], color=colour, ls=dashes, gid=name, label=f"{name} flange")
        ax.plot([], [], "o", color=INK, ms=3.5, gid="printed across", label="_printed")
        ax.plot([], [], ls="", gid="root")
        key(ax, 2)

    def update(radius: float, thickness: float) -> Frame:
        size = radius, thickness
        (section, forces), both = knee(*size, held=False), flanges(*size)
        s, peaks = section.profile(*forces, points=40, theory="classical"), section.peaks(*forces, theory="classical")
        y, over_web = (
            s.radius - section.inner_radius,
            section.stresses([f.radius for f in both], *forces, theory="classical").tangential,
        )
        frame: Frame = {kind: (getattr(s, kind), y) for kind in COLOURS}
        x, root = np.linspace(0, both[0].outstand, 20), 60 - both[0].outstand
        for name, flange, sigma in zip(sides, both, over_web, strict=True):
            stress = flange.tangential(x, sigma)
            frame[name] = np.r_[-root - x[::-1], root + x], np.r_[stress[::-1], stress]
        if size == (150, 5):
            frame["printed"] = _dots(("2", "sigma"), ("6", "sigma_r"), ("7", "tau"))
            frame["printed across"] = [(root + at, values) for values, at in (_printed("8", name) for name in sides)]
        return frame | {
            **tints("tangential", s.tangential, y),
            "section": outline(knee(*size)[0]),
            "effective": outline(section),
            "root": (0, over_web[0]),
            "width": section.layers[0][0],
            "edge": peaks.tangential.value,
            "web": peaks.radial.value,
        }

    return LiveFigure(
        "knee-unstiffened",
        draw,
        update,
        controls=[
            Slider("radius", "inner radius *r*_{1}", radii, 150, unit="mm"),
            Slider("thickness", "flange thickness *d*", np.arange(4.0, 16), 5, unit="mm"),
        ],
        handles={"root": "thickness"},
        readouts=[
            Readout("width", "inner *B*′", ".1f", "mm"),
            Readout("edge", "peak σ", ".1f", "MPa"),
            Readout("web", "peak σ_{r}", ".1f", "MPa"),
        ],
        caption="**The knee without stiffeners**: the three stresses to one scale, and the stress across each flange. "
        "The effective section is coloured. Dots are Ono's calculated values, shown for Kayser's dimensions. Drag the "
        "inner flange's peak towards zero to see what thickness that takes. The section forces stay the same.",
        alt="The section with its three stresses: tangential is largest at the inner edge, radial is about a third of "
        "it and shear is small. Across each flange the stress peaks over the web and reverses at the tips.",
    )


def radial_and_shear() -> LiveFigure:
    """Our version of Ono's figure 7, with the lever arm free to move."""
    levers = [200, 250, 300, 350, 400, 500, 600, 750, LEVER, 1500, 2500]

    def draw(sheet: Sheet) -> None:
        ax = stress_axes(sheet.panel(370, 280).add_subplot(), "radial stress (MPa)", (-72, 23), _DEPTH, _HEIGHT)
        ax.plot([], [], color=PURPLE, lw=2.2, gid="sum", label="$σ_r$")
        ax.plot([], [], color=INK, ls="--", lw=1.4, gid="first", label="$σ_{r1}$")
        ax.plot([], [], color=GREY, ls="-.", lw=1.4, gid="second", label="$σ_{r2}$")
        ax.plot([], [], color=GOLD, ls=":", lw=1.6, gid="third", label="$σ_{r3}$")
        ax.plot([], [], "o", color=INK, ms=3.5, gid="printed", label="_printed")
        key(ax, 4)
        ax = stress_axes(sheet.panel(300, 280).add_subplot(), "shear stress (MPa)", (-72, 23), _DEPTH, _HEIGHT)
        ax.plot([], [], color=GOLD, gid="shear", label="$τ$")
        ax.plot([], [], "o", color=INK, ms=3.5, gid="printed shear", label="printed")
        ax.plot([], [], ls="", gid="shear peak")
        key(ax, 2)

    def update(lever: float) -> Frame:
        section, forces = knee(held=False, lever=lever)
        s, peaks = section.profile(*forces, points=60, theory="classical"), section.peaks(*forces, theory="classical")
        y, weld = s.radius - _R1, section.stresses(section.radii[1], *forces, theory="classical")
        frame: Frame = {
            name: (term, y) for name, term in zip(("first", "second", "third"), s.radial_terms, strict=True)
        }
        if lever == LEVER:
            frame["printed"] = _dots(("3", "sigma_r1"), ("4", "sigma_r2"), ("5", "sigma_r3"))
            frame["printed shear"] = _dots(("7", "tau"))
        return frame | {
            "sum": (s.radial, y),
            "shear": (s.shear, y),
            "shear peak": (peaks.shear.value, peaks.shear.radius - _R1),
            "extra": 100 * (weld.radial / weld.radial_terms[0] - 1),
            "radial": peaks.radial.value,
            "tau": peaks.shear.value,
        }

    return LiveFigure(
        "knee-radial-terms",
        draw,
        update,
        controls=[Slider("lever", "lever *a*", levers, LEVER, unit="mm")],
        handles={"shear peak": "lever"},
        readouts=[
            Readout("radial", "peak σ_{r}", ".1f", "MPa"),
            Readout("tau", "peak τ", ".1f", "MPa"),
            Readout("extra", "σ_{r2} + σ_{r3} over σ_{r1} at the inner weld", ".1f", "%"),
        ],
        caption="**Radial and shear stress in the effective section.** The moment is held constant, so a shorter "
        "lever means larger *N* and *Q*. Dots are Ono's calculated values, for Kayser's lever.",
        alt="The three terms of the radial stress with their sum, and the shear stress. With Kayser's long lever the "
        "first term is nearly the whole; with a short one the other terms and the shear become large.",
    )


def stiffening() -> LiveFigure:
    """Our version of Ono's figures 9 and 10."""
    styles = {"stiffened": (INK, "-"), "unstiffened": (PURPLE, "--"), "straight": (GREY, "-.")}
    radii = [100.0, 125, 150, 200, 250, 300, 500, 750, 1000, 2000, 5000]

    def draw(sheet: Sheet) -> None:
        first = sheet.panel(330, 280).add_subplot()
        second, third = sheet.panel(370, 280).subplots(1, 2, sharey=True)
        stress_axes(first, "$σ$ (MPa)", (-195, 110), _DEPTH, _HEIGHT)
        stress_axes(second, "$σ_r$ (MPa)", (-100, 7), _DEPTH, _HEIGHT)
        stress_axes(third, "$τ$ (MPa)", (-18, 1), _DEPTH, "")
        for ax, kind in zip((first, second, third), COLOURS, strict=True):
            for name, (colour, dashes) in styles.items():
                ax.plot([], [], color=colour, ls=dashes, lw=1.5, gid=f"{name} {kind}", label=name)
            ax.plot([], [], "o", color=INK, ms=3.5, gid=f"printed {kind}", label=f"_printed {kind} stress")
        first.plot([], [], ls="", gid="edge")
        for ax in (first, second):  # twice, because the panels stack on a phone
            key(ax, 3, columnspacing=0.8, handletextpad=0.4)

    def update(radius: float) -> Frame:
        (whole, forces), (effective, shifted) = knee(radius), knee(radius, held=False)
        frame: Frame = {}
        for name, s in (
            ("stiffened", whole.profile(*forces, points=50, theory="classical")),
            ("unstiffened", effective.profile(*shifted, points=50, theory="classical")),
            ("straight", whole.profile(*forces, points=50, theory="straight")),
        ):
            frame |= {f"{name} {kind}": (getattr(s, kind), s.radius - whole.inner_radius) for kind in COLOURS}
        held, free = whole.peaks(*forces, theory="classical"), effective.peaks(*shifted, theory="classical")
        for kind, row in zip(COLOURS, (("9", "sigma"), ("10a", "sigma_r1"), ("10b", "tau")), strict=True):
            frame[f"printed {kind}"] = _dots(row) if whole == _WHOLE else None
            frame[kind] = 100 * (getattr(held, kind).value / getattr(free, kind).value - 1)
        return frame | {"edge": (free.tangential.value, 0)}

    return LiveFigure(
        "knee-stiffening",
        draw,
        update,
        controls=[Slider("radius", "inner radius *r*_{1}", radii, 5000, unit="mm")],
        handles={"edge": "radius"},
        readouts=[
            Readout("tangential", "change in peak σ", "+.0f", "%"),
            Readout("radial", "change in peak σ_{r}", "+.0f", "%"),
            Readout("shear", "change in peak τ", "+.0f", "%"),
        ],
        caption="**With and without stiffeners**, beside a straight beam of the whole section. Each stress has its own "
        "scale, and the read-outs give the change that stiffeners make. At Kayser's radius of 150 mm, dots show Ono's "
        "calculated values, whose radial stress is the first term only.",
        alt="Tangential, radial and shear stress for the stiffened knee, the unstiffened knee and a straight beam. "
        "The three agree in a gentle bend and part as it tightens.",
    )


def rivets() -> Drawing:
    """The forces that the joint between web and flange must pass."""

    def draw(sheet: Sheet) -> None:
        ax = sheet.drawing((-1.9, 1.9), (1.05, 3.2), width=370, height=215)
        ax.fill(*sector(2, 2.3, 62, 118), fc=SHADE, ec=INK, lw=0.8)
        ax.fill(*sector(1.9, 2, 62, 118), fc=GREY, ec=INK, lw=0.8)
        for angle in (69, 83, 97, 111):
            ax.plot(*polar(2.15, angle), "o", mfc=PAPER, mec=INK, ms=7)
        for angle, sign in ((118, 1), (62, -1)):
            (x, y), (dx, dy) = polar(2, angle), polar(0.75, angle + 90 * sign)
            sketch.draw(ax, sketch.arrow((x, y), (x + dx, y + dy), 0.12), BLUE, 1.8)
            ax.text(x + dx, y + dy - 0.25, "$T$", color=BLUE, size=11, ha="center")
        at = complex(*polar(2.15, 83))
        radial, along = complex(*polar(0.8, 83)), complex(*polar(0.4, -7))
        for force, colour, text, offset in (
            (radial, PURPLE, "$q_r p$", -0.27),
            (along, GOLD, "$q_t p$", 0.28 + 0.28j),
            (radial + along, INK, "$R$", 0.14),
        ):
            tip, name = at + force, at + force + offset
            sketch.draw(ax, sketch.arrow((at.real, at.imag), (tip.real, tip.imag), 0.1), colour, 1.5)
            ax.text(name.real, name.imag, text, color=colour, size=11, ha="center", va="center")
        sketch.draw(ax, sketch.dimension(polar(2.45, 97), polar(2.45, 111), 0.08), GREY, 0.8)
        ax.text(*polar(2.6, 104), "$p$", size=11, ha="center")
        ax.text(0, 1.55, "inner flange", ha="center", color=GREY)

    return Drawing(
        "knee-rivets",
        draw,
        caption="**An inner flange in tension, cut free from the web.** Rivets at the pitch *p* pass through the web "
        "and the flange's angles. Each must hold its own length of flange on the curve, and pass on its shear.",
        alt="A curved flange pulled at both ends, with a row of rivets. The force on one rivet has a radial and a "
        "tangential component.",
    )


def square_corner() -> Drawing:
    """A knee with no rounding, and its corner panel cut free."""

    def draw(sheet: Sheet) -> None:
        ax = sheet.drawing((-0.45, 2.9), (-1.55, 1.4), width=270, height=240, title="the knee")
        ax.fill([0, 0, 2.1, 2.1, 1, 1], [-1.1, 1, 1, 0, 0, -1.1], fc=SHADE, ec="none")
        sketch.draw(ax, [([0, 0, 2.1], [-1.1, 1, 1])], BLUE, 3)
        sketch.draw(ax, [([1, 1, 2.1], [-1.1, 0, 0])], ORANGE, 3)
        sketch.draw(ax, [([0, 1, 1], [0, 0, 1])], INK, 1.4)
        sketch.draw(ax, sketch.moment((1.9, 0.5), 0.55, 45, -45, 0.12), GREEN, 1.6)
        sketch.draw(ax, sketch.moment((0.5, -0.9), 0.55, 225, 315, 0.12), GREEN, 1.6)
        sketch.draw(ax, sketch.dimension((1.5, 0), (1.5, 1), 0.1), GREY, 0.8)
        ax.text(1.57, 0.5, "$h_f$", size=11, va="center")
        ax.text(2.53, 0.5, "$M$", color=GREEN, size=11, va="center")
        ax.text(0.5, 0.5, "panel", ha="center", va="center")

        ax = sheet.drawing((-0.6, 2.1), (-0.95, 1.45), width=270, height=240, title="the panel, cut free")
        ax.fill(*sketch.box(0, 0, 1, 1)[0], fc=SHADE, ec=INK)
        sketch.draw(ax, sketch.arrow((1.02, 1), (1.7, 1), 0.1) + sketch.arrow((0, -0.02), (0, -0.7), 0.1), BLUE, 1.8)
        sketch.draw(ax, sketch.arrow((1.7, 0), (1.02, 0), 0.1) + sketch.arrow((1, -0.7), (1, -0.02), 0.1), ORANGE, 1.8)
        for x, y, colour in ((1.85, 1, BLUE), (0, -0.85, BLUE), (1.85, 0, ORANGE), (1, -0.85, ORANGE)):
            ax.text(x, y, "$T$", color=colour, size=11, ha="center", va="center")
        sketch.draw(ax, [([-0.15, 1.15], [0.5, 0.5])], GOLD, 1.4, ls="--")
        ax.text(0.5, 0.6, "shear $T$", color=GOLD, ha="center")

    return Drawing(
        "square-corner",
        draw,
        caption="**A square knee under a closing moment.** The four flange forces arrive at the corner panel. Any "
        "level cut through the panel, such as the dashed one, must pass the whole force *T* as shear.",
        alt="A knee with a square corner, its outer flange in tension and its inner flange in compression. Beside it, "
        "the square panel of web in the corner with the four flange forces on it.",
    )
