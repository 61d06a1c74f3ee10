"""Put the indices of a Sobol or Morris study in its result."""

from collections.abc import Callable

import numpy as np

from irased.arrays import Array
from irased.messages import Message
from irased.results.result import Result
from irased.results.variables import Outputs
from irased.studies import indices
from irased.tasks.study.plan import Describe, refuse_gaps
from irased.tasks.study.variables import WHOLE


def add_indices(
    result: Result, declared: Outputs, described: Describe, analyse: Callable[[Array], dict[str, Array]]
) -> None:
    """Indices for each output that varies, and NaN with a reason for the others."""
    outputs = result["sample_output"]
    refuse_gaps(result, described, ~np.isfinite(outputs))
    flat = outputs.reshape(-1, outputs.shape[-1])
    unknown = ~np.isfinite(flat[:, 0])
    constant = ~unknown & indices.constant(np.nan_to_num(flat, posinf=0))
    varying = ~unknown & ~constant
    for name, values in analyse(flat[varying]).items():
        whole = np.full((len(flat), *values.shape[1:]), np.nan)
        whole[varying] = values
        result.put(declared[name], np.moveaxis(whole.reshape(*outputs.shape[:2], *values.shape[1:]), 1, -1))
    reasons = np.array(["", Message("study.unknown"), Message("study.constant")], object)[unknown + 2 * constant]
    result.put(declared["no_index_reason"], reasons.reshape(outputs.shape[:2]))
    if constant.any():
        result.warnings.append(Message("study.no_indices_where", places=places(result, constant)))


def places(result: Result, mask: Array) -> list[str]:
    """Names for a mask over output × substance."""
    outputs, labels = result["output"], result["substance"]
    return [
        outputs[i] if labels[j] == WHOLE else Message("study.output_of", output=outputs[i], substance=labels[j])
        for i, j in np.argwhere(mask.reshape(len(outputs), -1))
    ]
