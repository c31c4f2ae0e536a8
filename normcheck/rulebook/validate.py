"""Holds one rule file against the schema. Importing this module imports pydantic."""

from collections.abc import Iterator
from functools import cache
from typing import cast

from pydantic import TypeAdapter, ValidationError
from pydantic_core import ErrorDetails

from normcheck.base import yamltree
from normcheck.base.problems import InputError, Problem, problem, shorten
from normcheck.base.texts import suggestion
from normcheck.base.yamltree import Node
from normcheck.rulebook import clauses, factors, schema
from normcheck.rulebook.language import shapes


@cache
def _adapter() -> TypeAdapter[list[schema.RuleFile]]:
    return cast(TypeAdapter[list[schema.RuleFile]], shapes.adapter(shapes.with_clauses(schema.RuleFile)))


def _known_keys() -> set[str]:
    return shapes.known_keys() | {
        key
        for shape in (vars(schema) | vars(clauses)).values()
        if hasattr(shape, "__total__")
        for key in shape.__annotations__
    }


def validate(text: str, file: str) -> schema.ParsedFile:
    problems: list[Problem] = []
    try:
        tree = yamltree.parse(text, file, problems)
    except InputError:  # it may hold tabs, or the odd spaces of a pasted text
        tree = yamltree.parse_typed(text, file, problems := [])
    factors.spell_out(tree, file, problems)
    plain = tree.plain()
    if not isinstance(plain, dict) or plain.get("format") not in [str(n + 1) for n in range(schema.FORMAT)]:
        raise InputError(problem("rules.format", file, 1, known=schema.FORMAT))
    try:
        content = _adapter().validate_python([plain])[0]
    except ValidationError as failure:
        problems += (fault_in(error, tree, file) for error in failure.errors())
    if problems:
        raise InputError(problems)
    entries = _children(tree).get("clauses")
    formula_lines = [dict(reversed(list(scalars(node)))) for node in _children(entries).values()] if entries else []
    return {"content": content, "lines": dict(_lines(tree)), "formula_lines": formula_lines}


def _children(node: Node) -> dict[str, Node]:
    if isinstance(node.value, list):
        return {str(i): item for i, item in enumerate(node.value)}
    return node.value if isinstance(node.value, dict) else {}


def _lines(tree: Node) -> Iterator[tuple[str, int]]:
    """Of all that a file declares."""
    for key, part in _children(tree).items():
        yield key, part.line or 0
        for name, entry in _children(part).items():
            yield f"{key}/{name}", entry.line or 0
            if key == "inputs":
                yield from ((f"{key}/{name}/{inner}", node.line or 0) for inner, node in _children(entry).items())


def fault_in(error: ErrorDetails, tree: Node, file: str) -> Problem:
    node, key = tree, ""
    for part in error["loc"][1:]:
        if isinstance(node.value, dict) and isinstance(part, str):
            node, key = node.value.get(part, node), part
        elif isinstance(node.value, list) and isinstance(part, int):
            node = node.value[part]
    if error["type"] == "missing":
        return problem("rules.no_source" if key == "source" else "rules.missing_key", file, node.line, key=key)
    if error["type"] == "extra_forbidden":
        hint = suggestion(key, _known_keys() - {key})
        return problem("rules.unknown_key", file, node.line, key=shorten(key), hint=hint)
    return problem("rules.bad_value", file, node.line, key=key, cause=error["msg"])


def scalars(node: Node) -> Iterator[tuple[str, int]]:
    """Every text of a clause, apart from its wordings and examples, with its line."""
    if isinstance(node.value, str):
        yield node.value, node.line or 0
    elif isinstance(node.value, list):
        for item in node.value:
            yield from scalars(item)
    else:
        for key, item in node.value.items():
            if key not in ("de", "en", "examples", "defines"):
                yield from scalars(item)
