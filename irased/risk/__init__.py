"""Whether contents are acceptable: the msPAF test, soil norms, and human exposure (SediSoil)."""
