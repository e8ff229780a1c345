//! Planning benchmarks from peg solitaire on any board, with a planner built in.
//!
//! A [`Puzzle`] is written as PDDL in some [`Model`]. A [`PddlTask`] is that PDDL read back, or
//! anyone else's. A [`Planner`] looks for a plan, and [`PddlTask::validate`] checks one.
//!
//! ```
//! use pegplan::{Model, Outcome, PddlTask, Planner, Puzzle};
//!
//! let files = Puzzle::load("english")?.with_vacancy(["c3"])?.to_pddl(Model::Strips)?;
//! let task = PddlTask::parse(&files.domain, &files.problem)?;
//! match Planner::new().plan(&task)? {
//!     Outcome::Solved(solution) => assert_eq!(task.exact_cost(solution.plan())?, 31.0),
//!     other => panic!("{other:?}"),
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
#![warn(missing_docs, unnameable_types)]
// Some jobs, such as `bench`, are reached only from the command line.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

mod base;
#[cfg(feature = "cli")]
mod cli;
mod jobs;
mod lab;
mod library;
mod pegs;
mod planning;
#[cfg(feature = "python")]
#[path = "../python/src/mod.rs"]
mod python;

pub use base::cancel::CancelToken;
pub use base::diagnostic::{Diagnostic, Place, Severity};
pub use base::error::{Error, ErrorKind};
pub use base::outcome::{Outcome, Proof, Resource};
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::{Allocator, main as run_command_line};
pub use jobs::check::{Conformance, ConformanceReport};
pub use jobs::count::{CountReport, CountRequest, CountStatus, PositionCounts};
pub use jobs::hint::{BestFinish, HintReport, HintStatus};
pub use jobs::plan::{Report, Search, Statistics};
pub use jobs::solve::PuzzleReport;
pub use jobs::suite::SuiteReport;
#[doc(hidden)]
pub use lab::external::set_own_command;
pub use library::{Action, Atom, Estimate, Estimator, Planner, State, StateGraph, StateSpace, SuiteWriter};
pub use pegs::conform::Counterexample;
pub use pegs::encode::{Model, pddl::PddlFiles};
pub use pegs::puzzle::{Objective, Puzzle};
pub use pegs::suite::Suite;
pub use planning::heuristics::Heuristic;
pub use planning::pddl::{PddlTask, Plan};
pub use planning::search::{Evaluation, Pruning};
pub use planning::solution::Solution;
pub use planning::validate::Flaw;
