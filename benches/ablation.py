#!/usr/bin/env python3
"""Measures what each part of the default searches is worth, by leaving it out with `--leave-out`.

Every third domain is kept out of tuning, and `--held-out` runs those alone. `work` prints each engine's counted
work beside its real time, since the portfolios share time by that count.
"""

import argparse
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from statistics import geometric_mean, median
from typing import Any

from harness import ROOT, Task, answer, public_tasks, table

Runs = dict[Task, dict[str, Any]]


@dataclass
class Track:
    folders: list[str]
    flags: str
    parts: str


TRACKS = {
    "first": Track(
        ["agile", "workshops"],
        "",
        "lama nearest-goals width counters by-depth subgoals lead factoring landmark-queues cost-queue lookahead "
        "eliminate repair relocate",
    ),
    "pegs": Track([str(ROOT / "problems" / "reversals")], "--search gbfs", "by-depth"),
    "numeric": Track(["numeric"], "", "lama probes breadth second-opinion"),
    "huge": Track(["beluga", "lifted"], "", "splitting"),
    "anytime": Track(["workshops", "numeric"], "--anytime", "weighted-astar windows"),
    "optimal": Track(
        ["optimal"], "--optimal", "lmcut scp cartesian symbolic weighted-astar forecast stubborn-sets symmetry"
    ),
}
# The pruning rules have a flag of their own.
WITHOUT = {"stubborn-sets": "--pruning symmetry", "symmetry": "--pruning stubborn-sets"}
ENGINES = {"": "lama nearest-goals width counters by-depth", "--optimal": "lmcut scp symbolic weighted-astar"}


def run(tasks: list[Task], flags: str, options: argparse.Namespace) -> Runs:
    def one(task: Task) -> dict[str, Any]:
        return answer(f"plan {task[0]} {task[1]} --threads 1 --cpu-limit {options.limit} {flags}")

    with ThreadPoolExecutor(options.jobs) as pool:
        return dict(zip(tasks, pool.map(one, tasks)))


def solved(runs: Runs) -> list[Task]:
    return [task for task, result in runs.items() if result["status"] == "solved"]


def worth(whole: Runs, without: Runs) -> list[object]:
    """Only the tasks that the whole portfolio solves are run again, so a part can be seen to win but not to lose one."""
    both = solved(without)
    if not both:
        return [len(without), "", "", "", ""]
    times = [without[task]["wall"] / whole[task]["wall"] for task in both]
    costs = [(without[task]["cost"] or 1) / (whole[task]["cost"] or 1) for task in both]
    return [
        len(without) - len(both),
        *(f"{mean(ratios):.2f}" for ratios in (times, costs) for mean in (geometric_mean, max)),
    ]


def ablate(name: str, options: argparse.Namespace) -> None:
    track = TRACKS[name]
    tasks = [task for folder in track.folders for task in public_tasks(folder, options.held_out)]
    whole = run(tasks, track.flags, options)
    print(f"\n{name}: {len(solved(whole))} of {len(tasks)} tasks are solved in {options.limit} s.")
    head = ["without", "tasks lost", "time", "at worst", "cost", "at worst"]
    parts = [part for part in track.parts.split() if part in (options.parts or [part])]
    flags = {part: WITHOUT.get(part, f"--leave-out {part}") for part in parts}
    left_out = ((part, run(solved(whole), f"{track.flags} {flags[part]}", options)) for part in parts)
    table(head, ([f"`{part}`", *worth(whole, runs)] for part, runs in left_out))


def work(options: argparse.Namespace) -> None:
    rows = []
    for flags, engines in ENGINES.items():
        tasks = public_tasks("optimal" if flags else "agile", options.held_out)[::6]
        for engine in engines.split():
            others = ",".join(other for other in ["subgoals", *engines.split()] if other != engine)
            runs = run(tasks, f"{flags} --leave-out {others}", options).values()
            rates = [1e9 * it["search_cpu_seconds"] / it["work"] for it in runs if it.get("work", 0) > 1e8]
            rows.append(
                [f"`{engine}`", len(rates), *(f"{pick(rates):.1f}" if rates else "" for pick in (min, median, max))]
            )
    table(["engine", "runs", "least ns for a unit of work", "median", "most"], rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tracks", nargs="+", choices=[*TRACKS, "work"])
    parser.add_argument("--limit", type=float, default=20, help="CPU seconds for each run")
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--held-out", action="store_true")
    parser.add_argument("--parts", nargs="+", help="leave out only these")
    options = parser.parse_args()
    for name in options.tracks:
        if name == "work":
            work(options)
        else:
            ablate(name, options)


if __name__ == "__main__":
    main()
