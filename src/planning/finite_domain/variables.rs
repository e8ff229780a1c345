//! Chooses the facts that share a variable.

use crate::planning::collections::bits::{self, Bits};
use crate::planning::state::{Group, SearchTask};
use crate::planning::task::effects::{effects, indices};
use crate::planning::task::{Fact, FactId, Operator};

/// The facts that some conditional effect changes.
pub(super) fn conditional_facts(task: &SearchTask) -> Vec<u64> {
    let changes = task.ground.operators.iter().flat_map(|operator| effects(operator).skip(1));
    bits::set_of(task.ground.facts.len(), changes.flat_map(|it| indices(it.add).chain(indices(it.delete))))
}

/// Each fact that can hold and is not derived is in one list. An atom comes before its negation.
pub(super) fn partition(task: &SearchTask, invariants: &[Group], conditional: &[u64]) -> Vec<Vec<FactId>> {
    let facts = &task.ground.facts;
    let can_hold = |fact: usize| task.pairs.as_ref().is_none_or(|pairs| pairs.singles().has(fact));
    let is_plain = |&fact: &usize| facts[fact] != Fact::Derived && can_hold(fact) && !conditional.has(fact);
    let mut free = bits::set_of(facts.len(), (0..facts.len()).filter(is_plain));

    // An abstraction sees most when it can follow a goal through all its values in one variable.
    let goals = bits::set_of(facts.len(), indices(&task.ground.goal));
    let has_goal = |group: &&Group| indices(&group.facts).filter(|&fact| goals.has(fact)).count() == 1;
    let mut lists = Group::share_out(invariants.iter().filter(has_goal), &mut free);
    lists.extend(Group::share_out(invariants, &mut free));
    lists.extend(Group::share_out(&task.groups, &mut free));
    detach_uncertain_deletes(task, &mut lists);
    lists.retain(|list| list.len() > 1);

    let mut placed = bits::set_of(facts.len(), lists.iter().flat_map(|list| indices(list)));
    for (index, fact) in facts.iter().enumerate() {
        if let &Fact::Atom { negation: Some(negation) } = fact
            && !placed.has(index)
            && !placed.has(negation.index())
        {
            lists.push(vec![FactId(index as u32), negation]);
            [index, negation.index()].into_iter().for_each(|fact| placed.set(fact));
        }
    }
    let is_left = |&fact: &usize| !placed.has(fact) && (is_plain(&fact) || conditional.has(fact));
    lists.extend((0..facts.len()).filter(is_left).map(|fact| vec![FactId(fact as u32)]));
    lists
}

/// Whether the precondition rules a fact out.
pub(super) fn excludes(task: &SearchTask, operator: &Operator, fact: FactId) -> bool {
    let Some(pairs) = &task.pairs else { return false };
    indices(&operator.precondition).any(|needed| !pairs.partners(needed).has(fact.index()))
}

/// Takes out of the lists each fact that an operator deletes without knowing whether it holds. In a shared
/// variable, that delete would be a conditional effect.
fn detach_uncertain_deletes(task: &SearchTask, lists: &mut [Vec<FactId>]) {
    let mut list_of = Group::index(lists.iter(), task.ground.facts.len());
    let mut is_settled = false;
    while !std::mem::replace(&mut is_settled, true) {
        for operator in &task.ground.operators {
            for &deleted in &operator.delete {
                let list = list_of[deleted.index()];
                let mut known = indices(&operator.precondition).chain(indices(&operator.add));
                if list.is_some()
                    && !known.any(|fact| list_of[fact] == list)
                    && !excludes(task, operator, deleted)
                {
                    (list_of[deleted.index()], is_settled) = (None, false);
                }
            }
        }
    }
    lists.iter_mut().for_each(|list| list.retain(|fact| list_of[fact.index()].is_some()));
}
