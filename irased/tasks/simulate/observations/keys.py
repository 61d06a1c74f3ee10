"""The key that names the measurements."""

from typing import TYPE_CHECKING

from irased.config.key import Key
from irased.errors import InputError

if TYPE_CHECKING:
    from irased.tasks.job import Job

KEYS = {"observations": Key("text", "A table of measurements to compare or fit to", optional=True, path=True)}


def prepare(job: "Job") -> None:
    task = job.settings["task"]
    if job.settings["observations"] is not None and task not in ("simulate", "calibrate"):
        raise InputError(f"observations does not enter task={task}. It is for task=simulate and task=calibrate.")
