//! The searches that improve a plan and prove it cheapest, alone or as a portfolio.
//!
//! No one method wins everywhere, so several are interleaved. One engine's plan is proved optimal by any
//! engine's lower bound. When memory runs short, the largest engine is dropped and the others go on.

mod astar;
mod engine;
mod portfolio;
mod shares;
mod table;

pub(super) use engine::Pace;
pub(super) use portfolio::Closing;
pub(super) use table::{Purpose, Share, engines};
