"""Everything that a task starts from: its settings, its scenarios, and a record of the files read."""

import dataclasses
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from irased.arrays import Array
from irased.errors import InputError, listing
from irased.inputs import files, norms, schema
from irased.inputs.overrides import split
from irased.inputs.scenarios import Scenarios, is_measured, with_grid
from irased.inputs.settings import Settings
from irased.risk.norms import NormSet

if TYPE_CHECKING:
    from irased.inputs.profiles import ProfileFile


class Job:
    def __init__(self, settings: Settings, model: str) -> None:
        """`model` is the one that the task runs: simulate, screen, exposure or emission."""
        default = "additive" if model == "emission" else "romkens"
        self.settings = settings.defaulting({"model.partition": default})
        self.model, self.warnings = model, list[str]()
        self.files = files.Fingerprints()
        self.attributes: dict[str, str] = {}
        self.lab_ids: Array | None = None
        for key in self.settings.grid:
            if model not in schema.find_varying(key, "grid")[1].tasks:
                raise InputError(f"grid.{key} does not enter the {model} model, so all its scenarios would be equal.")
        if settings["samples"] is not None and model == "emission":
            raise InputError(
                "samples does not enter the emission model. For a spreading run on a profile, use task=simulate."
            )
        if settings["profiles"] is not None and (model not in ("simulate", "emission") or settings["task"] == "limit"):
            raise InputError(f"profiles does not enter task={settings['task']}. Leave it out.")
        self.named = settings["samples"] is not None
        self.scenarios = with_grid(self._samples() if self.named else Scenarios.single(self.settings), self.named)

    def _samples(self) -> Scenarios:
        from irased.inputs.lab import read_samples

        settings, paths = self.settings, files.expand("samples", self.settings["samples"])
        samples = read_samples(paths, settings["decimal"])
        self.files.add(*paths)
        self.lab_ids = samples.lab_ids
        self._report("unrecognised", "Not recognised in the samples, and not used", samples.unrecognised)
        self._report(
            "skipped_samples", "Skipped, as groundwater or another matrix than soil or sediment", samples.skipped
        )
        if any(name.startswith("example:") for name in settings["samples"]):
            self.warnings.append("The example samples are made up.")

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
        if not from_lab and self.model != "simulate":
            others = listing(samples.unrecognised) or "nothing"
            raise InputError(f"{samples.source}: no content was recognised. Not recognised: {others}.")
        if not from_lab:
            self.warnings.append("The samples describe no sediment, so the config's own sediment is spread on each.")
        typed = [
            key for _, key, _ in map(split, settings.overrides) if key in columns or (from_lab and is_measured(key))
        ]
        if typed:
            self.warnings.append(f"The samples take the place of {listing(typed)} on the command line.")
        scenarios = Scenarios(samples.names, (settings,), np.zeros(len(samples.names), int), from_lab=from_lab)
        return dataclasses.replace(scenarios.varying(columns, blank), below=samples.below)

    def _report(self, attribute: str, heading: str, items: list[str]) -> None:
        if items:
            self.attributes[attribute] = "\n".join(items)
            self.warnings.append(
                f"{heading}: {'; '.join(items[:40])}" + (f"; and {len(items) - 40} more." if len(items) > 40 else ".")
            )

    @cached_property
    def norms(self) -> NormSet:
        found = norms.norm_set(self.settings)
        self.files.add(norms.table_path(self.settings))
        self.attributes["norm_set"] = found.name
        return found

    @cached_property
    def profiles(self) -> "ProfileFile":
        from irased.inputs.profiles import ProfileFile

        name = self.settings["profiles"]
        if name is None:
            raise InputError("profiles is not set. Name a table of horizons, or try profiles=example:profiles.csv.")
        found = ProfileFile(files.locate("profiles", name), self.settings["decimal"])
        self.files.add(found.path)
        self._report("unrecognised_columns", "Not recognised in the profiles, and not used", found.unused)
        if name.startswith("example:"):
            self.warnings.append("The example profiles are illustrative.")
        return found
