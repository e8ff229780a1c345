//! The engines that look for better plans and prove bounds.

use crate::planning::heuristics::Heuristic;
use crate::planning::parts::{Part, Parts};
use crate::planning::search::algorithm::Method;
use crate::planning::task::Task;

/// How much of the work an engine gets.
#[derive(Clone, Copy, Debug)]
pub(in crate::planning::search) enum Share {
    /// The engines that prove bounds divide 1 between them, by how their bounds grow.
    Earned,
    Fixed(f64),
}

/// What a run is mainly for.
#[derive(Clone, Copy)]
pub(in crate::planning::search) enum Purpose {
    Proving,
    Improving,
}

/// Each with its share for each [`Purpose`], if it has one.
const ENGINES: &[(Part, Method, [Option<Share>; 2])] = &[
    // Good where deletes hardly matter.
    (Part::Lmcut, Method::Astar(Heuristic::Lmcut), [Some(Share::Earned), Some(Share::Earned)]),
    // Good where a few variables hold the difficulty.
    (Part::Scp, Method::Astar(Heuristic::Scp), [Some(Share::Earned), None]),
    // Good where a plan is easier to find than to prove.
    (Part::WeightedAstar, Method::Anytime, [Some(Share::Fixed(0.04)), Some(Share::Fixed(3.0))]),
    // Good where a plan is too long to be searched for as a whole. It runs only if there is a plan to start from.
    (Part::Windows, Method::Windows, [Some(Share::Fixed(0.1)), Some(Share::Fixed(6.0))]),
    // Good where states are many and alike.
    (Part::Symbolic, Method::Symbolic, [Some(Share::Earned), None]),
];

/// The engines that can take a task.
pub(in crate::planning::search) fn engines(
    purpose: Purpose,
    task: &Task,
    has_plan: bool,
    parts: Parts,
) -> Vec<(Method, Share)> {
    let rows = ENGINES.iter().filter(|&&(part, method, _)| parts.has(part) && method.takes(task, has_plan));
    rows.filter_map(|&(_, method, shares)| Some((method, shares[purpose as usize]?))).collect()
}
