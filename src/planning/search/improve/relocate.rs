//! Moves one step at a time to where it needs the least travel.
//!
//! Much of a plan's cost is often travel: operators that only move a token from one fact to another. Those are
//! taken out, since the other steps say where each token must be and a shortest path gets it there. The
//! neighbours of a plan are then those with one step in another place.

use rustc_hash::FxHashMap;

use super::routes::Routes;
use crate::base::budget::Budget;
use crate::base::random::Random;
use crate::planning::collections::relation::Relation;
use crate::planning::state::{SearchTask, Word};
use crate::planning::task::{FactId, OperatorId};

/// How many of the best places are tried for a step. Most that look good are not allowed.
const PLACES_TRIED: usize = 12;
/// The search ends after this many passes over the plan without a gain.
const IDLE_PASSES: u32 = 6;

/// A plan without its moves.
struct Schedule<'a> {
    task: &'a SearchTask,
    routes: Routes<'a>,
    achievers: Option<Relation>,
    steps: Vec<OperatorId>,
    /// Before each step and after the last. Their tokens never leave the start.
    states: Vec<Vec<Word>>,
    work: u64,
}

/// A plan that costs no more. It does about so much `work`, in units of about a nanosecond.
pub(super) fn reorder(
    task: &SearchTask,
    plan: Vec<OperatorId>,
    work: u64,
    budget: &Budget,
) -> Vec<OperatorId> {
    let routes = Routes::new(task);
    let steps: Vec<_> = plan.iter().copied().filter(|&id| !routes.is_move(id)).collect();
    let start = task.initial_state();
    if steps.len() == plan.len() || (steps.len() * start.len()) as u64 > work {
        return plan;
    }
    let states = task.trace(start, &steps);
    let mut schedule = Schedule { task, routes, achievers: None, steps, states, work: 0 };
    let (mut random, mut idle_passes) = (Random::new(0), 0);
    while idle_passes < IDLE_PASSES {
        idle_passes += 1;
        for place in 0..schedule.steps.len() {
            if schedule.work + schedule.routes.work < work
                && budget.check().is_ok()
                && schedule.relocate(place, &mut random)
            {
                idle_passes = 0;
            }
        }
    }
    schedule.with_moves(budget).filter(|new| task.cost(new) < task.cost(&plan)).unwrap_or(plan)
}

impl Schedule<'_> {
    /// Where some facts want a token to be.
    fn stop(&self, facts: &[FactId], token: FactId) -> Option<FactId> {
        facts.iter().copied().find(|&fact| self.routes.token(fact) == Some(token))
    }

    /// Returns whether it saved travel. A move that saves none is made too, since it may empty a stop.
    fn relocate(&mut self, from: usize, random: &mut Random) -> bool {
        let needs = |id| &*self.task.operator(id).precondition;
        let mut detours = vec![0; self.steps.len()];
        let mut places = Vec::new();
        for &wanted in needs(self.steps[from]) {
            let Some(token) = self.routes.token(wanted) else { continue };
            self.work += 8 * self.steps.len() as u64;
            // The token's other stops, each with the place that the step would have just after it.
            let others = self.steps[..from].iter().chain(&self.steps[from + 1..]);
            let stops =
                (1..).zip(others).filter_map(|(after, &id)| Some((after, self.stop(needs(id), token)?)));
            let stops: Vec<_> = [(0, token)].into_iter().chain(stops).collect();
            let home = self.stop(&self.task.ground.goal, token);
            for (index, &(first, before)) in stops.iter().enumerate() {
                let (end, after) =
                    stops.get(index + 1).map_or((detours.len(), home), |&(end, after)| (end, Some(after)));
                let onward =
                    |routes: &mut Routes<'_>, place| after.map_or(0, |after| routes.distance(place, after));
                let routes = &mut self.routes;
                let detour =
                    routes.distance(before, wanted) + onward(routes, wanted) - onward(routes, before);
                detours[first..end].iter_mut().for_each(|sum| *sum += detour);
                // As near to its old place as this leg allows, so that it passes the fewest other steps.
                places.extend((!(first..end).contains(&from)).then(|| from.clamp(first, end - 1)));
            }
        }
        places.retain(|&to| detours[to] <= detours[from]);
        random.shuffle(&mut places);
        places.sort_by_key(|&to| detours[to]);
        let taken = places.into_iter().take(PLACES_TRIED).find(|&to| self.try_move(from, to));
        taken.is_some_and(|to| detours[to] < detours[from])
    }

    /// Makes the move if the steps between still apply, and end in the same state.
    fn try_move(&mut self, from: usize, to: usize) -> bool {
        if to < from && self.substitute(self.steps[from], &self.states[to].clone()).is_none() {
            return false;
        }
        let window = from.min(to)..from.max(to) + 1;
        let mut steps = self.steps[window.clone()].to_vec();
        if from < to {
            steps.rotate_left(1)
        } else {
            steps.rotate_right(1)
        }
        let mut states = vec![self.states[window.start].clone()];
        for (place, step) in steps.iter_mut().enumerate() {
            let Some(fitting) = self.substitute(*step, &states[place]) else { return false };
            *step = fitting;
            states.push(self.task.after(&states[place], &[fitting]));
        }
        let is_same = states.last() == Some(&self.states[window.end]);
        if is_same {
            self.states.splice(window.start..window.end + 1, states);
            self.steps.splice(window, steps);
        }
        is_same
    }

    /// The step itself if it applies once the tokens are in place, or else an applicable operator with the same stops
    /// and no higher cost. A step that counts a vehicle's load, say, has one such twin for each load.
    fn substitute(&mut self, step: OperatorId, state: &[Word]) -> Option<OperatorId> {
        let Self { task, routes, work, .. } = self;
        let applies = |id| {
            task.operator(id)
                .precondition
                .iter()
                .all(|&fact| routes.token(fact).is_some() || task.holds(state, fact))
                && task.numbers_allow(state, id)
        };
        *work += 60 + state.len() as u64 + task.ground.rules.len() as u64;
        if applies(step) {
            return Some(step);
        }
        let old = task.operator(step);
        let achievers =
            self.achievers.get_or_insert_with(|| task.ground.operators_by(|operator| &operator.add));
        let twins =
            old.add.iter().map(|fact| achievers.of(fact.0)).min_by_key(|achievers| achievers.len())?;
        *work += 10 * twins.len() as u64;
        let stops = |id| task.operator(id).precondition.iter().filter(|&&fact| routes.token(fact).is_some());
        let is_twin =
            |&id: &OperatorId| applies(id) && task.operator(id).cost <= old.cost && stops(id).eq(stops(step));
        twins.iter().copied().map(OperatorId).find(is_twin)
    }

    /// `None` if that gives no plan.
    fn with_moves(&self, budget: &Budget) -> Option<Vec<OperatorId>> {
        let (task, mut plan, mut places) = (self.task, Vec::new(), FxHashMap::default());
        let conditions = self.steps.iter().map(|&id| (&*task.operator(id).precondition, Some(id)));
        for (facts, step) in conditions.chain([(&*task.ground.goal, None)]) {
            budget.check().ok()?;
            for (wanted, token) in facts.iter().filter_map(|&fact| Some((fact, self.routes.token(fact)?))) {
                plan.extend(self.routes.path(places.insert(token, wanted).unwrap_or(token), wanted));
            }
            plan.extend(step);
        }
        task.leads_to_goal(&task.initial_state(), &plan).then_some(plan)
    }
}
