"""Each plot returns its axes, and draws the numbers that the model gives."""

from dataclasses import replace

import numpy as np
import pytest
from matplotlib.figure import Figure

from stabilitybook.built_up import BuiltUpColumn, EurocodeColumn, Tube, frame_buckling, post_buckling_path

COLUMN = BuiltUpColumn("two-chord", "N", 12e3, 500, 45, 210e3, 900, 200, 200, 4e5, 2e4, 5e5)


def drawn(model):
    ax = Figure().subplots()
    assert model.plot(ax) is ax
    return ax


@pytest.mark.parametrize(
    ("lacing", "diagonals", "struts", "rising"),
    [(1, 24, 0, 12), (2, 0, 25, 0), (3, 24, 25, 12), (4, 48, 25, 24), (5, 48, 0, 24), ("N", 24, 25, 24)],
)
def test_a_face_has_its_members(lacing, diagonals, struts, rising):
    lines = {line.get_label(): line.get_ydata().reshape(-1, 3) for line in drawn(replace(COLUMN, lacing=lacing)).lines}
    assert (len(lines.get("diagonals", [])), len(lines.get("struts", []))) == (diagonals, struts)
    assert sum(end > start for start, end, _ in lines.get("diagonals", [])) == rising


def test_a_mode_is_seen_from_the_side_on_which_it_bows():
    ax = drawn(frame_buckling(replace(COLUMN, shape="square")))
    assert np.nanmax(abs(ax.lines[-1].get_ydata() - ax.lines[1].get_ydata())) == pytest.approx(800, rel=0.01)


def test_a_buckled_diagonal_is_drawn_bent():
    ax = drawn(frame_buckling(replace(COLUMN, shape="square", lacing=4, diagonal_inertia=100)))
    start, middle, end, _ = ax.lines[2].get_ydata().reshape(-1, 4).T
    assert abs(middle - (start + end) / 2).max() > 100


def test_curves_bars_and_sections_hold_the_results():
    path, code = post_buckling_path(0.4), EurocodeColumn(COLUMN)
    assert drawn(path).lines[1].get_ydata() == pytest.approx(path.load)
    loads, chord = drawn(code).lines[0].get_data()
    assert code.load_at(chord[1:]) == pytest.approx(loads[1:])
    forces = code.forces(5e5)
    heights = [bar.get_height() for bar in drawn(forces).patches]
    assert heights == [forces.chord_force, forces.shear, forces.diagonal_force, forces.strut_force]
    oval = drawn(Tube(100, 2, 1e4, 210e3)).patches[1].get_xy()
    assert oval[:, 0].max() == pytest.approx(100 * (1 + 2 / 9) + 1, rel=1e-3)


def test_a_sweep_is_refused_by_name():
    with pytest.raises(ValueError, match="angle_deg must be a single number"):
        replace(COLUMN, angle_deg=[40, 50]).plot()
