//! The one best-first loop. Its open list makes it A*, greedy search or hill-climbing.

mod batched;
mod climb;
mod eager;
mod lazy;
mod queues;
mod search;
mod space;
mod uninformed;
mod watched;

pub(super) use batched::Batched;
pub(super) use climb::climb;
pub(super) use eager::{Eager, Order};
pub(super) use lazy::{Lazy, LazyOptions};
pub(super) use queues::{Queue, Rank};
pub(super) use search::{BestFirst, OpenList, SearchStatus};
pub(super) use space::{Pruner, SearchSpace, Successor};
pub(super) use uninformed::{BreadthFirst, DepthFirst};
pub(super) use watched::{Reading, Watched};
