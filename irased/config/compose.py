"""Compose configs with Hydra, without its global state, so that it works in notebooks and on workers."""

import contextlib
import functools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from irased.config.overrides import split
from irased.errors import InputError, suggestion

_PACKAGE = Path(__file__).parent.parent
# A wheel carries conf/ inside the package; a checkout has it at the top.
CONF = _PACKAGE / "conf" if (_PACKAGE / "conf" / "config.yaml").exists() else _PACKAGE.parent / "conf"


@dataclass(frozen=True)
class Composer:
    folders: tuple[str, ...] = ()  # the user's own, as typed; they come before ours
    name: str = "config"

    def search_path(self) -> list[Path]:
        for folder in self.folders:
            if not Path(folder).is_dir():
                raise InputError(f"--config-dir {folder}: there is no such folder.")
        return [*(Path(folder).resolve() for folder in self.folders), CONF]

    def options(self, group: str) -> list[str]:
        return sorted({path.stem for folder in self.search_path() for path in (folder / group).glob("*.yaml")})

    def hydra(self) -> Any:
        return _hydra(tuple(self.search_path()))

    def compose(self, overrides: Sequence[str], sweeping: bool = False) -> Any:
        """The config, with its `hydra` node."""
        from hydra.types import RunMode

        self.check_groups(overrides)
        with hydra_errors():
            mode = RunMode.MULTIRUN if sweeping else RunMode.RUN
            return self.hydra().compose_config(self.name, list(overrides), mode)

    def check_groups(self, overrides: Sequence[str]) -> None:
        for prefix, key, value in map(split, overrides):
            if prefix in ("", "+") and self.options(key) and re.fullmatch(r"[\w,.-]*", value or ""):
                for option in (value or "").split(","):
                    self.check_option(key, option, f"{key}={option}")

    def check_option(self, group: str, option: str, where: str) -> str:
        options = self.options(group)
        for known in options:
            if option in (known, f"{known}.yaml"):
                return known
        raise InputError(f"{where} is not known.{suggestion(option, options)} Choose from {', '.join(options)}.")


@functools.cache
def _hydra(folders: tuple[Path, ...]) -> Any:
    from hydra import version
    from hydra._internal.config_loader_impl import ConfigLoaderImpl
    from hydra._internal.hydra import Hydra
    from hydra._internal.utils import create_config_search_path
    from hydra.core.config_search_path import SearchPathQuery

    version.setbase("1.3")
    path = create_config_search_path(f"file://{folders[0]}")
    for folder in reversed(folders[1:]):
        path.append("irased", f"file://{folder}", anchor=SearchPathQuery(path=f"file://{folders[0]}"))
    return Hydra("irased", ConfigLoaderImpl(path))


@contextlib.contextmanager
def hydra_errors() -> Iterator[None]:
    """Turn Hydra's, OmegaConf's and YAML's complaints into a few lines."""
    from hydra.errors import HydraException, OverrideParseException
    from omegaconf.errors import OmegaConfBaseException
    from yaml import YAMLError

    try:
        yield
    except OverrideParseException as error:
        raise InputError(
            f"Cannot read {error.override.lstrip('+')!r}. Check its brackets, quotes and spaces."
        ) from None
    except (HydraException, OmegaConfBaseException, YAMLError, UnicodeError) as error:
        if ambiguous := re.match(r"Ambiguous value for argument '\+*(.*)'", str(error)):
            raise InputError(
                f"{ambiguous[1]} gives several values. Add -m for one run each, put a list in [brackets], "
                "or use a decimal point in the place of a decimal comma."
            ) from None
        if re.search("Could not find 'hydra/launcher/(joblib|submitit)", str(error)):
            raise InputError(
                'That hydra/launcher is not installed. Install the extra: pip install ".[launchers]".'
            ) from None
        text = str(error).split("Config search path:")[0] + (f"\n{error.__cause__}" if error.__cause__ else "")
        raise InputError("\n".join([line for line in text.splitlines() if line.strip()][:5])) from None
