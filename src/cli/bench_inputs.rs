//! The tasks, planners and models of `bench`, each of which may carry flags of its own.

use std::collections::HashSet;
use std::path::PathBuf;

use clap::Parser;

use super::own_flags::{self, Parse, misuse};
use super::puzzle_args::PuzzleArgs;
use crate::base::error::Result;
use crate::jobs::bench::{self, Listed, ModelChoice, PuzzleTask, Request};
use crate::lab::external::{Planner, split_flags};

#[derive(clap::Args)]
pub(super) struct InputArgs {
    /// Folders of PDDL, problem files, or puzzles such as english and 'triangle:5 --objective fool'
    #[arg(value_name = "PATH", required_unless_present = "tasks", conflicts_with = "tasks")]
    paths: Vec<String>,
    /// Run the tasks that this file lists, such as a report's losses/P.txt
    #[arg(long, value_name = "F")]
    tasks: Option<PathBuf>,
    /// NAME[:CONFIG], a TOML file or an executable. LABEL= may lead, and flags of its own may follow within the same quotes. Repeatable
    #[arg(long = "planner", value_name = "P", required_unless_present = "models")]
    planners: Vec<String>,
    /// Run the puzzles or suites in this model or model folder, with each planner that reads it, or else its usual solver. Its options may follow within the same quotes. Repeatable
    #[arg(long = "model", value_name = "M")]
    models: Vec<String>,
}

#[derive(Parser)]
struct PuzzleLine {
    #[command(flatten)]
    args: PuzzleArgs,
}

impl InputArgs {
    pub fn request(self, parse: Parse) -> Result<Request> {
        for text in &self.planners {
            own_flags::check(text, &Planner::find(text)?, true, parse)?;
        }
        for model in &self.models {
            let words = [ModelChoice::find(model)?.command, vec!["PUZZLE".to_owned()]].concat();
            own_flags::check(model, &Planner::own_command(words)?, true, parse)?;
        }
        let mut request = Request { planners: self.planners, models: self.models, ..Request::default() };
        let listed = self.tasks.as_deref().map(bench::read_task_list).transpose()?.unwrap_or_default();
        let mut seen = HashSet::new();
        for task in self.paths.into_iter().map(Listed::Path).chain(listed) {
            match task {
                Listed::Pair(files) => request.pairs.push(files),
                Listed::Path(text) if !seen.insert(text.clone()) => {}
                Listed::Path(text) if bench::is_pddl(text.as_ref())? => request.paths.push(text.into()),
                Listed::Path(text) => request.puzzles.push(puzzle(text)?),
            }
        }
        Ok(request)
    }
}

fn puzzle(text: String) -> Result<PuzzleTask> {
    let (name, flags) = split_flags(&text)?;
    let words = [vec![name.to_owned()], flags].concat();
    let line = PuzzleLine::try_parse_from([&["puzzle".to_owned()], &words[..]].concat());
    let request = line.map_err(|error| misuse(&text, &error))?.args.request();
    Ok(PuzzleTask { name: text, words, request })
}
