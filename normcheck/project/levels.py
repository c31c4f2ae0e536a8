"""Levels above a datum, as drawings give them: `51,20 m NHN`. The rules know only depths below ground."""

import re
from typing import NamedTuple

from normcheck.base.problems import shorten
from normcheck.base.texts import LANGUAGES
from normcheck.formula.numbers import format_number
from normcheck.project import values
from normcheck.project.values import BadValue
from normcheck.rulebook.schema import Input

_DATUM_LAST = re.compile(r"(?P<height>.*\d) ?m?[ .+]*(?:ü|ue|über|ueber)?[ .]*(?P<datum>NHN|NN|HN)", re.IGNORECASE)
_DATUM_FIRST = re.compile(r"(?P<datum>NHN|NN|HN) ?(?P<height>.*\d) ?m?", re.IGNORECASE)
_HEIGHT: Input = {"label": {"de": "", "en": ""}, "unit": "m", "at_least": -1000, "at_most": 5000}


class Level(NamedTuple):
    height: float
    datum: str
    text: str


def read_level(text: str, mark: str = "") -> Level | None:
    """None for a text that names no datum."""
    if "n" not in text.lower().replace("kn", "") or len(text) > 80:
        return None
    text = values.tidy(text)
    match = _DATUM_LAST.fullmatch(text) or _DATUM_FIRST.fullmatch(text)
    if match is None:
        return None
    height = values.read_number(f"{match['height'].removeprefix('±')} m", _HEIGHT, mark=mark)
    return Level(height, match["datum"].upper(), text)


def depth_below(ground: Level, level: Level, spec: Input) -> float:
    """Rounded, so that 52.40 less 51.20 is the very number that typing 1.2 m gives."""
    if level.datum != ground.datum:
        raise BadValue("two_datums", found=level.datum, first=ground.datum)
    depth = round(ground.height - level.height, 9) + 0.0
    if not values.in_range(depth, spec):
        shown = {lang: format_number(depth, lang) for lang in LANGUAGES}
        limits = values.range_text(spec)
        raise BadValue("level_out_of_range", text=shorten(level.text), ground=ground.text, depth=shown, limits=limits)
    return depth
