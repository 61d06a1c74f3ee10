"""The sensitivity of soil life, with the background that a scenario asks for."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from irased.chemistry.soil_type import SoilType
from irased.config.scenarios import Scenarios
from irased.risk.mspaf import Sensitivity
from irased.risk.norms import NormSet


def sensitivity(s: Scenarios, ids: Sequence[str], norms: NormSet) -> Sensitivity:
    """Step II subtracts the achtergrondwaarde of standard soil, which is far above the background of a sand."""
    ssd = Sensitivity.of(ids, s.constant, norms.values["achtergrondwaarde"])
    is_own = s.get("model.mspaf_background") == "soil"
    if not is_own.any():
        return ssd
    factor = SoilType.of(ids).factor(s.get("soil.organic_matter"), s.get("soil.clay"))
    return replace(ssd, background=ssd.background / np.where(is_own, factor, 1))
