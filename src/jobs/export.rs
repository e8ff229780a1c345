//! Writes a suite as prompts for a language model, one task a line.

use std::path::{Path, PathBuf};

use serde::Serialize;

use super::puzzle::jump_names;
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::files::{Kind, Output, json_lines};
use crate::pegs::suite::exam::{Question, Statement};
use crate::pegs::suite::manifest::{Entry, Manifest, Optimum};
use crate::planning::pddl::Step;
use crate::planning::solve::DEFAULT_EPSILON;

pub(crate) struct Request {
    /// A suite's folder, or its manifest.
    pub suite: PathBuf,
    pub output: PathBuf,
    pub obfuscate: bool,
    pub force: bool,
}

#[derive(Serialize)]
pub(crate) struct Report {
    pub output: PathBuf,
    pub tasks: usize,
}

#[derive(Serialize)]
pub(crate) struct Line {
    id: String,
    pegs: usize,
    #[serde(flatten)]
    statement: Statement,
    solution: Option<Vec<String>>,
    /// The solution as steps of `domain` and `problem`.
    plan: Option<Vec<String>>,
    optimum: Option<Optimum>,
}

pub(crate) fn run(request: &Request, budget: &Budget) -> Result<Report> {
    let manifest = Manifest::read(&request.suite)?;
    let inputs: Vec<_> = manifest.files().map(|name| manifest.folder.join(name)).collect();
    let inputs: Vec<_> = inputs.iter().chain([&request.suite]).map(PathBuf::as_path).collect();
    let output = Output::claim(&request.output, Kind::Prompts, &inputs, request.force)?;
    let lines = lines_of(&manifest, request.obfuscate, budget)?;
    output.write_with(|out| json_lines(&lines, out))?;
    Ok(Report { output: request.output.clone(), tasks: lines.len() })
}

/// The lines that [`run`] writes. `suite` is a suite's folder, or its manifest.
pub(crate) fn lines(suite: &Path, obfuscate: bool, budget: &Budget) -> Result<Vec<Line>> {
    lines_of(&Manifest::read(suite)?, obfuscate, budget)
}

fn lines_of(manifest: &Manifest, obfuscate: bool, budget: &Budget) -> Result<Vec<Line>> {
    budget.progress.begin_items("writing prompts", manifest.tasks.len());
    let line = |entry| {
        budget.check()?;
        Line::of(manifest, entry, obfuscate, budget).inspect(|_| _ = budget.progress.finish_items(1))
    };
    manifest.tasks.iter().map(line).collect()
}

impl Line {
    fn of(manifest: &Manifest, entry: &Entry, obfuscate: bool, budget: &Budget) -> Result<Self> {
        let question = Question::of(manifest, entry, budget)?;
        let (puzzle, model) = (&question.puzzle, &manifest.recipe.model);
        let model = model.pddl(puzzle);
        let read = |witness: &String| question.solution(&manifest.folder.join(witness), budget);
        let jumps = entry.witness.as_ref().map(read).transpose()?;
        let plan_of = |jumps: &Vec<_>| {
            model.plan_of(puzzle, &model.task(puzzle, budget)?, jumps, DEFAULT_EPSILON, budget)
        };
        let mut plan = jumps.as_ref().map(plan_of).transpose()?;
        if let Some(plan) = plan.as_mut().filter(|_| obfuscate) {
            question.obfuscated().rename(plan);
        }
        Ok(Self {
            id: entry.id().to_owned(),
            pegs: entry.pegs,
            statement: question.statement(obfuscate),
            solution: jumps.map(|jumps| jump_names(puzzle, &jumps)),
            plan: plan.map(|plan| plan.steps.iter().map(Step::line).collect()),
            optimum: entry.optimum.clone(),
        })
    }
}
