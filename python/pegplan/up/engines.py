"""pegplan as a one-shot planner, an anytime planner and a plan validator of unified-planning."""

import time
import warnings
from collections.abc import Iterator
from fractions import Fraction
from typing import IO, Any

from unified_planning.engines import (
    AnytimeGuarantee,
    Engine,
    FailedValidationReason,
    LogLevel,
    LogMessage,
    OptimalityGuarantee,
    PlanGenerationResult,
    ValidationResult,
    ValidationResultStatus,
)
from unified_planning.engines import PlanGenerationResultStatus as Status
from unified_planning.engines.mixins import AnytimePlannerMixin, OneshotPlannerMixin, PlanValidatorMixin
from unified_planning.model import AbstractProblem, ProblemKind
from unified_planning.plans import Plan, PlanKind, SequentialPlan

import pegplan

from . import kinds
from .formulas import Unsupported
from .states import Heuristic, on_states
from .translation import Translation

STATUSES = {
    "solved": Status.SOLVED_SATISFICING,
    "unsolvable": Status.UNSOLVABLE_PROVEN,
    "gave-up": Status.UNSOLVABLE_INCOMPLETELY,
    "time-limit": Status.TIMEOUT,
    "memory-limit": Status.MEMOUT,
}
# pegplan takes no limit of zero, so a timeout that is used up becomes this.
SHORTEST_TIME = 1e-6
# A cost comes back as a float, and is taken for the nearest fraction with no larger denominator.
LARGEST_DENOMINATOR = 10**9


def translate(problem: AbstractProblem) -> tuple[Translation, pegplan.Task]:
    translation = Translation(problem)
    return translation, pegplan.Task.parse(translation.domain, translation.problem)


def log_of(error: Exception) -> list[LogMessage]:
    """Says why a problem is unsupported, or makes no task. Any other error is raised again."""
    if isinstance(error, pegplan.Error) and error.kind not in ("unsupported", "input"):
        raise error
    return [LogMessage(LogLevel.ERROR, str(error))]


class Planner(Engine, OneshotPlannerMixin):
    """What the engines share. Their `params` are the options of `pegplan.plan`."""

    def __init__(self, **options: Any) -> None:
        Engine.__init__(self)
        OneshotPlannerMixin.__init__(self)
        self._options = options

    def _solve(
        self,
        problem: AbstractProblem,
        heuristic: Heuristic | None = None,
        timeout: float | None = None,
        output_stream: IO[str] | None = None,
    ) -> PlanGenerationResult:
        return next(self._results(problem, timeout, output_stream, heuristic, anytime=False))

    def _results(
        self,
        problem: AbstractProblem,
        timeout: float | None,
        output_stream: IO[str] | None,
        heuristic: Heuristic | None = None,
        *,
        anytime: bool,
    ) -> Iterator[PlanGenerationResult]:
        started, options = time.monotonic(), dict(self._options)
        try:
            translation, task = translate(problem)
            if heuristic is not None and options.get("optimal"):
                warnings.warn("pegplan ignores the heuristic, with which it could prove nothing", stacklevel=4)
            elif heuristic is not None:
                options["heuristic"] = on_states(heuristic, translation, task)
            if timeout is not None:
                options["time_limit"] = max(timeout - (time.monotonic() - started), SHORTEST_TIME)
            for report in improving(task, options) if anytime else [pegplan.plan(task, **options)]:
                if output_stream is not None:
                    output_stream.write(f"{report.search}: {report.status}, cost {report.cost}\n")
                yield self._result(report, translation)
        except (Unsupported, pegplan.Error) as error:
            yield PlanGenerationResult(Status.UNSUPPORTED_PROBLEM, None, self.name, log_messages=log_of(error))

    def _result(self, report: pegplan.PlanReport, translation: Translation) -> PlanGenerationResult:
        status = Status.SOLVED_OPTIMALLY if report.optimal else STATUSES[report.status]
        return PlanGenerationResult(
            status if report.final else Status.INTERMEDIATE,
            None if report.plan is None else translation.plan(report.plan),
            self.name,
            metrics={"engine_internal_time": str(report.seconds), "expanded": str(report.expanded)},
            log_messages=[LogMessage(LogLevel.INFO, report.explanation)] if report.explanation else [],
        )


def improving(task: pegplan.Task, options: dict[str, Any]) -> Iterator[pegplan.PlanReport]:
    """Ever cheaper plans, or only one where the metric is no sum of fixed costs."""
    try:
        yield from pegplan.plans(task, **options)
    except pegplan.Error as error:
        if error.kind != "unsupported":
            raise
        yield pegplan.plan(task, **options)


class Pegplan(Planner, AnytimePlannerMixin, PlanValidatorMixin):
    """The engine `pegplan`: finds a plan, finds ever cheaper ones, or validates one."""

    @property
    def name(self) -> str:
        return "pegplan"

    @staticmethod
    def supported_kind() -> ProblemKind:
        return kinds.ANY_METRIC.clone()

    @staticmethod
    def supports(problem_kind: ProblemKind) -> bool:
        return bool(problem_kind <= kinds.ANY_METRIC)

    @staticmethod
    def satisfies(optimality_guarantee: OptimalityGuarantee) -> bool:
        return optimality_guarantee == OptimalityGuarantee.SATISFICING

    @staticmethod
    def ensures(anytime_guarantee: AnytimeGuarantee) -> bool:
        return anytime_guarantee == AnytimeGuarantee.INCREASING_QUALITY

    @staticmethod
    def supports_plan(plan_kind: PlanKind) -> bool:
        return plan_kind == PlanKind.SEQUENTIAL_PLAN

    def _get_solutions(
        self, problem: AbstractProblem, timeout: float | None = None, output_stream: IO[str] | None = None
    ) -> Iterator[PlanGenerationResult]:
        return self._results(problem, timeout, output_stream, anytime=True)

    def _validate(self, problem: AbstractProblem, plan: Plan) -> ValidationResult:
        try:
            if not isinstance(plan, SequentialPlan):
                raise Unsupported("pegplan validates only sequential plans")
            translation, task = translate(problem)
            cost = Fraction(task.validate(translation.steps(plan))).limit_denominator(LARGEST_DENOMINATOR)
        except pegplan.InvalidPlan as flaw:
            assert isinstance(plan, SequentialPlan)
            reasons = FailedValidationReason
            return ValidationResult(
                ValidationResultStatus.INVALID,
                self.name,
                [LogMessage(LogLevel.INFO, str(flaw))],
                reason=reasons.INAPPLICABLE_ACTION if flaw.step else reasons.UNSATISFIED_GOALS,
                inapplicable_action=plan.actions[flaw.step - 1] if flaw.step else None,
            )
        except (Unsupported, pegplan.Error) as error:
            return ValidationResult(ValidationResultStatus.UNKNOWN, self.name, log_of(error))
        value = cost.numerator if cost.denominator == 1 else cost
        values = None if translation.metric is None else {translation.metric: value}
        return ValidationResult(ValidationResultStatus.VALID, self.name, [], values)


class PegplanOptimal(Planner):
    """The engine `pegplan-opt`: finds a plan of least cost, and proves it."""

    def __init__(self, **options: Any) -> None:
        super().__init__(**options | {"optimal": True})

    @property
    def name(self) -> str:
        return "pegplan-opt"

    @staticmethod
    def supported_kind() -> ProblemKind:
        return kinds.FIXED_COSTS.clone()

    @staticmethod
    def supports(problem_kind: ProblemKind) -> bool:
        return bool(problem_kind <= kinds.FIXED_COSTS)

    @staticmethod
    def satisfies(optimality_guarantee: OptimalityGuarantee) -> bool:
        return True
