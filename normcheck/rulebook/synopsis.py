"""A diff put in order: by kind of element and by check, with each helper folded into the clause that it serves."""

import math
from collections.abc import Iterator
from dataclasses import field

from normcheck.base.problems import InputError, problem, shorten
from normcheck.base.structs import struct
from normcheck.base.texts import suggestion
from normcheck.rulebook import trend
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.diff import Change, Diff, Side
from normcheck.rulebook.factor_values import Outcome, alike, outcomes
from normcheck.rulebook.language.mechanisms.table import is_number
from normcheck.rulebook.listing import in_norm_order
from normcheck.rulebook.written import fields, identity, is_factor, mentioned

SAFETY, ALL = "safety", "all"  # the subjects that are no kind of element
NOTES, REST = "notes", "rest"  # the topics that are no check
MAX_KINDS = 3  # what differs alike for more kinds of element stands once, under ALL
_NO_SUBSTANCE = ("figure", "sizing", "loading")


@struct(eq=False)
class Entry:
    """`state` is stricter, milder, changed, equal, new or dropped; or `holder` where only its helpers differ."""

    change: Change
    kind: str  # of element: under it the clause's names are read
    state: str
    is_safety: bool = False
    values: tuple[list[Outcome], list[Outcome]] = field(default_factory=lambda: ([], []))  # of a factor
    folded: list["Entry"] = field(default_factory=list)


@struct
class Topic:
    """A check or a result, whose own entry comes first; or else the group `key`."""

    key: str
    entries: list[Entry]
    is_rooted: bool = True


@struct
class Subject:
    key: str
    topics: list[Topic] = field(default_factory=list)


def is_step(clause: Placed) -> bool:
    given = fields(clause)
    is_number_ = clause["role"] == "defines" and "words" not in given and given.get("unit") not in ("flag", "data")
    return given.get("show", "step" if is_number_ and clause["source"] != "statics" else "helper") == "step"


class Synopsis:
    """`element` and `check` narrow it. `reworded` and `presentation` hold the changes that are none of substance."""

    def __init__(self, diff: Diff, element: str | None = None, check: str | None = None) -> None:
        self.diff, self.library, self.element, self.check = diff, diff.library, element, check
        self._kinds = self._chosen_kinds()
        wanted = {id(change) for change in diff.changes}
        self._pairs = [change for change in diff.pairs if change.kind == "same" or id(change) in wanted]
        self._placed: dict[Change, Entry] = {}
        self._reached: set[Change] = set()
        self._safety: dict[str, list[Entry]] = {}
        self._subjects = {key: Subject(key) for key in (SAFETY, *self._kinds, ALL)}
        for kind in self._kinds:
            self._arrange(kind)
        for kind in self._kinds if check is None else ():
            self._gather_rest(kind)
        concepts = (key for key in self.library["concepts"] if key in self._safety)
        self._subjects[SAFETY].topics = [
            Topic(key, sorted(self._safety[key], key=lambda e: _in_order(e.change)), False) for key in concepts
        ]
        self.subjects = [subject for subject in self._subjects.values() if subject.topics]
        self.changes = [change for change in self._pairs if change.kind != "same" and change in self._reached]
        unlisted = [change for change in self.changes if change not in self._placed]
        self.reworded = [change for change in unlisted if change.clause["role"] not in _NO_SUBSTANCE]
        self.presentation = [change for change in unlisted if change.clause["role"] in _NO_SUBSTANCE]
        self.unchanged = sum(change.kind == "same" and change not in self._placed for change in self._reached)

    def entries(self) -> Iterator[tuple[Subject, Topic, Entry]]:
        """Without those that are folded."""
        return ((s, topic, entry) for s in self.subjects for topic in s.topics for entry in topic.entries)

    def _chosen_kinds(self) -> list[str]:
        elements = self.library["vocabulary"]["elements"]
        kinds = [kind for kind, each in elements.items() if self.element in (None, kind, each["key"])]
        if not kinds:
            hint = suggestion(self.element or "", elements)
            raise InputError(problem("synopsis.unknown_kind", name=shorten(self.element or ""), hint=hint))
        known = {_root_id(c) for side in self.diff.sides for kind in kinds for c in side.rules[kind].values()} - {""}
        if self.check is not None and self.check not in known:
            raise InputError(
                problem("synopsis.unknown_check", name=shorten(self.check), hint=suggestion(self.check, sorted(known)))
            )
        # The kind with the most rules first, so that what others inherit stands there.
        rules = {kind: sum(len(side.clauses(kind)) for side in self.diff.sides) for kind in kinds}
        return sorted(kinds, key=lambda kind: -rules[kind])

    def _arrange(self, kind: str) -> None:
        pairs = [change for change in self._pairs if kind in change.elements]
        by_clause = {id(clause): change for change in pairs for clause in (change.old, change.new) if clause}
        roots = sorted(
            (c for c in pairs if self.check in (None, _root_id(c.clause)) and _root_id(c.clause)), key=_in_order
        )
        topics: list[Topic] = []
        seen: set[tuple[int, int]] = set()
        # A clause belongs to a check that both sides compute, rather than to any other, or to a result.
        for rank in sorted(set(map(_rank, roots))):
            begun = [self._begin(root, kind) for root in roots if _rank(root) == rank and root not in self._placed]
            self._follow(begun, kind, by_clause, seen)
            topics += (t for t in begun if t.entries[0].state != "holder" or t.entries[0].folded or t.entries[1:])
        for topic in sorted(topics, key=lambda topic: _in_order(topic.entries[0].change)):
            topic.entries[1:] = sorted(topic.entries[1:], key=lambda entry: _in_order(entry.change))
            self._subject_of(topic.entries[0].change, kind).topics.append(topic)

    def _subject_of(self, change: Change, kind: str) -> Subject:
        is_general = len(change.elements) > MAX_KINDS and self.element is None
        return self._subjects[ALL if is_general else kind]

    def _begin(self, root: Change, kind: str) -> Topic:
        self._reached.add(root)
        if entry := self._entry(root, kind):
            self._placed[root] = entry
        return Topic(_root_id(root.clause), [entry or Entry(root, kind, "holder")])

    def _follow(self, topics: list[Topic], kind: str, by_clause: dict[int, Change], seen: set[tuple[int, int]]) -> None:
        """Outwards from all their first entries at once, so that a clause goes to the nearest."""
        waiting = [
            (side, clause, topic, topic.entries[0])
            for topic in topics
            for side, clause in enumerate((topic.entries[0].change.old, topic.entries[0].change.new))
            if clause
        ]
        homes = {id(topic.entries[0]): topic for topic in topics}
        for side, clause, topic, holder in waiting:
            for read in _read_by(clause, self.diff.sides[side].rules[kind]):
                if (side, id(read)) not in seen:
                    seen.add((side, id(read)))
                    entry = self._found(change, kind, holder, topic) if (change := by_clause.get(id(read))) else None
                    if entry in topic.entries:
                        homes[id(entry)] = topic
                    is_holder = entry is not None and id(entry) in homes
                    waiting.append(
                        (side, read, homes[id(entry)], entry) if entry and is_holder else (side, read, topic, holder)
                    )

    def _found(self, change: Change, kind: str, holder: Entry, topic: Topic) -> Entry | None:
        """Gives the change its place: among the safety factors, as a step of the topic, or folded into `holder`."""
        self._reached.add(change)
        if change not in self._placed and (entry := self._entry(change, kind)):
            self._placed[change] = entry
            is_lone = not (change.old and change.new) and topic.entries[0].state in ("new", "dropped")
            if (group := self._safety_group(change)) and not is_lone:
                self._safety.setdefault(group, []).append(entry)
            elif change.old and change.new and (is_step(change.clause) or entry.state in ("stricter", "milder")):
                topic.entries.append(entry)
            else:
                holder.folded.append(entry)
        return self._placed.get(change)

    def _gather_rest(self, kind: str) -> None:
        """Notes, and what no check reads."""
        for change in (change for change in self._pairs if kind in change.elements and change not in self._placed):
            self._reached.add(change)
            if change.clause["role"] in _NO_SUBSTANCE or (entry := self._entry(change, kind)) is None:
                continue
            self._placed[change] = entry
            if group := self._safety_group(change):
                self._safety.setdefault(group, []).append(entry)
                continue
            key, topics = (
                NOTES if change.clause["role"] in ("remark", "refusal") else REST,
                self._subject_of(change, kind).topics,
            )
            if not any(topic.key == key and not topic.is_rooted for topic in topics):
                topics.append(Topic(key, [], False))
            next(topic for topic in topics if topic.key == key and not topic.is_rooted).entries.append(entry)

    def _safety_group(self, change: Change) -> str | None:
        found = (side.concept(clause) for side, clause in zip(self.diff.sides, (change.old, change.new), strict=True))
        return next((key for key in found if key and self.library["concepts"][key].get("safety")), None)

    def _entry(self, change: Change, kind: str) -> Entry | None:
        """None where nothing of substance differs."""
        entry = Entry(change, kind, "", is_safety := bool(self._safety_group(change)))
        if is_safety or (change.kind == "changed" and any(is_factor(c) for c in (change.old, change.new) if c)):
            old, new = (
                _outcomes(side, kind, c) for side, c in zip(self.diff.sides, (change.old, change.new), strict=True)
            )
            if (old or not change.old) and (new or not change.new):
                entry.values = old, new
        if not (change.old and change.new):
            entry.state = "new" if change.new else "dropped"
        elif all(entry.values):
            pairs = [(before.value, after.value) for before, after in alike(*entry.values)]
            if all(before == after for before, after in pairs):
                entry.state = "equal" if change.kind in ("changed", "rewritten") else ""
            else:
                # A side that tells fewer cases apart may treat the rarer ones in another clause.
                same_cases = len({len(side) for side in entry.values}) == 1
                direction = self._trend_of_values(entry, pairs, is_safety)
                entry.state = _state(direction if same_cases or pairs[0][0] != pairs[0][1] else trend.UNCLEAR)
        elif change.kind == "changed":
            entry.state = _state(self._trend_of_parts(entry))
        elif change.kind == "rewritten":
            entry.state = "equal"
        return entry if entry.state else None

    def _trend_of_values(
        self, entry: Entry, pairs: list[tuple[float | None, float | None]], is_safety: bool
    ) -> trend.Sign:
        known = [(before, after) for before, after in pairs if before is not None and after is not None]
        if is_safety and all(before > 0 and after > 0 and (before - 1) * (after - 1) >= 0 for before, after in known):
            # Above or below 1, a safety factor is the stricter the further it lies from it.
            return trend.together(trend.sign(abs(math.log(after)) - abs(math.log(before))) for before, after in known)
        return trend.together(trend.sign(after - before) for before, after in known) * self._severity(entry)

    def _trend_of_parts(self, entry: Entry) -> trend.Sign:
        moved: list[trend.Sign] = []
        for part in (part for part in entry.change.parts if not part.equivalent):
            if part.old is None or part.new is None:
                return trend.UNCLEAR
            if part.what.startswith("table [") and is_number(part.old) and is_number(part.new):
                moved.append(trend.sign(float(part.new) - float(part.old)))
            elif part.what in ("formula", "effect", "resistance"):
                moved.append(trend.of_literals(part.old, part.new) * (-1 if part.what == "resistance" else 1))
            else:
                return trend.UNCLEAR
        direction = trend.together(moved)
        is_final = entry.change.clause["role"] == "check" or math.isnan(direction)
        return direction if is_final else direction * self._severity(entry)

    def _severity(self, entry: Entry) -> trend.Sign:
        side, clause = self.diff.sides[1], entry.change.clause

        def larger_is(read: Placed) -> trend.Sign:
            concept = side.concept(read)
            return (
                {"stricter": 1, "milder": -1}.get(self.library["concepts"][concept].get("larger", ""), 0)
                if concept
                else 0
            )

        if not side.is_code:
            return trend.UNCLEAR  # the checks that read it may stand in other editions
        return trend.together(
            trend.severity(clause["id"], side.rules[kind], larger_is) for kind in entry.change.elements
        )


def _state(direction: trend.Sign) -> str:
    return "stricter" if direction > 0 else "milder" if direction < 0 else "changed"


def _outcomes(side: Side, kind: str, clause: Placed | None) -> list[Outcome]:
    return outcomes(clause["id"], side.rules[kind], side.assembly.inputs(kind)) if clause else []


def _root_id(clause: Placed) -> str:
    """A check's id or a result's key; nothing for a clause that only serves others."""
    return clause["id"] if clause["role"] in ("check", "routes") else str(fields(clause).get("reports", ""))


def _read_by(clause: Placed, rules: dict[str, Placed]) -> list[Placed]:
    names = [name for name in mentioned(clause) if name in rules and name != identity(clause)]
    if "highest_criterion" in fields(clause):
        names += (
            name for name, rule in rules.items() if rule["role"] == "criterion" and clause["id"] in mentioned(rule)
        )
    return [rules[name] for name in names]


def _rank(root: Change) -> tuple[bool, bool, bool]:
    return root.clause["role"] != "check", bool(fields(root.clause).get("statement")), not (root.old and root.new)


def _in_order(change: Change) -> tuple[list[int], str, int]:
    numbered = next((clause for clause in (change.new, change.old) if clause and clause.get("clause")), change.clause)
    return in_norm_order(numbered.get("clause", "")), numbered["file"], numbered["line"]
