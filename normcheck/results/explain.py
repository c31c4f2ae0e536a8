"""The derivation of one check or value, as a tree of text."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from normcheck.base.problems import InputError, problem, shorten
from normcheck.base.texts import pick, say, suggestion
from normcheck.engine.assessment import Assessment, CheckFinding, reported_names
from normcheck.engine.columns import Cause
from normcheck.engine.program import Work
from normcheck.formula.numbers import format_utilisation
from normcheck.formula.tree import parse
from normcheck.formula.typeset import to_text
from normcheck.results.wording import Wording, reason

MAX_PLACES = 12


@dataclass
class Branch:
    text: str
    branches: list["Branch"] = field(default_factory=list)

    def lines(self, first: str = "", rest: str = "") -> Iterator[str]:
        yield first + self.text
        for i, branch in enumerate(self.branches, 1):
            last = i == len(self.branches)
            yield from branch.lines(rest + ("└─ " if last else "├─ "), rest + ("   " if last else "│  "))


class _Explainer:
    def __init__(self, assessment: Assessment, steps: list[dict[str, Any]], lang: str) -> None:
        self.program, self.steps, self.lang = assessment.program, steps, lang
        self.wording = Wording(assessment.program, lang, assessment.element.per_run)
        self.shown: set[int] = set()
        self.defined = ""

    def say(self, key: str, /, **values: Any) -> str:
        return say(f"explain.{key}", self.lang, **values)

    def place(self, labels: list[Any]) -> str:
        return shorten(", ".join(pick(label, self.lang) for label in labels))

    def value(self, work: Work) -> str:
        words = self.program.words(self.defined) if self.defined else None
        return self.wording.shown(work["value"], work["unit"], words)

    def step(self, number: int) -> Branch:
        step, name = self.steps[number], self.steps[number]["name"]
        value = self.wording.value(name, step["value"])
        if self.program.type(name).sort == "number":
            base = "" if step["value"] is None else self.wording.in_base_unit(name, step["value"])
            equation = " = ".join(filter(None, (to_text(self.wording.symbol(name)), value, base)))
            head = f"{equation}  {self.wording.label(name)}"
        else:
            head = f"{self.wording.label(name)}: {value}"
        if step["origin"] != "rule":
            self.shown.add(number)
            path = ".".join(str(part + 1 if isinstance(part, int) else part) for part in step.get("path", []))
            return Branch(f"{head}  [{self.say(step['origin'], path=path)}]")
        if number in self.shown or "work" not in step:
            return Branch(head + (f"  [{self.say('above')}]" if number in self.shown else ""))
        self.shown.add(number)
        source = self.program.rules[name]["source"]
        marked = f"; {say(f'lint.source_{source}', self.lang)}" if source in ("secondary", "reading") else ""
        outer, self.defined = self.defined, name
        branches = self.work(step["work"])
        self.defined = outer
        return Branch(f"{head}  [{self.program.citation(name)}{marked}]", branches)

    def work(self, work: Work) -> list[Branch]:
        method = {"least_of": "cases", "greatest_of": "cases"}.get(work["method"], work["method"])
        branches: list[Branch] = getattr(self, f"_{method}", self._aggregate)(work)
        if "assumption" in work:
            branches.insert(0, Branch(self.say("assumption", text=work["assumption"])))
        return branches

    def _operands(self, work: Work) -> list[Branch]:
        """A condition shows its values itself, so it repeats nothing that stands further up."""
        repeats = work["unit"] not in ("flag", "word")
        return [
            self.step(number) for number in work.get("operands", {}).values() if repeats or number not in self.shown
        ]

    def _equation(self, work: Work) -> str:
        values = {name: self.steps[number]["value"] for name, number in work["operands"].items()}
        symbols = to_text(self.wording.symbolic(work["formula"], self.defined))
        numbers = to_text(self.wording.substituted(work["formula"], values, defined=self.defined))
        forms = [symbols] if parse(work["formula"]).op == "name" else dict.fromkeys((symbols, numbers))
        if work["unit"] == "flag":
            if all(isinstance(value, bool) for value in values.values()) and len(values) == 1:
                forms = [symbols]
            return f"{';  '.join(forms)}  →  {self.value(work)}"
        return " = ".join(dict.fromkeys((*forms, self.value(work))))

    def labelled(self, label: str, work: Work) -> Branch:
        if work["method"] == "formula" and "assumption" not in work:
            return Branch(f"{label}: {self._equation(work)}", self._operands(work))
        return Branch(f"{label}: {self.value(work)}", self.work(work))

    def _formula(self, work: Work) -> list[Branch]:
        if parse(work["formula"]).op == "name":
            return self._operands(work)
        return [Branch(self._equation(work), self._operands(work))]

    def _cases(self, work: Work) -> list[Branch]:
        branches = []
        for option in work["options"]:
            if not option["examined"] or not (option["when"] or option["fired"] or option.get("then")):
                continue
            compared = work["method"] != "cases" and option["then"]
            fate = self.say("governs" if option["fired"] else "does_not_govern") if compared else ""
            unknown = option["when"] and option["when"]["value"] is None
            fate = fate or self.say("fired" if option["fired"] else "undecided" if unknown else "not_fired")
            label = fate + (f" ({pick(option['label'], self.lang)})" if option["label"] else "")
            branch = self.labelled(label, option["when"]) if option["when"] else Branch(label)
            if not option["when"] and work["method"] == "cases":
                branch.text += f": {self.say('otherwise')}"
            if compared:
                branch.branches += self.work(option["then"])
            branches.append(branch)
        return branches + (self.work(work["then"]) if work.get("then") else [])

    def _table(self, work: Work) -> list[Branch]:
        branches = []
        for axis in work["axes"]:
            by = axis["by"]
            keys = " … ".join(self.wording.shown(key, by["unit"]) for key in axis.get("keys", []))
            share = "" if axis.get("share") is None else self.say("share", share=self.wording.shown(axis["share"], "1"))
            branches.append(self.labelled(self.say("table_key", keys=keys or "?") + share, by))
        cells = " | ".join("; ".join(self.value({**work, "value": cell}) for cell in row) for row in work["cells"])
        return [Branch(self.say("cells", table=work["name"], cells=cells or "–"), branches + self._operands(work))]

    def _limits(self, work: Work) -> list[Branch]:
        return [
            self.labelled(self.say(key), limit) for key, limit in zip(("from", "to"), work["between"], strict=False)
        ]

    def _aggregate(self, work: Work) -> list[Branch]:
        branches = self._limits(work)
        for row in work["rows"]:
            label = self.place(row["label"]) + (f" ({self.say('governs')})" if row["fired"] else "")
            if row["counts"]:
                branches.append(self.labelled(label, row["term"]))
                branches[-1].branches += [self.labelled(self.say("weight"), row["weight"])] if row["weight"] else []
            else:
                branches.append(self.labelled(f"{label} ({self.say('left_out')})", row["weight"] or row["where"]))
        if work["rows_left_out"]:
            branches.append(Branch(self.say("more_rows", count=work["rows_left_out"])))
        formula = to_text(self.wording.symbolic(work["formula"]))
        then = self.work(work["then"]) if work.get("then") else []
        return [Branch(self.say(work["method"], formula=formula), branches), *then]

    def _integral(self, work: Work) -> list[Branch]:
        branches = self._limits(work)
        branches += [
            self.labelled(f"{self.place(row['label'])} ({self.say('left_out')})", row["where"])
            for row in work["left_out"]
        ]
        for row in work["rows"]:
            top, bottom, *ordinates = (
                self.wording.shown(value, "1")
                for value in (row["top"], row["bottom"], *(p["value"] for p in row["points"]))
            )
            share = self.value({**work, "value": row["value"]})
            text = f"({bottom} − {top})/6 · ({ordinates[0]} + 4 · {ordinates[1]} + {ordinates[2]}) = {share}"
            points = [
                self.labelled(self.say(key), row["points"][i]) for key, i in (("middle", 1), ("top", 0), ("bottom", 2))
            ]
            branches.append(Branch(f"{self.place(row['label'])}: {text}", points))
        return [Branch(self.say("integral", formula=to_text(self.wording.symbolic(work["formula"]))), branches)]

    def _depth_where(self, work: Work) -> list[Branch]:
        label = self.say("reached" if work.get("reached") else "not_reached")
        return [*self._limits(work), *([self.labelled(label, work["then"])] if work["then"] else [])]

    def _iterate(self, work: Work) -> list[Branch]:
        last = [self.labelled(self.say("last_round"), work["then"])] if work["then"] else []
        return [self.labelled(self.say("start"), work["start"]), *last]

    def _using(self, work: Work) -> list[Branch]:
        labels = {name: self.say("using", name=to_text(self.wording.symbol(name))) for name in work["values"]}
        branches = [self.labelled(labels[name], value) for name, value in work["values"].items()]
        return branches + (self.work(work["then"]) if work["then"] else [])

    def _solve(self, work: Work) -> list[Branch]:
        branches = [self.labelled(name, value) for name, value in work["inputs"].items()]
        for name, rows in work["lists"].items():
            for row in rows:
                fields = [self.labelled(key, value) for key, value in row["values"].items()]
                branches.append(Branch(f"{name}: {self.place(row['label'])}", fields))
        return [Branch(f"{pick(work['label'], self.lang)} ({work['solver']})", branches)]

    def _output(self, work: Work) -> list[Branch]:
        return [Branch(self.say("output", name=work["output"]), self._operands(work))]

    def _classification(self, work: Work) -> list[Branch]:
        branches = []
        for criterion in work["criteria"]:
            rule = criterion["rule"]
            title = pick(self.program.rules[rule]["title"], self.lang)
            label = f"{criterion['level']:g} – {title} [{self.program.citation(rule)}]"
            branches.append(
                self.labelled(label + (f" ({self.say('governs')})" if criterion["fired"] else ""), criterion["when"])
            )
        return branches

    def _stop(self, work: Work) -> list[Branch]:
        return [Branch(self.say(f"stop_{work['kind']}", reason=work["reason"]))]

    def check(self, finding: CheckFinding, traced: Work) -> Branch:
        title = pick(self.program.rules[finding.rule]["title"], self.lang)
        text = f"{title}: {say(f'result.{finding.status}', self.lang)}"
        if finding.utilisation is not None:
            text += f", {self.say('utilisation')} {format_utilisation(finding.utilisation, self.lang)}"
        branches = [Branch(why)] if (why := reason(finding.causes, self.lang)) else []
        if traced["combination_count"] > 1:
            rows = [
                Branch(
                    f"{self.place(row['place'])}: {self._row_result(row)}"
                    + (f" ({self.say('governs')})" if row["governs"] else "")
                )
                for row in traced["combinations"]
            ]
            branches.append(Branch(self.say("combinations", count=traced["combination_count"]), rows))
        branches += [
            self.labelled(self.say(side), traced[side]) for side in ("effect", "resistance", "holds") if side in traced
        ]
        for part in ("needed", "applies"):
            branches += [self.labelled(self.say(part, label=entry["label"]), entry["test"]) for entry in traced[part]]
        return Branch(f"{text}  [{self.program.citation(finding.rule)}]", branches)

    def _row_result(self, row: Work) -> str:
        ratio = row["utilisation"]
        return say(f"result.{row['status']}", self.lang) if ratio is None else format_utilisation(ratio, self.lang)


def steps_named(assessment: Assessment, name: str) -> tuple[list[int], list[dict[str, Any]]]:
    """The steps of a key of the results or of any name of the rules, and the list that they point into."""
    program = assessment.program
    reported = reported_names(assessment.run)
    by_key = {slot["path"][-1]: key for key, slot in program.scope["inputs"].items()}
    known = by_key | {key: key for key in program.bits} | reported
    if name not in known:
        hint = suggestion(name, [*(finding.id for finding in assessment.checks), *known])
        raise InputError(problem("explain.unknown_name", name=shorten(name), hint=hint))
    numbers, steps = assessment.steps_of(known[name])
    if not numbers:
        raise InputError(problem("explain.not_used", name=name))
    return numbers, steps


def explain(assessment: Assessment, name: str, lang: str) -> str:
    """`name` is a check, a key of the results, or any name of the rules."""
    for finding in assessment.checks:
        if finding.id == name:
            explainer = _Explainer(assessment, assessment.trace["steps"], lang)
            return "\n".join(explainer.check(finding, assessment.trace["checks"][name]).lines())
    numbers, steps = steps_named(assessment, name)
    explainer, trees = _Explainer(assessment, steps, lang), []
    for number in numbers[:MAX_PLACES]:
        step, tree = steps[number], explainer.step(number)
        if why := reason([Cause(**cause) for cause in step.get("causes", [])], lang):
            tree.branches.insert(0, Branch(why))
        trees.append("\n".join([*filter(None, [explainer.place(step["place"])]), *tree.lines()]))
    more = [say("explain.more_rows", lang, count=len(numbers) - MAX_PLACES)] if len(numbers) > MAX_PLACES else []
    return "\n\n".join([*trees, *more])
