"""Finds the factor on all loads up to which each of several like elements holds, in few evaluations.

Newton's method on the utilisations aims at the limit, with only those combinations that come near to governing. The
factor that it ends on is then checked in all combinations. So a wrong aim costs time, and never gives a false pass.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from normcheck.engine import combinations, scans
from normcheck.engine.checks import PASS, compiled_checks
from normcheck.engine.columns import Floats, Index, Mask
from normcheck.engine.combinations import Selection
from normcheck.engine.frames import Run, States
from normcheck.engine.methods import variants
from normcheck.engine.scans import FACTORS, Columns, Scan
from normcheck.engine.verdict import Verdict

PRECISION = 1.01  # of the factor that fails over the one that holds
KEPT_FOR_EACH_CHECK = 3
FEWEST_TO_SHORTEN = 20
AIMED_ROUNDS = 5  # after these the bracket is cut in three, so that a jump closes too
SHORTENED_TRIES = 2
LONGEST_STEP = 4.0
_PAIR = np.array([1 / 1.0049, 1.0049])
Holds = Callable[[Scan, Index], Mask]  # of a scan, and the member of each of its rows


class Start(NamedTuple):
    """The members of a run under some loads."""

    scan: Scan
    combinations: int  # the most that one check tries for one member
    axis: str  # the one with many combinations, if any
    near: list[States]  # for each, the combinations that come near to governing a check

    @staticmethod
    def of(verdict: Verdict) -> "Start":
        run, count = verdict.frame.run, verdict.frame.n
        combined = (name for name, axis in run.program.axes.items() if axis.combine and name in run.used)
        size, axis = max(((combinations.space_of(run, name)[0].size, name) for name in combined), default=(0, ""))
        near: list[dict[bytes, States]] = [{} for _ in range(count)]
        for name, outcome in verdict.outcomes.items() if size >= FEWEST_TO_SHORTEN else ():
            group, each = outcome.group, outcome.each
            if axis in compiled_checks(run.program)[name].span.axes and (each.status >= PASS).any():
                frame, items = group.frame.on_axis(axis, group.rows)
                best = np.zeros((count, len(frame.states)))
                score = np.where(np.isnan(each.utilisation), each.status * 1e9 * (each.status > PASS), each.utilisation)
                np.maximum.at(best.reshape(-1), group.owner * len(frame.states) + items, score)
                for member, chosen in enumerate(np.argsort(-best, axis=1, kind="stable")[:, :KEPT_FOR_EACH_CHECK]):
                    near[member] |= {state.tobytes(): state for state in frame.states[chosen]}
        most = max((it.tried or len(it.group.owner) // count for it in verdict.outcomes.values()), default=0)
        return Start(Scan.of(verdict), most, axis if all(near) else "", [np.array(list(it.values())) for it in near])


class Ends(NamedTuple):
    """`factor` is NaN where none up to 1 holds, and infinite where all from 1 on do."""

    factor: float
    scan: Scan  # two rows: at that factor, and just beyond


class LoadSearch:
    """Arrays have an entry for each member of the run. `loads` are NaN where a member has no such load."""

    def __init__(self, run: Run, start: Start, loads: Columns, holds: Holds, counted: Sequence[str]) -> None:
        """The limits of the `counted` checks are aimed at before those of the others."""
        self.run, self.start, self.loads, self.holds = run, start, loads, holds
        self.near, self.count = list(start.near), len(run.members)
        self.counted = np.array([name in counted for name in start.scan.status])
        self.low, self.high = np.zeros(self.count), np.full(self.count, np.inf)
        self.scans: dict[tuple[int, float], tuple[Scan, int]] = {}  # by member and factor

    def ends(self, members: Index) -> list[Ends]:
        every, pending = np.arange(self.count), members
        self._note(self.start.scan, every, np.ones(self.count))
        as_given, ratios = self.low.copy(), _ratios(self.start.scan)
        aims = self._aims(every, 1 / ratios)
        for attempt in range(SHORTENED_TRIES + 1):
            shortened = bool(self.start.axis) and attempt < SHORTENED_TRIES
            self._close_in(pending, aims[pending], shortened)
            unproved = pending[(self.low[pending] != as_given[pending]) & shortened]
            tried, self.low[unproved] = self.low[unproved], as_given[unproved]
            ratios = self._try(unproved, tried, shortened=False)
            aims[unproved] = self._aims(unproved, tried[:, None] / ratios)
            pending = unproved[self.low[unproved] != tried]
        return [self._ends_of(member) for member in members.tolist()]

    def _ends_of(self, member: int) -> Ends:
        low, high = float(self.low[member]), float(self.high[member])
        sides = (self.scans.get((member, factor), (self.start.scan, member)) for factor in (low, high))
        factor = np.nan if not low else low if np.isfinite(high) else np.inf
        return Ends(factor, Scan.joined([scan.only(row) for scan, row in sides]))

    def _close_in(self, members: Index, aims: Floats, shortened: bool) -> None:
        for number in range(100):
            low, high = self.low[members], self.high[members]
            going = (high > low * PRECISION) & (low < FACTORS[-1]) & (high > FACTORS[0])
            members, aims, low, high = members[going], aims[going], low[going, None], high[going, None]
            if not len(members):
                return
            steps = LONGEST_STEP ** np.array([0.5, 1])
            with np.errstate(all="ignore"):
                cuts = np.where(low == 0, high / steps[::-1], low * (high / low) ** (np.array([1, 2]) / 3))
            cuts = np.where(np.isinf(high), low * steps, cuts)
            inside = np.clip(aims[:, None], low * PRECISION**0.5, high / PRECISION**0.5) * _PAIR
            pairs = np.where(np.isnan(inside) | (number >= AIMED_ROUNDS), cuts, inside).clip(FACTORS[0], FACTORS[-1])
            ratios = self._try(members.repeat(2), pairs.ravel(), shortened)
            with np.errstate(all="ignore"):
                slopes = (ratios[1::2] - ratios[::2]) / np.diff(pairs)
                aims = self._aims(members, np.where(slopes > 0, pairs[:, :1] + (1 - ratios[::2]) / slopes, np.nan))

    def _aims(self, members: Index, limits: Floats) -> Floats:
        """`limits` gives, by row and check, the factor at which it seems to begin to fail. NaN where none is of use."""
        low, high = self.low[members, None], self.high[members, None]
        limits = np.where((limits > low / PRECISION) & (limits < high * PRECISION), limits, np.inf)
        first = np.where(self.counted, limits, np.inf).min(axis=1)
        first = np.where(np.isfinite(first), first, limits.min(axis=1))
        return np.where(np.isfinite(first), np.minimum(first, LONGEST_STEP * np.maximum(low[:, 0], 1)), np.nan)

    def _try(self, members: Index, factors: Floats, shortened: bool) -> Floats:
        """Narrows the brackets, and gives the utilisations by row and check."""
        parts = [np.zeros((0, len(self.counted)))]
        at_once = scans.SOLVES_AT_ONCE if scans.calls_solver(self.run) else 2 * self.count
        for first in range(0, len(members), at_once):
            some, their = members[first : first + at_once], factors[first : first + at_once]
            loads = {key: column[some] * their for key, column in self.loads.items()}
            frame = variants(self.run, len(some), loads, some)
            with np.errstate(all="ignore"):
                verdict = Verdict(frame, self._selection(some) if shortened else None)
                scan = Scan.of(verdict)
                if self.start.axis and not shortened and not self.holds(scan, some).all():
                    for member, more in zip(some.tolist(), Start.of(verdict).near, strict=True):
                        self.near[member] = np.array([*self.near[member], *more])
            frame.release()
            self._note(scan, some, their)
            parts.append(_ratios(scan))
        return np.concatenate(parts)

    def _selection(self, members: Index) -> Selection:
        asked = sorted(set(members.tolist()))
        states = np.concatenate([self.near[member] for member in asked])
        owners = np.repeat(asked, [len(self.near[member]) for member in asked])
        return Selection(self.start.axis, states, len(states), owners=owners)

    def _note(self, scan: Scan, members: Index, factors: Floats) -> None:
        """A member's rows come in rising order, so what holds beyond a failure is passed over."""
        said = zip(members.tolist(), factors.tolist(), self.holds(scan, members).tolist(), strict=True)
        for row, (member, factor, holds) in enumerate(said):
            if self.low[member] < factor < self.high[member]:
                (self.low if holds else self.high)[member], self.scans[member, factor] = factor, (scan, row)


def _ratios(scan: Scan) -> Floats:
    ratios = np.column_stack(list(scan.utilisation.values()))
    return np.where(ratios > 0, ratios, np.nan)
