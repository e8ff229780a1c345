#!/usr/bin/env python3
"""Measures the figures in docs/suites.md: how hard the suites are, and whether their answers hold.

Name the parts to run, or none for all. Each goes on from any earlier call, and fails if a suite misses an aim.
They need Fast Downward, SymK, Kairos and ferroplan.
"""

import argparse
import json
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from harness import RESULTS, Row, bench, duration, pegplan, table

LIMIT = 10.0
LAMA_FIRST = "fast-downward:lama-first"
PLANNERS = {"agile": LAMA_FIRST, "optimal": "symk"}
SECONDS_TO_MAKE = {"agile": 30, "optimal": 300, "unsolvable": 300, "fool": 300, "satisficing": 300, "learning": 60}
# Problems that the position class allows, and how many are solvable: OEIS A130515 and A130516, and Bell.
CENSUS = {
    "triangle:4": (3, 1),
    "triangle:5": (17, 12),
    "triangle:6": (29, 29),
    "triangle:7": (27, 27),
    "triangle:8": (80, 80),
    "french": (10, 10),
}
# Enough for every place within the planner's reach. More would only add tasks that time out.
CALIBRATED_TASKS = 14

Task = dict[str, Any]
Options = argparse.Namespace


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


def make(name: str, *arguments: str) -> tuple[Path, list[Task], float]:
    """Writes a suite, and returns its folder, its tasks and the seconds that it took."""
    folder = RESULTS / "suites" / name
    started = time.perf_counter()
    tasks = json.loads(pegplan("suite", *arguments, "--force", "--json", "-o", folder))["tasks"]
    return folder, tasks, time.perf_counter() - started


def run(folder: Path, tasks: Sequence[Path], planner: str, jobs: int, *flags: str) -> list[Row]:
    results = folder.with_name(f"{folder.name}-runs") / planner.replace(":", "-")
    rows = bench(results, tasks, [planner], f"--time-limit={LIMIT}", f"--jobs={jobs}", *flags)
    return sorted(rows, key=lambda row: row["problem"])


def solved(rows: Sequence[Row]) -> list[Row]:
    return [row for row in rows if row["status"] == "solved"]


def verdict(head: Sequence[str], rows: Sequence[tuple[list[object], bool]]) -> bool:
    table([*head, "meets its aims"], [[*cells, "yes" if met else "NO"] for cells, met in rows])
    return all(met for _, met in rows)


def difficulty(folder: Path, planner: str, jobs: int) -> tuple[str, bool]:
    rows = run(folder, [folder], planner, jobs)
    done = [row["status"] == "solved" for row in rows]
    rho = rank_correlation([float(row["seconds"]) if row["status"] == "solved" else LIMIT for row in rows])
    contradictions = sum(bool(row["contradiction"]) for row in rows)
    graded = all(done[:3]) and 10 <= sum(done) <= 20 and not any(done[-5:]) and rho >= 0.8
    marks = "".join("x" if it else "." for it in done)
    text = f"{planner} solves {sum(done)} `{marks}`, rank correlation {rho:.2f}, {contradictions} contradictions"
    return text, graded and not contradictions


def hardness(options: Options) -> bool:
    """A planner solves the first 3 tasks, 10 to 20 in all and none of the last 5, with a rank correlation of 0.8."""
    rows: list[tuple[list[object], bool]] = []
    for suite in ["agile", "optimal", "unsolvable", "fool"]:
        for seed in options.seeds:
            folder, tasks, seconds = make(f"{suite}-{seed}", suite, f"--seed={seed}")
            check_answers(folder, tasks)
            proved = sum(task["optimum"]["proved"] for task in tasks if task["optimum"])
            if suite in PLANNERS:
                text, met = difficulty(folder, PLANNERS[suite], options.jobs)
            elif suite == "unsolvable":
                grades = [task["known_by"] for task in tasks if task["status"] == "unsolvable"]
                text = f"{grades.count('exhaustion')} of {len(grades)} pass the class and pagoda tests"
                met = 3 * grades.count("exhaustion") >= len(grades)
            else:
                text, met = "", proved == len(tasks)
            rows.append(([suite, seed, duration(seconds), proved, text], met and seconds < SECONDS_TO_MAKE[suite]))
    return verdict(["suite", "seed", "made in", "proved optima", "result"], rows)


def quality(options: Options) -> bool:
    """On satisficing, lama-first pays 20% more than the reference, lama is between them, and neither beats it."""
    rows: list[tuple[list[object], bool]] = []
    for seed in options.seeds:
        folder, tasks, seconds = make(f"satisficing-{seed}", "satisficing", f"--seed={seed}")
        check_answers(folder, tasks)
        reference = {task["problem"]: task["cost"]["upper"] for task in tasks}
        first = solved(run(folder, [folder], LAMA_FIRST, options.jobs))
        # The two are compared on the tasks that lama-first solves.
        problems = [folder / row["problem"] for row in first]
        best = solved(run(folder, problems, "fast-downward:lama", options.jobs))
        both = {row["problem"] for row in best}
        ratios = [
            [float(row["cost"]) / reference[row["problem"]] for row in runs if row["problem"] in both]
            for runs in (first, best)
        ]
        of_first, of_best = map(statistics.mean, ratios)
        beaten = sum(float(row["cost"]) < reference[row["problem"]] for row in first + best)
        met = of_first >= 1.2 and 1.02 < of_best < of_first - 0.05 and not beaten
        cells = [seed, duration(seconds), len(first), len(both), f"{of_first:.2f}", f"{of_best:.2f}", beaten]
        rows.append((cells, met and seconds < SECONDS_TO_MAKE["satisficing"]))
    return verdict(["seed", "made in", "lama-first solves", "both solve", "lama-first", "lama", "beat it"], rows)


def calibration(options: Options) -> bool:
    """Calibrated to lama-first, place and time have a rank correlation of 0.9 with new seeds and in a new order."""
    flags = [f"--tasks={CALIBRATED_TASKS}", f"--calibrate={LAMA_FIRST}", f"--time-limit={LIMIT}"]
    seed = options.seeds[0]
    folder, _, seconds = make(f"calibrated-{seed}", "agile", f"--seed={seed}", f"--jobs={options.jobs}", *flags)
    again = run(folder, [folder], LAMA_FIRST, options.jobs, "--repeat=2")
    samples = {f"planner seed {number}": [row for row in again if row["seed"] == number] for number in "12"}

    shuffled = folder.with_name(f"{folder.name}-shuffled")
    pegplan("export", folder, "--obfuscate", "-o", shuffled / "tasks.jsonl")
    for line in map(json.loads, (shuffled / "tasks.jsonl").read_text().splitlines()):
        (shuffled / "domain.pddl").write_text(line["domain"])
        (shuffled / f"{line['id']}.pddl").write_text(line["problem"])
    samples["a new order"] = run(shuffled, [shuffled], LAMA_FIRST, options.jobs)

    rows: list[tuple[list[object], bool]] = []
    for name, runs in samples.items():
        times = [float(row["seconds"]) for row in solved(runs)]
        rho = rank_correlation(times)
        rows.append(([name, duration(seconds), " ".join(f"{it:.2f}" for it in times), f"{rho:.2f}"], rho >= 0.9))
    return verdict(["run", "calibrated in", "seconds of the solved tasks", "rank correlation"], rows)


def competition(options: Options) -> bool:
    """Calibrated to two planners, each solves the first 2 tasks and not the last 2, with a rank correlation of 0.85."""
    planners, seed = [LAMA_FIRST, "kairos"], options.seeds[0]
    flags = [f"--tasks={CALIBRATED_TASKS}", "--cpu-limit=5s", *(f"--calibrate={planner}" for planner in planners)]
    folder, _, seconds = make(f"competition-{seed}", "agile", f"--seed={seed}", f"--jobs={options.jobs}", *flags)
    rows: list[tuple[list[object], bool]] = []
    for planner in planners:
        again = run(folder, [folder], planner, options.jobs, "--cpu-limit=5s", "--repeat=3")
        for number in "23":
            runs = [row for row in again if row["seed"] == number]
            done = [row["status"] == "solved" for row in runs]
            rho = rank_correlation([float(row["cpu_seconds"]) if row["status"] == "solved" else LIMIT for row in runs])
            marks = "".join("x" if it else "." for it in done)
            met = all(done[:2]) and not any(done[-2:]) and rho >= 0.85
            rows.append(([planner, number, duration(seconds), f"`{marks}`", f"{rho:.2f}"], met))
    return verdict(["planner", "planner seed", "calibrated in", "solved", "rank correlation"], rows)


def census(_: Options) -> bool:
    """single-vacancy gives the published counts."""
    rows: list[tuple[list[object], bool]] = []
    for board, published in CENSUS.items():
        folder, tasks, seconds = make(board.replace(":", "-"), "single-vacancy", f"--board={board}")
        check_answers(folder, tasks)
        counts = (len(tasks), sum(task["status"] == "solvable" for task in tasks))
        rows.append(([board, *counts, duration(seconds)], counts == published))
    return verdict(["board", "allowed", "solvable", "made in"], rows)


def speed(_: Options) -> bool:
    """learning, and 10,000 small tasks, each take under a minute."""
    folder, tasks, seconds = make("learning", "learning")
    check_answers(folder, tasks)
    rows: list[tuple[list[object], bool]] = [
        (["learning", len(tasks), duration(seconds)], seconds < SECONDS_TO_MAKE["learning"])
    ]
    for per_size in (500, 2000):
        arguments = ["agile", "--sizes=6,7,8,9,10", f"--per-size={per_size}"]
        folder, tasks, seconds = make(f"bulk-{per_size}", *arguments)
        rows.append(([" ".join(arguments), len(tasks), duration(seconds)], seconds < 60))
    return verdict(["suite", "tasks", "made in"], rows)


PARTS: dict[str, Callable[[Options], bool]] = {
    part.__name__: part for part in (speed, census, quality, calibration, competition, hardness)
}


def main() -> None:
    aims = "aims:\n" + "".join(f"  {name}: {part.__doc__}\n" for name, part in PARTS.items())
    parser = argparse.ArgumentParser(description=__doc__, epilog=aims, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
    parser.add_argument("--seeds", nargs="+", type=int, default=[1, 2, 3], help="calibration takes the first")
    parser.add_argument("--jobs", type=int, default=1, help="planner runs at once")
    options = parser.parse_args()
    if unknown := set(options.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(sorted(unknown))}")
    met = [PARTS[name](options) for name in options.parts or PARTS]
    sys.exit(not all(met))


if __name__ == "__main__":
    main()
