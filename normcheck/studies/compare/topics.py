"""What a comparison finds: for each element, its checks and results side by side."""

from dataclasses import field
from math import inf
from typing import Generic, TypeVar

from normcheck.base.structs import struct
from normcheck.base.texts import Text
from normcheck.engine.assessment import Assessment, CheckFinding
from normcheck.engine.trace import Value
from normcheck.rulebook.schema import Concept
from normcheck.studies.check import Analysis, worst
from normcheck.studies.compare.allowance import Allowance
from normcheck.studies.compare.differences import Difference
from normcheck.studies.compare.surveyed import Part

Finding = TypeVar("Finding")


@struct
class Standing:
    """One check under one code. Characteristic values are those of the governing row with every safety factor at 1."""

    finding: CheckFinding
    effect_k: float | None = None
    resistance_k: float | None = None
    load_factor: float | None = None
    parts: list[Part] = field(default_factory=list)

    @property
    def safety(self) -> float | None:
        """What the design has."""
        return self.resistance_k / self.effect_k if self.resistance_k and self.effect_k else None

    @property
    def safety_demanded(self) -> float | None:
        """What the code's factors add up to here."""
        return self.safety * self.finding.utilisation if self.safety and self.finding.utilisation else None


@struct
class Topic(Generic[Finding]):
    """A check or a result. A code that is not among `by_code` has no rule for it."""

    id: str
    title: Text
    unit: str
    by_code: dict[str, Finding] = field(default_factory=dict)
    differences: list[Difference] = field(default_factory=list)


def weight(topic: Topic[Standing], code: str | None = None) -> float:
    """The highest utilisation that decides, under one code or under any. A failure without a number is the highest."""
    findings = (each.finding for key, each in topic.by_code.items() if code in (None, key) and each.finding.decides)
    return max((each.utilisation or (inf if each.status == "fail" else 0) for each in findings), default=0)


@struct
class ComparedElement:
    assessments: dict[str, Assessment]
    checks: list[Topic[Standing]]
    results: list[Topic[Value]]
    allowances: dict[str, Allowance]
    is_explained: bool = False  # only then has it differences and characteristic values

    @property
    def first(self) -> Assessment:
        return next(iter(self.assessments.values()))

    def governing(self, column: str) -> Topic[Standing] | None:
        """The most utilised check. A detailing rule that holds says nothing of how well the element is used."""

        def rank(topic: Topic[Standing]) -> tuple[bool, float]:
            return weight(topic, column) > 1 or not topic.by_code[column].finding.detailing, weight(topic, column)

        return max((topic for topic in self.checks if weight(topic, column)), key=rank, default=None)

    def severity(self, column: str | None = None) -> tuple[int, float]:
        """Under one code, or under the one that is hardest on it."""
        if column is None:
            return max(map(self.severity, self.assessments))
        if column not in self.assessments:
            return -1, 0
        topic = self.governing(column)
        return ("pass", "open", "fail").index(self.assessments[column].verdict), weight(topic, column) if topic else 0


@struct
class Comparison:
    """A column is a code, or a code in one stage. Its name is the code's id, or `ID@STAGE` if two share that."""

    analyses: dict[str, Analysis]  # by column
    whole: dict[str, Analysis]  # by code: the project with all its stages, as its record holds it
    concepts: dict[str, Concept]
    elements: list[ComparedElement]

    @property
    def verdict(self) -> str:
        return worst([analysis.verdict for analysis in self.analyses.values()])
