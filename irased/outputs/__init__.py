"""Results, and what is made of them: NetCDF, tables, differences, plots and the report."""
