"""How an output variable is declared, and the labels that all tasks share."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

from irased import plugins

Compute = TypeVar("Compute", bound=Callable[..., Any])


@dataclass(frozen=True, eq=False)
class Output:
    name: str
    dims: tuple[str, ...]
    unit: str | None  # None for text
    meaning: str
    compute: Callable[..., Any] | None = None  # from whatever its task works with; None if the values come as they are
    needs: frozenset[str] = frozenset()  # what the task must solve or read for it, in the task's own words
    attrs: dict[str, Any] = field(default_factory=dict)
    is_coordinate: bool = False

    def attributes(self) -> dict[str, Any]:
        return {"long_name": self.meaning} | ({} if self.unit is None else {"units": self.unit}) | self.attrs


class Outputs(dict[str, Output]):
    """A task's variables by name, in the order of the file.

    @VARIABLES.computed(("scenario",), "cm", "Layer per application")
    def applied_layer_cm(batch): ...
    """

    def declare(self, name: str, dims: Sequence[str], unit: str | None, meaning: str, **more: Any) -> Output:
        if name in self:
            raise ValueError(f"{name} is declared twice.")
        self[name] = Output(name, tuple(dims), unit, meaning, **more)
        return self[name]

    def coordinate(self, name: str, unit: str | None, meaning: str, along: str | None = None, **more: Any) -> Output:
        """The labels of a dimension, or a further coordinate along one."""
        return self.declare(name, [along or name], unit, meaning, is_coordinate=True, **more)

    def computed(
        self, dims: Sequence[str], unit: str | None, meaning: str, needs: Iterable[str] = (), **more: Any
    ) -> Callable[[Compute], Compute]:
        """Declare the variable that has the name of the decorated function."""

        def register(compute: Compute) -> Compute:
            self.declare(compute.__name__, dims, unit, meaning, compute=compute, needs=frozenset(needs), **more)
            return compute

        return register

    def needs(self, names: Iterable[str]) -> set[str]:
        return {need for name in names for need in self[name].needs}

    def compute(self, name: str, *source: Any) -> Any:
        compute = self[name].compute
        assert compute is not None, f"{name} has no computation."
        return compute(*source)


def declared_by(task: str) -> Outputs:
    module = plugins.part(task, "variables")
    return Outputs() if module is None else module.VARIABLES


COMMON = Outputs()
COMMON.coordinate("time", "year", "Years since the first application")
COMMON.coordinate("substance", None, "Substance id")
COMMON.coordinate("substance_name", None, "Name", along="substance")
COMMON.coordinate("substance_cas", None, "CAS number", along="substance")
COMMON.coordinate("substance_group", None, "Group", along="substance")
COMMON.coordinate("scenario", None, "Scenario or sample")
COMMON.coordinate("lab_id", None, "The lab's number for the sample", along="scenario")

_CONTENT, _YES_NO = "mg/kg", "1"

VARIABLES: dict[str, tuple[str | None, str]] = {
    # labels
    "time": ("year", "Years since the first application"),
    "substance": (None, "Substance id"),
    "substance_name": (None, "Name"),
    "substance_cas": (None, "CAS number"),
    "substance_group": (None, "Group"),
    "koc_analogue": (None, "Substance whose Koc stands in for a missing one"),
    "deposition_known": (_YES_NO, "0 where the deposition is unknown and taken as zero"),
    "scenario": (None, "Scenario or sample"),
    "lab_id": (None, "The lab's number for the sample"),
    # simulate
    "content": (_CONTENT, "Total content"),
    "content_reference": (_CONTENT, "Total content of the same soil, never spread"),
    "available": (_CONTENT, "Available content of an organic, reactive content of Cd, Cu, Ni, Pb and Zn, else total"),
    "pore_water": ("mg/L", "Concentration in pore water"),
    "pore_water_reference": ("mg/L", "Concentration in pore water of the same soil, never spread"),
    "leaching_flux": ("g/ha/year", "Leaching from the mixing layer"),
    "paf": ("1", "Potentially affected fraction of species"),
    "crop_content": (_CONTENT, "Content of the crop's dry matter"),
    **{
        f"budget_{process}": (_CONTENT, f"Cumulative change in content by {words}")
        for process, words in [
            ("sediment", "mixing with sediment"),
            ("deposition", "deposition"),
            ("manure", "manure"),
            ("degradation", "degradation"),
            ("leaching", "leaching"),
            ("crop", "harvest"),
        ]
    },
    "extra_emission": ("g/ha/year", "Emission to surface water, over that of the never-spread soil"),
    "organic_matter": ("%", "Organic matter"),
    "clay": ("%", "Clay"),
    "bulk_density": ("kg/m3", "Dry bulk density"),
    "mspaf_metals": ("1", "Fraction of species affected by the metals together"),
    "mspaf_organics": ("1", "Fraction of species affected by the organics together"),
    "initial_content": (_CONTENT, "Content before the first application"),
    "sediment_content": (_CONTENT, "Content of the sediment"),
    "peak_content": (_CONTENT, "Highest content from the first application on"),
    "final_mean": (_CONTENT, "Mean content over the last spreading interval"),
    "final_mean_reference": (_CONTENT, "Mean content of the never-spread soil over that interval"),
    "stand_still": (_YES_NO, "1 where stand still holds"),
    "outside_validity": (_YES_NO, "1 where the soil leaves the range of RIVM 711701045 Tabel 5"),
    "norm_content": (_CONTENT, "The substance's own norm, converted to the soil before spreading"),
    "background_norm_content": (_CONTENT, "Its achtergrondwaarde, converted in the same way"),
    "norm_ratio": ("1", "Highest content over its norm, or that of a sum that it is in"),
    "first_exceedance": ("year", "When that norm is first exceeded; inf if never"),
    "peak_mspaf_metals": ("1", "Highest msPAF of the metals"),
    "peak_mspaf_organics": ("1", "Highest msPAF of the organics"),
    "applied_layer_cm": ("cm", "Layer per application"),
    "applied_frequency": ("1/year", "Applications a year; 0 is once"),
    "reason": (None, "Why the sample fails, or cannot be judged"),
    # screen
    "criterion": (None, "Criterion"),
    "step": (None, "Step of Deltares 1203510 Tabel 2.6"),
    "standardised_content": (_CONTENT, "Content in standard soil"),
    "below_limit": (_YES_NO, "1 where the lab reported less than a limit, which counts as 0.7 times that limit"),
    "verdict": (None, "spreadable, not_spreadable or incomplete"),
    "drivers_metals": (None, "Metals that add most to the msPAF"),
    "drivers_organics": (None, "Organics that add most to the msPAF"),
    "mspaf_contribution": ("1", "PAF of the substance's mode of action, times its share of the hazard units"),
    "criterion_ratio": ("1", "Value over limit"),
    "criterion_failed": (_YES_NO, "1 where the criterion fails"),
    "passes_step": (_YES_NO, "1 where the sample is still spreadable after this step"),
    "unmeasured": ("1", "Number of msPAF substances that were not measured"),
    "not_assessed": (None, "Measured substances without a norm"),
    "pfas_verdict": (None, "complies, exceeds or not_measured"),
    "pfas_reason": (None, "PFAS over their limit"),
    # limit
    "max_layer_cm": ("cm", "Thickest layer per application; inf if there is no limit"),
    "criterion_layer_cm": ("cm", "Thickest layer under this kind of criterion alone"),
    "limit_status": (None, "limited, no_limit, soil_fails or incomplete"),
    "limiting": (None, "What sets the limit"),
    # exposure
    "route": (None, "Route of exposure"),
    "age": (None, "Age group"),
    "group": (None, "Group of substances that act together"),
    "water_concentration": ("mg/L", "Concentration in surface water"),
    "suspended_content": (_CONTENT, "Content of suspended matter"),
    "fish_content": (_CONTENT, "Content of fresh fish"),
    "dose": ("mg/kg/day", "Dose per kg of body weight"),
    "lifetime_dose": ("mg/kg/day", "Lifetime mean dose over the known routes"),
    "risk_index": ("1", "Lifetime dose over the MTR"),
    "route_index": ("1", "Each route's part of the risk index"),
    "lower_bound": (_YES_NO, "1 where the dose is a lower bound"),
    "gap": ("1", "What is unknown"),
    "critical_content": (_CONTENT, "Sediment content at which the risk index is 1; inf if there is none"),
    "group_risk_index": ("1", "Sum of the group's risk indices"),
    "group_lower_bound": (_YES_NO, "1 where the group's index is a lower bound"),
    "group_critical_factor": ("1", "Factor on the sediment's contents at which the group's index is 1"),
    "teq_fish": ("ng/kg", "Dioxin equivalents in fresh fish"),
    "teq_estimated": (_YES_NO, "1 where the TEQ is estimated from PCB 153"),
    # emission
    "unit": (None, "Spatial unit"),
    "horizon": ("1", "Horizon, counted from the top"),
    "system": ("1", "Drainage system of Alterra 1695 Tabel A.1"),
    "region": (None, "Region"),
    "unit_region": (None, "The unit's region"),
    "area_ha": ("ha", "Area of the unit"),
    "region_area_ha": ("ha", "Area of the region"),
    "glg_cm": ("cm", "Depth of the mean lowest water table"),
    "top_cm": ("cm", "Depth of the horizon's top"),
    "bottom_cm": ("cm", "Depth of the horizon's bottom"),
    "emission": ("g/ha/year", "Emission to surface water"),
    "horizon_emission": ("g/ha/year", "Emission from each horizon"),
    "system_emission": ("g/ha/year", "Emission to each drainage system"),
    "region_emission": ("g/ha/year", "Area-weighted emission of the region"),
    "redistributed_emission": ("g/ha/year", "The region's emission, spread evenly over its units"),
    "region_total_emission": ("t/year", "Emission of the whole region"),
    "total_emission": ("t/year", "Emission of all units"),
    "known_emission": ("t/year", "Emission of the units that have a content for the metal"),
    # studies
    "output": (None, "Model output"),
    "parameter": (None, "Config key"),
    "parameter_2": (None, "Second config key of a pair"),
    "distribution": (None, "How the key is varied"),
    "distribution_source": (None, "Where that range comes from"),
    "run": ("1", "Number of the sample"),
    "percentile": ("%", "Percentile"),
    "sample_value": ("1", "Value drawn, in the key's own unit; for a choice, the option's place from 0"),
    "sample_output": ("1", "Model output, in its own unit"),
    "output_unit": (None, "Unit of the output"),
    "output_percentile": ("1", "Percentile of the output, in its own unit"),
    "no_index_reason": (None, "Why there are no indices"),
    "stand_still_probability": ("1", "Chance that stand still holds"),
    "S1": ("1", "First-order Sobol index"),
    "ST": ("1", "Total Sobol index"),
    "S2": ("1", "Second-order Sobol index"),
    **{f"{name}_conf": ("1", f"Half-width of the interval of {name}") for name in ("S1", "ST", "S2", "mu_star")},
    "mu": ("1", "Mean elementary effect, in standard deviations of the output"),
    "mu_star": ("1", "Mean absolute elementary effect, in standard deviations of the output"),
    "sigma": ("1", "Standard deviation of the elementary effects"),
}

GAPS = ("none", "not_measured", "no_MTR", "no_BCF", "no_Kow", "only_some_media_measured", "sum_lacks_members")


def attributes(name: str) -> dict[str, str]:
    unit, meaning = VARIABLES[name]
    return {"long_name": meaning} | ({} if unit is None else {"units": unit})
