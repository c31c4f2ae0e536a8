"""Reads an element's `submitted:` values, the results of the designer's own calculation."""

from dataclasses import field

from normcheck.base.problems import Problem, shorten
from normcheck.base.structs import struct
from normcheck.base.texts import suggestion
from normcheck.engine.assessment import reported_names
from normcheck.engine.frames import Run
from normcheck.engine.subject import Record
from normcheck.formula.units import base_unit, find_unit
from normcheck.project.declaration import entry
from normcheck.project.values import BadValue, read_number
from normcheck.rulebook.language.roles import Check

DEFAULT_TOLERANCE = 0.02
SIDES = ("utilisation", "effect", "resistance")


@struct(frozen=True)
class Claim:
    key: str
    name: str  # a check's id, or a name of the rules; empty if only another code knows the key
    side: str  # one of SIDES for a check
    unit: str
    value: float | None


@struct
class Submitted:
    claims: list[Claim] = field(default_factory=list)
    tolerance: float = DEFAULT_TOLERANCE
    problems: list[Problem] = field(default_factory=list)


def _target(run: Run, key: str, text: str) -> tuple[str, str, str]:
    """The name, side and unit. A bare check's id means its utilisation, unless a quantity stands beside it."""
    program = run.program
    name, _, side = key.removeprefix("checks.").removeprefix("results.").partition(".")
    reported = reported_names(run)
    check = program.every(Check).get(f"check:{name}")
    is_value = not side and (name in reported or name in program.with_role("defines"))
    if check and check.effect and side in ("", *SIDES) and not (is_value and text.strip()[-1:].isalpha()):
        return name, side or SIDES[0], check.unit if side in SIDES[1:] else "1"
    if is_value and find_unit(written := program.unit(reported.get(name, name))):
        return reported.get(name, name), "", written
    if check or is_value or side not in ("", *SIDES) or name not in program.book["names"]:
        checks = [f"{rule.id}.{side}" for rule in program.every(Check).values() if rule.effect for side in SIDES]
        raise BadValue("unknown_key", name=shorten(key), hint=suggestion(key, [*checks, *reported, "tolerance"]))
    return "", "", "1"


def read_submitted(run: Run, file: str = "") -> Submitted:
    record: Record = run.element.record.values.get("submitted") or Record()
    submitted = Submitted()
    for key, text in record.values.items():
        try:
            if key == "tolerance":
                submitted.tolerance = read_number(text, entry("submitted", "number", unit="%", at_least=0, at_most=50))
                continue
            name, side, unit = _target(run, key, text)
            runs = (found := find_unit(unit)) is not None and base_unit(found.dimension) in ("kN", "kNm", "m2")
            limit = {"at_least": 0, "at_most": 100} if side == SIDES[0] else {}
            spec = entry("submitted", "number", unit=unit, per_run=runs, **limit)
            value = read_number(text, spec, run.element.per_run) if name else None
            submitted.claims.append(Claim(key, name, side, unit, value))
        except BadValue as error:
            submitted.problems.append(Problem(error.text, file, record.lines[key], (*record.path, shorten(key))))
    return submitted
