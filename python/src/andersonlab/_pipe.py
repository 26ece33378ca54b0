"""Runs the Go command, and evaluates q for it. cmd/andersonlab/pipe.go describes the exchange."""

import json
import os
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from io import BufferedReader, BufferedWriter
from pathlib import Path
from typing import Any, cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]
Map = Callable[[Array], ArrayLike]

COMMAND = str(Path(__file__).parent / "bin" / ("andersonlab.exe" if os.name == "nt" else "andersonlab"))


def exchange(q: Map, x0: ArrayLike, *arguments: str) -> tuple[Array, dict[str, Any]]:
    """Return the command's last vector and its JSON. The process is gone by then, whatever q raises."""
    start = _real(x0, "x0")
    if start.size == 0 or not np.isfinite(start).all():
        raise ValueError("x0 must have at least one number, and all must be finite")
    # In a session of its own, it does not hear Ctrl-C, which is for the caller.
    process = subprocess.Popen(
        [COMMAND, "pipe", "--size", str(start.size), *arguments],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        start_new_session=True,
    )
    requests, answers = cast(BufferedReader, process.stdout), cast(BufferedWriter, process.stdin)
    try:
        _widen(requests.fileno(), answers.fileno())
        x, result = _serve(q, start, requests, answers)
    finally:
        process.kill()
        process.wait()
        requests.close()
        with suppress(OSError):
            answers.close()
    if "error" in result:
        raise ValueError(result["error"])
    return x, result


def _serve(q: Map, start: Array, requests: BufferedReader, answers: BufferedWriter) -> tuple[Array, dict[str, Any]]:
    image, shape = start, start.shape
    while True:
        answers.write(image.data)
        answers.flush()
        message = np.empty(1 + start.size, "<f8")  # a new one each time, since q may keep or change x
        if requests.readinto(message.data) != message.nbytes:
            raise RuntimeError("the andersonlab command ended before its result")
        x, json_length = message[1:].reshape(shape), int.from_bytes(message[:1].tobytes(), "little")
        if json_length:
            return x, json.loads(requests.read(json_length))
        image = _real(q(x), "the value of q")
        if image.shape != shape and not image.size == start.size == 1:
            raise ValueError(f"q returned the shape {image.shape}, and x0 has {shape}")


def _real(values: ArrayLike | None, name: str) -> Array:
    if values is None:
        raise TypeError(f"{name} is None, and must be an array")
    array = np.asarray(values)
    if array.dtype.kind == "c":
        raise TypeError(f"{name} is complex: use its real and imaginary parts, as with x.view(float)")
    return array.astype("<f8", order="C", copy=False)


def _widen(*pipes: int) -> None:
    """Let a long vector cross in one piece."""
    if sys.platform == "linux":
        import fcntl

        for pipe in pipes:
            with suppress(OSError):
                fcntl.fcntl(pipe, fcntl.F_SETPIPE_SZ, 1 << 20)
