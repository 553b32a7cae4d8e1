"""The letters that change their meaning from one part of the book to the next."""

from stabilitybook.live import Block

from ._edition import in_book
from ._html import Appendix, label, table

_PARTS = {"kim": "Part I", "yokota": "Part II", "ono": "Part III", "fukasawa": "Part IV"}
_MEANINGS = {
    "$B$": ("span of a beam", "width of a plate", "any width", "sideways stiffness"),
    "$b$": ("amount of a shape", "flattening number", "outstand", "width of a wall"),
    "$c$": ("stiffness ratio", "path coefficient", "", "sway"),
    "$D$": ("determinant", "plate stiffness", "", "derivative"),
    "$e$": ("eccentricity", "a strain", "centroid to neutral axis", "stretch"),
    "$F$": ("sideways force", "inward force", "area", "area"),
    "$f$": ("load factor", "thrust in a face", "", "rise of an arch"),
    "$G$": ("column over beam stiffness", "shear modulus", "", "shear modulus"),
    "$K$": ("rotational stiffness", "", "", "Wagner's term"),
    "$Q$": ("axial force", "", "shear force", "shear force"),
    "$q$": ("load ratio", "squeeze", "force on a joint", "load per length"),
    "$r$": ("length ratio", "radius of a tube", "radius of a fibre", "radius of gyration"),
    "$S$": ("stability function", "shear stiffness", "an integral", ""),
    "$s$": ("distance from the top", "slenderness", "leg of a fillet", "distance along a wall"),
    "$T$": ("stability function", "", "force in a flange", "torque"),
    "$V$": ("work of the loads", "shear force", "", "energy lost, if negative"),
    r"$\alpha$": ("end factor", "", "rate of decay", "opening angle"),
    r"$\beta$": ("", "flattening length", "scaled outstand", "Wagner's constant"),
    r"$\theta$": ("slope", "angle of the lacing", "", "angle along the arc"),
    r"$\kappa$": ("ratio of two angles", "curvature", "", "steepness of a path"),
    r"$\mu$": ("factor on the means", "efficiency factor", "cross-bending factor", ""),
    r"$\nu$": ("weight over end load", "Poisson's ratio", "effective-width factor", ""),
    r"$\tau$": ("factor on the modulus", "", "shear stress", "shear stress"),
    r"$\varphi$": ("", "slope", "angle along the arc", "twist"),
    r"$\psi$": ("rotation of a chord", "a direction", "shape of a stress", "rate of twist"),
}


def clashing_letters() -> Block:
    """A row for each letter that has two meanings in the parts that are in the book."""
    kept = [any(page.startswith(f"{part}/") for page in in_book()) for part in _PARTS]
    rows = [
        [label(letter), *(meaning for meaning, keep in zip(meanings, kept, strict=True) if keep)]
        for letter, meanings in _MEANINGS.items()
    ]
    rows = [row for row in rows if len(set(filter(None, row[1:]))) > 1]
    if not rows:
        return Appendix(["<p>In this edition there are none.</p>"])
    head = ["Letter", *(name for name, keep in zip(_PARTS.values(), kept, strict=True) if keep)]
    return Appendix([table("Letters that clash", head, rows, "sb-prose sb-letters")])
