//! The parts of the lifted model that are about time.

use super::Time;
use super::model::{Action, Condition, Effect, Fluent, FunctionId};

/// What a task has beyond plain actions, if it has durative actions or timed literals.
#[derive(Clone, Debug)]
pub(crate) struct Temporal {
    pub actions: Vec<DurativeAction>,
    /// In the order of their times, which all differ.
    pub literals: Vec<TimedLiterals>,
    /// The function that stands for `?duration`.
    pub duration: FunctionId,
    /// The function that stands for the makespan in the metric.
    pub total_time: FunctionId,
}

/// The start and the end are each like a plain action, with the same name and the same variables.
#[derive(Clone, Debug)]
pub(crate) struct DurativeAction {
    pub start: Action,
    pub end: Action,
    /// Comparisons of `?duration`, which are tested at the start.
    pub duration: Condition,
    /// Holds `over all`: after the start, and until just before the end.
    pub invariant: Condition,
    pub deferred: Vec<DeferredEffect>,
}

/// `(when (at start CONDITION) (at end EFFECT))`, for all values of the binders.
#[derive(Clone, Debug)]
pub(crate) struct DeferredEffect {
    /// An effect that changes nothing. It has the binders, and the condition that is tested at the start.
    pub trigger: Effect,
    pub effects: Vec<Effect>,
}

impl DeferredEffect {
    /// Its effects with the trigger tested at the end, which is right if the trigger cannot change meanwhile.
    pub fn flattened(&self) -> impl Iterator<Item = Effect> {
        self.effects.iter().map(|effect| {
            let binders = [&self.trigger.binders[..], &effect.binders].concat();
            let condition = self.trigger.condition.clone().and(effect.condition.clone());
            Effect { binders, condition, ..effect.clone() }
        })
    }
}

/// All that `:init` schedules for one time.
#[derive(Clone, Debug)]
pub(crate) struct TimedLiterals {
    pub time: Time,
    pub effect: Effect,
}

impl TimedLiterals {
    /// An action with these effects and no precondition.
    pub fn as_action(&self) -> Action {
        let (variables, precondition, span) = Default::default();
        Action {
            name: format!("time {}", self.time),
            arity: 0,
            variables,
            precondition,
            effects: vec![self.effect.clone()],
            span,
        }
    }
}

impl Temporal {
    pub fn duration_fluent(&self) -> Fluent {
        Fluent::nullary(self.duration)
    }
}
