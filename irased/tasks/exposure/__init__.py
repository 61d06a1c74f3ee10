"""task=exposure: a person's dose from contaminated sediment, and its risk."""
