#!/usr/bin/env python3
"""Runs the papers' experiments on the jump solvers, and prints each answer beside the published one.

`solve` validates every plan. The exit code is 1 if any answer differs from the published one.
"""

import sys
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from harness import ENGLISH_HOLES, HI_Q, answer, binary, duration, table

Answers = list[dict[str, Any]]


@dataclass
class Experiment:
    name: str
    commands: list[str]
    read: Callable[[Answers], str]
    published: str
    then: str


def solved(answers: Answers) -> str:
    return f"{sum(one['status'] == 'solved' for one in answers)} solved"


def optima(measure: str) -> Callable[[Answers], str]:
    def read(answers: Answers) -> str:
        sizes = [one["moves"] if measure == "moves" else len(one["jumps"]) for one in answers]
        return (
            ", ".join(map(str, sizes))
            + f" {measure}"
            + ("" if all(one["optimal"] for one in answers) else ", unproved")
        )

    return read


def solutions(answers: Answers) -> str:
    return f"{int(answers[0]['solutions']):,} solutions"


FOOLS = ["2,0", "2,1", "2,2", "3,0", "3,1", "3,2", "3,3"]
FRENCH = [("c1", "e1 b4 e4 e7"), ("d2", "d3 d6 a3"), ("d3", "d2 d5 a5")]
EXPERIMENTS = [
    Experiment(
        "English reversals",
        [f"solve english --vacancy {hole}" for hole in ENGLISH_HOLES],
        solved,
        "33 solved",
        "Jefferson: the best planner solved 27",
    ),
    Experiment(
        "patterns",
        [f"solve pattern-{number}" for number in range(1, 11)],
        solved,
        "10 solved",
        "Jefferson: Blackbox solved 8",
    ),
    Experiment(
        "Fool's Solitaire",
        [f"solve english --vacancy {hole} --objective fool" for hole in FOOLS],
        optima("jumps"),
        "9, 13, 13, 6, 10, 9, 6 jumps",
        "Jefferson: 119,000 s",
    ),
    Experiment(
        "fewest moves, central game",
        ["solve english --objective fewest-moves"],
        optima("moves"),
        "18 moves",
        "Jefferson: 24 moves in 428,000 s, with 12 jumps fixed",
    ),
    Experiment("triangle", ["solve triangle:5 --vacancy a1 --finish any"], solved, "1 solved", "SAT study: 0.06 s"),
    Experiment("Hi-Q", [f"solve {puzzle}" for puzzle in HI_Q], solved, "6 solved", "SAT study: 96 s"),
    Experiment(
        "arrow", ["count arrow --vacancy 2,2 --finish 2,3"], solutions, "290 solutions", "Colfer: the same count"
    ),
    Experiment("5x5", ["solve rect:5x5 --vacancy 2,1 --finish 2,0"], solved, "1 solved", "Colfer: 25 minutes"),
    Experiment(
        "French problems",
        [
            f"solve french --vacancy {hole} --finish {finish}"
            for hole, finishes in FRENCH
            for finish in finishes.split()
        ],
        solved,
        "10 solved",
        "Colfer: d3 to d2 not solved",
    ),
    Experiment(
        "French central game", ["solve french --vacancy d4"], lambda answers: answers[0]["status"], "unsolvable", ""
    ),
    Experiment(
        "central game, counted", ["count english"], solutions, "40,861,647,040,079,968 solutions", "the count is Bell's"
    ),
]


def main() -> int:
    binary()
    rows = []
    total = 0.0
    for experiment in EXPERIMENTS:
        answers = [answer(command) for command in experiment.commands]
        seconds = sum(one["wall"] for one in answers)
        total += seconds
        rows.append(
            (experiment.name, experiment.read(answers), experiment.published, duration(seconds), experiment.then)
        )
    table(["experiment", "pegplan", "published", "time", "in the papers"], rows)
    differing = [row[0] for row in rows if row[1] != row[2]]
    print(
        f"\n{duration(total)} in all. "
        + (f"These differ: {', '.join(differing)}." if differing else "Every answer agrees.")
    )
    return bool(differing)


if __name__ == "__main__":
    sys.exit(main())
