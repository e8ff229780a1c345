//! The metric, and the two functions that need no declaration: `total-cost` and `total-time`.

use super::definition::Definition;
use super::reader::{Reader, WarningKind};
use super::syntax::{operands, unknown};
use super::variables::Scope;
use crate::base::error::Result;
use crate::planning::arithmetic::{Assignment, Expression, Operation, Value};
use crate::planning::pddl::model::{Effect, Fluent, Function, FunctionId, Metric};
use crate::planning::pddl::sexpr::Expr;

/// Declared before every other function.
pub(super) const TOTAL_COST: FunctionId = FunctionId(0);

impl Reader<'_> {
    /// Must follow the actions, since a `total-time` that they change is a function like any other.
    pub(super) fn metric(&mut self, problem: &Definition) -> Result<()> {
        if let Some(time) = self.task.temporal.as_ref().map(|temporal| temporal.total_time) {
            self.task.metric =
                Some(Metric { maximizes: false, expression: Expression::Fluent(Fluent::nullary(time)) });
        }
        let Some(section) = problem.single(":metric")? else { return Ok(()) };
        let [direction, quantity] = operands(section, "(:metric minimize EXPRESSION)")?;
        let directions = ["minimize", "maximize"];
        if !directions.contains(&direction.text()) {
            return Err(unknown("unknown direction", direction, direction.text(), directions.into_iter()));
        }
        let time = Fluent::nullary(self.function("total-time", &[], None));
        let (maximizes, expression) =
            (direction.text() == "maximize", self.expression(quantity, &Scope::of_metric())?);
        if !self.task.is_temporal()
            && !self.task.functions[time.function.index()].changes
            && expression.fluents().any(|used| *used == time)
        {
            // The `total-time` of a sequential plan is its length, as with no metric.
            if !maximizes && matches!(expression, Expression::Fluent(_)) {
                return Ok(());
            }
            self.count_steps(&time);
        }
        self.task.metric = Some(Metric { maximizes, expression });
        Ok(())
    }

    fn count_steps(&mut self, time: &Fluent) {
        for action in &mut self.task.actions {
            let (operation, amount) = (Some(Operation::Add), Expression::Constant(Value::ONE));
            let assignments = vec![Assignment { target: time.clone(), operation, amount }];
            action.effects.push(Effect { assignments, ..Effect::default() });
        }
        let function = &mut self.task.functions[time.function.index()];
        function.changes = true;
        start_at_zero(function);
    }

    /// The value to start from, where `:init` gives `value`. Plain action costs are counted from 0.
    pub(super) fn counted_from(&mut self, function: FunctionId, value: Value, place: Expr) -> Value {
        let is_metric = |metric: &Metric| {
            !metric.maximizes && metric.expression == Expression::Fluent(Fluent::nullary(function))
        };
        let is_plain = self.task.functions[function.index()].only_accumulates;
        let is_minimised = self.task.metric.as_ref().is_some_and(is_metric);
        if function == TOTAL_COST && value != Value::ZERO && is_plain && is_minimised {
            self.warn(WarningKind::InitialCost, |_| {
                place.remark("the cost of a plan is counted from 0, not from this")
            });
            return Value::ZERO;
        }
        value
    }

    /// A cost with no value makes an action inapplicable. But a problem with no metric
    /// that leaves a whole function out means to do without costs, not without actions.
    pub(super) fn settle_costs(&mut self) {
        let task = &mut self.task;
        start_at_zero(&mut task.functions[TOTAL_COST.index()]);
        if let Some(temporal) = &task.temporal {
            start_at_zero(&mut task.functions[temporal.total_time.index()]);
        }
        let is_left_out = |fluent: &&Fluent| {
            let function = &task.functions[fluent.function.index()];
            function.values.is_empty() && !function.changes
        };
        let left_out = |cost: &Assignment<Fluent>| {
            let lacking =
                (cost.target.function == TOTAL_COST).then(|| cost.amount.fluents().find(is_left_out));
            lacking.flatten().map(|fluent| task.functions[fluent.function.index()].name.clone())
        };
        let effects = task.actions.iter_mut().flat_map(|action| &mut action.effects);
        let Some(metric) = &task.metric else {
            if task.functions[TOTAL_COST.index()].only_accumulates {
                effects.for_each(|effect| effect.assignments.retain(|cost| left_out(cost).is_none()));
            }
            return;
        };
        let name = effects.flat_map(|effect| &effect.assignments).find_map(left_out);
        let lacks_value = |fluent: &&Fluent| task.initial_value(fluent, &[]).is_undefined();
        let fluent =
            metric.expression.fluents().find(lacks_value).map(|fluent| task.show_fluent(fluent, &[]));
        if let Some(name) = name {
            task.warn(
                format!("`:init` gives `{name}` no values, so no action with that cost can apply").into(),
            );
        }
        if let Some(fluent) = fluent {
            task.warn(format!("the metric uses {fluent}, to which `:init` gives no value").into());
        }
    }
}

fn start_at_zero(function: &mut Function) {
    if function.values.is_empty() {
        function.set_initial_value(&[], Value::ZERO);
    }
}
