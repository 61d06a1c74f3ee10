"""What task=limit stores."""

from irased.results.variables import Outputs

VARIABLES = Outputs()
VARIABLES.coordinate("criterion", None, "Criterion")
VARIABLES.declare("max_layer_cm", ["scenario"], "cm", "Thickest layer per application; inf if there is no limit")
VARIABLES.declare("limit_status", ["scenario"], None, "limited, no_limit, soil_fails or incomplete")
VARIABLES.declare("limiting", ["scenario"], None, "What sets the limit")
VARIABLES.declare(
    "criterion_layer_cm", ["criterion", "scenario"], "cm", "Thickest layer under this kind of criterion alone"
)
VARIABLES.declare("applied_frequency", ["scenario"], "1/year", "Applications a year; 0 is once")
