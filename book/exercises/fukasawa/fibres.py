"""Predictions, exercises and homework of the chapter "Every fibre has its own radius"."""

import math
from typing import Any

from stabilitybook.curved_buckling import CurvedMember, Load, Section, channel, flat_bar, i_section, t_section
from stabilitybook.exercises import Numbers
from stabilitybook.live import Exercise, Part, Prediction

from ...figures.fukasawa._section import dimensioned
from ._steel import E, G, straight

__all__ = [
    "a_curved_tee",
    "a_flat_bar",
    "a_rigid_tilt",
    "shear_centre_of_an_i",
    "the_inner_flange",
    "the_neutral_fibre",
    "walk_round_a_channel",
    "which_warps_more",
]

_STRAIGHT = "That is the straight member's value."


def the_neutral_fibre() -> Prediction:
    return Prediction(
        "The neutral fibre",
        "An I is rolled to a tighter and tighter bend, and then bent in its plane. Where does its neutral fibre go?",
        r"""
        The short fibres on the inside are strained more by the same movement, so they act as if they were stiffer,
        and draw the neutral point towards them. Drag the corner of the piece below.
        """,
        choices={
            "Towards the centre of curvature": "",
            "It stays at the centroid": r"It would if every area counted alike. But each has the weight $1/\rho$.",
            "Away from the centre": r"There is more steel outside, but the weight $1/\rho$ is larger inside.",
        },
        right="Towards the centre of curvature",
    )


def which_warps_more() -> Prediction:
    return Prediction(
        "Which warps more?",
        "A straight I warps equally at all four tips. In an arch that twists about its shear centre, which flange "
        "warps more?",
        r"""
        By [(10)](#equation-10) the levers $|Y|$ of equal flanges are in the ratio of $\rho^2$. By [(9)](#equation-9)
        their warping goes with $Y/\rho$, and so is in the ratio of $\rho$.
        """,
        choices={
            "The inner flange": "It would if the pole stayed at mid-depth. But the shear centre moves towards it.",
            "Both alike": r"Two effects compete, the lever $Y$ and the factor $R/\rho$. They do not quite cancel.",
            "The outer flange": "",
        },
        right="The outer flange",
    )


def a_flat_bar() -> Exercise:
    shift = Section(flat_bar(200, 10), 400).neutral_point[1]
    return Exercise(
        "A flat bar",
        """
        A flat bar 200 mm deep is bent on edge, so that its middle has a radius of 400 mm. How far is the neutral
        point from the centroid? The answer is a small difference, so keep five digits.
        """,
        r"""
        With thickness $t$, $F = 200\,t$ and $\int dF/\rho = t\ln(500/300)$. By [(6)](#equation-6),
        $R_0 = 200/\ln(5/3) = [[R0:.2f]]$ mm. The neutral point lies [[answer:.2f]] mm from the centroid, towards the
        centre.
        """,
        parts=[Part("Distance", shift, "mm", any_sign=True, mistakes={400 - shift: "That is $R_0$ itself."})],
        hints=[r"With $dF = t\,d\rho$, the integral in [(6)](#equation-6) is a logarithm."],
        R0=200 / math.log(5 / 3),
    )


def a_rigid_tilt() -> Exercise:
    return Exercise(
        "A rigid tilt",
        r"""
        A ring is tilted about a diameter by a small angle $\gamma$, so that $u = \gamma R\sin\theta$ and $v = w = 0$.
        Which twist $\varphi$ goes with this? Show that the ring is not strained.
        """,
        r"""
        By [(2)](#equation-2), $p_y = \gamma\cos\theta$. By [(5)](#equation-5), $k_y = -\gamma\sin\theta + \varphi$,
        which vanishes for $\varphi = \gamma\sin\theta$. Then $R\psi = \gamma\cos\theta - \gamma\cos\theta = 0$. Since
        $v = w = 0$, $e$ and $k_x$ vanish too. A straight beam cannot have a varying twist without strain, but a curved
        one can.
        """,
        hints=[r"Choose $\varphi$ to make $k_y$ zero. Then work out $\psi$."],
    )


def _curved_i(h: float, b: float, radius: float) -> dict[str, Any]:
    walls = i_section(h, b, 12, 8)
    section = Section(walls, radius, wall_bending=False)
    shift, (outer, inner) = section.shear_centre[1], abs(section.warping(b / 2, [-h / 2, h / 2]))
    mistakes = [
        {b * h / 4: _STRAIGHT, b / 2 * (h / 2 + side * shift): r"That leaves out the factor $R/\rho$."}
        for side in (1, -1)
    ]
    return {
        "question": r"""
        An I has two flanges of [[b]] × 12 mm, [[h]] mm apart, and a web 8 mm thick. It is rolled into an arch, so that
        the middle of its web has a radius of [[radius]] mm. How far does the shear centre lie from the middle of the
        web? What is the size of the warping function $\omega$ at the tips of each flange?
        Ignore the walls' own bending.
        """,
        "solution": r"""
        The flanges have the radii [[ro]] and [[ri]] mm. Their sideways moments cancel when their distances from the
        pole are in the ratio of the squares of these, and the distances add up to [[h]] mm. So they are [[ho:.1f]] and
        [[hi:.1f]] mm, and the shear centre is [[shift:.1f]] mm inside the middle, at $R = [[R:.1f]]$ mm. At a tip,
        $|\omega| = (R/\rho)\,|Y|\,b/2$, which is [[outer:.0f]] mm² outside and [[answer:.0f]] mm² inside.
        """,
        "parts": [
            Part(
                "Shift of the shear centre",
                shift,
                "mm",
                any_sign=True,
                mistakes={
                    section.neutral_point[1]: "That is the neutral point.",
                    h**2 / (4 * radius): r"The flanges count with $1/\rho^2$, and not $1/\rho$.",
                },
            ),
            Part(r"$\omega$, outer tip", outer, "mm²", any_sign=True, mistakes=mistakes[0]),
            Part(r"$\omega$, inner tip", inner, "mm²", any_sign=True, mistakes=mistakes[1]),
        ],
        "hints": [
            "The two flanges' sideways moments must cancel.",
            "$R$ is the radius of the pole, not of the middle.",
        ],
        "sketch": dimensioned(walls),
        **{"h": h, "b": b, "radius": radius, "ro": radius + h / 2, "ri": radius - h / 2, "R": radius - shift},
        **{"ho": h / 2 + shift, "hi": h / 2 - shift, "shift": shift, "outer": outer},
    }


def shear_centre_of_an_i() -> Exercise:
    return Exercise("The shear centre of an I", **_curved_i(300, 150, 750))


def the_inner_flange() -> Exercise:
    bar = CurvedMember(i_section(400, 200, 16, 10), 500, 150, E, G)
    moment, curling = (200 / bar.statics(Load(M=1e6), theory=name).stress(0, 200)[0] for name in ("classical", "full"))
    inertia = straight(bar.walls).J_x / 1e6
    return Exercise(
        "The inner flange",
        r"""
        The I with equal flanges in [the figure of the bending stress](#figure-fibres-stress) has
        $J_x = [[I:.0f]] \times 10^6$ mm⁴ when straight. It is rolled to $R_w = 500$ mm, and stiffened so that it keeps
        its shape. Use that figure to find the opening moment that brings the midline of the inner flange to
        200 MPa.
        """,
        r"""
        The flange is 200 mm from the centroid, so a straight beam would carry
        $(200\ \text{MPa}) \times J_x/(200\ \text{mm}) = [[I:.0f]]$ kN·m. At $h/R_w = 0.8$ the figure gives a stress
        ratio of [[ratio:.2f]], so the curved one carries [[answer:.0f]] kN·m. Without its stiffeners it would reach
        that stress at [[curling:.0f]] kN·m.
        """,
        parts=[
            Part(
                "Moment",
                moment,
                "kN·m",
                mistakes={inertia: _STRAIGHT, inertia**2 / moment: "A higher stress means a *lower* moment."},
            )
        ],
        hints=["Find the straight beam's moment first. Then set $h/R_w$ in the figure."],
        I=inertia,
        curling=curling,
        ratio=inertia / moment,
    )


def _curved_tee(h: float, b: float, t: float, radius: float) -> dict[str, Any]:
    walls = t_section(h, b, t, t)
    section = Section(walls, radius - h / 2, wall_bending=False)
    c, F = section.constants(), (h + b) * t
    centroid, M = radius - h**2 / (2 * (h + b)), 5e6
    stress = c.R_0 / (radius - h) * M * (c.R_0 - radius + h) / c.J_x
    return {
        "question": r"""
        A T is rolled into an arc with its flange outside, at a radius of [[radius]] mm. The flange is [[b]] mm wide,
        the stem reaches [[h]] mm inwards from its midline, and both are [[t]] mm thick. Find the radius $R_0$ of the
        neutral axis in pure bending. Then find $J_x = FR_0\,(R_c - R_0)$, where $F$ is the area and $R_c$ the radius
        of the centroid, and the stress at the tip of the stem under an opening moment of 5 kN·m.
        Keep six digits in the radii.
        """,
        "solution": r"""
        The area is [[F]] mm², and $\int dF/\rho = [[bt]]/[[radius]] + [[t]]\ln([[radius]]/[[tip]]) = [[weighted:.5f]]$
        mm, so $R_0 = [[R0:.3f]]$ mm. With $R_c = [[Rc:.3f]]$ mm, $J_x = [[J:.3f]] \times 10^6$ mm⁴. At the tip
        $\rho = [[tip]]$ mm and $y = R_0 - \rho$, so $\sigma = (R_0/\rho)\,My/J_x = [[answer:.1f]]$ MPa, in tension.
        """,
        "parts": [
            Part("$R_0$", c.R_0, "mm", figures=4, mistakes={centroid: "That is the radius of the centroid."}),
            Part("$J_x$", c.J_x, "mm⁴"),
            Part(
                "Stress",
                stress,
                "MPa",
                mistakes={
                    M * (centroid - radius + h) / straight(walls).J_x: _STRAIGHT,
                    stress * (radius - h) / c.R_0: r"That leaves out the factor $R_0/\rho$.",
                },
            ),
        ],
        "hints": [r"The flange has one radius. The stem adds a logarithm to $\int dF/\rho$."],
        "sketch": dimensioned(walls),
        **{"h": h, "b": b, "t": t, "radius": radius, "F": F, "bt": b * t, "tip": radius - h, "weighted": F / c.R_0},
        **{"R0": c.R_0, "Rc": centroid, "J": c.J_x / 1e6},
    }


def a_curved_tee() -> Exercise:
    return Exercise("A curved T", **_curved_tee(120, 100, 12, 400))


def walk_round_a_channel() -> Exercise:
    walls, pole = channel(200, 80, 8, 8), (-30, 0)
    section = Section(walls, 500, wall_bending=False)
    omega = section.warping([0, 0, 80], [0, 100, 100], pole)
    _, corner, tip = omega - omega[0] * 400 / 500  # less the multiple of ρ that the library's ω starts with
    return Exercise(
        "Walk round a channel",
        r"""
        A channel has a web of 200 mm in the plane of the arc, and flanges of 80 mm that point to $+x$. Take the pole
        30 mm behind the middle of the web, at $R = 500$ mm. Start with $\omega = 0$ at the middle of the web. Find
        $\omega$ at the inner corner, and at the tip of the inner flange.
        """,
        r"""
        Along the web $X_1 = 30$, $\Delta y = 100$ and $\rho_1 = 500$, so [(12)](#equation-12) gives
        $500 \times 30 \times 100/500 = [[corner:.0f]]$ mm². Along the flange $Y_1 = 100$, $\Delta x = 80$ and
        $\rho_1 = \rho_2 = 400$, so $\omega$ changes by $-500 \times 100 \times 80/400$, to [[answer:.0f]] mm². A
        straight channel would have −5000 mm² there.
        """,
        parts=[
            Part(
                "At the corner", corner, "mm²", mistakes={corner * 5 / 4: "Divide by the radius where the step starts."}
            ),
            Part("At the tip", tip, "mm²", mistakes={30 * 100 - 100 * 80: _STRAIGHT}),
        ],
        hints=["Use [(12)](#equation-12) twice. The inner flange has positive $Y$."],
        sketch=dimensioned(walls),
        corner=corner,
    )


def arch_rib(numbers: Numbers) -> Exercise:
    h, b = numbers.between(240, 400, 20), numbers.between(120, 200, 20)
    return Exercise("The warping of an arch rib", **_curved_i(h, b, numbers.between(800, 1500, 100)))


def hook(numbers: Numbers) -> Exercise:
    h, b, t = numbers.between(110, 150, 10), numbers.between(80, 120, 10), numbers.pick([10, 12, 14])
    return Exercise("A T in a tight bend", **_curved_tee(h, b, t, numbers.between(350, 600, 50)))


HOMEWORK = (arch_rib, hook)
