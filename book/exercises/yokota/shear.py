"""Predictions, exercises and homework of the chapter "Shear"."""

import math
from dataclasses import replace
from typing import Any

from stabilitybook.built_up import (
    BuiltUpColumn,
    path_coefficient,
    required_area,
    shear_reduction,
    warren_path_coefficient,
)
from stabilitybook.exercises import Numbers
from stabilitybook.live import Exercise, Part, Prediction, Sheet, sketch
from stabilitybook.live.colours import BLUE, GREY, INK

__all__ = [
    "a_triangular_mast",
    "bow_or_rack",
    "equally_weak",
    "long_panels",
    "n_lacing",
    "rigid_battens",
    "size_the_lacing",
    "sooner_or_later",
    "the_best_angle",
    "yokotas_own_column",
]

_ONE_FACE = "That is the stiffness of one face."


def equally_weak() -> Prediction:
    return Prediction(
        "Equally weak",
        """
        If it could only bend, a column would buckle at 1000 kN. If it could only shear, it would also buckle at
        1000 kN. It can do both. What is its critical load?
        """,
        "The two flexibilities add, like those of two springs in series. The derivation follows.",
        answer=1 / (1 / 1000 + 1 / 1000),
        unit="kN",
        mistakes={
            1000: "That would be so if it had to choose one way. It uses both at once.",
            2000: "A second way of deforming cannot make a column stronger.",
        },
    )


def the_best_angle() -> Prediction:
    return Prediction(
        "The best angle",
        "A zigzag is made of bars of a given area. At which angle to the axis does it resist shear best?",
        "Turning a bar across the column lowers its force and shortens it, but puts more bars into each metre.",
        choices={
            "35°": "Such bars are long, and need a large force to carry the shear.",
            "45°": "That is best for a given *weight* of lacing. For a given area, shorter bars do a little better.",
            "55°": "",
            "75°": "Each bar then stretches little, but there are very many of them in series.",
        },
        right="55°",
    )


def long_panels() -> Prediction:
    return Prediction(
        "Long panels",
        "The 12 m mast is laced with a zigzag of only six panels. How does its real critical load compare with "
        "Engesser's formula?",
        "Each chord is then free over 4 m, and buckles by itself. Set six panels in the figure below.",
        choices={
            "Somewhat higher": "Rigid joints do add a little. But think of a single chord between its joints.",
            "About the same": "The formula allows for the softer lacing. It does not know that the chords have joints.",
            "Far lower": "",
        },
        right="Far lower",
    )


def sooner_or_later() -> Prediction:
    return Prediction(
        "Sooner or later",
        r"Shear lowers the critical load of a zigzag at 55°. What does it do to the limit $b = 1/6$ of a rising path?",
        "Some of the deflection now comes without bending, and so without squeeze.",
        choices={
            "It lowers the limit": "It does beyond 68°. But ask which part of the deflection causes the squeeze.",
            "It leaves the limit alone": "That is Yokota's view, and it is nearly right for long diagonals.",
            "It raises the limit": "",
        },
        right="It raises the limit",
    )


def _loads(column: BuiltUpColumn, wrong: dict[Any, str]) -> list[Part]:
    """Boxes for Pe, S and the critical load. `wrong` holds mistaken values of S."""
    euler, S, critical = (
        float(x) / 1e3
        for x in (column.euler_load(), column.shear_stiffness(), column.critical_load(theory="classical"))
    )
    carried = {1 / (1 / euler + 1e3 / value): f"Check $S$. {reply}" for value, reply in wrong.items()}
    return [
        Part("Euler's load $P_e$", euler, "kN"),
        Part("Shear stiffness $S$", S, "kN", mistakes={value / 1e3: reply for value, reply in wrong.items()}),
        Part("Critical load", critical, "kN", mistakes={euler: "That leaves out shear.", **carried}),
    ]


def _values(column: BuiltUpColumn) -> dict[str, Any]:
    return {"euler": column.euler_load() / 1e3, "S": column.shear_stiffness() / 1e3}


def a_triangular_mast() -> Exercise:
    tower = BuiltUpColumn("triangle", "zigzag", 10e3, 600, 45, 210e3, chord_area=1200, diagonal_area=100)
    face = tower.shear_stiffness() / 1.5
    return Exercise(
        "A triangular mast",
        """
        A pinned triangular mast has $L = 10$ m, $h = 600$ mm, $A_f = 1200$ mm² and $E = 210$ GPa, so that
        $I_0 = A_fh^2/2$. Each face has a zigzag at 45° with $A_d = 100$ mm². Find its critical load.
        """,
        r"""
        With $I_0 = 216 \times 10^6$ mm⁴, $P_e = [[euler:.0f]]$ kN. By [(4)](#equation-4) and [(7)](#equation-7),
        $S = 1.5\,EA_d\sin^2 45^\circ\cos 45^\circ = [[S:.0f]]$ kN. By [(3)](#equation-3), $P_{cr} = [[answer:.0f]]$ kN.
        """,
        parts=_loads(tower, {face: _ONE_FACE, 3 * face: "A face that is askew to the shear counts for less."}),
        hints=["Find $S_1$ for one face. How many faces' worth does a triangle have?"],
        **_values(tower),
    )


def _n_face(sheet: Sheet) -> None:
    """Two chords joined by parallel diagonals, with a post between each diagonal and the next."""
    ax = sheet.drawing((-0.3, 4.8), (-0.6, 1.3), width=240, height=100)
    sketch.draw(ax, [([z, z, z + 1], [1, 0, 1]) for z in range(4)] + [([4, 4], [0, 1])], BLUE, 1.3)
    sketch.draw(ax, [([-0.2, 4.2], [y, y]) for y in (0, 1)], INK, 2.5)
    spans = sketch.dimension((4.4, 0), (4.4, 1), 0.12) + sketch.dimension((1, -0.2), (2, -0.2), 0.12)
    sketch.draw(ax, spans + sketch.arc((0, 0), 0.4, 0, 45), GREY, 0.8)
    for x, y, text in ((4.5, 0.4, "$h$"), (1.4, -0.58, "$ℓ$"), (0.48, 0.12, "$θ$")):
        ax.text(x, y, text)


def n_lacing() -> Exercise:
    column = BuiltUpColumn("two-chord", "N", 8e3, 400, 45, 210e3, chord_area=4000, diagonal_area=300, strut_area=200)
    wrong = {
        replace(column, lacing="zigzag").shear_stiffness(): "In N lacing the posts carry the shear too, and shorten.",
        column.shear_stiffness() / 2: _ONE_FACE,
    }
    return Exercise(
        "N lacing",
        """
        Two channels of 4000 mm² each stand 400 mm apart, and are 8 m long between pins. Both faces have N lacing at
        45°, with diagonals of 300 mm² and posts of 200 mm². With $E = 210$ GPa, find the critical load for buckling in
        the plane of the lacing.
        """,
        r"""
        Two chords have $I_0 = A_fh^2/2 = 320 \times 10^6$ mm⁴, so $P_e = [[euler:.0f]]$ kN. In [(5)](#equation-5) the
        posts bring the divisor $1 + 1.5\sin^3 45^\circ = 1.530$, and two faces give $S = [[S:.0f]]$ kN. By
        [(3)](#equation-3), $P_{cr} = [[answer:.0f]]$ kN.
        """,
        parts=_loads(column, wrong),
        hints=["Each channel is $h/2$ from the axis.", "Use [(5)](#equation-5), and count the faces."],
        sketch=_n_face,
        **_values(column),
    )


def size_the_lacing() -> Exercise:
    needed = 1 / float(shear_reduction("crosses", 50, 60, 1)) - 1
    area = 19 * needed * 2000
    b = float(BuiltUpColumn("square", "crosses", 30, 1, 50, 1, 2000, area).flattening(theory="classical"))
    return Exercise(
        "Size the lacing",
        """
        A square column with $s = 60$ and $A_f = 2000$ mm² has crosses at 50°. What area of diagonal keeps 95% of
        Euler's load? What flattening number does that lacing give, for bending parallel to a face?
        """,
        r"""
        By [(3)](#equation-3), we need $P_e/S = 1/0.95 - 1 = 1/19$. With $n_d = 2$, [(8)](#equation-8) gives
        $P_e/S = [[needed:.5f]]\,A_f/A_d$, so $A_d = [[area:.0f]]$ mm². By [(12)](#equation-12),
        $b = 2/(19\tan^2 50^\circ) = [[answer:.4f]]$, which is below 1/6. The lacing's flattening alone would have asked
        for [[least:.0f]] mm², so here shear governs.
        """,
        parts=[
            Part("$P_e/S$", 1 / 19, mistakes={0.05: r"Nearly. Solve $1/(1 + P_e/S) = 0.95$ exactly."}),
            Part("$A_d$", area, "mm²", mistakes={2 * area: "Crosses have two diagonals in a panel."}),
            Part("$b$", b),
        ],
        hints=["Find $P_e/S$ from [(3)](#equation-3), and then use [(8)](#equation-8) and [(12)](#equation-12)."],
        needed=needed,
        area=area,
        least=2000 * required_area("crosses", 50, 60),
    )


def rigid_battens() -> Exercise:
    kept = float(shear_reduction("battens", 45, 60, 1, bar_slenderness=1e-9, chord_slenderness=50))
    return Exercise(
        "Rigid battens",
        """
        A battened column has $s = 60$, and its chords have $s_f = 50$ between battens. What share of Euler's load can
        it reach by Engesser's formula, however stiff the battens are made?
        """,
        r"""
        Rigid battens remove the second term of [(9)](#equation-9) and leave
        $P_e/S = \pi^2 \times 50^2/(12 \times 60^2)$. By [(3)](#equation-3), $P_{cr}/P_e = [[answer:.3f]]$. Only closer
        battens or stiffer chords can do better.
        """,
        parts=[
            Part(
                "$P_{cr}/P_e$",
                kept,
                share=True,
                mistakes={1: "The chords still bend.", 1 / kept - 1: "That is $P_e/S$."},
            )
        ],
        hints=["Which term of [(9)](#equation-9) belongs to the battens?"],
    )


def yokotas_own_column() -> Exercise:
    return Exercise(
        "Yokota's own column",
        r"""
        A square column has a pin-jointed zigzag at 45°, sized exactly to the paper's limit $b = 2/3$. Find $\omega$,
        and then $c$ with shear. Its sign tells whether shear rescues the column from a falling path.
        """,
        r"""
        By [(12)](#equation-12), $P_e/S = 1/3$, so $\omega = 1/4$. With $\sin^2\theta = \cos^2\theta = 1/2$,
        [(13)](#equation-13) gives

        $$c = \tfrac18 - \tfrac38 + \tfrac1{64} - \tfrac3{512} = [[answer:.3f]]$$

        Without shear $c = -3/8$. The path falls less steeply, but it still falls.
        """,
        parts=[
            Part(r"$\omega$", 1 / 4, share=True, mistakes={1 / 3: "That is $P_e/S$. We need $P_{cr}/S$."}),
            Part(
                "$c$",
                float(warren_path_coefficient(2 / 3, 45)),
                mistakes={path_coefficient(2 / 3): "That is without shear."},
            ),
        ],
        hints=["Get $P_e/S$ from [(12)](#equation-12), and $P_{cr}/S$ from [(3)](#equation-3)."],
    )


def bow_or_rack() -> Exercise:
    mast = BuiltUpColumn("square", "zigzag", 10e3, 500, 45, 210e3, 1000, 300, diagonal_inertia=50 * 6**3 / 12)
    b, values = float(mast.flattening("diagonal", "classical")), _values(mast)
    euler, S = values["euler"], values["S"]
    bowing, faces, lacing = 1 / (1 / euler + 1 / S), 1 / (2 / euler + 1 / S), 210 * 4000 / b
    return Exercise(
        "Bow or rack?",
        """
        A pinned square mast is 10 m long and 500 mm wide, with stiff chords of 1000 mm² and $E = 210$ GPa. It has a
        zigzag of flat bars 50 × 6 mm at 45°, rigidly joined and lying flat in the faces. Its ends are held square but
        are free to warp. Find its flattening number towards a corner, Engesser's load and its racking load.
        """,
        r"""
        Out of its face a bar has $I_d = 50 \times 6^3/12 = 900$ mm⁴. With
        $\beta^2 = A_fh^4\cot\theta/(24I_d\sin^3\theta)$, $b = \pi^2\beta^2/L^2 = [[b:.0f]]$. Also
        $P_e = [[euler:.0f]]$ kN and $S = [[S:.0f]]$ kN, so [(3)](#equation-3) gives [[bowing:.0f]] kN. By
        [(10)](#equation-10), $P_r = [[faces:.0f]] + [[lacing:.0f]] = [[answer:.0f]]$ kN. The mast racks before it bows.
        """,
        parts=[
            Part("$b$", b, mistakes={b * (6 / 50) ** 2: "Racking bends a flat bar the weak way."}),
            Part("Engesser's load", bowing, "kN", mistakes={euler: "That leaves out shear."}),
            Part(
                "Racking load $P_r$",
                faces + lacing,
                "kN",
                mistakes={euler / 2 + lacing: "That leaves out shear.", faces + lacing / 4: "$A$ is all four chords."},
            ),
        ],
        hints=[
            r"Towards a corner, $\beta^2 = A_fh^4\cot\theta/(24I_d\sin^3\theta)$. Which way does a flat bar bend?",
            "Find $P_e$ and $S$, and use them in both [(3)](#equation-3) and [(10)](#equation-10).",
        ],
        b=b,
        bowing=bowing,
        faces=faces,
        lacing=lacing,
        **values,
    )


def laced_mast(numbers: Numbers) -> Exercise:
    L, h, angle = numbers.between(12, 20, 1), numbers.between(400, 700, 50), numbers.pick([45, 50, 55, 60])
    Af, Ad = numbers.between(800, 1600, 100), numbers.between(100, 250, 25)
    mast = BuiltUpColumn("square", "zigzag", 1e3 * L, h, angle, 210e3, Af, Ad)
    return Exercise(
        "A laced mast",
        """
        A pinned square mast is [[L]] m long and [[h]] mm wide, with four chords of [[Af]] mm². Each face has a zigzag
        of [[Ad]] mm² bars at [[angle]]° to the axis, and $E = 210$ GPa. Find the critical load of the whole mast, with
        shear.
        """,
        r"""
        With $I_0 = A_fh^2$, $P_e = [[euler:.0f]]$ kN. Two faces give $S = 2EA_d\sin^2\theta\cos\theta = [[S:.0f]]$ kN.
        Then $P_{cr} = P_e/(1 + P_e/S) = [[answer:.0f]]$ kN.
        """,
        parts=_loads(mast, {mast.shear_stiffness() / 2: _ONE_FACE}),
        L=L,
        h=h,
        angle=angle,
        Af=Af,
        Ad=Ad,
        **_values(mast),
    )


def battened_channels(numbers: Numbers) -> Exercise:
    gap, panels, h = numbers.between(500, 700, 50), numbers.pick([12, 14, 16]), numbers.between(200, 300, 25)
    (Af, If), depth = numbers.pick([(2400, 90), (3200, 150), (4200, 250)]), numbers.pick([100, 120, 150])
    Ih, angle = 10 * depth**3 / 12, math.degrees(math.atan(h / gap))
    column = BuiltUpColumn(
        "two-chord", "battens", gap * panels, h, angle, 210e3, Af, None, 10 * depth, 1e4 * If, None, Ih
    )
    return Exercise(
        "Two battened channels",
        """
        Two channels stand [[h]] mm apart, and are [[L:g]] m long between pins. Each has an area of [[Af]] mm², and an
        inertia of [[If]] cm⁴ in the plane of the battens. Every [[gap]] mm a plate of [[depth]] × 10 mm joins them on
        each side. With $E = 210$ GPa, find Engesser's load in that plane. Leave the channels' own inertia out of $P_e$.
        """,
        r"""
        With $I_0 = A_fh^2/2$, $P_e = [[euler:.0f]]$ kN. One batten has $I_h = [[Ih:.1f]]$ cm⁴. The two faces share each
        channel's inertia $I_f$, so $1/S = \ell^2/(24EI_f) + \ell h/(24EI_h)$, and $S = [[S:.0f]]$ kN. Then
        $P_{cr} = P_e/(1 + P_e/S) = [[answer:.0f]]$ kN.
        """,
        parts=_loads(column, {replace(column, chord_inertia=2e4 * If).shear_stiffness(): "The faces share a channel."}),
        L=gap * panels / 1e3,
        h=h,
        Af=Af,
        If=If,
        gap=gap,
        depth=depth,
        Ih=Ih / 1e4,
        **_values(column),
    )


HOMEWORK = (laced_mast, battened_channels)
