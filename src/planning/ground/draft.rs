//! The ground task before its constants are removed.
//!
//! A draft uses the types of the final task, so that it can be finished in place, but its facts
//! are literals. Derived facts are numbered after the atoms, and effects name atoms only.

use rustc_hash::FxHashMap;

use super::literal::{literal, opposite};
use crate::planning::pddl::model::ObjectId;
use crate::planning::task::names::Applications;
use crate::planning::task::{CostScale, FactId, Numbers, Operator, Rule};

#[derive(Default)]
pub(super) struct Draft {
    /// The predicate and arguments of each atom, and whether it is true at first.
    pub atoms: Applications,
    pub init: Vec<bool>,
    /// The facts that are atoms of derived predicates, each with its place in `atoms`, after the others.
    pub derived_atoms: FxHashMap<FactId, u32>,
    /// Twice the number of atoms and derived facts.
    pub literals: usize,
    pub operators: Vec<Operator>,
    /// The action and arguments of each operator.
    pub steps: Applications,
    pub rules: Vec<Rule>,
    pub numbers: Numbers,
    /// The function and arguments of each fluent.
    pub fluents: Applications,
    pub scale: CostScale,
    /// The parts of the goal that can hold, and whether there is another.
    pub goal: Vec<FactId>,
    pub has_impossible_goal: bool,
    /// Steps that were dropped because an effect has no value: the action, its arguments and its precondition.
    pub valueless: Vec<(usize, Vec<ObjectId>, Box<[FactId]>)>,
    /// Whether every operator and effect is already known to be reachable.
    pub exact: bool,
}

impl Draft {
    /// For each atom, the literal that holds at first.
    pub fn initial_literals(&self) -> impl Iterator<Item = FactId> {
        (0..).map(literal).zip(&self.init).map(|(atom, &holds)| if holds { atom } else { opposite(atom) })
    }
}
