//! Reachability of pairs of facts (h²), forward from the start and backward from the goal.
//!
//! Forward, a pair that is never reached is a mutex. Backward, it holds in no state from which the
//! goal can be reached. An operator that needs or makes such a pair is in no plan, and dropping it
//! may rule out more pairs, so the two directions alternate (Alcázar and Torralba 2015).
//! Derived facts are taken to go with everything, and conditional deletes to be uncertain.

use super::pairs::Pairs;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::collections::bits::{self, Bits};
use crate::planning::task::effects::{effects, indices};
use crate::planning::task::{Fact, FactId, Operator, Task};

/// The analysis is dropped after this many word operations, and so many more for each
/// precondition and effect. That keeps its cost near that of grounding.
const BASE_WORK: usize = 60_000_000;
const WORK_PER_ITEM: usize = 400;
/// What applying an operator costs beside the rows that it reads.
const WORK_PER_VISIT: usize = 20;

/// The pairs that show that there is no plan.
pub(super) enum Refutation {
    /// The reachable pairs, which lack a pair of goals.
    Goal(Pairs),
    /// The same, once the operators that are in no plan were dropped.
    GoalAfterPruning(Pairs),
    /// The pairs from which the goal can be reached, which lack a pair of initial facts.
    Start(Pairs),
}

pub(super) enum Analysis {
    NoPlan(Refutation),
    TooLarge,
    Done { reachable: Pairs, alive: Option<Pairs>, usable: Vec<u64> },
}

pub(super) fn analyse(task: &Task, budget: &Budget) -> Result<Analysis, Stop> {
    let Some(mut analyser) = Analyser::new(task, budget) else { return Ok(Analysis::TooLarge) };
    let mut scratch = bits::empty(task.facts.len());
    let Some(mut reachable) = analyser.forward()? else { return Ok(Analysis::TooLarge) };
    let mut last_alive = None;
    let mut refutation: fn(Pairs) -> Refutation = Refutation::Goal;
    loop {
        if !reachable.beside(indices(&task.goal), &mut scratch) {
            return Ok(Analysis::NoPlan(refutation(reachable)));
        }
        let before = analyser.usable.count();
        let Some(alive) = analyser.backward(&reachable, &scratch)? else { break };
        if !alive.beside(indices(&task.init), &mut scratch) {
            return Ok(Analysis::NoPlan(Refutation::Start(alive)));
        }
        last_alive = Some(alive);
        if analyser.usable.count() == before {
            break;
        }
        let Some(fewer) = analyser.forward()? else { break };
        (reachable, refutation) = (fewer, Refutation::GoalAfterPruning);
    }
    Ok(Analysis::Done { reachable, alive: last_alive, usable: analyser.usable })
}

struct Analyser<'a> {
    task: &'a Task,
    usable: Vec<u64>,
    work_left: usize,
    budget: &'a Budget,
}

impl<'a> Analyser<'a> {
    /// None if the task is too large.
    fn new(task: &'a Task, budget: &'a Budget) -> Option<Self> {
        let size =
            |operator: &Operator| operator.precondition.len() + operator.add.len() + operator.delete.len();
        let work_left = BASE_WORK + WORK_PER_ITEM * task.operators.iter().map(size).sum::<usize>();
        if task.facts.len().pow(2) > work_left {
            return None;
        }
        Some(Self { task, usable: bits::full(task.operators.len()), work_left, budget })
    }

    fn forward(&mut self) -> Result<Option<Pairs>, Stop> {
        let task = self.task;
        let init = bits::set_of(task.facts.len(), indices(&task.init));
        let (mut common, mut added) = (init.clone(), init.clone());
        let pairs = Pairs::among(task, &init, None, self.budget)?;
        let order = self.usable.ones().collect();
        let watched = |operator: &Operator, facts: &mut Vec<FactId>| {
            facts.extend(&operator.precondition);
            facts.extend(operator.conditional.iter().flat_map(|effect| &effect.condition));
        };
        self.fixpoint(pairs, order, watched, |pairs, operator, _| {
            let needs = |condition| indices(&operator.precondition).chain(indices(condition));
            added.fill(0);
            for effect in &operator.conditional {
                pairs.work += common.len() * 2 * needs(&effect.condition).count();
                if pairs.beside(needs(&effect.condition), &mut common) {
                    indices(&effect.add).for_each(|fact| added.set(fact));
                }
            }
            indices(&operator.add).for_each(|fact| added.set(fact));
            for effect in effects(operator) {
                if pairs.beside(needs(effect.condition), &mut common) {
                    indices(&operator.delete)
                        .chain(indices(effect.delete))
                        .for_each(|fact| common.unset(fact));
                    common.unite(&added);
                    // An effect that this very loop enabled waits for the next visit.
                    if indices(effect.add).all(|fact| added.has(fact)) {
                        indices(effect.add).for_each(|fact| pairs.join(fact, &common));
                    }
                } else if effect.condition.is_empty() {
                    return false;
                }
            }
            true
        })
    }

    /// `at_goal` is what can hold beside the goal.
    fn backward(&mut self, reachable: &Pairs, at_goal: &[u64]) -> Result<Option<Pairs>, Stop> {
        let pairs = Pairs::among(self.task, at_goal, Some(reachable), self.budget)?;
        let [mut after, mut before, mut partners] = [(); 3].map(|()| at_goal.to_vec());
        let mut order: Vec<_> = self.usable.ones().collect();
        order.reverse();
        let certain_after = |operator: &Operator, facts: &mut Vec<FactId>| {
            let spared = |fact: &&FactId| effects(operator).all(|effect| !effect.delete.contains(fact));
            facts.extend(operator.precondition.iter().chain(&operator.add).filter(spared));
        };
        self.fixpoint(pairs, order, certain_after, |pairs, operator, certain| {
            if !pairs.beside(indices(certain), &mut after)
                || !reachable.beside(indices(&operator.precondition), &mut before)
            {
                return false;
            }
            pairs.work += before.len() * operator.precondition.len();
            let deleted = effects(operator).flat_map(|effect| indices(effect.delete));
            deleted.clone().for_each(|fact| after.set(fact));
            before.intersect(&after);
            for fact in deleted.filter(|&fact| before.has(fact)) {
                partners.copy_from_slice(&before);
                partners.intersect(reachable.partners(fact));
                pairs.join(fact, &partners);
            }
            true
        })
    }

    /// Applies `step` to each operator whose `watched` facts gained partners, until none has.
    /// Only operators for which it said true stay usable. Returns `None` if the work runs out.
    fn fixpoint(
        &mut self,
        mut pairs: Pairs,
        order: Vec<usize>,
        watched: impl Fn(&Operator, &mut Vec<FactId>),
        mut step: impl FnMut(&mut Pairs, &Operator, &[FactId]) -> bool,
    ) -> Result<Option<Pairs>, Stop> {
        let (mut facts, mut ends) = (Vec::new(), vec![0]);
        for &index in &order {
            watched(&self.task.operators[index], &mut facts);
            ends.push(facts.len());
        }
        let mut used = bits::empty(self.task.operators.len());
        let mut visited = vec![0; order.len()];
        let mut settled = 0;
        while settled != pairs.clock {
            settled = pairs.clock;
            for ((&index, visited), range) in order.iter().zip(&mut visited).zip(ends.windows(2)) {
                let (operator, facts) = (&self.task.operators[index], &facts[range[0]..range[1]]);
                pairs.work += 2 + facts.len();
                // With no fact to narrow them, its partners are all the singles, which have no row.
                let derived = |facts| indices(facts).all(|fact| self.task.facts[fact] == Fact::Derived);
                let watches_all = derived(facts) || derived(&operator.precondition);
                if watches_all || indices(facts).any(|fact| pairs.grown[fact] > *visited) {
                    *visited = pairs.clock;
                    pairs.work += WORK_PER_VISIT;
                    if step(&mut pairs, operator, facts) {
                        pairs.work += pairs.singles().len() * (facts.len() + 2);
                        used.set(index);
                    }
                    self.budget.check()?;
                }
                if pairs.work > self.work_left {
                    return Ok(None);
                }
            }
        }
        self.work_left -= pairs.work;
        self.usable = used;
        Ok(Some(pairs))
    }
}
