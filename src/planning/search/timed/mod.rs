//! The greedy search, on a task whose steps must also fit a schedule.
//!
//! The states are those of the sequential task, and hold no times. A step is refused if the path to it then has
//! no schedule. Two paths to one state may differ in their times, so running out of states proves nothing.
//!
//! - `punctual` refuses the late steps.
//! - `earliest` is a relaxed plan that prefers what can be done soonest.
//! - `anneal` shortens the makespan of a plan, with the changes to it that `edit` makes.

mod anneal;
mod earliest;
mod edit;
mod punctual;

use super::best_first::{BestFirst, Lazy, LazyOptions, Queue, Rank, SearchSpace, SearchStatus};
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::random::Random;
use crate::planning::compile::time::Sequential;
use crate::planning::ground::Grounded;
use crate::planning::heuristics::{BoxedEvaluator, Costs, Ff, LandmarkCount, RelaxedGraph};
use crate::planning::parts::Parts;
use crate::planning::pddl::{Plan, Time};
use crate::planning::schedule::{Footprints, Timeline, schedule};
use crate::planning::state::SearchTask;
use crate::planning::task::OperatorId;
use earliest::{Earliest, TimedGraph};
use punctual::Punctual;

/// An engine evaluates as many states in one turn as this divided by the size of the relaxed graph.
const WORK_PER_TURN: u64 = 5_000_000;
/// The search gives up when it has run out of states so often, each time in another order.
const MOST_EXHAUSTIONS: u32 = 40;
/// The evaluations in the first run of the second engine. Each later run is longer by a fifth.
const FIRST_RUN: u64 = 1000;

const LAMA: [Queue; 5] = [
    Queue::all(0, Rank::Estimate),
    Queue::preferred(0, Rank::Estimate),
    Queue::all(1, Rank::Estimate),
    Queue::preferred(1, Rank::Estimate),
    Queue::all(1, Rank::Novelty),
];
const ALONE: [Queue; 2] = [Queue::all(0, Rank::Estimate), Queue::preferred(0, Rank::Estimate)];

/// What became of a timed plan.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reply {
    Invalid,
    /// It is valid, and a better one is wanted.
    GoOn,
    Enough,
}

pub(crate) struct Request<'a> {
    pub sequential: &'a Sequential<'a>,
    pub epsilon: Time,
    pub seed: u64,
    /// A plan for the sequential task that has a schedule, and is to be improved.
    pub start: Option<Plan>,
    /// The work after which the search for a first plan gives up.
    pub cap: Option<u64>,
    pub offer: &'a mut dyn FnMut(Plan) -> Result<Reply>,
}

/// A sequential task made ready for search. Each operator has the footprint of the same number.
#[derive(Clone, Copy)]
struct Timed<'a> {
    task: &'a SearchTask,
    footprints: &'a Footprints<'a>,
    graph: &'a TimedGraph,
    epsilon: Time,
}

/// Offers timed plans, and returns whether any was valid. `grounded` is the sequential task.
pub(crate) fn run(grounded: &Grounded, request: Request<'_>, budget: &Budget) -> Result<bool> {
    let Request { sequential, epsilon, seed, start, cap, offer } = request;
    let Some(mut task) = SearchTask::of(&grounded.task, seed, budget)? else { return Ok(start.is_some()) };
    let mut footprints = Footprints::new(sequential);
    let operators: Vec<_> = (0..task.ground.operators.len() as u32).map(OperatorId).collect();
    for operator in task.original(&operators) {
        budget.check()?;
        let (action, arguments) = grounded.names.instance(operator);
        footprints.add(action, arguments);
    }
    let graph = TimedGraph::new(&task, &footprints, epsilon);
    graph.price(&mut task.ground.operators);
    let timed = Timed { task: &task, footprints: &footprints, graph: &graph, epsilon };

    let mut offer = |steps: &[OperatorId]| {
        let instances = steps.iter().map(|step| &footprints.instances[step.index()]);

        schedule(sequential, instances, epsilon, &budget.or_grace())?.map_or(Ok(Reply::Invalid), &mut *offer)
    };
    let mut random = Random::new(seed);
    let first = match start.and_then(|plan| task.simplified(&grounded.names.operators(&plan))) {
        Some(steps) => Some((steps, Reply::GoOn)),
        None => timed.first_plan(cap, &mut random, &mut offer, budget)?,
    };
    match first {
        Some((steps, Reply::GoOn)) => {
            anneal::improve(timed, steps, random, &mut offer, budget).map(|()| true)
        }
        first => Ok(first.is_some()),
    }
}

type Offer<'o> = &'o mut dyn FnMut(&[OperatorId]) -> Result<Reply>;

impl<'a> Timed<'a> {
    fn timeline(self) -> Timeline<'a> {
        Timeline::new(self.footprints, self.epsilon)
    }

    /// Interleaves LAMA, which knows of time only that late steps are pruned, with short runs on [`Earliest`].
    fn first_plan(
        self,
        cap: Option<u64>,
        random: &mut Random,
        offer: Offer<'_>,
        budget: &Budget,
    ) -> Result<Option<(Vec<OperatorId>, Reply)>> {
        budget.progress.set_phase("searching for a schedule");
        let graph = RelaxedGraph::new(self.task, Costs::Unit, budget)?;
        let (landmarks, turn) =
            (LandmarkCount::new(&graph, budget)?, (WORK_PER_TURN / graph.size() as u64).max(20));
        let ff = Ff::new(graph, Parts::default(), budget)?;
        let lama = |shuffle: Option<Random>| {
            let evaluators: Vec<BoxedEvaluator> = vec![Box::new(ff.clone()), Box::new(landmarks.clone())];
            let options = LazyOptions { randomize_successors: shuffle, ..LazyOptions::LAMA };
            let open = Lazy::new(self.task, evaluators, LAMA.to_vec(), options);
            self.search(open, SearchSpace::new(self.task), &[])
        };
        let by_time = |random: &mut Random| self.search_by_time(&[], f64::INFINITY, random);
        let mut engines = [lama(None), by_time(random)];
        let (mut run, mut left, mut exhaustions, mut work) = (FIRST_RUN, FIRST_RUN, 0, 0);
        for engine in (0..engines.len()).cycle() {
            let mut starts_again = true;
            match engines[engine].advance(turn, budget)? {
                SearchStatus::Solved(steps) => match offer(&steps)? {
                    Reply::Invalid => exhaustions += 1,
                    reply => return Ok(Some((steps, reply))),
                },
                SearchStatus::Exhausted => exhaustions += 1,
                SearchStatus::InProgress => {
                    // Only the second engine has runs of a limited length.
                    left = left.saturating_sub(turn * engine as u64);
                    (starts_again, work) = (left == 0, work + WORK_PER_TURN);
                }
            }
            if exhaustions > MOST_EXHAUSTIONS || cap.is_some_and(|cap| work > cap) {
                break;
            } else if starts_again && engine == 0 {
                engines[0] = lama(Some(Random::new(random.next())));
            } else if starts_again {
                run += run / 5;
                (engines[1], left) = (by_time(random), run);
            }
        }
        Ok(None)
    }

    /// A search for the steps after `prefix`, with a makespan below `limit`.
    fn search_by_time(
        self,
        prefix: &[OperatorId],
        limit: f64,
        random: &mut Random,
    ) -> BestFirst<'a, Lazy<'a>> {
        let guide = Earliest::new(self, prefix.to_vec(), limit, Random::new(random.next()));
        let options = LazyOptions { fail_first: true, ..LazyOptions::LAMA };
        let open = Lazy::new(self.task, vec![Box::new(guide)], ALONE.to_vec(), options);
        // A cheaper path takes less time in all, and so may be in time where the first was not.
        let space = match self.footprints.sequential.temporal.literals.is_empty() {
            true => SearchSpace::new(self.task),
            false => SearchSpace::reopening(self.task, u64::MAX),
        };
        let mut search = self.search(open, space, prefix);
        search.restart(&self.task.after(&self.task.initial_state(), prefix));
        search
    }

    fn search(
        self,
        open: Lazy<'a>,
        mut space: SearchSpace<'a>,
        prefix: &[OperatorId],
    ) -> BestFirst<'a, Lazy<'a>> {
        if !self.footprints.sequential.is_unhurried() {
            space.pruners.push(Box::new(Punctual::new(self.timeline(), prefix.to_vec())));
        }
        BestFirst::new(space, open)
    }
}
