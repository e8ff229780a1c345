//! Peg solitaire: puzzles, their models, the solvers that know the game, suites and pictures.

pub(crate) mod conform;
pub(crate) mod encode;
pub(crate) mod jump;
pub(crate) mod jump_file;
pub(crate) mod modelled;
pub(crate) mod puzzle;
pub(crate) mod render;
pub(crate) mod suite;
