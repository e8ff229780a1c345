//! Planning benchmarks from peg solitaire on any board, with a planner built in.
#![allow(dead_code, unused_imports)]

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
