//! Fact-alternating mutex groups (Fišer and Komenda 2018), found on the ground task.
//!
//! At most one fact of such a group holds at first, and an operator that adds one consumes one. A group
//! grows from a seed: each operator that adds a member and consumes none brings in a fact that it
//! does consume. Facts that appear together are kept apart, which seldom leaves a choice. The time is
//! in proportion to the task, where h² needs its square.

use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::collections::bits::{self, Bits};
use crate::planning::collections::relation::Relation;
use crate::planning::task::effects::indices;
use crate::planning::task::{Fact, FactId, Operator, Task};

/// The search ends after this many looks at a fact, and so many more for each precondition and effect.
const BASE_WORK: usize = 2_000_000;
const WORK_PER_ITEM: usize = 40;

/// Groups of two or more facts, which may overlap.
pub(crate) fn mutex_groups(task: &Task, budget: &Budget) -> Result<Vec<Vec<FactId>>, Stop> {
    let mut grower = Grower::new(task);
    let work_limit = BASE_WORK + WORK_PER_ITEM * (grower.adders.len() + grower.needers.len());
    let (mut groups, mut grouped) = (Vec::new(), bits::empty(task.facts.len()));
    for seed in indices(&task.goal).chain(indices(&task.init)).chain(0..task.facts.len()) {
        budget.check()?;
        if grower.work < work_limit && !grouped.has(seed) && grower.try_add(FactId(seed as u32)) {
            grower.add_sinks(work_limit);
            let mut group = grower.members.clone();
            grower.undo((0, 0));
            if group.len() > 1 {
                group.sort_unstable();
                indices(&group).for_each(|fact| grouped.set(fact));
                groups.push(group);
            }
        }
    }
    Ok(groups)
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Open,
    Member,
    Excluded,
}

struct Grower<'a> {
    task: &'a Task,
    adders: Relation,
    needers: Relation,
    initial: Vec<u64>,
    roles: Vec<Role>,
    members: Vec<FactId>,
    excluded: Vec<FactId>,
    has_initial: bool,
    work: usize,
}

fn consumed(operator: &Operator) -> impl Iterator<Item = FactId> {
    operator.delete.iter().copied().filter(|fact| operator.precondition.binary_search(fact).is_ok())
}

impl<'a> Grower<'a> {
    fn new(task: &'a Task) -> Self {
        let role = |fact: &Fact| if *fact == Fact::Derived { Role::Excluded } else { Role::Open };
        let mut roles: Vec<_> = task.facts.iter().map(role).collect();
        let conditional = task.operators.iter().flat_map(|operator| &operator.conditional);
        conditional.flat_map(|effect| indices(&effect.add)).for_each(|fact| roles[fact] = Role::Excluded);
        Self {
            task,
            adders: task.operators_by(|operator| &operator.add),
            needers: task.operators_by(|operator| &operator.precondition),
            initial: bits::set_of(task.facts.len(), indices(&task.init)),
            roles,
            members: Vec::new(),
            excluded: Vec::new(),
            has_initial: false,
            work: 0,
        }
    }

    fn is_member(&self, fact: FactId) -> bool {
        self.roles[fact.index()] == Role::Member
    }

    fn may_join(&self, fact: FactId) -> bool {
        self.roles[fact.index()] == Role::Open && !(self.has_initial && self.initial.has(fact.index()))
    }

    /// Adds a fact and all that it needs, or changes nothing.
    fn try_add(&mut self, fact: FactId) -> bool {
        if !self.may_join(fact) {
            return false;
        }
        let before = (self.members.len(), self.excluded.len());
        let (mut unbalanced, mut undecided) = (Vec::new(), Vec::new());
        self.join(fact, &mut unbalanced);
        loop {
            let must_choose = unbalanced.is_empty();
            let Some(id) = unbalanced.pop().or_else(|| undecided.pop()) else { return true };
            let operator = &self.task.operators[id as usize];
            self.work += operator.precondition.len() + operator.delete.len();
            let keeps_member =
                |&fact: &FactId| self.is_member(fact) && operator.add.binary_search(&fact).is_ok();
            if consumed(operator).any(|fact| self.is_member(fact))
                || operator.precondition.iter().any(keeps_member)
            {
                continue;
            }
            let choices = {
                let mut choices = consumed(operator).filter(|&fact| self.may_join(fact));
                (choices.next(), choices.next())
            };
            match choices {
                (Some(_), Some(_)) if !must_choose => undecided.push(id),
                (Some(choice), _) => self.join(choice, &mut unbalanced),
                (None, _) => {
                    self.undo(before);
                    return false;
                }
            }
        }
    }

    fn join(&mut self, fact: FactId, unbalanced: &mut Vec<u32>) {
        self.roles[fact.index()] = Role::Member;
        self.members.push(fact);
        self.has_initial |= self.initial.has(fact.index());
        unbalanced.extend(self.adders.of(fact.0));
        let operator = |&id: &u32| &self.task.operators[id as usize];
        let added_with = self.adders.of(fact.0).iter().flat_map(|id| &operator(id).add);
        let needed_with = self.needers.of(fact.0).iter().flat_map(|id| &operator(id).precondition);
        for &other in added_with.chain(needed_with) {
            self.work += 1;
            if self.roles[other.index()] == Role::Open {
                self.roles[other.index()] = Role::Excluded;
                self.excluded.push(other);
            }
        }
    }

    fn undo(&mut self, (members, excluded): (usize, usize)) {
        for fact in self.members.drain(members..) {
            self.roles[fact.index()] = Role::Open;
            self.has_initial &= !self.initial.has(fact.index());
        }
        self.excluded.drain(excluded..).for_each(|fact| self.roles[fact.index()] = Role::Open);
    }

    /// Tries to add the facts that members turn into for good. `try_add` misses them, since no operator that
    /// adds a member consumes them.
    fn add_sinks(&mut self, work_limit: usize) {
        let (task, mut tried) = (self.task, rustc_hash::FxHashSet::default());
        let mut next = 0;
        while let Some(&member) = self.members.get(next).filter(|_| self.work < work_limit) {
            next += 1;
            for place in 0..self.needers.of(member.0).len() {
                let operator = &task.operators[self.needers.of(member.0)[place] as usize];
                self.work += operator.add.len();
                if operator.delete.binary_search(&member).is_ok()
                    && !operator.add.iter().any(|&fact| self.is_member(fact))
                {
                    let _ = operator.add.iter().any(|&fact| tried.insert(fact) && self.try_add(fact));
                }
            }
        }
    }
}
