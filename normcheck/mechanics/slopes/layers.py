"""The layers of a section. Their boundaries are level unless a line is drawn for them."""

from dataclasses import field, replace
from typing import Self

import numpy as np
from numpy.typing import NDArray

from normcheck.base.structs import struct
from normcheck.mechanics import Floats
from normcheck.mechanics.slopes.lines import flipped, height


@struct(frozen=True)
class Layers:
    """From the top down. `levels` holds the top of the first and then each bottom; `lines` replace some bottoms."""

    levels: Floats
    unit_weight: Floats
    saturated_unit_weight: Floats
    tan_friction: Floats
    cohesion: Floats
    pore_ratio: Floats
    lines: dict[int, Floats] = field(default_factory=dict)

    def mirrored(self) -> Self:
        return replace(self, lines={i: flipped(line) for i, line in self.lines.items()})

    def bottom(self, layer: int, x: Floats) -> Floats:
        return height(self.lines[layer], x) if layer in self.lines else np.full_like(x, self.levels[layer + 1])

    def weight(self, x: Floats, top: Floats, bottom: Floats, *, saturated: bool) -> Floats:
        """The weight of the soil between two heights, per unit of area."""
        weights = self.saturated_unit_weight if saturated else self.unit_weight
        if not self.lines:
            stress = np.concatenate([[0.0], np.cumsum(-np.diff(self.levels) * weights)])
            return np.asarray(np.interp(-bottom, -self.levels, stress) - np.interp(-top, -self.levels, stress))
        total = np.zeros_like(x)
        for layer, unit_weight in enumerate(weights):
            lower = np.clip(self.bottom(layer, x), bottom, top)
            total, top = total + unit_weight * (top - lower), lower
        return total

    def index(self, x: Floats, y: Floats) -> NDArray[np.intp]:
        if not self.lines:
            return np.searchsorted(-self.levels[1:-1], -y)
        above = [self.bottom(layer, x) > y for layer in range(len(self.cohesion) - 1)]
        return np.asarray(np.cumprod(above, axis=0).sum(axis=0), dtype=np.intp)

    @property
    def level_bottoms(self) -> Floats:
        return np.delete(self.levels[1:-1], list(self.lines))

    def on_stronger(self) -> list[int]:
        """The layers that lie on a stronger one, those with the greatest gain first."""
        stress = np.cumsum(np.abs(np.diff(self.levels)) * self.unit_weight)[:-1]
        friction = np.diff(self.tan_friction * (1 - self.pore_ratio))
        gain = np.diff(self.cohesion) + np.maximum(stress * friction, 0.0)
        return [int(layer) for layer in np.argsort(-gain, kind="stable") if gain[layer] > 0]
