//! From task to task, so that a new kind of task reaches the searches that exist.

mod always;
pub(crate) mod time;

pub(crate) use always::without_always;
