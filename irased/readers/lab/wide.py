"""A row per sample and a column per quantity. The clean form is of this kind."""

import collections
import re
from dataclasses import replace

import numpy as np

from irased.arrays import Array
from irased.config import schema
from irased.config.scenarios import CONTENT, is_measured
from irased.errors import InputError
from irased.readers.lab import by_content, downward, lines, names, no_samples, wide_header, words
from irased.readers.lab.reading import (
    ABOUT_A_QUANTITY,
    ABOUT_A_SAMPLE,
    ABOUT_A_VALUE,
    PLACES,
    Batch,
    Block,
    Line,
    Series,
)
from irased.readers.table.base import Column
from irased.readers.table.numbers import is_blank, is_number
from irased.readers.table.plain import refuse_headless
from irased.readers.table.units import is_per_litre, split_header


def fit(block: Block) -> float:
    """The most quantities named in one row."""
    return max(wide_header.row_weights(block), default=0)


def plan(block: Block, decimal: str | None, named: bool = True) -> None:
    wide_header.read(block)
    numeric = [line.index for line in block.columns.values() if lines.takes_numbers(line)]
    downward.read_body(block, numeric, decimal)
    downward.find_restarts(block, numeric)
    if block.restarts:
        return
    downward.settle_the_rest(block)
    by_content.find_roles(block)
    by_content.drop_false_roles(block)
    _find_companions(block)
    if named:
        _find_names(block)
    else:
        for line in block.having(*ABOUT_A_SAMPLE):
            line.role = "unknown"
    quantities = block.having("quantity")
    block.has_values = any(downward.holds_numbers(block.data[line.index]) for line in quantities) or (
        bool(quantities) and not numeric
    )
    block.only_describes = not quantities and bool(block.having("sample") and block.having(*PLACES, "date"))
    if any(labels := [line.label for line in block.columns.values()]) and block.has_values:
        refuse_headless(block.data, labels, [line.index for line in block.having("unknown")])
    _sort_rows(block)


def _find_companions(block: Block) -> None:
    """Columns of signs, units and codes, and the column that each belongs to."""
    lines.follow_stated_links(block)
    subjects = {}
    for j, line in block.columns.items():
        role, subject = lines.companion_of(line.label)
        subjects[j] = subject or line.label
        if line.stated or line.scheme or line.role in ABOUT_A_SAMPLE:
            continue
        if line.role in (*ABOUT_A_QUANTITY, "value", "value_text"):
            line.role = "unknown"
        column = block.data[j]
        has_numbers = downward.holds_numbers(column) and not (
            role == "limit_sign" and lines.scheme(line) in ("censored", "detected")
        )
        if not has_numbers and lines.holds_signs(column.words()):
            role = "limit_sign"
        elif not has_numbers and line.role != "quantity" and lines.holds_units(column.words()):
            role = "unit"
        elif (has_numbers and role != "quality") or (line.role == "quantity" and role != "limit_sign"):
            role = ""
        if line.role in ("limit_sign", "unit") and has_numbers:
            line.role = "unknown"
        line.role = role or line.role

    # A column that is not recognised has its signs too, and they must not go to its neighbour.
    values = {line.index for line in block.having("quantity", "ph")} | {
        line.index
        for line in block.having("unknown", "ambiguous", "standardised", "routine", "unused")
        if downward.holds_numbers(block.data[line.index])
    }
    by_subject, siblings = collections.defaultdict(list), collections.defaultdict(list)
    for j in sorted(values):
        by_subject[block.columns[j].key or words.fold(split_header(block.columns[j].label)[0])].append(j)
    for line in block.having(*ABOUT_A_VALUE):
        siblings[line.role, line.label].append(line.index)
    common = {kind: lines.common_sides(own, values) for kind, own in siblings.items()}
    counts = collections.Counter(line.role for line in block.columns.values())
    for line in block.having(*ABOUT_A_VALUE):
        subject = subjects.get(line.index, "")
        named = by_subject.get(line.key or names.header(subject)[0] or words.fold(subject) or "none")
        named = named or [
            j for j in (line.index - 1, line.index + 1) if j in values and lines.names_it(line, block.columns[j])
        ]
        if line.of is None and named:
            line.of = min(named, key=lambda j: abs(j - line.index))
        elif line.of is None and not (counts[line.role] == 1 and _holds_for_all(block, line)):
            if line.role != "unit" and not downward.holds_anything(block.data[line.index]):
                line.role = "empty"
                continue
            line.of = lines.side(block, line, common[line.role, line.label], values, _usual_side(block, line))


def _usual_side(block: Block, line: Line) -> int | None:
    """A bare "<" reads as part of the number after it. Under a header, between two contents, it may be of either."""
    if line.role != "limit_sign" or "U" in block.data[line.index].words():
        return -1
    left = block.columns.get(line.index - 1)
    return 1 if not words.fold(line.label) or (left and left.key in (names.ORGANIC_MATTER, names.CLAY)) else None


def _holds_for_all(block: Block, line: Line) -> bool:
    """A lone column of units or codes holds for all contents in its row, unless it is a content's own."""
    if line.role == "limit_sign":
        return False
    left = block.columns.get(line.index - 1)
    return line.stated or words.is_a(line.role, line.label) or not (left and left.key.startswith(CONTENT))


def _find_names(block: Block) -> None:
    candidates = block.having("sample")
    for first, second in zip(candidates, candidates[1:], strict=False):
        if first.label == second.label and (block.data[first.index].texts() != block.data[second.index].texts()).any():
            raise InputError(
                f"{block.table.where(block.header_row, second.index, second.label)}: a second table seems to begin "
                "here, beside the first. Put it below the first, or on a sheet of its own."
            )
    chosen = lines.choose_name(candidates)
    if chosen and (chosen.stated or not words.is_a("sample_if_alone", chosen.label)):
        return
    for line in block.having("x") if not block.having("y") else ():
        line.role = "unknown"
    first_known = min((line.index for line in block.having("quantity", "sample")), default=0)
    for line in block.having("unknown", *(() if chosen else ("lab_id", "detail", "routine", "date"))):
        if line.index < first_known and not line.stated and not line.unit and _could_name(block, line):
            line.role = "sample"
            if chosen:
                chosen.role = "lab_id" if words.is_a("lab_id", chosen.label) else "detail"
            return


def _could_name(block: Block, line: Line) -> bool:
    """Under a header that does not say so, names must differ, and be no measurements."""
    column = block.data[line.index]
    texts = column.texts()[column.filled()].tolist()
    are_values = line.role != "detail" and all(map(is_number, texts))
    if line.role == "routine":
        are_values &= words.fold(line.label) not in ("code", "nr", "project")
    elif not (line.index > 0 and block.columns[0].role in PLACES):
        are_values &= not all(re.fullmatch(r"\d+(\.\d\d?)?", text) for text in texts)
    return bool(texts) and len(set(texts)) == len(texts) and not are_values


def _names(block: Block) -> Array:
    if named := block.having("sample"):
        return block.data[named[0].index].texts()
    first = block.table.offset + block.start + 1
    return np.array([f"row {first + i}" for i in range(len(block.data[0]))], object)


def _sort_rows(block: Block) -> None:
    """Which rows are samples, and what the others are."""
    named, given = block.having("sample"), _names(block)
    has_values = np.zeros(len(given), bool)
    for line in block.having(*PLACES, "date") if block.only_describes else block.having("quantity"):
        has_values |= block.data[line.index].filled()
    has_values &= ~downward.lone_sentences(block)
    is_sample = has_values | ((given != "") & bool(named))
    is_sample[[i - block.start for i in block.rows if i >= block.start]] = False

    stated = downward.stated_rows(block, given)
    last = np.flatnonzero(has_values).max(initial=-1)
    for i in np.flatnonzero(is_sample & ~has_values).tolist():
        is_below = i > last and (not is_sample[i - 1] or re.search(r"\s.*\s|:|^\W+$", given[i][:300]))
        if (given[i].startswith("#") or is_below) and i not in stated:
            stated[i] = Line("row", block.start + i, given[i], "note")
    for i, role in downward.unless_all(block, _no_samples(block, given), has_values).items():
        stated.setdefault(i, Line("row", block.start + i, given[i], role))
    for i, line in stated.items():
        is_sample[i] = line.role == "sample"
        if not is_sample[i]:
            block.rows[line.index] = line
    rest = [i for i in np.flatnonzero(~is_sample).tolist() if block.start + i not in block.rows]
    downward.mark_rows(block, np.array(rest, int), "note")
    block.body = np.flatnonzero(is_sample)

    nameless = block.body[given[block.body] == ""]
    for line in block.having("quantity") if len(nameless) else ():
        if not (is_dash := block.data[line.index][nameless].where_text(is_blank)).all():
            where = block.data[named[0].index].where(int(nameless[np.argmin(is_dash)]))
            raise InputError(f"{where}: this row has values, but no sample name.")
    downward.mark_rows(block, nameless, "title")
    block.body = block.body[given[block.body] != ""]


def _no_samples(block: Block, given: Array) -> dict[int, str]:
    """Rows of norms, statistics or standardised values, by their name or by a word in a column beside it."""
    found, named = no_samples.among(given.tolist()), block.having("sample")
    if found and _holds_scenarios(block):
        own = words.folded("norm_or_case") | words.folded("norm_or_place")
        found = {i: role for i, role in found.items() if words.fold(given[i]) not in own}
    found = {i: role for i, role in found.items() if not _is_a_place(block, i, given[i])}
    for line in block.having("unknown", "sample_type", "detail", "lab_id", "routine"):
        column = block.data[line.index]
        is_unnamed = given == "" if named else np.full(len(given), line.index == 0)
        if line.role == "routine" and not is_unnamed.any():
            continue
        if downward.holds_only_numbers(column):
            continue
        for i, role in no_samples.among(column.texts().tolist()).items():
            if role == "standardised" or is_unnamed[i]:
                found[i] = role
    if "norm" in found.values() and "II" not in given:
        is_short = any(words.fold(given[i]) in ("aw", "wo", "ind") for i in found)
        letters = set(words.spelt("norm_letter")) if is_short else set()
        letters -= no_samples.samples_after_all(given.tolist(), letters)
        found |= {i: "norm" for i, name in enumerate(given.tolist()) if name in letters}
    return found


def _holds_scenarios(block: Block) -> bool:
    """A table that sets config keys is the user's own, and may well have a row `median` or `wonen`."""
    settings = (line for line in block.having("quantity") if line.key not in schema.GROUPS)
    has_keys = any(not is_measured(x.key) and "measured_" not in x.key for x in settings)
    return has_keys or any(line.label.lower() == "scenario" for line in block.having("sample"))


def _is_a_place(block: Block, row: int, name: str) -> bool:
    """`Industrie` is a norm if it holds for standard soil, and a sample if it has a soil of its own."""
    if not words.is_a("norm_or_place", name):
        return False
    cells = ((line.key, block.data[line.index][np.array([row])].texts()[0]) for line in block.having("quantity"))
    return any(no_samples.is_standard_soil(key, cell) is False for key, cell in cells)


def take(block: Block) -> Batch:
    owners, rows = np.arange(len(block.body)), block.start + block.body
    companions = collections.defaultdict(list)
    for line in block.having(*ABOUT_A_VALUE):
        companions[line.of].append(line)
    series = []
    for line in block.having("quantity", "ph"):
        one = Series(line, owners, block.body_of(line), rows, np.broadcast_to(line.index, len(rows)))
        shared = companions[None] if line.key.startswith(CONTENT) else []
        for other in [*shared, *companions[line.index]]:
            if other.role != "unit":
                one.codes.append((lines.scheme(other), block.body_of(other)))
            elif other.of is not None or not line.unit:
                one.units = block.body_of(other)
        series.append(one)
    about: list[tuple[Line, Column]] = [(line, block.body_of(line)) for line in block.having(*ABOUT_A_SAMPLE)]
    about += [(replace(x, role="date"), own) for x, own in about if x.role == "sample" and words.is_a("date", x.label)]
    wet = np.zeros(len(owners), bool)
    for line in block.having("unknown"):
        wet |= is_per_litre(line.unit) and block.body_of(line).filled()
    return Batch(_names(block)[block.body], about, series, owners, rows, numbered=not block.having("sample"), wet=wet)
