//! A simple temporal network that keeps the earliest time of each node, and can be rolled back.

use std::collections::VecDeque;

use crate::planning::pddl::Time;

const NO_EDGE: u32 = u32::MAX;

/// `to` comes at least `gap` after `from`. The gap may be negative.
struct Edge {
    from: u32,
    to: u32,
    gap: Time,
    /// The edge from the same node that was added before this one.
    older: u32,
}

pub(super) struct Network {
    pub times: Vec<Time>,
    /// The nodes below this number cannot move.
    fixed: usize,
    newest_edges: Vec<u32>,
    edges: Vec<Edge>,
    /// Each node that was moved, with its time before.
    moved: Vec<(u32, Time)>,
    queue: VecDeque<(u32, Time)>,
}

/// How many nodes, edges and moves there were.
#[derive(Clone, Copy)]
pub(super) struct Mark([usize; 3]);

impl Network {
    pub fn new(fixed: Vec<Time>) -> Self {
        let (edges, moved, queue) = Default::default();
        Self {
            fixed: fixed.len(),
            newest_edges: vec![NO_EDGE; fixed.len()],
            times: fixed,
            edges,
            moved,
            queue,
        }
    }

    pub fn add_node(&mut self) -> u32 {
        self.times.push(Time::ZERO);
        self.newest_edges.push(NO_EDGE);
        self.times.len() as u32 - 1
    }

    /// Puts `to` at least `gap` after `from`. If no times allow that, returns false, and must be rolled back.
    #[inline]
    pub fn require(&mut self, from: u32, to: u32, gap: Time) -> bool {
        let older = std::mem::replace(&mut self.newest_edges[from as usize], self.edges.len() as u32);
        self.edges.push(Edge { from, to, gap, older });
        let time = self.times[from as usize] + gap;
        time <= self.times[to as usize] || self.delay(to, time, from)
    }

    /// A delay that comes back to its `cause` has gone round a cycle, and would never end.
    fn delay(&mut self, node: u32, time: Time, cause: u32) -> bool {
        self.queue.clear();
        self.queue.push_back((node, time));
        while let Some((node, time)) = self.queue.pop_front() {
            if time <= self.times[node as usize] {
                continue;
            } else if node == cause || (node as usize) < self.fixed {
                return false;
            }
            self.moved.push((node, std::mem::replace(&mut self.times[node as usize], time)));
            let mut next = self.newest_edges[node as usize];
            while let Some(edge) = self.edges.get(next as usize) {
                self.queue.push_back((edge.to, time + edge.gap));
                next = edge.older;
            }
        }
        true
    }

    pub fn mark(&self) -> Mark {
        Mark([self.times.len(), self.edges.len(), self.moved.len()])
    }

    pub fn roll_back(&mut self, Mark([nodes, edges, moves]): Mark) {
        self.moved.drain(moves..).rev().for_each(|(node, time)| self.times[node as usize] = time);
        self.edges.drain(edges..).rev().for_each(|edge| self.newest_edges[edge.from as usize] = edge.older);
        self.times.truncate(nodes);
        self.newest_edges.truncate(nodes);
    }
}
