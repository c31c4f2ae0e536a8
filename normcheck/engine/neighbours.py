"""The axis `others`: what an element sees of the other elements of its kind."""

from typing import cast

import numpy as np

from normcheck.engine.columns import Column, Index, Sheet, is_clear
from normcheck.engine.formulas import formula
from normcheck.engine.frames import Run, Site
from normcheck.engine.program import Program, once
from normcheck.engine.subject import Element


@once
def taken_names(program: Program, axis: str) -> int:
    """What elements take from the others on one axis; without one, on any."""
    axes = [axis] if axis else [name for name, clause in program.axes.items() if clause.others]
    return sum(program.bits[name] for name, it in program.scope["bound"].items() if set(it["axes"][:1]) & set(axes))


@once
def results_of_others(program: Program) -> int:
    """The taken names that in turn rest on all elements, such as a neighbour's settlement."""
    taken, bound = taken_names(program, ""), program.scope["bound"]
    names = (name for name in bound if taken & program.bits[name])
    return sum(program.bits[name] for name in names if taken & program.reads[bound[name]["like"]])


def _seats(site: Site, runs: list[Run]) -> dict[Run, tuple[list[int], list[int]]]:
    """By the run that evaluates them: places in `runs`, and their rows there."""
    found: dict[Run, tuple[list[int], list[int]]] = {}
    for place, own in enumerate(runs):
        run, row = site.seats.get(id(own.element), (own, 0))
        places, rows = found.setdefault(run, ([], []))
        places.append(place)
        rows.append(row)
    return found


def _of_each(site: Site, runs: list[Run], source: str, axis: str) -> Column:
    sheet, seats = Sheet(len(runs)), _seats(site, runs)
    for run, (places, rows) in seats.items():
        wanted = None if len(rows) == run.root.n else np.array(rows)
        sheet.put(np.array(places), formula(run.program, source, axis).evaluate(run.root, wanted))
        if not run.keep and len(seats) > 1:  # or a large building would hold the frames of all its elements
            run.root.release()
    return sheet.column()


@once
def _peers(site: Site, program: Program, axis: str) -> list[Run]:
    alike, others = [run for run in site.runs if run.program is program], program.axes[axis].others
    flags, gap = _of_each(site, alike, others.where if others else "no", axis)
    return [run for run, counts in zip(alike, (flags != 0) | (gap != 0), strict=True) if counts]


@once
def peers(run: Run, axis: str) -> list[Element]:
    """The elements of the same kind that count as others."""
    return [peer.element for peer in _peers(run.site, run.program, axis)]


@once
def own_places(run: Run, axis: str) -> Index:
    """Each member's place among the peers, or -1."""
    places = _places(run.site, run.program, axis)
    return np.array([places.get(id(member), -1) for member in run.members])


@once
def _places(site: Site, program: Program, axis: str) -> dict[int, int]:
    return {id(peer.element): place for place, peer in enumerate(_peers(site, program, axis))}


def count(run: Run, axis: str) -> int:
    return len(_peers(run.site, run.program, axis))


def taken(site: Site, program: Program, axis: str, name: str) -> Column:
    """A name as each peer computes it; one scalar where they all agree."""
    key = (program, axis, name)
    if key not in site.memo:
        values, gap = _of_each(site, _peers(site, program, axis), name, axis)
        each = np.atleast_1d(values)
        site.memo[key] = each[0] if len(each) and (each == each[0]).all() else values, gap
    return cast(Column, site.memo[key])


def carry_over(before: Site, after: Site, program: Program, axis: str, name: str) -> None:
    """For a name that an edit has not changed. Gaps and lists are numbered by their site, and stay behind."""
    key = (program, axis, name)
    if key in before.memo and is_clear(taken(before, *key)[1]) and program.type(name).sort != "data":
        after.memo[key] = before.memo[key]
