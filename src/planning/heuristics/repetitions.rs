//! How often an operator must be repeated to make a comparison true. With it the additive heuristic
//! becomes the subgoaling relaxation (Scala, Haslum, Thiébaux and Ramírez 2020), and FF's relaxed plan
//! a multi-repetition one (Scala, Saetti, Serina and Gerevini 2020).
//!
//! A fixed step on a linear comparison has a fixed gain. Any other effect is tried out in the state in
//! hand. An operator that is of no help there is only made expensive, since it may help in a later
//! state, so dead ends stay those of the plain relaxation.

use std::sync::Arc;

use super::relaxed::{MAX_COST, RelaxedGraph};
use crate::planning::arithmetic::{Comparator, Comparison};
use crate::planning::state::{SearchTask, Word};
use crate::planning::task::{FluentId, OperatorId};

/// What an operator that leads away from a comparison counts as, so that any that helps is preferred.
const REPEATS_IF_HARMFUL: f64 = 65_536.0;
/// One that does nothing yet, such as a move at speed zero, counts as gaining this much each time.
const GAIN_IF_IDLE: f64 = 0.5;
/// Keeps rounding error in a quotient from counting as one more repetition.
const SLACK: f64 = 1e-9;

#[derive(Clone)]
pub(super) struct Repetitions<'a> {
    task: &'a SearchTask,
    /// For each fact of the relaxed graph, its comparison if it has one.
    comparisons: Arc<[Option<&'a Comparison<FluentId>>]>,
    /// For each action that changes numbers, its gain on each fact that it adds, if that is fixed.
    fixed_gains: Arc<[Box<[Option<f64>]>]>,
    /// By fact, the difference of its comparison in the state last looked at, if it is false there.
    differences: Vec<f64>,
    /// The operator last tried out in that state, and the values that it gave.
    tried: Option<OperatorId>,
    results: Vec<(FluentId, f64)>,
}

impl<'a> Repetitions<'a> {
    pub fn new(graph: &RelaxedGraph<'a>) -> Self {
        let task = graph.task;
        let (mut comparisons, mut forms) = (vec![None; graph.facts()], vec![None; graph.facts()]);
        for ((fact, comparison), form) in task.ground.numbers.comparisons.iter().zip(&task.linear_differences)
        {
            (comparisons[fact.index()], forms[fact.index()]) = (Some(comparison), form.as_ref());
        }
        let fixed_gains = (0..).zip(&graph.operators).map(|(action, operator)| {
            let effects = operator.and_then(|id| task.ground.numeric_effects(task.operator(id)));
            let advanced = graph.adds.of(action).iter().filter(|&&fact| comparisons[fact as usize].is_some());
            advanced.map(|&fact| Some(effects?.fixed_gain(forms[fact as usize]?)?.to_f64())).collect()
        });
        Self {
            task,
            fixed_gains: fixed_gains.collect(),
            comparisons: comparisons.into(),
            differences: vec![0.0; graph.facts()],
            tried: None,
            results: Vec::new(),
        }
    }

    pub fn comparison(&self, fact: u32) -> Option<&'a Comparison<FluentId>> {
        self.comparisons[fact as usize]
    }

    pub fn look_at(&mut self, state: &[Word]) {
        self.tried = None;
        for (fact, comparison) in &self.task.ground.numbers.comparisons {
            if !self.task.holds(state, *fact) {
                self.differences[fact.index()] = self.task.difference(state, comparison);
            }
        }
    }

    /// Works out what an operator would do to the numbers, whether or not it applies.
    pub fn try_out(&mut self, state: &[Word], operator: OperatorId) {
        self.task.estimate_results(state, operator, &mut self.results);
        self.tried = Some(operator);
    }

    /// The difference of a comparison after the operator that was last tried out.
    pub fn difference_after(&self, state: &[Word], comparison: &Comparison<FluentId>) -> f64 {
        comparison.difference(&|&fluent| match self.results.iter().find(|(target, _)| *target == fluent) {
            Some(&(_, value)) => value,
            None => self.task.value(state, fluent),
        })
    }

    /// What it costs to apply an action again, after the first time, until the false fact at `place`
    /// among its adds is true. `state` is the one last looked at.
    #[inline]
    pub fn extra_cost(&mut self, graph: &RelaxedGraph<'_>, state: &[Word], action: u32, place: usize) -> u32 {
        let Some(&fixed) = self.fixed_gains[action as usize].get(place) else { return 0 };
        let fact = graph.adds.of(action)[place];
        let Some((comparison, operator)) = self.comparison(fact).zip(graph.operators[action as usize]) else {
            return 0;
        };
        let difference = self.differences[fact as usize];
        let gain = fixed.unwrap_or_else(|| {
            if self.tried != Some(operator) {
                self.try_out(state, operator);
            }
            self.difference_after(state, comparison) - difference
        });
        let again = estimated_repeats(comparison.comparator, difference, gain) - 1.0;
        ((again * f64::from(graph.costs[action as usize])) as u32).min(MAX_COST)
    }

    /// What repeating adds to a relaxed plan, in which each action runs as often as its neediest subgoal asks.
    pub fn extra_plan_cost(
        &mut self,
        graph: &RelaxedGraph<'_>,
        state: &[Word],
        subgoals: &[u32],
        supporters: &[u32],
    ) -> u32 {
        let mut extras = Vec::new();
        for &fact in subgoals {
            let action = supporters[fact as usize];
            if let Some(place) =
                self.comparison(fact).and_then(|_| graph.adds.of(action).binary_search(&fact).ok())
            {
                extras.push((action, self.extra_cost(graph, state, action, place)));
            }
        }
        extras.sort_unstable();
        let largest = extras.chunk_by(|a, b| a.0 == b.0).map(|same| same[same.len() - 1].1);
        largest.fold(0, |total, extra| (total + extra).min(MAX_COST))
    }
}

/// How many gains of this size make a false comparison true. None if no number of them does.
pub(super) fn repeats(comparator: Comparator, difference: f64, gain: f64) -> Option<f64> {
    let needed = -difference / gain;
    match comparator {
        Comparator::Unequal => (gain.abs() > 0.0).then_some(1.0),
        Comparator::Greater => (gain > 0.0 && needed >= 0.0).then(|| (needed + SLACK).floor() + 1.0),
        Comparator::AtLeast | Comparator::Equal => {
            (needed > 0.0 && needed.is_finite()).then(|| (needed - SLACK).ceil().max(1.0))
        }
    }
}

/// As [`repeats`], with a penalty for an operator that is of no help now.
pub(super) fn estimated_repeats(comparator: Comparator, difference: f64, gain: f64) -> f64 {
    repeats(comparator, difference, gain).unwrap_or_else(|| match difference.abs() {
        gap if gap.is_nan() => 1.0,
        gap if gain.abs() > 0.0 => REPEATS_IF_HARMFUL + gap,
        gap => 2.0 + gap / GAIN_IF_IDLE,
    })
}
