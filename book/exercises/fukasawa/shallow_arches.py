"""Predictions, exercises and homework of the chapter "Shallow and imperfect arches"."""

import math
from collections.abc import Callable

import numpy as np

from stabilitybook.exercises import Numbers
from stabilitybook.live import Exercise, Part, Prediction, Sheet, sketch
from stabilitybook.live.colours import BLUE, GREEN, GREY, INK

from ...figures.fukasawa._arches import EF, EJ, sine_arch_limit

__all__ = [
    "a_tied_arch",
    "a_toggle",
    "an_eighth_of_the_fault",
    "is_linear_enough",
    "set_a_tolerance",
    "slender_bars",
    "snap_or_sway",
    "the_hardest_push",
]


def _sketch(span: str, rise: str, truss: bool = False, tied: bool = False) -> Callable[[Sheet], None]:
    def draw(sheet: Sheet) -> None:
        """A shallow structure between two supports, with its span, its rise and its load."""
        ax = sheet.drawing((-1.2, 1.2), (-0.6, 0.85), width=240, height=160)
        z = np.linspace(-1, 1, 3 if truss else 31)
        ax.plot(z, 0.4 * np.cos(np.pi * z / 2), color=INK, lw=2.2)
        sketch.draw(ax, sketch.pin((-1, 0), 0.1) + (sketch.roller if tied else sketch.pin)((1, 0), 0.1))
        if tied:
            ax.plot([-1, 1], [0, 0], color=BLUE, lw=1.4)
        for x in [0] if truss else np.linspace(-0.75, 0.75, 7):
            share = math.cos(math.pi * x / 2)
            sketch.draw(ax, sketch.arrow((x, 0.75 * share + 0.05), (x, 0.4 * share + 0.05), 0.08), GREEN, 1.3)
        guides = sketch.dimension((-1, -0.33), (1, -0.33), 0.07) + sketch.dimension((0, 0), (0, 0.37), 0.07)
        sketch.draw(ax, guides, GREY, 0.8)
        ax.text(0, -0.53, span, ha="center")
        ax.text(0.05, 0.02 if truss else 0.07, rise)

    return draw


def _truss_load(L: float, f: float, EF: float, a: float) -> float:
    return 8 * EF * a * (f**2 - a**2) / L**3


def the_hardest_push() -> Prediction:
    return Prediction(
        "The hardest push",
        "You push the apex slowly down until the two bars lie in a straight line. When must you push hardest?",
        """
        The push is the force in the bars times their slope. The force starts from zero and the slope ends at zero,
        so their product is greatest in between.
        """,
        choices={
            "At the start": "At the start the bars have not shortened, so they carry no force at all.",
            "On the way": "",
            "When the bars are flat": "They are most compressed then. But a flat bar pushes only horizontally.",
        },
        right="On the way",
    )


def an_eighth_of_the_fault() -> Prediction:
    return Prediction(
        "An eighth of the fault",
        """
        A crooked arch sways, and peaks 8% below its critical load. At great expense, the next one is built with an
        eighth of the crookedness. By how much does that one fall short?
        """,
        "The loss goes with the crookedness to the power 2/3, and $8^{2/3} = 4$. We derive this next.",
        choices={
            "About 1%": "That would be so if the loss were proportional to the fault. Small faults do more harm.",
            "About 2%": "",
            "Still nearly 8%": "The loss does vanish with the fault, though slowly.",
        },
        right="About 2%",
    )


def a_toggle() -> Exercise:
    L, f, stiffness = 2, 0.05, 21_000
    P = _truss_load(L, f, stiffness, f / math.sqrt(3))
    return Exercise(
        "A toggle",
        """
        Two bars with $EF = 21\\,000$ kN span 2 m and rise 50 mm. They stay straight. Weights hang on the apex until it
        snaps. How far has it sunk by then, under what load, and how far below the supports does it come to rest?
        """,
        r"""
        The peak is at $a = 50/\sqrt3 = 28.9$ mm, so the apex has sunk by [[sunk:.1f]] mm. By [(3)](#equation-3),
        $P = 3.08 \times 21\,000 \times (0.05/2)^3 = [[P:.2f]]$ kN. The inverted truss carries that load at
        $a = -2f/\sqrt3$, which is [[answer:.1f]] mm below the supports.
        """,
        parts=[
            Part(
                "Sinking at the peak",
                50 - 50 / math.sqrt(3),
                "mm",
                mistakes={50 / math.sqrt(3): "That is the height that remains."},
            ),
            Part(
                "Peak load",
                P,
                "kN",
                mistakes={
                    8 * P: "$L$ is the whole span, not the length of one bar.",
                    3 * math.sqrt(3) * P: "That is the linear buckling load, which ignores the sinking.",
                },
            ),
            Part(
                "Depth below the supports",
                100 / math.sqrt(3),
                "mm",
                any_sign=True,
                mistakes={50: "The bars have no force there, so they could not carry the weights."},
            ),
        ],
        hints=["Find where [(2)](#equation-2) is greatest.", "After the snap the same weights still hang there."],
        sketch=_sketch("2 m", "50 mm", truss=True),
        sunk=50 - 50 / math.sqrt(3),
        P=P,
    )


def slender_bars() -> Exercise:
    L, f, stiffness = 4, 0.1, 210_000
    H = math.pi**2 * 40 / 2**2
    a = math.sqrt(f**2 - H * L**2 / (2 * stiffness))
    peak = _truss_load(L, f, stiffness, f / math.sqrt(3))
    return Exercise(
        "Slender bars",
        r"""
        A two-bar truss spans 4 m with a rise of 100 mm. Each bar has $EF = 210\,000$ kN and $EJ_x = 40$ kN·m², and
        buckles as a pinned strut before the truss reaches its peak. At what load?
        """,
        r"""
        A bar is 2 m long, so it buckles at $H = \pi^2 \times 40/2^2 = [[H:.1f]]$ kN. By [(1)](#equation-1),
        $a^2 = f^2 - HL^2/(2EF)$, so $a = [[a:.1f]]$ mm, and $P = 4Ha/L = [[answer:.2f]]$ kN. Stout bars would have
        reached [[peak:.1f]] kN. From here on $H$ stays nearly constant while $a$ shrinks, so the load falls at once.
        """,
        parts=[
            Part("Force in a bar", H, "kN", any_sign=True, mistakes={H / 4: "Each bar is half as long as the span."}),
            Part("Height $a$", 1000 * a, "mm"),
            Part(
                "Load $P$",
                _truss_load(L, f, stiffness, a),
                "kN",
                mistakes={4 * H * f / L: "The apex has sunk by then, so the bars are flatter than they were."},
            ),
        ],
        hints=["Start from Euler's load of one bar.", "Equation [(1)](#equation-1) turns that force into a height."],
        sketch=_sketch("4 m", "100 mm", truss=True),
        H=H,
        a=1000 * a,
        peak=peak,
    )


def snap_or_sway() -> Exercise:
    a, q = sine_arch_limit(10, 0.18, 500, 200_000)
    euler = math.pi**2 * 5
    return Exercise(
        "Snap or sway",
        r"""
        A hinged sine arch spans 10 m with a rise of 180 mm. It has $EJ_x = 500$ kN·m² and $EF = 200\,000$ kN, and its
        load has the shape of a sine too. Decide how it loses its stability, and find the load $q$ at the crown.
        """,
        r"""
        Here $r_x = \sqrt{500/200\,000} = 50$ mm, so $f/r_x = 3.6$. The thrust never reaches $4P_x$, and the arch
        peaks at $a = \sqrt{(180^2 - 4 \times 50^2)/3} = [[a:.1f]]$ mm. With $P_x = [[euler:.2f]]$ kN,
        [(5)](#equation-5) gives $H = [[H:.1f]]$ kN, and [(6)](#equation-6) gives $q = [[answer:.3f]]$ kN/m.
        """,
        parts=[
            Part("$f/r_x$", 3.6),
            Part(
                "Height $a$", 1000 * a, "mm", mistakes={180 / math.sqrt(3): "That is for a truss, which cannot bend."}
            ),
            Part(
                "Load $q$",
                q,
                "kN/m",
                mistakes={math.pi**2 * euler * (0.18 + 3 * a) / 100: "That assumes $H = 4P_x$. Check the thrust."},
            ),
        ],
        hints=["Compare $f/r_x$ with 2 and with 4.69.", "Find $a$, then $H$ from [(5)](#equation-5), and then $q$."],
        sketch=_sketch("10 m", "180 mm"),
        a=1000 * a,
        euler=euler,
        H=euler * (0.18**2 - a**2) / 0.01,
    )


def a_tied_arch() -> Exercise:
    a, q = sine_arch_limit(40, 1.5, EJ, EF / 3)
    r, held = math.sqrt(EJ / EF), sine_arch_limit(40, 1.5, EJ, EF)[1]
    return Exercise(
        "A tied arch",
        """
        The perfect rib of the worked example now stands on a hinge and a roller. A steel tie with half the rib's area
        joins its feet. Show that the tie acts like a larger $r_x$, and find the new limit load.
        """,
        r"""
        The thrust shortens the rib by $HL/EF$ and stretches the tie by $2HL/EF$. Both let the crown sink, so $EF/3$
        takes the place of $EF$ in [(5)](#equation-5), and $r_x$ becomes $\sqrt3$ times as large: [[r:.0f]] mm. Now
        $f/r_x = [[ratio:.2f]]$, so the arch still just sways first. By [(8)](#equation-8), $a = [[a:.3f]]$ m and
        $q = [[answer:.1f]]$ kN/m. The tie has cost [[loss:.0%]] of the load.
        """,
        parts=[
            Part(
                "Effective $r_x$",
                1000 * r * math.sqrt(3),
                "mm",
                mistakes={1000 * r * math.sqrt(2): "The rib still shortens too. Add the two flexibilities."},
            ),
            Part("Height $a$ at the limit", a, "m"),
            Part("Limit load", q, "kN/m", mistakes={held: "That is for feet that cannot spread."}),
        ],
        hints=["Rib and tie are two springs in series under the same force $H$.", "The tie does not change $P_x$."],
        sketch=_sketch("40 m", "1.5 m", tied=True),
        r=1000 * r * math.sqrt(3),
        ratio=1.5 / r / math.sqrt(3),
        a=a,
        loss=1 - q / held,
    )


def set_a_tolerance() -> Exercise:
    linear = {25: "The loss is not proportional to the crookedness."}
    return Exercise(
        "Set a tolerance",
        """
        A structure buckles at a bifurcation, and a crookedness of 10 mm costs it 4% of that load. You can afford to
        lose 10%. What crookedness may you allow if its falling path is symmetric, and what if it is lopsided?
        """,
        r"""
        The loss may grow by a factor of 2.5. By [(11)](#equation-11) the crookedness may then grow by $2.5^{3/2}$, to
        [[first:.1f]] mm, and by [(12)](#equation-12) by $2.5^2$, to [[answer:.1f]] mm. The lopsided law looks kinder
        here only because we started from the same loss. Going down to 1 mm, it would still cost 1.3% against 0.9%.
        """,
        parts=[
            Part("Symmetric", 10 * 2.5**1.5, "mm", mistakes=linear | {10 * 2.5 ** (2 / 3): "Invert the power."}),
            Part("Lopsided", 10 * 2.5**2, "mm", mistakes=linear | {10 * 2.5**0.5: "Invert the power."}),
        ],
        hints=[r"You do not need $\kappa$. Divide the law for one crookedness by the law for the other."],
        first=10 * 2.5**1.5,
    )


def is_linear_enough() -> Exercise:
    f = 30 * (1 - math.cos(math.radians(20)))
    return Exercise(
        "Is linear enough?",
        r"""
        A clamped circular arch has $R = 30$ m, $\alpha = 40°$ and $r_x = 120$ mm, and its load is uniform and radial.
        Estimate what share of its linear critical load it loses by sinking, even if it is perfect.
        """,
        r"""
        The rise is $R\,(1 - \cos 20°) = [[f:.2f]]$ m, so $f/r_x = [[ratio:.1f]]$. By [(13)](#equation-13) the loss is
        about $26/[[ratio:.1f]]^2$, or [[answer:.0f]]%. That calls for a nonlinear analysis, although the same arch on
        hinges would lose less than 4%.
        """,
        parts=[
            Part("Rise $f$", f, "m", mistakes={30 * (1 - math.cos(math.radians(40))): "Use half the opening angle."}),
            Part(
                "Loss",
                2600 * (0.12 / f) ** 2,
                "%",
                tolerance=0.06,
                mistakes={800 * (0.12 / f) ** 2: "That is for hinged ends."},
            ),
        ],
        hints=["Find the rise from the circle, and measure it in units of $r_x$."],
        f=f,
        ratio=f / 0.12,
    )


def snapping_truss(numbers: Numbers) -> Exercise:
    L, f, area = numbers.between(2, 4, 0.25), numbers.between(30, 60, 5), numbers.between(400, 1200, 100)
    stiffness, a = 210 * area, f / 1000 / math.sqrt(3)
    P = _truss_load(L, f / 1000, stiffness, a)
    H = P * L / (4 * a)
    return Exercise(
        "A snapping truss",
        """
        Two pinned bars, each of [[area]] mm² with $E = 210$ GPa, span [[L]] m between rigid supports and rise
        [[f]] mm to a loaded apex. Find the force in a bar at the peak of the load, and that load. What second moment
        of area $J_x$ must a bar have, so as not to buckle before then? Treat the truss as shallow and elastic.
        """,
        r"""
        The peak is at the height $a = f/\sqrt3$. There $H = 2EF\,(f^2 - a^2)/L^2 = [[H:.1f]]$ kN, and
        $P = 4Ha/L = [[P:.2f]]$ kN. A bar has the length $L/2$, so Euler's formula asks for
        $J_x = HL^2/(4\pi^2E) = [[answer:.1f]]$ cm⁴.
        """,
        parts=[
            Part("Force in a bar", H, "kN", any_sign=True),
            Part("Peak load", P, "kN"),
            Part("$J_x$", H * L**2 / (4 * math.pi**2 * 2.1), "cm⁴"),
        ],
        sketch=_sketch(f"{L:g} m", f"{f} mm", truss=True),
        L=L,
        f=f,
        area=area,
        H=H,
        P=P,
    )


def swaying_rib(numbers: Numbers) -> Exercise:
    L, f = numbers.between(30, 44, 2), numbers.between(1.0, 1.6, 0.1)
    bending, r = numbers.between(20_000, 40_000, 5000), numbers.between(120, 180, 20)
    a, q = sine_arch_limit(L, f, bending, bending / (r / 1000) ** 2)
    H = 4 * math.pi**2 * bending / L**2
    return Exercise(
        "A shallow roof rib",
        """
        A perfect hinged arch has the shape of a half sine wave, with a span of [[L]] m and a rise of [[f]] m. Its
        section has $EJ_x = [[bending]]$ kN·m² and a radius of gyration of [[r]] mm. It is braced sideways, and its
        vertical load is a half sine wave too. Find the thrust, the crown's height and the load at the crown when it
        begins to sway, allowing for the sinking.
        """,
        r"""
        Since $f/r_x = [[ratio:.1f]]$ exceeds 4.69, it sways before it peaks, at $H = 4P_x = 4\pi^2EJ_x/L^2 = [[H:.0f]]$
        kN. The height is then $a = \sqrt{f^2 - 16r_x^2} = [[a:.3f]]$ m, and
        $q = \pi^2P_x\,(f + 3a)/L^2 = [[answer:.2f]]$ kN/m.
        """,
        parts=[Part("Thrust $H$", H, "kN"), Part("Height $a$", a, "m"), Part("Load $q$", q, "kN/m")],
        sketch=_sketch(f"{L} m", f"{f:g} m"),
        L=L,
        f=f,
        bending=bending,
        r=r,
        ratio=1000 * f / r,
        H=H,
        a=a,
    )


HOMEWORK = (snapping_truss, swaying_rib)
