"""Names, values and formulas of one scope, as they are shown in one language."""

import math
import re
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import PurePath

from normcheck.base.texts import Text, pick, say, texts_of
from normcheck.engine.columns import Cause
from normcheck.engine.program import Program
from normcheck.engine.trace import Value
from normcheck.formula import layout
from normcheck.formula.layout import Box, Layout
from normcheck.formula.numbers import DIGITS, format_number, localised
from normcheck.formula.tree import Expr, names, parse
from normcheck.formula.units import LENGTH, Dimension, find_unit, pretty_unit, unit
from normcheck.rulebook.schema import PlacedEdition

SUMMARY_DIGITS, MOST_DIGITS = 4, 15
MILLIMETRE = 0.001


def _key_to_add(cause: Cause) -> str:
    return f"facts.{cause.input}" if "facts" in cause.path else cause.input


def reason(causes: Sequence[Cause], lang: str) -> str:
    """Why a check is open, does not apply, or fails without a number."""
    decisive = [cause for cause in causes if cause.kind == causes[0].kind or causes[0].kind == "open"]
    sentences = [pick(cause.text, lang) for cause in decisive if cause.kind != "missing"]
    if lacking := [f"{pick(cause.text, lang)} [{_key_to_add(cause)}]" for cause in decisive if cause.kind == "missing"]:
        sentences.append(say("result.lacking", lang, inputs="; ".join(dict.fromkeys(lacking))))
    return " ".join(dict.fromkeys(sentences))


@cache
def cited_in(citation: str, lang: str) -> str:
    """Clauses are numbered as in their norm, with German words such as `Tabelle`."""
    words = {text["de"]: text[lang] for text in texts_of("citations").values()} if lang != "de" else {}
    return re.sub(r"[^\W\d]+(?:\.(?= ))?", lambda word: words.get(word[0], word[0]), citation)


def is_shared(edition: PlacedEdition) -> bool:
    """Whether it holds what several norms have in common, and so is no norm to cite."""
    return not edition["own"] and "shared" in PurePath(edition["file"]).parts


class Wording:
    def __init__(self, program: Program, lang: str, per_run: bool = False) -> None:
        self.program, self.lang, self.per_run = program, lang, per_run
        self.label, self.symbol = cache(self._label), cache(self._symbol)

    @staticmethod
    def dimension_of(written: str) -> Dimension | None:
        found = find_unit(written)
        return None if found is None else found.dimension

    def clause(self, rule: str) -> str:
        return cited_in(self.program.citation(rule), self.lang)

    def _label(self, name: str) -> str:
        return pick(self.program.label(name), self.lang)

    def _symbol(self, name: str) -> Box:
        """A number has a symbol; anything else goes by its label."""
        if self.program.type(name).sort == "number":
            return layout.symbol(self.program.symbol(name))
        return layout.text(f"‹{self.label(name)}›")

    def quantity(self, value: float, written: str, digits: int = DIGITS) -> str:
        """A value in base units, shown in the unit `written`."""
        found = find_unit(written) or unit("1")
        shown = pretty_unit(written, self.per_run)
        number = format_number(value / float(found.factor), self.lang, digits)
        return number + (shown if shown in ("", "°") else f" {shown}")

    def rounded(self, value: float, written: str, finer: int = 0) -> str:
        """As an engineer states a result: a length no finer than the millimetre, most else to four digits."""
        found, shown = find_unit(written) or unit("1"), pretty_unit(written, self.per_run)
        scaled = value / float(found.factor)
        if found.dimension == LENGTH and math.isfinite(value):
            places = min(round(math.log10(float(found.factor) / MILLIMETRE)), 2)
            number = localised(f"{round(scaled, places + finer) + 0.0:.{places + finer}f}", self.lang)
        elif written in ("%", "‰") and math.isfinite(value):
            number = localised(f"{round(scaled, 2 + finer) + 0.0:.{2 + finer}f}", self.lang)
        else:
            number = format_number(scaled, self.lang, SUMMARY_DIGITS + finer)
        return number + (shown if shown in ("", "°") else f" {shown}")

    def sides(self, effect: float | None, resistance: float | None, written: str) -> list[str]:
        """Rounded, but two that differ are never printed alike."""
        for finer in range(MOST_DIGITS):
            shown = ["" if side is None else self.rounded(side, written, finer) for side in (effect, resistance)]
            if effect is None or resistance is None or shown[0] != shown[1] or math.isclose(effect, resistance):
                break
        return shown

    def summarised(self, name: str, value: Value) -> str:
        return self.rounded(value, self.program.unit(name)) if isinstance(value, float) else self.value(name, value)

    def shown(self, value: object, written: str, words: Mapping[str, Text] | None = None) -> str:
        """Any value of a trace."""
        if value is None:
            return "?"
        if isinstance(value, bool):
            return say("formula.yes" if value else "formula.no", self.lang)
        if isinstance(value, str):
            return pick((words or {}).get(value, value), self.lang)
        if isinstance(value, list):
            return "[" + "; ".join(self.shown(item, "number", words) for item in value) + "]"
        return self.quantity(value, written) if isinstance(value, int | float) else str(value)

    def value(self, name: str, value: Value) -> str:
        return self.shown(value, self.program.unit(name), self.program.words(name))

    def _words(self, expr: Expr, defined: str) -> dict[str, Text]:
        known = (*names(expr), *([defined] if defined else []))
        return {word: label for name in known for word, label in self.program.words(name).items()}

    def symbolic(self, source: str, defined: str = "") -> Box:
        words = self._words(expr := parse(source), defined)
        return Layout(self.lang, self.symbol, word=lambda word: pick(words.get(word, word), self.lang))(expr)
