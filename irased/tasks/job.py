"""Everything that a task starts from: its settings, its scenarios, and a record of the files read."""

from functools import cached_property
from typing import TYPE_CHECKING

from irased.arrays import Array
from irased.config import schema
from irased.config.scenarios import Scenarios, with_grid
from irased.config.settings import Settings
from irased.errors import InputError
from irased.readers import files, norms
from irased.results.variables import Output
from irased.risk.norms import NormSet

if TYPE_CHECKING:
    from irased.readers.profiles import ProfileFile


class Job:
    def __init__(self, settings: Settings, model: str) -> None:
        """`model` is the one that the task runs: simulate, screen, exposure or emission."""
        default = "additive" if model == "emission" else "romkens"
        self.settings = settings.defaulting({"model.partition": default})
        self.model, self.warnings = model, list[str]()
        self.files = files.Fingerprints()
        self.attributes: dict[str, str] = {}
        self.sample_labels: dict[Output, Array] = {}  # coordinates, with a value for each sample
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
        scenarios = self._samples() if self.named else Scenarios.single(self.settings)
        if settings["timeline"] is not None:
            scenarios = self._with_timeline(scenarios)
        self.scenarios = with_grid(scenarios, self.named)

    def _samples(self) -> Scenarios:
        from irased.tasks.samples import sample_scenarios

        return sample_scenarios(self)

    def _with_timeline(self, scenarios: Scenarios) -> Scenarios:
        """A timeline with sites multiplies the scenarios, and names them."""
        if self.model != "simulate":
            raise InputError(f"timeline does not enter the {self.model} model. Leave it out.")
        from irased.tasks.simulate.timeline.load import attach

        return attach(self, scenarios)

    def report(self, attribute: str, heading: str, items: list[str]) -> None:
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
        from irased.readers.profiles import ProfileFile

        name = self.settings["profiles"]
        if name is None:
            raise InputError("profiles is not set. Name a table of horizons, or try profiles=example:profiles.csv.")
        found = ProfileFile(files.locate("profiles", name), self.settings["decimal"])
        self.files.add(found.path)
        self.report("unrecognised_columns", "Not recognised in the profiles, and not used", found.unused)
        if name.startswith("example:"):
            self.warnings.append("The example profiles are illustrative.")
        return found
