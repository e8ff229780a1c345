//! A task with no time whose plans can be scheduled.
//!
//! Most tasks need no concurrency (Cushing, Kambhampati, Mausam and Weld 2007), so most actions are compressed
//! into one step. An envelope is an action that provides something only while it runs, such as a match that
//! burns. It is split into a start and an end, so that other steps can come between the two.

use rustc_hash::FxHashSet;

use super::builder::{Builder, flip};
use super::durations::{Bounds, allows};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::arithmetic::Expression;
use crate::planning::pddl::interference::{Access, Symbol, accesses};
use crate::planning::pddl::model::{Condition, Fluent, ObjectId, PredicateId};
use crate::planning::pddl::temporal::{DeferredEffect, DurativeAction, Temporal};
use crate::planning::pddl::{PddlTask, Step};

/// Which durative actions are split into a start and an end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Splitting {
    Envelopes,
    All,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Whole,
    Start,
    /// The number is that of its start among the compiled actions.
    End(usize),
}

/// What a compiled action stands for. Each number is a place in the task as it was written.
pub(crate) enum Origin {
    Plain(usize),
    Durative { action: usize, part: Part, duration: Expression<Fluent> },
    Literals(usize),
}

/// The compiled task. It offers no way to a proof, since neither "unsolvable" nor "optimal" carries over.
pub(crate) struct Sequential<'a> {
    pub original: &'a PddlTask,
    pub temporal: &'a Temporal,
    /// Each action's name ends in `#` and its number.
    pub task: PddlTask,
    pub origins: Vec<Origin>,
    /// What the `always` constraints read.
    pub constrained: FxHashSet<Symbol>,
}

impl<'a> Sequential<'a> {
    pub fn of(
        original: &'a PddlTask,
        temporal: &'a Temporal,
        splitting: Splitting,
        budget: &Budget,
    ) -> Result<Self, Stop> {
        let mut builder = Builder::new(original, temporal, budget);
        let mut origins: Vec<_> = (0..original.actions.len()).map(Origin::Plain).collect();
        let (needs, constrained) = (needs(original), constrained(original));
        let mut ends = Vec::new();
        for (number, action) in temporal.actions.iter().enumerate() {
            // The constraints must hold while it runs too, so that state has to be one of the plan.
            let mut at_start = action.start.effects.iter().flat_map(accesses);
            let is_watched = at_start.any(|it| it.0 != Access::Read && constrained.contains(&it.1));
            let is_envelope = is_envelope(action, &needs);
            let is_split = splitting == Splitting::All || is_envelope || is_watched;
            let longer_helps =
                is_envelope || builder.uses_duration(&action.start) || builder.uses_duration(&action.end);
            for duration in Bounds::of(action, temporal).choices(longer_helps) {
                let origin = |part| Origin::Durative { action: number, part, duration: duration.clone() };
                let mut first =
                    if is_split { builder.guarded_start(action)? } else { builder.compressed(action)? };
                first.precondition.require(allows(action, &duration, original));
                if is_split {
                    let mut end = action.end.clone();
                    end.effects.extend(action.deferred.iter().flat_map(DeferredEffect::flattened));
                    let running = builder.marker("running", &first);
                    flip(&mut first, &running, true);
                    flip(&mut end, &running, false);
                    builder.forbid_at_the_end(&running, &first)?;
                    ends.push((builder.lasting(end, &duration)?, origin(Part::End(origins.len()))));
                }
                builder.task.actions.push(builder.lasting(first, &duration)?);
                origins.push(origin(if is_split { Part::Start } else { Part::Whole }));
            }
        }
        // A search tries the actions in their order, and should use an envelope before it closes it.
        for (end, origin) in ends {
            builder.task.actions.push(end);
            origins.push(origin);
        }
        origins.extend((0..builder.add_timed_literals().len()).map(Origin::Literals));
        let mut task = builder.task;
        task.actions.iter_mut().enumerate().for_each(|(number, action)| action.name += &format!("#{number}"));
        Ok(Self { original, temporal, task, origins, constrained })
    }

    /// The number of a step's action, and its arguments.
    pub fn instance(&self, step: &Step) -> Option<(usize, Vec<ObjectId>)> {
        let arguments = step.arguments.iter().map(|name| self.task.objects.find(name).map(ObjectId));
        step.action.rsplit('#').next()?.parse().ok().zip(arguments.collect())
    }

    /// Whether each of its plans has a schedule, as far as time goes.
    pub fn is_unhurried(&self) -> bool {
        self.temporal.literals.is_empty() && !self.has_envelopes()
    }

    pub fn has_envelopes(&self) -> bool {
        self.origins.iter().any(|origin| matches!(origin, Origin::Durative { part: Part::Start, .. }))
    }
}

/// Each predicate that a step needs to be true, or false.
fn needs(task: &PddlTask) -> FxHashSet<(PredicateId, bool)> {
    let durative = task.durative_actions().iter().flat_map(|it| [&it.invariant, &it.end.precondition]);
    let conditions = task.named_actions().map(|action| &action.precondition).chain(durative);
    let conditions = conditions.chain(task.axioms.iter().map(|axiom| &axiom.body));
    conditions.flat_map(Condition::literals).map(|(atom, positive)| (atom.predicate, positive)).collect()
}

/// What the `always` constraints read, directly or through rules.
fn constrained(task: &PddlTask) -> FxHashSet<Symbol> {
    let (mut symbols, mut pending) = (FxHashSet::default(), vec![&task.always.condition]);
    while let Some(condition) = pending.pop() {
        symbols.extend(condition.fluents().map(|fluent| Symbol::Function(fluent.function)));
        for (atom, _) in condition.literals() {
            if symbols.insert(Symbol::Predicate(atom.predicate)) {
                pending.extend(task.rules_of(atom.predicate).map(|rule| &rule.body));
            }
        }
    }
    symbols
}

/// Whether the start gives a truth value that some step needs, and the end takes it away.
fn is_envelope(action: &DurativeAction, needs: &FxHashSet<(PredicateId, bool)>) -> bool {
    [true, false].into_iter().any(|to| {
        let mut needed = action.start.atoms(to).filter(|atom| needs.contains(&(atom.predicate, to)));
        needed.any(|atom| action.end.atoms(!to).any(|undone| undone == atom))
    })
}
