"""Working sediment into the soil: eq. 7 to 9, and Bijlage 6."""

import numpy as np

from irased.arrays import Array, fill
from irased.chemistry.density import bulk_density
from irased.fate.site import Site


def sediment_share(site: Site, organic_matter: Array, clay: Array) -> Array:
    """The share of the new mixing layer that is sediment, on soil with this organic matter and clay."""
    share = site.layer_cm / (site.layer_cm + site.mixing_depth_cm)  # eq. 7
    if (site.mixing == "mass").any():
        soil_cm = np.maximum(site.mixing_depth_cm - site.layer_cm, 0)  # eq. 6-2
        soil = soil_cm * fill(site.bulk_density, bulk_density(organic_matter, clay))
        sediment_density = bulk_density(site.sediment_organic_matter, site.sediment_clay)
        sediment = site.layer_cm * fill(site.sediment_bulk_density, sediment_density)
        share = np.where(site.mixing == "mass", sediment / (sediment + soil), share)  # eq. 6-1
    return np.where(site.mixing == "cover", site.layer_cm > 0, share)  # footnote 7


def mix(soil: Array, sediment: Array, share: Array) -> Array:
    """Eq. 7, 8 and 9. Exact where the two are equal, and where the share is 0 or 1."""
    return np.where(share == 1, sediment, soil + share * (sediment - soil))
