"""Where blocks of scenarios are computed: on threads, in forked processes, or on Dask."""

import contextlib
import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import CancelledError, ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any

from irased.errors import InputError
from irased.machine import cores

Tick = Callable[[float], None]  # tells that this many more scenarios are done


@dataclass(frozen=True)
class Executor:
    submit: Callable[[Any, Any], Any]  # (model, scenarios) -> a future
    slots: int  # blocks that keep all workers busy
    done: Callable[[], float] = float  # scenarios so far, if the workers can tell


def no_tick(_: float) -> None:
    """For workers that cannot reach the progress bar."""


def _can_fork() -> bool:
    """Threads share Python's lock, so processes are faster. A fork is safe on Linux, from a lone thread."""
    import multiprocessing

    can = sys.platform == "linux" and hasattr(os, "fork")
    return can and threading.active_count() == 1 and not multiprocessing.current_process().daemon


def executor(scheduler: str, workers: int | None, blocks: int) -> contextlib.AbstractContextManager[Executor]:
    workers = workers or cores()
    if scheduler in ("auto", "threads"):
        workers = min(workers, blocks)
        return (_processes if scheduler == "auto" and workers > 1 and _can_fork() else _threads)(workers)
    if scheduler != "local" and ":" not in scheduler:
        raise InputError(f"compute.scheduler={scheduler} is not allowed. Use auto, threads, local, or tcp://host:port.")
    return _dask(scheduler, workers)


def side_by_side(work: Callable[[Any, Tick], Any], items: Sequence[Any], workers: int | None) -> list[Any]:
    """`work` of each item: in forked processes where that can be, since threads would only wait for each other."""
    workers = min(workers or cores(), len(items))
    if workers < 2 or not _can_fork():
        return [work(item, no_tick) for item in items]
    with _processes(workers) as pool:
        futures = [pool.submit(work, item) for item in items]
        try:
            return [future.result() for future in futures]
        finally:
            for future in futures:
                future.cancel()


@dataclass(frozen=True)
class _Progress:
    """Workers add to the first number, and give up once the second is set. The count is only for show."""

    shared: Any

    def __call__(self, done: float) -> None:
        if self.shared[1]:
            raise CancelledError
        self.shared[0] += done

    @contextlib.contextmanager
    def running(self, submit: Callable[[Any, Any], Any], workers: int) -> Iterator[Executor]:
        try:
            yield Executor(submit, workers, lambda: self.shared[0])
        finally:
            self.shared[1] = 1


@contextlib.contextmanager
def _threads(workers: int) -> Iterator[Executor]:
    tick = _Progress([0.0, 0.0])
    with ThreadPoolExecutor(workers) as pool, tick.running(lambda *call: pool.submit(*call, tick), workers) as found:
        yield found


_inherited: list[Tick] = []  # in a forked worker


def _start_worker(tick: Tick, parent: int) -> None:
    def follow_parent() -> None:
        while os.getppid() == parent:
            time.sleep(0.5)
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    _inherited.append(tick)
    threading.Thread(target=follow_parent, daemon=True).start()


def _work(model: Any, scenarios: Any) -> Any:
    return model(scenarios, _inherited[0])


def _return_freed_memory() -> None:
    """glibc keeps what reading a large file has freed, and each forked worker would hold that too."""
    import ctypes

    with contextlib.suppress(OSError, AttributeError):  # another C library
        ctypes.CDLL(None).malloc_trim(0)


@contextlib.contextmanager
def _processes(workers: int) -> Iterator[Executor]:
    import mmap
    import multiprocessing
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    _return_freed_memory()
    tick = _Progress(memoryview(mmap.mmap(-1, 16)).cast("d"))
    try:
        pool = ProcessPoolExecutor(workers, multiprocessing.get_context("fork"), _start_worker, (tick, os.getpid()))
    except (OSError, NotImplementedError):  # some containers have no semaphores
        with _threads(workers) as found:
            yield found
        return
    try:
        with pool, tick.running(lambda *call: pool.submit(_work, *call), workers) as found:
            yield found
    except BrokenProcessPool:
        raise OSError("A worker process was stopped, perhaps for lack of memory. Lower compute.workers.") from None


@contextlib.contextmanager
def _dask(scheduler: str, workers: int) -> Iterator[Executor]:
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
        slots = 2 * max(workers, sum(client.nthreads().values()))
        yield Executor(lambda *call: client.submit(*call, no_tick, pure=False), slots)
