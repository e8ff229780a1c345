//! Expressions, comparisons and assignments over any kind of fluent `F`, lifted or ground.

use std::cmp::Ordering;

use super::operation::{Operation, Unary};
use super::scalar::Scalar;
use super::value::Value;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Expression<F> {
    Constant(Value),
    Fluent(F),
    Unary(Unary, Box<Expression<F>>),
    /// Two operands or more, taken from the left.
    Operation(Operation, Box<[Expression<F>]>),
}

impl<F> Expression<F> {
    pub fn as_constant(&self) -> Option<&Value> {
        if let Self::Constant(value) = self { Some(value) } else { None }
    }

    /// Whether it is the constant that stands for no value.
    pub fn is_undefined(&self) -> bool {
        matches!(self, Self::Constant(Value::Undefined))
    }

    /// `(OPERATION self right)`, worked out if both are constant.
    pub fn with(self, operation: Operation, right: Self) -> Self {
        Self::folded(operation, [self, right].into())
    }

    pub fn times(self, factor: Value) -> Self {
        if factor == Value::ONE { self } else { self.with(Operation::Multiply, Self::Constant(factor)) }
    }

    fn folded(operation: Operation, operands: Box<[Self]>) -> Self {
        if operands.iter().all(|operand| operand.as_constant().is_some()) {
            Self::Constant(Self::Operation(operation, operands).value(&|_| Value::Undefined))
        } else if operands.iter().any(Self::is_undefined) {
            Self::Constant(Value::Undefined)
        } else {
            Self::Operation(operation, operands)
        }
    }

    #[inline(always)]
    pub fn value<N: Scalar>(&self, value_of: &impl Fn(&F) -> N) -> N {
        match self {
            Self::Constant(value) => N::of(value),
            Self::Fluent(fluent) => value_of(fluent),
            _ => self.value_of_compound(value_of),
        }
    }

    fn value_of_compound<N: Scalar>(&self, value_of: &impl Fn(&F) -> N) -> N {
        match self {
            Self::Unary(function, operand) => operand.value(value_of).map(*function),
            Self::Operation(operation, operands) => {
                let mut result = operands[0].value(value_of);
                for operand in &operands[1..] {
                    result = result.combine(*operation, operand.value(value_of));
                }
                result
            }
            _ => unreachable!("`value` answers for a constant and a fluent"),
        }
    }

    /// Replaces each fluent, and works out the parts that are then constant.
    pub fn substitute<G>(&self, replace: &impl Fn(&F) -> Expression<G>) -> Expression<G> {
        match self {
            Self::Constant(value) => Expression::Constant(value.clone()),
            Self::Fluent(fluent) => replace(fluent),
            Self::Unary(function, operand) => match operand.substitute(replace) {
                Expression::Constant(value) => Expression::Constant(function.apply(value)),
                operand => Expression::Unary(*function, Box::new(operand)),
            },
            Self::Operation(operation, operands) => {
                Expression::folded(*operation, operands.iter().map(|it| it.substitute(replace)).collect())
            }
        }
    }

    /// False only if it is certain to have a value.
    pub fn may_be_undefined(&self, may_lack_value: impl Fn(&F) -> bool) -> bool {
        let may_be_zero = |it: &Self| it.as_constant().is_none_or(|it| !it.is_exact() || *it == Value::ZERO);
        let is_risky = |part: &Self| match part {
            Self::Constant(value) => value.sign().is_none(),
            Self::Fluent(fluent) => may_lack_value(fluent),
            Self::Operation(Operation::Divide, operands) => operands[1..].iter().any(may_be_zero),
            Self::Operation(operation, _) => *operation == Operation::Power,
            Self::Unary(..) => false,
        };
        // Most amounts are constants, for which listing the parts would be the larger cost.
        if self.as_constant().is_some() { is_risky(self) } else { self.parts().any(is_risky) }
    }

    /// The expression and all its subexpressions, from left to right.
    pub fn parts(&self) -> impl Iterator<Item = &Self> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let part = pending.pop()?;
            match part {
                Self::Unary(_, operand) => pending.push(operand),
                Self::Operation(_, operands) => pending.extend(operands.iter().rev()),
                Self::Constant(_) | Self::Fluent(_) => {}
            }
            Some(part)
        })
    }

    pub fn fluents(&self) -> impl Iterator<Item = &F> {
        self.parts().filter_map(|part| if let Self::Fluent(fluent) = part { Some(fluent) } else { None })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Comparator {
    Greater,
    AtLeast,
    Equal,
    Unequal,
}

impl Comparator {
    #[inline]
    pub fn accepts(self, difference: &Value) -> bool {
        difference.sign().is_some_and(|sign| self.accepts_sign(sign))
    }

    #[inline]
    pub fn accepts_sign(self, sign: Ordering) -> bool {
        match self {
            Self::Greater => sign.is_gt(),
            Self::AtLeast => sign.is_ge(),
            Self::Equal => sign.is_eq(),
            Self::Unequal => sign.is_ne(),
        }
    }

    pub fn is_inequality(self) -> bool {
        matches!(self, Self::Greater | Self::AtLeast)
    }

    /// How far a difference is from being accepted: 0 if it is, and 1 where its size does not tell.
    pub fn shortfall(self, difference: f64) -> f64 {
        match difference.abs() {
            _ if self.accepts(&Value::rounded(difference)) => 0.0,
            gap if gap.is_normal() => gap,
            _ => 1.0,
        }
    }
}

/// False whenever a side has no value. `<` and `<=` are written with their sides swapped.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Comparison<F> {
    pub comparator: Comparator,
    pub sides: [Expression<F>; 2],
}

impl<F> Comparison<F> {
    /// The left side minus the right side.
    #[inline]
    pub fn difference<N: Scalar>(&self, value_of: &impl Fn(&F) -> N) -> N {
        self.sides[0].value(value_of).combine(Operation::Subtract, self.sides[1].value(value_of))
    }

    /// False only if it certainly does not hold.
    pub fn may_hold(&self, value_of: &impl Fn(&F) -> Value) -> bool {
        let difference = self.difference(value_of);
        difference.is_rounded() || self.comparator.accepts(&difference)
    }

    pub fn fluents(&self) -> impl Iterator<Item = &F> {
        self.sides.iter().flat_map(Expression::fluents)
    }

    /// Replaces each fluent, and works out the parts that are then constant.
    pub fn substitute<G>(&self, replace: &impl Fn(&F) -> Expression<G>) -> Comparison<G> {
        Comparison {
            comparator: self.comparator,
            sides: self.sides.each_ref().map(|side| side.substitute(replace)),
        }
    }
}

/// One of the five numeric effects.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Assignment<F> {
    pub target: F,
    /// What is done to the old value. None for `assign`.
    pub operation: Option<Operation>,
    pub amount: Expression<F>,
}

impl<F> Assignment<F> {
    /// The fluents of its amount, and its target.
    pub fn fluents(&self) -> impl Iterator<Item = &F> {
        self.amount.fluents().chain([&self.target])
    }

    /// The fluents that must have a value for it to have a result.
    pub fn reads(&self) -> impl Iterator<Item = &F> {
        self.amount.fluents().chain(self.operation.map(|_| &self.target))
    }

    /// The new value of its target, where effects before it in the step have left that at `old`.
    #[inline(always)]
    pub fn applied<N: Scalar>(&self, old: N, value_of: &impl Fn(&F) -> N) -> N {
        old.updated(self.operation, self.amount.value(value_of))
    }

    /// Whether it is an `increase` or a `decrease`.
    pub fn is_additive(&self) -> bool {
        self.operation.is_some_and(Operation::is_additive)
    }

    /// How much it adds to its target, if that is fixed and known exactly.
    pub fn step(&self) -> Option<Value> {
        Some(self.operation?.sign()? * self.amount.as_constant().filter(|amount| amount.is_exact())?.clone())
    }
}

impl<F: Clone> Assignment<F> {
    /// The new value of its target, if no other effect changes that.
    pub fn result(&self) -> Expression<F> {
        self.result_from(Expression::Fluent(self.target.clone()))
    }

    /// The new value of its target, if the old value is `old`.
    pub fn result_from(&self, old: Expression<F>) -> Expression<F> {
        match self.operation {
            Some(operation) => old.with(operation, self.amount.clone()),
            None => self.amount.clone(),
        }
    }
}

/// The new value of a fluent, built up from the effects that one step has on it.
pub(crate) struct Update {
    pub value: Value,
    operation: Option<Operation>,
}

impl Update {
    #[inline]
    pub fn new(old: &Value, operation: Option<Operation>, amount: Value) -> Self {
        Self { value: old.clone().updated(operation, amount), operation }
    }

    /// Adds one more effect. Increases and decreases add up, and assignments must agree. Any others conflict.
    pub fn and(self, operation: Option<Operation>, amount: Value) -> Self {
        let value = match (self.operation, operation) {
            (Some(first), Some(next)) if first.is_additive() && next.is_additive() => {
                next.apply(&self.value, &amount)
            }
            (None, None) if amount == self.value => amount,
            (None, None) if amount.is_rounded() || self.value.is_rounded() => Value::rounded(f64::NAN),
            _ => Value::Undefined,
        };
        Self { value, ..self }
    }
}
