"""The units that a table states in words: in a heading, in a cell above it, or in a title."""

import re

from normcheck.formula.units import Dimension, find_unit
from normcheck.tabular.text import tidy

_BRACKETS = r"\[([^\[\]]*)\]|\(([^()]*)\)|\{([^{}]*)\}|<([^<>]*)>"
_ENDS_IN_BRACKETS = re.compile(rf"(.*?) ?(?:{_BRACKETS})")
_BEFORE_A_UNIT = re.compile(r" in | ?/ ?|[,:] ?|[ _]", re.IGNORECASE)
_ANNOUNCED = re.compile(r"\b(?:in|einheit(?:en)?|units?)\b(.*)", re.IGNORECASE)
# Units of force that we do not convert, and factors such as “10³ kN”.
_FOREIGN = re.compile(
    r"(kips?|k?lbf?|kgf|tf|to|tons?|tonnen|daN|GN|hN)\W?(m|ft|in)?(/\w+)?|.*\d.*[kM][Np].*", re.IGNORECASE
)
_LOADS = (Dimension(1), Dimension(1, 1), Dimension(1, -1))
MAX_HEADING = 200


def _inside(brackets: str) -> str:
    written = brackets.strip().removeprefix("in ").strip()
    return "" if written in ("-", "–", "—", "1") else written


def _is_unit(word: str, announced: bool) -> bool:
    """Without brackets or “in”, the N of “Normalkraft N” and the min of “Fz min” are no units."""
    found = find_unit(word) if word and not word[0].isdigit() and word[0] != "/" else None
    if found is None:
        return False
    return announced or (not found.dimension.time and (len(word) > 1 or word in "m°%‰"))


def split_heading(heading: str) -> tuple[str, str]:
    """`width [m]`, `width (m)`, `width in m` or `width / m` as name and unit. The unit is empty where there is none."""
    heading = tidy(heading)
    if len(heading) > MAX_HEADING:
        return heading, ""
    if match := _ENDS_IN_BRACKETS.fullmatch(heading):
        return re.sub(" (in|/)$", "", match[1]), _inside("".join(filter(None, match.groups()[1:])))
    for gap in _BEFORE_A_UNIT.finditer(heading, 1):
        rest, announced = heading[gap.end() :], gap[0].lower() in (" in ", " / ")
        # An input's key may end in `_m`.
        if _is_unit(rest, announced) and (gap[0] != "_" or not rest.islower()) and " " not in rest.replace(" / ", "/"):
            return heading[: gap.start()], rest
    return heading, ""


def units_named(text: str) -> list[str]:
    """All that stand in brackets, after “in” or “Einheit”, at the end, or alone."""
    text = tidy(text[:1000])
    inside = [_inside("".join(groups)) for groups in re.findall(_BRACKETS, text)]
    announced = [found[1] for found in _ANNOUNCED.finditer(text)]
    words = [word for part in (*inside, *announced) for word in re.split(r"[ ,;:.()\[\]=]+", part)]
    whole = [each for each in (*inside, split_heading(text)[1]) if _is_unit(each, True) or _FOREIGN.fullmatch(each)]
    words += re.split(r"[ _]|/(?![cdm]?m)", text)[1:][-1:] + [text] * (len(text) > 1)
    some = [word for word in words if _is_unit(word, word == "t" and bool(announced)) or _FOREIGN.fullmatch(word)]
    factors = [each for each in whole if _FOREIGN.fullmatch(each)]
    return factors or list(dict.fromkeys(whole + [word for word in some if word.lower() != "to" or announced]))


def other_unit(text: str, unit: str) -> str:
    """A unit that `text` names for quantities like those in `unit`, unless it names `unit` as well.

    “Lasten in MN” speaks of moments too, and of forces per metre, where it names no unit of their own.
    """
    wanted = find_unit(unit)
    if wanted is None:
        return ""
    named = {each: find_unit(each) for each in units_named(text)}
    alike = {each: found for each, found in named.items() if found and found.dimension == wanted.dimension}
    if not alike and wanted.dimension in _LOADS:
        alike = {each: found for each, found in named.items() if found and found.dimension in _LOADS}
    if any(found.factor == wanted.factor for found in alike.values()):
        return ""
    return next(iter(alike or (each for each, found in named.items() if not found and wanted.dimension.force)), "")
