"""Which of a certificate's columns are samples, norms, units or signs, and which belong together."""

import bisect
import itertools

from irased.errors import InputError
from irased.readers.lab import lines, names, no_samples, words
from irased.readers.lab.reading import ABOUT_A_SAMPLE, Block, Line, Texts
from irased.readers.table.numbers import is_blank, is_number


def _title_rows(block: Block, texts: Texts, left: int) -> list[int]:
    """The header rows that can say what a column is. A verdict like `Wonen` over a sample does not."""

    def is_routine(i: int) -> bool:
        j = next(j for j, cell in enumerate(texts[i]) if cell)
        return lines.role_of(texts[i][j]) == "routine" and (j <= left or i < block.header_row)

    rows = [i for i in block.rows if i < block.start and block.rows[i].role not in ABOUT_A_SAMPLE[3:]]
    # Organic matter and clay may stand above the row that parts measured from standardised values.
    lower = [
        i
        for i, line in block.rows.items()
        if i > block.start
        and line.role != "quantity"
        and {"value", "standardised"} <= set(map(lines.role_of, texts[i]))
    ]
    return ([i for i in rows if not is_routine(i)] or rows[-1:]) + lower[:1]


def sort(block: Block, texts: Texts, left: int, known: list[int]) -> None:
    title_rows, body, measured = _title_rows(block, texts, left), texts[block.start :], set()
    has_short_words = any(cell.upper() in words.spelt("short_standardised") for i in title_rows for cell in texts[i])
    for j in range(block.table.width):
        cells, titles = [texts[i][j] for i in known if texts[i][j]], [texts[i][j] for i in title_rows if texts[i][j]]
        roles = [_role_of_title(title, has_short_words) for title in titles]
        line = block.columns[j] = Line("column", j, titles[-1] if titles else "")
        has_numbers = any(is_number(row[j]) for row in body)
        if j == left:
            line.role = "parameter"
        elif lines.holds_signs(cells) or ("limit_sign" in roles and not has_numbers):
            line.role = "limit_sign"
        elif lines.holds_units(cells or (row[j] for row in body)) or ("unit" in roles and not has_numbers):
            line.role = "unit"
        elif not any(row[j] for row in body):
            line.role = "empty"
        elif passed := [role for role in roles if role in ("standardised", "norm", "limit", "quality")]:
            line.role, line.label = passed[-1], titles[roles.index(passed[-1])]
        elif "value" in roles:
            line.role = "sample"
            measured.add(j)
        elif roles and roles[-1] in ("routine", "cas", "parameter", "parameter_code"):
            line.role = (
                "unknown"
                if j > left and sum(map(is_number, cells)) > len(cells) / 2 and roles[-1] == "routine"
                else "routine"
            )
        elif j < left and not has_numbers:
            line.role = "routine"
        elif j > left and (has_numbers or (titles and all(map(is_blank, cells)))):
            line.role = "sample"
        elif lines.weight(block, cells) >= 1:
            _refuse_second_table(block, line, texts, known)
            line.role = "routine"

    for line in block.having("sample"):
        if measured and line.index not in measured:
            line.role = "unknown"
    _sort_letters(block, texts, known)
    _sort_by_company(block, texts, known)
    for j, line in block.columns.items():
        titles = [row[j] for row in texts[: block.start] if row[j]]
        block.stated.apply(line, block.place(line), *titles)


def _role_of_title(title: str, has_short_words: bool) -> str:
    """`AR` could be a sample, but beside `BT` it is the measured result."""
    if has_short_words and title.upper() in (*words.spelt("short_value"), *words.spelt("short_standardised")):
        return "value" if title.upper() in words.spelt("short_value") else "standardised"
    return lines.role_of(title)


def _sort_letters(block: Block, texts: Texts, known: list[int]) -> None:
    """`S`, `T` and `I` head norms, or samples. Norms stand together, have no "<", and hold for standard soil."""
    labels = {line.label for line in block.columns.values()}

    def could_be_norm(line: Line) -> bool:
        has_limits = any(texts[i][line.index].startswith("<") for i in known)
        return not has_limits and False not in _soil(block, texts, known, line)

    letters = [
        x for x in block.having("sample", "unknown") if x.label in words.spelt("norm_letter") and could_be_norm(x)
    ]
    together = {line.index for line in (*block.having("norm"), *letters)}
    if "II" not in labels and (block.having("norm") or len(letters) > 1):
        samples = block.having("sample")
        for line in letters:
            if together & {line.index - 1, line.index + 1} and samples != [line]:
                line.role = "norm"


def _soil(block: Block, texts: Texts, known: list[int], line: Line) -> set[bool | None]:
    """Whether a column's organic matter and clay are those of standard soil."""
    return {no_samples.is_standard_soil(block.rows[i].key, texts[i][line.index]) for i in known} - {None}


def _sort_by_company(block: Block, texts: Texts, known: list[int]) -> None:
    """What the titles leave open, the columns beside them may settle."""
    norms, samples = block.having("norm"), block.having("sample")
    own = no_samples.samples_after_all([x.label for x in (*norms, *samples)], {line.label for line in norms})
    for line in norms:
        if line.label in own or (not samples and words.is_a("norm_or_case", line.label) and not block.table.sheet):
            line.role = "sample"
    for left, line in itertools.pairwise(samples):
        stem = line.label.rpartition(" ")[0]  # `MM1 std` after `MM1`, or `MM1 corrected` after `MM1 measured`
        is_its_twin = bool(stem) and (stem == left.label or words.is_a("value", left.label.removeprefix(stem)))
        if is_its_twin and _soil(block, texts, known, line) == {True} and False in _soil(block, texts, known, left):
            line.role = "standardised"


def _refuse_second_table(block: Block, line: Line, texts: Texts, known: list[int]) -> None:
    differs = any(names.header(texts[i][line.index])[0] not in (None, block.rows[i].key) for i in known)
    if differs and block.having("sample") and not block.stated.role_of(block.place(line)):
        raise InputError(
            f"{block.table.where(block.start, line.index)}: a second table seems to begin here, beside the first. "
            "Put it below the first, or on a sheet of its own."
        )


def pair(block: Block, texts: Texts) -> None:
    """The sample that each column of signs, units or codes belongs to."""
    lines.follow_stated_links(block)
    values = {line.index for line in block.having("sample", "standardised", "norm", "limit", "unknown", "unused")}
    samples = {line.index for line in block.having("sample")}
    by_title = {line.label: line.index for line in block.having("sample")}
    # A column of signs is empty where nothing is below its limit, and still shows on which side they stand.
    spare = {line.index for line in block.having("limit_sign", "empty")}
    before, after = (all(j + step in spare for j in samples) for step in (-1, 1))
    common = lines.common_sides([line.index for line in block.having("limit_sign")], values)
    in_order = sorted(samples)
    for line in block.having("limit_sign", "quality", "processing"):
        if line.of is not None:
            continue
        if (subject := lines.companion_of(line.label)[1]) in by_title and subject:
            line.of = by_title[subject]
        elif line.role != "limit_sign":
            line.of = in_order[max(bisect.bisect(in_order, line.index) - 1, 0)]
        elif not any(row[line.index] for row in texts[block.start :]):
            line.of = line.index + (1 if before or line.index - 1 not in samples else -1)
        else:
            usual = 1 if before else -1 if after else None if words.fold(line.label) else 1
            line.of = lines.side(block, line, common, values, usual)
            line.by_custom &= not (before or after)

    # Each sample has its own unit column, after or before its values, or all share one.
    units = [line for line in block.having("unit") if line.of is None]
    if len(units) > 1:
        anchors = {j: j for j in values} | {line.index: line.of for line in block.having("limit_sign")}
        step = next((step for step in (-1, 1) if all(line.index + step in anchors for line in units)), None)
        if step is None:
            where = block.table.where(block.start, units[1].index)
            raise InputError(
                f"{where}: it is unclear to which sample these units belong. Say so with `of` in a mapping."
            )
        for line in units:
            line.of = anchors[line.index + step]
