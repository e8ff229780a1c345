//! The Datalog rules that `relax` writes and `fixpoint` runs. A relation is named by its number.

use crate::planning::collections::sorted_set;
use crate::planning::pddl::model::{Atom, Term, VariableId};

#[derive(Clone)]
pub(super) struct Pattern {
    pub relation: usize,
    pub terms: Box<[Term]>,
}

impl Pattern {
    pub fn of(atom: &Atom) -> Self {
        Self { relation: atom.predicate.index(), terms: atom.terms.clone() }
    }

    pub fn over(relation: usize, variables: &[VariableId]) -> Self {
        Self { relation, terms: variables.iter().copied().map(Term::Variable).collect() }
    }

    pub fn variables(&self) -> impl Iterator<Item = VariableId> + '_ {
        self.terms.iter().filter_map(|term| term.variable())
    }
}

/// A negative condition whose truth never changes.
pub(super) enum Filter {
    Absent(Pattern),
    Differ([Term; 2]),
}

impl Filter {
    pub fn variables(&self) -> impl Iterator<Item = VariableId> + '_ {
        let terms = match self {
            Self::Absent(pattern) => &pattern.terms[..],
            Self::Differ(terms) => terms,
        };
        terms.iter().filter_map(|term| term.variable())
    }
}

#[derive(Default)]
pub(super) struct Body {
    pub patterns: Vec<Pattern>,
    pub filters: Vec<Filter>,
}

impl Body {
    /// Sorted, with no repeats.
    pub fn bound_variables(&self) -> Vec<VariableId> {
        sorted_set(self.patterns.iter().flat_map(Pattern::variables))
    }
}

pub(super) struct Rule {
    /// The size of a binding.
    pub variables: usize,
    pub body: Body,
    /// Its relation occurs in no body of its own rules.
    pub head: Pattern,
    /// Whether the same head can be found twice.
    pub repeats: bool,
    /// The atoms that each new head makes reachable.
    pub add: Vec<Pattern>,
}
