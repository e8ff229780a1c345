//! What a reader should know before trusting the tables.

use serde::Serialize;

use super::links::Links;
use super::{machines, remarks};
use crate::base::words::counted;
use crate::lab::bench::{Clock, Results, Row, Scored, task};

#[derive(Serialize)]
pub(crate) struct Finding {
    /// The anchor of its section in the page.
    id: &'static str,
    /// A heading that counts the sentences, such as `2 contradictions`.
    pub title: String,
    pub sentences: Vec<String>,
    pub advice: Option<&'static str>,
    /// False if it only informs, and casts no doubt on the tables.
    is_alert: bool,
}

impl Finding {
    /// The title counts the sentences: the noun takes a plural, and the rest follows it.
    fn new(id: &'static str, [noun, rest]: [&str; 2], sentences: Vec<String>) -> Self {
        Self { id, title: counted(sentences.len(), noun) + rest, sentences, advice: None, is_alert: true }
    }

    fn advising(self, advice: &'static str) -> Self {
        Self { advice: Some(advice), ..self }
    }

    fn calm(self) -> Self {
        Self { is_alert: false, ..self }
    }
}

pub(super) fn of(results: &Results, links: &Links) -> Vec<Finding> {
    let findings = on_claims(results, links).into_iter().chain(on_tasks(results)).chain(on_times(results));
    findings.filter(|finding| !finding.sentences.is_empty()).collect()
}

fn on_claims(results: &Results, links: &Links) -> [Finding; 8] {
    let plain = |say: fn(&Scored) -> Option<String>| about_runs(results, |run, _| say(run));
    let with_files = |say: fn(&Scored) -> Option<String>| {
        about_runs(results, |run, _| {
            let said = say(run)?;
            let rejected =
                run.record.result.has_rejected_plan.then(|| format!(", {}", links.to(run, "rejected")));
            Some(format!("{said} ({}{})", links.to(run, "log"), rejected.unwrap_or_default()))
        })
    };
    [
        Finding::new("errors", ["planner error", ""], with_files(remarks::error)),
        Finding::new("faults", ["fault", " beside a valid plan"], with_files(remarks::fault_beside_plan)),
        Finding::new("contradictions", ["contradiction", ""], plain(remarks::contradiction)),
        Finding::new("unchecked", ["unchecked claim", " of no plan"], plain(remarks::unchecked)).advising(
            "These do not count as solved. A suite's manifest confirms such a claim, and so does --planner pegplan.",
        ),
        Finding::new("unproved", ["plan", " without a proof"], plain(remarks::lack_of_proof))
            .advising("An optimal planner solves a task only with a proof."),
        Finding::new("reservations", ["remark", " on plans that count"], plain(remarks::reservation)),
        Finding::new("improvements", ["plan", " better than the reference"], about_runs(results, remarks::improvement))
            .advising("`pegplan suite --from MANIFEST --improve RESULTS -o DIR` puts them into the suite.")
            .calm(),
        Finding::new("jump-solvers", ["planner", " helped by the jump solvers"], jump_solvers(results))
            .advising("They know the game. Name a search, as in pegplan:gbfs, to measure a general planner.")
            .calm(),
    ]
}

fn on_tasks(results: &Results) -> [Finding; 3] {
    let warnings = results.rows.iter().flat_map(|Row { task, .. }| {
        task.warnings.iter().map(|warning| format!("{}: {warning}", task.name()))
    });
    let not_run = Finding::new("not-run", ["task", " not run"], not_run(results).collect());
    let is_unread = |row: &Row| row.not_run.is_some() && !row.task.lacks_domain;
    let advice = "With a --validator that reads a task, `bench` runs it even if pegplan cannot read it.";
    [
        Finding { advice: results.rows.iter().any(is_unread).then_some(advice), ..not_run },
        Finding::new("left-out", ["task", " that some planners were not given"], left_out(results)).advising(
            "Totals, scores and plots count only the tasks that all planners were given, if there are any.",
        ),
        Finding::new("warnings", ["warning", " about tasks"], warnings.collect()),
    ]
}

fn on_times(results: &Results) -> [Finding; 4] {
    let plain = |say: fn(&Scored) -> Option<String>| about_runs(results, |run, _| say(run));
    let against_starving = match results.limits.clock() {
        Clock::Wall => "The machine was busy, or the planner waited. Use --cpu-limit, or fewer --jobs.",
        Clock::Cpu => {
            "A wall-clock limit came first: the machine was busy, or the planner hung or timed itself."
        }
    };
    [
        Finding::new("late", ["answer", " past the limit"], plain(remarks::lateness))
            .advising("These count as time-outs."),
        Finding::new("early", ["early time-out", ""], plain(remarks::early_time_out))
            .advising("The planner has a limit of its own. Pass it {wall-seconds} or {cpu-seconds}."),
        Finding::new("starved", ["starved run", ""], plain(remarks::starvation)).advising(against_starving),
        Finding::new("hosts", ["warning", " about machines"], machines::mismatches(results))
            .advising("Times from different machines may not be comparable."),
    ]
}

fn about_runs(results: &Results, say: impl Fn(&Scored, &task::Info) -> Option<String>) -> Vec<String> {
    let sentences = results.runs().filter_map(|(task, planner, run)| {
        let said = say(run, task)?;
        let seed =
            if planner.repeats > 1 { format!(", seed {}", run.record.repeat()) } else { String::new() };
        Some(format!("{}{seed}: {} {said}", task.name(), planner.name))
    });
    sentences.collect()
}

pub(super) fn not_run(results: &Results) -> impl Iterator<Item = String> {
    results.rows.iter().filter_map(|row| Some(format!("{}: {}", row.task.name(), row.not_run.as_ref()?)))
}

pub(super) fn left_out(results: &Results) -> Vec<String> {
    let names = results.names();
    let sentences = results.rows.iter().filter(|row| row.is_given.contains(&false)).map(|row| {
        let others: Vec<_> =
            names.iter().zip(&row.is_given).filter(|(_, is)| !**is).map(|it| *it.0).collect();
        format!("{}: not given to {}", row.task.name(), others.join(", "))
    });
    sentences.collect()
}

pub(super) fn jump_solvers(results: &Results) -> Vec<String> {
    let sentences = results.names().into_iter().enumerate().filter_map(|(planner, name)| {
        let helped = results.rows.iter().filter(|row| row.runs[planner].iter().any(is_by_jump_solver));
        let mut domains: Vec<_> = helped.map(|row| row.task.domain.as_str()).collect();
        let tasks = counted(domains.len(), "task");
        domains.dedup();
        (!domains.is_empty())
            .then(|| format!("{name}: the jump solvers answered {tasks}, in {}", domains.join(", ")))
    });
    sentences.collect()
}

pub(super) fn is_by_jump_solver(run: &Scored) -> bool {
    run.is_solved() && run.record.result.statistics.jump_solver.is_some()
}
