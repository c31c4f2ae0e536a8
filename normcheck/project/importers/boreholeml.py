"""Ground profiles from BoreholeML 3, in which the German geological surveys deliver boreholes.

Elements are found by their local names, since the namespace differs between the versions.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import field
from functools import partial
from pathlib import Path
from xml.parsers import expat

from normcheck.base import files
from normcheck.base.problems import InputError, listed, problem, shorten
from normcheck.base.structs import struct
from normcheck.formula.units import to_base
from normcheck.project import values
from normcheck.project.importers import Draft
from normcheck.project.importers.boreholes import Borehole, Slope, Stratum, add_boreholes
from normcheck.project.importers.ground import is_placeholder, plain_number, read_delivered, unit_like

MAX_DEPTH = 64
MAX_ELEMENTS = 2_000_000  # of those that are read
MAX_TEXT = 2000
_WATER = (
    *(f"groundwater/Groundwater/{name}" for name in ("entryDepth", "balancedLevel", "endLevel")),
    "groundwaterObservation/GroundwaterObservation/groundwaterLevel",
)
_READ = {"id", "shortName", "fullName", "totalLength", "boreholeSegment", "intervalSeries"}
_READ |= {path.partition("/")[0] for path in _WATER}


@struct(slots=True)
class _Node:
    name: str
    line: int
    unit: str = ""
    text: str = ""
    children: list["_Node"] = field(default_factory=list)

    def all(self, path: str) -> Iterator["_Node"]:
        name, _, rest = path.partition("/")
        for child in (child for child in self.children if child.name == name):
            yield from child.all(rest) if rest else [child]

    def words(self, path: str) -> str:
        """The first text there, which may stand in a LocalisedCharacterString."""
        texts = (each.text for node in self.all(path) for each in (node, *node.children))
        return next(filter(None, map(values.tidy, texts)), "")


class _Parser:
    def __init__(self, file: str) -> None:
        self.file, self.count = file, 0
        self.holes: list[_Node] = []
        self.open: list[_Node | None] = []  # None for what is not read
        self.parser = expat.ParserCreate("utf-8")
        self.parser.buffer_text = True
        self.parser.StartElementHandler, self.parser.EndElementHandler = self.start, lambda tag: self.open.pop()
        self.parser.CharacterDataHandler, self.parser.StartDoctypeDeclHandler = self.text, self.refuse_entities

    def refuse_entities(self, *declaration: object) -> None:
        raise InputError(problem("ground.xml_entities", self.file, self.parser.CurrentLineNumber))

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        line, parent = self.parser.CurrentLineNumber, self.open[-1] if self.open else None
        if len(self.open) >= MAX_DEPTH:
            raise InputError(problem("files.too_deep", self.file, line, limit=MAX_DEPTH))
        node = _Node(tag.rpartition(":")[2], line, attributes.get("uom", ""))
        is_read = node.name == "Borehole" or (parent is not None and (parent.name != "Borehole" or node.name in _READ))
        self.open.append(node if is_read else None)
        if is_read:
            (parent.children if parent else self.holes).append(node)
            self.count += 1
        if self.count > MAX_ELEMENTS:
            raise InputError(problem("files.too_many_values", self.file, line, limit=MAX_ELEMENTS))

    def text(self, more: str) -> None:
        if (node := self.open[-1]) and len(node.text) < MAX_TEXT:
            node.text = (node.text + more).lstrip()


def _number(node: _Node | None, like: str = "m") -> float | None:
    if node is None or not node.text.strip():
        return None
    number, found = plain_number(node.text), unit_like(node.unit.rpartition(":")[2] or like, like)
    if number is None or found is None:
        text = shorten(f"{node.text.strip()} {node.unit}".strip())
        raise InputError(problem("ground.xml_number", "", node.line, (node.name,), text=text, unit=like))
    return number if is_placeholder(number) else to_base(repr(number), found)


def _first(node: _Node, name: str, like: str = "m") -> float | None:
    number = _number(next(node.all(name), None), like)
    return None if number is not None and is_placeholder(number) else number


def _series(node: _Node) -> list[_Node]:
    """The logs that have layers, the highest version last."""
    found = [each for each in node.all("intervalSeries/IntervalSeries") if any(each.all("layer/Interval"))]
    return sorted(found, key=lambda each: plain_number(each.words("version")) or 0)


def _borehole(node: _Node, name: str, draft: Draft) -> Borehole:
    hole, series = Borehole(end=_first(node, "totalLength")), _series(node)
    if len(series) > 1:
        draft.lack("ground.several_logs", profile=shorten(name), count=len(series), line=series[-1].line)
    for layer in series[-1].all("layer/Interval"):
        text = layer.words("rockNameText") or layer.words("descriptiveText")
        code = layer.words("rockCode") or layer.words("lithology/Lithology/rockName")
        label = f"{code}: {text}" if code and text else code or text
        hole.strata.append(Stratum(_first(layer, "from"), _first(layer, "to"), label, layer.line))
    for segment in node.all("boreholeSegment/BoreholeSegment"):
        if (angle := _first(segment, "inclination", "°")) is not None:
            hole.slopes.append(Slope(_first(segment, "from") or 0, angle))
    for reading in (each for path in _WATER for each in node.all(path)):
        try:
            level = _number(reading)
        except InputError:
            hole.water_in_doubt, level = True, None
        if level is not None and (level or node.words("groundwaterEncountered") != "false"):
            hole.water.append(level)
    return hole


def import_boreholeml(draft: Draft, path: Path, wanted: Sequence[str], lang: str) -> None:
    file, reader = str(path), _Parser(str(path))
    try:
        # By its bytes, not by its declaration, which an editor leaves as it is when it saves in another encoding.
        reader.parser.Parse(files.decode(read_delivered(path, "boreholeml"), file).lstrip().encode(), True)
    except expat.ExpatError as error:
        raise InputError(
            problem("ground.xml_damaged", file, error.lineno, cause=expat.ErrorString(error.code))
        ) from None
    names = [node.words("shortName") or node.words("fullName") or node.words("id") for node in reader.holes]
    counts, by_name = Counter(names), dict[str, _Node]()
    for name, node in zip(names, reader.holes, strict=True):
        unique = name if name and counts[name] == 1 else f"{name} ({node.words('id') or node.line})".strip()
        by_name[unique if unique not in by_name else f"{name} ({node.line})"] = node
    holes = {name: partial(_borehole, node, name, draft) for name, node in by_name.items() if _series(node)}
    if not holes:
        raise InputError(problem("ground.xml_empty", file))
    by_id = {node.words("id"): name for name, node in by_name.items()}
    add_boreholes(draft, holes, [name if name in holes else by_id.get(name, name) for name in wanted], file, lang)
    if not wanted and len(holes) < len(by_name):
        draft.lack("ground.without_strata", names=listed(shorten(name) for name in by_name if name not in holes))
    draft.finish(file)
