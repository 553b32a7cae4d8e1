"""Homework problems: where they are found, and how each student gets numbers of their own."""

import hashlib
import importlib
import json
from collections.abc import Callable, Sequence
from fractions import Fraction
from numbers import Integral
from pathlib import Path
from typing import TypeVar

from stabilitybook._checks import number
from stabilitybook._working import search_path
from stabilitybook.live import Exercise

T = TypeVar("T")


class Numbers:
    """A source of round numbers that depends on its key alone, on any computer and in any version of Python.

    Parameters
    ----------
    *key : str or int
        What fixes the numbers. 7 and "7" are the same key.
    """

    def __init__(self, *key: str | int) -> None:
        if not all(isinstance(item, str | Integral) for item in key):
            raise ValueError(f"key must be texts or whole numbers, got {key!r}")
        self._key, self._drawn = [str(item) for item in key], 0

    def _below(self, count: int) -> int:
        # The `random` module promises the same sequence only for `random()` itself.
        self._drawn += 1
        return int.from_bytes(hashlib.sha256(json.dumps([*self._key, self._drawn]).encode()).digest(), "big") % count

    def pick(self, options: Sequence[T]) -> T:
        """Choose from a list.

        Parameters
        ----------
        options : list, tuple or range
            One or more of anything.

        Returns
        -------
        object
            One of them, each as likely as the next.
        """
        if not isinstance(options, list | tuple | range) or not options:
            raise ValueError(f"options must be a list or tuple that is not empty, got {options!r}")
        return options[self._below(len(options))]

    def between(self, low: float, high: float, step: float = 1) -> float:
        """Choose from a range in steps.

        Parameters
        ----------
        low, high : float
            The least and the greatest value.
        step : float
            It must lead from `low` to `high` in whole steps.

        Returns
        -------
        float
            As it would be typed: 0.3 and never 0.30000000000000004. It is an int if `low` and `step` are.
        """
        checked = number("low", low), number("high", high, least=low), number("step", step, above=0)
        first, last, stride = (Fraction(f"{value:.12g}") for value in checked)
        steps = (last - first) / stride
        if steps.denominator != 1:
            raise ValueError(f"step must lead from {low} to {high} in whole steps, got {step}")
        value = first + stride * self._below(int(steps) + 1)
        return int(value) if isinstance(low, Integral) and isinstance(step, Integral) else float(value)


#: A homework problem: a function that draws its numbers from a `Numbers`, and returns an `Exercise`.
Problem = Callable[[Numbers], Exercise]


def variant(problem: Problem, seed: str | int, student: str | int) -> Exercise:
    """One student's version of a problem.

    Parameters
    ----------
    problem : callable
        A function from `Numbers` to an `Exercise`.
    seed, student : str or int
        The lecturer's seed and the student's id, in any letter case. With the function's name, they alone fix the
        numbers.

    Returns
    -------
    Exercise
        With that student's numbers in its question, answers and solution.
    """
    return problem(Numbers(seed, student.casefold() if isinstance(student, str) else student, problem.__name__))


def homework_problems() -> dict[str, tuple[Problem, ...]]:
    """Find every module's `HOMEWORK`.

    Returns
    -------
    dict
        The problems of each chapter that has any, by its page, such as "kim/two-panels".
    """
    modules = {page: importlib.import_module(name) for page, name in chapter_modules().items()}
    return {page: tuple(module.HOMEWORK) for page, module in modules.items() if getattr(module, "HOMEWORK", ())}


def chapter_modules() -> dict[str, str]:
    """The name of each chapter's module of exercises, by its page."""
    folders = map(Path, search_path(__package__))
    files = {path.relative_to(folder).with_suffix("").parts for folder in folders for path in folder.rglob("[!_]*.py")}
    found = sorted(steps for steps in files if all(map(str.isidentifier, steps)))  # not "two_panels (copy).py"
    return {"/".join(steps).replace("_", "-"): ".".join((__package__, *steps)) for steps in found}
