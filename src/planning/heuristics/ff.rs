//! FF's relaxed plan, read off the best supporters of the additive heuristic (Hoffmann and Nebel 2001;
//! Keyder and Geffner 2008).

use super::additive::{Additive, GIVEN};
use super::evaluator::Evaluator;
use super::lookahead::{Lookahead, Support};
use super::relaxed::{MAX_COST, RelaxedGraph, UNREACHED};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::collections::bits::{self, Bits};
use crate::planning::parts::Parts;
use crate::planning::state::{StateId, StateRegistry, Word};
use crate::planning::task::{FactId, OperatorId};

/// A goal with more achievers than this is in no hurry, and they are not all counted.
const MANY_WAYS: usize = 64;
/// What each of the other open goals adds to the estimate: more than a relaxed plan for the near ones is likely to.
const COST_OF_FAR_GOAL: u32 = 1000;

/// Besides the estimate, it keeps the relaxed plan of the last state that it saw.
#[derive(Clone)]
pub(crate) struct Ff<'a> {
    pub(super) additive: Additive<'a>,
    /// The facts that the relaxed plan makes true, as a list and as a set.
    pub(super) subgoals: Vec<u32>,
    is_subgoal: Vec<u64>,
    plan: Vec<Support>,
    in_plan: Vec<u64>,
    is_preferred: Vec<u64>,
    lookahead: Lookahead,
    /// If set, the relaxed plan is for only so many of the open goals, the nearest.
    nearest: Option<usize>,
}

impl<'a> Ff<'a> {
    pub fn new(graph: RelaxedGraph<'a>, parts: Parts, budget: &Budget) -> Result<Self, Stop> {
        let operators = bits::empty(graph.task.ground.operators.len());
        Ok(Self {
            subgoals: Vec::new(),
            is_subgoal: bits::empty(graph.facts()),
            plan: Vec::new(),
            in_plan: operators.clone(),
            is_preferred: operators,
            lookahead: Lookahead::default(),
            nearest: None,
            additive: Additive::new(graph, parts, budget)?,
        })
    }

    /// The work of one evaluation, in units of about a nanosecond.
    pub fn work_per_evaluation(&self) -> u64 {
        self.additive.size() as u64
    }

    /// Plans for only so many open goals, the nearest, and counts the others. That is much quicker on a large task.
    pub fn for_nearest(self, goals: usize) -> Self {
        Self { nearest: Some(goals), ..self }
    }

    fn extract_plan(&mut self) -> u32 {
        let Additive { graph, supporters, costs, .. } = &self.additive;
        self.subgoals.drain(..).for_each(|fact| self.is_subgoal.unset(fact as usize));
        for Support { operator, .. } in self.plan.drain(..) {
            self.in_plan.unset(operator.index());
            self.is_preferred.unset(operator.index());
        }
        match self.nearest {
            None => self.subgoals.push(graph.goal),
            Some(nearest) => {
                let goals = graph.task.ground.goal.iter().map(|goal| goal.0);
                self.subgoals.extend(
                    goals.filter(|&it| costs[it as usize] != UNREACHED && supporters[it as usize] != GIVEN),
                );
                self.subgoals.sort_by_key(|&goal| costs[goal as usize]);
                self.subgoals.truncate(nearest);
                self.subgoals.iter().for_each(|&goal| self.is_subgoal.set(goal as usize));
            }
        }
        let (mut next, mut total) = (0, 0);
        while let Some(&fact) = self.subgoals.get(next) {
            next += 1;
            let action = self.additive.supporter(fact);
            let mut applicable = true;
            for &needed in
                graph.needs.of(action).iter().filter(|&&needed| supporters[needed as usize] != GIVEN)
            {
                applicable = false;
                if !self.is_subgoal.has(needed as usize) {
                    self.is_subgoal.set(needed as usize);
                    self.subgoals.push(needed);
                }
            }
            let Some(operator) = graph.operators[action as usize] else { continue };
            if applicable {
                self.is_preferred.set(operator.index());
            }
            if !self.in_plan.has(operator.index()) {
                self.in_plan.set(operator.index());
                self.plan.push(Support { operator, fact: FactId(fact), depth: costs[fact as usize] });
                total = (total + graph.costs[action as usize]).min(MAX_COST);
            }
        }
        total
    }
}

impl Evaluator for Ff<'_> {
    fn evaluate(&mut self, states: &StateRegistry, id: StateId, _: &Budget) -> Option<u32> {
        let (task, state) = (self.additive.graph.task, states.state(id));
        let spared =
            self.nearest.map_or(0, |near| task.open_goals(state).count().saturating_sub(near)) as u32;
        self.additive.explore(state, spared)?;
        let once_each =
            spared.saturating_mul(COST_OF_FAR_GOAL).saturating_add(self.extract_plan()).min(MAX_COST);
        let Additive { graph, supporters, repetitions: Some(repetitions), .. } = &mut self.additive else {
            return Some(once_each);
        };
        let again = repetitions.extra_plan_cost(graph, state, &self.subgoals, supporters);
        Some((once_each + again).min(MAX_COST))
    }

    /// Whether the relaxed plan can start with this operator.
    fn prefers(&self, operator: OperatorId) -> bool {
        self.is_preferred.has(operator.index())
    }

    /// Whether it adds something that the relaxed plan needs.
    fn finds_helpful(&self, operator: OperatorId) -> bool {
        let added = &self.additive.graph.task.operator(operator).add;
        self.prefers(operator) || added.iter().any(|fact| self.is_subgoal.has(fact.index()))
    }

    /// The goal with the fewest ways left to reach it goes first, before those are lost too.
    fn urgency(&self, operator: OperatorId) -> u32 {
        let Additive { graph, costs, .. } = &self.additive;
        let is_open_goal =
            |fact: &&FactId| costs[fact.index()] > 0 && graph.task.ground.goal.binary_search(fact).is_ok();
        let ways = |fact: &FactId| {
            let is_possible =
                |&&action: &&u32| graph.needs.of(action).iter().all(|&it| costs[it as usize] != UNREACHED);
            graph.added_by.of(fact.0).iter().take(MANY_WAYS).filter(is_possible).count() as u32
        };
        graph.task.operator(operator).add.iter().filter(is_open_goal).map(ways).min().unwrap_or(u32::MAX)
    }

    fn cost_to_go(&self) -> u64 {
        self.plan
            .iter()
            .map(|support| u64::from(self.additive.graph.task.operator(support.operator).cost))
            .sum()
    }

    /// Only that of the lookahead. Each evaluation takes the same, which the caller knows.
    fn work(&self) -> u64 {
        self.lookahead.work
    }

    fn preferred_path(&mut self, state: &[Word], budget: &Budget) -> Result<&[OperatorId], Stop> {
        self.lookahead.follow(&self.additive.graph, &self.plan, state, budget)
    }
}
