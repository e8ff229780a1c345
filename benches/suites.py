#!/usr/bin/env python3
"""Measures the table in docs/suites.md: how hard the generated suites are, and whether their answers hold.

Needs Fast Downward, SymK and ferroplan. It goes on from any earlier call, and takes about
seven minutes for each seed. It fails if a suite misses one of its aims.
"""

import argparse
import json
import statistics
import subprocess
import sys
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from harness import RESULTS, bench, duration, pegplan, table

LIMIT = 10.0
PLANNERS = {"agile": "fast-downward:lama-first", "optimal": "symk"}
SECONDS_TO_MAKE = {"agile": 30, "optimal": 300, "unsolvable": 300, "fool": 300}

Task = dict[str, Any]


def ranks(values: Sequence[float]) -> list[float]:
    """Ties share the mean of their ranks."""
    ordered = sorted(values)
    return [ordered.index(value) + (ordered.count(value) + 1) / 2 for value in values]


def rank_correlation(times: Sequence[float]) -> float:
    return statistics.correlation(range(len(times)), ranks(times))


def validate_outside(domain: Path, problem: Path, plan: Path) -> None:
    """With ferroplan, which is quick on large tasks but reads only numbered steps."""
    steps = [line for line in plan.read_text().splitlines() if line.startswith("(")]
    numbered = "".join(f"{number}: {step}\n" for number, step in enumerate(steps))
    command = ["ff", f"--domain={domain}", f"--problem={problem}", "--validate=/dev/stdin"]
    subprocess.run(command, input=numbered, text=True, check=True, stdout=subprocess.DEVNULL)


def check_answers(folder: Path, tasks: Sequence[Task]) -> None:
    for task in tasks:
        domain, problem = folder / "domain.pddl", folder / task["problem"]
        if "certificate" in task:
            pegplan("validate", domain, problem, "--certificate", folder / task["certificate"])
        elif "witness" in task:
            validate_outside(domain, problem, folder / task["witness"])


def difficulty(folder: Path, planner: str, jobs: int) -> tuple[str, bool]:
    results = folder.with_name(f"{folder.name}-runs")
    rows = bench(results, [folder], [planner], f"--time-limit={LIMIT}", f"--jobs={jobs}")
    rows.sort(key=lambda row: row["problem"])
    solved = [row["status"] == "solved" for row in rows]
    rho = rank_correlation([float(row["seconds"]) if done else LIMIT for row, done in zip(rows, solved, strict=True)])
    contradictions = sum(bool(row["contradiction"]) for row in rows)
    graded = all(solved[:3]) and 10 <= sum(solved) <= 20 and not any(solved[-5:]) and rho >= 0.8
    marks = "".join("x" if done else "." for done in solved)
    text = f"{planner} solves {sum(solved)} `{marks}`, rank correlation {rho:.2f}, {contradictions} contradictions"
    return text, graded and not contradictions


def measure(suite: str, seed: int, jobs: int) -> list[object]:
    folder = RESULTS / "suites" / f"{suite}-{seed}"
    started = time.perf_counter()
    pegplan("suite", suite, f"--seed={seed}", "--force", "-o", folder)
    seconds = time.perf_counter() - started
    tasks: list[Task] = json.loads((folder / "manifest.json").read_text())["tasks"]
    check_answers(folder, tasks)
    proved = sum(task["optimum"]["proved"] for task in tasks if task["optimum"])
    if suite in PLANNERS:
        text, met = difficulty(folder, PLANNERS[suite], jobs)
    elif suite == "unsolvable":
        grades = [task["known_by"] for task in tasks if task["status"] == "unsolvable"]
        text = f"{grades.count('exhaustion')} of {len(grades)} pass the class and pagoda tests"
        met = 3 * grades.count("exhaustion") >= len(grades)
    else:
        text, met = "", proved == len(tasks)
    return [suite, seed, duration(seconds), proved, text, "yes" if met and seconds < SECONDS_TO_MAKE[suite] else "NO"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--suites", nargs="+", default=list(SECONDS_TO_MAKE), choices=list(SECONDS_TO_MAKE))
    parser.add_argument("--seeds", nargs="+", type=int, default=[1, 2, 3])
    parser.add_argument("--jobs", type=int, default=1, help="planner runs at once")
    options = parser.parse_args()
    rows = [measure(suite, seed, options.jobs) for suite in options.suites for seed in options.seeds]
    table(["suite", "seed", "made in", "proved optima", "result", "meets its aims"], rows)
    sys.exit(any(row[-1] == "NO" for row in rows))


if __name__ == "__main__":
    main()
