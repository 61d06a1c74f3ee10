"""What the engine asks of a family of substances. Arrays are (row, scenario), or (row, point) when evaluated."""

from collections.abc import Iterator
from typing import NamedTuple, Protocol

from irased.arrays import Array
from irased.chemistry.partition import Soil
from irased.fate.layer import Layer

PROCESSES = ("deposition", "manure", "degradation", "leaching", "crop")


class Stretch(NamedTuple):
    """Content and its slope at both ends of some steps. All fields broadcast against each other."""

    row: Array
    column: Array
    start: Array
    end: Array
    first: Array
    last: Array
    first_slope: Array
    last_slope: Array


class Course(Protocol):
    """The solution over one segment. A state is (channel, pool, point); channel 0 holds the pools themselves."""

    end: Array

    def at(self, columns: Array, age: Array) -> Array: ...

    def stretches(self) -> Iterator[Stretch]: ...


class Kinetics(Protocol):
    """Substances that are solved the same way. Each has one or more pools, which mix like any content."""

    @property
    def count(self) -> int: ...

    @property
    def soil(self) -> Array: ...

    @property
    def sediment(self) -> Array: ...

    def solve(self, layer: Layer, pools: Array, totals: bool) -> Course:
        """With `totals`, channel 1 of each state is the time integral of the pools, and `budget` works."""

    def content(self, pools: Array) -> Array: ...

    def available(self, pools: Array, soil: Soil, columns: Array) -> Array: ...

    def pore_water(self, pools: Array, soil: Soil, columns: Array) -> Array: ...

    def leachate(self, pools: Array, soil: Soil, columns: Array) -> Array: ...

    def crop_content(self, pools: Array, soil: Soil, columns: Array) -> Array: ...

    def budget(self, state: Array, columns: Array) -> list[Array]:
        """The signed change by each of PROCESSES since the segment began."""
