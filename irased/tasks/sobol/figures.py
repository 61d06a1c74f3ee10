"""The figures of task=sobol."""

from irased.tasks.study.figures import of_indices as for_report

__all__ = ["for_report"]
