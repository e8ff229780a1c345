//! Action elimination with repair: a later step that no longer applies is replaced by one that does its work.
//!
//! So a block that was moved twice is moved once, and two legs of a journey become one.

use crate::base::budget::Budget;
use crate::planning::collections::relation::Relation;
use crate::planning::state::{SearchTask, Word};
use crate::planning::task::OperatorId;

/// An attempt is given up after so many steps that could not be replaced. More find larger detours, and waste
/// more on steps that are needed.
const MOST_LOST_STEPS: usize = 12;
const WORK_PER_STEP: u64 = 60;
const WORK_PER_ACHIEVER: u64 = 10;

struct Repair<'a> {
    task: &'a SearchTask,
    achievers: Relation,
    plan: Vec<OperatorId>,
    /// Before each step and after the last.
    states: Vec<Vec<Word>>,
    work: u64,
}

/// A plan that costs no more. It does about so much `work`, in units of about a nanosecond.
pub(super) fn repair(
    task: &SearchTask,
    plan: Vec<OperatorId>,
    work: u64,
    budget: &Budget,
) -> Vec<OperatorId> {
    let start = task.initial_state();
    if (plan.len() * start.len()) as u64 > work {
        return plan;
    }
    let achievers = task.ground.operators_by(|operator| &operator.add);
    let mut repair = Repair { task, achievers, states: task.trace(start, &plan), plan, work: 0 };
    let (mut place, mut failures) = (0, 0);
    while failures < repair.plan.len() && repair.work < work && budget.check().is_ok() {
        place %= repair.plan.len();
        (place, failures) = if repair.try_without(place) { (place, 0) } else { (place + 1, failures + 1) };
    }
    repair.plan
}

impl Repair<'_> {
    /// Drops a step if that leads to a cheaper plan, and says whether it did.
    fn try_without(&mut self, place: usize) -> bool {
        let task = self.task;
        let (mut state, mut next) = (self.states[place].clone(), self.states[place].clone());
        let (mut steps, mut end, mut lost) = (Vec::new(), place + 1, 0);
        while end < self.plan.len() && state != self.states[end] {
            if let Some(step) = self.replacement(self.plan[end], &state) {
                task.apply(&state, step, &mut next);
                std::mem::swap(&mut state, &mut next);
                steps.push(step);
            } else if lost == MOST_LOST_STEPS {
                return false;
            } else {
                lost += 1;
            }
            end += 1;
        }
        let is_plan = end < self.plan.len() || task.is_goal(&state);
        let cost = |steps| task.cost_from(&self.states[place], steps);
        let is_better = is_plan && cost(&steps) < cost(&self.plan[place..end]);
        if is_better {
            self.states.splice(place..=end, task.trace(self.states[place].clone(), &steps));
            self.plan.splice(place..end, steps);
        }
        is_better
    }

    /// The step itself if it applies, or else the cheapest that does and adds all that is missing of its adds.
    fn replacement(&mut self, step: OperatorId, state: &[Word]) -> Option<OperatorId> {
        let task = self.task;
        self.work += WORK_PER_STEP + task.work_per_step(step, state) as u64;
        if task.allows(state, step) {
            return Some(step);
        }
        let missing: Vec<_> =
            task.operator(step).add.iter().filter(|&&fact| !task.holds(state, fact)).collect();
        let candidates = missing.iter().map(|fact| self.achievers.of(fact.0)).min_by_key(|all| all.len())?;
        self.work += WORK_PER_ACHIEVER * candidates.len() as u64;
        let does_its_work = |&id: &OperatorId| {
            task.allows(state, id) && missing.iter().all(|fact| task.operator(id).add.contains(fact))
        };
        candidates
            .iter()
            .copied()
            .map(OperatorId)
            .filter(does_its_work)
            .min_by_key(|&id| task.operator(id).cost)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::planning::ground::ground;
    use crate::planning::pddl::PddlTask;
    use crate::planning::task::Labels;

    #[test]
    fn two_legs_become_one() {
        let domain = "(define (domain d) (:predicates (at ?place))
            (:action fly :parameters (?from ?to) :precondition (at ?from) :effect (and (not (at ?from)) (at ?to))))";
        let problem = "(define (problem p) (:domain d) (:objects a b c) (:init (at a)) (:goal (at c)))";
        let budget = Budget::unlimited();
        let grounded = ground(&PddlTask::parse(domain, problem).unwrap(), &budget).unwrap();
        let task = SearchTask::whole(grounded.task, &budget).unwrap();
        let ids = || (0..task.ground.operators.len() as u32).map(OperatorId);
        let step = |name| ids().find(|&id| grounded.names.operator(id) == name).unwrap();
        let detour = vec![step("(fly a b)"), step("(fly b c)")];
        assert_eq!(repair(&task, detour, 1 << 20, &budget), [step("(fly a c)")]);
    }
}
