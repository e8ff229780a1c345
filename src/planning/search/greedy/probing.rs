//! A lazy search with chains of probes. It restarts when it stalls, and each chain draws its style at random.

use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::random::Random;
use crate::planning::heuristics::{Probe, Style};
use crate::planning::search::best_first::{Lazy, OpenList, SearchSpace, Successor};
use crate::planning::state::{StateId, StateRegistry};
use crate::planning::task::OperatorId;

/// The evaluations without a better estimate before the first restart, and how that grows with each.
const FIRST_STALL: f64 = 1000.0;
const STALL_GROWTH: f64 = 1.1;
/// A chain ends after so many probes without a better estimate. Long chains cross plateaus, and
/// short ones try more ways out of the best state.
const CHAIN_LENGTHS: [u32; 4] = [0, 1, 8, 400];
const NOISES: [f64; 4] = [0.0, 0.0, 0.5, 8.0];

/// A lazy search that sends a probe from each state, and looks at its end next.
pub(super) struct Probing<'a> {
    lazy: Lazy<'a>,
    probe: Probe<'a>,
    random: Random,
    /// The state at which the chain goes on.
    chain_end: Option<StateId>,
    chain_length: u32,
    probes_since_best: u32,
    evaluations_since_best: f64,
    longest_stall: f64,
}

impl<'a> Probing<'a> {
    /// The first chain is long, and leaves nothing to chance.
    pub fn new(lazy: Lazy<'a>, probe: Probe<'a>) -> Self {
        Self {
            lazy,
            probe,
            random: Random::new(0),
            chain_end: Some(StateId::ROOT),
            chain_length: CHAIN_LENGTHS[CHAIN_LENGTHS.len() - 1],
            probes_since_best: 0,
            evaluations_since_best: 0.0,
            longest_stall: FIRST_STALL,
        }
    }

    fn begin_chain(&mut self) {
        let random = &mut self.random;
        let noise = NOISES[random.below(NOISES.len())];
        self.probe.begin_chain(Style {
            any_goal: random.below(2) == 0,
            noise,
            refills: random.below(2) == 0,
        });
        (self.chain_length, self.probes_since_best) = (CHAIN_LENGTHS[random.below(CHAIN_LENGTHS.len())], 0);
    }
}

impl OpenList for Probing<'_> {
    fn pop(&mut self, space: &mut SearchSpace<'_>, budget: &Budget) -> Result<Option<StateId>, Stop> {
        if self.evaluations_since_best > self.longest_stall {
            space.publish_closest();
            self.restart(&std::mem::replace(
                &mut space.states,
                StateRegistry::new(&space.task.initial_state()),
            ));
        }
        self.lazy.pop(space, budget)
    }

    fn push(
        &mut self,
        space: &mut SearchSpace<'_>,
        id: StateId,
        applicable: &mut [OperatorId],
        budget: &Budget,
    ) -> Result<(), Stop> {
        self.lazy.push(space, id, applicable, budget)?;
        self.evaluations_since_best += 1.0;
        self.probes_since_best += 1;
        if self.lazy.has_best_estimate() {
            (self.evaluations_since_best, self.probes_since_best) = (0.0, 0);
        }
        if self.chain_end.take() != Some(id) {
            self.begin_chain();
        } else if self.probes_since_best > self.chain_length {
            return Ok(());
        }
        if let Some(steps @ [_, ..]) = self.probe.run(space.states.state(id), budget)
            && let Some(Successor::New(end)) = space.insert(id, steps, budget)?
        {
            self.chain_end = Some(end);
            self.lazy.take_next(end);
        }
        space.counts.evaluated += self.probe.explorations;
        self.evaluations_since_best += self.probe.explorations as f64;
        Ok(())
    }

    fn bytes(&self) -> usize {
        self.lazy.bytes()
    }

    fn restart(&mut self, abandoned: &StateRegistry) {
        self.lazy.restart(abandoned);
        (self.chain_end, self.evaluations_since_best) = (None, 0.0);
        self.longest_stall *= STALL_GROWTH;
    }
}
