"""How a subfolder joins in a simulation: by having one of these modules. Each name in them is optional.

variables.py   VARIABLES: a SoilOutputs. Those with a computation are solved block by block.
               OFFERED_WITH, and offered(job): what they need, in words, and whether this run has it
               prepare(job, ids, names, times): what its computations find in `batch.model.prepared[<folder>]`
               labels(job, prepared): {coordinate: values}, for dimensions of its own
               add_to(job, result): whole variables, coordinates and warnings
summary.py     tables(result), highlights(result, tables), notes(result), and INPUTS or inputs(result), as in a Summary
               headline(result, tables, t) and conclusion(result, tables, t): lines before and after the usual ones
figures.py     for_report(data, lang); substances_to_show(data), which get a sawtooth
               add_to_panel(ax, data, variable, substance, t, origin): draws on each plot of a variable over time
"""

import functools
import importlib
from pathlib import Path
from types import ModuleType
from typing import Any


@functools.cache
def modules(name: str) -> dict[str, ModuleType]:
    """The module of this name in each subfolder that has one, by folder."""
    folders = sorted(path.parent.name for path in Path(__file__).parent.glob(f"*/{name}.py"))
    return {folder: importlib.import_module(f"{__package__}.{folder}.{name}") for folder in folders}


def collected(module: str, function: str, *arguments: Any) -> list[Any]:
    """The items that this function gives in each subfolder that has it."""
    having = [part for part in modules(module).values() if hasattr(part, function)]
    return [item for part in having for item in getattr(part, function)(*arguments) or ()]
