"""Finds the smallest size of an element that passes. The rules say what can be varied.

A larger element does not always fare better, so every size on the grid is evaluated, from the smallest up.
"""

import copy
import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import numpy as np

from normcheck.base import yamltree
from normcheck.base.problems import InputError, Problem, problem, shorten
from normcheck.base.texts import Text, both
from normcheck.engine import scans
from normcheck.engine.assessment import Assessment
from normcheck.engine.checks import FAIL, OPEN, PASS, STATUS_WORDS
from normcheck.engine.figures import values_of
from normcheck.engine.frames import Run
from normcheck.engine.scans import REFUSED, Columns, Scan
from normcheck.formula.units import base_unit, unit
from normcheck.project.reader import Project, read_tree
from normcheck.rulebook.book import Book, load_book
from normcheck.rulebook.library import Folders
from normcheck.studies.check import ProjectSource, checked_runs, open_project
from normcheck.tabular import values

MAX_SIZES = 5000


@dataclass(frozen=True)
class Wishes:
    """What the user chose, as typed. The rules give the rest."""

    vary: str | None = None
    step: str | None = None
    least: str | None = None
    most: str | None = None
    ratio: str | None = None


@dataclass
class Grid:
    rule: Any
    step: float
    sizes: dict[str, Any]  # the varied input first, then those that follow it
    ratios: dict[str, float]
    cautions: list[Text]

    @property
    def main(self) -> Any:
        return self.sizes[self.rule["input"]]

    def at(self, place: int) -> dict[str, float]:
        return {name: float(column[place]) for name, column in self.sizes.items()}

    def columns(self, places: Any = slice(None)) -> Columns:
        return {(name, None): column[places] for name, column in self.sizes.items()}


@dataclass
class Answer:
    """`place` is the smallest size that passes; else the smallest at which nothing fails; else the largest."""

    status: str
    place: int
    governing: str | None  # None at the lower end of the grid, and where nothing is found
    governing_code: str | None
    open_from: int | None  # a smaller size at which nothing fails, but something is open
    lost_again: list[tuple[int, int]]  # stretches of larger sizes that do not pass
    always_failing: list[str]
    assessments: dict[str, Assessment]  # by code: the single check at `place`


@dataclass
class Sizing:
    project: Project
    grid: Grid
    runs: dict[str, Run]  # by code: the element as given
    scans: dict[str, Scan]
    answer: Answer  # under all codes at once
    by_code: dict[str, Answer]

    @property
    def run(self) -> Run:
        return next(iter(self.runs.values()))

    @property
    def scanned(self) -> int:
        return min(len(scan.verdict) for scan in self.scans.values())


def _value(run: Run, source: str, rule: Any) -> Any:
    with np.errstate(all="ignore"):
        return values_of(run.root, None, source, f"sizing:{rule['id']}")[0]


def _choose(run: Run, wishes: Wishes, file: str) -> Any:
    element = shorten(run.element.id)
    rules = [rule for rule in run.program.with_role("sizing").values() if _value(run, rule.get("when", "yes"), rule)]
    if not rules:
        raise InputError(problem("sizing.nothing_to_vary", file, element=element, code=run.program.book["code"]["id"]))
    known = ", ".join(rule["id"] for rule in rules)
    if wishes.vary is not None:
        rules = [rule for rule in rules if rule["id"] == values.fold(wishes.vary)]
        if not rules:
            raise InputError(
                problem("sizing.cannot_vary", file, name=shorten(wishes.vary), element=element, known=known)
            )
    if wishes.ratio is not None:
        # A ratio that a rule fixes as a number, as for a square, is not the user's to change.
        rules = [rule for rule in rules if any(not _is_number(text) for text in rule.get("follows", {}).values())]
        if not rules:
            raise InputError(problem("sizing.no_ratio", file, element=element))
    return rules[0]


def _is_number(text: str) -> bool:
    return text.replace(".", "", 1).isdigit()


def _typed(text: str, spec: Any, option: str) -> float:
    try:
        return values.read_number(text, spec)
    except values.BadValue as error:
        raise InputError(Problem(error.text, option)) from None


def _multiples(counts: Any, step: float) -> Any:
    """Each is the float that reading its decimal would give: 3 × 0.1 m is 0.3 m."""
    exact = Fraction(f"{step:.12g}")
    return np.array([float(int(count) * exact) for count in counts])


def make_grid(run: Run, wishes: Wishes, file: str) -> Grid:
    rule = _choose(run, wishes, file)
    specs: Any = {name: slot["spec"] for name, slot in run.program.scope["inputs"].items()}
    spec = specs[rule["input"]]

    def setting(typed: str | None, source: str, of: Any, option: str) -> float:
        found = _value(run, source, rule) if typed is None else _typed(typed, of, option)
        if found is None:
            raise InputError(problem("sizing.needs_option", file, option=option, formula=source))
        return float(found)

    any_step = {key: spec[key] for key in ("unit", "at_most", "whole") if key in spec} | {"at_least": 1e-6}
    step = setting(wishes.step, rule["step"], any_step, "--step")
    least = setting(wishes.least, rule["between"][0], spec, "--from")
    most = setting(wishes.most, rule["between"][1], spec, "--to")
    ratios = {
        name: setting(wishes.ratio, source, {"at_least": 0.01, "at_most": 100}, "--ratio")
        for name, source in rule.get("follows", {}).items()
    }
    counts = range(math.ceil(least / step - 1e-9), math.floor(most / step + 1e-9) + 1) if step > 0 else range(0)
    if len(counts) > MAX_SIZES:
        raise InputError(problem("sizing.too_many_sizes", found=len(counts), limit=MAX_SIZES))
    sizes = {rule["input"]: _multiples(counts, step)}
    sizes |= {name: _multiples(np.ceil(np.array(counts) * ratio - 1e-9), step) for name, ratio in ratios.items()}
    possible = np.all([values.in_range(column, specs[name]) for name, column in sizes.items()], axis=0)
    if not possible.any():
        raise InputError(problem("sizing.no_sizes"))
    cautions = [caution["label"] for caution in rule.get("cautions", []) if _value(run, caution["holds"], rule)]
    neighbourhoods = [each["others"]["where"] for each in run.program.with_role("axis").values() if "others" in each]
    if len(run.site.runs) > 1 and any(_value(run, source, rule) for source in neighbourhoods):
        cautions.append(both("sizing.neighbours"))
    return Grid(rule, step, {name: column[possible] for name, column in sizes.items()}, ratios, cautions)


def resized(project: Project, run: Run, sizes: dict[str, float]) -> Project:
    """The project as if the sizes had been typed into its file."""
    written = copy.deepcopy(project.written)
    key, position = run.element.record.path
    for name, value in sizes.items():
        slot = run.program.scope["inputs"][name]
        *groups, last = slot["path"]
        mapping = written[str(key)][position]
        for group in groups:
            mapping = mapping.setdefault(group, {})
        of = base_unit(unit(slot["spec"].get("unit", "1")).dimension)
        mapping[last] = values.write_number(value, of)
    return read_tree(yamltree.from_plain(written), project.file, run.program.book["vocabulary"])


def _run_of(project: Project, book: Book, element: str, *, keep: bool) -> Run:
    wanted = project.element(element)
    return next(run for run in checked_runs(project, book, keep=keep) if run.element is wanted)


def _verdicts(found: Sequence[Scan]) -> Any:
    count = min(len(scan.verdict) for scan in found)
    stacked = np.array([scan.verdict[:count] for scan in found])
    return np.where((stacked == REFUSED).any(axis=0), REFUSED, stacked.max(axis=0))


def _scan(runs: dict[str, Run], grid: Grid) -> dict[str, Scan]:
    """Where the grid takes several pieces, it ends with the piece in which a size passes under every code."""
    size = min(scans.piece_size(run) for run in runs.values())
    parts: dict[str, list[Scan]] = {code: [] for code in runs}
    for start in range(0, len(grid.main), size):
        places = slice(start, start + size)
        for code, run in runs.items():
            parts[code] += scans.pieces(run, len(grid.main[places]), grid.columns(places))
        if (_verdicts([found[-1] for found in parts.values()]) == PASS).any():
            break
    return {code: Scan.joined(found) for code, found in parts.items()}


def _stretches(mask: Any) -> list[tuple[int, int]]:
    edges = np.flatnonzero(np.diff(np.pad(mask.astype(int), 1))).tolist()
    return [(start, end - 1) for start, end in zip(edges[::2], edges[1::2], strict=True)]


class _Search:
    def __init__(self, project: Project, grid: Grid, runs: dict[str, Run]) -> None:
        self.project, self.grid, self.runs = project, grid, runs
        self.scans = _scan(runs, grid)
        self.checked: dict[tuple[str, int], Assessment] = {}

    def check(self, code: str, place: int) -> Assessment:
        if (code, place) not in self.checked:
            run = self.runs[code]
            project = resized(self.project, run, self.grid.at(place))
            self.checked[code, place] = Assessment(_run_of(project, run.program.book, run.element.id, keep=True))
        return self.checked[code, place]

    def _confirmed(self, codes: list[str]) -> tuple[Any, int]:
        """The single check has the last word: it corrects the scan until both agree on the best size."""
        while True:
            verdicts = _verdicts([self.scans[code] for code in codes])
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
            governing_code = max(codes, key=lambda code: self.scans[code].verdict[place - 1])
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


def find_size(
    source: ProjectSource, element: str | None, codes: Sequence[str | None], wishes: Wishes, rules: Folders = ()
) -> Sizing:
    books = {book["code"]["id"]: book for book in (load_book(code, rules) for code in codes or [None])}
    project = open_project(source, next(iter(books.values())))
    if element is None and len(project.elements) > 1:
        known = shorten(", ".join(each.id for each in project.elements))
        raise InputError(Problem(both("sizing.which_element", known=known), project.file))
    name = project.elements[0].id if element is None else element
    runs = {code: _run_of(project, book, name, keep=False) for code, book in books.items()}
    search = _Search(project, make_grid(next(iter(runs.values())), wishes, project.file), runs)
    by_code = {code: search.answer([code]) for code in runs}
    return Sizing(project, search.grid, runs, search.scans, search.answer(list(runs)), by_code)
