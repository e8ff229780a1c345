//! Solves a window of a plan again, for less: large neighbourhood search.
//!
//! A window's task starts where the window does, and its goal is what the rest of the plan needs. Facts that the
//! window leaves alone, and that the plan seldom changes, are frozen. That leaves out the items that are waiting or
//! done, so the task is small however long the plan is. Within it, items can come to share a trip or a machine.

use fixedbitset::FixedBitSet;

use super::improve;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::random::Random;
use crate::planning::collections::relation::Relation;
use crate::planning::collections::sorted_set;
use crate::planning::parts::{Part, Parts};
use crate::planning::search::anytime::Anytime;
use crate::planning::search::bounds::{BoundingSearch, Bounds};
use crate::planning::state::{SearchTask, Word};
use crate::planning::task::effects::{effects, indices};
use crate::planning::task::{Fact, FactId, FluentId, OperatorId, Task};

/// A fact that the whole plan changes no more often than this says where one item is, and is not a shared resource.
const FEW_CHANGES: u32 = 2;
const SHORTEST_WINDOW: usize = 8;
/// A window gets this much work for each of its steps at first, and more after each pass without a gain.
const WORK_PER_STEP: u64 = 60_000;
const WORK_PER_OPERATOR: u64 = 3_000;

/// On a first plan, windows go on in turns of this much work, until one gains nothing or so many have passed.
const FIRST_PLAN_TURN: u64 = 500_000_000;
const FIRST_PLAN_TURNS: usize = 2;
/// A shorter first plan has little to share, and on a longer one a few windows change little.
const FIRST_PLAN_STEPS: std::ops::Range<usize> = 100..2000;

/// Improves a first plan that serves one item after another. A limit only ends this early.
pub(in crate::planning::search) fn share_trips(
    task: &SearchTask,
    plan: Vec<OperatorId>,
    parts: Parts,
    budget: &Budget,
) -> Vec<OperatorId> {
    if !FIRST_PLAN_STEPS.contains(&plan.len()) {
        return plan;
    }
    let mut windows = Windows { is_polished: true, ..Windows::new(task, plan, parts) };
    for _ in 0..FIRST_PLAN_TURNS {
        if !windows.advance(FIRST_PLAN_TURN, budget).is_ok_and(|bounds| bounds.plan.is_some()) {
            break;
        }
    }
    windows.plan
}

pub(in crate::planning::search) struct Windows<'a> {
    task: &'a SearchTask,
    parts: Parts,
    plan: Vec<OperatorId>,
    /// From a fact to the operators that need it.
    users: Relation,
    random: Random,
    /// The steps that windows have covered since the last gain.
    covered: usize,
    /// Whether the local searches have run since the windows last stalled. They move steps further than a window.
    is_polished: bool,
    work: u64,
}

impl<'a> Windows<'a> {
    pub fn new(task: &'a SearchTask, plan: Vec<OperatorId>, parts: Parts) -> Self {
        let users = task.ground.operators_by(|operator| &operator.precondition);
        let (parts, work) = (parts.without([Part::Windows]), 20 * users.len() as u64);
        Self { task, parts, plan, users, random: Random::new(0), covered: 0, is_polished: false, work }
    }

    /// Returns whether the plan got cheaper.
    fn polish(&mut self, work: u64, budget: &Budget) -> bool {
        let (before, work) = (self.task.cost(&self.plan), work.max(WORK_PER_STEP * self.plan.len() as u64));
        self.plan = improve(self.task, std::mem::take(&mut self.plan), self.parts, work, budget);
        (self.is_polished, self.work) = (true, self.work + work / 2);
        self.task.cost(&self.plan) < before
    }

    /// Tries one window, and returns whether the plan got cheaper.
    fn try_one(&mut self, budget: &Budget) -> Result<bool, Stop> {
        let Self { task, plan, random, .. } = self;
        let passes = (self.covered / plan.len().max(SHORTEST_WINDOW)) as u64;
        let sizes = (plan.len() / SHORTEST_WINDOW).max(1).ilog2().min(3 + passes as u32 / 4) + 1;
        let shortest = SHORTEST_WINDOW << random.below(sizes as usize);
        let length = (shortest + random.below(shortest)).min(plan.len());
        // A window at either end is as likely to cover a step as one in the middle.
        let start = random.below(plan.len() + length / 2).saturating_sub(length / 2).min(plan.len() - length);
        let window = start..start + length;
        self.covered += length.max(1);
        self.is_polished = passes > 0 || self.covered < plan.len();

        let states = task.trace(task.initial_state(), plan);
        self.work += (plan.len() * (states[0].len() + 100) + 30 * task.ground.facts.len()) as u64;
        let (part, operators) = self.window_task(&states, window.clone());
        self.work += WORK_PER_OPERATOR * operators.len() as u64;
        let Some(part) = SearchTask::of(&part, self.random.next() | 1, budget)? else { return Ok(false) };
        let (task, before) = (self.task, &states[window.start]);
        let mut search =
            Anytime::new(&part, self.parts, task.cost_from(before, &self.plan[window.clone()]), budget)?;
        let allowance = WORK_PER_STEP * length as u64 * (1 + passes / 8);
        let (mut least, mut best) = (task.cost_from(before, &self.plan[window.start..]), None);
        while search.work() < allowance {
            let Bounds { lower, plan } = search.advance(allowance / 4, budget)?;
            if let Some(steps) = plan {
                let steps = part.original(&steps).into_iter().map(|id| operators[id.index()]);
                let rest: Vec<_> = steps.chain(self.plan[window.end..].iter().copied()).collect();
                if task.leads_to_goal(before, &rest) && task.cost_from(before, &rest) < least {
                    (least, best) = (task.cost_from(before, &rest), Some(rest));
                }
            } else if lower > 0 || least == 0 {
                break;
            }
        }
        self.work += search.work();
        let Some(rest) = best else { return Ok(false) };
        self.plan.splice(window.start.., rest);
        self.covered = 0;
        Ok(true)
    }

    /// With the operators of the whole task that it has. `states` are those before each step and after the last.
    fn window_task(&self, states: &[Vec<Word>], window: std::ops::Range<usize>) -> (Task, Vec<OperatorId>) {
        let (task, ground) = (self.task, &self.task.ground);
        let (mut changes, mut is_touched) = (vec![0; ground.facts.len()], vec![false; ground.facts.len()]);
        let mut needed = FixedBitSet::with_capacity(ground.facts.len());
        needed.extend(indices(&ground.goal));
        for (place, &step) in self.plan.iter().enumerate().rev() {
            let operator = task.operator(step);
            let fired = || effects(operator).filter(|it| task.all_hold(&states[place], it.condition));
            for &fact in fired().flat_map(|effect| effect.add.iter().chain(effect.delete)) {
                let has_changed = task.holds(&states[place], fact) != task.holds(&states[place + 1], fact);
                changes[fact.index()] += u32::from(has_changed);
                is_touched[fact.index()] |= has_changed && window.contains(&place);
            }
            if place >= window.end {
                fired().flat_map(|effect| effect.add).for_each(|fact| needed.remove(fact.index()));
                needed.extend(
                    fired().flat_map(|it| indices(it.condition)).chain(indices(&operator.precondition)),
                );
            }
        }
        let (first, last) = (&states[window.start], &states[window.end]);
        let is_frozen = |fact: FactId| {
            needed[fact.index()]
                && !is_touched[fact.index()]
                && changes[fact.index()] <= FEW_CHANGES
                && task.holds(first, fact)
        };
        let operators =
            self.reachable(first, |id| !task.operator(id).delete.iter().any(|&fact| is_frozen(fact)));
        let mut numbers = ground.numbers.clone();
        numbers.initial =
            (0..numbers.initial.len() as u32).map(|it| task.value(first, FluentId(it))).collect();
        let is_basic = |fact: &FactId| ground.facts[fact.index()] != Fact::Derived;
        let is_goal = |&fact: &FactId| task.holds(last, fact) && !(is_basic(&fact) && is_frozen(fact));
        let part = Task {
            facts: ground.facts.clone(),
            operators: operators.iter().map(|&id| task.operator(id).clone()).collect(),
            rules: ground.rules.clone(),
            init: sorted_set(task.true_facts(first).filter(is_basic)),
            goal: needed.ones().map(|fact| FactId(fact as u32)).filter(is_goal).collect(),
            numbers,
            scale: ground.scale.clone(),
        };
        (part, operators)
    }

    /// The allowed operators that a state can lead to if nothing is deleted. Derived facts are taken to hold.
    fn reachable(&self, state: &[Word], is_allowed: impl Fn(OperatorId) -> bool) -> Vec<OperatorId> {
        let ground = &self.task.ground;
        let derived = (0..).map(FactId).zip(&ground.facts).filter(|(_, kind)| **kind == Fact::Derived);
        let mut open: Vec<_> = self.task.true_facts(state).chain(derived.map(|(fact, _)| fact)).collect();
        let mut missing: Vec<_> =
            ground.operators.iter().map(|operator| operator.precondition.len()).collect();
        let mut ready: Vec<_> =
            (0..).zip(&missing).filter(|(_, missing)| **missing == 0).map(|(id, _)| id).collect();
        let (mut reached, mut operators) = (FixedBitSet::with_capacity(ground.facts.len()), Vec::new());
        loop {
            for id in ready.drain(..).map(OperatorId).filter(|&id| is_allowed(id)) {
                operators.push(id);
                open.extend(effects(self.task.operator(id)).flat_map(|effect| effect.add));
            }
            let Some(fact) = open.pop() else { return sorted_set(operators) };
            for &id in if reached.put(fact.index()) { &[] } else { self.users.of(fact.0) } {
                missing[id as usize] -= 1;
                ready.extend((missing[id as usize] == 0).then_some(id));
            }
        }
    }
}

impl BoundingSearch for Windows<'_> {
    fn work(&self) -> u64 {
        self.work
    }

    fn bytes(&self) -> usize {
        0
    }

    fn advance(&mut self, work: u64, budget: &Budget) -> Result<Bounds, Stop> {
        let (end, mut has_gained) = (self.work + work, false);
        while self.work < end {
            budget.check()?;
            let quiet = budget.quiet();
            has_gained |= if self.is_polished { self.try_one(&quiet)? } else { self.polish(work, &quiet) };
            budget.progress.add(quiet.progress.counts());
        }
        Ok(Bounds { lower: 0, plan: has_gained.then(|| self.plan.clone()) })
    }
}
