//! The atoms of derived predicates. Only those that some condition mentions get a fact and rules.

use rustc_hash::FxHashSet;

use super::{Branches, Formulas};
use crate::base::error::Stop;
use crate::planning::ground::literal::opposite;
use crate::planning::pddl::model::{Need, ObjectId};
use crate::planning::task::{FactId, Rule};

impl Formulas<'_> {
    /// Writes the rules of the derived atoms that were met, and of those that these rules mention.
    pub fn write_axioms(&mut self) -> Result<(), Stop> {
        let mut axioms = vec![Vec::new(); self.task.predicates.len()];
        self.task.axioms.iter().for_each(|axiom| axioms[axiom.head.predicate.index()].push(axiom));
        while let Some((predicate, row)) = self.unwritten.pop() {
            self.budget.check()?;
            let mut branches = Branches::default();
            for axiom in &axioms[predicate] {
                let mut binding = self.atoms[predicate].row(row).to_vec();
                let mut typed = binding.iter().zip(&axiom.variables);
                if typed.all(|(&object, variable)| self.task.has_type(object, variable.kind)) {
                    binding.resize(axiom.variables.len(), ObjectId::default());
                    for part in axiom.body.parts(Need::Any) {
                        self.branch(part, &mut binding, &mut branches)?;
                    }
                }
            }
            let head = self.derived_atoms[&(predicate, row)];
            self.rules.rules.extend(branches.open.into_iter().map(|body| Rule::new(head, body)));
        }
        let comparisons: FxHashSet<_> = self.comparisons.values().collect();
        self.rules.negate(
            std::mem::take(&mut self.negated),
            |fact| comparisons.contains(&fact),
            self.budget,
        )?;
        self.rules.sort();
        Ok(())
    }

    /// Each derived atom that was met: its fact, its predicate and its arguments.
    pub fn derived_atoms(&self) -> impl Iterator<Item = (FactId, usize, &[ObjectId])> {
        self.derived_atoms
            .iter()
            .map(|(&(predicate, row), &fact)| (fact, predicate, self.atoms[predicate].row(row)))
    }

    #[inline(never)]
    pub(super) fn derived_literal(&mut self, atom: (usize, u32), positive: bool) -> FactId {
        self.plain = false;
        let fact = *self.derived_atoms.entry(atom).or_insert_with(|| {
            self.unwritten.push(atom);
            self.rules.new_fact()
        });
        self.negated.extend((!positive).then_some(opposite(fact)));
        if positive { fact } else { opposite(fact) }
    }
}
