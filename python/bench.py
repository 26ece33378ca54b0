"""Times the package beside scipy.optimize.anderson, in turns. `make bench` runs it."""

import sys
import time
import warnings
from collections.abc import Callable
from contextlib import suppress
from functools import partial

import numpy as np
import scipy.optimize

import andersonlab


def least_seconds(works: list[Callable[[], object]]) -> list[float]:
    """Each work's best time of five."""
    times = np.empty((5, len(works)))
    for turn, i in np.ndindex(times.shape):
        began = time.perf_counter()
        works[i]()
        times[turn, i] = time.perf_counter() - began
    return list(times.min(axis=0))


def report(name: str, ours: float, theirs: float, unit: str, budget: float) -> bool:
    """Print our time as a share of SciPy's, and return whether that is within its budget."""
    share = ours / theirs
    label = f"Python, {name}: {ours:.4g} {unit}, and SciPy {theirs:.4g}"
    print(f"{label:84} {share:10.3g} ×  at most {budget}{'  MISSED' if share > budget else ''}")
    return share <= budget


def evaluating() -> bool:
    """The time of one evaluation and step at n = 10, on a map that has no fixed point."""
    count, x0 = 2000, np.arange(10.0)

    def peer() -> None:
        with suppress(scipy.optimize.NoConvergence):
            scipy.optimize.anderson(lambda x: 1.5 + np.sin(x), x0, alpha=1, line_search=None, maxiter=count)

    solve = partial(andersonlab.solve, lambda x: x + 1.5 + np.sin(x), x0, maxfev=count)
    ours, theirs = least_seconds([solve, peer])
    return report("an evaluation at n = 10", 1e6 * ours / solve().nfev, 1e6 * theirs / count, "µs", 1.2)


def solving(n: int, largest: float, depth: int | None, budget: float) -> bool:
    """A whole solve. SciPy must reach our final residual, and gets the best of the depths 5, 10 and 20."""
    random = np.random.default_rng(1)
    slopes, shift, x0 = random.uniform(0, largest, n), random.normal(size=n), np.zeros(n)

    def q(x: andersonlab.Array) -> andersonlab.Array:
        return slopes * x + 0.01 * np.tanh(x) + shift

    solve = partial(andersonlab.solve, q, x0, tol=1e-10, depth=depth)
    x = solve().x
    stop = {"f_tol": max(np.linalg.norm(q(x) - x), 1e-14 * np.linalg.norm(x)), "tol_norm": np.linalg.norm}
    peer = partial(scipy.optimize.anderson, lambda x: q(x) - x, x0, alpha=1, line_search=None, **stop)
    ours, *theirs = least_seconds([solve, *(partial(peer, M=m) for m in (5, 10, 20))])
    name = f"n = {n:,}, slopes up to {largest}, depth {depth or 'automatic'}"
    return report(name, 1e3 * ours, 1e3 * min(theirs), "ms", budget)


if __name__ == "__main__":
    warnings.simplefilter("ignore")  # SciPy's, of its own ill-conditioned matrices
    met = [
        evaluating(),
        solving(10, 0.97, depth=None, budget=6),
        solving(1000, 0.97, depth=None, budget=2.5),
        solving(100_000, 0.8, depth=None, budget=5),
        solving(100_000, 0.97, depth=None, budget=7),
        solving(100_000, 0.97, depth=5, budget=3),
    ]
    sys.exit(0 if all(met) else 1)
