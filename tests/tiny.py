"""For tests of how a run is started and stored. Most of a quick run's time goes into its many variables."""

from helpers import QUICK

TINY = [*QUICK, "output.variables=[content,pore_water]"]
