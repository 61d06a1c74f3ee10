"""A national study on the soil map."""

from pathlib import Path

import measure
from measure import show


def nation(_: Path) -> None:
    default, study = measure.irased(), ("soil=bodemkaart", "+grid.soil.profile=all")
    trends = "initial_content,final_mean,peak_content,stand_still,trend,builds_up,assumed"
    for words, names in (("trends", trends), ("and norms", f"{trends},first_exceedance,first_exceedance_reference")):
        ours = measure.irased(*study, f"output.variables=[{names}]")
        show(
            f"368 profiles over a default run, {words}", ours.seconds / default.seconds, "< 10", f"{ours.seconds:.1f} s"
        )


BENCHMARKS = [nation]
