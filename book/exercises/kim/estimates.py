"""Predictions, exercises and homework of the chapter "Quick estimates"."""

import math

from stabilitybook.columns import Column, Panel, kim
from stabilitybook.exercises import Numbers
from stabilitybook.live import Exercise, Part, Prediction

from ._spans import lying_sketch

__all__ = [
    "a_rusted_length",
    "a_safe_value",
    "an_estimate_by_hand",
    "between_the_extremes",
    "from_root_to_load",
    "how_many_braces",
    "the_worst_ends",
]


def the_worst_ends() -> Prediction:
    return Prediction(
        "The worst ends",
        """
        A uniform column has all its load put on at mid-height, so that only the lower half is compressed. For which
        ends is the estimate furthest out?
        """,
        """
        Force does harm where the column leans. A flagpole stands nearly upright in its lower half, so a force there
        counts for much less than its share of the mean.
        """,
        choices={
            "Both pinned": "The mode leans equally in both halves, so it hardly matters which is compressed.",
            "Both fixed": "This mode too is nearly symmetric about mid-height.",
            "A free top and a fixed foot": "",
        },
        right="A free top and a fixed foot",
    )


def between_the_extremes() -> Prediction:
    def error(q: float) -> float:
        return float(100 * (1 - (kim.two_panel_estimate(q, 1, 4, True) / kim.two_panel_root(q, 1, 4, True)) ** 2))

    return Prediction(
        "Between the extremes",
        r"""
        A uniform column of two equal spans has a pinned top and a fixed foot. The estimate is almost exact at
        $q = 0$, and [[end:.0f]]% low at $q = \infty$. What is it at $q = 2$?
        """,
        "It is [[middle:.0f]]% low. Two extremes say nothing about what lies between, unless the curve runs one way.",
        choices={
            "Between the two": "The error need not change steadily with $q$. Think which span is the weak one.",
            "Much lower than either": "",
            "Too high": "The extra force goes to the span with the clamp, which is better able to carry it.",
        },
        right="Much lower than either",
        end=error(math.inf),
        middle=error(2),
    )


def an_estimate_by_hand() -> Exercise:
    column = Column([Panel(3, 800, 50), Panel(3, 1000, 100), Panel(4, 1400, 100)])
    return Exercise(
        "An estimate by hand",
        """
        A pinned column without inner supports has panels of 3, 3 and 4 m from the top down. Their $EI$ is 800, 1000
        and 1400 kN·m². The loads at their tops are 50, 100 and 100 kN. Find the two means, and estimate the load
        factor.
        """,
        r"""
        The forces are 50, 150 and 250 kN, so $Q_m = [[Q:.0f]]$ kN, and $EI_m = [[EI:.0f]]$ kN·m². With $u_0 = \pi$
        and $L = 10$ m, [(1)](#equation-1) gives $Q_m \approx [[critical:.1f]]$ kN at buckling. The factor is
        [[answer:.3f]]. The exact one is [[exact:.3f]]. Both say that this column cannot carry its loads.
        """,
        parts=[
            Part(
                "$Q_m$",
                column.mean_force,
                "kN",
                mistakes={
                    85: "You averaged the loads. A panel carries all the loads above it.",
                    150: "Weight by length.",
                },
            ),
            Part("$EI_m$", column.mean_EI, "kN·m²", mistakes={3200 / 3: "Weight each panel by its length."}),
            Part("Estimated factor", kim.estimate_load_factor(column)),
        ],
        hints=["Draw the force diagram first."],
        Q=column.mean_force,
        EI=column.mean_EI,
        critical=math.pi**2 * column.mean_EI / 100,
        exact=column.load_factors()[0],
    )


def from_root_to_load() -> Exercise:
    ratio = float(kim.two_panel_estimate(4, 1, 5, True) / kim.two_panel_root(4, 1, 5, True))
    return Exercise(
        "From root to load",
        """
        A uniform column of two equal spans is fixed at the top and pinned at the foot, with $q = 4$. A designer uses
        the estimate, and believes that the load factor is 2.0. Read the error of the *angle* from [the figure for two
        spans](#figure-estimates-second-kind), and find the true factor from it.
        """,
        r"""
        For fixed–pinned ends, $c = 1$ and $q = 4$, the estimated angle is [[error:.1f]]% too high. The load is too
        high by the factor $[[ratio:.3f]]^2 = [[square:.3f]]$, so the true load factor is [[answer:.2f]].
        """,
        parts=[
            Part("Error of the angle", 100 * (ratio - 1), "%", mistakes={100 * (ratio**2 - 1): "That is the load's."}),
            Part("True factor", 2 / ratio**2, mistakes={2 / ratio: "The load goes as the square of the angle."}),
        ],
        hints=[r"The angle is $l\sqrt{N/EI}$."],
        error=100 * (ratio - 1),
        ratio=ratio,
        square=ratio**2,
    )


def a_safe_value() -> Exercise:
    strut = Column([Panel(6, 900, 1), Panel(2, 900)], supports=[1])
    low, high = (Column([Panel(6, 900, 1)], bottom=end).load_factors()[0] for end in ("pinned", "fixed"))
    estimate = kim.estimate_load_factor(strut)
    return Exercise(
        "A safe value",
        """
        A uniform pinned strut with $EI = 900$ kN·m² runs over one support, with spans of 6 m and 2 m and the same
        force in both. Find the estimate [(1)](#equation-1) of its buckling load. Then bracket the true load, by
        giving the long span first a hinge and then a clamp at the support. Is the estimate possible?
        """,
        r"""
        With $n' = 2$ and $u_0 = \pi$, [(1)](#equation-1) gives $(2\pi/8)^2 \times 900 = [[estimate:.0f]]$ kN. Hinged,
        the long span carries $\pi^2 \times 900/6^2 = [[low:.0f]]$ kN. Clamped, it carries 2.046 times that, or
        [[answer:.0f]] kN. The estimate lies above the upper bound, so it cannot be right. The exact load is
        [[exact:.0f]] kN.
        """,
        parts=[
            Part("Estimate", estimate, "kN", mistakes={estimate / 4: "The stand-in has two spans, not one."}),
            Part("Lower bound", low, "kN", mistakes={9 * low: "The long span is the weak one."}),
            Part("Upper bound", high, "kN", mistakes={4 * low: "The outer end is still pinned."}),
        ],
        hints=["The stand-in has two spans of 4 m. The bounds use the real 6 m."],
        sketch=lying_sketch(strut),
        estimate=estimate,
        low=low,
        exact=strut.load_factors()[0],
    )


def how_many_braces() -> Exercise:
    def load(spans: int) -> float:
        return (kim.span_root_estimate(spans, case=3) * spans / 12) ** 2 * 500

    needed = next(spans for spans in range(2, 20) if load(spans) >= 650)
    return Exercise(
        "How many braces?",
        """
        A uniform strut 12 m long has $EI = 500$ kN·m² and both ends fixed. How many equally spaced rigid braces does
        it need for a critical load of at least 650 kN, and what is the estimated load then?
        """,
        """
        By [(1)](#equation-1) and [(5)](#equation-5), [[fewer:d]] spans give [[low:.0f]] kN and [[needed:d]] spans
        give [[answer:.0f]] kN. So it needs [[fewer:d]] braces. The column is uniform, so no averaging is involved:
        the exact load is [[exact:.0f]] kN.
        """,
        parts=[
            Part("Braces", needed - 1, tolerance=0, mistakes={needed: "Count braces, not spans, and use the clamps."}),
            Part("Load", load(needed), "kN", mistakes={(math.pi * needed / 12) ** 2 * 500: "The ends are fixed."}),
        ],
        hints=["Try $n' = 3$, then 4, and so on. There is one brace fewer than there are spans."],
        fewer=needed - 1,
        needed=needed,
        low=load(needed - 1),
        exact=(kim.equal_spans_root(needed, case=3) * needed / 12) ** 2 * 500,
    )


def _softened(L: float, EI: float, start: float, end: float, left: float) -> tuple[Column, float, float]:
    """A strut that keeps the share `left` of EI from `start` to `end`, that length's weight, and the weighted load."""
    strut = Column([Panel(start, EI, 1), Panel(end - start, left * EI), Panel(L - end, EI)])
    weight = (end - start) / L - (math.sin(2 * math.pi * end / L) - math.sin(2 * math.pi * start / L)) / (2 * math.pi)
    return strut, weight, math.pi**2 * EI / L**2 / (1 - weight + weight / left)


def a_rusted_length() -> Exercise:
    strut, weight, load = _softened(6, 1200, 2, 4, 0.5)
    return Exercise(
        "A rusted length",
        """
        A pinned strut 6 m long had $EI = 1200$ kN·m², but rust has halved that over its middle third. Estimate its
        critical load with the plain mean. Then find $g_i$ for the rusted length, and the weighted estimate.
        """,
        r"""
        The plain mean is 1000 kN·m², which gives [[mean:.0f]] kN. By [(3)](#equation-3) the weight is
        $1/3 - (\sin 240° - \sin 120°)/2\pi = [[weight:.3f]]$, which leaves [[rest:.3f]] for the sound steel. Then
        [(2)](#equation-2) gives $\pi^2/(6^2 P) = [[rest:.3f]]/1200 + [[weight:.3f]]/600$, so $P = [[answer:.0f]]$ kN.
        The exact load is [[exact:.0f]] kN.
        """,
        parts=[
            Part("With the plain mean", mean := kim.estimate_load_factor(strut), "kN"),
            Part("Weight $g_i$", weight, share=True, mistakes={1 / 3: "The middle counts for more than its length."}),
            Part(
                "Weighted estimate",
                load,
                "kN",
                mistakes={math.pi**2 * 1200 / 36 * (1 - weight / 2): "Average $1/EI$, and not $EI$."},
            ),
        ],
        hints=["The weights of all the panels add up to 1, so you need [(3)](#equation-3) only once."],
        sketch=lying_sketch(strut, ["1200", "600", "1200"]),
        mean=mean,
        weight=weight,
        rest=1 - weight,
        exact=strut.load_factors()[0],
    )


def check_a_program(numbers: Numbers) -> Exercise:
    l, EI, P = numbers.between(3, 4.5, 0.5), numbers.between(1500, 3000, 250), numbers.between(150, 300, 25)
    step = numbers.between(500, 1500, 250)
    column = Column([Panel(l, EI + i * step, P) for i in range(3)], supports=[1, 2])
    hinged = [math.pi**2 * (EI + i * step) / l**2 / ((i + 1) * P) for i in range(3)]
    return Exercise(
        "Check a program",
        """
        A column runs through three storeys of [[l]] m. Its ends are pinned, and the floors hold it sideways. From the
        top down, $EI$ is [[EI1]], [[EI2]] and [[EI3]] kN·m², and the roof and each floor add [[P]] kN. Find the mean
        force, the estimate of the load factor from the means, and a value that is certainly not above the true one.
        """,
        r"""
        The forces are one, two and three times [[P]] kN, so $Q_m = [[Q]]$ kN, and $EI_m = [[EI2]]$ kN·m². The
        estimate is $\pi^2EI_m/(l^2Q_m) = [[estimate:.2f]]$. With a hinge at each floor, the lowest storey is the
        weakest, at [[answer:.2f]]. The exact factor is [[exact:.2f]].
        """,
        parts=[
            Part("Mean force", column.mean_force, "kN"),
            Part("Estimate", estimate := kim.estimate_load_factor(column)),
            Part("Lower bound, with a hinge at each floor", min(hinged)),
        ],
        l=l,
        EI1=EI,
        EI2=EI + step,
        EI3=EI + 2 * step,
        P=P,
        Q=2 * P,
        estimate=estimate,
        exact=column.load_factors()[0],
    )


def a_damaged_strut(numbers: Numbers) -> Exercise:
    L, EI = numbers.between(6, 9, 1), numbers.between(1000, 3000, 250)
    start, left = numbers.between(1.5, 3, 0.5), numbers.between(40, 70, 10)
    strut, weight, load = _softened(L, EI, start, start + 2, left / 100)
    return Exercise(
        "A damaged strut",
        r"""
        A pinned strut is [[L]] m long, with $EI = [[EI]]$ kN·m². From [[start]] m to [[end]] m below its top, only
        [[left]]% of that stiffness is left. Estimate its critical load with the mean stiffness. Then find the weight
        of the damaged length, $(2/L)\int\sin^2(\pi s/L)\,ds$, and estimate the load with the weighted mean of $1/EI$.
        """,
        r"""
        The mean stiffness is [[EI_m:.0f]] kN·m², so $\pi^2EI_m/L^2 = [[mean:.1f]]$ kN. The weight is the change of
        $s/L - \sin(2\pi s/L)/2\pi$ over the damaged length, [[weight:.4f]], and the sound steel has the rest. That
        gives [[answer:.1f]] kN. The exact load is [[exact:.1f]] kN.
        """,
        parts=[
            Part("With the mean stiffness", mean := kim.estimate_load_factor(strut), "kN"),
            Part("Weight", weight),
            Part("Weighted estimate", load, "kN"),
        ],
        L=L,
        EI=EI,
        start=start,
        end=start + 2,
        left=left,
        EI_m=strut.mean_EI,
        mean=mean,
        weight=weight,
        exact=strut.load_factors()[0],
    )


HOMEWORK = (check_a_program, a_damaged_strut)
