"""Runs what the manual, the notebook and the problems page give a reader."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import nbclient
import nbformat
import numpy as np
import pytest

ROOT = Path(__file__).parents[2]


def run(*command, **options):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, **options).stdout


def solve(*arguments):
    return json.loads(run(sys.executable, "-m", "andersonlab", "solve", "--json", *arguments))


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text(), re.DOTALL)


@pytest.mark.parametrize(("language", "interpreter"), [("python", sys.executable), ("r", "Rscript")])
def test_the_manuals_programs(tmp_path, language, interpreter):
    (tmp_path / "step").write_text(blocks("docs/own-code.md", language)[-1])
    np.save(tmp_path / "x0.npy", [1.0, 2.0, 3.0])
    report = solve("--start", tmp_path / "x0.npy", "--", interpreter, tmp_path / "step")
    np.testing.assert_allclose(np.cos(report["solution"]), report["solution"], rtol=1e-9)
    assert report["radius"] == pytest.approx(np.sin(report["solution"][0]))


@pytest.mark.parametrize("page", ["README.md", "docs/own-code.md"])
def test_the_first_example(tmp_path, page):
    assert "Use guarded AA" in run(sys.executable, "-c", blocks(page, "python")[0], cwd=tmp_path)
    assert "<svg" in (tmp_path / "race.svg").read_text()


def test_every_function_in_the_code_to_take_away(tmp_path):
    ones = "sin cos tan asin acos atan arcsin arccos arctan sinh cosh tanh exp log ln log10 log2 sqrt cbrt abs fabs sign erf floor"
    twos = "atan2 arctan2 min max minimum maximum pow power hypot"
    terms = [f"{name}(x/2)" for name in ones.split()] + [f"{name}(x, 2)" for name in twos.split()]
    everything = "0.9x + 0.05 + (" + " + ".join(terms) + ")/1000"
    for formulas in [everything, "lambda = 0.5; q = -1; 1/2 - -x^2/9 - (y - q)/4; lambda*pi*cos(x)", "1/3"]:
        report = solve(f"map={formulas}")
        (tmp_path / "main.go").write_text(report["code"]["go"])
        for printed in [
            run(sys.executable, "-c", report["code"]["python"]),
            run("go", "run", tmp_path / "main.go", cwd=ROOT),
        ]:
            found = [float(word) for word in printed[1 : printed.index("]")].split()]
            assert found == pytest.approx(report["solution"], rel=1e-6), formulas


def test_the_notebook():
    notebook = nbformat.read(ROOT / "python/examples/em.ipynb", as_version=4)
    nbclient.execute(notebook)  # its cells assert what its words say
    assert any("image/svg+xml" in out.get("data", {}) for cell in notebook.cells for out in cell.get("outputs", []))


def test_it_installs_from_a_git_url(tmp_path):
    copy = tmp_path / "repository"
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "node_modules", "build", "dist", "*.zip"))
    for arguments in ["init -q", "add .", "-c user.name=test -c user.email=test@example.com commit -qm test"]:
        run("git", *arguments.split(), cwd=copy)
    offline = ["--no-build-isolation", "--no-deps", "--no-index"]
    run(
        sys.executable,
        "-m",
        "pip",
        "install",
        *offline,
        "--target",
        tmp_path / "site",
        f"git+{copy.as_uri()}#subdirectory=python",
    )
    script = "import andersonlab as a; print(a.__file__, a.solve(lambda x: x / 2 + 1, 0).x.round(9))"
    printed = run(sys.executable, "-c", script, cwd=tmp_path, env={**os.environ, "PYTHONPATH": str(tmp_path / "site")})
    assert printed.startswith(str(tmp_path)) and printed.endswith(" 2.0\n")
