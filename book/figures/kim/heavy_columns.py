"""Figures of the chapter "Heavy columns"."""

import math
from functools import cache, lru_cache
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from stabilitybook.columns import END_CASES, Column, Mode, Panel, kim
from stabilitybook.live import Drawing, Frame, LiveFigure, Readout, Sheet, Slider, sketch
from stabilitybook.live.colours import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, SHADE
from stabilitybook.papers.kim import PAPER

from ._cases import add_dots, add_other_cases, case_choice, legend_above, mu_of, other_cases, prepared
from ._column import add_column, column_frame, curve_of_q, q_position, ratio_chart

__all__ = ["load_and_weight", "lumping", "notation", "partial_sums", "stepped_pole"]

_KIMS_NU = [0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 100, math.inf]
_NU = "weight ratio ν"
_CURVE = np.sort([*curve_of_q(13), 7, 23])  # closer where the cantilever's curves bend


def _heavy(nu: float, case: int) -> Column:
    """Unit length, stiffness and reaction."""
    top = 1 / (1 + nu)
    return Column([Panel(1, 1, top, 1 - top)], *END_CASES[case])


def _lumped(nu: float, case: int, lumps: int) -> Column:
    """The same column in equal lengths, with the weight of each at its middle."""
    top = 1 / (1 + nu)
    lengths = np.append(np.ones(lumps - 1), 0.5) / lumps
    panels = [Panel(0.5 / lumps, 1, top), *(Panel(length, 1, (1 - top) / lumps) for length in lengths)]
    return Column(panels, *END_CASES[case])


def _weight_arrows(x: Any, heights: Any, size: float = 1) -> sketch.Pieces:
    tips = zip(*np.broadcast_arrays(x, heights), strict=True)
    return [piece for a, y in tips for piece in sketch.arrow((a, y + 0.07 * size), (a, y), 0.022)]


def _heavy_frame(column: Column, mode: Mode, name: str = "column", x: float = 0) -> Frame:
    frame = column_frame(column, mode, name, x=x)
    heights = np.linspace(0.08, 0.85, 7)
    across = x + 0.14 * mode.deflection(1 - heights) + 0.05
    frame[f"{name} loads"] += _weight_arrows(across, heights, column.panels[0].distributed_load ** 0.5)
    return frame


def _nu_chart(sheet: Sheet, ylabel: str, ylim: tuple[float, float]) -> Axes:
    return ratio_chart(sheet, "weight over end load $ν = W/P_0$", "ν", ylabel, ylim)


@prepared(tuple(END_CASES))
def _mu_curve(case: int) -> Any:
    return np.array([_heavy(nu, case).mu() for nu in _CURVE])


def notation() -> Drawing:
    """A heavy column and its axial force, continued up to the point where it would be zero."""

    def draw(sheet: Sheet) -> None:
        ax = sheet.drawing((-0.35, 1.25), (-0.14, 1.52), width=350, height=350)
        ax.fill(*sketch.box(-0.018, 0, 0.018, 1)[0], fc=SHADE, ec=INK)
        sketch.draw(ax, sketch.roller((-0.018, 1), 0.05, -90) + sketch.pin((0, 0), 0.05))
        sketch.draw(ax, sketch.arrow((0, 1.22), (0, 1.01), 0.05), ORANGE, 1.6)
        sketch.draw(ax, _weight_arrows(0.06, np.linspace(0.04, 0.89, 9)), ORANGE)
        sketch.draw(ax, sketch.dimension((-0.22, 0), (-0.22, 1), 0.04), GREY, 0.8)
        ax.fill([0.45, 0.6, 0.975, 0.45], [1, 1, 0, 0], fc=SHADE, ec=INK)
        sketch.draw(ax, [([0.45, 0.45, 0.6], [1, 1.4, 1])], GREY, ls="--")
        sketch.draw(ax, sketch.dimension((0.38, 1), (0.38, 1.4), 0.04), GREY, 0.8)
        for x, y, text, colour in (
            (0.03, 1.09, "$P_0$", ORANGE),
            (0.1, 0.55, "$w$", ORANGE),
            (0.1, 0.44, "$EI$", INK),
            (-0.3, 0.48, "$l$", INK),
            (0.23, 1.22, "$l/ν$", INK),
            (0.49, 1.4, "$N = 0$, $ξ = 0$", GREY),
            (0.64, 0.98, "$N = P_0$", INK),
            (0.62, -0.11, "$N = P_0 + W$", INK),
        ):
            ax.text(x, y, text, color=colour, size=10.5)

    return Drawing(
        "heavy-notation",
        draw,
        caption="**A column under an end load and its own weight** *W* = *wl*. Position is measured from the "
        "point above the top where the force would be zero.",
        alt="A pinned column with a load on top and weight along it. Its axial force is a trapezoid whose sloping "
        "side, continued upwards, reaches zero a distance l over ν above the top.",
    )


def partial_sums() -> LiveFigure:
    """Greenhill's equation with more and more terms of the series."""
    z = np.linspace(0, 70, 141)
    flagpole = _heavy(math.inf, 2)

    def draw(sheet: Sheet) -> None:
        ax = sheet.drawing((-0.2, 0.4), (-0.1, 1.1), width=160, title="shape from the sum")
        add_column(ax)
        ax = sheet.chart("$z = Wl^2/EI$", "slope at the base / at the top", (0, 70), (-1.2, 1.2), width=380)
        ax.axhline(0, color=GREY, lw=0.8)
        ax.plot(z, kim.heavy_series(np.cbrt(z))[0], color=GREY, ls="--", lw=1.2, label="whole series")
        ax.plot([], [], color=BLUE, gid="sum", label="partial sum")
        ax.plot([], [], "o", color=ORANGE, ms=9, gid="here", label="_first root")
        legend_above(ax)

    def update(terms: int) -> Frame:
        def slope(z: Any) -> Any:
            return kim.heavy_series(np.cbrt(z), terms=terms)[0]

        root, s = kim.scan_roots(slope, z, 1)[0], np.linspace(0, 1, 41)
        y = kim.heavy_series(np.cbrt(root) * s, -1, terms)[0]
        y = 0.25 * (1 - y / y[-1])
        return {
            **column_frame(flagpole, None),
            "column mode": (y, 1 - s),
            "column loads": _weight_arrows(y[5:-2:5] + 0.05, 1 - s[5:-2:5]),
            "sum": (z, np.clip(slope(z), -3, 3)),
            "here": (root, 0),
            "root": root,
            "error": 100 * (root / flagpole.load_factors()[0] - 1),
        }

    return LiveFigure(
        "heavy-series",
        draw,
        update,
        controls=[Slider("terms", "terms kept", range(2, 11), 2)],
        readouts=[Readout("root", "first root *z*_{0}", ".5f"), Readout("error", "its error", "+.4f", "%")],
        may_leave=["sum"],
        caption="**Greenhill's flagpole, term by term.** It buckles where the series first reaches zero.",
        alt="The series falls from 1 through zero near z = 7.84 and returns through zero near 56. Each added term "
        "makes the partial sum follow it further to the right.",
    )


@cache
def _table_11() -> tuple[Any, Any]:
    return q_position(_KIMS_NU), [entry.value for entry in PAPER.compare(11) if entry.column == "mu'"]


def load_and_weight() -> LiveFigure:
    """Kim's figure 7, for all five end cases and out to weight alone."""
    nus = _CURVE

    def draw(sheet: Sheet) -> None:
        add_column(sheet.drawing((-0.3, 0.3), (-0.1, 1.17), width=160))
        ax = _nu_chart(sheet, "load over $απ^2EI/l^2$", (0, 1.7))
        ax.plot([], [], color=BLUE, gid="mean", label="_μ")
        ax.text(0, 0, "", color=BLUE, ha="right", gid="mean label")
        ax.plot([], [], color=GREEN, gid="end", label="_μ of the end load")
        ax.text(0.42, 0.55, "μ′, end load", color=GREEN, ha="right")
        ax.plot(q_position(nus), 1 / (1 + nus / 2), color=PURPLE, ls="--", lw=1.2, label="half-weight rule for μ′")
        add_dots(ax, "end load")
        ax.plot([], [], ls="", gid="grip")
        ax.legend(loc="lower left")

    def update(nu: float, case: int) -> Frame:
        column = _heavy(nu, case)
        mode = column.modes()[0]
        curve, mu = _mu_curve(case), mu_of(column, mode)
        return {
            **_heavy_frame(column, mode),
            "mean label": (0.85, curve[5:11].max() + 0.08, "μ, mean force"),
            "mean": (q_position(nus), curve),
            "end": (q_position(nus), curve / (1 + nus / 2)),
            "here": ([q_position(nu)] * 2, [mu, mu / (1 + nu / 2)]),
            "grip": (q_position(nu), mu),
            "printed": _table_11() if case == 1 else None,
            "mu": mu,
            "end load": mu / (1 + nu / 2),
            "length": mu**-0.5,
        }

    return LiveFigure(
        "heavy-load-and-weight",
        draw,
        update,
        controls=[Slider("nu", _NU, sorted([*_KIMS_NU, 3, 4, 9]), 1), case_choice()],
        handles={"grip": "nu"},
        readouts=[
            Readout("mu", "μ", ".4f"),
            Readout("end load", "μ′", ".4f"),
            Readout("length", "length factor 1/√μ", ".4f"),
        ],
        caption="**Two ways to state the same buckling load.** The small dots for pinned ends are "
        "Kim's printed values of μ′.",
        alt="As the weight grows, the end load at buckling falls to zero, while the mean force of a pinned column "
        "falls only from 1 to 0.94 of Euler's load. For a cantilever the mean force rises to 1.59.",
    )


def lumping() -> LiveFigure:
    """The error made by replacing the weight with point loads."""
    counts = [1, 2, 3, 4, 5]

    @prepared(counts)
    def errors(lumps: int) -> dict[int, Any]:
        # Both columns have the same mean force, so their loads are in the ratio of their μ.
        lumped = {case: np.array([_lumped(nu, case, lumps).mu() for nu in _CURVE]) for case in END_CASES}
        return {case: 100 * (mu / _mu_curve(case) - 1) for case, mu in lumped.items()}

    @lru_cache(maxsize=64)
    def spread(nu: float, case: int) -> tuple[float, Frame]:
        column = _heavy(nu, case)
        mode = column.modes()[0]
        return mode.load_factor, _heavy_frame(column, mode, "spread", -0.27)

    def draw(sheet: Sheet) -> None:
        ax = sheet.drawing((-0.45, 0.5), (-0.2, 1.17), width=230)
        for name, x in ("spread", -0.27), ("lumped", 0.25):
            add_column(ax, name)
            ax.text(x, -0.18, name, ha="center")
        ax = _nu_chart(sheet, "error in the buckling load, %", (-12, 28))
        ax.text(0.03, 25, "↑ unsafe", color=GREY)
        add_other_cases(ax)
        ax.set_xlim(0, 1.12)
        ax.plot([], [], color=BLUE, gid="curve", label="error of lumping")
        ax.plot([], [], "o", color=ORANGE, ms=10, gid="here", label="present state")

    def update(case: int, lumps: int, nu: float) -> Frame:
        column, (exact, frame) = _lumped(nu, case, lumps), spread(nu, case)
        mode = column.modes()[0]
        error = 100 * (mode.load_factor / exact - 1)
        others = other_cases(q_position(_CURVE), errors(lumps), case, gap=2.4)
        return {
            **frame,
            **column_frame(column, mode, "lumped", x=0.25),
            **others,
            # The numbers stand clear of the handle's ring.
            **{name: (1.08, *label[1:]) for name, label in others.items() if name.startswith("case")},
            "curve": (q_position(_CURVE), errors(lumps)[case]),
            "here": (q_position(nu), error),
            "error": error,
        }

    return LiveFigure(
        "heavy-lumping",
        draw,
        update,
        controls=[
            case_choice(),
            Slider("lumps", "number of lumps", counts, 1),
            Slider("nu", _NU, [0, 0.25, 0.5, 0.75, 1, 1.5, 2, 3, 5, 9, math.inf], math.inf),
        ],
        handles={"here": "nu"},
        readouts=[Readout("error", "error of lumping", "+.2f", "%")],
        caption="**Spread weight against point loads.** The column is divided into equal lengths, and the weight of "
        "each is put at its middle. The dashed curves are for the other ends, numbered as in the menu.",
        alt="Two buckled columns and the error of lumping against the weight. With one lump the error stays under "
        "0.6% for pinned ends, but reaches 26% on the unsafe side for a cantilever.",
    )


def stepped_pole() -> LiveFigure:
    """The greatest height of a flagpole made of two solid rods."""
    steps, ratios = np.linspace(0.05, 0.95, 19), [0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.7, 0.8, 0.9, 1]
    along, uniform = np.linspace(0.05, 0.95, 37), kim.heavy_root(case=2)

    def pole(step: float, ratio: float) -> Column:
        return Column([Panel(1 - step, ratio**4, 0, ratio**2), Panel(step, 1, 0, 1)], "free", "fixed")

    @prepared(ratios)
    def curve(ratio: float) -> Any:
        return np.cbrt([pole(step, ratio).load_factors()[0] / uniform for step in along])

    def draw(sheet: Sheet) -> None:
        ax = sheet.drawing((-0.25, 0.35), (-0.1, 1.1), width=160)
        add_column(ax)
        ax.plot([], [], ls="", gid="step")
        ax = sheet.chart("height of the step / whole height", "greatest height / uniform pole's", (0, 1), (0.4, 1.5))
        ax.axhline(1, color=GREY, lw=0.8)
        ax.plot([], [], color=BLUE, gid="curve", label="greatest height")
        ax.plot([], [], "o", color=ORANGE, ms=9, gid="here", label="_present state")

    def update(step: float, ratio: float) -> Frame:
        column = pole(step, ratio)
        mode = column.modes()[0]
        gain = math.cbrt(mode.load_factor / uniform)
        return {
            **column_frame(column, mode, sway=0.25),
            "step": (0, step),
            "curve": (along, curve(ratio)),
            "here": (step, gain),
            "gain": gain,
        }

    return LiveFigure(
        "heavy-stepped",
        draw,
        update,
        controls=[
            Slider("step", "height of the step", steps, 0.75),
            Slider("ratio", "upper diameter / lower", ratios, 0.6),
        ],
        readouts=[Readout("gain", "greatest height / uniform pole's")],
        handles={"step": "step"},
        caption="**A flagpole with a thinner top**, under its own weight. It is compared with a uniform pole of the "
        "lower diameter, and is always drawn to the same height.",
        alt="A stepped flagpole, buckled, and its greatest height against the place of the step. The height peaks "
        "well above that of the uniform pole when the step is somewhat above the middle.",
    )
