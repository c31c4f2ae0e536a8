"""What a user's editions do under one code: each change in a sentence, and a fault for a definition without effect."""

from collections.abc import Iterator

from normcheck.base.problems import Problem, problem
from normcheck.base.texts import Text, suggestion
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.collisions import place
from normcheck.rulebook.editions import citation, is_addition, is_shared
from normcheck.rulebook.former_readers import is_old_own
from normcheck.rulebook.in_force import InForce
from normcheck.rulebook.old_names import was_clause
from normcheck.rulebook.own_changes import change, values
from normcheck.rulebook.schema import Library, OwnChange
from normcheck.rulebook.written import identity, is_factor, mentioned

Rules = dict[str, dict[str, Placed]]  # by kind of element, then by identity: all that holds for that kind


class OwnEffects:
    def __init__(
        self, library: Library, editions: list[str], in_force: InForce, rules: Rules, bypassed: list[Placed]
    ) -> None:
        self.library, self.editions, self.in_force, self.rules = library, editions, in_force, rules
        self.own = [clause for clause in in_force.written if is_addition(library["editions"][clause["edition"]])]
        self.changed_in_old_copies = [
            c for c in in_force.written if library["editions"][c["edition"]]["copy"] and is_old_own(library, c)
        ]
        self.bypassed = set(map(place, bypassed))
        self.by_name: dict[str, list[Placed]] = {}
        for clause in in_force.written:
            self.by_name.setdefault(identity(clause), []).append(clause)

    def _kinds(self, clause: Placed) -> list[str]:
        """Where it holds."""
        name = identity(clause)
        return [kind for kind, rules in self.rules.items() if name in rules and place(rules[name]) == place(clause)]

    def _replaced(self, clause: Placed) -> list[Placed]:
        """The other editions' clauses that would hold without this one."""
        kinds = set(self._kinds(clause))
        links = (link for link in self.in_force.written if link["role"] == "inherits" and kinds & {*link["elements"]})
        kinds |= {"all", *(link["id"] for link in links)}
        others = (other for other in self.by_name[identity(clause)] if other["edition"] != clause["edition"])
        return [other for other in others if kinds & set(other["elements"])]

    def changes(self) -> Iterator[OwnChange]:
        editions = self.library["editions"]
        for name, edition in editions.items():
            if edition["own"] and (name in self.editions or not edition["copy"]):
                key = "unused" if name not in self.editions else "copy" if edition["copy"] else "edition"
                key = "old_copy" if key == "copy" and edition["format"] == 1 else key
                yield change(key, name, edition["file"], edition["line"], cited=edition["name"])
        yield from (each for each in self.library["own_changes"] if each.get("edition", "") in ("", *self.editions))
        for edition, clause in self.in_force.removed:
            if edition["own"]:
                at = edition["file"], edition["line"]
                yield change("removed", identity(clause), *at, title=clause["title"], cited=citation(editions, clause))
        for apart in self.in_force.apart:
            mine = apart.other if apart.other and not editions[apart.clause["edition"]]["own"] else apart.clause
            if editions[mine["edition"]]["own"]:
                key = "name_apart" if mine is apart.clause else "check_apart"
                yield change(key, apart.name, mine["file"], mine["line"], new=apart.new_name)
        for clause in self.own:
            yield from self._of_clause(clause)
        for clause in (*self.own, *self.changed_in_old_copies):
            if lost := self._lost_effect(clause):
                yield change(lost, clause["id"], clause["file"], clause["line"], title=clause["title"])

    def _lost_effect(self, clause: Placed) -> str | None:
        """The key of the sentence that says so."""
        if place(clause) in self.bypassed:
            return "bypassed" if self._is_idle(clause) else "partly_bypassed"
        return "unread" if self._stays_open(clause) and self._is_idle(clause) else None

    def _is_idle(self, clause: Placed) -> bool:
        is_helper = clause["role"] == "defines" and "reports" not in clause
        return is_helper and bool(self._kinds(clause)) and not self._is_read(clause)

    def _stays_open(self, clause: Placed) -> bool:
        """Format 1 may replace any computed quantity that there was, whether or not a clause reads it.

        So it may a factor, as one row of a whole table: beside another factor that has an effect.
        """
        if not is_old_own(self.library, clause) or not was_clause(clause["id"], clause["elements"], self.editions):
            return False
        if not is_factor(next(iter(self._replaced(clause)), clause)) or place(clause) in self.bypassed:
            return True
        beside = (each for each in (*self.own, *self.changed_in_old_copies) if each["edition"] == clause["edition"])
        return any(is_factor(each) and self._replaced(each) and self._is_read(each) for each in beside)

    def _of_clause(self, clause: Placed) -> Iterator[OwnChange]:
        at, editions = (identity(clause), clause["file"], clause["line"]), self.library["editions"]
        if clause["role"] == "inherits" or self._lost_effect(clause) in ("bypassed", "unread"):
            return
        if not self._kinds(clause):
            yield change("overtaken", *at, title=clause["title"])
        elif others := self._replaced(clause):
            cited = "; ".join(dict.fromkeys(citation(editions, other) for other in others))
            yield change("replaced", *at, title=others[-1]["title"], cited=cited, values=values(clause, others[-1]))
            kinds = self.library["vocabulary"]["elements"]
            for kind, rules in self.rules.items() if "all" in clause["elements"] else ():
                if (kept := rules.get(identity(clause))) and kept["edition"] != clause["edition"]:
                    yield change("not_for", *at, kinds=kinds[kind]["plural"], cited=citation(editions, kept))
        elif clause["role"] not in ("defines", "axis") or "reports" in clause:
            yield change("added", *at, title=clause["title"])

    def problems(self) -> Iterator[Problem]:
        """Only beside a shipped norm is a definition that nothing reads a slip which could pass for a change."""
        editions = [self.library["editions"][name] for name in self.editions]
        if all(is_addition(edition) or is_shared(edition) for edition in editions):
            return
        for clause in self.changed_in_old_copies:
            if self._is_idle(clause) and not self._stays_open(clause):
                yield problem("own.no_effect", clause["file"], clause["line"], name=clause["id"], hint="")
        for clause in self.own:
            name, at = clause["id"], (clause["file"], clause["line"])
            if clause["role"] != "defines" or any(
                clause["edition"] == e["id"] and name in e.get("offers", []) for e in editions
            ):
                continue
            if not self._kinds(clause):
                if winner := self._shipped_winner(clause):
                    yield problem("own.overtaken_by", *at, name=name, other=place(winner))
            elif self._means_to_change(clause) and self._is_idle(clause) and not self._stays_open(clause):
                yield problem("own.no_effect", *at, name=name, hint=self._hint(clause))

    def _shipped_winner(self, clause: Placed) -> Placed | None:
        kinds = self.rules if "all" in clause["elements"] else clause["elements"]
        winners = [self.rules[kind][clause["id"]] for kind in kinds if clause["id"] in self.rules[kind]]
        editions = self.library["editions"]
        return winners[0] if winners and not any(is_addition(editions[w["edition"]]) for w in winners) else None

    def _means_to_change(self, clause: Placed) -> bool:
        was_apart = any(apart.new_name == clause["id"] for apart in self.in_force.apart)
        amends = "amends" in self.library["editions"][clause["edition"]]
        return amends or was_apart or clause.get("replaces", False) or is_factor(clause)

    def _is_read(self, clause: Placed) -> bool:
        name = clause["id"]
        readers = [reader for kind in self._kinds(clause) for reader in self.rules[kind].values()]
        # Another of the user's editions, under another code, may be the one that reads it.
        own = (key for key, edition in self.library["editions"].items() if edition["own"] and key not in self.editions)
        readers += (reader for key in own for reader in self.library["clauses"][key])
        cited = any(reader.get("same_as", "").endswith(f"/{name}") for reader in self.own)
        return cited or any(name in mentioned(reader) for reader in readers if identity(reader) != name)

    def _hint(self, clause: Placed) -> Text:
        for apart in self.in_force.apart:
            if apart.new_name == clause["id"] and apart.other:
                return problem("own.meant_to_replace", name=apart.name, other=place(apart.other)).text
        shipped = {
            name: others for name, others in self.by_name.items() if ":" not in name and others[0] not in self.own
        }
        if clause["id"] in shipped:
            return problem("own.other_kind", kinds=", ".join(shipped[clause["id"]][0]["elements"])).text
        return suggestion(clause["id"], shipped)
