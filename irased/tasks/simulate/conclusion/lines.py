"""Five lines: what builds up, why it rises, how near it comes to a norm, what that risks, and what is assumed."""

import math

import numpy as np

from irased.arrays import Array, fill
from irased.chemistry.soil_type import SoilType
from irased.fate.trends import TRACE
from irased.messages import Message
from irased.presentation.language import Translate
from irased.substances import registry
from irased.tasks.simulate.conclusion.findings import LIMITS, Exceedance, Findings, is_pfas

_MOST_TOLD = 3  # substances whose figures a sentence gives
_LEAST_SHARE = 0.005  # what rounds to 0 % is left out
_LEAST_MSPAF = 1e-4
_NOTABLE_PEAK = 1.2  # times the final mean
_NEAR_STANDARD = 1.25  # the factor within which a soil's background counts as that of standard soil


def _say(entry: str, /, **values: object) -> Message:
    return Message(f"conclusion.{entry}", **values)


def lines(found: Findings, t: Translate, is_brief: bool = False) -> list[str]:
    """`is_brief` leaves out the first two, where a national study has said what builds up."""
    build_up, norms = _build_up(found), _limit(found, "norm") + _long_run(found) + _limit(found, "background")
    risks = _crops(found) + _toxicity(found) if found.is_over("crop").any() else _toxicity(found) + _crops(found)
    parts = [build_up, _causes(found), norms, risks]
    is_harmed = any(x.is_harm and not x.is_assumed for x in found.exceedances("norm"))
    if is_brief:
        del parts[:2]
    elif is_harmed and not _real(found, found.builds_up == 1).any():  # as by one load of PAH, which then decays
        parts.insert(0, parts.pop(2))
    if any(parts):
        parts.append(_assumptions(found))
    return [" ".join(map(t, sentences)) for sentences in parts if sentences]


def _real(found: Findings, cells: Array) -> Array:
    return cells & ~found.assumed


def _percent(share: float) -> float:
    """A share below 1 never reads as 100 %."""
    percent = 100 * float(share)
    return (
        float(math.floor(percent))
        if 99 < percent < 100
        else float(f"{percent:.2g}" if percent < 100 else f"{percent:.0f}")
    )


def _when(found: Findings, column: int, year: float) -> Message:
    if not np.isnan(start := found.start_year[column]):
        return _say("in_year", year=str(math.floor(start + year + 1e-9)))
    if year == 0:
        return _say("at_once")
    rounded = float(round(year) if year >= 10 else f"{year:.2g}")
    return _say("after", n=rounded)


def _period(found: Findings, column: int | None = None) -> Message:
    """Of one scenario, or of all if they share it."""
    years, start = (x if column is None else x[[column]] for x in (found.setting("years"), found.start_year))
    if not (years == years[0]).all():
        return _say("within_horizon")
    if (start == start[0]).all():
        return _say("between", first=str(math.floor(start[0])), last=str(math.floor(start[0] + years[0] + 1e-9)))
    return _say("in_years", n=float(years[0]))


def norm_name(found: Findings, limit: str) -> Message:
    if limit != "norm":
        return _say(f"limit.{limit}")
    name = found.soil_class
    if name == "achtergrondwaarde":
        return _say("limit.background")
    if all(map(is_pfas, found.ids)):
        return _say("limit.pfas")
    return _say("limit.named", name=name) if name else _say("limit.norm")


def _build_up(found: Findings) -> list[Message]:
    is_known, cells = ~np.isnan(found.builds_up), _real(found, found.builds_up == 1)
    if not is_known.any():
        return _without_build_up(found)
    if not cells.any():
        entry = "none_but_assumed" if (found.builds_up == 1).any() else "none_builds_up"
        return [_say(entry, n=int(is_known.any(axis=1).sum()), period=_period(found)), *_falling(found)]
    names, row = found.names(cells), found.rows(cells)[0]
    column = found.worst_of(cells, row)
    counts = {"k": int(cells.any(axis=0).sum()), "all": int(is_known.any(axis=0).sum())}
    sentences = [_say("builds_up" if found.shape[1] == 1 else "builds_up_in", names=names, **counts)]
    if found.config.get("timeline") is not None and not np.isnan(found.setting("spread_from")).all():
        sentences.append(_say("history_counts"))
    return sentences + _course(found, row, column)


def _falling(found: Findings) -> list[Message]:
    """Stand still may fail for a content that falls, which a reader of `stand_still` must know."""
    is_gone = found["final_mean"] <= TRACE
    names = found.names(_real(found, (found.stand_still == 0) & (found.trend < 1) & ~is_gone))
    return [_say("only_above", names=names, n=len(names))] if names else []


def _without_build_up(found: Findings) -> list[Message]:
    """From a result that holds too little to tell what builds up."""
    if not np.isnan(found.trend).all():
        names = found.names(_real(found, found.trend == 1))
        return [_say("rises", names=names) if names else _say("none_rises")]
    if not np.isnan(found.stand_still).all():
        names = found.names(_real(found, found.stand_still == 0))
        return [_say("above_reference", names=names) if names else _say("stand_still_holds")]
    return [_say("all_unknown")] if "final_mean" in found.result and np.isnan(found["final_mean"]).all() else []


def _course(found: Findings, row: int, column: int) -> list[Message]:
    id_ = found.ids[row]
    scale, unit = (1000, "µg/kg") if is_pfas(id_) else (1, "mg/kg")

    def content(name: str) -> float:
        return scale * float(found[name][row, column])

    first, last, without = map(content, ("initial_content", "final_mean", "final_mean_reference"))
    if np.isnan(first + last + without):
        return []
    beside = [_say("without_sediment", x=without)]
    if (peak := content("peak_content")) > _NOTABLE_PEAK * last:
        beside.insert(0, _say("peaks_at", x=peak))
    if not np.isnan(norm := content("norm_content")):
        beside.append(_say("norm_is", norm=norm_name(found, "norm"), x=norm))
    values = {"id": id_, "first": first, "last": last, "unit": unit, "beside": beside}
    values |= {"period": _period(found, column), "scenario": found.labels[column]}
    sentences = [_say("course" if found.shape[1] == 1 else "course_in", **values)]
    if np.isfinite(level := content("long_run_mean")):
        is_steady = level == content("long_run_peak")
        sentences.append(_say("tends_to_unspread" if is_steady else "tends_to", x=level))
    return sentences


def _causes(found: Findings) -> list[Message]:
    sentences, cells = [], _real(found, found.builds_up == 1)
    told = []
    for row in found.rows(cells)[:_MOST_TOLD]:
        shares = found.causes(row, found.worst_of(cells, row))
        words = [_say(f"share.{cause}", x=100 * share) for cause, share in shares.items() if share >= _LEAST_SHARE]
        if words:
            told.append(_say("shares_of", id=found.ids[row], shares=words))
    if told:
        sentences.append(_say("causes" if found.shape[1] == 1 else "causes_in_worst", items=told))

    anyway = _real(found, (found.trend == 1) & (found.builds_up == 0)) & ~cells.any(axis=1, keepdims=True)
    by_cause: dict[str, list[str]] = {}
    for row in found.rows(anyway):
        by_cause.setdefault(found.other_cause(row, found.worst_of(anyway, row)), []).append(found.ids[row])
    items = [
        _say("mainly", names=names, cause=_say(f"cause.{cause}")) if cause else _say("names", names=names)
        for cause, names in by_cause.items()
    ]
    if items:
        sentences.append(_say("rises_anyway", items=items))
    return sentences


def _without_sediment(found: Findings, x: Exceedance) -> Message:
    if x.year_without == 0:
        return _say("starts_above")
    if math.isinf(x.year_without):
        return _say("not_without_sediment")
    if np.isnan(x.year_without):
        if x.is_harm:
            return _say("ends_below_without" if x.ends_below_without else "unknown_without")
        words = _say("also_without")
    else:
        entry = "without_sediment_when" if x.is_harm else "without_sediment_already"
        words = _say(entry, when=_when(found, x.column, x.year_without))
    cause = "" if x.is_harm else found.other_cause(x.row, x.column)
    return _say("caused_by", what=words, cause=_say(f"cause.{cause}")) if cause else words


def _exceedance(found: Findings, x: Exceedance, limit: str) -> Message:
    words = _say("name", id=x.id)
    if x.is_assumed:
        return _say("remarked", what=words, remarks=[_say("assumed_content")])
    if found.shape[1] > 1:
        tested = int(found.is_tested(limit)[x.row].sum())
        words = _say("in_scenarios", what=words, k=x.scenarios, all=tested)
    if not np.isnan(x.year) and x.year_without != 0:
        words = _say("dated" if found.shape[1] == 1 else "dated_first", what=words, when=_when(found, x.column, x.year))
    return _say("remarked", what=words, remarks=[_without_sediment(found, x)])


def _nearest(found: Findings, limit: str) -> tuple[str, float] | None:
    ratios = np.where(found.assumed, np.nan, found.ratio(limit))
    if np.isnan(ratios).all():
        return None
    highest = fill(ratios, -1).max(axis=1)
    rows = np.flatnonzero(highest == highest.max()).tolist()
    return found.as_sums(rows, limit)[0][0], highest.max()


def _limit(found: Findings, limit: str) -> list[Message]:
    norm = norm_name(found, limit)
    if not found.is_tested(limit).any() or (
        limit == "background" and norm == norm_name(found, "norm") and found.is_tested("norm").any()
    ):
        return []
    over = found.exceedances(limit)
    if over and all(x.is_assumed for x in over):
        return [_say("only_assumed", norm=norm, period=_period(found), names=[x.id for x in over])]
    if over:
        return [_say("exceeded", norm=norm, items=[_exceedance(found, x, limit) for x in over])]
    if nearest := _nearest(found, limit):
        return [_say("nearest", norm=norm, period=_period(found), id=nearest[0], x=_percent(nearest[1]))]
    return [_say("not_exceeded", norm=norm, period=_period(found))]


def _long_run(found: Findings) -> list[Message]:
    later = _real(found, found["long_run_norm_ratio"] > 1) & ~found.is_over("norm").any(axis=1, keepdims=True)
    anyway = found["long_run_mean_reference"] >= found["long_run_mean"]
    items = [
        _say("name" if (later[row] & ~anyway[row]).any() else "higher_without", id=id_)
        for id_, row in found.as_sums(found.rows(later), "norm")
    ]
    return [_say("exceeded_later", items=items)] if items else []


def _pressure(share: float) -> Message:
    return _say("below", x=100 * _LEAST_MSPAF) if share < _LEAST_MSPAF else _say("percent", x=_percent(share))


def _toxicity(found: Findings) -> list[Message]:
    items = []
    for kind in ("metals", "organics"):
        peak, without = (found.by_scenario(f"peak_mspaf_{kind}{suffix}") for suffix in ("", "_reference"))
        if not np.isnan(peak).all():
            column = np.nanargmax(peak)
            words = _say(f"mspaf_{kind}", x=_pressure(peak[column]))
            if not np.isnan(without[column]) and max(peak[column], without[column]) >= _LEAST_MSPAF:
                words = _say("remarked", what=words, remarks=[_say("without_sediment", x=_pressure(without[column]))])
            items.append(words)
    sentences = [_say("mspaf", items=items)] if items else []
    is_standard = found.setting("model.mspaf_background", "standard") == "standard"
    if (is_standard & ~np.isnan(found.by_scenario("peak_mspaf_metals")) & ~_is_near_standard_soil(found)).any():
        sentences.append(_say("standard_background"))
    return sentences


def _is_near_standard_soil(found: Findings) -> Array:
    """In each scenario, as far as the metals' backgrounds go. False where the config does not give the soil."""
    factor = SoilType.of(found.ids).factor(found.setting("soil.organic_matter"), found.setting("soil.clay"))
    return np.max(np.maximum(factor, 1 / factor)[registry.is_in(found.ids, "metal")], 0, initial=1) < _NEAR_STANDARD


def _crops(found: Findings) -> list[Message]:
    if found.is_over("crop").any():
        return _limit(found, "crop")
    nearest = _nearest(found, "crop")
    return [_say("crop_below", id=nearest[0], x=_percent(nearest[1]))] if nearest else []


def _assumptions(found: Findings) -> list[Message]:
    is_known = ~np.isnan(found.builds_up) | ~np.isnan(found.trend) | ~np.isnan(found.stand_still)
    is_known |= np.any([found.is_tested(limit) for limit in LIMITS], axis=0)
    items = []
    for entry, cells in (("soil", found.default_soil), ("sediment", found.default_sediment)):
        if (cells & is_known).any():
            own = found.names(~cells & is_known & ~cells.any(axis=1, keepdims=True))
            if entry == "sediment" and found.config.get("timeline") is not None:
                items.append(_say("default_beside_timeline"))
            elif not own:
                items.append(_say(f"default_{entry}" if cells[is_known].all() else f"partly_default_{entry}"))
            elif len(own) < len(shipped := found.names(cells & is_known)):
                items.append(_say(f"default_{entry}_but", names=own))
            else:
                items.append(_say(f"default_{entry}_for", names=shipped))
    sentences = [_say("assumed", items=items)] if items else []
    is_real = _real(found, found.builds_up == 1).any(axis=1, keepdims=True)
    if names := found.names(found.assumed & is_known):
        sentences.append(_say("below_limit", n=len(names), names=names))
        if rising := found.names(found.assumed & (found.builds_up == 1) & ~is_real):
            sentences.append(_say("assumed_build_up", names=rising))
    is_stored = "final_mean" in found.result or "builds_up" in found.result
    is_unknown = np.isnan(found["final_mean"]) & np.isnan(found.builds_up)
    lacking = found.names(np.asarray(is_unknown.all(axis=1)))
    if is_stored and 0 < len(lacking) < len(found.ids):
        sentences.append(_say("no_result", n=len(lacking), all=len(found.ids), names=lacking))
    return sentences
