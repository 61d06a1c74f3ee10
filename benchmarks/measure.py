"""Time and peak memory of whole processes."""

import subprocess
import sys
import tempfile
from collections.abc import Sequence
from typing import NamedTuple

# A process inherits its parent's peak memory, so a small parent does the measuring.
_WATCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
done = subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
seconds = time.perf_counter() - start
if done.returncode:
    sys.exit(done.stderr)
print(seconds, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024))
"""


class Cost(NamedTuple):
    seconds: float
    gigabytes: float


def python(arguments: Sequence[str], repeats: int = 3) -> Cost:
    """The fastest of a few runs, each in a new empty folder."""
    costs = []
    for _ in range(repeats):
        with tempfile.TemporaryDirectory() as folder:
            command = [sys.executable, "-c", _WATCHER, sys.executable, *arguments]
            seconds, memory = subprocess.check_output(command, cwd=folder, text=True).split()
        costs.append(Cost(float(seconds), float(memory) / 1e9))
    return min(costs)


def irased(*arguments: str, repeats: int = 3) -> Cost:
    return python(["-m", "irased", *arguments], repeats)
