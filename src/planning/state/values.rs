//! The numeric part of a packed state: each fluent as a fraction in four words, after those of the facts.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::layout::{Layout, Word};
use crate::planning::arithmetic::{Update, Value};
use crate::planning::task::{FactId, FluentId, Numbers, NumericEffects};

const WORDS_PER_FLUENT: usize = 4;

pub(super) struct Values {
    first_word: usize,
    /// By fluent, the places of the comparisons that mention it.
    readers: Vec<Box<[u32]>>,
    /// Whether a rounded number has been stored or compared.
    has_rounded: AtomicBool,
}

fn holds(condition: &[FactId], layout: &Layout, state: &[Word]) -> bool {
    condition.iter().all(|&fact| layout.slot(fact).holds(state))
}

impl Values {
    pub fn new(numbers: &Numbers, layout: &Layout) -> Self {
        let mut readers = vec![Vec::new(); numbers.initial.len()];
        for (place, (_, comparison)) in (0..).zip(&numbers.comparisons) {
            comparison.fluents().for_each(|fluent| readers[fluent.index()].push(place));
        }
        readers.iter_mut().for_each(Vec::dedup);
        let readers = readers.into_iter().map(Vec::into).collect();
        Self { first_word: layout.width(), readers, has_rounded: AtomicBool::new(false) }
    }

    pub fn has_rounded(&self) -> bool {
        self.has_rounded.load(Relaxed)
    }

    #[inline]
    fn note_rounding(&self, is_rounded: bool) {
        if is_rounded {
            self.has_rounded.store(true, Relaxed);
        }
    }

    #[inline]
    pub fn get(&self, state: &[Word], fluent: FluentId) -> Value {
        let words = &state[self.first_word + WORDS_PER_FLUENT * fluent.index()..][..WORDS_PER_FLUENT];
        Value::unpack([0, 2].map(|at| u64::from(words[at + 1]) << Word::BITS | u64::from(words[at])))
    }

    #[inline]
    fn set(&self, state: &mut [Word], fluent: FluentId, value: &Value) {
        self.note_rounding(matches!(value, Value::Large(_) | Value::Rounded(_)));
        let words = value.pack().map(|bits| [bits as Word, (bits >> Word::BITS) as Word]);
        state[self.first_word + WORDS_PER_FLUENT * fluent.index()..][..WORDS_PER_FLUENT]
            .copy_from_slice(words.as_flattened());
    }

    /// Extends a state of facts alone.
    pub fn start(&self, numbers: &Numbers, layout: &Layout, state: &mut Vec<Word>) {
        state.resize(self.first_word + WORDS_PER_FLUENT * numbers.initial.len(), 0);
        (0..).zip(&numbers.initial).for_each(|(fluent, value)| self.set(state, FluentId(fluent), value));
        (0..numbers.comparisons.len()).for_each(|place| self.compare(numbers, place, layout, state));
    }

    #[inline]
    fn compare(&self, numbers: &Numbers, place: usize, layout: &Layout, state: &mut [Word]) {
        let (fact, comparison) = &numbers.comparisons[place];
        let difference = comparison.difference(&|&fluent| self.get(state, fluent));
        self.note_rounding(difference.is_rounded());
        match comparison.comparator.accepts(&difference) {
            true => layout.slot(*fact).set(state),
            false => layout.slot(*fact).clear(state),
        }
    }

    /// Each fluent that the effects change in this state, with its new value, which is undefined if that fails.
    pub fn results(
        &self,
        effects: &NumericEffects,
        layout: &Layout,
        state: &[Word],
    ) -> impl Iterator<Item = (FluentId, Value)> {
        effects.assignments.chunk_by(|a, b| a.1.target == b.1.target).filter_map(move |assignments| {
            let target = assignments[0].1.target;
            let old = self.get(state, target);
            let mut fired = assignments.iter().filter(|(condition, _)| holds(condition, layout, state)).map(
                |(_, effect)| (effect.operation, effect.amount.value(&|&fluent| self.get(state, fluent))),
            );
            let first = fired.next().map(|(operation, amount)| Update::new(&old, operation, amount))?;
            let update = fired.fold(first, |update, (operation, amount)| update.and(operation, amount));
            Some((target, update.value))
        })
    }

    /// Whether every effect has a result that a state can hold.
    pub fn allow(&self, effects: &NumericEffects, layout: &Layout, state: &[Word]) -> bool {
        if effects.never_fails {
            return true;
        }
        self.results(effects, layout, state).all(|(_, value)| match value {
            Value::Small(_) => true,
            Value::Undefined => false,
            Value::Large(_) | Value::Rounded(_) => {
                self.note_rounding(true);
                value.to_f64().is_finite()
            }
        })
    }

    /// The sum of the surcharges in this state.
    pub fn surcharge(&self, effects: &NumericEffects, layout: &Layout, state: &[Word]) -> Value {
        let due = effects.surcharges.iter().filter(|(condition, _)| holds(condition, layout, state));
        let sum = due.fold(Value::ZERO, |sum, (_, it)| sum + it.value(&|&fluent| self.get(state, fluent)));
        self.note_rounding(sum.is_rounded());
        sum
    }

    #[inline(never)]
    pub fn apply(
        &self,
        numbers: &Numbers,
        effects: &NumericEffects,
        layout: &Layout,
        state: &[Word],
        next: &mut [Word],
    ) {
        self.results(effects, layout, state).for_each(|(fluent, value)| self.set(next, fluent, &value));
        for fluent in effects.assignments.iter().map(|(_, assignment)| assignment.target) {
            self.readers[fluent.index()]
                .iter()
                .for_each(|&place| self.compare(numbers, place as usize, layout, next));
        }
    }
}
