#!/usr/bin/env python3
"""Measures pegplan beside its peers, with `pegplan bench`.

Fast Downward, Kairos and SymK must be installed (`pegplan planners install NAME`). Scorpion runs too if
PEGPLAN_SCORPION names the folder of a build, and Powerlifted if it is on the PATH. `release` compares with
the binary that PEGPLAN_BASELINE names. The public tasks are read from the folder that PEGPLAN_PUBLIC_TASKS
names. An interrupted call goes on where it stopped.
"""

import argparse
import csv
import json
import os
import shutil
from collections.abc import Callable
from pathlib import Path
from statistics import geometric_mean

from disguise import disguise
from harness import ENGLISH_HOLES, PUBLIC_TASKS, RESULTS, Row, bench, duration, pegplan, public_tasks, table

LAMA = "fast-downward:lama-first"
KAIROS = "kairos:first"
POWERLIFTED = str(Path(__file__).with_name("powerlifted.toml"))
SCORPION = "scorpion:short"
LONG_TASKS = """airport/p08 barman/p08 childsnack/p08 depots/p08 elevators/p04 floortile/p12 hiking/p08 logistics/p08
mprime/p12 nomystery/p12 openstacks/p12 parking/p08"""
Runs = dict[tuple[str, str], Row]


def by_task(rows: list[Row], planner: str) -> Runs:
    return {(row["domain"], row["problem"]): row for row in rows if row["planner"] == planner}


def measure(name: str, tasks: list[str | Path], planners: list[str], limit: int, jobs: int) -> list[Runs]:
    """Each planner's runs, by task."""
    rows = bench(RESULTS / name, tasks, planners, f"--time-limit={limit}", f"--jobs={jobs}")
    planners = [Path(planner).stem if planner.endswith(".toml") else planner for planner in planners]
    runs = [by_task(rows, planner) for planner in planners]

    def summary(planner: str, own: Runs) -> list[object]:
        seconds = geometric_mean(cut_off(run, limit) for run in own.values())
        faults = sum(run["status"] == "planner-error" or bool(run["contradiction"]) for run in own.values())
        return [f"`{planner}`", f"{len(solved(own))} of {len(own)}", duration(seconds), faults]

    table(
        [name, f"solved in {limit} s", "geometric mean, cut off", "errors and contradictions"],
        map(summary, planners, runs),
    )
    return runs


def cut_off(run: Row, limit: int) -> float:
    return min(float(run["seconds"]), limit) if run["status"] == "solved" else limit


def solved(runs: Runs) -> Runs:
    return {task: run for task, run in runs.items() if run["status"] == "solved"}


def both(ours: Runs, theirs: Runs) -> list[tuple[Row, Row]]:
    return [(run, theirs[task]) for task, run in solved(ours).items() if theirs[task]["status"] == "solved"]


def compare_all(ours: Runs, theirs: Runs, limit: int) -> None:
    ratio = geometric_mean(cut_off(theirs[task], limit) / cut_off(run, limit) for task, run in ours.items())
    print(f"\nOver all tasks, with a failure counted as the limit: {ratio:.0f} times as fast.")


def comparison(peer: str, ours: Runs, theirs: Runs) -> list[object]:
    pairs = both(ours, theirs)

    def ratios(figure: str) -> list[float]:
        return [(float(our[figure]) or 1) / (float(their[figure]) or 1) for our, their in pairs] or [1]

    dearest = max(zip(ratios("cost"), (our["domain"] for our, _ in pairs)), default=(1, ""))
    return [
        f"`{peer}`",
        len(solved(theirs)),
        ", ".join(":".join(task) for task in solved(theirs) if task not in solved(ours)),
        f"{1 / geometric_mean(ratios('seconds')):.2f}",
        f"{sum(ratio > 1 for ratio in ratios('seconds'))} of {len(pairs)}",
        f"{geometric_mean(ratios('peak_memory_bytes')):.2f}",
        f"{geometric_mean(ratios('cost')):.2f}",
        f"{dearest[0]:.2f} ({dearest[1]})",
    ]


def beside(name: str, tasks: list[str | Path], planners: list[str], limit: int, jobs: int) -> list[Runs]:
    """Compares the first planner with each of the others, on the tasks that both solve."""
    ours, *others = measure(name, tasks, planners, limit, jobs)
    table(
        ["peer", "solves", "it alone solves", "our speed", "we are slower on", "our memory", "our cost", "at worst"],
        (comparison(Path(peer).stem, ours, theirs) for peer, theirs in zip(planners[1:], others)),
    )
    together = {task for theirs in others for task in solved(theirs)}
    print(f"\npegplan solves {len(solved(ours))} of {len(ours)}, and the peers together {len(together)}.")
    return [ours, *others]


def held_out(name: str) -> list[str | Path]:
    return [problem for _, problem in public_tasks(name, held_out=True)]


def reversals(jobs: int) -> None:
    folder = RESULTS / "tasks" / "reversals"
    for hole in ENGLISH_HOLES:
        pegplan("generate", "english", "--vacancy", hole, "-o", folder, "--force")
        (folder / "problem.pddl").rename(folder / f"{hole}.pddl")
    disguise(folder / "domain.pddl", [folder / f"{hole}.pddl" for hole in ENGLISH_HOLES])
    auto, lama, _ = measure("reversals", [folder], ["pegplan:auto", LAMA, "pegplan:gbfs"], 10, jobs)
    compare_all(auto, lama, 10)


def pegsol(jobs: int) -> None:
    ours, symk = beside("pegsol", [PUBLIC_TASKS / "pegsol-2008"], ["pegplan:optimal", "symk"], 20, jobs)
    compare_all(ours, symk, 20)


def satisficing(jobs: int) -> None:
    beside("satisficing", [PUBLIC_TASKS / "ipc"], ["pegplan:gbfs", LAMA], 10, jobs)


def agile(jobs: int) -> None:
    beside("agile", held_out("agile"), ["pegplan:gbfs", LAMA, KAIROS], 20, jobs)


def lifted(jobs: int) -> None:
    peers = [KAIROS, *([POWERLIFTED] if shutil.which("powerlifted.py") else [])]
    beside("lifted", [PUBLIC_TASKS / "lifted"], ["pegplan:auto", *peers], 10, jobs)


def beluga(jobs: int) -> None:
    beside("beluga", [PUBLIC_TASKS / "beluga"], ["pegplan:auto", KAIROS], 10, jobs)


def astar(jobs: int) -> None:
    beside("astar", [PUBLIC_TASKS / "ipc"], ["pegplan:astar", "fast-downward:lmcut"], 10, jobs)


def optimal(jobs: int) -> None:
    peers = ["symk", *([SCORPION] if "PEGPLAN_SCORPION" in os.environ else [])]
    beside("optimal", held_out("optimal"), ["pegplan:optimal", *peers], 20, jobs)


def earlier(name: str, search: str) -> str:
    """A planner file for the earlier build."""
    flags = ["--optimal" if search == "optimal" else f"--search={search}"]
    command = [os.environ["PEGPLAN_BASELINE"], "plan", "{domain}", "{problem}", "--plan-file={plan}", "--json"]
    command.append("--memory-limit={megabytes}")
    file = RESULTS / f"earlier-{name}.toml"
    RESULTS.mkdir(parents=True, exist_ok=True)
    file.write_text(f'extends = "pegplan"\ncommand = {json.dumps(command + flags)}\n')
    return str(file)


def release(jobs: int) -> None:
    """Beside an earlier build, on all the tasks."""
    for name, search, limit in [("numeric", "auto", 10), ("agile", "gbfs", 20), ("optimal", "optimal", 10)]:
        beside(f"release-{name}", [PUBLIC_TASKS / name], [f"pegplan:{search}", earlier(name, search)], limit, jobs)


def long(jobs: int) -> None:
    """Five minutes and 8 GB, on the first task of each of twelve domains that is not proved in 20 s."""
    tasks: list[str | Path] = [PUBLIC_TASKS / "optimal" / f"{name}.pddl" for name in LONG_TASKS.split()]
    peers = [str(Path(__file__).with_name("scorpion-5m.toml"))] if "PEGPLAN_SCORPION" in os.environ else []
    peers += [earlier("optimal", "optimal")] if "PEGPLAN_BASELINE" in os.environ else []
    beside("long", tasks, ["pegplan:optimal", *peers], 300, jobs)


def threads(_jobs: int) -> None:
    """Each portfolio on one thread and on two. The tasks took one to four seconds in `agile` or `optimal`, so run those first."""
    for name, search in [("agile", "gbfs"), ("optimal", "optimal")]:
        with open(RESULTS / name / "runs.csv", newline="") as runs:
            ours = [row for row in csv.DictReader(runs) if search in row["planner"] and row["status"] == "solved"]
        tasks = [PUBLIC_TASKS / name / row["domain"] / row["problem"] for row in ours if 1 < float(row["seconds"]) < 4]
        planners = [f"one=pegplan:{search} --threads 1", f"two=pegplan:{search} --threads 2"]
        rows = bench(RESULTS / f"threads-{name}", tasks, planners, "--time-limit=20", "--jobs=1")
        one, two = (by_task(rows, label) for label in ("one", "two"))
        pairs = [pair for pair in both(one, two) if float(pair[0]["seconds"]) > 1]
        assert all(alone[key] == paired[key] for alone, paired in pairs for key in ("cost", "expanded"))
        ratios = [float(alone["seconds"]) / float(paired["seconds"]) for alone, paired in pairs]
        print(
            f"{name}, {len(ratios)} tasks: two threads are {geometric_mean(ratios):.2f} times as fast, "
            f"from {min(ratios):.2f} to {max(ratios):.2f}."
        )


def rates(jobs: int) -> None:
    """Evaluations a second, where both finish and the peer searches for a fifth of a second or more."""
    for name, planners in [
        ("greedy", ["pegplan:gbfs --heuristic ff", "fast-downward:eager-ff"]),
        ("blind", ["pegplan:astar --heuristic blind", "fast-downward:blind"]),
    ]:
        runs = measure(name, [PUBLIC_TASKS / "ipc"], planners, 10, jobs)
        pairs = [pair for pair in both(*runs) if float(pair[1]["search_seconds"]) >= 0.2]
        speeds = [[int(run["evaluated"]) / float(run["search_seconds"]) for run in pair] for pair in pairs]
        ratios = [our / their for our, their in speeds]
        print(
            f"\nOn {len(ratios)} tasks: {geometric_mean(ratios):.1f} times the evaluations a second, from {min(ratios):.1f} to {max(ratios):.1f}."
        )


def sat(jobs: int) -> None:
    measure("sat-reversals", [f"english --vacancy {hole}" for hole in ENGLISH_HOLES], ["pegplan:sat"], 60, jobs)
    measure("sat-patterns", [f"pattern-{number}" for number in range(1, 11)], ["pegplan:sat"], 60, jobs)


EXPERIMENTS: dict[str, Callable[[int], None]] = {
    run.__name__: run
    for run in [reversals, pegsol, satisficing, agile, lifted, beluga, astar, optimal]
    + [release, long, threads, rates, sat]
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "experiments", nargs="*", metavar="EXPERIMENT", help=f"of {', '.join(EXPERIMENTS)} [default: all]"
    )
    parser.add_argument("--jobs", type=int, default=1, help="runs at a time, each on one thread")
    arguments = parser.parse_args()
    if unknown := set(arguments.experiments) - EXPERIMENTS.keys():
        parser.error(f"no such experiment: {', '.join(unknown)}")
    for experiment in arguments.experiments or EXPERIMENTS:
        EXPERIMENTS[experiment](arguments.jobs)
