//! Every search against brute force.

mod improve;
mod optimal;
pub(crate) mod random_task;

use strum::VariantArray;

use super::greedy::greedy;
use super::{Algorithm, Evaluation, Findings, Found, OnPlan, Pruning, Request, Watch, run};
use crate::base::budget::Budget;
use crate::base::outcome::Outcome;
use crate::planning::heuristics::Heuristic;
use crate::planning::state::SearchTask;
use crate::planning::task::{FactId, Labels, OperatorId, Task};
use random_task::{fewest_steps, least_cost, random_task, replay};

type Case = (u64, Task, Option<u64>);

const TASKS: u64 = 1500;

struct Numbers;

impl Labels for Numbers {
    fn fact(&self, fact: FactId) -> String {
        fact.0.to_string()
    }

    fn operator(&self, operator: OperatorId) -> String {
        operator.0.to_string()
    }
}

/// Each task with its seed and its least cost. Both answers are common.
pub(crate) fn tasks(adl: bool) -> Vec<Case> {
    let tasks = (0..TASKS).map(|seed| (seed, random_task(seed, adl && seed % 4 > 0)));
    let tasks: Vec<_> = tasks.map(|(seed, task)| (seed, task.clone(), least_cost(&task))).collect();
    let solvable = tasks.iter().filter(|(.., cost)| cost.is_some_and(|cost| cost > 0)).count();
    assert!((tasks.len() / 5..tasks.len() * 4 / 5).contains(&solvable), "{solvable} are solvable");
    tasks
}

/// Checks the outcome and the plan against brute force, and returns what was found.
fn agrees(case: &Case, algorithm: &Algorithm, anytime: bool, budget: &Budget) -> Option<Found> {
    let (seed, task, least) = case;
    let context = format!("seed {seed}, {algorithm:?}");
    let mut reported = Vec::new();
    let on_plan: OnPlan<'_> = &mut |plan: &[OperatorId]| {
        reported.push(replay(task, plan).expect(&context));
        Ok(())
    };
    let request = Request {
        algorithm,
        seed: seed % 2,
        anytime: anytime.then_some(on_plan),
        findings: &mut Findings::default(),
        watch: &mut Watch::new(seed % 8 == 1 && algorithm.has_one_tree(), false, None),
    };
    match run(task, &Numbers, request, budget).expect(&context) {
        Outcome::Solved(found) => {
            let cost = replay(task, &found.plan).expect(&context);
            let is_shortest = *algorithm == Algorithm::Bfs && !task.has_varied_costs();
            assert_eq!(found.optimal, anytime || algorithm.is_optimal() || is_shortest, "{context}");
            assert!(!found.optimal || Some(cost) == *least, "{context}");
            assert!(reported.is_sorted_by(|earlier, later| earlier > later), "{context}");
            assert_eq!(reported.last(), anytime.then_some(&cost), "{context}");
            Some(found)
        }
        Outcome::Unsolvable(_) if least.is_none() => None,
        outcome => panic!("{outcome:?} for {context}"),
    }
}

fn parallel_steps(case: &Case, algorithm: &Algorithm, budget: &Budget) -> Option<u64> {
    Some(agrees(case, algorithm, false, budget)?.step_sizes?.len() as u64)
}

#[test]
fn every_heuristic_works_in_every_search_through_states() {
    let mut algorithms = vec![Algorithm::Bfs, Algorithm::Dfs, Algorithm::Ehc, Algorithm::Gbfs(None)];
    for &heuristic in Heuristic::VARIANTS {
        algorithms.extend(Evaluation::VARIANTS.iter().map(|&how| Algorithm::Gbfs(Some((heuristic, how)))));
        algorithms.extend([
            Algorithm::Wastar { heuristic, weight: 5.0 },
            Algorithm::Astar { heuristic, pruning: Pruning::All },
        ]);
    }
    let budget = Budget::unlimited();
    for case in tasks(true) {
        algorithms.iter().for_each(|algorithm| drop(agrees(&case, algorithm, false, &budget)));
    }
}

#[test]
fn greedy_searches_agree_with_brute_force_when_their_turns_are_short() {
    let budget = Budget::unlimited();
    for (seed, ground, least) in tasks(true) {
        let Some(task) = SearchTask::of(&ground, 0, &budget).unwrap() else { continue };
        let plan = greedy(&task, None, 0, &budget).unwrap();
        let is_valid = plan.map(|plan| replay(&ground, &task.original(&plan)).is_some());
        assert_eq!(is_valid, least.map(|_| true), "seed {seed}");
    }
}

#[test]
fn anytime_search_ends_with_an_optimal_plan() {
    let budget = Budget::unlimited();
    for (adl, algorithm) in [(true, Algorithm::Gbfs(None)), (false, Algorithm::Graphplan)] {
        tasks(adl).iter().for_each(|case| drop(agrees(case, &algorithm, true, &budget)));
    }
}

#[test]
fn graphplan_finds_the_fewest_parallel_steps() {
    let budget = Budget::unlimited();
    for case in tasks(false) {
        let steps = parallel_steps(&case, &Algorithm::Graphplan, &budget);
        assert_eq!(steps, fewest_steps(&case.1), "seed {}", case.0);
    }
}

#[test]
fn sat_settles_small_tasks_and_never_claims_too_few_steps() {
    let budget = Budget::unlimited();
    for case in tasks(false) {
        assert!(parallel_steps(&case, &Algorithm::Sat, &budget) >= fewest_steps(&case.1), "seed {}", case.0);
    }
}
