//! From the text of a task with rules or numbers to the answer of each search, against brute force.

use strum::VariantArray;

use super::dice::{Features, random_goals, random_sketch};
use super::sketch::{Sketch, State};
use super::{is_small, read, seeds};
use crate::base::budget::Budget;
use crate::base::outcome::Outcome;
use crate::planning::heuristics::Heuristic;
use crate::planning::incumbent::Incumbent;
use crate::planning::search::{Algorithm, Configuration, Pruning};
use crate::planning::solve::solve;

/// A task with more states may have no end, and is left out.
const MOST_STATES: usize = 40;
/// So many goals are tried for one that takes some steps, since most hold at once or never.
const GOALS_TRIED: usize = 30;

/// Every state with the least cost of reaching it, cheapest first. None if they are too many.
fn brute_force(sketch: &Sketch) -> Option<Vec<(f64, State)>> {
    let mut open = vec![(0.0_f64, sketch.derive(sketch.init.clone()))];
    let mut closed: Vec<(f64, State)> = Vec::new();
    while let Some((cost, state)) = open.pop() {
        if closed.iter().any(|(_, known)| *known == state) {
            continue;
        } else if closed.len() == MOST_STATES || !state.values.values().all(|&value| is_small(value)) {
            return None;
        }
        open.extend(
            sketch.steps(&state).into_iter().filter_map(|(_, step, next)| Some((cost + step, next?))),
        );
        open.sort_by(|a, b| b.0.total_cmp(&a.0));
        closed.push((cost, state));
    }
    Some(closed)
}

/// Returns the least cost, if the task was small enough to try.
fn every_search_agrees(seed: u64, features: Features, budget: &Budget) -> Option<Option<f64>> {
    let mut sketch = random_sketch(seed, features);
    let states = brute_force(&sketch)?;
    let first_goal_state = |sketch: &Sketch| states.iter().position(|(_, state)| sketch.is_goal(state));
    for goal in random_goals(seed, features).take(GOALS_TRIED) {
        if first_goal_state(&sketch).is_none_or(|place| place == 0) {
            sketch.goal = goal;
        }
    }
    let least = first_goal_state(&sketch).map(|place| states[place].0);
    let (lifted, context) = read(seed, &sketch, budget);
    let mut runs = vec![(Algorithm::default(), false), (Algorithm::default(), true), (Algorithm::Ehc, false)];
    runs.extend(
        Heuristic::VARIANTS
            .iter()
            .map(|&heuristic| (Algorithm::Astar { heuristic, pruning: Pruning::All }, false)),
    );
    runs.push((Algorithm::Optimal(Pruning::All), false));
    runs.extend((!features.numbers).then_some((Algorithm::Symbolic, false)));
    for (algorithm, anytime) in runs {
        let (context, proves) = (format!("{algorithm:?} {context}"), anytime || algorithm.is_optimal());
        let configuration = Configuration { algorithm, seed: seed % 2, anytime, ..Default::default() };
        let mut incumbent = Incumbent::new(&lifted);
        let ending = solve(&mut incumbent, &configuration, budget);
        match incumbent.conclude(ending).expect(&context) {
            Outcome::Solved(solution) => {
                assert_eq!(solution.optimal, proves, "{context}");
                assert!(!proves || least == Some(solution.cost.total.0), "{context}");
            }
            Outcome::Unsolvable(_) => assert_eq!(least, None, "{context}"),
            outcome => panic!("{outcome:?} for {context}"),
        }
    }
    Some(least)
}

fn agree_on(features: Features, usual: u64) {
    let budget = Budget::unlimited();
    let answers: Vec<_> =
        seeds(usual).filter_map(|seed| every_search_agrees(seed, features, &budget)).collect();
    let solvable = answers.iter().flatten().filter(|&&cost| cost > 0.0).count();
    assert!((usual as usize / 20..answers.len()).contains(&solvable), "{solvable} of {}", answers.len());
}

#[test]
fn with_rules() {
    agree_on(Features { rules: true, numbers: false }, 200);
}

#[test]
fn with_numbers() {
    agree_on(Features { rules: false, numbers: true }, 800);
    agree_on(Features { rules: true, numbers: true }, 150);
}
