//! LAMA's landmark count (Richter and Westphal 2010), which depends on the path to a state.
//!
//! Each state keeps the landmarks that its path has never reached, and those that it still owes
//! (Büchner and others 2023). A landmark is owed again if it is a false goal, a false precondition
//! of one never reached, or a goal that one never reached will undo.

use std::sync::Arc;

use super::evaluator::Evaluator;
use super::landmarks::Landmarks;
use super::relaxed::RelaxedGraph;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::collections::bits::{self, Bits};
use crate::planning::state::{SearchTask, StateId, StateRegistry};

#[derive(Clone)]
pub(crate) struct LandmarkCount<'a> {
    task: &'a SearchTask,
    landmarks: Arc<Landmarks>,
    goals: Vec<u64>,
    /// For each state, the unreached set and then the owed set.
    records: Vec<u64>,
    holding: Vec<u64>,
}

impl<'a> LandmarkCount<'a> {
    pub fn new(graph: &RelaxedGraph<'a>, budget: &Budget) -> Result<Self, Stop> {
        let landmarks = Arc::new(Landmarks::find(graph, budget)?);
        Ok(Self {
            task: graph.task,
            goals: bits::set_of(landmarks.count, 0..graph.task.ground.goal.len()),
            records: Vec::new(),
            holding: bits::empty(landmarks.count),
            landmarks,
        })
    }
}

impl Evaluator for LandmarkCount<'_> {
    fn evaluate(&mut self, states: &StateRegistry, id: StateId, _: &Budget) -> Option<u32> {
        let Self { task, landmarks, goals, records, holding } = self;
        let satisfied = |fact: u32| landmarks.satisfies.of(fact).iter().map(|&landmark| landmark as usize);
        holding.fill(0);
        for fact in task.true_facts(states.state(id)) {
            satisfied(fact.0).for_each(|landmark| holding.set(landmark));
        }

        let width = holding.len();
        let record = |id: StateId| id.index() * 2 * width..(id.index() + 1) * 2 * width;
        records.resize(records.len().max(record(id).end), 0);
        match states.parent(id) {
            Some(parent) => records.copy_within(record(parent), record(id).start),
            None => (0..landmarks.count).for_each(|landmark| records.set(landmark)),
        }
        let (unreached, owed) = records[record(id)].split_at_mut(width);
        for added in states.steps(id).iter().flat_map(|&step| &task.operator(step).add) {
            satisfied(added.0).for_each(|landmark| unreached.unset(landmark));
        }
        unreached.subtract(holding);
        // A goal that holds too early stays owed until it has been undone and reached again.
        owed.intersect(goals);
        owed.intersect(holding);
        if let Some(parent) = states.parent(id) {
            let held = |goal: usize| task.holds(states.state(parent), task.ground.goal[goal]);
            let renewed: Vec<_> = owed.ones().filter(|&goal| !held(goal)).collect();
            renewed.into_iter().for_each(|goal| owed.unset(goal));
        }
        for ((owed, goals), holding) in owed.iter_mut().zip(&*goals).zip(&*holding) {
            *owed |= goals & !holding;
        }
        owed.unite(unreached);
        for landmark in unreached.ones() {
            let missing =
                landmarks.needs.of(landmark as u32).iter().filter(|&&needed| !holding.has(needed as usize));
            missing.chain(landmarks.undoes.of(landmark as u32)).for_each(|&again| owed.set(again as usize));
        }
        Some(owed.count() as u32)
    }

    fn bytes(&self) -> usize {
        size_of_val(&self.records[..])
    }

    fn restart(&mut self, _: &StateRegistry) {
        self.records = Vec::new();
    }
}
