"""Predictions, exercises and homework of the chapter "The flange that curls". Units are N and mm."""

import itertools
import math

from stabilitybook.curved_stress import CurvedSection, Flange, bleich_mu, bleich_nu, effective_section
from stabilitybook.exercises import Numbers
from stabilitybook.live import Exercise, Part, Prediction

from . import _sketches

__all__ = [
    "a_wide_flange",
    "an_effective_width",
    "choose_a_thickness",
    "how_far_the_tip_moves",
    "the_stocky_limit",
    "the_tips",
    "wider_or_thicker",
]

# The flange of the first two exercises.
_WIDTH, _THICKNESS, _RADIUS, _WEB = 170, 10, 640, 10  # mm
_FLANGE = Flange(_WIDTH, _THICKNESS, _RADIUS, _WEB)


def _parameter(flange: Flange) -> Part:
    whole = flange.width**2 / (flange.radius * flange.thickness)
    return Part(
        "$b^2/rd$",
        flange.parameter,
        mistakes={
            whole: "That uses the whole width. The outstand $b$ is what projects on one side.",
            whole / 4: "The outstand is less than half the width: take off the part that is held rigid.",
        },
    )


def _effective_width(flange: Flange) -> Part:
    return Part(
        "Effective width $B'$",
        flange.effective_width,
        "mm",
        mistakes={
            flange.nu * flange.width: r"Only the outstands are reduced by $\nu$. The middle works in full.",
            2 * flange.nu * flange.outstand: "Add the rigid middle, over the web.",
        },
    )


def the_tips() -> Prediction:
    B, d, r, t = 330, 10, 640, 10  # mm
    wide = Flange(B, d, r, t)
    tip = wide.tangential(wide.outstand)
    assert tip < 0, "the answer says that the tip is compressed"
    return Prediction(
        "The tips of a wide flange",
        "A curved flange is in tension over the web, and it is wide and thin. What is the stress at its tips?",
        """
        The part near the web is heavily loaded and bends towards the centre. The tip is carried along, past the place
        where it would be free of stress, and so its hoop is squeezed. At $b^2/rd = [[parameter:.3g]]$ the tip has
        a compression of [[tip:.0%]] of the tension over the web.
        """,
        choices={
            "Less tension, but always some": "That would be so if each hoop moved on its own. But they are joined.",
            "Exactly zero, since the tip is free": "A free edge has no stress *across* it. This stress runs along it.",
            "It can be compression": "",
        },
        right="It can be compression",
        parameter=wide.parameter,
        tip=-tip,
    )


def wider_or_thicker() -> Prediction:
    B, d, r, t = 200, 10, 500, 10  # mm
    flanges = Flange(B, d, r, t), Flange(2 * B, d, r, t), Flange(B, 2 * d, r, t)
    base, wide, thick = (flange.thickness * flange.effective_width for flange in flanges)
    return Prediction(
        "Wider or thicker",
        "A flange of [[B]] × [[d]] mm is bent to a radius of [[r]] mm. You may double its area. Which way gains more?",
        """
        Doubling the width raises the working area $B'd$ by [[wide:.0%]]. Doubling the thickness raises it by
        [[thick:.0%]], since a thicker flange is also effective over a greater width.
        """,
        choices={
            "Double the width": "The new steel lies where the web cannot hold it.",
            "Double the thickness": "",
            "They gain the same": "They do in a straight beam. Here the working length depends on $rd$.",
        },
        right="Double the thickness",
        wide=wide / base - 1,
        thick=thick / base - 1,
        B=B,
        d=d,
        r=r,
    )


def an_effective_width() -> Exercise:
    return Exercise(
        "An effective width",
        """
        A flange is [[B]] mm wide and [[d]] mm thick, on a [[t]] mm web without fillets. Its middle surface has a radius
        of [[r]] mm. Find $b^2/rd$ and the effective width.
        """,
        r"""
        By [(1)](#equation-1), $b = [[b]]$ mm, so $b^2/rd = [[b2]]/[[rd]] = [[parameter:.4g]]$. There
        $\nu = [[nu:.3f]]$, and by [(10)](#equation-10)
        $B' = 2 \times [[nu:.3f]] \times [[b]] + [[t]] = [[answer:.1f]]$ mm.
        """,
        parts=[_parameter(_FLANGE), _effective_width(_FLANGE)],
        hints=["Start with the outstand, [(1)](#equation-1).", r"Read $\nu$ from the figure of Bleich's factors."],
        nu=_FLANGE.nu,
        B=_WIDTH,
        d=_THICKNESS,
        t=_WEB,
        r=_RADIUS,
        b=_FLANGE.outstand,
        b2=_FLANGE.outstand**2,
        rd=_RADIUS * _THICKNESS,
        parameter=_FLANGE.parameter,
    )


def how_far_the_tip_moves() -> Exercise:
    sigma, E = 120, 210  # MPa, GPa
    beta, tip = _FLANGE.alpha * _FLANGE.outstand, _FLANGE.tangential(_FLANGE.outstand, sigma)
    return Exercise(
        "How far does the tip move?",
        r"""
        The same flange has $\sigma_m = [[sigma]]$ MPa in tension, and $E = [[E]]$ GPa. Find the stress at its tips,
        and how far they move towards the centre of curvature.
        """,
        r"""
        Here $\beta = 3^{1/4}\,b/\sqrt{rd} = [[beta:.4f]]$, so [(6)](#equation-6) gives $\Delta = [[D:.3f]]$. By
        [(8)](#equation-8) the tip stress is [[tip:.1f]] MPa. Equation [(2)](#equation-2) then gives the inward movement
        $([[sigma]] [[sign]] [[size:.1f]]) \times [[r]]/[[modulus:,g]] = [[answer:.3f]]$ mm.
        """,
        parts=[
            Part("Stress at the tip", tip, "MPa", mistakes={sigma * _FLANGE.nu: "That is the mean over the outstand."}),
            Part(
                "Movement",
                -_FLANGE.deflection(_FLANGE.outstand, sigma, E=1e3 * E),
                "mm",
                any_sign=True,
                mistakes={tip * _RADIUS / (1e3 * E): "The movement goes with the stress that is *lost*."},
            ),
        ],
        hints=[r"Use [(8)](#equation-8), with $\beta$ in radians.", "Solve [(2)](#equation-2) for $w$."],
        beta=beta,
        D=2 + math.cosh(2 * beta) + math.cos(2 * beta),
        tip=tip,
        sign="-" if tip >= 0 else "+",
        size=abs(tip),
        sigma=sigma,
        E=E,
        modulus=1e3 * E,
        r=_RADIUS,
    )


def the_stocky_limit() -> Exercise:
    b, d, r = 60, 20, 900  # mm
    sigma = 150  # MPa
    pressure = sigma * d / r
    moment = pressure * b**2 / 2
    return Exercise(
        "The stocky limit",
        r"""
        An outstand of [[b]] × [[d]] mm has a radius of [[r]] mm and $\sigma_m = [[sigma]]$ MPa. Treat it as a plain
        cantilever that sheds none of its load. Find the pressure on it and the cross-bending stress at its root. Then
        find that stress by Bleich's theory. Is the plain cantilever on the safe side?
        """,
        r"""
        The pressure is $\sigma_m d/r = [[pressure:.3f]]$ MPa. A strip 1 mm long has the root moment
        $[[pressure:.3f]] \times [[b]]^2/2 = [[moment:.0f]]$ N·mm and the section modulus $[[d]]^2/6$ mm³, so
        $\sigma_c = [[plain:.0f]]$ MPa. In letters this is $3\sigma_m b^2/rd$.

        For $b^2/rd = [[parameter:.4g]]$, [(11)](#equation-11) gives $\mu = [[mu:.3f]]$ and
        $\sigma_c = [[answer:.1f]]$ MPa. The estimate is safe, because it ignores the load that the outstand sheds as
        it curls.
        """,
        parts=[
            Part("Pressure", pressure, "MPa"),
            Part(r"$\sigma_c$ of the plain cantilever", 6 * moment / d**2, "MPa"),
            Part(r"$\sigma_c$ by Bleich", sigma * bleich_mu(b**2 / (r * d)), "MPa"),
        ],
        hints=["Cut a strip 1 mm long across the flange. Its section is a rectangle, 1 mm wide and $d$ deep."],
        pressure=pressure,
        moment=moment,
        plain=6 * moment / d**2,
        mu=bleich_mu(b**2 / (r * d)),
        b=b,
        d=d,
        r=r,
        sigma=sigma,
        parameter=b**2 / (r * d),
    )


def choose_a_thickness() -> Exercise:
    b, r = 90, 900  # mm
    percent, step, sigma = 85, 0.1, 140  # the share that must work, the step of b²/rd, and MPa
    steps = next(n for n in itertools.count() if bleich_nu((n + 1) * step) < percent / 100)
    assert steps, "the flange must be effective enough at the first step"
    parameter = steps * step
    d = b**2 / (r * parameter)
    return Exercise(
        "Choose a thickness",
        r"""
        An outstand of [[b]] mm is bent to a radius of [[r]] mm, and must be at least [[percent]]% effective. Taking
        $b^2/rd$ in steps of [[step]], find the least thickness. What cross-bending stress comes with it, if
        $\sigma_m = [[sigma]]$ MPa?
        """,
        r"""
        The last step with $\nu \ge [[least]]$ is $b^2/rd = [[parameter]]$, where $\nu = [[nu:.3f]]$. So
        $d = [[b]]^2/([[r]] \times [[parameter]]) = [[d:.1f]]$ mm. Even this thick flange has $\mu = [[mu:.3f]]$ and
        $\sigma_c = [[answer:.0f]]$ MPa. If cross-bending must be kept low, stiffeners are the better remedy.
        """,
        parts=[
            Part("Thickness $d$", d, "mm", mistakes={b**2 / (r * (parameter + step)): r"That leaves $\nu$ too low."}),
            Part(r"$\sigma_c$", sigma * bleich_mu(parameter), "MPa", any_sign=True),
        ],
        hints=[r"Move the slider of the figure of Bleich's factors until $\nu$ is about to fall below [[least]]."],
        parameter=parameter,
        nu=bleich_nu(parameter),
        d=d,
        mu=bleich_mu(parameter),
        b=b,
        r=r,
        percent=percent,
        least=percent / 100,
        step=step,
        sigma=sigma,
    )


_FULL_FORMULAS = "That is the value by the full formulas. The question asks for the very wide flange."


def a_wide_flange() -> Exercise:
    B, d, t, fillet, r = 258, 10, 10, 6, 400  # mm
    T = 150  # kN
    flange, force = Flange(B, d, r, t, fillet), 1e3 * T
    assert flange.parameter >= 3, "the solution says that the outstand is slender"
    rigid = B - 2 * flange.outstand
    rough = rigid + 2 / flange.alpha
    sigma, stress, flat = (force / (width * d) for width in (flange.effective_width, rough, B))
    return Exercise(
        "A flange that is too wide",
        """
        A flange of [[B]] × [[d]] mm sits on a [[t]] mm web, with fillets of [[fillet]] mm leg. It has a radius of
        [[r]] mm and must carry a tension of [[T]] kN. Treat it as very wide. Find its effective width, the stress over
        the web and the cross-bending stress.
        """,
        r"""
        The rigid middle is $[[t]] + 4 \times [[fillet]]/3 = [[rigid:.4g]]$ mm wide, so $b = [[b:.4g]]$ mm and
        $b^2/rd = [[parameter:.3g]]$: the outstand is slender. Each side then works over
        $0.76\sqrt{[[r]] \times [[d]]} = [[length:.1f]]$ mm, and $B' = [[rough:.0f]]$ mm.
        So $\sigma_m = [[force:,g]]/([[rough:.0f]] \times [[d]]) = [[stress:.0f]]$ MPa and
        $\sigma_c = \sqrt3\,\sigma_m = [[answer:.0f]]$ MPa. The full formulas give [[width:.0f]] mm, [[sigma:.0f]] MPa
        and [[cross:.0f]] MPa. A straight flange would have had only [[flat:.0f]] MPa.
        """,
        parts=[
            Part("Effective width $B'$", rough, "mm", mistakes={flange.effective_width: _FULL_FORMULAS}),
            Part(r"$\sigma_m$", stress, "MPa", mistakes={flat: "Use the effective width.", sigma: _FULL_FORMULAS}),
            Part(r"$\sigma_c$", math.sqrt(3) * stress, "MPa", any_sign=True),
        ],
        hints=["Use the working length and the cross-bending stress of [(5)](#equation-5), and add the rigid middle."],
        length=1 / flange.alpha,
        rough=rough,
        stress=stress,
        cross=flange.cross_bending(0, sigma),
        width=flange.effective_width,
        sigma=sigma,
        flat=flat,
        B=B,
        d=d,
        t=t,
        fillet=fillet,
        r=r,
        T=T,
        force=force,
        rigid=rigid,
        b=flange.outstand,
        parameter=flange.parameter,
    )


_FACTORS = r"""
        Bleich's factors are $\nu = (\sinh 2\beta + \sin 2\beta)/(\beta\Delta)$ and
        $\mu = \sqrt3\,(\cosh 2\beta - \cos 2\beta)/\Delta$, with $\Delta = 2 + \cosh 2\beta + \cos 2\beta$ and
        $\beta = 3^{1/4}\,b/\sqrt{rd}$.
        """


def flange_force(numbers: Numbers) -> Exercise:
    fillet = 6  # mm
    B, d, t = numbers.between(160, 280, 20), numbers.between(10, 16, 2), numbers.pick([8, 10])
    flange = Flange(B, d, numbers.between(500, 1200, 100), t, fillet)
    area = flange.effective_width * d
    force = 10 * round(numbers.between(80, 120, 10) * area / 1e4)
    sigma = 1e3 * force / area
    return Exercise(
        "The stresses in a curved flange",
        r"""
        A flange of [[B]] × [[d]] mm sits on a web [[t]] mm thick, with fillets of [[fillet]] mm leg, two thirds of
        which count as rigid. Its middle surface has a radius of [[r]] mm, and it carries a tension of [[force]] kN.
        There are no stiffeners. Find $b^2/rd$, the effective width, the stress $\sigma_m$ over the web and the
        cross-bending stress $\sigma_c$."""
        + _FACTORS,
        r"""
        The outstand is $b = [[B]]/2 - [[t]]/2 - [[held:.4g]] = [[b]]$ mm, so $b^2/rd = [[parameter:.3f]]$ and
        $\beta = [[beta:.4f]]$. Then $\nu = [[nu:.3f]]$ and $\mu = [[mu:.3f]]$. The effective width is
        $B' = 2\nu b + [[t]] + [[both:.4g]] = [[width:.1f]]$ mm. The force over $B'd$ is
        $\sigma_m = [[sigma:.1f]]$ MPa, and $\sigma_c = \mu\sigma_m = [[answer:.1f]]$ MPa.
        """,
        parts=[
            _parameter(flange),
            _effective_width(flange),
            Part(r"$\sigma_m$", sigma, "MPa", mistakes={1e3 * force / (B * d): "Use the effective width."}),
            Part(r"$\sigma_c$", flange.cross_bending(0, sigma), "MPa", any_sign=True),
        ],
        B=B,
        d=d,
        t=t,
        r=flange.radius,
        force=force,
        b=flange.outstand,
        parameter=flange.parameter,
        beta=flange.alpha * flange.outstand,
        nu=flange.nu,
        mu=flange.mu,
        width=flange.effective_width,
        sigma=sigma,
        fillet=fillet,
        held=2 * fillet / 3,
        both=4 * fillet / 3,
    )


def curled_beam(numbers: Numbers) -> Exercise:
    B, d, t = numbers.between(160, 240, 20), numbers.between(10, 16, 2), numbers.pick([8, 10])
    h, r1 = numbers.between(300, 400, 50), numbers.between(600, 1000, 100)
    whole = CurvedSection(r1, [(B, d), (t, h - 2 * d), (B, d)])
    working = effective_section(whole, webs=1)
    inner, outer = (Flange(B, d, r, t) for r in (r1 + d / 2, r1 + h - d / 2))
    M = 5 * round(numbers.between(80, 120, 10) / working.stresses(inner.radius, 5e6, theory="classical").tangential)
    sigma = working.stresses(inner.radius, 1e6 * M, theory="classical").tangential
    return Exercise(
        "A beam whose flanges curl",
        r"""
        An I-beam is [[h]] mm deep, with flanges of [[B]] × [[d]] mm, a web [[t]] mm thick, and no fillets or
        stiffeners. It is bent to an inner radius of [[r1]] mm, and a moment of [[M]] kN·m opens the bend. Find the
        effective width of each flange, and the stress $\sigma_m$ at the middle of the inner flange, over the web."""
        + _FACTORS,
        r"""
        The outstand is $b = [[b]]$ mm. At the radii [[ri]] and [[ro]] mm, $\nu = [[nui:.3f]]$ and [[nuo:.3f]], so the
        effective widths $2\nu b + t$ are [[inner:.1f]] and [[outer:.1f]] mm. With these the section has
        $F = [[F:.1f]]$ mm², $r_g = [[rg:.3f]]$ mm and $r_0 = [[r0:.3f]]$ mm, so $e = [[e:.3f]]$ mm. At
        $r = [[ri]]$ mm, $\sigma_m = M(r_0 - r)/(Fer) = [[answer:.1f]]$ MPa.
        """,
        parts=[
            Part("$B'$ of the inner flange", inner.effective_width, "mm"),
            Part("$B'$ of the outer flange", outer.effective_width, "mm"),
            Part(
                r"$\sigma_m$",
                sigma,
                "MPa",
                mistakes={
                    whole.stresses(
                        inner.radius, 1e6 * M, theory="classical"
                    ).tangential: "That is with the flanges held flat."
                },
            ),
        ],
        sketch=_sketches.i_section,
        B=B,
        d=d,
        t=t,
        h=h,
        r1=r1,
        M=M,
        b=inner.outstand,
        ri=inner.radius,
        ro=outer.radius,
        nui=inner.nu,
        nuo=outer.nu,
        inner=inner.effective_width,
        outer=outer.effective_width,
        F=working.area,
        rg=working.centroid_radius,
        r0=working.neutral_radius,
        e=working.eccentricity,
    )


HOMEWORK = (flange_force, curled_beam)
