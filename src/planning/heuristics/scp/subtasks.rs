//! What the Cartesian abstractions aim at: each landmark, each goal, and the whole goal.

use super::cartesian::Cartesian;
use super::pass::Pass;
use super::refine::refine;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::random::Random;
use crate::planning::collections::bits::{self, Bits};
use crate::planning::finite_domain::{Assignment, FiniteTask};
use crate::planning::heuristics::landmarks::Landmarks;
use crate::planning::heuristics::relaxed::{Costs, RelaxedGraph};
use crate::planning::task::FactId;

/// With less work than this for each operator, a subtask is hardly refined, so fewer are tried.
const LEAST_WORK_PER_OPERATOR: u64 = 400;
/// An abstraction takes memory in proportion to its work, so it gets at most this much for each unit of capacity.
const WORK_PER_CAPACITY: u64 = 30;
/// Marking the goals takes a state for each variable, so its memory is quadratic. Past this, more states count as goals.
const MOST_WORDS_FOR_GOALS: usize = 1 << 21;

#[derive(Clone, Copy)]
enum Subtask {
    Landmark(u32),
    Goal(Assignment),
    Whole,
}

pub(super) struct Subtasks<'a> {
    graph: RelaxedGraph<'a>,
    landmarks: Vec<Subtask>,
    random: Random,
    pub work: u64,
}

impl<'a> Subtasks<'a> {
    pub fn new(finite: &FiniteTask<'a>, budget: &Budget) -> Result<Self, Stop> {
        let graph = RelaxedGraph::new(finite.task, Costs::Unit, budget)?;
        let mut landmarks = Vec::new();
        // The abstractions would not see a landmark that conditional effects, numbers or rules lead to.
        if finite.variables.iter().all(|variable| !variable.is_conditional)
            && !finite.task.ground.has_numbers()
        {
            landmarks.extend(Landmarks::find(&graph, budget)?.satisfies.pairs().map(|(fact, _)| fact));
            landmarks.dedup();
            landmarks.retain(|&fact| finite.assignment(FactId(fact)).is_some());
        }
        let landmarks = landmarks.into_iter().map(Subtask::Landmark).collect();
        Ok(Self { graph, landmarks, random: Random::new(0), work: 0 })
    }

    /// The landmarks and then the goals, each in random order.
    pub fn by_parts(&mut self, pass: &mut Pass<'_>) -> Result<(), Stop> {
        let mut goals: Vec<_> = pass.finite.goal.iter().copied().map(Subtask::Goal).collect();
        self.random.shuffle(&mut goals);
        self.random.shuffle(&mut self.landmarks);
        self.abstractions(&[&self.landmarks[..], &goals].concat(), pass)
    }

    pub fn as_a_whole(&mut self, pass: &mut Pass<'_>) -> Result<(), Stop> {
        self.abstractions(&[Subtask::Whole], pass)
    }

    fn abstractions(&mut self, subtasks: &[Subtask], pass: &mut Pass<'_>) -> Result<(), Stop> {
        let (end, most) = (self.work + pass.allowance, WORK_PER_CAPACITY * pass.capacity as u64);
        for (place, &subtask) in subtasks.iter().enumerate() {
            let Some(left) = end.checked_sub(self.work).filter(|_| pass.room > 0) else { break };
            let least = LEAST_WORK_PER_OPERATOR * pass.finite.operators.len() as u64;
            let mut cartesian = Cartesian::new(pass.finite);
            self.split_off_goals(subtask, &mut cartesian);
            refine(&mut cartesian, pass, least.max(left / (subtasks.len() - place) as u64).min(most))?;
            self.work += cartesian.work;
            let abstraction = cartesian.finish();
            if pass.is_useful(&abstraction) {
                pass.keep(abstraction);
            }
        }
        Ok(())
    }

    fn split_off_goals(&self, subtask: Subtask, cartesian: &mut Cartesian<'_>) {
        let finite = cartesian.finite;
        let goals = match &subtask {
            Subtask::Goal(goal) => std::slice::from_ref(goal),
            Subtask::Whole => &finite.goal,
            &Subtask::Landmark(landmark) => {
                cartesian.work += 4 * self.graph.size() as u64;
                let before = self.reachable_without(landmark);
                if before.has(self.graph.goal as usize) {
                    return cartesian.make_goal(0);
                }
                // Every plan leaves these facts behind, so any state with another may count as a goal.
                for (index, variable) in finite.variables.iter().enumerate() {
                    if cartesian.words() > MOST_WORDS_FOR_GOALS {
                        return cartesian.make_goal(0);
                    }
                    let later =
                        (0..variable.facts.len()).filter(|&it| !before.has(variable.facts[it].index()));
                    let later = bits::set_of(finite.size(index), later);
                    if later.count() > 0 {
                        let beyond = cartesian.split(0, index, &later);
                        cartesian.make_goal(beyond);
                    }
                }
                return;
            }
        };
        let narrow = |state, goal: &Assignment| {
            if cartesian.words() > MOST_WORDS_FOR_GOALS {
                return state;
            }
            cartesian.split(state, goal.variable, &finite.singleton(*goal))
        };
        let goal = goals.iter().fold(0, narrow);
        cartesian.make_goal(goal);
    }

    /// The facts that the start can lead to with no action that adds the landmark, if nothing is deleted.
    fn reachable_without(&self, landmark: u32) -> Vec<u64> {
        let graph = &self.graph;
        let mut open: Vec<_> = graph.true_facts(&graph.task.initial_state()).collect();
        let mut reached = bits::set_of(graph.facts(), open.iter().map(|&fact| fact as usize));
        let mut unsatisfied = graph.need_counts();
        graph.added_by.of(landmark).iter().for_each(|&action| unsatisfied[action as usize] = u32::MAX);
        while let Some(fact) = open.pop() {
            for &action in graph.needed_by.of(fact) {
                unsatisfied[action as usize] -= 1;
                let added = if unsatisfied[action as usize] == 0 { graph.adds.of(action) } else { &[] };
                for &fact in added {
                    if !reached.has(fact as usize) {
                        reached.set(fact as usize);
                        open.push(fact);
                    }
                }
            }
        }
        reached
    }
}
