"""task=simulate: contents, pore water and risk in the soil over time."""
