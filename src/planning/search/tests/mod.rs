//! Every search against brute force.

mod improve;
mod optimal;
pub(crate) mod random_task;

use strum::VariantArray;

use super::greedy::Greedy;
use super::{
    Algorithm, Configuration, Evaluation, Findings, Found, NO_PLAN, Pruning, Referee, Request, Watch, run,
};
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::outcome::Outcome;
use crate::planning::arithmetic::Value;
use crate::planning::heuristics::Heuristic;
use crate::planning::incumbent::Verdict;
use crate::planning::parts::{Part, Parts};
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

/// Holds each plan and each bound against brute force.
struct Checker<'a> {
    case: &'a Case,
    to_beat: u64,
    best: Option<Found>,
    proved: u64,
    /// How many bounds were above 0 and below the optimum.
    partial_bounds: usize,
}

impl<'a> Checker<'a> {
    fn new(case: &'a Case, to_beat: u64) -> Self {
        Self { case, to_beat, best: None, proved: 0, partial_bounds: 0 }
    }
}

impl Referee for Checker<'_> {
    fn cost_to_beat(&self) -> u64 {
        self.to_beat
    }

    fn offer(&mut self, found: Found) -> Result<Verdict> {
        let cost =
            replay(&self.case.1, &found.plan).unwrap_or_else(|| panic!("seed {}: a wrong plan", self.case.0));
        if cost >= self.to_beat {
            return Ok(Verdict::NoBetter(Value::exactly(cost.into())));
        }
        (self.to_beat, self.best) = (cost, Some(found));
        Ok(Verdict::Better(Value::exactly(cost.into())))
    }

    fn prove(&mut self, lower: u64) -> Result<()> {
        let (seed, _, least) = self.case;
        assert!(lower <= least.unwrap_or(NO_PLAN), "seed {seed}: the bound {lower} is above {least:?}");
        self.partial_bounds += usize::from(lower > 0 && Some(lower) < *least);
        self.proved = self.proved.max(lower);
        Ok(())
    }
}

fn checked<'a>(
    case: &'a Case,
    algorithm: &Algorithm,
    anytime: bool,
    bound: u64,
    budget: &Budget,
) -> (Outcome<()>, Checker<'a>) {
    let configuration =
        &Configuration { algorithm: algorithm.clone(), seed: case.0 % 2, anytime, ..Default::default() };
    let (mut checker, findings, watch) =
        (Checker::new(case, bound), &mut Findings::default(), &mut Watch::default());
    let request =
        Request { configuration, start: None, assistant: None, referee: &mut checker, findings, watch };
    (run(&case.1, &Numbers, request, budget).unwrap(), checker)
}

/// Checks the outcome and the plan against brute force, and returns what was found.
fn agrees(case: &Case, algorithm: &Algorithm, anytime: bool, budget: &Budget) -> Option<Found> {
    let (outcome, checker) = checked(case, algorithm, anytime, NO_PLAN, budget);
    let context = format!("seed {}, {algorithm:?}", case.0);
    assert_eq!(outcome.status(), if case.2.is_some() { "solved" } else { "unsolvable" }, "{context}");
    assert_eq!(checker.best.is_some(), case.2.is_some(), "{context}");
    if case.2.is_some() && (anytime || algorithm.is_optimal()) {
        assert_eq!([Some(checker.to_beat), Some(checker.proved)], [case.2; 2], "{context}");
    }
    checker.best
}

#[test]
fn a_bound_is_beaten_exactly_when_brute_force_beats_it() {
    let budget = Budget::unlimited();
    for case in tasks(true) {
        let Some(least) = case.2 else { continue };
        for algorithm in [Algorithm::default(), Algorithm::Optimal(Pruning::All), Algorithm::Dfs] {
            let (_, at_optimum) = checked(&case, &algorithm, false, least, &budget);
            assert!(at_optimum.best.is_none() && at_optimum.proved == least, "seed {}", case.0);
            let (_, above) = checked(&case, &algorithm, false, least + 1, &budget);
            assert_eq!(above.to_beat, least, "seed {}", case.0);
        }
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
    let engines = [Part::Lama, Part::NearestGoals, Part::Width, Part::Counters, Part::ByDepth];
    let alone = |part| Parts::default().without(engines.into_iter().filter(|&other| other != part));
    let (budget, mut runs) = (Budget::unlimited(), [0; 6]);
    for (seed, ground, least) in tasks(true) {
        let Some(task) = SearchTask::of(&ground, 0, &budget).unwrap() else { continue };
        for (parts, runs) in engines.map(alone).into_iter().chain([Parts::default()]).zip(&mut runs) {
            let greedy = Greedy { parts, work_per_turn: Some(0), ..Greedy::default() };
            let outcome = greedy.run(&task, None, &mut 0, &budget).unwrap();
            // The other engines do not run on every kind of task.
            if matches!(outcome, Outcome::GaveUp) && !parts.has(Part::Lama) {
                continue;
            }
            let is_valid = outcome.solved().map(|plan| replay(&ground, &task.original(plan)).is_some());
            assert_eq!(is_valid, least.map(|_| true), "seed {seed}");
            *runs += 1;
        }
    }
    assert!(runs.iter().all(|&runs| runs > 0), "{runs:?}");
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
