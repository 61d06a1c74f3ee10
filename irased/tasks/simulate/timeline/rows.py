"""The timelines of a set of scenarios."""

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from irased.arrays import Array, ragged
from irased.config.scenarios import Scenarios
from irased.errors import InputError
from irased.fate.schedule import COINCIDENT, Events, padded_events

# A soil map derives these from the mixing depth. The soil stays the same soil when a row changes that depth.
_OWN_SOIL = ("soil.organic_matter", "soil.clay", "soil.bulk_density", "soil.ph")


class Values(NamedTuple):
    """One key in every row."""

    values: Array
    given: Array  # elsewhere the scenario's own value holds


@dataclass(frozen=True)
class Rows:
    """The rows of all sites, sorted by site and then by year."""

    start_year: float
    year: Array
    site: Array | None  # its name, where the timeline has sites
    place: Array  # where the row stands, for messages
    layer_cm: Array  # NaN where the row is no application
    sediment: dict[str, Values]  # for the row's own application
    changes: Array  # whether the row changes a key
    lasting: dict[str, Values]  # what this row and the site's earlier ones have changed

    @property
    def spreads(self) -> Array:
        return ~np.isnan(self.layer_cm)

    @property
    def time(self) -> Array:
        return np.round(self.year - self.start_year, 10)


@dataclass(frozen=True)
class Timeline:
    """Each scenario has `count` of the rows, from `first` on."""

    rows: Rows
    first: Array
    count: Array

    def __getitem__(self, which: slice | Array) -> "Timeline":
        return Timeline(self.rows, self.first[which], self.count[which])

    def pairs(self) -> tuple[Array, Array]:
        """Each scenario with each of its rows."""
        owner, rank = ragged(self.count)
        return owner, self.first[owner] + rank

    def events(self) -> Events:
        """Their places are those in `spread` and `changed`."""
        row = self.pairs()[1]
        sediment, site = (
            np.where(chosen[row], len(self.count) + np.cumsum(chosen[row]) - 1, -1)
            for chosen in (self.rows.spreads, self.rows.changes)
        )
        return padded_events(self.count, self.rows.time[row], self.rows.layer_cm[row], sediment, site)

    def spread(self, s: Scenarios) -> Scenarios:
        """The scenarios with their own sediment, and then with that of each of their applications."""
        return self._spelt_out(s, self.rows.spreads, self.rows.sediment)

    def changed(self, s: Scenarios) -> Scenarios:
        """The scenarios as they start, and then as each of their changes leaves them."""
        return self._spelt_out(s, self.rows.changes, self.rows.lasting)

    def at_start(self, key: str, own: Array) -> Array:
        """A key's value in each scenario, once a row at t = 0 has had its say."""
        if key not in self.rows.lasting:
            return own
        values, given = self.rows.lasting[key]
        row = np.where(self.count > 0, self.first, 0)
        return np.where((self.count > 0) & given[row] & (self.rows.time[row] <= COINCIDENT), values[row], own)

    def _spelt_out(self, s: Scenarios, chosen: Array, keys: Mapping[str, Values]) -> Scenarios:
        owner, row = self.pairs()
        owner, row = owner[chosen[row]], row[chosen[row]]
        if not len(row):
            return s
        everyone = np.concatenate([np.arange(len(s)), owner])
        columns = {key: s.get(key)[everyone] for key in (*_OWN_SOIL, *keys)}
        for key, (values, given) in keys.items():
            columns[key][len(s) :] = np.where(given[row], values[row], columns[key][len(s) :])
        labels = np.concatenate([s.labels, s.labels[owner] + ", at " + self.rows.place[row]])
        return dataclasses.replace(s[everyone], labels=labels, timeline=None).varying(columns)

    def check_horizon(self, s: Scenarios) -> None:
        """An application at the horizon itself would come too late to count."""
        (owner, row), rows = self.pairs(), self.rows
        years = s.get("years")[owner]
        late = rows.time[row] > np.where(rows.spreads[row], years - COINCIDENT, years + COINCIDENT)
        if late.any():
            first = np.argmax(late)
            scenario = f" in scenario {s.labels[owner[first]]}" if "years" in s.columns else ""
            raise InputError(
                f"{rows.place[row[first]]}: the year {rows.year[row[first]]:g} is not before the horizon, which "
                f"years={years[first]:g} puts at {rows.start_year + years[first]:g}{scenario}. "
                "Raise years, or remove the row."
            )
