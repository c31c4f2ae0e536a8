"""Reads one value as people type it: a quantity with its unit, a yes or no, a word."""

import math
import re
import unicodedata
from collections.abc import Mapping
from typing import overload

import numpy as np
from numpy.typing import NDArray

from normcheck.base.problems import BadValue as BadValue
from normcheck.base.problems import shorten
from normcheck.base.texts import LANGUAGES, Text, suggestion
from normcheck.formula.numbers import format_number
from normcheck.formula.units import ANGLE, PLAIN, Unit, find_unit, pretty_unit, to_base, unit
from normcheck.rulebook.schema import ElementKind, Input
from normcheck.tabular.text import fold as fold
from normcheck.tabular.text import readings as readings
from normcheck.tabular.text import tidy as tidy
from normcheck.tabular.text import write_number as write_number

YES = ("yes", "ja", "true", "wahr", "y", "j")
NO = ("no", "nein", "false", "falsch", "n")
NONE = ("none", "kein", "keine", "keins", "keines", "keiner")
LARGEST = 1e15

_QUANTITY = re.compile(r"([-+]?) ?(\d(?:[\d.,]|[ '’](?=\d{3}(?!\d)))*|[.,]\d+)(?:[eE]([-+]?\d{1,2}))? ?(.*)", re.ASCII)
_RATIO = re.compile(r"(\d[\d.,]{0,15}) ?[/:] ?(\d[\d.,'’ ]{0,15})", re.ASCII)
_MINUS = str.maketrans("−–‒", "---")


def read_flag(text: str) -> bool:
    if (word := fold(text).removesuffix(".")) not in (*YES, *NO):
        raise BadValue("not_a_flag", text=shorten(text))
    return word in YES


def read_word(text: str, spec: Input) -> str:
    """An option by its key, its label in either language, or another spelling that the rules list."""
    options = spec["options"]
    spellings = {
        fold(name): key for key, word in options.items() for name in (word["de"], word["en"], *word.get("also", []))
    }
    spellings |= {fold(key): key for key in options}
    found = spellings.get(fold(text)) or spellings.get(fold(text).removesuffix("."))
    if found is None:
        raise BadValue("unknown_word", text=shorten(text), hint=suggestion(text, options))
    return found


def read_text(text: str) -> str:
    if any(unicodedata.category(letter) in ("Cc", "Cs") and letter not in "\n\t" for letter in text):
        raise BadValue("control_character")
    return unicodedata.normalize("NFC", text).strip()


def runs_per_metre(entries: Mapping[str, object], kind: ElementKind, inputs: Mapping[str, Input]) -> bool | None:
    """Whether an element with these typed entries is taken per metre; None if the word that says so is faulty."""
    marker = kind.get("per_run", False)
    if isinstance(marker, bool):
        return marker
    typed = {fold(key): str(entry) for key, entry in entries.items()}
    try:
        return any(
            read_word(typed.get(fold(key), str(inputs[key].get("default", ""))), inputs[key]) == word
            for key, word in marker.items()
        )
    except BadValue:
        return None


def declared_unit(spec: Input, per_run: bool) -> str:
    return spec.get("unit", "1") + ("/m" if per_run and spec.get("per_run") else "")


def _limits(spec: Input) -> dict[str, float]:
    found = {
        "above": spec.get("above"),
        "at_least": spec.get("at_least"),
        "below": spec.get("below"),
        "at_most": spec.get("at_most"),
    }
    return {key: limit for key, limit in found.items() if limit is not None}


@overload
def in_range(value: float, spec: Input) -> bool: ...
@overload
def in_range(value: NDArray[np.float64], spec: Input) -> NDArray[np.bool_]: ...
def in_range(value: float | NDArray[np.float64], spec: Input) -> bool | NDArray[np.bool_]:
    """Works on one value or on an array. Limits are declared in the input's own unit."""
    factor = unit(spec.get("unit", "1")).factor
    limits = _limits(spec)
    above, least, below, most = (
        to_base(repr(limits[key]), Unit(factor, PLAIN)) if key in limits else default
        for key, default in (("above", -LARGEST), ("at_least", -LARGEST), ("below", LARGEST), ("at_most", LARGEST))
    )
    return (value > above) & (value >= least) & (value < below) & (value <= most)


def range_text(spec: Input, per_run: bool = False) -> Text:
    limits = _limits(spec)
    signs = {"above": ">", "at_least": "≥", "below": "<", "at_most": "≤"}
    shown = pretty_unit(declared_unit(spec, per_run))
    return {
        lang: ", ".join(
            f"{sign} {format_number(limits[key], lang)} {shown}".strip() for key, sign in signs.items() if key in limits
        )
        or f"< {LARGEST:.0e}"
        for lang in LANGUAGES
    }


def unit_for(written: str, spec: Input, per_run: bool, text: str) -> Unit:
    """The unit that was written, if it is one for this input."""
    declared = declared_unit(spec, per_run)
    wanted, found = unit(declared), find_unit(written)
    if not written and wanted.dimension == ANGLE:
        return unit("°")
    if not written and declared != "1":
        raise BadValue("no_unit", text=shorten(text), unit=pretty_unit(declared))
    if found is None:
        raise BadValue("unknown_unit", text=shorten(text), found=shorten(written), unit=pretty_unit(declared) or "–")
    if found.dimension != wanted.dimension:
        key = "wrong_unit" if declared != "1" else "no_unit_wanted"
        raise BadValue(key, text=shorten(text), unit=pretty_unit(declared))
    return found


def read_number(text: str, spec: Input, per_run: bool = False, *, mark: str = "") -> float:
    """`mark` is the decimal mark, where something other than this value settles it."""
    text = tidy(text).translate(_MINUS)
    if spec.get("none_is_infinite") and fold(text) in NONE:
        return math.inf
    if (ratio := _RATIO.fullmatch(text)) and unit(spec.get("unit", "1")).dimension == PLAIN and not spec.get("whole"):
        return _read_ratio(ratio, spec, mark)
    match = _QUANTITY.fullmatch(text) if len(text) < 80 else None
    candidates = readings(match[2]) if match else []
    if match is None or not candidates:
        example = f"2,5 {pretty_unit(declared_unit(spec, per_run))}".strip()
        raise BadValue("not_a_number", text=shorten(text), example=example)
    sign, digits, exponent, written = match.groups()
    is_zero = not written and not digits.strip("0.,")
    of = unit("1") if is_zero else unit_for(written, spec, per_run, text)
    if len(candidates) > 1 and (mark or exponent):
        candidates = [candidates[0 if exponent or mark in digits else 1]]
    values = [to_base(f"{sign}{reading}e{exponent or 0}", of) for reading in candidates]
    plausible = [value for value in values if in_range(value, spec) and (not spec.get("whole") or value.is_integer())]
    if len(plausible) > 1:
        small, large = ({lang: format_number(float(sign + r), lang, 12) for lang in LANGUAGES} for r in candidates)
        safe = {lang: _unambiguous(sign + candidates[0], lang) for lang in LANGUAGES}
        raise BadValue(
            "ambiguous", text=shorten(text), small=small, large=large, safe=safe, unit=f" {written}".rstrip()
        )
    if not plausible:
        if any(in_range(value, spec) for value in values):
            raise BadValue("not_whole", text=shorten(text))
        raise BadValue("out_of_range", text=shorten(text), limits=range_text(spec, per_run))
    return plausible[0]


def _read_ratio(ratio: re.Match[str], spec: Input, mark: str) -> float:
    """`1/500` or `1:500`. In `1/1.000` the input's range tells a thousand from one."""
    above, below = (
        [found[0 if mark in part else 1]] if len(found := readings(part)) > 1 and mark else found
        for part in ratio.groups()
    )
    possible = [float(a) / float(b) for a in above for b in below if float(b)]
    plausible = list(dict.fromkeys(value for value in possible if in_range(value, spec)))
    if len(plausible) == 1:
        return plausible[0]
    if possible and not plausible:
        raise BadValue("out_of_range", text=shorten(ratio[0]), limits=range_text(spec))
    raise BadValue("not_a_number", text=shorten(ratio[0]), example="1/500")


def settled(text: str, mark: str) -> str:
    """The text with digits that have one reading only, where `mark` is known to be the decimal mark."""
    match = _QUANTITY.fullmatch(text.translate(_MINUS)) if mark and len(text) < 80 else None
    if match is None or match[3] or len(found := readings(match[2])) < 2:
        return text
    return f"{match[1]}{match[2] + '0' if mark in match[2] else found[1]} {match[4]}".strip()


def _unambiguous(decimal: str, lang: str) -> str:
    digits = decimal.rstrip("0").rstrip(".") if decimal.endswith("0") else decimal + "0"
    return digits.replace(".", ",") if lang == "de" else digits
