"""A clause as it is written: the mapping that is loaded, cited, hashed and cached.

Only what names and describes a clause is typed here. What it computes is read through its model in `language`.
"""

from typing import Any, Literal, Required

from typing_extensions import TypedDict


class Wording(TypedDict):
    de: str
    en: str


class Example(TypedDict, total=False):
    given: dict[str, Any]
    element: dict[str, Any]
    others: list[dict[str, Any]]
    profile: dict[str, Any]
    expect: Required[dict[str, str]]
    tolerance: str
    code: str
    origin: str


class Heading(TypedDict, total=False):
    """What every clause has, whatever its role."""

    clause: str
    title: Required[Wording]
    source: Required[Literal["text", "secondary", "reading", "statics"]]
    note: Wording
    examples: list[Example]
    replaces: bool
    element: str | list[str]


class _Combine(TypedDict, total=False):
    over: Required[str]
    marks: str
    also: dict[str, str]


class _Others(TypedDict):
    take: dict[str, str]


class Clause(Heading, total=False):
    """One entry of a rule file. Exactly one of ROLES names it."""

    same_as: str
    symbol: str
    unit: str
    words: dict[str, Wording]
    reports: str
    show: Literal["step", "helper"]
    statement: bool
    drawing: str
    chart: dict[str, object]

    # What loading must know before there are models: what is inherited, and which names an axis gives.
    only: list[str]
    without: list[str]
    alternatives: list[dict[str, str]]
    combine: _Combine
    others: _Others


class Placed(Clause):
    """A clause with what loading adds."""

    role: str
    id: str
    edition: str
    elements: list[str]
    file: str
    line: int
    lines: dict[str, int]


# How an element may be varied in a search. They prove nothing, and belong to one kind's own inputs.
SEARCH_ROLES = ("sizing", "loading")
ROLES = ("defines", "check", "routes", "criterion", "axis", "remark", "refusal", "figure", "inherits", *SEARCH_ROLES)
