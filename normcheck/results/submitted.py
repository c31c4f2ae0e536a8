"""Sets the designer's submitted results beside ours. They never change a verdict."""

from normcheck.base.structs import struct
from normcheck.base.texts import Text, both, pick, say
from normcheck.engine.assessment import Assessment
from normcheck.engine.columns import TOLERANCE
from normcheck.formula.numbers import format_number
from normcheck.project.submitted import Claim, read_submitted
from normcheck.results.wording import Wording

# In the order shown. `differs` is a deviation of which the rules do not tell the safe side.
RATINGS = ("unsafe", "differs", "not_computed", "safe", "agrees")


@struct(frozen=True)
class Deviation:
    key: str
    label: Text
    unit: str
    submitted: float | None
    computed: float | None
    relative: float | None  # (submitted - computed) / |computed|
    tolerance: float
    rating: str

    @property
    def flagged(self) -> bool:
        return self.rating != "agrees"

    def cells(self, wording: Wording) -> list[str]:
        """Label, their value, ours, the deviation and the rating."""
        sides = ["–" if side is None else wording.quantity(side, self.unit) for side in (self.submitted, self.computed)]
        percent = "–"
        if self.relative is not None:
            percent = f"{'+' * (self.relative > 0)}{format_number(round(100 * self.relative, 1), wording.lang)} %"
        return [pick(self.label, wording.lang), *sides, percent, say(f"submitted.{self.rating}", wording.lang)]

    def sentence(self, wording: Wording) -> str:
        cells = dict(zip(("label", "theirs", "ours", "percent", "rating"), self.cells(wording), strict=True))
        return say("submitted.sentence", wording.lang, **cells)

    def to_dict(self) -> dict[str, str | float | None]:
        return {name: getattr(self, name) for name in ("key", "submitted", "computed", "relative", "rating")}


def _ours(assessment: Assessment, claim: Claim) -> tuple[Text, float | None, int]:
    """The label, our value, and which side is unsafe: a higher value (1), a lower one (-1), or not known (0)."""
    program = assessment.program
    if not claim.name:
        return {"de": claim.key, "en": claim.key}, None, 0
    if claim.side:
        finding = next(finding for finding in assessment.checks if finding.id == claim.name)
        label = both(f"submitted.{claim.side}", check=program.rules[finding.rule]["title"])
        return label, getattr(finding, claim.side), 1 if claim.side == "resistance" else -1
    sides = [
        sign
        for check in program.with_role("check").values()
        for side, sign in (("effect", -1), ("resistance", 1))
        if check.get(side) == claim.name
    ]
    numbers, steps = assessment.tree_of(claim.name)
    return program.label(claim.name), steps[numbers[0]].number if numbers else None, sides[0] if sides else 0


def _rated(assessment: Assessment, claim: Claim, tolerance: float) -> Deviation:
    label, ours, unsafe_side = _ours(assessment, claim)
    theirs, relative = claim.value, None
    if ours is None or theirs is None or abs(ours) == float("inf"):
        fails = claim.side and any(found.id == claim.name and found.status == "fail" for found in assessment.checks)
        return Deviation(
            claim.key, label, claim.unit, theirs, None, None, tolerance, "unsafe" if fails else "not_computed"
        )
    if ours:
        relative = (theirs - ours) / abs(ours)
    hides_failure = claim.side == "utilisation" and theirs <= 1 and ours > 1 + TOLERANCE
    if abs(theirs - ours) <= (tolerance + TOLERANCE) * abs(ours) and not hides_failure:
        rating = "agrees"
    else:
        rating = "differs" if not unsafe_side else "unsafe" if (theirs - ours) * unsafe_side > 0 else "safe"
    return Deviation(claim.key, label, claim.unit, theirs, ours, relative, tolerance, rating)


def deviations(assessment: Assessment) -> list[Deviation]:
    """The unsafe side first, and within a rating the largest first."""
    submitted = read_submitted(assessment.run)
    rated = [_rated(assessment, claim, submitted.tolerance) for claim in submitted.claims]
    return sorted(rated, key=lambda found: (RATINGS.index(found.rating), -abs(found.relative or 0)))
