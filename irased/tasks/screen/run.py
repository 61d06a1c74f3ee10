"""task=screen: may each sample be spread on the adjacent parcel?"""

from collections.abc import Callable, Sequence

import numpy as np

from irased.arrays import Array, tristate
from irased.config.scenarios import CONTENT
from irased.config.selection import chosen
from irased.errors import InputError, listing
from irased.results.result import Result
from irased.risk.screen import STEPS, Criterion, Screening
from irased.substances import registry
from irased.tasks.job import Job
from irased.tasks.simulate import sites

COMMENT = (
    "The msPAF test of Deltares 1203510, version 3, which held up to 2023. It is not a legal verdict for today, and "
    "no official msPAF result was available to compare it with. Pentachlorobenzene has no species sensitivity "
    "distribution, and meets its interventiewaarde only."
)
_DRIVERS, _LEAST_DRIVER = 3, 0.0005


def _describe(c: Criterion, value: float) -> str:
    if c.kind == "mspaf":
        return f"msPAF {c.subject.removeprefix('mspaf_')} {100 * value:.1f} % >= {100 * c.limit:g} %"
    if c.kind == "pfas":
        return f"{registry.substances()[c.subject].name} {1000 * value:.4g} > {1000 * c.limit:g} ug/kg"
    name = "mineral oil" if c.subject == "minrlole" else c.subject
    return f"{name} {value:.5g} > {c.limit:g} mg/kg ({'spreading limit' if c.kind == 'spreading' else c.kind})"


def _listed(size: int, entries: Sequence[tuple[Array, Callable[[int], str]]], separator: str = "; ") -> Array:
    """Per sample, the texts of the entries whose mask holds."""
    texts: list[list[str]] = [[] for _ in range(size)]
    for mask, text in entries:
        for sample in np.flatnonzero(mask).tolist():
            texts[sample].append(text(sample))
    return np.array([separator.join(found) for found in texts], object)


def _failures(size: int, criteria: Sequence[Criterion]) -> Array:
    return _listed(size, [(c.failed, lambda i, c=c: _describe(c, c.value[i])) for c in criteria])


def _drivers(ids: Array, shares: Array) -> Array:
    order = np.argsort(-np.nan_to_num(shares), axis=0, kind="stable")[:_DRIVERS]
    names, values = ids[order].T.tolist(), np.take_along_axis(shares, order, 0).T.tolist()
    rows = (zip(*row, strict=True) for row in zip(names, values, strict=True))
    return np.array(
        [", ".join(f"{name} {100 * x:.1f} %" for name, x in row if x >= _LEAST_DRIVER) for row in rows], object
    )


def _warnings(job: Job, test: Screening) -> None:
    labels = job.scenarios.labels
    if test.not_assessed:
        job.warnings.append(f"Measured, but not assessed, for lack of a norm: {listing(test.not_assessed, 20)}.")
    for id_ in test.ids:
        members = [test.measured[m] for m in registry.substances()[id_].members if m in test.tested]
        if members and id_ not in test.tested and (alone := test.measured[id_] & ~np.any(members, axis=0)).any():
            job.warnings.append(
                f"{id_} is given without its members in {listing(labels[alone], 3)}. "
                "It meets its own norm, but the msPAF needs the members and is too low without them."
            )
    if (test.unmeasured[:, test.usable]).any():
        names = np.array(test.tested)[test.unmeasured[:, test.usable].any(axis=1)]
        how = "at 0.7 x the bepalingsgrens" if job.settings["screen.unmeasured"] == "limit" else "as nothing"
        job.warnings.append(f"Not measured in every sample, and there counted {how}: {listing(names)}.")
    oil = test.measured.get("minrlole", np.zeros(len(labels), bool))
    if (without := test.usable & ~oil).any():
        job.warnings.append(
            f"Mineral oil was not measured, so its limit is not tested, in {listing(labels[without], 3)}."
        )


def run(job: Job) -> Result:
    s, size = job.scenarios, len(job.scenarios)
    reasons = sites.incomplete(s)
    organic_matter, clay = (np.where(reasons == "", s.get(f"sediment.{x}"), np.nan) for x in ("organic_matter", "clay"))
    below = {key.removeprefix(f"{CONTENT}."): mask for key, mask in s.below.items()}
    test = Screening(
        s.contents(), below, organic_matter, clay, job.norms, s.constant,
        job.settings["screen.unmeasured"] == "limit", s.sum_rounding,
    )  # fmt: skip
    reasons[~test.usable & (reasons == "")] = "no substance of the test was measured"
    _warnings(job, test)

    # A selection narrows what is stored. The verdict always takes every substance.
    wanted = chosen(job.settings, list(registry.substances()), "task=screen", test.ids)
    ids = [i for i in wanted if i in test.ids]
    if not ids:
        raise InputError(f"substances.only: {listing(wanted)} was neither measured nor part of the test.")
    rows = [test.ids.index(i) for i in ids]
    result = Result("screen", attrs={"comment": COMMENT})
    result.label_substances(ids)
    result.label("scenario", s.labels)

    def of_tested(values: Array) -> Array:
        whole = np.full(test.content.shape, np.nan)
        whole[test.rows] = np.where(test.usable, values, np.nan)
        return whole[rows]

    shares = test.ssd.contributions(test.hazard_units)
    marked = np.array([below.get(i, np.zeros(size, bool)) for i in ids])
    per_substance = {
        "content": test.content[rows],
        "below_limit": tristate(marked, np.isnan(test.content[rows])),
        "standardised_content": test.standardised[rows],
        "pore_water": of_tested(test.pore_water),
        "paf": of_tested(test.ssd.paf(test.hazard_units)),
        "mspaf_contribution": of_tested(shares),
    }
    metal, tested = registry.is_in(test.tested, "metal"), np.array(test.tested, object)
    pfas_measured = np.any([~np.isnan(c.value) for c in test.pfas], axis=0)
    pfas_reason = _failures(size, test.pfas)
    per_sample = {
        "verdict": np.where(test.usable, np.where(test.passes(), "spreadable", "not_spreadable"), "incomplete"),
        "reason": np.where(test.usable, _failures(size, test.criteria), reasons),
        "mspaf_metals": np.where(test.usable, test.mspaf_metals, np.nan),
        "mspaf_organics": np.where(test.usable, test.mspaf_organics, np.nan),
        "drivers_metals": np.where(test.usable, _drivers(tested[metal], shares[metal]), ""),
        "drivers_organics": np.where(test.usable, _drivers(tested[~metal], shares[~metal]), ""),
        "pfas_verdict": np.where(pfas_reason != "", "exceeds", np.where(pfas_measured, "complies", "not_measured")),
        "pfas_reason": pfas_reason,
        "unmeasured": test.unmeasured.sum(axis=0),
        "not_assessed": _listed(size, [(test.measured[i], lambda _, i=i: i) for i in test.not_assessed], ", "),
        "organic_matter": s.get("sediment.organic_matter"),
        "clay": s.get("sediment.clay"),
    }
    for dims, group in ((["substance", "scenario"], per_substance), (["scenario"], per_sample)):
        for name, values in group.items():
            result.add(name, dims, values)

    names = [c.subject if c.kind == "mspaf" else f"{c.subject}: {c.kind}" for c in test.criteria]
    ratios = np.where(test.usable, [c.value / c.limit for c in test.criteria], np.nan)
    result.label("criterion", np.array(names, object))
    result.add("criterion_ratio", ["criterion", "scenario"], ratios)
    result.add(
        "criterion_failed",
        ["criterion", "scenario"],
        tristate(np.array([c.failed for c in test.criteria]), np.isnan(ratios)),
    )
    result.label("step", np.array(STEPS, object))
    result.add("passes_step", ["step", "scenario"], test.steps())
    return result
