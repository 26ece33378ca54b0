"""Guarded Anderson acceleration of your own iteration, x = q(x)."""

from dataclasses import dataclass, field
from typing import Any
from urllib.parse import quote

from numpy.typing import ArrayLike

from ._pipe import Array, Map, exchange

__all__ = ["Array", "Race", "Result", "race", "solve"]


@dataclass(frozen=True, eq=False)
class Result:
    """How a solve ended, in the words of SciPy's solvers."""

    x: Array
    """The fixed point, in the start's shape. Without success, it is no solution."""
    success: bool
    nfev: int
    """The number of calls of q."""
    message: str
    repels: bool
    """Whether the plain iteration was found to move away from x."""


@dataclass(frozen=True, eq=False, repr=False)
class Race(Result):
    """A race. It prints as a table, and draws itself in Jupyter. Its message is the advice."""

    text: str
    svg: str
    report: dict[str, Any] = field(repr=False)
    """What `andersonlab solve --json` prints, but for the solution, which is x."""

    def __repr__(self) -> str:
        return self.text.rstrip()

    def _repr_svg_(self) -> str:
        return self.svg


def solve(q: Map, x0: ArrayLike, *, tol: float = 1e-12, maxfev: int = 10_000, depth: int | None = None) -> Result:
    """Find the fixed point that x = q(x) reaches from x0, in fewer calls of q.

    q takes an array of x0's shape and returns one. Outside its domain it should return NaN.
    The solve stops once ‖q(x) − x‖ is tol times its first value, or after maxfev calls.
    By default it chooses how many steps to remember. A depth such as 5 takes less time if q is very cheap.
    """
    x, result = exchange(q, x0, _fragment(tolerance=tol, evaluations=maxfev, depth="" if depth is None else depth))
    return Result(x, **result)


def race(q: Map, x0: ArrayLike, *, budget: int = 1000, tol: float = 1e-10, methods: str = "") -> Race:
    """Race the plain iteration, guarded AA and its rivals, in at most `budget` calls of q in all.

    methods lists the lanes, as in "plain,aa3,auto".
    """
    x, result = exchange(q, x0, "--race", _fragment(budget=budget, tolerance=tol, methods=methods))
    return Race(x, **result)


def _fragment(**settings: float | str) -> str:
    return "&".join(f"{key}={quote(str(value))}" for key, value in settings.items())
