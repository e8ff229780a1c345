"""A problem of unified-planning as PDDL, and plans in both directions.

unified-planning's own PDDLWriter would change some problems: it leaves out the bounds of numeric types and the
cost of an action with no effects, and rounds fractions.
"""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

from unified_planning.model import Action, Fluent, FNode, Problem
from unified_planning.model.fluent import get_all_fluent_exp
from unified_planning.model.metrics import MinimizeActionCosts, MinimizeMakespan, MinimizeSequentialPlanLength
from unified_planning.model.walkers import Simplifier
from unified_planning.plans import ActionInstance, Plan, SequentialPlan

from .formulas import Unsupported, Writer, form, number


class Translation(Writer):
    """The PDDL of one problem without time, and the names that it gave."""

    def __init__(self, problem: Problem) -> None:
        super().__init__()
        if len(problem.quality_metrics) > 1:
            raise Unsupported("a problem may have only one quality metric")
        self.source = problem
        self.metric: Any = next(iter(problem.quality_metrics), None)
        # The domain comes last, since it declares the types that the goal uses.
        self.problem = self._problem()
        self.domain = self._domain()

    def instance(self, step: str) -> ActionInstance:
        action, *objects = (self.items[name] for name in step.strip("()").split())
        return ActionInstance(action, objects)

    def step(self, instance: ActionInstance) -> str:
        return form(self.name(instance.action), *map(self.expression, instance.actual_parameters))

    def plan(self, steps: list[str]) -> Plan:
        return SequentialPlan([*map(self.instance, steps)], self.source.environment)

    def lines(self, plan: Plan) -> list[tuple[str, ActionInstance]]:
        """The lines of a plan file, each with its step."""
        if not isinstance(plan, SequentialPlan):
            raise Unsupported("a problem without time needs a sequential plan")
        return [(self.step(step), step) for step in plan.actions]

    def options(self, *, to_validate: bool = False) -> dict[str, Any]:
        """What the problem asks for that its PDDL cannot say."""
        return {}

    def overlaps_itself(self, plan: Plan) -> ActionInstance | None:
        """A step that starts while the same one runs, where the problem forbids that."""
        return None

    def _cost(self, action: Action) -> list[str]:
        if not isinstance(self.metric, MinimizeActionCosts):
            return ["(increase (total-cost) 1)"] if self._counts_cost() else []
        cost = self.metric.get_action_cost(action)
        if cost is None:
            raise Unsupported(f"the metric gives the action {action.name} no cost")
        return [form("increase (total-cost)", self.expression(cost))]

    def _counts_cost(self) -> bool:
        return isinstance(self.metric, MinimizeActionCosts | MinimizeSequentialPlanLength)

    def _action(self, action: Any) -> str:
        return form(
            f":action {self.name(action)} :parameters ({self.typed(action.parameters)})",
            f"\n  :precondition {form('and', *map(self.expression, action.preconditions))}",
            f"\n  :effect {form('and', *map(self.effect, action.effects), *self._cost(action))}",
        )

    def _predicates(self) -> list[str]:
        return [self._signature(fluent) for fluent in self.source.fluents if fluent.type.is_bool_type()]

    @cached_property
    def _simplifier(self) -> Simplifier:
        return Simplifier(self.source.environment, self.source)

    def _literal(self, fluent: FNode, value: FNode) -> str:
        text = self.expression(fluent)
        if value.is_bool_constant():
            return text if value.is_true() else form("not", text)
        return form("=", text, self.expression(value))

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
        functions = [self._signature(fluent) for fluent in self.source.fluents if not fluent.type.is_bool_type()]
        sections = [
            form(":constants", self.typed(self.source.all_objects, prefix="")),
            form(":predicates", *self._predicates()),
            form(":functions", *functions),
            *map(self._action, self.source.actions),
        ]
        types = [f"{self.name(it)} - {self.name(it.father) if it.father else 'object'}" for it in self.types]
        return form("define (domain up)\n", "\n ".join([form(":types", *types), *sections]))

    def _initial_state(self) -> Iterator[str]:
        values: dict[FNode, FNode] = {}
        for fluent, default in self.source.fluents_defaults.items():
            if not default.is_false():
                values.update(dict.fromkeys(get_all_fluent_exp(self.source, fluent), default))
        for ground, value in (values | self.source.explicit_initial_values).items():
            if not value.is_false():
                yield self._literal(ground, value)

    def _problem(self) -> str:
        goal = form("and", *map(self.expression, self.source.goals))
        sections = [form(":init", *self._initial_state()), form(":goal", goal)]
        if invariants := [*map(self.expression, self.source.state_invariants), *self._bounds()]:
            sections.append(form(":constraints", form("always", form("and", *invariants))))
        if self._counts_cost():
            sections.append("(:metric minimize (total-cost))")
        elif isinstance(self.metric, MinimizeMakespan):
            sections.append("(:metric minimize (total-time))")
        elif hasattr(self.metric, "expression"):
            direction = "minimize" if self.metric.is_minimize_expression_on_final_state() else "maximize"
            sections.append(form(":metric", direction, self.expression(self.metric.expression)))
        return form("define (problem up) (:domain up)\n", "\n ".join(sections))
