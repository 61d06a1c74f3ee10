"""Sampling and analysis for sensitivity and uncertainty studies. They know nothing of the model studied."""
