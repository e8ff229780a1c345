//! The instance of an action or a rule that comes closest to applying, by branch and bound.

use fixedbitset::FixedBitSet;
use rustc_hash::{FxHashMap, FxHashSet};

use super::formula::Formulas;
use crate::base::error::Stop;
use crate::planning::arithmetic::Operation;
use crate::planning::pddl::PddlTask;
use crate::planning::pddl::model::{
    Action, Atom, Axiom, Binder, Binding, Condition, Effect, Fluent, Need, ObjectId, PredicateId, Term,
    TypeId, Variable, VariableId, values,
};
use crate::planning::pddl::scope::{free_variables, guard, variables_in};
use crate::planning::schedule::Statics;

/// One explanation may test this many conditions, which takes some tens of milliseconds. After that the
/// closest instance so far is used.
const MOST_TESTS: usize = 500_000;
/// An instance with more variables is not searched for, since the search recurses on them.
const MOST_VARIABLES: usize = 64;

// How unlikely each kind of gap is to be the one that the author overlooked.
const MISSING_VALUE: u32 = 1;
const CHANGING_FACT: u32 = 2;
const STATIC_FACT: u32 = 4;
/// Below a changing and a static fact together, so that a missing start shows as a circle.
const FACT_MET_BEFORE: u32 = 5;
const EQUALITY: u32 = 20;

#[derive(Clone, Copy)]
pub(super) enum Source<'a> {
    Action(&'a Action),
    Rule(&'a Axiom),
}

impl<'a> Source<'a> {
    pub fn variables(self) -> &'a [Variable] {
        match self {
            Self::Action(action) => &action.variables,
            Self::Rule(axiom) => &axiom.variables,
        }
    }
}

/// What an instance lacks.
#[derive(Clone, Copy)]
pub(super) enum Gap<'a> {
    Condition(&'a Condition),
    Value(&'a Fluent),
}

/// An instance, with the gap in it that is hardest to close.
type Instance<'a> = (Source<'a>, Gap<'a>, Vec<ObjectId>);

/// The instances of one action or rule.
struct Candidates<'a> {
    source: Source<'a>,
    unbound: Vec<VariableId>,
    /// At place `n`, what can be tested once the first `n` of those variables are bound.
    tests: Vec<Vec<Gap<'a>>>,
}

type Giver<'a> = (&'a Action, &'a Effect, &'a Atom);

pub(super) struct Closest<'a, 'f> {
    task: &'a PddlTask,
    formulas: &'f mut Formulas<'a>,
    reached: &'f FixedBitSet,
    visited: FxHashSet<(PredicateId, bool, Vec<ObjectId>)>,
    /// The effects that make a predicate true, or false.
    givers: FxHashMap<(PredicateId, bool), Vec<Giver<'a>>>,
    statics: Statics<'a>,
    tests: usize,
    best: Option<(u32, Instance<'a>)>,
}

impl<'a, 'f> Closest<'a, 'f> {
    pub fn new(task: &'a PddlTask, formulas: &'f mut Formulas<'a>, reached: &'f FixedBitSet) -> Self {
        let mut givers: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for (action, effect) in effects(task) {
            for (atoms, positive) in [(&effect.add, true), (&effect.delete, false)] {
                for atom in atoms {
                    givers.entry((atom.predicate, positive)).or_default().push((action, effect, atom));
                }
            }
        }
        let (visited, statics) = (FxHashSet::default(), Statics::new(task));
        Self { task, formulas, reached, visited, givers, statics, tests: 0, best: None }
    }

    /// Notes that the explanation has come to a literal.
    pub fn visit(&mut self, atom: &Atom, positive: bool, binding: &Binding) {
        self.visited.insert((atom.predicate, positive, values(&atom.terms, binding).collect()));
    }

    pub fn visited_count(&self) -> usize {
        self.visited.len()
    }

    pub fn is_spent(&self) -> bool {
        self.tests > MOST_TESTS
    }

    /// A literal that is new to the draft was never explored, so it may hold.
    pub fn may_hold(&mut self, condition: &Condition, binding: &mut Binding) -> Result<bool, Stop> {
        let mut literals = Vec::new();
        let possible = self.formulas.conjoin(condition, binding, &mut literals)?;
        Ok(possible
            && literals
                .iter()
                .all(|literal| literal.index() >= self.reached.len() || self.reached[literal.index()]))
    }

    pub fn has_no_value(&self, fluent: &Fluent, binding: &Binding) -> bool {
        self.formulas.fluents.fluent(fluent, binding).is_undefined()
    }

    pub fn instance_of(&mut self, action: &'a Action) -> Result<Option<Instance<'a>>, Stop> {
        let parameters = (0..action.arity as u32).map(VariableId).collect();
        self.search(Source::Action(action), &[&action.precondition], parameters, None)?;
        Ok(self.best.take().map(|(_, instance)| instance))
    }

    /// The closest instance among the actions and rules that could make a literal true.
    pub fn source_of(
        &mut self,
        atom: &Atom,
        positive: bool,
        binding: &Binding,
    ) -> Result<Option<Instance<'a>>, Stop> {
        let arguments: Vec<_> = values(&atom.terms, binding).collect();
        for (action, effect, given) in
            self.givers.get(&(atom.predicate, positive)).cloned().unwrap_or_default()
        {
            self.search_effect(action, effect, &given.terms, &arguments)?;
        }
        for axiom in self.task.rules_of(atom.predicate).filter(|_| positive) {
            for mut body in axiom.body.parts(Need::Any) {
                let mut variables = Vec::new();
                while let Condition::Quantified(exists) = body
                    && exists.need == Need::Any
                {
                    variables.push(exists.binder.variable);
                    body = &exists.body;
                }
                self.search(Source::Rule(axiom), &[body], variables, Some((&axiom.head.terms, &arguments)))?;
            }
        }
        Ok(self.best.take().map(|(_, instance)| instance))
    }

    /// The closest instance among the actions that change a fluent, other than by the `useless` operation.
    pub fn changer_of(
        &mut self,
        fluent: &Fluent,
        useless: Option<Operation>,
        binding: &Binding,
    ) -> Result<Option<Instance<'a>>, Stop> {
        let arguments: Vec<_> = values(&fluent.terms, binding).collect();
        for (action, effect) in effects(self.task) {
            self.tests += 1;
            for change in effect.assignments.iter().filter(|change| change.target.function == fluent.function)
            {
                if useless.is_none() || change.operation != useless {
                    self.search_effect(action, effect, &change.target.terms, &arguments)?;
                }
            }
        }
        Ok(self.best.take().map(|(_, instance)| instance))
    }

    fn search_effect(
        &mut self,
        action: &'a Action,
        effect: &'a Effect,
        terms: &[Term],
        arguments: &[ObjectId],
    ) -> Result<(), Stop> {
        let binders = effect.binders.iter().map(|binder| binder.variable);
        let variables = (0..action.arity as u32).map(VariableId).chain(binders).collect();
        let conditions = [&action.precondition, &effect.condition];
        self.search(Source::Action(action), &conditions, variables, Some((terms, arguments)))
    }

    /// Tries the instances in which the terms of `given` have its arguments.
    fn search(
        &mut self,
        source: Source<'a>,
        conditions: &[&'a Condition],
        mut unbound: Vec<VariableId>,
        given: Option<(&[Term], &[ObjectId])>,
    ) -> Result<(), Stop> {
        let variables = source.variables();
        let mut binding = vec![ObjectId::default(); variables.len()];
        if let Some((terms, arguments)) = given {
            for (variable, &object) in
                terms.iter().zip(arguments).filter_map(|(t, o)| Some((t.variable()?, o)))
            {
                if !self.task.has_type(object, variables[variable.index()].kind) {
                    return Ok(());
                }
                binding[variable.index()] = object;
            }
            if !values(terms, &binding).eq(arguments.iter().copied()) {
                return Ok(());
            }
            unbound.retain(|&variable| !terms.contains(&Term::Variable(variable)));
        }
        let mut tests = vec![Vec::new(); unbound.len() + 1];
        let mut add = |gap, free: Vec<VariableId>| {
            tests[unbound.iter().rposition(|variable| free.contains(variable)).map_or(0, |last| last + 1)]
                .push(gap);
        };
        for part in conditions.iter().flat_map(|condition| condition.parts(Need::All)) {
            add(Gap::Condition(part), free_variables(part));
        }
        if let Source::Action(action) = source {
            for effect in action.sure_effects().flat_map(|e| &e.assignments) {
                for fluent in effect.reads() {
                    add(Gap::Value(fluent), variables_in(&fluent.terms).collect());
                }
            }
        }
        if unbound.len() > MOST_VARIABLES {
            return Ok(());
        }
        self.extend(&Candidates { source, unbound, tests }, 0, &mut binding, 0, None)
    }

    /// `distance` is the sum over the gaps so far, and `widest` the largest of them.
    fn extend(
        &mut self,
        candidates: &Candidates<'a>,
        bound: usize,
        binding: &mut Binding,
        mut distance: u32,
        mut widest: Option<(u32, Gap<'a>)>,
    ) -> Result<(), Stop> {
        self.tests += 1 + candidates.tests[bound].len();
        for &gap in &candidates.tests[bound] {
            let width = self.width(gap, binding)?;
            distance += width;
            if width > widest.map_or(0, |(widest, _)| widest) {
                widest = Some((width, gap));
            }
        }
        if self.best.as_ref().is_some_and(|&(best, _)| best <= distance) {
            return Ok(());
        }
        let Some(variable) = candidates.unbound.get(bound) else {
            if let Some((_, gap)) = widest {
                self.best = Some((distance, (candidates.source, gap, binding.to_vec())));
            }
            return Ok(());
        };
        let kind = candidates.source.variables()[variable.index()].kind;
        let linked = self.linked_objects(*variable, kind, &candidates.tests[bound + 1], binding);
        let all = self.task.types[kind.index()].objects();
        let others =
            all.filter(|object| linked.as_ref().is_none_or(|linked| linked.binary_search(object).is_err()));
        let least_gap = if linked.is_some() { STATIC_FACT } else { 0 };
        let likely = linked.iter().flatten().map(|&object| (object, 0));
        for (object, gap) in likely.chain(others.map(|object| (object, least_gap))) {
            if self.is_spent() || self.best.as_ref().is_some_and(|&(best, _)| best <= distance + gap) {
                break;
            }
            binding[variable.index()] = object;
            self.extend(candidates, bound + 1, binding, distance, widest)?;
        }
        Ok(())
    }

    /// If a static atom is among the tests, the values of the variable that may satisfy it, in order.
    fn linked_objects(
        &mut self,
        variable: VariableId,
        kind: TypeId,
        tests: &[Gap],
        binding: &Binding,
    ) -> Option<Vec<ObjectId>> {
        let guard = tests.iter().find_map(|gap| {
            let Gap::Condition(literal @ Condition::Literal { atom, .. }) = gap else { return None };
            let mut known = free_variables(literal);
            known.retain(|&other| other != variable);
            let is_static = !self.task.predicates[atom.predicate.index()].changes;
            guard(Need::Any, variable, literal, &known, self.task).filter(|_| is_static)
        })?;
        Some(self.statics.candidates(&Binder { variable, kind, guard: Some(guard) }, binding))
    }

    /// How hard a gap is to close, or 0 if nothing is lacking.
    fn width(&mut self, gap: Gap, binding: &mut Binding) -> Result<u32, Stop> {
        Ok(match gap {
            Gap::Value(fluent) => u32::from(self.has_no_value(fluent, binding)) * MISSING_VALUE,
            Gap::Condition(condition) if self.may_hold(condition, binding)? => 0,
            Gap::Condition(Condition::Equality { .. }) => EQUALITY,
            Gap::Condition(Condition::Literal { atom, positive }) => {
                let literal = (atom.predicate, *positive, values(&atom.terms, binding).collect());
                match self.task.predicates[atom.predicate.index()].changes {
                    true if self.visited.contains(&literal) => FACT_MET_BEFORE,
                    true => CHANGING_FACT,
                    false => STATIC_FACT,
                }
            }
            Gap::Condition(_) => CHANGING_FACT,
        })
    }
}

fn effects(task: &PddlTask) -> impl Iterator<Item = (&Action, &Effect)> {
    task.actions.iter().flat_map(|action| action.effects.iter().map(move |effect| (action, effect)))
}
