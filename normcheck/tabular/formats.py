"""What a workbook's number format makes of a number: a date, per cent, thousands, or a quantity with its unit."""

import operator
import re
from typing import NamedTuple

from normcheck.formula.units import find_unit

_DATES = {*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)}
_PERCENTS = {9, 10}
_TOKEN = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|general|standard|e[-+]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) ?(-?\d+\.?\d*)\]")
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_DIGITS = ("0", "#", "?", "@", "general", "standard")


class Section(NamedTuple):
    """One of a format's parts between semicolons."""

    kind: str = ""  # date, percent, text, or empty for a number
    unit: str = ""  # the words beside the number, which need not be a unit that we know
    thousands: int = 0  # how often the number is divided by 1000 before it is shown
    minus: bool = False
    condition: tuple[str, float] | None = None


Format = list[Section]


def _literal(token: str) -> str:
    if token.startswith("[$"):  # a currency, as some programs write any unit
        return token[2:-1].partition("-")[0]
    return (
        token.strip('"') if token[0] == '"' else token[1:] if token[0] == "\\" else "" if token[0] in "[_*" else token
    )


def _section(tokens: list[str]) -> Section:
    plain = "".join(token.lower() for token in tokens if len(token) == 1)
    digits = [i for i, token in enumerate(tokens) if token.lower() in _DIGITS]
    found = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    condition = (found[1], float(found[2])) if found else None
    if "%" in plain or re.search("[dmyhs]", plain) or not digits:
        return Section("percent" if "%" in plain else "date" * bool(re.search("[dmyhs]", plain)), condition=condition)
    behind = tokens[digits[-1] + 1 :]
    thousands = next((i for i, token in enumerate(behind) if token != ","), len(behind))
    before, after = (
        "".join(map(_literal, part)).strip(" ()[].:=") for part in (tokens[: digits[0]], behind[thousands:])
    )
    # "LF" before a number is part of a name; "F" or "N" may be, too.
    unit = after if re.search(r"[^\W\d]|[°%‰]", after) else before if before[1:] and find_unit(before) else ""
    return Section("text" if "@" in plain else "", unit, thousands, before in ("-", "−"), condition)


def read_format(number: int, code: str | None) -> Format:
    """Empty for a format that shows the number as it is."""
    if code is None:
        return [Section("date")] if number in _DATES else [Section("percent")] if number in _PERCENTS else []
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:255]):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    sections = [_section(tokens) for tokens in parts]
    return sections if any(each[:4] != Section()[:4] for each in sections) else []


def section_for(sections: Format, number: float) -> Section:
    if any(each.condition for each in sections):
        fitting = (e for e in sections if not e.condition or _COMPARISONS[e.condition[0]](number, e.condition[1]))
        return next(fitting, Section())
    place = 1 if number < 0 else 2 if number == 0 else 0
    return sections[place] if place < len(sections) and sections[place].kind != "text" else sections[0]
