//! The positions of a game, in the form that the complete searches work on.
//!
//! A [`Space`] makes jumps, merges symmetric positions and drops those that a pagoda
//! refutes. [`Dense`] does that with tables on boards that fit a machine word or two;
//! [`Sparse`] does it plainly, on any board.

mod bitmap;
mod byte_table;
pub(super) mod cpu;
mod dense;
mod goal;
mod interface;
mod layer;
mod peg_set;
mod shape;
mod sparse;
mod table;

pub(super) use bitmap::{Bitmap, PerfectHash};
pub(super) use dense::{Dense, Word};
pub(super) use goal::GoalTest;
pub(super) use interface::Space;
pub(super) use layer::{Layer, LayerBuilder, Values};
pub(super) use peg_set::{PegSet, Words, keep_if};
pub(super) use shape::{FEATURES, Shape};
pub(super) use sparse::Sparse;

/// Calls a function that is generic over [`Space`] with the fastest one for the game.
macro_rules! in_best_space {
    ($game:expr, $function:ident($($argument:expr),*)) => {
        match $game.holes() {
            0..=64 => $function::<$crate::pegs::jump::space::Dense<u64>>($($argument),*),
            65..=128 => $function::<$crate::pegs::jump::space::Dense<u128>>($($argument),*),
            _ => $function::<$crate::pegs::jump::space::Sparse>($($argument),*),
        }
    };
}
pub(super) use in_best_space;
