"""Predictions, exercises and homework of the chapter "Columns over supports"."""

import math

from stabilitybook.columns import Column, Panel, kim, two_panel_mu
from stabilitybook.exercises import Numbers
from stabilitybook.live import Exercise, Part, Prediction

from ._standing import column_sketch, stability_functions

__all__ = [
    "a_beam_as_a_neighbour",
    "an_overhang",
    "clamps_and_a_support",
    "past_euler",
    "place_the_brace",
    "read_the_curve",
    "stable_or_not",
    "the_best_column",
]

_WRONG_END = "That is the stiffness for the other kind of far end."


def past_euler() -> Prediction:
    return Prediction(
        "The busier span",
        r"""
        Two equal spans have $q = 3$, so the lower one carries four times the force of the upper. Alone, between pins,
        it would buckle at $x = \pi$. Where is $x$ when the whole column buckles?
        """,
        r"At $x = \pi$ the lower span has $K_2 = 0$, but $K_1$ is still positive. The sum is zero at $x = [[x:.3f]]$.",
        choices={
            r"Below $\pi$": "The upper span would have to be a burden. At a quarter of the force it still resists.",
            r"At $\pi$": "That would be so with a hinge at the support. Here the upper span must bend too.",
            r"Above $\pi$": "",
        },
        right=r"Above $\pi$",
        x=kim.two_panel_root(3, 1, supported=True),
    )


def the_best_column() -> Prediction:
    return Prediction(
        "The best use of a support",
        r"The spans are equally long, and the upper is half as stiff as the lower. At which $q$ is $\mu$ greatest?",
        r"At $q = 1$ each span's force is in proportion to its stiffness. Neither is wasted, and $\mu = [[mu:.0f]]$.",
        choices={
            "$q = 0$": "The slender span then buckles early, while the stout one has capacity left.",
            "$q = 1$": "",
            r"$q = \infty$": "The lower span gets most help then, but the upper one carries nothing at all.",
        },
        right="$q = 1$",
        mu=two_panel_mu(1, 0.5, supported=True),
    )


def clamps_and_a_support() -> Prediction:
    return Prediction(
        "Clamps and a support",
        """
        A support at mid-height multiplies the critical load of a uniform pinned column by four. By how much does it
        multiply that of a column with both ends fixed?
        """,
        "Each half becomes a pinned–fixed column of length $L/2$. The gain is $4 \\times 2.046/4 = [[gain:.2f]]$.",
        choices={
            "By about two": "",
            "By four": "Each half would have to be fixed at both ends. The support lets the middle turn.",
            "By about eight": "That compares it with a *pinned* column without the support.",
        },
        right="By about two",
        gain=two_panel_mu(0, 1, 3, supported=True),
    )


def read_the_curve() -> Exercise:
    column = Column([Panel(4, 1200, 1), Panel(4, 1200, 2)], supports=[1])
    mu, P0 = column.mu(), column.load_factors()[0]
    return Exercise(
        "Read the curve",
        """
        A uniform pinned column with $EI = 1200$ kN·m² has two spans of 4 m over a rigid support. The load at the
        support is twice the load at the top. Find the force in the lower span at buckling.
        """,
        r"""
        For $q = 2$ and $c = r = 1$ the μ-curve gives $\mu = [[mu:.4f]]$. The mean force is
        $\mu\,\pi^2 \times 1200/8^2 = [[Q:.1f]]$ kN. The spans carry $P_0$ and $3P_0$, whose mean is $2P_0$, so
        $Q_1 = 1.5 \times [[Q:.1f]] = [[answer:.0f]]$ kN.
        """,
        parts=[
            Part(r"$\mu$", mu, mistakes={two_panel_mu(2, 1): "That is the curve without a support."}),
            Part("Mean force $Q_m$", 2 * P0, "kN", mistakes={8 * P0: "$L$ is the whole length, and not one span."}),
            Part("Lower force $Q_1$", 3 * P0, "kN", mistakes={2 * P0: "The lower span carries both loads."}),
        ],
        hints=["Set the three ratios in the μ-curve.", "Write both $Q_m$ and $Q_1$ as multiples of $P_0$."],
        sketch=column_sketch(column, ("$P_0$", "$2P_0$"), ("$EI$", "$EI$")),
        mu=mu,
        Q=2 * P0,
    )


def stable_or_not() -> Exercise:
    column = Column([Panel(3, 1000, 400), Panel(4, 1000, 400)], supports=[1])
    u, x = 3 * math.sqrt(0.4), 4 * math.sqrt(0.8)
    (upper, upper_fixed, _), (lower, lower_fixed, _) = stability_functions(u), stability_functions(x)
    K1, K2 = 1000 / 3 * upper, 250 * lower
    return Exercise(
        "Stable or not?",
        """
        A column with pinned ends and $EI = 1000$ kN·m² has an upper span of 3 m with a force of 400 kN, and a lower
        span of 4 m with a force of 800 kN. The lower span is past its own Euler load. Find the stiffnesses, in kN·m
        per radian, and decide from them whether the column is stable.
        """,
        r"""
        The angles are $u = 3\sqrt{0.4} = [[u:.3f]]$ and $x = 4\sqrt{0.8} = [[x:.3f]]$. By [(1)](#equation-1),
        $K_1 = [[K1:.1f]]$ and $K_2 = [[K2:.1f]]$ kN·m, so the sum is [[answer:.0f]] kN·m. It is positive, and neither
        angle has reached 4.493, so the column is stable. But it buckles at only [[factor:.2f]] times these loads,
        which is far too little margin for a real column.
        """,
        parts=[
            Part("$K_1$", K1, "kN·m", mistakes={1000 / 3 * upper_fixed: _WRONG_END, 1000: "The force lowers it."}),
            Part("$K_2$", K2, "kN·m", mistakes={250 * lower_fixed: _WRONG_END}),
            Part("$K_1 + K_2$", K1 + K2, "kN·m", tolerance=0.02),
        ],
        hints=[r"Each angle is $l\sqrt{N/EI}$, in radians.", "The test has two parts; see under [(2)](#equation-2)."],
        sketch=column_sketch(column, ("400 kN", "400 kN"), ("$EI$", "$EI$")),
        u=u,
        x=x,
        K1=K1,
        K2=K2,
        factor=column.load_factors()[0],
    )


def an_overhang() -> Exercise:
    column = Column([Panel(2, 400, 1), Panel(2, 400)], "free", "pinned", [1])
    load = column.load_factors()[0]
    root = 2 * math.sqrt(load / 400)
    return Exercise(
        "An overhang",
        """
        A uniform post, 4 m tall with $EI = 400$ kN·m², is pinned at its base and held sideways half-way up. Its top is
        free, and carries the only load. Derive the buckling condition, and find its lowest root and the critical load.
        """,
        r"""
        Both parts have the same angle $x$, so by [(1)](#equation-1) and [(7)](#equation-7),
        $-x\tan x + x^2/(1 - x\cot x) = 0$. Multiplying out gives $\tan x - x = x$. The first root of $\tan x = 2x$ is
        $x_0 = [[root:.4f]]$, and $P = x_0^2 \times 400/2^2 = [[answer:.1f]]$ kN. If the overhang were clamped at the
        support it would reach $\pi/2$, so the flexible lower span costs [[loss:.0f]]% of the load.
        """,
        parts=[
            Part("$x_0$", root, mistakes={math.pi / 2: "That takes the support as a clamp. The lower span bends."}),
            Part("Critical load", load, "kN", mistakes={load / 4: "The angle belongs to one span of 2 m."}),
        ],
        hints=["Add the stiffnesses of a free and a pinned far end.", r"Iterate on $x = \arctan 2x$, from $x = 1.2$."],
        sketch=column_sketch(column, ("$P$", ""), ("$EI$", "$EI$")),
        root=root,
        loss=100 * (1 - (2 * root / math.pi) ** 2),
    )


def place_the_brace() -> Exercise:
    r = math.sqrt(1 + 3)
    height = 9 / (1 + r)
    column = Column([Panel(9 - height, 1500, 1), Panel(height, 1500, 3)], supports=[1])
    return Exercise(
        "Place the brace",
        """
        A uniform pinned column is 9 m long, with $EI = 1500$ kN·m². A floor will brace it, and will bring three times
        the load that acts at the top. At what height above the base should the floor be, if both spans are to reach
        their Euler loads together? What is the top load then?
        """,
        r"""
        We need $\kappa = 1$. With $q = 3$ and $c = 1$, [(3)](#equation-3) gives $r = \sqrt{1 + q} = 2$. The lower span
        is then a third of the length, [[height:.0f]] m. Neither span helps the other, so the top load is Euler's load
        for the upper span, $\pi^2 \times 1500/6^2 = [[answer:.0f]]$ kN.
        """,
        parts=[
            Part("$r$", r, mistakes={math.sqrt(3): "The lower span carries both loads.", r * r: "Take the root."}),
            Part("Height of the floor", height, "m", mistakes={9 - height: "That is the length of the upper span."}),
            Part("$P_0$ at buckling", column.load_factors()[0], "kN"),
        ],
        hints=[r"Both angles must be $\pi$ at once. What does that say about $\kappa$?"],
        height=height,
    )


def a_beam_as_a_neighbour() -> Exercise:
    x = 4 * math.sqrt(1800 / 2000)
    pinned, fixed, _ = stability_functions(x)
    K = -500 * pinned
    return Exercise(
        "A beam as a neighbour",
        """
        A column 4 m long, with $EI = 2000$ kN·m², is held sideways at both ends and pinned at its top. Its foot is
        joined rigidly to a beam 6 m long, which has no axial force and is pinned at its far end. What $EI$ must the
        beam have, if the column's critical load is to be 1800 kN?
        """,
        r"""
        At that load the column has $x = 4\sqrt{1800/2000} = [[x:.3f]]$, and by [(1)](#equation-1) its stiffness is
        $500\,S_p = -[[K:.0f]]$ kN·m. The beam must make up the deficit. It is a span with $u = 0$, whose stiffness is
        $3EI/6$, so $EI = [[answer:.0f]]$ kN·m². With that spring at its foot, the library finds that the column
        buckles at [[check:.0f]] kN.
        """,
        parts=[
            Part("The column's angle $x$", x),
            Part("The column's stiffness $K$", -K, "kN·m", mistakes={500 * fixed: _WRONG_END}),
            Part("The beam's $EI$", 2 * K, "kN·m²", mistakes={1.5 * K: "$4EI/l$ is for a fixed far end."}),
        ],
        hints=["Equation [(2)](#equation-2) does not care whether the neighbour is a column or a beam."],
        x=x,
        K=K,
        check=Column([Panel(4, 2000, 1)], rotational_springs={1: K}).load_factors()[0],
    )


_FORMULA = r"""
        A span with the angle $u = l\sqrt{N/EI}$ and a pinned far end has the rotational stiffness
        $K = (EI/l)\,u^2/(1 - u\cot u)$. Span 1 is the upper, and span 2 the lower.
        """


def two_storeys(numbers: Numbers) -> Exercise:
    l1, l2, EI = numbers.between(2.5, 3.5, 0.5), numbers.between(4, 5, 0.5), numbers.between(2000, 4000, 200)
    P0 = numbers.between(200, 500, 50)
    Q1 = 50 * round(numbers.between(3.3, 3.5, 0.1) ** 2 * EI / l2**2 / 50)
    u, x = l1 * math.sqrt(P0 / EI), l2 * math.sqrt(Q1 / EI)
    K1, K2 = EI / l1 * stability_functions(u)[0], EI / l2 * stability_functions(x)[0]
    return Exercise(
        "Two storeys",
        """
        A column with pinned ends and $EI = [[EI]]$ kN·m² is held sideways at a floor. The upper span is [[l1]] m long
        and has a force of [[P0]] kN. The lower is [[l2]] m long and has a force of [[Q1]] kN. What moment per radian
        does it take to turn the column at the floor?
        """
        + _FORMULA,
        """
        The angles are [[u:.3f]] above and [[x:.3f]] below. So $K_1 = [[K1:.0f]]$ and $K_2 = [[K2:.0f]]$ kN·m, whose sum
        is [[answer:.0f]] kN·m. The lower span is past its Euler load, and leans on the upper one.
        """,
        parts=[
            Part("Angle of the lower span", x),
            Part("$K_1$", K1, "kN·m"),
            Part("$K_2$", K2, "kN·m", tolerance=0.02),
            Part("$K_1 + K_2$", K1 + K2, "kN·m", tolerance=0.02),
        ],
        EI=EI,
        l1=l1,
        l2=l2,
        P0=P0,
        Q1=Q1,
        u=u,
        x=x,
        K1=K1,
        K2=K2,
    )


def size_the_upper_span(numbers: Numbers) -> Exercise:
    l1, l2, EI = numbers.between(3, 5, 0.5), numbers.between(3, 6, 0.5), numbers.between(1500, 4000, 250)
    gain = numbers.between(20, 60, 10)
    x = math.pi * math.sqrt(1 + gain / 100)
    K2 = EI / l2 * stability_functions(x)[0]
    return Exercise(
        "Size the upper span",
        """
        A column with pinned ends is held sideways at a floor, which brings its only load. The lower span is [[l2]] m
        long, with $EI_2 = [[EI]]$ kN·m². The upper span is [[l1]] m long. What $EI_1$ raises the critical load
        [[gain]]% above Euler's load for the lower span alone?
        """
        + _FORMULA,
        r"""
        The angle goes with the root of the force, so $x = \pi\sqrt{[[ratio:g]]} = [[x:.3f]]$ and $K_2 = [[K2:.0f]]$
        kN·m. The unloaded span supplies $3EI_1/l_1$, and the sum must be zero: $EI_1 = [[answer:.0f]]$ kN·m².
        """,
        parts=[
            Part("Angle of the lower span", x),
            Part("$K_2$", K2, "kN·m", tolerance=0.02),
            Part("$EI_1$", -K2 * l1 / 3, "kN·m²", tolerance=0.02),
        ],
        l1=l1,
        l2=l2,
        EI=EI,
        gain=gain,
        ratio=1 + gain / 100,
        x=x,
        K2=K2,
    )


HOMEWORK = (two_storeys, size_the_upper_span)
