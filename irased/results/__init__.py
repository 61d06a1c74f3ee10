"""A result, its NetCDF file, and how results are merged and compared."""
