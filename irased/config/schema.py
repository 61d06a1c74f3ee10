"""Every config key: those of a whole run, and those that the tasks declare.

In a key's name, a last part `*` stands for a substance id, and `<name>` for a name of the user's own.
A task's keys.py has KEYS, and may have:

    CONSTANTS    registry properties that `constants.<property>.<id>` may replace, with the function `takers`
    DERIVED      {key: function(scenarios)}: the value where the key is null. For `prefix.*` it also gets the id.
    DERIVED_IDS  {"prefix.*": function(scenarios)}: the substances that such a derivation adds to those in the config
    IMPLIED      {key: function(scenarios)}: what the model takes where the key stays null, for a factor or shift on it
    prepare      function(job): checks and input files that belong to these keys, whatever the task
"""

import contextlib
import functools
import re
from collections.abc import Callable
from typing import Any

from irased import plugins
from irased.arrays import Array
from irased.config.key import EXPOSURE, SEDIMENT, SOIL, Key, choice, number
from irased.errors import InputError, nearest
from irased.plugins import TASKS
from irased.substances import registry, sets

GROUPS = ("scenario", "soil", "land_use", "sediment", "spreading", "substances", "norms", "exposure", "study")
# The groups that can differ between the scenarios of one run.
VARYING_GROUPS = {
    "scenario": SOIL,
    "soil": SOIL,
    "land_use": SOIL,
    "spreading": SOIL,
    "sediment": SEDIMENT,
    "exposure": EXPOSURE,
}


_RUN = {
    "task": choice("What to compute", tuple(TASKS)),
    "samples": Key(
        "text", "Lab files, tables or folders; each sample is a scenario", optional=True, many=True, path=True
    ),
    "profiles": Key("text", "The table of soil horizons", optional=True, path=True),
    "decimal": choice("The decimal mark in files that leave it open", ("point", "comma"), optional=True),
    "time_step": number("Step of the output times; it does not affect accuracy", "year", 0, 10_000, above=True),
    "substances.set": choice("A named selection", sets.SELECTIONS),
    "substances.only": Key("text", "These substances, whatever the selection", optional=True, many=True),
    "output.variables": Key("text", "Compute and store only these", optional=True, many=True),
    "output.tables": choice("Tables to write beside the NetCDF", ("csv", "xlsx", "gpkg"), many=True),
    "output.language": choice("The language of the terminal's summary and of the workbook", ("en", "nl"), default="en"),
    "output.overwrite": Key("flag", "Replace an existing result", default=False),
    "compute.scheduler": Key(
        "text", "`auto`, `threads`, `local` (a Dask cluster here), or a Dask scheduler's address", default="auto"
    ),
    "compute.workers": Key("integer", "Workers on this machine; null is one per core", "", 1, 1024, optional=True),
}


@functools.cache
def keys() -> dict[str, Key]:
    found = dict(_RUN)
    for module in plugins.key_modules():
        found |= module.KEYS
        for name, (low, high, tasks) in getattr(module, "CONSTANTS", {}).items():
            unit = registry.substances()[registry.having(name)[0]].constants[name].unit
            found[f"constants.{name}.*"] = number(
                "Replaces the registry's value", unit, low, high, tasks, optional=True
            )
    return found


def is_pattern(name: str) -> bool:
    return name.endswith(("*", "<name>"))


@functools.cache
def declared(table: str, key: str) -> list[Callable[..., Any]]:
    """The functions that the tasks list for a key in DERIVED, DERIVED_IDS or IMPLIED."""
    return [getattr(module, table)[key] for module in plugins.key_modules() if key in getattr(module, table, {})]


@functools.cache
def derivations(key: str) -> list[Callable[[Any], Array]]:
    """Functions of the scenarios that give this key a value where it is null."""
    prefix, _, id_ = key.rpartition(".")
    of_substance = [functools.partial(_for_substance, derive, id_) for derive in declared("DERIVED", f"{prefix}.*")]
    return [*declared("DERIVED", key), *of_substance]


def _for_substance(derive: Callable[[Any, str], Array], id_: str, scenarios: Any) -> Array:
    return derive(scenarios, id_)


@functools.cache
def path_keys() -> tuple[str, ...]:
    return tuple(name for name, key in keys().items() if key.path)


@functools.cache
def model_keys() -> tuple[str, ...]:
    """The keys that enter a model and name no substance."""
    return tuple(name for name, key in keys().items() if key.tasks and not is_pattern(name))


def _takes(name: str) -> list[str]:
    """The substances for which a replaced constant would be used."""
    (owner,) = (module for module in plugins.key_modules() if name in getattr(module, "CONSTANTS", {}))
    return (owner.takers(name) if hasattr(owner, "takers") else []) or registry.having(name)


@functools.cache
def find(name: str) -> tuple[str, Key]:
    """A key's proper name, with any substance as its id, and its rules."""
    if name in keys() and not is_pattern(name):
        return name, keys()[name]
    prefix, _, last = name.rpartition(".")
    if f"{prefix}.<name>" in keys():
        if not re.fullmatch(r"[A-Za-z]\w{0,39}", last, re.ASCII):
            raise InputError(f"{name}: a name starts with a letter, and has at most 40 letters, digits or underscores.")
        return name, keys()[f"{prefix}.<name>"]
    if f"{prefix}.*" not in keys():
        near = f" Did you mean {' or '.join(meant)}?" if (meant := _meant(name)) else ""
        raise InputError(f"Unknown key {name}.{near} `irased list keys` shows them all.")
    id_ = registry.identify(last, name)
    if prefix.startswith("constants.") and id_ not in _takes(prefix.removeprefix("constants.")):
        raise InputError(f"{name}: no model uses this constant for {id_}. `irased list {id_}` shows those it has.")
    return f"{prefix}.{id_}", keys()[f"{prefix}.*"]


def _meant(name: str) -> list[str]:
    """The few keys that differ from it by a slip: of spelling, of a unit left off, or of a section."""
    *sections, last = name.lower().split(".")
    known = [*(key for key in keys() if not is_pattern(key)), *GROUPS]
    with contextlib.suppress(InputError):
        id_ = registry.identify(last, name)
        known += [key.replace("*", id_) for key in keys() if key.endswith("*")]
        last = id_.lower()

    def is_like(typed: str, part: str) -> bool:
        return part.startswith(f"{typed}_") or nearest(typed, [part], 0.75) is not None

    def lacks_sections(parts: list[str]) -> bool:
        return all(section in parts[:-1] for section in sections) and parts[-1] == last

    tests: list[Callable[[list[str]], bool]] = [
        lambda parts: "_".join(parts) == "_".join([*sections, last]),
        lambda parts: len(parts) == len(sections) + 1 and all(map(is_like, [*sections, last], parts)),
        lambda parts: parts[-2:] == ["content", last] and parts[:-2] == sections,
        lacks_sections,
        lambda parts: parts[-1] == last and f"{'.'.join(parts[:-1])}.*" not in keys(),
        lambda parts: not sections and is_like(last, parts[-1]),
    ]
    for test in tests:
        if found := [key for key in dict.fromkeys(known) if test(key.lower().split("."))]:
            return found if len(found) <= 3 else []
    return []


def find_varying(name: str, where: str) -> tuple[str, Key]:
    """As `find`, for a key or group that is to differ between scenarios."""
    group = name.removesuffix(".preset")
    if group in VARYING_GROUPS:
        return group, Key("text", "A config group", tasks=VARYING_GROUPS[group])
    try:
        name, key = (name, Key("text", "")) if group in GROUPS else find(name)
    except InputError as error:
        raise InputError(f"{where}: {error}") from None
    if not key.tasks:
        raise InputError(f"{where}: {name} is one setting for a whole run. To compare values, sweep it with -m.")
    return name, key
