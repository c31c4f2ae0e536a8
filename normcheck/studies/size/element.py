"""Finds the smallest size of one element that passes in every stage.

A larger element does not always fare better, so every size on the grid is evaluated, from the smallest up.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from normcheck.base.problems import InputError, problem, shorten
from normcheck.base.progress import task
from normcheck.base.structs import struct
from normcheck.engine import scans
from normcheck.engine.assessment import Assessment
from normcheck.engine.checks import FAIL, OPEN, PASS, STATUS_WORDS
from normcheck.engine.frames import Run
from normcheck.engine.scans import REFUSED, Scan
from normcheck.project.reader import Project, with_entries
from normcheck.rulebook.library import Folders
from normcheck.studies.check import ProjectSource, assess, open_under, refuse_impossible
from normcheck.studies.size.grid import Grid, Wishes, entries, make_grid
from normcheck.studies.variants import Statuses, Variants, strict_verdict, variants_of, worst_verdict


@struct
class Answer:
    """`place` is the smallest size that passes; else the smallest at which nothing fails; else the largest."""

    status: str
    place: int
    governing: str | None  # None at the lower end of the grid, and where nothing is found
    governing_code: str | None
    open_from: int | None  # a smaller size at which nothing fails, but something is open
    lost_again: list[tuple[int, int]]  # stretches of larger sizes that do not pass
    always_failing: list[str]
    assessments: dict[str, Assessment]  # by code: the single check at `place`, in the stage that is worst


@struct
class Sizing:
    project: Project
    grid: Grid
    variants: dict[str, Variants]  # by code: the element as given
    scans: dict[str, Scan]
    answer: Answer  # under all codes at once
    by_code: dict[str, Answer]

    @property
    def runs(self) -> dict[str, Run]:
        return {code: each.run for code, each in self.variants.items()}

    @property
    def run(self) -> Run:
        return next(iter(self.runs.values()))

    @property
    def scanned(self) -> int:
        return min(len(scan.verdict) for scan in self.scans.values())


def find_size(
    source: ProjectSource,
    element: str | None,
    codes: Sequence[str | None],
    wishes: Wishes,
    rules: Folders = (),
) -> Sizing:
    """With several codes, the size must pass them all. Without any, the project's own is used."""
    project, books = open_under(source, codes or [None], rules)
    if element is None and len(project.elements) > 1:
        known = shorten(", ".join(each.id for each in project.elements))
        raise InputError(problem("sizing.which_element", project.file, known=known))
    name = project.elements[0].id if element is None else project.element(element).id
    for book in books:
        refuse_impossible(project, book)
    variants = {book["code"]["id"]: variants_of(project, book)[name] for book in books}
    grid = make_grid(next(iter(variants.values())).run, wishes, project.file)
    search = _Search(project, grid, variants, _scan(variants, grid))
    by_code = {code: search.answer([code]) for code in variants}
    return Sizing(project, grid, variants, search.scans, search.answer(list(variants)), by_code)


def _scan(variants: dict[str, Variants], grid: Grid) -> dict[str, Scan]:
    """Where the grid takes several pieces, it ends with the piece in which a size passes under every code."""
    size = min(each.at_once for each in variants.values())
    parts: dict[str, list[Scan]] = {code: [] for code in variants}
    with task("size", len(grid.main)) as reached:
        for start in range(0, len(grid.main), size):
            reached(start)
            places = slice(start, start + size)
            for code, each in variants.items():
                parts[code].append(each.scan(len(grid.main[places]), grid.columns(places)))
            if (worst_verdict([found[-1].verdict for found in parts.values()]) == PASS).any():
                break
    return {code: Scan.joined(found) for code, found in parts.items()}


def _stretches(mask: NDArray[np.bool_]) -> list[tuple[int, int]]:
    edges = np.flatnonzero(np.diff(np.pad(mask.astype(int), 1))).tolist()
    return [(start, end - 1) for start, end in zip(edges[::2], edges[1::2], strict=True)]


def _severity(assessment: Assessment) -> tuple[int, float]:
    ratios = (each.utilisation or 0 for each in assessment.checks if each.decides and not each.detailing)
    return STATUS_WORDS.index(assessment.verdict), max(ratios, default=0)


class _Search:
    def __init__(self, project: Project, grid: Grid, variants: dict[str, Variants], found: dict[str, Scan]) -> None:
        self.project, self.grid, self.variants, self.scans = project, grid, variants, found
        self.checked: dict[tuple[str, int], Assessment] = {}

    def check(self, code: str, place: int) -> Assessment:
        """As if the size had been typed into the file."""
        if (code, place) not in self.checked:
            run = self.variants[code].run
            book, name = run.program.book, run.element.id
            project = with_entries(self.project, entries(run, self.grid.at(place)), book["vocabulary"])
            self.checked[code, place] = max(reversed(assess(project, book, only=name).of_all_stages), key=_severity)
        return self.checked[code, place]

    def _verdict(self, code: str) -> Statuses:
        return strict_verdict(self.scans[code], self.variants[code].program)

    def _confirmed(self, codes: list[str]) -> tuple[Statuses, int]:
        """The single check has the last word: it corrects the scan until both agree on the best size."""
        while True:
            verdicts = worst_verdict([self._verdict(code) for code in codes])
            possible = np.flatnonzero(verdicts != REFUSED)
            if not len(possible):
                raise InputError(problem("sizing.all_refused", self.project.file))
            best = verdicts[possible].min()
            place = int(possible[-1] if best == FAIL else np.flatnonzero(verdicts == best)[0])
            said = {code: STATUS_WORDS.index(self.check(code, place).verdict) for code in codes}
            if all(self.scans[code].verdict[place] == said[code] for code in codes):
                return verdicts, place
            for code in codes:
                self.scans[code].verdict[place] = said[code]

    def answer(self, codes: list[str]) -> Answer:
        verdicts, place = self._confirmed(codes)
        level, places = verdicts[place], np.arange(len(verdicts))
        governing = governing_code = None
        if level != FAIL and place > 0 and verdicts[place - 1] != REFUSED:
            governing_code = max(codes, key=lambda code: self._verdict(code)[place - 1])
            governing = scans.turning_check(self.scans[governing_code], place, place - 1)
        open_below = np.flatnonzero((verdicts == OPEN) & (places < place))
        always = [
            finding.id
            for code in codes
            for finding in self.check(code, place).checks
            if level == FAIL
            and finding.decides
            and (self.scans[code].status[finding.id][: len(verdicts)][verdicts != REFUSED] == FAIL).all()
        ]
        return Answer(
            STATUS_WORDS[level],
            place,
            governing,
            governing_code,
            int(open_below[0]) if len(open_below) else None,
            _stretches((verdicts > level) & (places > place)),
            list(dict.fromkeys(always)),
            {code: self.check(code, place) for code in codes},
        )
