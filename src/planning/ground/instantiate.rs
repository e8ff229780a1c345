//! Writes out the actions that the relaxation found.
//!
//! Atoms and operators are sorted by their arguments, so the task does not depend on the order of any join.

use super::advances;
use super::costs::{Costs, Price, Pricing};
use super::draft::Draft;
use super::fluents::Fluents;
use super::formula::Formulas;
use super::literal::{literal, tidy};
use super::relax::Schema;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::pddl::PddlTask;
use crate::planning::pddl::model::{Binding, Condition, Effect, Need, ObjectId};
use crate::planning::pddl::tuples::Tuples;
use crate::planning::task::{ConditionalEffect, FactId, NumericEffects, Operator};

/// Up to this many steps that lack a value are kept, so that a warning can name one that is within reach.
const MOST_VALUELESS: usize = 100;

/// The draft, and the means to ground further conditions in its terms.
pub(super) fn instantiate<'a>(
    task: &'a PddlTask,
    mut relations: Vec<Tuples>,
    schemas: &[Schema],
    pricing: Pricing,
    budget: &'a Budget,
) -> Result<(Draft, Formulas<'a>), Stop> {
    let mut draft = Draft::default();
    let mut leading = relations.iter_mut().map(std::mem::take);
    let atoms: Vec<_> = leading.by_ref().take(task.predicates.len()).collect();
    let fluents = Fluents::new(task, leading.take(task.functions.len()).collect());
    let literals = number_atoms(task, &atoms, &mut draft, budget)?;
    let count: usize = schemas.iter().map(|schema| relations[schema.instances].len() as usize).sum();
    budget.reserve(count * size_of::<Operator>())?;
    draft.operators.reserve_exact(count);
    let formulas = Formulas::new(task, atoms, literals, fluents, budget);
    let mut writer = Writer {
        task,
        budget,
        formulas,
        draft,
        costs: Costs::new(task),
        lists: Default::default(),
        numeric: NumericEffects::default(),
        price: Price::default(),
        fails: false,
    };
    for (number, schema) in schemas.iter().enumerate() {
        writer.action(number, schema, &mut relations)?;
    }
    writer.draft.exact = writer.formulas.plain && writer.draft.operators.len() == count;
    writer.goal()?;
    let Writer { mut formulas, mut draft, costs, .. } = writer;
    if !task.axioms.is_empty() {
        formulas.write_axioms()?;
        for (place, (fact, predicate, arguments)) in (draft.init.len() as u32..).zip(formulas.derived_atoms())
        {
            draft.derived_atoms.insert(fact, place);
            draft.atoms.push(predicate, arguments);
        }
    }
    draft.numbers.initial.clone_from(&formulas.fluents.initial);
    draft.fluents = std::mem::take(&mut formulas.fluents.names);
    draft.numbers.comparisons =
        formulas.comparisons.iter().map(|(comparison, &fact)| (fact, comparison.clone())).collect();
    draft.numbers.comparisons.sort_by_key(|&(fact, _)| fact);
    draft.scale = costs.assign(task, pricing, &mut draft);
    advances::find(&mut draft.numbers, budget)?;
    (draft.literals, draft.rules) =
        (2 * formulas.rules.numbered as usize, std::mem::take(&mut formulas.rules.rules));
    Ok((draft, formulas))
}

/// The literal of each row of each predicate that effects change.
fn number_atoms(
    task: &PddlTask,
    atoms: &[Tuples],
    draft: &mut Draft,
    budget: &Budget,
) -> Result<Vec<Vec<FactId>>, Stop> {
    let mut literals = vec![Vec::new(); atoms.len()];
    let predicates = task.predicates.iter().enumerate();
    for (number, predicate) in predicates.filter(|(_, it)| it.changes && it.stratum.is_none()) {
        literals[number].resize(atoms[number].len() as usize, FactId(0));
        for row in atoms[number].sorted() {
            budget.check()?;
            literals[number][row as usize] = literal(draft.init.len() as u32);
            draft.init.push(row < predicate.init.len());
            draft.atoms.push(number, atoms[number].row(row));
        }
    }
    Ok(literals)
}

struct Writer<'a> {
    task: &'a PddlTask,
    budget: &'a Budget,
    formulas: Formulas<'a>,
    draft: Draft,
    /// Room for a condition, adds and deletes, kept to save allocations.
    lists: [Vec<FactId>; 3],
    costs: Costs,
    /// The numeric effects and the price of the operator in hand, and whether one of its effects always fails.
    numeric: NumericEffects,
    price: Price,
    fails: bool,
}

impl Writer<'_> {
    fn action(&mut self, number: usize, schema: &Schema, relations: &mut [Tuples]) -> Result<(), Stop> {
        let action = &self.task.actions[number];
        let instances = std::mem::take(&mut relations[schema.instances]);
        let open: Vec<_> =
            action.precondition.parts(Need::All).iter().filter(|part| !self.was_joined(part)).collect();
        let mut always = Vec::new();
        let mut sometimes = Vec::new();
        for (effect, relation) in action.effects.iter().zip(&schema.effects) {
            match relation {
                None => always.push(effect),
                Some(relation) => {
                    sometimes.push(Cases::new(effect, std::mem::take(&mut relations[*relation])))
                }
            }
        }
        let mut binding = vec![ObjectId::default(); action.variables.len()];
        for row in instances.sorted() {
            self.budget.check()?;
            let arguments = instances.row(row);
            binding[..action.arity].copy_from_slice(arguments);
            let Some(ConditionalEffect { condition, add, delete }) =
                self.instance(&open, &always, &mut binding)?
            else {
                continue;
            };
            (self.price, self.fails) = (Price::default(), false);
            self.numeric.assignments.clear();
            always.iter().for_each(|effect| self.assignments(effect, &[], &binding));
            let mut conditional = Vec::new();
            for cases in &mut sometimes {
                while cases.bind_next(arguments, &mut binding) {
                    self.budget.check()?;
                    if let Some(case) =
                        self.instance(&[&cases.effect.condition], &[cases.effect], &mut binding)?
                    {
                        self.assignments(cases.effect, &case.condition, &binding);
                        conditional.push(case);
                    }
                }
            }
            if self.fails {
                if self.draft.valueless.len() < MOST_VALUELESS {
                    self.draft.valueless.push((number, arguments.to_vec(), condition));
                }
                continue;
            }
            self.numeric.assignments.sort_by_key(|(_, assignment)| assignment.target);
            let has_numbers = !self.numeric.assignments.is_empty();
            let numeric = has_numbers.then(|| self.draft.numbers.push(std::mem::take(&mut self.numeric)));
            let conditional = conditional.into();
            self.draft.operators.push(Operator {
                precondition: condition,
                add,
                delete,
                conditional,
                numeric,
                cost: 1,
            });
            self.draft.steps.push(number, arguments);
            self.costs.push(std::mem::take(&mut self.price));
        }
        Ok(())
    }

    /// Adds the numeric part of an effect to the operator in hand.
    fn assignments(&mut self, effect: &Effect, condition: &[FactId], binding: &Binding) {
        for lifted in &effect.assignments {
            let amount = self.formulas.fluents.expression(&lifted.amount, binding);
            self.costs.charge(
                &mut self.price,
                (lifted, binding),
                (condition, &amount),
                &self.formulas.fluents,
            );
            if let Some(assignment) = self.formulas.fluents.assignment(lifted, amount, binding) {
                self.fails |= condition.is_empty() && assignment.amount.is_undefined();
                self.numeric.assignments.push((condition.into(), assignment));
            }
        }
    }

    /// Whether the join has settled a part of a precondition for good.
    fn was_joined(&self, part: &Condition) -> bool {
        match part {
            Condition::Literal { atom, .. } => !self.task.predicates[atom.predicate.index()].changes,
            _ => matches!(part, Condition::Equality { .. }),
        }
    }

    /// Grounds some conditions and effects together. `None` if the conditions cannot hold.
    fn instance(
        &mut self,
        conditions: &[&Condition],
        effects: &[&Effect],
        binding: &mut Binding,
    ) -> Result<Option<ConditionalEffect>, Stop> {
        self.lists.iter_mut().for_each(Vec::clear);
        let [condition, add, delete] = &mut self.lists;
        for part in conditions {
            if !self.formulas.conjoin(part, binding, condition)? {
                return Ok(None);
            }
        }
        if !tidy(condition) {
            return Ok(None);
        }
        for effect in effects {
            add.extend(effect.add.iter().filter_map(|atom| self.formulas.atom(atom, binding)));
            delete.extend(effect.delete.iter().filter_map(|atom| self.formulas.atom(atom, binding)));
        }
        tidy(add);
        tidy(delete);
        delete.retain(|atom| add.binary_search(atom).is_err());
        Ok(Some(ConditionalEffect {
            condition: condition[..].into(),
            add: add[..].into(),
            delete: delete[..].into(),
        }))
    }

    fn goal(&mut self) -> Result<(), Stop> {
        let goal = &self.task.goal;
        let mut binding = vec![ObjectId::default(); goal.variables.len()];
        let mut literals = Vec::new();
        for part in goal.condition.parts(Need::All) {
            literals.clear();
            match self.formulas.conjoin(part, &mut binding, &mut literals)? {
                true => self.draft.goal.extend(&literals),
                false => self.draft.has_impossible_goal = true,
            }
        }
        Ok(())
    }
}

/// The instances of a conditional or quantified effect, in the same order as those of its action.
struct Cases<'a> {
    effect: &'a Effect,
    instances: Tuples,
    rows: std::iter::Peekable<std::vec::IntoIter<u32>>,
}

impl<'a> Cases<'a> {
    fn new(effect: &'a Effect, instances: Tuples) -> Self {
        Self { effect, rows: instances.sorted().into_iter().peekable(), instances }
    }

    /// Binds the binders to the next instance for these arguments, if there is one.
    fn bind_next(&mut self, arguments: &[ObjectId], binding: &mut Binding) -> bool {
        let split = |row: u32| self.instances.row(row).split_at(arguments.len());
        while self.rows.next_if(|&row| split(row).0 < arguments).is_some() {}
        let Some(row) = self.rows.next_if(|&row| split(row).0 == arguments) else { return false };
        for (binder, &object) in self.effect.binders.iter().zip(split(row).1) {
            binding[binder.variable.index()] = object;
        }
        true
    }
}
