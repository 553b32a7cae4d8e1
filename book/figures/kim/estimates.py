"""Figures of the chapter "Quick estimates"."""

import math
from functools import lru_cache
from typing import Any

import numpy as np

from stabilitybook.columns import END_CASES, Column, Mode, Panel, kim
from stabilitybook.live import Drawing, Frame, LiveFigure, Readout, Sheet, Slider, sketch
from stabilitybook.live.colours import BLUE, FAINT, GREEN, GREY, INK, ORANGE, PURPLE, SHADE
from stabilitybook.papers.kim import PAPER

from ._cases import KIMS_Q, add_dots, case_choice, legend_above, lying, mu_curves, prepared, spans, two_panels
from ._column import add_column, column_frame, curve_of_q, q_chart, q_position

__all__ = ["equal_spans", "error_over_support", "error_without_support", "notation", "soft_length"]

_SUPPORTED_CASES = (1, 3, 4, 5)  # Kim has no estimate for a cantilever over supports


def notation() -> Drawing:
    """A real column and the uniform one that stands in for it."""

    def draw(sheet: Sheet) -> None:
        nodes, force, depth = np.array([[0, 0.16, 0.4, 0.68, 1], [0, 0.1, 0.18, 0.3, 0.24], [0, 1, 1.5, 2.6, 2]])
        mean = [np.average(values[1:], weights=np.diff(nodes)) for values in (force, depth)]
        for title, at, forces, depths, held, names in (
            ("the real column", nodes, force[1:], depth[1:], [0, 0.4, 0.68, 1], ("$Q_{i-1}$", "$EI_i$", "$l_i$")),
            ("its stand-in", [0, 1], mean[:1], mean[1:], np.linspace(0, 1, 4), ("$Q_m$", "$EI_m$", "$L/n′$")),
        ):
            ax = sheet.drawing((-0.08, 1.08), (-0.36, 0.5), width=300, height=240, title=title)
            ax.fill(np.repeat(at, 2), 0.16 + np.pad(np.repeat(forces, 2), 1), fc=FAINT, ec=PURPLE)
            for left, right, size in zip(at, at[1:], depths, strict=False):
                ax.fill(*sketch.box(left, 0, right, 0.018 * size)[0], fc=SHADE, ec=INK)
            sketch.draw(ax, [piece for x in held for piece in sketch.roller((x, 0), 0.045)])
            sizes = sketch.dimension((held[1], -0.19), (held[2], -0.19), 0.03)
            sketch.draw(ax, sizes + sketch.dimension((0, -0.33), (1, -0.33), 0.03), GREY, 0.8)
            middle = (held[1] + held[2]) / 2
            for y, text, colour in zip((0.25, 0.07, -0.16), names, (PURPLE, INK, INK), strict=True):
                ax.text(middle, y, text, color=colour, ha="center", size=11)
            ax.text(0.5, -0.31, "$L$", ha="center", size=11)

    return Drawing(
        "estimates-notation",
        draw,
        caption="**The idea of the estimate.** A column of *n* = 4 panels in *n*′ = 3 spans is replaced by one with "
        "equal spans, the mean force and the mean stiffness. Both lie on their sides, under their force diagrams.",
        alt="A stepped column with unequal spans and a stepped force diagram, beside a uniform column with three "
        "equal spans and a constant force.",
    )


def _printed(c: float, case: int, supported: bool) -> tuple[Any, Any] | None:
    """The squares of Kim's printed ratios of roots, where he gives them."""
    if c not in (0.5, 1):
        return None
    if case == 1:
        tables, column = ("22", "23") if supported else ("18", "19 (first)"), "ratio"
    elif case == 2:
        tables, column = ("21", "21"), f"ratio, c={c:g}"
    else:
        tables, column = ("24", "25") if supported else ("19 (second)", "20"), "ratio"
    entries = [e for e in PAPER.compare(tables[c != 1]) if e.column == column]
    entries = [e for e in entries if case < 3 or e.row.startswith(f"case {case}")]
    return q_position([float(e.row.rpartition("=")[2]) for e in entries]), [e.value**2 for e in entries]


def _error_figure(supported: bool, name: str, caption: str, alt: str) -> LiveFigure:
    qs, cs = curve_of_q(41), [0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 1, 1.25, 1.5, 2]
    cases = _SUPPORTED_CASES if supported else tuple(END_CASES)
    ticks = [0.6, 0.8, 1, 1.25, 1.5, 2, 2.5] if supported else [0.2, 0.3, 0.5, 0.7, 1, 1.5, 2]
    limits = 0.9 * ticks[0], 1.12 * ticks[-1]
    exact = mu_curves(qs, cs, supported=supported)

    @lru_cache(maxsize=64)
    def chart(c: float, case: int) -> Frame:
        ratio = kim.mu_from_root(kim.two_panel_estimate(qs, c, case, supported), qs, c, case) / exact(c, case=case)
        printed = _printed(c, case, supported)
        return {
            "band": sketch.box(0, ratio[0], 1, ratio[-1]) if supported else None,
            "curve": (q_position(qs), ratio),
            "printed": printed,
            "key": (0.03, 1.04 * limits[0], "• from Kim's tables" if printed else ""),
        }

    def draw(sheet: Sheet) -> None:
        add_column(sheet.drawing((-0.3, 0.3), (-0.1, 1.17), width=160, height=300))
        ax = q_chart(sheet, "estimated load / exact load", limits, reverse=False, width=380, height=300, yscale="log")
        ax.set_yticks(ticks, [f"{tick:g}" for tick in ticks])
        ax.set_yticks([], minor=True)
        ax.fill([], [], color=FAINT, lw=0, zorder=0, gid="band", label="range between the two ends")
        ax.axhline(1, color=GREY, lw=0.8)
        ax.text(0.4, 0.92 * limits[1], "↑ unsafe", color=GREY)
        ax.plot([], [], color=BLUE, gid="curve", label="estimate / exact")
        add_dots(ax, "ratio")
        ax.text(0, 1, "", gid="key")

    def update(case: int, c: float, q: float) -> Frame:
        column = two_panels(q, c, case, supported)
        mode = column.modes()[0]
        ratio = kim.estimate_load_factor(column) / mode.load_factor
        return {
            **column_frame(column, mode, points=25),
            **chart(c, case),
            "here": (q_position(q), ratio),
            "load": 100 * (ratio - 1),
            "root": 100 * (math.sqrt(ratio) - 1),
        }

    return LiveFigure(
        name,
        draw,
        update,
        controls=[
            case_choice(1, cases),
            Slider("c", "stiffness ratio *c*", cs, 1),
            Slider("q", "load ratio *q*", sorted([*KIMS_Q, 5]), 2),
        ],
        readouts=[
            Readout("load", "error of the load", "+.1f", "%"),
            Readout("root", "error of the angle", "+.1f", "%"),
        ],
        handles={"here": "q"},
        caption=caption,
        alt=alt,
    )


def error_without_support() -> LiveFigure:
    """The error of (64) for two equal panels."""
    return _error_figure(
        False,
        "estimates-first-kind",
        "**The estimate for two equal panels,** with the joint free to sway.",
        "The estimate over the exact load, against the load ratio. It is near 1 for pinned ends, falls to a half "
        "for the flagpole, and rises above 1 when the top is fixed and the foot pinned.",
    )


def error_over_support() -> LiveFigure:
    """The error of (66)–(68) for two equal spans."""
    return _error_figure(
        True,
        "estimates-second-kind",
        "**The estimate for two equal spans.** The grey band lies between its values at *q* = 0 and *q* = ∞.",
        "The estimate over the exact load, against the load ratio. With a pinned top and a fixed foot it is near 1 "
        "at both ends, but dips far outside the band between them.",
    )


def soft_length() -> LiveFigure:
    """A weakened fifth of a pinned strut: the mean does not know where it is."""
    places = np.linspace(0.1, 0.9, 17).round(2)

    def strut(place: float, left: float) -> Column:
        pieces = [(place - 0.1, 1.0), (0.2, left), (0.9 - place, 1.0)]
        first, *rest = (Panel(length, EI) for length, EI in pieces if length > 1e-6)
        return Column([Panel(first.length, first.EI, math.pi**2), *rest])

    @lru_cache(maxsize=256)
    def lowest(place: float, left: float) -> Mode:
        return strut(place, left).modes()[0]

    def weighted(place: Any, left: float) -> Any:
        weight = 0.2 - (np.sin(2 * np.pi * (place + 0.1)) - np.sin(2 * np.pi * (place - 0.1))) / (2 * np.pi)
        return 1 / (1 - weight + weight / left)

    def draw(sheet: Sheet) -> None:
        ax = sheet.drawing((-0.17, 1.1), (-0.17, 0.25), width=330, height=140)
        add_column(ax)
        ax.fill([], [], color=ORANGE, lw=0, gid="soft")
        ax = sheet.chart("middle of the soft length, $s/L$", "load / sound strut's", (0, 1), (0, 1.05), height=280)
        ax.plot([], [], color=PURPLE, ls="-.", gid="mean", label="plain mean")
        ax.plot([], [], color=BLUE, gid="exact", label="exact")
        ax.plot([], [], color=GREEN, ls="--", gid="weighted", label="weighted")
        ax.plot([], [], "o", color=ORANGE, ms=9, gid="here", label="_present state")
        legend_above(ax)

    def update(place: float, left: float) -> Frame:
        mode, mean = lowest(place, left), 0.8 + 0.2 * left
        return {
            **lying(column_frame(strut(place, left), mode, sway=0.18)),
            "soft": sketch.box(place - 0.1, -0.025 * left**0.5, place + 0.1, 0.025 * left**0.5),
            "mean": ([0.1, 0.9], [mean, mean]),
            "exact": (places, [lowest(x, left).load_factor for x in places]),
            "weighted": (places, weighted(places, left)),
            "here": (place, mode.load_factor),
            "by mean": mean,
            "by weights": weighted(place, left),
            "load": mode.load_factor,
        }

    return LiveFigure(
        "estimates-soft-length",
        draw,
        update,
        controls=[
            Slider("place", "place *s*/*L*", places, 0.5),
            Slider("left", "its share of *EI*", [0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1], 0.25),
        ],
        readouts=[
            Readout("by mean", "plain mean", ".3f"),
            Readout("by weights", "weighted", ".3f"),
            Readout("load", "exact", ".3f"),
        ],
        handles={"soft": "place"},
        caption="**Drag the soft fifth along the strut.** The mean stiffness does not notice, but the load does.",
        alt="A pinned strut with a soft length, and its critical load against the place of that length. The load is "
        "least when it is in the middle. The weighted estimate follows closely, and the plain mean is constant.",
    )


def equal_spans() -> LiveFigure:
    """The formulas for u₀ against the exact root of a uniform column of equal spans."""
    counts = list(range(2, 9))

    @prepared(_SUPPORTED_CASES)
    def curves(case: int) -> Frame:
        return {
            "exact": (counts, [kim.equal_spans_root(n, case) / math.pi for n in counts]),
            "formula": (counts, [kim.span_root_estimate(n, case) / math.pi for n in counts]),
        }

    def draw(sheet: Sheet) -> None:
        add_column(sheet.drawing((-0.17, 1.1), (-0.2, 0.2), width=330, height=130))
        ax = sheet.chart("number of spans $n′$", "$u_0/π$", (1.7, 8.3), (0.97, 1.47), height=250)
        ax.plot([], [], color=BLUE, gid="exact", label="exact")
        ax.plot([], [], "o", color=ORANGE, ms=11, gid="here", label="_present state")
        ax.plot([], [], "o", color=GREEN, ms=5, gid="formula", label="formula")
        ax.legend(loc="upper right")

    def update(n: int, case: int) -> Frame:
        column = spans(1, 1, np.ones(n), case)
        exact, formula = kim.equal_spans_root(n, case), kim.span_root_estimate(n, case)
        return {
            **lying(column_frame(column, column.modes()[0], sway=min(0.08, 0.4 / n), points=81)),
            **curves(case),
            "here": (n, exact / math.pi),
            "F": exact,
            "error": 100 * (formula / exact - 1),
        }

    return LiveFigure(
        "estimates-equal-spans",
        draw,
        update,
        controls=[Slider("n", "spans *n*′", counts, 2), case_choice(3, _SUPPORTED_CASES)],
        readouts=[Readout("F", "exact *u*_{0}", ".4f"), Readout("error", "error of the formula", "+.2f", "%")],
        handles={"here": "n"},
        caption="**Clamped ends matter less as spans are added.** The column lies with its top at the left.",
        alt="A uniform column buckled over equal spans. The exact root falls towards π as spans are added, and the "
        "formula's dots lie almost on it.",
    )
