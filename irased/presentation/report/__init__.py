"""One self-contained HTML page about a result."""

import base64
import io
import warnings
from pathlib import Path
from typing import Any

import jinja2
import matplotlib
import yaml
from matplotlib.figure import Figure

from irased import plugins
from irased.errors import InputError
from irased.presentation.language import Translate
from irased.presentation.report import parts
from irased.presentation.summary import conclusion, summary_of, tables_of
from irased.results import netcdf
from irased.results.atomic import replacing
from irased.results.result import Result
from irased.results.selection import with_selected_axes


def _image(figure: Figure) -> str:
    """As an image, an SVG can run no script and fetch nothing."""
    with matplotlib.rc_context({"svg.hashsalt": "irased"}), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure.savefig(svg := io.BytesIO(), format="svg", dpi=150, metadata={"Date": None, "Creator": None})
    return f"data:image/svg+xml;base64,{base64.b64encode(svg.getvalue()).decode()}"


def write_report(source: Any, path: Path, lang: str) -> None:
    t = Translate(lang)
    if path.suffix.lower() not in (".html", ".htm"):
        raise InputError(f"{path} must end in .html.")
    if not path.parent.is_dir():
        raise InputError(f"{path.parent}: there is no such folder.")
    with netcdf.LOCK, netcdf.open_dataset(source) if isinstance(source, str | Path) else source.copy() as whole:
        data = with_selected_axes(whole)
        result = Result.from_dataset(data)
        if "irased_version" not in result.attrs:
            raise InputError("A report needs the result of an irased run, and this holds none.")
        tables = tables_of(result)
        page = {
            "title": t(summary_of(result.task).question),
            "conclusion": [t.message(line) for line in conclusion(result, tables, t)],
            "tables": parts.tables(result, tables, t),
            "warnings": [t.message(warning) for warning in result.warnings],
            "notes": parts.notes(result, t),
            "norm_set": parts.norm_set(result, t),
            "inputs": parts.inputs(result, t),
            "reading": parts.reading(result, t),
            "hashes": yaml.safe_load(result.attrs.get("input_sha256", "{}")),
            "attrs": result.attrs,
        }
        figures = plugins.part(result.task, "figures")
        shown = figures.for_report(data, lang) if figures else ()
        page["figures"] = [(_image(figure), t(caption)) for figure, caption in shown]
    environment = jinja2.Environment(autoescape=True, trim_blocks=True, undefined=jinja2.StrictUndefined)
    template = environment.from_string(Path(__file__).with_name("page.html").read_text(encoding="utf-8"))
    with replacing(path) as partial:
        partial.write_text(template.render(page, t=t), encoding="utf-8")
