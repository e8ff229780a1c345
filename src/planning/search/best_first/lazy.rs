//! Alternation between several queues, with deferred evaluation (Richter and Helmert 2009).
//!
//! A successor waits under its parent's keys, and is built and evaluated only when its turn comes.
//! So a queue needs just one entry for each expansion, and all queues share one record of which
//! successors are left.

use std::ops::Range;

use super::queues::{Queue, Ranking};
use super::search::OpenList;
use super::space::{SearchSpace, Successor};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::outcome::Resource;
use crate::base::random::Random;
use crate::planning::collections::buckets::{Buckets, Key};
use crate::planning::heuristics::BoxedEvaluator;
use crate::planning::state::{SearchTask, StateId, StateRegistry};
use crate::planning::task::OperatorId;

/// Places in `Waiting::steps` have 32 bits.
const MOST_STEPS: usize = 1 << 31;
/// What it takes to list one successor and ask whether it is preferred, in units of about a nanosecond.
const WORK_PER_SUCCESSOR: u64 = 12;

pub(crate) struct LazyOptions {
    /// The extra turns that the queues of preferred successors get whenever an estimate improves.
    pub boost: i64,
    /// If set, the first evaluator's preferred path is followed from each state in which an estimate improves.
    /// After so many expansions it is followed from every state that is not the end of such a path.
    pub lookahead: Option<u64>,
    /// Whether the first evaluator says which preferred successors are most urgent.
    pub fail_first: bool,
    /// Shuffles each state's successors, which otherwise come in the order of their operators.
    pub randomize_successors: Option<Random>,
}

impl LazyOptions {
    pub const LAMA: Self =
        Self { boost: 1000, lookahead: None, fail_first: false, randomize_successors: None };

    /// Appends successors in the order in which to try them, and returns their places.
    fn append_successors(
        &mut self,
        steps: &mut Vec<OperatorId>,
        more: impl Iterator<Item = OperatorId>,
    ) -> Range<u32> {
        let start = steps.len();
        steps.extend(more);
        match &mut self.randomize_successors {
            Some(random) => random.shuffle(&mut steps[start..]),
            None => steps[start..].sort_unstable(),
        }
        start as u32..steps.len() as u32
    }
}

/// The successors of one state that no queue has taken yet, as places in `Waiting::steps`.
struct Expansion {
    parent: StateId,
    preferred: Range<u32>,
    /// Most expansions never get this far, so these are listed only when a queue asks for one.
    others: Option<Range<u32>>,
}

struct SubQueue {
    queue: Queue,
    turns: i64,
    /// The least key to take next, if there is one as large.
    cursor: Key,
    expansions: Buckets<u32>,
}

struct Waiting {
    sub_queues: Vec<SubQueue>,
    expansions: Vec<Expansion>,
    steps: Vec<OperatorId>,
    /// A state that goes before all the queues.
    next: Option<StateId>,
}

impl Waiting {
    fn root(queues: &[Queue]) -> Self {
        let sub_queue = |&queue| SubQueue { queue, turns: 0, cursor: (0, 0), expansions: Buckets::new() };
        let sub_queues = queues.iter().map(sub_queue).collect();
        Self { sub_queues, expansions: Vec::new(), steps: Vec::new(), next: Some(StateId::ROOT) }
    }
}

pub(crate) struct Lazy<'a> {
    options: LazyOptions,
    ranking: Ranking<'a>,
    waiting: Waiting,
    applicable: Vec<OperatorId>,
    /// The number of expansions, which a restart does not reset.
    expanded: u64,
    listed: u64,
    popped: Option<StateId>,
}

impl<'a> Lazy<'a> {
    pub fn new(
        task: &'a SearchTask,
        evaluators: Vec<BoxedEvaluator<'a>>,
        queues: Vec<Queue>,
        options: LazyOptions,
    ) -> Self {
        let waiting = Waiting::root(&queues);
        Self {
            options,
            ranking: Ranking::new(task, evaluators, queues),
            waiting,
            applicable: Vec::new(),
            expanded: 0,
            listed: 0,
            popped: None,
        }
    }

    /// Whether the state just popped has the lowest estimate so far.
    pub fn has_best_estimate(&self) -> bool {
        self.ranking.is_best
    }

    /// Puts a new state before all the queues.
    pub fn take_next(&mut self, id: StateId) {
        self.waiting.next = Some(id);
    }

    /// The next state that is worth evaluating, from the queue that has had the fewest turns.
    fn take(&mut self, space: &mut SearchSpace<'_>, budget: &Budget) -> Result<Option<StateId>, Stop> {
        let Waiting { sub_queues, expansions, steps, next } = &mut self.waiting;
        while next.is_none() {
            budget.check()?;
            let filled = sub_queues.iter_mut().filter(|sub| !sub.expansions.is_empty());
            let Some(sub) = filled.min_by_key(|sub| sub.turns) else { break };
            let (key, first) = sub.expansions.peek_from(sub.cursor).expect("the queue is not empty");
            let Expansion { parent, preferred, others } = &mut expansions[first as usize];
            let list_others = || {
                space.applicable(*parent, &mut self.applicable);
                self.options.append_successors(steps, self.applicable.iter().copied())
            };
            let place = match preferred.next() {
                None if !sub.queue.preferred_only => others.get_or_insert_with(list_others).next(),
                place => place,
            };
            let Some(place) = place else {
                sub.expansions.remove(key);
                if sub.queue.goes_by_depth() {
                    sub.cursor = (key.0 + 1, 0);
                }
                continue;
            };
            let successor = space.insert(*parent, &[steps[place as usize]], budget)?;
            *next = successor.map(|(Successor::New(id) | Successor::Reopened(id))| id);
            sub.turns += i64::from(next.is_some());
        }
        Ok(next.take())
    }
}

impl OpenList for Lazy<'_> {
    fn pop(&mut self, space: &mut SearchSpace<'_>, budget: &Budget) -> Result<Option<StateId>, Stop> {
        while let Some(id) = self.take(space, budget)? {
            space.counts.evaluated += 1;
            if self.ranking.rank(&space.states, id, budget).is_some() {
                if self.ranking.is_best && id != StateId::ROOT {
                    let boosted = self.waiting.sub_queues.iter_mut().filter(|sub| sub.queue.preferred_only);
                    boosted.for_each(|sub| sub.turns -= self.options.boost);
                }
                self.popped = Some(id);
                return Ok(self.popped);
            }
        }
        Ok(None)
    }

    fn push(
        &mut self,
        space: &mut SearchSpace<'_>,
        parent: StateId,
        applicable: &mut [OperatorId],
        budget: &Budget,
    ) -> Result<(), Stop> {
        let Waiting { sub_queues, expansions, steps, next } = &mut self.waiting;
        let Ranking { evaluators, keys, is_best, .. } = &mut self.ranking;
        if steps.len() > MOST_STEPS {
            return Err(Stop::OutOf(Resource::Memory));
        }
        let is_preferred = |&step: &OperatorId| evaluators.iter().any(|evaluator| evaluator.prefers(step));
        let preferred =
            self.options.append_successors(steps, applicable.iter().copied().filter(is_preferred));
        if self.options.fail_first {
            steps[preferred.start as usize..].sort_by_cached_key(|&step| evaluators[0].urgency(step));
        }
        for (sub, &key) in sub_queues.iter_mut().zip(&*keys) {
            if !sub.queue.preferred_only || !preferred.is_empty() {
                sub.expansions.push(key, expansions.len() as u32);
            }
        }
        expansions.push(Expansion { parent, preferred, others: None });
        let is_end_of_path = space.states.steps(parent).len() > 1;
        self.expanded += 1;
        self.listed += applicable.len() as u64;
        if self.options.lookahead.is_some_and(|wait| *is_best || self.expanded > wait && !is_end_of_path)
            && let path @ [_, _, ..] = evaluators[0].preferred_path(space.states.state(parent), budget)?
            && let Some(Successor::New(end)) = space.insert(parent, path, budget)?
        {
            *next = Some(end);
        }
        Ok(())
    }

    fn estimate(&self, id: StateId) -> Option<f64> {
        (self.popped == Some(id)).then(|| self.ranking.estimates[0].into())
    }

    fn bytes(&self) -> usize {
        let Waiting { sub_queues, expansions, steps, .. } = &self.waiting;
        let per_expansion = size_of::<Expansion>() + size_of::<u32>() * sub_queues.len();
        per_expansion * expansions.len() + size_of_val(&steps[..]) + self.ranking.bytes()
    }

    fn work(&self) -> u64 {
        self.ranking.work() + WORK_PER_SUCCESSOR * self.listed
    }

    fn reseed(&mut self, seed: u64) {
        self.options.randomize_successors = Some(Random::new(seed));
    }

    fn restart(&mut self, abandoned: &StateRegistry) {
        self.ranking.restart(abandoned);
        self.waiting = Waiting::root(&self.ranking.queues);
    }
}
