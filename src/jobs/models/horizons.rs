//! Interleaves several horizons, with growing effort (Rintanen, 2004).
//!
//! A horizon with a little room is far easier than one that is just too short or much too long, and
//! nobody knows where it lies. Only the longest, with a step for each jump, can refute the puzzle.

use super::solver::{Play, Solver};
use crate::base::budget::Budget;
use crate::base::error::{Result, Stop};
use crate::base::outcome::Outcome;
use crate::base::portfolio::{Engine, Portfolio};
use crate::pegs::modelled::Modelled;

/// How many horizons run in the first round. Each round has one more, and twice the effort.
const FIRST_OPEN: usize = 3;
const MOST_ROUNDS: usize = 24;

struct Horizon<'a> {
    modelled: &'a Modelled<'a>,
    solver: &'a Solver,
    steps: usize,
    /// The round of its next turn.
    round: usize,
    /// With no other horizon left, there is no reason to limit the effort.
    is_alone: bool,
}

impl Engine for Horizon<'_> {
    type Event = Result<Outcome<Play>>;

    fn due(&self) -> Option<u64> {
        (self.round < MOST_ROUNDS).then(|| 1 << self.round)
    }

    fn advance(&mut self, _: &Budget) -> Result<Self::Event, Stop> {
        let effort = (!self.is_alone).then_some(1 << self.round);
        self.round += 1;
        Ok(self.modelled.encoding(self.steps..=self.steps).and_then(|it| self.solver.run(&it, effort)))
    }
}

pub(super) fn solve(modelled: &Modelled, solver: &Solver) -> Result<Outcome<Play>> {
    let most = *modelled.lengths().end();
    let longer = |&steps: &usize| (steps < most).then(|| most.min(steps + 1 + steps / 8));
    let horizon = |steps| (Horizon { modelled, solver, steps, round: 0, is_alone: false }, 1.0);
    let mut open = Portfolio::new(std::iter::successors(Some(most.min(2)), longer).map(horizon));
    schedule(&mut open, 0, most);
    while let Some((place, event)) = open.take_turn(modelled.budget) {
        let Some(&mut Horizon { steps, round, is_alone, .. }) = open.engines().nth(place) else { break };
        match event?? {
            Outcome::GaveUp if !is_alone => {}
            Outcome::Unsolvable(_) if steps < most => {
                open.remove_first(place + 1);
                schedule(&mut open, round - 1, most);
            }
            outcome => return Ok(outcome),
        }
    }
    Ok(Outcome::GaveUp)
}

/// Lets the shortest few horizons run in this round, and one more in each later round.
fn schedule(open: &mut Portfolio<Horizon>, round: usize, most: usize) {
    for (rank, horizon) in open.engines().enumerate() {
        horizon.round = round.max((rank + 1).saturating_sub(FIRST_OPEN));
        horizon.is_alone = rank == 0 && horizon.steps == most;
    }
}
