"""What every chapter's exercises and homework problems must satisfy."""

import importlib
import math
import re
import warnings

import pytest

from stabilitybook.exercises import Numbers, homework_problems, variant
from stabilitybook.exercises._homework import chapter_modules
from stabilitybook.live import Exercise, Prediction

MODULES = chapter_modules()
PROBLEMS = {f"{page}/{problem.__name__}": problem for page, found in homework_problems().items() for problem in found}


def assert_filled(item):
    assert not re.search(r"\[\[\w+[:\]]", re.sub(r"<(script|style)>.*?</\1>", "", item._repr_html_(), flags=re.S))


@pytest.mark.parametrize("page", MODULES)
def test_a_chapters_exercises_have_hints_and_titles_of_their_own(page):
    module = importlib.import_module(MODULES[page])
    items = [getattr(module, name)() for name in module.__all__]
    assert len({item.id for item in items}) == len(items)
    for item in items:
        assert isinstance(item, Prediction) or item.hints, item.title
        assert_filled(item)


class Ends(Numbers):
    """Draws only the ends of each range: the n-th is the last value if bit n of `corner` is set, or else the first."""

    def __init__(self, corner):
        self.corner, self.sizes = corner, []

    def pick(self, options):
        self.sizes.append(len(options))
        return options[-(self.corner >> (len(self.sizes) - 1) & 1)]

    def between(self, low, high, step=1):
        return self.pick([*[low] * round((high - low) / step), high])


@pytest.mark.parametrize("name", PROBLEMS)
def test_a_problem_is_sound_at_every_corner_of_its_ranges_and_for_a_class(name):
    """It leaves its theory first where its data are extreme, which even hundreds of students might not draw."""
    problem, first = PROBLEMS[name], Ends(0)
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        corners = [problem(first), *(problem(Ends(n)) for n in range(1, 2 ** len(first.sizes)))]
        students = [variant(problem, 1, student) for student in range(12)]
        while len({f"{one.answer:.3g}" for one in corners + students}) < 20:
            assert len(students) < 200, "the last answer hardly varies"
            students.append(variant(problem, 1, len(students)))
    variants = corners + students
    for one in variants:
        assert isinstance(one, Exercise)
        assert len(one.parts) >= 2
        assert all(math.isfinite(part.answer) and part.answer != 0 for part in one.parts), one.question
        assert not re.search(r"\[\[\w+[:\]]|\]\(#", one.question + one.solution)
    assert math.prod(first.sizes) >= 125
    assert len({one.question for one in corners}) == len(corners), "something is drawn that the question does not say"
    assert len({(one.title, len(one.parts)) for one in variants}) == 1
    assert variant(problem, 1, "0").question == students[0].question
    assert_filled(students[0])


@pytest.mark.parametrize("name", PROBLEMS)
def test_a_symbol_that_is_asked_for_is_in_the_question(name):
    """A sheet is read away from its chapter. An index that is a number needs no word."""
    exercise = variant(PROBLEMS[name], 1, 0)
    maths = " ".join(re.findall(r"\$[^$]*\$", exercise.question))
    for part in exercise.parts:
        if symbol := re.fullmatch(r"\$([^ $]*?)(_\d|_\{\d+\})?( [^$]*)?\$", part.label):
            assert re.search(rf"(?<![A-Za-z\\]){re.escape(symbol[1])}(?![A-Za-z])", maths), part.label
        if part.label.endswith("$C$"):
            assert "$C = " in exercise.question


def test_the_letter_case_of_an_id_changes_no_number():
    problem = next(iter(PROBLEMS.values()))
    assert variant(problem, 1, "S1024").question == variant(problem, 1, "s1024").question
    assert variant(problem, 1, "S1024").question != variant(problem, 1, "S1025").question


def test_numbers_are_round_and_reach_both_ends():
    numbers = Numbers("a")
    assert {numbers.between(0.1, 0.5, 0.1) for _ in range(100)} == {0.1, 0.2, 0.3, 0.4, 0.5}
    assert type(numbers.between(10, 50, 10)) is int
    with pytest.raises(ValueError, match="step"):
        numbers.between(0, 1, 0.3)
