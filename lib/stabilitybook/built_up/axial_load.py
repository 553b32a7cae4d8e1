"""What the axial load adds to flattening: it amplifies the sag of a chord and the racking of a square."""

import numpy as np
from numpy.typing import ArrayLike

from stabilitybook._checks import LARGEST, broadcast, check_kind, is_classical, numbers, option
from stabilitybook.built_up import _modes
from stabilitybook.built_up._layout import Values, plain
from stabilitybook.built_up.column import BuiltUpColumn

# A section has lost a third of its inertia, and reached its peak moment, when the load has fallen by this much.
_MOST_LOSS = 0.25


def flattening_under_load(column: BuiltUpColumn, load: ArrayLike, *, theory: str = "full") -> Values:
    """b for bending parallel to a face, with chords that bend between their joints while they carry `load`.

    The chords' part, Af lj⁴ / (360 If) in β², is divided by (1 − N/Nj)³. N is the force in one chord, and
    Nj = 4π² E If / lj² its buckling load if clamped at the joints. Shear is left out, which makes b a little high.

    Parameters
    ----------
    column : BuiltUpColumn
        It needs `chord_inertia`.
    load : float or array
        The whole compression. For the start of the post-buckling path, give the critical load.
    theory : {"full", "classical"}
        The default has the full `beta_squared`, and refuses a load at which a chord has buckled between its joints.
        `"classical"` adds only the sag to the lacing's β², and holds the joints from turning, so it goes on up to Nj.

    Returns
    -------
    float or ndarray
        b, for `path_coefficient`.

    Examples
    --------
    >>> mast = BuiltUpColumn("square", "zigzag", 12e3, 500, 60, 210e3, 900, 200, chord_inertia=164e3)
    >>> round(flattening_under_load(mast, 0), 3), round(flattening_under_load(mast, mast.euler_load()), 3)
    (0.185, 0.294)
    """
    check_kind("column", column, BuiltUpColumn)
    most = column._clamped_load
    if not is_classical(theory):
        most = np.minimum(most, _modes.chord_load(column))
    force, most = broadcast(load=numbers("load", load, least=0), column=np.asarray(most))
    if (over := force >= most).any():
        raise ValueError(
            f"load must be below {most[over].flat[0]:.4g}, at which a chord buckles between its joints: "
            'take critical_load(). With theory="classical" the chords are clamped there, and last longer'
        )
    return plain(column._beta_squared("face", theory, None, True, force) * (np.pi / column.length) ** 2)


def racking_path(
    column: BuiltUpColumn, deflection: ArrayLike, *, end_plates: bool = False, theory: str = "full"
) -> Values:
    """The load on a perfect square column that has buckled towards a corner, as its section racks.

    It solves P/Pcr = 1 + (1/8 − 3b/4)(πa/L)² with b = EA / (Pr − P), Pr being the racking load. Racking is
    taken to have one shape along the column, whose ends are held square. The loss of load may be a fifth too large.

    Parameters
    ----------
    column : BuiltUpColumn
        A square, with the inertias of its lacing for bending out of a face.
    deflection : float or array
        a, at mid-span.
    end_plates : bool
        Whether rigid plates also keep the ends from warping. That quarters the faces' flexibility in bending.
    theory : {"full", "classical"}
        The default refuses a column that buckles in another way before it bows, and a deflection that costs more
        than a quarter of the load. `"classical"` solves the equation regardless.

    Returns
    -------
    float or ndarray
        P/Pcr, where Pcr is Engesser's load.

    Examples
    --------
    >>> mast = BuiltUpColumn("square", "zigzag", 12e3, 500, 60, 210e3, 900, 200, diagonal_inertia=417)
    >>> round(racking_path(mast, 60), 2), round(racking_path(mast, 60, end_plates=True), 2)
    (0.88, 0.97)
    """
    check_kind("column", column, BuiltUpColumn)
    if column.shape != "square":
        raise ValueError(f"column must be a square, since no other shape racks, got {column.shape!r}")
    b, loads = column.flattening("diagonal", "classical"), _modes.estimates(column)
    drive, racking, critical = column.E * column.area, loads["racking"], loads["smeared"]
    if option("end_plates", end_plates, (False, True)):
        # The shape is sin²(πz/L) in place of sin(πz/L).
        drive = 0.75 * drive
        racking = 1 / (0.5 / column.euler_load() + 1 / column.shear_stiffness()) + drive / b
    a, ratio = broadcast(
        deflection=numbers("deflection", deflection, least=-LARGEST, most=LARGEST),
        column=np.asarray(racking / critical),
    )
    bow = (np.pi * a / column.length) ** 2
    rigid, coupling = 1 + bow / 8, 0.75 * bow * drive / critical
    load = (rigid + ratio) / 2 - np.hypot((rigid - ratio) / 2, np.sqrt(coupling))
    if not is_classical(theory):
        sooner = [kind for kind in ("chord", "diagonal") if np.any(1.05 * column._loads.get(kind, np.inf) < critical)]
        if np.any(ratio < 1) or sooner:
            cause = "it racks" if np.any(ratio < 1) else f"a {sooner[0]} buckles"
            raise ValueError(
                f"column never reaches this path, because {cause} before it bows: take critical_load(), "
                'or pass theory="classical" for the bare equation'
            )
        if np.any(rigid - load > _MOST_LOSS):
            raise ValueError(
                "deflection must be smaller: the section has racked too far for this series, "
                'which theory="classical" follows regardless'
            )
    return plain(load)
