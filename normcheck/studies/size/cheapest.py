"""Chooses at most N sizes, so that each footing finds one that will do and the sum of their costs is least."""

from collections.abc import Iterable, Sequence

import numpy as np

from normcheck.studies.size.grid import Numbers


def cheapest(costs: Numbers, most: int | None, orders: Iterable[Sequence[int]]) -> list[int] | None:
    """For each row of `costs`, a column. An infinite cost rules a column out; None if no choice is possible.

    The rows are cut into runs that share a column, in each of the given `orders`. That is exact where every size of a
    shape encloses the smaller ones, as squares do. Exchanging single sizes then improves the other cases.
    """
    if not np.isfinite(costs).any(axis=1).all():
        return None
    if most is None or len(set(costs.argmin(axis=1).tolist())) <= most:
        return [int(column) for column in costs.argmin(axis=1)]
    priced = np.where(np.isfinite(costs), costs, 2 * np.where(np.isfinite(costs), costs, 0).max(axis=1).sum() + 1)
    choices = (_improved(priced, _by_runs(priced[list(order)], most)) for order in orders)
    chosen = min(choices, key=lambda columns: float(priced[:, columns].min(axis=1).sum()))
    if not np.isfinite(costs[:, chosen]).any(axis=1).all():
        return None
    return [chosen[place] for place in costs[:, chosen].argmin(axis=1)]


def _by_runs(costs: Numbers, most: int) -> list[int]:
    count = len(costs)
    sums = np.vstack([np.zeros(costs.shape[1]), costs.cumsum(axis=0)])
    of_run = np.full((count + 1, count + 1), np.inf)  # the rows from the first index up to the second
    for end in range(count + 1):
        of_run[: end + 1, end] = (sums[end] - sums[: end + 1]).min(axis=1)
    least, starts = of_run[0], [np.zeros(count + 1, np.intp)]
    for _ in range(most - 1):
        totals = least[:, None] + of_run
        least = totals.min(axis=0)
        starts.append(totals.argmin(axis=0))
    columns, end = [], count
    for start in reversed(starts):
        columns.append(int((sums[end] - sums[start[end]]).argmin()))
        end = int(start[end])
    return columns


def _improved(costs: Numbers, columns: list[int]) -> list[int]:
    total, gained = costs[:, columns].min(axis=1).sum(), True
    while gained:
        gained = False
        for place in range(len(columns)):
            without = costs[:, columns[:place] + columns[place + 1 :]].min(axis=1, initial=np.inf)
            totals = np.minimum(costs, without[:, None]).sum(axis=0)
            if totals.min() < total * (1 - 1e-9):
                columns[place], total, gained = int(totals.argmin()), totals.min(), True
    return columns
