//! The general planners, with no knowledge of pegs.

mod algorithm;
mod anytime;
mod best_first;
mod bounds;
mod forward;
mod graphplan;
mod greedy;
mod guided;
mod improve;
mod monotone;
mod optimal;
mod pruning;
mod referee;
mod run;
mod sat;
mod symbolic;
#[cfg(test)]
pub(super) mod tests;
pub(super) mod timed;
mod watch;

pub(crate) use algorithm::{Algorithm, Findings, Found, Method};
pub use algorithm::{Evaluation, Pruning};
pub(crate) use bounds::NO_PLAN;
pub(crate) use greedy::Progress;
pub(crate) use guided::Guided;
pub(crate) use referee::Referee;
pub(crate) use run::{Configuration, Request, run};
pub(crate) use sat::formula::Formula;
pub(crate) use watch::{Picture, Watch};
