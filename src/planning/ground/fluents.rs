//! Numeric expressions and effects, with objects in place of their variables.

use crate::planning::arithmetic::{Assignment, Comparison, Expression, Operation, Value};
use crate::planning::pddl::PddlTask;
use crate::planning::pddl::model::{Binding, Fluent, values};
use crate::planning::pddl::tuples::Tuples;
use crate::planning::task::FluentId;
use crate::planning::task::names::Applications;

pub(super) struct Fluents<'a> {
    task: &'a PddlTask,
    /// By function, the arguments that some effect within reach names, and the fluent of each row
    /// that can ever have a value.
    changing: Vec<(Tuples, Vec<Option<FluentId>>)>,
    pub initial: Vec<Value>,
    /// The function and arguments of each fluent.
    pub names: Applications,
    /// A fluent that is always 0, made when first needed.
    zero: Option<FluentId>,
}

impl<'a> Fluents<'a> {
    pub fn new(task: &'a PddlTask, changing: Vec<Tuples>) -> Self {
        let (mut initial, mut names) = (Vec::new(), Applications::default());
        let changing =
            changing.into_iter().zip(&task.functions).enumerate().map(|(number, (arguments, function))| {
                let mut ids = vec![None; arguments.len() as usize];
                for row in arguments.sorted() {
                    let value = function.initial_value(arguments.row(row).iter().copied());
                    if function.is_assigned || !value.is_undefined() {
                        ids[row as usize] = Some(FluentId(initial.len() as u32));
                        initial.push(value);
                        names.push(number, arguments.row(row));
                    }
                }
                (arguments, ids)
            });
        Self { task, changing: changing.collect(), initial, names, zero: None }
    }

    /// The fluent's number if it is part of the state, or else its initial value.
    pub fn fluent(&self, fluent: &Fluent, binding: &Binding) -> Expression<FluentId> {
        let (arguments, ids) = &self.changing[fluent.function.index()];
        match arguments.find(values(&fluent.terms, binding)).and_then(|row| ids[row as usize]) {
            Some(id) => Expression::Fluent(id),
            None => Expression::Constant(self.task.initial_value(fluent, binding)),
        }
    }

    pub fn expression(&self, expression: &Expression<Fluent>, binding: &Binding) -> Expression<FluentId> {
        expression.substitute(&|fluent| self.fluent(fluent, binding))
    }

    /// The ground comparison, or as the error its truth, if that is the same in every state.
    pub fn comparison(
        &self,
        lifted: &Comparison<Fluent>,
        binding: &Binding,
    ) -> Result<Comparison<FluentId>, bool> {
        let sides = lifted.sides.each_ref().map(|side| self.expression(side, binding));
        let comparison = Comparison { comparator: lifted.comparator, sides };
        let is_constant = comparison.sides.iter().all(|side| side.as_constant().is_some());
        match is_constant.then(|| comparison.difference(&|_| Value::Undefined)) {
            _ if comparison.sides.iter().any(Expression::is_undefined) => Err(false),
            Some(difference) if difference.is_exact() => Err(comparison.comparator.accepts(&difference)),
            _ => Ok(comparison),
        }
    }

    /// Grounds an effect whose `amount` is ground already. `None` if it can neither change a state nor fail.
    pub fn assignment(
        &mut self,
        lifted: &Assignment<Fluent>,
        amount: Expression<FluentId>,
        binding: &Binding,
    ) -> Option<Assignment<FluentId>> {
        let amount = match self.fluent(&lifted.target, binding) {
            Expression::Fluent(target) => {
                return Some(Assignment { target, operation: lifted.operation, amount });
            }
            old if self.may_be_undefined(&old) => old,
            _ if self.may_be_undefined(&amount) => amount.times(Value::ZERO),
            _ => return None,
        };
        // The target is no part of the state, but the effect can still fail. Adding 0 times it fails alike.
        let target = *self.zero.get_or_insert_with(|| {
            self.initial.push(Value::ZERO);
            FluentId(self.initial.len() as u32 - 1)
        });
        Some(Assignment { target, operation: Some(Operation::Add), amount })
    }

    fn may_be_undefined(&self, expression: &Expression<FluentId>) -> bool {
        expression.may_be_undefined(|fluent| self.initial[fluent.index()].is_undefined())
    }
}
