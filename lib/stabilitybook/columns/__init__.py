"""Buckling of straight columns with any number of panels, after Kim (1940).

`Column` solves the general problem and `two_panel_mu` whole curves of two-panel columns. Kim's own hand
methods are in `stabilitybook.columns.kim`. Distances run down from the loaded top, and compression is
positive. To see how the solver works, start with the map at the top of `column`.
"""

from stabilitybook.columns.chord import TopChord
from stabilitybook.columns.column import Column
from stabilitybook.columns.crooked import first_yield_stress
from stabilitybook.columns.elastica import Elastica
from stabilitybook.columns.ends import END_CASES, end_factor
from stabilitybook.columns.inelastic import Steel, inelastic_load_factor
from stabilitybook.columns.mode import Mode
from stabilitybook.columns.panel import Panel
from stabilitybook.columns.response import Response
from stabilitybook.columns.rigid_bar import RigidBar
from stabilitybook.columns.two_panel import two_panel_mu

__all__ = [
    "END_CASES",
    "Column",
    "Elastica",
    "Mode",
    "Panel",
    "Response",
    "RigidBar",
    "Steel",
    "TopChord",
    "end_factor",
    "first_yield_stress",
    "inelastic_load_factor",
    "two_panel_mu",
]
