"""Collect results from segments as the engine yields them. None of them influences the solution."""

from irased.fate.observers.series import Jumps, Quantity, Series, TwoStep, event_count, event_times
from irased.fate.observers.totals import Budget, Extremes, Mean, ReactiveShare
from irased.fate.observers.watch import Highest, Probes, Watch, Watches

__all__ = [
    "Budget",
    "Extremes",
    "Highest",
    "Jumps",
    "Mean",
    "Probes",
    "Quantity",
    "ReactiveShare",
    "Series",
    "TwoStep",
    "Watch",
    "Watches",
    "event_count",
    "event_times",
]
