#!/usr/bin/env python3
"""Measures the table in docs/models.md: every model, with its usual solver, on the same puzzles.

Usage: benches/models.py [MODEL...]

Needs cadical, cbc, minizinc and Fast Downward.
"""

import sys
import tempfile
from pathlib import Path

from harness import RESULTS, bench, pegplan, table

LIMIT = "10s"
PUZZLES = ["arrow", "triangle:5", "hiq-pyramid", "english"]
SIZED_PUZZLE = "english"
SOLVERS = {
    "strips": "fast-downward:lama-first",
    "typed": "fast-downward:lama-first",
    "adl": "fast-downward:lama-first",
    "sat-board": "cadical",
    "sat-rules": "cadical",
    "sat-parallel": "cadical",
    "ip-states": "cbc",
    "ip-jumps": "cbc",
    "cp-moves": "minizinc",
    "cp-hybrid": "minizinc",
    "cp-hybrid --with pagodas,symmetry,independence": "minizinc",
    "cp-states": "minizinc",
    "cp-states --with pagodas,symmetry,independence,dead-ends": "minizinc",
}


def kilobytes(model: str) -> str:
    with tempfile.TemporaryDirectory() as folder:
        pegplan("generate", SIZED_PUZZLE, "-o", folder, "--model", *model.split())
        return f"{sum(file.stat().st_size for file in Path(folder).glob('[!.]*')) / 1024:,.0f}"


def seconds(model: str, puzzle: str) -> str:
    folder = RESULTS / "models" / model.replace(" ", "") / puzzle.replace(":", "")
    [run] = bench(folder, [puzzle], [SOLVERS[model]], "--model", model, "--time-limit", LIMIT)
    if run["status"] == "solved":
        return f"{float(run['seconds']):.2f}"
    return "-" if run["status"] == "time-limit" else run["status"]


def row(model: str) -> list[str]:
    return [f"`{model}`", SOLVERS[model], kilobytes(model), *(seconds(model, puzzle) for puzzle in PUZZLES)]


if __name__ == "__main__":
    table(["model", "solver", "KB", *(f"`{puzzle}`" for puzzle in PUZZLES)], map(row, sys.argv[1:] or SOLVERS))
