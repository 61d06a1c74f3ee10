"""The list of tasks, and the way to a task's parts. The layers below `tasks/` know a task only through this.

A task is a folder in `tasks/`. Each part is imported when it is first needed, and only `run.py` must be there.

    run.py         run(job) -> Result, and start(settings) -> Job if the task chooses its own model
    keys.py        KEYS: its config keys
    variables.py   VARIABLES: what it stores
    evaluate.py    evaluate(job, scenarios, names, times): its model, for the studies
    summary.py     SUMMARY: its conclusion and tables
    figures.py     for_report(data, lang): its figures
    messages.yaml  its words, in English and Dutch
"""

import functools
import importlib
from pathlib import Path
from types import ModuleType

PACKAGE = Path(__file__).parent

# Each task, with the model whose keys it takes. None: the task chooses one.
TASKS: dict[str, str | None] = {
    "simulate": "simulate",
    "screen": "screen",
    "classify": "screen",
    "limit": "simulate",
    "exposure": "exposure",
    "emission": "emission",
    "sobol": None,
    "morris": None,
    "montecarlo": None,
    "calibrate": None,
}


def part(task: str, name: str) -> ModuleType | None:
    """A task's module or package of this name, if it has one. A file may name a task that is unknown here."""
    path = PACKAGE / "tasks" / task / name
    if task not in TASKS or not (path.with_suffix(".py").exists() or (path / "__init__.py").exists()):
        return None
    return importlib.import_module(f"irased.tasks.{task}.{name}")


@functools.cache
def key_modules() -> list[ModuleType]:
    """Every keys.py under tasks/, at any depth, in the order of TASKS."""
    places = {task: place for place, task in enumerate(TASKS)}
    paths = [path.relative_to(PACKAGE / "tasks").parent.parts for path in (PACKAGE / "tasks").rglob("keys.py")]
    paths.sort(key=lambda parts: (places.get(parts[0], len(places)), parts))
    return [importlib.import_module(".".join(["irased.tasks", *parts, "keys"])) for parts in paths]


def reading_summary() -> ModuleType:
    """The tables that show how lab files were read, which every task has beside its own."""
    return importlib.import_module("irased.tasks.reading.summary")
