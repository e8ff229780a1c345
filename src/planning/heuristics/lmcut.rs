//! The admissible heuristics h-max and LM-cut (Helmert and Domshlak 2009).
//!
//! LM-cut finds a set of actions that every relaxed plan must use, counts the cheapest, makes them
//! all that much cheaper, and repeats. An action is in the cut only if the state reaches it
//! without passing through the goal zone. That is searched backward from the few actions in doubt,
//! which saves the usual forward pass over the whole graph.
//! The effects of one operator share its cost, so conditional effects are never counted twice.

use super::evaluator::Evaluator;
use super::queue::FactQueue;
use super::relaxed::{MAX_COST, RelaxedGraph, UNREACHED};
use crate::base::budget::Budget;
use crate::planning::state::{StateId, StateRegistry, Word};
use crate::planning::task::OperatorId;

#[derive(Clone, Copy)]
struct Action {
    unsatisfied_preconditions: u32,
    /// Its most expensive precondition, once all are reached.
    h_max_supporter: u32,
    cost: u32,
}

pub(super) struct Max<'a> {
    graph: RelaxedGraph<'a>,
    fresh_actions: Vec<Action>,
    actions: Vec<Action>,
    costs: Vec<u32>,
    queue: FactQueue,
    work: u64,
}

impl<'a> Max<'a> {
    pub fn new(graph: RelaxedGraph<'a>) -> Self {
        let action = |(&cost, unsatisfied_preconditions)| Action {
            unsatisfied_preconditions,
            h_max_supporter: UNREACHED,
            cost,
        };
        let actions: Vec<_> = graph.costs.iter().zip(graph.need_counts()).map(action).collect();
        let costs = vec![UNREACHED; graph.facts()];
        Self { fresh_actions: actions.clone(), actions, costs, queue: FactQueue::default(), work: 0, graph }
    }

    fn explore(&mut self, state: &[Word]) -> Option<u32> {
        let Self { graph, actions, costs, queue, fresh_actions, work } = self;
        *work += graph.size() as u64;
        actions.copy_from_slice(fresh_actions);
        costs.fill(UNREACHED);
        queue.clear();
        graph.true_facts(state).for_each(|fact| offer(costs, queue, &[fact], 0));
        while let Some((cost, fact)) = queue.pop() {
            if cost > costs[fact as usize] {
                continue;
            }
            for &id in graph.needed_by.of(fact) {
                let action = &mut actions[id as usize];
                action.unsatisfied_preconditions -= 1;
                if action.unsatisfied_preconditions == 0 {
                    action.h_max_supporter = fact;
                    offer(costs, queue, graph.adds.of(id), cost + action.cost);
                }
            }
        }
        Some(costs[graph.goal as usize]).filter(|&cost| cost != UNREACHED)
    }

    /// Chooses an action's supporter anew, and passes on what it now costs.
    #[inline]
    fn refresh(&mut self, id: u32) {
        self.work += 16;
        let action = &mut self.actions[id as usize];
        let mut highest = self.costs[action.h_max_supporter as usize];
        for &fact in self.graph.needs.of(id) {
            if self.costs[fact as usize] > highest {
                (action.h_max_supporter, highest) = (fact, self.costs[fact as usize]);
            }
        }
        offer(&mut self.costs, &mut self.queue, self.graph.adds.of(id), highest + action.cost);
    }

    /// Brings the costs up to date after some actions were refreshed.
    fn propagate(&mut self, affected: &mut Vec<u32>) {
        while let Some((cost, fact)) = self.queue.pop() {
            if cost == self.costs[fact as usize] {
                let users = self.graph.needed_by.of(fact);
                self.work += 12 + users.len() as u64;
                affected.resize(affected.len().max(users.len()), 0);
                let mut count = 0;
                for &id in users {
                    affected[count] = id;
                    count += usize::from(self.actions[id as usize].h_max_supporter == fact);
                }
                affected[..count].iter().for_each(|&id| self.refresh(id));
            }
        }
    }
}

#[inline]
fn offer(costs: &mut [u32], queue: &mut FactQueue, facts: &[u32], cost: u32) {
    let cost = cost.min(MAX_COST);
    for &fact in facts {
        if cost < costs[fact as usize] {
            costs[fact as usize] = cost;
            queue.push(cost, fact);
        }
    }
}

impl Evaluator for Max<'_> {
    fn evaluate(&mut self, states: &StateRegistry, id: StateId, _: &Budget) -> Option<u32> {
        self.explore(states.state(id))
    }

    fn work(&self) -> u64 {
        self.work
    }
}

/// Where a fact lies in the justification graph, as far as this round knows.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Region {
    Unknown,
    /// Free actions lead from it to the goal.
    GoalZone,
    /// The state reaches it without the zone.
    BeforeGoalZone,
    /// The state reaches it only through the zone.
    BeyondGoalZone,
}

pub(crate) struct LmCut<'a> {
    max: Max<'a>,
    regions: Vec<Region>,
    /// The facts whose region is known.
    placed: Vec<u32>,
    cut: Vec<u32>,
    in_cut: Vec<bool>,
    scratch: Vec<u32>,
}

impl<'a> LmCut<'a> {
    pub fn new(graph: RelaxedGraph<'a>) -> Self {
        let (regions, in_cut) = (vec![Region::Unknown; graph.facts()], vec![false; graph.actions()]);
        Self { max: Max::new(graph), regions, placed: vec![], cut: vec![], in_cut, scratch: vec![] }
    }

    fn find_cut(&mut self) {
        self.find_zone();
        let mut cut = std::mem::take(&mut self.cut);
        cut.retain(|&id| {
            self.is_before_zone(self.max.actions[id as usize].h_max_supporter)
                && !std::mem::replace(&mut self.in_cut[id as usize], true)
        });
        self.cut = cut;
        self.placed.drain(..).for_each(|fact| self.regions[fact as usize] = Region::Unknown);
    }

    /// Leaves in `cut` the actions that add a fact of the zone at some cost.
    fn find_zone(&mut self) {
        let Max { graph, actions, work, .. } = &mut self.max;
        self.placed.push(graph.goal);
        let mut next = 0;
        while let Some(&fact) = self.placed.get(next) {
            next += 1;
            *work += 10 + 4 * graph.added_by.of(fact).len() as u64;
            for &id in graph.added_by.of(fact) {
                let Action { h_max_supporter, cost, .. } = actions[id as usize];
                if h_max_supporter == UNREACHED || self.regions[h_max_supporter as usize] == Region::GoalZone
                {
                    continue;
                }
                if cost == 0 {
                    self.regions[h_max_supporter as usize] = Region::GoalZone;
                    self.placed.push(h_max_supporter);
                } else {
                    self.cut.push(id);
                }
            }
        }
    }

    fn is_before_zone(&mut self, fact: u32) -> bool {
        let Self { max: Max { graph, actions, costs, work, .. }, regions, placed, .. } = self;
        // No fact of the zone is cheaper than the goal, so the way to a cheaper fact avoids it.
        let is_cheap = |fact: u32| costs[fact as usize] < costs[graph.goal as usize];
        if is_cheap(fact) || regions[fact as usize] != Region::Unknown {
            return is_cheap(fact) || regions[fact as usize] == Region::BeforeGoalZone;
        }
        let first = placed.len();
        regions[fact as usize] = Region::BeyondGoalZone;
        placed.push(fact);
        let mut next = first;
        while let Some(&later) = placed.get(next) {
            next += 1;
            *work += 10 + 2 * graph.added_by.of(later).len() as u64;
            let supporters = graph.added_by.of(later).iter().map(|&id| actions[id as usize].h_max_supporter);
            for earlier in supporters.filter(|&fact| fact != UNREACHED) {
                if is_cheap(earlier) || regions[earlier as usize] == Region::BeforeGoalZone {
                    placed.drain(first + 1..).for_each(|other| regions[other as usize] = Region::Unknown);
                    regions[fact as usize] = Region::BeforeGoalZone;
                    return true;
                }
                if regions[earlier as usize] == Region::Unknown {
                    regions[earlier as usize] = Region::BeyondGoalZone;
                    placed.push(earlier);
                }
            }
        }
        false
    }

    /// Adds the other effects of the operators in the cut, which are paid for with it.
    fn add_siblings(&mut self) {
        let operators = &self.max.graph.operators;
        for place in 0..self.cut.len() {
            let id = self.cut[place] as usize;
            let is_new_sibling = |other: &usize| operators[*other] == operators[id] && !self.in_cut[*other];
            let first = (0..id).rev().take_while(is_new_sibling).last().unwrap_or(id);
            let last = (id + 1..operators.len()).take_while(is_new_sibling).last().unwrap_or(id);
            for sibling in (first..=last).filter(|&sibling| sibling != id) {
                self.in_cut[sibling] = true;
                self.cut.push(sibling as u32);
            }
        }
    }

    /// Gives the operators other costs. An operator whose cost is `None` never applies.
    pub fn reprice(&mut self, cost: impl Fn(OperatorId) -> Option<u32>) {
        let Max { graph, fresh_actions, work, .. } = &mut self.max;
        *work += graph.size() as u64;
        for ((action, operator), needs) in
            fresh_actions.iter_mut().zip(&graph.operators).zip(graph.need_counts())
        {
            let cost = operator.map_or(Some(0), &cost);
            (action.cost, action.unsatisfied_preconditions) =
                (cost.unwrap_or(0), needs + u32::from(cost.is_none()));
        }
    }

    /// By fact, its h-max from a state, or `u32::MAX` if it is out of reach.
    pub fn costs_of_facts(&mut self, state: &[Word]) -> &[u32] {
        self.max.explore(state);
        &self.max.costs
    }

    /// The estimate, or as much of it as is known once all its work so far passes `most_work`.
    pub fn lower_bound(&mut self, state: &[Word], most_work: u64, budget: &Budget) -> Option<u32> {
        self.max.explore(state)?;
        let mut total = 0;
        // One estimate can take long on a large task, and the sum so far is a lower bound too.
        while self.max.costs[self.max.graph.goal as usize] > 0
            && self.max.work < most_work
            && budget.check().is_ok()
        {
            self.find_cut();
            self.add_siblings();
            let cheapest = self.cut.iter().map(|&id| self.max.actions[id as usize].cost).min()?;
            total = (total + cheapest).min(MAX_COST);
            for id in self.cut.drain(..) {
                self.in_cut[id as usize] = false;
                self.max.actions[id as usize].cost -= cheapest;
                if self.max.actions[id as usize].h_max_supporter != UNREACHED {
                    self.max.refresh(id);
                }
            }
            self.max.propagate(&mut self.scratch);
        }
        Some(total)
    }
}

impl Evaluator for LmCut<'_> {
    fn evaluate(&mut self, states: &StateRegistry, id: StateId, budget: &Budget) -> Option<u32> {
        self.lower_bound(states.state(id), u64::MAX, budget)
    }

    fn work(&self) -> u64 {
        self.max.work
    }
}
