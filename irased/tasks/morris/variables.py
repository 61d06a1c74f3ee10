"""What task=morris stores."""

from irased.results.variables import Outputs
from irased.tasks.study.variables import BY_PARAMETER, INDICES

VARIABLES = Outputs(INDICES)
VARIABLES.declare("mu", BY_PARAMETER, "1", "Mean elementary effect, in standard deviations of the output")
VARIABLES.declare("mu_star", BY_PARAMETER, "1", "Mean absolute elementary effect, in standard deviations of the output")
VARIABLES.declare("sigma", BY_PARAMETER, "1", "Standard deviation of the elementary effects")
VARIABLES.declare("mu_star_conf", BY_PARAMETER, "1", "Half-width of the interval of mu_star")
