//! Shrinks a task on which a planner fails, and writes the smallest that it has found.

use std::path::PathBuf;
use std::time::Duration;

use serde::Serialize;

use crate::base::budget::Budget;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::files::{self, OutputFolder};
use crate::base::source::Source;
use crate::base::words::counted;
use crate::lab::bench::without_folders;
use crate::lab::external::process::{Janitor, shell_line};
use crate::lab::external::{Choice, Planner};
use crate::lab::reduce::{Failure, FailureKind, Judge, Reducer, Size, Task};

const TASK_FILES: [&str; 2] = ["domain.pddl", "problem.pddl"];

pub(crate) struct Request {
    pub domain: PathBuf,
    pub problem: PathBuf,
    /// As `--planner` takes it.
    pub planner: String,
    /// The default is the seed that `bench` gives a first run.
    pub seed: Option<u64>,
    /// The time limit for each run of the planner.
    pub run_limit: Option<Duration>,
    pub output: PathBuf,
    pub force: bool,
}

#[derive(Serialize)]
pub(crate) struct Report {
    pub failure: FailureKind,
    /// What the planner does on the small task, as a sentence.
    pub explanation: String,
    pub objects: Change,
    pub actions: Change,
    pub goals: Change,
    /// How often the planner was run.
    pub runs: usize,
    /// Whether no single further removal keeps the failure. After a limit or Ctrl-C that is not known.
    pub minimal: bool,
    /// The command line that shows the failure.
    pub command: String,
}

#[derive(Serialize)]
pub(crate) struct Change {
    pub before: usize,
    pub after: usize,
}

pub(crate) fn run(request: &Request, budget: &Budget) -> Result<Report> {
    let planner = Planner::find(&request.planner)?.expect_pddl()?;
    let seed = request.seed.unwrap_or_else(|| planner.seed_of_repeat(1));
    let planner = planner.with_seed(seed);
    let sources = [Source::read(&request.domain)?, Source::read(&request.problem)?];
    let (task, name) = (Task::read(&sources, budget)?, planner.label());
    request.clear_output()?;
    let _janitor = Janitor::start();

    budget.progress.set_phase(format!("running {name} on the whole task"));
    let mut judge = Judge::new(&planner, request.run_limit, budget);
    let failure = judge.steady_failure(&sources)?;
    budget.progress.note(format!("{name} {}.", failure.what));
    let failure = judge.fails_alike(&task, &failure, true)?.ok_or_else(|| {
        Error::input(format!("{name} does not fail in the same way once the task is written again")).help(
            "either it fails only sometimes, or the cause is in the comments, the letter case or the layout",
        )
    })?;
    let mut save = |task: &Task, failure: &Failure| {
        let Size { objects, actions, goals } = task.size();
        let size =
            [(objects, "object"), (actions, "action"), (goals, "goal")].map(|(it, noun)| counted(it, noun));
        budget.progress.set_phase(format!("shrinking: {}", size.join(", ")));
        request.write(task, failure, &name, seed)
    };
    save(&task, &failure)?;

    let before = task.size();
    let mut reducer = Reducer { judge, task, failure };
    let confirmed =
        reducer.run(&mut save).and_then(|()| reducer.judge.steady_failure(&reducer.task.sources()));
    let minimal = match confirmed {
        Ok(_) => true,
        Err(error) if matches!(error.kind(), ErrorKind::OutOf(_) | ErrorKind::Interrupted) => false,
        Err(error) if error.kind() == ErrorKind::Input => {
            let cause = format!(
                "{name} fails only sometimes on the task that is now in {}",
                request.output.display()
            );
            return Err(
                Error::input(cause).help("make it deterministic, such as with a fixed seed and one thread")
            );
        }
        Err(error) => return Err(error),
    };
    let after = reducer.task.size();
    let change = |count: fn(Size) -> usize| Change { before: count(before), after: count(after) };
    Ok(Report {
        failure: reducer.failure.kind,
        explanation: format!("{name} {}.", reducer.failure.what),
        objects: change(|size| size.objects),
        actions: change(|size| size.actions),
        goals: change(|size| size.goals),
        runs: reducer.judge.runs,
        minimal,
        command: request.command(seed),
    })
}

impl Request {
    fn begin_output(&self) -> Result<OutputFolder> {
        let inputs = [&*self.domain, &*self.problem, Choice::parse(&self.planner)?.name.as_ref()];
        OutputFolder::begin(&self.output, "reduce", &inputs, self.force)
    }

    /// An earlier result must not pass for this run's, which may find no failure.
    fn clear_output(&self) -> Result<()> {
        for name in TASK_FILES {
            files::protect_inputs(&self.output.join(name), [&*self.domain, &*self.problem])?;
        }
        let out = self.begin_output()?;
        if out.earlier().next().is_some() { out.commit() } else { Ok(()) }
    }

    /// The command is for the folder in which `reduce` was run, since the planner's path may start there.
    fn command(&self, seed: u64) -> String {
        let [domain, problem] = &TASK_FILES.map(|name| self.output.join(name).display().to_string());
        let seed = &seed.to_string();
        shell_line(&["pegplan", "plan", domain, problem, "--planner", &self.planner, "--seed", seed])
    }

    /// Is called after every step, so that even a kill leaves the smallest task so far.
    fn write(&self, task: &Task, failure: &Failure, name: &str, seed: u64) -> Result<()> {
        let out = self.begin_output()?;
        task.sources().iter().try_for_each(|source| out.write(&source.name, &source.text))?;
        let plan = if failure.kind == FailureKind::InvalidPlan { "invalid.plan" } else { "valid.plan" };
        failure.plan.iter().try_for_each(|text| out.write(plan, text))?;
        let evidence = failure.plan.as_ref().map(|_| format!(" See {plan}.")).unwrap_or_default();
        let command = self.command(seed);
        out.write(
            "failure.txt",
            without_folders(&format!("{name} {}.{evidence}\n\n{command}\n", failure.what)),
        )?;
        out.commit()
    }
}
