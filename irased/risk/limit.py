"""The thickest layer that passes, searched for all scenarios at once."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array

THINNEST_CM, THICKEST_CM = 0.001, 1000.0
LADDER = np.geomspace(THINNEST_CM, THICKEST_CM, 19)
HALVINGS = 17  # leaves a bracket of under 1e-5 of the layer

# (scenario places, layers in cm) -> (criterion, scenario), above 1 where the criterion fails.
Strain = Callable[[Array, Array], Array]


@dataclass(frozen=True)
class Limit:
    layer_cm: Array  # inf where every layer passes, 0 where the soil fails by itself
    criterion: Array  # the row that fails first; -1 where none does
    soil_fails: Array


def thickest_layer(strain: Strain, size: int) -> Limit:
    """Climb from no sediment to the first layer that fails, then bisect.

    More sediment is not always worse, since it also brings clay and organic matter. Climbing finds the
    limit below which all layers pass, where a search from the top could land in a later window.
    """
    passing, failing, criterion = np.zeros(size), np.full(size, np.inf), np.full(size, -1)

    def attempt(places: Array, layers: Array) -> None:
        if len(places):
            values = np.nan_to_num(strain(places, layers), nan=0)
            fails = values.max(axis=0) > 1
            failing[places[fails]], criterion[places[fails]] = layers[fails], values.argmax(axis=0)[fails]
            passing[places[~fails]] = layers[~fails]

    for layer in (0.0, *LADDER):
        places = np.flatnonzero(np.isinf(failing))
        attempt(places, np.full(len(places), layer))
    places = np.flatnonzero(np.isfinite(failing) & (failing > 0))
    for _ in range(HALVINGS):
        attempt(places, (passing + failing)[places] / 2)
    return Limit(np.where(np.isinf(failing), np.inf, passing), criterion, failing == 0)
