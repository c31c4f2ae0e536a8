"""The shape of a clause."""

from typing import Any, Literal, Required

from typing_extensions import TypedDict

Formula = str


class Wording(TypedDict):
    de: str
    en: str


class TableAxis(TypedDict, total=False):
    by: Required[Formula]
    at: list[str]
    between: Literal["linear", "lower", "upper", "exact"]
    below: Literal["not_applicable", "open", "hold", "extrapolate"]
    above: Literal["not_applicable", "open", "hold", "extrapolate"]


class Table(TypedDict, total=False):
    name: str
    rows: TableAxis
    columns: Required[TableAxis]
    values: list[Any]
    points: str


class Iteration(TypedDict):
    start: Formula
    next: Formula


class Span(TypedDict, total=False):
    """Which rows of an axis count."""

    over: str | list[str]
    between: list[Formula]
    split_at: list[Formula]
    where: Formula


class Series(Span, total=False):
    vary: str
    points: int
    values: Required[dict[str, Formula]]


class Body(Span, total=False):
    """One way to get a value. Exactly one of MECHANISMS stands in it."""

    formula: Formula
    cases: list["Option"]
    first_of: list["Option"]
    least_of: list["Option"]
    greatest_of: list["Option"]
    table: Table
    sum: Formula
    mean: Formula
    maximum: Formula
    minimum: Formula
    all: Formula
    any: Formula
    integral: Formula
    depth_where: Formula
    iterate: Iteration
    solve: str
    output: str
    highest_criterion: Formula
    open: Wording
    not_applicable: Wording
    fails: Wording
    weight: Formula
    take: Formula
    if_empty: Formula
    scale: Formula
    upwards: bool
    inputs: dict[str, Formula]
    lists: dict[str, Series]
    of: str
    missing: list[str]
    using: dict[str, Formula]
    at_depth: Formula
    assumption: Wording


class Option(Body, total=False):
    label: Wording
    when: Formula


CHOICES = ("cases", "first_of", "least_of", "greatest_of")
AGGREGATES = ("sum", "mean", "maximum", "minimum", "all", "any")
STOPS = ("open", "not_applicable", "fails")
SEARCHES = ("integral", "depth_where", "iterate")
MECHANISMS = ("formula", "table", "solve", "output", "highest_criterion", *CHOICES, *AGGREGATES, *SEARCHES, *STOPS)


class Condition(TypedDict, total=False):
    holds: Required[Formula]
    label: Required[Wording]
    clause: str


class Route(TypedDict, total=False):
    label: Required[Wording]
    checks: Required[list[str]]
    shortcut: bool


class Alternative(TypedDict, total=False):
    word: Required[str]
    label: Required[Wording]
    when: Formula
    unmentioned: bool


class Combine(TypedDict, total=False):
    over: Required[str]
    optional: Required[Formula]
    exclusive: Formula
    marks: str
    also: dict[str, str]


class Others(TypedDict):
    where: Formula
    take: dict[str, str]


class ChartAxis(TypedDict, total=False):
    label: Required[Wording]
    unit: str
    from_zero: bool
    logarithmic: bool


class Curve(TypedDict, total=False):
    series: Required[str]
    x: Required[str]
    y: Required[str]
    label: Wording
    style: Literal["line", "dashed", "dots", "area"]
    along: Literal["x", "y"]


class Bars(TypedDict):
    series: str
    x: str


class Bands(TypedDict):
    series: str
    top: str
    bottom: str


class Mark(TypedDict, total=False):
    label: Required[Wording]
    x: str
    y: str


class Chart(TypedDict, total=False):
    x: Required[ChartAxis]
    y: ChartAxis
    downwards: bool
    curves: list[Curve]
    bars: Bars
    bands: Bands
    marks: list[Mark]


class Contours(TypedDict):
    result: str
    at: list[Formula]


class Example(TypedDict, total=False):
    given: dict[str, Any]
    element: dict[str, Any]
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


class Clause(Heading, Body, total=False):
    """One entry of a rule file. Exactly one of ROLES names it."""

    defines: str
    symbol: str
    unit: str
    words: dict[str, Wording]
    reports: str
    show: Literal["step", "helper"]
    same_as: str

    check: str
    needed: list[Condition]
    applies: list[Condition]
    effect: Formula
    resistance: Formula
    holds: Formula
    statement: bool
    detailing: bool
    chooses: str
    duties: list[str]

    routes: str
    any_of: list[Route]

    criterion: str
    value: float
    when: Formula
    counts_if_unknown: bool

    axis: str
    alternatives: list[Alternative]
    combine: Combine
    others: Others

    remark: str
    refusal: str
    input: str

    figure: str
    in_check: str
    values: dict[str, Formula]
    series: dict[str, Series]
    chart: Chart
    drawing: str

    sizing: str
    step: Formula
    follows: dict[str, Formula]
    cautions: list[Condition]

    loading: str
    loads: list[str]
    plots: str
    contours: Contours

    inherits: str
    without: list[str]
    only: list[str]


# How an element may be varied in a search. They prove nothing, and belong to one kind's own inputs.
SEARCH_ROLES = ("sizing", "loading")
ROLES = ("defines", "check", "routes", "criterion", "axis", "remark", "refusal", "figure", "inherits", *SEARCH_ROLES)


class Placed(Clause):
    """A clause with what loading adds."""

    role: str
    id: str
    edition: str
    elements: list[str]
    file: str
    line: int
    lines: dict[str, int]


def mechanism(body: Any) -> str:
    return next((key for key in MECHANISMS if key in body), "")


def axes_of(span: Any) -> list[str]:
    over = span.get("over", [])
    return [over] if isinstance(over, str) else list(over)
