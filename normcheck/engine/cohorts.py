"""Evaluates like elements together, as the rows of one run. The findings are those of each element alone.

Elements are alike where their axes are: the same ground, and lists with the same items. All values may differ.
"""

from collections.abc import Callable, Hashable, Sequence
from math import prod

import numpy as np

from normcheck.base.problems import Problem
from normcheck.base.progress import task
from normcheck.engine import checks, combinations, inputs
from normcheck.engine.assessment import Assessment, refusal
from normcheck.engine.frames import Run
from normcheck.engine.program import Program, once
from normcheck.engine.reuse import untouched
from normcheck.engine.survey import Survey
from normcheck.rulebook.vocabulary import input_type

FEWEST = 3  # a report traces each element alone anyway
MOST = 100
COMBINATIONS_AT_ONCE = 32_000
PAIRS_AT_ONCE = 30_000  # of an element and a neighbour
Watch = Callable[[Assessment, Survey, int], None]  # sees each element's survey and row, while its frames are there


@once
def _shaping(program: Program) -> tuple[list[str], list[str]]:
    """The lists, and the inputs that decide which combinations there are."""
    lists = [name for name, slot in program.inputs.items() if input_type(slot["spec"]) == "list"]
    deciding = combinations.shaped_by(program)
    return lists, [name for name in program.inputs if deciding & program.bits[name] and name not in lists]


def _likeness(run: Run) -> Hashable:
    program, element = run.program, run.element
    (lists, deciding), depth = _shaping(program), len(element.record.path)

    def items(axis: str) -> Hashable:
        given = inputs.given_values(program, element, axis)[0] is not None
        listed = inputs.items_of(program, element, axis)
        return given, *((it.label(), it.path[depth:], it.values.get(combinations.GROUP_KEY)) for it in listed)

    values = repr([inputs.given_values(program, element, name) for name in deciding])
    return element.kind, id(element.profile), tuple(map(items, lists)), values


def _most_members(run: Run, of_kind: int) -> int:
    program, scratch = run.program, Run(run.program, run.evaluators, [run.element], run.site, keep=False)
    with np.errstate(all="ignore"):
        rows = prod(
            combinations.space_of(scratch, name)[0].size or 1 for name, axis in program.axes.items() if axis.combine
        )
    most = min(MOST, COMBINATIONS_AT_ONCE // rows) if rows <= combinations.MOST_HELD else 1
    return (
        min(most, max(FEWEST, PAIRS_AT_ONCE // of_kind)) if any(axis.others for axis in program.axes.values()) else most
    )


def cohorts(runs: Sequence[Run]) -> list[tuple[Run, list[Run]]]:
    """The runs that evaluate the elements, each with the own runs of its members. `runs` are all of one site."""
    alike: dict[Hashable, list[Run]] = {}
    for run in runs:
        alike.setdefault(_likeness(run) if len(runs) >= FEWEST else run, []).append(run)
    found = []
    for like in alike.values():
        first = like[0]
        most = _most_members(first, sum(run.program is first.program for run in runs)) if len(like) >= FEWEST else 1
        count = -(-len(like) // most)
        for members in (like[i * len(like) // count : (i + 1) * len(like) // count] for i in range(count)):
            run = members[0]
            if len(members) > 1:
                run = Run(run.program, run.evaluators, [each.element for each in members], run.site, keep=False)
                run.site.seats |= {id(element): (run, row) for row, element in enumerate(run.members)}
            found.append((run, members))
    return found


def assess_all(
    runs: Sequence[Run], chosen: Sequence[Run], earlier: Sequence[Assessment] = (), watch: Watch | None = None
) -> list[Assessment]:
    """An assessment for each of the `chosen` among all runs of a site. Those from before an edit spare work."""
    together = cohorts(runs)
    found = untouched(earlier, runs) if earlier else {}
    wanted = set(chosen) - set(found)
    with task("check", len(chosen)) as reached:
        for run, members in together:
            asked = [(row, own) for row, own in enumerate(members) if own in wanted]
            survey = Survey(run) if len(asked) > max(1, len(members) // 8) else None
            for row, own in asked:
                used, place = (survey, row) if survey else (Survey(own), 0)
                found[own] = Assessment(own, used, place)
                if watch:
                    watch(found[own], used, place)
                reached(len(found))
            if not run.keep:
                run.root.release()
    return [found[run] for run in chosen]


def refusals_of_all(runs: Sequence[Run], file: str) -> list[Problem]:
    """The faults that only the rules can see, such as a ring whose hole is larger than the ring."""
    problems = []
    for run, members in cohorts(runs):
        with np.errstate(all="ignore"):
            for key, refused in checks.refusals(run.root).items():
                problems += [refusal(members[row], key, file) for row in np.flatnonzero(refused)]
        run.root.release()
    return problems
