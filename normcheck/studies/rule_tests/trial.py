"""Runs an example."""

import math
from collections.abc import Container, Iterator

import numpy as np

from normcheck.base.problems import InputError, Problem, problem
from normcheck.base.texts import LANGUAGES
from normcheck.engine import axes, checks, ground, inputs
from normcheck.engine.columns import cell
from normcheck.engine.formulas import formula
from normcheck.engine.frames import Frame, Run
from normcheck.engine.methods import start_runs
from normcheck.engine.subject import Element, Record
from normcheck.engine.trace import Value
from normcheck.engine.tracer import decode
from normcheck.formula.dimensions import FLAG, NUMBER, Type, check_word, infer, type_of_unit, unify
from normcheck.formula.tree import FormulaError, constant, parse
from normcheck.project.declaration import project_inputs
from normcheck.project.reader import read_fragment
from normcheck.rulebook.book import Book
from normcheck.rulebook.clauses import Example
from normcheck.rulebook.language.mechanisms.stop import Stop
from normcheck.rulebook.language.roles import Criterion, Refusal, Remark
from normcheck.rulebook.library import Folders
from normcheck.rulebook.scope import DEPTH, is_axis
from normcheck.rulebook.vocabulary import LAYERS
from normcheck.studies.rule_tests.examples import Trial, Trials

DEFAULT_TOLERANCE = 1e-4
_DEEP = 500.0
_ENDLESS_GROUND = {LAYERS: [{"bottom": f"{_DEEP} m"}]}
_FIRST = np.zeros(1, np.intp)


def run_examples(folders: Folders = (), editions: Container[str] | None = None) -> tuple[int, list[Problem]]:
    """How many expected values there are, and a problem for each that is missed."""
    trials, count = Trials(folders), 0
    for trial in trials.gather(editions):
        count += len(trial.example["expect"])
        trials.problems += attempt(trial, trials.book(trial.code))[0]
    return count, trials.problems


def attempt(trial: Trial, book: Book) -> tuple[list[Problem], set[str]]:
    """What the example misses, and the clauses that it rests on."""
    place, number = (trial.file, trial.line), trial.number
    try:
        run = start_runs(book, _elements(book, trial.kind, trial.example))[0]
        with np.errstate(all="ignore"):
            misses = list(_misses(run, trial.example))
    except FormulaError as error:
        return [problem("lint.example_broken", *place, number=number, cause=error.text)], set()
    except InputError as error:
        cause = {lang: error.message(lang) for lang in LANGUAGES}
        return [problem("lint.example_broken", *place, number=number, cause=cause)], set()
    over_rows = "element" in trial.example or any(name.startswith("check:") for name in trial.example["expect"])
    used = {*run.used, *trial.example["expect"], *(run.program.axes if over_rows else ())}
    return [problem("lint.example_missed", *place, number=number, **miss) for miss in misses], used


def _elements(book: Book, kind: str, example: Example) -> list[Element]:
    """The example's own, and then the others, each of which differs from it in what it states."""
    others = (example.get("element", {}) | other for other in example.get("others", []))
    return [_element(book, kind, each) for each in (example, *(example | {"element": other} for other in others))]


def _element(book: Book, kind: str, example: Example) -> Element:
    vocabulary = book["vocabulary"]
    if "element" not in example and "profile" not in example:  # most are so, and the reader takes its time
        ground = Record({LAYERS: [Record({"bottom": _DEEP}, path=("profiles", 0, LAYERS, 0))]}, path=("profiles", 0))
        return Element(kind, "example", Record(path=(vocabulary["elements"][kind]["key"], 0)), ground, (Record(),))
    key, declared = vocabulary["elements"][kind]["key"], project_inputs(vocabulary)
    record = read_fragment(example.get("element", {}), declared[key]["inputs"], vocabulary, (key, 0))
    layers = _ENDLESS_GROUND | example.get("profile", {})
    profile = read_fragment(layers, declared["profiles"]["inputs"], vocabulary, ("profiles", 0))
    return Element(kind, "example", record, profile, (record.values.get("facts") or Record(),))


def _literal(written: object, wanted: Type) -> Value:
    if isinstance(written, list):
        if wanted.words:
            return [_literal(word, Type("word", words=wanted.words)) for word in written]
        columns = [type_of_unit(column) for column in wanted.columns]
        if len(columns) == 1:
            return [_literal(item, columns[0]) for item in written]
        return [[_literal(*pair) for pair in zip(point, columns, strict=False)] for point in written]
    if wanted.sort in ("word", "flag"):
        check_word(str(written), wanted if wanted.sort == "word" else Type("word", words=("yes", "no")))
        return str(written) if wanted.sort == "word" else written == "yes"
    if written in ("none", "infinity"):
        return math.inf
    expr = parse(str(written))
    if constant(expr) is None:
        raise FormulaError("syntax", formula=written)
    unify(wanted, infer(expr, type_of_unit))
    return constant(expr)


def _frames(run: Run, example: Example) -> tuple[Frame, Frame]:
    """The frame with the given values, and below it one that stands on the first row of every axis."""
    program = run.program
    given = {name: _literal(written, program.type(name)) for name, written in example.get("given", {}).items()}
    outer = Frame(run, run.root, _FIRST, {name: (inputs.encode(run, value), 0) for name, value in given.items()})
    inner = ground.at_depths(outer, _FIRST, np.array([given.get(DEPTH, 0.0)]))
    for name in program.bits:
        slot = program.scope["inputs"].get(name)
        if name != LAYERS and is_axis(program.scope, name):
            if (
                slot
                and len(slot["path"]) == 1
                and any(program.scope["inputs"].get(key, slot)["axis"] == name for key in given)
            ):
                run.element.record.values.setdefault(slot["path"][0], [Record(path=(name, 0))])
            # Which alternatives there are may rest on other axes; the first stands regardless.
            if "alternatives" in program.rules.get(name, {}) or len(axes.over_axis(run.root, None, name).owner):
                is_of_others = name in program.axes and program.axes[name].others  # the element itself is left out
                first = run.root.children[name].items[:1] if is_of_others else _FIRST
                inner = Frame(run, inner, _FIRST, None, name, first)
                if name in program.axes and program.axes[name].combine:
                    inner.states = run.root.children[name].states
    return outer, inner


def _condition(run: Run, key: str) -> str | None:
    """That of `remark:ID`, `criterion:ID` or `refusal:ID`."""
    clauses = run.program.every(Remark) | run.program.every(Criterion) | run.program.every(Refusal)
    return clauses[key].when if key in clauses else None


def _misses(run: Run, example: Example) -> Iterator[dict[str, object]]:
    outer, inner = _frames(run, example)
    for name, written in example["expect"].items():
        found: Value
        if name.startswith("axis:") and (axis_clause := run.program.axes.get(name.removeprefix("axis:"))):
            rows = axes.over_axis(inner, None, name.removeprefix("axis:")).frame.items
            words = [option.word for at, option in enumerate(axis_clause.alternatives) if at in rows]
            if words != written.split():
                yield {"name": name, "found": " ".join(words), "wanted": written}
            continue
        if name.startswith("check:") and name in run.program.rules:
            outcome, wanted = checks.evaluate_check(outer, name), NUMBER
            as_status = written in checks.STATUS_WORDS
            if not as_status and written != "infinity" and str(written).isidentifier():
                raise InputError(problem("lint.example_status", name=written))
            found = checks.STATUS_WORDS[outcome.status[0]] if as_status else float(outcome.utilisation[0])
        else:
            condition = _condition(run, name)
            wanted, as_status = FLAG if condition else run.program.type(name), written in Stop.KEYS
            try:
                value, gap = cell(formula(run.program, condition or name, name).evaluate(inner, None))
            except LookupError as axis:
                raise InputError(problem("lint.example_needs_rows", name=axis.args[0])) from None
            cause = run.gaps.causes(gap)[0] if gap else None
            found = cause.kind.replace("missing", "open") if cause else decode(run, value, wanted.sort)
            if cause and not as_status:
                found = f"{found} ({cause.input or cause.en})"
        if not _agrees(found, written if as_status else _literal(written, wanted), example, wanted):
            yield {"name": name, "found": found, "wanted": written}


def _agrees(found: Value, expected: object, example: Example, wanted: Type) -> bool:
    if not (isinstance(found, float) and isinstance(expected, float)):
        return bool(found == expected)
    tolerance = example.get("tolerance")
    if tolerance is None:
        return math.isclose(found, expected, rel_tol=DEFAULT_TOLERANCE, abs_tol=1e-12)
    relative = tolerance.endswith("%")
    allowed = float(str(_literal(tolerance, NUMBER if relative else wanted))) * (abs(expected) if relative else 1)
    return bool(abs(found - expected) <= allowed * (1 + 1e-9))
