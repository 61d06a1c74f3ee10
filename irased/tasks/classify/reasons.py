"""What decides a sample's class: the substances that are in it, each with the limit that it exceeds."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array
from irased.messages import Message
from irased.risk.norms import CLASSES, WATERBED_CLASSES
from irased.tasks.screen.reasons import Part, decimal, filled, joined, name_of

NORMS = (*CLASSES, *WATERBED_CLASSES, "salt_water")
# For each class after the best: the limit that a substance in it exceeds, or else the nearest lower one that it has.
_EXCEEDED: dict[str, list[tuple[str, ...]]] = {
    "land": [("achtergrondwaarde",), ("wonen", "achtergrondwaarde"), ("industrie",), ("interventiewaarde",)],
    "waterbed": [("waterbed_achtergrondwaarde",), ("klasse_a", "waterbed_achtergrondwaarde"), ("klasse_b",)],
    "fresh_water": [("klasse_a", "waterbed_achtergrondwaarde"), ("klasse_b",)],
    "salt_water": [("salt_water",), ("klasse_b",)],
}


@dataclass(frozen=True)
class Evidence:
    """Arrays are (substance, sample)."""

    ids: Sequence[str]
    content: Array
    standardised: Array
    norms: Mapping[str, Array]

    def reasons(self, test: str, substances: Array, sample: Array, lang: str = "en") -> Array:
        """A sample in the best class has the exceedances that were tolerated as its reason."""
        groups: list[Part] = []
        for level, columns in enumerate(_EXCEEDED[test], 1):
            for identifier, samples in (("classify.above", sample == level), ("classify.tolerated", sample == 0)):
                deciding = (substances == level) & samples
                for column in columns:
                    norm = Message(f"classify.norm.{column}")
                    if column != columns[0] and identifier == "classify.above":
                        norm = Message("classify.without_limit", norm=norm, next=Message(f"classify.norm.{columns[0]}"))
                    start = Message(identifier, norm=norm).to(lang)
                    texts = joined(len(sample), self._exceedances(column, deciding, lang))
                    places = np.flatnonzero(texts != "")
                    groups.append((places, [f"{start} {text}" for text in texts[places].tolist()]))
                    deciding &= np.isnan(self.norms[column])
        return joined(len(sample), groups, ". ")

    def _exceedances(self, column: str, deciding: Array, lang: str) -> Iterator[Part]:
        contents = self.content if column == "salt_water" else self.standardised
        for row in np.flatnonzero(deciding.any(axis=1)).tolist():
            values, limits, name = contents[row], self.norms[column][row], name_of(self.ids[row], lang)
            over = deciding[row] & (values > limits)
            for limit in np.unique(limits[over]).tolist():  # the jobs of a sweep can differ
                places = np.flatnonzero(over & (limits == limit))
                yield (
                    places,
                    filled("classify.over", values[places], ".5g", lang, name=name, limit=decimal(limit, lang)),
                )
