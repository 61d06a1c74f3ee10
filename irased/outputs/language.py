"""English and Dutch. The English text is the key into dutch.yaml."""

import functools
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from irased.errors import InputError
from irased.outputs.tables import number

LANGUAGES = ("en", "nl")


@functools.cache
def dutch() -> dict[str, str]:
    return yaml.load((Path(__file__).parent / "dutch.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)


@dataclass(frozen=True)
class Translate:
    lang: str = "en"

    def __post_init__(self) -> None:
        if self.lang not in LANGUAGES:
            raise InputError(f"lang={self.lang} is not known. Choose from {', '.join(LANGUAGES)}.")

    def __call__(self, text: str, **values: Any) -> str:
        text = dutch().get(text, text) if self.lang == "nl" else text
        return text.format(**values) if values else text

    def number(self, value: float) -> str:
        return self(number(value)).replace(".", "," if self.lang == "nl" else ".")
