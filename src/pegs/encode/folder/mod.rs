//! A PDDL model of the user's own: a folder with a domain, and a template for the problem.
//!
//! Nothing is known of its actions. So it is played against a small puzzle before it is used, and
//! `pegs::conform` turns jumps into its steps and back.

mod probe;
mod template;

use std::path::{Path, PathBuf};
use std::sync::Mutex;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::pddl::{self, PddlFiles, PddlModel};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::source::Source;
use crate::base::sync::lock;
use crate::pegs::conform::{self, Verdict};
use crate::pegs::jump::{Game, Timed};
use crate::pegs::puzzle::{Goal, Jump, Objective, Puzzle};
use crate::planning::pddl::{PddlTask, Plan, Time};
use template::Template;

const DOMAIN: &str = "domain.pddl";
pub(super) const TEMPLATE: &str = "problem.pddl.jinja";

/// The files of a model to start from, each with its text.
pub(crate) const STARTER: [(&str, &str); 2] = [
    (DOMAIN, include_str!("../../../../domains/template/domain.pddl")),
    (TEMPLATE, include_str!("../../../../domains/template/problem.pddl.jinja")),
];

#[derive(Debug)]
pub(crate) struct ModelFolder {
    pub(super) name: String,
    /// Empty if the model came from a manifest.
    pub(super) files: Vec<PathBuf>,
    domain: Source,
    template: Template,
    /// The small puzzles on which it has been checked, as text.
    checked: Mutex<FxHashSet<String>>,
}

/// The text of a model's two files.
#[derive(Serialize, Deserialize)]
pub(super) struct Texts {
    domain: String,
    template: String,
}

impl ModelFolder {
    pub(super) fn open(folder: &Path) -> Result<Self> {
        let files = [DOMAIN, TEMPLATE].map(|name| folder.join(name));
        if let Some(missing) = files.iter().find(|file| !file.exists()) {
            let cause = format!("{} is no model folder: {} is missing", folder.display(), missing.display());
            let advice = "`pegplan generate --template -o DIR` writes a model folder to start from";
            return Err(Error::input(cause).help(advice));
        }
        // A path such as `.` has no name of its own.
        let real = folder.canonicalize().unwrap_or_default();
        let name = folder.file_name().or(real.file_name()).unwrap_or_default().to_string_lossy().into_owned();
        Self::new(name, Source::read(&files[0])?, Source::read(&files[1])?, files.into())
    }

    pub(super) fn of_texts(name: String, Texts { domain, template }: Texts) -> Result<Self> {
        let [domain, template] = [(DOMAIN, domain), (TEMPLATE, template)]
            .map(|(file, text)| Source::new(format!("{name}/{file}"), text));
        Self::new(name, domain, template, Vec::new())
    }

    fn new(name: String, domain: Source, template: Source, files: Vec<PathBuf>) -> Result<Self> {
        Ok(Self { name, files, domain, template: Template::compile(template)?, checked: Mutex::default() })
    }

    pub(super) fn texts(&self) -> Texts {
        Texts { domain: self.domain.text.clone(), template: self.template.source.text.clone() }
    }

    /// Leaves out the check for puzzles like this one, because the caller has made it already.
    pub(super) fn trust(&self, puzzle: &Puzzle) -> Result<()> {
        self.checked().insert(probe::like(puzzle)?.to_string());
        Ok(())
    }

    fn checked(&self) -> std::sync::MutexGuard<'_, FxHashSet<String>> {
        lock(&self.checked)
    }

    /// Refuses the model unless it plays a small puzzle with the lattice, objective and kind of goal of this one.
    fn check(&self, puzzle: &Puzzle, budget: &Budget) -> Result<()> {
        let probe = probe::like(puzzle)?;
        if self.checked().contains(&probe.to_string()) {
            return Ok(());
        }
        let (_, task) = self.render(&pddl::problem_name(&probe), &probe, budget)?;
        let verdict = conform::compare(&probe, &task, budget)?.verdict;
        budget.check()?;
        if let Verdict::Differs(counterexample) = verdict {
            let cause = format!("the model {} does not play peg solitaire: {counterexample}", self.name);
            let error = Error::input(cause).help(format!(
                "this is a small test puzzle, with the objective `{}` and the goal: {}",
                probe.objective.name(),
                probe.goal_in_words()
            ));
            return Err(match probe.goal {
                Goal::OnePeg => {
                    error.help("a template sees this goal as `finish_any`; or name a hole with --finish")
                }
                Goal::Pattern { .. } => error,
            });
        }
        if let (true, Verdict::Undecided(reason)) = (self.checked().insert(probe.to_string()), verdict) {
            budget.progress.warn(format!("the model {} could not be checked: {reason}", self.name));
        }
        Ok(())
    }

    /// The problem, and the task that it is read back as. A fault in the problem is placed in the template.
    fn render(&self, name: &str, puzzle: &Puzzle, budget: &Budget) -> Result<(String, PddlTask)> {
        let problem = Source::new("the filled template", self.template.fill(name, puzzle, budget)?);
        match PddlTask::from_sources(&self.domain, &problem, budget) {
            Ok(task) => Ok((problem.text, task)),
            Err(error) => Err(self.template.trace_back(error, &problem, name, puzzle)),
        }
    }
}

impl PddlModel for ModelFolder {
    fn write_as(&self, name: &str, puzzle: &Puzzle, budget: &Budget) -> Result<PddlFiles> {
        self.check(puzzle, budget)?;
        Ok(PddlFiles { domain: self.domain.text.clone(), problem: self.render(name, puzzle, budget)?.0 })
    }

    fn plan_of(
        &self,
        puzzle: &Puzzle,
        task: &PddlTask,
        jumps: &[Jump],
        epsilon: Time,
        budget: &Budget,
    ) -> Result<Plan> {
        // The best solution at a limit must still become a plan.
        conform::plan_of(puzzle, task, jumps, epsilon, &budget.or_grace())?.ok_or_else(|| {
            Error::input(format!("the model {} has no plan for a solution of {}", self.name, puzzle.name))
                .help("generate the task, and let `pegplan check DOMAIN PROBLEM --puzzle PUZZLE` show where it differs")
        })
    }

    fn jumps_of(&self, puzzle: &Puzzle, task: &PddlTask, plan: &Plan, budget: &Budget) -> Result<Vec<Jump>> {
        conform::jumps_in_task(puzzle, task, plan, &budget.or_grace())
    }

    /// With no metric and no time each step costs 1, and each jump is a step. Of any other cost nothing is known.
    fn least_cost(&self, puzzle: &Puzzle, task: &PddlTask, value: usize) -> Result<Option<usize>> {
        let least_jumps = match puzzle.objective {
            Objective::FewestPegs => 0,
            _ => Game::of(puzzle).length().unwrap_or(value),
        };
        Ok((task.metric.is_none() && !task.is_temporal()).then_some(least_jumps))
    }

    /// This is tested on a small puzzle: the costs of its plans must differ just as the values of its solutions do.
    fn counts_objective(&self, puzzle: &Puzzle, budget: &Budget) -> Result<bool> {
        let probe = probe::like(puzzle)?;
        let (game, task) = (Game::of(&probe), self.task(&probe, budget)?);
        if task.is_temporal() {
            let counts_rounds = Timed::in_task(&task, budget)?.is_ok_and(|timed| timed.minimises_makespan);
            return Ok(counts_rounds && puzzle.objective == Objective::FewestRounds);
        }
        let mut offsets = Vec::new();
        for jumps in probe::solutions(&probe) {
            offsets
                .push(self.solution(&probe, &task, &jumps, budget)?.cost.total.0 - game.cost(&jumps) as f64);
        }
        Ok(!task.maximizes() && offsets.windows(2).all(|pair| pair[0] == pair[1]))
    }
}
