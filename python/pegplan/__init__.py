"""Planning benchmarks from peg solitaire on any board, with a PDDL planner built in.

Keyword arguments have the names of the command's flags, and a report's fields those of its JSON keys.
`import pegplan.up` registers the planner with unified-planning.
"""

import os
import sys

from . import _native
from ._native import (
    Plans,
    Puzzle,
    State,
    Task,
    boards,
    check,
    count,
    export,
    hint,
    plan,
    plans,
    reduce,
    score,
    solve,
    suite,
)
from .errors import Error, InputWarning, InvalidPlan, OutOfMemory
from .reports import (
    CheckReport,
    CountReport,
    HintReport,
    PlanReport,
    PuzzleReport,
    ReduceReport,
    Report,
    ScoreReport,
    SuiteReport,
)

__all__ = [
    "CheckReport",
    "CountReport",
    "Error",
    "HintReport",
    "InputWarning",
    "InvalidPlan",
    "OutOfMemory",
    "PlanReport",
    "Plans",
    "Puzzle",
    "PuzzleReport",
    "ReduceReport",
    "Report",
    "ScoreReport",
    "State",
    "SuiteReport",
    "Task",
    "boards",
    "check",
    "count",
    "export",
    "hint",
    "plan",
    "plans",
    "reduce",
    "score",
    "solve",
    "suite",
]
__version__ = _native.VERSION

# pegplan starts itself again to supervise other planners. That must run this very package, whatever the
# child's folder and environment hold, so Python is isolated and told where to look.
_LAUNCHER = "import sys; sys.path.append(sys.argv.pop(1)); from pegplan.__main__ import main; main()"
_native.set_own_command(sys.executable or "python3", ["-I", "-S", "-c", _LAUNCHER, os.path.dirname(__path__[0])])
