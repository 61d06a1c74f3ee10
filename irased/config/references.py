"""${references} in a config.

One that only names another key is remembered, so that it follows that key from scenario to scenario.
OmegaConf evaluates all others, once.
"""

import re
from collections.abc import Mapping
from functools import cached_property
from typing import Any

from irased.config import schema, spelling
from irased.config.defaults import hydra_errors
from irased.errors import InputError
from irased.trees import map_texts

_PLAIN = re.compile(r"\$\{\s*(\.*)([\w.-]+)\s*\}")
_ANY = re.compile(r"(?<!\\)(\\\\)*\$\{")
_FROM_OUTSIDE = re.compile(r"\$\{\s*(oc\.env|now|hydra|python_version)\s*[:.]")


def has_reference(value: Any) -> bool:
    return isinstance(value, str) and _ANY.search(value) is not None


def target(reference: str) -> str | None:
    """The key that a reference names, if it does nothing else."""
    match = _PLAIN.fullmatch(reference)
    return match[2] if match else None


class Resolver:
    def __init__(self, entries: Mapping[str, Any], hydra: Mapping[str, Any], known: Mapping[str, Any]) -> None:
        """`hydra` is what ${hydra:...} reads; `known` has the answers of an earlier run."""
        self.entries = self._with_sections_spelt_out(entries)
        self.references: dict[str, str] = {}  # by key; a plain one as ${proper.name}
        self.from_outside: dict[str, Any] = {}  # answers that another machine or day would not give
        self._hydra, self._known = hydra, known

    @staticmethod
    def _with_sections_spelt_out(entries: Mapping[str, Any]) -> dict[str, Any]:
        """`sediment.content: ${soil.content}` is a reference for each substance."""
        found = dict(entries)
        for key, value in entries.items():
            if isinstance(value, str) and spelling.is_section(key):
                del found[key]
                source = _absolute(key, value)
                under = [name.removeprefix(f"{source}.") for name in entries if name.startswith(f"{source}.")]
                if not under:
                    raise InputError(f"{key}={value} must refer to a section of the config, such as ${{soil.content}}.")
                for name in under:
                    found.setdefault(spelling.proper(f"{key}.{name}")[0], f"${{{source}.{name}}}")
        return found

    def value(self, key: str, chain: tuple[str, ...] = ()) -> Any:
        if key in chain:
            raise InputError(f"These keys refer to each other in a circle: {', '.join(chain)}.")
        raw = self.entries.get(key)
        if has_reference(raw):
            source = self._source(key, str(raw))
            self.references[key] = f"${{{source}}}" if source else str(raw)
        return map_texts(raw, lambda text: self.text(key, text, (*chain, key)))

    def text(self, key: str, text: str, chain: tuple[str, ...] = ()) -> Any:
        if "${" not in text:
            return text
        if source := self._source(key, text):
            return self.value(source, chain)
        if text in self._known:
            found = self._known[text]
        else:
            try:
                found = self._evaluated(key, text)
            except InputError as error:
                raise InputError(f"{key}={text}: {str(error).splitlines()[0]}.") from None
        if has_reference(text) and _FROM_OUTSIDE.search(text):
            self.from_outside[text] = found
        return found

    def _source(self, key: str, text: str) -> str | None:
        name = _absolute(key, text)
        if name is None or spelling.is_hydra(name) or spelling.is_section(name):
            return None
        try:
            return schema.find(name)[0]
        except InputError as error:
            raise InputError(f"{key}={text}: {error}") from None

    def _evaluated(self, key: str, text: str) -> Any:
        from omegaconf import OmegaConf

        with hydra_errors():
            parent = OmegaConf.select(self._tree, key.rpartition(".")[0])
            parent = parent if OmegaConf.is_dict(parent) else self._tree
            parent["_asked"] = text.replace("${hydra:", "${hydra.")
            value = parent["_asked"]
            return OmegaConf.to_container(value, resolve=True) if OmegaConf.is_config(value) else value

    @cached_property
    def _tree(self) -> Any:
        from hydra.core.utils import setup_globals
        from omegaconf import OmegaConf

        setup_globals()
        ours = {key: value for key, value in self.entries.items() if not key.startswith("hydra/")}
        return OmegaConf.create(spelling.as_tree({**self._hydra, **ours}))


def _absolute(key: str, text: str) -> str | None:
    """In `sediment.clay`, ${.organic_matter} is sediment.organic_matter."""
    match = _PLAIN.fullmatch(text)
    if match is None:
        return None
    parents = key.split(".")[: -len(match[1])] if match[1] else []
    return ".".join([*parents, match[2]])
