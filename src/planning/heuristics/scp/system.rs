//! An abstract state space, stored backward, since all that it is asked for is distances to the goal.

use crate::planning::collections::grouped::Grouped;

pub(super) struct Transition {
    pub source: u32,
    pub label: u32,
    pub target: u32,
}

/// Groups of operators that have the same transitions. An operator in no group changes no abstract state.
pub(super) struct Labels {
    operators: Grouped<u32>,
    /// Whether each may also leave a state as it is.
    pub loops: Vec<bool>,
}

impl Labels {
    /// `labelled` has pairs of a label and an operator.
    pub fn new(labelled: &[(u32, u32)], loops: Vec<bool>) -> Self {
        Self { operators: Grouped::new(loops.len(), labelled.iter().copied()), loops }
    }

    pub fn len(&self) -> usize {
        self.loops.len()
    }

    pub fn operator_count(&self) -> usize {
        self.operators.items().len()
    }

    #[inline]
    pub fn operators(&self, label: usize) -> &[u32] {
        self.operators.of(label)
    }
}

pub(super) struct TransitionSystem {
    pub goals: Vec<u32>,
    pub labels: Labels,
    incoming: Grouped<(u32, u32)>,
}

impl TransitionSystem {
    pub fn new(states: usize, goals: Vec<u32>, transitions: &[Transition], labels: Labels) -> Self {
        let incoming = Grouped::new(states, transitions.iter().map(|it| (it.target, (it.source, it.label))));
        Self { goals, labels, incoming }
    }

    pub fn states(&self) -> usize {
        self.incoming.keys()
    }

    /// Its states, transitions and operators together.
    pub fn size(&self) -> usize {
        1 + self.states() + self.incoming.items().len() + self.labels.operator_count()
    }

    /// The source and the label of each transition into a state.
    #[inline]
    pub fn incoming(&self, target: u32) -> &[(u32, u32)] {
        self.incoming.of(target as usize)
    }
}
