"""Changes the rules one place at a time, and finds the changes that no example notices."""

import random
from collections.abc import Iterator

from normcheck.base.problems import InputError
from normcheck.base.progress import counted
from normcheck.base.structs import struct
from normcheck.engine import firing
from normcheck.engine.methods import program_for
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.library import Folders
from normcheck.rulebook.listing import clauses_of
from normcheck.studies.rule_tests.examples import Trial, Trials
from normcheck.studies.rule_tests.mutants import Mutant, mutants_of
from normcheck.studies.rule_tests.trial import attempt

Scope = tuple[str | None, str]  # a code, and a kind of element


@struct
class Mutation:
    tried: list[Mutant]
    survivors: list[Mutant]
    unfired: list[tuple[Placed, str]]  # a clause, and the number of a case that no example takes


def chosen_clauses(trials: Trials, name: str | None) -> list[Placed]:
    """Of a code, an edition or the files whose path holds `name`. Without one, the user's if there are any."""
    library = trials.library
    if name in library["codes"] or name in library["editions"]:
        return clauses_of(library, str(name))
    own = [key for key, edition in library["editions"].items() if edition["own"] and not name]
    clauses = [clause for key in own or library["editions"] for clause in library["clauses"][key]]
    wanted = (name or "").replace("\\", "/")
    return [each for each in clauses if wanted in each["file"].replace("\\", "/")] or clauses_of(library, wanted)


class _Hunt:
    def __init__(self, trials: Trials) -> None:
        self.trials = trials
        self.readers: dict[Scope, dict[str, list[Trial]]] = {}  # by clause: the examples that rest on it
        with firing.recording() as self.fired:
            for trial in trials.gather():
                misses, used = attempt(trial, trials.book(trial.code))
                trials.problems += misses
                for key in used:
                    self.readers.setdefault((trial.code, trial.kind), {}).setdefault(key, []).append(trial)
        if trials.problems:  # an example that fails already would catch everything
            raise InputError(trials.problems)
        self.named: dict[str, list[tuple[Scope, str, Placed]]] = {}
        for (code, kind), readers in self.readers.items():
            for key, rule in program_for(trials.book(code), kind).rules.items():
                if key in readers:
                    lent = rule.get("same_as", "").partition("/")[2]
                    for name in {rule["id"], lent}:
                        self.named.setdefault(name, []).append(((code, kind), key, rule))

    def _attempts(self, mutant: Mutant) -> Iterator[bool]:
        reached: dict[Scope, list[str]] = {}
        for scope, key, rule in self.named.get(mutant.clause["id"], []):
            if mutant.reaches(rule):
                reached.setdefault(scope, []).append(key)
        found = [(trial, keys) for scope, keys in reached.items() for key in keys for trial in self.readers[scope][key]]
        books = {}
        # Those that expect the clause's own value are the likeliest to notice.
        for trial, keys in sorted(found, key=lambda pair: pair[0].example["expect"].keys().isdisjoint(pair[1])):
            if (scope := (trial.code, trial.kind)) not in books:
                books[scope] = mutant.applied_to(self.trials.book(trial.code), trial.kind, keys)
            yield bool(attempt(trial, books[scope])[0])

    def catches(self, mutant: Mutant) -> bool:
        try:
            return any(self._attempts(mutant))
        except (ArithmeticError, LookupError, ValueError):  # the change handed a solver what no rule would
            return True


def mutate(folders: Folders = (), name: str | None = None, sample: int | None = None, seed: int = 1) -> Mutation:
    trials = Trials(folders)
    clauses = chosen_clauses(trials, name)
    mutants = [mutant for clause in clauses for mutant in mutants_of(clause)]
    if sample is not None and sample < len(mutants):
        mutants = [mutants[at] for at in sorted(random.Random(seed).sample(range(len(mutants)), sample))]
    hunt = _Hunt(trials)
    survivors = [mutant for mutant in counted(mutants, "mutate") if not hunt.catches(mutant)]
    cases = ((clause, case) for clause in clauses if sample is None for case in firing.cases_of(clause))
    return Mutation(mutants, survivors, [(it, case.split()[-1]) for it, case in cases if case not in hunt.fired])
