"""A composed config as flat, validated values."""

import re
import shlex
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from irased.config import schema
from irased.config.compose import Composer, hydra_errors
from irased.config.overrides import SPEC_WORDS, for_hydra, split
from irased.errors import InputError
from irased.trees import leaves, nest

# These say how and where a run is done. They cannot change its result, so the result does not record them.
_INCIDENTAL = ("hydra", "compute.", "output.overwrite")


@dataclass(frozen=True)
class Settings:
    values: dict[str, Any]
    grid: dict[str, list[Any]]
    vary: dict[str, dict[str, Any]]
    references: dict[str, str]  # keys whose value is, or holds, a ${reference}
    choices: dict[str, str]  # the option taken from each group
    composer: Composer
    overrides: tuple[str, ...]  # in Hydra's form
    defaults: dict[str, Any] = field(default_factory=dict)  # what the task filled in for null

    def __getitem__(self, key: str) -> Any:
        return self.values.get(key)

    def under(self, prefix: str) -> dict[str, Any]:
        return {key[len(prefix) + 1 :]: x for key, x in self.values.items() if key.startswith(f"{prefix}.")}

    def is_own(self, key: str) -> bool:
        """Whether the user set this key, and not a config that comes with irased."""
        return any(split(override)[1].replace("._", ".") == key for override in self.overrides)

    def choosing(self, options: Mapping[str, str]) -> "Settings":
        """The same command, with other options from some groups."""
        kept = [override for override in self.overrides if split(override)[1] not in options]
        overrides = kept + for_hydra([f"{group}={option}" for group, option in options.items()])
        return load(overrides, self.composer).defaulting(self.defaults)

    def defaulting(self, defaults: Mapping[str, Any]) -> "Settings":
        """With these values where the config has null."""
        filled = {key: value for key, value in defaults.items() if self[key] is None}
        return replace(self, values=self.values | filled, defaults={**self.defaults, **defaults})

    def recorded(self) -> dict[str, Any]:
        """The resolved config, nested, as results store it."""
        flat = {key: value for key, value in self.values.items() if not key.startswith(_INCIDENTAL)}
        for section, entries in (("grid", self.grid), ("study.vary", self.vary)):
            flat |= {f"{section}.{key}{'.preset' * (key in schema.GROUPS)}": x for key, x in entries.items()}
        return nest(flat)


def command(composer: Composer, overrides: Sequence[str]) -> str:
    """The command line that gives the same result."""
    words = ["irased", *(word for folder in composer.folders for word in ("--config-dir", folder))]
    words += ["--config-name", composer.name] * (composer.name != "config")
    for override in overrides:
        prefix, key, value = split(override)
        if not key.startswith(_INCIDENTAL):
            plain = re.sub(r"^'([^',\\]+)'$", r"\1", (value or "").replace("\\${", "${"))
            words.append(override if value is None else f"{prefix.replace('++', '')}{key}={plain}")
    return shlex.join(words)


def typed_overrides(hydra: Any) -> list[str]:
    from omegaconf import OmegaConf

    return list(OmegaConf.to_container(hydra.overrides.task, resolve=False))  # type: ignore[arg-type]


def load(overrides: Sequence[str], composer: Composer) -> Settings:
    config = composer.compose(overrides)
    return from_config(config, config.hydra, composer)


def from_config(config: Any, hydra: Any, composer: Composer) -> Settings:
    """`hydra` is the config's `hydra` node."""
    from omegaconf import OmegaConf

    tree: dict[str, Any] = {}
    references = {}
    with hydra_errors():
        for name in config:
            if name != "hydra":
                node = config[name]
                tree[name] = OmegaConf.to_container(node, resolve=True) if OmegaConf.is_config(node) else node
        unresolved: Any = OmegaConf.to_container(config, resolve=False)
    for name, text in leaves({name: unresolved[name] for name in tree}):
        if isinstance(text, str) and re.search(r"(?<!\\)\$\{", text):
            references[name] = text

    grid = dict(_grid_axis(name, x) for name, x in leaves(tree.pop("grid", None)) if x is not None)
    vary = tree["study"].pop("vary", None) if isinstance(tree.get("study"), dict) else None
    varied = {
        schema.find_varying(name, f"study.vary.{name}")[0]: spec
        for name, spec in leaves(vary, stop=SPEC_WORDS)
        if spec is not None
    }

    overrides = tuple(typed_overrides(hydra))
    varied |= _replaced_distributions(overrides)

    given = {schema.find(name)[0]: value for name, value in leaves(tree)}
    names = [name for name in schema.keys() if not schema.is_pattern(name)]  # noqa: SIM118
    rules = {name: schema.find(name)[1] for name in dict.fromkeys([*names, *given])}
    values = {}
    for name, key in rules.items():
        value = given.get(name, key.default)
        is_left_to_scenarios = value is None and (name in references or schema.derivations(name))
        values[name] = None if is_left_to_scenarios else key.check(name, value)
    choices = {group: str(option) for group, option in hydra.runtime.choices.items() if group in schema.GROUPS}
    return Settings(values, grid, varied, references, choices, composer, overrides)


def _grid_axis(name: str, values: Any) -> tuple[str, list[Any]]:
    where = f"grid.{name}".removesuffix(".preset")
    name, key = schema.find_varying(name, where)
    if key.every and values in ("all", ["all"]):
        values = key.every()
    if not isinstance(values, list) or not values:
        raise InputError(f"{where} must be a list with at least one value, such as '+{where}=[1,2]'.")
    checked = [key.check(where, value) for value in values]
    if len(set(checked)) < len(checked):
        raise InputError(f"{where}={values} repeats a value. A decimal comma would do that: use a point.")
    return name, checked


def _replaced_distributions(overrides: Sequence[str]) -> dict[str, Any]:
    """A distribution on the command line replaces the study's own, where Hydra would merge the two."""
    from hydra.core.override_parser.overrides_parser import OverridesParser

    found = {}
    for override in overrides:
        _, key, value = split(override)
        if key.startswith("study.vary") and value is not None:
            tree = nest({key: OverridesParser.create().parse_override(override).value()})["study"]["vary"]
            for name, spec in leaves(tree, stop=SPEC_WORDS):
                if isinstance(spec, dict) and set(spec) - {"bounds", "source"}:
                    found[schema.find_varying(name, key)[0]] = spec
    return found
