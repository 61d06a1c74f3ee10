"""What a result keeps of how it was composed, and the way back from there to a command.

A resolved config alone is not enough: it no longer says that the sediment's clay follows the soil's, nor which values
came with `soil=veen` and go with it. The recipe is the command, with every config file that the run read.
"""

import dataclasses
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from irased.config import schema, spelling, sweeps
from irased.config.compose import Composer, Earlier
from irased.config.documents import Document
from irased.config.overrides import combined
from irased.config.settings import Settings, Sources, lasting, load
from irased.errors import InputError
from irased.messages import Message


@dataclass(frozen=True)
class Command:
    composer: Composer
    overrides: list[str]  # as `for_hydra` gives them
    sweeping: bool = False
    notes: list[Message] = field(default_factory=list)  # where it may not be the command of the stored run
    is_complete: bool = True  # no option of a group had to be guessed

    def jobs(self) -> list[Settings]:
        """Those that can run."""
        if not self.sweeping:
            return [load(self.overrides, self.composer)]
        found, errors = [], []
        for point in sweeps.points(self.composer, self.overrides):
            try:
                found.append(load(point.overrides, self.composer))
            except InputError as error:
                errors.append(error)
        if not found:
            raise errors[0]
        return found

    def then(self, overrides: Sequence[str]) -> "Command":
        return dataclasses.replace(self, overrides=combined([*self.overrides, *overrides]))


def written(command: Command, sources: Sources, folders: Mapping[str, list[str]]) -> str:
    """`folders` has the files that were read from each folder that a key names."""
    composer = command.composer
    recipe = {
        "overrides": lasting(command.overrides),
        "sweep": command.sweeping,
        "config_name": composer.name,
        "config_dirs": [*composer.folders, *composer.earlier.folders],
        "input_folders": dict(folders),
        "resolved": sources.resolved,
        "configs": {path: x and vars(_lasting(x)) for path, x in sorted(sources.documents.items())},
    }
    return json.dumps(recipe, ensure_ascii=False, separators=(",", ":"))


def _lasting(document: Document) -> Document:
    """Without the output folder, the launcher, the scheduler, and the leave to overwrite."""

    def kept(tree: dict[str, Any], path: str) -> dict[str, Any]:
        found = {}
        for key, value in tree.items():
            name = path + key
            if name == "output.overwrite" or name.startswith("compute."):
                found[key] = value if isinstance(value, dict) else schema.find(name)[1].default
            elif not spelling.is_hydra(name):
                found[key] = kept(value, f"{name}.") if name in ("output", "compute") and value else value
        return found

    defaults = document.defaults and [item for item in document.defaults if "hydra/" not in str(item)]
    return dataclasses.replace(document, tree=kept(document.tree, ""), defaults=defaults)


def read(text: str, folders: Sequence[str]) -> Command:
    """`folders` are those of a new --config-dir. Their files come before the stored ones."""
    try:
        recipe = json.loads(text)
        documents = {path: fields and _lasting(Document(**fields)) for path, fields in recipe["configs"].items()}
        earlier = Earlier(tuple(x for x in recipe["config_dirs"] if x not in folders), documents, recipe["resolved"])
        composer = Composer(tuple(folders), recipe["config_name"], earlier)
        return Command(composer, lasting(recipe["overrides"]), recipe["sweep"])
    except (ValueError, KeyError, TypeError, AttributeError):
        raise InputError("The stored recipe is damaged, so the run cannot be done again from it.") from None


def with_overrides(text: str, overrides: Sequence[str]) -> str:
    recipe = json.loads(text)
    recipe["overrides"] = combined([*recipe["overrides"], *overrides])
    return json.dumps(recipe, ensure_ascii=False, separators=(",", ":"))
