//! The bookkeeping for derived atoms in one state. Only those that a condition asks for are worked out.
//!
//! An atom is taken to be false until one of its rules holds, and is tested again when an atom that
//! it read becomes true. That gives the least fixpoint. The lowest stratum is always tested first,
//! so what a rule negates is settled; a test that met a new atom of a lower stratum is repeated.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use crate::planning::pddl::PddlTask;
use crate::planning::pddl::model::Axiom;

/// A predicate and a row.
type GroundAtom = (usize, u32);

#[derive(Default)]
pub(super) struct Entry {
    is_true: bool,
    /// The atoms of its stratum that were tested while it was false.
    readers: Vec<GroundAtom>,
}

pub(super) struct Derived<'a> {
    task: &'a PddlTask,
    /// By predicate.
    pub rules: Vec<Vec<&'a Axiom>>,
    pub entries: FxHashMap<GroundAtom, Entry>,
    /// The atoms to test, each after its stratum.
    agenda: BTreeSet<(Option<u32>, GroundAtom)>,
    under_test: Option<GroundAtom>,
    must_repeat: bool,
    guesses: usize,
}

impl<'a> Derived<'a> {
    pub fn new(task: &'a PddlTask) -> Self {
        let mut rules = vec![Vec::new(); task.predicates.len()];
        task.axioms.iter().for_each(|axiom| rules[axiom.head.predicate.index()].push(axiom));
        let (entries, agenda) = Default::default();
        Self { task, rules, entries, agenda, under_test: None, must_repeat: false, guesses: 0 }
    }

    fn stratum(&self, (predicate, _): GroundAtom) -> Option<u32> {
        self.task.predicates[predicate].stratum
    }

    /// The truth of an atom, which during a test may be a guess. None if the agenda must be worked off first.
    pub fn ask(&mut self, atom: GroundAtom) -> Option<bool> {
        let stratum = self.stratum(atom);
        if !self.entries.contains_key(&atom) {
            self.agenda.insert((stratum, atom));
        }
        let is_true = self.entries.entry(atom).or_default().is_true;
        let has_work = self.agenda.first().is_some_and(|&(lowest, _)| lowest <= stratum);
        let Some(reader) = self.under_test else { return (!has_work).then_some(is_true) };
        if !is_true && self.stratum(reader) == stratum {
            self.entries.entry(atom).or_default().readers.push(reader);
            self.guesses += 1;
        } else if !is_true && has_work {
            self.must_repeat = true;
            self.guesses += 1;
        }
        Some(is_true)
    }

    /// How many answers so far may yet change. A result that rests on one must not be remembered.
    pub fn guesses(&self) -> usize {
        self.guesses
    }

    pub fn next_to_test(&mut self) -> Option<GroundAtom> {
        self.under_test = self.agenda.pop_first().map(|(_, atom)| atom);
        self.under_test
    }

    /// Takes the result of the test: whether a rule of the atom holds.
    pub fn report(&mut self, follows: bool) {
        let Some(atom) = self.under_test else { return };
        let stratum = self.stratum(atom);
        if std::mem::take(&mut self.must_repeat) {
            self.agenda.insert((stratum, atom));
        } else if follows {
            let entry = self.entries.insert(atom, Entry { is_true: true, readers: Vec::new() });
            let readers = entry.into_iter().flat_map(|entry| entry.readers);
            let still_false = readers.filter(|reader| !self.entries[reader].is_true);
            self.agenda.extend(still_false.map(|reader| (stratum, reader)));
        }
    }

    pub fn forget(&mut self) {
        self.entries.clear();
    }
}
