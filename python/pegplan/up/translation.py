"""A problem of unified-planning as PDDL, and plans in both directions.

unified-planning's own PDDLWriter would change some problems: it leaves out the bounds of numeric types and the
cost of an action with no effects, and rounds fractions.
"""

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any

from unified_planning.model import AbstractProblem, Fluent, FNode, InstantaneousAction, Problem
from unified_planning.model.fluent import get_all_fluent_exp
from unified_planning.model.metrics import MinimizeActionCosts
from unified_planning.plans import ActionInstance, SequentialPlan

from . import kinds
from .formulas import Unsupported, Writer, form, number


def supported(problem: AbstractProblem) -> Problem:
    """unified-planning only warns when an engine that was chosen by name lacks a feature. This refuses."""
    if lacking := problem.kind.features - kinds.ANY_METRIC.features:
        raise Unsupported(f"pegplan does not support {', '.join(sorted(lacking))}")
    if not isinstance(problem, Problem):
        raise Unsupported(f"pegplan cannot read a {type(problem).__name__}")
    if len(problem.quality_metrics) > 1:
        raise Unsupported("a problem may have only one quality metric")
    return problem


class Translation(Writer):
    """The PDDL of one problem, and the names that it gave."""

    def __init__(self, problem: AbstractProblem) -> None:
        super().__init__()
        self.source = supported(problem)
        self.metric: Any = next(iter(self.source.quality_metrics), None)
        # What must hold in every state is asked for before each action, and at the end.
        self._invariants = [*map(self.expression, self.source.state_invariants), *self._bounds()]
        # The domain comes last, since it declares the types that the goal uses.
        self.problem = self._problem()
        self.domain = self._domain()

    def plan(self, steps: list[str]) -> SequentialPlan:
        words = [[self.items[name] for name in step.strip("()").split()] for step in steps]
        instances = [ActionInstance(action, objects) for action, *objects in words]
        return SequentialPlan(instances, self.source.environment)

    def steps(self, plan: SequentialPlan) -> list[str]:
        return [form(self.name(step.action), *map(self.expression, step.actual_parameters)) for step in plan.actions]

    def _condition(self, conjuncts: Iterable[FNode]) -> str:
        return form("and", *map(self.expression, conjuncts), *self._invariants)

    def _action(self, action: InstantaneousAction) -> str:
        effects = [self.effect(effect) for effect in action.effects]
        if isinstance(self.metric, MinimizeActionCosts):
            cost = self.metric.get_action_cost(action)
            if cost is None:
                raise Unsupported(f"the metric gives the action {action.name} no cost")
            effects.append(form("increase (total-cost)", self.expression(cost)))
        return form(
            f":action {self.name(action)} :parameters ({self.typed(action.parameters)})",
            f"\n  :precondition {self._condition(action.preconditions)}",
            f"\n  :effect {form('and', *effects)}",
        )

    def _signature(self, fluent: Fluent) -> str:
        if fluent.type.is_user_type():
            raise Unsupported(f"the value of {fluent.name} is an object")
        return form(self.name(fluent), self.typed(fluent.signature))

    @cached_property
    def _static_fluents(self) -> set[Fluent]:
        return self.source.get_static_fluents()

    def _bounds(self) -> Iterator[str]:
        for fluent in self.source.fluents:
            limits = [
                (">=", getattr(fluent.type, "lower_bound", None)),
                ("<=", getattr(fluent.type, "upper_bound", None)),
            ]
            bounds = [(relation, number(bound)) for relation, bound in limits if bound is not None]
            if not bounds or fluent in self._static_fluents:
                continue
            for ground in get_all_fluent_exp(self.source, fluent):
                if self.source.initial_value(ground) is None:
                    raise Unsupported(f"{ground} has a bounded type, so it needs an initial value")
                yield from (form(relation, self.expression(ground), bound) for relation, bound in bounds)

    def _domain(self) -> str:
        predicates = [self._signature(fluent) for fluent in self.source.fluents if fluent.type.is_bool_type()]
        functions = [self._signature(fluent) for fluent in self.source.fluents if not fluent.type.is_bool_type()]
        sections = [
            form(":constants", self.typed(self.source.all_objects, prefix="")),
            form(":predicates", *predicates),
            form(":functions", *functions),
            *map(self._action, self.source.instantaneous_actions),
        ]
        types = [f"{self.name(it)} - {self.name(it.father) if it.father else 'object'}" for it in self.types]
        return form("define (domain up)\n", "\n ".join([form(":types", *types), *sections]))

    def _initial_state(self) -> Iterator[str]:
        values: dict[FNode, FNode] = {}
        for fluent, default in self.source.fluents_defaults.items():
            if not default.is_false():
                values.update(dict.fromkeys(get_all_fluent_exp(self.source, fluent), default))
        for ground, value in (values | self.source.explicit_initial_values).items():
            if value.is_true():
                yield self.expression(ground)
            elif not value.is_false():
                yield form("=", self.expression(ground), self.expression(value))

    def _problem(self) -> str:
        sections = [form(":init", *self._initial_state()), form(":goal", self._condition(self.source.goals))]
        if isinstance(self.metric, MinimizeActionCosts):
            sections.append("(:metric minimize (total-cost))")
        elif hasattr(self.metric, "expression"):
            direction = "minimize" if self.metric.is_minimize_expression_on_final_state() else "maximize"
            sections.append(form(":metric", direction, self.expression(self.metric.expression)))
        return form("define (problem up) (:domain up)\n", "\n ".join(sections))
