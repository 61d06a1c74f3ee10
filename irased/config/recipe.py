"""What a result keeps of how it was composed, and the way back from there to a command.

A resolved config alone is not enough: it no longer says that the sediment's clay follows the soil's, nor which values
came with `soil=veen` and go with it. The recipe is the command, with every config file that the run read.
"""

import dataclasses
import json
import shlex
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from irased.config import schema, spelling, sweeps
from irased.config.compose import Composer, Earlier
from irased.config.documents import Document
from irased.config.grammar import inert, unquote
from irased.config.overrides import as_override, chooses_option, combined, for_hydra, key_of, split
from irased.config.references import target
from irased.config.settings import INCIDENTAL, Settings, Sources, lasting, load
from irased.config.spelling import GRID, VARY
from irased.errors import InputError
from irased.messages import Message
from irased.trees import map_texts

# A task fills these in where they are null, and its result shows what it took.
_FILLED_BY_TASKS = ("model.partition", "study.model", "study.n", "study.outputs")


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


def is_whole(document: Document) -> bool:
    """Whether it is a config that a run stored, or that --cfg printed."""
    return document.defaults is None and {"task", "soil", "output"} <= document.tree.keys()


def from_history(line: str, folders: Sequence[str]) -> Command:
    """The command of a result's `history`, without what is no longer there."""
    try:
        words = shlex.split(line)[1:]
    except ValueError:
        return guessed([], folders)
    earlier, name, typed = [], "config", []
    while words:
        word = words.pop(0)
        if word == "--config-dir" and words:
            earlier.append(words.pop(0))
        elif word == "--config-name" and words:
            name = words.pop(0)
        elif word != "-m":
            typed.append(word)
    sweeping = line.endswith(" -m")
    composer = Composer(tuple(folders), name, Earlier(tuple(x for x in earlier if x not in folders)))
    primary = composer.find(name)[0]
    if primary is None or is_whole(primary):
        return guessed(for_hydra(typed, sweeping), folders, sweeping)
    found = from_overrides(for_hydra(typed, sweeping), composer, sweeping)
    are_there = len(folders) >= len(earlier) or all(Path(folder).is_dir() for folder in earlier)
    return found if are_there else dataclasses.replace(found, is_complete=False)


def from_overrides(overrides: Sequence[str], composer: Composer, sweeping: bool = False) -> Command:
    """Without an option from a folder that is no longer there. The stored values must then take its place."""

    def is_lost(override: str) -> bool:
        _, group, text = split(override)
        is_single = chooses_option(override) and text is not None and not set(text) & set(",[(")
        return is_single and unquote(str(text)).removesuffix(".yaml") not in composer.options(group)

    kept = [override for override in lasting(overrides) if not is_lost(override)]
    return Command(composer, kept, sweeping, is_complete=len(kept) == len(lasting(overrides)))


def guessed(overrides: Sequence[str], folders: Sequence[str], sweeping: bool = False) -> Command:
    found = from_overrides(overrides, Composer(tuple(folders)), sweeping)
    return dataclasses.replace(found, is_complete=False)


def giving(command: Command, tree: dict[str, Any], is_edited: bool) -> Command:
    """The command, with what it takes to arrive at a stored config.

    A config from a file `is_edited` where it differs from its command. One from a result differs where the configs
    that the command names have changed since.
    """
    stored = spelling.entries({name: x for name, x in tree.items() if name != "sweep"})
    if not is_edited:
        stored = {key: map_texts(x, _literal) for key, x in stored.items() if not key.startswith(INCIDENTAL)}
    if not command.is_complete:
        command = _with_likeliest_options(command, stored)
    jobs, notes = command.jobs(), []
    pinned = _differences(stored, jobs)
    if is_edited or not command.is_complete:
        pinned |= _absent(stored, jobs[0], tree.get("sweep") or {})
    else:
        pinned = {key: x for key, x in pinned.items() if key not in _FILLED_BY_TASKS or jobs[0][key] is not None}
    whole = _axes_and_parameters(stored, jobs) if not command.sweeping else []
    pinned = {key: x for key, x in pinned.items() if not (whole and key.startswith((GRID, VARY)))}

    varying = {key.removeprefix(GRID).removeprefix(VARY) for key in stored if key.startswith((GRID, VARY))}
    groups_vary = bool(varying & set(schema.GROUPS)) or len({repr(job.choices) for job in jobs}) > 1
    changed = [key for key in pinned if key not in _FILLED_BY_TASKS and not key.startswith(INCIDENTAL)]
    if not command.is_complete and (groups_vary or jobs[0].following(varying).keys() - pinned.keys()):
        notes.append(Message("config.guessed"))
    elif command.is_complete and changed and not is_edited:
        notes.append(Message("config.changed_for_groups" if groups_vary else "config.changed", keys=changed))
        if groups_vary:  # the stored values are those of one option only
            pinned = {key: x for key, x in pinned.items() if not _differs_by_option(key, varying, jobs)}
    if others := _other_sweep(tree.get("sweep") or {}, jobs):
        notes.append(Message("config.other_sweep", keys=others))
    found = command.then([*whole, *(as_override(key, value) for key, value in pinned.items())])
    return dataclasses.replace(found, notes=notes)


def _literal(text: str) -> str:
    """A result's config is resolved, but for the references that follow a varying key."""
    return text if target(text) else inert(text)


def _differences(stored: Mapping[str, Any], jobs: Sequence[Settings]) -> dict[str, Any]:
    """The stored values that no job has."""
    flats = [job.values | job.flat() for job in jobs]

    def is_given(key: str, value: Any) -> bool:
        return any(
            value in (flat.get(key), map_texts(flat.get(key), inert), job.references.get(key, flat.get(key)))
            for job, flat in zip(jobs, flats, strict=True)
        )

    return {key: value for key, value in stored.items() if not is_given(key, value)}


def _absent(stored: Mapping[str, Any], settings: Settings, swept: dict[str, Any]) -> dict[str, None]:
    """Null for the contents that the command gives, and the stored config has not."""
    known = {*stored, *spelling.entries(swept)}
    return {key: None for key, x in settings.values.items() if key not in schema.keys() and key not in known}  # noqa: SIM118


def _axes_and_parameters(stored: Mapping[str, Any], jobs: Sequence[Settings]) -> list[str]:
    """A grid or study that differs is given anew as a whole, since its order decides that of scenarios and draws."""
    found = []
    for section in (GRID, VARY):
        old, new = (
            [(key, x) for key, x in flat.items() if key.startswith(section) and x is not None]
            for flat in (stored, jobs[0].flat())
        )
        if old != new:
            found += [as_override(section[:-1], None)] if new else []
            found += [as_override(key, value) for key, value in old]
    return found


def _with_likeliest_options(command: Command, stored: Mapping[str, Any]) -> Command:
    """For each group that the command leaves open, the option that explains most of the stored values."""

    def misses(candidate: Command) -> float:
        try:
            jobs = candidate.jobs()
        except InputError:
            return float("inf")
        return len(_differences(stored, jobs[:1])) + len(jobs[0].flat().keys() - stored.keys())

    typed = {key_of(override) for override in command.overrides}
    for group in schema.GROUPS:
        if group not in typed and group != "scenario":
            options = (command.then([f"{group}={option}"]) for option in command.composer.options(group))
            command = min([command, *options], key=misses)
    return command


def _differs_by_option(key: str, varying: set[str], jobs: Sequence[Settings]) -> bool:
    others = (
        load(combined([*jobs[0].overrides, *for_hydra([f"{group}={option}"])]), jobs[0].composer)
        for group in varying & set(schema.GROUPS)
        for option in jobs[0].composer.options(group)
    )
    return any(other[key] != jobs[0][key] for other in (*jobs, *others))


def _other_sweep(swept: dict[str, Any], jobs: Sequence[Settings]) -> list[str]:
    """The keys for which a stored job had a value that no job has now."""
    per_job = {key: x for key, x in spelling.entries(swept).items() if not key.startswith(VARY)}
    return [
        key
        for key, values in per_job.items()
        if key not in _FILLED_BY_TASKS and any(_differences({key: value}, jobs) for value in values)
    ]
