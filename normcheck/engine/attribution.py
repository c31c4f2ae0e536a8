"""Splits the difference between two codes' answers into factors, by putting one code's values into the other.

Both codes first lose their safety factors, one concept at a time. Then the second takes the first one's value for
each remaining concept, in the order declared. The factors multiply to the whole ratio; what no concept explains is
laid to the effect, to the resistance, or else left as the remainder.
The split depends on the order, as any such split does.
"""

from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import field, replace
from math import isfinite, nan

import numpy as np

from normcheck.base.structs import struct
from normcheck.engine.columns import Column, Index, spread
from normcheck.engine.formulas import formula
from normcheck.engine.frames import Frame
from normcheck.engine.program import Program
from normcheck.engine.tracer import Lead
from normcheck.engine.witnesses import Witness, names_behind, witnesses
from normcheck.rulebook.schema import Concept
from normcheck.rulebook.scope import unit_of_rule

REMAINDER, EFFECT, RESISTANCE = "", "effect", "resistance"  # in place of a concept
NEGLIGIBLE = 0.001
Fixed = dict[str, float]
Used = dict[str, list[Witness]]  # by concept


@struct
class Share:
    concept: str
    factor: float
    witnesses: tuple[list[Witness], list[Witness]] = field(default_factory=lambda: ([], []))


def _column(values: list[float]) -> Column:
    return np.float64(values[0]) if len(set(values)) == 1 else np.array(values), 0


@struct
class Measure:
    """One code's utilisation or result for some elements, with any names set to other values.

    Every list has an entry for each element.
    """

    program: Program
    places: list[tuple[Frame, int]]  # the governing rows
    rule: str
    sources: list[str]  # a result's name, or an effect and a resistance
    concepts: Mapping[str, str]  # by name
    used: list[Used] = field(default_factory=list)  # what `in_full` has found

    @property
    def unit(self) -> str:
        return unit_of_rule(self.program.rules[self.rule])

    def only(self, chosen: Sequence[int]) -> "Measure":
        return replace(self, places=[self.places[i] for i in chosen], used=[self.used[i] for i in chosen if self.used])

    def names_of(self, concepts: Container[str]) -> list[str]:
        read, bits = self.program.reads_of(*self.sources), self.program.bits
        return [name for name, meant in self.concepts.items() if meant in concepts and read & bits.get(name, 0)]

    def _frames(self, fixed: Sequence[Fixed]) -> Iterator[tuple[Frame, Index]]:
        """Elements that set the same names are the rows of one frame."""
        alike: dict[tuple[Frame, tuple[str, ...]], list[int]] = {}
        for i, ((frame, _), values) in enumerate(zip(self.places, fixed, strict=True)):
            alike.setdefault((frame, tuple(values)), []).append(i)
        for (frame, names), owner in alike.items():
            columns = {name: _column([fixed[i][name] for i in owner]) for name in names}
            child = Frame(frame.run, frame, np.array([self.places[i][1] for i in owner]), columns)
            child.traced = False
            yield child, np.array(owner)
            child.release()

    def sides(self, fixed: Sequence[Fixed]) -> list[list[float]]:
        found = np.empty((len(self.places), len(self.sources)))
        with np.errstate(all="ignore"):
            for frame, owner in self._frames(fixed):
                for side, source in enumerate(self.sources):
                    value, gap = formula(self.program, source, self.rule).evaluate(frame, None)
                    found[owner, side] = np.where(spread(gap, frame.n) == 0, value, np.nan)
        return [list(map(float, sides)) for sides in found]

    def in_full(self, concepts: Mapping[str, Concept]) -> list[Used]:
        """The witnesses of all safety factors, also within sums, and the first of each other concept."""
        if not self.used:
            self.used = self.witnesses([{}] * len(self.places), safety_concepts(concepts), all_rows=True)
        return self.used

    def witnesses(self, fixed: Sequence[Fixed], every: Container[str] = (), *, all_rows: bool = False) -> list[Used]:
        """For each concept the value that is nearest to the answer, and all values for the concepts in `every`."""
        found: list[Used] = [{} for _ in self.places]
        with np.errstate(all="ignore"):
            for child, elements in self._frames(fixed):
                methods = (formula(self.program, source, self.rule) for source in self.sources)
                leads = [Lead(method, child, child.absolute(None), elements) for method in methods]
                for name, frame, rows, owner in names_behind(leads, self.concepts, all_rows):
                    concept, owners = self.concepts[name], owner.tolist()
                    if concept in every or any(concept not in found[i] for i in owners):
                        for i, witness in zip(owners, witnesses(name, frame, rows), strict=True):
                            if witness and (concept in every or concept not in found[i]):
                                found[i].setdefault(concept, []).append(witness)
        return found


def safety_concepts(concepts: Mapping[str, Concept]) -> list[str]:
    return [key for key, concept in concepts.items() if concept.get("safety")]


def _answer(sides: list[float]) -> float:
    return sides[0] if len(sides) == 1 else sides[0] / sides[1] if sides[1] else nan


class _Walk:
    """One code on its way to the other."""

    def __init__(self, measure: Measure) -> None:
        self.measure, self.fixed = measure, [Fixed() for _ in measure.places]
        self.sides = measure.sides(self.fixed)

    def set(self, values: Sequence[Fixed]) -> list[float]:
        """The factor by which these values had raised the answer. Values that leave it undefined are not set."""
        factors, changed = [1.0] * len(values), [i for i, each in enumerate(values) if each]
        trials = [self.fixed[i] | values[i] for i in changed]
        for i, trial, sides in zip(changed, trials, self.measure.only(changed).sides(trials), strict=True):
            if isfinite(answer := _answer(sides)) and answer > 0:
                factors[i], self.sides[i], self.fixed[i] = _answer(self.sides[i]) / answer, sides, trial
        return factors


def _distinct(found: list[Witness]) -> list[Witness]:
    return list({(witness.rule, witness.value): witness for witness in found if witness.value != 1}.values())


def attribute(base: Measure, other: Measure, concepts: Mapping[str, Concept]) -> list[list[Share]]:
    """For each element, why `other` differs from `base`. Both must give a positive number."""
    walks, elements = (_Walk(base), _Walk(other)), range(len(base.places))
    shares: list[list[Share]] = [[] for _ in elements]
    used = [walk.measure.in_full(concepts) for walk in walks]
    for key in safety_concepts(concepts):
        raised = [walk.set([dict.fromkeys(walk.measure.names_of([key]), 1.0)] * len(elements)) for walk in walks]
        for i in elements:
            listed = [_distinct(found[i].get(key, [])) for found in used]
            shares[i].append(Share(key, raised[1][i] / raised[0][i], (listed[0], listed[1])))
    used = [walk.measure.witnesses(walk.fixed) for walk in walks]
    for key, concept in concepts.items():
        if concept.get("safety") or concept.get("whole_clause"):
            continue
        pairs = [(theirs.get(key, []), ours.get(key, [])) for theirs, ours in zip(*used, strict=True)]
        settings = [_towards_each_other(*pair, concept) for pair in pairs]
        if any(map(any, settings)):
            raised = [walk.set([setting[side] for setting in settings]) for side, walk in enumerate(walks)]
            for i in (i for i in elements if any(settings[i])):
                shares[i].append(Share(key, raised[1][i] / raised[0][i], pairs[i]))
    return [[*shares[i], *_by_side(walks, i)] for i in elements]


def _towards_each_other(theirs: list[Witness], ours: list[Witness], concept: Concept) -> tuple[Fixed, Fixed]:
    """What the base and the other code set. A factor that only one of them has becomes neutral."""
    if theirs and ours:
        return {}, {ours[0].name: theirs[0].value}
    if "neutral" not in concept:
        return {}, {}
    return {each.name: concept["neutral"] for each in theirs}, {each.name: concept["neutral"] for each in ours}


def _by_side(walks: tuple[_Walk, _Walk], element: int) -> list[Share]:
    """What is left of two utilisations lies in the formulas of their effects and of their resistances."""
    sides = [walk.sides[element] for walk in walks]
    rest = _answer(sides[1]) / _answer(sides[0])
    units = {walk.measure.unit for walk in walks}
    if len(sides[0]) < 2 or len(units) > 1 or not all(value > 0 for side in sides for value in side):
        return [Share(REMAINDER, rest)]
    ratios = sides[1][0] / sides[0][0], sides[0][1] / sides[1][1]
    if (ratios[0] - 1) * (ratios[1] - 1) < 0 and abs(rest - 1) < NEGLIGIBLE:  # the same ratio, arranged in another way
        return [Share(REMAINDER, rest)]
    found = []
    for i, key in enumerate((EFFECT, RESISTANCE)):
        old, new = (
            Witness("", side[i], w.measure.rule, w.measure.sources[i]) for w, side in zip(walks, sides, strict=True)
        )
        found.append(Share(key, ratios[i], ([old], [new])))
    return found
