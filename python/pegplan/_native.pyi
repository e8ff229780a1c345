from collections.abc import Callable, Iterable, Sequence
from ctypes import Array
from fractions import Fraction
from os import PathLike
from typing import Any, SupportsFloat, TypeAlias, TypedDict, final

from typing_extensions import Self, Unpack

from .arrays import StateSpace
from .reports import (
    CheckReport,
    CountReport,
    HintReport,
    PlanReport,
    PuzzleReport,
    ReduceReport,
    ScoreReport,
    SuiteReport,
)

__all__ = [
    "VERSION",
    "Plans",
    "Puzzle",
    "State",
    "Task",
    "boards",
    "check",
    "count",
    "export",
    "hint",
    "plan",
    "plans",
    "reduce",
    "run_command_line",
    "score",
    "set_own_command",
    "solve",
    "suite",
]

_Path: TypeAlias = str | PathLike[str]
_Holes: TypeAlias = str | int | Sequence[str | int]
_Lines: TypeAlias = str | Sequence[str]
_Band: TypeAlias = str | int | tuple[int, int | None]
_Atom: TypeAlias = tuple[str, ...]

class _Resources(TypedDict, total=False):
    time_limit: float | str | None
    cpu_limit: float | str | None
    memory_limit: float | str | None
    threads: int | None

class _RunOptions(_Resources, total=False):
    search: str | None
    optimal: bool
    anytime: bool
    evaluation: str | None
    pruning: str | None
    weight: float | None
    seed: int | None
    trace: _Path | None
    dot: _Path | None
    planner: str | None
    plan_file: _Path | None
    certificate: _Path | None
    force: bool

class _TaskOptions(_RunOptions, total=False):
    bound: float | str | None
    epsilon: float | str | None
    after: _Lines | _Path | None
    improve: _Lines | _Path | None

class _PlanOptions(_TaskOptions, total=False):
    heuristic: str | None

class _GuidedOptions(_TaskOptions, total=False):
    heuristic: str | Callable[[State], SupportsFloat] | None
    batch_heuristic: Callable[[list[State]], Iterable[SupportsFloat]] | None

class _SolveOptions(_RunOptions, total=False):
    heuristic: str | None
    model: _Path | None

class _ValidateOptions(_Resources, total=False):
    tolerance: float | str | None
    epsilon: float | str | None

class _HintOptions(_Resources, total=False):
    numbers: bool

class _ReduceOptions(_Resources, total=False):
    seed: int | None
    run_limit: float | str | None
    force: bool

class _CountOptions(_Resources, total=False):
    reachable: bool
    by_jump: bool
    list: int | None

class _PuzzleOptions(TypedDict, total=False):
    vacancy: _Holes | None
    finish: _Holes | None
    diagonal: bool
    objective: str | None
    after: _Path | None

class _SuiteOptions(TypedDict, total=False):
    seed: int | None
    model: _Path | None
    tasks: int | None
    sizes: int | Sequence[int] | None
    per_size: int | None
    exclude: _Path | Sequence[_Path] | None
    board: _Path | None
    objective: str | None
    puzzles: _Path | Sequence[_Path] | None
    solutions: _Band | None
    hardness: _Band | None
    from_: _Path | None
    improve: _Path | None
    calibrate: str | Sequence[str] | None
    cpu_limit: float | str | None
    memory_limit: float | str | None
    jobs: int | None
    effort: int | None
    time_limit: float | str | None
    force: bool
    threads: int | None

VERSION: str

@final
class Puzzle:
    @staticmethod
    def load(puzzle: _Path, **options: Unpack[_PuzzleOptions]) -> Puzzle: ...
    @staticmethod
    def parse(text: str, **options: Unpack[_PuzzleOptions]) -> Puzzle: ...
    @staticmethod
    def random(board: _Path, pegs: int, seed: int = 0) -> Puzzle: ...
    @property
    def name(self) -> str: ...
    @property
    def holes(self) -> int: ...
    @property
    def pegs(self) -> int: ...
    def after(self, jumps: _Lines) -> Puzzle: ...
    def to_pddl(self, model: _Path | None = None) -> tuple[str, str]: ...
    def to_svg(self) -> str: ...
    def to_html(self, jumps: _Lines | None = None) -> str: ...
    def _repr_svg_(self) -> str: ...

@final
class State:
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self) -> int: ...

@final
class Task:
    @staticmethod
    def parse(domain: str, problem: str) -> Task: ...
    @staticmethod
    def read(domain: _Path, problem: _Path) -> Task: ...
    def validate(self, plan: _Lines, *, start: State | None = None, **options: Unpack[_ValidateOptions]) -> float: ...
    def exact_cost(self, plan: _Lines, **options: Unpack[_ValidateOptions]) -> Fraction | None: ...
    def final_state(self, steps: _Lines, **options: Unpack[_ValidateOptions]) -> str: ...
    def chart(self, plan: _Lines, **options: Unpack[_ValidateOptions]) -> str: ...
    def ground(self, **options: Unpack[_Resources]) -> None: ...
    def initial_state(self) -> State: ...
    def actions(self) -> list[str]: ...
    def cost(self, action: str) -> float: ...
    def applicable(self, state: State) -> list[str]: ...
    def apply(self, state: State, action: str) -> State: ...
    def successors(self, state: State) -> list[tuple[str, State]]: ...
    def is_goal(self, state: State) -> bool: ...
    def facts(self, state: State) -> list[str]: ...
    def atoms(self, state: State) -> list[_Atom]: ...
    def values(self, state: State) -> dict[_Atom, float]: ...
    def matrix(self, states: Sequence[State]) -> Array[Any]: ...
    def estimate(self, state: State, heuristic: str) -> float: ...
    def state_space(self, **options: Unpack[_Resources]) -> StateSpace: ...
    @property
    def objects(self) -> dict[str, list[str]]: ...
    @property
    def predicates(self) -> dict[str, list[str]]: ...
    @property
    def all_atoms(self) -> list[_Atom]: ...
    @property
    def goal_atoms(self) -> list[_Atom]: ...
    @property
    def static_atoms(self) -> list[_Atom]: ...
    @property
    def static_values(self) -> dict[_Atom, float]: ...

@final
class Plans:
    def __iter__(self) -> Self: ...
    def __next__(self) -> PlanReport: ...

def plan(task: Task, *, start: State | None = None, **options: Unpack[_GuidedOptions]) -> PlanReport: ...
def plans(task: Task, *, start: State | None = None, **options: Unpack[_PlanOptions]) -> Plans: ...
def solve(puzzle: Puzzle, **options: Unpack[_SolveOptions]) -> PuzzleReport: ...
def count(puzzle: Puzzle, **options: Unpack[_CountOptions]) -> CountReport: ...
def hint(puzzle: Puzzle, after: _Lines | None = None, **options: Unpack[_HintOptions]) -> HintReport: ...
def suite(suite: str | None, output: _Path, **options: Unpack[_SuiteOptions]) -> SuiteReport: ...
def check(
    domain: _Path, problem: _Path | None = None, *, puzzle: Puzzle | None = None, **options: Unpack[_Resources]
) -> CheckReport: ...
def export(suite: _Path, *, obfuscate: bool = False) -> list[dict[str, Any]]: ...
def score(line: dict[str, Any], reply: str | None) -> ScoreReport: ...
def reduce(
    domain: _Path, problem: _Path, *, planner: str, output: _Path, **options: Unpack[_ReduceOptions]
) -> ReduceReport: ...
def boards() -> list[dict[str, Any]]: ...
def run_command_line(words: Sequence[str]) -> int: ...
def set_own_command(program: _Path, arguments: Sequence[str]) -> None: ...
