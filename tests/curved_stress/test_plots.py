"""Each plot returns its axes, and draws the numbers that the model gives."""

import numpy as np
import pytest
from matplotlib.figure import Figure

from stabilitybook.curved_stress import CurvedSection, Flange

TEE = CurvedSection(10, [(8, 1), (1, 8)])


def drawn(model):
    ax = Figure().subplots()
    assert model.plot(ax) is ax
    return ax


@pytest.mark.parametrize("section", [TEE, CurvedSection.circle(80, 80), CurvedSection.circle(80, 80, 40)])
def test_a_section_is_drawn_with_its_area(section):
    x, r = drawn(section).patches[0].get_xy().T
    assert abs(x[:-1] @ r[1:] - x[1:] @ r[:-1]) / 2 == pytest.approx(section.area, rel=1e-3)


def test_stresses_peaks_and_flanges_hold_the_results():
    profile, peaks, flange = (
        TEE.profile(5, 1, 2, theory="classical"),
        TEE.peaks(5, 1, 2, theory="classical"),
        Flange(12, 0.5, 15.25, 0.5),
    )
    assert drawn(profile).lines[1].get_ydata() == pytest.approx(profile.radial)
    assert drawn(peaks).lines[2].get_xydata().tolist() == [[peaks.shear.radius, peaks.shear.value]]
    assert abs(drawn(flange).lines[2].get_ydata()[0]) == pytest.approx(flange.mu)
    assert drawn(TEE.stresses(10, M=1, theory="classical")).lines[0].get_marker() == "o"


def test_a_field_is_refused_by_name():
    with pytest.raises(ValueError, match="radius"):
        TEE.stresses([10, 11], M=np.ones((3, 1)), theory="classical").plot()
