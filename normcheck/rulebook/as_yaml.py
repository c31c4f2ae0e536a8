"""Clauses and declarations as YAML, the way that a rule file has them."""

import yaml

from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.written import fields

_ADDED_BY_LOADING = ("role", "id", "edition", "elements", "file", "line", "lines")
_FIRST = ("clause", "title", "note", "source")


class _AsWritten(yaml.SafeDumper):
    """Rule files are read as text throughout, so numbers need no quotes."""

    yaml_implicit_resolvers = {}  # noqa: RUF012

    def ignore_aliases(self, data: object) -> bool:
        return True

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


_AsWritten.add_representer(bool, lambda dumper, value: dumper.represent_str("yes" if value else "no"))
_AsWritten.add_representer(float, lambda dumper, value: dumper.represent_str(f"{value:g}"))
_AsWritten.add_representer(int, lambda dumper, value: dumper.represent_str(str(value)))


def to_yaml(content: object, width: int = 140, flow: bool | None = None) -> str:
    return yaml.dump(
        content, Dumper=_AsWritten, allow_unicode=True, sort_keys=False, width=width, default_flow_style=flow
    )


def as_written(clause: Placed) -> dict[str, object]:
    given = fields(clause)
    return {
        key: given[key]
        for key in (*_FIRST, clause["role"], "symbol", "unit", *given)
        if key in given and key not in _ADDED_BY_LOADING
    }
