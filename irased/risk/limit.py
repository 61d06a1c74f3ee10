"""The thickest layer that passes, searched for all scenarios at once."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array, ratio

THICKEST_CM = 1000.0
LADDER = np.array([0, 0.01, 0.1, 0.3, 1, 2, 4, 8, 16, 40, 150, THICKEST_CM])  # closest where the mixture changes most
PRECISION, NOTHING_CM = 1e-5, 1e-9  # the search ends at this relative width, or below this layer
USUAL_ROUNDS = 8  # for the progress bar

# (scenario places, layers in cm) -> (criterion, scenario), above 1 where the criterion fails.
Strain = Callable[[Array, Array], Array]


@dataclass(frozen=True)
class Limit:
    layer_cm: Array  # inf where every layer passes, 0 where the soil fails by itself
    criterion: Array  # the row that fails first; -1 where none does
    soil_fails: Array


def thickest_layer(strain: Strain, size: int) -> Limit:
    """Climb from no sediment to the first layer that fails, then narrow the step below it.

    More sediment is not always worse, since it also brings clay and organic matter. Climbing finds the
    limit below which all layers pass, where a search from the top could land in a later window.
    """
    passing, failing, criterion = np.zeros(size), np.full(size, np.inf), np.full(size, -1)
    low_strain, high_strain = np.zeros(size), np.zeros(size)

    def attempt(places: Array, layers: Array) -> None:
        """Try several layers for each scenario in one run. `layers` is (try, place), in rising order."""
        values = np.nan_to_num(strain(np.tile(places, len(layers)), layers.ravel()), nan=0).reshape(-1, *layers.shape)
        for layer, worst, row in zip(layers, values.max(axis=0), values.argmax(axis=0), strict=True):
            below = layer < failing[places]
            fails, passes = below & (worst > 1), below & (worst <= 1)
            failing[places[fails]], high_strain[places[fails]] = layer[fails], worst[fails]
            passing[places[passes]], low_strain[places[passes]] = layer[passes], worst[passes]
            criterion[places[fails]] = row[fails]

    for rungs in np.split(LADDER, 3):
        if len(places := np.flatnonzero(np.isinf(failing))):
            attempt(places, np.repeat(rungs[:, None], len(places), axis=1))
    while (wide := (passing < failing * (1 - PRECISION)) & (failing > NOTHING_CM) & (failing < np.inf)).any():
        places = np.flatnonzero(wide)
        # Two layers close around the secant's root nearly always bracket it; the middle one makes sure of progress.
        low, high = passing[places], failing[places]
        root = low + (high - low) * ratio(1 - low_strain[places], high_strain[places] - low_strain[places])
        margin = np.maximum(0.1 * (high - low) ** 2 / high, 0.3 * PRECISION * high)
        attempt(places, np.sort(np.clip([root - margin, root + margin, (low + high) / 2], low, high), axis=0))
    return Limit(np.where(np.isinf(failing), np.inf, passing), criterion, failing == 0)
