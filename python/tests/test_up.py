"""The engines, on unified-planning's own examples and against its own validator and simulator."""

import heapq
import itertools
from fractions import Fraction

import pytest
from pegplan.up import Pegplan, PegplanOptimal
from unified_planning import shortcuts as up
from unified_planning.engines import PlanGenerationResultStatus as Status
from unified_planning.engines import SequentialPlanValidator, UPSequentialSimulator, ValidationResult
from unified_planning.engines.plan_validator import TimeTriggeredPlanValidator
from unified_planning.model.fluent import get_all_fluent_exp
from unified_planning.plans import SequentialPlan, TimeTriggeredPlan
from unified_planning.test import TestCase as Example
from unified_planning.test.examples import get_example_problems


def lamp(costs_vary: bool) -> Example:
    """Has the declared features that no example has."""
    lit, wired = up.Fluent("lit"), up.Fluent("wired")
    charge, full = up.Fluent("charge", up.IntType()), up.Fluent("full", up.IntType())
    toggle, plug = up.InstantaneousAction("toggle"), up.InstantaneousAction("plug")
    toggle.add_precondition(up.GE(charge, 1))
    toggle.add_effect(lit, up.Not(lit))
    toggle.add_decrease_effect(charge, 1)
    plug.add_effect(lit, wired)
    plug.add_effect(charge, full)
    problem = up.Problem("lamp")
    for fluent, value in [(lit, False), (wired, True), (charge, 0), (full, 3)]:
        problem.add_fluent(fluent, default_initial_value=value)
    problem.add_actions([toggle, plug])
    problem.add_goal(up.And(up.Iff(lit, wired), up.Equals(charge, 1)))
    by_charge = up.MinimizeActionCosts({toggle: charge(), plug: 1})
    problem.add_quality_metric(by_charge if costs_vary else up.MinimizeSequentialPlanLength())
    return Example(problem, solvable=True, valid_plans=[SequentialPlan([plug(), toggle(), toggle()])])


EXAMPLES = get_example_problems() | {"lamp": lamp(False), "lamp_with_varying_costs": lamp(True)}
KINDS = {name: example.problem.kind for name, example in EXAMPLES.items()}
DECLARED = [name for name, kind in KINDS.items() if Pegplan.supports(kind)]
TIMED = [name for name in DECLARED if KINDS[name].has_continuous_time()]
SUPPORTED = [name for name in DECLARED if name not in TIMED]
PROVABLE = [name for name, kind in KINDS.items() if PegplanOptimal.supports(kind)]
TIMEOUT = 60


def judge(problem: up.Problem, plan: SequentialPlan) -> ValidationResult:
    validator = SequentialPlanValidator()
    validator.skip_checks = True
    return validator.validate(problem, plan)


def cost(problem: up.Problem, plan: SequentialPlan) -> Fraction | int:
    verdict = judge(problem, plan)
    assert verdict, verdict.log_messages
    return next(iter(verdict.metric_evaluations.values())) if verdict.metric_evaluations else len(plan.actions)


def least_cost(problem: up.Problem, most_states: int = 60) -> Fraction | int | None:
    """By Dijkstra's algorithm on unified-planning's simulator, or None if that takes too many states."""
    simulator = UPSequentialSimulator(problem, error_on_failed_checks=False)
    metric = next((it for it in problem.quality_metrics if it.is_minimize_action_costs()), None)
    fluents = [ground for fluent in problem.fluents for ground in get_all_fluent_exp(problem, fluent)]
    order, seen = itertools.count(), set()
    queue = [(0, next(order), simulator.get_initial_state())]
    while len(seen) < most_states:
        paid, _, state = heapq.heappop(queue)
        if simulator.is_goal(state):
            return paid
        if (key := tuple(map(state.get_value, fluents))) not in seen:
            seen.add(key)
            for action, objects in simulator.get_applicable_actions(state):
                step = 1
                if metric:
                    formula = metric.get_action_cost(action).substitute(dict(zip(action.parameters, objects)))
                    step = formula.simplify().substitute(problem.initial_values).simplify().constant_value()
                heapq.heappush(queue, (paid + step, next(order), simulator.apply(state, action, objects)))
    return None


def test_the_examples_cover_the_declared_features() -> None:
    covered = set().union(*(KINDS[name].features for name in DECLARED))
    # The lamp has these two, but unified-planning does not report them.
    unreported = {"STATIC_FLUENTS_IN_BOOLEAN_ASSIGNMENTS", "STATIC_FLUENTS_IN_NUMERIC_ASSIGNMENTS"}
    assert Pegplan.supported_kind().features <= covered | unreported | kiln().kind.features


@pytest.mark.parametrize("name", SUPPORTED)
def test_plans_pass_the_validator(name: str) -> None:
    problem = EXAMPLES[name].problem
    result = up.OneshotPlanner(name="pegplan").solve(problem, timeout=TIMEOUT)
    assert result.status in (Status.SOLVED_SATISFICING, Status.SOLVED_OPTIMALLY), result.log_messages
    assert judge(problem, result.plan)


@pytest.mark.parametrize("name", PROVABLE)
def test_optimal_plans_are_as_cheap_as_any(name: str) -> None:
    example = EXAMPLES[name]
    result = up.OneshotPlanner(name="pegplan-opt").solve(example.problem, timeout=TIMEOUT)
    assert result.status == Status.SOLVED_OPTIMALLY, result.log_messages
    found = cost(example.problem, result.plan)
    assert all(found <= cost(example.problem, plan) for plan in example.valid_plans if judge(example.problem, plan))
    if not KINDS[name].has_undefined_initial_numeric():
        assert least_cost(example.problem) in (found, None)


@pytest.mark.parametrize("name", SUPPORTED)
def test_anytime_plans_get_cheaper(name: str) -> None:
    problem = EXAMPLES[name].problem
    # Without a proof the search may use all its time, so only a slow machine gets longer for its first plan.
    for timeout in [TIMEOUT] if name in PROVABLE else [2, TIMEOUT]:
        *earlier, last = up.AnytimePlanner(name="pegplan").get_solutions(problem, timeout=timeout)
        if last.plan is not None:
            break
    costs = [cost(problem, result.plan) for result in earlier]
    assert all(result.status == Status.INTERMEDIATE for result in earlier)
    assert costs == sorted(set(costs), reverse=True)
    assert last.status == Status.SOLVED_OPTIMALLY or name not in PROVABLE
    assert all(cost(problem, last.plan) <= earlier_cost for earlier_cost in costs)
    assert judge(problem, last.plan)


@pytest.mark.parametrize("name", SUPPORTED)
def test_the_validators_agree(name: str) -> None:
    example = EXAMPLES[name]
    plans = [plan.actions for plan in [*example.valid_plans, *example.invalid_plans]]
    for steps in [variant for it in plans for variant in (it, it[1:], it[:-1], it[::-1], it + it[-1:])]:
        plan = SequentialPlan(steps)
        ours, theirs = up.PlanValidator(name="pegplan").validate(example.problem, plan), judge(example.problem, plan)
        assert (ours.status, ours.metric_evaluations) == (theirs.status, theirs.metric_evaluations), plan


def counter(step: Fraction | int, goal: Fraction | int, most: int | None = None) -> up.Problem:
    """Its names are keywords of PDDL, and differ only in case."""
    level, action = up.Fluent("and", up.RealType(0, most)), up.InstantaneousAction("AND")
    action.add_increase_effect(level, step)
    problem = up.Problem("a counter")
    problem.add_fluent(level, default_initial_value=0)
    problem.add_action(action)
    problem.add_goal(up.Equals(level, goal))
    return problem


def test_bounds_and_fractions_are_kept() -> None:
    planner = up.OneshotPlanner(name="pegplan")
    assert len(planner.solve(counter(Fraction(1, 3), 1), timeout=TIMEOUT).plan.actions) == 3
    assert planner.solve(counter(2, 3, most=9), timeout=TIMEOUT).status == Status.UNSOLVABLE_PROVEN
    assert planner.solve(counter(Fraction(1, 1000), 10**9), timeout=0).status == Status.TIMEOUT


def test_what_a_kind_cannot_tell_is_refused() -> None:
    problem = counter(1, 2)
    problem.add_quality_metric(up.MinimizeActionCosts({}, default=-1))
    assert up.OneshotPlanner(name="pegplan-opt").solve(problem).status == Status.UNSUPPORTED_PROBLEM
    problem.add_quality_metric(up.MinimizeSequentialPlanLength())
    assert up.OneshotPlanner(name="pegplan").solve(problem).status == Status.UNSUPPORTED_PROBLEM


def test_the_factory_picks_the_engines_by_kind() -> None:
    kind = KINDS["basic_with_costs"]
    modes = up.OperationMode
    optimal = up.get_all_applicable_engines(kind, modes.ONESHOT_PLANNER, optimality_guarantee="SOLVED_OPTIMALLY")
    assert "pegplan-opt" in optimal and "pegplan" not in optimal
    assert "pegplan" in up.get_all_applicable_engines(kind, modes.ANYTIME_PLANNER)
    assert "pegplan-opt" not in up.get_all_applicable_engines(KINDS["matchcellar"], modes.ONESHOT_PLANNER)


@pytest.mark.filterwarnings("ignore:We cannot establish")
@pytest.mark.parametrize("name", sorted(EXAMPLES.keys() - DECLARED))
def test_no_feature_is_dropped(name: str) -> None:
    example = EXAMPLES[name]
    assert refuses(example.problem)
    for plan in example.valid_plans:
        assert up.PlanValidator(name="pegplan").validate(example.problem, plan).status.name == "UNKNOWN"


def refuses(problem: up.Problem) -> bool:
    results = [up.OneshotPlanner(name=engine).solve(problem) for engine in ("pegplan", "pegplan-opt")]
    results += up.AnytimePlanner(name="pegplan").get_solutions(problem)
    return all(result.status == Status.UNSUPPORTED_PROBLEM and result.log_messages for result in results)


@pytest.mark.filterwarnings("ignore:We cannot establish")
def test_what_no_example_has_is_refused_too() -> None:
    level = counter(1, 2).fluent("and")
    whole, flag = up.Variable("n", up.IntType(0, 3)), up.Variable("b", up.BoolType())
    simulated = up.InstantaneousAction("simulated")
    simulated.set_simulated_effect(up.SimulatedEffect([level()], lambda *_: [up.Int(2)]))
    additions = [
        lambda problem: problem.add_trajectory_constraint(up.Sometime(up.Equals(level, 5))),
        lambda problem: problem.add_quality_metric(up.Oversubscription({up.Equals(level, 1): 3})),
        lambda problem: problem.add_quality_metric(up.MinimizeMakespan()),
        lambda problem: problem.add_goal(up.Exists(up.Equals(level, whole), whole)),
        lambda problem: problem.add_goal(up.Exists(up.Iff(flag, up.GE(level, 1)), flag)),
        lambda problem: problem.add_action(simulated),
    ]
    for add in additions:
        problem = counter(1, 2)
        add(problem)
        assert refuses(problem), problem


def test_a_type_that_only_the_goal_uses_has_no_objects() -> None:
    ghost = up.Variable("g", up.UserType("ghost", up.UserType("spirit")))
    for quantifier, status in [(up.Forall, Status.SOLVED_OPTIMALLY), (up.Exists, Status.UNSOLVABLE_PROVEN)]:
        problem = counter(1, 2, most=5)
        problem.add_goal(quantifier(up.Not(up.Equals(ghost, ghost)), ghost))
        assert up.OneshotPlanner(name="pegplan-opt").solve(problem).status == status


def test_no_number_is_rounded() -> None:
    planner, tiny = up.OneshotPlanner(name="pegplan-opt"), Fraction(1, 3 * 10**9)
    assert len(planner.solve(counter(tiny, 3 * tiny, most=1)).plan.actions) == 3
    # As unified-planning reads the float, ten steps pass 1.
    assert planner.solve(counter(Fraction(0.1), 1, most=2)).status == Status.UNSOLVABLE_PROVEN


def test_a_heuristic_of_unified_planning_guides_the_search() -> None:
    problem, seen = EXAMPLES["lamp"].problem, []

    def heuristic(state):
        lit, wired, charge, full = (state.get_value(fluent()).constant_value() for fluent in problem.fluents)
        seen.append((lit, wired, charge, full))
        return charge

    assert judge(problem, up.OneshotPlanner(name="pegplan").solve(problem, heuristic).plan)
    assert seen[:2] == [(False, True, 0, 3), (True, True, 3, 3)]
    assert up.OneshotPlanner(name="pegplan").solve(problem, lambda _: None).status == Status.UNSOLVABLE_INCOMPLETELY


def kiln(self_overlapping: bool = True) -> up.Problem:
    """Two firings of a third of an hour, after the power comes on at 2, and a rest as long as the count."""
    power, rested, fired = up.Fluent("power"), up.Fluent("rested"), up.Fluent("fired", up.IntType(0, 2))
    fire, rest = up.DurativeAction("fire"), up.DurativeAction("rest")
    fire.set_fixed_duration(Fraction(1, 3))
    fire.add_condition(up.ClosedTimeInterval(up.StartTiming(), up.EndTiming()), power)
    fire.add_increase_effect(up.EndTiming(), fired, 1)
    rest.set_open_duration_interval(fired, 10)
    rest.add_condition(up.StartTiming(), up.GE(fired, 2))
    rest.add_effect(up.EndTiming(), rested, True)
    problem = up.Problem("kiln")
    for fluent, value in [(power, False), (rested, False), (fired, 0)]:
        problem.add_fluent(fluent, default_initial_value=value)
    problem.add_actions([fire, rest])
    problem.add_timed_effect(up.GlobalStartTiming(2), power, True)
    problem.add_goal(rested)
    problem.add_quality_metric(up.MinimizeMakespan())
    problem.self_overlapping = self_overlapping
    return problem


def judge_timed(problem: up.Problem, plan: TimeTriggeredPlan) -> ValidationResult:
    validator = TimeTriggeredPlanValidator()
    validator.skip_checks = True
    return validator.validate(problem, plan)


@pytest.mark.parametrize("name", [*TIMED, "kiln"])
def test_timed_plans_pass_the_validator_and_the_validators_agree(name: str) -> None:
    example = EXAMPLES.get(name) or Example(kiln(), solvable=True)
    plan = up.OneshotPlanner(name="pegplan").solve(example.problem, timeout=TIMEOUT).plan
    assert judge_timed(example.problem, plan)
    for steps in [it.timed_actions for it in [plan, *example.valid_plans]]:
        for variant in map(TimeTriggeredPlan, [steps, steps[1:], steps[:-1]]):
            ours = up.PlanValidator(name="pegplan").validate(example.problem, variant)
            # The examples' own plans may have happenings that coincide, which pegplan does not judge.
            is_excused = ours.status.name == "UNKNOWN" and steps is not plan.timed_actions
            assert is_excused or ours.status == judge_timed(example.problem, variant).status, ours.log_messages


def test_an_action_overlaps_itself_only_where_the_problem_allows() -> None:
    problem = kiln(self_overlapping=False)
    first, second, rest = up.OneshotPlanner(name="pegplan").solve(problem, timeout=TIMEOUT).plan.timed_actions
    assert first[0] + first[2] <= second[0]
    overlapping = TimeTriggeredPlan([first, (first[0] + Fraction(1, 10), *second[1:]), rest])
    assert not up.PlanValidator(name="pegplan").validate(problem, overlapping)
    assert up.PlanValidator(name="pegplan").validate(kiln(), overlapping)


def test_a_goal_must_outlast_the_timed_effects() -> None:
    problem = kiln()
    problem.add_timed_effect(up.GlobalStartTiming(50), problem.fluent("rested"), False)
    result = up.OneshotPlanner(name="pegplan").solve(problem, timeout=TIMEOUT)
    assert judge_timed(problem, result.plan), result


def test_a_warm_start_is_improved() -> None:
    example = EXAMPLES["lamp"]
    wasteful = SequentialPlan(example.valid_plans[0].actions * 2)
    *earlier, last = up.AnytimePlanner(name="pegplan").get_solutions(example.problem, warm_start_plan=wasteful)
    assert (len(earlier[0].plan.actions), len(last.plan.actions), last.status) == (6, 3, Status.SOLVED_OPTIMALLY)
