"""pegplan as a one-shot planner, an anytime planner and a plan validator of unified-planning."""

import time
import warnings
from collections.abc import Callable, Iterable, Iterator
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
from unified_planning.model import AbstractProblem, Problem, ProblemKind
from unified_planning.plans import ActionInstance, Plan, PlanKind

import pegplan

from . import kinds
from .formulas import Unsupported
from .states import Heuristic, on_states
from .temporal import TimedTranslation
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

Reports = Iterable[pegplan.PlanReport]
Search = Callable[[Translation, pegplan.Task, dict[str, Any]], Reports]


def translate(problem: AbstractProblem, *, to_plan: bool) -> tuple[Translation, pegplan.Task]:
    # unified-planning only warns when an engine that was chosen by name lacks a feature.
    features = problem.kind.features
    has_time = "CONTINUOUS_TIME" in features
    if lacking := features - (kinds.WITH_TIME if has_time else kinds.ANY_METRIC).features - {"SELF_OVERLAPPING"}:
        raise Unsupported(f"pegplan does not support {', '.join(sorted(lacking))} in this problem")
    if not isinstance(problem, Problem):
        raise Unsupported(f"pegplan cannot read a {type(problem).__name__}")
    translation = TimedTranslation(problem, locks=to_plan) if has_time else Translation(problem)
    return translation, pegplan.Task.parse(translation.domain, translation.problem)


def log_of(error: Exception) -> list[LogMessage]:
    """Says why a problem is unsupported, or makes no task. Any other error is raised again."""
    if isinstance(error, pegplan.Error) and error.kind not in ("unsupported", "input"):
        raise error
    return [LogMessage(LogLevel.ERROR, str(error))]


def warn_if_ignored(arguments: dict[str, Any]) -> None:
    for name in (name for name, value in arguments.items() if value is not None):
        warnings.warn(f"pegplan ignores `{name}` in this mode", stacklevel=4)


class Planner(Engine, OneshotPlannerMixin):
    """What the engines share. Their `params` are the options of `pegplan.plan`."""

    def __init__(self, **options: Any) -> None:
        Engine.__init__(self)
        OneshotPlannerMixin.__init__(self)
        self._options = options

    def _solve_with_params(
        self,
        problem: AbstractProblem,
        heuristic: Heuristic | None = None,
        timeout: float | None = None,
        output_stream: IO[str] | None = None,
        warm_start_plan: Plan | None = None,
        **others: Any,
    ) -> PlanGenerationResult:
        can_guide = not self._options.get("optimal")
        warn_if_ignored(others | {"warm_start_plan": warm_start_plan, "heuristic": None if can_guide else heuristic})

        def search(translation: Translation, task: pegplan.Task, options: dict[str, Any]) -> Reports:
            if heuristic is not None and can_guide:
                options["heuristic"] = on_states(heuristic, translation, task)
            return [pegplan.plan(task, **options)]

        return next(self._results(problem, timeout, output_stream, search))

    def _solve(
        self,
        problem: AbstractProblem,
        heuristic: Heuristic | None = None,
        timeout: float | None = None,
        output_stream: IO[str] | None = None,
    ) -> PlanGenerationResult:
        return self._solve_with_params(problem, heuristic, timeout, output_stream)

    def _results(
        self, problem: AbstractProblem, timeout: float | None, output_stream: IO[str] | None, search: Search
    ) -> Iterator[PlanGenerationResult]:
        started, options = time.monotonic(), dict(self._options)
        try:
            translation, task = translate(problem, to_plan=True)
            if timeout is not None:
                options["time_limit"] = max(timeout - (time.monotonic() - started), SHORTEST_TIME)
            for report in search(translation, task, translation.options() | options):
                if output_stream is not None:
                    output_stream.write(f"{report.search}: {report.status}, cost {report.cost}\n")
                yield self._result(report, translation)
        except (Unsupported, pegplan.Error) as error:
            yield PlanGenerationResult(Status.UNSUPPORTED_PROBLEM, None, self.name, log_messages=log_of(error))

    def _result(self, report: pegplan.PlanReport, translation: Translation) -> PlanGenerationResult:
        status = Status.SOLVED_OPTIMALLY if report.optimal else STATUSES[report.status]
        metrics = {"engine_internal_time": report.seconds, "expanded": report.expanded}
        return PlanGenerationResult(
            status if report.final else Status.INTERMEDIATE,
            None if report.plan is None else translation.plan(report.plan),
            self.name,
            metrics={name: str(value) for name, value in metrics.items() if value is not None},
            log_messages=[LogMessage(LogLevel.INFO, report.explanation)] if report.explanation else [],
        )


class Pegplan(Planner, AnytimePlannerMixin, PlanValidatorMixin):
    """The engine `pegplan`: finds a plan, finds ever cheaper ones, or validates one."""

    @property
    def name(self) -> str:
        return "pegplan"

    @staticmethod
    def supported_kind() -> ProblemKind:
        return kinds.WITH_TIME.clone()

    @staticmethod
    def supports(problem_kind: ProblemKind) -> bool:
        return bool(problem_kind <= kinds.WITH_TIME)

    @staticmethod
    def satisfies(optimality_guarantee: OptimalityGuarantee) -> bool:
        return optimality_guarantee == OptimalityGuarantee.SATISFICING

    @staticmethod
    def ensures(anytime_guarantee: AnytimeGuarantee) -> bool:
        return anytime_guarantee == AnytimeGuarantee.INCREASING_QUALITY

    @staticmethod
    def supports_plan(plan_kind: PlanKind) -> bool:
        return plan_kind in (PlanKind.SEQUENTIAL_PLAN, PlanKind.TIME_TRIGGERED_PLAN)

    def _get_solutions_with_params(
        self,
        problem: AbstractProblem,
        timeout: float | None = None,
        output_stream: IO[str] | None = None,
        warm_start_plan: Plan | None = None,
        **others: Any,
    ) -> Iterator[PlanGenerationResult]:
        warn_if_ignored(others)

        def search(translation: Translation, task: pegplan.Task, options: dict[str, Any]) -> Reports:
            if warm_start_plan is not None:
                options["improve"] = [line for line, _ in translation.lines(warm_start_plan)]
            return pegplan.plans(task, **options)

        return self._results(problem, timeout, output_stream, search)

    def _get_solutions(
        self, problem: AbstractProblem, timeout: float | None = None, output_stream: IO[str] | None = None
    ) -> Iterator[PlanGenerationResult]:
        return self._get_solutions_with_params(problem, timeout, output_stream)

    def _validate(self, problem: AbstractProblem, plan: Plan) -> ValidationResult:
        try:
            translation, task = translate(problem, to_plan=False)
            lines = translation.lines(plan)
            if step := translation.overlaps_itself(plan):
                return self._invalid(f"{step} overlaps itself", step)
            options = translation.options(to_validate=True)
            cost = task.exact_cost([line for line, _ in lines], **options)
        except pegplan.InvalidPlan as flaw:
            if "it interferes through " in flaw.message:
                # PDDL forbids such happenings to coincide, and unified-planning allows some of them.
                return ValidationResult(ValidationResultStatus.UNKNOWN, self.name, log_of(flaw))
            return self._invalid(str(flaw), lines[flaw.step - 1][1] if flaw.step else None)
        except (Unsupported, pegplan.Error) as error:
            return ValidationResult(ValidationResultStatus.UNKNOWN, self.name, log_of(error))
        values: Any = None if translation.metric is None or cost is None else {translation.metric: cost}
        return ValidationResult(ValidationResultStatus.VALID, self.name, [], values)

    def _invalid(self, why: str, step: ActionInstance | None) -> ValidationResult:
        reasons = FailedValidationReason
        return ValidationResult(
            ValidationResultStatus.INVALID,
            self.name,
            [LogMessage(LogLevel.INFO, why)],
            reason=reasons.UNSATISFIED_GOALS if step is None else reasons.INAPPLICABLE_ACTION,
            inapplicable_action=step,
        )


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
