"""Predictions, exercises and homework of the chapter "Your own column"."""

import math

from stabilitybook.columns import Column, Panel, Steel, inelastic_load_factor
from stabilitybook.exercises import Numbers
from stabilitybook.live import Exercise, Part, Prediction

from .._words import listed
from ._spans import lying_sketch

__all__ = [
    "a_soft_foundation",
    "a_splice",
    "a_stocky_strut",
    "one_tau",
    "the_top_set_free",
    "two_flanges",
    "what_fixing_the_ends_is_worth",
]


def _stresses(slenderness: float, E: float, steel: Steel, ends: str = "pinned") -> tuple[float, float]:
    """The elastic and the inelastic critical stress of a uniform steel strut, in MPa. E is in GPa."""
    strut = Column([Panel(slenderness, 1000 * E, load=1)], ends, ends)
    return float(strut.load_factors()[0]), inelastic_load_factor(strut, 1, steel)


def the_top_set_free() -> Prediction:
    return Prediction(
        "The top set free",
        """
        The warehouse column has a pinned foot, and its top is set free. Which restraints at the joint let it carry
        any load at all?
        """,
        "It is enough to stop the column from turning about its foot as a rigid body, and each of them does that.",
        choices={
            "Only a rigid support": "A spring also resists the turn about the foot, if less firmly.",
            "A support or a sideways spring": "To topple, the column must also *turn* at the joint.",
            "Those, or a rotational spring": "",
        },
        right="Those, or a rotational spring",
    )


def one_tau() -> Prediction:
    return Prediction(
        "One factor for both",
        r"""
        A stocky column has one section throughout, and its lower half carries twice the force of its upper half. You
        use one $\tau$, taken at the mean stress. How does your answer compare with the true one?
        """,
        "The mean stress hides a panel that is already near yield.",
        choices={
            "Too low": "The upper panel is stiffer than you assumed, but the soft panel is the one that governs.",
            "About right": r"The errors would cancel only if $\tau$ fell gently with stress. Near yield it collapses.",
            "Too high": "",
        },
        right="Too high",
    )


def a_splice() -> Exercise:
    l1, l2, l3, EI, P = 3, 2, 4, 1000, 100  # m from the top down, kN·m², kN
    assert l3 >= max(l1, l2), "the solution takes its bounds from the lowest span"
    panels = [Panel(l1, EI, load=P), Panel(l2, EI), Panel(l3, EI)]
    whole, spliced = Column(panels, supports=[2]), Column(panels, supports=[2], hinges=[1])
    mended, misplaced = Column(panels, supports=[1, 2], hinges=[1]), Column(panels, supports=[2], hinges=[2])
    return Exercise(
        "A splice",
        """
        Build a pinned column with panels of [[lengths]] m from the top down, $EI = [[EI]]$ kN·m² throughout, [[P]] kN
        on top, and a support at node 2. Find its load factor. A splice at node 1 turns out to carry no moment: add a
        hinge there, and find the factor again. Finally add a support at the splice as well. The sketch has the
        top at the left.
        """,
        """
        The whole column has a factor of [[whole:.2f]]. With the hinge it falls to [[spliced:.2f]], because the top
        panel is now a link that leans on the tip of an overhang. The second support raises it to [[answer:.2f]]. As a
        check, that must lie between the Euler loads of the [[l3]] m span with a hinge and with a clamp at its top,
        which are factors of [[low:.2f]] and [[high:.2f]].
        """,
        parts=[
            Part("Whole", whole.load_factors()[0]),
            Part(
                "With the hinge",
                spliced.load_factors()[0],
                mistakes={misplaced.load_factors()[0]: "The hinge is [[l1]] m from the top."},
            ),
            Part("With the hinge held", mended.load_factors()[0]),
        ],
        hints=["Use *Add panel*, and type under *All values*. Node 0 is the top, and only panel 1 has a load."],
        sketch=lying_sketch(whole),
        lengths=listed([l1, l2, l3]),
        l1=l1,
        l3=l3,
        EI=EI,
        P=P,
        whole=whole.load_factors()[0],
        spliced=spliced.load_factors()[0],
        low=(low := Column([Panel(l3, EI, P)]).load_factors()[0]),
        high=2.046 * low,
    )


def a_stocky_strut() -> Exercise:
    slenderness, E, grade, share = 60, 210, 235, 0.8  # L over the radius of gyration, GPa, MPa, σ_p over σ_y
    limit = share * grade
    (elastic, stress), (_, half) = (_stresses(slenderness, E, Steel(grade, p)) for p in (limit, grade / 2))
    assert elastic > limit, "the solution says that Euler's stress is above the proportional limit"
    return Exercise(
        "A stocky strut",
        r"""
        A pinned strut has a slenderness $L/\sqrt{I/A}$ of [[slenderness]]. Its steel has $E = [[E]]$ GPa,
        $\sigma_y = [[grade]]$ MPa and $\sigma_p = [[share]]\,\sigma_y$. Find its elastic critical stress, and the
        critical stress by the tangent modulus.
        """,
        r"""
        Euler gives $\sigma_E = \pi^2 \times [[modulus:,g]]/[[slenderness]]^2 = [[elastic:.0f]]$ MPa, which is above
        $\sigma_p = [[limit]]$ MPa. By [(3)](#equation-3),
        $\sigma = [[grade]] - [[limit]] \times [[rest]]/[[elastic:.0f]] = [[answer:.1f]]$ MPa.
        """,
        parts=[
            Part(r"$\sigma_E$", elastic, "MPa"),
            Part(r"$\sigma$", stress, "MPa", mistakes={half: r"Here $\sigma_p$ is not half."}),
        ],
        hints=[r"Compare $\sigma_E$ with $\sigma_p$ before you use [(3)](#equation-3)."],
        slenderness=slenderness,
        E=E,
        grade=grade,
        share=share,
        modulus=1000 * E,
        limit=limit,
        rest=grade - limit,
        elastic=elastic,
    )


def two_flanges() -> Exercise:
    tangent = 0.36  # E_t over E
    stress = (1 + math.sqrt(1 - tangent)) / 2  # the share of the yield stress at which `Steel` has that modulus
    flanges, rectangle = (Steel(1, modulus=f"reduced-{name}").tau(stress) for name in ("flanges", "rectangle"))
    return Exercise(
        "Two flanges",
        r"""
        Idealise an I-section as two thin flanges, each of area $A/2$ and a distance $d$ apart, with
        $E_t/E = [[tangent]]$. Find the distance $d_+$ from the gaining flange to the axis at which the stress does not
        change. Then find the reduced-modulus $\tau$ from Kim's general formula [(4)](#equation-4).
        """,
        r"""
        The force gained equals the force shed if $E_td_+ = Ed_-$, so $d_+ = d/[[both]]$ and
        $d_- = [[tangent]]\,d/[[both]]$. With $I_+ = Ad_+^2/2$, $I_- = Ad_-^2/2$ and $I = Ad^2/4$,

        $$\tau = \frac{2E_t}{E + E_t} = [[answer:.3f]]$$

        A rectangle has [[rectangle:.3f]]. The shape of the section matters much less than the choice of theory: the
        tangent modulus would give [[tangent]].
        """,
        parts=[
            Part(
                "$d_+/d$",
                1 / (1 + tangent),
                mistakes={tangent / (1 + tangent): "The softer flange needs the larger strain."},
            ),
            Part(r"$\tau$", flanges, mistakes={rectangle: "That is for a rectangle.", tangent: "One flange unloads."}),
        ],
        hints=["Each flange's change of strain is in proportion to its distance from the axis. The load is constant."],
        tangent=tangent,
        both=1 + tangent,
        rectangle=rectangle,
    )


def what_fixing_the_ends_is_worth() -> Exercise:
    slenderness, E, grade, ratio = 80, 210, 355, 2  # L over the radius of gyration, GPa, MPa, σ_y over σ_p (1 to 2)
    steel = Steel(grade, grade / ratio)
    (elastic, pinned), (_, fixed) = (_stresses(slenderness, E, steel, ends) for ends in ("pinned", "fixed"))
    assert elastic > grade / ratio, "the solution says that Euler's stress is above the proportional limit"
    return Exercise(
        "What fixing the ends is worth",
        r"""
        A column has a slenderness of [[slenderness]], with $E = [[E]]$ GPa, $\sigma_y = [[grade]]$ MPa and
        $\sigma_p = \sigma_y/[[ratio]]$. Find its tangent-modulus stress with both ends pinned and with both fixed, and
        the ratio of the two.
        """,
        r"""
        Pinned, $\sigma_E = [[elastic:.0f]]$ MPa and [(3)](#equation-3) gives [[pinned:.0f]] MPa. Fixed, $\sigma_E$ is
        four times as large and [(3)](#equation-3) gives [[fixed:.0f]] MPa. The factor is [[answer:.2f]], not 4. Once
        the steel is near yield, more area helps more than more restraint.
        """,
        parts=[
            Part("Pinned", pinned, "MPa", mistakes={elastic: "That is above the proportional limit."}),
            Part("Fixed", fixed, "MPa", mistakes={4 * pinned: r"The factor 4 belongs on $\sigma_E$."}),
            Part("Fixed over pinned", fixed / pinned, mistakes={4: "That holds only while the steel is elastic."}),
        ],
        hints=[r"The ends change $\sigma_E$, and nothing else in [(3)](#equation-3)."],
        slenderness=slenderness,
        E=E,
        grade=grade,
        ratio=ratio,
        elastic=elastic,
        pinned=pinned,
        fixed=fixed,
    )


def _pole(L: float, EI: float, K: float) -> float:
    return float(Column([Panel(L, EI, load=1)], "free", "pinned", rotational_springs={1: K}).load_factors()[0])


def a_soft_foundation() -> Exercise:
    L, EI, K = 5, 2000, 1200  # m, kN·m², kN·m per radian
    load, fixed = _pole(L, EI, K), math.pi**2 * EI / (2 * L) ** 2
    return Exercise(
        "A soft foundation",
        """
        A pole is [[L]] m tall, with $EI = [[EI]]$ kN·m² and a free top. Its foundation resists turning with $K = [[K]]$
        kN·m per radian. Find the critical load on its top, with the workbench or by hand.
        """,
        r"""
        On the workbench, use one panel, a free top, a pinned foot and a rotational spring at the foot.

        By hand, measure the deflection from the line of the load: $y = C_1\sin ms$, with $m^2 = P/EI$. At the foot
        the moment $Py$ equals $Ky'$, so $mL\tan mL = KL/EI = [[ratio:.4g]]$. The root is $mL = [[root:.4f]]$, and
        $P = [[answer:.1f]]$ kN. A fixed foot would give [[fixed:.0f]] kN.
        """,
        parts=[
            Part(
                "Critical load",
                load,
                "kN",
                mistakes={fixed: "A fixed foot leaves the spring idle. Pin it.", K / L: "The pole bends as well."},
            )
        ],
        hints=["The foot is a pin with a rotational spring beside it."],
        L=L,
        EI=EI,
        K=K,
        ratio=K * L / EI,
        root=L * math.sqrt(load / EI),
        fixed=fixed,
    )


def a_braced_strut(numbers: Numbers) -> Exercise:
    E = 210  # GPa
    slenderness, grade, A = (
        numbers.between(120, 160, 10),
        numbers.pick([275, 355, 420]),
        numbers.between(2000, 6000, 250),
    )
    (bare, _), (elastic, stress) = (_stresses(slenderness / spans, E, Steel(grade)) for spans in (1, 2))
    assert elastic > grade / 2, "the solution says that Euler's stress is above the proportional limit"
    return Exercise(
        "A brace and a yielding strut",
        r"""
        A straight pinned strut has $A = [[A]]$ mm² and $L/\sqrt{I/A} = [[slenderness]]$. Its steel has $E = [[E]]$
        GPa and $\sigma_y = [[grade]]$ MPa. Above $\sigma_p = \sigma_y/2$, its tangent modulus is
        $4E\sigma(\sigma_y - \sigma)/\sigma_y^2$. A rigid brace is added at mid-length. Find the elastic critical
        stress and the tangent-modulus load of the braced strut.
        """,
        r"""
        The brace halves the slenderness, so $\sigma_E$ rises from [[bare:.0f]] to [[elastic:.0f]] MPa, which is above
        $\sigma_p$. Then $\sigma = \sigma_y - \sigma_y^2/(4\sigma_E) = [[stress:.1f]]$ MPa, and the load is
        [[answer:.0f]] kN.
        """,
        parts=[
            Part("Elastic critical stress", elastic, "MPa"),
            Part("Critical load", stress * A / 1000, "kN", mistakes={elastic * A / 1000: "The steel has softened."}),
        ],
        E=E,
        A=A,
        slenderness=slenderness,
        grade=grade,
        bare=bare,
        elastic=elastic,
        stress=stress,
    )


def a_pole_on_a_footing(numbers: Numbers) -> Exercise:
    L, EI, K = numbers.between(4, 8, 0.5), numbers.between(1500, 4000, 250), numbers.between(1000, 3000, 250)
    load, fixed = _pole(L, EI, K), math.pi**2 * EI / (2 * L) ** 2
    return Exercise(
        "A pole on a footing",
        """
        A pole [[L]] m tall, with $EI = [[EI]]$ kN·m², carries a load on its free top. Its footing resists turning
        with [[K]] kN·m per radian. Find the critical load if the footing were rigid, if the pole were rigid, and as
        it is.
        """,
        r"""
        A rigid footing gives $\pi^2EI/(2L)^2 = [[fixed:.1f]]$ kN, and a rigid pole $K/L = [[rigid:.1f]]$ kN. The real
        pole is weaker than either. With $u = L\sqrt{P/EI}$, moments at the foot give
        $u\tan u = KL/EI = [[ratio:.3f]]$, so $u = [[u:.4f]]$ and $P = [[answer:.1f]]$ kN.
        """,
        parts=[Part("Rigid footing", fixed, "kN"), Part("Rigid pole", K / L, "kN"), Part("As it is", load, "kN")],
        L=L,
        EI=EI,
        K=K,
        fixed=fixed,
        rigid=K / L,
        ratio=K * L / EI,
        u=L * math.sqrt(load / EI),
    )


HOMEWORK = (a_braced_strut, a_pole_on_a_footing)
