"""Transport down the profile."""

from pathlib import Path

import measure
from measure import NO_TABLES, show

MAP = ["soil=bodemkaart", "+grid.soil.profile=all", "substances=metals", "years=100", "time_step=1", NO_TABLES]
TRANSPORT = [*MAP, "model.transport=true", "output.variables=[groundwater_concentration]"]


def transport(folder: Path) -> None:
    """The run without transport stores the yearly pore water, so that both write as much."""
    without, usual = measure.irased(*MAP, "output.variables=[pore_water]"), measure.irased(*TRANSPORT)
    detail = f"{usual.seconds:.1f} s against {without.seconds:.1f} s"
    show("368 profiles, 8 metals, with transport over without", usual.seconds / without.seconds, "<= 15", detail)
    show("  GB", usual.gigabytes, "< 1.5")
    clean = measure.irased(*TRANSPORT, "subsoil.start=clean", repeats=1)
    show("  from a clean start", clean.seconds / without.seconds, "none", f"{clean.seconds:.1f} s")

    some, many = (measure.irased(*TRANSPORT, f"subsoil.cell_cm={cm}", repeats=1) for cm in (2, 0.2))
    detail = f"{many.seconds:.1f} s against {some.seconds:.1f} s"
    show("ten times the cells, time over one time", many.seconds / some.seconds, "about 10", detail)
    show("  GB", many.gigabytes, "< 1.5")


BENCHMARKS = [transport]
