//! The jobs as a Rust program calls them. Everything here is a promise to later releases.

mod atoms;
mod count;
mod estimate;
mod exam;
mod planner;
mod state_graph;
mod state_space;
mod suite;
mod task;

pub use atoms::Atom;
pub use estimate::{Estimate, Estimator};
pub use planner::Planner;
pub use state_graph::StateGraph;
pub use state_space::{Action, State, StateSpace};
pub use suite::SuiteWriter;
