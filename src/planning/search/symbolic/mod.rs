//! Symbolic bidirectional search (Torralba, Alcázar, Kissmann and Edelkamp 2017).
//!
//! Two uniform-cost searches handle whole sets of states as decision diagrams, one from the start and one
//! from the goal. The one whose next cost seems to take less work goes on. Each meeting is a plan, and the
//! best is optimal once the two costs add up to it.

mod cache;
mod diagrams;
mod encoding;
mod frontier;
mod operations;
mod order;
mod relations;
mod search;

pub(super) use search::Symbolic;
