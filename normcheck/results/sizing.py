"""The result of `size`, as JSON and in sentences. docs/using/sizing.md describes it."""

from typing import Any

from normcheck.base.problems import shorten
from normcheck.base.texts import pick, say
from normcheck.engine.assessment import Assessment, CheckFinding
from normcheck.engine.checks import STATUS_WORDS
from normcheck.engine.scans import REFUSED
from normcheck.formula.numbers import format_number, format_utilisation
from normcheck.results.summary import Paint, status_word, wrapped
from normcheck.results.wording import Wording, reason
from normcheck.studies.size.element import Answer, Sizing

FORMAT = 1
Json = dict[str, Any]


def counted(assessment: Assessment) -> list[CheckFinding]:
    return [finding for finding in assessment.checks if finding.needed and finding.decides]


def _failing_on_other_route(answer: Answer) -> list[tuple[Assessment, CheckFinding]]:
    """The checks that fail at the size found, on a route that another makes unnecessary."""
    return [
        (assessment, finding)
        for assessment in answer.assessments.values()
        for finding in assessment.checks
        if finding.status == "fail" and not finding.decides and answer.status != "fail"
    ]


def _governing(answer: Answer) -> tuple[Assessment, CheckFinding] | None:
    if answer.governing is None or answer.governing_code is None:
        return None
    assessment = answer.assessments[answer.governing_code]
    return assessment, next(finding for finding in assessment.checks if finding.id == answer.governing)


def _check(assessment: Assessment, finding: CheckFinding, lang: str) -> Json:
    return {
        "id": finding.id,
        "code": assessment.program.book["code"]["id"],
        "title": pick(assessment.program.rules[finding.rule]["title"], lang),
        "clause": assessment.program.citation(finding.rule),
        "status": finding.status,
        "utilisation": finding.utilisation,
        "missing": finding.missing,
        "reason": reason(finding.causes, lang) or None,
    }


def _answer(sizing: Sizing, answer: Answer, lang: str) -> Json:
    grid, governing = sizing.grid, _governing(answer)
    checks = [_check(each, finding, lang) for each in answer.assessments.values() for finding in counted(each)]
    undecided = answer.place if answer.status == "open" else answer.open_from
    return {
        "verdict": answer.status,
        "size": grid.at(answer.place) if answer.status == "pass" else None,
        "open_from": None if undecided is None else grid.at(undecided),
        "governing": governing and _check(*governing, lang),
        "lost_again": [[float(grid.main[place]) for place in stretch] for stretch in answer.lost_again],
        "always_failing": answer.always_failing,
        "missing": list(dict.fromkeys(name for check in checks for name in check["missing"])),
        "checked_at": grid.at(answer.place),
        "checks": checks,
        "failing_on_other_route": [_check(*found, lang) for found in _failing_on_other_route(answer)],
    }


def sizing_result(sizing: Sizing, lang: str = "de") -> Json:
    grid = sizing.grid
    return {
        "format": FORMAT,
        "element": sizing.run.element.id,
        "vary": grid.rule.id,
        "step": grid.step,
        **_answer(sizing, sizing.answer, lang),
        "cautions": [pick(caution, lang) for caution in grid.cautions],
        "grid": grid.main[: sizing.scanned].tolist(),
        "codes": {
            code: _answer(sizing, answer, lang)
            | {"own_rules": sizing.runs[code].program.book["own_rules"]}
            | {
                "verdicts": [
                    "refused" if each == REFUSED else STATUS_WORDS[each] for each in sizing.scans[code].verdict
                ]
            }
            for code, answer in sizing.by_code.items()
        },
    }


class Sentences:
    """What the terminal and the report say about one search."""

    def __init__(self, sizing: Sizing, lang: str) -> None:
        self.sizing, self.grid, self.lang = sizing, sizing.grid, lang
        self.wording = Wording(sizing.run.program, lang, sizing.run.element.per_run)

    def say(self, key: str, /, **values: object) -> str:
        return say(f"sizing.{key}", self.lang, **values)

    def amount(self, value: float) -> str:
        return self.wording.value(self.grid.rule.input, float(value))

    def size(self, place: int) -> str:
        sizes = self.grid.at(place).items()
        return ", ".join(f"{self.wording.label(name)} {self.wording.value(name, value)}" for name, value in sizes)

    def subject(self) -> str:
        run = self.sizing.run
        kind = run.program.book["vocabulary"]["elements"][run.element.kind]["label"]
        return f"{pick(kind, self.lang)} {shorten(run.element.id)}"

    def search(self) -> str:
        least, most = (self.amount(self.grid.main[place]) for place in (0, self.sizing.scanned - 1))
        ratios = "".join(f" (1 : {format_number(ratio, self.lang, 4)})" for ratio in self.grid.ratios.values())
        what = pick(self.grid.rule.title, self.lang) + ratios
        return self.say("search", what=what, least=least, most=most, step=self.amount(self.grid.step))

    def notices(self, code: str) -> list[str]:
        """That an edition has been replaced, or is the user's own."""
        assessment = self.sizing.by_code[code].assessments[code]
        editions, rules = assessment.program.book["editions"], assessment.program.rules
        used = (editions[rules[key]["edition"]] for key in assessment.used)
        found = [f"{each['name']}: {pick(each['superseded'], self.lang)}" for each in used if "superseded" in each]
        own = ", ".join(assessment.program.book["own_rules"])
        return [*dict.fromkeys(found), *([say("result.own_rules", self.lang, editions=own)] if own else [])]

    def headline(self, answer: Answer) -> str:
        if answer.status == "open" and answer.place == 0:
            return self.say("found_nothing")
        if answer.status == "pass" and _failing_on_other_route(answer):
            return self.say("found_on_one_route", size=self.size(answer.place))
        return self.say(f"found_{answer.status}", size=self.size(answer.place))

    def title(self, answer: Answer, check: str) -> str:
        rules = (each.program.rules.get(f"check:{check}") for each in answer.assessments.values())
        return pick(next(filter(None, rules))["title"], self.lang)

    def _ratio(self, check: Json) -> str:
        return "" if check["utilisation"] is None else format_utilisation(check["utilisation"], self.lang)

    def details(self, answer: Answer) -> list[str]:
        lines = []
        if governing := _governing(answer):
            check = _check(*governing, self.lang)
            below = self.sizing.scans[check["code"]]
            status = status_word(STATUS_WORDS[below.status[check["id"]][answer.place - 1]], self.lang)
            ratio = float(below.utilisation[check["id"]][answer.place - 1])
            status += f" ({format_utilisation(ratio, self.lang)})" if ratio > 1 else ""
            smaller = self.amount(self.grid.main[answer.place - 1])
            lines.append(
                self.say("governing", title=check["title"], clause=check["clause"], size=smaller, status=status)
            )
        elif answer.status == "pass" and answer.place == 0:
            lines.append(self.say("lower_end"))
        elif answer.status != "fail" and answer.place > 0 and answer.governing_code is None:
            lines.append(self.say("smaller_refused"))
        if outweighed := [_check(*found, self.lang) for found in _failing_on_other_route(answer)]:
            named = (" ".join(filter(None, (check["title"], self._ratio(check)))) for check in outweighed)
            lines.append(self.say("other_route", checks="; ".join(named)))
        if answer.always_failing:
            titles = "; ".join(self.title(answer, check) for check in answer.always_failing)
            lines.append(self.say("always_failing", titles=titles))
        if answer.open_from is not None:
            lines.append(self.say("open_below", size=self.amount(self.grid.main[answer.open_from])))
        if answer.lost_again:
            ends = (dict.fromkeys(self.amount(self.grid.main[end]) for end in both) for both in answer.lost_again)
            lines.append(self.say(f"lost_again_{answer.status}", sizes="; ".join(" … ".join(each) for each in ends)))
        return lines

    def checks(self, assessment: Assessment) -> list[Json]:
        found = [_check(assessment, finding, self.lang) for finding in counted(assessment)]
        for check in found:
            check["ratio"] = self._ratio(check)
        return found


def _paragraphs(texts: list[str], indent: int = 0) -> list[str]:
    return [line for text in texts for line in wrapped(text, indent)]


def sizing_summary(sizing: Sizing, lang: str, paint: Paint = lambda text, _: text) -> str:
    said, several = Sentences(sizing, lang), len(sizing.by_code) > 1
    lines = wrapped(f"{said.subject()} – {said.search()}")
    for code, answer in sizing.by_code.items():
        assessment = answer.assessments[code]
        lines += ["", pick(assessment.program.book["code"]["title"], lang), *_paragraphs(said.notices(code))]
        lines += [paint(line, answer.status) for line in wrapped(said.headline(answer), 2)]
        lines += _paragraphs([*said.details(answer), said.say("checked_at", size=said.size(answer.place))], 2)
        for check in said.checks(assessment):
            status = paint(status_word(check["status"], lang), check["status"])
            lines += [f"    {check['title']:<60} {check['ratio']:>5}  {status}", *wrapped(check["reason"] or "", 8)]
        if not counted(assessment):
            lines.append("    " + say("result.nothing_applies", lang))
    if several:
        lines += ["", said.say("all_codes")]
        lines += [paint(line, sizing.answer.status) for line in wrapped(said.headline(sizing.answer), 2)]
        lines += _paragraphs(said.details(sizing.answer), 2)
    if sizing.grid.cautions:
        lines += ["", *_paragraphs([said.say("caution", text=caution) for caution in sizing.grid.cautions])]
    return "\n".join(lines)
