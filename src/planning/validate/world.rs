//! A state of the lifted model: what holds in it, and how effects change it.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use super::changes::Changes;
use super::derived::Derived;
use super::flaw::Halt;
use super::fluents::{Assignments, Fluents};
use super::tolerance::Tolerance;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::arithmetic::Value;
use crate::planning::pddl::PddlTask;
use crate::planning::pddl::model::{
    Atom, Binder, Binding, Condition, Effect, FunctionId, Instance, Need, ObjectId, Predicate, PredicateId,
    Quantified, Variable, values,
};
use crate::planning::pddl::tuples::Tuples;

pub(super) struct World<'a> {
    task: &'a PddlTask,
    budget: Option<Budget>,
    /// By predicate, every atom that has been true, and which of them are true now.
    atoms: Vec<Tuples>,
    truth: Vec<FixedBitSet>,
    derived: Derived<'a>,
    pub fluents: Fluents<'a>,
    /// It does not apply to effects and derived atoms, for which [`Self::exactly`] sets it aside.
    pub tolerance: Tolerance,
    /// The quantified conditions that were settled in this state.
    settled: FxHashMap<Instance, bool>,
    /// The atoms that the last step changed, each as a predicate and a row.
    flipped: Vec<(usize, u32)>,
}

/// What a step is about to do. Each atom is a predicate and a row.
#[derive(Default)]
struct Updates {
    add: Vec<(usize, u32)>,
    delete: Vec<(usize, u32)>,
    assignments: Assignments,
}

impl<'a> World<'a> {
    pub fn new(task: &'a PddlTask, budget: Option<Budget>) -> Self {
        let atoms: Vec<_> = task.predicates.iter().map(|predicate| predicate.init.clone()).collect();
        let truth = atoms.iter().map(|atoms| (0..atoms.len() as usize).collect()).collect();
        let (derived, fluents) = (Derived::new(task), Fluents::new(task));
        Self {
            task,
            budget,
            atoms,
            truth,
            derived,
            fluents,
            tolerance: Tolerance::default(),
            settled: FxHashMap::default(),
            flipped: Vec::new(),
        }
    }

    fn check(&self) -> Result<(), Stop> {
        self.budget.as_ref().map_or(Ok(()), Budget::check)
    }

    /// A table that is nearly full is about to double, which would outrun the watchdog.
    fn make_room<K, V>(&self, table: &FxHashMap<K, V>) -> Result<(), Stop> {
        let growth = 3 * table.capacity() * (size_of::<(K, V)>() + 1);
        self.budget
            .as_ref()
            .filter(|_| table.len() + 2 >= table.capacity())
            .map_or(Ok(()), |it| it.reserve(growth))
    }

    fn holds(&mut self, condition: &Condition, binding: &mut Binding) -> Result<bool, Stop> {
        match condition {
            Condition::Literal { atom, positive }
                if self.task.predicates[atom.predicate.index()].stratum.is_some() =>
            {
                Ok(self.exactly(|world| world.derives(atom, binding))? == *positive)
            }
            Condition::Comparison(comparison) => {
                Ok(self.fluents.satisfy(comparison, binding, &self.tolerance))
            }
            Condition::Literal { atom, positive } => {
                let row = self.atoms[atom.predicate.index()].find(values(&atom.terms, binding));
                Ok(row.is_some_and(|row| self.truth[atom.predicate.index()].contains(row as usize))
                    == *positive)
            }
            Condition::Equality { terms: [left, right], positive } => {
                Ok((left.value(binding) == right.value(binding)) == *positive)
            }
            Condition::Junction(need, parts) => {
                let decisive = *need == Need::Any;
                for part in parts {
                    if self.holds(part, binding)? == decisive {
                        return Ok(decisive);
                    }
                }
                Ok(!decisive)
            }
            Condition::Quantified(quantified) => self.holds_quantified(quantified, binding),
        }
    }

    fn exactly<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let tolerance = std::mem::take(&mut self.tolerance);
        let result = work(self);
        self.tolerance = tolerance;
        result
    }

    #[inline(never)]
    fn holds_quantified(&mut self, quantified: &Quantified, binding: &mut Binding) -> Result<bool, Stop> {
        let instance = quantified.instance(binding);
        if let Some(&truth) = self.settled.get(&instance) {
            return Ok(truth);
        }
        let guesses = self.derived.guesses();
        let truth = self.find_decisive(quantified, binding)? == (quantified.need == Need::Any);
        if self.derived.guesses() == guesses {
            self.make_room(&self.settled)?;
            self.settled.insert(instance, truth);
        }
        Ok(truth)
    }

    #[inline(never)]
    fn derives(&mut self, atom: &Atom, binding: &Binding) -> Result<bool, Stop> {
        self.make_room(&self.derived.entries)?;
        let asked =
            (atom.predicate.index(), self.atoms[atom.predicate.index()].insert(values(&atom.terms, binding)));
        if let Some(truth) = self.derived.ask(asked) {
            return Ok(truth);
        }
        while let Some((predicate, row)) = self.derived.next_to_test() {
            self.check()?;
            let mut follows = false;
            for number in 0..self.derived.rules[predicate].len() {
                let axiom = self.derived.rules[predicate][number];
                let mut binding = self.atoms[predicate].row(row).to_vec();
                let mut arguments = binding.iter().zip(&axiom.variables);
                let is_typed = arguments.all(|(&object, variable)| self.task.has_type(object, variable.kind));
                binding.resize(axiom.variables.len(), ObjectId::default());
                follows = follows || is_typed && self.holds(&axiom.body, &mut binding)?;
            }
            self.derived.report(follows);
        }
        Ok(self.derived.ask(asked) == Some(true))
    }

    /// `(> (fuel) 3) is false: (fuel) is 2`
    pub fn describe_false(&self, condition: &Condition, variables: &[Variable], binding: &Binding) -> String {
        let shown = self.task.show(condition, variables, binding);
        match condition {
            Condition::Comparison(comparison) => {
                format!("{shown} is false{}", self.fluents.describe(comparison, binding))
            }
            _ => format!("{shown} is false"),
        }
    }

    /// Looks for a witness to an `exists` or an exception to a `forall`, and leaves it bound.
    fn find_decisive(&mut self, quantified: &Quantified, binding: &mut Binding) -> Result<bool, Stop> {
        for object in quantified.binder.candidates(&self.task.types, &mut self.atoms, binding) {
            self.check()?;
            binding[quantified.binder.variable.index()] = object;
            if self.holds(&quantified.body, binding)? == (quantified.need == Need::Any) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// If the condition is false, the smallest part that is to blame, with its variables bound.
    pub fn false_part<'c>(
        &mut self,
        mut condition: &'c Condition,
        binding: &mut Binding,
    ) -> Result<Option<&'c Condition>, Stop> {
        self.check()?;
        if self.holds(condition, binding)? {
            return Ok(None);
        }
        loop {
            match condition {
                Condition::Junction(Need::All, parts) => {
                    for part in parts {
                        condition = part;
                        if !self.holds(part, binding)? {
                            break;
                        }
                    }
                }
                Condition::Quantified(quantified) if quantified.need == Need::All => {
                    self.find_decisive(quantified, binding)?;
                    condition = &quantified.body;
                }
                _ => return Ok(Some(condition)),
            }
        }
    }

    /// Tests every condition in the old state, then deletes, then adds.
    /// If a numeric effect has no result, it changes nothing and says why.
    pub fn apply(&mut self, effects: &[Effect], binding: &mut Binding) -> Result<(), Halt> {
        let mut updates = Updates::default();
        for effect in effects {
            self.collect(effect, binding, &mut updates)?;
        }
        self.commit(updates)
    }

    /// As [`Self::apply`], where each effect has a binding of its own.
    pub fn apply_all(&mut self, effects: &mut [(&Effect, Vec<ObjectId>)]) -> Result<(), Halt> {
        let mut updates = Updates::default();
        for (effect, binding) in effects {
            self.collect(effect, binding, &mut updates)?;
        }
        self.commit(updates)
    }

    fn commit(&mut self, mut updates: Updates) -> Result<(), Halt> {
        self.fluents.commit(updates.assignments)?;
        updates.add.sort_unstable();
        updates.delete.retain(|atom| updates.add.binary_search(atom).is_err());
        self.flipped.clear();
        for (atoms, truth) in [(updates.delete, false), (updates.add, true)] {
            for (predicate, row) in atoms {
                if self.truth[predicate].contains(row as usize) != truth {
                    self.truth[predicate].grow(row as usize + 1);
                    self.truth[predicate].set(row as usize, truth);
                    self.flipped.push((predicate, row));
                }
            }
        }
        self.settled.clear();
        self.derived.forget();
        Ok(())
    }

    /// Sets `?duration` or `total-time`.
    pub fn set(&mut self, function: FunctionId, value: &Value) {
        self.fluents.set(function, value);
        self.settled.clear();
    }

    /// The true atoms of the `wanted` predicates. Derived atoms are left out.
    pub fn true_atoms(
        &self,
        wanted: fn(&Predicate) -> bool,
    ) -> impl Iterator<Item = (PredicateId, &[ObjectId])> {
        let predicates = (0..).map(PredicateId).zip(&self.task.predicates).filter(move |(_, it)| wanted(it));
        predicates.flat_map(move |(id, _)| {
            self.truth[id.index()].ones().map(move |row| (id, self.atoms[id.index()].row(row as u32)))
        })
    }

    pub fn changes(&self) -> Changes {
        let mut changes = Changes { assigned: self.fluents.changes(), ..Changes::default() };
        for &(predicate, row) in &self.flipped {
            let is_true = self.truth[predicate].contains(row as usize);
            let atom = self.task.spell(&self.task.predicates[predicate].name, self.atoms[predicate].row(row));
            if is_true { &mut changes.added } else { &mut changes.deleted }.push(atom);
        }
        changes
    }

    fn collect(&mut self, effect: &Effect, binding: &mut Binding, updates: &mut Updates) -> Result<(), Stop> {
        self.for_each_case(effect, binding, &mut |world, binding| {
            for assignment in &effect.assignments {
                world.fluents.prepare(assignment, binding, &mut updates.assignments);
            }
            for atom in &effect.delete {
                let row = world.atoms[atom.predicate.index()].find(values(&atom.terms, binding));
                updates.delete.extend(row.map(|row| (atom.predicate.index(), row)));
            }
            for atom in &effect.add {
                let row = world.atoms[atom.predicate.index()].insert(values(&atom.terms, binding));
                updates.add.push((atom.predicate.index(), row));
            }
        })
    }

    /// Visits each binding of an effect's binders under which its condition holds.
    pub fn for_each_case(
        &mut self,
        effect: &Effect,
        binding: &mut Binding,
        visit: &mut impl FnMut(&mut Self, &Binding),
    ) -> Result<(), Stop> {
        self.exactly(|world| world.bind_cases(&effect.binders, &effect.condition, binding, visit))
    }

    fn bind_cases(
        &mut self,
        unbound: &[Binder],
        condition: &Condition,
        binding: &mut Binding,
        visit: &mut impl FnMut(&mut Self, &Binding),
    ) -> Result<(), Stop> {
        if let Some((binder, rest)) = unbound.split_first() {
            for object in binder.candidates(&self.task.types, &mut self.atoms, binding) {
                self.check()?;
                binding[binder.variable.index()] = object;
                self.bind_cases(rest, condition, binding, visit)?;
            }
        } else if self.holds(condition, binding)? {
            visit(self, binding);
        }
        Ok(())
    }
}
