"""What task=simulate stores. Each variable is declared once, in one of these modules or in a subfolder's own."""

from irased.results.variables import Outputs
from irased.tasks.simulate import parts
from irased.tasks.simulate.variables import crops, inputs, long_run, norms, outcome, series, validity

VARIABLES = Outputs()
for _module in (series, inputs, outcome, long_run, norms, crops, validity, *parts.modules("variables").values()):
    _own = getattr(_module, "VARIABLES", {})
    if _twice := VARIABLES.keys() & _own.keys():
        raise ValueError(f"{_twice} is declared twice.")
    VARIABLES.update(_own)
