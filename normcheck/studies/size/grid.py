"""The sizes that a search tries. The rules say what can be varied, and the user may narrow it."""

import math
from collections.abc import Iterable
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from normcheck.base.problems import InputError, Path, Problem, problem, shorten
from normcheck.base.structs import struct
from normcheck.base.texts import Text, both
from normcheck.engine.figures import values_of
from normcheck.engine.frames import Run
from normcheck.engine.scans import Columns
from normcheck.formula.units import base_unit, unit
from normcheck.project import values
from normcheck.project.declaration import changed
from normcheck.rulebook.language.roles import Axis, Sizing
from normcheck.rulebook.schema import Input

MAX_SIZES = 5000
Numbers = NDArray[np.float64]
_RATIO: Input = {"label": {"de": "", "en": ""}, "at_least": 0.01, "at_most": 100}


@struct(frozen=True)
class Wishes:
    """What the user chose, as typed. The rules give the rest."""

    vary: str | None = None
    step: str | None = None
    least: str | None = None
    most: str | None = None
    ratio: str | None = None


@struct
class Grid:
    rule: Sizing
    step: float
    sizes: dict[str, Numbers]  # the varied input first, then those that follow it
    ratios: dict[str, float]
    cautions: list[Text]

    @property
    def main(self) -> Numbers:
        return self.sizes[self.rule.input]

    def at(self, place: int) -> dict[str, float]:
        return {name: float(column[place]) for name, column in self.sizes.items()}

    def columns(self, places: slice | NDArray[np.intp] = slice(None)) -> Columns:
        return {(name, None): column[places] for name, column in self.sizes.items()}


def _value(run: Run, source: str, rule: Sizing) -> float | None:
    with np.errstate(all="ignore"):
        found = values_of(run.root, None, source, f"sizing:{rule.id}")[0]
    return None if found is None else float(found)


def ways_to_size(run: Run) -> list[Sizing]:
    return [rule for rule in run.program.every(Sizing).values() if _value(run, rule.when, rule)]


def keeps_proportions(run: Run, rule: Sizing) -> bool:
    """Whether the rule lets other sizes follow in a ratio that the element's own sizes give."""
    return any(not _is_number(text) and _value(run, text, rule) for text in rule.follows.values())


def _choose(run: Run, wishes: Wishes, file: str) -> Sizing:
    element = shorten(run.element.id)
    rules = ways_to_size(run)
    if not rules:
        raise InputError(problem("sizing.nothing_to_vary", file, element=element, code=run.program.book["code"]["id"]))
    known = ", ".join(rule.id for rule in rules)
    if wishes.vary is not None:
        rules = [rule for rule in rules if rule.id == values.fold(wishes.vary)]
        if not rules:
            raise InputError(
                problem("sizing.cannot_vary", file, name=shorten(wishes.vary), element=element, known=known)
            )
    if wishes.ratio is not None:
        # A ratio that a rule fixes as a number, as for a square, is not the user's to change.
        rules = [rule for rule in rules if any(not _is_number(text) for text in rule.follows.values())]
        if not rules:
            raise InputError(problem("sizing.no_ratio", file, element=element))
    return rules[0]


def _is_number(text: str) -> bool:
    return text.replace(".", "", 1).isdigit()


def _typed(text: str, spec: Input, option: str) -> float:
    try:
        return values.read_number(text, spec)
    except values.BadValue as error:
        raise InputError(Problem(error.text, option)) from None


def _multiples(counts: Iterable[float], step: float) -> Numbers:
    """Each is the float that reading its decimal would give: 3 × 0.1 m is 0.3 m."""
    exact = Fraction(f"{step:.12g}")
    return np.array([float(int(count) * exact) for count in counts])


def make_grid(run: Run, wishes: Wishes, file: str) -> Grid:
    rule = _choose(run, wishes, file)
    specs = {name: slot["spec"] for name, slot in run.program.scope["inputs"].items()}
    spec = specs[rule.input]

    def setting(typed: str | None, source: str, of: Input, option: str) -> float:
        found = _value(run, source, rule) if typed is None else _typed(typed, of, option)
        if found is None:
            raise InputError(problem("sizing.needs_option", file, option=option, formula=source))
        return found

    any_step = changed(spec, above=0, at_least=1e-6, none_is_infinite=False)
    step = setting(wishes.step, rule.step, any_step, "--step")
    least = setting(wishes.least, rule.between[0], spec, "--from")
    most = setting(wishes.most, rule.between[1], spec, "--to")
    ratios = {name: setting(wishes.ratio, source, _RATIO, "--ratio") for name, source in rule.follows.items()}
    counts = range(math.ceil(least / step - 1e-9), math.floor(most / step + 1e-9) + 1) if step > 0 else range(0)
    if len(counts) > MAX_SIZES:
        raise InputError(problem("sizing.too_many_sizes", found=len(counts), limit=MAX_SIZES))
    sizes = {rule.input: _multiples(counts, step)}
    sizes |= {name: _multiples(np.ceil(np.array(counts) * ratio - 1e-9), step) for name, ratio in ratios.items()}
    possible = np.all([values.in_range(column, specs[name]) for name, column in sizes.items()], axis=0)
    if not possible.any():
        raise InputError(problem("sizing.no_sizes"))
    labels = [caution.label for caution in rule.cautions if _value(run, caution.holds, rule)]
    cautions = [{"de": label["de"], "en": label["en"]} for label in labels]
    neighbourhoods = [each.others.where for each in run.program.every(Axis).values() if each.others]
    if len(run.site.runs) > 1 and any(_value(run, source, rule) for source in neighbourhoods):
        cautions.append(both("sizing.neighbours"))
    return Grid(rule, step, {name: column[possible] for name, column in sizes.items()}, ratios, cautions)


def entries(run: Run, sizes: dict[str, float], mark: str = ".") -> dict[Path, str]:
    """The sizes as they are typed into the project file."""
    slots = run.program.scope["inputs"]
    return {
        (*run.element.record.path, *slots[name]["path"]): values.write_number(
            value, base_unit(unit(slots[name]["spec"].get("unit", "1")).dimension), mark
        )
        for name, value in sizes.items()
    }
