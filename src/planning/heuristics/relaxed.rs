//! The relaxed planning graph: facts and actions with no deletes, and no levels stored.
//!
//! Each effect of an operator is an action, and so are its numeric effects, which add the comparisons
//! that they may advance, and each rule. Two facts are added: one that
//! always holds, so that every action needs something, and one that a last action makes of the goal.

use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::collections::relation::Relation;
use crate::planning::state::{SearchTask, Word};
use crate::planning::task::effects::effects;
use crate::planning::task::{FactId, OperatorId};

/// Estimates saturate here, which keeps the admissible ones admissible.
pub(crate) const MAX_COST: u32 = (1 << 30) - 1;
pub(super) const UNREACHED: u32 = u32::MAX;
/// A pass spends as long on a fact as on so many edges.
const SIZE_OF_FACT: usize = 10;

/// What an operator costs to a heuristic.
#[derive(Clone, Copy)]
pub(crate) enum Costs {
    Real,
    /// Estimates the length of a plan, which finds one soonest.
    Unit,
    /// Sees costs, yet is not blind to free operators.
    PlusOne,
}

pub(crate) struct RelaxedGraph<'a> {
    pub task: &'a SearchTask,
    pub(super) needs: Relation,
    pub(super) needed_by: Relation,
    pub(super) adds: Relation,
    pub(super) added_by: Relation,
    /// The operator of each action, if it has one. The actions of one operator are next to each other.
    pub(super) operators: Vec<Option<OperatorId>>,
    pub(super) costs: Vec<u32>,
    pub(super) always: u32,
    pub(super) goal: u32,
    facts: usize,
}

/// A graph while it is written.
pub(super) struct Edges {
    needs: Vec<(u32, u32)>,
    adds: Vec<(u32, u32)>,
    operators: Vec<Option<OperatorId>>,
    costs: Vec<u32>,
    always: u32,
    facts: usize,
}

impl Edges {
    pub fn new(task: &SearchTask) -> Self {
        let facts = task.ground.facts.len();
        let (needs, adds, operators, costs) = Default::default();
        Self { needs, adds, operators, costs, always: facts as u32, facts: facts + 2 }
    }

    pub fn new_fact(&mut self) -> u32 {
        self.facts += 1;
        self.facts as u32 - 1
    }

    /// Writes an action, unless it adds nothing.
    pub fn push(
        &mut self,
        operator: Option<OperatorId>,
        cost: u32,
        needs: impl IntoIterator<Item = u32>,
        adds: impl IntoIterator<Item = u32>,
    ) {
        let (id, needs_before, adds_before) = (self.costs.len() as u32, self.needs.len(), self.adds.len());
        self.adds.extend(adds.into_iter().map(|fact| (id, fact)));
        if self.adds.len() > adds_before {
            self.needs.extend(needs.into_iter().map(|fact| (id, fact)));
            self.needs.extend((self.needs.len() == needs_before).then_some((id, self.always)));
            self.operators.push(operator);
            self.costs.push(cost);
        }
    }

    /// As [`RelaxedGraph::size`].
    pub fn size(&self) -> usize {
        SIZE_OF_FACT * self.facts + self.needs.len() + self.adds.len()
    }
}

impl<'a> RelaxedGraph<'a> {
    pub fn new(task: &'a SearchTask, pricing: Costs, budget: &Budget) -> Result<Self, Stop> {
        let ground = &task.ground;
        let mut edges = Edges::new(task);
        let mut action = |operator, cost, conditions: [&[FactId]; 2], added: &[FactId]| {
            let new =
                added.iter().filter(|fact| conditions.iter().all(|facts| facts.binary_search(fact).is_err()));
            edges.push(
                operator,
                cost,
                conditions.into_iter().flatten().map(|fact| fact.0),
                new.map(|fact| fact.0),
            );
        };
        for (id, operator) in (0..).map(OperatorId).zip(&ground.operators) {
            budget.check()?;
            let cost = match pricing {
                Costs::Real => operator.cost.min(MAX_COST),
                Costs::Unit => 1,
                Costs::PlusOne => operator.cost.min(MAX_COST - 1) + 1,
            };
            effects(operator).for_each(|effect| {
                action(Some(id), cost, [&operator.precondition, effect.condition], effect.add)
            });
            if let Some(numeric) = ground.numeric_effects(operator) {
                action(Some(id), cost, [&operator.precondition, &[]], &numeric.advances);
            }
        }
        ground.rules.iter().for_each(|rule| action(None, 0, [&rule.body, &[]], &[rule.head]));
        action(None, 0, [&ground.goal, &[]], &[FactId(ground.facts.len() as u32 + 1)]);
        Self::of_edges(task, edges, budget)
    }

    pub(super) fn of_edges(task: &'a SearchTask, edges: Edges, budget: &Budget) -> Result<Self, Stop> {
        let Edges { needs, adds, operators, costs, always, facts } = edges;
        budget.reserve(16 * (needs.len() + adds.len()))?;
        let (needs, adds) = (Relation::new(costs.len(), needs), Relation::new(costs.len(), adds));
        let (needed_by, added_by) = (needs.reversed(facts), adds.reversed(facts));
        Ok(Self { task, needs, needed_by, adds, added_by, operators, costs, always, goal: always + 1, facts })
    }

    /// Nodes and edges, weighted as they weigh in the time of one pass over the graph.
    pub fn size(&self) -> usize {
        SIZE_OF_FACT * self.facts + self.needs.len() + self.adds.len()
    }

    pub(super) fn facts(&self) -> usize {
        self.facts
    }

    pub(super) fn actions(&self) -> usize {
        self.costs.len()
    }

    /// For each action, how many facts it needs.
    pub(super) fn need_counts(&self) -> Vec<u32> {
        (0..self.actions() as u32).map(|action| self.needs.of(action).len() as u32).collect()
    }

    pub(super) fn true_facts(&self, state: &[Word]) -> impl Iterator<Item = u32> {
        self.task.true_facts(state).map(|fact| fact.0).chain([self.always])
    }
}
