"""Times the package beside scipy.optimize.anderson, in turns. `make bench` runs it."""

import sys
import time
import warnings
from collections.abc import Callable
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


def share_of_scipy(n: int, largest: float, depth: int | None) -> float:
    """Our time over SciPy's, which must reach our final residual and gets the best of the depths 5, 10 and 20."""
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
    print(f"Python, {name}: {1e3 * ours:.3g} ms, and SciPy {1e3 * min(theirs):.3g}".ljust(85), end="")
    return ours / min(theirs)


if __name__ == "__main__":
    warnings.simplefilter("ignore")  # SciPy's, of its own ill-conditioned matrices
    missed = False
    for n, largest, depth, budget in [
        (10, 0.97, None, 1),
        (1000, 0.97, None, 1),
        (100_000, 0.8, None, 1),
        (100_000, 0.97, None, 1),
        (100_000, 0.97, 5, 1),
    ]:
        share = share_of_scipy(n, largest, depth)
        print(f"{share:10.3g} ×  at most {budget}{'  MISSED' if share > budget else ''}")
        missed = missed or share > budget
    sys.exit(missed)
