"""Predictions, exercises and homework of the chapter "Bracing a crooked column"."""

import math

import numpy as np

from stabilitybook.columns import Column, Panel, TopChord
from stabilitybook.exercises import Numbers
from stabilitybook.live import Exercise, Part, Prediction

from ._spans import lying_sketch

__all__ = [
    "a_crooked_chord",
    "a_row_of_columns",
    "a_soft_connection",
    "just_enough",
    "one_brace",
    "the_worst_bow",
    "three_braces",
]

_NO_GROWTH = "That is the force in a rigid brace. A real one gives way, so the offset is $a + \\delta$."
_ONLY_IDEAL = "That is the ideal stiffness, at which a crooked column's brace moves without limit."


def _link_force(P: float, l: float, a: float, k: float) -> float:
    """The force in the brace of two crooked links, which are made too stiff to buckle by themselves."""
    EI = P * l * l
    links = Column([Panel(l, EI, load=P), Panel(l, EI)], hinges=[1], lateral_springs={1: k})
    return -links.response(bow=lambda s: a * (1 - np.abs(s / l - 1))).reactions[1]


def just_enough() -> Prediction:
    return Prediction(
        "Just enough",
        """
        Two links of 3 m are to carry 600 kN, and their brace has exactly the ideal stiffness of 400 kN/m. But the
        hinge starts 6 mm out of line. How far does it move as the load nears 600 kN?
        """,
        """
        At the ideal stiffness, whatever the brace gains by moving is used up by that same movement. Nothing is left
        over to hold the first 6 mm.
        """,
        choices={
            "Not at all": "A spring that has not moved has no force, and crooked links need one.",
            "By about another 6 mm": "It has done that already at half the load.",
            "Without limit": "",
        },
        right="Without limit",
    )


def the_worst_bow() -> Prediction:
    return Prediction(
        "The worst bow",
        """
        Two columns are 18 m long and have five braces each. One has a single bow, 18 mm deep. The other wanders to
        and fro in five half-waves, each only 3.6 mm deep. Which loads its braces more?
        """,
        """
        A brace feels the change of direction at its joint, and not the distance from the straight line. The deep bow
        turns only a little at each joint.
        """,
        choices={
            "The one deep bow": "It is far from straight, but neighbouring joints are out of line by nearly as much.",
            "They are about equal": "Their steepest slopes are equal. The short waves reverse that slope much sooner.",
            "The five shallow waves": "",
        },
        right="The five shallow waves",
    )


def one_brace() -> Exercise:
    P, l, a, k = 800, 4, 0.008, 1000
    F = _link_force(P, l, a, k)
    return Exercise(
        "One brace",
        """
        A pinned column 8 m long carries 800 kN. At mid-height it is 8 mm out of line, and has a brace of 1000 kN/m.
        Use Winter's model to find the ideal stiffness, the movement of the brace and its force.
        """,
        r"""
        The links are $l = 4$ m long, so [(2)](#equation-2) gives $k_{id} = 2 \times 800/4 = 400$ kN/m. The brace has
        2.5 times that, so by [(3)](#equation-3) $\delta = 8/1.5 = [[delta:.2f]]$ mm. Then
        $F = k\delta = [[answer:.2f]]$ kN.
        """,
        parts=[
            Part("Ideal stiffness", 2 * P / l, "kN/m", mistakes={P / l: "$l$ is one link, half of the column."}),
            Part(r"Movement $\delta$", 1000 * F / k, "mm", mistakes={1000 * (a + F / k): "That includes the bow."}),
            Part(
                "Force $F$",
                F,
                "kN",
                mistakes={2 * P * a / l: _NO_GROWTH, F + k * a: "The brace is not stretched by the first 8 mm."},
            ),
        ],
        hints=["Find $k/k_{id}$ first. Then [(3)](#equation-3) needs nothing else but $a$."],
        sketch=lying_sketch(TopChord([P, P], l, 1).column(k)),
        delta=1000 * F / k,
    )


def a_soft_connection() -> Exercise:
    P, l, a = 900, 3, 0.006
    rod = 210 * 200 / 5
    k = 1 / (1 / rod + 1 / 1500 + 1 / 2000)
    F = _link_force(P, l, a, k)
    return Exercise(
        "A soft connection",
        """
        A pinned column of two 3 m panels carries 900 kN and is 6 mm out of line at its brace. The brace is a steel
        tube 5 m long, with $A = 200$ mm² and $E = 210$ GPa. Its end plate has a stiffness of 1500 kN/m, and the wall
        to which it is fixed 2000 kN/m. Find the stiffness that the column feels, its ratio to the ideal, and the
        force by Winter's model.
        """,
        r"""
        The tube has $EA/5 = [[rod:.0f]]$ kN/m. The same force passes through all three parts, so their movements add:
        $1/k = 1/[[rod:.0f]] + 1/1500 + 1/2000$, and $k = [[k:.0f]]$ kN/m. With $k_{id} = 600$ kN/m the ratio is
        [[ratio:.2f]], well short of 2. By [(4)](#equation-4), $F = 3.6/(1 - 600/[[k:.0f]]) = [[answer:.1f]]$ kN. The
        tube alone would have given [[alone:.1f]] kN. A stouter tube would hardly help: stiffen the plate.
        """,
        parts=[
            Part(
                "Stiffness $k$",
                k,
                "kN/m",
                mistakes={
                    rod: "That is the tube alone.",
                    rod + 3500: "The parts are in series: add their flexibilities.",
                },
            ),
            Part("$k/k_{id}$", k * l / (2 * P)),
            Part("Force $F$", F, "kN", tolerance=0.02, mistakes={2 * P * a / l: _NO_GROWTH}),
        ],
        hints=["Pull on the brace with 1 kN. How far does each of the three parts move?"],
        rod=rod,
        k=k,
        ratio=k * l / (2 * P),
        alone=_link_force(P, l, a, rod),
    )


def a_row_of_columns() -> Exercise:
    P, l, a = 5 * 300, 2.5, 0.005
    k = 4 * P / l
    return Exercise(
        "A row of columns",
        """
        Five pinned columns, each 5 m tall, stand in a row and carry 300 kN each. A stiff rail joins them at
        mid-height, and one brace ties the rail to a wall. All are 5 mm out of line, in the same direction. What
        stiffness keeps the movement down to 5 mm, and what is the force then? Use Winter's model.
        """,
        r"""
        Every column pushes on the rail with $2P(a + \delta)/l$, so the brace sees one column of 1500 kN. Its ideal
        stiffness is $2 \times 1500/2.5 = 1200$ kN/m, and $\delta = a$ needs twice that, [[k:.0f]] kN/m. The force is
        $[[k:.0f]] \times 0.005 = [[answer:.0f]]$ kN. Tying columns to each other braces none of them: the rail has to
        end at something stiff.
        """,
        parts=[
            Part("Stiffness $k$", k, "kN/m", mistakes={k / 5: "That would hold one column.", k / 2: _ONLY_IDEAL}),
            Part("Force $F$", _link_force(P, l, a, k), "kN", mistakes={2 * P * a / l: _NO_GROWTH}),
        ],
        hints=["Write [(1)](#equation-1) for each column, and add up the five pushes."],
        k=k,
    )


def three_braces() -> Exercise:
    P, l, a = 500, 2.5, 0.003
    ideal = 2 * P / l * (1 + math.cos(math.pi / 4))
    links = Column(
        [Panel(l, 1e4, load=P), *[Panel(l, 1e4)] * 3],
        hinges=[1, 2, 3],
        lateral_springs=dict.fromkeys([1, 2, 3], 2 * ideal),
    )
    F = links.response(bow=lambda s: np.interp(s, links.nodes, a * np.sin(0.75 * np.pi * np.arange(5)))).reactions[2]
    return Exercise(
        "Three braces",
        """
        A pinned strut of four 2.5 m panels carries 500 kN. Give its three braces twice the ideal stiffness. Its
        joints lie on a sine of three half-waves, and the middle one is 3 mm out of line. Find the stiffness, and the
        force in the middle brace by Winter's model.
        """,
        r"""
        By [(6)](#equation-6) with $j = 3$ and $n = 4$, $k_{id} = 400\,(1 - \cos 135°) = [[ideal:.0f]]$ kN/m, so
        $k = [[k:.0f]]$ kN/m. The bow has the shape of this same mode, so it doubles, and
        $F = [[k:.0f]] \times 0.003 = [[answer:.2f]]$ kN.
        """,
        parts=[
            Part(
                "Stiffness $k$",
                2 * ideal,
                "kN/m",
                mistakes={ideal: _ONLY_IDEAL, 4 * P / l: "That is for a single brace. Here the neighbours move too."},
            ),
            Part("Force $F$", F, "kN", any_sign=True, mistakes={ideal * a: _NO_GROWTH}),
        ],
        hints=["Which $j$ makes [(6)](#equation-6) greatest?", r"At twice a shape's own $k_j$, $\delta = a$."],
        sketch=lying_sketch(TopChord([P] * 4, l, 1).column(ideal)),
        ideal=ideal,
        k=2 * ideal,
    )


def _bed(k: float, l: float, EI: float, N: float, a: float) -> tuple[float, float]:
    """The critical load of a long chord on smeared frames, and what the load N adds to a bow in its mode."""
    critical = 2 * math.sqrt(k * EI / l)
    return critical, a * N / (critical - N)


def a_crooked_chord() -> Exercise:
    k, l, EI, N, a, h = 500, 2.5, 5000, 1200, 0.014, 2
    critical, delta = _bed(k, l, EI, N, a)
    return Exercise(
        "A crooked chord",
        """
        A long chord with $EI = 5000$ kN·m² carries 1200 kN. Its U-frames are 2.5 m apart and 2 m tall, with $k = 500$
        kN/m. It has a bow of 14 mm in the shape of its mode. Find the critical load, the added deflection, the moment
        at the foot of a post, and the $k$ that would keep the added deflection down to 14 mm.
        """,
        r"""
        The bed has $k_b = 200$ kN/m², so $N_{cr} = 2\sqrt{200 \times 5000} = [[critical:.0f]]$ kN. By
        [(8)](#equation-8), $\delta = 14 \times 1200/800 = [[delta:.0f]]$ mm. The frame's force is
        $k\delta = [[F:.1f]]$ kN, and the post's moment 2 m times that, [[M:.0f]] kN·m. For $\delta = a$ we need
        $N_{cr} = 2400$ kN, so $k = 500 \times 1.2^2 = [[answer:.0f]]$ kN/m.
        """,
        parts=[
            Part("$N_{cr}$", critical, "kN", mistakes={critical * l**0.5: r"The bed is $k_b = k/l$."}),
            Part(r"$\delta$", 1000 * delta, "mm", mistakes={1000 * (a + delta): "That includes the bow."}),
            Part(
                "Moment in a post", k * delta * h, "kN·m", mistakes={k * (a + delta) * h: "The bow strains no frame."}
            ),
            Part(
                r"$k$ for $\delta = a$",
                k * (2 * N / critical) ** 2,
                "kN/m",
                mistakes={
                    2 * k * (N / critical) ** 2: "That doubles the stiffness. It is the *load* that must double."
                },
            ),
        ],
        hints=[
            "Use [(7)](#equation-7) and [(8)](#equation-8). A post is a cantilever with the frame's force at its top.",
            r"$N_{cr}$ goes as $\sqrt k$.",
        ],
        critical=critical,
        delta=1000 * delta,
        F=k * delta,
        M=k * delta * h,
    )


def design_a_brace(numbers: Numbers) -> Exercise:
    P, l, allowed = numbers.between(300, 1200, 50), numbers.between(2.5, 5, 0.5), numbers.between(2, 5, 1)
    a, ideal = 2 * l, 2 * P / l
    k = ideal * (1 + a / allowed)
    return Exercise(
        "Design a brace",
        """
        A pinned column of two panels, each [[l]] m long, carries [[P]] kN. At the brace between them it is [[a]] mm
        out of line. The cladding allows the brace to move by [[allowed]] mm. Treat the panels as rigid links, and
        find the ideal stiffness, the stiffness that is needed, and the force in the brace.
        """,
        r"""
        Moments on one link give $k\delta = 2P(a + \delta)/l$. With $a = 0$, $k_{id} = 2P/l = [[ideal:.1f]]$ kN/m.
        With the bow, $k = k_{id}\,(1 + a/\delta) = [[k:.0f]]$ kN/m, and $F = k\delta = [[answer:.2f]]$ kN.
        """,
        parts=[
            Part("Ideal stiffness", ideal, "kN/m"),
            Part("Stiffness needed", k, "kN/m", mistakes={ideal: _ONLY_IDEAL}),
            Part("Force", k * allowed / 1000, "kN", mistakes={ideal * a / 1000: _NO_GROWTH}),
        ],
        P=P,
        l=l,
        a=a,
        allowed=allowed,
        ideal=ideal,
        k=k,
    )


def check_the_frames(numbers: Numbers) -> Exercise:
    l, EI, k = numbers.pick([2, 2.5, 3]), numbers.between(5000, 8000, 500), numbers.between(400, 600, 50)
    N, a = numbers.between(600, 1000, 50), numbers.between(10, 18, 2)
    critical, delta = _bed(k, l, EI, N, a)
    return Exercise(
        "Check the U-frames",
        """
        A long top chord has $EI = [[EI]]$ kN·m² for sideways bending, and carries a constant [[N]] kN. U-frames of
        [[k]] kN/m hold it every [[l]] m. It has a bow of [[a]] mm in the shape of its buckling mode. Smear the frames
        into an elastic bed, and find the critical load, the added deflection and the largest force in a frame.
        """,
        r"""
        The bed is $k_b = k/l$, so $N_{cr} = 2\sqrt{k_b\,EI} = [[critical:.0f]]$ kN. The load adds
        $\delta = aN/(N_{cr} - N) = [[delta:.2f]]$ mm to the bow, and a frame at a crest carries
        $k\delta = [[answer:.2f]]$ kN.
        """,
        parts=[
            Part("Critical load", critical, "kN"),
            Part("Added deflection", delta, "mm", mistakes={a + delta: "That includes the bow."}),
            Part("Frame force", k * delta / 1000, "kN"),
        ],
        l=l,
        EI=EI,
        k=k,
        N=N,
        a=a,
        critical=critical,
        delta=delta,
    )


HOMEWORK = (design_a_brace, check_the_frames)
