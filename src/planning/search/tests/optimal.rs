//! The optimal engines and the pruning rules against brute force, with no warm-up to hide them, and turns so
//! short that their bounds on the way are checked too.

use strum::VariantArray;

use super::random_task::{least_cost, mirrored};
use super::{Case, Checker, tasks};
use crate::base::budget::Budget;
use crate::planning::heuristics::Heuristic;
use crate::planning::parts::Parts;
use crate::planning::search::optimal::{Closing, Pace, Purpose, Share, engines};
use crate::planning::search::referee::Claims;
use crate::planning::search::{Findings, Method, NO_PLAN, Pruning};
use crate::planning::state::SearchTask;

fn cases() -> Vec<Case> {
    let mut cases = tasks(true);
    let twins = cases.iter().map(|(seed, task, _)| (*seed, mirrored(task)));
    let twins: Vec<_> = twins.map(|(seed, task)| (seed, task.clone(), least_cost(&task))).collect();
    cases.extend(twins);
    cases
}

#[derive(Default)]
struct Totals {
    expanded: u64,
    partial_bounds: usize,
    /// The engines that proved the last bound of some task.
    provers: Vec<Method>,
}

fn finds_the_optima(cases: &[Case], engines: &[(Method, Share)], pruning: Pruning) -> Totals {
    let (budget, mut totals) = (Budget::unlimited(), Totals::default());
    let (parts, pace) = (Parts::default(), Pace { warm_up: 0, shortest_turn: 1 });
    let closing = Closing {
        engines: engines.to_vec(),
        pruning,
        parts,
        pace,
        start: None,
        stops_at_first: false,
        cap: None,
    };
    for case @ (seed, ground, least) in cases {
        let Some(task) = SearchTask::of(ground, 0, &budget).unwrap() else { continue };
        let (mut checker, mut findings) = (Checker::new(case, NO_PLAN), Findings::default());
        let outcome =
            closing.run(&mut Claims::new(&task, &mut checker, true), &mut findings, &budget).unwrap();
        let context = format!("seed {seed}, {engines:?}, {pruning:?}");
        assert_eq!(outcome.status(), if least.is_some() { "solved" } else { "unsolvable" }, "{context}");
        assert!(least.is_none_or(|least| checker.to_beat == least && checker.proved == least), "{context}");
        totals.partial_bounds += checker.partial_bounds;
        totals.provers.extend(findings.method.filter(|method| !totals.provers.contains(method)));
    }
    Totals { expanded: budget.progress.counts().expanded, ..totals }
}

#[test]
fn each_pruning_rule_saves_work_and_keeps_the_optimum() {
    let (cases, blind) = (cases(), [(Method::Astar(Heuristic::Blind), Share::Earned)]);
    let expanded = |&pruning| finds_the_optima(&cases, &blind, pruning).expanded;
    let [none, stubborn, symmetry, all] = Pruning::VARIANTS.iter().map(expanded).collect::<Vec<_>>()[..]
    else {
        panic!("there are four choices");
    };
    assert!(
        all < stubborn.min(symmetry) && stubborn.max(symmetry) < none,
        "{none} {stubborn} {symmetry} {all}"
    );
}

#[test]
fn each_engine_finds_the_optimum_and_only_true_bounds() {
    let cases = cases();
    for engine @ (method, share) in engines(Purpose::Proving, &cases[0].1, false, Parts::default()) {
        let totals = finds_the_optima(&cases, &[engine], Pruning::All);
        assert!(
            totals.partial_bounds > 0 || matches!(share, Share::Fixed(_)),
            "{method:?} gave no bound on its way"
        );
    }
}

#[test]
fn in_the_portfolio_engines_prove_each_others_plans() {
    let cases = cases();
    let totals = finds_the_optima(
        &cases,
        &engines(Purpose::Proving, &cases[0].1, false, Parts::default()),
        Pruning::All,
    );
    assert!(totals.provers.len() > 2, "only {:?} proved anything", totals.provers);
}
