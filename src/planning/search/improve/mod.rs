//! Makes a plan cheaper, by local searches that drop, replace and reorder its steps.

mod eliminate;
mod relocate;
mod repair;
mod routes;
mod windows;

pub(super) use eliminate::shorten;
pub(super) use windows::{Windows, share_trips};

use crate::base::budget::Budget;
use crate::planning::parts::{Part, Parts};
use crate::planning::state::SearchTask;
use crate::planning::task::OperatorId;

/// Repair has the work divided by this. It is tried on every plan, and helps fewer than reordering does.
const REPAIR_DIVISOR: u64 = 3;

type Improver = fn(&SearchTask, Vec<OperatorId>, u64, &Budget) -> Vec<OperatorId>;

const IMPROVERS: &[(Part, Improver)] = &[
    (Part::Eliminate, |task, plan, _, budget| shorten(task, plan, budget)),
    (Part::Repair, |task, plan, work, budget| repair::repair(task, plan, work / REPAIR_DIVISOR, budget)),
    (Part::Relocate, relocate::reorder),
];

/// A plan that costs no more. Each search does up to about so much `work`, in units of about a nanosecond.
pub(super) fn improve(
    task: &SearchTask,
    mut plan: Vec<OperatorId>,
    parts: Parts,
    work: u64,
    budget: &Budget,
) -> Vec<OperatorId> {
    // With rounded numbers, a local search could turn a valid plan into one that only seems so.
    for &(_, improver) in IMPROVERS.iter().filter(|(part, _)| parts.has(*part) && !task.has_rounded()) {
        plan = improver(task, plan, work, budget);
    }
    plan
}
