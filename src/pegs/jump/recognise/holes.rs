//! Which facts of a task are holes, and which fact of each pair is the peg.

use rustc_hash::FxHashMap;

use super::Mismatch;
use super::usage::Usage;
use crate::pegs::puzzle::{Hole, Position};
use crate::planning::task::{Fact, FactId, Operator, Task};

/// Telling pegs from empty holes takes almost no search on any real board.
const MOST_CONFLICTS: i32 = 10_000;

/// An operator mentions at most three holes, the hand and the end of play.
const MOST_FACTS: usize = 5;

pub(super) struct Holes {
    /// For each hole, the fact for a peg and the fact for none.
    pub facts: Vec<[Option<FactId>; 2]>,
    meanings: Vec<Option<(Hole, bool)>>,
}

impl Holes {
    pub fn of(task: &Task) -> Result<Self, Mismatch> {
        if !has_small_operators(task, MOST_FACTS) {
            return Err("an action has more conditions or effects than a jump");
        }
        let mut holes = Self::with(task, pairs(task))?;
        let exchanged = holes.exchanged(task)?;
        for (pair, exchange) in holes.facts.iter_mut().zip(exchanged) {
            if exchange {
                pair.reverse();
            }
        }
        Self::with(task, holes.facts)
    }

    /// For a task in which a hole is one atom with its negation, and all those atoms say the same of a hole.
    ///
    /// On a board where no jump passes over some holes, the operators alone cannot tell their pegs from their
    /// gaps, and [`Self::of`] may take them the wrong way round.
    pub fn by_negation(task: &Task) -> Option<Self> {
        let free = Self::with(task, pairs(task)).ok()?;
        let is_negation = |fact: &FactId| matches!(task.facts[fact.index()], Fact::Negation(_));
        let used = |operator: &Operator| -> Vec<FactId> {
            operator.delete.iter().copied().filter(|&fact| free.meaning(fact).is_some()).collect()
        };
        let jump = task.operators.iter().map(used).find(|used| used.len() == 3)?;
        let atom_is_peg = jump.iter().filter(|fact| is_negation(fact)).count() == 1;
        let pair = |[first, _]: &[Option<FactId>; 2]| {
            let first = (*first)?;
            let [atom, negation] = match task.facts[first.index()] {
                Fact::Atom { negation } => [first, negation?],
                Fact::Negation(atom) => [atom, first],
                Fact::Derived => return None,
            };
            Some(if atom_is_peg { [atom, negation] } else { [negation, atom] }.map(Some))
        };
        Self::with(task, free.facts.iter().map(pair).collect::<Option<_>>()?).ok()
    }

    fn with(task: &Task, facts: Vec<[Option<FactId>; 2]>) -> Result<Self, Mismatch> {
        if facts.len() > usize::from(u16::MAX) {
            return Err("there are too many holes");
        }
        let mut meanings = vec![None; task.facts.len()];
        for (hole, pair) in facts.iter().enumerate() {
            for (fact, peg) in pair.iter().zip([true, false]) {
                fact.inspect(|fact| meanings[fact.index()] = Some((Hole::new(hole), peg)));
            }
        }
        Ok(Self { facts, meanings })
    }

    pub fn all(&self) -> impl Iterator<Item = Hole> + use<> {
        (0..self.facts.len()).map(Hole::new)
    }

    /// The hole that a fact is about, and whether it says that there is a peg.
    pub fn meaning(&self, fact: FactId) -> Option<(Hole, bool)> {
        self.meanings[fact.index()]
    }

    /// The holes of which `facts` say that they have a peg, or that they have none.
    pub fn among(&self, facts: &[FactId], peg: bool) -> Position {
        let found = facts.iter().filter_map(|&fact| self.meaning(fact)).filter(|&(_, is_peg)| is_peg == peg);
        Position::with_pegs(self.facts.len(), found.map(|(hole, _)| hole))
    }

    /// The pairs that stand the wrong way round, if each jump is to use up two pegs and one empty hole.
    fn exchanged(&self, task: &Task) -> Result<Vec<bool>, Mismatch> {
        let mut solver: cadical::Solver = cadical::Solver::new();
        let is_peg = |(hole, first): (Hole, bool)| (hole.index() as i32 + 1) * if first { 1 } else { -1 };
        for operator in &task.operators {
            let used: Vec<i32> =
                operator.delete.iter().filter_map(|&fact| self.meaning(fact)).map(is_peg).collect();
            match used[..] {
                [] => {}
                [lifted] => solver.add_clause([lifted]),
                [a, b, c] => {
                    solver.add_clause([-a, -b, -c]);
                    [[a, b], [a, c], [b, c]].into_iter().for_each(|pair| solver.add_clause(pair));
                }
                _ => return Err("an action does not flip three holes"),
            }
        }
        if solver.set_limit("conflicts", MOST_CONFLICTS).is_err() || solver.solve() != Some(true) {
            return Err("the actions do not each take two pegs and leave one");
        }
        Ok((1..=self.facts.len() as i32).map(|hole| solver.value(hole) == Some(false)).collect())
    }
}

pub(super) fn has_small_operators(task: &Task, most_facts: usize) -> bool {
    task.operators.iter().all(|operator| operator.precondition.len().max(operator.add.len()) <= most_facts)
}

/// Facts of which one is always true and the other false, the one that is true at first in front.
///
/// Every operator that deletes either must need it, and add the other. A fact that is only ever
/// used up is a hole too: the grounder keeps no negation that nothing asks for.
fn pairs(task: &Task) -> Vec<[Option<FactId>; 2]> {
    let usage = Usage::table(task);
    let mut is_control = vec![false; task.facts.len()];
    for operator in &task.operators {
        for fact in &operator.delete {
            is_control[fact.index()] |= operator.delete.len() == 1 || !operator.precondition.contains(fact);
        }
        if operator.delete.len() == 1 {
            operator.add.iter().for_each(|fact| is_control[fact.index()] = true);
        } else if operator.delete.len() >= 3 {
            // A jump uses up each hole that it looks at, so what it only reads is bookkeeping.
            let read = operator.precondition.iter().filter(|fact| !operator.delete.contains(fact));
            read.for_each(|fact| is_control[fact.index()] = true);
        }
    }
    // With no jump at all, what every lift uses up is the mark of play.
    if task.operators.len() > 1 && task.operators.iter().all(|operator| operator.delete.len() == 2) {
        for (is_control, usage) in is_control.iter_mut().zip(&usage) {
            *is_control |= usage.deleters.len() == task.operators.len();
        }
    }
    let candidates = (0..task.facts.len()).filter(|&fact| !is_control[fact]);
    let (true_ones, false_ones): (Vec<usize>, _) = candidates.partition(|&fact| usage[fact].is_initial);
    let mut partners: FxHashMap<_, Vec<FactId>> = FxHashMap::default();
    for fact in false_ones.into_iter().rev() {
        let Usage { adders, deleters, .. } = &usage[fact];
        partners.entry((deleters, adders)).or_default().push(FactId(fact as u32));
    }
    let pair = |fact: usize| {
        let Usage { adders, deleters, .. } = &usage[fact];
        let partner = partners.get_mut(&(adders, deleters)).and_then(Vec::pop);
        (partner.is_some() || adders.is_empty()).then_some([Some(FactId(fact as u32)), partner])
    };
    let mut pairs: Vec<_> = true_ones.into_iter().filter_map(pair).collect();
    spread_goal(&mut pairs, task, &usage);
    pairs
}

/// The holes of a line that touches no other always change together, so their facts pair up in several
/// ways. This picks a way in which the goal does not ask for both facts of one pair.
fn spread_goal(pairs: &mut [[Option<FactId>; 2]], task: &Task, usage: &[Usage]) {
    let wanted = |pair: &[Option<FactId>; 2]| {
        pair.iter().flatten().filter(|fact| task.goal.binary_search(fact).is_ok()).count()
    };
    let users = |[first, _]: [Option<FactId>; 2]| {
        first.map(|fact| (&usage[fact.index()].adders, &usage[fact.index()].deleters))
    };
    let mut spare: FxHashMap<_, Vec<usize>> = FxHashMap::default();
    for place in (0..pairs.len()).filter(|&place| wanted(&pairs[place]) == 0) {
        spare.entry(users(pairs[place])).or_default().push(place);
    }
    for place in 0..pairs.len() {
        if wanted(&pairs[place]) == 2
            && let Some(other) = spare.get_mut(&users(pairs[place])).and_then(Vec::pop)
        {
            (pairs[place][1], pairs[other][1]) = (pairs[other][1], pairs[place][1]);
        }
    }
}
