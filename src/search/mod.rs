//! The general planners, with no knowledge of pegs.

use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::outcome::Outcome;
use crate::task::{Names, OperatorId, Task};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Algorithm {
    Graphplan,
    Gbfs,
    Ehc,
    Wastar,
    Astar,
    Sat,
}

/// The options of the general planners, as `plan` and `solve` offer them.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "General planners")]
pub(crate) struct Tuning {
    /// Go on improving the plan until the time limit
    #[arg(long)]
    pub anytime: bool,
}

pub(crate) struct Request<'a> {
    pub algorithm: Algorithm,
    pub tuning: &'a Tuning,
    pub seed: u64,
    /// Called with each plan of an anytime search, each cheaper than the last.
    pub on_plan: &'a mut dyn FnMut(&[OperatorId]) -> Result<()>,
}

#[derive(Clone, Debug)]
pub(crate) struct Found {
    pub plan: Vec<OperatorId>,
    /// Proved to have the least cost.
    pub optimal: bool,
    /// The number of parallel steps, from the searches that have them.
    pub parallel_steps: Option<usize>,
}

/// A limit comes back as an error, unless an anytime search already has a plan.
pub(crate) fn run(
    _task: &Task,
    _names: &Names,
    _request: Request<'_>,
    _budget: &Budget,
) -> Result<Outcome<Found>> {
    todo!()
}
