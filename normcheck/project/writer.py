"""Writes a project's typed entries as a YAML file or as a workbook."""

import json
import re
import textwrap
from collections.abc import Iterator, Sequence
from pathlib import Path

from normcheck.base import files
from normcheck.base.problems import InputError, problem
from normcheck.base.texts import say
from normcheck.formula.units import pretty_unit
from normcheck.project.declaration import Written, project_inputs
from normcheck.project.reference import hint
from normcheck.rulebook.schema import Input, Vocabulary
from normcheck.rulebook.vocabulary import input_type

WIDTH = 120
COMMENTS_AT = 44
_PLAIN = re.compile(r"(-?\w)[\w .,*/%°²³+()-]*(?<! )")


def scalar_text(text: str, in_brackets: bool = False) -> str:
    if _PLAIN.fullmatch(text) and not (in_brackets and "," in text):
        return text
    quoted = json.dumps(text, ensure_ascii=False)
    return "".join(letter if letter.isprintable() else f"\\U{ord(letter):08x}" for letter in quoted)


def flow_text(value: object) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{flow_text(key)}: {flow_text(item)}" for key, item in value.items()) + "}"
    return (
        "[" + ", ".join(map(flow_text, value)) + "]"
        if isinstance(value, list)
        else scalar_text(str(value), in_brackets=True)
    )


def _placeholder(spec: Input) -> str:
    """What stands in an entry that is offered as a comment. The dots are refused until they are replaced."""
    sort = input_type(spec)
    amounts = ", ".join(f"… {pretty_unit(of)}".strip() for of in spec.get("columns", [spec.get("unit", "1")]))
    if "default" in spec and spec["default"] not in ([], "0"):
        return str(spec["default"])
    forms = {"series": f"[{amounts}]", "points": f"[[{amounts}]]", "words": "[…]", "ids": "[…]", "mapping": "{…: …}"}
    return forms.get(sort, amounts)


def _comment(text: str, indent: int = 0) -> list[str]:
    margin = " " * indent + "# "
    return textwrap.wrap(text, WIDTH, initial_indent=margin, subsequent_indent=margin) or [margin.rstrip()]


class _Yaml:
    """With `lang`, the first item of each list explains its entries, and offers the absent ones as comments."""

    def __init__(self, lang: str | None) -> None:
        self.lang = lang or ""
        self.explained: set[tuple[str, ...]] = set()

    def _line(self, entry: str, indent: int, spec: Input, explain: bool) -> list[str]:
        line = " " * indent + entry
        if not explain:
            return [line]
        column = max(COMMENTS_AT, len(line) + 2)
        first, *more = _comment(hint(spec, self.lang), min(column, WIDTH - 50))
        return [line.ljust(column) + first.lstrip(), *more]

    def _offer(self, key: str, spec: Input, indent: int, inside: int = 0, dash: bool = False) -> Iterator[str]:
        """Removing the “# ” at the start of these lines gives entries in their place."""
        inner, is_list = spec.get("inputs"), input_type(spec) == "list"
        entry = f"# {' ' * (inside - 2 * dash)}{'- ' * dash}{key}:" + ("" if inner else f" {_placeholder(spec)}")
        yield from self._line(entry, indent, spec, explain=True)
        for i, (name, each) in enumerate((inner or {}).items()):
            if name != "facts":
                yield from self._offer(name, each, indent, inside + 2 + 2 * is_list, dash=is_list and not i)

    def mapping(self, entries: Written, inputs: dict[str, Input], path: tuple[str, ...], indent: int) -> list[str]:
        explain = bool(self.lang) and path not in self.explained and (path[-1:] != ("facts",) or len(path) == 1)
        self.explained.add(path)
        lines = []
        for key, value in entries.items():
            lines += [""] * (not path and "inputs" in inputs[key])
            lines += self._entry(key, value, inputs[key], (*path, key), indent, explain)
        for key, spec in inputs.items():
            if explain and key not in entries and (key != "facts" or not path):
                lines += [*[""] * (not path), *self._offer(key, spec, indent)]
        return lines

    def _entry(
        self,
        key: str,
        value: str | list[Written] | Written,
        spec: Input,
        path: tuple[str, ...],
        indent: int,
        explain: bool,
    ) -> list[str]:
        if isinstance(value, str):
            return self._line(f"{key}: {scalar_text(value)}", indent, spec, explain)
        if not value or ("inputs" not in spec and (isinstance(value, dict) or len(flow_text(value)) < WIDTH - 40)):
            return self._line(f"{key}: {flow_text(value)}", indent, spec, explain)
        lines = self._line(f"{key}:", indent, spec, explain)
        if isinstance(value, dict):
            return lines + self.mapping(value, spec["inputs"], path, indent + 2)
        for item in value:
            short = f"{' ' * indent}  - {flow_text(item)}"
            needs_room = len(short) > WIDTH or (self.lang and path not in self.explained)
            if isinstance(item, dict) and item and needs_room:
                first, *more = self.mapping(item, spec["inputs"], path, indent + 4)
                lines += [f"{' ' * indent}  - {first.lstrip()}", *more]
            else:
                lines.append(short)
        return lines


def yaml_text(written: Written, vocabulary: Vocabulary, notes: Sequence[str] = (), lang: str | None = None) -> str:
    heading = [line for note in notes for line in _comment("".join(filter(str.isprintable, note)))]
    return "\n".join([*heading, *_Yaml(lang).mapping(written, project_inputs(vocabulary), (), 0)]) + "\n"


def check_target(path: Path, *, force: bool) -> None:
    if path.suffix.lower() not in (".yaml", ".yml", ".xlsx"):
        raise InputError(problem("forms.unknown_ending", str(path)))
    if not force:
        files.refuse_to_replace(path)


def write_project(
    path: Path, written: Written, vocabulary: Vocabulary, lang: str, notes: Sequence[str] | None = None
) -> None:
    """A workbook or a YAML file, by the ending. Without `notes` it is a starter, in which every input is explained."""
    if path.suffix.lower() == ".xlsx":
        from normcheck.project.workbook.writing import workbook_bytes

        content = workbook_bytes(written, vocabulary, lang, notes or ())
    elif notes is None:
        content = yaml_text(written, vocabulary, say("forms.starter", lang).splitlines(), lang).encode()
    else:
        content = yaml_text(written, vocabulary, notes).encode()
    files.write_bytes(path, content)
