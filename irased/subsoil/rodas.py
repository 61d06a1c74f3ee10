"""One step of RODAS, the Rosenbrock method of order 4 by Hairer and Wanner, for many lanes at once.

It is L-stable, so a step may be far longer than the time that a substance stays in a cell. It needs no iteration,
and it keeps every linear balance to rounding. A cell depends only on the one above it, so each stage is one
bidiagonal solve, and the work grows linearly with the cells. SciPy's solvers take one system and one clock a call.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from irased.arrays import Array
from irased.subsoil.column import TOTALS, Flow

_GAMMA = 0.25
_TIMES = (0, 0.386, 0.21, 0.63, 1, 1)
_DRIFT = (0.25, -0.1043, 0.1035, -0.0362, 0, 0)
_FIFTH = (1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950)
_A = (
    (),
    (1.544,),
    (0.9466785280815826, 0.2557011698983284),
    (3.314825187068521, 2.896124015972201, 0.9986419139977817),
    _FIFTH,
    (*_FIFTH, 1),
)
_C = (
    (),
    (-5.6688,),
    (-2.430093356833875, -0.2063599157091915),
    (-0.1073529058151375, -9.594562251023355, -20.47028614809616),
    (7.496443313967647, -10.24680431464352, -33.99990352819905, 11.70890893206160),
    (8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136, -6.058818238834054),
)
_WHOLE = np.array([*_FIFTH, 1, 1])
_BEND = np.array([10.12623508344586, -7.487995877610167, -34.80091861555747, -7.992771707568823, 1.025137723295662, 0])
_TWIST = np.array([-0.6762803392801253, 6.087714651680015, 16.43084320892478, 24.76722511418386, -6.594389125716872, 0])
_TO_POWERS = np.stack([_WHOLE + _BEND, _TWIST - _BEND, -_TWIST])


def _combined(weights: Sequence[float] | Array, stages: Array) -> Array:
    return np.einsum("s,s...->...", weights, stages[: len(weights)])


def cubic_at(cubic: Sequence[Array] | Array, share: Array | float) -> Array:
    return cubic[0] + share * (cubic[1] + share * (cubic[2] + share * cubic[3]))


@dataclass(frozen=True)
class Path:
    """Some (lane, ...) values over a step."""

    start: Array
    stages: Array

    @property
    def end(self) -> Array:
        return self.start + _combined(_WHOLE, self.stages)

    @property
    def error(self) -> Array:
        """The difference with the embedded solution of order 3."""
        return self.stages[-1]

    def cubic(self, *index: Array) -> Array:
        """(power, ...): the chosen values in powers of the share of the step."""
        powers = np.einsum("ps,s...->p...", _TO_POWERS, np.array([stage[index] for stage in self.stages]))
        return np.concatenate([self.start[index][None], powers])


def step(
    flow: Flow, content: Array, totals: Array | None, inflow: Sequence[Array], length: Array
) -> tuple[Path, Path | None]:
    """The contents, and the totals if they are kept. `inflow` is a cubic in the share of the step."""
    from scipy.linalg.blas import dtbsv

    column, h = flow.column, length[:, None]
    slope = column.slope(content)
    pivot = 1 / (1 / (_GAMMA * h) + flow.flushing * slope + column.decay)
    # All lanes form one system with a unit diagonal, in which a lane's first cell gets nothing from the lane before.
    band = np.zeros((*content.shape, 2))
    band[:, :-1, 1] = -(pivot * flow.flushing)[:, 1:] * slope[:, :-1]
    band = band.reshape(-1, 2).T

    stages, sums = np.empty((len(_A), *content.shape)), np.empty((len(_A), len(length), len(TOTALS)))
    for i, (time, drift) in enumerate(zip(_TIMES, _DRIFT, strict=True)):
        trial = content + _combined(_A[i], stages) if i else content
        concentration, entering = column.concentration(trial), cubic_at(inflow, time) + drift * inflow[1]
        known = flow.change(entering, concentration, trial)
        if i:
            known += _combined(_C[i], stages) / h
        stages[i] = dtbsv(1, band, (known * pivot).ravel(), lower=1, diag=1, overwrite_x=1).reshape(content.shape)
        if totals is not None:
            rates = flow.fluxes(entering, concentration + slope * stages[i], trial + stages[i])
            sums[i] = _GAMMA * (h * rates + _combined(_C[i], sums))
    return Path(content, stages), None if totals is None else Path(totals, sums)
