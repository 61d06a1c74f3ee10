"""What task=montecarlo stores. Each of `study.bands` is stored too, by percentile, as its model declares it."""

from irased.results.variables import Outputs
from irased.tasks.study.variables import BANDS, SAMPLES

VARIABLES = Outputs(SAMPLES | BANDS)
VARIABLES.declare(
    "output_percentile", ["percentile", "output", "substance"], "1", "Percentile of the output, in its own unit"
)
VARIABLES.declare("output_mean", ["output", "substance"], "1", "Mean of the output; for a yes or no, its chance")
