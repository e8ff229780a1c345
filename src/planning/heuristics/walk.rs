//! A path of real steps from a state, and what one more step would do to the comparisons at its end.

use super::relaxed::RelaxedGraph;
use super::repetitions::{Repetitions, repeats};
use crate::planning::arithmetic::Comparator;
use crate::planning::state::{SearchTask, Word};
use crate::planning::task::{FactId, OperatorId};

/// A longer walk crosses more at once, and wastes more where it goes astray.
const MOST_STEPS: usize = 100_000;

/// Its facts are those of the relaxed graph.
pub(super) struct Walk<'a> {
    pub state: Vec<Word>,
    pub steps: Vec<OperatorId>,
    /// Set whenever the state changes.
    pub has_moved: bool,
    pub repetitions: Repetitions<'a>,
    task: &'a SearchTask,
    always: u32,
    /// Room for the next state.
    spare: Vec<Word>,
}

impl<'a> Walk<'a> {
    pub fn new(graph: &RelaxedGraph<'a>) -> Self {
        let (task, always, repetitions) = (graph.task, graph.always, Repetitions::new(graph));
        Self {
            state: Vec::new(),
            steps: Vec::new(),
            has_moved: true,
            repetitions,
            task,
            always,
            spare: Vec::new(),
        }
    }

    /// Goes back to the state that it had after so many steps.
    pub fn reset(&mut self, state: &[Word], steps: usize) {
        state.clone_into(&mut self.state);
        self.steps.truncate(steps);
        self.has_moved = true;
    }

    pub fn holds(&self, fact: u32) -> bool {
        fact == self.always || self.task.holds(&self.state, FactId(fact))
    }

    /// Takes one step after which an operator that is of no help, such as a move at speed zero, helps.
    pub fn enable(&mut self, operator: OperatorId, fact: u32, margin: f64) -> Option<()> {
        let (before, mut applicable) = (self.state.clone(), Vec::new());
        self.task.applicable(&before, &mut applicable);
        let step = applicable.into_iter().find(|&step| {
            self.task.apply(&before, step, &mut self.state);
            self.repeats(operator, fact, margin).is_some()
        });
        self.state = before;
        self.apply(step?)
    }

    pub fn apply(&mut self, operator: OperatorId) -> Option<()> {
        (self.steps.len() < MOST_STEPS && self.task.allows(&self.state, operator)).then(|| {
            self.spare.resize(self.state.len(), 0);
            self.task.apply(&self.state, operator, &mut self.spare);
            std::mem::swap(&mut self.state, &mut self.spare);
            self.steps.push(operator);
            self.has_moved = true;
        })
    }

    pub fn comparator(&self, fact: u32) -> Option<Comparator> {
        Some(self.repetitions.comparison(fact)?.comparator)
    }

    /// If the fact is a comparison, its difference now, and what the operator would add to that.
    pub fn change(&mut self, operator: OperatorId, fact: u32) -> Option<(f64, f64)> {
        let comparison = self.repetitions.comparison(fact)?;
        let now = self.task.difference(&self.state, comparison);
        self.repetitions.try_out(&self.state, operator);
        Some((now, self.repetitions.difference_after(&self.state, comparison) - now))
    }

    /// How often the operator must run for the fact. None if it does not help.
    pub fn repeats(&mut self, operator: OperatorId, fact: u32, margin: f64) -> Option<f64> {
        match self.change(operator, fact) {
            Some((now, gain)) if !now.is_nan() => repeats(self.comparator(fact)?, now - margin, gain),
            _ => Some(1.0),
        }
    }

    /// How much further from holding an operator would take each comparison among some facts.
    pub fn setbacks(&mut self, operator: OperatorId, facts: &[u32]) -> impl Iterator<Item = (u32, f64)> {
        self.repetitions.try_out(&self.state, operator);
        let Self { task, repetitions, state, .. } = &*self;
        facts.iter().filter_map(move |&fact| {
            let comparison = repetitions.comparison(fact)?;
            let [now, after] =
                [task.difference(state, comparison), repetitions.difference_after(state, comparison)]
                    .map(|difference| comparison.comparator.shortfall(difference));
            Some((fact, after - now))
        })
    }

    pub fn harm(&mut self, operator: OperatorId, facts: &[u32]) -> f64 {
        self.setbacks(operator, facts).map(|(_, setback)| setback).sum()
    }

    /// What the comparisons among some facts fall short by, and 1 for each other false fact.
    pub fn distance(&self, facts: &[u32]) -> f64 {
        let shortfall = |&fact: &u32| match self.repetitions.comparison(fact) {
            Some(it) => it.comparator.shortfall(self.task.difference(&self.state, it)),
            None => f64::from(u8::from(!self.holds(fact))),
        };
        facts.iter().map(shortfall).sum()
    }
}
