"""A reading as a mapping, for the user to edit. Read with it unchanged, the file gives the same samples."""

import collections
import json
import re
from collections.abc import Iterator

from irased.errors import printable
from irased.readers.lab import names
from irased.readers.lab.reading import CERTIFICATE, WIDE, Block, Line, Reading
from irased.readers.table.units import parse_unit

_HELP = """\
# How irased read {files}. Edit it, and pass it as mapping=.
#
# A column, row or parameter goes by its label, or by its place ("column C", "row 7"). It is
#   a substance, organic_matter, clay or config key:  Zn    or    {{is: PCB153, unit: ug/kg}}
#   about the sample:  sample, lab_id, detail, date, x, y, latitude, longitude, matrix
#   about a value:     value, parameter, unit, limit_sign, quality    or    {{is: limit_sign, of: column D}}
#   not used:          unused (silent), unknown (with a warning), norm, standardised
# The layout is row_per_sample, column_per_sample, row_per_value or unused. You may add:
#   unit: ug/kg                 for all contents that have no unit
#   constants: {{clay: 20}}       for the samples that have no value of their own
#   units: {{"mg/kg TG": mg/kg}}  values: {{"n.d.": "", "<d": "<0.05"}}    for other spellings
"""
_FOUND_AGAIN = ("title", "header", "section", "unit", "note")  # rows that follow from the others


def _quoted(text: str) -> str:
    is_plain = re.fullmatch(r"[A-Za-z][\w./]*( [\w./]+)*", text, re.ASCII) and text != "null"
    return text if is_plain else json.dumps(text, ensure_ascii=not text.isprintable())


def _comment(text: str) -> str:
    return f"  # {' '.join(printable(text).split())[:100]}" if text else ""


def as_yaml(reading: Reading) -> str:
    files = list(dict.fromkeys(block.file for block in reading.blocks))
    lines = [_HELP.format(files=" ".join(printable(", ".join(files[:3])).split()) or "nothing")]
    by_source = collections.defaultdict(list)
    for block in reading.blocks:
        by_source[block.source].append(block)
    if len(reading.blocks) == 1 and not reading.blocks[0].table.sheet and not reading.blocks[0].stated.last_row:
        return "\n".join([*lines, *_of_block(reading, reading.blocks[0])]) + "\n"
    lines.append("tables:")
    for blocks in by_source.values():
        for block in blocks:
            table, which = block.table, []
            if len(files) > 1:
                which.append(f"file: {_quoted(block.file)}")
            if table.sheet:
                which.append(f"sheet: {_quoted(table.sheet)}")
            if len(blocks) > 1:
                which += [f"first_row: {table.offset + 1}", f"last_row: {table.offset + len(table.rows())}"]
            first, *rest = [*which, *_of_block(reading, block)]
            lines += [f"- {first}", *(f"  {line}" for line in rest)]
    return "\n".join(lines) + "\n"


def _of_block(reading: Reading, block: Block) -> Iterator[str]:
    stated = block.stated
    if block.layout == "unused" and not any(other.layout != "unused" for other in reading.blocks):
        yield from _outline(block)
        return
    yield f"layout: {block.layout}"
    if block.layout == "unused":
        return
    if block.layout != CERTIFICATE and not block.table.row_names:
        yield f"header_row: {block.table.offset + block.header_row + 1 if block.header_row >= 0 else 0}"
    if stated.unit:
        yield f"unit: {_quoted(stated.unit)}"
    constants = {names.short(key): text for key, text in stated.constants.items()}
    for name, pairs in (("constants", constants), ("units", stated.units), ("values", stated.values)):
        if pairs:
            yield f"{name}: {{{', '.join(f'{_quoted(key)}: {_quoted(x)}' for key, x in pairs.items())}}}"
    rows = [line for line in block.rows.values() if line.role not in _FOUND_AGAIN or line.stated]
    columns = [line for line in block.columns.values() if line.role != "empty" and not block.table.row_names]
    doubted = set(map(id, reading.doubted))
    for name, own in (("columns", columns), ("rows", rows), ("parameters", _distinct(block.parameters, doubted))):
        if own:
            yield f"{name}:"
            yield from (f"  {entry}" for entry in _entries(block, own, doubted))


def _distinct(parameters: list[Line], doubted: set[int]) -> list[Line]:
    """One for each label. A label with several meanings is left to be found again."""
    by_label = collections.defaultdict(list)
    for line in parameters:
        by_label[line.label].append(line)
    clear = [own for own in by_label.values() if len({(line.role, line.key) for line in own}) == 1]
    return [max(own, key=lambda line: id(line) in doubted) for own in clear]


def _outline(block: Block) -> Iterator[str]:
    """For a table in which nothing is known: its columns, to be filled in."""
    head = block.table.head[:60]
    row = max(range(len(head)), key=lambda i: sum(map(bool, head[i])))
    yield "layout: row_per_sample  # a guess, since no name in the table is known"
    yield f"header_row: {block.table.offset + row + 1}"
    yield "columns:"
    columns = [Line("column", j, label) for j, label in enumerate(head[row]) if label]
    yield from (f"  {entry}" for entry in _entries(block, columns, set()))


def _entries(block: Block, lines: list[Line], doubted: set[int]) -> Iterator[str]:
    axis = lines[0].axis
    everything = block.columns.values() if axis == "column" else block.rows.values()
    counts = collections.Counter(line.label for line in [*everything] or lines)

    if axis == "row" and block.layout != CERTIFICATE:
        counts.update(name for line in block.having("sample") for name in block.body_of(line).texts().tolist())
    header = (
        block.table.head[: block.start or None] if block.layout != WIDE else block.table.head[block.header_row :][:1]
    )

    def goes_by_label(line: Line) -> bool:
        if line.axis == "column" and header and not any(row[line.index] == line.label for row in header):
            return False
        is_clear = (
            counts[line.label] == 1 and 0 < len(line.label) < 100 and not re.match("(?i)row |column ", line.label)
        )
        return is_clear and not (block.layout == CERTIFICATE and line.role in ("parameter", "limit_sign", "unit"))

    for line in lines:
        by_label = axis == "parameter" or goes_by_label(line)
        fields = {"is": names.short(line.key) if line.role == "quantity" else line.role}
        remark = "" if axis == "parameter" else block.place(line) if by_label else line.label
        is_its_own = line.role == "quantity" and (axis != "parameter" or line.unit_from in ("header", "mapping"))
        if parse_unit(line.unit) and (is_its_own or (line.role == "value" and not block.having("unit"))):
            fields["unit"] = (
                line.unit.rstrip(")]") if line.unit.count("(") < line.unit.count(")") else line.unit.rstrip("]")
            )
        elif id(line) in doubted:
            fields["unit"], remark = "?", "The file leaves its unit in doubt."
        if line.of is not None:
            owner = block.columns.get(line.of)
            fields["of"] = (
                owner.label
                if owner and block.layout == WIDE and goes_by_label(owner)
                else block.place(Line("column", line.of, ""))
            )
        said = ", ".join(f"{name}: {_quoted(text)}" for name, text in fields.items())
        said = f"{{{said}}}" if len(fields) > 1 else _quoted(fields["is"])
        yield f"{_quoted(line.label) if by_label else block.place(line)}: {said}{_comment(remark)}"
