"""The edits that the page can ask for."""

from dataclasses import field
from itertools import count

from normcheck.base.problems import InputError, Path, listed, problem
from normcheck.base.structs import struct
from normcheck.base.texts import pick, say
from normcheck.project import editing
from normcheck.project.declaration import Written
from normcheck.project.entries import MAX_ITEMS
from normcheck.project.yaml_layout import value_at
from normcheck.results.sizing import Sentences
from normcheck.rulebook.vocabulary import LAYERS
from normcheck.studies.size.building import size_building
from normcheck.studies.size.element import find_size
from normcheck.studies.size.grid import Wishes, entries
from normcheck.web import pasting, references
from normcheck.web.drafts import Draft
from normcheck.web.entries import Entry, item_name, root_of, stored
from normcheck.web.grids import Grid, grids
from normcheck.web.relevance import covering_statements
from normcheck.web.workspace import Workspace


@struct
class Notice:
    status: str
    headline: str
    lines: list[str] = field(default_factory=list)
    undoable: bool = False


def as_path(sent: object) -> Path:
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

    def apply(self, operation: Written) -> None:
        """Raises LookupError for an operation that the page cannot have sent."""
        name, value, draft = str(operation["do"]), operation.get("value"), self.draft
        on_entry = {"add": self._add, "remove": self._remove, "copy": self._copy, "up": self._up, "drop": self._drop}
        if name == "enter":
            self._enter(as_path(operation["path"]), value, operation.get("visit"))
        elif name == "size":
            self._size(as_path(operation["path"]), str(value) if value else None)
        elif name == "size_all":
            self._propose(str(operation.get("types") or "").strip())
        elif name in ("take_sizes", "drop_sizes"):
            self._answer_proposal(take=name == "take_sizes")
        elif name == "paste":
            self._paste(self._grid(operation["grid"]), str(value), operation.get("row"), operation.get("column", 0))
        elif name == "fill":
            self._fill(self._grid(operation["grid"]), int(operation["column"]), str(value))
        elif name in on_entry:
            on_entry[name](as_path(operation["path"]))
        elif name == "source":
            draft.change(str(value).replace("\r\n", "\n").replace("\r", "\n"), ("source", operation.get("visit")))
        elif name == "code":
            self._choose_code(self.workspace.book(str(value))["code"]["id"])
        elif name in ("save", "save_anyway"):
            draft.save(anyway=name == "save_anyway")
        else:
            {"undo": draft.undo, "redo": draft.redo, "read_again": draft.read_again}[name]()

    def _root(self, text: str | None = None) -> Entry:
        return root_of(editing.read(text or self.draft.text), self.vocabulary)

    def _grid(self, section: object) -> Grid:
        return grids(self._root(), self.lang)[as_path(section)]

    def _choose_code(self, code: str) -> None:
        self.draft.change(editing.put(self.draft.text, self._root().at("code").written, code))
        self.draft.code = None
        self.draft.revision += 1

    def _enter(self, path: Path, typed: object, visit: object) -> None:
        """The keystrokes of one visit to a field are one step of undo."""
        text = self.draft.before((path, visit))
        entry = (root := self._root(text)).at(*path)
        if entry.sort == "group" or (entry.sort == "list" and (entry.count or typed != [])):
            raise LookupError(path)
        value = stored(entry, typed, self.lang)
        if value is not None:
            followers = references.after_renaming(root, entry, str(value))
            text = editing.put_all(text, {entry.written: value, **followers})
        elif entry.filled:
            text = self._without(text, entry.written)
        self.draft.change(text, (path, visit))

    @staticmethod
    def _without(text: str, written: Path) -> str:
        """An empty group or list would be a statement of its own, so it goes with its last entry."""
        tree = editing.read(text)
        while len(written) > 1 and isinstance(written[-2], str) and len(value_at(tree, written[:-1])) == 1:
            written = written[:-1]
        return editing.remove(text, written)

    def _paste(self, grid: Grid, text: str, row: object, column: int) -> None:
        if row is None:
            pasted = pasting.paste_rows(grid, self._root(), text, self.lang)
        else:
            pasted = pasting.paste_at(grid, as_path(row), column, text, self.lang)
        self.draft.change(editing.put_all(self.draft.text, pasted.changes))
        lines = [say("web.pasted_new", self.lang, names=listed(pasted.new_names))] * bool(pasted.new_names)
        if self._root().at(*grid.listed.path).count > grid.listed.count:
            lines += self._covered(grid.listed)
        headline = say("web.pasted", self.lang, rows=pasted.rows, replaced=pasted.replaced)
        self.notice = Notice("", headline, lines, undoable=True)

    def _fill(self, grid: Grid, column: int, typed: str) -> None:
        cells = [item.at(*grid.columns[column].keys) for _, item in grid.rows()]
        changes = {cell.written: value for cell in cells if (value := stored(cell, typed, self.lang)) is not None}
        self.draft.change(editing.put_all(self.draft.text, changes))
        headline = say("web.filled", self.lang, label=grid.columns[column].label(self.lang), rows=len(changes))
        self.notice = Notice("", headline, undoable=True) if changes else None

    def _free_id(self, of: Entry) -> str:
        lists = (entry for entry in self._root().children().values() if entry.sort == "list")
        taken = {item_name(item) for entry in lists for item in entry.items()}
        letter = pick(of.spec["label"], self.lang)[0].upper()
        return next(name for number in count(1) if (name := f"{letter}{number}") not in taken)

    def _covered(self, elements: Entry) -> list[str]:
        """What was stated for the project was stated without the new element in mind."""
        book = self.workspace.outcome(self.draft).book
        labels = covering_statements(book, self._root(), elements, self.lang)
        return [say("web.statements_cover", self.lang, labels="; ".join(labels))] * bool(labels)

    def _append(self, to: Entry, item: Written) -> None:
        if to.sort != "list":
            raise LookupError(to.path)
        if to.count >= (most := to.spec.get("max_items", MAX_ITEMS)):
            raise InputError(problem("web.list_full", limit=most))
        kept = references.before_a_second_profile(self._root()) if to.path == ("profiles",) else {}
        self.draft.change(editing.put_all(self.draft.text, {**kept, (*to.written, to.count): item}))
        self.reveal = (*to.path, to.count)
        if lines := self._covered(to):
            self.notice = Notice("open", say("web.check_statements", self.lang), lines)

    def _add(self, path: Path) -> None:
        to = self._root().at(*path)
        item: Written = {"id": self._free_id(to)} if "id" in to.spec["inputs"] else {}
        if LAYERS in to.spec["inputs"]:
            item[LAYERS] = [{}]
        self._append(to, item)

    def _copy(self, path: Path) -> None:
        to, original = self._root().at(*path[:-1]), self._root().at(*path)
        item, inner = dict(original.value) if isinstance(original.value, dict) else {}, original.children()
        if "id" in inner:
            item[inner["id"].written[-1]] = self._free_id(to)
        elif "name" in inner and inner["name"].filled:
            item[inner["name"].written[-1]] = say("web.copy_of", self.lang, name=str(inner["name"].value))
        if "position" in inner and isinstance(inner["position"].value, dict):
            place = {original.at("position", "x").written[-1]: references.free_x(to, original, self.lang)}
            item[inner["position"].written[-1]] = inner["position"].value | place
        self._append(to, item)

    def _remove(self, path: Path) -> None:
        entry = self._root().at(*path)
        self.draft.change(self._without(self.draft.text, entry.written))
        name = item_name(entry) if isinstance(path[-1], int) else pick(entry.spec["label"], self.lang)
        self.notice = Notice("", say("web.removed", self.lang, name=name or str(path[-1])), undoable=True)
        self.reveal = path[:-1] if len(path) > 2 else None

    def _drop(self, path: Path) -> None:
        """An entry that no rule declares, and that therefore has no field."""
        self.draft.change(self._without(self.draft.text, (*self._root().at(*path[:-1]).written, path[-1])))

    def _up(self, path: Path) -> None:
        if not isinstance(path[-1], int) or path[-1] < 1:
            raise LookupError(path)
        self.draft.change(editing.move_up(self.draft.text, self._root().at(*path).written))
        self.reveal = (*path[:-1], path[-1] - 1)

    def _size(self, path: Path, vary: str | None) -> None:
        """Only a size that passes is entered."""
        analysis, root = self.workspace.outcome(self.draft).assessed(), self._root()
        name = {each.element.record.path: each.element.id for each in analysis.of_all_stages}[path]
        code = analysis.book["code"]["id"]
        sizing = find_size(analysis.project.written, name, [code], Wishes(vary), self.workspace.rules)
        said, answer, text = Sentences(sizing, self.lang), sizing.answer, self.draft.text
        if answer.status == "pass":
            sizes = entries(sizing.run, sizing.grid.at(answer.place), "," if self.lang == "de" else ".")
            text = editing.put_all(text, {root.at(*place).written: value for place, value in sizes.items()})
        cautions = [said.say("caution", text=caution) for caution in sizing.grid.cautions]
        entered = text != self.draft.text
        ending = say("web.size_entered" if entered else "web.size_unchanged", self.lang)
        lines = [said.search(), *said.details(answer), *cautions, ending]
        self.draft.change(text)
        self.notice = Notice(answer.status, f"{said.subject()}: {said.headline(answer)}", lines, entered)

    def _propose(self, types: str) -> None:
        """With a number of types, those that the footings have now do not bind."""
        if types and not (types.isdecimal() and len(types) < 5 and int(types)):
            raise InputError(problem("web.types_are_counted"))
        analysis, most = self.workspace.outcome(self.draft).assessed(), int(types) if types else None
        written, code = analysis.project.written, analysis.book["code"]["id"]
        sizing = size_building(written, code, most, rules=self.workspace.rules, retype=bool(most))
        self.draft.proposal = self.draft.revision, sizing

    def _answer_proposal(self, *, take: bool) -> None:
        sizing, self.draft.proposal, root = self.draft.proposed, None, self._root()
        if sizing and take:
            changes = {root.at(*path).written: value for path, value in sizing.changes.items()}
            self.draft.change(editing.put_all(self.draft.text, changes))
            self.notice = Notice("", say("web.sizes_entered", self.lang), undoable=True)
