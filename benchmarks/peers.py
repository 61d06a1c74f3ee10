"""The benchmark's soil model on compiled ODE solvers. Usage: python peers.py PEER problem.npz

It imports no irased, so it can run in an environment of its own:

    python -m venv peers && peers/bin/pip install CyRK numba diffrax
    PEER_PYTHON=peers/bin/python python benchmarks/run.py peers

Each peer gets the coefficients ready-made, restarts at every kink, and uses all cores. It takes the loosest tolerance
at which its final means are as accurate as irased's. Reading, writing and start-up are not counted.
"""

import importlib.util
import json
import os
import sys
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np

# A lane is one substance at one site. Its pore water is WATER × OM^OF_OM × clay^OF_CLAY × Q^POWER.
SOIL, SEDIMENT, SHARE, OWN, MIXED, CLAY, SEDIMENT_CLAY, LOAD, WATER, OF_OM, OF_CLAY, POWER, SPLIT = range(13)
DECAY = SPLIT + 3
REGIME = DECAY + 3  # filled in for each piece of time
TOLERANCES = (1e-3, 3e-4, 1e-4, 3e-5, 1e-5, 3e-6, 1e-6, 3e-7, 1e-7, 1e-8)
APPLICATIONS, INTERVAL = 10, 10.0

Solver = Callable[[np.ndarray, float], np.ndarray]  # (lane, coefficient) and rtol -> (lane, peak or final mean)


def pieces(lanes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The five ages between which each lane's equation is smooth, and the density's regime in the four pieces."""
    own, mixed = lanes[:, [OWN]], lanes[:, [MIXED]]
    with np.errstate(divide="ignore", invalid="ignore"):
        crossings = np.log(np.array([8.6, 25.9]) / mixed) / np.log(own / mixed)
    crossings = np.sort(np.where((crossings > 0) & (crossings < 1), crossings, 1), axis=1)
    edges = np.hstack([np.zeros_like(own), crossings, np.ones_like(own), np.full_like(own, INTERVAL)])
    organic_matter = mixed * (own / mixed) ** np.minimum((edges[:, 1:] + edges[:, :-1]) / 2, 1)
    return edges, 1.0 * (organic_matter >= 8.6) + (organic_matter > 25.9)


def cyrk() -> Solver:
    import numba
    from CyRK import nb_diffeq_addr, nbsolve2_ivp

    def slope(change: Any, age: float, y: Any, k: Any) -> None:
        om = k[MIXED] * (k[OWN] / k[MIXED]) ** age if age < 1 else k[OWN]
        if k[REGIME] == 0:
            rho = 1000 / (0.625 + 0.029 * om + 0.0015 * k[CLAY])
        else:
            rho = 1000 * (1.55 - 0.0472 * om) if k[REGIME] == 1 else 1000 * (0.725 - 0.337 * np.log10(0.58 * om))
        if k[POWER] == 1:
            water = k[WATER] * y[0] / (om if k[OF_OM] else 1)
        else:
            water = k[WATER] * om ** k[OF_OM] * k[CLAY] ** k[OF_CLAY] * max(y[0], 0.0) ** k[POWER]
        for pool in range(3):
            change[pool] = k[SPLIT + pool] * k[LOAD] / rho - k[DECAY + pool] * y[pool]
        change[0] -= water * 2500 / rho
        change[3] = y[0] + y[1] + y[2]

    address = nb_diffeq_addr(slope)

    @numba.njit(nogil=True)
    def solve(lanes: Any, edges: Any, regimes: Any, rtol: float) -> Any:
        found = np.zeros((len(lanes), 2))
        for lane in range(len(lanes)):
            k, y = np.append(lanes[lane], 0.0), np.zeros(4)
            y[:3] = k[SOIL] * k[SPLIT:DECAY]
            for _ in range(APPLICATIONS):
                k[CLAY] += k[SHARE] * (k[SEDIMENT_CLAY] - k[CLAY])
                y[:3] += k[SHARE] * (k[SEDIMENT] * k[SPLIT:DECAY] - y[:3])
                y[3], atol = 0, 0.1 * rtol * y[:3].sum()
                for piece in range(4):
                    span = (edges[lane, piece], edges[lane, piece + 1])
                    if span[1] > span[0]:
                        k[REGIME] = regimes[lane, piece]
                        first = 0.499 * (span[1] - span[0])  # CyRK allows no more than half
                        result = nbsolve2_ivp(address, span, y, "Tsit5", args=k, rtol=rtol, atol=atol, first_step=first)
                        path = result.y
                        found[lane, 0] = max(found[lane, 0], (path[0] + path[1] + path[2]).max())
                        y[:] = path[:, -1]
                        result.free()
            found[lane, 1] = y[3] / INTERVAL
        return found

    def solver(lanes: np.ndarray, rtol: float) -> np.ndarray:
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            parts = pool.map(lambda part: solve(part, *pieces(part), rtol), np.array_split(lanes, 16))
            return np.concatenate(list(parts))

    return solver


def diffrax() -> Solver:
    import diffrax as dx
    import jax
    import jax.numpy as jnp

    jax.config.update("jax_enable_x64", True)
    chunk = 1024  # all lanes of a call take as many steps as the slowest, so like lanes go together

    def slope(age: Any, y: Any, arguments: Any) -> Any:
        k, clay, regime = arguments
        om = k[MIXED] * (k[OWN] / k[MIXED]) ** jnp.minimum(age, 1)
        above = jnp.where(regime == 1, 1.55 - 0.0472 * om, 0.725 - 0.337 * jnp.log10(0.58 * om))
        rho = 1000 * jnp.where(regime == 0, 1 / (0.625 + 0.029 * om + 0.0015 * clay), above)
        logarithm = k[OF_OM] * jnp.log(om) + k[OF_CLAY] * jnp.log(clay) + k[POWER] * jnp.log(jnp.maximum(y[0], 1e-300))
        change = k[SPLIT:DECAY] * k[LOAD] / rho - k[DECAY:REGIME] * y[:3]
        return jnp.append(change.at[0].add(-k[WATER] * jnp.exp(logarithm) * 2500 / rho), y[:3].sum())

    def one(k: Any, edges: Any, regimes: Any, rtol: Any) -> Any:
        def piece(state: Any, own: Any) -> Any:
            (y, clay, peak), (start, end, regime) = state, own
            control = dx.PIDController(rtol, 0.1 * rtol * y[:3].sum())
            first, options = (
                jnp.maximum(end - start, 1e-9),
                {"stepsize_controller": control, "adjoint": dx.ForwardMode()},
            )
            y = dx.diffeqsolve(dx.ODETerm(slope), dx.Tsit5(), start, end, first, y, (k, clay, regime), **options).ys[0]
            return (y, clay, jnp.maximum(peak, y[:3].sum())), None

        def application(state: Any, _: Any) -> Any:
            y, clay, peak = state
            pools = y[:3] + k[SHARE] * (k[SEDIMENT] * k[SPLIT:DECAY] - y[:3])
            mixed = (jnp.append(pools, 0), clay + k[SHARE] * (k[SEDIMENT_CLAY] - clay), jnp.maximum(peak, pools.sum()))
            return jax.lax.scan(piece, mixed, (edges[:-1], edges[1:], regimes))[0], None

        start = (jnp.append(k[SOIL] * k[SPLIT:DECAY], 0), k[CLAY], 0.0)
        y, _, peak = jax.lax.scan(application, start, length=APPLICATIONS)[0]
        return jnp.array([peak, y[3] / INTERVAL])

    solve = jax.jit(jax.vmap(one, (0, 0, 0, None)))

    def solver(lanes: np.ndarray, rtol: float) -> np.ndarray:
        parts = np.resize(lanes, (-(-len(lanes) // chunk), chunk, lanes.shape[1]))
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            found = pool.map(lambda part: np.asarray(solve(part, *pieces(part), rtol)), parts)
            return np.concatenate(list(found))[: len(lanes)]

    return solver


PEERS = {"CyRK": cyrk, "diffrax": diffrax}


def measured(name: str, problem: Any) -> dict[str, float]:
    """`problem` has all `lanes`, some `checked` ones with their `exact` final means, and irased's `error` in those."""
    start = time.perf_counter()
    solver = PEERS[name]()
    solver(problem["checked"][:16], TOLERANCES[0])
    compiling = time.perf_counter() - start
    for rtol in TOLERANCES:
        error = abs(solver(problem["checked"], rtol)[:, 1] / problem["exact"] - 1).max()
        if error <= problem["error"]:
            break
    lanes, start = problem["lanes"], time.perf_counter()
    solver(lanes, rtol)
    return {"compiling": compiling, "solving": time.perf_counter() - start, "rtol": rtol, "error": float(error)}


if __name__ == "__main__":
    peer, path = sys.argv[1:]
    print(json.dumps(measured(peer, np.load(path)) if importlib.util.find_spec(peer) else None))
