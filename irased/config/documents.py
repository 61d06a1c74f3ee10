"""One YAML config file, as any editor may have saved it."""

import codecs
import functools
import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from irased.errors import InputError

MOST_BYTES, MOST_VALUES = 10_000_000, 1_000_000
# YAML 1.1 reads 050 as 40 and 1:30 as 90. Here both are text, which no number key takes.
_INTEGER = re.compile(r"[-+]?(0|[1-9][0-9_]*)$")
_FLOAT = re.compile(
    r"[-+]?(([0-9][0-9_]*\.[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+|\.(inf|Inf|INF|nan|NaN|NAN))$"
)
_TAG = "tag:yaml.org,2002:"
_BLANK = object()  # `key:` with nothing behind or under it


@dataclass(frozen=True)
class Document:
    tree: dict[str, Any]
    defaults: list[Any] | None  # Hydra's defaults list
    package: str | None  # from a line `# @package ...`
    is_own: bool  # the user's, and not one that comes with irased


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    yaml_implicit_resolvers = {
        first: [(tag, rule) for tag, rule in rules if tag.removeprefix(_TAG) not in ("int", "float", "timestamp")]
        for first, rules in yaml.SafeLoader.yaml_implicit_resolvers.items()
    }

    def construct_mapping(self, node: Any, deep: bool = False) -> Any:
        seen = set()
        for key, _ in node.value:
            if isinstance(key, yaml.ScalarNode) and key.value in seen:
                raise yaml.MarkedYAMLError(problem=f"{key.value} is set twice", problem_mark=key.start_mark)
            seen.add(str(key.value))
        return super().construct_mapping(node, deep)

    def construct_null(self, node: Any) -> Any:
        return None if node.value else _BLANK


class _Dumper(getattr(yaml, "CSafeDumper", yaml.SafeDumper)):  # type: ignore[misc]
    """It quotes the text that `_Loader` would read as a number."""


_Loader.add_constructor(f"{_TAG}null", _Loader.construct_null)
_Loader.add_implicit_resolver(f"{_TAG}int", _INTEGER, list("-+0123456789"))
for _reader_or_writer in (_Loader, _Dumper):
    _reader_or_writer.add_implicit_resolver(f"{_TAG}float", _FLOAT, list("-+.0123456789"))


def as_yaml(tree: object) -> str:
    """The jobs of a sweep share most of their sections, so each of those is worded once."""
    sections = [{key: value} for key, value in tree.items()] if isinstance(tree, dict) and tree else [tree]
    return "".join(_section_as_yaml(json.dumps(section, ensure_ascii=False)) for section in sections)


@functools.lru_cache(512)
def _section_as_yaml(as_json: str) -> str:
    # Python holds the bytes of a file name that its locale cannot read as surrogates, which YAML refuses.
    text = as_json.encode("utf-8", "surrogateescape").decode("utf-8", "replace")
    return yaml.dump(json.loads(text), Dumper=_Dumper, sort_keys=False, allow_unicode=True)


def text_of(path: Path) -> str:
    """In any of Notepad's encodings."""
    if path.stat().st_size > MOST_BYTES:
        raise InputError(f"{path} is larger than {MOST_BYTES / 1e6:g} MB, the limit for a config.")
    data = path.read_bytes()
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif b"\0" in data[:2]:
        encodings = ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    else:
        encodings = ["utf-8-sig", "cp1252"]
    for encoding in encodings:
        try:
            return data.decode(encoding)
        except UnicodeError:
            continue
    raise InputError(f"{path} is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.")


def from_yaml(text: str, where: str) -> Any:
    """Plain lists, mappings with text keys, and scalars.

    Outside a list, a blank is an empty mapping: it may be a section whose lines were all commented out.
    """
    count = 0

    def plain(value: Any, in_list: bool = False) -> Any:
        nonlocal count
        count += 1
        if count > MOST_VALUES:
            raise InputError(f"{where} has more than {MOST_VALUES:,} values, the limit for a config.")
        if value is _BLANK:
            return None if in_list else {}
        if isinstance(value, dict):
            return {str(key): plain(x, in_list) for key, x in value.items()}
        if isinstance(value, list):
            return [plain(x, in_list=True) for x in value]
        return value if value is None or isinstance(value, int | float) else str(value)

    try:
        return plain(yaml.load(text, _Loader))
    except InputError:
        raise
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        advice = ""
        if "escape" in str(error.problem) or "hexdecimal" in str(error.problem):
            advice = " Write a path with backslashes without quotes, or in 'single' ones."
        elif "\t" in text:
            advice = " Indent with spaces, not tabs."
        raise InputError(f"{where}{line}: {error.problem}.{advice}") from None
    except (yaml.YAMLError, ValueError, RecursionError) as error:
        raise InputError(f"{where} cannot be read as YAML: {str(error).splitlines()[0]}.") from None


def read(path: Path, is_own: bool) -> Document:
    return _document(text_of(path), str(path), is_own)


@functools.lru_cache(256)
def _document(text: str, where: str, is_own: bool) -> Document:
    tree = from_yaml(text, where)
    if not isinstance(tree, dict | None):
        raise InputError(f"{where} must have lines of the form `key: value`, with a space after the colon.")
    tree = tree or {}
    defaults = tree.pop("defaults", None)
    defaults = None if defaults == {} else defaults
    if not isinstance(defaults, list | None):
        raise InputError(f"{where}: defaults must be a list, such as [zand, _self_].")
    package = re.match(r"(?:\s*#.*\n)*?\s*#\s*@package[ \t]+(\S+)", text)
    return Document(tree, defaults, package[1] if package else None, is_own)
