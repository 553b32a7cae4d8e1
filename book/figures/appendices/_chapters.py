"""The chapters' titles, held here so that an appendix also runs as a lone download. A test keeps them true."""

from html import escape

TITLES = {
    "foundations/buckling": "Why columns buckle",
    "foundations/strength": "Why a critical load is not a strength",
    "kim/two-panels": "A column in two panels",
    "kim/supports": "Columns over supports",
    "kim/energy": "Buckling loads from energy",
    "kim/beam-columns": "Beam-columns and sway frames",
    "kim/general-column": "The general column",
    "kim/heavy-columns": "Heavy columns",
    "kim/splitting": "Splitting a long column",
    "kim/estimates": "Quick estimates",
    "kim/applications": "Bridge chords and towers",
    "kim/bracing": "Bracing a crooked column",
    "kim/your-column": "Your own column",
    "yokota/flattening": "A section that flattens",
    "yokota/lacings": "Five ways to lace a column",
    "yokota/square-triangle": "Square against triangle",
    "yokota/tubes": "Tubes",
    "yokota/local-buckling": "Local buckling of plates and tube walls",
    "yokota/shear": "Shear",
    "yokota/practice": "Today's practice",
    "ono/three-stresses": "Three stresses in a curved beam",
    "ono/curling-flange": "The flange that curls",
    "ono/frame-knee": "Kayser's frame knee",
    "ono/limits": "How far to trust it",
    "fukasawa/twisting": "Twisting a straight bar",
    "fukasawa/lateral-buckling": "Straight members that twist as they buckle",
    "fukasawa/fibres": "Every fibre has its own radius",
    "fukasawa/girder": "A curved girder under load",
    "fukasawa/in-plane": "From equilibrium to buckling",
    "fukasawa/shallow-arches": "Shallow and imperfect arches",
    "fukasawa/out-of-plane": "Out of the plane",
}


def link(address: str) -> str:
    """A link from an appendix to `kim/energy` or `kim/energy#Two-energies`, under the chapter's title."""
    page, mark, anchor = address.partition("#")
    return f'<a href="../{page}.ipynb{mark}{escape(anchor)}">{escape(TITLES[page])}</a>'
