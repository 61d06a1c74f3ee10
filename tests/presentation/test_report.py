import os
import re
import shutil
import subprocess
from html.parser import HTMLParser
from pathlib import Path

import pytest
from helpers import TASKS

import irased
from irased.presentation import language, report

NAMES = ["<b>bold</b>", "=1+1", "${x}", "{{ 7*7 }}", "<script>document.title='ran'</script>"]
SAME_IN_DUTCH = {"PFAS", "ST", "± ST", "S1", "± S1", "μ*", "± μ*", "μ", "σ"}


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.links, self.sections, self.texts = set(), [], [], []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.links += [value for name, value in attributes if name in ("src", "href")]
        self.sections += [dict(attributes)["id"]] if tag == "section" else []

    def handle_data(self, text):
        self.texts.append(text.strip())


@pytest.mark.parametrize("task", TASKS)
def test_every_task_has_a_whole_page_in_dutch(cli, task, monkeypatch):
    missed = set()

    class Words(dict):
        def get(self, text, default):
            missed.update({text} - self.keys())
            return super().get(text, default)

    catalogue = language.dutch() | {"words": Words(language.dutch()["words"])}
    monkeypatch.setattr(language, "dutch", lambda: catalogue)
    warnings = [line.removeprefix("warning: ") for line in cli(*TASKS[task], "hydra.run.dir=out").err.splitlines()]
    assert cli("report", "out", "--lang", "nl").status == 0
    page = Page(Path("out/report.html").read_text(encoding="utf-8"))
    assert page.sections == ["conclusion", "figures", "tables", "warnings", "norms", "inputs", "command"]
    assert all(link.startswith(("data:", "#")) for link in page.links)
    assert not set(warnings) & set(page.texts)


@pytest.mark.parametrize("task", TASKS)
def test_a_result_with_any_one_variable(tmp_path, task, monkeypatch):
    monkeypatch.setattr(report, "_image", lambda figure: "")
    result = irased.run(TASKS[task])
    for name in (name for name in result.data_vars if not name.startswith(("budget_", "peak_", "applied_"))):
        page = irased.report(result.drop_vars(result.data_vars.keys() - {name}), tmp_path / "r.html")
        assert "conclusion" in Page(page.read_text(encoding="utf-8")).sections


def test_in_chromium_names_stay_text_and_the_page_prints(cli, write, tmp_path):
    browser = shutil.which("chromium") or shutil.which("chromium-browser")
    if browser is None:
        pytest.skip("Chromium is not installed.")
    write("sample,OM,clay,Zn\n" + "".join(f"{name},10,10,900\n" for name in NAMES))
    cli("task=screen", "samples=lab.csv", "hydra.run.dir=out")
    page = irased.report("out").resolve()
    flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
    flags += " --disable-component-update --disable-sync" + " --no-sandbox" * (
        hasattr(os, "geteuid") and os.geteuid() == 0
    )

    def chromium(action):
        command = [browser, *flags.split(), f"--user-data-dir={tmp_path / action[:7]}", action, page.as_uri()]
        return subprocess.run(command, capture_output=True, check=True, timeout=60).stdout.decode()

    shown = Page(chromium("--dump-dom"))
    assert set(NAMES) <= set(shown.texts) and not {"b", "script"} & shown.tags
    assert "0 of 5 samples may be spread." in shown.texts and "ran" not in shown.texts
    chromium(f"--print-to-pdf={tmp_path / 'report.pdf'}")
    assert 1 <= len(re.findall(rb"/Type /Page\b", (tmp_path / "report.pdf").read_bytes())) <= 3


@pytest.mark.parametrize("task", ["simulate", "screen", "exposure", "sobol"])
def test_a_saved_selection(tmp_path, task, monkeypatch):
    monkeypatch.setattr(report, "_image", lambda figure: "")
    result = irased.run(TASKS[task]).sel(substance="Cd").isel(scenario=0, missing_dims="ignore")
    result.to_netcdf(tmp_path / "part.nc")
    assert "conclusion" in Page(irased.report(tmp_path / "part.nc").read_text(encoding="utf-8")).sections


def test_a_task_that_is_no_study_names_its_own_model(tmp_path):
    page = irased.report(irased.run([*TASKS["screen"], "study=exposure"]), tmp_path / "r.html")
    shown = page.read_text(encoding="utf-8").split("<details>")[0]
    assert "SediSoil" not in shown and "screen.unmeasured" in shown
