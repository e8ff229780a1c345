//! A solution in rounds. Jumps that share no hole can be made at the same time.

use rustc_hash::FxHashMap;

use super::Game;
use crate::pegs::puzzle::{Goal, Hole, Jump};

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

impl Game {
    /// For each jump, the first round in which it could be made if jumps never blocked each other. Rounds
    /// count from 0, and `None` means that no play makes the jump.
    pub fn earliest_rounds(&self) -> Vec<Option<usize>> {
        let (mut can_fill, mut can_empty) = (self.start.clone(), self.start.complement());
        let touching = self.jumps_by_hole(Jump::holes);
        let (mut earliest, mut due) = (vec![None; self.jumps.len()], Vec::from_iter(0..self.jumps.len()));
        for round in 0.. {
            due.retain(|&number| {
                let Jump { from, over, to } = self.jumps[number];
                let is_possible = can_fill.has(from) && can_fill.has(over) && can_empty.has(to);
                is_possible && earliest[number].is_none() && earliest[number].replace(round).is_none()
            });
            if due.is_empty() {
                break;
            }
            for jump in std::mem::take(&mut due).into_iter().map(|number| self.jumps[number]) {
                can_fill.set(jump.to, true);
                [jump.from, jump.over].into_iter().for_each(|hole| can_empty.set(hole, true));
                due.extend(jump.holes().iter().flat_map(|hole| &touching[hole.index()]));
            }
        }
        earliest
    }

    /// A lower bound on rounds. Each hole that must change needs a jump, which can come neither too soon
    /// after the start nor too near the goal.
    pub(super) fn least_rounds(&self) -> usize {
        let before = self.earliest_rounds();
        let after = self.goal.exact().map(|finish| self.dual(finish).earliest_rounds());
        let through =
            |&number: &usize| Some(before[number]? + 1 + after.as_ref().map_or(Some(0), |it| it[number])?);
        let touching = self.jumps_by_hole(Jump::holes);
        let must_change = self.all_holes().filter(|&hole| match self.goal {
            Goal::OnePeg => self.start.has(hole),
            _ => self.goal.wants_peg(hole) == Some(!self.start.has(hole)),
        });
        let mut needs: Vec<usize> =
            must_change.filter_map(|hole| touching[hole.index()].iter().filter_map(through).min()).collect();
        needs.sort_unstable();
        // The last peg may be one that never moves.
        needs.into_iter().nth_back(usize::from(self.goal == Goal::OnePeg)).unwrap_or(1)
    }
}
