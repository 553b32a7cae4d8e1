"""Figures of the chapter "The general column"."""

import math
from typing import Any

import numpy as np

from stabilitybook.columns import END_CASES, Column, Panel, kim
from stabilitybook.live import Choice, Drawing, Frame, LiveFigure, Readout, Sheet, Slider, Table, sketch
from stabilitybook.live.colours import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, SHADE

from ._cases import broken_at, case_choice, legend_above, prepared, two_panels
from ._column import add_column, column_frame, supports

__all__ = [
    "closing_the_kink",
    "counting",
    "determinant_curve",
    "double_root",
    "false_root",
    "notation",
    "slice_equilibrium",
]

STEPPED = (Panel(0.4, 0.6, 1), Panel(0.6, 1, 0.5))
_PROPORTIONS = "*l*_{1} = 0.4*L*, *EI*_{1} = 0.6*EI*_{2} and *P*_{1} = 0.5*P*_{0}"
_SPRINGS = [4, 8, 12, 13, 14, 15, 15.5, 16, 16.5, 17, 18, 20, 22]
_SPRING = "spring *kL*^{3}/(π^{2}*EI*)"


def _braced(k: float) -> Column:
    return Column([Panel(0.5, 1, 1), Panel(0.5, 1)], lateral_springs={1: k * math.pi**2})


def notation() -> Drawing:
    """A column of three panels and its axial force."""

    def draw(sheet: Sheet) -> None:
        ax = sheet.drawing((-0.56, 0.42), (-0.1, 1.2), width=280, height=360, title="column")
        heights = [1, 0.68, 0.36, 0]
        for i, half in enumerate((0.012, 0.018, 0.025)):
            top, bottom = heights[i : i + 2]
            ax.fill(*sketch.box(-half, bottom, half, top)[0], fc=SHADE, ec=INK)
            sketch.draw(ax, sketch.dimension((-0.42, bottom), (-0.42, top), 0.03), GREY, 0.8)
            ax.text(-0.44, (top + bottom) / 2, f"$l_{i + 1}$", ha="right", va="center", size=11)
            ax.text(0.05, top - 0.14, f"$EI_{i + 1}$", size=11)
            ax.text(-0.08, top - 0.18, f"$w_{i + 1}$", color=ORANGE, ha="right", size=11)
            sketch.draw(ax, sketch.arrow((0, top + 0.12), (0, top), 0.035), ORANGE, 1.6)
            ax.text(0.04, top + 0.03, f"$P_{i}$", color=ORANGE, size=11)
            for y in top - np.array([0.07, 0.14, 0.21]):
                sketch.draw(ax, sketch.arrow((-0.05, y), (-0.05, y - 0.045), 0.02), ORANGE, 0.8)
        for node, height in enumerate(heights):
            ax.text(-0.38, height, f"node {node}", va="center", color=GREY)
        held = sketch.roller((-0.012, 1), 0.045, -90) + sketch.roller((-0.025, 0.36), 0.045, -90)
        sketch.draw(ax, held + sketch.wall((0, 0), 0.08))
        sketch.draw(ax, sketch.arrow((0.33, 1), (0.33, 0.86), 0.03) + sketch.arrow((0.33, 1), (0.45, 1), 0.03), GREY)
        ax.text(0.35, 0.87, "$s$", size=11)
        ax.text(0.39, 1.03, "$y$", size=11)

        ax = sheet.drawing((-0.08, 0.7), (-0.1, 1.2), width=220, height=360, title="axial force $N$")
        force = np.array([0.1, 0.15, 0.27, 0.33, 0.45, 0.54])
        edge = np.repeat(heights, 2)[1:-1]
        ax.fill([0, *force, 0], [1, *edge, 0], fc=SHADE, ec=INK)
        for i in range(3):
            ax.text(force[2 * i] + 0.02, heights[i], f"$Q_{i}$", va="center", size=11)
        mean = np.average(force.reshape(3, 2).mean(axis=1), weights=-np.diff(heights))
        sketch.draw(ax, [([mean, mean], [0, 0.58]), ([mean, mean], [0.76, 1.06])], PURPLE, 1.3, ls="--")
        ax.text(mean, 1.09, "mean $Q_m$", color=PURPLE, ha="center", size=10)

    return Drawing(
        "general-notation",
        draw,
        caption="**A continuous column of three panels.** Node 2 has a rigid support and node 1 has none. The axial "
        "force jumps at each point load and grows steadily under the weight *w*.",
        alt="A stepped column, pinned at the top and fixed at the bottom, with a load at each node and weight along "
        "each panel. Beside it the axial force grows downwards in steps and slopes.",
    )


def slice_equilibrium() -> Drawing:
    """The forces on a short piece of the bent column."""

    def draw(sheet: Sheet) -> None:
        ax = sheet.drawing((-1.25, 1.55), (-0.72, 1.72), width=310, height=270)
        ax.fill([-0.11, 0.11, 0.51, 0.29], [0.956, 1.044, 0.044, -0.044], fc=SHADE, ec=INK)
        sketch.draw(
            ax, sketch.arrow((0, 1.6), (0, 1.03), 0.1) + sketch.arrow((0.4, -0.6), (0.4, -0.03), 0.1), ORANGE, 1.6
        )
        sketch.draw(ax, sketch.arrow((0.75, 1), (0.15, 1), 0.1) + sketch.arrow((-0.35, 0), (0.25, 0), 0.1), GREEN, 1.6)
        turns = sketch.moment((0, 1), 0.3, 30, 150, 0.09) + sketch.moment((0.4, 0), 0.3, 330, 210, 0.09)
        sketch.draw(ax, turns, PURPLE, 1.4)
        sizes = sketch.dimension((-0.85, 0), (-0.85, 1), 0.07) + sketch.dimension((0, 0.2), (0.4, 0.2), 0.07)
        sketch.draw(ax, [*sizes, ([0, 0], [1, 0.12])], GREY, 0.8)
        for x, y, text, colour in (
            (0.07, 1.5, "$N$", ORANGE),
            (0.47, -0.6, "$N + w\\,ds$", ORANGE),
            (0.8, 0.96, "$H$", GREEN),
            (-0.55, -0.05, "$H$", GREEN),
            (-0.5, 1.17, "$M$", PURPLE),
            (0.74, -0.24, "$M + dM$", PURPLE),
            (-1.12, 0.46, "$ds$", INK),
            (-0.25, 0.19, "$dy$", INK),
        ):
            ax.text(x, y, text, color=colour, size=11)

    return Drawing(
        "general-slice",
        draw,
        caption="**A slice of the bent column.** *N* stays vertical and *H* horizontal, however it tilts.",
        alt="A tilted slice of height ds and sideways offset dy, with vertical forces N, horizontal forces H and "
        "bending moments M on its two faces.",
    )


def _matrix(load: float) -> Any:
    """The chapter's equation (6) for the stepped column."""
    m1, m2 = math.sqrt(load / 0.6), math.sqrt(1.5 * load)
    (su, sx), (cu, cx) = np.sin([0.4 * m1, 0.6 * m2]), np.cos([0.4 * m1, 0.6 * m2])
    return np.array(
        [
            [0, 1, 0, 1, 0, 0, 0, 0],
            [0, 1, 0, 0, 0, 0, 0, 0],
            [su, cu, 0.4, 1, 0, -1, 0, -1],
            [m1 * cu, -m1 * su, 1, 0, -m2, 0, -1, 0],
            [su, cu, 0, 0, 0, -1.5, 0, 0],
            [0, 0, -1, 0, 0, 0, 1.5, 0],
            [0, 0, 0, 0, sx, cx, 0.6, 1],
            [0, 0, 0, 0, sx, cx, 0, 0],
        ]
    )


def closing_the_kink() -> LiveFigure:
    """The 8 × 8 matrix at a trial load, and the shape that meets all its conditions but one."""
    column, loads, slope_row = Column(STEPPED), np.linspace(0, 14, 71), 3
    names = [f"{place} *{of}*" for place, rows in (("top", "yM"), ("joint", "yθMH"), ("foot", "yM")) for of in rows]

    def draw(sheet: Sheet) -> None:
        add_column(sheet.drawing((-0.2, 0.45), (-0.1, 1.17), width=170, height=260))
        ax = sheet.chart("trial load $P_0L^2/EI_2$", "determinant $D$", (0, 14.3), (-4, 7), width=380, height=260)
        ax.axhline(0, color=GREY, lw=0.8)
        ax.plot(loads, [np.linalg.det(_matrix(load)) for load in loads], color=BLUE, label="determinant")
        ax.plot([], [], "o", color=ORANGE, ms=9, gid="here", label="_trial load")

    def update(load: float) -> Frame:
        matrix = _matrix(load)
        constants = np.linalg.svd(np.delete(matrix, slope_row, axis=0))[2][-1].reshape(2, 4)
        pieces, start, force = [], 0.0, 0.0
        for panel, C in zip(column.panels, constants, strict=True):
            force += load * panel.load
            s, m = np.linspace(0, panel.length, 21), math.sqrt(force / panel.mean_EI)
            pieces.append((C @ [np.sin(m * s), np.cos(m * s), s, np.ones_like(s)], 1 - start - s))
            start += panel.length
        y, height = np.concatenate(pieces, axis=1)
        scale, joint = 0.25 / y[np.abs(y).argmax()], y[20]
        D = float(np.linalg.det(matrix))
        return {
            **column_frame(column, None),
            "column mode": (scale * y, height),
            "column loads": sketch.arrow((0, 1.16), (0, 1.01), 0.035)
            + sketch.arrow((scale * joint, 0.72), (scale * joint, 0.61), 0.035),
            "here": (load, D),
            "D": D,
            "kink": -scale * float(matrix[slope_row] @ constants.ravel()),
            "matrix": [[name, *row] for name, row in zip(names, matrix, strict=True)],
        }

    stops = sorted([0.5, *range(1, 15), float(column.load_factors()[0])])
    return LiveFigure(
        "general-kink",
        draw,
        update,
        controls=[Slider("load", "trial load", stops, 2, format=".3g")],
        readouts=[Readout("kink", "jump in the slope, as drawn"), Readout("D", "determinant")],
        tables=[Table("matrix", "The matrix at this load", ["Row", *(f"*C*_{{{i}}}" for i in range(1, 9))], ".3g")],
        handles={"here": "load"},
        caption=f"**Seven conditions out of eight.** The column has {_PROPORTIONS}. Lengths are in units of *L*.",
        alt="A two-panel column with a kink at its joint, beside its determinant. The kink closes at the load where "
        "the determinant crosses zero, and then opens the other way.",
    )


def determinant_curve() -> LiveFigure:
    """The determinant of a two-panel column against the load, with its first roots and their modes."""
    along = np.linspace(0, math.sqrt(300), 120)  # the roots are about evenly spaced in the root of the load
    fading = {1: 0.5, 2: 0, 3: 1.5, 4: 1, 5: 1}  # the power of the load with which the swings die away

    @prepared(tuple(END_CASES), (False, True))
    def solve(case: int, supported: bool) -> tuple[Column, Any, Frame]:
        column = Column(STEPPED, *END_CASES[case], [1] if supported else [])
        modes, roots = column.modes(3), column.load_factors(column.count_below(300))
        D = kim.determinant(column, along**2) * (1 + along**2 / roots[0] * 3) ** (fading[case] + supported)
        return column, modes, {"curve": (along, D / np.abs(D).max()), "roots": (roots**0.5, np.zeros(len(roots)))}

    def draw(sheet: Sheet) -> None:
        add_column(sheet.drawing((-0.3, 0.3), (-0.1, 1.17), width=160, height=290))
        ax = sheet.chart("load $P_0L^2/EI_2$", "determinant, rescaled", (0, along[-1]), (-1.1, 1.1), width=380)
        ticks = [0, 3, 10, 30, 60, 100, 200, 300]
        ax.set_xticks(np.sqrt(ticks), list(map(str, ticks)))
        ax.axhline(0, color=GREY, lw=0.8)
        sheet.name_coordinate(ax.xaxis, "√(P_0L^2/EI_2)")
        ax.plot([], [], color=BLUE, gid="curve", label="determinant")
        ax.plot([], [], "o", color=ORANGE, ms=10, gid="here", label="present root")
        ax.plot([], [], "o", color=INK, ms=4, gid="roots", label="buckling loads")

    def update(case: int, supported: bool, root: int) -> Frame:
        column, modes, chart = solve(case, supported)
        mode = modes[root - 1]
        return {**column_frame(column, mode), **chart, "here": (mode.load_factor**0.5, 0), "load": mode.load_factor}

    return LiveFigure(
        "general-determinant",
        draw,
        update,
        controls=[
            case_choice(),
            Choice("supported", "joint", {"free to sway": False, "supported": True}),
            Slider("root", "root number", [1, 2, 3], 1),
        ],
        readouts=[Readout("load", "*P*_{0}*L*^{2}/*EI*_{2} at this root", ".3f")],
        handles={"here": "root"},
        caption=f"**The roots of the same column**, with {_PROPORTIONS}. The later swings of the determinant are "
        "small, so they are magnified, which moves no root. The load axis is stretched near zero.",
        alt="The determinant swings through zero again and again as the load grows. The column beside it shows the "
        "buckled shape of the chosen root, which is wavier for each higher root.",
    )


def false_root() -> LiveFigure:
    """Equation (36) with its tangents, and with them cleared."""
    x = np.linspace(0.05, 4.4, 400)
    trials = np.arange(0.5, 4.4, 0.13)

    def draw(sheet: Sheet) -> None:
        add_column(sheet.drawing((-0.3, 0.3), (-0.1, 1.17), width=160, height=290, title="true first mode"))
        ax = sheet.chart("$x = l\\,\\sqrt{Q_1/EI}$", "left side − right side", (0, 4.4), (-20, 20), width=380)
        ax.axhline(0, color=GREY, lw=0.8)
        ax.plot([], [], color=BLUE, gid="curve", label="_equation (36)")
        ax.plot([], [], color=PURPLE, ls="--", lw=1.3, gid="found", label="scan stops")
        ax.plot([], [], "o", color=ORANGE, ms=9, gid="here", label="true root")
        legend_above(ax)

    def update(poles: bool, q: float) -> Frame:
        def equation(x: Any) -> Any:
            return kim.two_panel_equation(x, q, 1, supported=True, poles=poles) * (1 if poles else 10)

        column = two_panels(q, 1, supported=True)
        mode = column.modes()[0]
        root, found = math.sqrt(mode.load_factor), kim.scan_roots(equation, trials, 1)[0]
        breaks: Any = np.outer([1, math.sqrt(1 + q)], [math.pi / 2, 3 * math.pi / 2]).ravel() if poles else []
        return {
            **column_frame(column, mode),
            "curve": broken_at(x, equation(x), breaks, 40),
            "found": ([found, found], [-20, 20]),
            "here": (root, 0),
            "scan": found,
            "root": root,
            "ratio": (found / root) ** 2,
        }

    return LiveFigure(
        "general-pole",
        draw,
        update,
        controls=[
            Choice("poles", "equation", {"cosines cleared": False, "with tangents": True}),
            Slider("q", "load ratio *P*_{1}/*P*_{0}", [1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 4.5, 5], 1),
        ],
        readouts=[
            Readout("scan", "scan stops at *x*", ".4f"),
            Readout("root", "true root", ".4f"),
            Readout("ratio", "scanned load / true load"),
        ],
        may_leave=["curve"],
        caption="**One equation in two forms.** The scan stops at the first change of sign. The curve with its cosines "
        "cleared is drawn ten times as tall.",
        alt="The tangent form of the equation jumps from plus to minus infinity at x = π/2, well before its first "
        "true zero near 3.5. Multiplied by the cosines it is smooth, and first changes sign at the true root.",
    )


def double_root() -> LiveFigure:
    """A pinned column with a spring at mid-height, whose first two roots pass through each other."""
    left, right, low, high = 28, 52, -0.0025, 0.004
    loads = np.linspace(left, right, 61)

    @prepared(_SPRINGS)
    def solve(k: float) -> tuple[Column, Any, Frame]:
        column = _braced(k)
        roots = column.load_factors(3)
        # At the double root any mixture is a mode, so the two shapes come from a slightly softer spring.
        one, two = sorted(_braced(k - 1e-3).modes(2), key=lambda mode: -abs(mode.deflection(0.5)))
        moving = roots[:2].sum() - 4 * math.pi**2
        frame = {
            **column_frame(column, one, "one", x=-0.25, sway=0.1),
            **column_frame(column, two, "two", x=0.25, sway=0.1),
            "curve": (loads, np.minimum(kim.determinant(column, loads), 3 * high)),
            "root": (moving, 0) if moving > left else None,
            "grip": (max(moving, left), 0),
            "beyond": (left + 0.3, -0.0008, f"← at {moving:.1f}" if moving < left else ""),
            "lowest": roots[0],
        }
        return column, roots, frame

    def draw(sheet: Sheet) -> None:
        ax = sheet.drawing((-0.48, 0.42), (-0.2, 1.17), width=220, height=290)
        for name, x, text, colour in ("one", -0.25, "symmetric", ORANGE), ("two", 0.25, "S-shaped", GREEN):
            add_column(ax, name)
            ax.text(x, -0.18, text, ha="center", color=colour)
        ax = sheet.chart("load $PL^2/EI$", "determinant $D$", (left, right), (low, high), width=380)
        ax.axhline(0, color=GREY, lw=0.8)
        ax.plot([], [], color=BLUE, gid="curve", label="_determinant")
        ax.plot([4 * math.pi**2] * 2, [-0.0005, 0.0005], color=GREEN, lw=2, label="_root of the S-shaped mode")
        ax.plot([], [], "o", color=ORANGE, ms=6, gid="root", label="_root of the symmetric mode")
        ax.plot([], [], "o", color=INK, ms=3, gid="trials", label="trials")
        ax.plot([], [], color=PURPLE, ls="--", lw=1.3, gid="found", label="scan stops")
        ax.plot([], [], ls="", gid="grip")
        ax.text(0, 0, "", color=ORANGE, gid="beyond")
        ax.text(0, 0, "", color=PURPLE, ha="right", gid="on")
        legend_above(ax)

    def update(k: float, step: float) -> Frame:
        column, roots, frame = solve(k)
        trials = np.arange(0, 120.001, step)
        values = kim.determinant(column, trials)
        first = np.argmax(values <= 0)
        # The scan narrows its first change of sign down to a root, and those are known already.
        found = next(root for root in roots if root > trials[first - 1])
        tried = (trials < found + step) & (trials >= left) & (trials <= right) & (values < high) & (values > low)
        return {
            **frame,
            "trials": (trials[tried], values[tried]),
            "found": ([found, found], [low, high]) if left < found < right else None,
            "on": (right, -0.002, f"the scan goes on to {found:.1f} →" if found > right else ""),
            "scan": found,
            "count": column.count_below(0.999 * found),
        }

    return LiveFigure(
        "general-double-root",
        draw,
        update,
        controls=[
            Slider("k", _SPRING, _SPRINGS, 12),
            Slider("step", "step of the scan", [0.25, 0.5, 1, 1.5, 2, 2.5, 3, 4, 5, 8, 10], 2),
        ],
        readouts=[
            Readout("scan", "scan stops at", ".2f"),
            Readout("lowest", "true lowest load", ".2f"),
            Readout("count", "roots missed", "d"),
        ],
        handles={"grip": "k"},
        may_leave=["curve"],
        caption="**The first two roots, close up.** A uniform pinned column has a spring at mid-height. The orange "
        "dot is the root of the symmetric mode, and the green bar that of the S-shaped one.",
        alt="The determinant dips below zero between two roots. As the spring stiffens the dip shrinks until the "
        "curve only touches the axis, at a load of 39.5, and the scan passes on to 94.4.",
    )


def counting() -> LiveFigure:
    """The two pivots of the column with a spring, and the count of roots that follows from them."""
    loads, s = np.linspace(0, 110, 166), np.linspace(0, 1, 21)
    clamped = 4 * kim.span_root_estimate(1, case=4) ** 2

    def pivots(load: Any, k: float) -> tuple[Any, Any]:
        """Against turning, in EI/l, and against sway, in EI/l³, where l = L/2."""
        (hinged, propped), _ = kim.span_determinants(load / 4)
        return 2 * hinged / propped, k * math.pi**2 / 8 + 2 * (hinged / propped - load / 4)

    @prepared(_SPRINGS)
    def curves(k: float) -> Frame:
        turn, sway = (broken_at(loads, pivot, [clamped], 90) for pivot in pivots(loads, k))
        edges = np.repeat([0, *_braced(k).load_factors(3), 110], 2)[1:-1]
        return {"turn curve": turn, "sway curve": sway, "stairs": (edges, np.repeat(range(4), 2))}

    def draw(sheet: Sheet) -> None:
        ax = sheet.drawing((-0.48, 0.46), (-0.3, 1.17), width=210, height=290)
        for name, x, colour in ("turn", -0.25, GREEN), ("sway", 0.25, PURPLE):
            add_column(ax, name)
            ax.text(x, -0.17, name, ha="center", color=colour)
            ax.text(0, 0, "", ha="center", color=colour, gid=f"{name} verdict")
        upper, lower = sheet.panel(380, 310).subplots(2, sharex=True, height_ratios=[2.2, 1])
        upper.set(xlim=(0, 110), ylim=(-40, 40), ylabel="pivot")
        lower.set(ylim=(-0.4, 3.4), yticks=range(4), xlabel="trial load $PL^2/EI$", ylabel="count")
        upper.axhline(0, color=GREY, lw=0.8)
        upper.plot([], [], color=GREEN, gid="turn curve", label="turn, in $EI/l$")
        upper.plot([], [], color=PURPLE, ls="--", gid="sway curve", label="sway, in $EI/l^3$")
        upper.plot([], [], color=ORANGE, lw=1, gid="trial", label="_trial load")
        upper.legend(loc="lower left")
        lower.plot([], [], color=BLUE, gid="stairs", label="roots below")
        lower.plot([], [], "o", color=ORANGE, ms=8, gid="here", label="_trial load")
        for chart in upper, lower:
            chart.grid(True)

    def update(load: float, k: float) -> Frame:
        frame, u = dict(curves(k)), math.sqrt(load) / 2
        shapes = np.sin(u * s) - s * math.sin(u), np.sin(u * s) - u * s * math.cos(u)
        values, passed = pivots(load, k), 2 * (load > clamped)
        for name, x, y, mirror, pivot in zip(("turn", "sway"), (-0.25, 0.25), shapes, (-1, 1), values, strict=True):
            y = 0.1 * y / y[np.abs(y).argmax()]
            frame |= column_frame(_braced(k), None, name, x=x)
            frame[f"{name} supports"] = supports(_braced(k), x, [0, y[-1], 0])
            frame[f"{name} mode"] = (x + np.append(y, mirror * y[::-1]), np.append(1 - s / 2, s[::-1] / 2))
            frame[f"{name} verdict"] = (x, -0.27, "resists" if pivot > 0 else "gives way")
        negative = sum(int(pivot < 0) for pivot in values)
        return frame | {
            "trial": ([load, load], [-40, 40]),
            "here": (load, negative + passed),
            "negative": negative,
            "passed": passed,
            "count": negative + passed,
        }

    return LiveFigure(
        "general-count",
        draw,
        update,
        controls=[
            Slider("load", "trial load *PL*^{2}/*EI*", np.arange(5.0, 111, 5), 30),
            Slider("k", _SPRING, _SPRINGS, 16),
        ],
        readouts=[
            Readout("negative", "negative pivots", "d"),
            Readout("passed", "clamped roots passed", "d"),
            Readout("count", "count", "d"),
        ],
        handles={"here": "load"},
        may_leave=["turn curve", "sway curve"],
        caption="**Counting instead of scanning.** The two movements of the middle node are tested at the trial load. "
        "The dot is the count from the pivots, and the staircase rises at each true root.",
        alt="Two stiffnesses fall as the load grows. Where each crosses zero the count of roots rises by one. At the "
        "ideal spring they cross together, and the count jumps from 0 to 2.",
    )
