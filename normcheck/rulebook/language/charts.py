"""The keys of a figure's `chart`."""

from collections.abc import Mapping, Sequence
from typing import Literal

from normcheck.formula.dimensions import type_of_unit
from normcheck.formula.units import find_unit
from normcheck.rulebook.language.checker import Checker
from normcheck.rulebook.language.model import Formulas, Model, Series, Words

_SIDE_OF = {"x": "x", "y": "y", "top": "y", "bottom": "y"}


class ChartAxis(Model):
    label: Words
    unit: str = "1"
    from_zero: bool | None = None
    logarithmic: bool = False


class Curve(Model):
    series: str
    x: str
    y: str
    label: Words | None = None
    style: Literal["line", "dashed", "dots", "area"] = "line"
    along: Literal["x", "y"] | None = None


class Bars(Model):
    series: str
    x: str


class Bands(Model):
    series: str
    top: str
    bottom: str


class Mark(Model):
    label: Words
    x: str | None = None
    y: str | None = None


class Chart(Model):
    x: ChartAxis
    y: ChartAxis | None = None
    downwards: bool = False
    curves: Sequence[Curve] = ()
    bars: Bars | None = None
    bands: Bands | None = None
    marks: Sequence[Mark] = ()

    def check(self, checker: Checker, values: Formulas, series: Mapping[str, Series]) -> None:
        if bool(self.bars) == bool(self.curves) or bool(self.curves) != bool(self.y):
            return checker.fault("chart_kind")
        units = {side: axis.unit for side, axis in (("x", self.x), ("y", self.y)) if axis}
        if unknown := [written for written in units.values() if find_unit(written) is None]:
            return checker.fault("chart_unit", unit=unknown[0])
        parts: list[Curve | Mark | Bars | Bands | None] = [*self.curves, *self.marks, self.bars, self.bands]
        for part in parts:
            if part and (isinstance(part, Mark) or checker.among(part.series, series)):
                among = values if isinstance(part, Mark) else series[part.series].values
                for key in _SIDE_OF.keys() & part.written.keys():
                    if _SIDE_OF[key] not in units:
                        checker.fault("chart_kind")
                    elif checker.among(name := str(part.written[key]), among):
                        checker.formula(among[name], type_of_unit(units[_SIDE_OF[key]]))
        return None
