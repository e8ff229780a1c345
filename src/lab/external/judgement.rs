//! Checks the answers that a run left, and decides the run's status.
//!
//! A run may leave a numbered series of plans, a main file, and the supervisor's copies of that file from
//! its first answer and from the time limit. All are checked, and the best valid one wins. A valid plan makes
//! the run solved however it ended. Only without one do the exit code and the planner's file decide.

use std::path::{Path, PathBuf};
use std::time::Duration;

use super::answer::{self, AnswerText};
use super::handover::Handover;
use super::process::Ending;
use super::{Attempt, Format, Status};
use crate::base::budget::Budget;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::files;
use crate::base::source::{LineSource, Source};
use crate::planning::pddl::{Cost, PddlTask};
use crate::planning::plan_file::PlanFile;
use crate::planning::validate::{Flaw, Tolerance, Validator};

/// A planner may print its cost with no more than six digits.
const PRINTED_PRECISION: f64 = 1e-5;

/// The status is `Solved` exactly when there is a `best` answer, which has passed the check.
pub(crate) struct Judgement<T> {
    pub status: Status,
    /// The best answer.
    pub best: Option<T>,
    /// The planner says that no answer is better.
    pub claims_optimal: bool,
    /// It says so, and nothing in its run casts doubt on that.
    pub optimal: bool,
    /// When an anytime planner wrote its first right answer.
    pub first_after: Option<Duration>,
    /// What went wrong, as the end of a sentence that begins with the planner's name.
    pub note: Option<String>,
    /// The file in the workspace that the note calls wrong.
    pub rejected: Option<PathBuf>,
}

/// A plan that has passed.
#[derive(Clone, Copy)]
pub(crate) struct Valid {
    pub cost: Cost,
    /// False if the task's metric has no value at the plan's end, so that the cost is only its length.
    pub has_value: bool,
    /// False if the plan holds only within the tolerance.
    pub is_exact: bool,
}

struct Fault {
    file: PathBuf,
    why: String,
    /// False if the planner may have been stopped while writing, or never have meant the file as an answer.
    is_certain: bool,
}

/// The answers of one run, checked.
struct Answers<T> {
    best: Option<T>,
    first_after: Option<Duration>,
    fault: Option<Fault>,
}

impl<T> Judgement<T> {
    pub fn map<U>(self, convert: impl FnOnce(T) -> U) -> Judgement<U> {
        let Self { status, best, claims_optimal, optimal, first_after, note, rejected } = self;
        Judgement { status, best: best.map(convert), claims_optimal, optimal, first_after, note, rejected }
    }

    /// Copies the wrong answer to a file that outlasts the workspace.
    pub fn keep_rejected(&self) -> Result<Option<PathBuf>> {
        let Some(rejected) = &self.rejected else { return Ok(None) };
        let fresh = || Ok(tempfile::Builder::new().prefix("rejected-").suffix(".plan").tempfile()?.keep()?.1);
        let copy = Handover::asked_for().map_or_else(fresh, |handover| Ok(handover.rejected()));
        let copy = copy.and_then(|copy| std::fs::copy(rejected, &copy).map(|_| Some(copy)));
        copy.map_err(|error| files::cannot_write(&std::env::temp_dir(), &error))
    }
}

impl Attempt<'_> {
    /// Judges the answers as plans for `task`, and keeps what `keep` makes of the best. With a `tolerance`, a
    /// plan that holds only within it is valid too. The budget is for reading and checking them.
    pub fn judge_plans<T>(
        &self,
        task: &PddlTask,
        tolerance: Option<&Tolerance>,
        keep: impl Fn(&PlanFile, Valid) -> Result<T>,
        budget: &Budget,
    ) -> Result<Judgement<T>> {
        let mut judgement = self.judge_files(|answer| {
            let stated = answer.stated_cost();
            let file = match answer {
                AnswerText::Read(text) => PlanFile::new(LineSource::new("plan", text), task, budget),
                AnswerText::OnDisk(path) => PlanFile::open(&path, task, budget),
            };
            let file = match file {
                Err(error) if error.kind() == ErrorKind::Input => return Ok(Err(error.to_string())),
                file => file?,
            };
            let valid = match check(&file, task, tolerance, budget)? {
                Ok(valid) => valid,
                Err(flaw) if flaw.is_undecided() => return Err(Error::unsupported(flaw.to_string())),
                Err(flaw) => return Ok(Err(flaw.to_string())),
            };
            let rank = (!valid.has_value, self.workspace.direction.rank(valid.cost.total));
            Ok(Ok(((keep(&file, valid)?, valid.cost, stated), rank)))
        })?;
        // A planner that counts costs otherwise than the task has proved something about another task.
        if let Some((_, cost, Some(stated))) = &judgement.best
            && judgement.optimal
            && (stated - cost.total.0).abs() > PRINTED_PRECISION * stated.abs()
        {
            judgement.note = Some(format!(
                "gives its plan the cost {stated}, but it costs {}, so it is not known to be optimal",
                cost.total
            ));
            judgement.optimal = false;
        }
        Ok(judgement.map(|(kept, ..)| kept))
    }

    /// `check` gives what an answer means and a rank that is lowest for the best, or why it is wrong.
    pub fn judge<T, R: Ord>(&self, mut check: impl FnMut(&Source) -> Result<(T, R), String>) -> Judgement<T> {
        self.weigh(|answer| check(&answer.into_source().map_err(|error| error.to_string())?))
    }

    /// As [`Self::judge`], for a check that can itself fail, and that can read a long answer from the disk.
    pub(super) fn judge_files<T, R: Ord>(
        &self,
        mut check: impl FnMut(AnswerText) -> Result<Result<(T, R), String>>,
    ) -> Result<Judgement<T>> {
        let mut failure = None;
        let judgement =
            self.weigh(|answer| check(answer).unwrap_or_else(|error| Err(failure.insert(error).to_string())));
        match failure {
            None => Ok(judgement),
            Some(error) if error.kind() != ErrorKind::Unsupported => Err(error),
            // That is no fault of the planner's, and no reason to stop an experiment.
            Some(error) => Ok(Judgement {
                status: if judgement.best.is_some() { Status::Solved } else { Status::Unsupported },
                note: Some(format!("left a plan that cannot be judged: {error}")),
                rejected: None,
                optimal: false,
                ..judgement
            }),
        }
    }

    fn weigh<T, R: Ord>(&self, mut check: impl FnMut(AnswerText) -> Result<(T, R), String>) -> Judgement<T> {
        let (claim, ending) = (self.claim(), &self.finished.ending);
        let Answers { mut best, first_after, fault } = self.answers(&mut check);
        // FF and LPG write no plan where the empty one will do.
        if best.is_none() && claim == Some(Status::Solved) && self.planner.reads() == Format::Pddl {
            best = check(AnswerText::Read(String::new())).ok().map(|(answer, _)| answer);
        }
        let ended_well = matches!(claim, None | Some(Status::Solved));
        let fault = fault.filter(|fault| fault.is_certain || best.is_none() && ended_well);
        let (why, rejected) = fault.map(|fault| (fault.why, fault.file)).unzip();
        let (status, note) = match (&best, why, claim) {
            (Some(_), None, Some(Status::PlannerError)) => {
                (Status::Solved, Some(format!("{ending} after a valid plan")))
            }
            (Some(_), why, _) => (Status::Solved, why),
            (None, Some(why), _) => (Status::PlannerError, Some(why)),
            (None, None, Some(Status::Solved)) => {
                (Status::PlannerError, Some("claimed a plan, but left none".to_owned()))
            }
            (None, None, None) => (Status::GaveUp, Some(format!("{ending} and left no plan"))),
            (None, None, Some(Status::PlannerError)) => (Status::PlannerError, Some(ending.to_string())),
            (None, None, Some(Status::Unsupported)) => (Status::Unsupported, Some(self.refusal())),
            (None, None, Some(status)) => (status, None),
        };
        // An optimal search may end by itself at a limit of its own, with the best plan so far.
        let claims_optimal = match &self.planner.definition.answer.optimal {
            Some(pattern) => pattern.0.is_match(self.log()),
            None => self.planner.is_optimal(),
        };
        let claims_optimal = claims_optimal && best.is_some() && ended_well;
        let optimal = claims_optimal && note.is_none();
        Judgement { status, best, claims_optimal, optimal, first_after, note, rejected }
    }

    fn answers<T, R: Ord>(&self, check: &mut impl FnMut(AnswerText) -> Result<(T, R), String>) -> Answers<T> {
        let was_stopped = matches!(self.finished.ending, Ending::OutOfTime | Ending::OutOfCpu);
        let minds_the_limit = self.prefers_punctual && was_stopped;
        let (mut best, mut first_after, mut fault) = (None::<(T, (bool, R))>, None, None::<Fault>);
        let mut offer = |answer, rank| {
            best = best.take().filter(|(_, best)| *best <= rank).or(Some((answer, rank)));
        };
        let mut has_answer = false;
        for file in answer::series(&self.answer.file) {
            match self.examine(&file, &mut *check) {
                Ok((answer, rank)) => {
                    // The main file may have been rewritten, so only its copies tell when it held an answer.
                    let written = self.written_after(&file).filter(|_| file != self.answer.file);
                    offer(answer, (minds_the_limit && written.is_none(), rank));
                    (first_after, has_answer) = (first_after.or(written), true);
                }
                Err(found) => fault = fault.filter(|old| old.is_certain).or(Some(found)),
            }
        }
        let copies = [Some(&self.answer.first), minds_the_limit.then_some(&self.answer.at_limit)];
        for copy in copies.into_iter().flatten().filter(|copy| has_answer && copy.exists()) {
            if let Ok((answer, rank)) = self.examine(copy, &mut *check) {
                first_after = first_after.into_iter().chain(self.written_after(copy)).min();
                if minds_the_limit {
                    offer(answer, (false, rank));
                }
            }
        }
        Answers { best: best.map(|(answer, _)| answer), first_after, fault }
    }

    fn examine<T>(
        &self,
        file: &Path,
        check: impl FnOnce(AnswerText) -> Result<T, String>,
    ) -> Result<T, Fault> {
        let format = &self.planner.definition.answer;
        let fault = |why, is_certain| Fault { file: file.to_owned(), why, is_certain };
        let answer = AnswerText::of(file, format).map_err(|why| fault(why, false))?;
        check(answer)
            .map_err(|why| fault(format!("returned an invalid plan: {why}"), format.complete.is_some()))
    }
}

/// The tolerance for another planner's rounding, and the remark on a plan that needs it.
pub(crate) fn tolerance_for(task: &PddlTask) -> (Tolerance, &'static str) {
    if !task.is_temporal() {
        return (Tolerance::OF_VAL, "has a plan that holds only within VAL's tolerance of 0.0001");
    }
    // Most temporal planners print a duration with three places.
    ("0.001".parse().expect("the number is fixed"), "has a plan that holds only within a tolerance of 0.001")
}

fn check(
    plan: &PlanFile,
    task: &PddlTask,
    tolerance: Option<&Tolerance>,
    budget: &Budget,
) -> Result<Result<Valid, Flaw>> {
    let valid =
        |cost: Cost, is_exact| Valid { cost, has_value: !cost.unit || task.metric.is_none(), is_exact };
    Ok(match (plan.check(task)?, tolerance) {
        (Ok(cost), _) => Ok(valid(cost, true)),
        (Err(flaw), None) => Err(flaw),
        (Err(_), Some(tolerance)) => {
            let mut validator = Validator::new(task, budget).with_tolerance(tolerance.clone());
            plan.check_with(&mut validator)?.map(|cost| valid(cost, false))
        }
    })
}
