"""Times Tyler's F in NumPy and SciPy, for tyler.bench.js. It reads the points as JSON, a row to a list."""

import json
import sys
import time

import numpy as np
from scipy.linalg import blas, lapack, solve_triangular

points = np.array(json.load(sys.stdin))
n, p = points.shape
w = np.zeros(n)


def factor():
    weighted = points * np.sqrt(p / n * np.exp(w))[:, None]
    return np.linalg.cholesky(weighted.T @ weighted)


def by_solving():
    return solve_triangular(factor(), points.T, lower=True, check_finite=False)


def by_inverting():
    return blas.dtrmm(1, lapack.dtrtri(factor(), lower=True)[0], points.T, lower=True)


def evaluate(whiten):
    start = time.perf_counter()
    whitened = whiten()
    image = -np.log(np.einsum("ij,ij->j", whitened, whitened))
    return 1000 * (time.perf_counter() - start), image


runs = (evaluate(route) for route in [by_solving, by_inverting] for _ in range(300))
milliseconds, image = min(runs, key=lambda run: run[0])
json.dump({"milliseconds": milliseconds, "image": image.tolist()}, sys.stdout)
