//! Runs the rules until nothing new follows.
//!
//! Evaluation is semi-naive: a rule remembers how many rows of each relation it has
//! seen, and joins only the combinations with a newer row, so each is met exactly once.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::datalog::{Pattern, Rule};
use super::{join, order};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::collections::sorted_set;
use crate::planning::pddl::model::{ObjectId, Term, values};
use crate::planning::pddl::tuples::Tuples;

struct Runner {
    rule: Rule,
    /// The atoms with no variables that the rule still waits for.
    gates: Vec<Pattern>,
    /// For each pattern of the body, the rows that have been joined. None before the first join.
    seen: Option<Vec<u32>>,
}

/// The rules that read one relation.
#[derive(Clone, Default)]
struct Readers {
    of_any_row: Vec<usize>,
    /// By a column and the object that a pattern names there. Some domains have an action for each object.
    of_object: FxHashMap<(usize, ObjectId), Vec<usize>>,
    rows_announced: u32,
}

impl Readers {
    fn add(&mut self, rule: usize, pattern: &Pattern) {
        let named = pattern.terms.iter().enumerate().find_map(|(column, &term)| match term {
            Term::Object(object) => Some((column, object)),
            Term::Variable(_) => None,
        });
        named.map_or(&mut self.of_any_row, |key| self.of_object.entry(key).or_default()).push(rule);
    }

    /// Wakes the rules that a row added since the last call may match.
    fn announce(&mut self, relation: &Tuples, mut wake: impl FnMut(usize)) {
        self.of_any_row.iter().copied().for_each(&mut wake);
        let rows = std::mem::replace(&mut self.rows_announced, relation.len())..relation.len();
        if !self.of_object.is_empty() {
            let cells = sorted_set(rows.flat_map(|row| relation.row(row).iter().copied().enumerate()));
            cells.iter().filter_map(|cell| self.of_object.get(cell)).flatten().copied().for_each(wake);
        }
    }
}

/// The relations are incomplete if it uses up `work_left`.
pub(super) fn saturate(
    rules: Vec<Rule>,
    relations: &mut [Tuples],
    work_left: &mut u64,
    budget: &Budget,
) -> Result<(), Stop> {
    let mut readers = vec![Readers::default(); relations.len()];
    for (number, rule) in rules.iter().enumerate() {
        rule.body.patterns.iter().for_each(|pattern| readers[pattern.relation].add(number, pattern));
    }
    let mut runners: Vec<_> = rules.into_iter().map(Runner::new).collect();
    let mut due: Vec<_> = (0..runners.len()).collect();
    let mut is_due = vec![true; runners.len()];
    let mut grown = Vec::new();
    while !due.is_empty() && *work_left > 0 {
        for number in due.drain(..) {
            budget.check()?;
            is_due[number] = false;
            runners[number].run(relations, &mut grown, work_left, budget)?;
        }
        grown.sort_unstable();
        grown.dedup();
        for relation in grown.drain(..) {
            readers[relation].announce(&relations[relation], |number| {
                due.extend((!std::mem::replace(&mut is_due[number], true)).then_some(number));
            });
        }
        due.sort_unstable();
    }
    Ok(())
}

impl Runner {
    fn new(mut rule: Rule) -> Self {
        let gates =
            rule.body.patterns.extract_if(.., |pattern| pattern.variables().next().is_none()).collect();
        Self { rule, gates, seen: None }
    }

    fn run(
        &mut self,
        relations: &mut [Tuples],
        grown: &mut Vec<usize>,
        work_left: &mut u64,
        budget: &Budget,
    ) -> Result<(), Stop> {
        while let Some(gate) = self.gates.last() {
            relations[gate.relation].hash_rows();
            if relations[gate.relation].find(values(&gate.terms, &[])).is_none() {
                return Ok(());
            }
            self.gates.pop();
        }
        let head = self.rule.head.relation;
        let before = relations[head].len();
        self.join_new_rows(relations, work_left, budget)?;
        if relations[head].len() > before && *work_left > 0 {
            grown.push(head);
            self.add_atoms(before..relations[head].len(), relations, grown, budget)?;
        }
        Ok(())
    }

    fn join_new_rows(
        &mut self,
        relations: &mut [Tuples],
        work_left: &mut u64,
        budget: &Budget,
    ) -> Result<(), Stop> {
        let rule = &self.rule;
        let sizes: Vec<_> =
            rule.body.patterns.iter().map(|pattern| relations[pattern.relation].len()).collect();
        if sizes.contains(&0) {
            return Ok(());
        }
        let mut join = |rows: &[Range<u32>], first: Option<usize>| {
            let plan = order::plan(rule, rows, first, relations, budget)?;
            let mut found = std::mem::take(&mut relations[rule.head.relation]);
            let result = join::run(rule, &plan, relations, &mut found, work_left, budget);
            relations[rule.head.relation] = found;
            result
        };
        let mut rows: Vec<_> = self.seen.as_ref().unwrap_or(&sizes).iter().map(|&seen| 0..seen).collect();
        if self.seen.is_none() {
            join(&rows, None)?;
        }
        for (place, &size) in sizes.iter().enumerate() {
            if rows[place].end < size {
                rows[place] = rows[place].end..size;
                join(&rows, Some(place))?;
                rows[place] = 0..size;
            }
        }
        self.seen = Some(sizes);
        Ok(())
    }

    fn add_atoms(
        &self,
        heads: Range<u32>,
        relations: &mut [Tuples],
        grown: &mut Vec<usize>,
        budget: &Budget,
    ) -> Result<(), Stop> {
        let Rule { head, add, variables, .. } = &self.rule;
        let sizes: Vec<_> = add.iter().map(|atom| relations[atom.relation].len()).collect();
        let mut binding = vec![ObjectId::default(); *variables];
        for row in heads {
            budget.check()?;
            for (variable, &object) in head.variables().zip(relations[head.relation].row(row)) {
                binding[variable.index()] = object;
            }
            for atom in add {
                relations[atom.relation].insert(values(&atom.terms, &binding));
            }
        }
        let atoms = add.iter().zip(sizes).filter(|(atom, size)| relations[atom.relation].len() > *size);
        grown.extend(atoms.map(|(atom, _)| atom.relation));
        Ok(())
    }
}
