"""A column written at once, against Python's own formatting."""

import numpy as np
import pytest

from normcheck.tabular.sheets.digits import written


def texts(numbers, mark="."):
    return [bytes(line).replace(b"\0", b"").decode() for line in written(np.array(numbers, float), mark)]


@pytest.mark.parametrize("mark", [".", ","])
def test_round_numbers_and_the_ends_of_the_range(mark):
    tens = [10.0**power * nearly for power in range(-6, 14) for nearly in (1, -1, 1 - 1e-15, 1 + 1e-15, 1 - 3e-12)]
    numbers = [0, 0.1, 0.5, 1.0001, 20, 10_000.0001, 100_000_001, -1.23456789012345e-300, *tens]
    assert texts(numbers, mark) == [f"{number:.12g}".replace(".", mark) for number in numbers]


def test_what_is_no_number_stays_empty():
    assert texts([np.nan, np.inf, -np.inf, -0.0]) == ["", "", "", "0"]


def test_random_numbers_differ_at_most_in_how_a_tie_is_rounded():
    random = np.random.default_rng(1)
    numbers = random.normal(size=20_000) * 10.0 ** random.integers(-6, 13, 20_000)
    found = texts(numbers)
    assert sum(text != f"{number:.12g}" for text, number in zip(found, numbers, strict=True)) < 5
    assert np.array(found, float) == pytest.approx(numbers, rel=5.01e-12, abs=0)
