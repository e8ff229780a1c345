//! The best plan and the best bound of one job. Every search reports here.

use super::arithmetic::Value;
use super::pddl::{PddlTask, Plan};
use super::solution::Solution;
use super::validate::{Flaw, Validator};
use crate::base::budget::Budget;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::number::Number;
use crate::base::outcome::{Outcome, Proof, ProofMethod};

/// A callback for each plan that is better than all before it.
pub(crate) type OnPlan<'a> = &'a mut (dyn FnMut(&Solution) -> Result<()> + Send);

/// What became of a plan that was offered.
#[derive(Debug)]
pub(crate) enum Verdict {
    /// Valid, with this value of the metric, and now the best.
    Better(Value),
    NoBetter(Value),
    Invalid(Flaw),
}

/// Validates each plan on the task as the user wrote it, and keeps the best. All values are in the metric.
pub(crate) struct Incumbent<'a> {
    pub task: &'a PddlTask,
    best: Option<Solution>,
    /// The value of the best plan, or before there is one, the bound that the user gave.
    to_beat: Option<Value>,
    /// No plan is better than this.
    proved: Option<Value>,
    on_plan: Option<OnPlan<'a>>,
    /// Whether a limit ends the job with the best plan so far. Only then are plans passed on as they come.
    is_anytime: bool,
}

impl<'a> Incumbent<'a> {
    pub fn new(task: &'a PddlTask) -> Self {
        Self { task, best: None, to_beat: None, proved: None, on_plan: None, is_anytime: false }
    }

    /// Only plans that are strictly better than `bound` count.
    pub fn with_bound(self, bound: Option<Value>) -> Self {
        Self { to_beat: bound, ..self }
    }

    pub fn streaming_to(self, on_plan: Option<OnPlan<'a>>) -> Self {
        Self { on_plan, ..self }
    }

    /// Whether anyone waits for a plan that may yet be improved on.
    pub fn streams(&self) -> bool {
        self.is_anytime && self.on_plan.is_some()
    }

    /// From now on each better plan is passed on at once, and a limit ends the job with the best of them.
    pub fn keep_at_limit(&mut self) {
        self.is_anytime = true;
    }

    pub fn best(&self) -> Option<&Solution> {
        self.best.as_ref()
    }

    pub fn to_beat(&self) -> Option<&Value> {
        self.to_beat.as_ref()
    }

    /// What every plan is proved to cost at least. A metric that is maximised has no such bound.
    pub fn lower_bound(&self) -> Option<Number> {
        self.proved.as_ref().filter(|_| !self.task.maximizes()).map(|bound| Number(bound.to_f64()))
    }

    pub fn is_better(&self, value: &Value, other: &Value) -> bool {
        let sign = (value.clone() - other.clone()).sign();
        sign.is_some_and(|sign| if self.task.maximizes() { sign.is_gt() } else { sign.is_lt() })
    }

    /// Whether it is proved that no plan beats the best one, or the bound.
    pub fn is_settled(&self) -> bool {
        let both = self.proved.as_ref().zip(self.to_beat.as_ref());
        both.is_some_and(|(proved, to_beat)| to_beat.is_exact() && !self.is_better(proved, to_beat))
    }

    /// `step_sizes` groups the plan into parallel steps, if the search has such.
    pub fn offer(&mut self, plan: Plan, step_sizes: Option<Vec<usize>>, budget: &Budget) -> Result<Verdict> {
        let grace = budget.or_grace();
        let mut validator = Validator::new(self.task, &grace);
        let cost = match validator.replay(&plan)? {
            Ok(cost) => cost,
            Err(flaw) => return Ok(Verdict::Invalid(flaw)),
        };
        let value = validator.metric().filter(|_| !cost.unit).or_else(|| Value::of_f64(cost.total.0));
        let value = value.unwrap_or(Value::Undefined);
        if self.to_beat.as_ref().is_some_and(|to_beat| !self.is_better(&value, to_beat)) {
            return Ok(Verdict::NoBetter(value));
        }
        validator.warn(budget);
        self.to_beat = Some(value.clone());
        let best = self.best.insert(Solution { plan, cost, optimal: false, step_sizes });
        self.on_plan.iter_mut().filter(|_| self.is_anytime).try_for_each(|on_plan| on_plan(best))?;
        self.check_bound()?;
        Ok(Verdict::Better(value))
    }

    /// As [`Self::offer`], for a plan that must be valid. Returns whether it is the best.
    pub fn accept(&mut self, plan: Plan, budget: &Budget) -> Result<bool> {
        match self.offer(plan, None, budget)? {
            Verdict::Invalid(flaw) => Err(Solution::fault(&flaw)),
            verdict => Ok(matches!(verdict, Verdict::Better(_))),
        }
    }

    /// Takes a valid plan as the best, for a caller that has its own measure of plans.
    pub fn replace(&mut self, plan: Plan, budget: &Budget) -> Result<()> {
        if self.best.as_ref().is_none_or(|best| best.plan != plan) {
            self.to_beat = None;
            self.accept(plan, budget)?;
        }
        Ok(())
    }

    /// Records that no plan is better than `bound`.
    pub fn prove(&mut self, bound: Value) -> Result<()> {
        if bound.is_exact() && self.proved.as_ref().is_none_or(|known| self.is_better(known, &bound)) {
            self.proved = Some(bound);
        }
        self.check_bound()
    }

    /// Records that a complete search has found no plan that beats the best one, or the bound.
    pub fn settle(&mut self) -> Result<()> {
        self.to_beat.clone().map_or(Ok(()), |value| self.prove(value))
    }

    fn check_bound(&self) -> Result<()> {
        match (&self.best, &self.to_beat, &self.proved) {
            (Some(_), Some(value), Some(bound)) if value.is_exact() && self.is_better(value, bound) => Err(
                Error::internal(format!("a plan of cost {value} beats the bound {bound}, which was proved")),
            ),
            _ => Ok(()),
        }
    }

    /// The job's outcome, from how its search ended.
    pub fn conclude(self, ending: Result<Outcome<()>>) -> Result<Outcome<Solution>> {
        let (is_settled, is_anytime) = (self.is_settled(), self.is_anytime);
        let is_stop = |error: &Error| matches!(error.kind(), ErrorKind::OutOf(_) | ErrorKind::Interrupted);
        match (ending, self.best, self.to_beat) {
            (Err(error), best, _) if !(is_stop(&error) && is_anytime && best.is_some()) => Err(error),
            (Ok(Outcome::Unsolvable(proof)), Some(_), _) => {
                Err(Error::internal(format!("there is a valid plan, and yet {proof}")))
            }
            (_, Some(best), _) => Ok(Outcome::Solved(Solution { optimal: is_settled, ..best })),
            (Ok(Outcome::Unsolvable(proof)), None, _) => Ok(Outcome::Unsolvable(proof)),
            (_, None, Some(bound)) if is_settled => {
                let better = if self.task.maximizes() { "a value above" } else { "a cost below" };
                Ok(Outcome::Unsolvable(Proof::new(
                    ProofMethod::Bound,
                    format!("no plan has {better} {bound}"),
                )))
            }
            (Ok(Outcome::OutOf(resource)), ..) => Ok(Outcome::OutOf(resource)),
            _ => Ok(Outcome::GaveUp),
        }
    }
}
