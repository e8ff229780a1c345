"""What the jobs return. The fields are the keys of `--json`, and one that the JSON leaves out is None."""

from types import SimpleNamespace

# Importing `typing` would slow every start of the command.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Report(SimpleNamespace):
    """The result of a job. `vars(report)` gives it as a dictionary."""

    warnings: "Any"
    """Those of the job, in the form of `CheckReport.diagnostics`. That report has their number here."""


class PlanReport(Report):
    """How a search ended."""

    status: str
    """`solved`, `unsolvable`, `gave-up`, `time-limit` or `memory-limit`."""
    search: str
    """The search or planner that decided."""
    plan: list[str] | None
    length: int | None
    cost: float | None
    """An integer when it is whole."""
    optimal: bool
    """Whether it is proved that no plan costs less."""
    expanded: int | None
    """None if another planner ran and printed no such count. The same holds for `evaluated`."""
    evaluated: int | None
    seconds: float
    search_seconds: float
    search_cpu_seconds: float
    makespan: float | None = None
    goals_reached: list[str] | None = None
    """At a limit, the most goals that held together."""
    goals_open: list[str] | None = None
    heuristic: str | None = None
    initial_estimate: float | None = None
    lower_bound: float | None = None
    parallel_steps: int | None = None
    steps: list[list[str]] | None = None
    proof: str | None = None
    """The kind of argument that there is no plan."""
    explanation: str | None = None
    final: bool = True
    """False in a report of `plans` after which the search goes on."""


class PuzzleReport(PlanReport):
    """How a search ended, with the plan as jumps."""

    goal: str
    rounds: list[list[str]] | None = None
    jumps: list[str] | None
    moves: int | None
    pegs_left: int | None = None


class CountReport(Report):
    """What was counted before the end, or before a limit."""

    status: str
    """`counted`, `time-limit` or `memory-limit`."""
    seconds: float
    goal: str
    progress: str | None = None
    solutions: int | None
    winning_positions: int | None = None
    winning_positions_up_to_symmetry: int | None = None
    reachable_positions: int | None = None
    reachable_positions_up_to_symmetry: int | None = None
    by_jump: "list[dict[str, int]] | None" = None
    list: "list[list[str]] | None" = None

    def __init__(self, solutions: str | None = None, **fields: object) -> None:
        # The JSON has digits in a string, because its readers cannot hold so large a number.
        super().__init__(solutions=None if solutions is None else int(solutions), **fields)


class HintReport(Report):
    """Which jumps still win."""

    status: str
    """`won`, `winnable`, `lost` or `unknown`."""
    goal: str | None = None
    play: str | None = None
    winning: list[str]
    losing: list[str]
    unknown: list[str]
    lost_at: int | None
    """The number, from 1, of the jump played that lost the game."""
    losing_jump: str | None
    lost_by: int | None
    best: "dict[str, Any] | None" = None
    """Where the goal is lost: the fewest `pegs_left` found, whether that is `proved`, and the `jumps` that start so."""
    seconds: float


class SuiteReport(Report):
    """A suite that was written."""

    suite: str
    output: str
    improved: int | None = None
    solvable: int
    proved: int
    unsolvable: int
    unknown: int
    tasks: "list[dict[str, Any]]"
    """As the manifest has them."""


class ScoreReport(Report):
    """The mark of one reply. Its fields can also be read as keys, like those of the line that it answers."""

    correct: bool
    reason: str
    cost: int | None
    """Of an answer that reaches the goal: its moves where the objective is fewest moves, and else its jumps."""
    first_illegal: "dict[str, Any] | None"
    """The `number`, from 1, and the `jump`."""

    def __getitem__(self, key: str) -> "Any":
        return vars(self)[key]


class ReduceReport(Report):
    """How far a task on which a planner fails was shrunk."""

    failure: str
    """`invalid-plan`, `crash`, `false-unsolvable` or `false-optimal`."""
    explanation: str
    objects: dict[str, int]
    """The number `before` and `after`, as for the actions and goals."""
    actions: dict[str, int]
    goals: dict[str, int]
    runs: int
    minimal: bool
    command: str


class CheckReport(Report):
    """The errors and warnings of a domain and a problem."""

    errors: int
    warnings: int
    diagnostics: "list[dict[str, Any]]"
    """Each with `severity`, `file`, `line`, `column`, `message` and `help`."""
    conformance: str | None = None
    """With a puzzle: `same`, `differs` or `undecided`."""
    positions: int | None = None
    counterexample: "dict[str, Any] | None" = None
    explanation: str | None = None
