"""The tasks. Each is a module with `run(job) -> Result`."""

import importlib

import numpy as np
import yaml

from irased.errors import InputError, suggestion
from irased.inputs import schema
from irased.inputs.job import Job
from irased.inputs.scenarios import show
from irased.inputs.settings import Settings, command
from irased.outputs.result import Result
from irased.outputs.variables import VARIABLES
from irased.version import FORMAT_VERSION, __version__


def run(settings: Settings) -> Result:
    """All input is checked when this returns. The result's blocks may be still to compute."""
    task, wanted = settings["task"], settings["output.variables"]
    for name in wanted or ():
        if name not in VARIABLES:
            raise InputError(f"output.variables: unknown variable {name}.{suggestion(name, VARIABLES)}")
    if wanted == []:
        raise InputError("output.variables is empty. Name at least one variable, or set it to null for all.")
    module = importlib.import_module(f"irased.tasks.{task}")
    job = Job(settings, model) if (model := schema.TASKS[task]) else module.start(settings)
    result = module.run(job)

    if wanted is not None:
        data = [name for name, variable in result.variables.items() if not variable.is_coordinate]
        if missing := [name for name in wanted if name not in result.variables]:
            raise InputError(f"output.variables: task={task} gives no {missing[0]}. It gives {', '.join(data)}.")
        result.hidden = set(data) - set(wanted)
    if "scenario" in result.variables:
        for key, values in job.scenarios.coordinates().items():
            label_key(result, key, values)
        if job.lab_ids is not None:
            result.label("lab_id", job.lab_ids.repeat(len(job.scenarios) // len(job.lab_ids)), "scenario")
    result.warnings[:0] = dict.fromkeys(job.warnings)  # a task may set up its model more than once
    result.attrs |= job.attributes | {
        "Conventions": "CF-1.11",
        "title": f"irased {task}",
        "source": f"irased {__version__}",
        "history": command(settings.composer, settings.overrides),
        "irased_version": __version__,
        "format_version": np.int32(FORMAT_VERSION),
        "config": as_yaml(job.settings.recorded()),
        "input_sha256": as_yaml(job.files.by_name()),
    }
    return result


def as_yaml(tree: object) -> str:
    return yaml.dump(tree, Dumper=getattr(yaml, "CSafeDumper", yaml.SafeDumper), sort_keys=False, allow_unicode=True)


def label_key(result: Result, key: str, values: np.ndarray) -> None:
    """A config key as a coordinate on the scenario axis."""
    attrs = {"long_name": key}
    if values.dtype == object:
        values = np.array([show(value) for value in values], object)
    else:
        unit = schema.find(key)[1].unit or "1"
        attrs["units"] = "1" if " " in unit else unit  # a logarithm or a regression coefficient
    result.label(coordinate_name(key), values, "scenario", **attrs)


def coordinate_name(key: str) -> str:
    return "scenario_preset" if key == "scenario" else key.replace(".", "_").replace("-", "_")
