#!/usr/bin/env python3
"""Repeats the papers' comparisons: pruning rules, value orderings, and SAT encodings."""

from statistics import geometric_mean

from harness import HI_Q, answer, duration, table

RULES = ["table", "pagodas", "jump-bounds", "symmetry", "independence"]
ORDERS = [
    "fixed",
    "corner-bias",
    "fewest-isolated",
    "most-moves",
    "fewest-moves",
    "generate-packages",
    "follow-packages",
    "highest-pagoda",
    "lowest-pagoda",
]
# Both have no solution, so the whole tree is searched and luck plays no part.
EXHAUSTED = ["triangle:5 --vacancy b3", "rect:5x5 --vacancy c3"]
# The English reversals, up to symmetry.
REVERSALS = [f"english --vacancy {hole}" for hole in ["c1", "d1", "c2", "d2", "c3", "d3", "d4"]]
LIMIT = 3


def cell(line: str, limit: int = LIMIT) -> str:
    run = answer(f"solve {line} --threads 1 --time-limit {limit}")
    if run["status"] == "time-limit":
        return f"over {limit} s"
    return (f"{run['expanded']:,} in " if run["expanded"] else "") + duration(run["wall"])


def pruning() -> None:
    def without(rules: list[str]) -> str:
        return f"--without {','.join(rules)}" if rules else ""

    settings = {"no rule": without(RULES)}
    settings |= {f"only {rule}": without([other for other in RULES if other != rule]) for rule in RULES}
    settings |= {f"all but {rule}": without([rule]) for rule in RULES}
    settings |= {"all rules": "", "all, backward": "--direction backward", "all, with restarts": "--restarts 1000"}
    puzzles = [*EXHAUSTED, "pattern-8", "english"]
    rows = (
        [name, *(cell(f"{puzzle} --search backtrack {flags}") for puzzle in puzzles)]
        for name, flags in settings.items()
    )
    table(["nodes and time", *(f"`{puzzle}`" for puzzle in puzzles)], rows)


def orderings() -> None:
    def row(order: str) -> list[str]:
        runs = [
            answer(f"solve {puzzle} --search backtrack --order {order} --threads 1 --time-limit {LIMIT}")
            for puzzle in REVERSALS
        ]
        nodes, seconds = (geometric_mean(run[figure] for run in runs) for figure in ["expanded", "wall"])
        return [f"`{order}`", str(sum(run["status"] == "solved" for run in runs)), f"{nodes:,.0f}", duration(seconds)]

    table(["order", f"reversals solved, of {len(REVERSALS)}", "nodes", "time"], map(row, ORDERS))


def encodings() -> None:
    published = {
        "triangle:5": (1.55, 0.06),
        **dict(zip(HI_Q, [(0.09, 0), (0.13, 0.01), (16.34, 0.03), (5108.76, 95.2), (0.73, 0.26), (353.31, 0.35)])),
    }
    models = ["sat-board", "sat-rules", "sat-parallel"]
    rows = (
        [f"`{puzzle}`", *(cell(f"{puzzle} --model {model}", 20) for model in models), f"{board} s, {rules} s"]
        for puzzle, (board, rules) in published.items()
    )
    table(["puzzle", *(f"`{model}`" for model in models), "published: board, rules"], rows)


if __name__ == "__main__":
    pruning()
    orderings()
    encodings()
