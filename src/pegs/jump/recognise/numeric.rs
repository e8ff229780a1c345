//! Numeric fluents that count pegs or steps. Every action changes each by the same amount, so
//! a comparison speaks only of how many jumps have been made.

use rustc_hash::FxHashMap;

use super::action::Change;
use super::plain::Plain;
use super::{Mismatch, goal};
use crate::planning::arithmetic::{Comparison, Value};
use crate::planning::collections::sorted_set;
use crate::planning::task::{FactId, FluentId, Numbers, Operator, Task};

const NO_COUNTER: Mismatch = "a numeric fluent does more than count the jumps";

pub(super) struct NumericCounters<'a> {
    initial: &'a [Value],
    /// By fluent, what each action adds.
    steps: Vec<Value>,
    /// The comparisons in some precondition, and those in the goal.
    guards: Vec<&'a Comparison<FluentId>>,
    goal: Vec<&'a Comparison<FluentId>>,
}

impl<'a> NumericCounters<'a> {
    /// The counters, and the task without them.
    pub fn split(task: &'a Task) -> Result<(Self, Task), Mismatch> {
        let initial = &task.numbers.initial[..];
        let steps = steps_of(task, task.operators.first().ok_or(NO_COUNTER)?)?;
        let comparisons: FxHashMap<FactId, _> =
            task.numbers.comparisons.iter().map(|(fact, comparison)| (*fact, comparison)).collect();
        if !initial.iter().chain(&steps).all(Value::is_exact)
            || comparisons.values().any(|comparison| comparison.linear_difference().is_none())
            || task.operators.iter().any(|operator| steps_of(task, operator).as_ref() != Ok(&steps))
            || task.rules.iter().flat_map(|rule| &rule.body).any(|fact| comparisons.contains_key(fact))
        {
            return Err(NO_COUNTER);
        }
        let among = |facts: Vec<FactId>| {
            sorted_set(facts).iter().filter_map(|fact| comparisons.get(fact).copied()).collect()
        };
        let guards =
            among(task.operators.iter().flat_map(|operator| &operator.precondition).copied().collect());
        let counters = Self { initial, steps, guards, goal: among(task.goal.clone()) };

        let without = |facts: &[FactId]| -> Vec<FactId> {
            facts.iter().copied().filter(|fact| !comparisons.contains_key(fact)).collect()
        };
        let mut rest = Task { goal: without(&task.goal), numbers: Numbers::default(), ..task.clone() };
        for operator in &mut rest.operators {
            operator.precondition = without(&operator.precondition).into();
            operator.numeric = None;
        }
        Ok((counters, rest))
    }

    /// Adds what the counters ask to the puzzle's goal.
    pub fn restrict(&self, Plain { game, actions, .. }: &mut Plain) -> Result<(), Mismatch> {
        if !actions.iter().all(|action| matches!(action.change, Change::Jump(_))) {
            return Err(NO_COUNTER);
        }
        let pegs = game.start.count();
        let lengths = game.length().map_or(0..pegs, |length| length..length + 1);
        let wanted: Vec<_> = lengths.clone().filter(|&jumps| self.hold(&self.goal, jumps)).collect();
        match wanted[..] {
            _ if wanted.len() == lengths.len() => {}
            [jumps] => game.goal = goal::with_pegs_left(game.goal.clone(), pegs - jumps)?,
            _ => return Err("the goal asks for no one number of pegs"),
        }
        let most_jumps = game.length().unwrap_or(pegs.saturating_sub(1));
        let never_binds = (0..most_jumps).all(|jumps| self.hold(&self.guards, jumps));
        never_binds.then_some(()).ok_or("a counter limits the number of jumps")
    }

    fn hold(&self, comparisons: &[&Comparison<FluentId>], jumps: usize) -> bool {
        let value = |fluent: &FluentId| {
            self.initial[fluent.index()].clone()
                + self.steps[fluent.index()].clone() * Value::whole(jumps as i64)
        };
        comparisons.iter().all(|comparison| comparison.comparator.accepts(&comparison.difference(&value)))
    }
}

fn steps_of(task: &Task, operator: &Operator) -> Result<Vec<Value>, Mismatch> {
    let mut steps = vec![Value::ZERO; task.numbers.initial.len()];
    for (condition, assignment) in task.numeric_effects(operator).into_iter().flat_map(|it| &it.assignments) {
        let step = assignment.step().filter(|_| condition.is_empty()).ok_or(NO_COUNTER)?;
        let sum = &mut steps[assignment.target.index()];
        *sum = step + sum.clone();
    }
    Ok(steps)
}
