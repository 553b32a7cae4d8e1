import pytest

from stabilitybook.live import Exercise, Part


def test_a_plain_value_may_have_the_name_of_a_new_argument():
    exercise = Exercise("t", "[[parts]] [[hints]] [[number]] [[sketch]]", "s", parts=3, hints="no", number=1, sketch=2)
    assert (exercise.question, exercise.parts, exercise.hints) == ("3 no 1 2", (), ())


def test_three_figures_pass_unless_more_are_asked_for():
    assert Part("x", 1.1656, tolerance=0.002).margin == pytest.approx(0.005)
    assert Exercise("t", "to four figures", "s", answer=1.4967, tolerance=0.0005).parts[0].margin < 0.001
    assert [m.value for m in Part("x", 100, mistakes={101: "a", -100: "b", 50: "c"}, any_sign=True).mistakes] == [50]


def test_the_solution_can_be_left_out(monkeypatch):
    exercise = Exercise("A b", "q", "Secret.", answer=1).numbered(3)
    assert "Exercise 3. A b" in repr(exercise)
    assert "Secret" in exercise._repr_html_()
    monkeypatch.setenv("STABILITYBOOK_SOLUTIONS", "0")
    assert "Secret" not in exercise._repr_html_() + repr(exercise) + exercise.question_html()
