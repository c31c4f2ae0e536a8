"""The contact pressure, even over each cell, on springs and on a half-space, between a least and a greatest value."""

import warnings
from collections.abc import Callable
from math import inf

import numpy as np
from scipy.linalg import LinAlgWarning, lu_factor, lu_solve

from normcheck.base.structs import struct
from normcheck.mechanics import Floats, NoSolution
from normcheck.mechanics.raft.ground import Ground
from normcheck.mechanics.raft.mesh import Lines, areas, centres, resampled, subdivided
from normcheck.mechanics.raft.model import Raft
from normcheck.mechanics.raft.plate import Plate, product

MAX_ITERATIONS = 200
# A cell's state.
LIFTED, BEARING, YIELDING = -1.0, 0.0, 1.0

Field = Callable[[Lines], Floats]


@struct(frozen=True)
class Contact:
    cells: Lines
    pressure: Floats
    state: Floats
    pressure_at: Field
    settlement_at: Field | None
    iterations: int

    def state_on(self, cells: Lines) -> Floats:
        """A first guess for a finer mesh."""
        return resampled(self.state, _centres(self.cells), _centres(cells)).round()


def _centres(cells: Lines) -> Lines:
    return centres(cells[0]), centres(cells[1])


def _unsettled() -> NoSolution:
    return NoSolution(
        "Die Iteration der Kontaktfläche kommt nicht zur Ruhe. Prüfen Sie, ob die Resultierende dicht am Rand liegt, "
        "das Eigengewicht fehlt oder der Grenzwert des Sohldrucks zu klein ist.",
        "The iteration for the contact area does not settle. Check whether the resultant lies close to an edge, "
        "the self-weight is missing or the pressure limit is too low.",
    )


def _least_pressure(raft: Raft) -> float:
    return -inf if raft.allow_tension else 0.0


def _require_cells_beyond_resultant(raft: Raft, cells: Lines) -> None:
    for axis in range(0 if raft.allow_tension else 1 if raft.is_beam else 2):
        resultant = raft.sides[axis] / 2 + raft.moment(axis) / raft.force
        if not cells[axis][2] < resultant < cells[axis][-3]:
            raise NoSolution(
                "Die Gründung steht kurz vor dem Kippen: Die Resultierende liegt so dicht am Rand, "
                "dass sich kein Sohldruck angeben lässt.",
                "The raft is about to tip over: the resultant lies so close to an edge that no pressure can be given.",
                fails=True,
            )


def _step_length(slope: Callable[[float], float]) -> float:
    """Where a convex function with this slope is least, between 0 and 1."""
    low, high = 0.0, 1.0
    if slope(high) <= 0:
        return high
    while high - low > 1e-3 * high and high > 1e-14:
        middle = (low + high) / 2
        low, high = (middle, high) if slope(middle) < 0 else (low, middle)
    return high


class _Springs:
    """A plate on springs. Its rigid motion is kept apart from its bending, which a stiff raft would round away."""

    def __init__(self, plate: Plate, modulus: float, limit: float, rigid: bool) -> None:
        self.plate, self.modulus, self.rigid = plate, modulus, rigid
        self.bounds = (_least_pressure(plate.raft), limit)
        self.cells = (subdivided(plate.x.lines, 4), subdivided(plate.y.lines, 1 if plate.raft.is_beam else 4))
        self.areas = areas(self.cells)
        self._on_x, self._on_y = plate.x.over_cells(self.cells[0]), plate.y.over_cells(self.cells[1])
        self._products = plate.x.products(self._on_x).T, plate.y.products(self._on_y).T
        self._motions = np.array([self.on_cells(motion) for motion in plate.rigid_motions])
        self.loads = plate.load_vector(plate.raft.loads)

    def on_cells(self, deflection: Floats) -> Floats:
        return product(self._on_x, deflection, self._on_y)

    def _gathered(self, forces: Floats) -> Floats:
        return product(self._on_x.T, forces, self._on_y.T)

    def pressure(self, settlement: Floats) -> Floats:
        return np.clip(self.modulus * settlement, *self.bounds)

    def state(self, settlement: Floats) -> Floats:
        return np.sign(self.modulus * settlement - self.pressure(settlement))

    def newton_step(self, state: Floats, pressure: Floats, bending: Floats) -> tuple[Floats, Floats]:
        """The change of the bending, and of the whole deflection, that balances the loads while no cell changes."""
        plate, motions = self.plate, self.plate.rigid_motions
        # A trace of stiffness in the other cells keeps the step finite when too few bear.
        springs = self.modulus * self.areas * np.where(state == BEARING, 1, 1e-13)
        unbalanced = self.loads - self._gathered(pressure * self.areas)
        coupling = np.array([self._gathered(springs * motion) for motion in self._motions])
        bent = np.zeros((1 + len(motions), *plate.shape))
        if not self.rigid:
            factor = plate.factorise(product(self._products[0], springs, self._products[1]))
            bent = np.array([plate.solve(factor, each) for each in (unbalanced - plate.resistance(bending), *coupling)])
        stiffness = np.tensordot(coupling, motions - bent[1:], axes=((1, 2), (1, 2)))
        motion = np.linalg.solve(stiffness, np.tensordot(motions, unbalanced) - np.tensordot(coupling, bent[0]))
        bending_step = bent[0] - np.tensordot(motion, bent[1:], axes=1)
        return bending_step, bending_step + np.tensordot(motion, motions, axes=1)

    def energy_slope(
        self, bending: Floats, settlement: Floats, steps: tuple[Floats, Floats]
    ) -> Callable[[float], float]:
        resistance, sinking = self.plate.resistance(steps[0]), self.on_cells(steps[1])
        start, growth = np.vdot(resistance, bending) - np.vdot(self.loads, steps[1]), np.vdot(resistance, steps[0])
        weights = sinking * self.areas
        return lambda t: float(start + t * growth + np.vdot(self.pressure(settlement + t * sinking), weights))


def on_springs(
    plate: Plate, modulus: float, limit: float = inf, *, rigid: bool = False, guess: Contact | None = None
) -> Contact:
    """Newton's method on the potential energy, which is convex, so each step is cut back until it lowers it."""
    springs = _Springs(plate, modulus, limit, rigid)
    _require_cells_beyond_resultant(plate.raft, springs.cells)
    state = guess.state_on(springs.cells) if guess else np.zeros_like(springs.areas)
    pressure = np.where(state == YIELDING, limit, 0.0)
    bending, deflection, settlement = np.zeros(plate.shape), np.zeros(plate.shape), np.zeros_like(state)
    for iteration in range(1, MAX_ITERATIONS + 1):
        steps = springs.newton_step(state, pressure, bending)
        reached = springs.on_cells(deflection + steps[1])
        assumed = pressure + np.where(state == BEARING, modulus * (reached - settlement), 0)
        settled = np.vdot(np.abs(springs.pressure(reached) - assumed), springs.areas) < 1e-9 * plate.raft.gross_force
        length = 1.0 if settled or iteration == 1 else _step_length(springs.energy_slope(bending, settlement, steps))
        bending, deflection = bending + length * steps[0], deflection + length * steps[1]
        settlement = springs.on_cells(deflection)
        state, pressure = springs.state(settlement), springs.pressure(settlement)
        if settled and iteration > 1:
            break
    else:
        raise _unsettled()

    def settlement_at(points: Lines) -> Floats:
        return plate.evaluate(deflection, points)

    def pressure_at(points: Lines) -> Floats:
        return springs.pressure(settlement_at(points))

    return Contact(springs.cells, pressure, state, pressure_at, settlement_at, iteration)


class HalfSpace:
    """A raft whose deflection matches the ground's settlement in every cell that bears."""

    def __init__(self, raft: Raft, ground: Ground, cells: Lines, *, rigid: bool) -> None:
        ground.require_contact()
        _require_cells_beyond_resultant(raft, cells)
        self._raft, self._cells, self._areas = raft, cells, areas(cells)
        self._plate = plate = Plate(raft, cells)
        self._loads = plate.load_vector(raft.loads)
        on_x, on_y = plate.x.over_cells(cells[0]), plate.y.over_cells(cells[1])
        self._motions = np.array([product(on_x, motion, on_y).ravel() for motion in plate.rigid_motions])
        # The unknowns are the cells' forces and the rigid motion.
        self._flexibility = ground.flexibility(raft, cells)
        self._flexibility /= self._areas.ravel()
        self._sag = np.zeros(self._areas.size)
        self._factor = None if rigid else plate.factorise()
        if self._factor is not None:
            self._flexibility += plate.flexibility(self._factor, cells)
            self._sag = product(on_x, plate.solve(self._factor, self._loads), on_y).ravel()
        self._resultants = np.tensordot(plate.rigid_motions, self._loads)

    def _balance(self, bearing: Floats, forces: Floats) -> tuple[Floats, Floats]:
        """The change of the bearing cells' forces, and the rigid motion, that leave no gap and balance the loads."""
        index = np.flatnonzero(bearing)
        matrix, motions = self._flexibility[np.ix_(index, index)], self._motions[:, index]
        sides = np.column_stack([(self._sag - self._flexibility @ forces)[index], motions.T])
        with warnings.catch_warnings(action="ignore", category=LinAlgWarning):
            solved = lu_solve(lu_factor(matrix.T, overwrite_a=True, check_finite=False), sides, 1, check_finite=False)
        unbalanced = self._resultants - self._motions @ forces - motions @ solved[:, 0]
        motion = np.linalg.lstsq(motions @ solved[:, 1:], unbalanced, rcond=None)[0]
        change = np.zeros_like(forces)
        change[index] = solved[:, 0] + solved[:, 1:] @ motion
        return change, motion

    def _gap(self, forces: Floats, motion: Floats) -> Floats:
        return np.asarray(self._flexibility @ forces - self._sag - motion @ self._motions)

    def solve(self, limit: float = inf, guess: Contact | None = None) -> Contact:
        """Block pivoting: every cell that breaks a bound, or is held at one without need, changes its state."""
        cell_areas, least = self._areas.ravel(), _least_pressure(self._raft)
        state = guess.state_on(self._cells).ravel() if guess else np.zeros_like(cell_areas)
        state[(state == YIELDING) & (limit == inf)] = BEARING
        seen = set()
        for iteration in range(1, MAX_ITERATIONS + 1):
            forces = np.where(state == YIELDING, limit, 0.0) * cell_areas
            if not (state == BEARING).any():
                break
            change, motion = self._balance(state == BEARING, forces)
            forces += change
            pressure, gap = forces / cell_areas, self._gap(forces, motion)
            wanted = np.where(state == BEARING, np.sign(pressure - pressure.clip(least, limit)), state)
            wanted[state * gap > 0] = BEARING
            if (wanted == state).all():
                if np.abs(self._motions @ forces - self._resultants).max() > 1e-6 * self._raft.gross_force:
                    break
                return self._contact(pressure, state, motion, iteration)
            seen.add(state.tobytes())
            if wanted.tobytes() in seen:
                break
            state = wanted
        raise _unsettled()

    def _contact(self, pressure: Floats, state: Floats, motion: Floats, iterations: int) -> Contact:
        plate, cells = self._plate, self._cells
        pressure, state = pressure.reshape(self._areas.shape), state.reshape(self._areas.shape)
        deflection = np.tensordot(motion, plate.rigid_motions, axes=1)
        if self._factor is not None:
            deflection += plate.solve(self._factor, self._loads - plate.pressure_vector(cells, pressure))
        return Contact(
            cells,
            pressure,
            state,
            lambda points: resampled(pressure, _centres(cells), points),
            lambda points: plate.evaluate(deflection, points),
            iterations,
        )
