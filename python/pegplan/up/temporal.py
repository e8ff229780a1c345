"""Durative actions and timed effects as PDDL 2.1, and timed plans in both directions."""

import math
import re
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from unified_planning.model import DurativeAction, TimeInterval, Timing
from unified_planning.plans import ActionInstance, Plan, TimeTriggeredPlan

from .formulas import Unsupported, form
from .translation import Translation

TIMED_STEP = re.compile(r"(\S+): (\(.*\))(?: \[(\S+)\])?")
# PDDL's times are decimals, so fractions are rounded to this many places. pegplan itself reads up to 18.
PLACES = 9
USUAL_GAP = Fraction(1, 1000)


def decimal(time: int | Fraction) -> str:
    whole, part = divmod(round(time * 10**PLACES), 10**PLACES)
    return f"{whole}.{part:0{PLACES}}"


def moment(timing: Timing) -> str:
    if timing.delay or timing.is_global():
        raise Unsupported(f"an action can read and change the state at its start and end, and not at {timing}")
    return "at start" if timing.is_from_start() else "at end"


def moments(interval: TimeInterval) -> list[str]:
    first, last = moment(interval.lower), moment(interval.upper)
    ends = [end for end, is_open in [(first, interval.is_left_open()), (last, interval.is_right_open())] if not is_open]
    if (first, last) == ("at start", "at end"):
        return [*ends, "over all"]
    if first != last or len(ends) < 2:
        raise Unsupported(f"the interval {interval} is empty")
    return [first]


class TimedTranslation(Translation):
    """With `locks`, the PDDL keeps an action from overlapping itself, unless the problem allows that."""

    def __init__(self, problem: Any, *, locks: bool) -> None:
        self._locks = locks and not problem.self_overlapping
        super().__init__(problem)

    def plan(self, steps: list[str]) -> Plan:
        timed = []
        for match in map(TIMED_STEP.fullmatch, steps):
            assert match
            step = self.instance(match[2])
            timed.append((Fraction(match[1]), step, self._exact(Fraction(match[3]), step) if match[3] else None))
        return TimeTriggeredPlan(timed, self.source.environment)

    def _exact(self, duration: Fraction, step: ActionInstance) -> Fraction:
        """A duration such as 1/3 comes back rounded, and unified-planning allows no error."""
        assert isinstance(step.action, DurativeAction)
        arguments: Any = dict(zip(step.action.parameters, step.actual_parameters))
        interval = step.action.duration
        for bound, keep_within in [(interval.lower, max), (interval.upper, min)]:
            value = self._simplifier.simplify(bound.substitute(arguments))
            if value.is_constant():
                duration = keep_within(duration, Fraction(str(value.constant_value())))
        return duration

    def lines(self, plan: Plan) -> list[tuple[str, ActionInstance]]:
        if not isinstance(plan, TimeTriggeredPlan):
            raise Unsupported("a problem with time needs a time-triggered plan")
        return [
            (f"{decimal(start)}: {self.step(step)}" + ("" if length is None else f" [{decimal(length)}]"), step)
            for start, step, length in sorted(plan.timed_actions, key=lambda timed: timed[0])
        ]

    def options(self, *, to_validate: bool = False) -> dict[str, Any]:
        gap = Fraction(math.ceil((self.source.epsilon or 0) * 10**PLACES), 10**PLACES)
        if to_validate:
            # The tolerance allows only for the rounding of times.
            return {"epsilon": decimal(gap), "tolerance": f"1e-{PLACES - 1}"}
        return {"epsilon": decimal(max(gap, USUAL_GAP))}

    def overlaps_itself(self, plan: Plan) -> ActionInstance | None:
        if self.source.self_overlapping or not isinstance(plan, TimeTriggeredPlan):
            return None
        free_at: dict[str, Fraction] = {}
        for start, step, length in sorted(plan.timed_actions, key=lambda timed: timed[0]):
            if start < free_at.get(self.step(step), start):
                return step
            free_at[self.step(step)] = start + (length or 0)
        return None

    def _predicates(self) -> list[str]:
        actions = self.source.durative_actions if self._locks else []
        locks = [form(f"running--{self.name(it)}", self.typed(it.parameters)) for it in actions]
        return [*super()._predicates(), *locks]

    def _action(self, action: Any) -> str:
        if not isinstance(action, DurativeAction):
            return super()._action(action)
        conditions = [
            form(when, self.expression(condition))
            for interval, parts in action.conditions.items()
            for when in moments(interval)
            for condition in parts
        ]
        effects = [form(moment(when), self.effect(it)) for when, parts in action.effects.items() for it in parts]
        effects += [form("at start", cost) for cost in self._cost(action)]
        if self._locks:
            running = form(f"running--{self.name(action)}", *(f"?{self.name(it)}" for it in action.parameters))
            conditions.append(form("at start", form("not", running)))
            effects += [form("at start", running), form("at end", form("not", running))]
        return form(
            f":durative-action {self.name(action)} :parameters ({self.typed(action.parameters)})",
            f"\n  :duration {self._duration(action)}",
            f"\n  :condition {form('and', *conditions)}",
            f"\n  :effect {form('and', *effects)}",
        )

    def _duration(self, action: DurativeAction) -> str:
        interval = action.duration
        lower, upper = self.expression(interval.lower), self.expression(interval.upper)
        above, below = ">" if interval.is_left_open() else ">=", "<" if interval.is_right_open() else "<="
        if (lower, above, below) == (upper, ">=", "<="):
            return form("= ?duration", lower)
        return form("and", form(above, "?duration", lower), form(below, "?duration", upper))

    def _initial_state(self) -> Iterator[str]:
        yield from super()._initial_state()
        for timing, effects in self.source.timed_effects.items():
            for effect in effects:
                if not (timing.is_from_start() and effect.is_assignment() and effect.value.is_constant()):
                    raise Unsupported(f"the timed effect {effect} must assign a constant, at a fixed time")
                if effect.is_conditional() or effect.is_forall() or Fraction(decimal(timing.delay)) != timing.delay:
                    raise Unsupported(f"the timed effect {effect} must be unconditional, and at a decimal time")
                yield form("at", decimal(timing.delay), self._literal(effect.fluent, effect.value))
