"""From overrides as people type them to ones that Hydra takes, with the usual slips named."""

import os
import re
from collections.abc import Sequence

from irased.config import schema
from irased.errors import InputError, suggestion
from irased.studies.distributions import ARGUMENTS

_FOLDERS = ("hydra.run.dir", "hydra.sweep.dir")
_SECTIONS = ("grid", "study.vary")
SPEC_WORDS = (*ARGUMENTS, "bounds", "factor", "shift", "source")  # what an entry of study.vary holds


def split(override: str) -> tuple[str, str, str | None]:
    """Prefix, key and value."""
    left, equals, value = override.partition("=")
    key = left.lstrip("+~")
    return left[: len(left) - len(key)], key.strip(), value if equals else None


def inert(text: str) -> str:
    """Text that OmegaConf will not evaluate."""
    return re.sub(r"(\\*)\$\{", r"\1\1\\${", text)


def _quote(text: str) -> str:
    """Hydra's quoting doubles only the backslashes that precede a quote."""
    return "'" + re.sub(r"(\\*)('|$)", lambda m: m[1] * 2 + ("\\'" if m[2] else ""), text) + "'"


def _unquote(text: str) -> str:
    if len(text) < 2 or text[0] != text[-1] or text[0] not in "'\"":
        return text
    return re.sub(rf"(\\+)({text[0]}|$)", lambda m: m[1][: len(m[1]) // 2] + m[2], text[1:-1])


def _paths(value: str, sweeping: bool) -> str:
    """Any path as typed. A value that is no existing path may be a [list], or with -m a sweep."""

    def each(text: str) -> str:
        items = re.findall(r"""\s*('[^']*'|"[^"]*"|[^,]+)""", text)
        return ",".join(_quote(inert(_unquote(item.strip()))) for item in items)

    if value == "null":
        return value
    if not os.path.exists(_unquote(value)):
        if value.startswith("[") and value.endswith("]"):
            return f"[{each(value[1:-1])}]"
        if sweeping and "," in value:
            return each(value)
    return _quote(inert(_unquote(value)))


def _writable(key: str) -> str:
    """Hydra cannot parse a part that starts with a digit."""
    return re.sub(r"\.(?=\d)", "._", key)


def _proper_key(key: str) -> str:
    section = next((s for s in _SECTIONS if key.startswith(f"{s}.")), None)
    inner = key.removeprefix(f"{section}.")
    if section and inner in schema.VARYING_GROUPS:
        return f"{key}.preset"  # leaves room for grid.soil.ph beside grid.soil
    if key in _SECTIONS or any(known.startswith(f"{inner}.") for known in schema.keys()):  # noqa: SIM118
        return key
    if section is None:
        return schema.find(key)[0]
    owner, _, last = inner.rpartition(".")
    if section == "study.vary" and last in SPEC_WORDS:
        return f"{_proper_key(f'{section}.{owner}')}.{last}"
    return f"{section}.{schema.find_varying(inner, key)[0]}" + (".preset" if inner.endswith(".preset") else "")


def for_hydra(typed: Sequence[str], sweeping: bool = False) -> list[str]:
    """A known key needs no `+`, and an unknown one is refused even with it."""
    prepared = []
    for override in typed:
        prefix, key, value = split(override)
        if value is None and prefix != "~":
            near = suggestion(override, ["diff", "report", "list"])
            raise InputError(f"{override!r} is not key=value.{near} Quote a value that has spaces. See irased --help.")
        if key in _FOLDERS and value is not None:
            prepared.append(f"{key}={_quote(_unquote(value))}")
        elif key.startswith("hydra") or value is None:
            prepared.append(override)
        elif key in schema.GROUPS and not value.startswith("{"):
            prepared.append(f"{'+' * (key == 'scenario')}{key}={value}")
        elif key in schema.keys() and schema.keys()[key].path:  # noqa: SIM118
            prepared.append(f"++{key}={_paths(value, sweeping)}")
        else:
            if not sweeping and re.fullmatch(r"-?\d+,\d+", value):
                raise InputError(
                    f"{key}={value} has a decimal comma. Write {key}={value.replace(',', '.')}, "
                    "or add -m if you mean one run for each value."
                )
            is_text = key in ("emission.unit", "norms.name") and value != "null" and not (sweeping and "," in value)
            prepared.append(f"++{_writable(_proper_key(key))}={_quote(inert(_unquote(value))) if is_text else value}")
    return prepared


def comma_warnings(typed: Sequence[str]) -> list[str]:
    """Sweeps and grids of two whole numbers that read better as one number with a decimal comma."""
    found = []
    for _, key, value in map(split, typed):
        match = re.fullmatch(r"\[?(\d+),(\d+)\]?", value or "")
        if match and not key.startswith(("study.", "norms.")):
            whole, decimals = match.groups()
            if whole == "0" or decimals.startswith("0") or (len(decimals) == 1 and int(decimals) <= int(whole)):
                found.append(
                    f"{key}={value} is two values, {whole} and {decimals}. "
                    f"If that is a decimal comma, write {whole}.{decimals}."
                )
    return found
