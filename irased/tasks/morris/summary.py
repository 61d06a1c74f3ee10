"""The conclusion and tables of task=morris."""

from irased.presentation.summary import Summary
from irased.tasks.study import summary as study

SUMMARY = Summary(
    question="morris.question",
    tables=study.index_tables,
    conclusion=study.index_conclusion,
    highlights=study.index_highlights,
    notes=study.notes,
    inputs=study.inputs,
)
