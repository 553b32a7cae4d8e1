"""Flattening under the axial load, against frames that are solved bar by bar."""

from dataclasses import replace
from functools import partial

import numpy as np
import pytest

from lattices import face_coefficient, mast, racking_loss
from stabilitybook.built_up import (
    flattening_under_load,
    frame_buckling,
    path_coefficient,
    racking_path,
    warren_path_coefficient,
)

pytestmark = pytest.mark.filterwarnings("error")
FLAT = 40 * 5**3 / 12


@pytest.mark.parametrize(("inertia", "panels"), [(164e3, 41), (164e3, 43), (400e3, 41), (1640e3, 41)])
def test_sagging_chords_lower_the_path_as_in_a_plane_frame(inertia, panels):
    column, frame = mast(panels, inertia), face_coefficient(inertia, panels)
    lacing, critical = column.flattening(theory="classical"), column.critical_load(theory="classical")
    # With shear, a given bow brings less force into the chords, in the ratio of the two loads.
    chords = (flattening_under_load(column, critical) - lacing) * critical / column.euler_load()
    assert warren_path_coefficient(lacing, column.angle_deg) - 0.75 * chords == pytest.approx(frame, abs=0.006)
    assert 0 < frame - path_coefficient(flattening_under_load(column, column.euler_load())) < 0.035


def test_without_load_the_chords_are_not_amplified():
    assert flattening_under_load(mast(42), 0) == pytest.approx(mast(42).flattening(chord_bending=True))


@pytest.mark.parametrize("plates", [False, True])
@pytest.mark.parametrize("inertia", [FLAT, 1500, 2e4])
def test_the_racking_path_is_that_of_a_nonlinear_space_frame(inertia, plates):
    lost = 1 - racking_path(mast(42, diagonal_inertia=inertia), 60, end_plates=plates)
    assert 1 < lost / racking_loss(inertia, plates) < 1.2


@pytest.mark.parametrize("inertia", [100, 213])
def test_the_racking_load_is_that_of_the_faces_and_the_lacing_together(inertia):
    column = mast(42, diagonal_inertia=inertia)
    faces = 1 / (2 / column.euler_load() + 1 / column.shear_stiffness())
    lacing = column.E * column.area / column.flattening("diagonal", "classical")
    assert faces + lacing == pytest.approx(column.buckling_loads()["racking"], rel=0.005)
    assert faces + lacing == pytest.approx(frame_buckling(column, divisions=1).load, rel=0.01)


def test_the_path_starts_at_the_critical_load_and_broadcasts():
    columns = replace(mast(42), diagonal_inertia=np.array([[FLAT], [2e4]]))
    loads = racking_path(columns, [0, 30, -30])
    assert loads[:, 0] == pytest.approx(1)
    assert loads[:, 1] == pytest.approx(loads[:, 2])


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (partial(racking_path, mast(42, diagonal_inertia=200), 1), "racks before it bows"),
        (partial(racking_path, mast(42, 5e4), 1), "a chord buckles before it bows"),
        (partial(racking_path, mast(42, diagonal_inertia=FLAT), 150), "too far"),
        (partial(flattening_under_load, mast(42), 8e6), "a chord buckles"),
    ],
)
def test_a_path_that_is_never_reached_is_had_only_by_name(call, words):
    with pytest.raises(ValueError, match=f"{words}.*classical"):
        call()
    assert call(theory="classical") > 0


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: racking_path(replace(mast(42), shape="triangle"), 1), "column must be a square"),
        (lambda: racking_path(mast(42, diagonal_inertia=None), 1), "diagonal_inertia"),
        (lambda: flattening_under_load(mast(42, None), 1), "chord_inertia"),
        (lambda: flattening_under_load(mast(42), 2e7), "load must be below"),
    ],
)
def test_what_has_no_answer_is_refused(call, words):
    with pytest.raises(ValueError, match=words):
        call()


@pytest.mark.parametrize(("inertia", "panels"), [(164e3, 41), (220e3, 41), (400e3, 41), (1640e3, 41)])
def test_the_path_rises_when_that_of_a_plane_frame_does(inertia, panels):
    """The second has b within 1/6 until the load amplifies the sag."""
    assert mast(panels, inertia).path_rises() is bool(face_coefficient(inertia, panels) > 0)
