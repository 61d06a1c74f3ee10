"""The calibrated run as a scenario file, which needs only the shipped configs and the input tables."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from irased.config import grammar, schema, spelling
from irased.config.compose import Composer
from irased.config.documents import as_yaml
from irased.config.overrides import for_hydra
from irased.config.settings import INCIDENTAL, Settings, is_rows, load
from irased.readers import files
from irased.trees import map_texts

NAME = "scenario/calibrated.yaml"
_OF_THE_CALIBRATION = ("task", "study.", "calibrate.", "output.", *INCIDENTAL)
_HEADER = f"""# @package _global_
# The best fit of a calibration. From the folder that holds {NAME}, run:
#   irased --config-dir . +scenario=calibrated
"""


def text(settings: Settings, fitted: Mapping[str, Any], remarks: list[str]) -> str:
    """`settings` has the fitted options of any groups. The file holds what differs from the shipped options."""
    shipped = Composer()
    options = {
        group: option
        for group, option in settings.choices.items()
        if group not in ("scenario", "study") and option in shipped.options(group)
    }
    plain = load(for_hydra([f"{group}={grammar.written(option)}" for group, option in options.items()]), shipped)
    entries = {
        key: _entry(settings, key)
        for key in settings.values | plain.values
        if not key.startswith(_OF_THE_CALIBRATION) and _entry(settings, key) != _entry(plain, key)
    }
    entries |= {key: value for key, value in fitted.items() if key not in schema.GROUPS}
    defaults = [{f"override /{group}": option} for group, option in options.items()]
    comments = "".join(f"# {' '.join(remark.split())}\n" for remark in remarks)
    return _HEADER + comments + as_yaml({"defaults": defaults, **spelling.as_tree(entries)})


def _entry(settings: Settings, key: str) -> Any:
    """A key that follows another goes on doing so, and a file is found from any folder."""
    reference, value = settings.references.get(key, ""), settings[key]
    if reference.removeprefix("${").removesuffix("}") in settings.values:
        return reference
    if key in schema.path_keys() and not is_rows(value):
        value = map_texts(value, lambda name: _absolute(settings, key, name))
    return map_texts(value, grammar.inert)


def _absolute(settings: Settings, key: str, name: str) -> str:
    path = Path(name).expanduser()
    if key in files.BESIDE_CONFIGS:
        beside = (folder / key.partition(".")[0] / name for folder in settings.composer.search_path()[:-1])
        path = next((own for own in beside if own.is_file()), path)
    return path.resolve().as_posix() if path.exists() else name
