//! The values of the numeric fluents in a state of the lifted model.

use std::collections::BTreeMap;

use super::changes::Assigned;
use super::flaw::Halt;
use super::real::Real;
use super::tolerance::Tolerance;
use crate::base::number::Number;
use crate::planning::arithmetic::{Assignment, Comparator, Comparison, Expression, Operation, Value};
use crate::planning::pddl::PddlTask;
use crate::planning::pddl::model::{Binding, Fluent, Function, FunctionId, ObjectId, values};
use crate::planning::pddl::tuples::Tuples;

/// A message gives the values of at most this many fluents.
const MOST_SHOWN: usize = 8;

/// A function and a row.
type GroundFluent = (usize, u32);

pub(super) struct Fluents<'a> {
    task: &'a PddlTask,
    /// By function, the arguments of the fluents that effects have named, and their values.
    /// Any other fluent still has its initial value.
    tables: Vec<(Tuples, Vec<Real>)>,
    /// The fluents that the last step changed, with their old values.
    changed: Vec<(GroundFluent, Real)>,
    /// The first question about numbers that their bounds left open. No verdict after it is certain.
    pub undecided: Option<String>,
    pub objections: Objections,
}

/// The first case of each kind that VAL refuses, though its meaning is clear.
#[derive(Default)]
pub(super) struct Objections {
    pub undefined: Option<String>,
    pub repeated: Option<String>,
}

/// The numeric effects of one step so far.
#[derive(Default)]
pub(super) struct Assignments {
    /// Each new value, with the operation that gave it.
    updates: BTreeMap<GroundFluent, (Real, Option<Operation>)>,
    fault: Option<String>,
}

impl<'a> Fluents<'a> {
    pub fn new(task: &'a PddlTask) -> Self {
        let tables =
            task.functions.iter().map(|function| (Tuples::new(function.arguments.arity()), Vec::new()));
        Self {
            task,
            tables: tables.collect(),
            changed: Vec::new(),
            undecided: None,
            objections: Objections::default(),
        }
    }

    fn value(&self, fluent: &Fluent, binding: &Binding) -> Real {
        let (arguments, current) = &self.tables[fluent.function.index()];
        match arguments.find(values(&fluent.terms, binding)) {
            Some(row) => current[row as usize].clone(),
            None => Real::of(&self.task.initial_value(fluent, binding)),
        }
    }

    pub fn evaluate(&self, expression: &Expression<Fluent>, binding: &Binding) -> Real {
        match expression {
            Expression::Constant(value) => Real::of(value),
            Expression::Fluent(fluent) => self.value(fluent, binding),
            Expression::Unary(function, operand) => self.evaluate(operand, binding).unary(*function),
            Expression::Operation(operation, operands) => {
                let apply = |left: Real, right| left.apply(*operation, &self.evaluate(right, binding));
                operands[1..].iter().fold(self.evaluate(&operands[0], binding), apply)
            }
        }
    }

    fn difference(&self, comparison: &Comparison<Fluent>, binding: &Binding) -> Real {
        let [left, right] = &comparison.sides;
        self.evaluate(left, binding).apply(Operation::Subtract, &self.evaluate(right, binding))
    }

    #[inline(never)]
    pub fn satisfy(
        &mut self,
        comparison: &Comparison<Fluent>,
        binding: &Binding,
        within: &Tolerance,
    ) -> bool {
        let difference = self.difference(comparison, binding);
        if difference == Real::Undefined && self.objections.undefined.is_none() {
            let values = self.list(comparison.fluents(), binding);
            self.objections.undefined = Some(format!("it tests a comparison that has no value{values}"));
        }
        difference.passes(comparison.comparator, &within.0).unwrap_or_else(|| {
            let values = self.list(comparison.fluents(), binding);
            self.undecided
                .get_or_insert(format!("the sides of a comparison are too close to tell apart{values}"));
            false
        })
    }

    /// Works out an effect in the present state, which stays as it is until [`Self::commit`].
    /// Increases and decreases add up, and assignments must agree. Any other effects on one fluent conflict.
    #[inline(never)]
    pub fn prepare(&mut self, assignment: &Assignment<Fluent>, binding: &Binding, step: &mut Assignments) {
        let Assignment { target, operation, amount } = assignment;
        let (old, by) = (self.value(target, binding), self.evaluate(amount, binding));
        let (arguments, current) = &mut self.tables[target.function.index()];
        let key = (target.function.index(), arguments.insert(values(&target.terms, binding)));
        current.resize_with(arguments.len() as usize, || old.clone());
        let earlier = step.updates.get(&key);
        let new = match operation {
            Some(operation) => earlier.map_or(&old, |earlier| &earlier.0).apply(*operation, &by),
            None => by,
        };
        let agrees = match (earlier, operation) {
            (None, _) => Some(true),
            (Some((value, None)), None) => {
                value.apply(Operation::Subtract, &new).passes(Comparator::Equal, &Tolerance::default().0)
            }
            (Some((_, first)), next) => {
                Some([first, next].iter().all(|it| it.is_some_and(Operation::is_additive)))
            }
        };
        let shown = || self.task.show_fluent(target, binding);
        if earlier.is_some() && operation.is_none() && self.objections.repeated.is_none() {
            self.objections.repeated = Some(format!("one step assigns {} twice", shown()));
        }
        match (agrees, new) {
            _ if step.fault.is_some() => {}
            (_, Real::Undefined) => step.fault = Some(self.why_undefined(assignment, binding)),
            (None, _) | (_, Real::Unknown) => {
                step.fault = Some(format!("the new value of {} cannot be worked out exactly", shown()));
                self.undecided = self.undecided.take().or(step.fault.clone());
            }
            (Some(false), _) => {
                step.fault = Some(format!("two of its effects change {} in ways that conflict", shown()));
            }
            (Some(true), new) => _ = step.updates.insert(key, (new, *operation)),
        }
    }

    fn why_undefined(&self, assignment: &Assignment<Fluent>, binding: &Binding) -> String {
        let show = |fluent| self.task.show_fluent(fluent, binding);
        let target = show(&assignment.target);
        match assignment.reads().find(|fluent| self.value(fluent, binding) == Real::Undefined) {
            Some(fluent) => format!("{} has no value, so {target} cannot change", show(fluent)),
            None => {
                let (cause, values) =
                    (cause([&assignment.amount]), self.list(assignment.amount.fluents(), binding));
                format!("its effect on {target} {cause}{values}")
            }
        }
    }

    /// Fails if some question about numbers was left open.
    pub fn require_decided(&self) -> Result<(), Halt> {
        self.undecided.as_ref().map_or(Ok(()), |question| Err(Halt::cause(question)))
    }

    pub fn commit(&mut self, Assignments { updates, fault }: Assignments) -> Result<(), Halt> {
        self.require_decided()?;
        fault.map_or(Ok(()), |fault| Err(Halt::cause(fault)))?;
        self.changed.clear();
        for ((function, row), (value, _)) in updates {
            let current = &mut self.tables[function].1[row as usize];
            if *current != value {
                self.changed.push(((function, row), std::mem::replace(current, value)));
            }
        }
        Ok(())
    }

    /// Gives a function with no arguments a value that no step accounts for.
    pub fn set(&mut self, function: FunctionId, value: &Value) {
        let (arguments, current) = &mut self.tables[function.index()];
        arguments.insert(std::iter::empty());
        *current = vec![Real::of(value)];
    }

    /// Every fluent that `:init` or an effect has named, with its present value.
    pub fn all(&self) -> impl Iterator<Item = (&Function, &[ObjectId], Value)> {
        self.task.functions.iter().zip(&self.tables).flat_map(|(function, (named, current))| {
            let initial =
                (0..).zip(&function.values).map(|(row, value)| (function.arguments.row(row), value.clone()));
            let unchanged = initial.filter(|(arguments, _)| named.find(arguments.iter().copied()).is_none());
            let changed = (0..).zip(current).map(|(row, value)| (named.row(row), value.to_value()));
            unchanged.chain(changed).map(move |(arguments, value)| (function, arguments, value))
        })
    }

    /// The fluents that effects have named, with their values.
    pub fn assigned(&self) -> impl Iterator<Item = (FunctionId, &[ObjectId], Value)> {
        (0..).map(FunctionId).zip(&self.tables).flat_map(|(function, (arguments, values))| {
            arguments.rows().zip(values).map(move |(row, value)| (function, row, value.to_value()))
        })
    }

    pub fn changes(&self) -> Vec<Assigned> {
        let shown = |value: &Real| Number(value.to_value().to_f64());
        let assigned = self.changed.iter().map(|&((function, row), ref old)| {
            let (arguments, current) = &self.tables[function];
            Assigned {
                fluent: self.task.spell(&self.task.functions[function].name, arguments.row(row)),
                before: (*old != Real::Undefined).then(|| shown(old)),
                after: shown(&current[row as usize]),
            }
        });
        assigned.collect()
    }

    /// What makes a comparison false, to be put after it.
    pub fn describe(&self, comparison: &Comparison<Fluent>, binding: &Binding) -> String {
        let values = self.list(comparison.fluents(), binding);
        let all_have_values =
            comparison.fluents().all(|fluent| self.value(fluent, binding) != Real::Undefined);
        match self.difference(comparison, binding) {
            Real::Undefined if all_have_values => format!(", since it {}{values}", cause(&comparison.sides)),
            _ => values,
        }
    }

    /// `: (fuel) is 2, (load) has no value`
    fn list<'f>(&self, fluents: impl Iterator<Item = &'f Fluent>, binding: &Binding) -> String {
        let mut shown: Vec<String> = Vec::new();
        for fluent in fluents.take(MOST_SHOWN) {
            let part = format!("{} {}", self.task.show_fluent(fluent, binding), self.value(fluent, binding));
            shown.extend((!shown.contains(&part)).then_some(part));
        }
        if shown.is_empty() { String::new() } else { format!(": {}", shown.join(", ")) }
    }
}

/// Why expressions have no value, though all their fluents have one.
fn cause<'e>(expressions: impl IntoIterator<Item = &'e Expression<Fluent>>) -> &'static str {
    let is_power = |part: &Expression<Fluent>| matches!(part, Expression::Operation(Operation::Power, _));
    match expressions.into_iter().flat_map(Expression::parts).any(is_power) {
        true => "divides by zero or takes a root of a negative number",
        false => "divides by zero",
    }
}
