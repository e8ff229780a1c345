//! Turns a lifted condition under a binding into a conjunction of literals.
//!
//! Atoms that are static or out of reach are replaced by their truth. A disjunction that
//! still has several branches becomes a derived fact with one rule for each, shared by
//! all its uses, so the result is never larger than the formula with its quantifiers expanded.
//! Comparisons and the atoms of derived predicates become derived facts too, when they are first met.

mod axioms;
mod exception;

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::fluents::Fluents;
use super::literal::{opposite, tidy};
use super::rules::Rules;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::arithmetic::Comparison;
use crate::planning::pddl::PddlTask;
use crate::planning::pddl::model::{Atom, Binding, Condition, Fluent, Instance, Need, Quantified, values};
use crate::planning::pddl::tuples::Tuples;
use crate::planning::task::{FactId, FluentId};
use exception::Chains;

type Conjunction = Box<[FactId]>;

pub(super) struct Formulas<'a> {
    task: &'a PddlTask,
    budget: &'a Budget,
    /// By predicate, the atoms within reach.
    atoms: Vec<Tuples>,
    /// The literal of each of them, for the predicates that change.
    literals: Vec<Vec<FactId>>,
    pub fluents: Fluents<'a>,
    pub rules: Rules,
    pub comparisons: BTreeMap<Comparison<FluentId>, FactId>,
    /// The fact of each derived atom that was met, by predicate and row, and those that still lack their rules.
    derived_atoms: BTreeMap<(usize, u32), FactId>,
    unwritten: Vec<(usize, u32)>,
    /// The negations of derived atoms that were met.
    negated: Vec<FactId>,
    /// Whether all so far was a conjunction of atoms, which the relaxation treats exactly.
    pub plain: bool,
    /// The derived fact of each disjunction, by its branches.
    derived: FxHashMap<Vec<Conjunction>, FactId>,
    /// The expansion of each quantifier that was met, or `None` if it cannot hold.
    expanded: FxHashMap<Instance, Option<Conjunction>>,
    /// For each "all but one" quantifier, its chains, or `None` if it has too few objects to need them.
    chains: FxHashMap<Instance, Option<Chains>>,
}

/// The branches of a disjunction that can hold.
#[derive(Default)]
struct Branches {
    open: Vec<Conjunction>,
    certain: bool,
}

impl<'a> Formulas<'a> {
    pub fn new(
        task: &'a PddlTask,
        atoms: Vec<Tuples>,
        literals: Vec<Vec<FactId>>,
        fluents: Fluents<'a>,
        budget: &'a Budget,
    ) -> Self {
        let rules = Rules::new(literals.iter().map(|literals| literals.len() as u32).sum());
        Self {
            task,
            budget,
            atoms,
            literals,
            fluents,
            rules,
            comparisons: BTreeMap::new(),
            derived_atoms: BTreeMap::new(),
            unwritten: Vec::new(),
            negated: Vec::new(),
            plain: true,
            derived: FxHashMap::default(),
            expanded: FxHashMap::default(),
            chains: FxHashMap::default(),
        }
    }

    /// The literal of an atom that can change, unless it is out of reach.
    #[inline]
    pub fn atom(&self, atom: &Atom, binding: &Binding) -> Option<FactId> {
        let row = self.atoms[atom.predicate.index()].find(values(&atom.terms, binding))?;
        Some(self.literals[atom.predicate.index()][row as usize])
    }

    /// Adds what the condition needs to `out`, and says whether it can hold at all.
    pub fn conjoin(
        &mut self,
        condition: &Condition,
        binding: &mut Binding,
        out: &mut Vec<FactId>,
    ) -> Result<bool, Stop> {
        match condition {
            Condition::Literal { atom, positive } => Ok(self.literal(atom, *positive, binding, out)),
            Condition::Equality { terms: [left, right], positive } => {
                Ok((left.value(binding) == right.value(binding)) == *positive)
            }
            Condition::Comparison(comparison) => Ok(self.comparison(comparison, binding, out)),
            Condition::Junction(Need::All, parts) => {
                for part in parts {
                    if !self.conjoin(part, binding, out)? {
                        return Ok(false);
                    }
                }
                Ok(true)
            }
            Condition::Junction(Need::Any, parts) => self.disjunction(parts, binding, out),
            Condition::Quantified(quantified) => self.quantified(quantified, binding, out),
        }
    }

    fn literal(&mut self, atom: &Atom, positive: bool, binding: &Binding, out: &mut Vec<FactId>) -> bool {
        let predicate = atom.predicate.index();
        let Some(row) = self.atoms[predicate].find(values(&atom.terms, binding)) else { return !positive };
        let Some(&literal) = self.literals[predicate].get(row as usize) else {
            if self.task.predicates[predicate].stratum.is_none() {
                return positive;
            }
            out.push(self.derived_literal((predicate, row), positive));
            return true;
        };
        self.plain &= positive;
        out.push(if positive { literal } else { opposite(literal) });
        true
    }

    #[inline(never)]
    fn comparison(&mut self, lifted: &Comparison<Fluent>, binding: &Binding, out: &mut Vec<FactId>) -> bool {
        self.plain = false;
        match self.fluents.comparison(lifted, binding) {
            Ok(comparison) => {
                out.push(*self.comparisons.entry(comparison).or_insert_with(|| self.rules.new_fact()))
            }
            Err(truth) => return truth,
        }
        true
    }

    #[inline(never)]
    fn disjunction<'c>(
        &mut self,
        parts: impl IntoIterator<Item = &'c Condition>,
        binding: &mut Binding,
        out: &mut Vec<FactId>,
    ) -> Result<bool, Stop> {
        let mut branches = Branches::default();
        for part in parts {
            self.branch(part, binding, &mut branches)?;
        }
        Ok(self.one_of(branches, out))
    }

    #[inline(never)]
    fn quantified(
        &mut self,
        quantified: &Quantified,
        binding: &mut Binding,
        out: &mut Vec<FactId>,
    ) -> Result<bool, Stop> {
        self.plain = false;
        let instance = quantified.instance(binding);
        if let Some(known) = self.expanded.get(&instance) {
            out.extend(known.iter().flatten());
            return Ok(known.is_some());
        }
        let mut literals = Vec::new();
        let possible = self.expand(quantified, binding, &mut literals)? && tidy(&mut literals);
        out.extend(&literals);
        self.expanded.insert(instance, possible.then(|| literals.into()));
        Ok(possible)
    }

    fn expand(
        &mut self,
        quantified: &Quantified,
        binding: &mut Binding,
        out: &mut Vec<FactId>,
    ) -> Result<bool, Stop> {
        if let Some(possible) = self.all_but_one(quantified, binding, out)? {
            return Ok(possible);
        }
        let Quantified { need, binder, body, .. } = quantified;
        let mut branches = Branches::default();
        for object in binder.candidates(&self.task.types, &mut self.atoms, binding) {
            self.budget.check()?;
            binding[binder.variable.index()] = object;
            if *need == Need::Any {
                self.branch(body, binding, &mut branches)?;
            } else if !self.conjoin(body, binding, out)? {
                return Ok(false);
            }
        }
        Ok(*need == Need::All || self.one_of(branches, out))
    }

    /// None if the condition is not of the form that [`exception`] is for.
    #[inline(never)]
    fn all_but_one(
        &mut self,
        quantified: &Quantified,
        binding: &mut Binding,
        out: &mut Vec<FactId>,
    ) -> Result<Option<bool>, Stop> {
        let Some((excepted, rest)) = exception::split(quantified) else { return Ok(None) };
        let object = std::mem::take(&mut binding[excepted.index()]);
        let shared = quantified.instance(binding);
        binding[excepted.index()] = object;
        if !self.chains.contains_key(&shared) {
            let objects = quantified.binder.candidates(&self.task.types, &mut self.atoms, binding);
            let is_large = objects.len() >= exception::FEWEST_OBJECTS;
            let mut cases = Vec::new();
            for &object in objects.iter().filter(|_| is_large) {
                self.budget.check()?;
                binding[quantified.binder.variable.index()] = object;
                let mut literals = Vec::new();
                let possible = self.disjunction(rest.iter().copied(), binding, &mut literals)?;
                cases.push(possible.then_some(literals));
            }
            self.chains
                .insert(shared.clone(), is_large.then(|| Chains::new(objects, &cases, &mut self.rules)));
        }
        Ok(self.chains[&shared]
            .as_ref()
            .map(|chains| chains.all_but(object).map(|needs| out.extend(needs)).is_some()))
    }

    fn branch(
        &mut self,
        condition: &Condition,
        binding: &mut Binding,
        branches: &mut Branches,
    ) -> Result<(), Stop> {
        let mut literals = Vec::new();
        if !branches.certain && self.conjoin(condition, binding, &mut literals)? && tidy(&mut literals) {
            branches.certain = literals.is_empty();
            branches.open.push(literals.into());
        }
        Ok(())
    }

    #[inline(never)]
    fn one_of(&mut self, Branches { mut open, certain }: Branches, out: &mut Vec<FactId>) -> bool {
        self.plain = false;
        open.sort_unstable();
        open.dedup();
        match &open[..] {
            _ if certain => {}
            [] => return false,
            [only] => out.extend(only),
            _ => out.push(
                *self
                    .derived
                    .entry(open)
                    .or_insert_with_key(|bodies| self.rules.any_of(bodies.iter().cloned())),
            ),
        }
        true
    }
}
