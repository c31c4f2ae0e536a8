"""What a project file may hold: the rules' inputs, and the entries that tie them into a building."""

from typing import Any, cast

from normcheck.base.texts import both
from normcheck.formula.units import PLAIN, unit
from normcheck.rulebook.schema import Input, Vocabulary
from normcheck.rulebook.vocabulary import LAYERS, element_inputs, input_type

FORMAT = 1
MAX_ELEMENTS = 5000
MAX_LAYERS = 500
MAX_LOAD_CASES = 200
MAX_STAGES = 20
STAGE_KEYS = ("from_stage", "until_stage")

Inputs = dict[str, Input]
Tree = Any  # as in YAML: a text, or texts in lists and mappings
Written = dict[str, Tree]


def entry(key: str, sort: str = "text", **more: object) -> Input:
    return cast(Input, {"label": both(f"project.key_{key}"), "type": sort, **more})


def changed(spec: Input, **keys: object) -> Input:
    return cast(Input, {**spec, **keys})


def has_kinds(item: Inputs) -> bool:
    """Whether the items of a list are loads that say whether they are permanent."""
    return "name" in item and "kind" in item and "permanent" in item["kind"].get("options", {})


def is_combined(item: Inputs) -> bool:
    """Whether they enter combinations one by one, each with its ψ."""
    return "name" in item and "psi0" in item


def points_to_action(item: Inputs) -> bool:
    """Whether they are loads, as a raft's, that name the action to which they belong."""
    return "load_case" in item and not is_combined(item)


def has_types(vocabulary: Vocabulary, kind: str) -> bool:
    """Whether elements of this kind have a `type` that users name freely. Those are sized together."""
    return "type" in vocabulary["inputs"][kind] and input_type(vocabulary["inputs"][kind]["type"]) == "text"


def project_inputs(vocabulary: Vocabulary) -> Inputs:
    """The whole project file as one nested declaration, for the reader, the schema and the forms."""
    declared = vocabulary["inputs"]
    name, facts = entry("id", required=True), entry("facts", "group", inputs=declared["facts"])
    layers = entry(LAYERS, "list", inputs=declared["layer"], required=True, min_items=1, max_items=MAX_LAYERS)
    level = entry("ground_level", help=both("project.help_ground_level"))
    stage = {"id": name, "description": entry("description")}
    inputs = {
        "format": entry("format", required=True),
        "project": entry("project", "group", inputs=declared.get("project", {})),
        "code": entry("code", help=both("project.help_code")),
        "requires_rules": entry("requires_rules", "ids", help=both("project.help_requires_rules")),
        "types": entry("types", "ids", help=both("project.help_types")),
        **project_wide(vocabulary),
        "facts": facts,
        "stages": entry("stages", "list", inputs=stage, max_items=MAX_STAGES),
        "load_cases": entry("load_cases", "list", inputs=load_case_inputs(vocabulary), max_items=MAX_LOAD_CASES),
        "profiles": entry(
            "profiles", "list", inputs={"id": name, "ground_level": level, **declared["profile"], LAYERS: layers}
        ),
    }
    for kind, spec in vocabulary["elements"].items():
        typed = {key: each for key, each in element_inputs(vocabulary, kind).items() if "supplied" not in each}
        own = {"id": name, "profile": entry("profile"), **{key: _tied(each, vocabulary) for key, each in typed.items()}}
        if has_types(vocabulary, kind):
            own["keep_size"] = entry("keep_size", "flag", help=both("project.help_keep_size"))
        own |= {**_stage_inputs(), "facts": facts, "submitted": entry("submitted", "mapping")}
        inputs[spec["key"]] = {"label": spec["plural"], "type": "list", "inputs": own, "max_items": MAX_ELEMENTS}
    return inputs


def project_wide(vocabulary: Vocabulary) -> Inputs:
    """The inputs of elements that may be given once for all of them."""
    of_elements = (element_inputs(vocabulary, kind) for kind in vocabulary["elements"])
    return {key: spec for inputs in of_elements for key, spec in inputs.items() if spec.get("project_wide")}


def load_case_inputs(vocabulary: Vocabulary) -> Inputs:
    """All that an action of any element can say, except how large it is."""
    lists = (spec.get("inputs", {}) for kind in vocabulary["elements"] for spec in vocabulary["inputs"][kind].values())
    traits: Inputs = {}
    for item in sorted(filter(has_kinds, filter(is_combined, lists)), key=lambda item: -len(item["kind"]["options"])):
        for key, spec in item.items():
            if input_type(spec) in ("word", "flag", "number") and unit(spec.get("unit", "1")).dimension == PLAIN:
                traits.setdefault(key, spec)
    first = {"name": entry("load_case", required=True), "kind": traits.pop("kind")}
    return first | vocabulary["inputs"].get("load_case", {}) | traits | _stage_inputs()


def _stage_inputs() -> Inputs:
    return {key: entry(key) for key in STAGE_KEYS}


def _tied(spec: Input, vocabulary: Vocabulary) -> Input:
    """A list of an element, with the entries that tie its items to load cases and stages."""
    if input_type(spec) != "list":
        return spec
    item = {key: each for key, each in spec["inputs"].items() if "supplied" not in each}
    if has_kinds(item):
        item["kind"] = changed(item["kind"], required=False)  # a load case may say it
    if points_to_action(item):
        item["load_case"] = entry("load_case", help=both("project.help_load_case"))
    if is_combined(item):
        item = item | vocabulary["inputs"].get("load_case", {}) | item
    if spec.get("staged") or has_kinds(item) or is_combined(item) or points_to_action(item):
        item |= _stage_inputs()
    return changed(spec, inputs=item)
