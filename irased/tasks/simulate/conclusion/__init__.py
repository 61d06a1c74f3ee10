"""What a simulation says: the findings, in the order in which they matter, as sentences and tables."""
