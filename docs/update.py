"""Rewrite the parts of the manual that come from the code."""

import re
import warnings
from pathlib import Path

import xarray as xr

import irased
from irased.cli.listing import key_rows
from irased.config.compose import Composer
from irased.results.variables import VARIABLES

DOCS = Path(__file__).parent
_SMALL = ["years=1", "substances.only=[Cd]"]
_RUNS = {
    "simulate": ["samples=example:certificate.csv", "profiles=example:profiles.csv", "emission.unit=veen"],
    "screen": [],
    "limit": [],
    "exposure": [],
    "emission": ["profiles=example:profiles.csv"],
    "sobol": ["study.n=2", "study.second_order=true"],
    "morris": ["study.n=2"],
    "montecarlo": ["study.n=2", "study.bands=[]"],
}


def _table(header: str, rows: list[tuple[str, ...]]) -> str:
    lines = [f"| {' | '.join(row)} |" for row in rows]
    return "\n".join([f"| {header} |", "|---" * len(rows[0]) + "|", *lines])


def keys() -> str:
    rows = [(f"`{key}`", x and f"`{x}`", allowed, meaning) for key, x, allowed, meaning in key_rows(Composer())]
    return _table("Key | Default | Allowed | Meaning", rows)


def variables() -> str:
    with warnings.catch_warnings(action="ignore"):
        results = {task: irased.run([f"task={task}", *_SMALL, *more]) for task, more in _RUNS.items()}
    sections = {"Coordinates": {name: x for result in results.values() for name, x in result.coords.items()}}
    sections |= {f"task={task}": dict(result.data_vars) for task, result in results.items()}

    def row(name: object, x: xr.DataArray) -> tuple[str, ...]:
        return f"`{name}`", ", ".join(map(str, x.dims)), x.attrs.get("units", "text"), x.attrs["long_name"]

    header = "Name | Dimensions | Unit | Meaning"
    return "\n\n".join(
        f"### {title}\n\n{_table(header, [row(name, x) for name, x in found.items() if name in VARIABLES])}"
        for title, found in sections.items()
    )


def updated(page: Path) -> str:
    parts = {"keys": keys, "variables": variables}
    text = page.read_text(encoding="utf-8")
    return re.sub(
        r"(?s)<!-- (\w+) -->.*?<!-- end -->", lambda m: f"<!-- {m[1]} -->\n{parts[m[1]]()}\n<!-- end -->", text
    )


if __name__ == "__main__":
    for path in DOCS.glob("*.md"):
        path.write_text(updated(path), encoding="utf-8")
    main = irased.run(["+scenario=veen_grasland", "+grid.frequency=[1,0.1]"])
    irased.plot.sawtooth(main, "Hg").savefig(DOCS / "sawtooth.png", dpi=90)
