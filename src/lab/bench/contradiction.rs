//! Claims that cannot all be true. Plans are validated, so a plan always wins against a claim.

use super::{Measurement, task};
use crate::base::number::Number;
use crate::lab::external::Status;

/// A planner and the cost of its valid plan, if the metric has a value.
pub(super) type Plan<'a> = (&'a str, Option<Number>);

pub(crate) struct Contradiction {
    /// The end of a sentence that begins with the planner's name.
    pub text: String,
    /// False if it is the manifest that is wrong.
    pub blames_planner: bool,
}

/// What speaks against `run`, given the task's best plan and its manifest.
pub(super) fn against(run: &Measurement, best: Option<Plan>, task: &task::Info) -> Option<Contradiction> {
    if let Some(text) = against_claim(run, best, task) {
        return Some(Contradiction { text, blames_planner: true });
    }
    Some(Contradiction { text: against_manifest(run, task.known)?, blames_planner: false })
}

fn against_claim(run: &Measurement, best: Option<Plan>, task: &task::Info) -> Option<String> {
    if run.status == Status::Unsolvable {
        return match best {
            Some((name, _)) => Some(format!("says unsolvable, but {name} found a valid plan")),
            None if task.known.solvable == Some(true) => {
                Some("says unsolvable, but the manifest says solvable".to_owned())
            }
            None => None,
        };
    }
    let cost = run.cost.filter(|_| run.optimal)?;
    let is_better = |other: &Number| task.direction.rank(*other) < task.direction.rank(cost);
    if let Some((name, better)) = best.and_then(|(name, other)| Some((name, other.filter(is_better)?))) {
        return Some(format!("says cost {cost} is optimal, but {name} found a valid plan of cost {better}"));
    }
    let upper = task.known.upper.filter(is_better)?;
    Some(format!("says cost {cost} is optimal, but the manifest has a plan of cost {upper}"))
}

fn against_manifest(run: &Measurement, known: task::Known) -> Option<String> {
    if run.length.is_some() && known.solvable == Some(false) {
        return Some("found a valid plan, but the manifest says unsolvable".to_owned());
    }
    let (cost, lower) = run.cost.zip(known.lower).filter(|(cost, lower)| cost < lower)?;
    Some(format!("found a valid plan of cost {cost}, but the manifest says at least {lower}"))
}
