"""Predictions, exercises and homework of the chapter "Five ways to lace a column"."""

import math

from stabilitybook.built_up import BuiltUpColumn, flattening_under_load, required_area, required_steel, stability_limit
from stabilitybook.exercises import Numbers
from stabilitybook.live import Exercise, Part, Prediction
from stabilitybook.papers.yokota import PAPER

from ...figures.yokota._lattice import NAMES
from ._fields import cot_factor
from ._mast_sketch import face

__all__ = [
    "a_cross_or_a_batten",
    "a_crossed_face",
    "reading_the_table",
    "slender_chords",
    "spacing_the_battens",
    "strengthening_a_mast",
    "twice_as_long",
]

_PAPER = "That uses the paper's limit of 2/3. The limit is 1/6."
_CUBE = r"The sine comes in three times: a diagonal is longer, it shortens less, and it pushes at an angle."


def a_cross_or_a_batten() -> Prediction:
    return Prediction(
        "A cross or a batten",
        "A square panel has two crossed diagonals, or one batten of the same bar. Which keeps its chords apart better?",
        r"""
        At 45° the cross is worth $2\sin^3 45^\circ = [[worth:.2f]]$ of a batten, although it has nearly three times
        the steel.
        """,
        choices={
            "The cross": "It has more steel, but that steel points the wrong way.",
            "They are equal": r"That counts $\sin^2\theta$. " + _CUBE,
            "The batten": "",
        },
        right="The batten",
        worth=required_area(2, 45, 50) / required_area(5, 45, 50),
    )


def twice_as_long() -> Prediction:
    return Prediction(
        "Twice as long",
        "A column is made twice as long, with the same section. What lacing does it need against flattening?",
        r"A slender column buckles into a gentle curve, which hardly squeezes. "
        "In [(3)](#equation-3) the area goes as $1/s^2$.",
        choices={
            "Heavier lacing": "The column is weaker, but that means less force in its chords.",
            "The same lacing": r"$\beta$ stays the same, but $b$ compares it with the length.",
            "Lighter lacing": "",
        },
        right="Lighter lacing",
    )


def a_crossed_face() -> Exercise:
    width, angle = 400, 45  # mm, degrees
    chord, diagonal, strut = 1200, 150, 100  # mm²
    column = BuiltUpColumn("square", 4, 25 * width, width, angle, 1, chord, diagonal, strut)  # any length, any E
    sine = math.sin(math.radians(angle))
    effective, single, squared = (strut + diagonal * worth for worth in (2 * sine**3, sine**3, 2 * sine**2))
    return Exercise(
        "A crossed face",
        r"""
        A face is [[width]] mm wide, with chords of [[chord]] mm². It has crossed diagonals of [[diagonal]] mm² at
        [[angle]]°, and struts of [[strut]] mm². Find $A_e$ and $\beta$.
        """,
        r"""
        $A_e = [[strut]] + 2 \times [[diagonal]] \times \sin^3 [[angle]]^\circ = [[effective:.1f]]$ mm². By
        [(2)](#equation-2), $\beta = [[width]]\sqrt{[[chord]][[cot]]/[[effective:.1f]]} = [[answer:.0f]]$ mm.
        """,
        parts=[
            Part("$A_e$", effective, "mm²", mistakes={squared: _CUBE, single: "A cross has two diagonals."}),
            Part(r"$\beta$", float(column.beta_squared(theory="classical") ** 0.5), "mm"),
        ],
        hints=["Count the struts and the diagonals in one panel, and use [(1)](#equation-1)."],
        sketch=face(column),
        width=width,
        angle=angle,
        chord=chord,
        diagonal=diagonal,
        strut=strut,
        cot=cot_factor(angle),
        effective=effective,
    )


def reading_the_table() -> Exercise:
    s, angle, chord = 80, 50, 1500  # a row and a column (degrees) of the table, and mm²
    printed = [(entry.row, entry.column) for entry in PAPER.compare(3) if entry.verdict != "differs"]
    assert (f"s={s:g}", f"theta={angle:g}") in printed, "table 3 must have a sound entry for this s and this angle"
    paper, ours = (chord * required_area(1, angle, s, theory=theory) for theory in ("paper", "corrected"))
    return Exercise(
        "Reading the table",
        r"""
        A square column has $s = [[s]]$, chords of [[chord]] mm² and a zigzag at [[angle]]°. What least area of a
        diagonal does Yokota's table 3, at the end of this page, give? What is it with the limit 1/6?
        """,
        r"""
        The table gives $A_f/A_d = [[entry:.1f]]$, so the paper asks for [[paper:.1f]] mm². The limit 1/6 needs four
        times as much, [[answer:.0f]] mm².
        """,
        parts=[
            Part("By the table", float(paper), "mm²"),
            Part(
                "With the limit 1/6",
                float(ours),
                "mm²",
                mistakes={paper: _PAPER, paper / 4: "A lower limit of $b$ needs *more* lacing."},
            ),
        ],
        hints=[
            "The table lists the chord's area over the diagonal's.",
            "How does $C$ in [(3)](#equation-3) depend on the limit?",
        ],
        s=s,
        angle=angle,
        chord=chord,
        entry=chord / paper,
        paper=paper,
    )


def spacing_the_battens() -> Exercise:
    length, width, chord, batten = 6, 300, 1000, 400  # m, mm, mm², mm²
    column = BuiltUpColumn("square", 2, 1e3 * length, width, 45, 1, chord, strut_area=batten)  # any spacing, any E
    s = float(column.slenderness)
    ours, papers = (
        column.panel_length * stability_limit(t) / column.flattening(theory="classical") for t in ("corrected", "paper")
    )
    return Exercise(
        "Spacing the battens",
        r"""
        A square column is [[length]] m long and [[width]] mm wide, with chords of [[chord]] mm² and battens of
        [[batten]] mm². If the chords did not bend between the battens, what is the greatest spacing that would keep
        $b \le 1/6$?
        """,
        r"""
        Here $s = [[s:.4g]]$, and $\cot\theta = \ell/h$. By [(3)](#equation-3),
        $\ell \le h\,(A_h/A_f)\,s^2/(24\pi^2) = [[width]] \times [[ratio:.4g]] \times [[square:.0f]]/236.9 =
        [[answer:.0f]]$ mm. A real column needs them closer: over such a length its chords sag, and shear has yet to be
        checked.
        """,
        parts=[
            Part("Slenderness $s$", s, mistakes={s / 2: "The radius of gyration is $h/2$."}),
            Part(r"Spacing $\ell$", float(ours), "mm", mistakes={papers: _PAPER}),
        ],
        hints=[r"In [(3)](#equation-3), $\cot\theta$ only stands for $\ell/h$."],
        sketch=face(column),
        length=length,
        width=width,
        chord=chord,
        batten=batten,
        s=s,
        ratio=batten / chord,
        square=s**2,
    )


def strengthening_a_mast() -> Exercise:
    length, width, angle = 12, 500, 45  # m, mm, degrees
    chord, diagonal = 900, 120  # mm²
    weak = BuiltUpColumn("square", 1, 1e3 * length, width, angle, 1, chord, diagonal)  # any E
    s, b, sine = weak.slenderness, float(weak.flattening(theory="classical")), math.sin(math.radians(angle))
    needed, papers = (float(chord * required_area(2, angle, s, theory=theory)) for theory in ("corrected", "paper"))
    given = diagonal * sine**3
    assert needed > given, "the question says that the mast needs struts"
    return Exercise(
        "Strengthening a mast",
        r"""
        A mast [[length]] m long and [[width]] mm wide has chords of [[chord]] mm², and a zigzag of [[diagonal]] mm² at
        [[angle]]°. Find $b$ for the lacing alone. To bring it down to 1/6 you add a strut at every node. What area must
        the struts have if stiff chords share the squeeze between struts and diagonals? And if the struts must take it
        all?
        """,
        r"""
        The diagonals supply $A_e = [[diagonal]]\sin^3 [[angle]]^\circ = [[given:.1f]]$ mm², so $b = [[b:.3f]]$.
        Equation [(3)](#equation-3) asks for $A_e \ge [[chord]] \times 24\pi^2[[cot]]/[[s:.4g]]^2 = [[answer:.1f]]$ mm²,
        and the struts must make up [[more:.1f]] mm². With flexible chords the diagonals do not help, and the struts
        need the whole [[answer:.1f]] mm².
        """,
        parts=[
            Part("$b$ as built", b, mistakes={b * sine: _CUBE}),
            Part("Struts, sharing", needed - given, "mm²", mistakes={needed: "The diagonals already supply a part."}),
            Part("Struts, alone", needed, "mm²", mistakes={papers: _PAPER}),
        ],
        hints=["Find the $A_e$ that the mast has, and the $A_e$ that [(3)](#equation-3) asks for."],
        sketch=face(weak),
        length=length,
        width=width,
        angle=angle,
        chord=chord,
        diagonal=diagonal,
        cot=cot_factor(angle),
        s=s,
        more=needed - given,
        given=given,
        b=b,
    )


def _sagging(length: float, width: float, chord: float, inertia: float, diagonal: float) -> Exercise:
    """`length` is in m and `inertia` in cm⁴."""
    angle, E = 45, 210  # degrees, GPa
    column = BuiltUpColumn("square", 1, 1e3 * length, width, angle, 1e3 * E, chord, diagonal, None, 1e4 * inertia)
    euler, lacing = column.euler_load(), column.flattening(theory="classical")
    sag, b = (
        flattening_under_load(column, 0, theory="classical") - lacing,
        flattening_under_load(column, euler, theory="classical"),
    )
    share = 1 - (sag / (b - lacing)) ** (1 / 3)
    return Exercise(
        "Slender chords",
        r"""
        A square mast is [[length:g]] m long and [[width:g]] mm wide, and bends parallel to a face. Each chord has
        $A_f = [[chord:g]]$ mm² and $I_f = [[inertia:g]]$ cm⁴. The lacing is a zigzag of [[diagonal:g]] mm² at
        [[angle]]°, and $E = [[E]]$ GPa. Find the flattening number of the lacing alone, what the sag of the chords adds
        to it with no axial load, and the whole of it under the Euler load.
        """,
        r"""
        The lacing gives $\beta^2 = A_fh^2[[cot]]/(A_d\sin^3 [[angle]]^\circ)$, and $b = [[lacing:.4f]]$. The joints of
        a chord are $\ell_j = [[span:.0f]]$ mm apart, so $A_f\ell_j^4/(360I_f)$ adds [[sag:.4f]] to $b$. A chord carries
        $P_e/4 = [[force:.1f]]$ kN, which is [[share:.3f]] of $N_j = 4\pi^2EI_f/\ell_j^2$. Hence
        $b = [[lacing:.4f]] + [[sag:.4f]]/(1 - [[share:.3f]])^3 = [[answer:.3f]]$, and the path [[verdict]].
        """,
        parts=[
            Part("$b$ of the lacing", float(lacing)),
            Part(
                "Added by the sag",
                float(sag),
                mistakes={sag / 16: "A zigzag meets each chord only at every second panel."},
            ),
            Part(
                "$b$ under the Euler load",
                float(b),
                mistakes={
                    lacing + sag: "The axial load amplifies the sag.",
                    lacing + sag / (1 - share): "The amplification factor is cubed.",
                },
            ),
        ],
        hints=["How far apart are the joints along *one* chord?", "Each of the four chords carries $P_e/4$."],
        sketch=face(column),
        length=length,
        width=width,
        chord=chord,
        inertia=inertia,
        diagonal=diagonal,
        angle=angle,
        E=E,
        cot=cot_factor(angle),
        lacing=lacing,
        span=2 * column.panel_length,
        sag=sag,
        force=euler / 4e3,
        share=share,
        verdict="falls" if b > stability_limit() else "rises",
    )


def slender_chords() -> Exercise:
    length, width, chord, inertia, diagonal = 16, 400, 700, 15, 100  # m, mm, mm², cm⁴, mm²
    return _sagging(length, width, chord, inertia, diagonal)


def check_a_mast(numbers: Numbers) -> Exercise:
    length, width, chord = numbers.between(16, 22, 1), numbers.pick([350, 400]), numbers.between(600, 800, 50)
    return _sagging(length, width, chord, numbers.between(14, 24, 2), numbers.between(80, 140, 20))


def size_the_lacing(numbers: Numbers) -> Exercise:
    density = 7850  # kg/m³
    length, width = numbers.between(10, 16, 1), numbers.between(400, 600, 50)
    chord, angle, lacing = numbers.between(800, 1600, 100), numbers.between(45, 60, 5), numbers.pick([1, 5])
    s = 2e3 * length / width
    area, papers = (chord * required_area(lacing, angle, s, theory=theory) for theory in ("corrected", "paper"))
    mass = 4 * chord * length * density / 1e6 * required_steel(lacing, angle, s)
    return Exercise(
        "Size the lacing",
        r"""
        A square mast is [[length:g]] m long and [[width:g]] mm wide, with four chords of [[chord:g]] mm² that are stiff
        in bending. Its lacing ([[name]], without struts) lies at [[angle:g]]° to the axis. Find the mast's slenderness,
        the least area of a diagonal for which the post-buckling path does not fall in bending parallel to a face, and
        the mass of the lacing of all four faces at [[density]] kg/m³.
        """,
        r"""
        $s = 2L/h = [[s:.1f]]$. With $n_d = [[count]]$, the condition $n_dA_d\sin^3\theta \ge 24\pi^2A_f\cot\theta/s^2$
        gives $A_d = [[area:.1f]]$ mm². The four faces hold a length $4n_dL/\cos\theta = [[bar:.1f]]$ m of bar, whose
        mass is [[answer:.1f]] kg.
        """,
        parts=[
            Part("Slenderness", s),
            Part("Area of a diagonal", float(area), "mm²", mistakes={papers: _PAPER}),
            Part("Mass of the lacing", float(mass), "kg"),
        ],
        length=length,
        width=width,
        chord=chord,
        density=density,
        name=NAMES[lacing],
        angle=angle,
        s=s,
        count=(count := 1 if lacing == 1 else 2),
        area=area,
        bar=4 * count * length / math.cos(math.radians(angle)),
    )


HOMEWORK = (size_the_lacing, check_a_mast)
