"""Where two editions of a code use one name: one replaces the other, they are kept apart, or it is a fault."""

from collections.abc import Iterable
from dataclasses import field
from itertools import combinations

from normcheck.base.problems import Problem, problem
from normcheck.base.structs import struct
from normcheck.rulebook import old_names
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.editions import amended, built_on, is_addition, offers
from normcheck.rulebook.schema import Library
from normcheck.rulebook.vocabulary import COMMON_OWNERS, slots
from normcheck.rulebook.written import declared, identity, is_factor, mentioned, renamed


@struct(eq=False)
class Entry:
    """A clause, and the kinds of element for which it comes into force."""

    clause: Placed
    kinds: list[str]
    cites: Placed | None = None
    is_removed: bool = False
    replaced_for: set[str] = field(default_factory=set)

    def is_gone_for(self, later: "Entry") -> bool:
        """Then the later one meets only the clause that took this one's place."""
        mine, theirs = set(self.clause["elements"]), set(later.clause["elements"])
        common = theirs if "all" in mine else mine if "all" in theirs else mine & theirs or mine
        return self.is_removed or common <= self.replaced_for or ("all" in mine and "all" in self.replaced_for)


@struct(frozen=True)
class Apart:
    """The two clauses had one name, and the first has got another. Without `other`, an input has the name."""

    clause: Placed
    name: str
    new_name: str
    other: Placed | None


def place(clause: Placed) -> str:
    return f"{clause['file']}:{clause['line']}"


def _overlap(first: Iterable[str], second: Iterable[str]) -> bool:
    one, other = set(first), set(second)
    return bool(one & other) or "all" in one | other


class Collisions:
    """`settle` changes the entries so that, read in order, the later of two for one kind is the one that holds."""

    def __init__(self, library: Library, entries: list[Entry], problems: list[Problem]) -> None:
        self.library, self.entries, self.problems = library, entries, problems
        self.editions = library["editions"]
        self.in_code = {entry.clause["edition"] for entry in entries}
        self.links = [entry for entry in entries if entry.clause["role"] == "inherits"]
        self.by_name: dict[str, list[Entry]] = {}
        for entry in entries:
            for name in declared(entry.clause) if entry.clause["role"] != "inherits" else ():
                self.by_name.setdefault(name, []).append(entry)
        self.apart: list[Apart] = []
        self._reads: dict[str, set[str]] = {}

    def settle(self) -> None:
        for name, entries in self.by_name.items():
            for earlier, later in combinations(entries, 2):
                if earlier.clause["edition"] != later.clause["edition"] and not earlier.is_gone_for(later):
                    self._meet(name, earlier, later)
        self._avoid_new_inputs()
        self._rename()

    def _meet(self, name: str, earlier: Entry, later: Entry) -> None:
        first, second = (self.editions[entry.clause["edition"]] for entry in (earlier, later))
        if first["own"] and not second["own"] and not (first["copy"] and self._may_replace(name, later, earlier)):
            mine, other = earlier, later
        else:
            mine, other = later, earlier
        if _overlap(mine.clause["elements"], other.clause["elements"]):
            if mine is earlier and self._may_replace(name, later, earlier) and self._was_old(name, mine, other):
                self._replace(later, earlier, other_is_later=False)
            elif self._may_replace(name, mine, other):
                self._replace(mine, other, other_is_later=other is later)
            else:
                self._collide(name, mine, other)
        elif is_addition(self.editions[mine.clause["edition"]]):
            self._meet_inherited(name, mine, other)

    def _was_old(self, name: str, mine: Entry, other: Entry) -> bool:
        """Whether the author of `mine` could know the other's name."""
        if self.editions[mine.clause["edition"]]["format"] > 1 or self.editions[other.clause["edition"]]["own"]:
            return True
        kinds = other.clause["elements"] if "all" in mine.clause["elements"] else mine.clause["elements"]
        return not self.editions[mine.clause["edition"]]["own"] or old_names.was_clause(name, kinds, self.in_code)

    def _reads_itself(self, entry: Entry, name: str) -> bool:
        """Whether the edition has a use of its own for the name."""
        edition = entry.clause["edition"]
        if edition not in self._reads:
            family = [each.clause for each in self.entries if edition in self._line(each.clause["edition"])]
            self._reads[edition] = {read for clause in family for read in mentioned(clause)}
        return ":" in name or "reports" in entry.clause or name in self._reads[edition]

    def _line(self, edition: str) -> list[str]:
        """The editions whose names this one takes as its own."""
        own = (of for of in built_on(self.library, edition) if is_addition(self.editions[of]))
        return [edition, *amended(self.library, edition), *own]

    def _may_replace(self, name: str, mine: Entry, other: Entry) -> bool:
        edition, theirs = self.editions[mine.clause["edition"]], other.clause["edition"]
        if name != identity(mine.clause) or name != identity(other.clause):
            return False
        if mine.clause.get("replaces") or (mine.cites and place(mine.cites) == place(other.clause)):
            return True
        chain = amended(self.library, edition["id"])
        if not edition["own"] or edition["format"] > 1:
            beneath = bool(chain) and theirs in built_on(self.library, chain[0])
            return theirs in chain or (beneath and (not edition["own"] or offers(self.editions[theirs], name)))
        if self.editions[theirs]["own"] and not self.editions[theirs]["copy"]:
            return theirs in chain
        # Format 1 knew the shipped clauses where they stood then.
        had = [*chain, *([edition["id"]] if edition["copy"] else [])]
        if old_names.was_clause(name, mine.clause["elements"], had):
            return True
        if not self._was_old(name, mine, other):
            return (bool(chain) or theirs in built_on(self.library, edition["id"])) and not self._reads_itself(
                mine, name
            )
        general = "all" in other.clause["elements"] and "all" not in mine.clause["elements"]
        return bool(chain) and (
            general or (theirs in built_on(self.library, chain[0]) and self._same_level(mine, other))
        )

    @staticmethod
    def _same_level(mine: Entry, other: Entry) -> bool:
        return not set(mine.clause["elements"]).isdisjoint(other.clause["elements"])

    def _replace(self, winner: Entry, loser: Entry, other_is_later: bool) -> None:
        if "all" in winner.clause["elements"] and "all" not in loser.clause["elements"]:
            self._widen(winner, loser)
        if other_is_later:
            loser.kinds = [kind for kind in loser.kinds if kind not in winner.kinds]
        else:
            loser.replaced_for.update(winner.kinds)

    def _widen(self, winner: Entry, loser: Entry) -> None:
        """A replacement for all kinds reaches a kind's own clause too, unless that is a method apart from the rule."""
        name, edition = identity(winner.clause), winner.clause["edition"]
        rivals = [entry.clause for entry in self.by_name[name] if entry.clause["edition"] != edition]
        has_general = any("all" in rival["elements"] for rival in rivals)
        if self.editions[edition]["copy"] or (has_general and not is_factor(winner.clause)):
            return
        sets_itself = (e.clause["edition"] for read in mentioned(loser.clause) for e in self.by_name.get(read, []))
        if has_general and edition in sets_itself:  # it gives that kind a factor of its own
            return
        provided = {kind for entry in self.by_name[name] if entry.clause["edition"] == edition for kind in entry.kinds}
        winner.kinds += [kind for kind in loser.clause["elements"] if kind not in provided]

    def _collide(self, name: str, mine: Entry, other: Entry) -> None:
        edition, theirs = (self.editions[entry.clause["edition"]] for entry in (mine, other))
        if not is_addition(edition) and not self._same_level(mine, other):
            return  # among a norm's editions, a clause for one kind goes before one for all
        if not self._was_old(name, mine, other):
            # The ids of a user's checks stand in their results, so there the shipped one gives way.
            self._keep_apart(name, *((other, mine) if ":" in name else (mine, other)))
        elif not offers(theirs, name) and (edition["own"] or self._reads_itself(mine, name)):
            self._keep_apart(name, *((other, mine) if offers(edition, name) and not edition["own"] else (mine, other)))
        elif edition["format"] == 1 and ":" not in name and self._is_helper_for_all(name, mine, other):
            self._keep_apart(name, mine, other)
        else:
            self._refuse(mine, other)

    def _is_helper_for_all(self, name: str, mine: Entry, other: Entry) -> bool:
        general = "all" in mine.clause["elements"] and "all" not in other.clause["elements"]
        return general and self._reads_itself(mine, name)

    def _meet_inherited(self, name: str, mine: Entry, other: Entry) -> None:
        for link in self.links:
            if link.clause["id"] not in other.clause["elements"] or not _overlap(link.kinds, mine.clause["elements"]):
                continue
            if ":" in name and name not in link.clause.get("only", [name]):
                continue
            on_purpose = link.clause["edition"] == mine.clause["edition"]
            was_old = self._was_old(name, Entry({**mine.clause, "elements": other.clause["elements"]}, []), other)
            amending = was_old and "amends" in self.editions[mine.clause["edition"]]
            if (on_purpose and was_old) or amending or self._may_replace(name, mine, other):
                continue
            offered = offers(self.editions[other.clause["edition"]], name)
            if was_old and offered and (":" in name or is_factor(other.clause)):
                self._refuse(mine, other)
            else:
                self._keep_apart(name, *((other, mine) if ":" in name else (mine, other)))

    def _refuse(self, mine: Entry, other: Entry) -> None:
        clause = mine.clause
        at = clause["file"], clause["line"]
        self.problems.append(problem("rules.defined_twice", *at, name=clause["id"], other=place(other.clause)))

    def _avoid_new_inputs(self) -> None:
        vocabulary = self.library["vocabulary"]
        for name, entries in self.by_name.items():
            for entry in entries:
                edition = self.editions[entry.clause["edition"]]
                if not edition["own"] or edition["format"] > 1 or name in self.library["own_input_names"]:
                    continue
                kinds = vocabulary["elements"] if "all" in entry.kinds else entry.kinds
                inherited = [link.clause["id"] for link in self.links if _overlap(link.kinds, kinds)]
                owners = [kind for kind in (*kinds, *inherited) if kind in vocabulary["elements"]]
                taken = any(name == known for kind in owners for known, _ in slots(vocabulary, kind))
                if taken and not old_names.was_input_name(name, (*owners, *COMMON_OWNERS)):
                    self._keep_apart(name, entry, None)

    def _keep_apart(self, name: str, entry: Entry, other: Entry | None) -> None:
        edition = entry.clause["edition"]
        if not any((each.name, each.clause["edition"]) == (name, edition) for each in self.apart):
            taken = {*self.by_name, *(each.new_name for each in self.apart)}
            new_name = free_name(f"{name}_{'own' if self.editions[edition]['own'] else 'shipped'}", taken)
            self.apart.append(Apart(entry.clause, name, new_name, other.clause if other else None))

    def _rename(self) -> None:
        for entry in self.entries if self.apart else ():
            edition, names = entry.clause["edition"], dict[str, str]()
            for each in self.apart:
                owner = each.clause["edition"]
                kinds = [kind for e in self.by_name[each.name] if e.clause["edition"] == owner for kind in e.kinds]
                if ":" in each.name:
                    names |= {each.name: each.new_name} if not is_addition(self.editions[edition]) else {}
                elif owner in self._line(edition) and _overlap(kinds, entry.kinds):
                    names[each.name] = each.new_name
            entry.clause = renamed(entry.clause, names) if names else entry.clause


def free_name(wanted: str, taken: set[str]) -> str:
    return next(name for name in (wanted, *(f"{wanted}{i}" for i in range(2, len(taken) + 3))) if name not in taken)
