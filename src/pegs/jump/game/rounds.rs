//! A solution in rounds. Jumps that share no hole can be made at the same time.

use rustc_hash::FxHashMap;

use crate::pegs::puzzle::{Hole, Jump};

/// Each jump in its earliest round: the one after the last earlier jump that shares a hole with it.
pub(crate) fn rounds(jumps: &[Jump]) -> Vec<Vec<Jump>> {
    let mut free_from: FxHashMap<Hole, usize> = FxHashMap::default();
    let mut rounds: Vec<Vec<Jump>> = Vec::new();
    for &jump in jumps {
        let round = jump.holes().iter().filter_map(|hole| free_from.get(hole)).copied().max().unwrap_or(0);
        free_from.extend(jump.holes().map(|hole| (hole, round + 1)));
        rounds.resize(rounds.len().max(round + 1), Vec::new());
        rounds[round].push(jump);
    }
    rounds
}
