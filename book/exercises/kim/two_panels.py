"""Predictions, exercises and homework of the chapter "A column in two panels"."""

import math
from collections.abc import Callable

from stabilitybook.columns import Column, Panel, two_panel_mu
from stabilitybook.exercises import Numbers
from stabilitybook.live import Exercise, Part, Prediction, Sheet, sketch
from stabilitybook.live.colours import GREY, INK, ORANGE, SHADE

from .._words import coefficient, listed, times

__all__ = [
    "a_hanger",
    "a_root_by_hand",
    "a_stiffer_top",
    "moving_the_load",
    "only_the_deck",
    "read_the_curve",
    "size_a_column",
    "three_panels_reversed",
    "upside_down",
]

# The ratios q, c and r of these problems are stops of the μ-curve's sliders, so that a student can read μ there.

_MU_IS_ONE = r"That takes $\mu = 1$. Euler's formula with the two means still needs the factor $\mu$."


def _sketch(upper: Panel, lower: Panel, loads: tuple[str, str], names: tuple[str, str]) -> Callable[[Sheet], None]:
    """The column to scale in height, and wider where it is stiffer."""

    def draw(sheet: Sheet) -> None:
        """A pinned column in two panels, with their lengths and stiffnesses, and loads at the top and the joint."""
        ax = sheet.drawing((-0.5, 0.85), (-0.1, 1.22), width=230, height=220)
        joint = lower.length / (upper.length + lower.length)
        for panel, low, high, name in ((upper, joint, 1, names[0]), (lower, 0, joint, names[1])):
            half = 0.026 * math.sqrt(panel.mean_EI / max(upper.mean_EI, lower.mean_EI))
            ax.fill(*sketch.box(-half, low, half, high)[0], fc=SHADE, ec=INK)
            sketch.draw(ax, sketch.dimension((-0.2, low), (-0.2, high), 0.035), GREY, 0.8)
            ax.text(-0.23, (low + high) / 2, f"{panel.length:g} m", ha="right", va="center")
            ax.text(0.1, high - 0.3 * (high - low), name, va="center")
        sketch.draw(ax, sketch.roller((-0.02, 1), 0.05, -90) + sketch.pin((0, 0), 0.05))
        sketch.draw(ax, [([-0.07, 0.07], [joint, joint])], lw=1.6)
        arrows = sketch.arrow((0, 1.2), (0, 1.01), 0.05)
        tail, tip = (joint + 0.15, joint + 0.01) if lower.load > 0 else (joint + 0.01, joint + 0.15)
        for side in (-0.055, 0.055):
            arrows += sketch.arrow((side, tail), (side, tip), 0.05)
        sketch.draw(ax, arrows, ORANGE, 1.6)
        for height, text in zip((1.12, joint + 0.06), loads, strict=True):
            ax.text(0.1, height, text, color=ORANGE, va="center")

    return draw


def moving_the_load() -> Prediction:
    mu = two_panel_mu(math.inf, 1)
    return Prediction(
        "Moving the load",
        """
        Take a uniform column ($c = r = 1$) and shift all the load from the top to the joint. By how much does the
        *mean* force at buckling change?
        """,
        r"""
        The load that the column can carry grows by a factor of [[gain:.2f]], but it now compresses only half of the
        length. The two changes nearly cancel in the mean, which falls only to [[mu:.3f]] of Euler's load.
        """,
        choices={
            "By about 5%": "",
            "By about 50%": "The mean would halve if the load stayed the same, but the column now carries more.",
            "By a factor of two": "The *load* nearly doubles. The mean also counts the upper half, which is idle.",
        },
        right="By about 5%",
        mu=mu,
        gain=2 * mu,
    )


def upside_down() -> Prediction:
    q, c = 3, 0.5
    turned = -q / (1 + q)
    return Prediction(
        "A second column",
        r"""
        A column with $q = [[q]]$, $c = [[c]]$ and $r = 1$ has $\mu = [[mu:.3f]]$. Another has the same lengths, with
        $q = [[turned:.4g]]$ and $c = [[inverse:.4g]]$. Estimate its $\mu$.
        """,
        r"""
        The first column has forces of 1 and [[lower]] in its panels, from the top down, and the second has [[lower]]
        and 1. It is the first one upside down, so $\mu$ is exactly the same. The next section makes a rule of this.
        """,
        answer=two_panel_mu(turned, 1 / c),
        tolerance=0.02,
        mistakes={1 / two_panel_mu(q, c): r"The ratios $c$ and $r$ turn over, but $\mu$ does not."},
        q=q,
        c=c,
        turned=turned,
        inverse=1 / c,
        lower=1 + q,
        mu=two_panel_mu(q, c),
    )


def a_stiffer_top() -> Prediction:
    c = 10
    mu, mean = two_panel_mu(0, c), (1 + c) / 2
    assert c > 1, "the question says that the top is made stiffer"
    assert mu < 0.8, "the answer says that μ falls well below 1"
    return Prediction(
        "A stiffer top",
        r"""
        Start from a uniform column loaded at the top, and make its upper half [[c]] as stiff. The column is
        certainly stronger. What happens to $\mu$?
        """,
        r"""
        The mean stiffness grows by a factor of [[mean]], and the critical load only by [[gain:.2f]]. Their ratio is
        $\mu = [[mu:.3f]]$.
        """,
        choices={
            "It rises": r"The load rises. But $\mu$ compares it with Euler's load for the *mean* stiffness.",
            "It stays near 1": "It does for a mild step. Here the soft half does nearly all the bending.",
            "It falls": "",
        },
        right="It falls",
        mu=mu,
        c=times(c),
        mean=mean,
        gain=mean * mu,
    )


def read_the_curve() -> Exercise:
    l, EI1, EI2, q = 3, 800, 2000, 3  # m, kN·m², kN·m², joint load over top load
    upper, lower = Panel(l, EI1, load=1), Panel(l, EI2, load=q)
    column = Column([upper, lower])
    P0, mu = column.load_factors()[0], column.mu()
    Q = P0 * column.mean_force
    return Exercise(
        "Read the curve",
        r"""
        A pinned column has two panels of [[l]] m, with $EI_1 = [[EI1]]$ kN·m² and $EI_2 = [[EI2]]$ kN·m². The load at
        the joint is [[times]] the load at the top. Find $P_0$ at buckling.
        """,
        r"""
        With $q = [[q]]$, $c = [[c:.4g]]$ and $r = 1$ the μ-curve gives $\mu = [[mu:.4f]]$. The mean stiffness is
        [[EI]] kN·m², so by [(10)](#equation-10) $Q_m = \mu\,\pi^2 \times [[EI]]/[[L]]^2 = [[Q:.1f]]$ kN. The panels
        carry $P_0$ and $[[both]]P_0$, so $Q_m = [[mean]]\,P_0$ and $P_0 = [[answer:.1f]]$ kN.
        """,
        parts=[
            Part(
                r"$\mu$",
                mu,
                mistakes={two_panel_mu(q, EI2 / EI1): "That is for $c = [[inverse:.4g]]$. Panel 1 is the upper one."},
            ),
            Part("Mean force $Q_m$", Q, "kN", mistakes={Q / mu: _MU_IS_ONE}),
            Part(
                "Top load $P_0$",
                P0,
                "kN",
                mistakes={
                    P0 / mu: _MU_IS_ONE,
                    2 * Q / (1 + q): "The lower panel carries both loads: $[[both]]P_0$, and not $[[q]]P_0$.",
                    Q / (1 + q): "You set $Q_m$ equal to the largest force. It is the mean of the two forces.",
                },
            ),
        ],
        hints=[
            "Find the three ratios of [(1)](#equation-1), and set them in the figure of the μ-curve.",
            "Equation [(10)](#equation-10) gives the *mean* force. Write that mean in terms of $P_0$.",
        ],
        sketch=_sketch(upper, lower, ("$P_0$", f"${coefficient(q)}P_0$"), (f"{EI1:g} kN·m²", f"{EI2:g} kN·m²")),
        l=l,
        L=2 * l,
        EI1=EI1,
        EI2=EI2,
        EI=column.mean_EI,
        c=EI1 / EI2,
        inverse=EI2 / EI1,
        q=q,
        times=times(q),
        both=1 + q,
        mean=column.mean_force,
        mu=mu,
        Q=Q,
    )


def a_hanger() -> Exercise:
    P0, pull, c = 500, 400, 2  # kN, kN, upper EI over lower
    assert 0 < pull < P0, "the solution says that the hanger pulls up, and that both panels are compressed"
    q, turned = -pull / P0, pull / (P0 - pull)
    upper, lower = Panel(4, c, load=P0), Panel(4, 1, load=-pull)
    return Exercise(
        "A hanger",
        r"""
        A pinned column has two equally long panels, and the upper is [[times]] as stiff as the lower. It carries
        [[P0]] kN at the top, and a hanger pulls the joint *up* with [[pull]] kN. Find $\mu$ from the μ-curve.
        """,
        r"""
        Here $q = -[[pull]]/[[P0]] = -[[up:.4g]]$ and $c = [[c]]$, which is not on the curve. Reverse the column by
        [(13)](#equation-13): $q' = [[up:.4g]]/[[rest:.4g]] = [[turned:.4g]]$ and $c' = [[inverse:.4g]]$. For these,
        with $r' = 1$, the curve gives $\mu = [[answer:.4f]]$.
        """,
        parts=[
            Part(
                "$q'$ of the reversed column",
                turned,
                mistakes={q / (1 - q): "The hanger pulls up, so $q$ is negative."},
            ),
            Part(
                r"$\mu$",
                two_panel_mu(q, c),
                tolerance=0.002,
                mistakes={
                    two_panel_mu(turned, 1): "That is for equal stiffnesses.",
                    two_panel_mu(turned, c): "Reversing the column turns $c$ over too.",
                },
            ),
        ],
        hints=["The curve has no negative $q$. What does this column look like upside down?"],
        sketch=_sketch(upper, lower, (f"{P0:g} kN", f"{pull:g} kN"), (f"${coefficient(c)}EI$", "$EI$")),
        P0=P0,
        pull=pull,
        c=c,
        times=times(c),
        inverse=1 / c,
        up=-q,
        rest=1 + q,
        turned=turned,
    )


def a_root_by_hand() -> Exercise:
    r, q = 1, 3
    c = r**2 / (1 + q)  # which makes the two angles equal
    root = math.sqrt(Column([Panel(r, c, load=1), Panel(1, 1, load=q)]).load_factors()[0] * (1 + q))
    above, below = q**2 * r, (1 + q) * r + 1  # the right side of (7)
    top = (1 + q + r) * below
    return Exercise(
        "A root by hand",
        r"""
        Choose a column in which the two angles are equal: $r = [[r]]$, $q = [[q]]$ and $c = [[c:.4g]]$. Reduce
        [(7)](#equation-7) to the form $\tan x = kx$, and find its smallest positive root.
        """,
        r"""
        By [(8)](#equation-8), $\kappa = [[r]]/\sqrt{[[c:.4g]] \times [[both]]} = 1$, so $u = x$. The condition becomes
        $[[both]]x\cot x + [[factor]]x\cot x = [[above]]/[[below]]$, or $\tan x = [[top]]x/[[above]]$. Write this as
        $x = \arctan([[top]]x/[[above]])$ and start from $x = [[start]]$. One step gives [[step:.4f]], and a few more
        settle on $x_0 = [[answer:.4f]]$.
        """,
        parts=[
            Part("$k$", top / above, mistakes={(1 + r) * below / above: "The first term has the factor $1 + q$."}),
            Part(
                "$x_0$",
                root,
                figures=4,
                mistakes={math.pi / 2: "That root needs a right side of zero, which is so only for $q = 0$."},
            ),
        ],
        hints=[
            r"Work out $\kappa$ from [(8)](#equation-8) first.",
            r"The tangent is steep near the root, so iterate on $x = \arctan kx$, in radians.",
        ],
        r=r,
        q=q,
        c=c,
        both=1 + q,
        factor=coefficient(r),
        above=above,
        below=below,
        top=top,
        start=(start := 1.5),
        step=math.atan(top / above * start),
    )


def only_the_deck() -> Exercise:
    l, EI1, EI2 = 3.5, 1800, 3000  # m, kN·m², kN·m²
    load, uniform = (Column([Panel(l, EI), Panel(l, EI2, load=1)]).load_factors()[0] for EI in (EI1, EI2))
    c, root = EI1 / EI2, l * math.sqrt(load / EI2)
    x1 = math.floor(10 * root) / 10
    x2 = x1 + 0.1
    low, high = (x / math.tan(x) - x**2 / (3 * c) + 3 for x in (x1, x2))
    return Exercise(
        "Only the deck",
        r"""
        A pinned column has two panels of [[l]] m, with $EI_1 = [[EI1]]$ kN·m² and $EI_2 = [[EI2]]$ kN·m². Its only
        load is at the joint. Solve the buckling condition by trial, and find the critical load.
        """,
        r"""
        With $q = \infty$ and $c = [[c:.4g]]$, [(12)](#equation-12) reads $x\cot x - x^2/[[divisor:.4g]] + 3 = 0$. The
        left side is [[low:.3f]] at $x = [[x1]]$ and [[high:.3f]] at $x = [[x2]]$, so $x_0 = [[root:.3f]]$. Then
        $P_1 = x_0^2 \times [[EI2]]/[[l]]^2 = [[answer:.0f]]$ kN. With the [[lower]] section all the way up it would be
        [[uniform:.0f]] kN: a panel that carries no force still matters.
        """,
        parts=[
            Part("$x_0$", root, mistakes={l * math.sqrt(uniform / EI2): "That is the root for $c = 1$."}),
            Part(
                "Critical load $P_1$",
                load,
                "kN",
                mistakes={load / 4: "The root belongs to the lower panel, so use its length, and not the whole."},
            ),
        ],
        hints=[
            "Which value has $q$? Equation [(7)](#equation-7) cannot be used as it stands.",
            "Start from $x = [[x2]]$.",
        ],
        l=l,
        EI1=EI1,
        EI2=EI2,
        c=c,
        divisor=3 * c,
        x1=x1,
        x2=x2,
        low=low,
        high=high,
        root=root,
        lower="stouter" if c < 1 else "lower",
        uniform=uniform,
    )


def three_panels_reversed() -> Exercise:
    lengths, EIs = (3, 4, 5), (1000, 2000, 3000)  # m, kN·m², from the top down
    P0, P1, P2 = 100, 250, 150  # kN
    total = P0 + P1 + P2
    given = Column([Panel(*panel) for panel in zip(lengths, EIs, (P0, P1, P2), strict=True)])
    turned = Column([Panel(*panel) for panel in zip(lengths[::-1], EIs[::-1], (total, -P2, -P1), strict=True)])
    return Exercise(
        "Three panels, reversed",
        """
        A pinned column has panels of [[lengths]] m from the top down, with $EI$ = [[EIs]] kN·m². The loads at their
        upper ends are [[P0]], [[P1]] and [[P2]] kN. Describe the loads of the reversed column.
        """,
        r"""
        The reaction, $[[P0]] + [[P1]] + [[P2]] = [[total]]$ kN, goes on top. The first joint below it is the old lower
        joint, whose [[P2]] kN now point up, so $q_1' = -[[P2]]/[[total]]$. Likewise $q_2' = -[[P1]]/[[total]]$, in
        agreement with [(14)](#equation-14). The forces are [[forces]] kN, the old ones in the opposite order. Solved
        separately, the two columns have load factors of [[given:.4f]] and [[turned:.4f]].
        """,
        parts=[
            Part("Top load $P_0'$", total, "kN"),
            Part(
                "$q_1'$",
                -P2 / total,
                mistakes={-P1 / total: "The joints change places too.", -P2 / P0: "Divide by the *new* top load."},
            ),
            Part("$q_2'$", -P1 / total),
        ],
        hints=["Draw the force diagram, and turn it upside down."],
        lengths=listed(lengths),
        EIs=listed(EIs),
        P0=P0,
        P1=P1,
        P2=P2,
        total=total,
        forces=listed([total, P0 + P1, P0]),
        given=given.load_factors()[0],
        turned=turned.load_factors()[0],
    )


def size_a_column() -> Exercise:
    E, l1, l2, ratio = 210, 3, 6, 4  # GPa, m, m, I_2 over I_1
    P0, P1, safety = 300, 300, 3  # kN, kN, critical over working loads
    upper, lower = Panel(l1, 1e6 * E / ratio, safety * P0), Panel(l2, 1e6 * E, safety * P1)  # for I_2 = 1 m⁴
    column = Column([upper, lower])
    I2, mu = 1 / column.load_factors()[0], column.mu()
    EI, Q, Q0, Q1 = column.mean_EI * I2, column.mean_force, safety * P0, safety * (P0 + P1)
    return Exercise(
        "Size a column",
        r"""
        A pinned steel column ($E = [[E]]$ GPa) has an upper panel of [[l1]] m and a lower one of [[l2]] m, with
        $I_1 = I_2/[[ratio]]$. It carries [[P0]] kN at the top and [[P1]] kN at the joint. What $I_2$ makes the
        critical loads [[safety]] these?
        """,
        r"""
        With $q = [[q:.4g]]$, $c = [[c:.4g]]$ and $r = [[r:.4g]]$ the μ-curve gives $\mu = [[mu:.4f]]$. At [[safety]]
        the loads, $Q_m = ([[Q0]] \times [[l1]] + [[Q1]] \times [[l2]])/[[L]] = [[Q]]$ kN. By [(10)](#equation-10) we
        need

        $$EI_m = \frac{[[Q]] \times [[L]]^2}{\mu\,\pi^2} = [[EI:.0f]]\ \text{kN·m}^2$$

        By [(9)](#equation-9), $EI_m = ([[c:.4g]] \times [[l1]] + [[l2]])\,EI_2/[[L]] = [[share:.4g]]\,EI_2$. With
        $E = [[E]] \times 10^6$ kN/m² and 10⁸ cm⁴ to the m⁴, $I_2 = [[answer:.0f]]$ cm⁴. No iteration is needed,
        because $\mu$ depends on ratios alone.
        """,
        parts=[
            Part(
                "Mean force $Q_m$ at buckling",
                Q,
                "kN",
                mistakes={
                    Q / safety: "That is under the working loads. The column must reach [[safety]] these.",
                    (Q0 + Q1) / 2: "Weight each force by the length of its panel.",
                },
            ),
            Part("Mean stiffness $EI_m$", EI, "kN·m²", mistakes={EI * mu: _MU_IS_ONE}),
            Part(
                "$I_2$",
                1e8 * I2,
                "cm⁴",
                mistakes={1e8 * I2 * mu: _MU_IS_ONE, 100 * EI / E: "That is the mean of $I$ over both panels."},
            ),
        ],
        hints=[
            r"You do not know $I_2$, but $\mu$ needs only the ratios $q$, $c$ and $r$.",
            "Solve [(10)](#equation-10) for $EI_m$. Then write $EI_m$ as a multiple of $EI_2$.",
        ],
        sketch=_sketch(upper, lower, (f"{P0:g} kN", f"{P1:g} kN"), (f"$I_2/{ratio:g}$", "$I_2$")),
        E=E,
        l1=l1,
        l2=l2,
        L=l1 + l2,
        ratio=ratio,
        P0=P0,
        P1=P1,
        safety=times(safety),
        q=P1 / P0,
        c=1 / ratio,
        r=l1 / l2,
        mu=mu,
        Q0=Q0,
        Q1=Q1,
        Q=Q,
        EI=EI,
        share=column.mean_EI / lower.mean_EI,
    )


_MU = r"""
        At buckling the mean force is $Q_m = \mu\,\pi^2 EI_m/L^2$, where $EI_m$ is the mean stiffness and $L$ the whole
        length."""


def deck_column(numbers: Numbers) -> Exercise:
    l, EI, P0 = numbers.between(3, 5, 0.5), numbers.between(6000, 12000, 500), numbers.between(80, 160, 10)
    q, c = numbers.pick([1, 2, 3, 4]), numbers.pick([0.25, 0.5])
    upper, lower = Panel(l, c * EI, load=P0), Panel(l, EI, load=q * P0)
    column = Column([upper, lower])
    mu, factor = column.mu(), column.load_factors()[0]
    return Exercise(
        "A column with a deck",
        """
        A pinned column has two panels of [[l]] m, with $EI_1 = [[EI1]]$ kN·m² above and $EI_2 = [[EI2]]$ kN·m² below.
        It carries [[P0]] kN at the top and [[P1]] kN at the joint, which is free to sway. By what factor must the
        loads be multiplied for it to buckle elastically? Give the mean force under the loads as they are.
        """
        + _MU,
        r"""
        The panels are equally long, so $Q_m = [[P0]] + [[P1]]/2 = [[Q]]$ kN and $EI_m = [[mean]]$ kN·m². For
        $q = [[q]]$, $c = [[c]]$ and $r = 1$ the μ-curve gives $\mu = [[mu:.4f]]$. The factor is
        $\mu\,\pi^2 EI_m/(L^2 Q_m) = [[answer:.3f]]$, with $L = [[L]]$ m.
        """,
        parts=[
            Part("Mean force $Q_m$", column.mean_force, "kN"),
            Part(r"$\mu$", mu),
            Part("Load factor", factor, mistakes={factor / mu: _MU_IS_ONE}),
        ],
        sketch=_sketch(upper, lower, ("$P_0$", "$P_1$"), ("$EI_1$", "$EI_2$")),
        l=l,
        L=2 * l,
        EI1=c * EI,
        EI2=EI,
        P0=P0,
        P1=q * P0,
        q=q,
        c=c,
        mu=mu,
        Q=column.mean_force,
        mean=column.mean_EI,
    )


def hung_column(numbers: Numbers) -> Exercise:
    l, P0, safety = numbers.between(3, 6, 0.5), numbers.between(300, 900, 60), numbers.pick([2, 2.5, 3])
    twin, c = numbers.pick([1, 2, 3, 4]), numbers.pick([2, 4])
    pull = P0 * twin / (1 + twin)
    column = Column([Panel(l, c, load=safety * P0), Panel(l, 1, load=-safety * pull)])
    EI2, mu = 1 / column.load_factors()[0], column.mu()
    return Exercise(
        "Size a column with a hanger",
        """
        A pinned column has two panels of [[l]] m, and the upper is [[c]] times as stiff as the lower. It carries
        [[P0]] kN at the top, and a hanger pulls the joint up with [[pull]] kN without holding it sideways. What
        stiffness $EI_2$ must the lower panel have, if the critical loads are to be [[safety]] times these? Turned
        upside down, the column has $q'$ times as much load at its joint as at its top.
        """
        + _MU,
        r"""
        With $q = -[[pull]]/[[P0]]$, the reversed column has $q' = [[twin]]$ and $c' = 1/[[c]]$, for which
        $\mu = [[mu:.4f]]$. At buckling $Q_m = [[safety]] \times ([[P0]] - [[pull]]/2) = [[Q]]$ kN, so
        $EI_m = Q_m L^2/(\mu\,\pi^2) = [[mean:.0f]]$ kN·m². That is $(1 + [[c]])\,EI_2/2$, and
        $EI_2 = [[answer:.0f]]$ kN·m².
        """,
        parts=[
            Part("$q'$ of the reversed column", twin),
            Part(r"$\mu$", mu),
            Part("$EI_2$", EI2, "kN·m²", mistakes={EI2 * mu: _MU_IS_ONE}),
        ],
        l=l,
        c=c,
        P0=P0,
        pull=pull,
        safety=safety,
        twin=twin,
        mu=mu,
        Q=column.mean_force,
        mean=column.mean_EI * EI2,
    )


HOMEWORK = (deck_column, hung_column)
