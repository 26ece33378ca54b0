"""Runs all of the manual's commands, including those that `go test` alone skips for want of Python and R."""

import os
import subprocess
from pathlib import Path


def test_the_manuals_commands(tmp_path):
    # The manual's `pip install` is real, but it fetches nothing and installs into a folder of its own.
    # pip reads this variable backwards: 0 turns the isolation off.
    pip = {"PIP_NO_BUILD_ISOLATION": "0", "PIP_NO_INDEX": "1", "PIP_NO_DEPS": "1", "PIP_TARGET": str(tmp_path)}
    subprocess.run(
        ["go", "test", "-count=1", "./cmd/andersonlab", "-run", "TestTheManualsExamplesRun", "-python"],
        cwd=Path(__file__).parents[2],
        env={**os.environ, **pip, "PYTHONPATH": str(tmp_path)},
        check=True,
    )
