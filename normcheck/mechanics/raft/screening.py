"""The combination of variable actions that is worst for a raft, found by superposition without listing them all."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from normcheck.mechanics import Floats, NoSolution, solver

Answer = Mapping[str, Mapping[str, Floats]]
EXTREMES = ("sagging", "hogging", "shear", "pressure", "lift", "settlement")
# A principal moment is the greatest over all directions. These are twice their angles, and miss it by 2 % at most.
_DIRECTIONS = np.linspace(0, 2 * np.pi, 16, endpoint=False)


def _moments(fields: Mapping[str, Floats]) -> Iterator[Floats]:
    along_x, along_y, twist = (np.ravel(fields.get(name, 0.0)) for name in ("moment_x", "moment_y", "moment_xy"))
    for angle in _DIRECTIONS if "moment_y" in fields else [0.0]:
        yield (along_x + along_y) / 2 + (along_x - along_y) / 2 * np.cos(angle) + twist * np.sin(angle)


def _effects(answer: Answer, extreme: str) -> Floats:
    """Everything that is linear in the loads and whose greatest value is the extreme."""
    fields = answer["fields"]
    if extreme in ("sagging", "hogging"):
        parts = list(_moments(fields))
    elif extreme == "shear":
        parts = [sign * np.ravel(fields.get(name, 0.0)) for name in ("shear_x", "shear_y") for sign in (1, -1)]
    else:
        parts = [np.ravel(fields.get(extreme, fields["pressure"]))]
    return np.concatenate(parts) * (-1 if extreme in ("hogging", "lift") else 1)


def worst_shares(permanent: Floats, actions: Floats, accompanying: Floats, groups: Floats) -> Floats:
    """The share of each action in the combination with the greatest effect at any place.

    `actions` has a row of effects for each. One leads in full, the others accompany, and of a group at most one acts.
    """
    members = [np.flatnonzero(groups == group) for group in np.unique(groups)]
    reduced = actions * accompanying[:, None]
    gain = np.array([reduced[member].max(axis=0).clip(0) for member in members])
    of_own_group = gain[np.unique(groups, return_inverse=True)[1]]
    led = permanent + gain.sum(axis=0) - of_own_group + actions
    shares = np.zeros(len(actions))
    if led.max() > permanent.max():
        leader, place = np.unravel_index(led.argmax(), led.shape)
        for member in members:
            best = member[reduced[member, place].argmax()]
            if leader not in member and reduced[best, place] > 0:
                shares[best] = accompanying[best]
        shares[leader] = 1
    return shares


@solver(
    de="Maßgebende Kombinationen durch Überlagerung",
    en="Governing combinations by superposition",
    inputs={"permanent": "data", "reference": "data", "raise_by": "1"},
    outputs=dict.fromkeys(EXTREMES, "1"),
    lists={"actions": {"answer": "data", "accompanying": "1", "group": "1", "mark": "1"}},
)
def worst_combination(
    permanent: Answer, reference: Answer, raise_by: float, actions: Mapping[str, Floats]
) -> dict[str, float]:
    """For each extreme, the sum of the actions' marks times their shares.

    An action's answer is that under the `reference` loads and this action.
    """
    answers: Sequence[Answer] = [permanent, reference, *actions["answer"]]
    marks = {}
    for extreme in EXTREMES:
        start, base, *each = (_effects(answer, extreme) for answer in answers)
        if any(len(effects) != len(base) for effects in (start, *each)):
            raise NoSolution("Die Lastfälle lassen sich nicht überlagern.", "The load cases cannot be superposed.")
        shares = worst_shares(start, raise_by * (np.array(each) - base), actions["accompanying"], actions["group"])
        marks[extreme] = float(raise_by * shares @ actions["mark"])
    return marks
