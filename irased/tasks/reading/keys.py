"""The key that says how to read the samples."""

from typing import TYPE_CHECKING

from irased.config.key import Key
from irased.errors import InputError

if TYPE_CHECKING:
    from irased.tasks.job import Job

KEYS = {
    "mapping": Key("text", "A YAML file that names the samples' columns, units and constants", optional=True, path=True)
}


def prepare(job: "Job") -> None:
    if job.settings["mapping"] is not None and job.settings["samples"] is None:
        raise InputError("mapping says how to read the samples, but samples is not set.")
