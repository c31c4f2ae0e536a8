"""Sizes all footings of a building, in at most N sizes and with the least concrete. `size_building` is the way in.

1. Each footing gets the least size that will do without neighbours.
2. The cheapest N sizes that enclose these are chosen.
3. All footings are checked together. Where one needs more among its neighbours, its least size grows, and 2 follows.
4. Each size that neighbours have raised is tried a step smaller.
"""

from collections import Counter
from collections.abc import Callable
from itertools import count, product, starmap
from pathlib import Path as FilePath

import numpy as np

from normcheck.base.problems import InputError, Path, Problem, problem, shorten
from normcheck.base.progress import counted, task
from normcheck.base.structs import struct
from normcheck.base.texts import Text, both, suggestion
from normcheck.engine.assessment import Assessment
from normcheck.engine.checks import FAIL, OPEN
from normcheck.project import values
from normcheck.project.declaration import Written, has_types
from normcheck.project.reader import Project, with_entries
from normcheck.project.saving import save_project
from normcheck.rulebook.book import Book
from normcheck.rulebook.library import Folders
from normcheck.studies.check import Analysis, ProjectSource, assess, open_under, refuse_impossible
from normcheck.studies.size.cheapest import cheapest
from normcheck.studies.size.grid import Numbers, Wishes, entries, ways_to_size
from normcheck.studies.size.member import AREA, VOLUME, Member, Size, fault_of, member_of
from normcheck.studies.variants import Variants, variants_of

MAX_ROUNDS = 30
MAX_COMPROMISES = 6
MAX_TRIALS_SMALLER = 8
COMPROMISE_STEPS = 8
_ORDERS: list[Callable[[Size], Size]] = [  # by width, by length, and by proportion
    lambda size: size,
    lambda size: size[::-1],
    lambda size: (round(size[-1] / size[0], 1), *size),
]


@struct
class FootingType:
    name: str
    sizes: dict[str, float]  # those that were sought
    members: list[str]


@struct
class BuildingSizing:
    given: Project
    analysis: Analysis  # the full check of the sized project, which has the last word
    types: list[FootingType]
    changes: dict[Path, str | list[str]]  # what is to be typed into the file
    is_least: bool  # no neighbour raised a size, so no other choice of as many sizes is cheaper
    bound_by_types: bool  # some footings stayed together because they had one type
    cautions: list[Text]

    def save(self, target: FilePath, lang: str) -> list[str]:
        """The sized project, as YAML or as a workbook. Returns what the user must still do with it."""
        return save_project(
            target, self.given.file, self.analysis.project.written, self.analysis.book["vocabulary"], lang
        )


def size_building(
    source: ProjectSource,
    code: str | None = None,
    types: int | None = None,
    wishes: Wishes = Wishes(),  # noqa: B008
    rules: Folders = (),
    *,
    retype: bool = False,
) -> BuildingSizing:
    """With `types`, the footings are given the names of their types. With `retype`, those they have do not bind."""
    project, (book,) = open_under(source, [code], rules)
    refuse_impossible(project, book)
    alone = variants_of(project, book, alone=True)
    members = _members(project, book, alone, wishes)
    groups = _groups(project, members, types, retype=retype)
    guesses: dict[tuple[str, ...], int] = {}
    for member in counted(members, "size"):
        grid = member.sizes_from()
        guess = min(guesses.get(member.family, len(grid) // 10), len(grid) - 1)
        member.alone, member.goal = member.smallest(alone[member.id], grid, guess)
        member.least, guesses[member.family] = member.alone, grid.index(member.alone)
        if member.goal == np.inf:
            raise InputError(_at(project, member, "sizing.all_refused"))
    groups = [group for group in groups if any(map(_is_bounded, group))]
    members = [member for member in members if any(member is each for group in groups for each in group)]
    search = _Search(project, book, groups, types)
    ideal = search.cost(search.choose())
    sizes = search.settle()
    named = _named_types(project, members, sizes, retype=retype)
    changes: dict[Path, str | list[str]] = {**search.entries(sizes)}
    if types is not None or retype:
        changes |= _type_entries(project, named)
    analysis = assess(with_entries(project, changes, book["vocabulary"]), book)
    cautions = {text["en"]: text for member in members for text in member.grid.cautions}
    is_least = search.cost(sizes) <= ideal * (1 + 1e-9) and (types is None or search.sizes_nest)
    return BuildingSizing(
        project, analysis, named, changes, is_least, len(groups) < len(members), list(cautions.values())
    )


def _is_bounded(member: Member) -> bool:
    """Where checks are open and none asks for more than the grid's first size, that size means nothing."""
    return member.goal != OPEN or member.alone != member.sizes_from()[0]


def _at(project: Project, member: Member, key: str, **slots: object) -> Problem:
    record = member.run.element.record
    return project.placed(Problem(both(key, **slots), project.file, record.line, record.path))


def _members(project: Project, book: Book, alone: dict[str, Variants], wishes: Wishes) -> list[Member]:
    typed = (each for each in project.elements if has_types(book["vocabulary"], each.kind))
    runs = [alone[each.id].run for each in typed if not each.record.values.get("keep_size")]
    if not runs:
        raise InputError(problem("schedule.nothing_to_size", project.file))
    known = dict.fromkeys(rule.id for run in runs for rule in ways_to_size(run))
    if wishes.vary is not None and values.fold(wishes.vary) not in known:
        hint = suggestion(wishes.vary, known)
        raise InputError(problem("schedule.cannot_vary", project.file, name=shorten(wishes.vary), hint=hint))
    members = [member_of(run, wishes, project.file) for run in runs]
    if wishes.ratio is not None and not any(member.grid.ratios for member in members):
        raise InputError(problem("sizing.no_ratio", project.file, element=shorten(members[0].id)))
    return members


def _groups(project: Project, members: list[Member], types: int | None, *, retype: bool) -> list[list[Member]]:
    """The footings that must get one size."""
    groups: dict[tuple[str, str], list[Member]] = {}
    kept = {each.record.values.get("type"): each.id for each in project.elements if each.record.values.get("keep_size")}
    problems = []
    for member in members:
        bound = bool(member.type) and not retype
        group = groups.setdefault((member.type, "") if bound else ("", member.id), [])
        names = {"name": shorten(member.type), "other": shorten(group[0].id if group else "")}
        if bound and member.type in kept:
            problems.append(_at(project, member, "schedule.type_is_kept", **names | {"other": kept[member.type]}))
        elif group and group[0].family != member.family:
            problems.append(_at(project, member, "schedule.type_has_two_shapes", **names))
        group.append(member)
    if types is not None and types < (shapes := len({member.family for member in members})):
        problems.append(problem("schedule.too_few_types", project.file, least=shapes))
    if problems:
        raise InputError(problems)
    return list(groups.values())


class _Search:
    """`sizes` are by the footing's id."""

    def __init__(self, project: Project, book: Book, groups: list[list[Member]], types: int | None) -> None:
        self.project, self.book, self.groups, self.types = project, book, groups, types
        self.members = [member for group in groups for member in group]
        has_volumes = all(np.isfinite(each.amounts(VOLUME, [each.least])).all() for each in self.members)
        self.measure = VOLUME if has_volumes else AREA
        self.sizes_nest = True

    def cost(self, sizes: dict[str, Size]) -> float:
        return float(sum(member.amounts(self.measure, [sizes[member.id]])[0] for member in self.members))

    def entries(self, sizes: dict[str, Size]) -> dict[Path, str]:
        mark, found = _decimal_mark(self.project.written), dict[Path, str]()
        for member in self.members:
            given = member.run.element.record.values
            new = {name: value for name, value in member.named(sizes[member.id]).items() if given.get(name) != value}
            found |= entries(member.run, new, mark)
        return found

    def choose(self) -> dict[str, Size]:
        """The cheapest sizes that enclose each footing's least size."""
        needs = [tuple(np.max([member.least for member in group], axis=0).tolist()) for group in self.groups]
        if self.types is None or not needs:
            return {member.id: need for group, need in zip(self.groups, needs, strict=True) for member in group}
        families = [group[0].family for group in self.groups]
        offers: list[tuple[tuple[str, ...], Size]] = []
        for family in dict.fromkeys(families):
            own = [need for need, each in zip(needs, families, strict=True) if each == family]
            envelopes = _envelopes(own)
            self.sizes_nest &= set(envelopes) == set(own)
            offers += [(family, size) for size in envelopes]
        costs = np.array([self._costs(group, need, offers) for group, need in zip(self.groups, needs, strict=True)])
        orders = [sorted(range(len(needs)), key=lambda i: (families[i], key(needs[i]))) for key in _ORDERS]
        chosen = cheapest(costs, self.types, orders[: 1 if self.sizes_nest else None])
        if chosen is None:  # too few types to keep some footing small
            for member in self.members:
                member.too_large = []
            return self.choose()
        return {member.id: offers[i][1] for group, i in zip(self.groups, chosen, strict=True) for member in group}

    def _costs(self, group: list[Member], need: Size, offers: list[tuple[tuple[str, ...], Size]]) -> Numbers:
        family, ruled_out = group[0].family, [size for member in group for size in member.too_large]
        places = [
            i
            for i, (of, size) in enumerate(offers)
            if of == family and _encloses(size, need) and not any(_encloses(size, each) for each in ruled_out)
        ]
        costs = np.full(len(offers), np.inf)
        if places:
            costs[places] = sum(member.amounts(self.measure, [offers[i][1] for i in places]) for member in group)
        return costs

    def _project(self, sizes: dict[str, Size]) -> Project:
        return with_entries(self.project, self.entries(sizes), self.book["vocabulary"])

    def _short_of_goal(self, sizes: dict[str, Size]) -> dict[str, float]:
        """The faults of the footings that fare worse together than they can alone."""
        stages: dict[str, list[Assessment]] = {}
        for each in assess(self._project(sizes), self.book).of_all_stages:
            stages.setdefault(each.element.id, []).append(each)
        return {each.id: fault for each in self.members if (fault := fault_of(stages[each.id])) > each.goal}

    def settle(self) -> dict[str, Size]:
        """Sizes at which all pass together; if there are none, those with the fewest faults."""
        seen: list[tuple[float, float, dict[str, Size]]] = []
        compromises = 0
        with task("size_together", MAX_ROUNDS) as reached:
            for number in range(MAX_ROUNDS):
                reached(number)
                sizes = self.choose()
                if any(sizes == earlier for *_, earlier in seen):
                    break
                faults = self._short_of_goal(sizes)
                if not faults:
                    return self._shrunk(sizes)
                seen.append((sum(faults.values()), self.cost(sizes), sizes))
                among = variants_of(self._project(sizes), self.book)
                short = [(m, among[m.id], sizes[m.id], faults[m.id]) for m in self.members if m.id in faults]
                if not (sum(starmap(_grow, short)) or self._keep_small(sizes, faults)):
                    compromises += 1
                    if compromises > MAX_COMPROMISES or not sum(starmap(_compromise, short)):
                        break
        return min(seen, key=lambda each: each[:2])[2]

    def _keep_small(self, sizes: dict[str, Size], faults: dict[str, float]) -> bool:
        """A type's size may be too large for some of its footings, which then overlap or settle too little."""
        oversized = [each for each in self.members if each.id in faults and sizes[each.id] != each.least]
        left = self._short_of_goal(sizes | {each.id: each.least for each in oversized}) if oversized else {}
        helped = [each for each in oversized if left.get(each.id, each.goal) < faults[each.id]]
        for member in helped:
            member.too_large.append(sizes[member.id])
        return bool(helped)

    def _shrunk(self, sizes: dict[str, Size]) -> dict[str, Size]:
        """A footing may have grown for a neighbour that has since got another size."""
        pending = list(dict.fromkeys((member.family, sizes[member.id]) for member in self.members))
        trials = 0
        while pending and trials < MAX_TRIALS_SMALLER:
            family, size = pending.pop()
            mine = [member for member in self.members if (member.family, sizes[member.id]) == (family, size)]
            floor = tuple(np.max([member.alone for member in mine], axis=0).tolist())
            smaller = [each for each in mine[0].sizes_from(floor) if each != size and _encloses(size, each)]
            if not smaller:
                continue
            trial, trials = sizes | dict.fromkeys((member.id for member in mine), smaller[-1]), trials + 1
            if not self._short_of_goal(trial):
                sizes = trial
                pending.append((family, smaller[-1]))
        return sizes


def _grow(member: Member, among: Variants, size: Size, fault: float) -> bool:
    larger, there = member.smallest(among, member.sizes_from(size))
    # A footing that has grown into its neighbour fails nothing, since nothing can be computed.
    helps = there <= member.goal or (there < fault and not member.spoils_a_check(among, size, larger))
    if helps:
        member.least = larger
    return helps


def _compromise(member: Member, among: Variants, size: Size, fault: float) -> bool:
    """Between two neighbours that settle very differently no size passes, until they have moved too."""
    sizes = member.sizes_from(size)[: COMPROMISE_STEPS + 1]
    best = int(member.faults(among, sizes, by_excess=True).argmin()) if fault >= FAIL else 0
    helps = best > 0 and not member.spoils_a_check(among, size, sizes[best])
    if helps:
        member.least = sizes[best]
    return helps


def _encloses(size: Size, other: Size) -> bool:
    return all(a >= b for a, b in zip(size, other, strict=True))


def _envelopes(needs: list[Size]) -> list[Size]:
    """Each size that is the smallest to enclose some of the needs."""
    rows = np.array(sorted(set(needs)))
    found = set()
    for size in product(*(sorted(set(column)) for column in rows.T.tolist())):
        if len(enclosed := rows[(rows <= size).all(axis=1)]):
            found.add(tuple(enclosed.max(axis=0).tolist()))
    return sorted(found)


def _decimal_mark(written: Written) -> str:
    """The one that the file's elements use more often."""
    items = (item for value in written.values() if isinstance(value, list) for item in value if isinstance(item, dict))
    numbers = [text for item in items for text in item.values() if isinstance(text, str) and text[:1].isdigit()]
    return max(".,", key=Counter("".join(numbers)).__getitem__)


def _named_types(project: Project, members: list[Member], sizes: dict[str, Size], *, retype: bool) -> list[FootingType]:
    """A footing keeps its type. One without joins a type of its size, or a new one: T1, T2 and so on."""
    sized = {member.id for member in members}
    taken = {each.record.values.get("type") for each in project.elements if not (retype and each.id in sized)}
    fresh = (name for number in count(1) if (name := f"T{number}") not in taken)
    families = list(dict.fromkeys(member.family for member in members))
    types: dict[str, FootingType] = {}
    of_size = {} if retype else {(each.family, sizes[each.id]): each.type for each in reversed(members) if each.type}
    for member in sorted(members, key=lambda each: (families.index(each.family), sizes[each.id])):
        key = (member.family, sizes[member.id])
        if key not in of_size:
            of_size[key] = next(fresh)
        name = of_size[key] if retype else member.type or of_size[key]
        types.setdefault(name, FootingType(name, member.named(key[1]), [])).members.append(member.id)
    return list(types.values())


def _type_entries(project: Project, types: list[FootingType]) -> dict[Path, str | list[str]]:
    paths = {element.id: element.record.path for element in project.elements}
    found: dict[Path, str | list[str]] = {(*paths[name], "type"): each.name for each in types for name in each.members}
    if "types" in project.top.values:
        found[("types",)] = list(dict.fromkeys([*project.top.values["types"], *(each.name for each in types)]))
    return found
