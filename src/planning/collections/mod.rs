//! The data structures that the parts of the planner share.

pub(crate) mod bits;
pub(crate) mod buckets;
pub(crate) mod grouped;
mod id;
pub(crate) mod relation;

pub(super) use id::ids;

/// The items in ascending order, each once.
pub(crate) fn sorted_set<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut set = Vec::from_iter(items);
    set.sort_unstable();
    set.dedup();
    set
}
