//! From task to task, so that a new kind of task reaches the searches that exist.

mod always;
mod split;
pub(crate) mod time;

pub(crate) use always::without_always;
pub(crate) use split::Split;
