//! PDDL planning. It knows no pegs and no other programs.

pub(crate) mod arithmetic;
pub(crate) mod collections;
pub(crate) mod compile;
mod finite_domain;
pub(crate) mod ground;
pub(crate) mod heuristics;
pub(crate) mod incumbent;
pub(crate) mod lint;
pub(crate) mod parts;
pub(crate) mod pddl;
pub(crate) mod plan_file;
pub(crate) mod schedule;
pub(crate) mod search;
mod simplify;
pub(crate) mod solution;
pub(crate) mod solve;
pub(crate) mod state;
pub(crate) mod task;
pub(crate) mod validate;
