//! The ways to reach a set of goals in one parallel step.
//!
//! Each goal in turn gets a supporter that is mutex with no earlier one. A dead end jumps back to
//! the latest choice that had a part in it, and the goals that had a part, its conflict set, are all
//! that needs to be memoised (Kambhampati 2000).

use std::cmp::Reverse;

use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::collections::bits::{BitMatrix, Bits};
use crate::planning::search::graphplan::graph::PlanningGraph;
use crate::planning::task::effects::indices;
use crate::planning::task::{FactId, OperatorId};

pub(super) enum Next {
    /// What the next way needs of the level below.
    Subgoals(Vec<FactId>),
    /// No way is left, because of these goals.
    Failed(Vec<FactId>),
}

/// An operator, or the no-op that carries a fact up a level.
#[derive(Clone, Copy)]
enum Supporter {
    Operator(OperatorId),
    Noop(FactId),
}

struct Goal {
    fact: FactId,
    supporters: Vec<Supporter>,
    tried: usize,
    /// `None` also if an earlier choice adds it.
    chosen: Option<Supporter>,
}

pub(super) struct StepSearch<'a> {
    graph: &'a PlanningGraph<'a>,
    /// The level of the operators, one below that of the goals.
    level: usize,
    goals: Vec<Goal>,
    /// Row n is about the choices for the goals before place n: what they need, add and delete,
    /// and what another supporter may still need.
    needed: BitMatrix,
    added: BitMatrix,
    deleted: BitMatrix,
    allowed: BitMatrix,
    /// Row n says why the supporters tried at place n failed: through which earlier choices, and
    /// through which goals merely being goals.
    conflict_choices: BitMatrix,
    conflict_goals: BitMatrix,
    /// The place of each goal, by fact.
    places: Vec<(FactId, usize)>,
}

impl<'a> StepSearch<'a> {
    /// `level` admits the `facts`.
    pub fn new(
        graph: &'a PlanningGraph<'a>,
        level: usize,
        facts: Vec<FactId>,
        budget: &Budget,
    ) -> Result<Self, Stop> {
        let level = level - 1;
        let goal = |&fact: &FactId| {
            let noop = graph.has_fact(level, fact).then_some(Supporter::Noop(fact));
            let supporters =
                noop.into_iter().chain(graph.adders(level, fact).map(Supporter::Operator)).collect();
            Goal { fact, supporters, tried: 0, chosen: None }
        };
        let mut goals: Vec<_> = facts.iter().map(goal).collect();
        goals.sort_by_key(|goal| (Reverse(graph.first_level(goal.fact)), goal.supporters.len()));
        let mut places: Vec<_> = goals.iter().map(|goal| goal.fact).zip(0..).collect();
        places.sort_unstable();
        // The matrices take memory only as their rows are filled, so each alone would seem to fit.
        budget.reserve((facts.len() + 1) * (4 * graph.task.facts.len() + 2 * facts.len()) / 8)?;
        let by_fact = || BitMatrix::new(facts.len() + 1, graph.task.facts.len(), budget);
        let by_place = || BitMatrix::new(facts.len() + 1, facts.len(), budget);
        let mut allowed = by_fact()?;
        allowed.row_mut(0).fill(!0);
        let (needed, added, deleted) = (by_fact()?, by_fact()?, by_fact()?);
        let (conflict_choices, conflict_goals) = (by_place()?, by_place()?);
        Ok(Self {
            graph,
            level,
            goals,
            needed,
            added,
            deleted,
            allowed,
            conflict_choices,
            conflict_goals,
            places,
        })
    }

    /// The operators of the way that was returned last.
    pub fn operators(&self) -> Vec<OperatorId> {
        let operator =
            |goal: &Goal| if let Some(Supporter::Operator(id)) = goal.chosen { Some(id) } else { None };
        self.goals.iter().filter_map(operator).collect()
    }

    /// Finds the first way or, given the subgoals through which the last one failed, the next.
    pub fn advance(&mut self, failure: Option<&[FactId]>, budget: &Budget) -> Result<Next, Stop> {
        let end = self.goals.len();
        let mut place = 0;
        if let Some(subgoals) = failure {
            place = end;
            for subgoal in indices(subgoals) {
                budget.check()?;
                self.blame(end, |step, row| step.needed.row(row).has(subgoal));
            }
        }
        let mut is_stuck = failure.is_some();
        loop {
            budget.check()?;
            if is_stuck {
                let Some(culprit) = self.jump_back(place) else {
                    return Ok(Next::Failed(self.conflict_set(place)));
                };
                place = culprit;
            } else if place == end {
                return Ok(Next::Subgoals(
                    self.needed.row(end).ones().map(|fact| FactId(fact as u32)).collect(),
                ));
            }
            is_stuck = !self.choose(place);
            if !is_stuck {
                place += 1;
                self.conflict_choices.row_mut(place).fill(0);
                self.conflict_goals.row_mut(place).fill(0);
                self.goals.get_mut(place).into_iter().for_each(|goal| goal.tried = 0);
            }
        }
    }

    /// Moves on to the next supporter that fits, if there is one.
    fn choose(&mut self, place: usize) -> bool {
        if self.added.row(place).has(self.goals[place].fact.index()) {
            self.commit(place, None);
            return true;
        }
        while let Some(&supporter) = self.goals[place].supporters.get(self.goals[place].tried) {
            self.goals[place].tried += 1;
            let [needs, adds, deletes] = self.parts(&supporter);
            let clashes = |step: &Self, row| {
                indices(needs).any(|fact| !step.allowed.row(row).has(fact))
                    || indices(adds).any(|fact| step.deleted.row(row).has(fact))
                    || indices(deletes)
                        .any(|fact| step.needed.row(row).has(fact) || step.added.row(row).has(fact))
            };
            let place_of = |fact| self.places.binary_search_by_key(fact, |&(fact, _)| fact).ok();
            if let Some(undone) = deletes.iter().find_map(place_of) {
                self.conflict_goals.row_mut(place).set(self.places[undone].1);
            } else if clashes(self, place) {
                self.blame(place, clashes);
            } else {
                self.commit(place, Some(supporter));
                return true;
            }
        }
        self.conflict_goals.row_mut(place).set(place);
        false
    }

    fn commit(&mut self, place: usize, supporter: Option<Supporter>) {
        self.goals[place].chosen = supporter;
        let [needs, adds, deletes] =
            supporter.as_ref().map_or([&[][..]; 3], |supporter| self.parts(supporter));
        for (matrix, facts) in
            [(&mut self.needed, needs), (&mut self.added, adds), (&mut self.deleted, deletes)]
        {
            matrix.copy_row(place, place + 1);
            indices(facts).for_each(|fact| matrix.row_mut(place + 1).set(fact));
        }
        self.allowed.copy_row(place, place + 1);
        let allowed = self.allowed.row_mut(place + 1);
        needs.iter().for_each(|&fact| allowed.intersect(self.graph.partners(self.level, fact)));
        indices(deletes).for_each(|fact| allowed.unset(fact));
    }

    /// What a supporter needs, adds and deletes.
    fn parts<'s>(&self, supporter: &'s Supporter) -> [&'s [FactId]; 3]
    where
        'a: 's,
    {
        match supporter {
            Supporter::Noop(fact) => [std::slice::from_ref(fact), std::slice::from_ref(fact), &[]],
            Supporter::Operator(id) => {
                let operator = &self.graph.task.operators[id.index()];
                [&operator.precondition, &operator.add, &operator.delete]
            }
        }
    }

    /// Blames the earliest choice after which `is_wrong` holds, as it does in the row of `place`.
    fn blame(&mut self, place: usize, is_wrong: impl Fn(&Self, usize) -> bool) {
        let (mut right, mut wrong) = (0, place);
        while wrong - right > 1 {
            let middle = right.midpoint(wrong);
            *if is_wrong(self, middle) { &mut wrong } else { &mut right } = middle;
        }
        self.conflict_choices.row_mut(place).set(right);
    }

    /// Hands the conflict set of a dead end to the latest choice in it, and returns the place of that.
    fn jump_back(&mut self, place: usize) -> Option<usize> {
        let culprit = self.conflict_choices.row(place).ones().last()?;
        self.conflict_choices.unite_rows(place, culprit);
        self.conflict_choices.row_mut(culprit).unset(culprit);
        self.conflict_goals.unite_rows(place, culprit);
        Some(culprit)
    }

    fn conflict_set(&self, place: usize) -> Vec<FactId> {
        self.places
            .iter()
            .filter(|(_, goal)| self.conflict_goals.row(place).has(*goal))
            .map(|&(fact, _)| fact)
            .collect()
    }
}
