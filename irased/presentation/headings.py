"""Short words for a variable, to head a column or an axis."""

from irased import messages
from irased.messages import Message
from irased.presentation.language import Translate
from irased.presentation.summary import summary_of

# A name that is not here reads well enough with spaces for its underscores.
_HEADINGS = {
    "applied_frequency": "Applications",
    "applied_layer_cm": "Layer",
    "area_ha": "Area",
    "budget_crop": "Harvest",
    "budget_degradation": "Degradation",
    "budget_deposition": "Deposition",
    "budget_leaching": "Leaching",
    "budget_manure": "Manure",
    "budget_sediment": "Sediment",
    "build_up": "Build-up",
    "critical_content": "Content at index 1",
    "distribution_source": "Source",
    "first_exceedance": "Norm exceeded after",
    "gap": "What is unknown",
    "group_critical_factor": "Factor to reach 1",
    "group_lower_bound": "Lower bound",
    "group_risk_index": "Risk index",
    "known_emission": "Emission of the known units",
    "limiting": "Set by",
    "max_layer_cm": "Thickest layer",
    "mspaf_layer_cm": "msPAF alone",
    "mspaf_metals": "msPAF metals",
    "mspaf_organics": "msPAF organics",
    "mu": "μ",
    "mu_star": "μ*",
    "mu_star_conf": "± μ*",
    "norm_layer_cm": "Norm alone",
    "output_percentile": "Value",
    "output_unit": "Unit of the output",
    "paf": "PAF",
    "peak_mspaf_metals": "Peak msPAF metals",
    "peak_mspaf_organics": "Peak msPAF organics",
    "pfas_verdict": "PFAS",
    "region_area_ha": "Area",
    "region_emission": "Emission",
    "region_total_emission": "Total emission",
    "S1_conf": "± S1",
    "sigma": "σ",
    "ST_conf": "± ST",
    "stand_still_layer_cm": "Stand still alone",
    "stand_still_probability": "Chance of stand still",
}


def heading(name: str, t: Translate, task: str = "") -> str:
    """The entry `heading.<name>` of the task's own messages, or else of any other."""
    if isinstance(name, Message):
        return t(name)
    for area in (task, "presentation", *messages.catalogue_files()):
        if messages.exists(f"{area}.heading.{name}"):
            return t(f"{area}.heading.{name}")
    if name[0] == "P":
        return name
    return t(_HEADINGS.get(name) or name[:1].upper() + name[1:].replace("_", " "))


def column_heading(name: str, t: Translate, task: str) -> str:
    return heading("sample" if name == "scenario" and summary_of(task).by_sample else name, t, task)
