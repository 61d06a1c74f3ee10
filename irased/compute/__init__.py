"""Blocks of scenarios, and the threads, processes or Dask workers that compute them."""
