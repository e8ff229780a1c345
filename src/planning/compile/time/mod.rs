//! Compiles time away, in two directions.
//!
//! - [`Sequential`] has fewer plans than the task. Its plans can be scheduled, and its failure proves nothing.
//! - [`Relaxation`] has more. If it has no plan then the task has none, and its plans mean nothing.

mod builder;
mod compress;
mod durations;
mod relaxation;
mod sequential;

pub(crate) use relaxation::Relaxation;
pub(crate) use sequential::{Origin, Part, Sequential, Splitting};
