import math

import pytest

from normcheck.mechanics import plans

SQUARE, CIRCLE, BAR = (2, 2, 0), (2, 2, 1), (1, 6, 0)


@pytest.mark.parametrize(
    ("one", "other", "place", "wanted"),
    [
        (SQUARE, SQUARE, (1.5, 0, 0), -0.5),
        (SQUARE, SQUARE, (0.5, -3, 0), 1),
        (SQUARE, SQUARE, (3, 0, 45), 2 - math.sqrt(2)),
        (SQUARE, SQUARE, (2, 2, 45), math.sqrt(2) - 1),
        (SQUARE, BAR, (3.5, 0, 90), -0.5),
        (SQUARE, BAR, (2, 2, 45), math.sqrt(2) - 0.5),
        (SQUARE, BAR, (2, 2, -45), math.sqrt(2) - 3),
        (SQUARE, CIRCLE, (4, 5, 0), 4),
        (SQUARE, CIRCLE, (0.5, 0, 0), -1.5),
        (CIRCLE, BAR, (0, 2, 90), 0.5),
        (CIRCLE, CIRCLE, (3, 4, 0), 3),
    ],
)
def test_the_clear_distance_between_two_plans(one, other, place, wanted):
    found = plans.clearance(*one, *other, *place)
    assert found == pytest.approx(wanted) if wanted > 0 else found < 0
