#!/usr/bin/env python3
"""Measures pegplan on tasks with time beside Kairos, with `pegplan bench`, and its validator beside VAL.

It needs Kairos (`pegplan planners install kairos`), and VAL's `Validate` on the PATH. The public tasks are read
from the folder that PEGPLAN_PUBLIC_TASKS names. An interrupted call goes on where it stopped.
"""

import argparse
import random
import re
import subprocess
import tempfile
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from statistics import geometric_mean

from harness import PUBLIC_TASKS, binary, table
from peers import KAIROS, both, held_out, measure, solved

LIMIT = 10
TASKS = PUBLIC_TASKS / "temporal"
STEP = re.compile(r"([\d.]+): (\(.*\)) \[([\d.]+)\]")
Plan = list[tuple[float, str, float]]


def compare(name: str, tasks: list[str | Path], planners: list[str], figure: str, jobs: int) -> None:
    ours, theirs = measure(name, tasks, planners, LIMIT, jobs)
    ratios: dict[str, list[float]] = {}
    for our, their in both(ours, theirs):
        ratios.setdefault(our["domain"], []).append(float(our[figure]) / float(their[figure]))
    counts = [Counter(domain for domain, _ in solved(runs)) for runs in (ours, theirs)]
    table(
        ["domain", "pegplan", "Kairos", f"pegplan's {figure} over Kairos's"],
        (
            [domain, *(count[domain] for count in counts), f"{geometric_mean(ratios[domain]):.2f}" if domain in ratios else ""]
            for domain in sorted({domain for domain, _ in ours})
        ),
    )
    every = [ratio for domain in ratios.values() for ratio in domain]
    print(f"On the {len(every)} tasks that both solve, pegplan's {figure} is {geometric_mean(every):.2f} of Kairos's.")


def first(jobs: int) -> None:
    compare("temporal-first", [TASKS], ["pegplan:auto", KAIROS], "seconds", jobs)


def anytime(jobs: int) -> None:
    compare("temporal-anytime", held_out("temporal"), ["pegplan:auto --anytime", "kairos:anytime"], "cost", jobs)


def mutated(plan: Plan, dice: random.Random) -> Plan:
    """With one step dropped, stretched, shifted, or moved to the very time of another happening."""
    place = dice.randrange(len(plan))
    start, action, duration = plan[place]
    other_start, _, other_duration = dice.choice(plan)
    choices: list[Plan] = [
        [],
        [(start, action, duration * dice.choice([0.5, 1.01]))],
        [(max(0, start + dice.choice([-1, -0.001, 0.001, 1]) * dice.choice([1, duration])), action, duration)],
        [(other_start + dice.choice([0, other_duration]), action, duration)],
    ]
    return plan[:place] + dice.choice(choices) + plan[place + 1 :]


def verdicts(task: list[Path], plan: Plan) -> tuple[bool, bool]:
    """Whether pegplan, and VAL, accept a plan."""
    with tempfile.NamedTemporaryFile("w", suffix=".plan") as file:
        file.writelines(f"{start:.6f}: {action} [{duration:.6f}]\n" for start, action, duration in plan)
        file.flush()
        ours = subprocess.run([binary(), "validate", *task, file.name], check=False, capture_output=True)
        theirs = subprocess.run(["Validate", "-t", "0.0001", *task, file.name], check=False, capture_output=True)
    return ours.returncode == 0, b"Plan valid" in theirs.stdout


def agreement(_jobs: int) -> None:
    """On the smallest task of each domain."""
    dice, rows = random.Random(1), []
    for domain in sorted(TASKS.glob("*/domain.pddl")):
        task = [domain, min(domain.parent.glob("p*.pddl"), key=lambda problem: problem.stat().st_size)]
        found = subprocess.run([binary(), "plan", *task, f"--time-limit={LIMIT}"], check=False, capture_output=True, text=True)
        plan = [(float(start), action, float(duration)) for start, action, duration in STEP.findall(found.stdout)]
        if plan:
            both_say = Counter(verdicts(task, mutated(plan, dice)) for _ in range(20))
            differ = both_say[True, False] + both_say[False, True]
            rows.append([domain.parent.name, verdicts(task, plan)[1], both_say[True, True], both_say[False, False], differ])
    table(["domain", "VAL accepts the plan", "changed plans that both accept", "both refuse", "they differ"], rows)


EXPERIMENTS: dict[str, Callable[[int], None]] = {run.__name__: run for run in [first, anytime, agreement]}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=EXPERIMENTS, help="one of the three experiments")
    parser.add_argument("--jobs", type=int, default=1, help="runs at a time, each on one thread")
    arguments = parser.parse_args()
    for experiment in [arguments.only] if arguments.only else EXPERIMENTS:
        EXPERIMENTS[experiment](arguments.jobs)
