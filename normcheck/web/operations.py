"""The edits that the page can ask for."""

from dataclasses import dataclass, field
from itertools import count
from typing import Any

from normcheck.base.problems import InputError, Path, problem
from normcheck.base.texts import pick, say
from normcheck.project import editing
from normcheck.project.entries import MAX_ITEMS
from normcheck.project.yaml_layout import value_at
from normcheck.results.sizing import Sentences
from normcheck.rulebook.vocabulary import LAYERS
from normcheck.studies.size.element import find_size
from normcheck.studies.size.grid import Wishes, entries
from normcheck.web.drafts import Draft
from normcheck.web.entries import Entry, entry_at, stored
from normcheck.web.workspace import Workspace


@dataclass
class Notice:
    status: str
    headline: str
    lines: list[str] = field(default_factory=list)
    undoable: bool = False


def as_path(sent: Any) -> Path:
    if not isinstance(sent, list) or not all(type(part) in (str, int) for part in sent):
        raise LookupError(sent)
    return tuple(sent)


class Editor:
    """Applies operations to one draft. `notice` and `reveal` say what the page shows next."""

    def __init__(self, workspace: Workspace, draft: Draft, lang: str) -> None:
        self.workspace, self.draft, self.lang = workspace, draft, lang
        self.vocabulary = workspace.library["vocabulary"]
        self.notice: Notice | None = None
        self.reveal: Path | None = None
        self.taken = True  # otherwise a field must not go on showing what was typed

    def apply(self, operation: dict[str, Any]) -> None:
        """Raises LookupError for an operation that the page cannot have sent."""
        name, value = str(operation["do"]), operation.get("value")
        on_entry = {"add": self._add, "remove": self._remove, "copy": self._copy, "up": self._up, "drop": self._drop}
        if name == "enter":
            self._enter(as_path(operation["path"]), value)
        elif name == "size":
            self._size(as_path(operation["path"]), str(value) if value else None)
        elif name in on_entry:
            on_entry[name](as_path(operation["path"]))
        elif name == "source":
            self.draft.change(str(value).replace("\r\n", "\n").replace("\r", "\n"), "source")
        elif name == "code":
            self.draft.code = self.workspace.book(str(value))["code"]["id"]
            self.draft.revision += 1
        else:
            draft = self.draft
            {"undo": draft.undo, "redo": draft.redo, "save": draft.save, "read_again": draft.read_again}[name]()

    def _entry(self, path: Path, text: str | None = None) -> Entry:
        return entry_at(editing.read(text or self.draft.text), self.vocabulary, path)

    def _enter(self, path: Path, typed: Any) -> None:
        text = self.draft.before(path)
        entry = self._entry(path, text)
        if entry.sort == "group" or (entry.sort == "list" and (entry.count or typed != [])):
            raise LookupError(path)
        value = stored(entry, typed, self.lang)
        if value is not None:
            text = editing.put(text, entry.written, value)
        elif entry.filled:
            text = self._without(text, entry.written)
        self.draft.change(text, path)

    @staticmethod
    def _without(text: str, written: Path) -> str:
        """An empty group or list would be a statement of its own, so it goes with its last entry."""
        tree = editing.read(text)
        while len(written) > 1 and isinstance(written[-2], str) and len(value_at(tree, written[:-1])) == 1:
            written = written[:-1]
        return editing.remove(text, written)

    def _free_id(self, listed: Entry) -> str:
        lists = (entry for entry in self._entry(()).children().values() if "id" in entry.spec.get("inputs", {}))
        taken = {str(entry.item(i).children()["id"].value) for entry in lists for i in range(entry.count)}
        letter = pick(listed.spec["label"], self.lang)[0].upper()
        return next(name for number in count(1) if (name := f"{letter}{number}") not in taken)

    def _append(self, listed: Entry, item: Any) -> None:
        if listed.sort != "list":
            raise LookupError(listed.path)
        if listed.count >= (most := listed.spec.get("max_items", MAX_ITEMS)):
            raise InputError(problem("web.list_full", limit=most))
        self.draft.change(editing.put(self.draft.text, (*listed.written, listed.count), item))
        self.reveal = (*listed.path, listed.count)

    def _add(self, path: Path) -> None:
        listed = self._entry(path)
        item: dict[str, Any] = {"id": self._free_id(listed)} if len(path) == 1 else {}
        if LAYERS in listed.spec["inputs"]:
            item[LAYERS] = [{}]
        self._append(listed, item)

    def _copy(self, path: Path) -> None:
        listed, original = self._entry(path[:-1]), self._entry(path)
        item, inner = dict(original.value) if isinstance(original.value, dict) else {}, original.children()
        if len(path) == 2:
            item[inner["id"].written[-1]] = self._free_id(listed)
        elif "name" in inner and inner["name"].filled:
            item[inner["name"].written[-1]] = say("web.copy_of", self.lang, name=str(inner["name"].value))
        self._append(listed, item)

    def _remove(self, path: Path) -> None:
        self.draft.change(self._without(self.draft.text, self._entry(path).written))
        self.notice = Notice("", say("web.removed", self.lang), undoable=True)
        self.reveal = path[:-1] if len(path) > 2 else None

    def _drop(self, path: Path) -> None:
        """An entry that no rule declares, and that therefore has no field."""
        self.draft.change(self._without(self.draft.text, (*self._entry(path[:-1]).written, path[-1])))

    def _up(self, path: Path) -> None:
        if not isinstance(path[-1], int) or path[-1] < 1:
            raise LookupError(path)
        self.draft.change(editing.move_up(self.draft.text, self._entry(path).written))
        self.reveal = (*path[:-1], path[-1] - 1)

    def _size(self, path: Path, vary: str | None) -> None:
        """Only a size that passes is entered."""
        project = self.workspace.outcome(self.draft).assessed().project
        name = {element.record.path: element.id for element in project.elements}[path]
        sizing = find_size(project.written, name, [self.draft.code], Wishes(vary), self.workspace.rules)
        said, answer, text = Sentences(sizing, self.lang), sizing.answer, self.draft.text
        if answer.status == "pass":
            mark = "," if self.lang == "de" else "."
            for place, value in entries(sizing.run, sizing.grid.at(answer.place), mark).items():
                text = editing.put(text, self._entry(place, text).written, value)
        cautions = [said.say("caution", text=caution) for caution in sizing.grid.cautions]
        entered = text != self.draft.text
        ending = say("web.size_entered" if entered else "web.size_unchanged", self.lang)
        lines = [said.search(), *said.details(answer), *cautions, ending]
        self.draft.change(text)
        self.notice = Notice(answer.status, f"{said.subject()}: {said.headline(answer)}", lines, entered)
