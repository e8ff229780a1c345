"""What the benchmark scripts share: the release binary, its JSON, and Markdown tables."""

import csv
import functools
import json
import os
import subprocess
import time
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
PUBLIC_TASKS = Path(os.environ.get("PEGPLAN_PUBLIC_TASKS", ROOT.parent / "shared" / "pddl"))
RESULTS = ROOT / "target" / "benches"

ENGLISH_HOLES = [f"{'abcdefg'[x]}{y + 1}" for y in range(7) for x in range(7) if 2 <= x <= 4 or 2 <= y <= 4]
HI_Q = ["hiq-cross", "hiq-plus", "hiq-fireplace", "hiq-up-arrow", "hiq-pyramid", "hiq-diamond"]

Row = dict[str, str]
Task = tuple[Path, Path]


def public_tasks(name: str, held_out: bool) -> list[Task]:
    """Each domain and problem of a public set, or only those of every third domain, which is kept out of tuning."""
    folder = PUBLIC_TASKS / name
    listing = folder / "tasks.txt"
    if listing.exists():
        tasks = [(folder / line.split()[0], folder / line.split()[1]) for line in listing.read_text().splitlines()]
    else:
        problems = sorted(path for path in folder.rglob("*.pddl") if "domain" not in path.name)
        tasks = [(next(it.parent.glob(f"domain?{it.name}"), it.with_name("domain.pddl")), it) for it in problems]
    kept = sorted({problem.parent for _, problem in tasks})[2::3]
    return [task for task in tasks if not held_out or task[1].parent in kept]


@functools.cache
def binary() -> str:
    """The binary that PEGPLAN names, or else a fresh release build."""
    if named := os.environ.get("PEGPLAN"):
        return named
    subprocess.run(["cargo", "build", "--release", "--quiet"], cwd=ROOT, check=True)
    return str(ROOT / "target" / "release" / "pegplan")


def pegplan(*arguments: str | Path) -> str:
    return subprocess.run([binary(), *arguments], check=True, stdout=subprocess.PIPE, text=True).stdout


def answer(line: str) -> dict[str, Any]:
    """The JSON of one command, with the whole process's time as `wall` and its peak memory as `megabytes`."""
    command = [binary(), *line.split(), "--json"]
    started = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout
        result: dict[str, Any] = json.loads(process.stdout.read())
        usage = os.wait4(process.pid, 0)[2]
    return result | {"wall": time.perf_counter() - started, "megabytes": usage.ru_maxrss / 1024}


def bench(folder: Path, tasks: Iterable[str | Path], planners: Sequence[str], *options: str) -> list[Row]:
    """Runs `pegplan bench`, which goes on from any earlier call, and returns a row for each run."""
    pegplan(
        "bench", *tasks, *(f"--planner={planner}" for planner in planners), "-o", folder, "--rerun-changed", *options
    )
    pegplan("report", folder)
    with open(folder / "runs.csv", newline="") as runs:
        return list(csv.DictReader(runs))


def table(head: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    print("\n| " + " | ".join(head) + " |\n|" + " --- |" * len(head))
    for row in rows:
        print("| " + " | ".join(map(str, row)) + " |", flush=True)


def duration(seconds: float) -> str:
    return f"{seconds * 1000:.0f} ms" if seconds < 1 else f"{seconds:.1f} s"
