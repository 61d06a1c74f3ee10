"""What a run over several profiles of the map says of their area."""

import re
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array, ratio
from irased.messages import Message
from irased.presentation.language import Translate
from irased.presentation.summary import Tables
from irased.presentation.tables import Table
from irased.results.result import Result
from irased.tasks.simulate.conclusion.findings import Findings
from irased.tasks.simulate.soilmap.profiles import soil_groups

_PROFILE = re.compile(r"(^|, )soil\.profile=[^,]*")
_WHOLE = "all"
_MOST_VARIANTS = 3  # that each get a line


@dataclass(frozen=True)
class _Land:
    """The profiles that were run with the same other keys, so that each hectare counts once."""

    variant: str  # those other keys
    scenarios: Array
    area_ha: Array
    group: Array

    def parts(self) -> dict[str, Array]:
        """The whole and each soil group, as a mask over its profiles."""
        masks = {row["group"]: self.group == row["group"] for row in soil_groups()}
        return {_WHOLE: np.ones(len(self.group), bool)} | {name: mask for name, mask in masks.items() if mask.any()}

    def share(self, holds: Array, part: Array) -> float:
        """The percentage of that part's area. `holds` counts all the result's scenarios."""
        return float(100 * (self.area_ha[part & holds[self.scenarios]].sum() / self.area_ha[part].sum()))


def _lands(result: Result) -> list[_Land]:
    """None for parcels that each name their profile: the map's areas are not theirs."""
    if "map_area_ha" not in result or "map_group" not in result:
        return []
    area, group, code = result["map_area_ha"], result["map_group"], result["map_code"]
    by_variant: dict[str, dict[tuple[str, float], int]] = {}
    for place, label in enumerate(result["scenario"]):
        if _PROFILE.search(label) and np.isfinite(area[place]):
            own = by_variant.setdefault(_PROFILE.sub("", label).removeprefix(", "), {})
            own[code[place], area[place]] = place  # a profile may be named by its number and by its code
    places = {variant: np.array(list(own.values())) for variant, own in by_variant.items() if len(own) > 1}
    return [_Land(variant, own, area[own], group[own]) for variant, own in places.items()]


def _finding(result: Result) -> tuple[str, Array] | None:
    """The best that the stored variables can tell, and where it holds, as (substance, scenario)."""
    for name, value, finding in (("builds_up", 1, "builds_up"), ("stand_still", 0, "above"), ("trend", 1, "rises")):
        if name in result and not np.isnan(result[name]).all():
            return finding, (result[name] == value) & ~Findings(result).assumed
    return None


def _over_the_norm(result: Result) -> dict[str, Array]:
    """Per scenario, with and without sediment."""
    names = {"over_norm": "first_exceedance", "over_norm_reference": "first_exceedance_reference"}
    known = {column: name for column, name in names.items() if name in result and not np.isnan(result[name]).all()}
    return {column: np.asarray(np.isfinite(result[name]).any(axis=0)) for column, name in known.items()}


def _table(title: str, rows: list[dict[str, object]], units: dict[str, str]) -> Table:
    columns = {name: [row.get(name, np.nan) for row in rows] for name in dict.fromkeys(n for row in rows for n in row)}
    arrays = {name: np.array(x, object if isinstance(x[0], str) else float) for name, x in columns.items()}
    return Table(Message(title), arrays, units, words={"map_group": "soilmap.group"})


def _by_group(result: Result, lands: list[_Land]) -> Table:
    masks = _over_the_norm(result)
    if finding := _finding(result):
        masks = {f"area_{finding[0]}": np.asarray(finding[1].any(axis=0))} | masks
    rows: list[dict[str, object]] = [
        {"variant": land.variant, "map_group": name, "map_area_ha": land.area_ha[part].sum().round()}
        | {"area_share": 100 * land.area_ha[part].sum() / land.area_ha.sum()}
        | {column: land.share(holds, part) for column, holds in masks.items()}
        for land in lands
        for name, part in land.parts().items()
    ]
    units = {"map_area_ha": "ha"} | dict.fromkeys(["area_share", *masks], "%")
    return _table("soilmap.by_group", rows, units).at_most(18)


def _by_substance(result: Result, lands: list[_Land]) -> Table:
    """The share of each group's area where the finding holds; without one, the final mean, weighted by area."""
    finding, rows = _finding(result), []
    if finding is None and "final_mean" not in result:
        return Table("", {})
    values = result["final_mean"] if finding is None else 100.0 * finding[1]
    for land in lands:
        own, parts = values[:, land.scenarios], land.parts()
        means = {name: ratio(own[:, p] @ land.area_ha[p], land.area_ha[p].sum()) for name, p in parts.items()}
        for row in np.argsort(-means[_WHOLE], kind="stable"):
            if means[_WHOLE][row] > 0:
                shares = {f"on_{name}": mean[row] for name, mean in means.items()}
                rows.append({"variant": land.variant, "substance": result["substance"][row], **shares})
    units = {name: "mg/kg" if finding is None else "%" for row in rows for name in row if name.startswith("on_")}
    return _table(f"soilmap.by_substance.{'final_mean' if finding is None else finding[0]}", rows, units)


def tables(result: Result) -> list[Table]:
    lands = _lands(result)
    return [_by_group(result, lands), _by_substance(result, lands)] if lands else []


def highlights(result: Result, whole: Tables) -> list[Table]:
    return [table for table in whole.values() if getattr(table.title, "identifier", "").startswith("soilmap.")]


def _percent(share: float) -> Message:
    """Rounding must not make "none" or "all" of what is neither."""
    if 0 < share < 0.5 or 99.5 <= share < 100:
        return Message("soilmap.under_one" if share < 1 else "soilmap.nearly_all")
    return Message("soilmap.percent", share=round(share))


def _groups(land: _Land, holds: Array) -> list[Message]:
    return [
        Message("soilmap.of_group", share=_percent(land.share(holds, part)), group=Message(f"soilmap.group.{name}"))
        for name, part in land.parts().items()
        if name != _WHOLE
    ]


def _lines(result: Result, land: _Land, in_full: bool) -> list[Message]:
    whole, finding = land.parts()[_WHOLE], _finding(result)
    size = Message("soilmap.size", n=len(land.scenarios), area=int(round(land.area_ha.sum(), -2)))
    if finding is None:
        groups = [
            Message(
                "soilmap.is_group",
                share=_percent(land.share(result["map_group"] == name, whole)),
                group=Message(f"soilmap.group.{name}"),
            )
            for name in land.parts()
            if name != _WHOLE
        ]
        return [Message("soilmap.only_area", size=size, groups=groups)]
    kind, holds = finding
    anywhere = np.asarray(holds.any(axis=0))
    share = _percent(land.share(anywhere, whole))
    lines = [Message(f"soilmap.{kind}", share=share, size=size, groups=_groups(land, anywhere))]
    shares = np.array([land.share(row, whole) for row in holds])
    if in_full and shares.any():
        order = [row for row in np.argsort(-shares, kind="stable") if shares[row]]
        each = [Message("soilmap.of_substance", id=result["substance"][i], share=_percent(shares[i])) for i in order]
        lines.append(Message("soilmap.substances", each=each))
    if in_full and len(over := _over_the_norm(result)) == 2:
        spread, never = (_percent(land.share(mask, whole)) for mask in over.values())
        norm = result.config.get("norms", {}).get("soil_class", "")
        lines.append(Message("soilmap.norm", norm=norm, spread=spread, never=never))
    return lines


def headline(result: Result, whole: Tables, t: Translate) -> list[str]:
    lands, lines = _lands(result), []
    for land in lands[:_MOST_VARIANTS]:
        for line in _lines(result, land, in_full=len(lands) == 1):
            lines.append(t("soilmap.variant", variant=land.variant, line=line) if land.variant else t(line))
    if len(lands) > _MOST_VARIANTS:
        lines.append(t("soilmap.more_variants", n=len(lands) - _MOST_VARIANTS))
    if lands:
        lines.append(t("soilmap.caveat"))
    return lines


def notes(result: Result) -> list[str]:
    if "map_code" not in result:
        return []
    names = dict.fromkeys(
        f"{code} ({name})" for code, name in zip(result["map_code"], result["map_name"], strict=True) if code
    )
    return [Message("soilmap.method", names=list(names))]
