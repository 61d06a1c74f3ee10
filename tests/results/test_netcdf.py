"""The result file of every task."""

import socket
from pathlib import Path

import netCDF4
import numpy as np
import pytest
import xarray as xr
from helpers import TASKS

import irased

# time is elapsed years and no calendar, and labels are strings.
EXCEPTIONS = ("Coordinate variable 'time' should have standard_name", "check_coordinate_variables_strict_monotonicity")


def cf_findings(path):
    from compliance_checker.suite import CheckSuite

    CheckSuite.load_all_available_checkers()
    with netCDF4.Dataset(path) as file:
        groups, errors = CheckSuite().run_all(file, ["cf:1.11"])["cf:1.11"]

    def messages(results):
        return [m for r in results for m in [*r.msgs * (r.value[0] < r.value[1]), *messages(r.children or [])]]

    return messages(groups) + [f"{name}: {error[0]}" for name, error in errors.items()]


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("task", TASKS)
def test_the_file_is_cf_and_tells_nothing_of_its_machine(cli, task):
    assert cli(*TASKS[task], "hydra.run.dir=somewhere").status == 0
    result = xr.load_dataset("somewhere/result.nc")
    for name, variable in result.variables.items():
        assert variable.attrs["long_name"]
        assert variable.dtype.kind in "OUT" or (variable.dtype == np.float64 and variable.attrs["units"]), name
    assert result.attrs["format_version"] == 2 and result.attrs["irased_version"] == irased.__version__
    assert not any(word in str(result.attrs) for word in ("somewhere", str(Path.cwd()), f" {socket.gethostname()} "))
    assert [x for x in cf_findings("somewhere/result.nc") if not x.startswith(EXCEPTIONS)] == []


def test_a_file_from_a_later_release_is_refused(cli):
    cli(*TASKS["screen"], "hydra.run.dir=out")
    with netCDF4.Dataset("out/result.nc", "a") as file:
        file.format_version = 99
    assert "Upgrade irased" in cli("report", "out").err
