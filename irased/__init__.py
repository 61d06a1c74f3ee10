"""What spreading dredged sediment does to soil over decades, and whether it is acceptable.

>>> import irased
>>> result = irased.run(["+scenario=veen_grasland", "years=50"])
"""

import importlib
from typing import TYPE_CHECKING, Any

from irased.errors import InputError, ResultWarning
from irased.version import __version__

if TYPE_CHECKING:
    from irased import plot
    from irased.api import diff, reanalyse, report, rerun, run

__all__ = ["InputError", "ResultWarning", "__version__", "diff", "plot", "reanalyse", "report", "rerun", "run"]


def __getattr__(name: str) -> Any:
    """The heavy libraries load on first use."""
    if name == "plot":
        return importlib.import_module("irased.plot")
    if name in __all__:
        return getattr(importlib.import_module("irased.api"), name)
    raise AttributeError(f"module 'irased' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
