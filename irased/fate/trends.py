"""Whether a content rises, and how much of that is the sediment's doing. NaN is unknown throughout."""

import numpy as np

from irased.arrays import Array, ratio, tristate

SOLVER_ERROR = 3e-5  # two solutions of the same soil may differ by this share, which must not change a verdict
ROUND_OFF = 1e-6  # on top of a tolerance; a wider margin would show twentyfold in the layer that keeps stand still
TRACE = 1e-9  # mg/kg, far under any reporting limit: what is left of a substance that has washed out is no rise from 0


def trend(initial: Array, final: Array, tolerance: Array) -> Array:
    """1 rising, 0 neutral and −1 falling, as in Figuur 3 of RIVM 711701045."""
    rises = final > np.maximum(initial * (1 + tolerance) * (1 + SOLVER_ERROR), TRACE)
    falls = final < initial * (1 - tolerance) * (1 - SOLVER_ERROR)
    return tristate(rises.astype(float) - falls, np.isnan(initial + final))


def stand_still_ceiling(reference: Array, tolerance: Array) -> Array:
    """Without a tolerance, a soil that gets no sediment must still pass against itself."""
    return reference * np.maximum((1 + tolerance) * (1 + ROUND_OFF), 1 + SOLVER_ERROR)


def builds_up(trend: Array, stand_still: Array) -> Array:
    """A content that only falls more slowly than without sediment does not build up."""
    return tristate((trend == 1) & (stand_still == 0), np.isnan(trend + stand_still))


def sediment_share(initial: Array, final: Array, reference: Array) -> Array:
    """The part of a rise by which the soil ends above the never-spread one, from 0 to 1."""
    return np.clip(ratio(final - reference, final - initial), 0, 1)
