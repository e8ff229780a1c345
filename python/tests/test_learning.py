"""Structured states, estimates, heuristics of one's own, and whole state spaces."""

import json
import math
import threading

import numpy as np
import pegplan
import pytest
from samples import DETOUR, ROADS, TRIP

TANKS = """(define (domain tanks) (:requirements :typing :fluents :adl :derived-predicates)
  (:types tank - vessel) (:predicates (open ?t - tank) (pipe ?a ?b - vessel) (dry ?t - tank))
  (:functions (level ?t - tank) (size ?t - tank) (total-cost))
  (:derived (dry ?t - tank) (= (level ?t) 0))
  (:action open :parameters (?t - tank) :precondition (not (open ?t)) :effect (open ?t))
  (:action pour :parameters (?a ?b - tank)
    :precondition (and (pipe ?a ?b) (open ?a) (not (dry ?a)) (< (level ?b) (size ?b)))
    :effect (and (decrease (level ?a) 0.5) (increase (level ?b) 0.5) (increase (total-cost) (level ?a)))))"""
FILL = """(define (problem fill) (:domain tanks) (:objects a b - tank)
  (:init (pipe a b) (open b) (= (level a) 1.5) (= (level b) 0) (= (size a) 2) (= (size b) 1))
  (:goal (and (forall (?t - tank) (open ?t)) (pipe a b) (>= (level b) 1))) (:metric minimize (total-cost)))"""

ALONE = [
    {},
    {"search": "gbfs", "evaluation": "lazy"},
    {"search": "wastar", "weight": 2},
    {"search": "astar"},
    {"search": "ehc"},
]
FORWARD = [*ALONE, {"search": "gbfs", "evaluation": "alternation"}]


@pytest.fixture(scope="module")
def triangle():
    return pegplan.Task.parse(*pegplan.Puzzle.load("triangle:5").to_pddl())


@pytest.fixture(scope="module")
def distance(triangle):
    space = triangle.state_space()
    return dict(zip(space.states, space.distances))


def test_atoms_objects_and_values():
    task = pegplan.Task.parse(TANKS, FILL)
    assert task.objects == {"a": ["tank", "vessel", "object"], "b": ["tank", "vessel", "object"]}
    assert task.predicates == {"open": ["tank"], "pipe": ["vessel", "vessel"], "dry": ["tank"]}
    assert set(task.static_atoms) == {("pipe", "a", "b"), ("open", "b")}
    assert set(task.goal_atoms) == {("pipe", "a", "b"), ("open", "a")}
    assert task.static_values == {("size", "a"): 2, ("size", "b"): 1}
    later = task.apply(task.apply(task.initial_state(), "(open a)"), "(pour a b)")
    assert (task.atoms(later), task.values(later)) == ([("open", "a")], {("level", "a"): 1, ("level", "b"): 0.5})
    for options in [{}, {"optimal": True}, {"heuristic": lambda state: 0}]:
        rest = pegplan.plan(task, start=later, **options)
        assert (rest.plan, rest.cost, task.validate(rest.plan, start=later)) == (["(pour a b)"], 1, 1)
    assert list(task.state_space().distances) == [2.5, 2.5, 1, 0]


def test_a_state_space_agrees_with_the_successors_and_with_bellman(triangle):
    space = triangle.state_space()
    listed = [(space.states[a], space.actions[action], space.states[b]) for a, action, b in space.transitions]
    assert listed == [(state, *step) for state in space.states for step in triangle.successors(state)]
    best = [0 if triangle.is_goal(state) else math.inf for state in space.states]
    for a, _, b in space.transitions:
        best[a] = min(best[a], 1 + space.distances[b])
    assert list(space.distances) == best and (len(best), best[0]) == (3016, 13)

    matrix, transitions = np.asarray(space.matrix), np.asarray(space.transitions)
    assert np.shares_memory(matrix, np.asarray(space.matrix))
    assert np.shares_memory(transitions, np.asarray(space.transitions))
    assert (matrix.shape, transitions.shape) == ((3016, 30), (len(listed), 3))
    assert [space.atoms[i] for i in matrix[77].nonzero()[0]] == triangle.atoms(space.states[77])
    assert (np.asarray(triangle.matrix(space.states[5:9])) == matrix[5:9]).all()


def test_a_state_space_may_have_no_transitions():
    space = pegplan.Task.parse(ROADS, TRIP.replace("(at a)", "(at c)")).state_space()
    assert (np.asarray(space.transitions).shape, list(space.distances)) == ((0, 3), [0])


def test_a_state_space_past_a_limit_raises():
    english = pegplan.Task.parse(*pegplan.Puzzle.load("english").to_pddl())
    with pytest.raises(MemoryError) as raised:
        english.state_space(memory_limit=1)
    assert isinstance(raised.value, pegplan.Error) and raised.value.kind == "memory-limit"
    with pytest.raises(pegplan.Error, match="time limit"):
        english.state_space(time_limit=0.1)


def test_estimates_are_in_the_units_of_the_metric():
    trip = pegplan.Task.parse(ROADS, TRIP)
    start = trip.initial_state()
    expected = {"hmax": 2.5, "h-add": 2.5, "ff": 2.5, "lm-cut": 2.5, "scp": 2.5, "blind": 1, "goal-count": 1}
    for name, value in expected.items():
        assert trip.estimate(start, name) == value == pegplan.plan(trip, heuristic=name).initial_estimate
    assert trip.estimate(trip.apply(start, DETOUR[0]), "hmax") == 1.5
    assert trip.estimate(trip.apply(start, "(drive a c)"), "landmarks") == 0


@pytest.mark.parametrize("name", ["blind", "max", "lmcut", "scp"])
def test_admissible_estimates_never_pass_the_distance(triangle, distance, name):
    winnable = [state for state, steps in distance.items() if steps < math.inf]
    assert all(triangle.estimate(state, name) <= distance[state] for state in winnable[::20])


@pytest.mark.parametrize("options", ALONE)
def test_a_perfect_heuristic_goes_straight_to_the_goal_and_proves_nothing(triangle, distance, options, tmp_path):
    result = pegplan.plan(triangle, heuristic=distance.get, trace=tmp_path / "trace", **options)
    assert (result.length, result.optimal, result.initial_estimate) == (13, False, 13)
    lines = [json.loads(line) for line in (tmp_path / "trace").read_text().splitlines()]
    assert len(lines) == result.expanded and all(line["g"] + line["h"] == 13 for line in lines)
    assert result.expanded == 13

    later = triangle.apply(triangle.initial_state(), result.plan[0])
    batched = pegplan.plan(triangle, start=later, batch_heuristic=lambda states: map(distance.get, states), **options)
    assert triangle.validate([result.plan[0], *batched.plan]) == 13


@pytest.mark.parametrize("options", FORWARD)
def test_a_heuristic_that_prunes_gives_up(triangle, distance, options):
    assert pegplan.plan(triangle, heuristic=lambda state: math.inf, **options).status == "gave-up"
    lost = next(state for state, steps in distance.items() if steps == math.inf)
    assert pegplan.plan(triangle, start=lost, heuristic=lambda state: -1.5, **options).status == "unsolvable"


def test_fractions_and_negative_estimates_keep_their_order(triangle, distance):
    assert pegplan.plan(triangle, heuristic=lambda state: min(distance[state], 99) / 1e9 - 1).expanded == 13
    trip = pegplan.Task.parse(ROADS, TRIP)
    assert pegplan.plan(trip, search="astar", heuristic=lambda state: 0).plan == DETOUR


def test_a_batch_has_all_the_new_successors_and_runs_on_the_callers_thread(triangle):
    sizes, threads = [], set()

    def pegs(states):
        sizes.append(len(states))
        threads.add(threading.get_ident())
        return np.asarray(triangle.matrix(states)).sum(axis=1, dtype=np.float32)

    assert pegplan.plan(triangle, batch_heuristic=pegs).evaluated == sum(sizes)
    assert sizes[:2] == [1, 2] and threads == {threading.get_ident()}


@pytest.mark.parametrize("options", FORWARD)
def test_a_broken_heuristic_ends_the_search(triangle, options):
    answers = iter([3, 2, 1])
    with pytest.raises(ZeroDivisionError):
        pegplan.plan(triangle, heuristic=lambda state: 1 / next(answers, 0), **options)
    with pytest.raises(pegplan.Error, match="NaN"):
        pegplan.plan(triangle, heuristic=lambda state: math.nan, **options)
    with pytest.raises(TypeError, match="returned None"):
        pegplan.plan(triangle, heuristic=lambda state: None, **options)
    with pytest.raises(pegplan.Error, match="0 estimates for 1 states"):
        pegplan.plan(triangle, batch_heuristic=lambda states: [], **options)


@pytest.mark.parametrize("options", [{"optimal": True}, {"search": "bfs"}, {"search": "beam"}, {"planner": "pegplan"}])
def test_a_heuristic_is_never_ignored(triangle, options):
    with pytest.raises(pegplan.Error) as raised:
        pegplan.plan(triangle, heuristic=lambda state: 0, **options)
    assert raised.value.kind == "usage"


def test_a_guided_search_keeps_its_time_limit():
    english = pegplan.Task.parse(*pegplan.Puzzle.load("english").to_pddl())
    assert pegplan.plan(english, search="astar", heuristic=lambda state: 0, time_limit=0.2).status == "time-limit"
