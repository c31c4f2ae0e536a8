"""The flow round a wall, against finite differences."""

import numpy as np
import pytest
from scipy.sparse import coo_array, diags_array
from scipy.sparse.linalg import spsolve

from normcheck.mechanics.earth import head_share


def head_at_the_foot(embedment, step):
    """Cells that grow away from the foot. The head is 1 on the ground behind the wall and 0 on that in front."""
    growing = np.concatenate([[0], np.geomspace(0.01, 2000, 60)])
    x = np.concatenate([-growing[:0:-1], growing])
    above = np.concatenate([growing[growing < embedment], np.linspace(0, embedment + step, 57)])
    y = np.unique(np.concatenate([-growing, above, [embedment]]).round(9))
    (middle_x, width), (middle_y, height) = (((edges[1:] + edges[:-1]) / 2, np.diff(edges)) for edges in (x, y))
    behind, level = np.meshgrid(middle_x > 0, middle_y, indexing="ij")
    top = embedment + step * behind
    soil, number = level < top, np.arange(level.size).reshape(level.shape)
    across = (
        height / np.diff(middle_x)[:, None] * soil[1:] * soil[:-1] * ((behind[1:] == behind[:-1]) | (level[1:] < 0))
    )
    upwards = width[:, None] / np.diff(middle_y) * soil[:, 1:]
    pairs = [
        np.concatenate([a.ravel(), b.ravel()]) for a, b in ((number[1:], number[:, 1:]), (number[:-1], number[:, :-1]))
    ]
    links = coo_array((np.concatenate([across.ravel(), upwards.ravel()]), pairs), shape=(level.size,) * 2)
    ground = (soil & (level + height / 2 > top - 1e-6)) * width[:, None] / (height / 2)
    own = (links + links.T).sum(axis=1) + (ground + ~soil).ravel()
    head = spsolve((diags_array(own) - links - links.T).tocsc(), (ground * behind).ravel()).reshape(level.shape)
    return head[59:61, 59].mean()


@pytest.mark.parametrize(("embedment", "step"), [(4, 3), (2, 12)])
def test_the_share_of_the_head_in_front_of_a_wall(embedment, step):
    assert head_share(np.array(embedment), np.array(step)) == pytest.approx(head_at_the_foot(embedment, step), rel=0.01)


def test_level_ground_halves_the_head():
    assert head_share(np.array(5.0), np.array(0.0)) == pytest.approx(0.5)
