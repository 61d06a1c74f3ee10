"""Figures of the soil over time."""
