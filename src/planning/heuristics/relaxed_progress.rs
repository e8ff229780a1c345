//! The two counters of best-first width search (Lipovetzky and Geffner 2017): the open goals, and how many
//! facts of a relaxed plan the path has reached since a goal last closed.
//!
//! Only a state that closes a goal needs a relaxed plan. The others cost next to nothing, which on a large
//! task is a hundred times less than FF.

use super::evaluator::Evaluator;
use super::ff::Ff;
use crate::base::budget::Budget;
use crate::planning::collections::bits::{self, Bits};
use crate::planning::state::{SearchTask, StateId, StateRegistry};
use crate::planning::task::OperatorId;

/// A point on the way through one relaxed plan.
#[derive(Clone, Copy)]
struct Milestone {
    plan: u32,
    open_goals: u32,
    /// The milestone before, and the fact that was reached since.
    previous: Option<(u32, u32)>,
}

pub(crate) struct RelaxedProgress<'a> {
    task: &'a SearchTask,
    ff: Ff<'a>,
    work_per_plan: u64,
    /// The facts that each relaxed plan makes true.
    plans: Vec<Box<[u32]>>,
    milestones: Vec<Milestone>,
    milestone_of: Vec<u32>,
    /// The facts that are still to reach from the milestone in hand, and how many are reached.
    current: Option<u32>,
    pending: Vec<u64>,
    reached: u32,
    work: u64,
}

impl<'a> RelaxedProgress<'a> {
    pub fn new(ff: Ff<'a>) -> Self {
        let graph = &ff.additive.graph;
        Self {
            task: graph.task,
            work_per_plan: ff.work_per_evaluation(),
            plans: Vec::new(),
            milestones: Vec::new(),
            milestone_of: Vec::new(),
            current: None,
            pending: bits::empty(graph.facts()),
            reached: 0,
            work: 0,
            ff,
        }
    }

    fn go_to(&mut self, milestone: u32) {
        if self.current.replace(milestone) == Some(milestone) {
            return;
        }
        let Milestone { plan, mut previous, .. } = self.milestones[milestone as usize];
        self.pending.fill(0);
        self.plans[plan as usize].iter().for_each(|&fact| self.pending.set(fact as usize));
        self.reached = 0;
        while let Some((earlier, fact)) = previous {
            self.pending.unset(fact as usize);
            (self.reached, previous) = (self.reached + 1, self.milestones[earlier as usize].previous);
        }
        self.work += self.plans[plan as usize].len() as u64 + 4 * u64::from(self.reached);
    }

    fn add(&mut self, milestone: Milestone) -> u32 {
        self.milestones.push(milestone);
        self.milestones.len() as u32 - 1
    }
}

impl Evaluator for RelaxedProgress<'_> {
    fn evaluate(&mut self, states: &StateRegistry, id: StateId, budget: &Budget) -> Option<u32> {
        let task = self.task;
        let open_goals = task.open_goals(states.state(id)).count() as u32;
        self.work += task.ground.goal.len() as u64;
        self.milestone_of.resize(self.milestone_of.len().max(id.index() + 1), 0);
        let inherited = states.parent(id).map(|parent| self.milestone_of[parent.index()]);
        let mut milestone =
            match inherited.filter(|&it| self.milestones[it as usize].open_goals <= open_goals) {
                Some(milestone) => milestone,
                None => {
                    self.work += self.work_per_plan;
                    self.ff.evaluate(states, id, budget)?;
                    self.plans.push(self.ff.subgoals.as_slice().into());
                    self.add(Milestone { plan: self.plans.len() as u32 - 1, open_goals, previous: None })
                }
            };
        self.go_to(milestone);
        for fact in states.steps(id).iter().flat_map(|&step| &task.operator(step).add) {
            if self.pending.has(fact.index()) {
                self.pending.unset(fact.index());
                milestone = self.add(Milestone {
                    previous: Some((milestone, fact.0)),
                    ..self.milestones[milestone as usize]
                });
                (self.current, self.reached) = (Some(milestone), self.reached + 1);
            }
        }
        self.milestone_of[id.index()] = milestone;
        Some(open_goals)
    }

    fn prefers(&self, operator: OperatorId) -> bool {
        self.task.operator(operator).add.iter().any(|fact| self.pending.has(fact.index()))
    }

    fn novelty_class(&self) -> u32 {
        self.reached
    }

    fn work(&self) -> u64 {
        self.work
    }

    fn restart(&mut self, _: &StateRegistry) {
        (self.plans, self.milestones, self.current) = (Vec::new(), Vec::new(), None);
    }
}
