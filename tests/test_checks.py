import numpy as np
import pytest

from stabilitybook._checks import integer, number, numbers, option


@pytest.mark.parametrize("check", [number, numbers])
@pytest.mark.parametrize("value", [np.nan, np.inf, 0, -1, "1", None, True, 1j, 10**400, [[1], [1, 2]]], ids=type)
def test_bad_numbers_are_refused_by_name(check, value):
    with pytest.raises(ValueError, match="width must be a finite number greater than 0"):
        check("width", value, above=0)


@pytest.mark.parametrize("value", [2, np.int8(2), np.array(2)])
def test_integers_and_numpy_scalars_pass(value):
    assert number("a", value) == numbers("a", value) == integer("a", value, 1, 3) == option("a", value, (1, 2)) == 2


@pytest.mark.parametrize("value", [True, "1", [1], np.array([1, 2]), 3])
def test_a_wrong_option_lists_the_right_ones(value):
    with pytest.raises(ValueError, match="case must be one of 1, 2"):
        option("case", value, (1, 2))
