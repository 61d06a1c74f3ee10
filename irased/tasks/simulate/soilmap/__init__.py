"""soil=bodemkaart: a soil from the national map, and what a run over many of them says of their area."""
