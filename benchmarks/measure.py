"""Time and peak memory of whole processes."""

import contextlib
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

SUMMARIES = "output.variables=[peak_content,final_mean]"
NO_TABLES = "output.tables=[]"
NATIONAL, UNITS = 13_685, 198_923


def show(what: str, figure: float, target: str, detail: str = "") -> None:
    print(f"{what:<58}{figure:>9.4g}   target {target:<10} {detail}", flush=True)


class Cost(NamedTuple):
    seconds: float
    gigabytes: float


def _peaks(pid: int) -> dict[int, int]:
    """The peak resident bytes so far of a process and its workers."""
    found = {}
    with contextlib.suppress(OSError, IndexError):  # it has just ended
        found[pid] = 1024 * int(Path(f"/proc/{pid}/status").read_text().split("VmHWM:")[1].split()[0])
        for child in Path(f"/proc/{pid}/task/{pid}/children").read_text().split():
            found |= _peaks(int(child))
    return found


def python(arguments: Sequence[str], repeats: int = 3) -> Cost:
    """The fastest of a few runs, each in a new empty folder.

    Memory is the sum of each process's own peak, which counts what they share more than once.
    """
    costs = []
    for _ in range(repeats):
        with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile("w+") as log:
            start, peaks = time.perf_counter(), {}
            process = subprocess.Popen([sys.executable, *arguments], cwd=folder, stdout=log, stderr=log)
            while process.poll() is None:
                peaks |= _peaks(process.pid)
                time.sleep(0.01)
            costs.append(Cost(time.perf_counter() - start, sum(peaks.values()) / 1e9))
            if process.returncode:
                log.seek(0)
                raise SystemExit(log.read())
    return min(costs)


def irased(*arguments: str, repeats: int = 3) -> Cost:
    return python(["-m", "irased", *arguments], repeats)
