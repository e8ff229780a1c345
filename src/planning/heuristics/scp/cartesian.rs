//! An abstraction whose states are products of sets of values, and how one is split in two
//! (Seipp and Helmert 2018).

use super::mapping::{Abstraction, Hierarchy, Mapping};
use super::system::{Labels, Transition, TransitionSystem};
use crate::planning::collections::bits::{self, Bits};
use crate::planning::collections::sorted_set;
use crate::planning::finite_domain::FiniteTask;

/// A transition as one of its ends sees it.
#[derive(Clone, Copy)]
pub(super) struct Arc {
    pub operator: u32,
    pub other: u32,
}

#[derive(Default)]
pub(super) struct State {
    /// A set of values for each variable.
    words: Vec<u64>,
    pub is_goal: bool,
    pub outgoing: Vec<Arc>,
    incoming: Vec<Arc>,
    loops: Vec<u32>,
}

pub(super) struct Cartesian<'a> {
    pub finite: &'a FiniteTask<'a>,
    pub states: Vec<State>,
    pub hierarchy: Hierarchy,
    pub work: u64,
    /// Where the set of each variable starts in a state's words.
    starts: Vec<usize>,
}

impl<'a> Cartesian<'a> {
    /// One state that holds all others.
    pub fn new(finite: &'a FiniteTask<'a>) -> Self {
        let (mut words, mut starts) = (Vec::new(), vec![0]);
        for variable in &finite.variables {
            words.extend(bits::full(variable.size as usize));
            starts.push(words.len());
        }
        let whole = State { words, loops: (0..finite.operators.len() as u32).collect(), ..State::default() };
        Self { finite, states: vec![whole], hierarchy: Hierarchy::new(), work: 0, starts }
    }

    #[inline]
    pub fn values(&self, state: u32, variable: usize) -> &[u64] {
        &self.states[state as usize].words[self.starts[variable]..self.starts[variable + 1]]
    }

    /// The size of all states' sets of values.
    pub fn words(&self) -> usize {
        self.states.len() * self.states[0].words.len()
    }

    /// No path goes on from a goal, so its transitions are dropped.
    pub fn make_goal(&mut self, goal: u32) {
        let state = &mut self.states[goal as usize];
        (state.is_goal, state.loops) = (true, Vec::new());
        self.detach(goal, |state| &mut state.outgoing, |state| &mut state.incoming);
    }

    /// Moves the `wanted` values to a new state, and returns it.
    pub fn split(&mut self, old: u32, variable: usize, wanted: &[u64]) -> u32 {
        let (new, range) = (self.states.len() as u32, self.starts[variable]..self.starts[variable + 1]);
        let mut words = self.states[old as usize].words.clone();
        words[range.clone()].intersect(wanted);
        self.states[old as usize].words[range].subtract(wanted);
        self.work += 300 + words.len() as u64;
        self.states.push(State { words, ..State::default() });
        self.hierarchy.split(old, variable, wanted);

        let incoming = self.detach(old, |state| &mut state.incoming, |state| &mut state.outgoing);
        let outgoing = self.detach(old, |state| &mut state.outgoing, |state| &mut state.incoming);
        let loops = std::mem::take(&mut self.states[old as usize].loops);
        self.work += 14 * loops.len() as u64 + 30 * (incoming.len() + outgoing.len()) as u64;
        for Arc { operator, other } in incoming {
            self.link(operator, variable, &[other], &[old, new]);
        }
        for Arc { operator, other } in outgoing {
            self.link(operator, variable, &[old, new], &[other]);
        }
        loops.into_iter().for_each(|operator| self.link(operator, variable, &[old, new], &[old, new]));
        new
    }

    /// Removes a state's transitions of one direction, at both their ends.
    fn detach(
        &mut self,
        state: u32,
        near: fn(&mut State) -> &mut Vec<Arc>,
        far: fn(&mut State) -> &mut Vec<Arc>,
    ) -> Vec<Arc> {
        let arcs = std::mem::take(near(&mut self.states[state as usize]));
        for other in sorted_set(arcs.iter().map(|arc| arc.other)) {
            let arcs = far(&mut self.states[other as usize]);
            self.work += 10 + arcs.len() as u64;
            arcs.retain(|arc| arc.other != state);
        }
        arcs
    }

    /// Adds the transitions that `variable` allows. Every other variable allowed them before the split.
    #[inline]
    fn link(&mut self, id: u32, variable: usize, sources: &[u32], targets: &[u32]) {
        let operator = &self.finite.operators[id as usize];
        let needed = operator.needs(variable);
        let left = operator.sets(variable).or(needed);
        for &source in sources {
            for &target in targets {
                let (before, after) = (self.values(source, variable), self.values(target, variable));
                let is_possible = needed.is_none_or(|value| before.has(value as usize))
                    && left.map_or_else(
                        || before.iter().zip(after).any(|(before, after)| before & after != 0),
                        |value| after.has(value as usize),
                    );
                if is_possible && source == target {
                    self.states[source as usize].loops.push(id);
                } else if is_possible {
                    self.states[source as usize].outgoing.push(Arc { operator: id, other: target });
                    self.states[target as usize].incoming.push(Arc { operator: id, other: source });
                }
            }
        }
    }

    pub fn finish(self) -> Abstraction {
        let (mut label_of, mut labelled) = (vec![None; self.finite.operators.len()], Vec::new());
        let (mut transitions, mut goals) = (Vec::new(), Vec::new());
        for (source, state) in (0..).zip(&self.states) {
            goals.extend(state.is_goal.then_some(source));
            for &Arc { operator, other } in &state.outgoing {
                let label = *label_of[operator as usize].get_or_insert_with(|| {
                    labelled.push((labelled.len() as u32, operator));
                    labelled.len() as u32 - 1
                });
                transitions.push(Transition { source, label, target: other });
            }
        }
        // Any operator may go on from a goal, where it was not followed.
        let labels = Labels::new(&labelled, vec![true; labelled.len()]);
        let system = TransitionSystem::new(self.states.len(), goals, &transitions, labels);
        Abstraction { mapping: Mapping::Cartesian(self.hierarchy), system }
    }
}
