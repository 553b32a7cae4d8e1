"""Predictions, exercises and homework of the chapter "A column in two panels"."""

import math
from collections.abc import Callable

from stabilitybook.columns import Column, Panel, two_panel_mu
from stabilitybook.exercises import Numbers
from stabilitybook.live import Exercise, Part, Prediction, Sheet, sketch
from stabilitybook.live.colours import GREY, INK, ORANGE, SHADE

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
    return Prediction(
        "A second column",
        r"""
        A column with $q = 3$, $c = 0.5$ and $r = 1$ has $\mu = [[mu:.3f]]$. Another has the same lengths, with
        $q = -0.75$ and $c = 2$. Estimate its $\mu$.
        """,
        r"""
        The first column has forces of 1 and 4 in its panels, from the top down, and the second has 4 and 1. It is the
        first one upside down, so $\mu$ is exactly the same. The next section makes a rule of this.
        """,
        answer=two_panel_mu(-0.75, 2),
        tolerance=0.02,
        mistakes={1 / two_panel_mu(3, 0.5): r"The ratios $c$ and $r$ turn over, but $\mu$ does not."},
        mu=two_panel_mu(3, 0.5),
    )


def a_stiffer_top() -> Prediction:
    mu = two_panel_mu(0, 10)
    return Prediction(
        "A stiffer top",
        r"""
        Start from a uniform column loaded at the top, and make its upper half ten times as stiff. The column is
        certainly stronger. What happens to $\mu$?
        """,
        r"""
        The mean stiffness grows by a factor of 5.5, and the critical load only by [[gain:.2f]]. Their ratio is
        $\mu = [[mu:.3f]]$.
        """,
        choices={
            "It rises": r"The load rises. But $\mu$ compares it with Euler's load for the *mean* stiffness.",
            "It stays near 1": "It does for a mild step. Here the soft half does nearly all the bending.",
            "It falls": "",
        },
        right="It falls",
        mu=mu,
        gain=5.5 * mu,
    )


def read_the_curve() -> Exercise:
    upper, lower = Panel(3, 800, load=1), Panel(3, 2000, load=3)
    column = Column([upper, lower])
    P0, mu = column.load_factors()[0], column.mu()
    Q = P0 * column.mean_force
    return Exercise(
        "Read the curve",
        r"""
        A pinned column has two panels of 3 m, with $EI_1 = 800$ kN·m² and $EI_2 = 2000$ kN·m². The load at the joint
        is three times the load at the top. Find $P_0$ at buckling.
        """,
        r"""
        With $q = 3$, $c = 0.4$ and $r = 1$ the μ-curve gives $\mu = [[mu:.4f]]$. The mean stiffness is 1400 kN·m², so
        by [(10)](#equation-10) $Q_m = \mu\,\pi^2 \times 1400/6^2 = [[Q:.1f]]$ kN. The panels carry $P_0$ and $4P_0$,
        so $Q_m = 2.5\,P_0$ and $P_0 = [[answer:.1f]]$ kN.
        """,
        parts=[
            Part(r"$\mu$", mu, mistakes={two_panel_mu(3, 2.5): "That is for $c = 2.5$. Panel 1 is the upper one."}),
            Part("Mean force $Q_m$", Q, "kN", mistakes={Q / mu: _MU_IS_ONE}),
            Part(
                "Top load $P_0$",
                P0,
                "kN",
                mistakes={
                    P0 / mu: _MU_IS_ONE,
                    Q / 2: "The lower panel carries both loads: $4P_0$, and not $3P_0$.",
                    Q / 4: "You set $Q_m$ equal to the largest force. It is the mean of the two forces.",
                },
            ),
        ],
        hints=[
            "Find the three ratios of [(1)](#equation-1), and set them in the figure of the μ-curve.",
            "Equation [(10)](#equation-10) gives the *mean* force. Write that mean in terms of $P_0$.",
        ],
        sketch=_sketch(upper, lower, ("$P_0$", "$3P_0$"), ("800 kN·m²", "2000 kN·m²")),
        mu=mu,
        Q=Q,
    )


def a_hanger() -> Exercise:
    upper, lower = Panel(4, 2, load=500), Panel(4, 1, load=-400)
    return Exercise(
        "A hanger",
        r"""
        A pinned column has two equally long panels, and the upper is twice as stiff as the lower. It carries 500 kN
        at the top, and a hanger pulls the joint *up* with 400 kN. Find $\mu$ from the μ-curve.
        """,
        r"""
        Here $q = -400/500 = -0.8$ and $c = 2$, which is not on the curve. Reverse the column by
        [(13)](#equation-13): $q' = 0.8/0.2 = 4$ and $c' = 0.5$. For these, with $r' = 1$, the curve gives
        $\mu = [[answer:.4f]]$.
        """,
        parts=[
            Part("$q'$ of the reversed column", 4, mistakes={-0.8 / 1.8: "The hanger pulls up, so $q$ is negative."}),
            Part(
                r"$\mu$",
                two_panel_mu(-0.8, 2),
                tolerance=0.002,
                mistakes={
                    two_panel_mu(4, 1): "That is for equal stiffnesses.",
                    two_panel_mu(4, 2): "Reversing the column turns $c$ over too.",
                },
            ),
        ],
        hints=["The curve has no negative $q$. What does this column look like upside down?"],
        sketch=_sketch(upper, lower, ("500 kN", "400 kN"), ("$2EI$", "$EI$")),
    )


def a_root_by_hand() -> Exercise:
    root = math.sqrt(Column([Panel(1, 0.25, load=0.25), Panel(1, 1, load=0.75)]).load_factors()[0])
    return Exercise(
        "A root by hand",
        r"""
        Choose a column in which the two angles are equal: $r = 1$, $q = 3$ and $c = 0.25$. Reduce
        [(7)](#equation-7) to the form $\tan x = kx$, and find its smallest positive root.
        """,
        r"""
        By [(8)](#equation-8), $\kappa = 1/\sqrt{0.25 \times 4} = 1$, so $u = x$. The condition becomes
        $4x\cot x + x\cot x = 9/5$, or $\tan x = 25x/9$. Write this as $x = \arctan(25x/9)$ and start from $x = 1.5$.
        One step gives [[step:.4f]], and a few more settle on $x_0 = [[answer:.4f]]$.
        """,
        parts=[
            Part("$k$", math.tan(root) / root, mistakes={10 / 9: "The first term has the factor $1 + q$."}),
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
        step=math.atan(25 / 9 * 1.5),
    )


def only_the_deck() -> Exercise:
    upper, lower = Panel(3.5, 1800), Panel(3.5, 3000, load=1)
    load = Column([upper, lower]).load_factors()[0]
    uniform = Column([Panel(3.5, 3000), lower]).load_factors()[0]
    root = 3.5 * math.sqrt(load / 3000)
    return Exercise(
        "Only the deck",
        r"""
        A pinned column has two panels of 3.5 m, with $EI_1 = 1800$ kN·m² and $EI_2 = 3000$ kN·m². Its only load is at
        the joint. Solve the buckling condition by trial, and find the critical load.
        """,
        r"""
        With $q = \infty$ and $c = 0.6$, [(12)](#equation-12) reads $x\cot x - x^2/1.8 + 3 = 0$. The left side is
        [[low:.3f]] at $x = 1.9$ and [[high:.3f]] at $x = 2$, so $x_0 = [[root:.3f]]$. Then
        $P_1 = x_0^2 \times 3000/3.5^2 = [[answer:.0f]]$ kN. With the stouter section all the way up it would be
        [[uniform:.0f]] kN: a panel that carries no force still matters.
        """,
        parts=[
            Part("$x_0$", root, mistakes={3.5 * math.sqrt(uniform / 3000): "That is the root for $c = 1$."}),
            Part(
                "Critical load $P_1$",
                load,
                "kN",
                mistakes={load / 4: "The root belongs to the lower panel, so use its length, and not the whole."},
            ),
        ],
        hints=["Which value has $q$? Equation [(7)](#equation-7) cannot be used as it stands.", "Start from $x = 2$."],
        low=1.9 / math.tan(1.9) - 1.9**2 / 1.8 + 3,
        high=2 / math.tan(2) - 4 / 1.8 + 3,
        root=root,
        uniform=uniform,
    )


def three_panels_reversed() -> Exercise:
    given = Column([Panel(3, 1000, 100), Panel(4, 2000, 250), Panel(5, 3000, 150)])
    forces = given.axial_force([10, 5, 1])  # from the foot up
    loads = [forces[0], forces[1] - forces[0], forces[2] - forces[1]]
    turned = Column([Panel(p.length, p.EI, load) for p, load in zip(given.panels[::-1], loads, strict=True)])
    return Exercise(
        "Three panels, reversed",
        """
        A pinned column has panels of 3, 4 and 5 m from the top down, with $EI$ = 1000, 2000 and 3000 kN·m². The loads
        at their upper ends are 100, 250 and 150 kN. Describe the loads of the reversed column.
        """,
        r"""
        The reaction, $100 + 250 + 150 = 500$ kN, goes on top. The first joint below it is the old lower joint, whose
        150 kN now point up, so $q_1' = -150/500$. Likewise $q_2' = -250/500$, in agreement with [(14)](#equation-14).
        The forces are 500, 350 and 100 kN, the old ones in the opposite order. Solved separately, the two columns have
        load factors of [[given:.4f]] and [[turned:.4f]].
        """,
        parts=[
            Part("Top load $P_0'$", loads[0], "kN"),
            Part(
                "$q_1'$",
                loads[1] / loads[0],
                mistakes={loads[2] / loads[0]: "The joints change places too.", -1.5: "Divide by the *new* top load."},
            ),
            Part("$q_2'$", loads[2] / loads[0]),
        ],
        hints=["Draw the force diagram, and turn it upside down."],
        given=given.load_factors()[0],
        turned=turned.load_factors()[0],
    )


def size_a_column() -> Exercise:
    E = 210e6  # kN/m²
    upper, lower = Panel(3, E / 4, load=900), Panel(6, E, load=900)  # for I_2 = 1 m⁴
    column = Column([upper, lower])
    I2, mu = 1 / column.load_factors()[0], column.mu()
    EI = column.mean_EI * I2
    return Exercise(
        "Size a column",
        r"""
        A pinned steel column ($E = 210$ GPa) has an upper panel of 3 m and a lower one of 6 m, with $I_1 = I_2/4$. It
        carries 300 kN at the top and 300 kN at the joint. What $I_2$ makes the critical loads three times these?
        """,
        r"""
        With $q = 1$, $c = 0.25$ and $r = 0.5$ the μ-curve gives $\mu = [[mu:.4f]]$. At three times the loads,
        $Q_m = (900 \times 3 + 1800 \times 6)/9 = 1500$ kN. By [(10)](#equation-10) we need

        $$EI_m = \frac{1500 \times 9^2}{\mu\,\pi^2} = [[EI:.0f]]\ \text{kN·m}^2$$

        By [(9)](#equation-9), $EI_m = (0.25 \times 3 + 6)\,EI_2/9 = 0.75\,EI_2$. With $E = 210 \times 10^6$ kN/m² and
        1 m⁴ = 10⁸ cm⁴, $I_2 = [[answer:.0f]]$ cm⁴. No iteration is needed, because $\mu$ depends on ratios alone.
        """,
        parts=[
            Part(
                "Mean force $Q_m$ at buckling",
                column.mean_force,
                "kN",
                mistakes={
                    column.mean_force / 3: "That is under the working loads. The column must reach three times these.",
                    (900 + 1800) / 2: "Weight each force by the length of its panel.",
                },
            ),
            Part("Mean stiffness $EI_m$", EI, "kN·m²", mistakes={EI * mu: _MU_IS_ONE}),
            Part(
                "$I_2$",
                1e8 * I2,
                "cm⁴",
                mistakes={1e8 * I2 * mu: _MU_IS_ONE, 1e8 * EI / E: "That is the mean of $I$ over both panels."},
            ),
        ],
        hints=[
            r"You do not know $I_2$, but $\mu$ needs only the ratios $q$, $c$ and $r$.",
            "Solve [(10)](#equation-10) for $EI_m$. Then write $EI_m$ as a multiple of $EI_2$.",
        ],
        sketch=_sketch(upper, lower, ("300 kN", "300 kN"), ("$I_2/4$", "$I_2$")),
        mu=mu,
        EI=EI,
    )


# The ratios of the homework are stops of the μ-curve's sliders, so that a student can read μ there.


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
