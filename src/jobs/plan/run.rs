//! What `plan` and `solve` share: the choice of a planner, and the files that a run writes.

use std::path::Path;

use super::answer::Answer;
use super::report::Report;
use super::settings::Settings;
use crate::base::budget::Budget;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::files::{self, Kind, Output};
use crate::base::outcome::{Outcome, ProofMethod};
use crate::lab::external::{Choice, Planner};
use crate::pegs::jump;
use crate::planning::incumbent::OnPlan;
use crate::planning::pddl::PddlTask;
use crate::planning::solution::Solution;

#[derive(Clone, Debug, Default)]
pub(crate) struct RunRequest {
    pub settings: Settings,
    /// Another planner to let decide: `NAME[:CONFIG]` or a file, with any flags of its own.
    pub planner: Option<String>,
    pub plan_file: Option<Output>,
    pub certificate: Option<Output>,
    /// Replace files that are of another kind than the output.
    pub force: bool,
}

impl RunRequest {
    /// Refuses contradictory options, and outputs that would replace an input, each other or a file of another kind.
    pub fn check(&self, inputs: &[&Path]) -> Result<()> {
        self.settings.check()?;
        let named = [
            ("--plan-file", self.plan_file.as_deref(), Kind::Plan),
            ("--certificate", self.certificate.as_deref(), Kind::Certificate),
            ("--dot", self.settings.dot.as_deref(), Kind::Dot),
            ("--trace", self.settings.trace.as_deref(), Kind::Trace),
        ];
        if named.iter().any(|&(_, path, _)| path == Some(Path::new("-"))) {
            return Err(Error::usage("`-` does not stand for standard output here")
                .help("name a file, or /dev/stdout"));
        }
        if let Some(path) = self.settings.dot.as_deref().filter(|path| is_picture(path)) {
            let dot = path.with_extension("dot");
            let (dot, path) = (dot.display(), path.display());
            return Err(Error::usage(format!(
                "--dot writes the DOT language of Graphviz, and {path} would not be a picture"
            ))
            .help(format!("write {dot}, and draw it with Graphviz's `dot`")));
        }
        let inputs: Vec<_> = inputs.iter().copied().chain(self.planner_file()).collect();
        files::check_outputs(&named, &inputs, self.force)
    }

    /// Runs a search without the answers of an earlier run, which stay if the search refuses the task.
    pub fn replacing_outputs<T>(&self, search: impl FnOnce() -> Result<T>) -> Result<T> {
        files::replacing([self.plan_file.as_ref(), self.certificate.as_ref()], search)
    }

    fn clear_outputs(&self) -> Result<()> {
        [&self.plan_file, &self.certificate].into_iter().flatten().try_for_each(Output::clear)
    }

    fn planner_file(&self) -> Option<&Path> {
        Some(Choice::parse(self.planner.as_ref()?).ok()?.name.as_ref())
    }

    /// The planner that was named, if any. `optimal` picks a configuration of it that proves its plans optimal.
    pub fn find_planner(&self, optimal: bool) -> Result<Option<Planner>> {
        let Some(text) = &self.planner else { return Ok(None) };
        let mut planner = if optimal { Planner::find_optimal(text) } else { Planner::find(text) }?;
        planner.seed = Some(self.settings.seed);
        Ok(Some(planner))
    }

    /// The planner that is to decide a PDDL task, if another was named.
    pub fn pddl_planner(&self) -> Result<Option<Planner>> {
        self.find_planner(self.settings.optimal)?.map(Planner::expect_pddl).transpose()
    }

    fn save_plan(&self, solution: &Solution) -> Result<()> {
        self.plan_file.as_ref().map_or(Ok(()), |file| file.write(solution.to_string()))
    }

    /// Runs a built-in search whose better plans go to the plan file and the `listener`, where there are such.
    pub fn streaming<T>(
        &self,
        mut listener: Option<OnPlan<'_>>,
        search: impl FnOnce(Option<OnPlan<'_>>) -> T,
    ) -> T {
        let is_heard = listener.is_some() || self.plan_file.is_some();
        let on_plan: OnPlan<'_> = &mut |better| {
            self.save_plan(better)?;
            listener.iter_mut().try_for_each(|listener| listener(better))
        };
        search(is_heard.then_some(on_plan))
    }

    /// An external planner's failure is a status too, under the name of the one that was `chosen`.
    pub fn or_planner_error(
        &self,
        report: Result<Report>,
        chosen: Option<String>,
        budget: &Budget,
    ) -> Result<Report> {
        report.or_else(|error| match error.kind() {
            ErrorKind::Planner => {
                self.clear_outputs()?;
                let planner = chosen.or_else(|| self.planner.clone()).unwrap_or_default();
                Ok(Report::of_planner_error(planner, error, budget))
            }
            _ => Err(error),
        })
    }

    /// Removes the answers of an earlier run, has the task decided, and writes this run's.
    pub fn answer(
        &self,
        task: &PddlTask,
        budget: &Budget,
        decide: impl FnOnce() -> Result<Answer>,
    ) -> Result<Report> {
        Ok(self.finish(Some(task), self.replacing_outputs(decide)?, budget))
    }

    /// Stops the clock, and writes the files that were asked for. `task` is `None` if a limit came first.
    pub fn finish(&self, task: Option<&PddlTask>, answer: Answer, budget: &Budget) -> Report {
        let report = Report::new(answer, budget);
        let saved = match (report.outcome(), &self.certificate, task) {
            (Outcome::Solved(solution), ..) => {
                self.certificate.iter().try_for_each(Output::clear).and_then(|()| self.save_plan(solution))
            }
            (Outcome::Unsolvable(proof), Some(file), Some(task)) if proof.method != ProofMethod::Bound => {
                self.clear_outputs().and_then(|()| save_certificate(file, task, budget))
            }
            _ => self.clear_outputs(),
        };
        Report { failure: saved.err(), ..report }
    }
}

fn is_picture(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
    ["svg", "png", "pdf", "jpg", "jpeg", "gif", "eps", "ps", "html"]
        .iter()
        .any(|&picture| extension == picture)
}

fn save_certificate(file: &Output, task: &PddlTask, budget: &Budget) -> Result<()> {
    match jump::Certificate::of(task, budget)? {
        Ok(certificate) => file.write(certificate.to_json()),
        Err(reason) => {
            budget.progress.warn(format!("{} is not written: {reason}", file.display()));
            Ok(())
        }
    }
}
