//! Novelty (Lipovetzky and Geffner 2017): how small a set of facts a state is the first to show,
//! among the states of its class.
//!
//! Only the pairs that include a fact just made true are looked at. Each such fact has a row of the
//! facts seen beside it, so that a state is tested a word at a time.

use rustc_hash::FxHashMap;

use crate::planning::collections::bits::{self, Bits};
use crate::planning::state::{SearchTask, StateId, StateRegistry};

/// The rows for pairs may take this many bytes, and so many more for each state seen.
const BASE_MEMORY: usize = 4 << 20;
const MEMORY_PER_STATE: usize = 128;
/// Stands for no fact in particular: its row has every fact seen in the class.
const ANY: u32 = u32::MAX;

pub(crate) struct Novelty<'a> {
    task: &'a SearchTask,
    /// Where the row of a class and a fact starts in `words`.
    rows: FxHashMap<(u64, u32), usize>,
    words: Vec<u64>,
    room: usize,
    /// The facts of the state in hand, and those of them that its parent lacks.
    facts: Vec<u64>,
    added: Vec<u32>,
    pub work: u64,
}

impl<'a> Novelty<'a> {
    pub fn new(task: &'a SearchTask) -> Self {
        let facts = bits::empty(task.ground.facts.len());
        Self {
            task,
            rows: FxHashMap::default(),
            words: vec![],
            room: BASE_MEMORY,
            facts,
            added: vec![],
            work: 0,
        }
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.words[..]) + 32 * self.rows.len()
    }

    pub fn clear(&mut self) {
        *self = Self { work: self.work, ..Self::new(self.task) };
    }

    pub fn look_at(&mut self, states: &StateRegistry, id: StateId) {
        let parent = states.state(states.parent(id).unwrap_or(id));
        self.room += MEMORY_PER_STATE;
        self.work += 3 * self.task.groups.len() as u64;
        self.facts.fill(0);
        self.added.clear();
        for fact in self.task.true_facts(states.state(id)) {
            self.facts.set(fact.index());
            if !self.task.holds(parent, fact) {
                self.added.push(fact.0);
            }
        }
    }

    /// Returns 1 if the state in hand shows a class a new fact, 2 if a new pair, and otherwise 3.
    pub fn record(&mut self, class: u64) -> u32 {
        let mut has_new_pair = false;
        for place in 0..self.added.len() {
            let key = (class, self.added[place]);
            if self.bytes() <= self.room || self.rows.contains_key(&key) {
                has_new_pair |= self.extend_row(key);
            }
        }
        if self.extend_row((class, ANY)) { 1 } else { 3 - u32::from(has_new_pair) }
    }

    /// Returns whether the row grew.
    fn extend_row(&mut self, key: (u64, u32)) -> bool {
        let Self { rows, words, facts, work, .. } = self;
        *work += 60 + facts.len() as u64;
        let start = *rows.entry(key).or_insert(words.len());
        words.resize(words.len().max(start + facts.len()), 0);
        let row = &mut words[start..][..facts.len()];
        let new = row.iter().zip(&*facts).fold(0, |new, (seen, facts)| new | facts & !seen);
        row.unite(facts);
        new != 0
    }
}
