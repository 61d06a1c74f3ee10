"""English and Dutch. The English text is the key into dutch.yaml."""

import functools
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from irased.errors import InputError
from irased.outputs.tables import number

LANGUAGES = ("en", "nl")


@functools.cache
def dutch() -> dict[str, dict[str, str]]:
    """`words` are looked up whole. `messages` and `reasons` match text that a result already holds."""
    return yaml.load((Path(__file__).parent / "dutch.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)


@dataclass(frozen=True)
class Translate:
    lang: str = "en"

    def __post_init__(self) -> None:
        if self.lang not in LANGUAGES:
            raise InputError(f"lang={self.lang} is not known. Choose from {', '.join(LANGUAGES)}.")

    def __call__(self, text: str, **values: Any) -> str:
        text = dutch()["words"].get(text, text) if self.lang == "nl" else text
        return text.format(**values) if values else text

    def decimals(self, text: str) -> str:
        return re.sub(r"(?<=\d)\.(?=\d)", ",", text) if self.lang == "nl" else text

    def number(self, value: float, column: str = "") -> str:
        return self.decimals(number(value)) if abs(value) < float("inf") else self(number(value, column))

    def span(self, low: float, high: float) -> str:
        """One number where both read the same."""
        return self(" to ").join(dict.fromkeys(map(self.number, (low, high))))

    def unit(self, unit: str) -> str:
        return re.sub("year|day", lambda word: self(word[0]), unit)

    def message(self, text: str) -> str:
        """A warning or comment. The names in it stay as they are, and so does one that has no translation."""
        for english, translated in dutch()["messages"].items() if self.lang == "nl" else ():
            if match := re.fullmatch(re.escape(english).replace(r"\{\}", "(.*?)"), text, re.DOTALL):
                parts = (re.sub(r"\band (\d+) more$", r"en nog \1", part) for part in match.groups())
                return translated.format(*parts)
        return text

    def reason(self, text: str) -> str:
        """A failed criterion or a limit, which holds no text of the user's."""
        for english, translated in dutch()["reasons"].items() if self.lang == "nl" else ():
            text = text.replace(english, translated)
        return self.decimals(text)
