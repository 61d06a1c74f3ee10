"""What is spread."""

from collections.abc import Sequence

import numpy as np

from irased.arrays import Array
from irased.config.scenarios import CONTENT, Scenarios
from irased.substances import sets, sums


def incomplete(s: Scenarios) -> Array:
    """Why each sample's organic matter or clay cannot be used; empty where they can."""
    reasons = np.full(len(s), "", object)
    for key, words in (("sediment.organic_matter", "organic matter"), ("sediment.clay", "clay")):
        values = s.get(key)
        for wrong, reason in ((np.isnan(values), f"no {words} measured"), (values == 0, f"{words} is 0")):
            if wrong.any():
                reasons[wrong] += np.where(reasons[wrong] == "", "", "; ").astype(object) + reason
    return reasons


def is_usable(s: Scenarios) -> Array:
    return (s.get("sediment.organic_matter") > 0) & (s.get("sediment.clay") > 0)


def sediment_content(s: Scenarios, ids: Sequence[str]) -> Array:
    """NaN where not measured, where a sum lacks members, and for a sample that is incomplete."""
    needed = list(set(ids).union(*map(sets.parts, ids)))
    contents = dict(zip(needed, s.per_substance(CONTENT, needed) * s.get("sediment.content_factor"), strict=True))
    totals = [sums.total(i, contents, len(s), s.sum_rounding) for i in ids]
    known = is_usable(s) & np.array([total.complete for total in totals])
    return np.where(known, [total.content for total in totals], np.nan)
