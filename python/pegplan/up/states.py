"""Lets a heuristic that was written for unified-planning read pegplan's states."""

import functools
import math
from collections.abc import Callable
from fractions import Fraction

from unified_planning.exceptions import UPValueError
from unified_planning.model import FNode, State

import pegplan

from .translation import Translation

Atom = tuple[str, ...]
Heuristic = Callable[[State], float | None]


def on_states(heuristic: Heuristic, translation: Translation, task: pegplan.Task) -> Callable[[pegplan.State], float]:
    """The same heuristic for `pegplan.plan`. In unified-planning, None marks a dead end."""
    expressions = translation.source.environment.expression_manager

    @functools.cache
    def constants() -> tuple[set[Atom], dict[Atom, float]]:
        return set(task.static_atoms), task.static_values

    class View(State):
        def __init__(self, state: pegplan.State) -> None:
            self._atoms, self._values = set(task.atoms(state)), task.values(state)

        def get_value(self, value: FNode) -> FNode:
            atom = (translation.name(value.fluent()), *map(translation.expression, value.args))
            static_atoms, static_values = constants()
            if value.type.is_bool_type():
                return expressions.Bool(atom in self._atoms or atom in static_atoms)
            number = self._values.get(atom, static_values.get(atom))
            if number is None:
                raise UPValueError(f"{value} has no value, or only adds up a cost")
            return expressions.Int(int(number)) if number.is_integer() else expressions.Real(Fraction(number))

    def estimate(state: pegplan.State) -> float:
        value = heuristic(View(state))
        return math.inf if value is None else value

    return estimate
