"""Every argument of every public call in the mechanics, changed one at a time."""

import dataclasses
import inspect
import traceback
from collections.abc import Mapping
from functools import cached_property
from itertools import product
from numbers import Number

import numpy as np
import pint
import pytest

from public_calls import CALLS
from stabilitybook import built_up

UNITS = pint.UnitRegistry()
NEVER = [np.nan, "1", "pined", 1j, object(), [np.nan], [1, True], [[1], [1, 2]], {"a": 1}]
EXTREME = [None, [], np.inf, -np.inf, 0, -1, 1e-300, 1e-30, 10**9, 1e30, 1e300, -1e300, 10**400]
SIZES = {"length", "panel_length", "width", "radius", "inner_radius", "thickness", "web_thickness", "h", "b", "t"}
SIZES |= {"tf", "tw", "E", "G", "EI", "c", "yield_stress", "chord_area", "chord_inertia", "bar_slenderness"}
# These say that they give infinity where there is no limit.
UNBOUNDED = {"columns.RigidBar.peak_load", "curved_buckling.CurvedMember.wave_factors"}
CRITICAL = ("critical_load", "buckling_loads", ".load_factors")

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
# A method that takes no argument is reached through the arguments of its model.
every_call = pytest.mark.parametrize("name", [name for name, (_, valid) in CALLS.items() if valid])


def numbers_in(result):
    """Every number that a result shows. A kind of result that is not known here is an error, not an empty list."""
    if isinstance(result, Number | np.generic | np.ndarray):
        return np.ravel(result).tolist()
    if result is None or isinstance(result, str) or inspect.isfunction(result):
        return []
    if dataclasses.is_dataclass(result):
        properties = inspect.getmembers(type(result), lambda member: isinstance(member, property | cached_property))
        names = [field.name for field in dataclasses.fields(result)] + [name for name, _ in properties]
        result = [getattr(result, name) for name in names if not name.startswith("_")]
    if isinstance(result, Mapping):
        result = list(result.values())
    if not isinstance(result, list | tuple):
        raise TypeError(f"which numbers does a {type(result).__name__} hold?")
    return [x for item in result for x in numbers_in(item)]


def answers(name, function, arguments):
    """The result of a call, unless it is refused. A model is then asked all that it can answer, by name."""
    try:
        result = function(**arguments)
    except ValueError as error:
        # One that only escapes from NumPy or math names no cause, and is no refusal.
        place = traceback.extract_tb(error.__traceback__)[-1]
        if type(error) is ValueError and "stabilitybook" in place.filename and place.line.startswith("raise "):
            return
        raise
    yield name, result
    for other, (method, valid) in CALLS.items():
        if other.startswith(f"{name}.") and not inspect.isclass(method.__self__):
            yield from answers(other, getattr(result, method.__name__), valid)


def other_forms(value):
    if isinstance(value, bool):
        return [np.bool_(value)]
    if isinstance(value, int):
        return [np.int64(value), np.uint16(value)]
    if isinstance(value, float):
        exact = [form(value) for form in (int, np.int64, np.float32) if float(form(value)) == value]
        return [np.float64(value), np.array(value), *exact]
    return [list(value), tuple(value), np.array(value)] if isinstance(value, list | tuple) else []


@every_call
def test_wrong_values_are_refused_by_name(name):
    function, valid = CALLS[name]
    for key, value in valid.items():
        wrong = [*NEVER, 2 if isinstance(value, bool) else True, *([0, -1, np.inf] if key in SIZES else [])]
        for bad in wrong:
            with pytest.raises(ValueError, match=rf"\b{key}\b"):
                function(**{**valid, key: bad})


@every_call
def test_extreme_values_give_a_refusal_or_finite_numbers(name):
    function, valid = CALLS[name]
    for key, extreme in product(valid, EXTREME):
        for asked, result in answers(name, function, {**valid, key: extreme}):
            found = np.array(numbers_in(result))
            assert (np.isfinite(found) | (found == np.inf) & (asked in UNBOUNDED)).all(), f"{asked}, {key} = {extreme}"
            assert not asked.endswith(CRITICAL) or (found > 0).all(), f"{asked}, {key} = {extreme}"


@every_call
def test_integers_lists_and_numpy_values_give_the_same(name):
    function, valid = CALLS[name]
    expected = numbers_in(function(**valid))
    assert expected
    for key, value in valid.items():
        for form in other_forms(value):
            assert numbers_in(function(**{**valid, key: form})) == pytest.approx(expected, rel=1e-12, abs=0), key


@every_call
def test_units_are_never_stripped(name):
    function, valid = CALLS[name]
    for key, value in valid.items():
        if isinstance(value, Number | list | tuple) and np.size(value) and np.asarray(value).dtype.kind in "if":
            whole = np.asarray(value) * UNITS.mm
            for form in (whole, list(whole) if np.ndim(value) else value * UNITS.mm):
                with pytest.raises(ValueError, match=rf"\b{key}\b"):
                    function(**{**valid, key: form})


def test_no_kind_of_result_is_passed_over():
    tube = built_up.Tube(1, 0.5, 100, 3)
    assert {1, 0.5, 100, 3, tube.area, tube.decay_length} < set(numbers_in(tube))
    assert numbers_in({"a": [np.float32(2), (np.True_, None)], "b": np.eye(1)}) == [2, 1, 1]
    with pytest.raises(TypeError, match="set"):
        numbers_in([{1.0}])
