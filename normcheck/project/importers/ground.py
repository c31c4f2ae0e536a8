"""What the importers of boreholes and soundings share: a layer's mean cone resistance, and what a profile lacks."""

from collections.abc import Iterator
from functools import cache
from typing import Any

import numpy as np
import yaml

from normcheck.base.paths import TEMPLATES
from normcheck.base.problems import shorten
from normcheck.base.texts import Loader
from normcheck.project.importers import Draft, span, typed
from normcheck.rulebook.scope import LAYER_BOTTOM, WATER_TABLE
from normcheck.rulebook.vocabulary import LAYERS
from normcheck.tabular import values

MAX_FILE_BYTES = 200_000_000
METRES: Any = {"unit": "m", "at_least": -100, "at_most": 100}
LEAST_COVER = 0.9  # of a layer's thickness
LONGEST_INTERVAL = 0.25  # m; between readings further apart, nothing is known


@cache
def ground_settings() -> Any:
    return yaml.load((TEMPLATES / "import" / "ground.yaml").read_bytes(), Loader)


def layers_of(draft: Draft, profile: dict[str, Any]) -> Iterator[tuple[dict[str, Any], str, float, float]]:
    """Each layer with its name for messages, its top and its bottom."""
    top, spec = 0.0, draft.vocabulary["inputs"]["layer"][LAYER_BOTTOM]
    for number, layer in enumerate(profile.get(LAYERS, []), 1):
        if LAYER_BOTTOM not in layer:
            return
        bottom = values.read_number(layer[LAYER_BOTTOM], spec)
        yield layer, shorten(f"{profile['id']}, {layer.get('name', number)}"), top, bottom
        top = bottom


def fill_cone_resistance(draft: Draft, profile: dict[str, Any], depths: Any, readings: Any) -> None:
    """The mean over depth. A reading holds to halfway to its neighbours, and only for the layer in which it lies."""
    key = ground_settings()["cone"]
    spec, order = draft.vocabulary["inputs"]["layer"][key], np.argsort(depths, kind="stable")
    depths, readings = depths[order], readings[order]
    intervals = np.diff(depths)
    halves = np.pad(np.where(intervals <= LONGEST_INTERVAL + 1e-9, intervals / 2, 0), 1)
    for layer, name, top, bottom in layers_of(draft, profile):
        lengths = np.clip(depths + halves[1:], top, bottom) - np.clip(depths - halves[:-1], top, bottom)
        weights = np.where((depths > top) & (depths <= bottom), halves[1:] + halves[:-1], 0)
        if not weights.any():
            draft.lack("cone_none", layer=name)
            continue
        mean, cover = float(np.average(readings, weights=weights)), lengths.sum() / (bottom - top)
        said = {"layer": name, "mean": span([mean], spec), "range": span(readings[weights > 0], spec)}
        if cover < LEAST_COVER - 1e-9:
            draft.lack("cone_partly", **said, share=int(100 * cover))
        elif not values.in_range(mean, spec):
            draft.lack("impossible", layer=name, name=key, range=said["mean"])
        else:
            if key in layer:
                draft.note("replaced", owner=name, name=key, old=layer[key])
            layer[key] = typed(mean, spec, 3)
            draft.note("cone_filled", **said)


def list_unfilled(draft: Draft, profile: dict[str, Any]) -> None:
    if WATER_TABLE not in profile:
        draft.lack("no_water", profile=shorten(profile["id"]))
    for layer, name, _, _ in layers_of(draft, profile):
        if absent := [key for key in ground_settings()["wanted"] if key not in layer]:
            draft.lack("layer_lacks", layer=name, names=", ".join(absent))
