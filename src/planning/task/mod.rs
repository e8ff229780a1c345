//! The propositional task that every search works on.
//!
//! Conditions are conjunctions of true facts. A negative condition asks for the
//! atom's *negation*, a fact of its own, and a disjunction, a derived predicate or a
//! numeric comparison for a *derived* fact.

pub(super) mod effects;
mod ids;
mod metric;
pub(super) mod names;
mod numbers;

pub(crate) use ids::{FactId, FluentId, OperatorId};
pub(crate) use metric::{CostScale, Fidelity};
pub(crate) use names::{Labels, Names};
pub(crate) use numbers::{EffectsId, Numbers, NumericEffects};

use super::collections::relation::Relation;

/// Holds only what relaxed reachability allows. Atoms that never change are compiled away,
/// and so are operators that can change no state.
#[derive(Clone, Debug, Default)]
pub(crate) struct Task {
    pub facts: Vec<Fact>,
    pub operators: Vec<Operator>,
    /// In an order in which one pass settles every derived fact, but for each [`Rule::cycle`].
    pub rules: Vec<Rule>,
    /// The facts that are true at first, negations among them, derived facts not.
    pub init: Vec<FactId>,
    pub goal: Vec<FactId>,
    pub numbers: Numbers,
    pub scale: CostScale,
}

impl Task {
    /// Whether a plan whose operators cost least may fail to be best by the metric.
    pub fn ignores_metric(&self) -> bool {
        self.scale.fidelity != Fidelity::Exact
    }

    pub fn has_varied_costs(&self) -> bool {
        self.operators.windows(2).any(|pair| pair[0].cost != pair[1].cost)
    }

    pub fn has_conditional_effects(&self) -> bool {
        self.operators.iter().any(|operator| !operator.conditional.is_empty())
    }

    pub fn has_numbers(&self) -> bool {
        !self.numbers.comparisons.is_empty() || !self.numbers.effects.is_empty()
    }

    /// Whether some fact is derived by rules, as for a disjunction or a derived predicate.
    pub fn has_rules(&self) -> bool {
        !self.rules.is_empty()
    }

    /// Maps each fact to the operators whose `list` has it.
    pub fn operators_by(&self, list: impl Fn(&Operator) -> &[FactId]) -> Relation {
        let entries =
            (0..).zip(&self.operators).flat_map(|(id, it)| list(it).iter().map(move |fact| (id, fact.0)));
        Relation::new(self.operators.len(), entries.collect()).reversed(self.facts.len())
    }

    pub fn numeric_effects(&self, operator: &Operator) -> Option<&NumericEffects> {
        operator.numeric.map(|id| &self.numbers.effects[id.index()])
    }

    /// The comparisons that an operator may bring closer to holding.
    pub fn advances(&self, operator: &Operator) -> &[FactId] {
        self.numeric_effects(operator).map_or(&[], |numeric| &numeric.advances)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fact {
    Atom {
        negation: Option<FactId>,
    },
    /// True exactly when the atom is false. Operators add and delete it like any other fact.
    Negation(FactId),
    /// True exactly when the body of one of its rules is, or when its comparison holds.
    Derived,
}

/// Every list of facts is sorted and has no repeats, and `add` and `delete` are disjoint.
///
/// To apply one: test all conditions in the old state, delete, add, and then
/// clear the negation of each atom that was added, since adding wins.
#[derive(Clone, Debug, Default)]
pub(crate) struct Operator {
    pub precondition: Box<[FactId]>,
    pub add: Box<[FactId]>,
    pub delete: Box<[FactId]>,
    pub conditional: Box<[ConditionalEffect]>,
    pub numeric: Option<EffectsId>,
    /// In a unit that makes every cost whole, which need not be that of the metric.
    pub cost: u32,
}

#[derive(Clone, Debug)]
pub(crate) struct ConditionalEffect {
    pub condition: Box<[FactId]>,
    pub add: Box<[FactId]>,
    pub delete: Box<[FactId]>,
}

#[derive(Clone, Debug)]
pub(crate) struct Rule {
    pub head: FactId,
    pub body: Box<[FactId]>,
    /// A derived fact that must be false. A relaxation ignores it.
    pub unless: Option<FactId>,
    /// Neighbours with the same number depend on each other, and are repeated until nothing follows.
    pub cycle: Option<u32>,
}

impl Rule {
    pub fn new(head: FactId, body: Box<[FactId]>) -> Self {
        Self { head, body, unless: None, cycle: None }
    }

    pub fn shares_cycle(&self, other: &Self) -> bool {
        self.cycle.is_some() && self.cycle == other.cycle
    }
}
