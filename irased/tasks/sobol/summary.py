"""The conclusion and tables of task=sobol."""

from irased.tasks.study import summary as study

SUMMARY = study.of_indices("sobol.question")
