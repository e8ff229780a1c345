//! Numeric expressions, which the lifted and the ground task share, and the arithmetic of the grounder and
//! the searches. The validator has arithmetic of its own.

mod expression;
mod fraction;
mod linear;
mod operation;
mod scalar;
mod value;

pub(crate) use expression::{Assignment, Comparator, Comparison, Expression, Update};
pub(crate) use linear::Linear;
pub(crate) use operation::{Operation, Unary};
pub(crate) use scalar::{Scalar, Unreduced};
pub(crate) use value::Value;
