#!/usr/bin/env python3
"""Measures pegplan on derived predicates and on numbers beside its peers, with `pegplan bench`.

It needs Fast Downward, Kairos, ENHSP with Java, and VAL's `Validate` on the PATH. The public tasks are read
from the folder that PEGPLAN_PUBLIC_TASKS names. An interrupted call goes on where it stopped.
"""

import argparse
import subprocess
import tempfile
from collections.abc import Callable
from pathlib import Path

from harness import PUBLIC_TASKS, pegplan
from peers import KAIROS, LAMA, Runs, beside, solved

LIMIT = 10


def compare(name: str, peers: list[str], jobs: int) -> Runs:
    """Prints the comparison, and returns pegplan's runs."""
    return beside(name, [PUBLIC_TASKS / name], ["pegplan:auto", *peers], LIMIT, jobs)[0]


def val(domain: Path, problem: Path, plan: Path) -> str:
    command: list[str | Path] = ["Validate", domain, problem, plan]
    return subprocess.run(command, check=False, capture_output=True, text=True, timeout=LIMIT).stdout


def val_verdict(domain: Path, problem: Path) -> str:
    """What VAL makes of pegplan's plan. A run is repeatable, so this is the plan that was measured."""
    with tempfile.TemporaryDirectory() as folder:
        plan = Path(folder) / "plan"
        plan.touch()
        try:
            if "Checking plan" not in val(domain, problem, plan):
                return "cannot read the task"
            pegplan("plan", domain, problem, "--threads=1", "--plan-file", plan)
            return "accepts the plan" if "Plan valid" in val(domain, problem, plan) else "REJECTS THE PLAN"
        except subprocess.TimeoutExpired:
            return f"takes over {LIMIT} s"


def validate(name: str, ours: Runs) -> None:
    tasks: dict[str, list[str]] = {}
    for problem in sorted((PUBLIC_TASKS / name).glob("*/p*.pddl")):
        if any(
            domain.endswith(problem.parent.name) and Path(task).stem == problem.stem for domain, task in solved(ours)
        ):
            verdict = val_verdict(problem.with_name("domain.pddl"), problem)
            tasks.setdefault(verdict, []).append(f"{problem.parent.name}/{problem.stem}")
    assert sum(map(len, tasks.values())) == len(solved(ours))
    for verdict, names in tasks.items():
        print(f"VAL {verdict}: {len(names)}" + ("." if verdict.startswith("accepts") else f" ({', '.join(names)})."))


def derived(jobs: int) -> None:
    validate("derived", compare("derived", [LAMA, KAIROS], jobs))


def numeric(jobs: int) -> None:
    validate("numeric", compare("numeric", ["enhsp:sat-hmrp", KAIROS], jobs))


EXPERIMENTS: dict[str, Callable[[int], None]] = {run.__name__: run for run in [derived, numeric]}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=EXPERIMENTS, help="one of the two experiments")
    parser.add_argument("--jobs", type=int, default=1, help="runs at a time, each on one thread")
    arguments = parser.parse_args()
    for experiment in [arguments.only] if arguments.only else EXPERIMENTS:
        EXPERIMENTS[experiment](arguments.jobs)
