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
//!     Outcome::Solved(solution) => assert_eq!(task.validate(solution.plan())?, 31),
//!     other => panic!("{other:?}"),
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
#![warn(missing_docs, unnameable_types)]

mod base;
mod bench;
mod cli;
mod encode;
mod external;
mod jump;
mod pddl;
mod planner;
mod puzzle;
mod render;
mod search;
mod suite;
mod task;
mod validate;

pub use base::error::{Error, ErrorKind};
pub use base::outcome::{Outcome, Proof, Resource};
#[doc(hidden)]
pub use cli::main as run_command_line;
pub use encode::{Model, pddl::PddlFiles};
pub use pddl::{PddlTask, Plan};
pub use planner::{Planner, Search, Solution};
pub use puzzle::{Objective, Puzzle};
pub use validate::Flaw;
