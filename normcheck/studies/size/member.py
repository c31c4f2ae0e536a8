"""One footing in the sizing of a building: the sizes that it may take, and how it fares at them."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from normcheck.engine.checks import FAIL, PASS
from normcheck.engine.frames import Run
from normcheck.engine.methods import variants
from normcheck.engine.scans import REFUSED, Columns
from normcheck.project import values
from normcheck.rulebook.vocabulary import input_type
from normcheck.studies.size.grid import Grid, Numbers, Wishes, keeps_proportions, make_grid, ways_to_size
from normcheck.studies.variants import Variants, counted_checks, strict_verdict

Size = tuple[float, ...]
AREA, VOLUME = "plan_area", "concrete_volume"  # names in the rules
_RUNGS = np.linspace(0, 1, 15) ** 2  # where the first sizes are tried: closely at the small end
_AT_ONCE = 5


@dataclass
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
        scan = among.scan(len(sizes), self.columns(sizes))
        verdict = strict_verdict(scan, among.program)
        failing = np.zeros(len(sizes))
        for name in counted_checks(among.program):
            excess = np.nan_to_num(np.minimum(scan.utilisation[name], 100), nan=100) - 1 if by_excess else 1
            failing += np.where(scan.status[name] == FAIL, excess, 0)
        return np.select([verdict == REFUSED, verdict == FAIL], [np.inf, FAIL + failing], verdict)

    def spoils_a_check(self, among: Variants, size: Size, other: Size) -> bool:
        status = among.scan(2, self.columns([size, other])).status
        return any(status[name][0] <= PASS < status[name][1] for name in counted_checks(among.program))

    def smallest(self, among: Variants, sizes: Sequence[Size]) -> tuple[Size, float]:
        """The first of `sizes` with the least fault, and that fault. A few are tried, and then those between."""
        tried: dict[int, float] = {}

        def attempt(places: Sequence[int]) -> None:
            tried.update(zip(places, self.faults(among, [sizes[i] for i in places]).tolist(), strict=True))

        rungs = sorted({round(rung * (len(sizes) - 1)) for rung in _RUNGS.tolist()})
        for start in range(0, len(rungs), _AT_ONCE):
            attempt(rungs[start : start + _AT_ONCE])
            if min(tried.values()) <= self.goal:
                break
        while True:
            best = min(tried, key=lambda place: (tried[place], place))
            below = max((place for place in tried if place < best), default=best)
            if best - below <= 1:
                return sizes[best], tried[best]
            attempt(sorted(set(np.linspace(below, best, _AT_ONCE + 1).round().astype(int).tolist()) - {below, best}))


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
