"""Lays a user's inputs over the shipped ones: they change one, add to a list, or stand beside it."""

from collections.abc import Iterator

from normcheck.rulebook import old_names, own_changes
from normcheck.rulebook.collisions import free_name
from normcheck.rulebook.schema import Input, Library
from normcheck.rulebook.vocabulary import COMMON_OWNERS, slots
from normcheck.rulebook.written import declared, renamed

Place = tuple[str, int]


class OwnInputs:
    """For one of the user's folders. Made before its inputs and clauses enter the library."""

    def __init__(self, library: Library) -> None:
        self.library, self.inputs = library, library["vocabulary"]["inputs"]
        self.earlier_editions = {name for name, clauses in library["clauses"].items() if clauses}
        self.shipped = [c for clauses in library["clauses"].values() for c in clauses if c["file"].startswith("rules/")]
        vocabulary = library["vocabulary"]
        self.input_names = {kind: {name for name, _ in slots(vocabulary, kind)} for kind in vocabulary["elements"]}
        self.new: list[tuple[str, str, Input, Place]] = []  # of format 1, with owner and key

    def add(self, owner: str, key: str, spec: Input, place: Place, written_in: int) -> None:
        mine = self.inputs.setdefault(owner, {})
        kinds = self.library["vocabulary"]["elements"]
        # An input of all kinds and one of a single kind share their key in a project.
        for other in [*kinds] if owner == "all" else ["all"] if owner in kinds else []:
            if key in self.inputs[other] and self._is_chance(other, key, self.inputs[other][key], spec, written_in):
                self._move_aside(self.inputs[other], key, place)
        before = mine.get(key, self.inputs["all"].get(key) if owner in kinds else None)
        if key in mine and self._is_chance(owner, key, mine[key], spec, written_in):
            self._move_aside(mine, key, place)
            before = None
        mine[key] = self._merged(owner, key, before, spec, place, written_in)

    def _is_chance(self, owner: str, path: str, shipped: Input, own: Input, written_in: int) -> bool:
        """A file of format 1 cannot mean an input that came later, unless it is a copy of it or only adds to it."""
        is_new = written_in == 1 and not any(old_names.was_input(of, path) for of in (owner, *self._akin(owner)))
        is_own = shipped.get("name", path.rpartition(".")[2]) in self.library["own_input_names"]
        return is_new and not is_own and own.get("label", shipped["label"]) != shipped["label"]

    def _akin(self, owner: str) -> list[str]:
        return [*self.library["vocabulary"]["elements"]] if owner == "all" else []

    def _move_aside(self, inputs: dict[str, Input], key: str, place: Place) -> None:
        """The key stays the user's, since their projects use it."""
        spec, new_key = inputs.pop(key), f"{key}_shipped"
        inputs[new_key] = {"name": key, **spec}
        self.library["own_changes"].append(own_changes.change("input_apart", key, *place, new=new_key))

    def _merged(self, owner: str, path: str, before: Input | None, own: Input, place: Place, written_in: int) -> Input:
        key = path.rpartition(".")[2]
        if before is None:
            merged = own.copy()
            self.library["own_input_names"].append(own.get("name", key))
            self.new += [(owner, key, merged, place)] if written_in == 1 else []
        elif "label" not in own:
            merged = {**before, **own}
            if "options" in own:
                merged["options"] = before.get("options", {}) | own["options"]
        else:
            merged = self._restated(owner, path, before, own, written_in)
        if "inputs" in merged or (before and "inputs" in before and own.get("type") == before.get("type")):
            inner = dict(before.get("inputs", {})) if before else {}
            for name, spec in own.get("inputs", {}).items():
                if name in inner and self._is_chance(owner, f"{path}.{name}", inner[name], spec, written_in):
                    self._move_aside(inner, name, place)
                inner[name] = self._merged(owner, f"{path}.{name}", inner.get(name), spec, place, written_in)
            merged["inputs"] = inner
        self.library["own_changes"] += own_changes.of_input(path, before, merged, *place)
        return merged

    def _restated(self, owner: str, path: str, before: Input, own: Input, written_in: int) -> Input:
        """The user's declaration holds, with what it could not know or need not repeat."""
        merged = own.copy()
        if "name" in before and (written_in == 1 or "name" not in own):
            merged["name"] = before["name"]
        if before.get("level"):
            merged.setdefault("level", True)
        if before.get("staged"):
            merged.setdefault("staged", True)
        if written_in == 1 and "options" in own:
            known = before.get("options", {})
            later = {word: known[word] for word in known if not old_names.was_input(owner, f"{path}:{word}")}
            merged["options"] = own["options"] | {word: later[word] for word in later if word not in own["options"]}
        return merged

    def keep_names_apart(self) -> None:
        """Renames, in the folder's own formulas, an input of format 1 whose name the shipped rules have taken since."""
        library = self.library
        for owner, key, spec, place in self.new:
            name = spec.get("name", key)
            kinds = list(library["vocabulary"]["elements"]) if owner in COMMON_OWNERS else [owner]
            if not any(self._later_users(name, kinds)):
                continue
            spec["name"] = free_name(f"{name}_own", set(library["own_input_names"]))
            spec.setdefault("symbol", name)
            library["own_input_names"][library["own_input_names"].index(name)] = spec["name"]
            library["own_changes"].append(own_changes.change("name_apart", name, *place, new=spec["name"]))
            for edition in library["clauses"].keys() - self.earlier_editions:
                library["clauses"][edition] = [
                    renamed(clause, {name: spec["name"]}) if {"all", *kinds} & {*clause["elements"]} else clause
                    for clause in library["clauses"][edition]
                ]

    def _later_users(self, name: str, kinds: list[str]) -> Iterator[bool]:
        links = (clause for clause in self.shipped if clause["role"] == "inherits")
        inherited = [link["id"] for link in links if set(link["elements"]) & set(kinds)]
        for kind in kinds:
            was_taken = old_names.was_clause(name, [kind]) or old_names.was_input_name(name, (kind, *COMMON_OWNERS))
            seen = {"all", kind, *inherited}
            as_input = any(name in self.input_names.get(of, ()) for of in seen)
            as_clause = any(name in declared(clause) and seen & set(clause["elements"]) for clause in self.shipped)
            yield (as_input or as_clause) and not was_taken
