#!/usr/bin/env python3
"""Time and memory of the heavier jobs, and how they grow with the board."""

from harness import RESULTS, answer, duration, pegplan, table

REPEATS = 3
JOBS = [
    "count english --threads 1",
    "count english --threads 2",
    "count english --reachable --threads 1",
    "solve english --objective fewest-moves --threads 1",
    "solve english --vacancy c2 --objective fool --threads 1",
    "solve diamond:5 --threads 1",
    "solve rect:21x21 --threads 1",
    "solve rect:30x30 --threads 1",
]


def measured(command: str) -> list[str]:
    """The run with the median time."""
    run = sorted((answer(command) for _ in range(REPEATS)), key=lambda run: run["wall"])[REPEATS // 2]
    return [run["status"], duration(run["wall"]), f"{run['megabytes']:.0f} MB"]


def grounding(side: int) -> list[str]:
    """The position class refutes this finish, so the time is that of reading, grounding and recognising."""
    folder = RESULTS / "tasks" / f"rect-{side}"
    pegplan("generate", f"rect:{side}x{side}", "--vacancy", "a1", "--finish", "b1", "-o", folder)
    return [f"`plan` on `rect:{side}x{side}`, a1 to b1", *measured(f"plan {folder}/domain.pddl {folder}/problem.pddl")]


if __name__ == "__main__":
    rows = [[f"`{job}`", *measured(job)] for job in JOBS] + [grounding(side) for side in [20, 63, 100, 200]]
    table(["job", "outcome", "time", "peak memory"], rows)
