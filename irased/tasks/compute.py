"""Run a model on blocks of scenarios: on threads, or on Dask. The blocks, and so the results, are the same."""

import collections
import contextlib
import os
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, ThreadPoolExecutor
from typing import Any

import numpy as np

from irased.arrays import Array
from irased.errors import InputError
from irased.inputs.scenarios import Scenarios

Tick = Callable[[float], None]  # tells that this many more scenarios are done
Model = Callable[[Scenarios, Tick], dict[str, Array]]  # arrays with the scenario axis last


def no_tick(_: float) -> None:
    """For workers that cannot reach the progress bar."""


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def blocks(model: Model, scenarios: Scenarios, size: int) -> Iterator[tuple[slice, dict[str, Array]]]:
    """In order, with only a few blocks in memory at a time."""
    from tqdm import tqdm

    settings, stopped, lock = scenarios.settings, threading.Event(), threading.Lock()
    on_threads = settings["compute.scheduler"] == "threads"
    pending: collections.deque[tuple[slice, Any]] = collections.deque()
    layout = "{percentage:3.0f}%|{bar:30}| {elapsed}, {remaining} to go"
    with (
        tqdm(total=len(scenarios), delay=2, mininterval=1, bar_format=layout, leave=False) as bar,
        _executor(settings["compute.scheduler"], settings["compute.workers"] or _cores()) as (submit, workers),
    ):

        def tick(done: float) -> None:
            if stopped.is_set():
                raise CancelledError
            with lock:
                bar.update(min(done, len(scenarios) - bar.n))

        def finished() -> tuple[slice, dict[str, Array]]:
            where, future = pending.popleft()
            values = future.result()
            tick(0 if on_threads else where.stop - where.start)
            return where, values

        try:
            for first in range(0, len(scenarios), size):
                where = slice(first, min(first + size, len(scenarios)))
                pending.append((where, submit(model, scenarios[where], tick if on_threads else no_tick)))
                if len(pending) > workers:
                    yield finished()
            while pending:
                yield finished()
        finally:
            stopped.set()


def gathered(model: Model, scenarios: Scenarios, size: int) -> dict[str, Array]:
    """All blocks, joined in memory."""
    found: dict[str, Array] = {}
    for where, block in blocks(model, scenarios, size):
        scatter(found, block, where, len(scenarios))
    return found


def scatter(whole: dict[str, Array], part: dict[str, Array], where: slice | Array, size: int) -> None:
    for name, values in part.items():
        if name not in whole:
            whole[name] = np.empty((*values.shape[:-1], size), values.dtype)
        whole[name][..., where] = values


@contextlib.contextmanager
def _executor(scheduler: str, workers: int) -> Iterator[tuple[Callable[..., Any], int]]:
    if scheduler == "threads":
        with ThreadPoolExecutor(workers) as pool:
            yield pool.submit, workers
        return
    if scheduler != "local" and ":" not in scheduler:
        raise InputError(
            f"compute.scheduler={scheduler} is not allowed. It must be threads, local, or tcp://host:port."
        )
    try:
        from distributed import Client, LocalCluster
    except ImportError:
        raise InputError('compute.scheduler needs Dask. Install the extra: pip install ".[dask]".') from None

    with contextlib.ExitStack() as stack:
        target: Any = scheduler
        if scheduler == "local":
            cluster = LocalCluster(n_workers=workers, threads_per_worker=1, host="127.0.0.1", dashboard_address=None)
            target = stack.enter_context(cluster)
        try:
            client = stack.enter_context(Client(target, timeout=10, set_as_default=False))
        except (OSError, ValueError) as error:
            raise InputError(f"compute.scheduler={scheduler} cannot be reached: {str(error)[:100]}") from None
        yield ((lambda *call: client.submit(*call, pure=False)), 2 * max(workers, sum(client.nthreads().values())))
