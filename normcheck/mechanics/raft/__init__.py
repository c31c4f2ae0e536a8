"""Contact pressure, settlement and bending of foundation beams and rectangular slabs."""

from normcheck.mechanics.raft.screening import worst_combination
from normcheck.mechanics.raft.solvers import (
    flexible,
    linear,
    linear_panels,
    rigid,
    rigid_panels,
    stiffness_modulus,
    subgrade_reaction,
)

__all__ = [
    "flexible",
    "linear",
    "linear_panels",
    "rigid",
    "rigid_panels",
    "stiffness_modulus",
    "subgrade_reaction",
    "worst_combination",
]
