"""Runs the examples that stand beside the clauses."""

import math
from collections.abc import Container, Iterator
from typing import Any

import numpy as np

from normcheck.base.problems import InputError, Problem, problem
from normcheck.engine import axes, checks, ground, inputs
from normcheck.engine.columns import cell
from normcheck.engine.frames import Frame, Run
from normcheck.engine.methods import start_runs
from normcheck.engine.subject import Element, Record
from normcheck.engine.tracer import decode
from normcheck.formula.dimensions import NUMBER, Type, check_word, infer, type_of_unit, unify
from normcheck.formula.tree import FormulaError, constant, parse
from normcheck.project.declaration import project_inputs
from normcheck.project.reader import read_fragment
from normcheck.rulebook.book import Book, load_book
from normcheck.rulebook.clauses import STOPS, Example, Placed
from normcheck.rulebook.editions import editions_of_code
from normcheck.rulebook.library import Folders, load_library
from normcheck.rulebook.schema import Library
from normcheck.rulebook.scope import DEPTH, is_axis
from normcheck.rulebook.vocabulary import LAYERS
from normcheck.rulebook.written import identity

DEFAULT_TOLERANCE = 1e-4
_ENDLESS_GROUND = {LAYERS: [{"bottom": "500 m"}]}
_FIRST = np.zeros(1, np.intp)


def run_examples(folders: Folders = (), editions: Container[str] | None = None) -> tuple[int, list[Problem]]:
    """How many expected values there are, and a problem for each that is missed."""
    library, books = load_library(folders), dict[str, Book]()
    count, problems = 0, list[Problem]()
    for name, clauses in library["clauses"].items():
        for clause in clauses if editions is None or name in editions else ():
            for number, example in enumerate(clause.get("examples", []), 1):
                count += len(example["expect"])
                place = clause["file"], clause["line"]
                try:
                    run = _run_for(library, books, folders, clause, example)
                    with np.errstate(all="ignore"):
                        misses = list(_misses(run, example))
                    problems += (problem("lint.example_missed", *place, number=number, **miss) for miss in misses)
                except FormulaError as error:
                    problems.append(problem("lint.example_broken", *place, number=number, cause=error.text))
                except InputError as error:
                    cause = {lang: error.message(lang) for lang in ("de", "en")}
                    problems.append(problem("lint.example_broken", *place, number=number, cause=cause))
    return count, problems


def _run_for(library: Library, books: dict[str, Book], folders: Folders, clause: Placed, example: Example) -> Run:
    """Under the first code in which the clause is in force, unless the example names one."""
    codes = sorted(library["codes"].values(), key=lambda code: not code.get("default"))
    fitting = [code["id"] for code in codes if clause["edition"] in editions_of_code(library, code)]
    kinds = library["vocabulary"]["elements"] if "all" in clause["elements"] else clause["elements"]
    for code in [example["code"]] if "code" in example else fitting:
        if code not in books:
            books[code] = load_book(code, folders)
        for kind in kinds:
            run = start_runs(books[code], [Element(kind, "example", Record())])[0]
            in_force: Any = run.program.rules.get(identity(clause), {})
            if (in_force.get("file"), in_force.get("line")) == (clause["file"], clause["line"]):
                return start_runs(books[code], [_element(books[code], kind, example)])[0]
    raise InputError(problem("lint.not_in_force"))


def _element(book: Book, kind: str, example: Example) -> Element:
    vocabulary = book["vocabulary"]
    key, declared = vocabulary["elements"][kind]["key"], project_inputs(vocabulary)
    record = read_fragment(example.get("element", {}), declared[key]["inputs"], vocabulary, (key, 0))
    layers = _ENDLESS_GROUND | example.get("profile", {})
    profile = read_fragment(layers, declared["profiles"]["inputs"], vocabulary, ("profiles", 0))
    return Element(kind, "example", record, profile, (record.values.get("facts") or Record(),))


def _literal(written: Any, wanted: Type) -> Any:
    if isinstance(written, list):
        if wanted.words:
            return [_literal(word, Type("word", words=wanted.words)) for word in written]
        columns = [type_of_unit(column) for column in wanted.columns]
        if len(columns) == 1:
            return [_literal(item, columns[0]) for item in written]
        return [[_literal(*pair) for pair in zip(point, columns, strict=False)] for point in written]
    if wanted.sort in ("word", "flag"):
        check_word(str(written), wanted if wanted.sort == "word" else Type("word", words=("yes", "no")))
        return written if wanted.sort == "word" else written == "yes"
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
                inner = Frame(run, inner, _FIRST, None, name, _FIRST)
                if name in program.axes and program.axes[name].combine:
                    inner.states = run.root.children[name].states
    return outer, inner


def _misses(run: Run, example: Example) -> Iterator[dict[str, Any]]:
    outer, inner = _frames(run, example)
    for name, written in example["expect"].items():
        found: Any
        if name.startswith("check:") and name in run.program.rules:
            outcome, wanted = checks.evaluate_check(outer, name), NUMBER
            as_status = written in checks.STATUS_WORDS
            found = checks.STATUS_WORDS[outcome.status[0]] if as_status else float(outcome.utilisation[0])
        else:
            wanted, as_status = run.program.type(name), written in STOPS
            try:
                value, gap = cell(inner.get(name))
            except LookupError as axis:
                raise InputError(problem("lint.example_needs_rows", name=axis.args[0])) from None
            cause = run.gaps.causes(gap)[0] if gap else None
            found = cause.kind.replace("missing", "open") if cause else decode(run, value, wanted.sort)
            if cause and not as_status:
                found = f"{found} ({cause.input or cause.en})"
        if not _agrees(found, written if as_status else _literal(written, wanted), example, wanted):
            yield {"name": name, "found": found, "wanted": written}


def _agrees(found: Any, expected: Any, example: Example, wanted: Type) -> bool:
    if not (isinstance(found, float) and isinstance(expected, float)):
        return bool(found == expected)
    tolerance = example.get("tolerance")
    if tolerance is None:
        return math.isclose(found, expected, rel_tol=DEFAULT_TOLERANCE, abs_tol=1e-12)
    relative = tolerance.endswith("%")
    allowed = _literal(tolerance, NUMBER) * abs(expected) if relative else _literal(tolerance, wanted)
    return bool(abs(found - expected) <= allowed * (1 + 1e-9))
