"""The crop against its food or feed limit, with and without sediment."""

import numpy as np

from irased.arrays import Array, ratio, tristate
from irased.fate.engine import Moment
from irased.fate.observers import Watch
from irased.tasks.simulate.batch import BY_SUBSTANCE, Batch, Run, SoilOutputs, observer

VARIABLES = SoilOutputs()


@observer
def crop(run: Run) -> Watch:
    """For the substances that have either: the crop's content over its limit, and then over Tabel 8-1's maximum."""
    limits, rows = run.batch.crop_limits, run.batch.crop_limits.rows

    def ratios(moment: Moment) -> Array:
        content, crops = run.known(moment.crop_content, moment)[rows], moment.conditions.site.crop
        return np.concatenate([ratio(content, most) for most in limits.of(crops, moment.scenarios)])

    return Watch(ratios, 2 * len(rows), len(rows) if "time of crop" in run.needs else 0, len(run.land.years))


def _by_substance(batch: Batch, values: Array) -> Array:
    found = np.full(batch.shape, np.nan)
    found[batch.crop_limits.rows] = values
    return found


@VARIABLES.computed(BY_SUBSTANCE, "mg/kg", "Food or feed limit of the last crop, in its dry matter")
def crop_limit(batch: Batch) -> Array:
    land = batch.land
    crops = np.broadcast_to(land.sites.crop, land.sites.ph.shape)[land.schedule.site_at(land.years)]
    return _by_substance(batch, batch.crop_limits.of(crops, np.arange(batch.shape[1]))[0])


@VARIABLES.of_run(BY_SUBSTANCE, "1", "Highest content of the crop over its food or feed limit", ["crop"], both=True)
def crop_ratio(run: Run) -> Array:
    return _by_substance(run.batch, np.split(run["crop"].peak, 2)[0])


@VARIABLES.of_run(
    BY_SUBSTANCE, "year", "When that limit is first exceeded (inf: never)", ["crop", "time of crop"], both=True
)
def first_crop_exceedance(run: Run) -> Array:
    return np.where(np.isnan(crop_ratio(run)), np.nan, _by_substance(run.batch, run["crop"].first))


@VARIABLES.of_run(
    BY_SUBSTANCE, "1", "1 where the crop's content passes the highest that RIVM 711701045 Tabel 8-1 rests on", ["crop"]
)
def crop_outside_validity(run: Run) -> Array:
    return tristate(_by_substance(run.batch, np.split(run["crop"].peak, 2)[1]) > 1, run.land.unknown)
