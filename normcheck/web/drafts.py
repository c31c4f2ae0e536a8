"""A project that is open in the browser: its YAML text, its history, and the file that it came from."""

import os
import secrets
from collections import deque
from dataclasses import field
from pathlib import Path
from typing import NamedTuple

from normcheck.base import files
from normcheck.base.problems import InputError, Problem, problem
from normcheck.base.structs import struct
from normcheck.base.yamltree import Node
from normcheck.project.editing import encoded_like
from normcheck.project.other_files import refuse_other_file
from normcheck.project.reader import is_workbook
from normcheck.project.yaml_layout import block_text
from normcheck.rulebook.schema import Vocabulary
from normcheck.studies.size.building import BuildingSizing

MAX_UNDO = 100
MAX_DRAFTS = 30
MAX_RECEIVED = 1000


class State(NamedTuple):
    text: str
    reading: int  # how often the file had been read again when this text's line of edits began


@struct
class Draft:
    name: str
    text: str
    path: Path | None = None  # only a YAML file that was named on the command line is ever written
    code: str | None = None  # from the command line; it goes before the project's own
    original: bytes = b""  # as read or last saved
    from_workbook: bool = False
    id: str = field(default_factory=lambda: secrets.token_hex(8))
    revision: int = 0
    remarks: str = ""  # the checker's, as YAML
    remarks_kept: str = ""
    earlier: tuple[str, bytes] | None = None  # the name and content of a revision to compare with
    proposal: tuple[int, BuildingSizing] | None = None  # the revision that it was made for, and the sizes

    def __post_init__(self) -> None:
        self.kept = self.text  # what the user has on disk, by saving or by a download
        self.past: deque[State] = deque(maxlen=MAX_UNDO)
        self.future: list[State] = []
        self.readings = self.reading = self.reading_on_disk = 0
        self.typing: object = None  # the field of the last change, so that its keystrokes are one step
        self.received: dict[str, int] = {}  # the revision after each edit, which a reload may send a second time

    def note_received(self, edit: str) -> None:
        self.received[edit] = self.revision
        if len(self.received) > MAX_RECEIVED:
            del self.received[next(iter(self.received))]

    @property
    def unsaved(self) -> bool:
        return self.text != self.kept

    @property
    def holds_unsaved(self) -> bool:
        return self.unsaved or self.remarks != self.remarks_kept

    @property
    def proposed(self) -> BuildingSizing | None:
        return self.proposal[1] if self.proposal and self.proposal[0] == self.revision else None

    def before(self, typing: object) -> str:
        """The text to which an edit applies. Emptying a field and filling it again must not move its entry."""
        return self.past[-1].text if typing is not None and typing == self.typing else self.text

    def change(self, text: str, typing: object = None) -> None:
        if text == self.text:
            return
        if len(text.encode(errors="replace")) > files.MAX_TEXT_BYTES:
            raise InputError(problem("files.too_large", self.name, megabytes=files.MAX_TEXT_BYTES // 1_000_000))
        if typing is None or typing != self.typing:
            self.past.append(self._state)
        self.future = []
        self._become(State(text, self.reading), typing)

    @property
    def _state(self) -> State:
        return State(self.text, self.reading)

    def _become(self, state: State, typing: object = None) -> None:
        (self.text, self.reading), self.typing = state, typing
        self.revision += 1

    def undo(self) -> None:
        if self.past:
            self.future.append(self._state)
            self._become(self.past.pop())

    def redo(self) -> None:
        if self.future:
            self.past.append(self._state)
            self._become(self.future.pop())

    def content(self) -> bytes:
        return encoded_like(self.original, self.text, self.name)

    def changed_on_disk(self) -> bool:
        try:
            return self.path is not None and files.read_bytes(self.path) != self.original
        except InputError:
            return True

    @property
    def lacks_outside_change(self) -> bool:
        """Undo has gone back to before the file was read again, so saving would drop what was changed outside."""
        return self.reading != self.reading_on_disk and self.unsaved

    def save(self, *, anyway: bool = False) -> None:
        if self.path is None:
            raise InputError(problem("web.cannot_save", self.name))
        if self.lacks_outside_change and not anyway:
            raise InputError(problem("web.lacks_outside_change", self.name))
        content = self.content()
        with files.replacing(self.path) as scratch, scratch.open("wb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
            # As late as can be, so that little time is left for another program to write.
            if self.changed_on_disk():
                raise InputError(problem("web.changed_on_disk", self.name))
            with self.path.open("r+b"):  # a rename would get past write protection
                pass
        self.original, self.kept, self.reading_on_disk, self.typing = content, self.text, self.reading, None

    def read_again(self) -> None:
        """The edits stay within reach of undo."""
        if self.path is not None:
            content = files.read_bytes(self.path)
            self.change(files.decode(content, self.name))
            self.readings = self.reading = self.reading_on_disk = self.readings + 1
            self.original, self.kept = content, self.text


def _cell_faults(node: Node) -> list[Problem]:
    inner = node.value.values() if isinstance(node.value, dict) else node.value if isinstance(node.value, list) else []
    own = [Problem(node.fault, node.place)] if node.fault else []
    return own + [found for each in inner for found in _cell_faults(each)]


def open_draft(name: str, content: bytes, vocabulary: Vocabulary, path: Path | None = None) -> Draft:
    """Faulty values are let in, to be mended at their fields. A workbook becomes YAML and is never written."""
    refuse_other_file(content, name)
    if not is_workbook(content):
        return Draft(name, files.decode(content, name), path, original=content)
    from normcheck.project.workbook.reading import read_workbook

    problems: list[Problem] = []
    tree = read_workbook(Path(name), vocabulary, problems, content)
    if problems := problems + _cell_faults(tree):
        raise InputError(problems)
    return Draft(name, block_text(tree.plain(), 0) + "\n", from_workbook=True)


class Drafts(dict[str, Draft]):
    def add(self, draft: Draft) -> Draft:
        if len(self) >= MAX_DRAFTS:
            idle = next((each for each in self.values() if not each.holds_unsaved and each.path is None), None)
            if idle is None:
                raise InputError(problem("web.too_many_drafts", limit=MAX_DRAFTS))
            del self[idle.id]
        self[draft.id] = draft
        return draft
