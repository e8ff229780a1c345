//! The admissible heuristics h-max and LM-cut (Helmert and Domshlak 2009).
//!
//! LM-cut finds a set of actions that every relaxed plan must use, counts the cheapest, makes them
//! all that much cheaper, and repeats. Here a cut is every action that enters the goal zone, with
//! no pass to see which of them the state can reach without the zone (Lauer and Fickert 2020).
//! The effects of one operator share its cost, so conditional effects are never counted twice.

use super::Heuristic;
use super::queue::FactQueue;
use super::relaxed::{MAX_COST, RelaxedGraph, UNREACHED};
use crate::base::budget::Budget;
use crate::search::state::{Space, StateId, Word};

#[derive(Clone, Copy)]
struct Action {
    waits_for: u32,
    /// Its dearest precondition, once all are reached.
    critical: u32,
    cost: u32,
}

pub(super) struct Max<'a> {
    graph: RelaxedGraph<'a>,
    fresh_actions: Vec<Action>,
    actions: Vec<Action>,
    costs: Vec<u32>,
    queue: FactQueue,
}

impl<'a> Max<'a> {
    pub fn new(graph: RelaxedGraph<'a>) -> Self {
        let action = |(&cost, waits_for)| Action { waits_for, critical: UNREACHED, cost };
        let actions: Vec<_> = graph.costs.iter().zip(graph.need_counts()).map(action).collect();
        let costs = vec![UNREACHED; graph.facts()];
        Self { fresh_actions: actions.clone(), actions, costs, queue: FactQueue::new(), graph }
    }

    fn explore(&mut self, state: &[Word]) -> Option<u32> {
        let Self { graph, actions, costs, queue, fresh_actions } = self;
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
                action.waits_for -= 1;
                if action.waits_for == 0 {
                    action.critical = fact;
                    offer(costs, queue, graph.adds.of(id), cost + action.cost);
                }
            }
        }
        Some(costs[graph.goal as usize]).filter(|&cost| cost != UNREACHED)
    }

    /// Chooses an action's critical precondition anew, and passes on what it now costs.
    #[inline]
    fn refresh(&mut self, id: u32) {
        let action = &mut self.actions[id as usize];
        let mut dearest = self.costs[action.critical as usize];
        for &fact in self.graph.needs.of(id) {
            if self.costs[fact as usize] > dearest {
                (action.critical, dearest) = (fact, self.costs[fact as usize]);
            }
        }
        offer(&mut self.costs, &mut self.queue, self.graph.adds.of(id), dearest + action.cost);
    }

    /// Brings the costs up to date after some actions were refreshed.
    fn propagate(&mut self, affected: &mut Vec<u32>) {
        while let Some((cost, fact)) = self.queue.pop() {
            if cost == self.costs[fact as usize] {
                let users = self.graph.needed_by.of(fact);
                affected.resize(affected.len().max(users.len()), 0);
                let mut count = 0;
                for &id in users {
                    affected[count] = id;
                    count += usize::from(self.actions[id as usize].critical == fact);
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

impl Heuristic for Max<'_> {
    fn estimate(&mut self, space: &Space, id: StateId) -> Option<u32> {
        self.explore(space.state(id))
    }
}

pub(super) struct LmCut<'a> {
    max: Max<'a>,
    /// The facts from which free actions lead to the goal, as a list and as a set.
    zone: Vec<u32>,
    in_zone: Vec<bool>,
    cut: Vec<u32>,
    in_cut: Vec<bool>,
    scratch: Vec<u32>,
    budget: &'a Budget,
}

impl<'a> LmCut<'a> {
    pub fn new(graph: RelaxedGraph<'a>, budget: &'a Budget) -> Self {
        let (in_zone, in_cut) = (vec![false; graph.facts()], vec![false; graph.actions()]);
        Self { max: Max::new(graph), zone: vec![], in_zone, cut: vec![], in_cut, scratch: vec![], budget }
    }

    fn find_cut(&mut self) {
        let Max { graph, actions, .. } = &self.max;
        self.zone.push(graph.goal);
        let mut next = 0;
        while let Some(&fact) = self.zone.get(next) {
            next += 1;
            for &id in graph.added_by.of(fact) {
                let Action { critical, cost, .. } = actions[id as usize];
                if critical == UNREACHED || self.in_zone[critical as usize] {
                    continue;
                }
                if cost == 0 {
                    self.in_zone[critical as usize] = true;
                    self.zone.push(critical);
                } else {
                    self.cut.push(id);
                }
            }
        }
        self.cut.retain(|&id| {
            !self.in_zone[actions[id as usize].critical as usize]
                && !std::mem::replace(&mut self.in_cut[id as usize], true)
        });
        self.zone.drain(..).for_each(|fact| self.in_zone[fact as usize] = false);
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
}

impl Heuristic for LmCut<'_> {
    fn estimate(&mut self, space: &Space, id: StateId) -> Option<u32> {
        self.max.explore(space.state(id))?;
        let mut total = 0;
        // One estimate can take long on a large task, and the sum so far is a lower bound too.
        while self.max.costs[self.max.graph.goal as usize] > 0 && self.budget.check().is_ok() {
            self.find_cut();
            self.add_siblings();
            let cheapest = self.cut.iter().map(|&id| self.max.actions[id as usize].cost).min()?;
            total = (total + cheapest).min(MAX_COST);
            for id in self.cut.drain(..) {
                self.in_cut[id as usize] = false;
                self.max.actions[id as usize].cost -= cheapest;
                if self.max.actions[id as usize].critical != UNREACHED {
                    self.max.refresh(id);
                }
            }
            self.max.propagate(&mut self.scratch);
        }
        Some(total)
    }
}
