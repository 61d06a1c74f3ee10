"""Working sediment into the soil: eq. 7 to 9, and Bijlage 6."""

import numpy as np

from irased.arrays import Array, fill
from irased.chemistry.density import bulk_density, regime
from irased.fate.site import Sediment, Site

THINNEST_COVER_CM = 0.1  # a thinner cover counts as this deep, since the fluxes grow without bound as it thins


def sediment_share(site: Site, sediment: Sediment, layer_cm: Array, organic_matter: Array, clay: Array) -> Array:
    """The share of the new mixing layer that is sediment, on soil with this organic matter and clay."""
    share = layer_cm / (layer_cm + site.mixing_depth_cm)  # eq. 7
    if (site.mixing == "mass").any():
        soil_cm = np.maximum(site.mixing_depth_cm - layer_cm, 0)  # eq. 6-2
        soil = soil_cm * fill(site.bulk_density, _density(site, organic_matter, clay))
        added = layer_cm * fill(sediment.bulk_density, _density(site, sediment.organic_matter, sediment.clay))
        share = np.where(site.mixing == "mass", added / (added + soil), share)  # eq. 6-1
    return np.where(site.mixing == "cover", layer_cm > 0, share)  # footnote 7


def _density(site: Site, organic_matter: Array, clay: Array) -> Array:
    return bulk_density(organic_matter, clay, regime(organic_matter, site.hoekstra))


def cover_after(site: Site, layer_cm: Array, cover_cm: Array) -> Array:
    """A cover is the top layer, with its own thickness, until the next application. NaN where there is none."""
    applied = np.where(site.mixing == "cover", np.maximum(layer_cm, THINNEST_COVER_CM), np.nan)
    return np.where(layer_cm > 0, applied, cover_cm)


def mix(soil: Array, sediment: Array, share: Array) -> Array:
    """Eq. 7, 8 and 9. Exact where the two are equal, and where the share is 0 or 1."""
    mixed = soil + share * (sediment - soil)
    return np.where(share == 1, sediment, mixed) if (share == 1).any() else mixed
