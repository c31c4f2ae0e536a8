"""What a comparison keeps of a check's frames before they are freed: a few rows for each element."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from normcheck.base.texts import Text
from normcheck.engine.checks import FAIL, NOT_NEEDED, PASS, Outcome, compiled_checks
from normcheck.engine.columns import within
from normcheck.engine.frames import Frame
from normcheck.engine.load_search import Start
from normcheck.engine.survey import Survey
from normcheck.rulebook.schema import Concept


class Part(NamedTuple):
    """A check in one combination of a design approach."""

    word: str
    label: Text
    utilisation: float | None
    status: str


class Surveyed:
    """Of one run. Lists have an entry for each of its members."""

    def __init__(self, survey: Survey, meanings: Mapping[str, str], concepts: Mapping[str, Concept]) -> None:
        self.run, self.start = survey.run, Start.of(survey.verdict)
        self.governing: dict[str, dict[int, tuple[Frame, int]]] = {}  # by check and member
        self.parts: dict[str, list[list[Part]]] = {}  # by check
        for name, outcome in survey.verdict.outcomes.items():
            members, group = np.flatnonzero(outcome.utilisation > 0), outcome.group
            if len(members):
                frame = group.frame.cut_out(within(group.rows, outcome.governing[members]))
                self.governing[name] = {member: (frame, row) for row, member in enumerate(members.tolist())}
            over = compiled_checks(self.run.program)[name].clause.axes
            axis = next((each for each in over if each in meanings and concepts[meanings[each]].get("apart")), None)
            # Of very many combinations, only those that decide are at hand.
            if axis and len(self.run.program.axes[axis].alternatives) > 1 and len(group.owner) and not outcome.tried:
                self.parts[name] = self._parts(outcome, axis)

    def _parts(self, outcome: Outcome, axis: str) -> list[list[Part]]:
        group, each, count = outcome.group, outcome.each, len(self.run.members)
        places, parts = group.frame.on_axis(axis, group.rows)[1], [list[Part]() for _ in range(count)]
        for i, option in enumerate(self.run.program.axes[axis].alternatives):
            rows = np.flatnonzero((places == i) & (each.status != NOT_NEEDED))
            owner, status, ratios = group.owner[rows], each.status[rows], each.utilisation[rows]
            failing, not_passing, without_number = (
                np.bincount(owner, trait, count) > 0
                for trait in (status == FAIL, status != PASS, (status == FAIL) & np.isnan(ratios))
            )
            highest = np.full(count, -1.0)
            np.maximum.at(highest, owner, np.nan_to_num(ratios, nan=-1))
            for member in np.flatnonzero(np.bincount(owner)).tolist():
                ratio = None if without_number[member] or highest[member] < 0 else float(highest[member])
                word = "fail" if failing[member] else "open" if not_passing[member] else "pass"
                parts[member].append(Part(option.word, dict(option.label), ratio, word))
        return parts
