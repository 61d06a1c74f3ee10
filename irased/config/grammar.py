"""Values as they are typed on the command line, in Hydra's grammar."""

import json
import math
import os
import re
import threading
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

import numpy as np

from irased.errors import InputError

_NUMBER = r"-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?"
_NUMBERS = re.compile(rf"{_NUMBER}|\[{_NUMBER}(, ?{_NUMBER})*\]", re.ASCII)
_WORD = re.compile(r"(?!(null|true|false|inf|nan)$)[^\W\d][\w./:@-]*", re.IGNORECASE)
_PARSER = threading.Lock()  # all of ANTLR's parsers share their tables


def inert(text: str) -> str:
    """Text that OmegaConf will not evaluate."""
    return re.sub(r"(\\*)\$\{", r"\1\1\\${", text)


def quote(text: str) -> str:
    """Hydra's quoting doubles only the backslashes that precede a quote."""
    return "'" + re.sub(r"(\\*)('|\Z)", lambda m: m[1] * 2 + ("\\'" if m[2] else ""), text) + "'"


def unquote(text: str) -> str:
    if len(text) < 2 or text[0] != text[-1] or text[0] not in "'\"":
        return text
    return re.sub(rf"(\\+)({text[0]}|\Z)", lambda m: m[1][: len(m[1]) // 2] + m[2], text[1:-1])


def written(value: Any) -> str:
    """The text that `parse` reads as this value. It takes NumPy's values too."""
    if isinstance(value, np.floating):
        value = float(str(value))  # a float32's 0.1 is meant as 0.1
    if isinstance(value, np.generic):
        value = value.item()
    if value is None or isinstance(value, bool):
        return json.dumps(value)
    if isinstance(value, int | float):
        return repr(value)
    if isinstance(value, str | os.PathLike):
        text = os.fspath(value)
        return text if _WORD.fullmatch(text) else quote(text)
    if isinstance(value, Mapping):
        keys = (re.sub(r"([\\()\[\]{}:=, ])", r"\\\1", str(key)) for key in value)
        return "{" + ",".join(f"{key}:{written(x)}" for key, x in zip(keys, value.values(), strict=True)) + "}"
    if hasattr(value, "to_csv") and hasattr(value, "columns"):
        raise InputError("A DataFrame is no config value. Save it with to_csv, and give the file's name.")
    if hasattr(value, "__array__"):
        value = np.asarray(value)
        if value.ndim == 0:
            return written(value[()])
    if isinstance(value, list | tuple | range | np.ndarray):
        return f"[{','.join(map(written, value))}]"
    raise InputError(f"A {type(value).__name__} is no config value. Use numbers, text, lists and dicts.")


def parse(key: str, text: str) -> Any:
    """A plain value, or one of Hydra's sweeps."""
    if _NUMBERS.fullmatch(text):  # Hydra's parser takes a millisecond for each number
        return json.loads(text)
    if _WORD.fullmatch(text):
        return text

    from hydra.core.override_parser.overrides_parser import OverridesParser
    from hydra.core.override_parser.types import ChoiceSweep, Override
    from hydra.errors import HydraException

    # The grammar knows only ASCII, so other letters pass through it as @U<number>@.
    in_ascii = re.sub(r"[^\x00-\x7f]|@(?=U)", lambda m: f"@U{ord(m[0])}@", text)
    try:
        with _PARSER:
            value = OverridesParser.create().parse_overrides([f"key={in_ascii}"])[0].value()
    except (HydraException, RecursionError):
        typed = f"{key}={text[:200]}"
        advice = "Give NumPy values in a dict." if "np." in text else "Check its brackets, quotes and spaces."
        raise InputError(f"Cannot read {typed!r}. {advice}") from None
    if isinstance(value, ChoiceSweep):
        value.list = _from_ascii(Override._convert_value(value.list))
    return _from_ascii(value)


def _from_ascii(value: Any) -> Any:
    if isinstance(value, str):
        return re.sub(r"@U(\d+)@", lambda m: chr(int(m[1])), value)
    if isinstance(value, dict):
        return {_from_ascii(str(key)): _from_ascii(x) for key, x in value.items()}
    return [_from_ascii(x) for x in value] if isinstance(value, list) else value


def is_sweep(value: Any) -> bool:
    return not (value is None or isinstance(value, int | float | str | list | dict))


def is_range(text: Any) -> bool:
    return isinstance(text, str) and text.lstrip().startswith("range(")


class Steps:
    """range(start, stop, step), without `stop`. It counts in decimals, so that range(0.1,0.4,0.1) ends at 0.3."""

    def __init__(self, where: str, sweep: Any) -> None:
        numbers = (sweep.start, sweep.stop, sweep.step)
        if sweep.step == 0 or not all(abs(x) < 1e300 for x in numbers):
            raise InputError(f"{where}: range(start,stop,step) takes finite numbers, and a step that is not 0.")
        self._kind = int if all(isinstance(x, int) for x in numbers) else float
        self._start, stop, self._step = (Decimal(repr(x)) for x in numbers)
        self.count = max(0, math.ceil((stop - self._start) / self._step))

    def values(self) -> list[Any]:
        return [self._kind(self._start + place * self._step) for place in range(self.count)]
