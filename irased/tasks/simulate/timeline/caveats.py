"""Where a timeline does something else than its user may think."""

from collections.abc import Sequence

import numpy as np

from irased.config.scenarios import CONTENT, Scenarios
from irased.config.settings import Settings
from irased.fate.schedule import Schedule
from irased.messages import Message
from irased.substances import sets
from irased.tasks.simulate.timeline.rows import Rows

_REGULAR = ("frequency", "layer_cm", "spreading", "soil.accretion_cm", "ditch.")


def of_rows(settings: Settings, s: Scenarios, ids: Sequence[str], is_regular: bool) -> list[Message]:
    """`is_regular` is whether any scenario has regular applications."""
    rows: Rows = s.timeline.rows
    found = []
    if not is_regular:
        idle = [key for key in (*settings.values, *s.columns) if key.startswith(_REGULAR)]
        idle = [key for key in dict.fromkeys(idle) if key in s.columns or settings.is_own(key)]
        found.append(Message("timeline.regular_keys_idle", keys=idle) if idle else Message("timeline.no_regular"))
    if settings["start_year"] is None and not rows.spreads[rows.time == 0].any():
        found.append(Message("timeline.starts", year=f"{rows.start_year:g}"))
    found += _borrowed(rows, s, ids)
    if varied := [key for key, x in rows.lasting.items() if x.given.any() and key in s.columns]:
        found.append(Message("timeline.replaces_varied", keys=varied))
    return found


def _borrowed(rows: Rows, s: Scenarios, ids: Sequence[str]) -> list[Message]:
    """What the applications leave blank."""
    applied = rows.layer_cm > 0
    if not applied.any():
        return []

    def is_given(key: str) -> bool:
        return key in rows.sediment and bool(rows.sediment[key].given[applied].all())

    def is_known(id_: str) -> bool:
        parts = sets.parts(id_)
        return is_given(f"{CONTENT}.{id_}") or (bool(parts) and all(map(is_known, parts)))

    blank = [name for name in ("organic_matter", "clay") if not is_given(f"sediment.{name}")]
    blank += [i for i in ids if not is_known(i)]
    if not blank:
        return []
    if s.from_lab:
        return [Message("timeline.blank_from_sample", names=blank)]
    return [Message("timeline.blank_from_config", names=blank)]


def of_schedule(schedule: Schedule, states: Scenarios) -> list[Message]:
    """`states` are the scenarios with their changes."""
    found = []
    if (schedule.replaces_regular() >= 0).any():
        found.append(Message("timeline.replaces_regular"))
    depth = states.get("land_use.mixing_depth_cm")
    later = np.where(schedule.events.site >= 0, schedule.events.site, schedule.site_at(np.zeros(1)))
    if (depth[later] != depth[schedule.site_at(np.zeros(1))]).any():
        found.append(Message("timeline.depth_changes"))
    return found
