//! `pegplan score`.

use std::fmt::Display;
use std::path::PathBuf;

use super::console::{self, counted};
use super::status::Exit;
use crate::base::error::Result;
use crate::jobs::score::{self, Report, Tally};

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  pegplan score agile answers.jsonl\n  pegplan score homework handed-in")]
pub(super) struct Args {
    /// A folder that `pegplan suite` wrote
    suite: PathBuf,
    /// JSON objects with a task's `id` and a free-text `answer`; or a folder with a file for each answer, such as p01.plan
    answers: PathBuf,
    /// Print one JSON object and nothing else
    #[arg(long)]
    json: bool,
}

pub(super) fn run(Args { suite, answers, json }: Args) -> Result<Exit> {
    let report = score::run(&suite, &answers, &console::unlimited())?;
    console::print_report(&report, json, || text(&report))?;
    Ok(Exit::Done)
}

fn text(report: &Report) -> String {
    let wrong = report.answers.iter().filter(|answer| !answer.mark.correct);
    let mut lines: Vec<_> =
        wrong.map(|answer| format!("{} ({}): {}", answer.id, answer.origin, answer.mark.reason)).collect();
    if !lines.is_empty() {
        lines.push(String::new());
    }
    lines.push("      pegs  correct  answers  tasks  accuracy".to_owned());
    let row = |name: &dyn Display, &Tally { correct, total, tasks, accuracy, .. }: &Tally| {
        format!("{:>10}  {correct:>7}  {total:>7}  {tasks:>5}  {:>7.1}%", name.to_string(), 100.0 * accuracy)
    };
    lines.extend(report.by_size.iter().map(|size| row(&size.pegs, &size.tally)));
    if report.by_status.len() > 1 {
        lines.extend(report.by_status.iter().map(|group| row(&group.status, &group.tally)));
    }
    lines.push(row(&"all", &report.tally));
    let [low, high] = report.tally.interval.map(|share| 100.0 * share);
    lines.push(format!("The 95% interval of the accuracy is {low:.1}% to {high:.1}%."));
    if let Some(first) = report.unanswered.first() {
        let tasks = counted(report.unanswered.len(), "task");
        lines.push(format!("Counted as wrong: {tasks} with no answer, from {first}."));
    }
    if !report.skipped.is_empty() {
        lines.push(format!("Not counted: {}.", counted(report.skipped.len(), "skipped answer")));
    }
    lines.join("\n") + "\n"
}
