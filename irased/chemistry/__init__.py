"""Partitioning, density and the soil-type correction, shared by the three models."""
