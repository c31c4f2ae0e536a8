"""Where each node and each comment stands in a YAML text, and the characters that a change puts there."""

import re
from dataclasses import field
from itertools import takewhile

import yaml

from normcheck.base.problems import Path
from normcheck.base.structs import struct
from normcheck.base.texts import Loader
from normcheck.project.declaration import Tree
from normcheck.project.writer import WIDTH, flow_text, scalar_text

_SPACES = re.compile("[\t\xa0\u2000-\u200a\u202f\u205f\u3000]")
_BREAKS = re.compile("[\n\x85\u2028\u2029]")
_COMMENT = re.compile(r"#.*")


@struct
class _Span:
    start: int
    end: int
    sort: str  # scalar, alias, mapping or list
    in_brackets: bool
    value: str = ""  # of a scalar, or the name behind an alias
    flow: bool = False
    items: list["_Span"] = field(default_factory=list)  # of a mapping: key, value, key, ...


def block_text(value: Tree, indent: int, *, compact: bool = False) -> str:
    """Without the first line's indentation. With `compact`, a short mapping of single values takes one line."""
    if isinstance(value, dict) and value:
        lines = [f"{scalar_text(key)}:{_after_colon(item, indent, compact=compact)}" for key, item in value.items()]
    elif isinstance(value, list) and value:
        nested = [isinstance(item, dict) and not (compact and _fits_a_line(item, indent)) for item in value]
        items = zip(value, nested, strict=True)
        lines = [
            f"- {block_text(item, indent + 2, compact=compact) if deep else _inline(item)}" for item, deep in items
        ]
    else:
        return _inline(value)
    return f"\n{' ' * indent}".join(lines)


def _inline(value: Tree) -> str:
    return scalar_text(value) if isinstance(value, str) else flow_text(value)


def _fits_a_line(value: Tree, indent: int) -> bool:
    flat = isinstance(value, dict) and all(isinstance(item, str) for item in value.values())
    return flat and indent + len(flow_text(value)) < WIDTH - 10


def _after_colon(value: Tree, indent: int, *, compact: bool = False) -> str:
    nested = isinstance(value, dict) or (isinstance(value, list) and not all(isinstance(item, str) for item in value))
    if not (value and nested) or (compact and _fits_a_line(value, indent)):
        return f" {_inline(value)}"
    return f"\n{' ' * (indent + 2)}{block_text(value, indent + 2, compact=compact)}"


class Layout:
    def __init__(self, text: str) -> None:
        self.text, plain = text, _SPACES.sub(" ", text)
        starts = [0, *(found.end() for found in _BREAKS.finditer(text)), len(text)]
        stack, scalars = [_Span(0, 0, "list", False)], []
        self.aliases: list[tuple[_Span, _Span]] = []
        anchors: dict[str, _Span] = {}
        for event in yaml.parse(plain, Loader):
            start, end = (starts[mark.line] + mark.column for mark in (event.start_mark, event.end_mark) if mark)
            top = stack[-1]
            if isinstance(event, yaml.CollectionEndEvent):
                top.end = end if top.flow else top.items[-1].end
                stack.pop()
            elif isinstance(event, yaml.NodeEvent):
                span = _Span(start, start + len(plain[start:end].rstrip()), "scalar", top.flow)
                top.items.append(span)
                if isinstance(event, yaml.AliasEvent):
                    span.sort = "alias"
                    self.aliases.append((span, anchors[str(event.anchor)]))
                    continue
                anchors[str(event.anchor)] = span
                if isinstance(event, yaml.ScalarEvent):
                    span.value = event.value
                    # A comment may follow the `|` that opens a text of several lines.
                    header = _COMMENT.search(plain[start:end].partition("\n")[0]) if event.style in ("|", ">") else None
                    scalars.append((start + header.end() if header else start, span.end))
                elif isinstance(event, yaml.CollectionStartEvent):
                    span.sort = "mapping" if isinstance(event, yaml.MappingStartEvent) else "list"
                    span.flow = bool(event.flow_style)
                    stack.append(span)
        self.root = stack[0].items[0]
        gaps = zip([0, *(end for _, end in scalars)], [*(start for start, _ in scalars), len(text)], strict=True)
        self.comments = [found for start, end in gaps for found in _COMMENT.finditer(text, start, end)]

    def line_start(self, at: int) -> int:
        return self.text.rfind("\n", 0, at) + 1

    def line_end(self, at: int) -> int:
        found = self.text.find("\n", at)
        return len(self.text) if found < 0 else found

    def splice(self, start: int, end: int, new: str) -> str:
        """Comments in what is cut out move to lines of their own above it."""
        line, text = self.line_start(start), self.text
        margin = " " * (len(rest := text[line : self.line_end(line)]) - len(rest.lstrip(" ")))
        kept = "".join(f"{margin}{found[0]}\n" for found in self.comments if start <= found.start() < end)
        return text[:line] + kept + text[line:start] + new + text[end:]

    def entries(self, node: _Span) -> list[tuple[int, _Span]]:
        """Each value, and where its key or its dash begins."""
        if node.sort == "mapping":
            return [(key.start, value) for key, value in zip(node.items[::2], node.items[1::2], strict=True)]
        return [(item.start if node.flow else self._dash(item.start), item) for item in node.items]

    def _dash(self, before: int) -> int:
        at = self.text.rindex("-", 0, before)
        inside = next((found for found in self.comments if found.start() <= at < found.end()), None)
        return self._dash(inside.start()) if inside else at

    def place(self, node: _Span, key: str | int) -> int | None:
        if node.sort == "mapping":
            return next((i for i, span in enumerate(node.items[::2]) if span.value == key), None)
        return key if isinstance(key, int) and key < len(node.items) else None

    def walk(self, path: Path) -> tuple[_Span | None, _Span, Path]:
        """The last node that exists on the path, after its parent, and the rest of the path."""
        parent, node = None, self.root
        for i, key in enumerate(path):
            at = self.place(node, key)
            if at is None:
                return parent, node, path[i:]
            parent, node = node, node.items[2 * at + 1 if node.sort == "mapping" else at]
        return parent, node, ()

    def put(self, path: Path, tree: Tree) -> str:
        """Writes what `tree` holds at `path`."""
        parent, node, rest = self.walk(path)
        here = path[: len(path) - len(rest)]
        if not rest or not node.items:
            return self._replace(parent, node, value_at(tree, here))
        value = value_at(tree, (*here, rest[0]))
        added = {rest[0]: value} if node.sort == "mapping" else [value]
        if node.flow:
            return self.splice(node.items[-1].end, node.items[-1].end, f", {flow_text(added)[1:-1]}")
        first, end = self.entries(node)[0][0], self.line_end(node.end)
        indent = first - self.line_start(first)
        return self.splice(end, end, f"\n{' ' * indent}{block_text(added, indent)}")

    def cut(self, path: Path, value: Tree) -> tuple[int, int, str] | None:
        """Where `value` goes, for a single text or a new item or key: from, to, and the new characters."""
        _, node, rest = self.walk(path)
        if not rest and isinstance(value, dict) and self.is_item_in_one_line(path):
            return node.start, node.end, block_text(value, node.start - self.line_start(node.start), compact=True)
        if not rest:
            simple = (
                node.sort == "scalar" and isinstance(value, str) and self.text[node.start : node.end][:1] not in "&|>"
            )
            return (node.start, node.end, scalar_text(value, node.in_brackets)) if simple else None
        if len(rest) > 1 or not node.items:
            return None
        added, entries = {rest[0]: value} if node.sort == "mapping" else [value], self.entries(node)
        after = entries[-1][1]
        if node.sort == "mapping" and isinstance(value, str):  # beside the other single values, above the lists
            singles = list(takewhile(lambda item: item.sort in ("scalar", "alias"), (item for _, item in entries)))
            after = singles[-1] if singles else after
        if node.flow:
            return after.end, after.end, f", {flow_text(added)[1:-1]}"
        end, indent = self.line_end(after.end), entries[0][0] - self.line_start(entries[0][0])
        gap = "\n" * (node is self.root and not isinstance(value, str))
        return end, end, f"\n{gap}{' ' * indent}{block_text(added, indent, compact=True)}"

    def is_item_in_one_line(self, path: Path) -> bool:
        parent, node, rest = self.walk(path)
        has_comment = any(node.start <= found.start() < node.end for found in self.comments)
        in_block_list = parent is not None and parent.sort == "list" and not parent.flow
        return not rest and in_block_list and node.flow and self.text[node.start] == "{" and not has_comment

    def _replace(self, parent: _Span | None, node: _Span, value: Tree) -> str:
        if node.in_brackets or node.flow or not node.items:
            written = flow_text(value) if node.in_brackets else _inline(value)
            return self.splice(node.start, node.end, " " * (node.start == node.end) + written)
        if parent is None or parent.sort == "list":
            return self.splice(node.start, node.end, block_text(value, node.start - self.line_start(node.start)))
        key = next(key for key, item in zip(parent.items[::2], parent.items[1::2], strict=True) if item is node)
        return self.splice(key.end, node.end, ":" + _after_colon(value, key.start - self.line_start(key.start)))

    def remove(self, path: Path) -> str:
        _, node, rest = self.walk(path[:-1])
        entries, at = self.entries(node), self.place(node, path[-1])
        if rest or at is None or len(entries) == 1:
            raise LookupError(path)
        start, end = entries[at][0], entries[at][1].end
        if not node.flow and not self.text[self.line_start(start) : start].strip():
            return self.splice(self.line_start(start), self.line_end(end) + 1, "")
        if at + 1 < len(entries):
            return self.splice(start, entries[at + 1][0], "")
        return self.splice(entries[at - 1][1].end, end, "")

    def swap(self, path: Path) -> str:
        node, at, text = self.walk(path[:-1])[1], int(path[-1]), self.text
        (a, b), (c, d) = (
            (start, item.end if node.flow else self.line_end(item.end))
            for start, item in self.entries(node)[at - 1 : at + 1]
        )
        return text[:a] + text[c:d] + text[b:c] + text[a:b] + text[d:]

    def without_aliases(self) -> str:
        anchored = {id(alias): original for alias, original in self.aliases}

        def written(node: _Span) -> str:
            node = anchored.get(id(node), node)
            parts = [written(item) for item in node.items]
            if node.sort == "mapping":
                return "{" + ", ".join(f"{a}: {b}" for a, b in zip(parts[::2], parts[1::2], strict=True)) + "}"
            return f"[{', '.join(parts)}]" if node.sort == "list" else flow_text(node.value)

        text = self.text
        for alias, _ in reversed(self.aliases):
            text = text[: alias.start] + written(alias) + text[alias.end :]
        return text


def value_at(tree: Tree, path: Path) -> Tree:
    for key in path:
        tree = tree[key]
    return tree
