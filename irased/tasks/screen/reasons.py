"""Reasons for many samples at once. A result holds them in English; other languages are worded when they are shown."""

import functools
from collections.abc import Callable, Iterable, Mapping, Sequence

import numpy as np

from irased.arrays import Array
from irased.messages import Message, substance_name, with_decimal_mark
from irased.presentation.language import Translate
from irased.risk.screen import Criterion
from irased.substances import registry
from irased.substances.sets import parts

Part = tuple[Array, Sequence[str]]  # the places of some samples, and a text for each
_VALUE = "\0"
_DRIVERS, _LEAST_DRIVER = 3, 0.0005


def joined(size: int, all_parts: Iterable[Part], separator: str = "; ") -> Array:
    texts = [""] * size
    for places, own in all_parts:
        for place, text in zip(places.tolist(), own, strict=True):
            texts[place] = f"{texts[place]}{separator}{text}" if texts[place] else text
    return np.array(texts, object)


def filled(identifier: str, values: Array, form: str, lang: str, **others: object) -> list[str]:
    """A message for each of these values. It is worded once, with a gap for the value."""
    before, after = Message(identifier, value=_VALUE, **others).to(lang).split(_VALUE)
    mark = "," if lang == "nl" else "."
    return [f"{before}{format(x, form).replace('.', mark)}{after}" for x in values.tolist()]


def decimal(value: float, lang: str) -> str:
    return with_decimal_mark(np.format_float_positional(value, 6, fractional=False, trim="-"), lang)


def name_of(id_: str, lang: str) -> str:
    """A metal by its symbol, and all else by its name."""
    is_symbol = registry.substances()[id_].group == "metal" and len(id_) <= 2
    return id_ if is_symbol else substance_name(id_, lang)


def _name_in_screening(id_: str, lang: str) -> str:
    """In English, what the msPAF covers goes by its id, as among the drivers. Other names have the id behind them."""
    name = name_of(id_, lang)
    if lang != "en" or id_ in (name, "minrlole"):
        return name
    in_mspaf = {*registry.having("ssd_mu"), "PeClBen"}
    members = set(registry.substances()[id_].members)
    return id_ if id_ in in_mspaf or (members and parts(id_) <= in_mspaf) else f"{name} ({id_})"


def _described(c: Criterion, lang: str) -> list[str]:
    values = c.value[c.failed]
    if c.kind == "mspaf":
        name: str = Message(f"presentation.heading.{c.subject}")
        return filled("screen.mspaf_over", 100 * values, ".1f", lang, name=name, limit=decimal(100 * c.limit, lang))
    if c.kind == "pfas":
        pfas, limit = registry.substances()[c.subject], decimal(1000 * c.limit, lang)
        name = Message("screen.sum", name=pfas.members[0]) if pfas.members else pfas.name
        return filled("screen.pfas_over", 1000 * values, ".4g", lang, name=name, limit=limit)
    name, kind = _name_in_screening(c.subject, lang), Message(f"screen.kind.{c.kind}")
    return filled("screen.over", values, ".5g", lang, name=name, limit=decimal(c.limit, lang), kind=kind)


def failures(size: int, criteria: Sequence[Criterion], lang: str = "en") -> Array:
    return joined(size, [(np.flatnonzero(c.failed), _described(c, lang)) for c in criteria if c.failed.any()])


def drivers(ids: Sequence[str], shares: Array, among: Array | None = None) -> Array:
    """Per sample, the substances with the largest shares, as "Zn 12.3 %". Of those, `among` marks the ones to name."""
    left, columns, found = np.nan_to_num(shares), np.arange(shares.shape[1]), []
    for _ in range(min(_DRIVERS, len(ids))):
        rows = left.argmax(axis=0)
        values = left[rows, columns]
        places = np.flatnonzero((values >= _LEAST_DRIVER) & (among is None or among[rows, columns]))
        pairs = zip(rows[places].tolist(), (100 * values[places]).tolist(), strict=True)
        found.append((places, [f"{ids[row]} {x:.1f} %" for row, x in pairs]))
        left[rows, columns] = 0
    return joined(len(columns), found, ", ")


def translatable(texts: Array, reword: Callable[[str], Array] | None = None, known: Sequence[str] = ()) -> Array:
    """Stored texts as Messages. `reword(lang)` words them anew from the stored numbers; `known` are whole Messages.

    A text that neither gives, as in a file that lacks those numbers, is translated word by word.
    """

    @functools.cache
    def translations(lang: str) -> Mapping[str, str]:
        found = {str(text): text.to(lang) for text in known if isinstance(text, Message)}
        return found | (dict(zip(reword("en").tolist(), reword(lang).tolist(), strict=True)) if reword else {})

    class Cell(Message):
        """Only a text, so that making one for every sample costs next to nothing."""

        def to(self, lang: str) -> str:
            text = str(self)
            return text if lang == "en" else translations(lang).get(text) or Translate(lang).reason(text)

    return np.array([text and str.__new__(Cell, text) for text in texts.tolist()], object)
