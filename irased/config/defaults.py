"""Which files make up a config, and in what order. Hydra works that out from their defaults lists."""

import contextlib
import functools
import json
import re
import threading
from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple

from irased.config import schema
from irased.config.documents import Document
from irased.errors import InputError

BENEATH = "^"  # soil/zand^ is the soil/zand that a user's own file of that name hides
_GLOBAL_GROUPS = ("scenario/", "spreading/")  # their files need no `# @package _global_`
_HYDRA = threading.Lock()

Find = Callable[[str], Document | None]


class Order(NamedTuple):
    files: list[tuple[str, str]]  # each one's path, with the key that its values go under
    choices: dict[str, str]  # the option taken from each group
    absent: list[str]  # the optional files that are not there


_ANSWERS: dict[str, tuple[dict[str, object], Order]] = {}


def hydra_choices(document: Document) -> dict[str, Any]:
    """What its defaults list chooses from Hydra's own groups, such as hydra/launcher."""
    return {_group(key): x for item in document.defaults or () if _is_hydra(item) for key, x in item.items()}


def _group(key: str) -> str:
    return key.rpartition(" ")[2].removeprefix("/")


def _is_hydra(item: Any) -> bool:
    return isinstance(item, dict) and any(_group(key).startswith("hydra/") for key in item)


def _for_hydra(item: Any, path: str) -> Any:
    """An option is a name, also if it looks like a number. A file that names itself means the one that it hides."""
    if isinstance(item, dict):
        return {key: str(x) if isinstance(x, int | float) else x for key, x in item.items()}
    own = path.rstrip(BENEATH)
    name = str(item).removesuffix(".yaml")
    return path.rpartition("/")[2] + BENEATH if name in (own.rpartition("/")[2], f"/{own}") else name


def in_order(name: str, options: Mapping[str, Any], find: Find) -> Order:
    """`options` are those of the command line; None leaves a group out.

    Hydra takes as long over this as a short run does, so its answer is used again while the files that it looked at
    have the same defaults lists.
    """

    def outline(path: str) -> object:
        document = find(path)
        return document and (document.defaults, document.package)

    def noting(path: str) -> Document | None:
        seen[path] = outline(path)
        return find(path)

    question = repr((name, options))
    if question in _ANSWERS:
        seen, answer = _ANSWERS[question]
        if all(outline(path) == before for path, before in seen.items()):
            return answer
    seen = {}
    files, choices = _ask_hydra(name, options, noting)
    answer = Order(files, choices, [path for path, found in seen.items() if found is None])
    _ANSWERS[question] = seen, answer
    return answer


def _ask_hydra(name: str, options: Mapping[str, Any], find: Find) -> tuple[list[tuple[str, str]], dict[str, str]]:
    from hydra import version
    from hydra._internal.defaults_list import create_defaults_list
    from hydra.core.override_parser.types import Override, OverrideType, ValueType

    primary = find(name)
    listed = [_group(key) for item in (primary and primary.defaults) or () if isinstance(item, dict) for key in item]
    overrides = []
    for group, option in options.items():
        is_new = group == "scenario" and group not in listed
        kind = OverrideType.ADD if is_new else OverrideType.DEL if option is None else OverrideType.CHANGE
        if option is not None or not is_new:
            overrides.append(Override(kind, group, ValueType.ELEMENT, option))
    with _HYDRA, hydra_errors():
        version.setbase("1.3")
        try:
            found = create_defaults_list(_repository(find), name, overrides, prepend_hydra=False, skip_missing=False)
        except RecursionError:
            raise InputError("The defaults lists of your configs include each other in a circle.") from None
    choices = {group: str(x) for group, x in found.overrides.known_choices.items() if group in schema.GROUPS}
    return [(str(default.config_path), default.package or "") for default in found.defaults], choices


@functools.lru_cache(256)
def _parsed(path: str, as_json: str) -> list[Any]:
    from hydra._internal.config_repository import ConfigRepository
    from hydra._internal.config_search_path_impl import ConfigSearchPathImpl
    from omegaconf import OmegaConf

    items = [_for_hydra(item, path) for item in json.loads(as_json) if not _is_hydra(item)]
    return ConfigRepository(ConfigSearchPathImpl())._create_defaults_list(path, OmegaConf.create(items))


def _repository(find: Find) -> Any:
    from hydra._internal.config_repository import ConfigRepository
    from hydra.plugins.config_source import ConfigResult

    class Repository(ConfigRepository):
        """It shows Hydra only the defaults lists, since OmegaConf merges values slowly, and by their spelling."""

        def __init__(self) -> None:
            self.sources = []

        def group_exists(self, config_path: str) -> bool:
            return config_path in schema.GROUPS

        def config_exists(self, config_path: str) -> bool:
            return find(config_path) is not None

        def load_config(self, config_path: str) -> Any:
            document = find(config_path)
            if document is None:
                return None
            package = document.package or ("_global_" if config_path.startswith(_GLOBAL_GROUPS) else None)
            defaults = _parsed(config_path, json.dumps(document.defaults)) if document.defaults else []
            return ConfigResult("irased", config_path, None, {"package": package}, defaults)  # type: ignore[arg-type]

    return Repository()


@contextlib.contextmanager
def hydra_errors() -> Iterator[None]:
    """Turn Hydra's, OmegaConf's and YAML's complaints into a few lines."""
    from hydra.errors import HydraException, OverrideParseException
    from omegaconf.errors import OmegaConfBaseException
    from yaml import YAMLError

    try:
        yield
    except InputError:
        raise
    except OverrideParseException as error:
        typed = error.override.lstrip("+")
        raise InputError(f"Cannot read {typed!r}. Check its brackets, quotes and spaces.") from None
    except (HydraException, OmegaConfBaseException, YAMLError, ValueError) as error:
        if re.search("Could not find 'hydra/launcher/(joblib|submitit)", str(error)):
            raise InputError(
                'That hydra/launcher is not installed. Install the extra: pip install ".[launchers]".'
            ) from None
        text = str(error).split("Config search path:")[0] + (f"\n{error.__cause__}" if error.__cause__ else "")
        raise InputError("\n".join([line for line in text.splitlines() if line.strip()][:5])) from None
