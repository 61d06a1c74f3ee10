"""From lab files to the scenarios of a job."""

import dataclasses
from typing import TYPE_CHECKING

import numpy as np

from irased.config import schema
from irased.config.overrides import split
from irased.config.scenarios import Scenarios, is_measured
from irased.errors import InputError, listing
from irased.readers import files
from irased.readers.lab import read_samples
from irased.results.variables import COMMON

if TYPE_CHECKING:
    from irased.tasks.job import Job


def sample_scenarios(job: "Job") -> Scenarios:
    settings, paths = job.settings, files.expand("samples", job.settings["samples"])
    samples = read_samples(paths, settings["decimal"])
    job.files.add(*paths)
    if samples.lab_ids is not None:
        job.sample_labels[COMMON["lab_id"]] = samples.lab_ids
    job.report("unrecognised", "Not recognised in the samples, and not used", samples.unrecognised)
    job.report("skipped_samples", "Skipped, as groundwater or another matrix than soil or sediment", samples.skipped)
    if any(name.startswith("example:") for name in settings["samples"]):
        job.warnings.append("The example samples are made up.")

    columns, blank = {}, {}
    for key, values in samples.values.items():
        missing = np.isnan(values) if values.dtype == float else np.equal(values, np.array(None))
        if key in schema.GROUPS:
            options = {option.lower(): option for option in settings.composer.options(key)}
            for row in np.flatnonzero(~missing):
                where = f"{samples.where(int(row))}: {key}={values[row]}"
                values[row] = options.get(values[row].lower()) or settings.composer.check_option(
                    key, values[row], where
                )
        columns[key] = values
        if missing.any() and not is_measured(key):
            blank[key] = missing

    from_lab = any(is_measured(key) or key.startswith("exposure.measured_") for key in columns)
    if not from_lab and job.model != "simulate":
        others = listing(samples.unrecognised) or "nothing"
        raise InputError(f"{samples.source}: no content was recognised. Not recognised: {others}.")
    if not from_lab:
        job.warnings.append("The samples describe no sediment, so the config's own sediment is spread on each.")
    typed = [key for _, key, _ in map(split, settings.overrides) if key in columns or (from_lab and is_measured(key))]
    if typed:
        job.warnings.append(f"The samples take the place of {listing(typed)} on the command line.")
    scenarios = Scenarios(samples.names, (settings,), np.zeros(len(samples.names), int), from_lab=from_lab)
    return dataclasses.replace(scenarios.varying(columns, blank), below=samples.below)
