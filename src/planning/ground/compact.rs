//! Turns a draft into the task, in place.
//!
//! Each literal that varies becomes a fact. Facts keep the order of their literals, so sorted lists stay sorted.

use fixedbitset::FixedBitSet;

use super::constants::Constants;
use super::draft::Draft;
use super::literal::{literal, opposite, tidy};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::pddl::PddlTask;
use crate::planning::task::names::Label;
use crate::planning::task::{Fact, FactId, Names, Operator, Rule, Task};

pub(super) fn compact(
    lifted: &PddlTask,
    mut draft: Draft,
    reached: &FixedBitSet,
    budget: &Budget,
) -> Result<(Task, Names), Stop> {
    let constants = Constants::new(&draft, reached);
    let mut kept = Vec::with_capacity(draft.operators.len());
    draft.operators.retain_mut(|operator| {
        kept.push(budget.check().is_ok() && constants.simplify(operator));
        kept[kept.len() - 1]
    });
    budget.check()?;
    draft.steps.retain(&kept);
    constants.simplify_numbers(&mut draft);
    let mut goal: Vec<_> = draft.goal.iter().copied().filter(|&literal| constants.varies(literal)).collect();
    tidy(&mut goal);
    let needed = constants.prune_rules(&mut draft, &goal);

    let numbering = Numbering::new(lifted, &draft, &constants, &needed);
    for operator in &mut draft.operators {
        budget.check()?;
        numbering.operator(operator);
    }
    draft.numbers.rename(|literal| numbering.ids[literal.index()]);
    for Rule { head, body, unless, .. } in &mut draft.rules {
        numbering.condition(unless.as_mut_slice());
        numbering.condition(std::slice::from_mut(head));
        numbering.condition(body);
    }
    numbering.condition(&mut goal);
    let init = draft.initial_literals().filter_map(|literal| numbering.ids[literal.index()]).collect();

    let names = Names::new(lifted, draft.atoms, numbering.labels, draft.steps, draft.fluents);
    let Draft { operators, rules, numbers, scale, .. } = draft;
    Ok((Task { facts: numbering.facts, operators, rules, init, goal, numbers, scale }, names))
}

fn label(literal: FactId, draft: &Draft) -> Label {
    match literal.0 / 2 {
        atom if atom as usize >= draft.init.len() => draft
            .derived_atoms
            .get(&literal)
            .map_or(Label::Derived, |&atom| Label::Literal { atom, positive: true }),
        atom => Label::Literal { atom, positive: literal.0.is_multiple_of(2) },
    }
}

/// The fact that each literal becomes, if any.
struct Numbering {
    ids: Vec<Option<FactId>>,
    facts: Vec<Fact>,
    labels: Vec<Label>,
    has_negations: bool,
}

impl Numbering {
    /// If one atom of a predicate needs a negation they all get one, so that like atoms look alike.
    fn new(lifted: &PddlTask, draft: &Draft, constants: &Constants, needed: &FixedBitSet) -> Self {
        let atoms = draft.init.len();
        let mut negated = vec![false; lifted.predicates.len()];
        for (atom, predicate) in draft.atoms.symbols().take(atoms).enumerate() {
            negated[predicate] |= needed[2 * atom + 1];
        }
        let has_negations = negated.contains(&true);
        let mut numbering =
            Self { ids: vec![None; draft.literals], facts: Vec::new(), labels: Vec::new(), has_negations };
        let with_predicates = (0..atoms as u32).map(literal).zip(draft.atoms.symbols());
        for (atom, predicate) in with_predicates.filter(|&(atom, _)| constants.varies(atom)) {
            let id = FactId(numbering.facts.len() as u32);
            let negation = negated[predicate].then_some(FactId(id.0 + 1));
            numbering.push(atom, Fact::Atom { negation }, draft);
            if negated[predicate] {
                numbering.push(opposite(atom), Fact::Negation(id), draft);
            }
        }
        for derived in needed.ones().filter(|&literal| literal >= 2 * atoms) {
            numbering.push(FactId(derived as u32), Fact::Derived, draft);
        }
        numbering
    }

    fn push(&mut self, literal: FactId, fact: Fact, draft: &Draft) {
        self.ids[literal.index()] = Some(FactId(self.facts.len() as u32));
        self.facts.push(fact);
        self.labels.push(label(literal, draft));
    }

    fn operator(&self, operator: &mut Operator) {
        self.condition(&mut operator.precondition);
        self.changes(&mut operator.add, &mut operator.delete);
        for effect in &mut operator.conditional {
            self.condition(&mut effect.condition);
            self.changes(&mut effect.add, &mut effect.delete);
        }
    }

    fn condition(&self, literals: &mut [FactId]) {
        for literal in literals {
            *literal = self.ids[literal.index()].expect("constants were removed");
        }
    }

    /// Deleting an atom adds its negation, and adding it deletes that.
    fn changes(&self, add: &mut Box<[FactId]>, delete: &mut Box<[FactId]>) {
        if !self.has_negations {
            self.condition(add);
            return self.condition(delete);
        }
        let merge = |atoms: &[FactId], negated: &[FactId]| {
            let literals = atoms.iter().copied().chain(negated.iter().copied().map(opposite));
            let mut facts = Vec::with_capacity(atoms.len() + negated.len());
            facts.extend(literals.filter_map(|literal| self.ids[literal.index()]));
            facts.sort_unstable();
            Box::from(facts)
        };
        (*add, *delete) = (merge(add, delete), merge(delete, add));
    }
}
