"""Predictions, exercises and homework of the chapter "Why a critical load is not a strength"."""

import math

from stabilitybook.columns import Column, Elastica, Panel, RigidBar, first_yield_stress
from stabilitybook.exercises import Numbers
from stabilitybook.live import Exercise, Part, Prediction

from ...figures.foundations import strength
from ...figures.foundations._shanley import reduced_load, shanley_load

__all__ = [
    "a_growing_bow",
    "a_real_steel",
    "a_tenth_of_its_length",
    "at_the_corner",
    "between_two_loads",
    "nine_tenths_of_the_load",
    "one_degree",
    "out_of_plumb",
    "the_reserve_of_a_rule",
    "the_strength_of_a_strut",
    "without_buckling",
]

_UNAMPLIFIED = "That leaves the bow at its first size. The load amplifies it."


def _euler(L: float, EI: float) -> float:
    return float(Column([Panel(L, EI, load=1)]).load_factors()[0])


def a_tenth_of_its_length() -> Prediction:
    return Prediction(
        "A tenth of its length",
        "A pinned column has bowed out by a tenth of its length, and is still elastic. How much more than Euler's "
        "load is it carrying?",
        "The load grows only with the *square* of the deflection, so that the path starts out level.",
        choices={
            "About 1% more": "",
            "About 10% more": "That would be a path that rises in proportion to the deflection.",
            "About 50% more": "It takes a deflection of nearly four-tenths of the length to get that.",
        },
        right="About 1% more",
    )


def nine_tenths_of_the_load() -> Prediction:
    return Prediction(
        "Nine-tenths of the load",
        "A slender, bowed column carries 90% of the load that will make it yield. What is its largest stress?",
        """
        In the next figure's tube it is [[share:.0f]]% of the yield stress. The load and its lever arm grow together, so
        the last tenth of the load brings all the rest.
        """,
        choices={
            "More than 90% of the yield stress": "That would need a stress that grows ever more slowly.",
            "90% of the yield stress": "That would be so if the deflection stayed the same.",
            "Much less than 90%": "",
        },
        right="Much less than 90%",
        share=strength.bowed_column().update(90, 1, 125)["edge"] / 3.55,
    )


def at_the_corner() -> Prediction:
    return Prediction(
        "At the corner",
        """
        A steel tube is so proportioned that, if it were straight, it would yield and buckle at the same load. It has a
        bow of one millimetre in each metre. What share of that load does it lose?
        """,
        r"""
        It loses [[lost:.0f]]%. With $\sigma_{cr} = \sigma_y$, the left side of [(10)](#equation-10) is a square, so
        that the loss goes with the square *root* of the imperfection.
        """,
        choices={
            "About 0.1%": "That compares the bow with the length. It should be compared with the tube's width.",
            "About 10%": "It would be, if the bow did not grow as the load nears the critical one.",
            "About 30%": "",
        },
        right="About 30%",
        lost=strength.column_curve().update(math.pi * math.sqrt(210e3 / 355), 1, 1)["lost"],
    )


def a_real_steel() -> Prediction:
    return Prediction(
        "A real steel",
        """
        In a real steel the tangent modulus does not stay constant: it keeps falling as the concave flange is squeezed.
        What is the greatest load that the straight model then carries?
        """,
        """
        It must gain load as it starts to bend, so it passes $P_t$. But the concave flange soon runs out of stiffness,
        and the path turns down well short of $P_r$. Choose “keeps falling” in the figure.
        """,
        choices={
            "Less than the tangent-modulus load": "Below that load, even the softer modulus keeps it straight.",
            "A little more than the tangent-modulus load": "",
            "The reduced-modulus load": "Even with a constant modulus, that took an endless deflection.",
        },
        right="A little more than the tangent-modulus load",
    )


def one_degree() -> Prediction:
    return Prediction(
        "One degree",
        "The bar with the spring at its top leans by one degree before it is loaded. Nothing yields. How much of the "
        "critical load is lost?",
        "It loses [[lost:.0f]]%. Move the spring to the top in the figure below, and look for the peak.",
        choices={
            "None: it only deflects more": "That is so on a path that rises. This one falls.",
            "About 2%": "One degree is about 2% of a radian, but the loss is not proportional to the tilt.",
            "About 10%": "",
        },
        right="About 10%",
        lost=100 * (1 - RigidBar("lateral", 1).peak_load()),
    )


def a_growing_bow() -> Exercise:
    delta = 5 / (1 - 600 / 800)
    return Exercise(
        "A growing bow",
        """
        A pinned column has $P_E = 800$ kN and an initial bow of 5 mm. Under 600 kN, how far is its middle from the
        straight line between its ends, and what is the bending moment there?
        """,
        r"""
        By [(7)](#equation-7), $\delta = 5/(1 - 600/800) = 20$ mm. The moment is
        $P\delta = 600 \times 0.020 = [[answer:.0f]]$ kN·m. Equilibrium of the unloaded shape would have given a
        quarter of that.
        """,
        parts=[
            Part(r"$\delta$", delta, "mm", mistakes={delta - 5: "That is the growth alone. Add the bow."}),
            Part(
                "Moment",
                0.6 * delta,
                "kN·m",
                mistakes={0.6 * 5: _UNAMPLIFIED, 0.6 * (delta - 5): "The load acts on the whole deflection."},
            ),
        ],
        hints=["The lever arm of the load is the amplified bow."],
    )


def the_reserve_of_a_rule() -> Exercise:
    excess = 100 * math.pi**2 / 8 * 0.15**2
    return Exercise(
        "The reserve of a rule",
        """
        A thin rule, pinned at both ends, is pressed until it bows out by 15% of its length. By how many per cent does
        the force exceed Euler's load? Use [(5)](#equation-5).
        """,
        r"""
        The excess is $(\pi^2/8) \times 0.15^2$, or [[answer:.1f]]%. The exact elastica is a little higher: at an end
        slope of 30° it has $\delta/L = [[delta:.3f]]$ and an excess of [[exact:.1f]]%, where [(5)](#equation-5) gives
        [[near:.1f]]%.
        """,
        parts=[Part("Excess", excess, "%", tolerance=0.02, mistakes={excess / 0.15: "The deflection is squared."})],
        hints=[r"You need only $\delta/L$. The size and the material of the rule do not enter."],
        delta=Elastica(30).deflection,
        exact=100 * (Elastica(30).load - 1),
        near=100 * math.pi**2 / 8 * Elastica(30).deflection ** 2,
    )


def without_buckling() -> Exercise:
    slope = (6 - 2) / (6 / 300 - 2 / 200)
    return Exercise(
        "A critical load without buckling",
        r"""
        In a test, a dial gauge at mid-height reads the *extra* deflection $\Delta = \delta - a$. It shows 2 mm at
        200 kN and 6 mm at 300 kN. Find $P_E$, and the unknown bow $a$.
        """,
        r"""
        From $P_E(\delta - a) = P\delta$ we get $\Delta = P_E\,(\Delta/P) - a$. So $\Delta$ against $\Delta/P$ is a
        straight line with slope $P_E$, known as Southwell's plot. The two values of $\Delta/P$ are 0.01 and 0.02 mm/kN,
        so $P_E = (6 - 2)/0.01 = [[slope:.0f]]$ kN, and $a = [[answer:.0f]]$ mm. The column need not be harmed.
        """,
        parts=[
            Part("$P_E$", slope, "kN", mistakes={(6 * 300 - 2 * 200) / (6 - 2): r"The gauge does not read $\delta$."}),
            Part("$a$", slope * 2 / 200 - 2, "mm"),
        ],
        hints=[
            r"Put $\delta = \Delta + a$ into [(7)](#equation-7), and clear the fraction.",
            "The two readings give two linear equations for $P_E$ and $a$.",
        ],
        slope=slope,
    )


def the_strength_of_a_strut() -> Exercise:
    critical = _euler(100, 210e3)
    stress = first_yield_stress(235, critical, 0.3)
    return Exercise(
        "The strength of a strut",
        r"""
        A pinned strut is 5 m long, with $A = 3000$ mm², $r = 50$ mm, $W = 100\,000$ mm³ and a bow of 10 mm. The steel
        has $E = 210$ GPa and $\sigma_y = 235$ MPa. At what load does it first yield?
        """,
        r"""
        The slenderness is 100, so $\sigma_{cr} = \pi^2 \times 210\,000/100^2 = [[critical:.1f]]$ MPa. By
        [(9)](#equation-9), $\eta = 10 \times 3000/100\,000 = 0.3$. In [(11)](#equation-11), $b = [[b:.1f]]$ MPa and
        $\sigma = [[stress:.1f]]$ MPa. The load is [[answer:.0f]] kN, against a critical load of [[euler:.0f]] kN.
        """,
        parts=[
            Part(r"$\sigma_{cr}$", critical, "MPa"),
            Part(r"$\eta$", 10 * 3000 / 100_000),
            Part(
                "Load at first yield",
                3 * stress,
                "kN",
                mistakes={3 * 235 / 1.3: _UNAMPLIFIED, 3 * 235 * critical / stress: "Take the *smaller* root."},
            ),
        ],
        hints=["Perry's formula needs the yield stress, the critical stress and the imperfection."],
        critical=critical,
        b=(235 + 1.3 * critical) / 2,
        stress=stress,
        euler=3 * critical,
    )


def between_two_loads() -> Exercise:
    tangent = 42 * 400 * 20 / 2000
    return Exercise(
        "Between two loads",
        """
        A Shanley column is 2 m long. Its flanges are 20 mm apart, and have an area of 400 mm² together. They have
        $E = 210$ GPa, and above 250 MPa a constant tangent modulus of 42 GPa. Find the load at which it starts to
        bend, the load that it can never reach, and the load when it has deflected by 4 mm.
        """,
        r"""
        By [(14)](#equation-14), $P_t = 42\,000 \times 400 \times 20/2000$ N, or [[tangent:.0f]] kN. Its stress of
        420 MPa is indeed above 250 MPa. With $\tau = 0.2$, [(15)](#equation-15) gives $P_r = [[reduced:.0f]]$ kN. At
        $\delta/h = 0.2$, [(16)](#equation-16) gives $P/P_t = 1 + 1/(2.5 + 1.5)$, so $P = [[answer:.0f]]$ kN.
        """,
        parts=[
            Part(
                "Starts to bend at",
                tangent,
                "kN",
                mistakes={5 * tangent: "That is the elastic load.", tangent * reduced_load(0.2): "It bends sooner."},
            ),
            Part("Never reaches", tangent * reduced_load(0.2), "kN"),
            Part("Load at 4 mm", tangent * shanley_load(0.2, 0.2), "kN"),
        ],
        hints=[r"Find $\tau$ and the tangent-modulus load first. The other two are multiples of it."],
        tangent=tangent,
        reduced=tangent * reduced_load(0.2),
    )


def out_of_plumb() -> Exercise:
    peak = 300 * RigidBar("lateral", math.degrees(math.asin(0.005))).peak_load()
    return Exercise(
        "Out of plumb",
        """
        A rigid prop 3 m tall is held at the top by a horizontal spring of 100 kN/m. It was put up out of plumb: with
        the spring slack, its top is 15 mm to one side of its pinned foot. What would it carry if it were plumb, and
        what is the most that it can carry now?
        """,
        r"""
        The critical load is $k_sL = 300$ kN, and $\sin\theta_i = 15/3000 = 0.005$. By [(18)](#equation-18),
        $P_{max} = 300\,(1 - 0.005^{2/3})^{3/2} = [[answer:.0f]]$ kN. A fault of half a per cent has cost
        [[lost:.1f]]%.
        """,
        parts=[
            Part("If plumb", 100 * 3, "kN", mistakes={100 / 3: "That formula is for a coil spring at the foot."}),
            Part("Greatest load", peak, "kN", mistakes={300 * 0.995: "The loss is not proportional to the fault."}),
        ],
        hints=[r"The offset over the length is $\sin\theta_i$."],
        lost=100 * (1 - peak / 300),
    )


def bowed_strut(numbers: Numbers) -> Exercise:
    L, A, r = numbers.between(3, 6, 0.5), numbers.between(2000, 4000, 500), numbers.between(40, 60, 5)
    a, limit = numbers.between(4, 10, 2), numbers.pick([235, 275, 355])
    W, critical = round(0.7 * A * r / 1000), _euler(1000 * L / r, 210e3)
    eta = a * A / (1000 * W)
    stress = first_yield_stress(limit, critical, eta)
    return Exercise(
        "A bowed strut",
        r"""
        A pinned strut is [[L]] m long, with an area of [[A]] mm², a radius of gyration of [[r]] mm and an elastic
        section modulus of [[W]] cm³. It has a bow of [[a]] mm, in the shape of a sine. The steel has $E = 210$ GPa and
        yields at [[limit]] MPa. Find the elastic critical stress, the load at first yield, and the distance of the
        middle from the line of the load at that moment.
        """,
        r"""
        $\sigma_{cr} = \pi^2E/(L/r)^2 = [[critical:.1f]]$ MPa and $\eta = aA/W = [[eta:.3f]]$. The smaller root of
        $(\sigma_y - \sigma)(\sigma_{cr} - \sigma) = \eta\,\sigma\,\sigma_{cr}$ is [[stress:.1f]] MPa, which is a load
        of [[P:.0f]] kN. Then $\delta = a/(1 - \sigma/\sigma_{cr}) = [[answer:.1f]]$ mm.
        """,
        parts=[
            Part("Critical stress", critical, "MPa"),
            Part("Load at first yield", stress * A / 1000, "kN", mistakes={limit / (1 + eta) * A / 1000: _UNAMPLIFIED}),
            Part("Deflection", a / (1 - stress / critical), "mm", tolerance=0.03),
        ],
        L=L,
        A=A,
        r=r,
        W=W,
        a=a,
        limit=limit,
        critical=critical,
        eta=eta,
        stress=stress,
        P=stress * A / 1000,
    )


def leaning_prop(numbers: Numbers) -> Exercise:
    L, k, offset = numbers.between(2, 5, 0.5), numbers.between(60, 200, 20), numbers.between(10, 40, 5)
    bar = RigidBar("lateral", math.degrees(math.asin(offset / (1000 * L))))
    top = 1000 * L * (offset / (1000 * L)) ** (1 / 3)
    return Exercise(
        "A leaning prop",
        """
        A rigid prop [[L]] m long stands on a pin. A spring of [[k]] kN/m, which stays horizontal, holds its top. With
        the spring slack, the top is [[offset]] mm out of plumb. Find the critical load of a plumb prop, the greatest
        load of this one, and how far out of plumb its top is under that load.
        """,
        r"""
        $P_{cr} = k_sL = [[critical:.0f]]$ kN, and $\sin\theta_i = [[sine:.5f]]$. The peak is at
        $P_{cr}\,(1 - \sin^{2/3}\theta_i)^{3/2} = [[peak:.1f]]$ kN, where $\sin^3\theta = \sin\theta_i$. The top is then
        $L\sin\theta = [[answer:.0f]]$ mm out, so a real spring might well give way sooner.
        """,
        parts=[
            Part("Critical load", k * L, "kN"),
            Part("Greatest load", k * L * bar.peak_load(), "kN"),
            Part("Out of plumb by", top, "mm"),
        ],
        L=L,
        k=k,
        offset=offset,
        critical=k * L,
        sine=offset / (1000 * L),
        peak=k * L * bar.peak_load(),
    )


HOMEWORK = (bowed_strut, leaning_prop)
