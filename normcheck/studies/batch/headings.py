"""Which input a column's heading means. A heading that only looks like an input is an error, never a label."""

import re
from collections.abc import Iterator
from contextlib import suppress
from difflib import get_close_matches
from functools import cached_property

from normcheck.base.problems import shorten
from normcheck.base.structs import struct
from normcheck.base.texts import both, suggestion
from normcheck.engine.subject import Element, Record
from normcheck.formula.units import find_unit
from normcheck.project.reader import Project
from normcheck.project.values import NO, YES, BadValue, fold, read_word
from normcheck.rulebook.schema import Input, Vocabulary
from normcheck.rulebook.vocabulary import LAYERS, Slot, input_type, slots
from normcheck.tabular.cells import cell_text
from normcheck.tabular.units import split_heading

PROFILE = "profile"
LABEL_MARK = "#"
VERDICT, MESSAGE = "verdict", "message"
_LABELS = ("id", "name", "nr", "no")  # even where an input's symbol is spelled like them
_COUNTER = re.compile(r"nr|no|id|nummer|number|pos|\w*(fall|case|variante?|kombination|combination|klasse|class)")
_MEASURE = re.compile(
    r"\w*(breite|l(ä|ae)nge|tiefe|h(ö|oe)he|dicke|st(ä|ae)rke|durchmesser|abstand|last(en)?|kraft|kräfte|moment|gewicht|wichte"
    r"|winkel|neigung|modul|festigkeit|widerstand|wasser\w*|spiegel|belastung|druck|pressung|abmessung(en)?)"
    r"|width|length|depth|height|thickness|diameter|loads?|forces?|weight|angle|modulus|strength|\w*water|pressure"
)
_SYMBOL = re.compile(r"[fnpvhmgq](x|y|z|k|d|g|q|ed|ek){1,3}|gw|phi")
_RESULT = re.compile(rf"{VERDICT}|{MESSAGE}|results\.[\w.]+|\w+\.(utilisation|status)")


class BadHeading(BadValue):
    page = "batch"


@struct(frozen=True, eq=False)
class Target:
    """One input that a column can set."""

    heading: str  # as users write it: `width`, `G.V`
    name: str  # in formulas
    slot: Slot
    item: str = ""  # the layer's or the item's name, or its number
    number: int = 0  # its number in the list, if it is addressed by that

    @property
    def spec(self) -> Input:
        return self.slot["spec"]

    @property
    def keys(self) -> list[str]:
        """From the record that holds the input down to it."""
        return self.slot["path"][self.slot["list_depth"] :]


def value_in(record: Record | None, keys: list[str]) -> object:
    found: object = record
    for key in keys:
        found = found.values.get(key) if isinstance(found, Record) else None
    return found


def items_of(element: Element, slot: Slot) -> list[Record]:
    if slot["axis"] == LAYERS:
        return element.layers
    found = value_in(element.record, slot["path"][: slot["list_depth"]])
    return list(found) if isinstance(found, list) else []


def place_of(element: Element, target: Target) -> int | None:
    """The place of the target's item in its list; None if the element has no such item, or several."""
    items = items_of(element, target.slot)
    if target.number:
        return target.number - 1 if target.number <= len(items) else None
    places = [i for i, item in enumerate(items) if item.label() == target.item]
    return places[0] if len(places) == 1 else None


def is_result(heading: str) -> bool:
    """A column that an earlier batch added, and that is computed anew."""
    return bool(_RESULT.fullmatch(fold(split_heading(heading)[0])))


def _loosely(name: str) -> str:
    """`Sand. Friction Angle` is `sand.friction_angle`."""
    return fold(name).replace(" .", ".").replace(". ", ".").replace(" ", "_")


def _bare(text: str) -> str:
    return re.sub(r"[\W_]+", "", text.casefold())


class Headings:
    def __init__(self, project: Project, element: Element, vocabulary: Vocabulary) -> None:
        self.element = element
        self._exact: dict[str, list[Target]] = {}
        self._folded: dict[str, list[Target]] = {}
        for spelling, target in self._targets(project, vocabulary):
            self._exact.setdefault(spelling, []).append(target)
            self._folded.setdefault(_loosely(spelling), []).append(target)

    @cached_property
    def _keys(self) -> dict[str, str]:
        """What people might write for an input, stripped of case and punctuation, and the heading that they mean."""
        found: dict[str, str] = {}
        for target, *_ in self._exact.values():
            for word in (target.heading, target.keys[-1], target.name, target.item + target.name):
                found.setdefault(_bare(word), target.heading)
        return found

    @cached_property
    def _alike(self) -> dict[str, str]:
        """The same, with symbols and labels."""
        found = dict(self._keys)
        for target, *_ in self._exact.values():
            for word in (target.spec.get("symbol", ""), *target.spec["label"].values()):
                found.setdefault(_bare(str(word)), target.heading)
                found.setdefault(_bare(f"{target.item}{word}" if word else ""), target.heading)
        return found

    def _targets(self, project: Project, vocabulary: Vocabulary) -> Iterator[tuple[str, Target]]:
        ids = [profile.values["id"] for profile in project.profiles if "id" in profile.values]
        title = both("project.key_profile")
        spec: Input = {"label": {"de": title["de"], "en": title["en"]}, "required": True, "type": "word"}
        spec["options"] = {name: {"de": name, "en": name} for name in ids}
        slot: Slot = {"owner": PROFILE, "path": [PROFILE], "axis": "", "list_depth": 0, "spec": spec}
        yield PROFILE, Target(PROFILE, "", slot)
        others = [profile for profile in project.profiles if profile is not self.element.profile]
        own = vocabulary["inputs"].get(self.element.kind, {})  # its key goes before a profile's of the same name
        for name, slot in slots(vocabulary, self.element.kind):
            key = ".".join(slot["path"][slot["list_depth"] :])
            if not slot["axis"]:
                of_profile = slot["owner"] == PROFILE
                target = Target(f"{PROFILE}.{key}" if of_profile and key in own else key, name, slot)
                yield target.heading, target
                if slot["owner"] == "facts":
                    yield f"facts.{key}", target
                continue
            listed = ".".join(slot["path"][: slot["list_depth"]]) or LAYERS
            labels = [item.label() for item in items_of(self.element, slot)]
            for number, label in enumerate(labels, 1):
                by_number = Target(f"{listed}.{number}.{key}", name, slot, str(number), number)
                by_name = Target(f"{label}.{key}", name, slot, label) if labels.count(label) == 1 else by_number
                yield f"{label}.{key}", by_name
                if label != str(number):
                    yield f"{listed}.{label}.{key}", by_name
                yield by_number.heading, by_number
            if slot["axis"] == LAYERS:  # of the profiles that a column may choose
                elsewhere = {layer.label() for profile in others for layer in profile.values.get(LAYERS, [])}
                for label in sorted(elsewhere - set(labels)):
                    yield f"{label}.{key}", Target(f"{label}.{key}", name, slot, label)

    def _found(self, heading: str) -> tuple[list[Target], str]:
        """A name may itself end in brackets, as in `Sand (dicht).cohesion`, but only the last ones hold a unit."""
        name, unit = (heading, "") if _loosely(heading) in self._folded else split_heading(heading)
        return self._exact.get(name) or self._folded.get(_loosely(name), []), unit

    def knows(self, heading: str) -> bool:
        return bool(self._found(heading)[0])

    def read(self, heading: str) -> tuple[Target, str] | None:
        """The input and the heading's unit; None for a label. Raises BadValue."""
        cell_text(heading)
        targets, unit = self._found(heading)
        if len(targets) > 1:
            listed = [self._spelled_out(target) for target in targets]
            raise BadHeading("several_inputs", names=shorten(", ".join(listed)))
        if targets and input_type(targets[0].spec) == "group" and not unit:
            return None  # a group has no value of its own, and `Position` is a common label
        if targets and input_type(targets[0].spec) not in ("number", "flag", "word"):
            raise BadHeading("not_one_value")
        if targets:
            return targets[0], unit
        if heading.startswith("="):
            raise BadHeading("formula_heading")
        if not (heading.startswith(LABEL_MARK) or fold(heading) in _LABELS or is_result(heading)):
            self._refuse_lookalike(split_heading(heading)[0], unit)
        return None

    def measure_like(self, heading: str) -> str | None:
        """For a column of bare numbers: the input that its heading may mean, or an empty text for some other measure.

        “Fundamentbreite” ends like the label “Breite”. None for a heading such as “Variante” or “Lastfall”.
        """
        words = re.findall(r"[^\W\d_]+", fold(heading))
        if not words or _COUNTER.fullmatch(words[-1]):
            return None
        for target in (target for target, *_ in self._exact.values() if input_type(target.spec) == "number"):
            labels = (_bare(str(label)) for label in (target.keys[-1], *target.spec["label"].values()))
            if any(word.endswith(label) for label in labels if len(label) > 4 for word in words):
                return target.heading
        return "" if any(map(_MEASURE.fullmatch, words)) or _SYMBOL.fullmatch(_bare(heading)) else None

    def words_like(self, heading: str, cells: list[str], taken: set[str]) -> str | None:
        """For a column of texts: the input without a column of its own that they are all words of."""
        if fold(heading) in _LABELS or min(map(len, cells)) < 2:
            return None
        names = set(re.findall(r"[^\W\d_]{8,}", fold(heading)))
        for target in (target for target, *_ in self._exact.values() if target.heading not in taken):
            sort, labels = input_type(target.spec), fold(" ".join(map(str, target.spec["label"].values())))
            if sort == "flag" and names & set(labels.split()) and {*map(fold, cells)} <= {*YES, *NO}:
                return target.heading
            if sort == "word" and (target.heading != PROFILE or len(target.spec["options"]) > 1):
                with suppress(BadValue):
                    if all(read_word(cell, target.spec) for cell in set(cells)):
                        return target.heading
        return None

    def _spelled_out(self, target: Target) -> str:
        if target.number or not target.item:
            return target.heading
        return f"{'.'.join(target.slot['path'][: target.slot['list_depth']]) or LAYERS}.{target.heading}"

    def _refuse_lookalike(self, name: str, unit: str) -> None:
        bare, words = _bare(name), fold(name).replace("/", " ").replace("[", " ").split()
        item, _, key = fold(name).rpartition(".")
        near = get_close_matches(bare[:100], self._keys, 1, 0.8) if len(bare) > 3 else []
        unitless = [" ".join(words[:n]) for n in (1, 2) if find_unit("/".join(w for w in words[n:] if w != "in"))]
        meant = next(
            (self._alike[word] for word in (bare, *map(_bare, unitless), *near) if word and word in self._alike), None
        )
        items = {fold(target.item) for target, *_ in self._exact.values()}
        addressed = item and key and (item in items or _bare(key) in self._alike)
        if meant or addressed or (unit and find_unit(unit)) or (words and words[0] in self._folded):
            known = [target.heading for targets in self._exact.values() for target in targets]
            hint = both("files.did_you_mean", word=meant) if meant else suggestion(name, known)
            raise BadHeading("unknown_column", name=shorten(name), element=shorten(self.element.id), hint=hint)
