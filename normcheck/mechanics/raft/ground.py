"""Settlement of level layers: the half-space's vertical stress over each layer's constrained modulus."""

import numpy as np
from scipy.interpolate import make_interp_spline

from normcheck.base.structs import struct
from normcheck.mechanics import Floats, NoSolution
from normcheck.mechanics.raft.mesh import Lines, centres
from normcheck.mechanics.raft.model import SAME, Load, Raft

_TABLE_SIZE = 240


def _corner_integral(a: Floats, b: Floats, depth: float) -> Floats:
    """The vertical stress under the corner of a unit pressure on a by b, integrated from the surface to `depth`."""
    sides = a * (np.arcsinh(b / a) - np.arcsinh(b / np.hypot(a, depth)))
    sides += b * (np.arcsinh(a / b) - np.arcsinh(a / np.hypot(b, depth)))
    return np.asarray((sides + depth / 2 * np.arctan2(a * b, depth * np.sqrt(a**2 + b**2 + depth**2))) / np.pi)


@struct(frozen=True)
class Ground:
    """`layers` holds top, bottom and modulus of each compressible layer, with depths from the base.

    A beam settles as the point that lies `characteristic_point` times its width from its axis.
    """

    layers: tuple[tuple[float, float, float], ...]
    characteristic_point: float = 0.0

    def __post_init__(self) -> None:
        if not self.layers:
            raise NoSolution(
                "Unter der Sohle liegt keine zusammendrückbare Schicht.", "No compressible layer lies below the base."
            )

    def require_contact(self) -> None:
        if self.layers[0][0] > SAME:
            raise NoSolution(
                "Auf einer unzusammendrückbaren Schicht ist die Sohldruckverteilung unbestimmt. "
                "Geben Sie auch der Schicht unter der Sohle einen Steifemodul.",
                "On an incompressible layer the contact pressure is indeterminate. "
                "Give the layer under the base a stiffness modulus too.",
            )

    def _under_corner(self, a: Floats, b: Floats) -> Floats:
        a, b = a[:, None], b[None, :]
        parts = (
            (_corner_integral(a, b, bottom) - _corner_integral(a, b, top)) / modulus
            for top, bottom, modulus in self.layers
        )
        return np.asarray(sum(parts))

    def _under_corners(self, a: Floats, b: Floats) -> Floats:
        """For every pair of signed sides. Long lists are read from a table, so that layers cost no time."""
        sizes = [np.maximum(np.abs(sides), SAME) for sides in (a, b)]
        tabled = [
            np.geomspace(sides.min(), 1.01 * sides.max(), _TABLE_SIZE) if len(sides) > _TABLE_SIZE else sides
            for sides in sizes
        ]
        values = self._under_corner(*tabled)
        for axis in (0, 1):
            if tabled[axis] is not sizes[axis]:
                values = make_interp_spline(np.log(tabled[axis]), values, k=5, axis=axis)(np.log(sizes[axis]))
        values *= np.sign(a)[:, None]
        values *= np.sign(b)
        return values

    def _influence(self, raft: Raft, points: Lines, cells: Lines) -> Floats:
        """Entry (i, k, j, l): the settlement at point (i, j) under a unit pressure on cell (k, l)."""
        across = np.array([raft.width * (0.5 + self.characteristic_point)]) if raft.is_beam else points[1]
        a, b = cells[0] - points[0][:, None], cells[1] - across[:, None]
        corners = self._under_corners(a.ravel(), b.ravel()).reshape(*a.shape, *b.shape)
        return np.diff(np.diff(corners, axis=1), axis=3)

    def flexibility(self, raft: Raft, cells: Lines) -> Floats:
        """The settlement of each cell's centre under a unit pressure on each cell."""
        influence = self._influence(raft, (centres(cells[0]), centres(cells[1])), cells)
        return influence.transpose(0, 2, 1, 3).reshape(influence.shape[0] * influence.shape[2], -1)

    def settlement(self, raft: Raft, load: Load, points: Lines) -> Floats:
        """Under an area load that acts straight on the ground."""
        influence = self._influence(raft, points, (np.array(load.span(0)), np.array(load.span(1))))
        return influence[:, 0, :, 0] * load.force / (load.length * load.width)

    def elastic_length(self, raft: Raft) -> float:
        """The wavelength over 2π at which the raft is as stiff as the ground. It sizes the mesh."""
        waves = np.geomspace(1e-3, 1e3, 241)

        def below(depth: float) -> Floats:
            return np.asarray((2 / waves + depth) * np.exp(-waves * depth))

        compliance = sum((below(top) - below(bottom)) / modulus for top, bottom, modulus in self.layers)
        rigidity = raft.rigidity + (raft.added_rigidity[0] if raft.is_beam else min(raft.added_rigidity))
        stiffer = rigidity * waves**4 * compliance >= 1
        return float(1 / waves[np.argmax(stiffer) if stiffer.any() else -1])
