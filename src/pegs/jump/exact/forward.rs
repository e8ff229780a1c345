//! Breadth-first search from the start alone, for a dead end or a goal with free holes.
//!
//! It looks only for solutions that are shorter than the best so far. For a goal with free holes, such as an
//! army's, [`JumpCountBound`] drops the positions that are too far from it.

use rayon::prelude::*;

use super::expander::Expander;
use super::half_search::HalfSearch;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::pegs::jump::Direction;
use crate::pegs::jump::proof::jump_count::JumpCountBound;
use crate::pegs::jump::proof::lp;
use crate::pegs::jump::solve::search::{Estimate, Search, SearchStatus};
use crate::pegs::jump::space::{GoalTest, PegSet, Space};
use crate::pegs::puzzle::Objective;

pub(super) struct ForwardSearch<S: Space> {
    pub expander: Expander<S>,
    pub half: HalfSearch<S>,
    goal: GoalTest<S>,
    /// Whether the jump-count program applies, and is yet to be solved.
    awaits_program: bool,
    jump_bound: Option<JumpCountBound>,
}

impl<S: Space> ForwardSearch<S> {
    pub fn new(expander: Expander<S>, budget: &Budget) -> Self {
        let start = std::slice::from_ref(&expander.game.start);
        let half = HalfSearch::new(&expander, start, Direction::Forward, budget);
        let awaits_program = expander.game.objective == Objective::Reach;
        Self { goal: GoalTest::of(&expander.game), expander, half, awaits_program, jump_bound: None }
    }

    /// Adds a layer. It keeps only what may reach the goal in `steps_left` more.
    pub fn deepen(&mut self, steps_left: usize, budget: &Budget) -> Result<(), Stop> {
        let Self { expander, half, goal, jump_bound, .. } = self;
        half.update_pagodas(expander, budget)?;
        let is_near = |pegs: &S::Pegs| match &*jump_bound {
            Some(bound) if steps_left > 0 => bound.jumps(|hole| pegs.has(hole)) <= steps_left,
            _ => goal.is_met(&expander.space, pegs),
        };
        let near = |next: &mut Vec<S::Pegs>| next.retain(&is_near);
        let filters = steps_left == 0 || jump_bound.is_some();
        half.grow(expander, steps_left, if filters { Some(&near) } else { None }, budget)
    }
}

impl<S: Space> Search for ForwardSearch<S> {
    fn estimate(&self) -> Estimate {
        self.half.estimate(true)
    }

    fn advance(&mut self, to_beat: Option<usize>, budget: &Budget) -> Result<SearchStatus, Stop> {
        // The program is solved once a layer takes as long.
        if self.awaits_program && to_beat.is_some() && self.estimate().work >= lp::work(&self.expander.game) {
            self.awaits_program = false;
            self.jump_bound = JumpCountBound::of(&self.expander.game, budget)?;
        }
        if to_beat.is_some_and(|cost| cost <= self.lower_bound()) {
            return Ok(SearchStatus::Exhausted);
        }
        let steps_left = to_beat.unwrap_or(usize::MAX).saturating_sub(self.half.depth() + 2);
        budget.progress.set_phase(self.half.describe());
        self.deepen(steps_left, budget)?;
        let frontier = self.half.frontier();
        Ok(match frontier.iter().filter(|pegs| self.goal.is_met(&self.expander.space, pegs)).min() {
            Some(pegs) => SearchStatus::Solved(self.half.trace(&self.expander, pegs)),
            None if frontier.is_empty() => SearchStatus::Exhausted,
            None => SearchStatus::InProgress,
        })
    }

    fn lower_bound(&self) -> usize {
        let start = &self.expander.game.start;
        let by_program = self.jump_bound.as_ref().map_or(0, |bound| bound.jumps(|hole| start.has(hole)));
        self.expander.first_bound().max(by_program).max(self.half.depth() + 1)
    }
}
