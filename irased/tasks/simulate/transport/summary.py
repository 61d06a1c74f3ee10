"""What a simulation says about the groundwater and the ditch."""

import numpy as np

from irased.arrays import Array, fill, ratio
from irased.messages import Message
from irased.presentation.language import Translate
from irased.presentation.summary import Tables
from irased.presentation.tables import Table, flat
from irased.results.result import Result
from irased.substances import registry

TITLE = Message("transport.title")
_NORMS = ("interventiewaarde", "streefwaarde")
_COLUMNS = (
    "groundwater_final_mean",
    "groundwater_final_mean_reference",
    "groundwater_peak",
    "groundwater_peak_reference",
    "groundwater_peak_time",
    "streefwaarde_exceedance",
    "streefwaarde_exceedance_reference",
    "interventiewaarde_exceedance",
    "interventiewaarde_exceedance_reference",
    "groundwater_load",
    "groundwater_load_reference",
    "ditch_load",
    "ditch_load_reference",
)
_SHOWN = ("groundwater_final_mean", "groundwater_final_mean_reference", "groundwater_peak", "streefwaarde_exceedance")
_MOST_ROWS = 8
_NOTICEABLE = 1.01  # spread over never spread
_FALLEN = 1.2  # a peak over the final mean
_OVERWHELMING = 100  # from here on the never-spread soil adds nothing, and the concentration itself ranks
_TRACE = 1e-12  # mg/L: far under any norm, so that a ratio of two such concentrations says nothing
_SOONER = 0.5  # years by which spreading must bring an exceedance forward, to be named for it


def has_transport(result: Result) -> bool:
    return any(name.startswith(("groundwater_", "subsoil_", "ditch_emission", *_COLUMNS)) for name in result.variables)


def tables(result: Result) -> list[Table]:
    return [flat(result, TITLE, ["scenario", "substance"], _COLUMNS)]


def effect(spread: Array, never: Array) -> Array:
    """How many times as high spreading makes a concentration; 0 where that is unknown."""
    return np.minimum(fill(ratio(spread + _TRACE, never + _TRACE), 0), _OVERWHELMING)


def highlights(result: Result, tables: Tables) -> list[Table]:
    """In µg/L, as groundwater is reported, and with the largest effect of spreading first."""
    if TITLE not in tables or not tables[TITLE].columns.keys() & _SHOWN:
        return []
    table = tables[TITLE].only("scenario", "substance", *_SHOWN)
    if (known := table.columns.get("groundwater_peak")) is not None:
        table = table[~np.isnan(known)]
    if all(name in table.columns for name in _SHOWN[:2]):
        spread, never = (table.columns[name] for name in _SHOWN[:2])
        table = table[np.lexsort((-spread, -effect(spread, never).round(2)))]
    concentrations = [name for name in table.columns if table.units.get(name) == "mg/L"]
    table.columns |= {name: 1000 * table.columns[name] for name in concentrations}
    table.units = table.units | dict.fromkeys(concentrations, "µg/L")
    lacks_norm = np.isnan(table.columns.get("streefwaarde_exceedance", np.zeros(1)))
    if lacks_norm.all():
        del table.columns["streefwaarde_exceedance"]
    elif lacks_norm[:_MOST_ROWS].any():
        table.footer = Message("transport.no_streefwaarde")
    table.note = Message("transport.largest_effect_first")
    return [table.at_most(_MOST_ROWS)]


def inputs(result: Result) -> list[str]:
    """How the keys start that the report lists."""
    return ["subsoil.", "emission.unit"] if has_transport(result) else []


def notes(result: Result) -> list[str]:
    return [Message(f"transport.note.{name}") for name in ("method", "norms")] if has_transport(result) else []


def _is_pfas(result: Result) -> Array:
    return np.isin(result["substance"], registry.in_group("pfas"))


def headline(result: Result, tables: Tables, t: Translate) -> list[str]:
    """PFAS hardly stay in the top layer, so where they go comes first."""
    return [t(line) for line in _lines(result)] if _is_pfas(result).all() else []


def conclusion(result: Result, tables: Tables, t: Translate) -> list[str]:
    return [] if _is_pfas(result).all() else [t(line) for line in _lines(result)]


def _lines(result: Result) -> list[Message]:
    known = next((name for name in ("groundwater_peak", "final_mean") if name in result), None)
    is_known = ~np.isnan(result[known]).all(axis=1) if known else np.ones(result.sizes["substance"], bool)
    has_pfas = (is_known & _is_pfas(result)).any()
    if not has_transport(result):
        return [Message("transport.pfas_go_down")] if has_pfas else []
    if not is_known.any():
        return []
    lines = [*_effect(result), *_pfas_peak(result)]
    lines += [line for norm in _NORMS for line in _exceedances(result, norm)]
    if has_pfas:
        lines.append(Message("transport.pfas_no_norm"))
    return [*lines, *_ditch(result), Message("transport.limits")]


def _when(result: Result, time: float, scenario: int) -> Message:
    if "first_calendar_year" in result:
        return Message("transport.in_year", year=str(int(result["first_calendar_year"][scenario] + time)))
    return Message("transport.after_years", years=float(f"{time:.2g}") if time < 10 else float(round(time)))


def _depth(result: Result) -> Message:
    depths = np.unique(result["column_depth_cm"]) if "column_depth_cm" in result else np.zeros(0)
    return Message("transport.at_depth", depth=depths[0]) if len(depths) == 1 else Message("transport.at_the_end")


def _is_assumed(result: Result) -> Array:
    """Where the sediment's content is a placeholder, which no sentence should lead with."""
    shape = result.sizes["substance"], result.sizes["scenario"]
    return result["assumed"] == 1 if "assumed" in result else np.zeros(shape, bool)


def _measured_first(result: Result, extra: Array) -> Array:
    """What rests on an assumed content counts only where there is nothing else."""
    measured = np.where(_is_assumed(result), 0, extra)
    return measured if measured.any() else extra


def _in_scenario(result: Result, scenario: int) -> Message | str:
    many = result.sizes["scenario"] > 1
    return Message("transport.in_scenario", name=result["scenario"][scenario]) if many else ""


def _effect(result: Result) -> list[Message]:
    if "groundwater_final_mean" not in result or "groundwater_final_mean_reference" not in result:
        return []
    spread, never = result["groundwater_final_mean"], result["groundwater_final_mean_reference"]
    if np.isnan(spread).all():
        return []
    is_assumed, effects = _is_assumed(result), effect(spread, never)
    at_the_end, at_any_time = effects >= _NOTICEABLE, _was_raised(result) | (effects >= _NOTICEABLE)
    lasting, where = (at_the_end & ~is_assumed).any(axis=1), _depth(result)
    passing = (at_any_time & ~is_assumed).any(axis=1) & ~lasting
    if not lasting.any():
        if passing.any():
            return [Message("transport.only_passing", where=where, ids=result["substance"][passing])]
        return [Message("transport.only_assumed" if at_any_time.any() else "transport.no_effect", where=where)]
    ranks = np.where(is_assumed, 0, effects)
    row, scenario = np.unravel_index(np.lexsort((spread.ravel(), ranks.ravel()))[-1], spread.shape)
    line = Message(
        "transport.effect",
        where=where,
        n=int(lasting.sum()),
        ids=result["substance"][lasting],
        id=result["substance"][row],
        spread=1000 * spread[row, scenario],
        never=_micrograms(float(never[row, scenario])),
        scenario=_in_scenario(result, int(scenario)),
    )
    return [line, Message("transport.passing", ids=result["substance"][passing])] if passing.any() else [line]


def _was_raised(result: Result) -> Array:
    """A mobile substance may have come and gone before the horizon. Its load shows that, or a peak that has passed."""

    def is_raised(name: str) -> Array:
        if name not in result or f"{name}_reference" not in result:
            return np.zeros(result["groundwater_final_mean"].shape, bool)
        return effect(result[name], result[f"{name}_reference"]) >= _NOTICEABLE

    if "groundwater_peak" not in result:
        return is_raised("groundwater_load")
    has_fallen = effect(result["groundwater_peak"], result["groundwater_final_mean"]) > _FALLEN
    return has_fallen & (is_raised("groundwater_load") | is_raised("groundwater_peak"))


def _micrograms(concentration: float) -> Message | float:
    return Message("transport.trace") if concentration < _TRACE else 1000 * concentration


def _exceedances(result: Result, norm: str) -> list[Message]:
    """Those that spreading causes or brings forward, apart from those that the soil has by itself."""
    if f"{norm}_exceedance" not in result or np.isnan(first := result[f"{norm}_exceedance"]).all():
        return []
    is_passed = np.isfinite(first)
    if not is_passed.any():
        return [Message("transport.never_passed", norm=norm)]
    kinds = {"passed": is_passed & (first > 0), "passed_at_start": first == 0}
    if (name := f"{norm}_exceedance_reference") in result:
        later, never = kinds.pop("passed"), result[name]
        is_sooner = later & (never >= first + _SOONER)
        kinds = {
            "passed_by_spreading": is_sooner & np.isinf(never),
            "passed_sooner": is_sooner & np.isfinite(never),
            "passed_anyway": later & ~is_sooner,
            **kinds,
        }
    return [
        Message(f"transport.{kind}", norm=norm, items=_items(result, np.where(where, first, np.inf)))
        for kind, where in kinds.items()
        if where.any()
    ]


def _items(result: Result, first: Array) -> list[Message]:
    """A substance each, the soonest first. `first` is infinite for what does not belong here."""
    soonest, counts, scenarios = first.min(axis=1), np.isfinite(first).sum(axis=1), first.shape[1]
    is_assumed, items = np.asarray((_is_assumed(result) | np.isinf(first)).all(axis=1)), []
    for row in np.lexsort((soonest, is_assumed)):
        if counts[row]:
            kind = ("one" if scenarios == 1 else "some") + ("_at_start" if soonest[row] == 0 else "")
            when = _when(result, soonest[row], int(first[row].argmin()))
            item = Message(
                f"transport.item.{kind}", id=result["substance"][row], when=when, n=counts[row], all=scenarios
            )
            items.append(Message("transport.item.assumed", item=item) if is_assumed[row] and soonest[row] else item)
    return items


def _pfas_peak(result: Result) -> list[Message]:
    """The peak to which spreading adds most."""
    if any(f"groundwater_peak{ending}" not in result for ending in ("", "_reference", "_time")):
        return []
    peak, never = result["groundwater_peak"], result["groundwater_peak_reference"]
    extra = np.where(_is_pfas(result)[:, None] & (effect(peak, never) >= _NOTICEABLE), peak - never, 0)
    extra = _measured_first(result, extra)
    if not extra.any():
        return []
    row, scenario = np.unravel_index(extra.argmax(), extra.shape)
    return [
        Message(
            "transport.pfas_peak",
            id=result["substance"][row],
            peak=1000 * peak[row, scenario],
            never=_micrograms(never[row, scenario]),
            when=_when(result, result["groundwater_peak_time"][row, scenario], int(scenario)),
            scenario=_in_scenario(result, int(scenario)),
        )
    ]


def _ditch(result: Result) -> list[Message]:
    if "column_drainage" in result and not result["column_drainage"].any():
        return [Message("transport.no_drainage")]
    if "ditch_load" not in result or "ditch_load_reference" not in result:
        return []
    spread, never = result["ditch_load"], result["ditch_load_reference"]
    extra = _measured_first(result, fill(np.where(spread > _NOTICEABLE * never, spread - never, 0), 0))
    if not extra.any():
        return [] if np.isnan(spread).all() else [Message("transport.ditch_no_effect")]
    row, scenario = np.unravel_index(extra.argmax(), extra.shape)
    return [
        Message(
            "transport.ditch",
            id=result["substance"][row],
            spread=spread[row, scenario],
            never=never[row, scenario],
            scenario=_in_scenario(result, int(scenario)),
        )
    ]
