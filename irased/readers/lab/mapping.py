"""A mapping: what the user says that sheets, rows and columns are. What it leaves out is found as usual."""

import re
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import yaml

from irased.errors import InputError, listing, suggestion
from irased.readers.lab import names, words
from irased.readers.lab.reading import CERTIFICATE, LONG, PLACES, UNUSED, USED, WIDE, Block, Line
from irased.readers.table.base import Table
from irased.readers.table.text import clean, to_utf8
from irased.readers.table.units import parse_unit

MOST_MEGABYTES = 5
LAYOUTS = (WIDE, CERTIFICATE, LONG, "unused")
ROLES = tuple(role for role in (*USED, *UNUSED) if role != "quantity")
SAMPLE_CONSTANTS = ("sample", "date", "matrix", *PLACES)
_AXES = {"columns": "column", "rows": "row", "parameters": "parameter"}
_OF_A_TABLE = ("layout", "header_row", "unit", "units", "values", "constants", *_AXES)
_WHICH_TABLE = ("file", "sheet", "first_row", "last_row")


@dataclass
class Entry:
    text: str  # as the mapping names the line
    role: str = ""
    key: str = ""
    unit: str = ""
    of: str = ""
    name: str = ""
    found: bool = False


def _plain(text: str) -> str:
    """Labels match whatever their spacing, and places whatever their case too."""
    text = " ".join(clean(text).split())
    return text.lower() if re.fullmatch(r"(?i)row \d+|column [a-z]{1,3}", text) else text


def _column_number(letters: str) -> int:
    return sum((ord(letter) - ord("a") + 1) * 26**place for place, letter in enumerate(reversed(letters))) - 1


@dataclass
class Stated:
    """What the mapping says of one table."""

    where: str = ""
    file: str = ""
    sheet: str = ""
    first_row: int = 1
    last_row: int | None = None
    layout: str = ""
    header_row: int | None = None
    unit: str = ""  # of the contents that have none
    units: dict[str, str] = field(default_factory=dict)  # other spellings for units
    values: dict[str, str] = field(default_factory=dict)  # other spellings for values
    constants: dict[str, str] = field(default_factory=dict)
    entries: dict[str, dict[str, Entry]] = field(default_factory=lambda: {axis: {} for axis in _AXES.values()})
    found: bool = False

    def apply(self, line: Line, place: str, *other_labels: str) -> bool:
        """Give a line what is said of its place or its label."""
        entries = self.entries[line.axis]
        matches = (
            [entries[x] for x in map(_plain, (place, line.label, *other_labels)) if x in entries] if entries else []
        )
        for entry in matches:
            entry.found = True
        if not matches:
            return False
        entry = matches[0]
        if entry.role:
            line.role, line.key, line.stated = entry.role, entry.key, True
        if entry.unit:
            line.own_unit, line.unit, line.unit_from = line.own_unit or line.unit, entry.unit, "mapping"
        line.said_of, line.name = entry.of, entry.name
        return True

    def _entry(self, label: str) -> Entry:
        found = (entries.get(_plain(label)) for entries in self.entries.values() if entries)
        return next(filter(None, found), _NOTHING)

    def key_of(self, label: str) -> str:
        return self._entry(label).key

    def role_of(self, label: str) -> str:
        return self._entry(label).role

    def implied_layout(self) -> str:
        """For a table in which no name is known: what the mapping's own quantities stand in."""
        by_axis = {"parameter": LONG, "column": WIDE, "row": CERTIFICATE}
        if any(entry.role == "value" for entry in self.entries["column"].values()):
            return LONG
        return next((x for axis, x in by_axis.items() if any(e.key for e in self.entries[axis].values())), "unused")

    def further(self) -> "Stated":
        """For a block below the first, which has a header of its own."""
        return replace(self, header_row=None)

    def column_with(self, role: str, head: list[list[str]]) -> int | None:
        for text, entry in self.entries["column"].items():
            if entry.role == role and text.startswith("column ") and head and _column_number(text[7:]) < len(head[0]):
                return _column_number(text[7:])
            for row in head if entry.role == role else ():
                if text in (labels := list(map(_plain, row))):
                    return labels.index(text)
        return None

    def header_in(self, block: Block) -> int:
        """The header's row within a block; -1 for none."""
        row = self.header_row - 1 - block.table.offset if self.header_row else -1
        if self.header_row and not 0 <= row < len(block.table.head):
            raise InputError(
                f"{self.where}: header_row {self.header_row} is not among the first rows of {block.table.name}."
            )
        return row


_NOTHING = Entry("")


@dataclass
class Mapping:
    common: Stated = field(default_factory=Stated)
    tables: list[Stated] = field(default_factory=list)

    def for_table(self, path: Path, table: Table) -> list[Stated]:
        found = [x for x in self.tables if x.file in ("", path.name) and x.sheet in ("", table.sheet or x.sheet)]
        found = [x for x in found if x.sheet == table.sheet] or found
        for stated in found:
            stated.found = True
        return sorted(found, key=lambda stated: stated.first_row) or [self.common]

    def unmatched(self) -> list[str]:
        """What it names that no file has. That is refused where it leaves a quantity misread or unread."""
        missing = [f"{x.file} {x.sheet}".strip() for x in self.tables if not x.found]
        for stated in (self.common, *(x for x in self.tables if x.found)):
            for entry in (entry for entries in stated.entries.values() for entry in entries.values()):
                if not entry.found and (entry.key or entry.unit) and names.header(entry.text)[0] != (entry.key or "?"):
                    raise InputError(f"{stated.where}: the files have no row, column or parameter {entry.text!r}.")
                missing += [] if entry.found else [entry.text]
        return list(dict.fromkeys(missing))


class _Loader(yaml.BaseLoader):
    """Everything stays text, so that `No` and `007` are names. A key that is given twice is refused."""

    def construct_mapping(self, node: Any, deep: bool = False) -> Any:
        seen = set()
        for key, _ in node.value:
            if not isinstance(key.value, str) or key.value in seen:
                raise yaml.MarkedYAMLError(problem="this key is repeated, or is no text", problem_mark=key.start_mark)
            seen.add(key.value)
        return super().construct_mapping(node, deep)


def load(path: Path) -> Mapping:
    if not path.is_file() or path.stat().st_size > MOST_MEGABYTES * 1e6:
        raise InputError(f"mapping={path} must be a YAML file of at most {MOST_MEGABYTES} MB.")
    try:
        tree = yaml.load(to_utf8(path.read_bytes(), str(path)).decode(), _Loader) or {}
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise InputError(f"{path}{line}: {error.problem}.") from None
    except (yaml.YAMLError, RecursionError):
        raise InputError(f"{path} cannot be read as YAML.") from None
    tree = _fields(tree, str(path), (*_OF_A_TABLE, "tables"))
    listed = tree.pop("tables", None) or []
    if not isinstance(listed, list):
        raise InputError(f"{path}: tables must be a list, with a dash before each table.")
    mapping = Mapping(_stated(tree, str(path), Stated()))
    for number, table in enumerate(listed, 1):
        where = f"{path}, table {number}"
        mapping.tables.append(_stated(_fields(table, where, (*_WHICH_TABLE, *_OF_A_TABLE)), where, mapping.common))
    return mapping


def _fields(tree: Any, where: str, known: tuple[str, ...] | None = None) -> dict[str, Any]:
    if tree in ("", None):
        return {}
    if not isinstance(tree, dict):
        raise InputError(f"{where} must hold lines of the form `name: value`.")
    for name in tree if known else ():
        if known and name not in known:
            raise InputError(f"{where}: {name!r} is not known.{suggestion(name, known)} There are {', '.join(known)}.")
    return dict(tree)


def _text(value: Any, where: str) -> str:
    if not isinstance(value, str):
        raise InputError(f"{where} must be a single word or number.")
    return "" if value in ("null", "~") else value.strip()


def _row_number(tree: dict[str, Any], name: str, where: str) -> int | None:
    text = _text(tree.get(name, ""), f"{where}: {name}")
    if text and not (re.fullmatch(r"[0-9]{1,7}", text) and (int(text) or name == "header_row")):
        raise InputError(f"{where}: {name} must be the number of a row, not {text!r}.")
    return int(text) if text else None


def _unit(value: Any, where: str) -> str:
    text = _text(value, where)
    if text == "?":
        raise InputError(f"{where}: the unit is still to be stated. Write mg/kg, ug/kg, ng/kg, g/kg or % for the ?.")
    if text and not parse_unit(text):
        raise InputError(f"{where}: the unit {text!r} is not known. Write it as mg/kg, ug/kg, ng/kg, g/kg or %.")
    return text


def _stated(tree: dict[str, Any], where: str, common: Stated) -> Stated:
    """What holds for all tables holds for each, unless it says otherwise."""
    text = {name: _text(tree.get(name, ""), f"{where}: {name}") for name in ("file", "sheet", "layout")}
    if text["layout"] not in ("", *LAYOUTS):
        raise InputError(f"{where}: the layout {text['layout']!r} is not known. Choose from {listing(LAYOUTS)}.")
    stated = Stated(where, text["file"], text["sheet"], layout=text["layout"] or common.layout)
    first, stated.last_row, header = (
        _row_number(tree, name, where) for name in ("first_row", "last_row", "header_row")
    )
    stated.first_row, stated.header_row = first or 1, common.header_row if header is None else header
    if stated.last_row and stated.last_row < stated.first_row:
        raise InputError(f"{where}: last_row comes before first_row.")
    stated.unit = _unit(tree.get("unit", ""), f"{where}: unit") or common.unit

    def part(name: str) -> dict[str, Any]:
        return _fields(tree.get(name), f"{where}: {name}")

    stated.units = common.units | {x: _unit(unit, f"{where}: units: {x}") for x, unit in part("units").items()}
    stated.values = common.values | {x: _text(value, f"{where}: values: {x}") for x, value in part("values").items()}
    stated.constants = dict(common.constants)
    for name, value in part("constants").items():
        key = name if name in SAMPLE_CONSTANTS else _key(name, f"{where}: constants", SAMPLE_CONSTANTS)
        stated.constants[key] = _text(value, f"{where}: constants: {name}")
    for name, axis in _AXES.items():
        own = {_plain(x): _entry(x, said, f"{where}: {name}: {x}") for x, said in part(name).items()}
        stated.entries[axis] = common.entries[axis] | own
    return stated


def _key(name: str, where: str, others: tuple[str, ...]) -> str:
    key = "exposure.ph" if words.is_a("ph", name) else names.quantity(name)
    if key is None:
        near = suggestion(name, [*others, *(word for word, _ in names.spellings())])
        raise InputError(f"{where}: {name!r} is no substance, config key or role.{near}")
    return key


def _entry(text: str, said: Any, where: str) -> Entry:
    fields = _fields({"is": said} if isinstance(said, str) else said, where, ("is", "unit", "of", "name"))
    what, of, name = (_text(fields.get(field_, ""), f"{where}: {field_}") for field_ in ("is", "of", "name"))
    entry = Entry(text, unit=_unit(fields.get("unit", ""), where), of=of, name=name)
    if what:
        entry.role, entry.key = (what, "") if what in ROLES else ("quantity", _key(what, where, ROLES))
    return entry
