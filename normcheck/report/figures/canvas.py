"""A sheet addressed in metres, at a round scale."""

import math

from normcheck.base.texts import say
from normcheck.formula.numbers import format_number
from normcheck.report.figures.sheet import GREY, INK, WHITE, WIDTH, Point, Sheet

POINTS_PER_METRE = 72 / 0.0254
_SCALES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10)


class Canvas(Sheet):
    """Shows the ranges `x` and `y`, both from low to high. `y` is a depth unless `upwards` is set.

    `margins` (left, top, right, bottom) is room for labels, in points.
    """

    def __init__(
        self,
        x: Point,
        y: Point,
        *,
        upwards: bool = False,
        width: float = WIDTH,
        max_height: float = 280,
        margins: tuple[float, float, float, float] = (30, 24, 30, 24),
    ) -> None:
        left, top, right, bottom = margins
        across, down = max(x[1] - x[0], 1e-3), max(y[1] - y[0], 1e-3)
        least = POINTS_PER_METRE * max(across / (width - left - right), down / (max_height - top - bottom))
        decade = 10 ** math.floor(math.log10(least))
        self.scale = next(step * decade for step in _SCALES if step * decade >= least)  # 50 stands for 1 : 50
        self.points_per_metre: float = POINTS_PER_METRE / self.scale
        super().__init__(width, top + down * self.points_per_metre + bottom)
        slack = (width - left - right - across * self.points_per_metre) / 2
        self._sign = -1 if upwards else 1
        self._origin = (
            left + slack - x[0] * self.points_per_metre,
            top - self._sign * y[upwards] * self.points_per_metre,
        )
        # All that fits between the margins, for ground that should fill the width.
        self.left, self.right = x[0] - self.metres(slack), x[1] + self.metres(slack)

    def at(self, point: Point) -> Point:
        size = self.points_per_metre
        return self._origin[0] + point[0] * size, self._origin[1] + self._sign * point[1] * size

    def metres(self, points: float) -> float:
        return points / self.points_per_metre

    def scale_bar(self, lang: str, *, same_line: bool = False) -> None:
        """Below the drawing, or beside a short legend. The ratio holds on paper, the bar everywhere."""
        self.height -= 14 * same_line
        decade = 10 ** math.floor(math.log10(self.metres(90)))
        length = max(step * decade for step in (1, 2, 5) if step * decade <= self.metres(90) * 1.001)
        paper, y, right = self.paper, self.height + 6, self.width - 34
        half = length * self.points_per_metre / 2
        for i, fill in enumerate((WHITE, INK)):
            paper.rectangle((right - (i + 1) * half, y - 1.2), (right - i * half, y + 1.2), fill, INK, 0.4)
        paper.text((right + 4, y), f"{format_number(length, lang)} m", colour=GREY)
        ratio = say("figures.scale", lang, scale=format_number(self.scale, lang))
        paper.text((right - 2 * half - 6, y), ratio, "end", colour=GREY)
        self.height += 13
