"""Every config key. A `*` stands for a substance id."""

import functools
from typing import Any

from irased.errors import InputError, suggestion
from irased.inputs.keys import Key
from irased.risk import limit, norms
from irased.substances import registry, sets

# Each is a module in irased.tasks, here with the model that it runs; a study chooses its own.
TASKS = {
    "simulate": "simulate",
    "screen": "screen",
    "limit": "simulate",
    "exposure": "exposure",
    "emission": "emission",
    "sobol": None,
    "morris": None,
    "montecarlo": None,
}
GROUPS = ("scenario", "soil", "land_use", "sediment", "spreading", "substances", "norms", "exposure", "study")
CROPS = ("grass", "silage_maize", "sugar_beet", "wheat", "potato", "lettuce")
POOLS = ("fast", "slow", "very_slow")
MOST_CONTENT = 1e6

SOIL, EXPOSURE, EMISSION = ("simulate",), ("exposure",), ("emission",)
SEDIMENT = ("simulate", "screen", "exposure")
# The groups that can differ between the scenarios of one run.
VARYING_GROUPS = {
    "scenario": SOIL,
    "soil": SOIL,
    "land_use": SOIL,
    "spreading": SOIL,
    "sediment": SEDIMENT,
    "exposure": EXPOSURE,
}


def _number(meaning: str, unit: str, low: float, high: float, tasks: tuple[str, ...] = (), **more: Any) -> Key:
    return Key("number", meaning, unit, low, high, tasks=tasks, **more)


def _choice(meaning: str, options: tuple[str, ...], tasks: tuple[str, ...] = (), **more: Any) -> Key:
    return Key("choice", meaning, options=options, tasks=tasks, **more)


def _content(meaning: str, tasks: tuple[str, ...], unit: str = "mg/kg") -> Key:
    return _number(meaning, unit, 0, MOST_CONTENT, tasks, optional=True)


_RUN = {
    "task": _choice("What to compute", tuple(TASKS)),
    "samples": Key("text", "Lab files, tables or folders; each sample is a scenario", optional=True, many=True),
    "profiles": Key("text", "The table of soil horizons", optional=True),
    "decimal": _choice("The decimal mark in files that leave it open", ("point", "comma"), optional=True),
    "time_step": _number("Step of the output times; it does not affect accuracy", "year", 0, 10_000, above=True),
    "substances.set": _choice("A named selection", sets.SELECTIONS),
    "substances.only": Key("text", "These substances, whatever the selection", optional=True, many=True),
    "screen.unmeasured": _choice("How an unmeasured msPAF substance counts", ("limit", "skip")),
    "limit.criteria": _choice("What the layer must keep", ("norm", "mspaf", "stand_still"), many=True),
    "output.variables": Key("text", "Compute and store only these", optional=True, many=True),
    "output.tables": _choice("Tables to write beside the NetCDF", ("csv", "xlsx"), many=True),
    "output.overwrite": Key("flag", "Replace an existing result"),
    "compute.scheduler": Key("text", "`auto`, `threads`, `local` (a Dask cluster here), or a Dask scheduler's address"),
    "compute.workers": Key("integer", "Workers on this machine; null is one per core", "", 1, 1024, optional=True),
}

_SPREADING = {
    "frequency": _number("Applications a year; 0 is once", "1/year", 0, 52, SOIL),
    "layer_cm": _number(
        "Ripened layer; null is accretion / frequency", "cm", 0, limit.THICKEST_CM, SOIL, optional=True
    ),
    "years": _number("Horizon", "year", 0.001, 10_000, SOIL),
    "precipitation_surplus": _number("Water that leaves the layer downward", "m/year", 0, 5, SOIL),
    "fractions": _choice("Pools of the organics: 5/10/85 % or 75/15/10 %", ("aged", "fresh"), SOIL),
    "stand_still_tolerance": _number("Allowed excess over the never-spread soil", "1", 0, 100, SOIL),
    "soil.ph": _number("Acidity", "1", 0, 14, SOIL),
    "soil.organic_matter": _number("Organic matter", "%", 0, 100, SOIL, above=True),
    "soil.clay": _number("Clay (lutum)", "%", 0, 100, SOIL, above=True),
    "soil.bulk_density": _number("Dry density; null is eq. 11 to 13", "kg/m3", 20, 3000, SOIL, optional=True),
    "soil.alfe_ox": _number("Oxalate-extractable Al + Fe", "mmol/kg", 0, 20_000, SOIL, optional=True),
    "soil.doc": _number("Dissolved organic carbon", "mg/L", 0, 10_000, SOIL, above=True, optional=True),
    "soil.accretion_cm": _number("Ripened sediment to spread, a year", "cm/year", 0, 100, SOIL, optional=True),
    "soil.thick_layer_cm": _number("The layer of `spreading=scenario2`", "cm", 0, 1000, SOIL, optional=True),
    "soil.content.*": _content("Content before the first application", SOIL),
    "sediment.organic_matter": _number("Organic matter", "%", 0, 100, SEDIMENT[:2], above=True),
    "sediment.clay": _number("Clay (lutum)", "%", 0, 100, SEDIMENT[:2], above=True),
    "sediment.bulk_density": _number("Dry density, for mixing by mass", "kg/m3", 20, 3000, SOIL, optional=True),
    "sediment.content_factor": _number("Multiplies every content", "1", 0, 1e4, SEDIMENT),
    "sediment.content.*": _content("Content; null is unknown", SEDIMENT),
    "land_use.mixing_depth_cm": _number("Depth to which sediment is worked in", "cm", 0.5, 500, SOIL),
    "land_use.manure": _choice(
        "A percentile of Tabel 9, or your own doses", ("none", "p5", "p50", "p95", "dose"), SOIL
    ),
    "land_use.nitrogen_kg_ha": _number(
        "N in animal manure, a year (eq. 21)", "kg/ha/year", 0, 1e4, SOIL, optional=True
    ),
    "land_use.manure_nitrogen_g_kg": _number(
        "N content of that manure", "g/kg", 0, 1000, SOIL, above=True, optional=True
    ),
    "land_use.manure_content.*": _content("Metal content of that manure", SOIL),
    "land_use.phosphorus_kg_ha": _number("P in fertiliser, a year (eq. 22)", "kg/ha/year", 0, 1e4, SOIL, optional=True),
    "land_use.fertiliser_g_per_kg_p.*": _number("Metal per kg of that P", "g/kg", 0, 1e4, SOIL, optional=True),
    "land_use.crop": _choice("The crop of Bijlage 8", ("none", *CROPS), SOIL),
    "land_use.crop_yield_t_ha": _number("Dry matter harvested a year", "t/ha/year", 0, 200, SOIL, optional=True),
    "model.mixing": _choice("Eq. 7, Bijlage 6, or no mixing", ("layers", "mass", "cover"), SOIL),
    "model.organic_matter": _choice("Back in a year, or Bijlage 7", ("one_year", "three_pool"), SOIL),
    "model.partition": _choice(
        "Null is romkens, but additive for emission", ("romkens", "additive"), SOIL + EMISSION, optional=True
    ),
    "model.crop_removal": Key("flag", "Count the harvest as a loss", tasks=SOIL),
    "model.deposition_depth_cm": _number(
        "Depth in eq. 10; null is the mixing depth", "cm", 0.5, 500, SOIL, optional=True
    ),
    **{
        f"constants.{name}.{pool}": _number(f"{meaning}, {pool.replace('_', ' ')} pool", "1/year", 0, most, SOIL)
        for name, meaning, most in [
            ("degradation", "Degradation of PAH", 1000),
            ("availability", "Rate in eq. 17", 1000),
            ("organic_matter_decay", "Decay of organic matter", 100),
        ]
        for pool in POOLS
    },
}

_NORMS = {
    "norms.name": Key("text", "The name that results carry"),
    "norms.table": Key("text", "A table of norms, beside the norm set or in the working folder"),
    "norms.soil_class": _choice("The class that a simulated soil is compared with", norms.CLASSES),
    "norms.mspaf_metals": _number("Ceiling on the msPAF of the metals", "1", 0, 1, above=True),
    "norms.mspaf_organics": _number("Ceiling on the msPAF of the organics", "1", 0, 1, above=True),
    "norms.exceedance_counts": Key(
        "integer", "Substances measured that allow 1, 2, ... exceedances", high=1000, many=True
    ),
    "norms.exceedance_factor": _number("How far those may exceed the achtergrondwaarde", "1", 1, 100),
    **{
        f"norms.pfas_ug_kg.{name}": _number("PFAS limit", "ug/kg", 0, 1e9, above=True)
        for name in ("pfoa", "pfos", "other")
    },
    **{
        f"norms.{column}.*": _number(
            "Replaces a cell of the table", "mg/kg", 0, MOST_CONTENT, above=True, optional=True
        )
        for column in norms.COLUMNS
    },
}

_PERSON = {
    "years": _number("Years lived at this age", "year", 0, 120, EXPOSURE, above=True),
    "weight_kg": _number("Body weight", "kg", 1, 300, EXPOSURE),
    "sediment_mg": _number("Sediment swallowed per event", "mg", 0, 1e6, EXPOSURE),
    "water_ml": _number("Water swallowed per event", "mL", 0, 1e4, EXPOSURE),
    "exposed_skin_m2": _number("Skin in contact with sediment", "m2", 0, 5, EXPOSURE),
    "skin_m2": _number("Skin in contact with water", "m2", 0, 5, EXPOSURE),
    "skin_load_mg_cm2": _number("Sediment on the skin", "mg/cm2", 0, 1000, EXPOSURE),
    "skin_uptake_per_hour": _number("Uptake from that sediment", "1/hour", 0, 1, EXPOSURE),
    "swimming_hours": _number("Time in the water per event", "hour", 0, 24, EXPOSURE),
    "fish_g_day": _number("Fish eaten", "g/day", 0, 5000, EXPOSURE),
}
_EXPOSURE = {
    "events_per_year": _number("Days of recreation", "1/year", 0, 365, EXPOSURE),
    "fish": _choice("Eel and the like, or other fish", ("fatty", "other"), EXPOSURE),
    "fat_fraction": _number("Fat in fish; null is 0.15 or 0.05 by kind", "1", 0.001, 1, EXPOSURE, optional=True),
    "polluted_fish_fraction": _number("Share of the fish that comes from here", "1", 0, 1, EXPOSURE),
    "absorption": _number("Relative absorption on all routes", "1", 0, 1, EXPOSURE),
    "contact_hours": _number("Skin contact with sediment per event", "hour", 0, 24, EXPOSURE),
    "matrix_factor": _number("Share of that sediment that touches the skin", "1", 0, 1, EXPOSURE),
    "ph": _number("Acidity of the sediment", "1", 0, 14, EXPOSURE),
    "density_kg_l": _number("Dry density of the sediment", "kg/L", 0.02, 3, EXPOSURE),
    "water_fraction": _number("Water in the sediment, by volume", "1", 0, 1, EXPOSURE, above=True),
    "carbon_fraction": _number("Organic carbon in the sediment", "1", 0, 1, EXPOSURE),
    "suspended_mg_l": _number("Suspended matter in the water", "mg/L", 0, 1e5, EXPOSURE),
    "suspended_density_kg_l": _number("Its dry density", "kg/L", 0.02, 3, EXPOSURE),
    "suspended_water_fraction": _number("Its water, by volume", "1", 0, 1, EXPOSURE),
    "suspended_carbon_fraction": _number("Its organic carbon", "1", 0, 1, EXPOSURE),
    "suspended_metal_factor": _number("Its Kd for metals over that of the sediment", "1", 0, 100, EXPOSURE),
    "measured_water.*": _content("Replaces the computed concentration", EXPOSURE, "mg/L"),
    "measured_suspended.*": _content("Replaces the computed content", EXPOSURE),
    "measured_fish.*": _content("Replaces the computed content, per fresh weight", EXPOSURE),
    **{f"{age}.{name}": key for age in ("child", "adult") for name, key in _PERSON.items()},
}

_EMISSION = {
    "emission.unit": Key("text", "The profile under a spreading run, where the table has several", optional=True),
    "emission.doc_factor": _number("Multiplies DOC in every horizon", "1", 0, 1000, EMISSION, above=True),
    "emission.content_factor": _number("Multiplies every content", "1", 0, 1000, EMISSION),
    "emission.groundwater_factor": _number("Multiplies every groundwater concentration", "1", 0, 1000, EMISSION),
    "emission.drainage_factor": _number("Multiplies every drainage flux", "1", 0, 1000, EMISSION),
    "emission.ph_shift": _number("Is added to every pH", "1", -5, 5, EMISSION),
}

_STUDY = {
    "study.model": _choice(
        "Null takes the model that has the outputs", ("simulate", "exposure", "emission"), optional=True
    ),
    "study.n": Key("integer", "Base samples; null is 1024, or 32 for Morris", "", 2, 2**20, optional=True),
    "study.seed": Key("integer", "The same seed gives the same file", "", 0, 2**31),
    "study.outputs": Key("text", "Null is `final_mean`, `risk_index` or `total_emission`", optional=True, many=True),
    "study.second_order": Key("flag", "Also compute S2, at nearly twice the cost"),
    "study.resamples": Key("integer", "Bootstrap resamples for the intervals", "", 2, 10_000),
    "study.confidence": _number("Level of the intervals", "1", 0.5, 0.999),
    "study.percentiles": _number("Percentiles of a Monte Carlo study", "%", 0, 100, many=True),
    "study.bands": Key("text", "Time variables that get percentile bands", many=True),
}

# Registry properties that `constants.<property>.<id>` may replace: range, and the models that use them.
_BOTH, _METALS = ("simulate", "screen"), ("simulate", "screen", "emission")
_CONSTANTS: dict[str, tuple[float, float, tuple[str, ...]]] = {
    "log_koc": (-2, 12, _BOTH),
    "log_kd": (-2, 9, _BOTH),
    "log_kd_ph": (-2, 2, _BOTH),
    "mspaf_kd": (0.01, 1e9, _BOTH),
    "deposition": (0, 1e6, SOIL),
    **{f"reactive_{letter}": (-10, 10, _METALS) for letter in "abc"},
    "reactive_d": (0.2, 3, _METALS),
    **{f"freundlich_{letter}": (-10, 10, _METALS) for letter in "efgh"},
    "freundlich_n": (0.2, 3, _METALS),
    **{f"additive_{letter}": (0, 1000, SOIL + EMISSION) for letter in "abc"},
    **{f"additive_{letter}": (-3, 3, SOIL + EMISSION) for letter in "de"},
    "additive_n": (0.2, 3, SOIL + EMISSION),
    "ssd_mu": (-10, 10, _BOTH),
    "ssd_sigma": (0.01, 10, _BOTH),
    "doc_factor": (0, 1, _BOTH),
    **{f"sedisoil_{name}": (-5, 20, EXPOSURE) for name in ("log_kow", "log_koc", "pka")},
    **{f"sedisoil_{name}": (0, 1e10, EXPOSURE) for name in ("solubility", "bcf_dry", "bcf_fat", "kd")},
    **{f"sedisoil_{name}": (0, 1, EXPOSURE) for name in ("absorption", "tef")},
    "mtr": (1e-15, 1e3, EXPOSURE),
}


@functools.cache
def keys() -> dict[str, Key]:
    constants = {}
    for name, (low, high, tasks) in _CONSTANTS.items():
        unit = registry.substances()[registry.having(name)[0]].constants[name].unit
        constants[f"constants.{name}.*"] = _number(
            "Replaces the registry's value", unit, low, high, tasks, optional=True
        )
    exposure = {f"exposure.{name}": key for name, key in _EXPOSURE.items()}
    return {**_RUN, **_SPREADING, **constants, **_NORMS, **exposure, **_EMISSION, **_STUDY}


def model_keys() -> list[str]:
    """The keys that enter a model and name no substance."""
    return [name for name, key in keys().items() if key.tasks and not name.endswith("*")]


def _takes(name: str) -> list[str]:
    """The substances for which a replaced constant would be used."""
    organics = [i for i in sets.exposed() if i not in registry.in_group("metal")]
    return {
        "deposition": sets.simulated(),
        "mtr": sets.exposed(),
        "sedisoil_absorption": sets.exposed(),
        "sedisoil_solubility": sets.exposed(),
        "sedisoil_bcf_dry": registry.in_group("metal"),
        **dict.fromkeys(("sedisoil_log_kow", "sedisoil_log_koc", "sedisoil_pka", "sedisoil_bcf_fat"), organics),
    }.get(name) or registry.having(name)


@functools.cache
def find(name: str) -> tuple[str, Key]:
    """A key's proper name, with any substance as its id, and its rules."""
    if name in keys() and not name.endswith("*"):
        return name, keys()[name]
    prefix, _, last = name.rpartition(".")
    if f"{prefix}.*" not in keys():
        near = suggestion(name, [*(key.replace("*", last) for key in keys()), *GROUPS])
        raise InputError(f"Unknown key {name}.{near} `irased list keys` shows them all.")
    id_ = registry.identify(last, name)
    if prefix.startswith("constants.") and id_ not in _takes(prefix.removeprefix("constants.")):
        raise InputError(f"{name}: no model uses this constant for {id_}. `irased list {id_}` shows those it has.")
    return f"{prefix}.{id_}", keys()[f"{prefix}.*"]


def find_varying(name: str, where: str) -> tuple[str, Key]:
    """As `find`, for a key or group that is to differ between scenarios."""
    group = name.removesuffix(".preset")
    if group in VARYING_GROUPS:
        return group, Key("text", "A config group", tasks=VARYING_GROUPS[group])
    try:
        name, key = (name, Key("text", "")) if group in GROUPS else find(name)
    except InputError as error:
        raise InputError(f"{where}: {error}") from None
    if not key.tasks:
        raise InputError(f"{where}: {name} is one setting for a whole run. To compare values, sweep it with -m.")
    return name, key
