"""Arguments in, exit status out: 0 done, 1 `diff` found differences, 2 bad input."""

import argparse
import atexit
import gc
import importlib
import io
import os
import signal
import sys
import threading
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn

from irased.errors import InputError
from irased.version import __version__

# Each is a module here, with `main(arguments) -> int`.
COMMANDS = {"diff": "diff", "report": "report", "list": "listing", "inspect": "inspect"}


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}. See {self.prog} --help.")


def _run(arguments: Sequence[str]) -> int:
    if arguments and arguments[0] in COMMANDS:
        return importlib.import_module(f"irased.cli.{COMMANDS[arguments[0]]}").main(arguments[1:])
    parser = Parser(prog="irased", add_help=False, allow_abbrev=False)
    parser.add_argument("overrides", nargs="*")
    parser.add_argument("-h", "--help", action="store_true")
    parser.add_argument("--version", action="store_true")
    parser.add_argument("-m", "--multirun", action="store_true")
    parser.add_argument("-cd", "--config-dir", action="append", default=[])
    parser.add_argument("-cn", "--config-name", default="config")
    parser.add_argument("-c", "--cfg", choices=["job", "hydra", "all"])
    parser.add_argument("--resolve", action="store_true")
    options = parser.parse_intermixed_args(arguments)
    if options.help or options.version:
        print(
            Path(__file__).with_name("help.txt").read_text(encoding="utf-8")
            if options.help
            else f"irased {__version__}"
        )
        return 0

    from irased.cli import single, sweep
    from irased.config.compose import Composer
    from irased.config.overrides import comma_warnings, for_hydra

    composer = Composer(tuple(options.config_dir), options.config_name.removesuffix(".yaml"))
    sweeping = options.multirun or "hydra.mode=MULTIRUN" in options.overrides
    overrides = for_hydra(options.overrides, sweeping)
    if options.cfg:
        return single.show_config(composer, overrides, options.cfg, options.resolve)
    single.warn(comma_warnings(options.overrides))
    return (sweep if sweeping else single).run(composer, overrides)


def main(arguments: Sequence[str] | None = None) -> int:
    # The arrays here are too small for BLAS's own threads, whose start-up and spinning only cost time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    if arguments is None and threading.current_thread() is threading.main_thread():
        signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that a stopped job clears its partial file
        # Looking for cycles among the libraries' objects, while they load and at exit, takes a tenth of a short run.
        gc.set_threshold(100_000)
        atexit.register(gc.freeze)
    try:
        return _run(sys.argv[1:] if arguments is None else arguments)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except (InputError, OSError) as error:
        from irased.errors import printable

        print(f"error: {printable(str(error))}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print("Interrupted. No unfinished result was kept.", file=sys.stderr)
        return 130
