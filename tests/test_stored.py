"""What an earlier release wrote still opens and runs. The files in stored/ are never rewritten."""

from pathlib import Path

import pytest
import xarray as xr

import irased


@pytest.mark.parametrize("folder", sorted((Path(__file__).parent / "stored").iterdir()), ids=lambda path: path.name)
def test_a_stored_run(folder, tmp_path):
    assert irased.report(folder, tmp_path / "report.html").stat().st_size > 10_000
    old, again = xr.load_dataset(folder / "result.nc"), irased.run(config_dir=folder)
    assert {name: again[name].dims for name in old.variables} == {name: x.dims for name, x in old.variables.items()}
    assert not irased.diff(folder, again).only_a
