"""The Python module's speed: a small task beside up-fast-downward, listing successors, and calling a heuristic.

Run it where the wheel, unified-planning and up-fast-downward are installed.
"""

import statistics
import time
from collections import deque
from collections.abc import Callable
from typing import Any

import pegplan
import pegplan.up
from harness import PUBLIC_TASKS, table
from unified_planning.engines import SequentialPlanValidator
from unified_planning.io import PDDLReader
from unified_planning.shortcuts import OneshotPlanner, get_environment

RUNS = 7
STATES = 100_000
IPC_DOMAINS = ["gripper", "blocks"]


def tasks() -> dict[str, tuple[str, str]]:
    """A puzzle, and the smallest task of some IPC domains if they are at hand."""
    found = {"triangle:5": pegplan.Puzzle.load("triangle:5").to_pddl()}
    for name in IPC_DOMAINS:
        folder = PUBLIC_TASKS / "ipc" / name
        if problems := [path for path in folder.glob("*.pddl") if path.name != "domain.pddl"]:
            smallest = min(problems, key=lambda path: (path.stat().st_size, path.name))
            found[f"{name} {smallest.stem}"] = ((folder / "domain.pddl").read_text(), smallest.read_text())
    return found


def median_seconds(run: Callable[[], object]) -> float:
    times = []
    for _ in range(RUNS):
        started = time.perf_counter()
        assert run(), "no plan was found"
        times.append(time.perf_counter() - started)
    return statistics.median(times)


def engine_seconds(name: str, problem: Any) -> float:
    planner: Any = OneshotPlanner(name=name)
    assert SequentialPlanValidator().validate(problem, planner.solve(problem).plan)
    return median_seconds(lambda: planner.solve(problem).plan)


def solving(name: str, domain: str, problem: str) -> list[str]:
    up_problem = PDDLReader().parse_problem_string(domain, problem)
    peer = engine_seconds("fast-downward", up_problem)
    module = median_seconds(lambda: pegplan.plan(pegplan.Task.parse(domain, problem), search="gbfs").plan)
    ours = [
        f"{seconds * 1000:.1f} ms ({peer / seconds:.0f}×)"
        for seconds in (module, engine_seconds("pegplan", up_problem))
    ]
    return [name, f"{peer * 1000:.0f} ms", *ours]


def expansions(task: pegplan.Task, expand: Callable[[pegplan.State], list[tuple[str, pegplan.State]]]) -> str:
    """Expands the first states of a breadth-first search. Only the listing is timed."""
    seen, queue = {task.initial_state(): None}, deque([task.initial_state()])
    while queue and len(seen) < STATES:
        new = {state: None for _, state in task.successors(queue.popleft()) if state not in seen}
        seen |= new
        queue += new
    started = time.perf_counter()
    successors = sum(len(expand(state)) for state in seen)
    seconds = time.perf_counter() - started
    return f"{len(seen) / seconds:,.0f} ({successors / seconds:,.0f})"


def listing(name: str) -> list[str]:
    task = pegplan.Task.parse(*pegplan.Puzzle.load(name).to_pddl())
    one_by_one = expansions(task, lambda state: [(it, task.apply(state, it)) for it in task.applicable(state)])
    return [name, expansions(task, task.successors), one_by_one]


def calls_a_second(task: pegplan.Task, **heuristic: Any) -> str:
    """Over two seconds of A*, with the search's own work included."""
    report = pegplan.plan(task, search="astar", time_limit=2, **heuristic)
    return f"{(report.evaluated or 0) / report.search_seconds:,.0f}"


def guiding(name: str) -> list[str]:
    task = pegplan.Task.parse(*pegplan.Puzzle.load(name).to_pddl())
    goal = set(task.goal_atoms)
    return [
        name,
        calls_a_second(task, heuristic=lambda state: 0),
        calls_a_second(task, batch_heuristic=lambda states: [0] * len(states)),
        calls_a_second(task, heuristic=lambda state: len(goal.difference(task.atoms(state)))),
    ]


def main() -> None:
    get_environment().credits_stream = None
    head = ["task", "`fast-downward` engine", "`Task.parse` and `plan`", "`pegplan` engine"]
    table(head, (solving(name, *texts) for name, texts in tasks().items()))
    print("\nStates expanded a second (and successors made):")
    table(["task", "`successors`", "`applicable` and `apply`"], map(listing, ["triangle:5", "english"]))
    print("\nStates that a Python heuristic evaluates a second. The target for a constant is 200,000:")
    table(["task", "a constant", "a constant, in batches", "open goals"], map(guiding, ["triangle:5", "english"]))


if __name__ == "__main__":
    main()
