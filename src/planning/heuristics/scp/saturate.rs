//! The distances in one abstraction, and the least costs that keep them.

use super::system::TransitionSystem;
use crate::planning::heuristics::queue::FactQueue;

/// The distance of a state from which the goal cannot be reached.
pub(super) const INFINITE: u32 = u32::MAX;
/// Distances are cut off here, so that a table takes two bytes for each.
const FARTHEST: u32 = u16::MAX as u32;

/// Its fields describe the system that it explored last.
#[derive(Default)]
pub(super) struct Saturator {
    pub distances: Vec<u32>,
    /// For each state, the label and the target of a first step on a cheapest path.
    pub next: Vec<(u32, u32)>,
    /// The least cost of each label that keeps the distances. It may be negative (Pommerening and others 2015).
    pub saturated_costs: Vec<i32>,
    pub work: u64,
    label_costs: Vec<u32>,
    settled: Vec<u32>,
    /// Whether the search stopped before it had seen every transition.
    is_partial: bool,
    queue: FactQueue,
}

impl Saturator {
    /// Dijkstra's search from the goals. With a `perimeter`, no state is said to be farther than that one,
    /// which leaves more of the costs to other abstractions (Seipp and Helmert 2019).
    pub fn explore(&mut self, system: &TransitionSystem, costs: &[u32], perimeter: Option<u32>) {
        let Self { distances, next, label_costs, settled, queue, .. } = self;
        let cheapest = |label| system.labels.operators(label).iter().map(|&id| costs[id as usize]).min();
        label_costs.clear();
        label_costs.extend((0..system.labels.len()).map(|label| cheapest(label).unwrap_or(0).min(FARTHEST)));
        distances.clear();
        distances.resize(system.states(), INFINITE);
        next.resize(next.len().max(system.states()), (0, 0));
        settled.clear();
        queue.clear();
        for &goal in &system.goals {
            distances[goal as usize] = 0;
            queue.push(0, goal);
        }
        let mut seen = 0;
        self.is_partial = false;
        while let Some((distance, state)) = queue.pop() {
            if distance > distances[state as usize] {
                continue;
            }
            if perimeter.is_some_and(|edge| distances[edge as usize] <= distance) {
                distances.iter_mut().for_each(|farther| *farther = distance.min(*farther));
                self.is_partial = true;
                break;
            }
            settled.push(state);
            seen += system.incoming(state).len();
            for &(source, label) in system.incoming(state) {
                let reached = (distance + label_costs[label as usize]).min(FARTHEST);
                if reached < distances[source as usize] {
                    (distances[source as usize], next[source as usize]) = (reached, (label, state));
                    queue.push(reached, source);
                }
            }
        }
        self.work +=
            (60 + 3 * seen + 12 * settled.len() + system.states() + 2 * system.labels.operator_count())
                as u64;
    }

    /// Whether the costs told any state apart from the goal.
    pub fn is_informative(&self) -> bool {
        self.distances.iter().any(|&distance| distance != 0 && distance != INFINITE)
    }

    pub fn saturate(&mut self, system: &TransitionSystem) {
        let Self { distances, saturated_costs, settled, is_partial, .. } = self;
        saturated_costs.clear();
        saturated_costs
            .extend(system.labels.loops.iter().map(|&loops| if loops || *is_partial { 0 } else { i32::MIN }));
        for &target in &*settled {
            let after = distances[target as usize] as i32;
            for &(source, label) in system.incoming(target) {
                let needed = &mut saturated_costs[label as usize];
                *needed = (*needed).max(distances[source as usize] as i32 - after);
            }
            self.work += 2 + 2 * system.incoming(target).len() as u64;
        }
        // Such a label is in no plan, so its cost does not matter.
        saturated_costs.iter_mut().filter(|cost| **cost == i32::MIN).for_each(|cost| *cost = 0);
    }

    /// Takes from `costs` what the distances need.
    pub fn consume(&mut self, system: &TransitionSystem, costs: &mut [u32]) {
        self.saturate(system);
        for (label, &needed) in self.saturated_costs.iter().enumerate().filter(|(_, needed)| **needed != 0) {
            for &id in system.labels.operators(label) {
                costs[id as usize] = costs[id as usize].saturating_add_signed(-needed);
            }
        }
        self.work += system.labels.operator_count() as u64;
    }
}
