#!/usr/bin/env python3
"""Measures the default search on everyday models, beside a script that takes one item at a time.

The three models in trades/ are model-written, and are kept out of tuning. The public `workshops` run too.
"""

import json
import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from statistics import geometric_mean

from harness import PUBLIC_TASKS, RESULTS, answer, duration, pegplan, table

SIZES = [10, 100, 1000]


@dataclass
class Problem:
    objects: str
    init: list[str]
    goal: list[str] = field(default_factory=list)
    script: list[str] = field(default_factory=list)


def laundry(items: list[str], dice: random.Random) -> Problem:
    problem = Problem("- load w1 w2 - washer d1 d2 - dryer", [])
    for number in (1, 2):
        problem.init += [
            f"(washer-free w{number}) (= (soap w{number}) 20) (dryer-free d{number}) (= (lint d{number}) 0)"
        ]
    washed = 0
    for load in items:
        weight = dice.randint(3, 9)
        problem.init.append(f"(dirty {load}) (= (weight {load}) {weight})")
        problem.goal.append(f"(folded {load})")
        if washed + weight > 20:
            problem.script += ["add-soap w1", "clear-filter d1"]
            washed = 0
        washed += weight
        problem.script += [
            f"fill {load} w1",
            f"wash {load} w1",
            f"transfer {load} w1 d1",
            f"dry {load} d1",
            f"fold {load} d1",
        ]
    return problem


def bindery(items: list[str], dice: random.Random) -> Problem:
    problem = Problem("- book cream white gloss - paper m1 m2 - press c1 c2 c3 - clamp", [])
    problem.init += ["(stocked m1 cream) (stocked m2 white) (press-free m1) (press-free m2)"]
    problem.init += ["(clamp-free c1) (clamp-free c2) (clamp-free c3)"]
    stocked = "cream"
    for book in items:
        paper = dice.choice(["cream", "white", "gloss"])
        problem.init.append(f"(ordered {book}) (wants {book} {paper})")
        problem.goal.append(f"(bound {book})")
        if paper != stocked:
            problem.script.append(f"change-paper m1 {stocked} {paper}")
            stocked = paper
        problem.script += [f"print {book} m1 {paper}", f"glue {book} m1 c1", "heat", f"trim {book} c1"]
    return problem


def harbour(items: list[str], dice: random.Random) -> Problem:
    places = {"quay": 0, "north": 3, "east": 5, "south": -4, "west": -7}
    problem = Problem("- crate north east south west - pier", ["(barge-at quay) (= (cargo) 0) (= (fuel) 30)"])
    problem.init += [f"(= (distance {a} {b}) {abs(places[a] - places[b])})" for a in places for b in places if a != b]
    fuel = 30
    for crate in items:
        pier = dice.choice(list(places)[1:])
        problem.init.append(f"(at {crate} quay) (= (mass {crate}) {dice.randint(4, 9)})")
        problem.goal.append(f"(at {crate} {pier})")
        if fuel < 2 * abs(places[pier]):
            problem.script.append("refuel")
            fuel = 30
        fuel -= 2 * abs(places[pier])
        problem.script += [f"load {crate}", f"sail quay {pier}", f"unload {crate} {pier}", f"sail {pier} quay"]
    return problem


def written(trade: Callable[[list[str], random.Random], Problem], size: int) -> tuple[Path, Path]:
    """The domain and the problem. The script's plan lies beside the problem."""
    items = [f"item{number}" for number in range(size)]
    problem, name = trade(items, random.Random(size)), trade.__name__
    path = RESULTS / "tasks" / name / f"p{size:04}.pddl"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(
        f"(define (problem p) (:domain {name}) (:objects {' '.join(items)} {problem.objects})\n"
        f"(:init (= (total-cost) 0) {' '.join(problem.init)})\n"
        f"(:goal (and {' '.join(problem.goal)})) (:metric minimize (total-cost)))\n"
    )
    path.with_suffix(".script.plan").write_text("".join(f"({step})\n" for step in problem.script))
    return Path(__file__).parent / "trades" / f"{name}.pddl", path


def tasks() -> Iterator[tuple[Path, Path]]:
    for problem in sorted((PUBLIC_TASKS / "workshops").glob("*/p*.pddl")):
        yield problem.with_name("domain.pddl"), problem
    for trade in (laundry, bindery, harbour):
        yield from (written(trade, size) for size in SIZES)


def main() -> None:
    rows, ratios = [], []
    for domain, problem in tasks():
        script = json.loads(pegplan("validate", domain, problem, problem.with_suffix(".script.plan"), "--json"))["cost"]
        ours = answer(f"plan {domain} {problem} --threads 1 --cpu-limit 10s")
        ratio = ours["cost"] and ours["cost"] / script
        ratios += [ratio] if ratio else []
        name = f"{problem.parent.name}/{problem.stem}"
        rows.append(
            [name, duration(ours["wall"]), ours["cost"] or ours["status"], script, f"{ratio:.2f}" if ratio else ""]
        )
    table(["task", "time", "cost", "the script's", "ratio"], rows)
    print(f"\n{len(ratios)} of {len(rows)} solved, at {geometric_mean(ratios):.2f} of the scripts' cost.")


if __name__ == "__main__":
    main()
