//! What the constraints on `?duration` leave to choose.

use crate::planning::arithmetic::{Comparator, Comparison, Expression, Operation, Value};
use crate::planning::pddl::PddlTask;
use crate::planning::pddl::model::{Condition, Fluent, Need};
use crate::planning::pddl::temporal::{DurativeAction, Temporal};

/// An action that may be as short as it likes lasts this long, so that its start and its end stay apart.
/// A strict bound is kept by this margin.
fn shortest() -> Expression<Fluent> {
    Expression::Constant(Value::ONE / Value::whole(1000))
}

/// The constraints of one action, by their kind.
#[derive(Default)]
pub(super) struct Bounds<'a> {
    pub exact: Option<&'a Expression<Fluent>>,
    pub lower: Vec<Expression<Fluent>>,
    upper: Vec<Expression<Fluent>>,
}

impl<'a> Bounds<'a> {
    pub fn of(action: &'a DurativeAction, temporal: &Temporal) -> Self {
        let (mut bounds, duration) = (Self::default(), Expression::Fluent(temporal.duration_fluent()));
        for Comparison { comparator, sides: [greater, less] } in action.duration.comparisons() {
            let within = |bound: &Expression<Fluent>, inwards| match comparator {
                Comparator::Greater => bound.clone().with(inwards, shortest()),
                _ => bound.clone(),
            };
            match comparator {
                Comparator::Equal => bounds.exact = Some(if *greater == duration { less } else { greater }),
                _ if *greater == duration => bounds.lower.push(within(less, Operation::Add)),
                _ => bounds.upper.push(within(greater, Operation::Subtract)),
            }
        }
        bounds
    }

    /// The durations to try: the shortest, and the longest too where a longer action can do more.
    pub fn choices(&self, longer_helps: bool) -> Vec<Expression<Fluent>> {
        if let Some(exact) = self.exact {
            return vec![exact.clone()];
        }
        let is_idle =
            |bound: &&Expression<Fluent>| bound.as_constant().is_some_and(|value| value.to_f64() <= 0.0);
        let mut lower: Vec<_> = self.lower.iter().filter(|bound| !is_idle(bound)).cloned().collect();
        if lower.is_empty() {
            // With no bound at all, one unit of time is as good a step as any.
            let is_unbounded = longer_helps && self.upper.is_empty();
            lower.push(if is_unbounded { Expression::Constant(Value::ONE) } else { shortest() });
        }
        let upper = self.upper.iter().filter(|_| longer_helps).cloned();
        upper.chain(lower).collect()
    }
}

/// What must hold for an action to last exactly so long. It still has `?duration` in it.
pub(super) fn allows(action: &DurativeAction, duration: &Expression<Fluent>, task: &PddlTask) -> Condition {
    let others = action.duration.comparisons().filter(|bound| !bound.sides.contains(duration)).cloned();
    let sides = [duration.clone(), Expression::Constant(Value::ZERO)];
    let is_sure = duration.as_constant().is_some() && least(duration, task).is_some();
    let has_value = (!is_sure).then_some(Comparison { comparator: Comparator::AtLeast, sides });
    Condition::junction(Need::All, others.chain(has_value).map(Condition::from).collect())
}

/// A number, not negative, that the expression never falls below. None if there may be none.
pub(super) fn least(expression: &Expression<Fluent>, task: &PddlTask) -> Option<f64> {
    let bound = match expression {
        Expression::Constant(value) => value.to_f64(),
        Expression::Fluent(fluent) => {
            let function =
                Some(&task.functions[fluent.function.index()]).filter(|function| !function.changes)?;
            function.values.iter().map(Value::to_f64).reduce(f64::min)?
        }
        Expression::Operation(operation, operands) => {
            let bounds: Vec<f64> =
                operands.iter().map(|operand| least(operand, task)).collect::<Option<_>>()?;
            match operation {
                Operation::Add => bounds.iter().sum(),
                Operation::Multiply => bounds.iter().product(),
                // All that is known of a quotient is its sign.
                Operation::Divide => bounds[0].min(f64::MIN_POSITIVE),
                Operation::Subtract | Operation::Power => return None,
            }
        }
        Expression::Unary(..) => return None,
    };
    (bound >= 0.0).then_some(bound)
}
