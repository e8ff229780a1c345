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
    /// To beat a bound, or to prove that nothing does.
    Deciding,
}

const EARNED: Option<Share> = Some(Share::Earned);

const fn fixed(share: f64) -> Option<Share> {
    Some(Share::Fixed(share))
}

/// Each engine with its share for each [`Purpose`], or `None` where it does not run.
const ENGINES: &[(Part, Method, [Option<Share>; 3])] = &[
    // Good where deletes hardly matter.
    (Part::Lmcut, Method::Astar(Heuristic::Lmcut), [EARNED, EARNED, EARNED]),
    // Good where a few variables hold the difficulty.
    (Part::Scp, Method::Astar(Heuristic::Scp), [EARNED, None, EARNED]),
    // Good where a plan is easier to find than to prove.
    (Part::WeightedAstar, Method::Anytime, [fixed(0.04), fixed(3.0), fixed(0.2)]),
    // Good where a plan is too long to be searched for as a whole. It runs only if there is a plan to start from.
    (Part::Windows, Method::Windows, [fixed(0.1), fixed(6.0), fixed(0.4)]),
    // Good where states are many and alike.
    (Part::Symbolic, Method::Symbolic, [EARNED, None, EARNED]),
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
