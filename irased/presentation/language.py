"""Messages, numbers and units in English or Dutch."""

import functools
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from irased import messages
from irased.errors import InputError
from irased.messages import LANGUAGES, Message
from irased.presentation.tables import number
from irased.results.result import Result


@functools.cache
def _format_1() -> dict[str, dict[str, str]]:
    """For the English text in files of format 1: whole `messages`, and phrases within `reasons`."""
    return yaml.load((Path(__file__).parent / "format1.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)


@dataclass(frozen=True)
class Translate:
    lang: str = "en"

    def __post_init__(self) -> None:
        if self.lang not in LANGUAGES:
            raise InputError(f"lang={self.lang} is not known. Choose from {', '.join(LANGUAGES)}.")

    @classmethod
    def of(cls, result: Result) -> "Translate":
        """In the language that the run asked for."""
        return cls(result.config.get("output", {}).get("language") or "en")

    def __call__(self, text: str, /, **values: Any) -> str:
        """A Message, or the identifier of one with its values, in this language."""
        return (text if isinstance(text, Message) else Message(text, **values)).to(self.lang)

    def word(self, kind: str, word: str) -> str:
        """A code word, by the message `<kind>.<word>`. One that this release does not know stays as it is."""
        identifier = f"{kind}.{word.replace(' ', '_')}"
        return self(identifier) if messages.exists(identifier) else word

    def label(self, word: str) -> str:
        """A label on a substance axis that is no substance, as a group's: the entry `label.<word>` of any folder."""
        for area in messages.catalogue_files():
            if messages.exists(f"{area}.label.{word}"):
                return self(f"{area}.label.{word}")
        return word.replace("_", " ")

    def decimals(self, text: str) -> str:
        return messages.with_decimal_mark(text, self.lang)

    def number(self, value: float, column: str = "") -> str:
        return self.decimals(number(value)) if abs(value) < float("inf") else self(number(value, column))

    def span(self, low: float, high: float) -> str:
        """One number where both read the same."""
        first, last = self.number(low), self.number(high)
        return first if first == last else self("presentation.to", low=first, high=last)

    def unit(self, unit: str) -> str:
        return re.sub("year|day", lambda word: self(f"presentation.{word[0]}"), unit)

    def message(self, text: str) -> str:
        """A Message, or a warning or comment of a format 1 file. Other text stays as it is."""
        if isinstance(text, Message):
            return self(text)
        for english, translated in _format_1()["messages"].items() if self.lang == "nl" else ():
            if match := re.fullmatch(re.escape(english).replace(r"\{\}", "(.*?)"), text, re.DOTALL):
                parts = (re.sub(r"\band (\d+) more$", r"en nog \1", part) for part in match.groups())
                return translated.format(*parts)
        return text

    def stored_cell(self, column: str, text: str) -> str:
        """A cell of a format 1 file. Any other text is the user's, and stays as it is."""
        if column in ("reason", "limiting"):
            return self.reason(text)
        return self.message(text) if column in ("distribution_source", "norm_set") else text

    def reason(self, text: str) -> str:
        """A failed criterion or a limit, which holds no text of the user's."""
        if isinstance(text, Message):
            return self(text)
        for english, translated in _format_1()["reasons"].items() if self.lang == "nl" else ():
            text = text.replace(english, translated)
        return self.decimals(text)


ENGLISH = Translate()
