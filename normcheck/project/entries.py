"""Reads a tree of texts against a declaration of inputs, and collects the faults with their places."""

from itertools import pairwise

from normcheck.base.problems import InputError, Path, Problem, shorten
from normcheck.base.texts import Text, both, suggestion
from normcheck.base.yamltree import Node
from normcheck.engine.subject import Record
from normcheck.project import values
from normcheck.project.declaration import FORMAT, Inputs, Written, changed, points_to_action
from normcheck.project.levels import Level, read_level
from normcheck.project.values import BadValue
from normcheck.rulebook.schema import ElementKind, Input
from normcheck.rulebook.vocabulary import LAYERS, input_type
from normcheck.tabular.cells import decimal_mark

MAX_ITEMS = 2000
MAX_TEXT = 2000
MAX_PROBLEMS = 200
_LACKS = ("required", "no_elements", "which_profile", "no_ground_level")
_ITEM_OF = {"list": "group", "words": "word", "series": "number", "ids": "text"}


class EntryReader:
    """`kinds` are the kinds of element by their key, and `mark` is the decimal mark where it is settled."""

    def __init__(
        self, tree: Node, file: str, problems: list[Problem], kinds: dict[str, ElementKind], mark: str = ""
    ) -> None:
        self.file, self.problems, self.kinds, self.mark = file, problems, kinds, mark
        self.nodes: dict[Path, Node] = {(): tree}
        self.per_run: dict[Path, bool | None] = {}
        self.levels: list[tuple[Record, str, Input]] = []  # the depths that still hold a Level
        self.lacking: list[Problem] | None = None  # in a draft, what is required and absent is no fault

    def fault(self, path: Path, key: str, /, **slots: object) -> None:
        text = both(f"project.{key}", **slots)
        if self.lacking is not None and key in _LACKS:
            self.lacking.append(Problem(text, path=path))
        else:
            self.report(path, text)

    def report(self, path: Path, text: Text) -> None:
        node = next(self.nodes[path[:n]] for n in range(len(path), -1, -1) if path[:n] in self.nodes)
        self.problems.append(Problem(text, node.place or self.file, node.line, path))
        if len(self.problems) >= MAX_PROBLEMS:
            raise InputError([*self.problems, Problem(both("project.too_many_faults"), self.file, node.line)])

    def whole_file(self, inputs: Inputs) -> Record:
        tree = self.nodes[()]
        for key, version in tree.value.items() if isinstance(tree.value, dict) else ():
            if values.fold(key) == "format" and version.value != str(FORMAT):
                self.nodes[("format",)] = version
                self.fault(("format",), "format", known=FORMAT)
                raise InputError(self.problems)  # in another format every further message would mislead
        return self.record(tree, inputs, ())

    def distinct(self, records: list[Record], key: str) -> None:
        seen = set()
        for record in (record for record in records if key in record.values):
            if record.values[key] in seen:
                self.fault((*record.path, key), "name_twice", name=shorten(record.values[key]))
            seen.add(record.values[key])

    def record(self, node: Node, inputs: Inputs, path: Path) -> Record:
        record = Record({}, path, node.line)
        if not isinstance(node.value, dict):
            self.fault(path, "not_a_mapping", keys=", ".join(list(inputs)[:3]))
            return record
        if len(path) == 2 and path[0] in self.kinds:
            texts = {key: entry.value for key, entry in node.value.items() if isinstance(entry.value, str)}
            self.per_run[path] = values.runs_per_metre(texts, self.kinds[str(path[0])], inputs)
        for written, entry in node.value.items():
            key = declared_key(written, inputs)
            here = (*path, key or shorten(written))
            self.nodes[here] = entry
            if not key:
                self.fault(here, "unknown_key", name=shorten(written), hint=_hint(written, inputs))
            elif key in record.lines:
                self.fault(here, "name_twice", name=key)
            else:
                self._take(record, key, entry, inputs[key])
        for key, spec in inputs.items():
            if spec.get("required") and key not in record.lines:
                fault = "format" if key == "format" else "required"
                self.fault((*path, key), fault, name=key, label=spec["label"], known=FORMAT)
        return record

    def _take(self, record: Record, key: str, entry: Node, spec: Input) -> None:
        here, blank = (*record.path, key), _is_blank(entry) and not entry.fault
        if blank and input_type(spec) in ("text", "group"):
            return
        record.lines[key] = entry.line
        if entry.fault or blank:
            self.report(here, entry.fault or both("project.blank"))
            return
        try:
            record.values[key] = self._value(entry, spec, here)
        except BadValue as error:
            self.report(here, error.text)
        if isinstance(record.values.get(key), Level):
            self.levels.append((record, key, spec))

    def _value(self, node: Node, spec: Input, path: Path) -> object:
        sort = input_type(spec)
        if sort == "group":
            return self.record(node, spec["inputs"], path)
        if sort == "mapping":
            return self._mapping(node, Record({}, path, node.line))
        if sort in (*_ITEM_OF, "points"):
            return self._items(node, spec, path)
        if not isinstance(node.value, str):
            raise BadValue("not_a_value")
        if len(node.value) > MAX_TEXT:
            raise BadValue("text_too_long", limit=MAX_TEXT)
        if sort == "number":
            return self._number(node.value, spec, path)
        if sort == "text":
            return values.read_text(node.value)
        return values.read_flag(node.value) if sort == "flag" else values.read_word(node.value, spec)

    def _number(self, text: str, spec: Input, path: Path) -> float | Level:
        if level := read_level(text, self.mark):
            if not spec.get("level"):
                raise BadValue("no_level_here", text=shorten(text))
            return level
        per_run = self.per_run.get(path[:2], False)
        if per_run is None:  # the faulty shape has been reported, so either unit will do
            per_run = text.rstrip().endswith("/m")
        return values.read_number(text, spec, per_run, mark=self.mark)

    def _mapping(self, node: Node, record: Record, prefix: str = "") -> Record:
        """Free keys with their texts, which only the code in use can interpret. Nested keys are joined by points."""
        if not isinstance(node.value, dict):
            raise BadValue("not_a_mapping", keys="bearing.utilisation")
        for key, entry in node.value.items():
            if isinstance(entry.value, str):
                record.values[prefix + key], record.lines[prefix + key] = entry.value, entry.line
            else:
                self._mapping(entry, record, f"{prefix}{key}.")
        return record

    def _items(self, node: Node, spec: Input, path: Path) -> list[object]:
        sort = input_type(spec)
        if sort in ("words", "ids") and isinstance(node.value, str):
            node = Node([] if values.fold(node.value) in values.NONE else [node])
        if not isinstance(node.value, list):
            raise BadValue("not_a_list")
        fewest, most = spec.get("min_items", 0), spec.get("max_items", MAX_ITEMS)
        if not fewest <= len(node.value) <= most:
            raise BadValue("item_count", found=len(node.value), fewest=fewest, most=most)
        as_item = changed(spec, type=_ITEM_OF.get(sort), level=False)
        items: list[object] = []
        mark = decimal_mark(_texts(node)) if sort in ("series", "points") else ""
        for i, entry in enumerate(node.value):
            self.nodes[*path, i] = entry
            try:
                items.append(self._item(entry, spec, as_item, (*path, i), mark))
            except BadValue as error:
                self.report((*path, i), error.text)
        if sort == "list" and path[-1] != LAYERS and not points_to_action(spec["inputs"]):
            self.distinct([item for item in items if isinstance(item, Record)], "name")
        if spec.get("ascending") and not _ascends(items):
            raise BadValue("not_ascending")
        return items

    def _item(self, node: Node, spec: Input, as_item: Input, path: Path, mark: str) -> object:
        """Where its range leaves `317.125 m` ambiguous, the decimal `mark` of the list's other numbers settles it."""
        try:
            return self._point(node, spec) if "columns" in spec else self._value(node, as_item, path)
        except BadValue:
            if not mark:
                raise
            return self._item(_settled(node, mark), spec, as_item, path, "")

    def _point(self, node: Node, spec: Input) -> list[float]:
        columns = spec["columns"]
        if not isinstance(node.value, list) or len(node.value) != len(columns):
            raise BadValue("not_a_point", units=", ".join(f"1 {column}" for column in columns))
        texts = [entry.value for entry in node.value if isinstance(entry.value, str)]
        if len(texts) != len(columns):
            raise BadValue("not_a_value")
        pairs = zip(texts, columns, strict=True)
        return [values.read_number(text, changed(spec, unit=column), mark=self.mark) for text, column in pairs]


def read_declared(tree: Node, inputs: Inputs, file: str, problems: list[Problem]) -> Record:
    """A file of the user's other than a project, against its declaration. Faults go to `problems`."""
    return EntryReader(tree, file, problems, {}).whole_file(inputs)


def declared_key(written: str, inputs: Inputs) -> str:
    """The key that is meant, in whatever letter case it was typed; empty if there is none."""
    if written in inputs:
        return written
    folded = values.fold(written)
    return next((key for key in reversed(inputs) if key.casefold() == folded), "")


def as_typed(node: Node, inputs: Inputs) -> Written:
    """A mapping's texts under the declared spelling of their keys, without the blank ones."""
    typed: Written = {}
    for written, entry in node.value.items() if isinstance(node.value, dict) else ():
        key = declared_key(written, inputs)
        if key and not _is_blank(entry):
            inner = inputs[key].get("inputs")
            if inner is not None and isinstance(entry.value, list):
                typed[key] = [as_typed(item, inner) for item in entry.value]
            else:
                typed[key] = entry.plain() if inner is None else as_typed(entry, inner)
    return typed


def _texts(node: Node) -> list[str]:
    if isinstance(node.value, list):
        return [text for item in node.value for text in _texts(item)]
    return [node.value] if isinstance(node.value, str) else []


def _settled(node: Node, mark: str) -> Node:
    if isinstance(node.value, list):
        return Node([_settled(item, mark) for item in node.value])
    return Node(values.settled(node.value, mark)) if isinstance(node.value, str) else node


def _is_blank(node: Node) -> bool:
    return isinstance(node.value, str) and node.value.strip() in ("", "~", "null")


def _hint(written: str, inputs: Inputs) -> Text:
    """Besides a slip of the pen, people leave out the space after the colon, or write the German label."""
    if ":" in written:
        return both("files.tight_colon")
    labelled = [key for key, spec in inputs.items() if values.fold(written) == values.fold(spec["label"]["de"])]
    return suggestion(labelled[0] if labelled else written, inputs)


def _ascends(items: list[object]) -> bool:
    """Of points, the first number must rise."""
    firsts = [item[0] if isinstance(item, list) else item for item in items]
    return all(a < b for a, b in pairwise(first for first in firsts if isinstance(first, float)))
