//! Makes a task smaller before a search, and learns which facts exclude each other.
//!
//! Every plan of the smaller task is a plan of the original, and a cheapest plan survives.

mod conflict;
mod h2;
mod pairs;
mod relevance;

pub(crate) use conflict::explain_conflict;
pub(crate) use pairs::Pairs;

use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::random::Random;
use crate::planning::collections::bits::Bits;
use crate::planning::task::{ConditionalEffect, Fact, FactId, Operator, OperatorId, Rule, Task};
use h2::Analysis;
use relevance::Relevance;

pub(crate) struct Simplified {
    pub task: Task,
    /// What each operator is in the original task.
    pub origin: Vec<OperatorId>,
    /// The facts that can hold together. Missing where that would take too long to find.
    pub pairs: Option<Pairs>,
    /// The facts that can hold together on a way to the goal.
    pub alive_pairs: Option<Pairs>,
}

/// Returns `None` if it proves that there is no plan.
/// The order of the operators breaks every later tie: cheapest first, and otherwise as they came,
/// or shuffled by a seed other than zero.
pub(crate) fn simplify(original: &Task, seed: u64, budget: &Budget) -> Result<Option<Simplified>, Stop> {
    budget.progress.set_phase("simplifying");
    let relevance = Relevance::of(original, budget)?;
    let mut origin: Vec<_> = relevance.operators.ones().map(|index| OperatorId(index as u32)).collect();
    if seed != 0 {
        Random::new(seed).shuffle(&mut origin);
    }
    origin.sort_by_key(|id| original.operators[id.index()].cost);
    let task = restrict(original, &origin, &relevance, budget)?;
    let mut simplified = Simplified { task, origin, pairs: None, alive_pairs: None };
    match h2::analyse(&simplified.task, budget)? {
        Analysis::NoPlan(_) => return Ok(None),
        Analysis::TooLarge => {}
        Analysis::Done { reachable, alive, usable } => {
            (simplified.pairs, simplified.alive_pairs) = (Some(reachable), alive);
            if usable.count() < simplified.origin.len() {
                simplified.retain(&usable);
                simplified.retain(&Relevance::of(&simplified.task, budget)?.operators);
            }
        }
    }
    Ok(Some(simplified))
}

impl Simplified {
    fn retain(&mut self, operators: &[u64]) {
        let (mut first, mut second) = (0.., 0..);
        self.task.operators.retain(|_| first.next().is_some_and(|index| operators.has(index)));
        self.origin.retain(|_| second.next().is_some_and(|index| operators.has(index)));
    }
}

/// A copy with only these operators, and the facts and fluents that matter, numbered afresh.
fn restrict(
    task: &Task,
    operators: &[OperatorId],
    Relevance { facts, fluents, .. }: &Relevance,
    budget: &Budget,
) -> Result<Task, Stop> {
    let mut renamed = vec![None; task.facts.len()];
    for (new, old) in facts.ones().enumerate() {
        renamed[old] = Some(FactId(new as u32));
    }
    let rename = |facts: &[FactId]| -> Box<[FactId]> {
        let mut kept = Vec::with_capacity(facts.len());
        kept.extend(facts.iter().filter_map(|fact| renamed[fact.index()]));
        kept.into()
    };
    let fact = |old: usize| match task.facts[old] {
        Fact::Atom { negation } => Fact::Atom { negation: negation.and_then(|fact| renamed[fact.index()]) },
        Fact::Negation(atom) => Fact::Negation(renamed[atom.index()].expect("a negation keeps its atom")),
        Fact::Derived => Fact::Derived,
    };
    let effect = |old: &ConditionalEffect| {
        let (add, delete) = (rename(&old.add), rename(&old.delete));
        (add.len() + delete.len() > 0).then(|| ConditionalEffect {
            condition: rename(&old.condition),
            add,
            delete,
        })
    };
    let operator = |id: &OperatorId| {
        let old = &task.operators[id.index()];
        budget.check().map(|()| Operator {
            precondition: rename(&old.precondition),
            add: rename(&old.add),
            delete: rename(&old.delete),
            conditional: old.conditional.iter().filter_map(effect).collect(),
            ..*old
        })
    };
    let rule = |old: &Rule| {
        let unless = old.unless.and_then(|fact| renamed[fact.index()]);
        renamed[old.head.index()].map(|head| Rule { head, body: rename(&old.body), unless, ..*old })
    };
    let mut operators: Vec<_> = operators.iter().map(operator).collect::<Result<_, _>>()?;
    let mut numbers =
        task.numbers.restricted(fluents.ones(), &mut operators, |fact| renamed[fact.index()].is_some());
    numbers.rename(|fact| renamed[fact.index()]);
    Ok(Task {
        facts: facts.ones().map(fact).collect(),
        operators,
        rules: task.rules.iter().filter_map(rule).collect(),
        init: rename(&task.init).into(),
        goal: rename(&task.goal).into(),
        numbers,
        scale: task.scale.clone(),
    })
}
