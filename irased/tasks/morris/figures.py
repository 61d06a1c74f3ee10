"""The figures of task=morris."""

from irased.tasks.study.figures import of_indices as for_report

__all__ = ["for_report"]
