//! A task with no time that has a plan whenever the task with time has one.
//!
//! Its steps are the happenings of a timed plan in the order of their times. Those at one instant do not
//! interfere, so any order of them will do. A durative action may end any number of times once it has started,
//! and its invariant need only hold at some moment between. Of time, all that is kept is that an action cannot
//! end before the timed literals that come sooner than it can.

use regex_lite::Regex;

use super::builder::{Builder, set};
use super::durations::{Bounds, allows, least};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::arithmetic::{Expression, Value};
use crate::planning::pddl::PddlTask;
use crate::planning::pddl::model::{Action, Atom, Condition, Fluent, Goal, Need};
use crate::planning::pddl::temporal::{DurativeAction, Temporal};

/// A duration may be off by the validator's tolerance, and a strict bound on it has a margin.
const SLACK: f64 = 0.002;

/// The prefixes of the compiled names. No name in PDDL has a `;`, so a message shows which are ours.
const MIDDLE: &str = ";middle ";
const END: &str = ";end ";
const STARTED: &str = ";started";
const LASTED: &str = ";lasted";

/// If `task` has no plan, neither has the original. Nothing else carries over.
pub(crate) struct Relaxation {
    /// Each part of a durative action has the span of that action, for messages.
    pub task: PddlTask,
}

impl Relaxation {
    /// None if an effect depends on a duration that is not fixed, or on a condition at the start.
    pub fn of(original: &PddlTask, temporal: &Temporal, budget: &Budget) -> Result<Option<Self>, Stop> {
        let mut builder = Builder::new(original, temporal, budget);
        // The states between the happenings of one instant need not keep to the constraints.
        builder.task.always = Goal::default();
        let passed = builder.add_timed_literals();
        for action in &temporal.actions {
            let bounds = Bounds::of(action, temporal);
            let is_static = |fluent: &Fluent| !original.functions[fluent.function.index()].changes;
            let fixed = bounds.exact.filter(|duration| duration.fluents().all(is_static));
            let whole = Action { precondition: action.invariant.clone(), ..action.start.clone() };
            let uses_duration =
                [&action.start, &whole, &action.end].iter().any(|it| builder.uses_duration(it));
            if !action.deferred.is_empty() || uses_duration && fixed.is_none() {
                return Ok(None);
            }
            let lower = bounds.lower.iter().chain(bounds.exact);
            let shortest = lower.filter_map(|bound| least(bound, original)).fold(0.0, f64::max);
            let earlier =
                temporal.literals.partition_point(|it| it.time.to_f64() < shortest * (1.0 - 1e-9) - SLACK);
            let mut parts = builder.parts(action, shortest > 0.0, passed[..earlier].last());
            if let Some(duration) = bounds.exact {
                parts[0].precondition.require(allows(action, duration, original));
            }
            let duration = bounds.exact.cloned().unwrap_or(Expression::Constant(Value::ZERO));
            for part in parts {
                builder.task.actions.push(builder.lasting(part, &duration)?);
            }
        }
        Ok(Some(Self { task: builder.task }))
    }

    /// Rewrites a message about the relaxation so that it names only what the user wrote.
    pub fn reworded(message: &str) -> String {
        // In a chain of causes, a link from one part of an action to the part before it says nothing.
        let inner_link = r"needs \(;[^)]*\); \(;[^)]*\) comes from \([^)]*\), which ";
        let message = Regex::new(inner_link).expect("the pattern is fixed").replace_all(message, "");
        message
            .replace(MIDDLE, "")
            .replace(END, "")
            .replace(&format!("({STARTED} "), "the start of (")
            .replace(&format!("({LASTED} "), "the `over all` condition of (")
    }
}

impl Builder<'_> {
    /// The start, a moment at which the invariant holds if the action `takes_time`, and the end.
    fn parts(&mut self, action: &DurativeAction, takes_time: bool, passed: Option<&Atom>) -> Vec<Action> {
        let is_static = |part: &Condition| {
            part.leaves().all(|leaf| match leaf {
                Condition::Literal { atom, .. } => !self.task.predicates[atom.predicate.index()].changes,
                leaf => matches!(leaf, Condition::Equality { .. }),
            })
        };
        let invariant = action.invariant.parts(Need::All).iter().filter(|_| takes_time).cloned();
        let (fixed, changing): (Vec<_>, Vec<_>) = invariant.partition(is_static);
        let mut start = action.start.clone();
        start.precondition.require(Condition::junction(Need::All, fixed));
        let mut reached = self.marker(STARTED, &start);
        set(&mut start, &reached, true);
        let mut parts = vec![start];
        if !changing.is_empty() {
            let precondition =
                Condition::literal(&reached, true).and(Condition::junction(Need::All, changing));
            let mut during = Action { precondition, effects: Vec::new(), ..action.start.clone() };
            reached = self.marker(LASTED, &during);
            set(&mut during, &reached, true);
            during.name.insert_str(0, MIDDLE);
            parts.push(during);
        }
        let ready = Condition::literal(&reached, true)
            .and(passed.map(|atom| Condition::literal(atom, true)).unwrap_or_default());
        let (name, precondition) =
            (format!("{END}{}", action.end.name), ready.and(action.end.precondition.clone()));
        parts.push(Action { name, precondition, ..action.end.clone() });
        parts
    }
}
