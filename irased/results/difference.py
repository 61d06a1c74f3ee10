"""What a comparison found, as text and as JSON."""

import dataclasses
import math
from dataclasses import dataclass, field
from typing import Any

from irased.errors import listing, printable

_MOST_KEYS = 30


@dataclass
class Extreme:
    size: float
    where: dict[str, Any]
    a: Any
    b: Any

    def __str__(self) -> str:
        a, b = (f"{x:.8g}" if isinstance(x, float) else repr(x) for x in (self.a, self.b))
        where = ", ".join(f"{dim} {f'{x:g}' if isinstance(x, float) else x}" for dim, x in self.where.items())
        return f"{a} -> {b}" + (f" at {where}" if where else "")


@dataclass
class VariableDifference:
    name: str
    units: str
    compared: int = 0
    differing: int = 0  # beyond the tolerance
    nan_only_a: int = 0
    nan_only_b: int = 0
    absolute: Extreme | None = None
    relative: Extreme | None = None  # to a
    nan: Extreme | None = None  # the first place that is NaN on one side only
    text: Extreme | None = None  # the first text that changed

    def severity(self) -> tuple[bool, float]:
        return self.differing > 0, math.inf if self.text else self.relative.size if self.relative else 0


@dataclass
class Difference:
    rtol: float
    atol: float
    config: dict[str, tuple[Any, Any]] = field(default_factory=dict)
    only_a: dict[str, list[str]] = field(default_factory=dict)
    only_b: dict[str, list[str]] = field(default_factory=dict)
    dimensions: dict[str, tuple[list[str], list[str]]] = field(default_factory=dict)
    units: dict[str, tuple[str, str]] = field(default_factory=dict)
    variables: list[VariableDifference] = field(default_factory=list)  # worst first
    shared_only: bool = False  # what is on one side only is listed, but does not count

    def note_one_sided(self, kind: str, in_a: list[str], in_b: list[str]) -> None:
        for found, labels in ((self.only_a, in_a), (self.only_b, in_b)):
            if labels:
                found[kind] = labels

    @property
    def differs(self) -> bool:
        """Whether the results differ. Configs that differ are reported, but do not count by themselves."""
        one_sided = not self.shared_only and (self.only_a or self.only_b)
        structure = one_sided or self.dimensions or self.units
        return bool(structure) or any(x.differing or x.nan for x in self.variables)

    def __bool__(self) -> bool:
        return self.differs

    def to_dict(self) -> dict[str, Any]:
        """Valid as JSON: NaN and inf become text."""
        return _plain({"differs": self.differs, **dataclasses.asdict(self)})

    def __str__(self) -> str:
        config = [f"{key}: {_typed(a)} -> {_typed(b)}" for key, (a, b) in self.config.items()]
        if len(config) > _MOST_KEYS:
            config[_MOST_KEYS:] = [f"... and {len(config) - _MOST_KEYS} more"]
        changed = [x for x in self.variables if x.differing]
        sections = {
            "Config": config,
            "Only in A": [f"{kind}: {listing(labels, 12)}" for kind, labels in self.only_a.items()],
            "Only in B": [f"{kind}: {listing(labels, 12)}" for kind, labels in self.only_b.items()],
            "Other dimensions or type, so not compared": [
                f"{name}: {a} -> {b}" for name, (a, b) in self.dimensions.items()
            ],
            "Units": [f"{name}: {a} -> {b}" for name, (a, b) in self.units.items()],
            "NaN on one side only": [
                f"{x.name}: {x.nan_only_a:,} in A, {x.nan_only_b:,} in B; first {x.nan}"
                for x in self.variables
                if x.nan
            ],
            "Values, worst first": [line for x in changed for line in _lines(x)],
        }
        lines = [line for title, rows in sections.items() if rows for line in (title, *(f"  {row}" for row in rows))]
        return printable("\n".join([*lines, self._verdict()]))

    def _verdict(self) -> str:
        within = f" within rtol {self.rtol:g} and atol {self.atol:g}" if self.rtol or self.atol else ""
        compared = [x for x in self.variables if x.compared]
        agreeing = sum(not x.differing and not x.nan for x in compared)
        count = f"{agreeing} of {len(compared)} shared variables are equal{within}."
        if not compared and self.differs:
            return "The results differ: they share no values to compare."
        if agreeing < len(compared) or self.dimensions or self.units:
            return f"The results differ: {count}"
        one_sided = [
            f"{side} has {', '.join(_counted(kind, labels) for kind, labels in own.items())} of its own"
            for side, own in (("A", self.only_a), ("B", self.only_b))
            if own
        ]
        if not one_sided:
            return f"The results agree: {count}"
        advice = "" if self.shared_only else " --shared compares only what both have."
        return f"The shared values are equal{within}, in {len(compared)} variables. {'; '.join(one_sided)}.{advice}"

    def __repr__(self) -> str:
        return str(self)


def _lines(x: VariableDifference) -> list[str]:
    lines = [f"{x.name}: {x.differing:,} of {x.compared:,} values differ"]
    if x.absolute and x.relative:
        lines.append(f"  largest absolute {x.absolute.size:.4g}{f' {x.units}' if x.units != '1' else ''}: {x.absolute}")
        lines.append(f"  largest relative {x.relative.size:.4g}: {x.relative}")
    if x.text:
        lines.append(f"  first: {x.text}")
    return lines


def _counted(kind: str, labels: list[str]) -> str:
    return f"{len(labels):,} {kind}{'' if len(labels) == 1 else 's'}"


def _typed(value: Any) -> str:
    return "null" if value is None else f"{value:.12g}" if isinstance(value, float) else str(value)


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _plain(x) for key, x in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(x) for x in value]
    return str(value) if isinstance(value, float) and not math.isfinite(value) else value
