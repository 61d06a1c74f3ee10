"""What a reading must tell its user."""

import collections
import re
from collections.abc import Iterator

import numpy as np

from irased.messages import Message
from irased.readers.lab import names, words
from irased.readers.lab.joining import Samples
from irased.readers.lab.reading import CERTIFICATE, LONG, Block, Leftover, Line, Reading
from irased.readers.table.base import letters
from irased.readers.table.units import split_header

_UNRECOGNISED = ("unknown", "ambiguous", "note", "other_unit", "no_results", "not_mapped", "no_analyses", "no_sample")
_VALUES_LEFT_OUT = ("gap", "rejected", "already_standardised", "statistic", "no_limit", "wet", "leached", "second_ph")
# UTF-8 read as Windows-1252, characters that were lost on the way, and another code page read as Windows-1252.
_GARBLED = re.compile(r"[ÃÂ][\x80-\xbf‘’“”€™œžŸ«‹›]|â€|[\ufffd\x80-\x9f]|[a-z][‚ƒ„…†‡ˆ‰Š‹Œ][a-z]|æg/|[\xa1-\xff]{4}")


def place(leftover: Leftover) -> str:
    """Where it lies: `C`, `7`, `F5`, or `5, 9, 13 (+20)`. Rows are numbers and columns letters, as in a sheet."""
    table, rows, columns = leftover.block.table, leftover.rows, leftover.columns
    if rows is not None and (columns is not None or table.row_names):
        shown = [table.address(int(rows[i]), 0 if columns is None else int(columns[i])) for i in range(len(rows))[:3]]
    elif rows is not None:
        shown = [str(table.offset + row + 1) for row in rows[:3].tolist()]
    elif columns is not None:
        shown = [letters(column) for column in columns[:3].tolist()]
    else:
        return ""
    more = len(rows if rows is not None else columns) - len(shown)  # type: ignore[arg-type]
    return ", ".join(shown) + (f" (+{more})" if more else "")


def _named(leftover: Leftover) -> str:
    label, is_column = leftover.label, leftover.rows is None and leftover.columns is not None
    if leftover.why in ("note", "no_analyses", "no_sample", "not_mapped"):
        return Message(f"lab.the.{leftover.why}", label=label)
    if not label:
        return Message("lab.the.unnamed_column" if is_column else "lab.the.unnamed_row", place=place(leftover))
    return Message("lab.the.column", label=label) if is_column and leftover.block.layout == CERTIFICATE else label


def _listed(reading: Reading, reasons: tuple[str, ...]) -> list[str]:
    return list(dict.fromkeys(_named(leftover) for leftover in reading.leftovers if leftover.why in reasons))


def unrecognised(samples: Samples) -> list[str]:
    """All that could have been a measurement, and was not taken for one."""
    both = [Message("lab.the.other_results", name=x, matrix=samples.skipped[x]) for x in _in_both(samples)]
    return _listed(samples.reading, _UNRECOGNISED) + both


def _in_both(samples: Samples) -> list[str]:
    kept = set(samples.names.tolist()) if samples.skipped else set()
    return [name for name in samples.skipped if name in kept]


def skipped(samples: Samples) -> list[str]:
    both = set(_in_both(samples))
    return [name for name in samples.skipped if name not in both]


def warnings(samples: Samples) -> list[Message]:
    reading = samples.reading
    lists: dict[str, list[str]] = {
        "unrecognised": unrecognised(samples),
        "ambiguous": _listed(reading, ("ambiguous",)),
        "no_measurements": list(dict.fromkeys(map(_named, filter(_is_no_measurement, reading.leftovers)))),
        "by_custom": [
            block.place(line)
            for block in reading.blocks
            for line in block.having("limit_sign")
            if line.by_custom and line.of == line.index + 1 and not _is_beside_soil(block, line)
        ],
        "skipped": [f"{name} ({samples.skipped[name]})" for name in skipped(samples)],
    }
    for why in _VALUES_LEFT_OUT:
        lists[why] = [f"{x.label} [{place(x)}]" for x in reading.leftovers if x.why == why]
    lists["constants"] = list(dict.fromkeys(names.short(taken.key) for taken in reading.taken if taken.fills))
    lists["fractions"] = _fractions(samples)
    lists |= {kind: list(items) for kind, items in reading.remarks.items()}
    lists |= {f"near_{kind}": _near(samples, kind) for kind in ("organic_matter", "clay")}
    lists |= {"hidden": list(_hidden(reading)), "garbled": _garbled(samples), "titled": list(_titled(reading))}
    return [Message(f"lab.warning.{kind}", items=items) for kind, items in lists.items() if items]


def _is_no_measurement(leftover: Leftover) -> bool:
    """A long table's column of reporting limits is no news. Elsewhere it stands where a sample could."""
    return leftover.why in ("norm", "standardised") or (leftover.why == "limit" and leftover.block.layout != LONG)


def _is_beside_soil(block: Block, line: Line) -> bool:
    return block.columns[line.index - 1].key in (names.ORGANIC_MATTER, names.CLAY)


def _near(samples: Samples, kind: str) -> list[str]:
    """What the file has in place of the organic matter or clay that a sample lacks."""
    lacks = np.isnan(samples.values.get(f"sediment.{kind}", np.full(len(samples.names), np.nan)))
    needing = (x for key, x in samples.values.items() if getattr(names.substance(key), "group", "pfas") != "pfas")
    if not lacks.any() or all(np.isnan(values[lacks]).all() for values in needing):
        return []
    labels = dict.fromkeys(x.label for x in samples.reading.leftovers if x.why in ("routine", "unknown"))
    return [label for label in labels if words.is_a(f"near_{kind}", split_header(label)[0])]


def _fractions(samples: Samples) -> list[str]:
    """Organic matter and clay that were taken for percentages, and are at most 1 in every sample."""
    own = [taken for taken in samples.reading.taken if taken.key in (names.ORGANIC_MATTER, names.CLAY)]
    is_small = all(taken.unit_from == "assumed" and taken.values.max() <= 1 for taken in own)
    return list(dict.fromkeys(taken.line.label for taken in own)) if is_small else []


def _hidden(reading: Reading) -> Iterator[str]:
    """The hidden sheets, rows and columns from which values were taken."""
    by_block = collections.defaultdict(list)
    for taken in reading.taken:
        table = taken.block.table
        if table.hidden or table.hidden_rows or table.hidden_columns:
            by_block[id(taken.block)].append(taken)
    seen = set()
    for own in by_block.values():
        block, table = own[0].block, own[0].block.table
        rows = np.unique(np.concatenate([taken.rows for taken in own])) + table.offset
        columns = np.unique(np.concatenate([taken.columns for taken in own]))
        if table.hidden and block.source not in seen:
            seen.add(block.source)
            yield Message("lab.the.sheet", source=block.source)
        if hidden := [str(row + 1) for row in rows.tolist() if row in table.hidden_rows]:
            yield Message("lab.the.rows", source=block.source, places=hidden, n=len(hidden))
        if hidden := [letters(column) for column in columns.tolist() if column in table.hidden_columns]:
            yield Message("lab.the.columns", source=block.source, places=hidden, n=len(hidden))


def _garbled(samples: Samples) -> list[str]:
    texts = [*samples.names.tolist(), *(line.label for block in samples.reading.blocks for line in block.lines())]
    return list(dict.fromkeys(text for text in texts if not text.isascii() and _GARBLED.search(text)))


def _titled(reading: Reading) -> Iterator[str]:
    """Tables whose title says that they are standardised, and that have no measured values beside those."""
    for block in reading.blocks:
        lines = block.lines()
        if block.layout != "unused" and not any(line.role == "standardised" for line in lines):
            titles = [block.table.sheet, *(line.label for line in lines if line.role in ("title", "note", "section"))]
            yield from (title for title in titles if words.no_sample(title) == "standardised")
