"""Draws the numbers that a `figure` clause hands over. docs/extending/figures.md describes the toolkit."""

from collections.abc import Mapping
from importlib import import_module
from importlib.util import find_spec

from normcheck.report.figures.figure import Figure, Values
from normcheck.report.figures.sheet import Sheet

__all__ = ["Figure", "Values", "has_drawing", "sheets"]


def has_drawing(name: str) -> bool:
    module = f"{__name__}.{name}"
    return name.isidentifier() and find_spec(module) is not None and hasattr(import_module(module), "draw")


def sheets(name: str, figure: Figure, chart: Mapping[str, object] | None = None) -> list[Sheet]:
    """What the clause's `chart`, or else the module `name`, draws. Empty where numbers are lacking."""
    if chart is not None:
        from normcheck.report.figures.charts import from_clause

        drawn = from_clause(dict(chart), figure)
    else:
        drawn = import_module(f"{__name__}.{name}").draw(figure)
    return [sheet for sheet in (drawn if isinstance(drawn, list) else [drawn]) if sheet is not None]
