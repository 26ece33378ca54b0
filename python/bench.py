"""Times the package, beside scipy.optimize.anderson. `make bench` runs it."""

import sys
import time
import warnings
from collections.abc import Callable
from functools import partial

import numpy as np
import scipy.optimize

import andersonlab


def seconds(work: Callable[[], object]) -> float:
    """The least of five runs."""
    times = []
    for _ in range(5):
        began = time.perf_counter()
        work()
        times.append(time.perf_counter() - began)
    return min(times)


def crossing() -> float:
    """Microseconds for each evaluation at n = 10, with the solver's step, on a map that has no fixed point."""
    run = partial(andersonlab.solve, lambda x: x + 1.5 + np.sin(x), np.arange(10.0), maxfev=5000)
    return 1e6 * seconds(run) / run().nfev


def against_scipy(largest: float) -> float:
    """SciPy's time over ours at n = 100,000, with one stopping rule and the best of SciPy's depths 5, 10 and 20."""
    random = np.random.default_rng(1)
    slopes, shift, x0 = random.uniform(0, largest, 100_000), random.normal(size=100_000), np.zeros(100_000)

    def q(x: andersonlab.Array) -> andersonlab.Array:
        return slopes * x + 0.01 * np.tanh(x) + shift

    stop = {"f_tol": 1e-10 * np.linalg.norm(shift), "tol_norm": np.linalg.norm}
    peer = partial(scipy.optimize.anderson, lambda x: q(x) - x, x0, alpha=1, line_search=None, **stop)
    ours, theirs = (
        seconds(lambda: andersonlab.solve(q, x0, tol=1e-10)),
        min(seconds(partial(peer, M=m)) for m in (5, 10, 20)),
    )
    shallow = seconds(lambda: andersonlab.solve(q, x0, tol=1e-10, depth=5))
    print(f"n = 100,000, slopes up to {largest}: {ours:.2f} s, {shallow:.2f} s at depth 5, and SciPy {theirs:.2f} s")
    return theirs / ours


if __name__ == "__main__":
    warnings.simplefilter("ignore")  # SciPy's, of its own ill-conditioned matrices
    microseconds = crossing()
    print(f"n = 10: {microseconds:.0f} µs an evaluation")
    sys.exit(min(against_scipy(0.8), against_scipy(0.97)) < 2 or microseconds > 50)
