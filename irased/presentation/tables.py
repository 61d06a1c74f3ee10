"""Tables, for the terminal, CSV, Excel and the report."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from irased.arrays import Array
from irased.messages import Message, digits
from irased.results.result import Result


@dataclass
class Table:
    title: str  # a Message; its English names the table and its sheet
    columns: dict[str, Array]
    units: dict[str, str] = field(default_factory=dict)
    note: str = ""  # goes behind the title
    footer: str = ""
    is_main: bool = False  # in a workbook it may be as large as the first table
    most_rows: int | None = 12  # in the terminal
    # Columns of code words, each with the start of its messages: "screen.verdict" words `spreadable` by
    # `screen.verdict.spreadable`. Files and the terminal keep the code word. A cell that is a Message needs none.
    words: dict[str, str] = field(default_factory=dict)
    fills: dict[str, dict[str, str]] = field(default_factory=dict)  # per column: the colour of each code word

    def __len__(self) -> int:
        return len(next(iter(self.columns.values()), ()))

    def __getitem__(self, rows: slice | Array) -> "Table":
        return replace(self, columns={name: values[rows] for name, values in self.columns.items()})

    def only(self, *names: str) -> "Table":
        return replace(self, columns={name: self.columns[name] for name in names if name in self.columns})

    def is_share(self, name: str) -> bool:
        """Whether a column holds fractions, which people read as percentages."""
        is_named_so = "paf" in name or name.endswith("probability")
        return is_named_so and name not in self.units and self.columns[name].dtype.kind == "f"

    def at_most(self, rows: int | None) -> "Table":
        return replace(self, most_rows=rows)

    def ranked(self, name: str) -> "Table":
        """Highest first, and unknown last."""
        return self[np.argsort(-self.columns[name], kind="stable")] if name in self.columns else self


def flat(result: Result, title: str, dims: Sequence[str], names: Sequence[str], where: str | None = None) -> Table:
    """A row for each combination of labels, or only for those where one variable is known."""
    dims = [dim for dim in dims if dim in result]
    names = [name for name in names if name in result and set(result.variables[name].dims) <= set(dims)]
    shape = [result.sizes[dim] for dim in dims]

    def spread(name: str) -> Array:
        own = result.variables[name].dims
        values = result[name].transpose([own.index(dim) for dim in dims if dim in own])
        return np.broadcast_to(
            values.reshape([n if dim in own else 1 for dim, n in zip(dims, shape, strict=True)]), shape
        )

    if not names or (where and where not in names):
        return Table(title, {})
    keep = ~np.isnan(spread(where)) if where else np.ones(shape, bool)
    units = {name: unit for name in (*dims, *names) if (unit := result.variables[name].attrs.get("units", "1")) != "1"}
    return Table(title, {name: spread(name)[keep] for name in (*dims, *names)}, units)


def as_words(table: Table, *names: str) -> Table:
    for name in set(names) & table.columns.keys():
        table.columns[name] = np.array(["no", "yes", "unknown"], object)[
            np.nan_to_num(table.columns[name], nan=2).astype(int)
        ]
        table.words[name] = "presentation"
    return table


def with_norm_set(table: Table, result: Result) -> Table:
    if len(table):
        table.columns["norm_set"] = np.full(len(table), result.attrs.get("norm_set", ""), object)
    return table


def number(value: float, column: str = "") -> str:
    """For people to read. What an infinite value means depends on its column."""
    if np.isnan(value):
        return Message("presentation.unknown")
    if np.isinf(value):
        if column.endswith("layer_cm"):
            return Message("presentation.no_limit")
        is_never = "exceedance" in column or column.endswith(("critical_content", "critical_factor"))
        return Message("presentation.never" if is_never else "presentation.infinite")
    return digits(value)


def floor_digits(value: float, count: int = 3) -> float:
    """Rounded down, since a limit that is rounded up would fail."""
    if not 0 < value < np.inf:
        return value
    scale = 10 ** (count - 1 - np.floor(np.log10(value)))
    return float(np.floor(value * scale) / scale)
