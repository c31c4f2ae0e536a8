"""Describes the declared inputs for people: in a line beside each entry, and as a reference page."""

from collections.abc import Iterator

from normcheck.base.texts import pick, say
from normcheck.formula.units import pretty_unit
from normcheck.project import values
from normcheck.project.declaration import project_inputs
from normcheck.rulebook.schema import Input, Vocabulary
from normcheck.rulebook.vocabulary import LAYERS, input_type

_LIMITS = ("above", "at_least", "below", "at_most")


def shown_unit(spec: Input) -> str:
    """`kN(/m)` stands for kN, and for kN/m on an element that runs per metre."""
    if "columns" in spec:
        return " | ".join(pretty_unit(column) or "-" for column in spec["columns"])
    written = pretty_unit(spec.get("unit", "1"))
    return f"{written}(/m)" if written and spec.get("per_run") else written


def spelling(key: str, spec: Input, lang: str) -> str:
    """An option's label, if reading it gives that option again."""
    label = pick(spec["options"][key], lang)
    return label if values.read_word(label, spec) == key else key


def allowed(spec: Input, lang: str, *, fully: bool = False) -> str:
    """What may be entered. `fully` adds each word's meaning and a number's range."""
    sort = input_type(spec)
    if sort in ("word", "words"):
        meanings = {key: pick(word, lang) for key, word in spec["options"].items()}
        listed = ", ".join(
            f"{key} ({meaning})" if fully and meaning != key.replace("_", " ") else key
            for key, meaning in meanings.items()
        )
        return listed if sort == "word" else say("forms.words", lang, words=listed)
    if sort not in ("number", "series", "points"):
        return say(f"forms.{sort}", lang)
    limits = values.range_text(spec)[lang] if fully and spec.keys() & _LIMITS and sort != "points" else ""
    amount = limits or (say("forms.in_unit", lang, unit=shown_unit(spec)) if shown_unit(spec) else "")
    parts = [
        say(f"forms.{sort}", lang) if sort != "number" or not amount else "",
        say("forms.whole", lang) if spec.get("whole") else "",
        amount,
        say("forms.per_run", lang) if spec.get("per_run") else "",
        say("forms.or_none", lang) if spec.get("none_is_infinite") else "",
    ]
    return ", ".join(filter(None, parts))


def if_absent(spec: Input, lang: str) -> str:
    if spec.get("required"):
        return say("forms.required", lang)
    if "default" not in spec:
        return ""
    is_flag = input_type(spec) == "flag"
    return say("forms.default", lang, value=say(f"formula.{spec['default']}", lang) if is_flag else spec["default"])


def meaning(spec: Input, lang: str) -> str:
    label = pick(spec["label"], lang)
    return f"{label} ({pick(spec['help'], lang).rstrip('.')})" if "help" in spec else label


def hint(spec: Input, lang: str) -> str:
    possible = "" if input_type(spec) in ("text", "group", "list") else allowed(spec, lang)
    return values.tidy("; ".join(filter(None, (meaning(spec, lang), possible, if_absent(spec, lang)))))


def _rows(inputs: dict[str, Input], lang: str, prefix: str = "") -> Iterator[str]:
    for key, spec in inputs.items():
        cells = meaning(spec, lang), allowed(spec, lang, fully=True), if_absent(spec, lang)
        escaped = (values.tidy(cell).replace("|", "\\|").replace("*", "\\*").replace("<", "\\<") for cell in cells)
        yield f"| `{prefix}{key}` | {' | '.join(escaped)} |"
        if key not in ("facts", LAYERS):
            yield from _rows(spec.get("inputs", {}), lang, f"{prefix}{key}{'[]' * (input_type(spec) == 'list')}.")


def markdown(vocabulary: Vocabulary, lang: str) -> str:
    inputs, sections = project_inputs(vocabulary), []
    for key, spec in inputs.items():
        if "inputs" in spec:
            sections.append((key, spec))
        if LAYERS in spec.get("inputs", {}):
            sections.append((f"{key}[].{LAYERS}", spec["inputs"][LAYERS]))
    lines = [say("forms.reference", lang), "", say("forms.reference_header", lang), "|---|---|---|---|"]
    lines += _rows({key: spec for key, spec in inputs.items() if "inputs" not in spec}, lang)
    for key, spec in sections:
        lines += ["", f"## {pick(spec['label'], lang)}: `{key}`", "", say("forms.reference_header", lang)]
        lines += ["|---|---|---|---|", *_rows(spec["inputs"], lang)]
    return "\n".join(lines) + "\n"
