//! The conditions and effects of an action, one by one, and how to make a smaller action of some of them.

use crate::planning::arithmetic::{Assignment, Expression};
use crate::planning::collections::bits::ones_of;
use crate::planning::pddl::model::{Action, Atom, Condition, Effect, Fluent, Term, VariableId};
use crate::planning::pddl::scope::{free_variables, variables_in};

/// A set of an action's parameters.
pub(super) type Parameters = u64;

pub(super) fn parameters_of<'a>(pieces: impl IntoIterator<Item = &'a Piece>) -> Parameters {
    pieces.into_iter().fold(0, |all, piece| all | piece.parameters())
}

#[derive(Clone)]
pub(super) enum Piece {
    Condition(Condition),
    /// An atom, and whether it is added.
    Change(Atom, bool),
    Assignment(Assignment<Fluent>),
}

impl Piece {
    /// The pieces that need one atom, and put another in its place.
    pub fn passing(from: &Atom, to: &Atom) -> [Self; 3] {
        [
            Self::Condition(Condition::literal(from, true)),
            Self::Change(from.clone(), false),
            Self::Change(to.clone(), true),
        ]
    }

    pub fn parameters(&self) -> Parameters {
        let variables = match self {
            Self::Condition(condition) => free_variables(condition),
            Self::Change(atom, _) => variables_in(&atom.terms).collect(),
            Self::Assignment(it) => it.fluents().flat_map(|fluent| variables_in(&fluent.terms)).collect(),
        };
        variables.iter().fold(0, |all, variable| all | 1 << variable.0)
    }
}

/// An action of these pieces, with only the parameters that they name.
pub(super) fn half(action: &Action, name: String, pieces: &[Piece]) -> Action {
    let parameters = parameters_of(pieces);
    let rename = |term: Term| match term {
        Term::Variable(it) => Term::Variable(VariableId((parameters & ((1 << it.0) - 1)).count_ones())),
        object => object,
    };
    let (mut precondition, mut effect) = (Condition::default(), Effect::default());
    for piece in pieces {
        match piece {
            Piece::Condition(condition) => precondition.require(renamed(condition, &rename)),
            Piece::Change(atom, truth) => effect.set(renamed_atom(atom, &rename), *truth),
            Piece::Assignment(Assignment { target, operation, amount }) => {
                effect.assignments.push(Assignment {
                    target: renamed_fluent(target, &rename),
                    operation: *operation,
                    amount: amount.substitute(&|it| Expression::Fluent(renamed_fluent(it, &rename))),
                })
            }
        }
    }
    let variables: Vec<_> =
        ones_of(parameters).map(|parameter| action.variables[parameter].clone()).collect();
    Action {
        name,
        arity: variables.len(),
        variables,
        precondition,
        effects: vec![effect],
        span: action.span.clone(),
    }
}

fn renamed_atom(atom: &Atom, rename: &impl Fn(Term) -> Term) -> Atom {
    Atom { terms: atom.terms.iter().copied().map(rename).collect(), ..*atom }
}

fn renamed_fluent(fluent: &Fluent, rename: &impl Fn(Term) -> Term) -> Fluent {
    Fluent { terms: fluent.terms.iter().copied().map(rename).collect(), ..*fluent }
}

fn renamed(condition: &Condition, rename: &impl Fn(Term) -> Term) -> Condition {
    match condition {
        Condition::Literal { atom, positive } => {
            Condition::Literal { atom: renamed_atom(atom, rename), positive: *positive }
        }
        Condition::Equality { terms, positive } => {
            Condition::Equality { terms: terms.map(rename), positive: *positive }
        }
        Condition::Comparison(it) => {
            it.substitute(&|it| Expression::Fluent(renamed_fluent(it, rename))).into()
        }
        Condition::Junction(need, parts) => {
            Condition::Junction(*need, parts.iter().map(|part| renamed(part, rename)).collect())
        }
        Condition::Quantified(_) => unreachable!("an action with a quantifier is not split"),
    }
}
