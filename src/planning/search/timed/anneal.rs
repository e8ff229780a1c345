//! Improves the metric of a timed plan by simulated annealing on its sequence of steps.
//!
//! A move changes the sequence, repairs it, and lets the greedy search reach any goals that were lost. The schedule
//! then moves the new steps as early as they can go, so work passes to agents that were idle. Each kind of move
//! gets a share of the work that grows with its success.

use super::{Offer, Reply, Timed};
use crate::base::budget::Budget;
use crate::base::error::{Result, Stop};
use crate::base::random::Random;
use crate::planning::schedule::Timeline;
use crate::planning::search::best_first::SearchStatus;
use crate::planning::task::OperatorId;

/// The makespan has wide plateaus, so the mean end of the steps counts too, with this weight.
const WEIGHT_OF_ENDS: f64 = 0.3;
/// The temperature falls from the first to the second in each round, as a part of the energy.
const TEMPERATURES: [f64; 2] = [0.01, 0.0003];
/// All work is in units of about a nanosecond. Each round is longer than the last by half.
const FIRST_ROUND: u64 = 100_000_000;
const WORK_PER_STEP: u64 = 300;
const WORK_PER_REPAIR: u64 = 3000;
/// A plan is offered at most once in so much work for each of its steps, since validating it takes a part of that.
const WORK_BETWEEN_OFFERS: u64 = 200_000;
/// The work with no gain after which it stops: the first for each pair of steps, but at most the second.
const PATIENCE: [u64; 2] = [20_000_000, 60_000_000_000];
const MOST_REPAIRS: usize = 8;

#[derive(Clone, Copy)]
enum Move {
    /// One step goes elsewhere in the sequence.
    Shift,
    /// Some steps on one object go elsewhere.
    ShiftObject,
    /// One step gives way to another that applies there.
    Replace,
    Drop,
    /// The steps on one object are removed, from some step on.
    DropObject,
    /// The steps that start after some time are removed.
    Cut,
}

const MOVES: [Move; 6] =
    [Move::Shift, Move::ShiftObject, Move::Replace, Move::Drop, Move::DropObject, Move::Cut];

#[derive(Clone)]
struct Candidate {
    steps: Vec<OperatorId>,
    starts: Vec<f64>,
    makespan: f64,
    cost: f64,
    energy: f64,
}

struct Annealer<'a> {
    timed: Timed<'a>,
    timeline: Timeline<'a>,
    random: Random,
    /// The length of the first plan. The sum of the ends is divided by this, so that a further step never lowers it.
    length: f64,
    work: u64,
}

/// Offers better and better plans, until that seems hopeless or a limit ends it.
pub(super) fn improve(
    timed: Timed,
    first: Vec<OperatorId>,
    random: Random,
    offer: Offer<'_>,
    budget: &Budget,
) -> Result<()> {
    let length = first.len() as u64;
    let mut annealer = Annealer { timed, timeline: timed.timeline(), random, length: length as f64, work: 0 };
    let Some(mut best) = annealer.assess(first) else { return Ok(()) };
    let (mut current, mut offered) = (best.clone(), best.clone());
    let (mut round, mut improved_at, mut offered_at) = (0..FIRST_ROUND, 0, 0);
    let patience = (PATIENCE[0] * length * length).min(PATIENCE[1]);
    // For each kind of move, its work and its successes.
    let mut records = [(0_u64, 0_u64); MOVES.len()];
    budget.progress.set_phase("shortening the schedule");
    loop {
        let (before, done) =
            (annealer.work, (annealer.work - round.start) as f64 / (round.end - round.start) as f64);
        let kind =
            (0..MOVES.len()).min_by_key(|&kind| records[kind].0 / (3 + records[kind].1.isqrt())).unwrap_or(0);
        let next = annealer.neighbour(&current, MOVES[kind], budget);
        records[kind].0 += annealer.work - before;
        let temperature =
            TEMPERATURES[0] * libm::pow(TEMPERATURES[1] / TEMPERATURES[0], done) * current.energy.abs();
        if let Ok(Some(next)) = &next {
            if next.cost < best.cost - 1e-9 * best.cost.abs() {
                (best, improved_at) = (next.clone(), annealer.work);
                records[kind].1 += 1;
            }
            if next.energy <= current.energy - temperature * libm::log(annealer.chance()) {
                current = next.clone();
            }
        }
        let is_over = next.is_err() || annealer.work - improved_at > patience || best.steps.is_empty();
        if best.cost < offered.cost && (is_over || annealer.work - offered_at > WORK_BETWEEN_OFFERS * length)
        {
            offered_at = annealer.work;
            match offer(&best.steps)? {
                Reply::Enough => return Ok(()),
                Reply::GoOn => offered = best.clone(),
                Reply::Invalid => (best, current) = (offered.clone(), offered.clone()),
            }
        }
        if is_over {
            return Ok(next.map(drop)?);
        } else if annealer.work >= round.end {
            round = annealer.work..annealer.work + (round.end - round.start) * 3 / 2;
            current = best.clone();
        }
    }
}

impl Annealer<'_> {
    /// A random number above 0, and at most 1.
    fn chance(&mut self) -> f64 {
        ((self.random.next() >> 11) + 1) as f64 / (1_u64 << 53) as f64
    }

    /// None if the steps have no schedule.
    fn assess(&mut self, steps: Vec<OperatorId>) -> Option<Candidate> {
        self.work += WORK_PER_STEP * steps.len() as u64;
        self.timeline.follow(steps.iter().map(|step| step.0)).then_some(())?;
        let (makespan, ends) =
            self.timeline.ends().fold((0.0, 0.0), |(last, sum), end| (end.max(last), sum + end));
        let energy = self.timeline.cost(makespan + WEIGHT_OF_ENDS * ends / self.length.max(1.0));
        let starts = self.timeline.times().map(|(_, start, _)| start).collect();
        Some(Candidate { steps, starts, makespan, cost: self.timeline.cost(makespan), energy })
    }

    fn neighbour(
        &mut self,
        current: &Candidate,
        kind: Move,
        budget: &Budget,
    ) -> Result<Option<Candidate>, Stop> {
        budget.check()?;
        let timed = self.timed;
        self.work += WORK_PER_STEP * (1 + current.steps.len() as u64) / 2 + WORK_PER_REPAIR;
        let Some(steps) = self.changed(current, kind) else { return Ok(None) };
        let keeps_goals = matches!(kind, Move::Shift | Move::ShiftObject);
        let repairs = match kind {
            Move::Cut | Move::DropObject => self.random.below(2) * MOST_REPAIRS,
            _ => MOST_REPAIRS,
        };
        let path = timed.replay(&steps, repairs, &mut self.random);
        self.work += WORK_PER_REPAIR * steps.len().saturating_sub(path.steps.len()).min(repairs) as u64;
        if keeps_goals && !timed.task.is_goal(&path.state) {
            return Ok(None);
        }
        // The steps before a cut are on their way to goals that they do not reach yet.
        let mut path = if matches!(kind, Move::Cut) { path } else { timed.trim(path, &mut self.random) };
        if !timed.task.is_goal(&path.state) {
            let lost = current.steps.len().saturating_sub(path.steps.len()) as u64;
            let limit = if self.random.below(2) == 0 { current.makespan * 1.1 } else { f64::INFINITY };
            let Some(rest) = self.complete(&path.steps, limit, lost, budget)? else { return Ok(None) };
            path.steps.extend(rest);
            path = timed.trim(timed.replay(&path.steps, 0, &mut self.random), &mut self.random);
        }
        Ok(self.assess(path.steps))
    }

    /// The steps from the end of `prefix` to the goal, if a short search finds them.
    fn complete(
        &mut self,
        prefix: &[OperatorId],
        limit: f64,
        lost: u64,
        budget: &Budget,
    ) -> Result<Option<Vec<OperatorId>>, Stop> {
        // Most searches are short, and a few are far longer.
        let evaluations = (10 + 3 * lost) << (self.random.next().trailing_zeros() / 2).min(8);
        let mut search = self.timed.search_by_time(prefix, limit, &mut self.random);
        let status = search.advance(evaluations, budget)?;
        let evaluated = search.space.states.len() as u64;
        self.work += evaluated * (self.timed.graph.work() + 50 * prefix.len() as u64)
            + 2 * WORK_PER_STEP * prefix.len() as u64;
        Ok(if let SearchStatus::Solved(rest) = status { Some(rest) } else { None })
    }

    fn changed(&mut self, current: &Candidate, kind: Move) -> Option<Vec<OperatorId>> {
        let (timed, random, mut steps) = (self.timed, &mut self.random, current.steps.clone());
        let place = random.below(steps.len());
        let step = *steps.get(place)?;
        let arguments = |step: OperatorId| &timed.footprints.instances[step.index()].1;
        let object = arguments(step).get(random.below(arguments(step).len()));
        let has_object =
            |step: &mut OperatorId| object.is_some_and(|object| arguments(*step).contains(object));
        match kind {
            Move::Shift => {
                steps.remove(place);
                let reach = 1 + (steps.len() >> random.below(4));
                let target = (place + random.below(2 * reach + 1)).saturating_sub(reach).min(steps.len());
                steps.insert(target, step);
            }
            Move::ShiftObject => {
                let moved: Vec<_> = steps.extract_if(place.., has_object).take(2 + random.below(4)).collect();
                let (mut target, spread) = (random.below(steps.len() + 1), random.below(2) * steps.len() / 4);
                for step in moved {
                    steps.insert(target, step);
                    target = (target + 1 + random.below(spread + 1)).min(steps.len());
                }
            }
            Move::Replace => {
                let mut others =
                    timed.applicable(&timed.task.after(&timed.task.initial_state(), &steps[..place]), random);
                others.retain(|&other| other != step);
                others.truncate(1 << random.below(8));
                steps[place] = others.into_iter().max_by_key(|&other| timed.likeness(other, step))?;
            }
            Move::Drop => _ = steps.remove(place),
            Move::DropObject => steps.extract_if(place * random.below(2).., has_object).for_each(drop),
            Move::Cut => {
                let mut is_early = current.starts.iter().map(|&start| start < current.starts[place]);
                steps.retain(|_| is_early.next() == Some(true));
            }
        }
        Some(steps)
    }
}
