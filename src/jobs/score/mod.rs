//! Marks the answers that a language model or a class gave to a suite.

mod replies;
mod tally;

use std::collections::BTreeSet;
use std::path::Path;

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::pegs::suite::exam::{self, Mark, Question, Statement};
use crate::pegs::suite::manifest::{Entry, Manifest, Status};
pub(crate) use replies::{Origin, Skipped};
pub(crate) use tally::Tally;

#[derive(Serialize)]
pub(crate) struct Report {
    #[serde(flatten)]
    pub tally: Tally,
    pub by_size: Vec<BySize>,
    pub by_status: Vec<ByStatus>,
    pub answers: Vec<Answer>,
    /// The tasks that nothing answers.
    pub unanswered: Vec<String>,
    pub skipped: Vec<Skipped>,
}

#[derive(Serialize)]
pub(crate) struct BySize {
    pub pegs: usize,
    #[serde(flatten)]
    pub tally: Tally,
}

#[derive(Serialize)]
pub(crate) struct ByStatus {
    pub status: Status,
    #[serde(flatten)]
    pub tally: Tally,
}

#[derive(Serialize)]
pub(crate) struct Answer {
    /// The reply's own keys, such as `student`. They come first, so that a key of the same name below replaces them.
    #[serde(flatten)]
    other_keys: Map<String, Value>,
    pub id: String,
    #[serde(flatten)]
    pub origin: Origin,
    pub pegs: usize,
    #[serde(flatten)]
    pub mark: Mark,
}

/// `suite` is a suite's folder or its manifest. `answers` is a file of JSON objects, or a folder with a file for each.
pub(crate) fn run(suite: &Path, answers: &Path, budget: &Budget) -> Result<Report> {
    let manifest = Manifest::read(suite)?;
    let (mut replies, skipped) = replies::read(answers, &manifest.tasks, budget)?;
    if replies.is_empty() {
        let name = answers.display();
        return Err(Error::input(format!("{name} holds no answer to a task of this suite"))
            .help(r#"write one answer a line, as {"id": "p01", "answer": "d2-d4, ..."}"#)
            .help("or give a folder with a file for each answer, such as p01.plan"));
    }
    budget.progress.begin_items("marking", replies.len());
    replies.sort_by_key(|reply| reply.task);
    let (mut answers, mut marks) = (Vec::new(), vec![Vec::new(); manifest.tasks.len()]);
    for replies in replies.chunk_by(|one, other| one.task == other.task) {
        let entry = &manifest.tasks[replies[0].task];
        let question = Question::of(&manifest, entry, budget)?;
        for reply in replies {
            budget.check()?;
            let mark = exam::mark(&question, &reply.text, budget)?;
            marks[reply.task].push(mark.correct);
            let (other_keys, origin) = (reply.other_keys.clone(), reply.origin.clone());
            answers.push(Answer { other_keys, id: entry.id().to_owned(), origin, pegs: entry.pegs, mark });
            budget.progress.finish_items(1);
        }
    }
    answers.sort_by(|one, other| one.origin.cmp(&other.origin));
    Ok(Report::of(&manifest.tasks, &marks, answers, skipped))
}

/// Marks one reply to a line that `export` wrote. It needs no other file.
pub(crate) fn score_line(line: &Value, reply: &str, budget: &Budget) -> Result<Mark> {
    let statement = Statement::deserialize(line).map_err(|error| {
        Error::input(format!("this is not a line that `export` wrote: {error}"))
            .help("export the suite again")
    })?;
    exam::mark(&statement.into_question()?, reply, budget)
}

impl Report {
    /// `marks` says for each task which of its answers are correct.
    fn of(tasks: &[Entry], marks: &[Vec<bool>], answers: Vec<Answer>, skipped: Vec<Skipped>) -> Self {
        let tasks = || tasks.iter().zip(marks);
        let tally = |is_wanted: &dyn Fn(&Entry) -> bool| {
            Tally::of(tasks().filter(|(entry, _)| is_wanted(entry)).map(|(_, marks)| &marks[..]))
        };
        let sizes: BTreeSet<usize> = answers.iter().map(|answer| answer.pegs).collect();
        let statuses = [Status::Solvable, Status::Unsolvable, Status::Unknown].into_iter();
        let by_status =
            statuses.map(|status| ByStatus { status, tally: tally(&|entry| entry.status == status) });
        Self {
            tally: tally(&|_| true),
            by_size: sizes
                .into_iter()
                .map(|pegs| BySize { pegs, tally: tally(&|entry| entry.pegs == pegs) })
                .collect(),
            by_status: by_status.filter(|group| group.tally.tasks > 0).collect(),
            unanswered: tasks()
                .filter(|(_, marks)| marks.is_empty())
                .map(|(entry, _)| entry.id().to_owned())
                .collect(),
            answers,
            skipped,
        }
    }
}
