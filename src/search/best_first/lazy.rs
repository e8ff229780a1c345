//! Several open lists that take turns, with deferred evaluation (Richter and Helmert 2009).
//!
//! A successor waits under its parent's keys, and is built and evaluated only when its turn comes.
//! So a list needs just one entry for each expansion, and all lists share one record of which
//! successors are left.

use std::ops::Range;

use super::Frontier;
use super::buckets::{Buckets, Key};
use super::lookahead::Lookahead;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::outcome::Resource;
use crate::search::heuristic::Ff;
use crate::search::state::{Arrival, Problem, Space, StateId, Word};
use crate::task::OperatorId;

/// The extra turns that the lists of preferred successors get whenever an estimate improves.
const BOOST: i64 = 1000;

/// Which successors a list takes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::search) enum Takes {
    All,
    Preferred,
}

pub(in crate::search) enum Verdict {
    DeadEnd,
    Alive,
    /// Nearer to the goal than any state before it.
    Best,
}

/// Ranks states for a [`Lazy`] frontier.
pub(in crate::search) trait Guide {
    fn lists(&self) -> Vec<Takes>;

    /// Fills in one key for each list.
    fn evaluate(&mut self, space: &Space, id: StateId, keys: &mut [Key]) -> Verdict;

    /// Holds the relaxed plan of the state evaluated last.
    fn ff(&self) -> &Ff<'_>;

    /// If only plans cheaper than some cost will do. States are then opened again by cheaper paths.
    fn bound(&self) -> Option<u64>;
}

/// The successors of one state that no list has taken yet, as places in `Lazy::steps`.
struct Expansion {
    parent: StateId,
    preferred: Range<u32>,
    others: Range<u32>,
}

struct List {
    takes: Takes,
    turns: i64,
    expansions: Buckets<u32>,
}

pub(in crate::search) struct Lazy<'a, G> {
    problem: &'a Problem,
    guide: G,
    lists: Vec<List>,
    expansions: Vec<Expansion>,
    steps: Vec<OperatorId>,
    /// The keys of the state just popped, and whether it was the best so far.
    keys: Vec<Key>,
    is_best: bool,
    /// A state that goes before all the lists.
    next: Option<StateId>,
    lookahead: Lookahead<'a>,
    successor: Vec<Word>,
    budget: &'a Budget,
}

impl<'a, G: Guide> Lazy<'a, G> {
    pub fn new(problem: &'a Problem, guide: G, budget: &'a Budget) -> Self {
        let lists: Vec<_> = guide
            .lists()
            .into_iter()
            .map(|takes| List { takes, turns: 0, expansions: Buckets::new() })
            .collect();
        Self {
            problem,
            guide,
            keys: vec![(0, 0); lists.len()],
            lists,
            expansions: Vec::new(),
            steps: Vec::new(),
            is_best: false,
            next: None,
            lookahead: Lookahead::new(problem),
            successor: problem.initial_state(),
            budget,
        }
    }

    /// The next state that is worth evaluating, from the list that has had the fewest turns.
    fn take(&mut self, space: &mut Space) -> Result<Option<StateId>, Stop> {
        loop {
            self.budget.check()?;
            let waiting = self.lists.iter_mut().filter_map(|list| Some((list.expansions.peek()?, list)));
            let Some((first, list)) = waiting.min_by_key(|(_, list)| list.turns) else { return Ok(None) };
            let Expansion { parent, preferred, others } = &mut self.expansions[first as usize];
            let place = match list.takes {
                Takes::Preferred => preferred.next(),
                Takes::All => preferred.next().or_else(|| others.next()),
            };
            let Some(place) = place else {
                list.expansions.pop();
                continue;
            };
            let (parent, step) = (*parent, self.steps[place as usize]);
            let arrival = Arrival { parent, step, cost: space.cost(parent) + self.problem.cost(&[step]) };
            if self.guide.bound().is_some_and(|bound| arrival.cost >= bound) {
                continue;
            }
            self.problem.apply(space.state(parent), step, &mut self.successor);
            let id = match space.find(&self.successor) {
                None => space.insert(&self.successor, arrival, self.budget)?,
                Some(id) if self.guide.bound().is_some() && arrival.cost < space.cost(id) => {
                    space.reroute(id, arrival);
                    id
                }
                Some(_) => continue,
            };
            list.turns += 1;
            return Ok(Some(id));
        }
    }

    /// Follows the relaxed plan as far as it really goes, and makes the end the next state.
    fn look_ahead(&mut self, space: &mut Space, parent: StateId) -> Result<(), Stop> {
        let (steps, end) = self.lookahead.follow(self.guide.ff(), space.state(parent), self.budget)?;
        if steps.len() > 1 && space.find(end).is_none() {
            let cost = space.cost(parent) + self.problem.cost(steps);
            let arrival = Arrival { parent, step: space.shortcut(steps), cost };
            self.next = Some(space.insert(end, arrival, self.budget)?);
        }
        Ok(())
    }
}

impl<G: Guide> Frontier for Lazy<'_, G> {
    fn start(&mut self, _: &Space) {
        self.next = Some(StateId::ROOT);
    }

    fn pop(&mut self, space: &mut Space) -> Result<Option<StateId>, Stop> {
        loop {
            let next = if self.next.is_some() { self.next.take() } else { self.take(space)? };
            let Some(id) = next else { return Ok(None) };
            self.budget.add_evaluated(1);
            self.is_best = match self.guide.evaluate(space, id, &mut self.keys) {
                Verdict::DeadEnd => continue,
                Verdict::Alive => false,
                Verdict::Best => true,
            };
            if self.is_best && id != StateId::ROOT {
                self.lists
                    .iter_mut()
                    .filter(|list| list.takes == Takes::Preferred)
                    .for_each(|list| list.turns -= BOOST);
            }
            return Ok(Some(id));
        }
    }

    fn push(
        &mut self,
        space: &mut Space,
        parent: StateId,
        applicable: &mut [OperatorId],
    ) -> Result<(), Stop> {
        let end =
            u32::try_from(self.steps.len() + applicable.len()).map_err(|_| Stop::OutOf(Resource::Memory))?;
        let (start, ff) = (self.steps.len() as u32, self.guide.ff());
        applicable.sort_unstable();
        self.steps.extend(applicable.iter().filter(|&&step| ff.prefers(step)));
        let middle = self.steps.len() as u32;
        self.steps.extend(applicable.iter().filter(|&&step| !ff.prefers(step)));
        for (list, &key) in self.lists.iter_mut().zip(&self.keys) {
            if start < if list.takes == Takes::All { end } else { middle } {
                list.expansions.push(key, self.expansions.len() as u32);
            }
        }
        self.expansions.push(Expansion { parent, preferred: start..middle, others: middle..end });
        if self.is_best && self.guide.bound().is_none() {
            self.look_ahead(space, parent)?;
        }
        Ok(())
    }
}
