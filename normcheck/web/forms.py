"""Lays out the form for one part of a project, from the declared inputs alone."""

from collections.abc import Iterator
from dataclasses import field

from normcheck.base.problems import Path, Problem, shorten
from normcheck.base.structs import struct
from normcheck.base.texts import pick, say
from normcheck.project import values
from normcheck.project.declaration import STAGE_KEYS, has_kinds, is_combined
from normcheck.rulebook.vocabulary import LAYERS
from normcheck.web.entries import Entry, chosen_words, entries_on, has_own_unit, item_name, shown, symbol_of
from normcheck.web.messages import with_labels
from normcheck.web.relevance import Relevance

OFFERED_WHEN_NEW = 8
MAX_ITEMS_UNFOLDED = 8
LONG_LABEL = 44
FRONT, FOLDS = "front", ("asked", "more", "unread")


def field_id(path: Path) -> str:
    return "-".join(["f", *map(str, path)])


@struct
class Field:
    id: str
    path: Path
    sort: str
    label: str
    symbol: str = ""
    help: str = ""
    text: str = ""
    unit: str = ""
    own_unit: bool = False
    placeholder: str = ""
    options: dict[str, str] = field(default_factory=dict)
    chosen: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    missing: bool = False
    required: bool = False
    wide: bool = False
    filled: bool = False
    cards: list["Card"] = field(default_factory=list)  # of a list or a group
    may_be_none: bool = False


@struct
class Fold:
    id: str
    key: str
    count: int
    open: bool
    fields: list[Field]


@struct
class Card:
    """One mapping of the project. What is closed is not laid out, so a long list costs little."""

    id: str
    path: Path
    title: str
    open: bool
    errors: list[str] = field(default_factory=list)
    fields: list[Field] = field(default_factory=list)
    folds: list[Fold] = field(default_factory=list)


@struct
class Placement:
    """What the page shows now. A field keeps its place while its form is in view, so that none moves under the hand."""

    fields: dict[str, str] = field(default_factory=dict)
    opened: dict[str, bool] = field(default_factory=dict)
    reveal: Path | None = None
    search: str = ""
    page: int = 0  # of a grid
    stage: str = ""


def _names_profile(path: Path) -> bool:
    return path[2:] == ("profile",)


class Form:
    def __init__(self, root: Entry, problems: list[Problem], matters: Relevance, placed: Placement, lang: str) -> None:
        self.root, self.matters, self.placed, self.lang = root, matters, placed, lang
        self.errors: dict[Path, list[Problem]] = {}
        for found in problems:
            self.errors.setdefault(entries_on(found.path, root)[-1].path, []).append(found)
        self.wanted = {path[:n] for path in (*self.errors, *matters.missing) for n in range(len(path) + 1)}
        self._load_cases = root.at("load_cases").items()
        self.profiles, self.stages = (
            [str(item.at("id").value or "") for item in root.at(key).items()] for key in ("profiles", "stages")
        )

    def _revealed(self, path: Path) -> bool:
        return self.placed.reveal is not None and self.placed.reveal[: len(path)] == path

    def _place(self, entry: Entry, offered: bool) -> str:
        """FRONT, or one of FOLDS."""
        path, name = entry.path, field_id(entry.path)
        if self.placed.fields.get(name) in (FRONT, *FOLDS):
            return self.placed.fields[name]
        if entry.filled or entry.spec.get("required") or path in self.wanted or self._revealed(path) or offered:
            return FRONT
        if path[-1] in STAGE_KEYS:
            return FRONT if self.stages and len(path) == 3 else "more"
        if entry.sort == "text":
            if len(path) > 3 and path[-1] != "name":
                return "more"
            return "more" if _names_profile(path) and len(self.profiles) < 2 else FRONT
        if entry.sort == "list" and self.matters.is_named(path):
            return FRONT
        if path in self.matters.asked:
            # In a list, a number with a default is a component like the others, such as an action's moment.
            is_component = len(path) > 3 and entry.sort == "number" and "default" in entry.spec
            return FRONT if is_component or path[0] == "facts" else "asked"
        return "more" if entry.sort == "mapping" or self.matters.is_named(path) else "unread"

    def _matches(self, entry: Entry) -> bool:
        texts = (pick(entry.spec["label"], self.lang), str(entry.path[-1]), entry.spec.get("symbol", ""))
        if values.fold(self.placed.search) in " ".join(texts).casefold():
            return True
        if entry.sort == "list":
            return entry.count > 0 and self._matches(entry.item(0))
        return entry.sort == "group" and any(map(self._matches, entry.children().values()))

    def card(self, record: Entry, title: str, *, is_open: bool = True) -> Card:
        name, searching = field_id(record.path), bool(self.placed.search.strip())
        is_open = self.placed.opened.get(name, is_open or record.path in self.wanted)
        card = Card(name, record.path, title, is_open or searching or self._revealed(record.path))
        card.errors = self._messages(record)
        if not card.open:
            return card
        inner = list(record.children().values())
        if searching:
            card.fields = [self.field(entry) for entry in inner if self._matches(entry)]
            return card
        plain = [entry for entry in inner if entry.sort not in ("text", "group", "list")]
        is_new = record.path[-1] != "facts" and not any(entry.filled for entry in plain)
        offered = [entry.path for entry in plain if self.matters.is_named(entry.path)][: OFFERED_WHEN_NEW * is_new]
        places: dict[str, list[Entry]] = {key: [] for key in (FRONT, *FOLDS)}
        for entry in sorted(inner, key=lambda entry: entry.sort in ("group", "list")):
            places[self._place(entry, entry.path in offered)].append(entry)
        card.fields = [self.field(entry) for entry in places.pop(FRONT)]
        for key, entries in places.items():
            if entries:
                unfolded = self.placed.opened.get(f"{name}--{key}", key == "asked" and len(record.path) <= 2)
                fields = [self.field(entry) for entry in entries if unfolded]
                card.folds.append(Fold(f"{name}--{key}", key, len(entries), unfolded, fields))
        return card

    def settings(self, title: str) -> Card:
        """The single entries at the top of the file. The code has its place in the toolbar."""
        single = (entry for entry in self.root.children().values() if entry.sort not in ("group", "list"))
        fields = [self.field(entry) for entry in single if entry.path[0] not in ("format", "code")]
        return Card("f-settings", (), title, True, fields=fields)

    def _messages(self, entry: Entry) -> list[str]:
        found = []
        for each in self.errors.get(entry.path, []):
            within = [str(key + 1 if isinstance(key, int) else key) for key in each.path[len(entry.path) :]]
            lead = f"{'.'.join(within)}: " if within and entry.sort != "group" else ""
            found.append(lead + with_labels(each, self.root, self.lang))
        return found

    def _default(self, entry: Entry) -> str:
        """What counts while the field is empty."""
        value = next(self._inherited(entry), entry.spec.get("default"))
        text = shown(Entry((), (), entry.spec, value, entry.per_run), self.lang)
        return self._options(entry).get(text, text)

    def _inherited(self, entry: Entry) -> Iterator[object]:
        """From a category, from the load case of the item's name, or from the top of the file."""
        key, holder = str(entry.path[-1]), entries_on(entry.path[:-1], self.root)[-1]
        if holder.sort != "group":  # the cell that sets a whole column belongs to no item
            return
        is_load = len(entry.path) == 5 and (has_kinds(holder.spec["inputs"]) or is_combined(holder.spec["inputs"]))
        cases = [case for case in self._load_cases if is_load and item_name(case) == item_name(holder)]
        for source in (holder, *cases, *([self.root] if entry.spec.get("project_wide") else [])):
            inner = source.children()
            if source is not holder and key in inner and inner[key].filled:
                yield inner[key].value
            for word in (each for each in inner.values() if each.filled and each.sort == "word"):
                option = word.spec["options"].get(shown(word, self.lang))
                if option and key in option.get("sets", {}):
                    yield option["sets"][key]

    def _options(self, entry: Entry) -> dict[str, str]:
        if entry.sort == "flag":
            return {word: say(f"formula.{word}", self.lang) for word in ("yes", "no")}
        if _names_profile(entry.path):
            return {name: name for name in self.profiles if name}
        if entry.path[-1] in STAGE_KEYS:
            return {name: name for name in self.stages if name}
        return {key: pick(word, self.lang) for key, word in entry.spec.get("options", {}).items()}

    def field(self, entry: Entry) -> Field:
        spec, lang, sort = entry.spec, self.lang, entry.sort
        made = Field(field_id(entry.path), entry.path, sort, pick(spec["label"], lang), filled=entry.filled)
        made.help, made.required = pick(spec.get("help", ""), lang), spec.get("required", False)
        made.missing = entry.path in self.matters.missing
        if sort == "group":
            made.cards = [self.card(entry, made.label, is_open=entry.filled)]
            return made
        made.errors = self._messages(entry)
        if made.errors and made.required and not entry.filled:
            made.errors, made.missing = [], True
        if sort == "list":
            made.may_be_none = not (entry.filled or "default" in spec or spec.get("min_items") or made.required)
            made.cards = [self._item(entry, at) for at in range(entry.count)]
            return made
        made.text, made.placeholder, made.options = shown(entry, lang), self._default(entry), self._options(entry)
        if sort in ("number", "series", "points"):
            made.symbol = symbol_of(str(entry.path[-1]), spec)
            made.unit = "; ".join(unit or "–" for unit in entry.units()) if any(entry.units()) else ""
            made.own_unit = sort == "number" and has_own_unit(made.text)
        if sort in ("series", "points", "mapping"):
            made.help = " ".join(
                filter(None, (made.help and made.help.rstrip(".") + ".", say(f"web.how_{sort}", lang)))
            )
        if sort == "words":
            made.chosen = chosen_words(entry)
        if made.options:
            # What the file holds must show, even where it is no option.
            held = made.chosen if sort == "words" else [made.text] * bool(made.text)
            made.options |= {word: shorten(word) for word in held if word not in made.options}
        is_statement = sort == "flag" and ("facts" in entry.path or len(made.label) > LONG_LABEL)
        made.wide = is_statement or sort in ("words", "series", "points", "mapping") or entry.path[0] == "project"
        return made

    def _item(self, listed: Entry, at: int) -> Card:
        item = listed.item(at)
        title = " · ".join(filter(None, (str(at + 1), item_name(item))))
        few = listed.count <= MAX_ITEMS_UNFOLDED * (1 + (listed.path[-1] == LAYERS))
        return self.card(item, title, is_open=few)
