//! Where each planner loses, as a list of tasks that `bench --tasks` runs again.

use serde::Serialize;

use super::file_stem;
use super::links::Links;
use super::pairs::{SAME_TIME, typical_time};
use super::spread::{rounded, share};
use super::totals::outcome;
use crate::base::error::Result;
use crate::base::files::OutputFolder;
use crate::lab::bench::{Results, Scored};
use crate::lab::external::process::shell_line;

const FOLDER: &str = "losses";

/// The tasks that another planner solves and this one does not, then those on which it is slower, the worst first.
#[derive(Serialize)]
pub(super) struct Losses<'a> {
    pub planner: &'a str,
    /// From the report's folder.
    pub file: String,
    pub unsolved: usize,
    pub slower: usize,
    /// The number of each task's row, and how the planner loses there.
    #[serde(skip)]
    tasks: Vec<(usize, String)>,
}

/// With a baseline, the other planners are compared with that alone.
pub(super) fn of(results: &Results, baseline: Option<usize>) -> Vec<Losses<'_>> {
    let planners = 0..results.planners.len();
    let losses = planners.clone().filter(|_| planners.len() > 1).map(|planner| {
        let is_rival =
            |&other: &usize| other != planner && baseline.is_none_or(|it| it == planner || it == other);
        Losses::of(results, planner, &planners.clone().filter(is_rival).collect::<Vec<_>>())
    });
    losses.collect()
}

impl<'a> Losses<'a> {
    fn of(results: &'a Results, planner: usize, rivals: &[usize]) -> Self {
        let (names, mut tasks, mut slower) = (results.names(), Vec::new(), Vec::new());
        for (task, row) in results.rows.iter().enumerate().filter(|(_, row)| !row.runs[planner].is_empty()) {
            let solved = |planner: usize| share(&row.runs[planner], Scored::is_solved);
            let failed = row.runs[planner].iter().find(|run| !run.is_solved());
            let times = rivals.iter().filter_map(|&rival| Some((rival, typical_time(&row.runs[rival])?)));
            let fastest = times.min_by(|one, other| one.1.total_cmp(&other.1));
            if let Some((run, &rival)) = failed.zip(rivals.iter().find(|&&it| solved(it) > solved(planner))) {
                tasks.push((task, format!("{}, and {} solves it", outcome(run), names[rival])));
            } else if let Some((time, (rival, best))) = typical_time(&row.runs[planner]).zip(fastest)
                && time / best > SAME_TIME
            {
                let (ratio, clock) = (time / best, results.limits.clock());
                let why = format!("{} times the {clock} of {}", rounded(ratio), names[rival]);
                slower.push((ratio, task, why));
            }
        }
        slower.sort_by(|one, other| other.0.total_cmp(&one.0));
        Self {
            planner: names[planner],
            file: format!("{FOLDER}/{}.txt", file_stem(results, planner)),
            unsolved: tasks.len(),
            slower: slower.len(),
            tasks: tasks.into_iter().chain(slower.into_iter().map(|(_, task, why)| (task, why))).collect(),
        }
    }
}

/// Writes each planner's list.
pub(super) fn write(all: &[Losses], results: &Results, links: &Links, out: &OutputFolder) -> Result<()> {
    let named = results.rows.iter().zip(links.to_tasks(&results.rows, FOLDER)).map(|(row, words)| {
        let line = words.map(|words| shell_line(&words)).filter(|line| !line.contains('\n'));
        // A folder of format 1 does not say where its tasks are.
        line.unwrap_or_else(|| format!("# {}", row.task.name().replace('\n', " ")))
    });
    let named: Vec<_> = named.collect();
    let line = |(task, why): &(usize, String)| format!("{}  # {}\n", named[*task], why.replace('\n', " "));
    all.iter().try_for_each(|it| out.write(&it.file, it.tasks.iter().map(line).collect::<String>()))
}
