//! A relaxed plan that knows the time, after the temporal planning graph of POPF (Coles and others 2010).
//!
//! A true fact is available when the step that added it ends, and can be deleted once the steps that need it are
//! done with it. Each other fact comes from the action that gives it soonest, with some weight on the work
//! that leads to it. So idle agents get the work, and a goal that would be late is out of reach. The times are
//! rough, so that proves nothing.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::Timed;
use super::punctual::Punctual;
use crate::base::budget::Budget;
use crate::base::random::Random;
use crate::planning::collections::relation::Relation;
use crate::planning::collections::sorted_set;
use crate::planning::heuristics::Evaluator;
use crate::planning::pddl::Time;
use crate::planning::schedule::{Footprints, Kind, Timeline};
use crate::planning::search::best_first::Pruner;
use crate::planning::state::{SearchTask, StateId, StateRegistry};
use crate::planning::task::effects::effects;
use crate::planning::task::{FactId, Operator, OperatorId};

const GIVEN: u32 = u32::MAX;
/// How much the work before a fact counts beside its time. Each search draws one.
const WEIGHTS: [f32; 6] = [0.02, 0.1, 0.25, 0.5, 1.0, 3.0];
/// The largest random increase of a duration, as a fraction of it. Each search draws one.
const NOISES: [f32; 4] = [0.0, 0.1, 0.3, 1.0];
/// An action of the mean duration costs this much.
const MEAN_COST: f32 = 100.0;

/// An effect of an operator, or a rule.
struct Action {
    operator: Option<OperatorId>,
    duration: f32,
    /// The times between which it can start.
    earliest: f32,
    latest: f32,
}

pub(super) struct TimedGraph {
    actions: Vec<Action>,
    needs: Relation,
    needed_by: Relation,
    adds: Relation,
    /// The facts that an action needs and deletes.
    takes: Relation,
    /// By operator, whether it needs facts after its start.
    holds_on: Vec<bool>,
    mean_duration: f32,
}

impl TimedGraph {
    pub fn new(task: &SearchTask, footprints: &Footprints, epsilon: Time) -> Self {
        let (ground, timeline) = (&task.ground, Timeline::new(footprints, epsilon));
        let time_of = |place: usize| footprints.sequential.temporal.literals[place].time.roughly() as f32;
        let durations: Vec<_> =
            footprints.all.iter().map(|print| timeline.duration_of(print).max(0.0) as f32).collect();
        let mean_duration = (durations.iter().sum::<f32>() / durations.len() as f32).max(1e-6);
        let deadlines = deadlines(task, footprints);
        let (mut actions, mut edges) = (Vec::new(), [const { Vec::new() }; 3]);
        let mut add = |action, lists: [Vec<&FactId>; 3]| {
            for (edges, facts) in edges.iter_mut().zip(lists) {
                edges.extend(facts.iter().map(|fact| (actions.len() as u32, fact.0)));
            }
            actions.push(action);
        };
        for ((id, operator), print) in (0..).map(OperatorId).zip(&ground.operators).zip(&footprints.all) {
            let (duration, earliest) = match print.kind {
                Kind::Start(_) => (0.0, 0.0),
                Kind::Literals(place) => (0.0, time_of(place)),
                Kind::Whole | Kind::End(_) => (durations[id.index()], 0.0),
            };
            let due = operator.precondition.iter().filter_map(|fact| deadlines[fact.index()]);
            let lead = |place| if footprints.is_needed_late(print, place) { duration } else { 0.0 };
            let due = due
                .filter(|_| !matches!(print.kind, Kind::Literals(_)))
                .map(|place| time_of(place) - lead(place));
            let latest = due.fold(f32::INFINITY, f32::min) * (1.0 + 1e-6);
            let advances = ground.advances(operator);
            for (place, effect) in effects(operator).enumerate() {
                let needs = operator.precondition.iter().chain(effect.condition).collect();
                let adds = effect.add.iter().chain(advances.iter().filter(|_| place == 0)).collect();
                let is_taken = |fact: &&FactId| operator.delete.contains(fact) || operator.add.contains(fact);
                let takes = operator.precondition.iter().filter(is_taken).collect();
                add(Action { operator: Some(id), duration, earliest, latest }, [needs, adds, takes]);
            }
        }
        for rule in &ground.rules {
            let action = Action { operator: None, duration: 0.0, earliest: 0.0, latest: f32::INFINITY };
            add(action, [rule.body.iter().collect(), vec![&rule.head], Vec::new()]);
        }
        let [needs, adds, takes] = edges.map(|edges| Relation::new(actions.len(), edges));
        let holds_on = footprints.all.iter().map(|print| print.reads_late()).collect();
        let needed_by = needs.reversed(ground.facts.len());
        Self { actions, needs, needed_by, adds, takes, holds_on, mean_duration }
    }

    /// The work of one evaluation, in units of about a nanosecond.
    pub fn work(&self) -> u64 {
        2000 + 10 * self.actions.len() as u64 + 5 * (self.needs.len() + self.adds.len()) as u64
    }

    /// Makes each operator cost its duration.
    pub fn price(&self, operators: &mut [Operator]) {
        for action in &self.actions {
            if let Some(id) = action.operator {
                operators[id.index()].cost =
                    1 + (action.duration / self.mean_duration * MEAN_COST).min(1e6) as u32;
            }
        }
    }
}

/// By fact, the timed literals that delete it for good, if there are any.
fn deadlines(task: &SearchTask, footprints: &Footprints) -> Vec<Option<usize>> {
    let mut deadlines = vec![None; task.ground.facts.len()];
    for (operator, print) in task.ground.operators.iter().zip(&footprints.all) {
        if let Kind::Literals(place) = print.kind {
            operator.delete.iter().for_each(|fact| deadlines[fact.index()] = Some(place));
        }
    }
    for (operator, print) in task.ground.operators.iter().zip(&footprints.all) {
        for fact in effects(operator).flat_map(|effect| effect.add) {
            deadlines[fact.index()]
                .take_if(|last| !matches!(print.kind, Kind::Literals(place) if place < *last));
        }
    }
    deadlines
}

#[derive(Clone, Copy)]
struct Label {
    /// The time plus the weighted work.
    key: f32,
    time: f32,
    work: f32,
    /// When the steps so far are done with it.
    released: f32,
    supporter: u32,
}

const UNREACHED: Label = Label { key: f32::INFINITY, time: 0.0, work: 0.0, released: 0.0, supporter: GIVEN };

pub(super) struct Earliest<'a> {
    timed: Timed<'a>,
    path: Punctual<'a>,
    /// A state whose own steps take this long is a dead end.
    limit: f64,
    weight: f32,
    noise: f32,
    salt: u32,
    labels: Vec<Label>,
    /// By action, how many of its needs are still unsettled.
    lacking: Vec<u32>,
    queue: BinaryHeap<Reverse<(u32, u32)>>,
    /// The operators with which the relaxed plan can begin, each with when it can start.
    preferred: Vec<(OperatorId, f32)>,
}

impl<'a> Earliest<'a> {
    pub fn new(timed: Timed<'a>, prefix: Vec<OperatorId>, limit: f64, mut random: Random) -> Self {
        let (weight, noise) = (WEIGHTS[random.below(WEIGHTS.len())], NOISES[random.below(NOISES.len())]);
        let (labels, lacking, queue, preferred) = Default::default();
        let (path, salt) = (Punctual::new(timed.timeline(), prefix), random.next() as u32);
        Self { timed, path, limit, weight, noise, salt, labels, lacking, queue, preferred }
    }

    /// A number from 0 to 1 that stays the same for an action throughout one search.
    fn chance(&self, action: u32) -> f32 {
        let mixed = (action ^ self.salt).wrapping_mul(0x9e37_79b9);
        ((mixed ^ mixed >> 15).wrapping_mul(0x85eb_ca6b) >> 8) as f32 / (1 << 24) as f32
    }

    fn start_of(&self, action: u32) -> f32 {
        let graph = self.timed.graph;
        let ready = graph.needs.of(action).iter().map(|&fact| self.labels[fact as usize].time);
        let free = graph.takes.of(action).iter().map(|&fact| self.labels[fact as usize].released);
        ready.chain(free).fold(graph.actions[action as usize].earliest, f32::max)
    }

    fn fire(&mut self, id: u32) {
        let graph = self.timed.graph;
        let (action, start) = (&graph.actions[id as usize], self.start_of(id));
        if start > action.latest {
            return;
        }
        // Even a step that takes no time is some work, or the relaxed plan would be full of such steps.
        let effort = (action.duration + graph.mean_duration * 0.01) * (1.0 + self.noise * self.chance(id));
        let work =
            effort + graph.needs.of(id).iter().map(|&fact| self.labels[fact as usize].work).sum::<f32>();
        let (time, work) = (start + action.duration, work.min(1e30));
        let key = start + effort + self.weight * work;
        for &fact in graph.adds.of(id) {
            let label = &mut self.labels[fact as usize];
            if key < label.key {
                *label = Label { key, time, work, released: 0.0, supporter: id };
                self.queue.push(Reverse((key.to_bits(), fact)));
            }
        }
    }

    fn settle(&mut self, fact: u32) {
        for &action in self.timed.graph.needed_by.of(fact) {
            self.lacking[action as usize] -= 1;
            if self.lacking[action as usize] == 0 {
                self.fire(action);
            }
        }
    }

    /// Labels the facts of a state with the times of the path to it.
    fn label_state(&mut self, facts: &[FactId]) {
        let Timed { task, graph, footprints, .. } = self.timed;
        self.labels.clear();
        self.labels.resize(task.ground.facts.len(), UNREACHED);
        for (step, start, end) in self.path.timeline.times() {
            let (operator, start) = (task.operator(OperatorId(step)), start as f32);
            let end =
                if matches!(footprints.all[step as usize].kind, Kind::Start(_)) { start } else { end as f32 };
            let done = if graph.holds_on[step as usize] { end } else { start };
            for fact in &operator.precondition {
                let released = &mut self.labels[fact.index()].released;
                *released = released.max(done);
            }
            operator.add.iter().for_each(|fact| self.labels[fact.index()].time = end);
        }
        facts.iter().for_each(|fact| self.labels[fact.index()].key = 0.0);
    }

    /// Labels the facts until every goal is settled. None if one is out of reach.
    fn explore(&mut self, facts: &[FactId]) -> Option<()> {
        let Timed { task, graph, .. } = self.timed;
        self.queue.clear();
        self.lacking.clear();
        for action in 0..graph.actions.len() as u32 {
            self.lacking.push(graph.needs.of(action).len() as u32);
            if graph.needs.of(action).is_empty() {
                self.fire(action);
            }
        }
        facts.iter().for_each(|fact| self.settle(fact.0));
        let mut open = task.ground.goal.iter().filter(|goal| self.labels[goal.index()].key != 0.0).count();
        while open > 0 {
            let Reverse((key, fact)) = self.queue.pop()?;
            if key == self.labels[fact as usize].key.to_bits() && self.labels[fact as usize].key > 0.0 {
                open -= usize::from(task.ground.goal.binary_search(&FactId(fact)).is_ok());
                self.settle(fact);
                // No later action can improve on a settled fact, whatever rounding does to its key.
                self.labels[fact as usize].key = -1.0;
            }
        }
        Some(())
    }

    /// The number of steps in the relaxed plan.
    fn extract_plan(&mut self) -> u32 {
        let Timed { task, graph, .. } = self.timed;
        let mut open: Vec<_> = task.ground.goal.iter().map(|goal| goal.0).collect();
        let mut steps = Vec::new();
        self.preferred.clear();
        while let Some(fact) = open.pop() {
            let action = self.labels[fact as usize].supporter;
            // The count of a supporter is 0 after the exploration, so 1 can mark it as part of the plan.
            if action == GIVEN || std::mem::replace(&mut self.lacking[action as usize], 1) == 1 {
                continue;
            }
            let before = open.len();
            open.extend(
                graph.needs.of(action).iter().filter(|&&need| self.labels[need as usize].supporter != GIVEN),
            );
            let Some(operator) = graph.actions[action as usize].operator else { continue };
            if open.len() == before {
                let delay = self.noise * self.chance(!action) * graph.mean_duration;
                // An envelope is closed only when nothing else helps.
                let is_last = matches!(self.timed.footprints.all[operator.index()].kind, Kind::End(_));
                self.preferred
                    .push((operator, if is_last { f32::MAX } else { self.start_of(action) + delay }));
            }
            steps.push(operator);
        }
        self.preferred.sort_by_key(|&(operator, _)| operator);
        sorted_set(steps).len() as u32
    }

    fn start_if_preferred(&self, operator: OperatorId) -> Option<f32> {
        let place = self.preferred.binary_search_by_key(&operator, |&(operator, _)| operator).ok()?;
        Some(self.preferred[place].1)
    }
}

impl Evaluator for Earliest<'_> {
    fn evaluate(&mut self, states: &StateRegistry, id: StateId, _: &Budget) -> Option<u32> {
        if !self.path.admits(states, id, &[]) || self.path.timeline.makespan() >= self.limit {
            return None;
        }
        let facts: Vec<_> = self.timed.task.true_facts(states.state(id)).collect();
        self.label_state(&facts);
        self.explore(&facts)?;
        Some(self.extract_plan())
    }

    fn prefers(&self, operator: OperatorId) -> bool {
        self.start_if_preferred(operator).is_some()
    }

    /// What can start first goes first. The bits of a float that is not negative have its order.
    fn urgency(&self, operator: OperatorId) -> u32 {
        self.start_if_preferred(operator).map_or(u32::MAX, f32::to_bits)
    }
}
