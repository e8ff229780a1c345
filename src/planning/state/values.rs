//! The numeric part of a packed state: each fluent as a fraction in four words, after those of the facts.

use std::cmp::Ordering;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::layout::{Layout, Word};
use crate::planning::arithmetic::{
    Assignment, Comparison, Linear, Operation, Scalar, Unreduced, Update, Value,
};
use crate::planning::task::{FactId, FluentId, Numbers, NumericEffects};

const WORDS_PER_FLUENT: usize = 4;

pub(super) struct Values {
    first_word: usize,
    /// By fluent, the places of the comparisons that mention it.
    readers: Vec<Box<[u32]>>,
    /// By comparison, its difference as a weighted sum, if it is linear.
    sums: Vec<Option<Sum>>,
    /// Whether a rounded number has been stored or compared.
    has_rounded: AtomicBool,
}

struct Sum {
    constant: Unreduced,
    terms: Box<[(FluentId, Unreduced)]>,
}

impl Sum {
    fn of(linear: &Linear<FluentId>) -> Self {
        let terms = linear.terms.iter().map(|(fluent, weight)| (*fluent, Unreduced::of(weight))).collect();
        Self { constant: Unreduced::of(&linear.constant), terms }
    }

    #[inline(always)]
    fn value(&self, value_of: impl Fn(&FluentId) -> Unreduced) -> Unreduced {
        self.terms.iter().fold(self.constant, |sum, (fluent, weight)| {
            sum.combine(Operation::Add, weight.combine(Operation::Multiply, value_of(fluent)))
        })
    }
}

/// An assignment with the condition under which it happens.
type Effect = (Box<[FactId]>, Assignment<FluentId>);

fn holds(condition: &[FactId], layout: &Layout, state: &[Word]) -> bool {
    condition.iter().all(|&fact| layout.slot(fact).holds(state))
}

impl Values {
    pub fn new(numbers: &Numbers, differences: &[Option<Linear<FluentId>>], layout: &Layout) -> Self {
        let mut readers = vec![Vec::new(); numbers.initial.len()];
        for (place, (_, comparison)) in (0..).zip(&numbers.comparisons) {
            comparison.fluents().for_each(|fluent| readers[fluent.index()].push(place));
        }
        readers.iter_mut().for_each(Vec::dedup);
        let readers = readers.into_iter().map(Vec::into).collect();
        let sums = differences.iter().map(|linear| linear.as_ref().map(Sum::of)).collect();
        Self { first_word: layout.width(), readers, sums, has_rounded: AtomicBool::new(false) }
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

    #[inline(always)]
    pub fn get<N: Scalar>(&self, state: &[Word], fluent: FluentId) -> N {
        let words = &state[self.first_word + WORDS_PER_FLUENT * fluent.index()..][..WORDS_PER_FLUENT];
        let wide = |at: usize| u64::from(words[at + 1]) << Word::BITS | u64::from(words[at]);
        N::of(&Value::unpack([wide(0), wide(2)]))
    }

    #[inline]
    fn set(&self, state: &mut [Word], fluent: FluentId, value: &Value) {
        self.note_rounding(matches!(value, Value::Large(_) | Value::Rounded(_)));
        let words = value.pack().map(|bits| [bits as Word, (bits >> Word::BITS) as Word]);
        state[self.first_word + WORDS_PER_FLUENT * fluent.index()..][..WORDS_PER_FLUENT]
            .copy_from_slice(words.as_flattened());
    }

    /// Appends the initial values to a state that has only facts, and sets the comparisons that hold.
    pub fn start(&self, numbers: &Numbers, layout: &Layout, state: &mut Vec<Word>) {
        state.resize(self.first_word + WORDS_PER_FLUENT * numbers.initial.len(), 0);
        (0..).zip(&numbers.initial).for_each(|(fluent, value)| self.set(state, FluentId(fluent), value));
        (0..numbers.comparisons.len()).for_each(|place| self.compare(numbers, place, layout, state));
    }

    #[inline]
    fn compare(&self, numbers: &Numbers, place: usize, layout: &Layout, state: &mut [Word]) {
        let (fact, comparison) = &numbers.comparisons[place];
        let value_of = |&fluent: &FluentId| self.get(state, fluent);
        let difference = match &self.sums[place] {
            Some(sum) => sum.value(value_of),
            None => comparison.difference(&value_of),
        };
        let sign = difference.sign().or_else(|| self.sign_by_values(comparison, state));
        match sign.is_some_and(|sign| comparison.comparator.accepts_sign(sign)) {
            true => layout.slot(*fact).set(state),
            false => layout.slot(*fact).clear(state),
        }
    }

    #[cold]
    fn sign_by_values(&self, comparison: &Comparison<FluentId>, state: &[Word]) -> Option<Ordering> {
        let difference: Value = comparison.difference(&|&fluent| self.get(state, fluent));
        self.note_rounding(difference.is_rounded());
        difference.sign()
    }

    /// The new value of the fluent that these effects change, which is undefined if that fails. `None` if none fires.
    #[inline(always)]
    fn result(&self, effects: &[Effect], layout: &Layout, state: &[Word]) -> Option<Value> {
        if let [(condition, only)] = effects
            && condition.is_empty()
        {
            let value_of = |&fluent: &FluentId| self.get::<Unreduced>(state, fluent);
            if let Some(value) = only.applied(value_of(&only.target), &value_of).value() {
                return Some(value);
            }
        }
        self.result_by_values(effects, layout, state)
    }

    fn result_by_values(&self, effects: &[Effect], layout: &Layout, state: &[Word]) -> Option<Value> {
        let old = self.get(state, effects[0].1.target);
        let mut fired = (effects.iter().filter(|(condition, _)| holds(condition, layout, state)))
            .map(|(_, effect)| (effect.operation, effect.amount.value(&|&fluent| self.get(state, fluent))));
        let first = fired.next().map(|(operation, amount)| Update::new(&old, operation, amount))?;
        Some(fired.fold(first, |update, (operation, amount)| update.and(operation, amount)).value)
    }

    /// Appends the new values in floats, for a heuristic. Effects that conflict go unnoticed.
    pub fn estimate_results(
        &self,
        effects: &NumericEffects,
        layout: &Layout,
        state: &[Word],
        results: &mut Vec<(FluentId, f64)>,
    ) {
        let value_of = |&fluent: &FluentId| self.get(state, fluent);
        for (_, effect) in effects.assignments.iter().filter(|(condition, _)| holds(condition, layout, state))
        {
            match results.last_mut() {
                Some((target, value)) if *target == effect.target => {
                    *value = effect.applied(*value, &value_of)
                }
                _ => results.push((effect.target, effect.applied(value_of(&effect.target), &value_of))),
            }
        }
    }

    /// Whether every effect has a result that a state can hold.
    pub fn allow(&self, effects: &NumericEffects, layout: &Layout, state: &[Word]) -> bool {
        if effects.never_fails {
            return true;
        }
        effects.by_target().all(|effects| match self.result(effects, layout, state) {
            None | Some(Value::Small(_)) => true,
            Some(Value::Undefined) => false,
            Some(value) => {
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
        for effects in effects.by_target() {
            if let Some(value) = self.result(effects, layout, state) {
                self.set(next, effects[0].1.target, &value);
            }
        }
        // Fluents that change together, such as two coordinates, often have the same readers.
        let mut done: &[u32] = &[];
        for (_, effect) in &effects.assignments {
            let readers = &*self.readers[effect.target.index()];
            if !readers.iter().eq(done) {
                readers.iter().for_each(|&place| self.compare(numbers, place as usize, layout, next));
            }
            done = readers;
        }
    }
}
