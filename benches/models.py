#!/usr/bin/env python3
"""Measures the table in docs/models.md: every model, with its usual solver, on the same puzzles.

Usage: benches/models.py PEGPLAN RESULTS [MODEL...]

Needs cadical, cbc, minizinc and Fast Downward. Like `pegplan bench`, which it calls,
it goes on from the runs that are already in the folder RESULTS.
"""

import csv
import subprocess
import sys
import tempfile
from pathlib import Path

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


def run(*command: str | Path) -> None:
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)


def kilobytes(pegplan: str, model: str) -> float:
    with tempfile.TemporaryDirectory() as folder:
        run(pegplan, "generate", SIZED_PUZZLE, "-o", folder, "--model", *model.split())
        return sum(file.stat().st_size for file in Path(folder).iterdir()) / 1024


def seconds(pegplan: str, results: Path, model: str) -> list[str]:
    cells = []
    for puzzle in PUZZLES:
        folder = results / model.replace(" ", "") / puzzle.replace(":", "")
        solver = ["--model", model, "--planner", SOLVERS[model]]
        run(pegplan, "bench", puzzle, *solver, "--time-limit", LIMIT, "-o", folder)
        run(pegplan, "report", folder)
        [row] = csv.DictReader((folder / "runs.csv").read_text().splitlines())
        unsolved = "-" if row["status"] == "time-limit" else row["status"]
        cells.append(f"{float(row['seconds']):.2f}" if row["status"] == "solved" else unsolved)
    return cells


def main() -> None:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    pegplan, results, *chosen = sys.argv[1:]
    head = ["model", "solver", "KB", *(f"`{puzzle}`" for puzzle in PUZZLES)]
    print("|", " | ".join(head), "|")
    print("|" + " --- |" * len(head))
    for model in chosen or SOLVERS:
        size = f"{kilobytes(pegplan, model):,.0f}"
        row = [f"`{model}`", SOLVERS[model], size, *seconds(pegplan, Path(results), model)]
        print("|", " | ".join(row), "|", flush=True)


if __name__ == "__main__":
    main()
