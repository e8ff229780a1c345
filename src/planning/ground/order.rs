//! Chooses the order of a join, from the sizes that the relations have now.
//!
//! The next pattern is the one expected to match the fewest rows. A pattern or a
//! filter whose variables are all bound is tested at once, and takes no step.

use std::ops::Range;

use super::datalog::{Filter, Pattern, Rule};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::pddl::model::{Term, VariableId};
use crate::planning::pddl::tuples::{IndexId, Tuples};

/// A set of steps. All those from the 64th on share the last bit.
pub(super) type Steps = u64;

pub(super) struct Plan<'r> {
    /// The tests that need no variable.
    pub tests: Vec<Test<'r>>,
    pub steps: Vec<Step<'r>>,
    /// The steps that bind the variables of the head.
    pub head_needs: Steps,
}

/// Binds some variables to the cells of each matching row.
pub(super) struct Step<'r> {
    pub relation: usize,
    pub rows: Range<u32>,
    /// Finds the rows by `key`. With no key, all rows are tried.
    pub index: Option<IndexId>,
    pub key: Vec<Term>,
    pub key_needs: Steps,
    pub binds: Vec<(usize, VariableId)>,
    /// Columns that repeat a variable of `binds`.
    pub repeats: Vec<(usize, VariableId)>,
    pub tests: Vec<Test<'r>>,
}

pub(super) struct Test<'r> {
    pub check: Check<'r>,
    pub needs: Steps,
}

pub(super) enum Check<'r> {
    /// The term is in a relation of one column, all of whose rows count. That is a test of one bit.
    Member(usize, Term),
    Present(&'r Pattern, Range<u32>),
    Passes(&'r Filter),
}

/// Plans to join the given `rows` of each pattern, starting with `first` if there is one.
pub(super) fn plan<'r>(
    rule: &'r Rule,
    rows: &[Range<u32>],
    mut first: Option<usize>,
    relations: &mut [Tuples],
    budget: &Budget,
) -> Result<Plan<'r>, Stop> {
    let mut planner = Planner {
        patterns: rule.body.patterns.iter().zip(rows.iter().cloned()).collect(),
        filters: rule.body.filters.iter().collect(),
        bound_by: vec![0; rule.variables],
        relations,
    };
    let tests = planner.ready_tests();
    let mut steps = Vec::new();
    while let Some(next) = first.take().or_else(|| planner.cheapest()) {
        budget.check()?;
        steps.push(planner.step(next, 1 << steps.len().min(63)));
    }
    Ok(Plan {
        tests,
        steps,
        head_needs: needs(&planner.bound_by, rule.head.variables()).unwrap_or(Steps::MAX),
    })
}

struct Planner<'r, 'a> {
    /// What is not yet in the plan.
    patterns: Vec<(&'r Pattern, Range<u32>)>,
    filters: Vec<&'r Filter>,
    /// For each variable, the step that binds it, or no step.
    bound_by: Vec<Steps>,
    relations: &'a mut [Tuples],
}

/// The steps that bind these variables, if all are bound.
fn needs(bound_by: &[Steps], mut variables: impl Iterator<Item = VariableId>) -> Option<Steps> {
    variables.try_fold(0, |steps, variable| {
        Some(bound_by[variable.index()]).filter(|&by| by != 0).map(|by| steps | by)
    })
}

impl<'r> Planner<'r, '_> {
    fn is_known(&self, term: Term) -> bool {
        term.variable().is_none_or(|variable| self.bound_by[variable.index()] != 0)
    }

    fn cheapest(&self) -> Option<usize> {
        let costs = self.patterns.iter().map(|(pattern, rows)| {
            let known = (0..pattern.terms.len()).filter(|&column| self.is_known(pattern.terms[column]));
            let keys: f64 =
                known.map(|column| f64::from(self.relations[pattern.relation].distinct(column))).product();
            let matches = rows.len() as f64 / keys;
            // A pattern that shares no variable multiplies the work and rules nothing out.
            let connected = pattern.variables().any(|variable| self.bound_by[variable.index()] != 0);
            if connected { matches } else { matches * matches }
        });
        costs.enumerate().min_by(|a, b| a.1.total_cmp(&b.1)).map(|(place, _)| place)
    }

    fn step(&mut self, place: usize, this: Steps) -> Step<'r> {
        let (pattern, rows) = self.patterns.remove(place);
        let columns = || pattern.terms.iter().copied().enumerate();
        let (key_columns, key): (Vec<_>, Vec<_>) = columns().filter(|&(_, term)| self.is_known(term)).unzip();
        let key_needs = needs(&self.bound_by, key.iter().filter_map(|term| term.variable())).unwrap_or(0);
        let index = (!key.is_empty()).then(|| self.relations[pattern.relation].index_on(&key_columns));
        let (mut binds, mut repeats) = (Vec::new(), Vec::new());
        for (column, term) in columns().filter(|(column, _)| key_columns.binary_search(column).is_err()) {
            let list = if self.is_known(term) { &mut repeats } else { &mut binds };
            if let Term::Variable(variable) = term {
                list.push((column, variable));
                self.bound_by[variable.index()] = this;
            }
        }
        Step {
            relation: pattern.relation,
            rows,
            index,
            key,
            key_needs,
            binds,
            repeats,
            tests: self.ready_tests(),
        }
    }

    /// Takes out whatever has all its variables bound, the quickest tests first.
    fn ready_tests(&mut self) -> Vec<Test<'r>> {
        let Self { patterns, filters, bound_by, relations } = self;
        let mut tests = Vec::new();
        filters.retain(|filter| {
            let Some(needs) = needs(bound_by, filter.variables()) else { return true };
            tests.push(Test { check: Check::Passes(filter), needs });
            false
        });
        patterns.retain(|(pattern, rows)| {
            let Some(needs) = needs(bound_by, pattern.variables()) else { return true };
            let relation = &mut relations[pattern.relation];
            let check = match pattern.terms[..] {
                [term] if *rows == (0..relation.len()) => Check::Member(pattern.relation, term),
                _ => {
                    relation.hash_rows();
                    Check::Present(pattern, rows.clone())
                }
            };
            tests.push(Test { check, needs });
            false
        });
        tests.sort_by_key(|test| matches!(test.check, Check::Present(..) | Check::Passes(Filter::Absent(_))));
        tests
    }
}
