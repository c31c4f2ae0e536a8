"""Spells out a table of factors, written a row to a line as the norm prints it, into one clause for each row."""

from normcheck.base.problems import Problem, problem
from normcheck.base.yamltree import Node

KEY = "factors"
_CELLS = ("name", "symbol", "values", "de", "en")


def spell_out(tree: Node, file: str, problems: list[Problem]) -> None:
    clauses = tree.value.get("clauses") if isinstance(tree.value, dict) else None
    if clauses and isinstance(clauses.value, list):
        clauses.value = [clause for entry in clauses.value for clause in _clauses(entry, file, problems)]


def _mapping(node: Node | None) -> dict[str, Node]:
    return node.value if node and isinstance(node.value, dict) else {}


def _clauses(entry: Node, file: str, problems: list[Problem]) -> list[Node]:
    common = dict(_mapping(entry))
    if KEY not in common:
        return [entry]
    table = dict(_mapping(common.pop(KEY)))
    rows = table.pop("rows", None)
    if rows is None or not isinstance(rows.value, list):
        problems.append(problem("rules.factor_rows", file, entry.line))
        return []
    clauses = []
    for row in rows.value:
        if isinstance(row.value, list) and len(row.value) == len(_CELLS):
            clauses.append(Node(common | _of_row(dict(zip(_CELLS, row.value, strict=True)), common, table), row.line))
        else:
            problems.append(problem("rules.factor_rows", file, row.line))
    return clauses


def _of_row(cells: dict[str, Node], common: dict[str, Node], table: dict[str, Node]) -> dict[str, Node]:
    line, heading = cells["name"].line, _mapping(common.get("title"))
    title = {lang: Node(f"{text.value}: {cells.get(lang, text).value}", line) for lang, text in heading.items()}
    body = {"table": Node(table | {"values": cells["values"]}, line)} if table else {"formula": cells["values"]}
    return {"defines": cells["name"], "symbol": cells["symbol"], "title": Node(title, line), **body}
