"""Predictions, exercises and homework of the chapter "Today's practice"."""

import math
from typing import Any

from stabilitybook.built_up import BuiltUpColumn, EurocodeColumn, buckling_stress, modified_slenderness
from stabilitybook.exercises import Numbers
from stabilitybook.live import Exercise, Part, Prediction, Sheet, sketch
from stabilitybook.live.colours import GREY, INK, ORANGE

__all__ = [
    "a_chord_force",
    "check_a_diagonal",
    "more_or_deeper",
    "snug_tight",
    "space_the_connectors",
    "towards_a_corner",
    "twice_as_straight",
    "two_laced_channels",
]

_MAST = BuiltUpColumn("square", "zigzag", 12e3, 500, 60, 210e3, chord_area=900, diagonal_area=200)
_BOOM = BuiltUpColumn("square", "zigzag", 15e3, 600, 45, 210e3, chord_area=1200, diagonal_area=150)


def twice_as_straight() -> Prediction:
    resistance = 900 * buckling_stress(2 * _MAST.panel_length / 13.5, 210e3, 355)
    built, better = (EurocodeColumn(_MAST, bow).load_at(resistance) / 1e3 for bow in (1 / 500, 1 / 1000))
    return Prediction(
        "Twice as straight",
        "The mast is built with half the bow. How much more can it carry?",
        "Its strength goes from [[built:.0f]] kN to [[better:.0f]] kN. The bow adds little to a chord's force.",
        choices={
            "Twice as much": "The bow causes only a part of the chord's force. Compare the two parts in the example.",
            "A third more": "Even a perfectly straight mast would not gain so much.",
            "Less than a tenth more": "",
        },
        right="Less than a tenth more",
        built=built,
        better=better,
    )


def more_or_deeper() -> Prediction:
    return Prediction(
        "More or deeper",
        "Two channels are joined by sturdy battens. You may use about twice as much steel in the battens. How should "
        "you spend it, to raise the critical load?",
        "Most of the flexibility is in the chords, and it goes with the square of the spacing.",
        choices={
            "On twice as many battens": "",
            "On deeper battens": "A batten's inertia grows with the cube of its depth, but it was stiff enough before.",
            "It makes no difference": "Look at which lengths are squared in the shear stiffness.",
        },
        right="On twice as many battens",
    )


def snug_tight() -> Prediction:
    welded, bolted = (float(modified_slenderness(80, 50, 0.5, kind)) for kind in ("welded", "snug-tight"))
    return Prediction(
        "Bolts for welds",
        """
        The welded pair keeps [[welded:.0%]] of Euler's load. Its intermediate welds are replaced by snug-tight bolts.
        Estimate the share that it keeps now.
        """,
        "With $K_i = 1$ the added term is four times as large, and $s_m = [[bolted:.1f]]$.",
        answer=100 * (80 / bolted) ** 2,
        unit="%",
        mistakes={100 * 80 / bolted: "The load goes with the *square* of the slenderness."},
        welded=(80 / welded) ** 2,
        bolted=bolted,
    )


def _moment(code: EurocodeColumn, load: float) -> Part:
    first = load * code.bow * code.column.length / 1e6
    mistakes = {
        first: "The load makes the bow grow.",
        first / (1 - load / code.column.euler_load()): "Shear makes the bow grow too.",
    }
    return Part("Moment $M$", float(code.forces(load).moment) / 1e6, "kN·m", mistakes=mistakes)


def _values(code: EurocodeColumn, load: float) -> dict[str, Any]:
    forces = code.forces(load)
    return {
        "euler": code.column.euler_load() / 1e3,
        "S": code.shear_stiffness() / 1e3,
        "M": forces.moment / 1e6,
        "N": forces.chord_force / 1e3,
        "V": forces.shear / 1e3,
    }


def a_chord_force() -> Exercise:
    boom = EurocodeColumn(_BOOM)
    force = float(boom.forces(1200e3).chord_force) / 1e3
    return Exercise(
        "A chord force",
        """
        A square mast has $L = 15$ m, $h = 600$ mm, $A_f = 1200$ mm² and $E = 210$ GPa. Its zigzag is at 45°, with
        $A_d = 150$ mm². Find the moment at mid-span and the greatest force in one corner under 1200 kN, with the
        code's bow parallel to a face.
        """,
        r"""
        With $I_0 = A_fh^2$, $P_e = [[euler:.0f]]$ kN. Two faces give $S = 2EA_d\sin^2\theta\cos\theta = [[S:.0f]]$ kN.
        The bow is 30 mm, so [(2)](#equation-2) gives $M = [[M:.1f]]$ kN·m. By [(3)](#equation-3),
        $N_f = 300 + M/(2 \times 0.6) = [[answer:.1f]]$ kN.
        """,
        parts=[
            _moment(boom, 1200e3),
            Part(
                "Force in one corner",
                force,
                "kN",
                tolerance=0.005,
                mistakes={2 * force: "That is for two corners together.", 2 * force - 300: "Two faces share $M$."},
            ),
        ],
        hints=["Find $P_e$ and $S$ as in the last chapter.", "The bow is $L/500$, and it grows by [(2)](#equation-2)."],
        **_values(boom, 1200e3),
    )


def check_a_diagonal() -> Exercise:
    boom, length = EurocodeColumn(_BOOM), _BOOM.diagonal_length
    forces, slenderness = boom.forces(1200e3), length / (5 / math.sqrt(12))
    flat, tube = (150 * float(buckling_stress(s, 210e3, 355, 0.49)) / 1e3 for s in (slenderness, length / 7))
    assert forces.diagonal_force is not None  # only battens have none
    force = float(forces.diagonal_force) / 1e3
    return Exercise(
        "Check a diagonal",
        """
        The mast of the last exercise carries the same 1200 kN. Find the shear force at its ends, and the force in an
        end diagonal. The diagonals are tubes with a radius of gyration of 7 mm and $f_y = 355$ MPa. Treating one as
        pinned, find its resistance on curve c.
        """,
        r"""
        By [(4)](#equation-4), $V = \pi \times [[M:.1f]]/15 = [[V:.2f]]$ kN. Two faces share it, so a diagonal carries
        $V/(2\sin 45^\circ) = [[force:.2f]]$ kN. It is [[length:.0f]] mm long, so its slenderness is [[s:.1f]] and
        $\lambda = [[relative:.3f]]$. By [(6)](#equation-6), $\chi = [[chi:.3f]]$, and the resistance is [[answer:.1f]]
        kN. It passes. A flat of 30 × 5 mm has the same area, but would resist only [[flat:.1f]] kN.
        """,
        parts=[
            Part("Shear force $V$", float(forces.shear) / 1e3, "kN"),
            Part("Force in a diagonal", force, "kN", mistakes={2 * force: "Two faces share the shear force."}),
            Part(
                "Its resistance",
                tube,
                "kN",
                mistakes={
                    150 * math.pi**2 * 210 * (7 / length) ** 2: "That is Euler's load. The bar is crooked too.",
                    150 * buckling_stress(length / 7, 210e3, 355) / 1e3: "That is on curve b.",
                },
            ),
        ],
        hints=["Start from the moment of the last exercise.", "A diagonal is a column of length $h/\\sin\\theta$."],
        force=force,
        length=length,
        s=length / 7,
        relative=length / 7 / math.pi * math.sqrt(355 / 210e3),
        chi=tube / (0.15 * 355),
        flat=flat,
        **_values(boom, 1200e3),
    )


def _corner(sheet: Sheet) -> None:
    """A square section standing on a corner, bent about the line through two of its chords."""
    ax = sheet.drawing((-1.4, 1.9), (-1.2, 1.3), width=200, height=160)
    ax.plot([1, 0, -1, 0, 1], [0, 1, 0, -1, 0], "o-", color=INK, lw=1.2, ms=7)
    sketch.draw(ax, [([0, 0], [-1.2, 1.25])], GREY, 0.8, ls="-.")
    sketch.draw(ax, sketch.arrow((1.15, 0), (1.8, 0), 0.15), ORANGE, 1.6)
    ax.text(1.2, 0.15, "bow", color=ORANGE)
    ax.text(-0.75, 0.55, "$h$")


def towards_a_corner() -> Exercise:
    forces = EurocodeColumn(_MAST).forces(800e3)
    return Exercise(
        "Towards a corner",
        """
        The laced mast of the worked example carries 800 kN, but its bow now points towards a corner. Find the force in
        the most compressed angle.
        """,
        r"""
        Neither $P_e$ nor $S$ depends on the direction, so $M$ is still [[M:.1f]] kN·m. Two corners now lie on the
        neutral axis, and the other two resist $M$ as a couple, $\sqrt2\,h$ apart. So
        $N_f = 200 + M/(0.5\sqrt2) = [[answer:.1f]]$ kN. The part due to bending has grown by a factor of $\sqrt2$.
        """,
        parts=[
            Part(
                "$N_f$",
                200 + float(forces.moment) / (500 * math.sqrt(2)) / 1e3,
                "kN",
                tolerance=0.005,
                mistakes={forces.chord_force / 1e3: "That is for a bow parallel to a face, with four chords at work."},
            )
        ],
        hints=["Does $M$ change?", "Which chords resist the moment now, and how far apart are they?"],
        sketch=_corner,
        M=forces.moment / 1e6,
    )


def _channels(L: float, h: float, Af: float, i: float, Ad: float, P: float) -> dict[str, Any]:
    code = EurocodeColumn(BuiltUpColumn("two-chord", "zigzag", 1e3 * L, h, 45, 210e3, Af, Ad))
    force = float(code.forces(1e3 * P).chord_force) / 1e3
    resistance, one_panel = (Af * float(buckling_stress(n * h / i, 210e3, 355, 0.49)) / 1e3 for n in (2, 1))
    return {
        "question": r"""
        Two channels stand [[h]] mm apart, and are [[L:g]] m long between pins. Each has an area of [[Af]] mm² and a
        least radius of gyration of [[i]] mm. Both faces have a zigzag of [[Ad]] mm² bars at 45°. Take $E = 210$ GPa,
        $f_y = 355$ MPa, a bow of $L/500$ and, for a chord, $\eta = 0.49\,(\lambda - 0.2)$. Check a chord at mid-span
        under a load of [[P]] kN, for buckling in the plane of the lacing.
        """,
        "solution": r"""
        With $I_0 = A_fh^2/2$, $P_e = [[euler:.0f]]$ kN, and two faces give $S = [[S:.0f]]$ kN. So
        $M = Pa_0/(1 - P/P_e - P/S) = [[M:.2f]]$ kN·m, and $N_f = P/2 + M/h = [[N:.0f]]$ kN.

        A zigzag holds a chord every two panels, or [[span]] mm. Then $\lambda = [[relative:.3f]]$ and
        $\chi = [[chi:.3f]]$, so the resistance is $\chi f_yA_f = [[resistance:.0f]]$ kN. The force is [[answer:.3f]] of
        that, so the chord [[verdict]].
        """,
        "parts": [
            _moment(code, 1e3 * P),
            Part("Chord force $N_f$", force, "kN", mistakes={force / 2: "There are two chords, and not four."}),
            Part(
                "Its resistance", resistance, "kN", mistakes={one_panel: "A zigzag meets a chord every *two* panels."}
            ),
            Part("Force over resistance", force / resistance),
        ],
        "resistance": resistance,
        **{"L": L, "h": h, "Af": Af, "i": i, "Ad": Ad, "P": P, "span": 2 * h},
        "relative": 2 * h / i / math.pi * math.sqrt(355 / 210e3),
        "chi": resistance / (0.355 * Af),
        "verdict": "passes" if force <= resistance else "fails",
        **_values(code, 1e3 * P),
    }


def two_laced_channels() -> Exercise:
    hints = ["Find $P_e$, $S$ and $M$. Two chords resist $M$ as a couple.", "How far apart are a chord's joints?"]
    return Exercise("Two laced channels", **_channels(10, 400, 4200, 24, 300, 2200), hints=hints)


def space_the_connectors() -> Exercise:
    whole = 3000 / 40
    welded, bolted = (
        next(n for n in range(2, 20) if modified_slenderness(whole, 200 / n, 0.5, kind) <= 1.05 * whole)
        for kind in ("welded", "snug-tight")
    )
    return Exercise(
        "Space the connectors",
        """
        A pair of angles, back to back, is 3 m long and welded at its ends. Its radius of gyration is 40 mm about the
        axis between the angles, and one angle has a least radius of gyration of 15 mm. Into how many equal bays must
        connectors divide it, if AISC's modified slenderness is to be at most 5% above $s$? Answer for welds, and for
        snug-tight bolts.
        """,
        r"""
        Here $s = 75$. By [(10)](#equation-10) we need $K_i\,s_f \le 75\sqrt{1.05^2 - 1} = [[most:.1f]]$, and with $n$
        bays $s_f = 200/n$. Welds have $K_i = 0.5$, so four bays are too few and we need [[welded]], at which $s_f$
        has come down to 40 and the term is dropped altogether. Snug-tight bolts have $K_i = 1$, and need
        [[answer:.0f]]. Both meet $s_f \le \tfrac34s_m$.
        """,
        parts=[
            Part("Bays, with welds", welded, tolerance=0, mistakes={welded - 1: "Round up. That is just too few."}),
            Part("Bays, with bolts", bolted, tolerance=0, mistakes={welded: "Snug-tight bolts have $K_i = 1$."}),
        ],
        hints=["Solve [(10)](#equation-10) for $K_i\\,s_f$.", "With $n$ bays, what is $s_f$?"],
        most=whole * math.sqrt(1.05**2 - 1),
        welded=welded,
    )


def laced_channels(numbers: Numbers) -> Exercise:
    h, (Af, i) = numbers.pick([300, 350, 400]), numbers.pick([(3200, 21), (4200, 24), (5900, 29)])
    L, Ad = h * numbers.pick([20, 24, 28]) / 1e3, numbers.between(200, 400, 50)
    P = 50 * round(Af * numbers.between(0.4, 0.55, 0.05) / 50)
    return Exercise("A laced column", **_channels(L, h, Af, i, Ad, P))


def double_angle(numbers: Numbers) -> Exercise:
    (pair, one), bays = numbers.pick([(25, 13), (30, 16), (36, 19), (42, 22)]), numbers.pick([3, 4])
    L = 100 * round(pair * numbers.between(90, 140, 2) / 100)
    kind, words = numbers.pick([("welded", "welds"), ("snug-tight", "snug-tight bolts")])
    s, chord = L / pair, L / bays / one
    modified = float(modified_slenderness(s, chord, 0.5, kind))
    other = modified_slenderness(s, chord, 0.5, "welded" if kind == "snug-tight" else "snug-tight")
    return Exercise(
        "A double angle",
        """
        A pair of angles, back to back, is [[L]] mm long between pins and is welded at its ends. Its radius of gyration
        is [[pair]] mm about the axis between the angles, and one angle has a least radius of gyration of [[one]] mm.
        Intermediate [[words]] divide it into [[bays]] equal bays. Find the slenderness $s_f$ between connectors, AISC's
        modified slenderness $s_m$, and the elastic stress for flexural buckling about that axis, with $E = 200$ GPa.
        """,
        r"""
        Here $s = [[s:.1f]]$ and $s_f = [[chord:.1f]]$. In $s_m = \sqrt{s^2 + (K_i\,s_f)^2}$, snug-tight bolts have
        $K_i = 1$. Welds have 0.5, or no added term at all if $s_f \le 40$. So $s_m = [[modified:.1f]]$, and
        $\pi^2E/s_m^2 = [[answer:.1f]]$ MPa.
        """,
        parts=[
            Part("$s_f$", chord, mistakes={s / bays: "Use the least radius of gyration of one angle."}),
            Part("$s_m$", modified, mistakes={other: "That is for the other kind of connector."}),
            Part("Stress", math.pi**2 * 200e3 / modified**2, "MPa"),
        ],
        L=L,
        pair=pair,
        one=one,
        words=words,
        bays=bays,
        s=s,
        chord=chord,
        modified=modified,
    )


HOMEWORK = (laced_channels, double_angle)
