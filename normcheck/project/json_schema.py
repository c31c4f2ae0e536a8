"""The project file as a JSON Schema, for completion in editors. Units and ranges are left to the reader."""

import re
from collections.abc import Iterable
from typing import Any

from normcheck.base.texts import pick, say
from normcheck.formula.units import ANGLE, pretty_unit, unit
from normcheck.project import values
from normcheck.project.declaration import FORMAT, project_inputs
from normcheck.project.reference import hint
from normcheck.rulebook.schema import Input, Vocabulary
from normcheck.rulebook.vocabulary import input_type

Schema = dict[str, Any]
_NUMBER = r"^\s*[-+−–]?\s*[.,]?\d"


def _any_case(words: Iterable[str]) -> Schema:
    def either(letter: str) -> str:
        cased = letter.lower() != letter.upper() and len(letter.upper()) == 1
        return f"[{letter.lower()}{letter.upper()}]" if cased else re.sub(r"[\\^$.*+?()[\]{}|]", r"\\\g<0>", letter)

    spelled = dict.fromkeys("".join(map(either, word)) for word in words)
    return {"type": "string", "pattern": f"^({'|'.join(spelled)})$"}


def _number(spec: Input, written: str) -> Schema:
    bare: Schema = {"type": "number"} if written == "1" or unit(written).dimension == ANGLE else {"const": 0}
    forms = [{"type": "string", "pattern": _NUMBER}, bare]
    if spec.get("none_is_infinite"):
        forms += [{"const": values.NONE[0]}, _any_case(values.NONE)]
    return {
        "anyOf": forms,
        "defaultSnippets": [{"label": f"… {pretty_unit(written)}", "body": f"$1 {pretty_unit(written)}".strip()}],
    }


def _word(spec: Input, lang: str) -> Schema:
    options = spec["options"]
    spellings = (name for key, word in options.items() for name in (key, word["de"], word["en"], *word.get("also", [])))
    # An editor takes the word 1 for a number, and yes for a truth value.
    untyped = [int(key) if key.isdigit() else key == "yes" for key in options if key.isdigit() or key in ("yes", "no")]
    offered = {"enum": list(options), "enumDescriptions": [pick(word, lang) for word in options.values()]}
    return {"anyOf": [offered, _any_case(spellings), *([{"enum": untyped}] if untyped else [])]}


def _mapping(inputs: dict[str, Input], lang: str) -> Schema:
    return {
        "type": "object",
        "properties": {key: _entry(key, spec, lang) for key, spec in inputs.items()},
        "required": [key for key, spec in inputs.items() if spec.get("required")],
        "additionalProperties": False,
    }


def _value(spec: Input, lang: str) -> Schema:
    sort = input_type(spec)
    if sort == "text":
        return {"type": ["string", "number", "boolean", "null"]}
    if sort == "flag":
        return {"anyOf": [{"enum": ["yes", "no"]}, {"type": "boolean"}, _any_case([*values.YES, *values.NO])]}
    if sort in ("number", "word"):
        return _word(spec, lang) if sort == "word" else _number(spec, spec.get("unit", "1"))
    if sort == "group":
        return _mapping(spec["inputs"], lang) | {"type": ["object", "null"]}
    if sort == "mapping":
        return {"type": "object"}
    if sort == "words":
        return {"anyOf": [{"type": "array", "items": _word(spec, lang)}, {"type": "string"}]}
    if sort == "ids":
        return {"type": ["array", "string", "number"], "items": {"type": ["string", "number"]}}
    if sort == "points":
        columns = [_number(spec, column) for column in spec["columns"]]
        item = {"type": "array", "items": columns, "minItems": len(columns), "maxItems": len(columns)}
    else:
        item = _mapping(spec["inputs"], lang) if sort == "list" else _number(spec, spec.get("unit", "1"))
    counts = {"minItems": spec.get("min_items"), "maxItems": spec.get("max_items")}
    return {"type": "array", "items": item} | {key: count for key, count in counts.items() if count}


def _entry(key: str, spec: Input, lang: str) -> Schema:
    if key == "facts":
        return {"$ref": "#/definitions/facts"}
    return {"title": pick(spec["label"], lang), "description": hint(spec, lang), **_value(spec, lang)}


def json_schema(vocabulary: Vocabulary, lang: str) -> Schema:
    inputs = project_inputs(vocabulary)
    root = _mapping(inputs, lang)
    root["properties"]["format"] = {"title": pick(inputs["format"]["label"], lang), "enum": [FORMAT, str(FORMAT)]}
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": say("forms.schema_title", lang),
        **root,
        "definitions": {"facts": _entry("", inputs["facts"], lang)},
    }
