//! The size of a model's file, from a formula, so that an enormous one is refused before it is begun.

use super::options::{Addition, Options};
use super::timeline::Timeline;
use crate::base::error::{Error, Result};
use crate::base::limits::format_memory;
use crate::pegs::encode::{Language, Model};

const MOST_BYTES: u64 = 1 << 30;

pub(super) fn check(timeline: &Timeline, model: Model, options: &Options) -> Result<()> {
    let bytes = estimate(timeline, model, options);
    if bytes <= MOST_BYTES {
        return Ok(());
    }
    let size = format_memory(bytes);
    Err(Error::input(format!("this puzzle as {model} would take about {size}, and the limit is 1 GB"))
        .help("the PDDL and MiniZinc models grow only with the board"))
}

/// The file's size in bytes. It is right within a factor of two, for all but tiny models.
pub(super) fn estimate(timeline: &Timeline, model: Model, options: &Options) -> u64 {
    let board = &timeline.puzzle.board;
    let (steps, holes, lines) = (timeline.steps as f64, board.holes() as f64, board.lines().len() as f64);
    let jumps = 2.0 * lines;
    let selectors = lines.max(1.0).log2().ceil();
    let literals_a_step = match model {
        Model::SatBoard => lines * (2.0 * holes + 2.0) * (selectors + 2.5),
        Model::SatRules => 1.25 * lines * lines + 30.0 * lines + 5.0 * holes,
        Model::SatParallel => 38.0 * jumps + 5.0 * holes,
        Model::IpStates => 14.0 * jumps + 4.0 * holes,
        Model::IpJumps => 3.0 * jumps * (steps + 1.0) + 2.0 * jumps,
        _ => 0.0,
    };
    let ordering = if options.has(Addition::Independence) { lines * jumps } else { 0.0 };
    let digits = (steps * (holes + lines)).max(1.0).log10().ceil();
    let bytes_a_literal = match model.language() {
        Language::Cnf => digits + 1.5,
        Language::Lp => digits + 8.5,
        Language::Minizinc | Language::Pddl => 0.0,
    };
    (steps * (literals_a_step + ordering) * bytes_a_literal + 30.0 * (holes + jumps)) as u64
}
