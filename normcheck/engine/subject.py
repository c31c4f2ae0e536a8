"""A project as the engine sees it: checked values in kN, m, degrees and seconds."""

from collections.abc import Sequence
from dataclasses import field
from typing import Any

from normcheck.base.problems import Path
from normcheck.base.structs import struct


@struct
class Record:
    """One mapping of the project file. A value is a number, flag or word, a list of those, or further records."""

    values: dict[str, Any] = field(default_factory=dict)
    path: Path = ()
    line: int | None = None
    lines: dict[str, int | None] = field(default_factory=dict)

    def plain(self) -> dict[str, Any]:
        return {key: plain(value) for key, value in self.values.items()}

    def inner(self, groups: Sequence[str]) -> "Record":
        """The group that these keys lead to; an empty one if it is left out."""
        record = self
        for key in groups:
            record = record.values.get(key) or Record()
        return record

    def label(self) -> str:
        """What a list's item is called: its name, or its number."""
        position = self.path[-1] if self.path and isinstance(self.path[-1], int) else 0
        return str(self.values.get("name") or self.values.get("id") or position + 1)


def plain(value: object) -> object:
    if isinstance(value, Record):
        return value.plain()
    return [plain(item) for item in value] if isinstance(value, list) else value


@struct
class Element:
    kind: str
    id: str
    record: Record
    profile: Record | None = None
    facts: tuple[Record, ...] = ()  # the element's own first, then the project's
    per_run: bool = False

    @property
    def layers(self) -> list[Record]:
        return list(self.profile.values.get("layers", [])) if self.profile else []
