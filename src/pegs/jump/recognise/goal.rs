//! What a task's goal says about the holes: a pattern, and perhaps that one peg is left.
//!
//! Quantifiers reach this file as derived facts. On a large board each "all holes but one" is a chain
//! of them, so sets of holes are kept as runs, in the order of the facts, and the work stays linear.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::Mismatch;
use super::holes::Holes;
use crate::pegs::puzzle::{Goal, Hole, Position};
use crate::planning::task::{Fact, FactId, Task};

const NO_PATTERN: Mismatch = "the goal is neither a pattern nor one peg anywhere";

/// Facts that are neither holes nor derived are left to the caller.
pub(super) fn read(task: &Task, holes: &Holes) -> Result<Goal, Mismatch> {
    let mut formulas = Formulas::new(task, holes);
    for rule in &task.rules {
        let term = formulas.conjunction(&rule.body)?;
        formulas.terms.entry(rule.head).or_default().push(term);
    }
    let is_disjunction = |fact: &FactId| formulas.rules.get(fact).is_some_and(|&rules| rules > 1);
    let about_holes =
        task.goal.iter().filter(|&&fact| holes.meaning(fact).is_some() || is_derived(task, fact));
    let (disjunctions, literals): (Vec<FactId>, Vec<_>) = about_holes.copied().partition(is_disjunction);
    let Term { pegs, empty } = formulas.conjunction(&literals)?;
    let (pegs, empty) = (formulas.position(&pegs), formulas.position(&empty));
    if pegs.pegs().any(|hole| empty.has(hole)) {
        return Err("the goal contradicts itself");
    }
    let count = holes.facts.len();
    let clauses = disjunctions.iter().map(|fact| &formulas.terms[fact][..]);
    let clauses: Vec<_> = clauses.filter(|clause| !asks_for_some_peg(clause, count)).collect();
    let pattern = Goal::Pattern { pegs, empty };
    match clauses[..] {
        [] => Ok(pattern),
        [clause] if names_last_peg(clause, count) => with_pegs_left(pattern, 1),
        _ if forbids_every_pair(&clauses, count) => with_pegs_left(pattern, 1),
        _ => Err(NO_PATTERN),
    }
}

pub(super) fn is_derived(task: &Task, fact: FactId) -> bool {
    task.facts[fact.index()] == Fact::Derived
}

/// The goal with the further demand that so many pegs are left, if a [`Goal`] can say that.
pub(super) fn with_pegs_left(goal: Goal, left: usize) -> Result<Goal, Mismatch> {
    match goal {
        Goal::OnePeg if left == 1 => Ok(goal),
        Goal::Pattern { pegs, .. } if pegs.count() == left => Ok(Goal::exactly(pegs)),
        Goal::Pattern { empty, .. } if empty.complement().count() == left => {
            Ok(Goal::exactly(empty.complement()))
        }
        Goal::Pattern { pegs, empty } if left == 1 && pegs.count() + empty.count() == 0 => Ok(Goal::OnePeg),
        _ => Err(NO_PATTERN),
    }
}

/// "Some hole has a peg", which no jump can make false.
fn asks_for_some_peg(clause: &[Term], holes: usize) -> bool {
    let single = clause.iter().filter(|term| term.pegs.len() == 1 && term.empty.len() == 0);
    Runs::of(single.flat_map(|term| term.pegs.0.clone())).len() == holes
}

/// "For some hole, all others are empty." A term for the empty board is never true, and does no harm.
fn names_last_peg(clause: &[Term], holes: usize) -> bool {
    let possible = clause.iter().filter(|term| term.empty.len() < holes);
    let last = possible.map(|Term { pegs, empty }| {
        let hole = empty.0.first().filter(|run| run.start == 0).map_or(0, |run| run.end);
        let run = hole..hole + 1;
        (empty.len() + 1 == holes && pegs.0.iter().all(|peg| *peg == run)).then_some(run)
    });
    last.collect::<Option<Vec<_>>>().is_some_and(|last| Runs::of(last).len() == holes)
}

/// "Of any two holes, one is empty", in clauses that each set one hole against some others.
fn forbids_every_pair(clauses: &[&[Term]], holes: usize) -> bool {
    let mut rivals = vec![Vec::new(); holes];
    for clause in clauses {
        let [a, b] = clause else { return false };
        let sides = [(&a.empty, &b.empty), (&b.empty, &a.empty)];
        if a.pegs.len() + b.pegs.len() > 0 || sides.iter().all(|(one, _)| one.len() != 1) {
            return false;
        }
        for (one, others) in sides.into_iter().filter(|(one, _)| one.len() == 1) {
            rivals[one.0[0].start].extend(others.0.iter().cloned());
        }
    }
    rivals
        .into_iter()
        .map(Runs::of)
        .enumerate()
        .all(|(hole, rivals)| rivals.len() + 1 == holes && !rivals.0.iter().any(|run| run.contains(&hole)))
}

/// A set of holes by their ranks: sorted ranges with gaps between them.
struct Runs(Vec<Range<usize>>);

impl Runs {
    fn of(ranges: impl IntoIterator<Item = Range<usize>>) -> Self {
        let mut runs: Vec<_> = ranges.into_iter().collect();
        runs.sort_unstable_by_key(|run| run.start);
        runs.dedup_by(|next, run| {
            let touches = next.start <= run.end;
            if touches {
                run.end = run.end.max(next.end);
            }
            touches
        });
        runs.shrink_to_fit();
        Self(runs)
    }

    fn len(&self) -> usize {
        self.0.iter().map(Range::len).sum()
    }
}

/// A conjunction of literals.
struct Term {
    pegs: Runs,
    empty: Runs,
}

struct Formulas<'a> {
    holes: &'a Holes,
    by_rank: Vec<Hole>,
    ranks: Vec<usize>,
    /// For each derived fact, how many rules it has, and the bodies of those read so far.
    rules: FxHashMap<FactId, usize>,
    terms: FxHashMap<FactId, Vec<Term>>,
}

impl<'a> Formulas<'a> {
    fn new(task: &Task, holes: &'a Holes) -> Self {
        let mut by_rank: Vec<_> = holes.all().collect();
        by_rank.sort_by_key(|hole| holes.facts[hole.index()][1]);
        let mut ranks = vec![0; by_rank.len()];
        by_rank.iter().enumerate().for_each(|(rank, hole)| ranks[hole.index()] = rank);
        let mut rules = FxHashMap::default();
        task.rules.iter().for_each(|rule| *rules.entry(rule.head).or_default() += 1);
        Self { holes, by_rank, ranks, rules, terms: FxHashMap::default() }
    }

    fn conjunction(&self, facts: &[FactId]) -> Result<Term, Mismatch> {
        let (mut pegs, mut empty) = (Vec::new(), Vec::new());
        for fact in facts {
            if let Some((hole, is_peg)) = self.holes.meaning(*fact) {
                let rank = self.ranks[hole.index()];
                if is_peg { &mut pegs } else { &mut empty }.push(rank..rank + 1);
            } else {
                let only = self.terms.get(fact).filter(|_| self.rules[fact] == 1).ok_or(NO_PATTERN)?;
                pegs.extend_from_slice(&only[0].pegs.0);
                empty.extend_from_slice(&only[0].empty.0);
            }
        }
        Ok(Term { pegs: Runs::of(pegs), empty: Runs::of(empty) })
    }

    fn position(&self, runs: &Runs) -> Position {
        Position::with_pegs(
            self.by_rank.len(),
            runs.0.iter().cloned().flatten().map(|rank| self.by_rank[rank]),
        )
    }
}
