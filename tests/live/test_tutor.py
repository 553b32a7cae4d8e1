import pytest

from stabilitybook.live import Exercise, Part


@pytest.mark.parametrize("name", ["parts", "hints", "sketch"])
def test_an_argument_is_no_value_for_the_texts(name):
    with pytest.raises(ValueError, match=rf"rename \[\[{name}"):
        Exercise("t", f"[[{name}]] [[number]]", "s", number=1, **{name: 3})


def test_three_figures_pass_unless_more_are_asked_for():
    assert Part("x", 1.1656, tolerance=0.002).margin == pytest.approx(0.005)
    assert Part("x", 1.4967, figures=4).margin < 0.002
    assert Exercise("t", "to four figures", "s", answer=1.4967, tolerance=0.0005).parts[0].margin == pytest.approx(
        0.005
    )
    assert [m.value for m in Part("x", 100, mistakes={101: "a", -100: "b", 50: "c"}, any_sign=True).mistakes] == [50]


def test_the_solution_can_be_left_out(monkeypatch):
    exercise = Exercise("A b", "q", "Secret.", answer=1).numbered(3)
    assert "Exercise 3. A b" in repr(exercise)
    assert "Secret" in exercise._repr_html_()
    monkeypatch.setenv("STABILITYBOOK_SOLUTIONS", "0")
    assert "Secret" not in exercise._repr_html_() + repr(exercise) + exercise.question_html()
