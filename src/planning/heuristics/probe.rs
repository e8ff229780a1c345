//! Means-ends analysis (Newell and Simon 1961) as a way across many states of a numeric task at once.
//!
//! A probe takes one open goal and the best action for it. It achieves that action's preconditions in the
//! same way, and then repeats the action as often as the goal needs. An action that uses up its own
//! precondition asks for enough of that to last. Every step is a real one, so a probe can only fail.

use super::additive::Additive;
use super::ff::Ff;
use super::relaxed::{RelaxedGraph, UNREACHED};
use super::repetitions::estimated_repeats;
use super::walk::Walk;
use crate::base::budget::Budget;
use crate::base::random::Random;
use crate::planning::collections::sorted_set;
use crate::planning::state::{SearchTask, Word};
use crate::planning::task::OperatorId;

/// The actions that one probe may choose. More reach deeper goals, and waste more where probes go astray.
const MOST_ACTIONS: usize = 500;
/// A conjunction is given up after so many actions that bring it no closer, and one more for each part.
const PATIENCE: usize = 2;

/// How probes choose. No one way suits every task.
#[derive(Clone, Copy, Default)]
pub(crate) struct Style {
    /// Takes any open goal, not the nearest.
    pub any_goal: bool,
    /// Each achiever's cost is multiplied by a random number from 1 to 1 plus this.
    pub noise: f64,
    /// After each goal, restores what was used up to its initial level.
    pub refills: bool,
}

/// An operator that waits for its preconditions, and how often it is to run.
type Consumer = Option<(OperatorId, f64)>;

pub(crate) struct Probe<'a> {
    style: Style,
    /// The passes over the relaxed graph that the last probe took.
    pub explorations: u64,
    task: &'a SearchTask,
    graph: &'a RelaxedGraph<'a>,
    additive: Additive<'a>,
    walk: Walk<'a>,
    random: Random,
    /// By fact, what this chain has spent on it. Undoing the fact costs as much, which prevents oscillation.
    efforts: Vec<f64>,
    initial: Vec<Word>,
    actions_left: usize,
}

impl<'a> Probe<'a> {
    /// A probe that shares the relaxed graph of `ff`.
    pub fn new(ff: &'a Ff<'a>) -> Self {
        let (graph, additive) = (&*ff.additive.graph, ff.additive.clone());
        Self {
            style: Style::default(),
            explorations: 0,
            task: graph.task,
            graph,
            additive,
            walk: Walk::new(graph),
            random: Random::new(0),
            efforts: vec![0.0; graph.facts()],
            initial: graph.task.initial_state(),
            actions_left: 0,
        }
    }

    /// Forgets the probes so far.
    pub fn begin_chain(&mut self, style: Style) {
        self.style = style;
        self.efforts.fill(0.0);
    }

    /// Steps from `start` that reach one more goal or come closer to it. None if the probe failed.
    pub fn run(&mut self, start: &[Word], budget: &Budget) -> Option<&[OperatorId]> {
        self.walk.reset(start, 0);
        (self.explorations, self.actions_left) = (0, MOST_ACTIONS);
        let goals = self.graph.needs.of(self.graph.actions() as u32 - 1);
        self.explore();
        let mut open: Vec<_> = goals.iter().copied().filter(|&goal| !self.walk.holds(goal)).collect();
        if self.style.any_goal {
            self.random.shuffle(&mut open);
            open.truncate(1);
        }
        let goal = open.into_iter().min_by_key(|&goal| self.additive.costs[goal as usize])?;
        self.pursue(goal, 0.0, goals, budget)?;
        if self.style.refills && !self.task.is_goal(&self.walk.state) {
            self.refill(budget);
        }
        Some(&self.walk.steps)
    }

    fn explore(&mut self) {
        if std::mem::take(&mut self.walk.has_moved) {
            self.additive.explore_all(&self.walk.state);
            self.explorations += 1;
        }
    }

    /// Makes all the facts true together.
    fn achieve(&mut self, facts: &[u32], consumer: Consumer, budget: &Budget) -> Option<()> {
        let (mut least, mut setbacks) = (f64::INFINITY, 0);
        while !facts.iter().all(|&fact| self.walk.holds(fact)) {
            let distance = self.walk.distance(facts);
            setbacks += usize::from(distance >= least);
            least = least.min(distance);
            if setbacks > PATIENCE + facts.len() {
                return None;
            }
            self.explore();
            // What takes a detour goes first, since the detour may undo the rest.
            let open = facts.iter().copied().filter(|&fact| !self.walk.holds(fact));
            let fact =
                open.max_by_key(|&fact| (self.takes_detour(fact), self.additive.costs[fact as usize]))?;
            let used_up = consumer
                .and_then(|(operator, times)| Some(-self.walk.change(operator, fact)?.1 * (times - 1.0)));
            self.pursue(fact, used_up.unwrap_or(0.0).max(0.0), facts, budget)?;
        }
        Some(())
    }

    fn takes_detour(&self, fact: u32) -> bool {
        let needs = || self.graph.needs.of(self.additive.supporters[fact as usize]);
        self.additive.costs[fact as usize] == UNREACHED || !needs().iter().all(|&need| self.walk.holds(need))
    }

    /// Runs one action for a fact, which as an inequality should come to hold with `margin` to spare.
    fn pursue(&mut self, fact: u32, margin: f64, beside: &[u32], budget: &Budget) -> Option<()> {
        budget.check().ok()?;
        self.actions_left = self.actions_left.checked_sub(1)?;
        self.explore();
        let action = self.achiever(fact, margin, beside)?;
        let needs = self.graph.needs.of(action);
        let Some(operator) = self.graph.operators[action as usize] else {
            return self.achieve(needs, None, budget);
        };
        let times = self.walk.repeats(operator, fact, margin).unwrap_or(1.0);
        self.efforts[fact as usize] += times;
        self.achieve(needs, Some((operator, times)), budget)?;
        if margin == 0.0 && self.walk.holds(fact) {
            return Some(());
        }
        if self.walk.repeats(operator, fact, margin).is_none() {
            self.explorations += 1;
            self.walk.enable(operator, fact, margin)?;
        }
        let first_harm = self.walk.harm(operator, beside);
        self.walk.apply(operator)?;
        while self.walk.repetitions.comparison(fact).is_some()
            && (margin > 0.0 || !self.walk.holds(fact))
            && self.walk.repeats(operator, fact, margin).is_some()
            && (margin > 0.0 || self.walk.harm(operator, beside) <= first_harm + first_harm.abs() / 2.0)
            && budget.check().is_ok()
            && self.walk.apply(operator).is_some()
        {}
        Some(())
    }

    /// The cheapest action for a fact, and of those the one that does least harm to the facts `beside` it.
    fn achiever(&mut self, fact: u32, margin: f64, beside: &[u32]) -> Option<u32> {
        let mut best = None;
        for &action in self.graph.added_by.of(fact) {
            let mut needs =
                self.graph.needs.of(action).iter().map(|&need| self.additive.costs[need as usize]);
            let Some(before) =
                needs.try_fold(0.0, |sum, cost| (cost != UNREACHED).then_some(sum + f64::from(cost)))
            else {
                continue;
            };
            let operator = self.graph.operators[action as usize];
            let times = match operator.and_then(|operator| self.walk.change(operator, fact)) {
                Some((difference, gain)) => {
                    estimated_repeats(self.walk.comparator(fact)?, difference - margin, gain)
                }
                None => f64::from(u8::from(operator.is_some())),
            };
            let luck = self.random.next() as f64 / u64::MAX as f64;
            let cost = (before + times) * (1.0 + self.style.noise * luck);
            if best.is_none_or(|((least, _), _)| cost <= least) {
                let setbacks: Vec<_> =
                    operator.map(|it| self.walk.setbacks(it, beside).collect()).unwrap_or_default();
                let undone = setbacks.iter().filter(|(_, setback)| *setback > 0.0);
                let waste: f64 = undone.map(|&(fact, _)| self.efforts[fact as usize]).sum();
                let score = (cost + waste, setbacks.iter().map(|(_, setback)| setback).sum::<f64>());
                best = best.filter(|&(least, _)| least <= score).or(Some((score, action)));
            }
        }
        best.map(|(_, action)| action)
    }

    /// Brings each precondition that the steps so far used up back to its initial level, as far as it can.
    fn refill(&mut self, budget: &Budget) {
        let task = self.task;
        let uses =
            |&step: &OperatorId| task.operator(step).precondition.iter().map(move |fact| (fact.0, step));
        for (fact, step) in sorted_set(self.walk.steps.iter().flat_map(uses)) {
            let Some(comparison) = self.walk.repetitions.comparison(fact) else { continue };
            let level = self.task.difference(&self.initial, comparison);
            if self
                .walk
                .change(step, fact)
                .is_some_and(|(now, gain)| gain < 0.0 && now < level && level > 0.0)
            {
                let (state, steps) = (self.walk.state.clone(), self.walk.steps.len());
                if self.pursue(fact, level, &[], budget).is_none() {
                    self.walk.reset(&state, steps);
                }
            }
        }
    }
}
