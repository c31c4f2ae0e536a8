"""What a document is made of. HTML and PDF are both written from these blocks."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import field, fields
from typing import NamedTuple, TypeAlias

from normcheck.base.structs import struct
from normcheck.formula.layout import Box

_SYMBOL_IN_PROSE = re.compile(r"(?:(?<=\b[^\W\d_])|(?<=′))_([^\W_]+(?:,[^\W_]+)*)\b")


@struct(frozen=True, slots=True)
class Span:
    """`style` is strong, muted, fine, emphasis, code, sub, unbroken, or a status. `link` and `anchor` name places."""

    content: "Inline"
    style: str = ""
    link: str = ""
    anchor: str = ""


@struct(frozen=True, slots=True)
class Reference:
    """The number of the heading with this anchor, as a link."""

    link: str


@struct(frozen=True, slots=True)
class Meter:
    """A small bar, filled to `share` in the colour of a status."""

    share: float
    status: str


# What a line unfolds to on a screen. It is worked out only there, and in the order of reading.
Unfolding: TypeAlias = "Callable[[], Sequence[Block]] | None"
# A str is always set as typed.
Inline: TypeAlias = "str | Box | Span | Reference | Meter | list[Inline]"


@struct(slots=True)
class Heading:
    """Levels 1 and 2 are numbered and listed in the contents, unless `plain`. `aside` stands at the right."""

    level: int
    text: str
    anchor: str = ""
    aside: Inline = ""
    new_page: bool = False
    plain: bool = False


@struct(slots=True)
class Paragraph:
    """`style`: title, subtitle, headline, note, small, legend, empty, or, kept with what follows, caption or lead."""

    content: Inline
    style: str = ""
    unfolds: Unfolding = None


class Column(NamedTuple):
    """Columns with a `share` divide the width that the others leave."""

    head: Inline = ""
    align: str = "left"
    share: float = 0


@struct(slots=True)
class Row:
    """`style` is strong, muted, total, or empty. A single cell spans the table as a subheading."""

    cells: Sequence[Inline]
    style: str = ""
    anchor: str = ""


@struct(slots=True)
class Table:
    columns: Sequence[Column]
    rows: Sequence[Row]
    caption: Inline = ""


@struct(slots=True)
class Line:
    """`left = term = term`, for the row `label`, followed by the reason `note`."""

    left: Box | None = None
    terms: Sequence[Box] = ()
    note: Inline = ""
    label: str = ""
    anchor: str = ""
    text: Inline = ""  # a result in words


@struct(slots=True)
class Equation:
    """One step of a calculation, with its title and source in the margin. A `compact` one has a margin for each."""

    title: Inline
    lines: Sequence[Line]
    source: Inline = ""
    remark: Inline = ""
    compact: bool = False
    unfolds: Unfolding = None


@struct(slots=True)
class Picture:
    svg: str
    caption: str


@struct(slots=True)
class Panel:
    """`style` is a status for a coloured box, or `aside` for a side calculation that may span pages."""

    blocks: Sequence["Block"]
    style: str = "aside"


@struct(slots=True)
class Contents:
    title: str
    depth: int = 2
    new_page: bool = True


@struct(slots=True)
class Signatures:
    """Empty fields at the foot of the page."""

    labels: Sequence[str]


Block: TypeAlias = Heading | Paragraph | Table | Equation | Picture | Panel | Contents | Signatures


@struct
class Document:
    """`title` and `subject` head every page, and `footer` stands below. Only a PDF carries `attachments`."""

    title: str
    blocks: Sequence[Block]
    lang: str = "de"
    subject: str = ""
    footer: str = ""
    attachments: dict[str, bytes] = field(default_factory=dict)


def joined(parts: Iterable[Inline], separator: str = "; ") -> list[Inline]:
    """Leaves out empty parts."""
    return [piece for part in parts if part for piece in (separator, part)][1:]


def prose(text: str) -> Inline:
    """A text of the rules, in which a symbol such as `c_u` gets its subscript. Not for users' texts."""
    pieces = _SYMBOL_IN_PROSE.split(text)
    return text if len(pieces) == 1 else [Span(piece, "sub") if i % 2 else piece for i, piece in enumerate(pieces)]


_SEQUENCES = (list, tuple)
_HOLDERS = (Span, Reference, Heading, Paragraph, Row, Table, Line, Equation, Picture, Panel)
_FIELDS: dict[type, list[str]] = {kind: [each.name for each in fields(kind)] for kind in _HOLDERS}


def walk(part: object) -> Iterator[object]:
    """Every block, row, line, span and reference in reading order."""
    pending = [part]
    while pending:
        part = pending.pop()
        if names := _FIELDS.get(type(part)):
            yield part
            pending += [inner for name in reversed(names) if type(inner := getattr(part, name)) is not str]
        elif isinstance(part, _SEQUENCES) and type(part) is not Box:
            pending += [inner for inner in reversed(part) if type(inner) is not str]


class Outline:
    """Numbers headings and pictures, and knows the anchors. A link to none of them is set as plain text."""

    def __init__(self, blocks: Sequence[Block]) -> None:
        self.anchors: set[str] = set()
        self.headings: list[Heading] = []
        self.unfoldings: list[Callable[[], Sequence[Block]]] = []
        self._numbers: dict[int | str, str] = {}
        self._placed: set[str] = set()
        chapter = section = pictures = 0
        for part in walk(blocks):
            if isinstance(part, Heading) and part.level < 3 and not part.plain:
                chapter, section = (chapter + 1, 0) if part.level == 1 else (chapter, section + 1)
                number = f"{chapter}.{section}" if section else str(chapter)
                part.anchor = part.anchor or f"section-{number}"
                self._numbers[part.anchor] = self._numbers[id(part)] = number
                self.headings.append(part)
            elif isinstance(part, Picture):
                pictures += 1
                self._numbers[id(part)] = str(pictures)
            elif isinstance(part, Equation | Paragraph) and part.unfolds:
                self.unfoldings.append(part.unfolds)
            if anchor := getattr(part, "anchor", ""):
                self.anchors.add(anchor)

    def number(self, part: Heading | Picture | Reference) -> str:
        return self._numbers.get(part.link if isinstance(part, Reference) else id(part), "")

    def place(self, anchor: str) -> str:
        """The anchor when it is first met, and nothing after that."""
        if anchor in self._placed:
            return ""
        self._placed.add(anchor)
        return anchor
