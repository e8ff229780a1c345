//! Which facts and operators can matter to the goal.
//!
//! Conditions only ask for true facts, so an operator helps by adding one. The exception is a
//! fact that triggers a conditional effect: the effect may do harm, so deleting the fact can help.
//! Every operator that changes a number is taken to matter.

use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::collections::bits::{self, Bits};
use crate::planning::collections::relation::Relation;
use crate::planning::task::effects::effects;
use crate::planning::task::{Fact, FactId, Task};

pub(super) struct Relevance {
    pub facts: Vec<u64>,
    pub operators: Vec<u64>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Wanted {
    Never,
    True,
    EitherWay,
}

impl Relevance {
    pub fn of(task: &Task, budget: &Budget) -> Result<Self, Stop> {
        let index = Index::of(task, budget)?;
        let mut wanted = vec![Wanted::Never; task.facts.len()];
        let mut operators = bits::empty(task.operators.len());
        let mut open: Vec<(&[FactId], Wanted)> = vec![(&task.goal, Wanted::True)];
        for (id, operator) in task.operators.iter().enumerate().filter(|_| task.has_numbers()) {
            if let Some(effects) = task.numeric_effects(operator) {
                operators.set(id);
                open.push((&operator.precondition, Wanted::True));
                open.extend(effects.conditions().map(|condition| (condition, Wanted::EitherWay)));
            }
        }
        while let Some((facts, how)) = open.pop() {
            budget.check()?;
            for fact in facts {
                if wanted[fact.index()] >= how {
                    continue;
                }
                wanted[fact.index()] = how;
                let deleters = if how == Wanted::EitherWay { index.deleters.of(fact.0) } else { &[] };
                for &operator in index.adders.of(fact.0).iter().chain(deleters) {
                    if !operators.has(operator as usize) {
                        operators.set(operator as usize);
                        open.push((&task.operators[operator as usize].precondition, Wanted::True));
                    }
                }
                let (triggers, rules) = (index.triggers.of(fact.0).iter(), index.rules.of(fact.0).iter());
                open.extend(triggers.map(|&effect| (index.conditions[effect as usize], Wanted::EitherWay)));
                for rule in rules.map(|&rule| &task.rules[rule as usize]) {
                    open.push((&rule.body, how));
                    open.extend(
                        rule.unless.as_ref().map(|fact| (std::slice::from_ref(fact), Wanted::EitherWay)),
                    );
                }
            }
        }
        // An atom stays with its negation, since adding it is what overrules an added negation.
        let is_wanted = |fact: usize| wanted[fact] != Wanted::Never;
        let kept = (0..task.facts.len()).filter(|&fact| {
            is_wanted(fact)
                || matches!(task.facts[fact], Fact::Atom { negation: Some(not) } if is_wanted(not.index()))
        });
        Ok(Self { facts: bits::set_of(task.facts.len(), kept), operators })
    }
}

/// From each fact to whatever changes it.
struct Index<'a> {
    adders: Relation,
    deleters: Relation,
    rules: Relation,
    /// To the conditional effects that add or delete it, by their place in `conditions`.
    triggers: Relation,
    conditions: Vec<&'a [FactId]>,
}

impl<'a> Index<'a> {
    fn of(task: &'a Task, budget: &Budget) -> Result<Self, Stop> {
        let (mut adds, mut deletes, mut changes, mut conditions) = (vec![], vec![], vec![], vec![]);
        for (id, operator) in (0..).zip(&task.operators) {
            budget.check()?;
            for effect in effects(operator) {
                // Adding a precondition again matters only if it overrules a conditional delete,
                // and an operator that does nothing else is of no use.
                let new = effect.add.iter().filter(|fact| operator.precondition.binary_search(fact).is_err());
                adds.extend(new.map(|fact| (id, fact.0)));
                deletes.extend(effect.delete.iter().map(|fact| (id, fact.0)));
                if !effect.condition.is_empty() {
                    let changed = effect.add.iter().chain(effect.delete);
                    changes.extend(changed.map(|fact| (conditions.len() as u32, fact.0)));
                    conditions.push(effect.condition);
                }
            }
        }
        let by_fact = |sources, edges| Relation::new(sources, edges).reversed(task.facts.len());
        Ok(Self {
            adders: by_fact(task.operators.len(), adds),
            deleters: by_fact(task.operators.len(), deletes),
            rules: by_fact(
                task.rules.len(),
                (0..).zip(&task.rules).map(|(id, rule)| (id, rule.head.0)).collect(),
            ),
            triggers: by_fact(conditions.len(), changes),
            conditions,
        })
    }
}
