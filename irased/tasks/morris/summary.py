"""The conclusion and tables of task=morris."""

from irased.tasks.study import summary as study

SUMMARY = study.of_indices("morris.question")
