"""The raft solvers' answers as the figures need them."""

from collections.abc import Sequence

from normcheck.report.figures import Figure, Values

Answer = Values


def by_method(figure: Figure, series: str) -> dict[str, list[Answer]]:
    """A method that has no answer in one combination is left out, since its extremes are not known."""
    found: dict[str, list[Answer]] = {}
    for row in figure.series[series]:
        found.setdefault(figure.pick(row["label"]), []).append(row["answer"])
    return {name: answers for name, answers in found.items() if all(answers)}


def governing(answers: Sequence[Answer]) -> Answer:
    return max(answers, key=lambda answer: (answer["max_moment"], answer["load"]))


def force_units(whole_width: bool) -> tuple[str, str]:
    """Of moment and shear."""
    return ("kNm", "kN") if whole_width else ("kNm/m", "kN/m")
