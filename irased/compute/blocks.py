"""Run a model on blocks of scenarios. The blocks, and so the results, are the same wherever they are computed."""

import collections
import contextlib
import sys
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from irased.arrays import Array
from irased.compute.executors import Tick, executor, no_tick
from irased.config.scenarios import Scenarios

Model = Callable[[Scenarios, Tick], dict[str, Array]]  # arrays with the scenario axis last


@contextlib.contextmanager
def _progress_bar(total: int) -> Iterator[Callable[[float], object]]:
    """For a person at a terminal or in a notebook. A pipe or a log gets none."""
    if not (sys.stderr and (sys.stderr.isatty() or type(sys.stderr).__module__.startswith("ipykernel"))):
        yield no_tick
        return
    from tqdm import tqdm

    class Bar(tqdm):
        monitor_interval = 0  # its monitor is a thread, which would rule out forking

    layout = "{percentage:3.0f}%|{bar:30}| {elapsed}, {remaining} to go"
    with Bar(total=total, delay=2, mininterval=1, miniters=0, bar_format=layout, leave=False) as bar:
        yield lambda done: bar.update(min(max(done, bar.n), total) - bar.n)


def in_order(
    model: Model, scenarios: Scenarios, size: int, light: bool = False
) -> Iterator[tuple[slice, dict[str, Array]]]:
    """In order, with only a few blocks in memory at a time.

    A `light` model takes less time than sending its input and results to another process.
    """
    settings, starts = scenarios.settings, range(0, len(scenarios), size)
    scheduler = "threads" if light and settings["compute.scheduler"] == "auto" else settings["compute.scheduler"]
    pending: collections.deque[tuple[slice, Any]] = collections.deque()
    with (
        executor(scheduler, settings["compute.workers"], len(starts)) as workers,
        _progress_bar(len(scenarios)) as show,
    ):

        def finished() -> tuple[slice, dict[str, Array]]:
            where, future = pending.popleft()
            while True:
                show(max(workers.done(), where.start))
                try:
                    return where, future.result(timeout=0.5)
                except TimeoutError:
                    if future.done():
                        return where, future.result()

        for first in starts:
            where = slice(first, min(first + size, len(scenarios)))
            pending.append((where, workers.submit(model, scenarios[where])))
            if len(pending) > workers.slots:
                yield finished()
        while pending:
            yield finished()


def gathered(model: Model, scenarios: Scenarios, size: int, light: bool = False) -> dict[str, Array]:
    """All blocks, joined in memory."""
    found: dict[str, Array] = {}
    for where, block in in_order(model, scenarios, size, light):
        if size >= len(scenarios):
            found = block
        else:
            scatter(found, block, where, len(scenarios))
    return found


def scatter(whole: dict[str, Array], part: dict[str, Array], where: slice | Array, size: int) -> None:
    for name, values in part.items():
        if name not in whole:
            whole[name] = np.empty((*values.shape[:-1], size), values.dtype)
        whole[name][..., where] = values
