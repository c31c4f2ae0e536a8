"""Changes entries of a YAML text and leaves every other character alone.

Each change is read back and held against the tree that was wanted. Where the smallest change does not give that tree,
aliases are written out, and then ever larger parts are written anew. No comment is dropped on any of these ways.
"""

import codecs
import copy
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import lru_cache, partial

import yaml

from normcheck.base import files, yamltree
from normcheck.base.problems import InputError, Path, Problem, problem
from normcheck.project.declaration import Tree
from normcheck.project.yaml_layout import Layout, value_at


@lru_cache(maxsize=3)
def parsed(text: str) -> tuple[yamltree.Node, tuple[Problem, ...]]:
    """One edit reads the same text several times. The tree is shared, and must stay as it is."""
    problems: list[Problem] = []
    return yamltree.parse_typed(text, "", problems), tuple(problems)


def read(text: str) -> Tree:
    tree, problems = parsed(text)
    if problems:
        raise InputError(problems)
    return tree.plain()


def _readable_forms(text: str) -> Iterator[str]:
    """The text, and then without what only the project reader forgives: invisible letters and tabs that indent."""
    yield text
    visible = "".join(letter for letter in text if letter.isprintable() or letter.isspace())
    yield from (form for width in yamltree.TAB_WIDTHS if (form := visible.expandtabs(width)) != text)


def _layouts(text: str) -> Iterator[Layout]:
    for form in _readable_forms(text):
        with suppress(yaml.YAMLError):
            yield (layout := Layout(form))
            yield from [Layout(layout.without_aliases())] if layout.aliases else []


def _changed(text: str, wanted: Tree, path: Path, smallest: Callable[[Layout], str]) -> str:
    larger = [partial(Layout.put, path=path[:depth], tree=wanted) for depth in range(len(path) - 1, -1, -1)]
    layouts = list(_layouts(text))
    changes: list[Callable[[Layout], str]] = [smallest, *larger]
    for change in changes:
        for layout in layouts:
            with suppress(LookupError, ValueError, InputError):
                if read(result := change(layout)) == wanted:
                    return result
    raise InputError(problem("project.cannot_write", "", None, path))


def _set(tree: Tree, path: Path, value: Tree) -> bool:
    """Says whether that changed the tree."""
    with suppress(LookupError, TypeError):
        if value_at(tree, path) == value:
            return False
    holder = tree
    for i, key in enumerate(path):
        if isinstance(holder, list) and key == len(holder):
            holder.append(None)
        if i + 1 == len(path):
            holder[key] = copy.deepcopy(value)
        else:
            sort = list if isinstance(path[i + 1], int) else dict
            if not isinstance(holder.get(key) if isinstance(holder, dict) else holder[key], sort):
                holder[key] = sort()
            holder = holder[key]
    return True


def put(text: str, path: Path, value: Tree) -> str:
    """Sets an entry, with the mappings and lists that lead to it. The place after a list's last item appends."""
    wanted = read(text)
    if not _set(wanted, path, value):
        return text
    return _changed(text, wanted, path, lambda layout: layout.put(path, wanted))


def put_all(text: str, entries: Mapping[Path, Tree]) -> str:
    """As `put` for each in turn. Single texts, new keys and appended items are all written in one pass."""
    wanted = read(text)
    changes = {path: value for path, value in entries.items() if _set(wanted, path, value)}
    for layout in _layouts(text) if changes else ():
        # An item written in one line is unfolded when it gains a list of its own.
        gaining = (path[:-1] for path, value in changes.items() if isinstance(value, list) and value[1:])
        unfolded = {path for path in gaining if layout.is_item_in_one_line(path)}
        cuts = {path: layout.cut(path, value_at(wanted, path)) for path in unfolded}
        for path, value in changes.items():
            if not any(path[:n] in unfolded for n in range(len(path))):
                cuts[path] = layout.cut(path, value)
        pieces, at = [], 0
        for start, end, new in sorted(filter(None, cuts.values()), key=lambda cut: cut[:2]):
            pieces += [layout.text[at:start], new]
            at = end
        result = "".join([*pieces, layout.text[at:]])
        with suppress(LookupError, TypeError, InputError):
            for path in (path for path, cut in cuts.items() if cut is None):
                result = put(result, path, value_at(wanted, path))
            if read(result) == wanted:
                return result
    for path, value in changes.items():
        text = put(text, path, value)
    return text


def remove(text: str, path: Path) -> str:
    wanted = read(text)
    del value_at(wanted, path[:-1])[path[-1]]
    return _changed(text, wanted, path, lambda layout: layout.remove(path))


def move_up(text: str, path: Path) -> str:
    """A list's item changes places with the one before it."""
    wanted, at = read(text), int(path[-1])
    items = value_at(wanted, path[:-1])
    items[at - 1], items[at] = items[at], items[at - 1]
    return _changed(text, wanted, path, lambda layout: layout.swap(path))


def encoded_like(original: bytes, text: str, name: str) -> bytes:
    """In the encoding and with the line ends of the file that was read, where that encoding has the letters."""
    if original and text == files.decode(original, name):
        return original
    encoding = files.encoding_of(original + b"\n")
    mark = "\ufeff" * original.startswith(codecs.BOM_UTF16_BE)  # Python would turn the byte order round
    encoding = "utf-16-be" if mark else encoding
    written = text.replace("\n", "\r\n") if "\r\n" in original.decode(encoding, "replace") else text
    try:
        content = (mark + written).encode(encoding)
        return content if files.decode(content, name) == text else written.encode()
    except (UnicodeError, InputError):
        return written.encode(errors="replace")
