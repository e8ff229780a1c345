//! Searches for solutions with few moves. They prove nothing.

mod move_beam;
mod pass;
mod prices;
mod stretches;
#[cfg(test)]
mod tests;

pub(super) use move_beam::{MOST_HOLES, move_beam};
pub(super) use stretches::Stretches;
