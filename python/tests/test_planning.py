"""Tasks, plans and states."""

import pickle
from fractions import Fraction
from pathlib import Path

import pegplan
import pytest
from samples import DETOUR, ENDLESS, ROADS, TRIP


@pytest.fixture
def trip() -> pegplan.Task:
    return pegplan.Task.parse(ROADS, TRIP)


def test_an_optimal_plan_takes_the_cheap_detour(trip: pegplan.Task, tmp_path: Path) -> None:
    result = pegplan.plan(trip, optimal=True, threads=1, plan_file=tmp_path / "plan")
    assert (result.status, result.plan, result.cost, result.optimal) == ("solved", DETOUR, 2.5, True)
    assert trip.validate((tmp_path / "plan").read_text()) == 2.5
    assert repr(trip.validate(["(drive a c)"])) == "10"


def test_anytime_plans_get_cheaper() -> None:
    puzzle = pegplan.Puzzle.load("triangle:5", objective="fewest-moves")
    *earlier, last = pegplan.plans(pegplan.Task.parse(*puzzle.to_pddl()), search="gbfs")
    costs = [report.cost for report in earlier if not report.final]
    assert len(costs) == len(earlier) > 1
    assert costs == sorted(set(costs), reverse=True)
    assert (last.cost, last.optimal, last.final) == (costs[-1], True, True)


def test_no_plan_and_limits_are_statuses() -> None:
    result = pegplan.plan(pegplan.Task.parse(ROADS, TRIP.replace("(at a)", "(at c)").replace("(at c))", "(at a))")))
    assert (result.status, result.plan, result.proof) == ("unsolvable", None, "unreachable-goal")
    english = pegplan.Task.parse(*pegplan.Puzzle.load("english").to_pddl())
    assert pegplan.plan(english, **ENDLESS, time_limit=0.1).status == "time-limit"
    assert pegplan.plan(english, **ENDLESS | {"memory_limit": 1}).status == "memory-limit"


@pytest.mark.parametrize(("plan", "step"), [(DETOUR[:1] * 2, 2), (["(fly a c)"], 1), (DETOUR[:1], None), ([], None)])
def test_a_wrong_plan_says_which_step_fails(trip: pegplan.Task, plan: list[str], step: int | None) -> None:
    with pytest.raises(pegplan.InvalidPlan) as raised:
        trip.validate(plan)
    assert raised.value.step == step


@pytest.mark.filterwarnings("ignore::pegplan.InputWarning")
def test_no_item_of_a_plan_is_skipped(trip: pegplan.Task) -> None:
    with pytest.raises(pegplan.Error, match="one step"):
        trip.validate([*DETOUR, "and then?"])


def test_an_error_has_its_place_and_help(tmp_path: Path) -> None:
    domain, problem = tmp_path / "domain.pddl", tmp_path / "problem.pddl"
    domain.write_text(ROADS)
    problem.write_text(TRIP.replace("(road a b)", "(roda a b)"))
    with pytest.raises(pegplan.Error) as raised:
        pegplan.Task.read(domain, problem)
    error = pickle.loads(pickle.dumps(raised.value))
    assert (error.kind, error.file, error.line, error.column) == ("input", str(problem), 2, 18)
    assert error.help == ["did you mean `road`?"]
    assert f"{problem}:2:18" in str(error)
    assert [found["line"] for found in pegplan.check(domain, problem).diagnostics] == [2]


@pytest.mark.parametrize("text", ["", "\0", "(define", "(" * 100_000, ROADS.replace("(at ?to)", "(at ?nowhere)")])
def test_a_broken_domain_raises(text: str) -> None:
    with pytest.raises(pegplan.Error):
        pegplan.Task.parse(text, TRIP)


def test_the_deepest_formula_fits_on_the_stack() -> None:
    goal = "(not (not " * 495 + "(at c)" + "))" * 495
    assert pegplan.plan(pegplan.Task.parse(ROADS, TRIP.replace("(at c)", goal))).status == "solved"


def test_a_slip_is_a_warning() -> None:
    with pytest.warns(pegplan.InputWarning, match="rails"):
        pegplan.Task.parse(ROADS, TRIP.replace("(:domain roads)", "(:domain rails)"))
    with pytest.warns(pegplan.InputWarning, match="is ignored"):
        pegplan.Puzzle.load("english", objective="fool", finish="d4")


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"search": "best"}, "unknown search `best`"),
        ({"timelimit": 1}, "time_limit"),
        ({"time_limit": -1}, "above zero"),
        ({"memory_limit": float("nan")}, "above zero"),
        ({"threads": 0}, "threads cannot be 0"),
        ({"seed": "one"}, "seed cannot be 'one'"),
        ({"search": "gbfs", "optimal": True}, "cannot prove"),
        ({"planner": "pegplan", "search": "gbfs"}, "another planner"),
    ],
)
def test_a_wrong_option_is_named(trip: pegplan.Task, options: dict[str, object], words: str) -> None:
    with pytest.raises(pegplan.Error, match=words) as raised:
        pegplan.plan(trip, **options)
    assert raised.value.kind == "usage"


def test_an_output_never_replaces_an_input(tmp_path: Path) -> None:
    (tmp_path / "domain").write_text(ROADS)
    (tmp_path / "problem").write_text(TRIP)
    with pytest.raises(pegplan.Error):
        pegplan.plan(pegplan.Task.read(tmp_path / "domain", tmp_path / "problem"), plan_file=tmp_path / "problem")
    assert (tmp_path / "problem").read_text() == TRIP


def test_states_follow_the_actions(trip: pegplan.Task) -> None:
    start = trip.initial_state()
    assert sorted(trip.applicable(start)) == ["(drive a b)", "(drive a c)"]
    assert trip.successors(start) == [(action, trip.apply(start, action)) for action in trip.applicable(start)]
    end = trip.apply(trip.apply(start, DETOUR[0]), DETOUR[1])
    assert len({start, end, trip.apply(start, "(drive a c)")}) == 2
    assert (trip.facts(end), trip.is_goal(end), trip.is_goal(start)) == (["(at c)"], True, False)
    assert sorted(map(trip.cost, trip.actions())) == [1, 1.5, 10]


def test_a_wrong_state_or_action_raises(trip: pegplan.Task) -> None:
    start, copy = trip.initial_state(), pickle.loads(pickle.dumps(trip))
    copy.ground(time_limit=60)
    with pytest.raises(pegplan.Error, match="another task"):
        copy.applicable(start)
    with pytest.raises(pegplan.Error, match="does not apply"):
        trip.apply(start, "(drive b c)")
    with pytest.raises(pegplan.Error, match="no action"):
        trip.apply(start, "fly")


@pytest.mark.filterwarnings("ignore::pegplan.InputWarning")
def test_a_plan_is_bounded_improved_and_resumed(trip: pegplan.Task, tmp_path: Path) -> None:
    assert pegplan.plan(trip, bound=2.5).proof == "bound"
    assert pegplan.plan(trip, bound=2.6).plan == DETOUR
    (tmp_path / "direct").write_text("(drive a c)")
    for direct in [["(drive a c)"], "(drive a c)", tmp_path / "direct", str(tmp_path / "direct")]:
        assert [report.cost for report in pegplan.plans(trip, improve=direct)] == [10, 2.5, 2.5]
    assert pegplan.plan(trip, after=DETOUR[:1]).plan == DETOUR[1:]
    assert pegplan.plan(pegplan.Task.parse(ROADS, trip.final_state(DETOUR[:1]))).plan == DETOUR[1:]
    with pytest.raises(pegplan.InvalidPlan):
        trip.final_state(DETOUR[1:])


def test_costs_are_exact_unless_a_tolerance_is_given() -> None:
    domain = "(define (domain d) (:functions (x)) (:action add :effect (increase (x) (/ 1 3))))"
    problem = "(define (problem p) (:domain d) (:init (= (x) 0)) (:goal (>= (x) {})) (:metric minimize (x)))"
    assert pegplan.Task.parse(domain, problem.format(0.3)).exact_cost(["(add)"]) == Fraction(1, 3)
    close = pegplan.Task.parse(domain, problem.format(0.33334))
    assert close.validate(["(add)"], tolerance=1e-05) == 1 / 3
    with pytest.raises(pegplan.InvalidPlan):
        close.validate(["(add)"])


def test_a_timed_plan_has_a_makespan_and_a_chart() -> None:
    domain = """(define (domain tea) (:requirements :durative-actions) (:predicates (hot))
        (:durative-action boil :parameters () :duration (= ?duration 2.5) :condition () :effect (at end (hot))))"""
    task = pegplan.Task.parse(domain, "(define (problem p) (:domain tea) (:init) (:goal (hot)))")
    result = pegplan.plan(task, epsilon=0.01)
    assert (result.plan, result.makespan, task.validate(result.plan)) == (["0.000: (boil) [2.500]"], 2.5, 2.5)
    assert "<svg" in task.chart(result.plan)
