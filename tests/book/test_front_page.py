import re

import pytest
from stabilitybook.figures.appendices._chapters import TITLES

from pages import CHAPTERS, live_figures, prose, shown
from stabilitybook.figures import front
from stabilitybook.live import Prediction


def test_a_brace_at_mid_height_gives_four_times_the_load_and_one_at_the_foot_acts_as_a_clamp():
    update = front.one_brace().update
    assert update(0.5)["gain"] == pytest.approx(4)
    assert update(1e-6)["gain"] == pytest.approx(2.045749, rel=1e-5)
    assert round(update(0.05)["gain"]) == 2


def test_the_prediction_is_right_and_the_figure_does_not_open_on_it():
    (prediction,) = shown("intro", Prediction)
    (figure,) = live_figures("intro")
    assert prediction.right == "About twice as much"
    _, gains = figure.update(figure.controls[0].default)["curve"]
    assert gains == pytest.approx([4] * len(gains))


def test_the_contents_list_every_chapter_in_order():
    contents = prose("intro").partition("## What the book covers")[2].partition("\n## ")[0]
    assert re.findall(r"\[([^\]]*)\]\(([\w/-]+)\.ipynb", contents) == [(TITLES[page], page) for page in CHAPTERS]
