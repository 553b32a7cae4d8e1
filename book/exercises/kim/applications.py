"""Predictions, exercises and homework of the chapter "Bridge chords and towers"."""

import math

from stabilitybook.columns import Column, Panel, TopChord, first_yield_stress
from stabilitybook.exercises import Numbers
from stabilitybook.live import Exercise, Part, Prediction, Sheet, sketch
from stabilitybook.live.colours import INK, ORANGE, SHADE

from ._spans import lying_sketch

__all__ = [
    "a_mast_in_two_steps",
    "a_pile_in_soft_clay",
    "free_ends",
    "half_the_bracing",
    "one_section",
    "size_the_posts",
    "twice_as_strong",
    "two_braces",
]


def one_section() -> Prediction:
    return Prediction(
        "One section",
        """
        The chord has the same section from end to end, and rigid supports at its joints. When does it buckle,
        compared with the Euler load $P_l$ of its middle panel?
        """,
        "The outer panels carry less than their own Euler load, so they resist being turned by the middle ones.",
        choices={
            "Below $P_l$": "Hinges at the joints would give $P_l$, and taking a hinge away cannot weaken a column.",
            "At $P_l$": "That would be so if every panel reached its own Euler load at once.",
            "Above $P_l$": "",
        },
        right="Above $P_l$",
    )


def free_ends() -> Prediction:
    return Prediction(
        "Free ends",
        """
        A very long column lies on an elastic bed. Take away the two supports that hold its ends sideways, so that
        only the bed is left. What happens to its critical load?
        """,
        "The buckle moves to the ends, and so the length of the rest is of no help.",
        choices={
            "Almost nothing": "The middle does not notice. But a column buckles wherever that is easiest.",
            "It halves": "",
            "It falls to zero": "The bed still stops the column from sliding or turning as a whole.",
        },
        right="It halves",
    )


def twice_as_strong() -> Prediction:
    critical, eta = math.pi**2 * 210e3 / 240**2, math.sqrt(2) * 0.24
    return Prediction(
        "Twice as strong",
        r"""
        A pinned tube with $L/\sqrt{I/A} = 240$ and a bow of $L/1000$ is remade in a steel with twice the yield
        stress, 470 MPa for 235. How much more does it carry?
        """,
        """
        It gains [[gain:.0f]]%. Its critical stress is only [[critical:.0f]] MPa in either steel, and it was already
        carrying nearly that.
        """,
        choices={
            "A few percent": "",
            "About 40%": "The yield stress does not enter Euler's formula, not even under a root.",
            "Twice as much": "That would be so for a tie, or for a stub.",
        },
        right="A few percent",
        gain=100 * (first_yield_stress(470, critical, eta) / first_yield_stress(235, critical, eta) - 1),
        critical=critical,
    )


def two_braces() -> Exercise:
    strut, load = TopChord([1, 1, 1], 4, 1600), 100 * math.pi**2
    return Exercise(
        "Two braces",
        """
        A straight pinned strut is 12 m long, with $EI = 1600$ kN·m². Two equal braces divide it into thirds. At what
        load does it buckle between them, and what is the least stiffness of each that makes it do so?
        """,
        r"""
        With $l = 4$ m, [(2)](#equation-2) gives $P_l = \pi^2 \times 1600/16 = [[load:.0f]]$ kN. With $n = 3$,
        [(6)](#equation-6) gives $k = 3P_l/l = [[answer:.0f]]$ kN/m. A single brace between two such panels would need
        only $2P_l/l$. These are ideal stiffnesses: a real strut is crooked, and its braces should be at least twice
        as stiff.
        """,
        parts=[
            Part("$P_l$", load, "kN", mistakes={load / 9: "That is for the whole length, with no braces."}),
            Part(
                "Ideal stiffness",
                strut.mode_switches(up_to=2000)[-1],
                "kN/m",
                mistakes={load / 2: "That is for one brace. In [(6)](#equation-6), $n$ counts the panels."},
            ),
        ],
        hints=["Two braces make three panels."],
        sketch=lying_sketch(strut.column(1)),
        load=load,
    )


def half_the_bracing() -> Exercise:
    k = 1 + math.cos(math.pi / 4)
    load = TopChord([math.pi**2] * 4, 1, 1).column(k * math.pi**2).load_factors()[0]
    return Exercise(
        "Half the bracing",
        """
        A chord of four panels carries a constant force. Its frames have only half the ideal stiffness. Find their
        $kl/P_l$ from [(6)](#equation-6), and read the critical load from [the figure of the chord on
        U-frames](#figure-u-frames).
        """,
        r"""
        By [(6)](#equation-6) the ideal is $kl/P_l = 2\,(1 + \cos 45°) = 3.41$, and half of it is 1.71. Set the slider
        to 1.7. The lower curve is at $N/P_l = [[answer:.2f]]$, with three half-waves. Half the stiffness has cost
        only [[lost:.0f]]% of the critical load. That is no reason to halve real frames, which must also hold the
        chord's crookedness in check.
        """,
        parts=[
            Part("$kl/P_l$", k, mistakes={2 * k: "That is the ideal stiffness itself."}),
            Part("$N/P_l$", load, tolerance=0.03, mistakes={0.5: "The load is not in proportion to the stiffness."}),
        ],
        hints=["Set $n = 4$, and take the stop nearest to your stiffness."],
        lost=100 * (1 - load),
    )


def size_the_posts() -> Exercise:
    k = 2000**2 * 2.5 / (4 * 5000)
    wave = math.pi * (2.5 * 5000 / k) ** 0.25
    return Exercise(
        "Size the posts",
        r"""
        A long chord with $EI = 5000$ kN·m² is to have a critical load of 2000 kN. Its frames are 2.5 m apart, with
        $h = 2$ m, $B = 4$ m and $EI_b = 20\,000$ kN·m². Find the stiffness that a frame needs, the length of a
        half-wave, and the $EI_v$ of the posts. Is it fair to smear the frames?
        """,
        r"""
        By [(5)](#equation-5), $k = N^2l/(4EI) = [[k:.0f]]$ kN/m, and the half-waves are [[wave:.1f]] m long. That is
        nearly three panels, so smearing is fair: twelve panels on separate springs buckle at [[exact:.0f]] kN. In
        [(3)](#equation-3), $1/k = 0.0020$ m/kN and the floor beam takes 0.0004 of it. That leaves
        $h^3/(3EI_v) = 0.0016$, so $EI_v = [[answer:.0f]]$ kN·m². A crooked chord on these frames carries well below
        2000 kN.
        """,
        parts=[
            Part("$k$", k, "kN/m", mistakes={k / 2.5: "That is the bed $k_b$. Each frame serves 2.5 m of it."}),
            Part("$L_w$", wave, "m"),
            Part("$EI_v$", 8 / 3 / (1 / k - 16 / 40000), "kN·m²", mistakes={8 / 3 * k: "The floor beam bends too."}),
        ],
        hints=[
            "Solve [(5)](#equation-5) for $k_b$.",
            "In [(3)](#equation-3), take the floor beam's flexibility from the total.",
        ],
        k=k,
        wave=wave,
        exact=TopChord([1] * 12, 2.5, 5000).column(k).load_factors()[0],
    )


def _pile(L: float, EI: float, bed: float) -> tuple[float, int, float]:
    """The half-wave of a long column on this bed, and the best whole number of them in the length L, with its load."""
    wave = math.pi * (EI / bed) ** 0.25
    load, j = min((EI * (j * math.pi / L) ** 2 + bed * (L / j / math.pi) ** 2, j) for j in range(1, 30))
    return wave, j, load


def a_pile_in_soft_clay() -> Exercise:
    wave, j, _ = _pile(10, 800, 200)
    return Exercise(
        "A pile in soft clay",
        """
        A slender pile with $EI = 800$ kN·m² passes through 10 m of very soft clay, which acts as a bed with
        $k_b = 200$ kN/m². Take it as pinned at both ends, with a constant force. Find the half-wave that a long pile
        would choose, the number of half-waves in this one, and its critical load.
        """,
        r"""
        By [(5)](#equation-5), $L_w = \pi\sqrt[4]{4} = [[wave:.2f]]$ m, so there is room for [[room:.2f]] half-waves.
        Two give $\pi^2 \times 800/5^2 + 200 \times 5^2/\pi^2 = [[answer:.0f]]$ kN, and three give [[three:.0f]] kN.
        The pile takes the lower. Without the clay it would buckle at [[bare:.0f]] kN.
        """,
        parts=[
            Part("$L_w$", wave, "m"),
            Part("Half-waves", j, tolerance=0),
            Part(
                "Critical load",
                Column([Panel(10, 800, 1, foundation=200)]).load_factors()[0],
                "kN",
                mistakes={2 * math.sqrt(200 * 800): "That is for a long pile. This one must fit whole half-waves."},
            ),
        ],
        hints=["Try the whole numbers on either side of $L/L_w$, in the formula just before [(5)](#equation-5)."],
        wave=wave,
        room=10 / wave,
        three=800 * (0.3 * math.pi) ** 2 + 200 / (0.3 * math.pi) ** 2,
        bare=8 * math.pi**2,
    )


def a_mast_in_two_steps() -> Exercise:
    def draw(sheet: Sheet) -> None:
        """A mast, fixed at its foot and loaded on top, with a slender upper step of 5 m on a stout one of 10 m."""
        ax = sheet.drawing((-2, 13), (-1, 18.5), width=230, height=220)
        for low, high, half, text in (10, 15, 0.25, "5 m, 1000 kN·m²"), (0, 10, 0.5, "10 m, 4000 kN·m²"):
            ax.fill(*sketch.box(-half, low, half, high)[0], fc=SHADE, ec=INK)
            ax.text(1.2, (low + high) / 2, text, va="center")
        sketch.draw(ax, sketch.wall((0, 0), 1.5))
        sketch.draw(ax, sketch.arrow((0, 18), (0, 15.2), 0.8), ORANGE, 1.6)

    load = Column([Panel(5, 1000, load=1), Panel(10, 4000)], "free", "fixed").load_factors()[0]
    return Exercise(
        "A mast in two steps",
        """
        A mast has an upper step 5 m tall with $EI = 1000$ kN·m², on a lower step 10 m tall with $EI = 4000$ kN·m².
        Find the angle $m_2l_2$ at buckling, and the critical load on its top.
        """,
        r"""
        Here $m_1 = 2m_2$ and $l_2 = 2l_1$, so the two angles in [(7)](#equation-7) are equal. It becomes
        $\tan^2 m_2l_2 = 2$, with the root $m_2l_2 = [[angle:.4f]]$. So
        $P = [[angle:.4f]]^2 \times 4000/10^2 = [[answer:.1f]]$ kN. That is [[share:.0f]]% of what the mast would
        carry with the stout section all the way up.
        """,
        parts=[
            Part(
                "$m_2l_2$", math.sqrt(load / 40), mistakes={math.atan(0.5**0.5): "The softer step has the larger $m$."}
            ),
            Part("Critical load", load, "kN"),
        ],
        hints=["Find $m_1/m_2$, and then compare the two angles."],
        sketch=draw,
        angle=math.sqrt(load / 40),
        share=100 * load / (math.pi**2 * 4000 / 30**2),
    )


def an_open_bridge(numbers: Numbers) -> Exercise:
    h, b, l = numbers.between(2, 2.6, 0.2), numbers.between(4, 6, 0.5), numbers.pick([2, 2.5, 3])
    post, beam, EI = (
        numbers.between(1200, 2000, 200),
        numbers.between(15000, 25000, 5000),
        numbers.between(5000, 8000, 500),
    )
    k = 1 / (h**3 / (3 * post) + h * h * b / (2 * beam))
    return Exercise(
        "An open bridge",
        """
        The long top chord of an open truss has $EI = [[EI]]$ kN·m² for sideways bending, and U-frames every [[l]] m.
        Their posts are [[h]] m tall with $EI_v = [[post]]$ kN·m², and their floor beams span [[b]] m with
        $EI_b = [[beam]]$ kN·m². Both posts of a frame lean inwards together. Find a frame's stiffness. Then smear the
        frames, and find the length of a half-wave and the critical force, taken as constant.
        """,
        r"""
        From $1/k = h^3/(3EI_v) + h^2b/(2EI_b)$, $k = [[k:.1f]]$ kN/m, so the bed is $k_b = k/l = [[bed:.1f]]$ kN/m².
        Then $L_w = \pi\sqrt[4]{EI/k_b} = [[wave:.2f]]$ m, which is [[panels:.1f]] panels, and
        $N_{cr} = 2\sqrt{k_b\,EI} = [[answer:.0f]]$ kN.
        """,
        parts=[
            Part("Frame stiffness", k, "kN/m"),
            Part("Half-wave", wave := math.pi * (EI * l / k) ** 0.25, "m"),
            Part("Critical force", 2 * math.sqrt(k / l * EI), "kN"),
        ],
        h=h,
        b=b,
        l=l,
        post=post,
        beam=beam,
        EI=EI,
        k=k,
        bed=k / l,
        wave=wave,
        panels=wave / l,
    )


def a_pile(numbers: Numbers) -> Exercise:
    L, EI, bed = numbers.between(8, 14, 1), numbers.between(600, 1500, 100), numbers.between(150, 400, 50)
    wave, j, load = _pile(L, EI, bed)
    return Exercise(
        "A pile",
        """
        A pile with $EI = [[EI]]$ kN·m² is pinned at both ends and carries a constant force through [[L]] m of soft
        clay. The clay is an elastic bed with $k_b = [[bed]]$ kN/m². Find the half-wave and the critical load of a
        very long pile, and then the critical load of this one, which must fit a whole number of half-waves.
        """,
        r"""
        A long pile has $L_w = \pi\sqrt[4]{EI/k_b} = [[wave:.2f]]$ m and $2\sqrt{k_b\,EI} = [[long:.0f]]$ kN. With $j$
        half-waves the load is $EI\,(j\pi/L)^2 + k_b\,(L/j\pi)^2$. Of the whole numbers near $L/L_w$, $j = [[j]]$
        gives the least, [[answer:.0f]] kN.
        """,
        parts=[
            Part("Half-wave of a long pile", wave, "m"),
            Part("Load of a long pile", long := 2 * math.sqrt(bed * EI), "kN"),
            Part("Load of this pile", load, "kN"),
        ],
        L=L,
        EI=EI,
        bed=bed,
        wave=wave,
        long=long,
        j=j,
    )


HOMEWORK = (an_open_bridge, a_pile)
