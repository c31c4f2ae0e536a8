"""One footing in the sizing of a building: the sizes that it may take, and how it fares at them."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import field, replace
from math import exp, log

import numpy as np

from normcheck.base.structs import struct
from normcheck.engine.assessment import Assessment
from normcheck.engine.checks import FAIL, PASS, STATUS_WORDS
from normcheck.engine.frames import Run
from normcheck.engine.methods import variants
from normcheck.engine.program import Program
from normcheck.engine.scans import REFUSED, Columns, Scan
from normcheck.project import values
from normcheck.rulebook.vocabulary import input_type
from normcheck.studies.size.grid import Grid, Numbers, Wishes, keeps_proportions, make_grid, ways_to_size
from normcheck.studies.variants import Variants, counted_checks, strict_verdict

Size = tuple[float, ...]
AREA, VOLUME = "plan_area", "concrete_volume"  # names in the rules
_RUNGS = np.linspace(0, 1, 15) ** 2  # where the first sizes are tried: closely at the small end
_AT_ONCE, _GUESSES = 5, 3


@struct
class Member:
    run: Run  # without neighbours
    grid: Grid
    alone: Size = ()  # the least size that will do without neighbours
    least: Size = ()  # and among them, as far as is known
    goal: float = PASS  # the least fault that any size has without neighbours
    too_large: list[Size] = field(default_factory=list)

    @property
    def id(self) -> str:
        return self.run.element.id

    @property
    def type(self) -> str:
        return str(self.run.element.record.values.get("type", ""))

    @property
    def family(self) -> tuple[str, ...]:
        """Footings can share a size only if they have one shape, and the same is varied."""
        element, slots = self.run.element, self.run.program.scope["inputs"].values()
        needed = (slot for slot in slots if slot["owner"] == "element" and slot["spec"].get("required"))
        words = (slot["path"][0] for slot in needed if len(slot["path"]) == 1 and input_type(slot["spec"]) == "word")
        return (element.kind, *(element.record.values[key] for key in words), *self.grid.sizes)

    def named(self, size: Size) -> dict[str, float]:
        return dict(zip(self.grid.sizes, size, strict=True))

    def sizes_from(self, size: Size = ()) -> list[Size]:
        """Ascending, in the footing's own proportions as far as they enclose `size`."""
        rows = np.column_stack(list(self.grid.sizes.values()))
        return list(dict.fromkeys([size] * bool(size) + [tuple(row) for row in np.maximum(rows, size or 0).tolist()]))

    def columns(self, sizes: Sequence[Size]) -> Columns:
        return {(name, None): column for name, column in zip(self.grid.sizes, np.array(sizes).T, strict=True)}

    def amounts(self, name: str, sizes: Sequence[Size]) -> Numbers:
        """AREA or VOLUME at each size; NaN where an input is lacking."""
        with np.errstate(all="ignore"):
            value, gap = variants(self.run, len(sizes), self.columns(sizes)).get(name)
        return np.broadcast_to(np.where(gap == 0, value, np.nan), len(sizes))

    def faults(self, among: Variants, sizes: Sequence[Size], *, by_excess: bool = False) -> Numbers:
        """PASS, OPEN, or above FAIL by the number of checks that fail, or by how much they do."""
        return _faults(among.scan(len(sizes), self.columns(sizes)), among.program, by_excess=by_excess)

    def spoils_a_check(self, among: Variants, size: Size, other: Size) -> bool:
        status = among.scan(2, self.columns([size, other])).status
        return any(status[name][0] <= PASS < status[name][1] for name in counted_checks(among.program))

    def smallest(self, among: Variants, sizes: Sequence[Size], guess: int | None = None) -> tuple[Size, float]:
        """The first of `sizes` with the least fault, and that fault. `guess` is the place to try first.

        Without it, the first size is the present one, and stays if no check that fails there is better a step larger.
        """
        tried: dict[int, float] = {}

        def attempt(places: Sequence[int]) -> Scan:
            scan = among.scan(len(places), self.columns([sizes[i] for i in places]))
            tried.update(zip(places, _faults(scan, among.program).tolist(), strict=True))
            return scan

        def bracket() -> tuple[int, int]:
            best = min(tried, key=lambda place: (tried[place], place))
            return max((place for place in tried if place < best), default=-1), best

        # The utilisations of two neighbouring sizes show where the checks begin to hold.
        for _ in range(_GUESSES if len(sizes) > 1 else 0):
            scan = attempt(pair := [(guess or 1) - 1, guess or 1])
            if guess is None and _fails_no_less(scan, among.program):
                return sizes[0], tried[0]
            holds_from = _where_checks_hold(scan, among.program, [sizes[i][0] for i in pair])
            below, best = bracket()
            if best - below == 1 and tried[best] <= self.goal:
                return sizes[best], tried[best]
            guess = min(bisect_left(sizes, (holds_from,)), len(sizes) - 1)
            if not holds_from or guess in tried:
                break
        # Where they do not, a few sizes from all over the range are tried, and then those between.
        rungs = sorted({round(rung * (len(sizes) - 1)) for rung in _RUNGS.tolist()} - tried.keys())
        for start in range(0, len(rungs), _AT_ONCE):
            if min(tried.values(), default=np.inf) > self.goal:
                attempt(rungs[start : start + _AT_ONCE])
        while (found := bracket())[1] - found[0] > 1:
            attempt(sorted(set(np.linspace(*found, _AT_ONCE + 1).round().astype(int).tolist()) - set(found)))
        return sizes[found[1]], tried[found[1]]


def _faults(scan: Scan, program: Program, *, by_excess: bool = False) -> Numbers:
    verdict = strict_verdict(scan, program)
    failing = np.zeros(len(verdict))
    for name in counted_checks(program):
        excess = np.nan_to_num(np.minimum(scan.utilisation[name], 100), nan=100) - 1 if by_excess else 1
        failing += np.where(scan.status[name] == FAIL, excess, 0)
    return np.select([verdict == REFUSED, verdict == FAIL], [np.inf, FAIL + failing], verdict)


def fault_of(stages: Sequence[Assessment]) -> float:
    """As `Member.faults`, from an element's assessments."""
    counted = counted_checks(stages[0].program)
    failing = {check.id for each in stages for check in each.checks if check.status == "fail" and check.id in counted}
    verdict = max(STATUS_WORDS.index(each.verdict) for each in stages)
    return FAIL + len(failing) if verdict == FAIL or (verdict != PASS and failing) else verdict


def _fails_no_less(scan: Scan, program: Program) -> bool:
    failing = [scan.utilisation[name] for name in counted_checks(program) if scan.status[name][0] == FAIL]
    return bool(failing) and all(larger >= smaller for smaller, larger in failing)


def _where_checks_hold(scan: Scan, program: Program, pair: list[float]) -> float:
    """The size from which all checks hold that ease between the two, each taken as a power of the size; else 0."""
    eased = (scan.utilisation[name] for name in counted_checks(program))
    logs = [(log(small), log(large)) for small, large in eased if 0 < large < 0.999 * small]
    ends = (log(pair[1] / pair[0]) * large / (small - large) for small, large in logs)
    return max((pair[1] * exp(min(end, 3)) for end in ends), default=0.0)


def member_of(run: Run, wishes: Wishes, file: str) -> Member:
    """A footing keeps its proportions, unless the user names something else that it can vary."""
    ways = ways_to_size(run)
    wished = [rule for rule in ways if rule.id == values.fold(wishes.vary or "")]
    free_ratio = any(rule.follows for rule in ways) and wishes.ratio is not None
    if not wished and free_ratio:
        return Member(run, make_grid(run, replace(wishes, vary=None), file))
    chosen = wished or [rule for rule in ways if keeps_proportions(run, rule)] or ways
    own = replace(wishes, vary=chosen[0].id if chosen else None, ratio=wishes.ratio if free_ratio else None)
    return Member(run, make_grid(run, own, file))
