//! The task, relaxed to Datalog rules whose least model holds everything reachable.
//!
//! Deletes, `forall`, comparisons, and the negation of an atom that can change are left out.
//! An `or` or an `exists` becomes a relation of its own, projected onto the variables
//! that all its branches bind, so no rule is ever multiplied out.

use std::ops::Range;

use super::datalog::{Body, Filter, Pattern, Rule};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::collections::sorted_set;
use crate::planning::pddl::PddlTask;
use crate::planning::pddl::model::{
    Action, Axiom, Condition, Effect, Need, ObjectId, TypeId, Variable, VariableId,
};
use crate::planning::pddl::tuples::Tuples;

/// A branch of a disjunction may range over the types of its variables if that makes no more tuples than this.
const MOST_COMBINATIONS: usize = 10_000;

pub(super) struct Program {
    /// The predicates first, under their own numbers. Then for each function the arguments that effects name.
    pub relations: Vec<Tuples>,
    pub rules: Vec<Rule>,
    /// One for each action.
    pub schemas: Vec<Schema>,
}

/// The relations that collect the instances of an action.
pub(super) struct Schema {
    /// The relation with a column for each parameter.
    pub instances: usize,
    /// For each effect, a relation over the parameters and then its binders. `None` if it always happens.
    pub effects: Vec<Option<usize>>,
}

pub(super) fn relax(task: &PddlTask, budget: &Budget) -> Result<Program, Stop> {
    let atoms = task.predicates.iter().map(|predicate| predicate.init.clone());
    let relations =
        atoms.chain(task.functions.iter().map(|function| Tuples::new(function.arguments.arity()))).collect();
    let mut builder =
        Builder { task, relations, rules: Vec::new(), types: vec![None; task.types.len()], equality: None };
    let mut schemas = Vec::with_capacity(task.actions.len());
    for action in &task.actions {
        budget.check()?;
        schemas.push(builder.schema(action));
    }
    for Axiom { head, variables, body: condition } in &task.axioms {
        budget.check()?;
        let parameters: Vec<_> = head.terms.iter().filter_map(|term| term.variable()).collect();
        let mut body = Body::default();
        builder.require(condition, variables, &mut body);
        builder.collect(variables, &parameters, 0..parameters.len(), body, vec![Pattern::of(head)]);
    }
    Ok(Program { relations: builder.relations, rules: builder.rules, schemas })
}

struct Builder<'a> {
    task: &'a PddlTask,
    relations: Vec<Tuples>,
    rules: Vec<Rule>,
    /// Types and equality are relations too, made when first needed.
    types: Vec<Option<usize>>,
    equality: Option<usize>,
}

impl Builder<'_> {
    fn schema(&mut self, action: &Action) -> Schema {
        let parameters: Vec<_> = (0..action.arity as u32).map(VariableId).collect();
        let mut body = Body::default();
        let scope = &action.variables;
        self.require(&action.precondition, scope, &mut body);
        let add = self.reached_by(action.effects.iter().filter(|effect| effect.always_happens()));
        let instances = self.collect(scope, &parameters, 0..action.arity, body, add);
        let effects = action.effects.iter().map(|effect| {
            (!effect.always_happens()).then(|| {
                let mut body =
                    Body { patterns: vec![Pattern::over(instances, &parameters)], filters: Vec::new() };
                self.require(&effect.condition, scope, &mut body);
                let binders = effect.binders.iter().map(|binder| binder.variable);
                let variables: Vec<_> = parameters.iter().copied().chain(binders).collect();
                self.collect(
                    scope,
                    &variables,
                    action.arity..variables.len(),
                    body,
                    self.reached_by([effect]),
                )
            })
        });
        Schema { instances, effects: effects.collect() }
    }

    /// The atoms that the effects add, and the fluents that they make a part of the state.
    fn reached_by<'e>(&self, effects: impl IntoIterator<Item = &'e Effect>) -> Vec<Pattern> {
        let mut patterns = Vec::new();
        for effect in effects {
            patterns.extend(effect.add.iter().map(Pattern::of));
            for target in effect.assignments.iter().map(|assignment| &assignment.target) {
                if !self.task.functions[target.function.index()].only_accumulates {
                    let relation = self.task.predicates.len() + target.function.index();
                    patterns.push(Pattern { relation, terms: target.terms.clone() });
                }
            }
        }
        patterns
    }

    /// A relation of all the values of `variables` that meet the body. Those at the places
    /// `untyped` are restricted to their types.
    fn collect(
        &mut self,
        scope: &[Variable],
        variables: &[VariableId],
        untyped: Range<usize>,
        mut body: Body,
        add: Vec<Pattern>,
    ) -> usize {
        let bound = body.bound_variables();
        for &variable in &variables[untyped] {
            let is_bound = bound.binary_search(&variable).is_ok();
            self.restrict(variable, scope[variable.index()].kind, is_bound, &mut body);
        }
        let relation = self.relation(Tuples::new(variables.len()));
        let head = Pattern::over(relation, variables);
        self.rules.push(Rule { variables: scope.len(), body, head, repeats: false, add });
        relation
    }

    fn require(&mut self, condition: &Condition, scope: &[Variable], body: &mut Body) {
        match condition {
            Condition::Junction(Need::All, parts) => {
                // Disjunctions go last, so that they can use the other parts.
                let (last, first): (Vec<_>, _) =
                    parts.iter().partition(|it| matches!(it, Condition::Junction(..)));
                first.into_iter().chain(last).for_each(|part| self.require(part, scope, body));
            }
            Condition::Junction(Need::Any, parts) => {
                let mut branches = Vec::new();
                for part in parts {
                    let mut branch = Body::default();
                    self.require(part, scope, &mut branch);
                    branches.push(branch);
                }
                self.bind_alike(&mut branches, scope, body);
                self.project(branches, None, scope, body);
            }
            Condition::Quantified(exists) if exists.need == Need::Any => {
                let mut branch = Body::default();
                self.require(&exists.body, scope, &mut branch);
                self.project(vec![branch], Some(exists.binder.variable), scope, body);
            }
            _ => self.require_literal(condition, body),
        }
    }

    #[inline(never)]
    fn require_literal(&mut self, condition: &Condition, body: &mut Body) {
        match condition {
            Condition::Literal { atom, positive: true } => body.patterns.push(Pattern::of(atom)),
            Condition::Literal { atom, .. } if !self.task.predicates[atom.predicate.index()].changes => {
                body.filters.push(Filter::Absent(Pattern::of(atom)));
            }
            Condition::Equality { terms, positive: true } => {
                body.patterns.push(Pattern { relation: self.equality(), terms: (*terms).into() });
            }
            Condition::Equality { terms, positive: false } => body.filters.push(Filter::Differ(*terms)),
            _ => {}
        }
    }

    /// Makes the branches of a disjunction bind the same variables, where that is cheap. Otherwise projecting
    /// `(or (live ?a) (live ?b))` onto what they share would make it true as soon as anything is live.
    fn bind_alike(&mut self, branches: &mut [Body], scope: &[Variable], context: &Body) {
        let filtered = branches.iter().flat_map(|branch| &branch.filters).flat_map(Filter::variables);
        let all = sorted_set(branches.iter().flat_map(Body::bound_variables).chain(filtered));
        if branches.iter().any(|branch| branch.patterns.is_empty() && branch.filters.is_empty()) {
            return;
        }
        let has_all =
            |pattern: &&Pattern| all.iter().all(|&variable| pattern.variables().any(|it| it == variable));
        let cover = context.patterns.iter().filter(has_all).min_by_key(|pattern| pattern.terms.len());
        let sizes = all
            .iter()
            .map(|variable| self.task.types[scope[variable.index()].kind.index()].members.count_ones(..));
        let is_small = sizes.fold(1, usize::saturating_mul) <= MOST_COMBINATIONS;
        for branch in branches.iter_mut().filter(|branch| branch.bound_variables() != all) {
            match cover {
                Some(pattern) if pattern.terms.len() == all.len() => branch.patterns.push(pattern.clone()),
                _ if is_small => {
                    all.iter().for_each(|&it| self.restrict(it, scope[it.index()].kind, false, branch))
                }
                _ => branch.patterns.extend(cover.cloned()),
            }
        }
    }

    /// Requires one of the branches, for some value of `hidden`.
    #[inline(never)]
    fn project(
        &mut self,
        branches: Vec<Body>,
        hidden: Option<VariableId>,
        scope: &[Variable],
        body: &mut Body,
    ) {
        if branches.iter().any(|branch| branch.patterns.is_empty()) {
            return;
        }
        let bound: Vec<_> = branches.iter().map(Body::bound_variables).collect();
        let mut shared = bound.first().cloned().unwrap_or_default();
        shared.retain(|v| Some(*v) != hidden && bound.iter().all(|bound| bound.binary_search(v).is_ok()));
        let head = Pattern::over(self.relation(Tuples::new(shared.len())), &shared);
        for (mut body, bound) in branches.into_iter().zip(bound) {
            body.filters.retain(|filter| filter.variables().all(|v| bound.binary_search(&v).is_ok()));
            for variable in bound {
                self.restrict(variable, scope[variable.index()].kind, true, &mut body);
            }
            let variables = scope.len();
            self.rules.push(Rule { variables, body, head: head.clone(), repeats: true, add: Vec::new() });
        }
        body.patterns.push(head);
    }

    fn restrict(&mut self, variable: VariableId, kind: TypeId, is_bound: bool, body: &mut Body) {
        let members = &self.task.types[kind.index()].members;
        if is_bound && members.len() == self.task.objects.len() && members.is_full() {
            return;
        }
        let relation = self.types[kind.index()].unwrap_or_else(|| {
            let mut relation = Tuples::new(1);
            members.ones().for_each(|object| relation.append([ObjectId(object as u32)].into_iter()));
            self.relation(relation)
        });
        self.types[kind.index()] = Some(relation);
        body.patterns.push(Pattern::over(relation, &[variable]));
    }

    fn equality(&mut self) -> usize {
        let relation = self.equality.unwrap_or_else(|| {
            let mut relation = Tuples::new(2);
            (0..self.task.objects.len())
                .for_each(|object| relation.append([ObjectId(object as u32); 2].into_iter()));
            self.relation(relation)
        });
        *self.equality.insert(relation)
    }

    fn relation(&mut self, mut relation: Tuples) -> usize {
        relation.hash_rows();
        self.relations.push(relation);
        self.relations.len() - 1
    }
}
