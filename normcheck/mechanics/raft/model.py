"""A rectangular raft and its loads. x runs along the length and y along the width, both from one corner."""

from dataclasses import replace

from normcheck.base.structs import struct
from normcheck.mechanics import NoSolution

MAX_LOADS = 500
# Lengths that differ by less than this share of a side are the same length.
SAME = 1e-9


@struct(frozen=True)
class Load:
    """A resultant, spread evenly over a rectangle about (x, y). With sides of zero it is a line or a point.

    `force` presses down; `moment_x` moves the resultant towards greater x, `moment_y` towards greater y.
    A moment acts as a pressure that varies linearly over the rectangle.
    """

    x: float
    y: float
    length: float = 0.0
    width: float = 0.0
    force: float = 0.0
    moment_x: float = 0.0
    moment_y: float = 0.0

    def span(self, axis: int) -> tuple[float, float]:
        centre, size = ((self.x, self.length), (self.y, self.width))[axis]
        return centre - size / 2, centre + size / 2

    def moment(self, axis: int) -> float:
        return (self.moment_x, self.moment_y)[axis]

    def turned(self) -> "Load":
        return Load(self.y, self.x, self.width, self.length, self.force, self.moment_y, self.moment_x)


@struct(frozen=True)
class Raft:
    """A thin plate, or a beam: a plate that stays straight and level across its width.

    Rigidities are per metre. `added_rigidity` is that of a superstructure, which bends but does not twist.
    `spread` is the least side over which a concentrated load bends a slab.
    """

    length: float
    width: float
    rigidity: float
    loads: tuple[Load, ...]
    is_beam: bool = False
    poisson_ratio: float = 0.0
    added_rigidity: tuple[float, float] = (0.0, 0.0)
    spread: float = 0.0
    allow_tension: bool = False

    @property
    def sides(self) -> tuple[float, float]:
        return self.length, self.width

    @property
    def force(self) -> float:
        return sum(load.force for load in self.loads)

    @property
    def gross_force(self) -> float:
        """A measure of the loading that stays positive where loads cancel."""
        return sum(
            abs(load.force) + abs(load.moment_x) / self.length + abs(load.moment_y) / self.width for load in self.loads
        )

    def moment(self, axis: int) -> float:
        """Of all loads about the raft's centre."""
        centre = self.sides[axis] / 2
        return sum(load.force * (sum(load.span(axis)) / 2 - centre) + load.moment(axis) for load in self.loads)

    def is_concentrated(self, load: Load) -> bool:
        return max(load.length, load.width) < self.spread

    def spread_loads(self) -> tuple[Load, ...]:
        """The loads for section forces, which in a thin plate grow without bound under a point or a couple."""
        if self.is_beam:
            return self.loads
        forces = [self._spread_force(load) for load in self.loads]
        return (*forces, *(self._spread_couple(load) for load in self.loads if load.moment_x or load.moment_y))

    def _spread_force(self, load: Load) -> Load:
        """Evenly about its centre and never past an edge, so that the resultant stays where it is."""
        least = self.spread if self.is_concentrated(load) else 0.0
        length = max(load.length, min(least, 2 * load.x, 2 * (self.length - load.x)))
        width = max(load.width, min(least, 2 * load.y, 2 * (self.width - load.y)))
        return Load(load.x, load.y, length, width, load.force)

    def _spread_couple(self, load: Load) -> Load:
        """A couple has the same resultant anywhere, so it may move in from an edge."""
        length, width = min(max(load.length, self.spread), self.length), min(max(load.width, self.spread), self.width)
        x, y = (
            min(max(load.x, length / 2), self.length - length / 2),
            min(max(load.y, width / 2), self.width - width / 2),
        )
        return Load(x, y, length, width, 0.0, load.moment_x, load.moment_y)

    def as_beam(self, axis: int) -> "Raft":
        """The whole slab as a beam along one axis, with every load smeared along the other."""
        length, width = self.sides[axis], self.sides[1 - axis]
        loads = (load.turned() if axis else load for load in self.loads)
        smeared = tuple(replace(load, y=width / 2, width=width, moment_y=0.0) for load in loads)
        rigidity = self.rigidity + self.added_rigidity[axis]
        return Raft(length, width, rigidity, smeared, is_beam=True, allow_tension=self.allow_tension)


def german(number: float) -> str:
    return f"{number:.6g}".replace(".", ",")


def require_loads_on_raft(raft: Raft) -> None:
    if len(raft.loads) > MAX_LOADS + 1:
        raise NoSolution(
            f"Eine Gründung darf höchstens {MAX_LOADS} Lasten tragen. Fassen Sie benachbarte Lasten zusammen.",
            f"A raft may carry at most {MAX_LOADS} loads. Merge neighbouring loads.",
        )
    for number, load in enumerate(raft.loads, start=1):
        for axis, (name, side) in enumerate(zip("xy", raft.sides, strict=True)):
            start, end = load.span(axis)
            if not -SAME * side <= start <= end <= (1 + SAME) * side:
                de = german(start) if start == end else f"{german(start)} bis {german(end)}"
                en = f"{start:g}" if start == end else f"{start:g} to {end:g}"
                raise NoSolution(
                    f"Last {number} liegt bei {name} = {de} m außerhalb der Gründung (0 bis {german(side)} m). "
                    "x und y zählen von einer Ecke bis zur Mitte der Last.",
                    f"Load {number} at {name} = {en} m lies outside the raft (0 to {side:g} m). "
                    "x and y count from one corner to the centre of the load.",
                )
        if raft.is_beam and (load.moment_y or abs(load.y - raft.width / 2) > SAME * raft.width):
            raise NoSolution(
                f"Last {number} verdreht den Balken um seine Längsachse. Rechnen Sie ihn als Platte (shape: slab).",
                f"Load {number} twists the beam about its axis. Calculate it as a slab (shape: slab).",
            )
    if not raft.gross_force:
        raise NoSolution("Die Gründung trägt keine Last.", "The raft carries no load.")


def require_standing(raft: Raft, pressure_limit: float) -> None:
    """Refuses loads that no contact pressure between zero and the limit can balance."""
    force, area = raft.force, raft.length * raft.width
    if not raft.allow_tension:
        if force <= SAME * raft.gross_force:
            raise NoSolution(
                f"Die Gründung hebt ab: Die Summe der lotrechten Lasten ist {german(force)} kN.",
                f"The raft lifts off: the vertical loads add up to {force:.6g} kN.",
                fails=True,
            )
        for axis, (name, side) in enumerate(zip("xy", raft.sides, strict=True)):
            offset = raft.moment(axis) / force
            if abs(offset) >= side / 2 * (1 - SAME):
                at = side / 2 + offset
                raise NoSolution(
                    f"Die Gründung kippt: Die Resultierende liegt bei {name} = {german(at)} m "
                    f"nicht innerhalb der Sohle (0 bis {german(side)} m).",
                    f"The raft tips over: the resultant at {name} = {at:.6g} m "
                    f"is not within the base (0 to {side:g} m).",
                    fails=True,
                )
            area *= 1 - 2 * abs(offset) / side
    if force >= pressure_limit * area:
        raise NoSolution(
            f"Mit Sohldrücken bis {german(pressure_limit)} kN/m² gibt es kein Gleichgewicht: Auf der mittig belasteten "
            f"Teilfläche wirken schon {german(force / area)} kN/m². Prüfen Sie den Grenzwert und die Abmessungen.",
            f"Pressures up to {pressure_limit:g} kN/m² cannot balance the loads: the centrally loaded part of the base "
            f"already carries {force / area:.6g} kN/m². Check the limit and the dimensions.",
        )
