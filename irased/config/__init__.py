"""From Hydra's configs and a command line to validated values for each scenario."""
