"""How one check or value came about: the steps of the report, for the terminal and the browser."""

from normcheck.base.problems import InputError, problem, shorten
from normcheck.base.texts import say, suggestion
from normcheck.engine.assessment import Assessment, reported_names
from normcheck.engine.trace import Step
from normcheck.project.declaration import load_case_inputs
from normcheck.results.anchors import Anchors
from normcheck.results.blocks import Block, Paragraph
from normcheck.results.findings import ElementFindings
from normcheck.results.steps.check import CheckSteps
from normcheck.results.steps.derivation import Derivation
from normcheck.results.steps.notation import MARKS
from normcheck.results.steps.text import as_text, plain
from normcheck.results.steps.worked import Need

MAX_PLACES = 12


def _rule_name(assessment: Assessment, name: str) -> str:
    """Of a key of the results, a key of the project file, or any name of the rules."""
    program = assessment.program
    by_key = {slot["path"][-1]: key for key, slot in program.inputs.items()}
    known = by_key | {key: key for key in program.bits} | reported_names(assessment.run)
    if name not in known:
        hint = suggestion(name, [*(finding.id for finding in assessment.checks), *known])
        raise InputError(problem("explain.unknown_name", name=shorten(name), hint=hint))
    return known[name]


def derived(assessment: Assessment, name: str, lang: str, *, as_value: bool = False) -> tuple[list[Block], Derivation]:
    """A check and a value may share a name; `as_value` passes over the checks."""
    element, anchors = ElementFindings(assessment, lang), Anchors(assessment, 0)
    if not as_value and (check := element.check(name)):
        derivation = Derivation(assessment, assessment.tree.steps, lang, anchors)
        return CheckSteps(element, check, derivation).blocks(), derivation
    found, steps = assessment.tree_of(_rule_name(assessment, name))
    if not found:
        raise InputError(problem("explain.not_used", name=name))
    derivation, numbers = Derivation(assessment, steps, lang, anchors), found[:MAX_PLACES]
    place = steps[numbers[0]].place if len(numbers) == 1 else []
    shown_for = say("calculation.shown_for", lang, place=", ".join(derivation.steps.labels(place)))
    blocks = [*[Paragraph(shown_for, "lead")] * bool(place), *derivation.blocks([Need(numbers)], "", place)]
    blocks += derivation.unstated(numbers)
    if more := len(found) - len(numbers):
        blocks.append(Paragraph(say("calculation.more_rows", lang, count=more), "small"))
    return blocks, derivation


def _origin(step: Step, assessment: Assessment) -> str:
    """The key of the text that says where an input's value is from. Not all were typed where they count."""
    slot = assessment.program.scope["inputs"].get(step.name)
    if step.origin != "input" or slot is None or slot["owner"] != "element" or not step.path:
        return step.origin
    if "supplied" in slot["spec"]:
        return "from_stages"
    record, key = assessment.element.record, step.path[-1]
    items = (item for value in record.values.values() if isinstance(value, list) for item in value)
    holder = next((each for each in (record, *items) if getattr(each, "path", None) == step.path[:-1]), None)
    if holder is None or key in holder.lines or key not in holder.values:
        return step.origin
    if holder is record:
        return "from_project" if slot["spec"].get("project_wide") else step.origin
    return "from_load_case" if key in load_case_inputs(assessment.program.book["vocabulary"]) else step.origin


def _inputs(derivation: Derivation, assessment: Assessment) -> list[str]:
    lines = []
    for number in derivation.given.values():
        step = derivation.steps[number]
        path = ".".join(str(part + 1 if isinstance(part, int) else part) for part in step.path or ())
        item = "".join(f"{label}: " for label in derivation.steps.labels(step.place[-1:]))
        stated = item + plain(derivation.working().facts.state(step.name, number).text)
        label = f"  {derivation.notation.label(step.name)}" * isinstance(step.value, float)
        lines.append(f"  {stated}{label}  [{say('explain.' + _origin(step, assessment), derivation.lang, path=path)}]")
    return [say("explain.inputs", derivation.lang), *lines, ""] if lines else []


def explain(assessment: Assessment, name: str, lang: str) -> str:
    """The inputs that were used, and then each step after those that it needs."""
    blocks, derivation = derived(assessment, name, lang)
    check = ElementFindings(assessment, lang).check(name)
    head = [f"{check.title}: {check.word}  [{check.clause}]", ""] if check else []
    text = "\n".join([*head, *_inputs(derivation, assessment), *as_text(blocks)])
    for source, mark in MARKS.items():
        text = text.replace(f" {mark}]", f"; {say(f'lint.source_{source}', lang)}]")
    return text
