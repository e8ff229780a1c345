//! Everything that is wrong or odd in a domain and a problem, without planning, and whether they play a puzzle.

use std::path::Path;

use serde::Serialize;

use crate::base::budget::Budget;
use crate::base::diagnostic::{Diagnostic, Severity};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::source::Source;
use crate::pegs::conform::{self, Comparison, Counterexample, Verdict};
use crate::pegs::puzzle::Puzzle;
use crate::planning::lint;
use crate::planning::pddl::PddlTask;

#[derive(Debug, Serialize)]
pub(crate) struct Report {
    pub errors: usize,
    pub warnings: usize,
    /// Sorted by line, with the domain's before the problem's.
    pub diagnostics: Vec<Diagnostic>,
    /// The comparison with a puzzle, if one was given and the files have no error.
    #[serde(flatten)]
    pub conformance: Option<ConformanceReport>,
    /// Whether every error is about correct PDDL that pegplan does not read.
    #[serde(skip)]
    pub is_only_unsupported: bool,
}

/// Whether a task plays a puzzle. It serialises as `pegplan check --puzzle --json` prints these keys.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct ConformanceReport {
    /// The verdict.
    pub conformance: Conformance,
    /// How many positions were compared, in the order of their number of jumps.
    pub positions: u64,
    /// Where the two differ, if they do.
    pub counterexample: Option<Counterexample>,
    /// Why the comparison is not complete, if it is undecided.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub explanation: Option<String>,
}

/// How a task compares with a puzzle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Conformance {
    /// A complete comparison found that both allow the same sequences of jumps, and have the same solutions.
    Same,
    /// There is a counterexample.
    Differs,
    /// No difference was found, but the comparison is not complete.
    Undecided,
}

/// `puzzle` is the one that the task is meant to play. A file that cannot be read is one of the report's errors.
pub(crate) fn run(
    domain: &Path,
    problem: Option<&Path>,
    puzzle: Option<&Puzzle>,
    budget: &Budget,
) -> Result<Report> {
    let name = &domain.display().to_string();
    let (domain, problem) = match (Source::read(domain), problem.map(Source::read).transpose()) {
        (Ok(domain), Ok(problem)) => (domain, problem),
        (first, second) => {
            let errors: Vec<_> = first.err().into_iter().chain(second.err()).collect();
            return Ok(Report::new(&errors, budget.progress.warnings(), name));
        }
    };
    if puzzle.is_some() && problem.is_none() {
        return Err(Error::usage("a domain alone plays no puzzle").help("name the problem file too"));
    }
    let (task, errors) = PddlTask::with_all_errors(&domain, problem.as_ref(), budget)?;
    let mut warnings = [budget.progress.warnings(), task.diagnostics().to_vec()].concat();
    // An error leaves a gap in the task, and the lints would only warn of that gap.
    if !errors.is_empty() {
        return Ok(Report::new(&errors, warnings, name));
    }
    warnings.extend(slips(&task, &domain, problem.as_ref(), budget)?);
    let conformance = puzzle.map(|puzzle| conformance(puzzle, &task, budget)).transpose()?;
    Ok(Report { conformance, ..Report::new(&[], warnings, name) })
}

pub(crate) fn conformance(puzzle: &Puzzle, task: &PddlTask, budget: &Budget) -> Result<ConformanceReport> {
    let Comparison { positions, verdict } = conform::compare(puzzle, task, budget)?;
    let (conformance, counterexample, explanation) = match verdict {
        Verdict::Same => (Conformance::Same, None, None),
        Verdict::Differs(counterexample) => (Conformance::Differs, Some(counterexample), None),
        Verdict::Undecided(reason) => (Conformance::Undecided, None, Some(reason)),
    };
    Ok(ConformanceReport { conformance, positions, counterexample, explanation })
}

impl Report {
    /// `domain` is the name of the file whose diagnostics come first.
    fn new(errors: &[Error], mut diagnostics: Vec<Diagnostic>, domain: &str) -> Self {
        let is_only_unsupported =
            !errors.is_empty() && errors.iter().all(|error| error.kind() == ErrorKind::Unsupported);
        diagnostics.extend(errors.iter().map(|error| error.diagnostic().clone()));
        diagnostics.sort_by_key(|found| {
            found.place.as_ref().map(|place| (place.file != domain, place.line, place.column))
        });
        diagnostics.dedup();
        let errors = diagnostics.iter().filter(|found| found.severity == Severity::Error).count();
        Self {
            errors,
            warnings: diagnostics.len() - errors,
            diagnostics,
            conformance: None,
            is_only_unsupported,
        }
    }
}

/// What is legal PDDL, and probably not what was meant.
fn slips(
    task: &PddlTask,
    domain: &Source,
    problem: Option<&Source>,
    budget: &Budget,
) -> Result<Vec<Diagnostic>> {
    let mut warnings = Vec::from_iter(lint::of_domain(task, domain));
    if let Some(problem) = problem {
        warnings.extend(lint::of_problem(task, domain));
        match lint::of_reachability(task, [domain, problem], budget) {
            Ok(more) => warnings.extend(more),
            Err(error) if error.kind() == ErrorKind::Interrupted => return Err(error),
            Err(limit) => {
                warnings.push(format!("{limit} before it was known which actions can apply").into())
            }
        }
    }
    Ok(warnings)
}
