"""What task=sobol stores."""

from irased.results.variables import Outputs
from irased.tasks.study.variables import BY_PARAMETER, INDICES

_BY_PAIR = ("output", "parameter", "parameter_2", "substance")

VARIABLES = Outputs(INDICES)
VARIABLES.coordinate("parameter_2", None, "Second config key of a pair")
VARIABLES.declare("S1", BY_PARAMETER, "1", "First-order Sobol index")
VARIABLES.declare("ST", BY_PARAMETER, "1", "Total Sobol index")
VARIABLES.declare("S2", _BY_PAIR, "1", "Second-order Sobol index")
VARIABLES.declare("S1_conf", BY_PARAMETER, "1", "Half-width of the interval of S1")
VARIABLES.declare("ST_conf", BY_PARAMETER, "1", "Half-width of the interval of ST")
VARIABLES.declare("S2_conf", _BY_PAIR, "1", "Half-width of the interval of S2")
