"""The shape of rule files. pydantic validates these types when files are read; afterwards they are plain dicts."""

from typing import Literal, NotRequired, Required

from typing_extensions import TypedDict

from normcheck.rulebook.clauses import Clause, Placed, Wording

FORMAT = 2


class Word(Wording, total=False):
    also: list[str]
    sets: dict[str, str]  # what the word gives the inputs beside it, where they are left out


class Input(TypedDict, total=False):
    label: Wording  # left out only where a user's file adds to a shipped input
    help: Wording
    type: Literal["number", "flag", "word", "words", "text", "series", "points", "group", "list", "ids"]
    name: str
    symbol: str
    unit: str
    columns: list[str]
    above: float
    at_least: float
    below: float
    at_most: float
    whole: bool
    per_run: bool
    none_is_infinite: bool
    ascending: bool
    min_items: int
    max_items: int
    options: dict[str, Word]
    default: str | list[str]  # as written; `default_value` reads it
    required: bool
    level: bool  # a depth below ground, which may be typed as a level in m NHN
    staged: bool  # a list whose items may come and go with the stages
    project_wide: bool  # may also stand at the top of the project, for all elements
    supplied: str  # not typed: `stage` is the stage's number, `earlier.KEY` a result of the stage before
    inputs: dict[str, "Input"]


class ElementKind(TypedDict, total=False):
    key: Required[str]
    label: Required[Wording]
    plural: Required[Wording]
    per_run: bool | dict[str, str]
    needs_profile: bool


class Edition(TypedDict, total=False):
    id: Required[str]
    name: Required[str]
    title: Required[Wording]
    superseded: Wording
    uses: list[str]
    amends: str
    removes: list[str]
    joins: list[str]
    offers: list[str]


class Code(TypedDict, total=False):
    id: Required[str]
    name: str  # short, for the head of a column
    title: Required[Wording]
    editions: Required[list[str]]
    default: bool


class Section(TypedDict, total=False):
    section: Required[str]
    title: Required[Wording]
    status: Required[Literal["computed", "in_part", "stated", "informative", "elsewhere", "not_encoded"]]
    note: Wording
    elements: list[str]


class Concept(TypedDict, total=False):
    """One quantity as different editions call it, each written EDITION/NAME, or */NAME for any edition."""

    label: Required[Wording]
    names: Required[list[str]]
    neutral: float
    safety: bool
    built_in: bool
    whole_clause: bool  # `compare` exchanges its clauses, not one number
    at_depth: str  # where `compare` shows those of its values that vary with depth
    apart: bool  # an axis whose rows `compare` shows one by one
    larger: Literal["stricter", "milder"]  # what a larger value means for the checks


class SignOff(TypedDict):
    """Someone has held these clauses against the printed text `against`."""

    by: str
    date: str
    against: str
    clauses: dict[str, str]  # the hash of each, by EDITION/KINDS/NAME


class Signature(TypedDict):
    by: str
    date: str
    against: str
    lapsed: bool  # the clause has changed since


class RuleFile(TypedDict, total=False):
    format: Required[int]
    codes: list[Code]
    edition: Edition
    element: str | list[str]
    clauses: list[Clause]
    coverage: list[Section]
    concepts: dict[str, Concept]
    elements: dict[str, ElementKind]
    inputs: dict[str, dict[str, Input]]
    sign_off: SignOff


class Vocabulary(TypedDict):
    """`inputs` by owner: an element kind, `all`, `facts`, `profile`, `layer`, `load_case` or `project`."""

    elements: dict[str, ElementKind]
    inputs: dict[str, dict[str, Input]]


class PlacedEdition(Edition):
    file: str
    line: int
    format: int
    own: bool  # from the user's folders
    copy: bool  # it takes the place of a shipped edition


class PlacedCode(Code):
    file: str
    line: int
    own: bool


class PlacedSection(Section):
    file: str
    line: int


class PlacedConcept(Concept):
    file: str
    line: int


class ParsedFile(TypedDict):
    content: RuleFile
    lines: dict[str, int]  # of what it declares, by a path such as `inputs/footing/width`
    formula_lines: list[dict[str, int]]  # for each clause, the lines of its texts


class OwnChange(TypedDict):
    """One thing that a user's rule folder changes, in a sentence."""

    kind: str  # edition, unused, replaced, removed, added, apart, input, element or code
    name: str
    file: str
    line: int
    text: dict[str, str]
    edition: NotRequired[str]  # it matters only where this edition is in force


class Library(TypedDict):
    """Everything in the rule folders."""

    vocabulary: Vocabulary
    codes: dict[str, PlacedCode]
    editions: dict[str, PlacedEdition]
    clauses: dict[str, list[Placed]]
    coverage: dict[str, list[PlacedSection]]
    concepts: dict[str, PlacedConcept]
    own_changes: list[OwnChange]  # those that do not depend on the code
    own_input_names: list[str]
    sign_offs: list[SignOff]
