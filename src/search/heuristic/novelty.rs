//! Novelty (Lipovetzky and Geffner 2017): how small a set of facts a state is the first to show,
//! among the states of its class.

use crate::search::bits::{self, Bits};
use crate::search::state::{Problem, Space, StateId};

/// The pair tables may take this many bytes, and so many more for each state seen.
const BASE_MEMORY: usize = 4 << 20;
const MEMORY_PER_STATE: usize = 64;
/// With more true facts than this, going through their pairs costs more than it gains.
const MOST_TRUE_FACTS: usize = 300;

#[derive(Default)]
struct Seen {
    facts: Vec<u64>,
    /// A triangular matrix, or nothing while there is no room for one.
    pairs: Vec<u64>,
}

pub(in crate::search) struct Novelty<'a> {
    problem: &'a Problem,
    classes: Vec<Seen>,
    class_of: Vec<u32>,
    memory: usize,
    facts: Vec<usize>,
}

impl<'a> Novelty<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        Self { problem, classes: Vec::new(), class_of: Vec::new(), memory: 0, facts: Vec::new() }
    }

    /// Records a state. Returns 1 if it has a new fact, 2 if it has a new pair, and otherwise 3.
    pub fn measure(&mut self, space: &Space, id: StateId, class: u32) -> u32 {
        let Self { problem, classes, class_of, memory, facts } = self;
        let size = problem.task.facts.len();
        facts.clear();
        facts.extend(problem.true_facts(space.state(id)).map(|fact| fact.index()));
        class_of.resize(space.len(), u32::MAX);
        class_of[id.index()] = class;
        classes.resize_with(classes.len().max(class as usize + 1), Seen::default);
        let seen = &mut classes[class as usize];
        seen.facts.resize(size.div_ceil(64), 0);
        let table_bytes = size * size / 16;
        let has_room = *memory + table_bytes <= BASE_MEMORY + MEMORY_PER_STATE * space.len();
        if seen.pairs.is_empty() && has_room && facts.len() <= MOST_TRUE_FACTS {
            *memory += table_bytes;
            seen.pairs = bits::empty(size * (size + 1) / 2);
        }

        // What a parent of the same class had is known already. Those facts go to the back.
        let mut changed = facts.len();
        if let Some(parent) = space.parent(id).filter(|parent| class_of[parent.index()] == class) {
            changed = 0;
            for place in 0..facts.len() {
                if !problem.holds(space.state(parent), crate::task::FactId(facts[place] as u32)) {
                    facts.swap(place, changed);
                    changed += 1;
                }
            }
        }
        let (mut new_fact, mut new_pair) = (false, false);
        for (place, &fact) in facts[..changed].iter().enumerate() {
            new_fact |= !seen.facts.has(fact);
            seen.facts.set(fact);
            if !seen.pairs.is_empty() {
                for &other in &facts[place + 1..] {
                    let (low, high) = (fact.min(other), fact.max(other));
                    let pair = high * (high + 1) / 2 + low;
                    new_pair |= !seen.pairs.has(pair);
                    seen.pairs.set(pair);
                }
            }
        }
        if new_fact { 1 } else { 3 - u32::from(new_pair) }
    }
}
