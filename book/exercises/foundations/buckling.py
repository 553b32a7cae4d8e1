"""Predictions, exercises and homework of the chapter "Why columns buckle"."""

import math

from stabilitybook.columns import Column, Panel, RigidBar, end_factor
from stabilitybook.exercises import Numbers
from stabilitybook.live import Exercise, Part, Prediction, Sheet, sketch
from stabilitybook.live.colours import BLUE, ORANGE

__all__ = [
    "a_shorter_rule",
    "a_stronger_steel",
    "just_past_critical",
    "past_the_critical_load",
    "size_a_strut",
    "the_flagpole",
    "the_second_zero",
    "two_ways_to_buckle",
]

_PINNED = "That is for two pinned ends."


def _critical(L: float, EI: float, top: str = "pinned", foot: str = "pinned") -> float:
    return float(Column([Panel(L, EI, load=1)], top, foot).load_factors()[0])


def just_past_critical() -> Prediction:
    return Prediction(
        "Just past critical",
        "Raise the load to just 5% above critical. How far does the bar tilt?",
        """
        It rests at [[angle:.0f]]°. The sine of a small angle is so nearly the angle itself that the bar must go a long
        way before the spring gains 5% on the load.
        """,
        choices={
            "About 3°": "That would be 5% of a radian. But the tilt is not proportional to the extra load.",
            "About 10°": "At 10° the spring has gained only [[gain:.1f]]% on the load.",
            "About 30°": "",
        },
        right="About 30°",
        angle=RigidBar().angle_deg(1.05),
        gain=100 * (RigidBar().load(10) - 1),
    )


def the_second_zero() -> Prediction:
    return Prediction(
        "The second zero",
        "A flagpole (free–fixed) has zero moment at its top, and nowhere else. Where is the next zero of its wave?",
        """
        The moment is greatest at the foot, so the pole holds only a quarter of a whole wave. It is the upper half of a
        pinned column twice as tall.
        """,
        choices={
            "At the foot": "The clamp is where the moment is *greatest*. It is the slope that is zero there.",
            "Half a length underground": "A sine takes as long to fall from its crest as it took to rise to it.",
            "A whole length underground": "",
        },
        right="A whole length underground",
    )


def a_stronger_steel() -> Prediction:
    return Prediction(
        "A stronger steel",
        """
        A straight, pinned steel column has $L/r = 120$. You replace its 355 MPa steel with one of 690 MPa. How much
        more does it carry before it buckles?
        """,
        """
        It buckles at [[stress:.0f]] MPa, far below the yield stress of either steel. Only $E$ enters that stress, and
        all structural steels have nearly the same $E$.
        """,
        choices={
            "Nearly twice as much": "That is true of a stocky column, which yields. Does this one?",
            "About 40% more": "The root of the yield stress moves the corner. Does it enter Euler's load?",
            "Nothing more": "",
        },
        right="Nothing more",
        stress=_critical(120, 210e3),
    )


def a_shorter_rule() -> Exercise:
    P = _critical(300, 210e3 * 25 / 12)
    return Exercise(
        "A shorter rule",
        """
        A steel rule ($E = 210$ GPa) is 300 mm long, 25 mm wide and 1 mm thick. You press it between your palms, which
        act as pins. At what force does it buckle?
        """,
        r"""
        It bends the thin way, so $I = 25 \times 1^3/12 = 2.083$ mm⁴. By [(6)](#equation-6),
        $P_E = \pi^2 \times 210\,000 \times 2.083/300^2 = [[answer:.1f]]$ N. That is $(1000/300)^2 \approx 11$ times the
        load of the metre rule. If you have such a rule and kitchen scales, try it.
        """,
        parts=[Part("Force", P, "N", mistakes={P * 25**2: "That bends it the stiff way. It picks the weak one."})],
        hints=["A rectangle has $I$ = width × thickness³/12. Work in N and mm, so that $E = 210\\,000$ N/mm²."],
    )


def past_the_critical_load() -> Exercise:
    return Exercise(
        "The bar past its critical load",
        """
        A rigid bar 2 m long stands on a spring with $k = 30$ kN·m per radian. Find its critical load, and the load
        that holds it at a tilt of 45°.
        """,
        r"""
        By [(1)](#equation-1), $P_{cr} = 30/2 = 15$ kN. The tilt is $\pi/4$ radians, so by [(2)](#equation-2)
        $P = 15 \times 0.7854/0.7071 = [[answer:.2f]]$ kN. A mere [[more:.0f]]% above the critical load has tilted the
        bar half-way to the ground.
        """,
        parts=[
            Part("Critical load", 30 / 2, "kN", mistakes={30 * 2: "Check the units: $k$ is a moment per radian."}),
            Part(
                "Load at 45°",
                15 * RigidBar().load(45),
                "kN",
                mistakes={15 * math.degrees(RigidBar().load(45)): "The spring's angle must be in radians."},
            ),
        ],
        hints=["Take moments about the pin, with the exact lever arm."],
        more=100 * (RigidBar().load(45) - 1),
    )


def the_flagpole() -> Exercise:
    root = math.sqrt(_critical(1, 1, "free", "fixed"))
    return Exercise(
        "The flagpole",
        """
        Put the conditions for a free top and a fixed foot into [(8)](#equation-8). What is the smallest $mL$ at which
        the column can stand bent?
        """,
        r"""
        At the top, $y'' = 0$ gives $C_2 = 0$. In $y''' + m^2y'$ the sines and cosines cancel and leave $m^2C_3$, so
        $C_3 = 0$. At the foot, $y' = 0$ then reads $C_1 m\cos mL = 0$, and $y = 0$ merely fixes $C_4$. The smallest
        root is $mL = \pi/2 = [[answer:.4f]]$. So $P_{cr} = \pi^2EI/(2L)^2$, which is $\alpha = 1/4$ and $K = 2$.
        """,
        parts=[Part("$mL$", root, mistakes={2 * root: _PINNED, 3 * root: "That is the second mode."})],
        hints=["Start at the top, $s = 0$. Each of its two conditions removes one constant.", "Then set $y'(L) = 0$."],
    )


def size_a_strut() -> Exercise:
    I, pinned = 150e3 / _critical(3000, 210e3, "pinned", "fixed"), 150e3 / _critical(3000, 210e3)
    d = (64 * I / math.pi) ** 0.25
    return Exercise(
        "Size a strut",
        r"""
        A solid round bar of 355 MPa steel ($E = 210$ GPa) is 3 m long, pinned at one end and fixed at the other. What
        diameter $d$ gives it a critical load of 150 kN? Find its stress under that load, to check that it is still
        elastic. A circle has $I = \pi d^4/64$.
        """,
        r"""
        By [(10)](#equation-10), in N and mm, $I = 150\,000 \times 3000^2/(2.046\,\pi^2 \times 210\,000)$, which is
        $[[I:.1f]] \times 10^3$ mm⁴. So $d = [[d:.1f]]$ mm. The critical stress is
        $150\,000/(\pi d^2/4) = [[answer:.0f]]$ MPa, well below yield. Most of the steel's strength goes unused, and a
        tube would be far lighter.
        """,
        parts=[
            Part("Diameter", d, "mm", mistakes={(64 * pinned / math.pi) ** 0.25: _PINNED}),
            Part("Critical stress", 150e3 / (math.pi * d**2 / 4), "MPa"),
        ],
        hints=["Find $\\alpha$ for these ends, and solve [(10)](#equation-10) for $I$."],
        I=I / 1e3,
        d=d,
    )


def two_ways_to_buckle() -> Exercise:
    def draw(sheet: Sheet) -> None:
        """Two views of a pinned post. It is held at mid-height across its 40 mm side only."""
        for half, title in ((0.02, "40 mm"), (0.05, "100 mm")):
            ax = sheet.drawing((-0.25, 0.25), (-0.1, 1.2), width=110, height=220, title=title)
            ax.fill(*sketch.box(-half, 0, half, 1)[0], color=BLUE, lw=0)
            held = sketch.roller((-half, 0.5), 0.05, -90) if half < 0.03 else []
            sketch.draw(ax, sketch.roller((-half, 1), 0.05, -90) + sketch.pin((0, 0), 0.05) + held)
            sketch.draw(ax, sketch.arrow((0, 1.18), (0, 1.01), 0.05), ORANGE, 1.6)

    thin, deep = _critical(1500, 10 * 100 * 40**3 / 12), _critical(3000, 10 * 40 * 100**3 / 12)
    return Exercise(
        "Two ways to buckle",
        """
        A timber stud ($E = 10$ GPa) measures 40 × 100 mm, and is 3 m tall between pins. A rail at mid-height stops it
        from moving the thin way, but not the other way. Find its critical load in each direction. What depth, in place
        of the 100 mm, would make the two equal?
        """,
        r"""
        The thin way, $I = 100 \times 40^3/12$ mm⁴ and the half-wave is 1.5 m long, so $P = [[thin:.1f]]$ kN. The other
        way, $I = 40 \times 100^3/12$ mm⁴ over the whole 3 m gives [[deep:.1f]] kN. The lower load governs. The two are
        equal when the slendernesses are. A rectangle's $r$ is proportional to its side, so twice the length needs twice
        the side: [[answer:.0f]] mm.
        """,
        parts=[
            Part("The thin way", thin, "kN", mistakes={thin / 4: "The rail halves the length of the wave."}),
            Part("The other way", deep, "kN", mistakes={4 * deep: "The rail does not hold it in this direction."}),
            Part("Depth for equal loads", 100 * math.sqrt(thin / deep), "mm"),
        ],
        hints=[
            "Each direction has its own $I$ and its own length.",
            "Changing the depth changes *both* values of $I$.",
        ],
        sketch=draw,
        thin=thin,
        deep=deep,
    )


def tubular_post(numbers: Numbers) -> Exercise:
    D, t, L = numbers.between(60, 100, 10), numbers.between(3, 5, 1), numbers.between(5, 7, 0.5)
    top, foot = numbers.pick([("free", "fixed"), ("pinned", "fixed"), ("pinned", "pinned")])
    A, I = math.pi / 4 * (D**2 - (D - 2 * t) ** 2), math.pi / 64 * (D**4 - (D - 2 * t) ** 4)
    P, K = _critical(1000 * L, 210 * I, top, foot), end_factor(top, foot) ** -0.5
    return Exercise(
        "A tubular post",
        """
        A straight tube of 355 MPa steel ($E = 210$ GPa) is [[L]] m tall and [[D]] mm across, with a wall of [[t]] mm.
        Its top is [[top]] and its foot [[foot]]. Find its radius of gyration, its slenderness and its critical load.
        """,
        r"""
        $A = [[A:.0f]]$ mm² and $I = [[I:.1f]] \times 10^3$ mm⁴, so $r = \sqrt{I/A} = [[r:.2f]]$ mm. These ends have
        $K = [[K:.3f]]$, so $KL/r = [[ratio:.1f]]$. The critical stress $\pi^2E/(KL/r)^2 = [[stress:.1f]]$ MPa is below
        yield, and the load is [[answer:.2f]] kN.
        """,
        parts=[
            Part("Radius of gyration", math.sqrt(I / A), "mm"),
            Part("Slenderness $KL/r$", 1000 * K * L / math.sqrt(I / A)),
            Part("Critical load", P, "kN", mistakes={_critical(1000 * L, 210 * I): _PINNED}),
        ],
        L=L,
        D=D,
        t=t,
        top=top,
        foot=foot,
        A=A,
        I=I / 1e3,
        r=math.sqrt(I / A),
        K=K,
        ratio=1000 * K * L / math.sqrt(I / A),
        stress=1000 * P / A,
    )


def square_bar(numbers: Numbers) -> Exercise:
    L, P, safety = numbers.between(2.5, 4, 0.25), numbers.between(10, 40, 5), numbers.pick([2, 2.5, 3])
    top = numbers.pick(["free", "pinned"])
    I = safety * P / _critical(1000 * L, 70, top, "fixed")
    side = (12 * I) ** 0.25
    return Exercise(
        "Size a square bar",
        """
        A solid square bar of aluminium ($E = 70$ GPa, yield stress 240 MPa) is [[L]] m long, fixed at its foot and
        [[top]] at its top. Its critical load must be [[safety]] times its working load of [[P]] kN. Find the $I$ and
        the side that it needs, and its stress at the critical load.
        """,
        r"""
        These ends have $\alpha = [[alpha:.3f]]$, so $I = P_{cr}L^2/(\alpha\pi^2E) = [[I:.2f]]$ cm⁴. The side is
        $\sqrt[4]{12I} = [[side:.1f]]$ mm, and the stress of [[answer:.1f]] MPa is well below yield.
        """,
        parts=[
            Part("$I$", I / 1e4, "cm⁴", mistakes={I / 1e4 / safety: "That buckles at the working load."}),
            Part("Side", side, "mm"),
            Part("Critical stress", 1000 * safety * P / side**2, "MPa"),
        ],
        L=L,
        P=P,
        safety=safety,
        top=top,
        alpha=end_factor(top, "fixed"),
        I=I / 1e4,
        side=side,
    )


HOMEWORK = (tubular_post, square_bar)
