"""From scenarios to what the soil model takes."""

from collections.abc import Sequence

import numpy as np

from irased.arrays import Array, fill, ratio
from irased.chemistry import partition
from irased.config.scenarios import Scenarios
from irased.fate import fluxes
from irased.fate.freundlich import Freundlich
from irased.fate.kinetics import Kinetics
from irased.fate.linear import Linear
from irased.fate.site import Site, applications
from irased.risk.limit import THICKEST_CM
from irased.substances import registry, sets, sums
from irased.tasks.simulate.keys import CROPS, POOLS

MOST_APPLICATIONS = 100_000
FRACTIONS = {"aged": (0.05, 0.10, 0.85), "fresh": (0.75, 0.15, 0.10)}  # RIVM 711701045, §3.4.4.4
CROP_YIELD = {"grass": 10.0, "silage_maize": 18.6}  # t dry matter/ha a year (Agrimatie, 2017)
_DOSES = ("land_use.nitrogen_kg_ha", "land_use.phosphorus_kg_ha")


def check(s: Scenarios, needs_layer: bool = True) -> None:
    """What no key shows by itself."""
    if needs_layer:
        derived = np.isnan(s.get("layer_cm"))
        s.refuse(derived & (s.get("frequency") == 0), "frequency=0 is one application, and needs layer_cm. Set it.")
        s.refuse(np.isnan(layer_cm(s)), "Set layer_cm, or soil.accretion_cm to derive it from.")
        s.refuse(layer_cm(s) > THICKEST_CM, f"soil.accretion_cm / frequency is over {THICKEST_CM:g} cm. Set layer_cm.")
    count = applications(s.get("frequency"), s.get("years"))
    s.refuse(count > MOST_APPLICATIONS, f"frequency × years is over the limit of {MOST_APPLICATIONS:,} applications.")
    missing = np.isnan(s.get("soil.alfe_ox") + s.get("soil.doc"))
    s.refuse(
        missing & (s.get("model.partition") == "additive"),
        "model.partition=additive needs soil.alfe_ox (mmol/kg) and soil.doc (mg C/L). Set both.",
    )
    harvested = s.get("model.crop_removal").astype(bool) & (s.get("land_use.crop") != "none")
    s.refuse(
        harvested & np.isnan(_crop_yield(s)),
        f"model.crop_removal needs land_use.crop_yield_t_ha for a crop other than {' or '.join(CROP_YIELD)}.",
    )
    fast, slow, very_slow = _rates(s, "organic_matter_decay")
    s.refuse((fast < slow) | (slow < very_slow), "constants.organic_matter_decay must keep fast >= slow >= very_slow.")
    _check_doses(s)


def _check_doses(s: Scenarios) -> None:
    dosed = s.get("land_use.manure") == "dose"
    nitrogen, phosphorus = (~np.isnan(s.get(key)) for key in _DOSES)
    s.refuse(dosed & ~nitrogen & ~phosphorus, f"land_use.manure=dose needs {' or '.join(_DOSES)}.")
    s.refuse((nitrogen | phosphorus) & ~dosed.any(), f"{' and '.join(_DOSES)} count only with land_use.manure=dose.")
    lacking = np.isnan(s.get("land_use.manure_nitrogen_g_kg")) | (not s.substances_under("land_use.manure_content"))
    s.refuse(nitrogen & lacking, f"{_DOSES[0]} needs land_use.manure_nitrogen_g_kg and land_use.manure_content.<id>.")
    lacking = np.array(not s.substances_under("land_use.fertiliser_g_per_kg_p"))
    s.refuse(phosphorus & lacking, f"{_DOSES[1]} needs land_use.fertiliser_g_per_kg_p.<id>.")


def layer_cm(s: Scenarios) -> Array:
    return fill(s.get("layer_cm"), ratio(s.get("soil.accretion_cm"), s.get("frequency")))


def incomplete(s: Scenarios) -> Array:
    """Why each sample's organic matter or clay cannot be used; empty where they can."""
    reasons = np.full(len(s), "", object)
    for key, words in (("sediment.organic_matter", "organic matter"), ("sediment.clay", "clay")):
        values = s.get(key)
        for wrong, reason in ((np.isnan(values), f"no {words} measured"), (values == 0, f"{words} is 0")):
            reasons[wrong] += np.where(reasons[wrong] == "", "", "; ").astype(object) + reason
    return reasons


def sediment_content(s: Scenarios, ids: Sequence[str]) -> Array:
    """NaN where not measured, where a sum lacks members, and for a sample that is incomplete."""
    contents = s.contents()
    totals = [sums.total(i, contents, len(s), s.sum_rounding) for i in ids]
    return np.where(incomplete(s) == "", [np.where(t.complete, t.content, np.nan) for t in totals], np.nan)


def kinds(s: Scenarios) -> list[Array]:
    """The places of scenarios that can share a call of the engine, as they have the same equations."""
    kind = 2 * (s.get("model.organic_matter") == "three_pool") + (s.get("model.partition") == "additive")
    return [np.flatnonzero(kind == k) for k in np.unique(kind)]


def site(s: Scenarios) -> Site:
    """For scenarios of one kind. An incomplete sample runs with the soil's own properties, and is masked later."""
    usable, depth = incomplete(s) == "", s.get("land_use.mixing_depth_cm")
    organic_matter, clay = s.get("soil.organic_matter"), s.get("soil.clay")
    return Site(
        years=s.get("years"),
        frequency=s.get("frequency"),
        layer_cm=layer_cm(s),
        mixing=s.get("model.mixing").astype(str),
        mixing_depth_cm=depth,
        precipitation_surplus=s.get("precipitation_surplus"),
        ph=s.get("soil.ph"),
        organic_matter=organic_matter,
        clay=clay,
        bulk_density=s.get("soil.bulk_density"),
        alfe_ox=s.get("soil.alfe_ox"),
        doc=s.get("soil.doc"),
        sediment_organic_matter=np.where(usable, s.get("sediment.organic_matter"), organic_matter),
        sediment_clay=np.where(usable, s.get("sediment.clay"), clay),
        sediment_bulk_density=s.get("sediment.bulk_density"),
        pool_decay=_rates(s, "organic_matter_decay") if s.get("model.organic_matter")[0] == "three_pool" else None,
    )


def families(s: Scenarios, ids: Sequence[str], soil: Array, sediment: Array) -> list[Kinetics]:
    """For scenarios of one kind. The registry's order puts the Freundlich metals first and the organics last."""
    depth = s.get("land_use.mixing_depth_cm")
    deposition_depth = fill(s.get("model.deposition_depth_cm"), depth)
    amounts = {
        "soil": soil,
        "sediment": sediment,
        "deposition": fluxes.load_flux(fill(s.constant("deposition", ids), 0), deposition_depth / 100, 1),
        "manure": fluxes.load_flux(_manure(s, ids), depth / 100, 1),
    }
    metals = sets.freundlich_among(ids)
    found: list[Kinetics] = []
    if metals:
        found.append(_freundlich(s, metals, {name: x[: len(metals)] for name, x in amounts.items()}))
    if others := ids[len(metals) :]:
        found.append(_linear(s, others, {name: x[len(metals) :] for name, x in amounts.items()}))
    return found


def _freundlich(s: Scenarios, ids: list[str], amounts: dict[str, Array]) -> Freundlich:
    crop = s.get("land_use.crop")
    coefficients = [_by_option(crop, CROPS, f"{{}}_{name}", ids) for name in fluxes.Crop.__dataclass_fields__]
    return Freundlich(
        **amounts,
        reactive=partition.Reactive.of(s.constant, ids),
        isotherm=partition.isotherm_of(s.get("model.partition")[0], s.constant, ids),
        crop=fluxes.Crop(*coefficients),
        crop_yield=np.where(s.get("model.crop_removal").astype(bool), fill(_crop_yield(s), 0), 0),
    )


def _linear(s: Scenarios, ids: Sequence[str], amounts: dict[str, Array]) -> Linear:
    metals = [i for i in ids if registry.substances()[i].group == "metal"]
    organics = ids[len(metals) :]
    kd = partition.metal_kd(s.constant("log_kd", metals), s.constant("log_kd_ph", metals), s.get("soil.ph"))
    return Linear.of(
        metal_kd=fill(kd, s.constant("mspaf_kd", metals)),
        log_koc=s.constant("log_koc", organics),
        fractions=np.where(
            s.get("fractions") == "fresh", *np.array([FRACTIONS["fresh"], FRACTIONS["aged"]])[..., None]
        ),
        degradation=_rates(s, "degradation")[:, None] * registry.is_in(organics, "pah")[:, None],
        availability=_rates(s, "availability"),
        **amounts,
    )


def _rates(s: Scenarios, name: str) -> Array:
    """(pool, scenario), or one column if all scenarios agree."""
    rates = np.stack([s.get(f"constants.{name}.{pool}") for pool in POOLS])
    return rates[:, :1] if (rates == rates[:, :1]).all() else rates


def _by_option(taken: Array, options: Sequence[str], pattern: str, ids: Sequence[str]) -> Array:
    """The registry property that belongs to each scenario's option; NaN where there is none."""
    values = np.full((len(ids), len(taken)), np.nan)
    for option in set(taken).intersection(options):
        values[:, taken == option] = registry.values(pattern.format(option), ids)
    return values


def _manure(s: Scenarios, ids: Sequence[str]) -> Array:
    """g/ha a year."""
    kind = s.get("land_use.manure")
    load = fill(_by_option(kind, ("p5", "p50", "p95"), "manure_{}", ids), 0)
    if (kind == "dose").any():
        content, nitrogen = (s.per_substance("land_use.manure_content", ids), s.get("land_use.manure_nitrogen_g_kg"))
        animal = fluxes.animal_manure_load(s.get(_DOSES[0]), content, nitrogen)
        fertiliser = fluxes.fertiliser_load(s.get(_DOSES[1]), s.per_substance("land_use.fertiliser_g_per_kg_p", ids))
        load = np.where(kind == "dose", fill(animal, 0) + fill(fertiliser, 0), load)
    return load


def _crop_yield(s: Scenarios) -> Array:
    crop = s.get("land_use.crop")
    usual = np.select([crop == name for name in CROP_YIELD], list(CROP_YIELD.values()), np.nan)
    return fill(s.get("land_use.crop_yield_t_ha"), usual)
