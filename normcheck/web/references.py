"""Keeps what entries say of each other true when one is renamed, added or copied."""

from collections.abc import Iterator

from normcheck.base.problems import Path
from normcheck.formula.units import unit
from normcheck.project import values
from normcheck.project.declaration import STAGE_KEYS, has_kinds, is_combined
from normcheck.web.entries import Entry

Changes = dict[Path, str]
CLEAR_DISTANCE = 2.0  # m, between a copy and the footings that are there
_SIZES = ("width", "length", "diameter")


def _leaves(entry: Entry) -> Iterator[tuple[Entry, Entry]]:
    """Each value below `entry`, after the mapping that holds it."""
    for inner in entry.items() if entry.sort == "list" else entry.children().values():
        if inner.filled:
            yield from _leaves(inner) if inner.sort in ("group", "list") else [(entry, inner)]


def _refers_to(named: Path, holder: Entry, entry: Entry) -> bool:
    key, inputs = entry.path[-1], holder.spec["inputs"]
    match named:
        case ("profiles", _, "id"):
            return key == "profile"
        case ("stages", _, "id"):
            return key in STAGE_KEYS
        case ("load_cases", _, "name"):
            is_action = key == "name" and (has_kinds(inputs) or is_combined(inputs))
            return entry.path[0] != "load_cases" and (is_action or key == "load_case")
        case (kind, _, "id"):
            return entry.sort == "ids" and entry.path[0] == kind
    return False


def after_renaming(root: Entry, named: Entry, name: str) -> Changes:
    """The entries that follow a new name. None does if the old or the new name is another item's too."""
    if len(named.path) != 3 or named.path[-1] not in ("id", "name"):
        return {}
    siblings = (item.children()[str(named.path[-1])] for item in root.children()[str(named.path[0])].items())
    others = {str(each.value) for each in siblings if each.path != named.path}
    pointers: Changes = {}
    for holder, entry in _leaves(root):
        if _refers_to(named.path, holder, entry):
            several = isinstance(entry.value, list)
            for at, word in enumerate(entry.value if several else [entry.value]):
                pointers[(*entry.written, at) if several else entry.written] = str(word)
    # A name that was emptied first has left its references behind.
    old = {str(named.value)} if named.filled else set(pointers.values()) - others
    if name in others or old & others or len(old) != 1:
        return {}
    return {path: name for path, word in pointers.items() if word in old}


def before_a_second_profile(root: Entry) -> Changes:
    """Elements stand on the only profile without naming it."""
    profiles = root.children()["profiles"].items()
    name = profiles[0].children()["id"].value if len(profiles) == 1 else None
    lists = (entry for entry in root.children().values() if "profile" in entry.spec.get("inputs", {}))
    entries = (item.children()["profile"] for listed in lists for item in listed.items())
    return {entry.written: name for entry in entries if not entry.filled and isinstance(name, str)}


def _number(entry: Entry | None) -> float:
    try:
        return values.read_number(str(entry.value), entry.spec) if entry and entry.filled else 0.0
    except values.BadValue:
        return 0.0


def free_x(listed: Entry, original: Entry, lang: str) -> str:
    """A place for a copy, to the right of all that stand in the plan."""

    def reach(item: Entry) -> float:
        """Of a corner, however the element is turned."""
        return float(sum(_number(item.children().get(key)) ** 2 for key in _SIZES) ** 0.5 / 2)

    edge = max(_number(item.at("position", "x")) + reach(item) for item in listed.items())
    of = original.at("position", "x").spec["unit"]
    place = -(-(edge + reach(original) + CLEAR_DISTANCE) // 1) / float(unit(of).factor)
    return values.write_number(place, of, "," if lang == "de" else ".")
