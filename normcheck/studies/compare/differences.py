"""Why the utilisations and results of two columns differ, for all elements of a kind at once."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from math import isclose, log, prod
from typing import NamedTuple

import numpy as np

from normcheck.base.structs import struct
from normcheck.engine import ground
from normcheck.engine.assessment import Assessment
from normcheck.engine.attribution import REMAINDER, Measure, Share, attribute
from normcheck.engine.columns import spread
from normcheck.engine.formulas import formula
from normcheck.engine.frames import Run
from normcheck.engine.program import Program
from normcheck.engine.witnesses import Witness, witnesses
from normcheck.rulebook.schema import Concept
from normcheck.rulebook.scope import DEPTH
from normcheck.rulebook.vocabulary import LAYERS
from normcheck.studies.check import Analysis
from normcheck.studies.compare.exchange import Exchange

SMALLEST_SHARE = 0.001
MAX_WITNESSES = 3


@struct
class Difference:
    base: str
    code: str
    ratio: float
    shares: list[Share]  # the largest first


class Number(NamedTuple):
    """One element's utilisation or result in one column, and its place in a measure."""

    column: str
    assessment: Assessment
    value: float
    measure: Measure
    place: int


class Explainer:
    def __init__(self, analyses: Mapping[str, Analysis], concepts: Mapping[str, Concept], asked: set[str]) -> None:
        """`asked` are the ids of the elements that will be explained."""
        self.analyses, self.concepts, self.asked = analyses, concepts, asked
        self._exchanges: dict[tuple[str, str, str], Exchange] = {}
        self._witnesses: dict[tuple[Run, str], list[Witness | None]] = {}

    def differences(self, key: str, by_element: Sequence[Sequence[Number]]) -> list[list[Difference]]:
        """Each column against the first that has a number. A check on a result is explained as that result is."""
        pairs = [(i, numbers[0], other) for i, numbers in enumerate(by_element) for other in numbers[1:]]
        shares = [self._exchanged(key, base, other) for _, base, other in pairs]
        alike: dict[tuple[int, int], list[int]] = {}
        for k, ((_, base, other), found) in enumerate(zip(pairs, shares, strict=True)):
            if found is None or _is_notable(prod(share.factor for share in found) * base.value / other.value):
                alike.setdefault((id(base.measure), id(other.measure)), []).append(k)
        for chosen in alike.values():
            sides = zip(*(pairs[k][1:] for k in chosen), strict=True)
            theirs, ours = (side[0].measure.only([number.place for number in side]) for side in sides)
            for k, found in zip(chosen, attribute(theirs, ours, self.concepts), strict=True):
                shares[k] = found
        differences: list[list[Difference]] = [[] for _ in by_element]
        for (i, base, other), found in zip(pairs, shares, strict=True):
            notable = sorted((it for it in found or () if _is_notable(it.factor)), key=lambda it: -abs(log(it.factor)))
            if any(share.concept != REMAINDER for share in notable) or _is_notable(other.value / base.value):
                differences[i].append(Difference(base.column, other.column, other.value / base.value, notable))
        return differences

    def _exchanged(self, key: str, base: Number, other: Number) -> list[Share] | None:
        """The shares of a result that rests on concepts whose clauses are exchanged whole; else None."""
        old, new = base.assessment.results.get(key), other.assessment.results.get(key)
        if not (isinstance(old, float) and isinstance(new, float) and min(old, new) > 0):
            return None
        if isclose(old, new):
            return []
        program, name = other.assessment.program, other.assessment.reported[key]
        whole = [read for read, concept in other.measure.concepts.items() if self.concepts[concept].get("whole_clause")]
        whole += (read for read, axis in program.axes.items() if axis.others)
        if not any(program.reads[name] & program.bits[read] for read in whole):
            return None
        goals = ((each.element.id, each.results.get(key)) for each in self.analyses[base.column].assessments)
        factors, end = self._exchange(base, other, program).factors(other.assessment.element.id, name, new, goals)
        shares = []
        for concept, factor in factors.items():
            is_shown = concept in self.concepts and _is_notable(factor)
            theirs, ours = (self._witnesses_of(side, concept) if is_shown else [] for side in (base, other))
            shares.append(Share(concept, factor, (theirs, ours)))
        return [*shares, Share(REMAINDER, end / old)]

    def _exchange(self, base: Number, other: Number, program: Program) -> Exchange:
        key = base.column, other.column, program.kind
        if key not in self._exchanges:
            first, second = (self.analyses[column].project for column in key[:2])
            elements = (first.elements if first.stage != second.stage else second.elements, second.elements)
            meanings = base.measure.concepts, other.measure.concepts
            self._exchanges[key] = Exchange(
                (base.measure.program, program), elements, meanings, self.concepts, self.asked
            )
        return self._exchanges[key]

    def _witnesses_of(self, number: Number, concept: str) -> list[Witness]:
        own, meanings = number.assessment.run, number.measure.concepts
        run, row = own.site.seats.get(id(own.element), (own, 0))
        found = []
        declared = dict.fromkeys(spelling.partition("/")[2] for spelling in self.concepts[concept]["names"])
        used = sorted(name for name in number.assessment.evaluated if meanings.get(name) == concept)
        for name in (name for name in declared | dict.fromkeys(used) if name in used):
            if (run, name) not in self._witnesses:
                with np.errstate(all="ignore"):
                    self._witnesses[run, name] = list(_of_members(run, name, self.concepts[concept].get("at_depth")))
            found.append(self._witnesses[run, name][row])
        return list({witness.value: witness for witness in found if witness}.values())[:MAX_WITNESSES]


def _is_notable(factor: float) -> bool:
    return abs(log(factor)) > SMALLEST_SHARE


def _of_members(run: Run, name: str, at_depth: str | None) -> Iterator[Witness | None]:
    """What varies with depth is taken `at_depth`."""
    program, root, every = run.program, run.root, run.root.absolute(None)
    axes = program.reads[name] & program.needs_rows
    if not axes:
        yield from witnesses(name, root, every)
    elif not at_depth or axes & ~(program.bits[DEPTH] | program.bits[LAYERS]):
        yield from [None] * root.n
    else:
        value, gap = formula(program, at_depth, name).evaluate(root, None)
        depths = np.where(spread(gap, root.n) == 0, value, np.nan)
        found = witnesses(name, ground.at_depths(root, every, np.nan_to_num(depths)), every)
        for witness, depth in zip(found, depths.tolist(), strict=True):
            yield replace(witness, depth=depth) if witness and not np.isnan(depth) else None
