"""task=sobol: which share of an output's variance each parameter explains."""
