//! PDDL: from text to a typed, lifted model, with no knowledge of pegs.
//!
//! Reading has three stages, and each can point at the text. `sexpr` finds the
//! lists, `read` gives them their meaning and resolves every name, and `scope`
//! narrows the quantifiers. `model` is what comes out. `editable` turns the
//! same lists into a tree that can be changed and written again.

pub(crate) mod dependencies;
mod editable;
pub(crate) mod goals;
mod ids;
pub(crate) mod interference;
mod keywords;
pub(crate) mod lexical;
pub(crate) mod model;
mod pasted;
mod plan;
mod read;
pub(crate) mod scope;
mod sexpr;
mod show;
pub(crate) mod symbols;
mod task;
pub(crate) mod temporal;
mod time;
pub(crate) mod tuples;

pub(crate) use editable::Sexp;
pub(crate) use keywords::keywords_in;
pub use plan::Plan;
pub(crate) use plan::{Cost, Step, Timing};
pub use task::PddlTask;
pub(crate) use time::Time;
