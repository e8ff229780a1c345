//! Merson regions.
//!
//! No jump passes over a hole of a region without starting or landing in it. While the region
//! is full nothing can land there, so its first change is a move that starts inside. A corner is
//! a region of one hole.

use std::collections::BTreeSet;

use crate::pegs::jump::Game;
use crate::pegs::puzzle::Hole;

/// A hexagon, which is the smallest region inside a triangular lattice.
const LARGEST_REGION: usize = 7;

/// The regions that contain no other, the smallest first.
pub(super) fn smallest(game: &Game) -> Vec<Vec<Hole>> {
    let passing = game.jumps_by_hole(|jump| [jump.over]);
    let mut regions: Vec<Vec<Hole>> = Vec::new();
    let mut holding: Vec<Vec<usize>> = vec![Vec::new(); game.holes()];
    let mut drafts: BTreeSet<Vec<Hole>> = game.all_holes().map(|hole| vec![hole]).collect();
    for _ in 0..LARGEST_REGION {
        for draft in std::mem::take(&mut drafts) {
            let mut known = draft.iter().flat_map(|hole| &holding[hole.index()]);
            if known.any(|&region| regions[region].iter().all(|hole| draft.contains(hole))) {
                continue;
            }
            let mut jumps =
                draft.iter().flat_map(|hole| &passing[hole.index()]).map(|&number| game.jumps[number]);
            if let Some(breach) = jumps.find(|jump| !draft.contains(&jump.from) && !draft.contains(&jump.to))
            {
                drafts.extend([breach.from, breach.to].map(|end| {
                    let (before, after) = draft.split_at(draft.partition_point(|&hole| hole < end));
                    [before, &[end], after].concat()
                }));
            } else {
                draft.iter().for_each(|hole| holding[hole.index()].push(regions.len()));
                regions.push(draft);
            }
        }
    }
    regions
}
