//! Other planners, solvers and validators, and the one way to run a process under limits.
//!
//! A [`Definition`] is a planner's TOML file. A [`Planner`] is one of its configurations, found on
//! this machine. Running it in a [`Workspace`] gives an [`Attempt`], and judging that gives a [`Judgement`].

mod answer;
mod attempt;
pub(crate) mod catalogue;
mod choice;
mod definition;
mod handover;
pub(crate) mod install;
mod judgement;
mod layers;
mod locate;
pub(super) mod metric;
mod own;
mod package;
mod planner;
pub(crate) mod process;
mod run;
mod statistics;
mod status;
mod template;
mod validator;
mod workspace;

pub(crate) use attempt::Attempt;
pub(crate) use choice::{Choice, join_flags, split_flags};
pub(crate) use definition::{Definition, Format};
pub(crate) use handover::{Handover, is_measured};
pub(crate) use judgement::{Judgement, Valid, tolerance_for};
pub(crate) use locate::Program;
pub(crate) use metric::Direction;
pub(crate) use own::own_command;
pub use own::set_own_command;
pub(crate) use planner::Planner;
pub(super) use planner::SCRIPT_ENDINGS;
pub(crate) use statistics::{Statistic, Statistics};
pub(crate) use status::Status;
pub(crate) use validator::{ValidPlan, Validator};
pub(crate) use workspace::Workspace;
