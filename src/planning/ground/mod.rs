//! From the lifted model to the propositional task.
//!
//! 1. `relax` turns the task into Datalog, and `fixpoint` finds its least model: every
//!    atom, action and conditional effect that might be reached (after Helmert, 2009).
//! 2. `instantiate` writes those actions out as a `draft`, with their exact conditions from `formula`.
//! 3. `reach` repeats the reachability on the draft, where negations and `forall` count too.
//! 4. `compact` drops what cannot happen or never changes, and numbers what is left.
//!
//! If the goal is out of reach, `explain` says why.

mod advances;
mod closest;
mod compact;
mod constants;
mod costs;
mod datalog;
mod draft;
mod explain;
mod fixpoint;
mod fluents;
mod formula;
mod instantiate;
mod join;
mod literal;
mod order;
mod reach;
mod relax;
mod rules;
mod signs;
#[cfg(test)]
mod tests;

use fixedbitset::FixedBitSet;

use super::compile::without_always;
use super::lint;
use super::task::{FactId, Names, Task};
use crate::base::budget::Budget;
use crate::base::diagnostic::Diagnostic;
use crate::base::error::{Error, Result, Stop};
use crate::base::outcome::{Proof, ProofMethod};
use crate::planning::pddl::PddlTask;
pub(crate) use costs::Pricing;
use draft::Draft;
use explain::Explainer;
use formula::Formulas;

pub(crate) struct Grounded {
    pub task: Task,
    pub names: Names,
    /// A part of the goal that nothing can reach, and why. `task.goal` leaves it out, so no search may run.
    pub unreachable_goal: Option<(String, String)>,
}

impl Grounded {
    /// Why there is no plan, if a part of the goal is out of reach.
    pub fn disproof(&self) -> Option<Proof> {
        let (goal, cause) = self.unreachable_goal.as_ref()?;
        let explanation =
            format!("the goal {goal} cannot be reached, even if actions deleted nothing: {cause}");
        Some(Proof::new(ProofMethod::UnreachableGoal, explanation))
    }
}

pub(crate) fn ground(lifted: &PddlTask, budget: &Budget) -> Result<Grounded> {
    Ok(ground_within(lifted, Pricing::Rough, &mut { u64::MAX }, budget)?.expect("its work has no cap"))
}

/// Returns `None` if grounding would use up `work_left`, which is in units of about a nanosecond.
pub(crate) fn ground_within(
    lifted: &PddlTask,
    pricing: Pricing,
    work_left: &mut u64,
    budget: &Budget,
) -> Result<Option<Grounded>> {
    if lifted.is_temporal() {
        return Err(Error::unsupported("this needs a task with no durative actions and no timed literals"));
    }
    let unconstrained = without_always(lifted);
    let lifted = unconstrained.as_ref().unwrap_or(lifted);
    let Some(mut explored) = Explored::within(lifted, pricing, work_left, budget)? else { return Ok(None) };
    explored.valueless_step().into_iter().for_each(|warning| budget.progress.warn(warning));
    let unreachable_goal = explored.unreachable_goal()?;
    Ok(Some(Grounded { unreachable_goal, ..explored.compact(budget)? }))
}

/// A draft, and what it can reach if nothing is ever deleted.
pub(super) struct Explored<'a> {
    lifted: &'a PddlTask,
    draft: Draft,
    formulas: Formulas<'a>,
    reached: FixedBitSet,
}

impl<'a> Explored<'a> {
    pub fn of(lifted: &'a PddlTask, budget: &'a Budget) -> Result<Self, Stop> {
        Ok(Self::within(lifted, Pricing::Rough, &mut { u64::MAX }, budget)?.expect("its work has no cap"))
    }

    fn within(
        lifted: &'a PddlTask,
        pricing: Pricing,
        work_left: &mut u64,
        budget: &'a Budget,
    ) -> Result<Option<Self>, Stop> {
        budget.progress.set_phase("grounding");
        let relax::Program { mut relations, rules, schemas } = relax::relax(lifted, budget)?;
        fixpoint::saturate(rules, &mut relations, work_left, budget)?;
        if *work_left == 0 {
            return Ok(None);
        }
        let (draft, formulas) = instantiate::instantiate(lifted, relations, &schemas, pricing, budget)?;
        let reached = reach::literals(&draft, budget)?;
        Ok(Some(Self { lifted, draft, formulas, reached }))
    }

    /// The ground task. It is for the caller to ask first whether the goal is within reach.
    pub fn compact(self, budget: &Budget) -> Result<Grounded> {
        let Self { lifted, draft, formulas, reached } = self;
        drop(formulas);
        let (task, names) = compact::compact(lifted, draft, &reached, budget)?;
        Ok(Grounded { task, names, unreachable_goal: None })
    }

    fn reaches(&self, literals: &[FactId]) -> bool {
        literals.iter().all(|literal| self.reached[literal.index()])
    }

    fn explainer(&mut self) -> Explainer<'a, '_> {
        Explainer::new(self.lifted, &mut self.formulas, &self.reached)
    }

    /// A part of the goal that is out of reach, and why.
    pub fn unreachable_goal(&mut self) -> Result<Option<(String, String)>, Stop> {
        let is_lost = self.draft.has_impossible_goal || !self.reaches(&self.draft.goal);
        is_lost.then(|| self.explainer().goal()).transpose()
    }

    /// A warning for a step that only a missing value keeps from applying.
    pub fn valueless_step(&self) -> Option<Diagnostic> {
        let mut within_reach = self.draft.valueless.iter().filter(|(.., needs)| self.reaches(needs));
        within_reach.find_map(|(action, arguments, _)| lint::valueless_step(self.lifted, *action, arguments))
    }

    /// By action, whether some instance of it is within reach.
    pub fn reached_actions(&self) -> Vec<bool> {
        let mut reached = vec![false; self.lifted.actions.len()];
        for (action, operator) in self.draft.steps.symbols().zip(&self.draft.operators) {
            reached[action] |= self.reaches(&operator.precondition);
        }
        reached
    }

    /// What the closest instance of an action that is out of reach lacks.
    pub fn why_not(&mut self, action: usize) -> Result<Option<String>, Stop> {
        let action = &self.lifted.actions[action];
        self.explainer().action(action)
    }
}
