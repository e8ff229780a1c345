//! The heuristics' values against their definitions, in every reachable state.

use strum::VariantArray;

use super::{Costs, Evaluator, Ff, Heuristic, RelaxedGraph};
use crate::base::budget::Budget;
use crate::base::random::Random;
use crate::base::source::Source;
use crate::planning::ground::ground;
use crate::planning::parts::Parts;
use crate::planning::pddl::PddlTask;
use crate::planning::search::tests::random_task::{least_cost, started_at};
use crate::planning::search::tests::tasks;
use crate::planning::state::{SearchNode, SearchTask, StateId, StateRegistry};
use crate::planning::task::effects::effects;
use crate::planning::task::{FactId, Task};

/// Each reachable state as a task that starts there, with the heuristic's value.
fn values(task: &SearchTask, heuristic: Heuristic, budget: &Budget) -> Vec<(Task, Option<u64>)> {
    values_of(task, &mut *heuristic.build(task, budget).unwrap(), budget)
}

pub(super) fn values_of(
    task: &SearchTask,
    evaluator: &mut dyn Evaluator,
    budget: &Budget,
) -> Vec<(Task, Option<u64>)> {
    let (mut states, mut ids, mut applicable) =
        (StateRegistry::new(&task.initial_state()), vec![StateId::ROOT], vec![]);
    let mut values = Vec::new();
    while let Some(&parent) = ids.get(values.len()) {
        let state = states.state(parent).to_vec();
        let value = evaluator.evaluate(&states, parent, budget).map(u64::from);
        values.push((started_at(&task.ground, task.true_facts(&state)), value));
        task.applicable(&state, &mut applicable);
        for &step in &applicable {
            let next = task.after(&state, &[step]);
            if states.find(&next).is_none() {
                ids.push(states.insert(&next, SearchNode { parent, step, cost: 0 }, budget).unwrap());
            }
        }
    }
    values
}

/// The equations of h-max or h-add, iterated until nothing changes.
fn relaxed_cost(task: &Task, combine: fn(u64, u64) -> u64) -> Option<u64> {
    let mut actions: Vec<(Vec<FactId>, Vec<FactId>, u64)> = vec![(vec![], task.init.clone(), 0)];
    actions.extend(task.rules.iter().map(|rule| (rule.body.to_vec(), vec![rule.head], 0)));
    for operator in &task.operators {
        for effect in effects(operator) {
            let mut needs = [&operator.precondition, effect.condition].concat();
            needs.sort_unstable();
            needs.dedup();
            actions.push((needs, effect.add.to_vec(), operator.cost.into()));
        }
    }
    let mut costs: Vec<Option<u64>> = vec![None; task.facts.len()];
    let of_all = |costs: &[Option<u64>], facts: &[FactId]| {
        facts.iter().try_fold(0, |total, fact| Some(combine(total, costs[fact.index()]?)))
    };
    for _ in 0..=task.facts.len() {
        for (needs, adds, cost) in &actions {
            let Some(reached) = of_all(&costs, needs).map(|before| before + cost) else { continue };
            adds.iter().for_each(|fact| {
                costs[fact.index()] = Some(costs[fact.index()].map_or(reached, |old| old.min(reached)))
            });
        }
    }
    of_all(&costs, &task.goal)
}

fn in_every_state(heuristic: Heuristic, holds: impl Fn(&Task, Option<u64>) -> bool) {
    let budget = Budget::unlimited();
    for (seed, ground, _) in tasks(true).into_iter().take(600) {
        let Some(task) = SearchTask::of(&ground, 0, &budget).unwrap() else { continue };
        for (from_here, value) in values(&task, heuristic, &budget) {
            assert!(
                holds(&from_here, value),
                "seed {seed}: {heuristic} is {value:?} at {:?}",
                from_here.init
            );
        }
    }
}

#[test]
fn h_max_and_h_add_solve_their_equations() {
    in_every_state(Heuristic::Max, |task, value| value == relaxed_cost(task, u64::max));
    in_every_state(Heuristic::Add, |task, value| value == relaxed_cost(task, |a, b| a + b));
}

#[test]
fn ff_lies_between_h_max_and_h_add_and_lm_cut_above_h_max() {
    // An operator is paid for once, though two of its conditional effects may be needed in turn.
    let is_strips = |task: &Task| task.operators.iter().all(|operator| operator.conditional.is_empty());
    let above_h_max = |task: &Task, value| !is_strips(task) || relaxed_cost(task, u64::max) <= value;
    in_every_state(Heuristic::Lmcut, above_h_max);
    in_every_state(Heuristic::Ff, |task, value| {
        above_h_max(task, value) && value <= relaxed_cost(task, |a, b| a + b)
    });
}

#[test]
fn admissible_heuristics_never_exceed_the_least_cost() {
    for &heuristic in Heuristic::VARIANTS.iter().filter(|heuristic| heuristic.is_admissible()) {
        in_every_state(heuristic, |task, value| {
            least_cost(task).is_none_or(|least| value.is_some_and(|value| value <= least))
        });
    }
}

/// Each action makes two of three goals. A relaxed plan needs two actions, and LM-cut proves only the
/// more expensive one (Helmert and Domshlak 2009). A shared step before them shows where h-add counts twice.
#[test]
fn the_textbook_task_has_the_textbook_values() {
    let domain = "(define (domain pairs) (:predicates (ready) (a) (b) (c)) (:functions (total-cost))
        (:action prepare :effect (and (ready) (increase (total-cost) 10)))
        (:action ab :precondition (ready) :effect (and (a) (b) (increase (total-cost) 3)))
        (:action ac :precondition (ready) :effect (and (a) (c) (increase (total-cost) 4)))
        (:action bc :precondition (ready) :effect (and (b) (c) (increase (total-cost) 5))))";
    let problem =
        "(define (problem all) (:domain pairs) (:goal (and (a) (b) (c))) (:metric minimize (total-cost)))";
    let budget = Budget::unlimited();
    let lifted =
        PddlTask::from_sources(&Source::new("d", domain), &Source::new("p", problem), &budget).unwrap();
    let task = SearchTask::of(&ground(&lifted, &budget).unwrap().task, 0, &budget).unwrap().unwrap();
    // At the start, when ready, after each of the three actions, and at the goal.
    for (heuristic, expected) in [
        (Heuristic::Max, [14, 4, 4, 3, 3, 0]),
        (Heuristic::Add, [40, 10, 4, 3, 3, 0]),
        (Heuristic::Ff, [17, 7, 4, 3, 3, 0]),
        (Heuristic::Lmcut, [15, 5, 4, 3, 3, 0]),
    ] {
        let found: Vec<_> = values(&task, heuristic, &budget).into_iter().map(|(_, value)| value).collect();
        assert_eq!(found, expected.map(Some), "{heuristic}");
    }
}

/// Five dials, each of which can be turned while two others stand anywhere, with a few random exceptions.
fn dials(seed: u64, budget: &Budget) -> Option<SearchTask> {
    let random = &mut Random::new(seed);
    let turn = |dial: usize| {
        let (left, right) = ((dial + 1) % 5, (dial + 2) % 5);
        format!(
            "(:action turn{dial} :parameters (?from ?to ?x ?y)
               :precondition (and (at{dial} ?from) (road ?from ?to) (at{left} ?x) (at{right} ?y) (not (jams ?to ?x ?y)))
               :effect (and (not (at{dial} ?from)) (at{dial} ?to) (increase (total-cost) (toll ?to))))"
        )
    };
    let domain = format!(
        "(define (domain d) (:predicates (at0 ?x) (at1 ?x) (at2 ?x) (at3 ?x) (at4 ?x) (road ?x ?y) (jams ?x ?y ?z))
           (:functions (total-cost) (toll ?x)) {})",
        (0..5).map(turn).collect::<String>()
    );
    let mut init: String = (0..4).map(|place| format!("(= (toll p{place}) {})", random.below(4))).collect();
    init.extend(
        (0..16).filter(|_| random.below(4) > 0).map(|pair| format!("(road p{} p{})", pair / 4, pair % 4)),
    );
    init.extend(
        (0..2).map(|_| format!("(jams p{} p{} p{})", random.below(4), random.below(4), random.below(4))),
    );
    let [start, goal] =
        [0, 3].map(|place| (0..5).map(|dial| format!("(at{dial} p{place})")).collect::<String>());
    let problem = format!(
        "(define (problem p) (:domain d) (:objects p0 p1 p2 p3) (:init {init} {start}) (:goal (and {goal}))
           (:metric minimize (total-cost)))"
    );
    let grounded = ground(&PddlTask::parse(&domain, &problem).unwrap(), budget).unwrap();
    grounded.disproof().is_none().then(|| SearchTask::whole(grounded.task, budget).unwrap())
}

#[test]
fn a_factored_graph_has_the_same_costs_and_the_nearest_goals_no_false_dead_end() {
    let (budget, mut factored) = (Budget::unlimited(), 0);
    for (seed, task) in (0..8).filter_map(|seed| Some((seed, dials(seed, &budget)?))) {
        let graph = RelaxedGraph::new(&task, Costs::Real, &budget).unwrap();
        let (size, mut ff) = (graph.size() as u64, Ff::new(graph, Parts::default(), &budget).unwrap());
        factored += usize::from(ff.work_per_evaluation() < size);
        let (whole, near) =
            (values_of(&task, &mut ff, &budget), values_of(&task, &mut ff.for_nearest(2), &budget));
        let estimates = values(&task, Heuristic::Add, &budget).into_iter().zip(whole).zip(near);
        for (((from, add), (_, ff)), (_, near)) in estimates.step_by(7) {
            assert_eq!(add, relaxed_cost(&from, |a, b| a + b), "seed {seed}");
            assert!((relaxed_cost(&from, u64::max)..=add).contains(&ff), "seed {seed}");
            assert!(near.is_some() || add.is_none(), "seed {seed}");
        }
    }
    assert!(factored > 3, "{factored}");
}
