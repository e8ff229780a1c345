//! Anything that can be read off a run and compared: a measurement, a score, or a planner's own statistic.

use std::collections::BTreeSet;

use super::spread::mean;
use super::table::Better;
use crate::base::error::Result;
use crate::lab::bench::merge::place_of;
use crate::lab::bench::{Clock, Measurement, Results, Scored};
use crate::lab::external::Statistic;

#[derive(Clone)]
pub(super) struct Attribute {
    pub name: String,
    pub kind: Kind,
    /// The clock, if the attribute is a time.
    pub clock: Option<Clock>,
    source: Source,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    /// A time by this clock, or else by the experiment's.
    Seconds(Option<Clock>),
    Count,
    /// A size of the task, which a run has whether or not it answers.
    Size,
    Cost,
    /// Every run has one, and more is better.
    Score,
    /// Nothing is known of its meaning.
    Statistic,
}

#[derive(Clone)]
enum Source {
    Measured(Reader),
    Statistic(String),
}

type Reader = fn(&Scored) -> Option<f64>;

/// Each has the name of its column in `runs.csv`, and then any that Downward Lab has for it.
const MEASURED: [(&[&str], Kind, Reader); 18] = [
    (&["time"], Kind::Seconds(None), Scored::answer_time),
    (&["cost"], Kind::Cost, |run| Some(run.cost()?.0)),
    (&["expanded", "expansions"], Kind::Count, |run| Some(answered(run)?.statistics.expanded? as f64)),
    (&["evaluated", "evaluations"], Kind::Count, |run| Some(answered(run)?.statistics.evaluated? as f64)),
    (&["length", "plan_length"], Kind::Cost, |run| Some(answered(run)?.length? as f64)),
    (&["jumps"], Kind::Cost, |run| Some(answered(run)?.jumps? as f64)),
    (&["moves"], Kind::Cost, |run| Some(answered(run)?.moves? as f64)),
    (&["seconds"], WALL, |run| Some(answered(run)?.seconds)),
    (&["cpu_seconds", "planner_time"], CPU, |run| Some(answered(run)?.cpu_seconds)),
    (&["search_seconds", "search-seconds"], WALL, |run| answered(run)?.statistics.search_seconds),
    (&["search_cpu_seconds", "search-cpu-seconds", "search_time"], CPU, |run| {
        answered(run)?.statistics.search_cpu_seconds
    }),
    (&["peak_memory_bytes"], Kind::Count, |run| Some(answered(run)?.peak_memory_bytes as f64)),
    (&["ground_facts"], Kind::Size, |run| Some(run.record.result.ground?.facts as f64)),
    (&["ground_actions"], Kind::Size, |run| Some(run.record.result.ground?.actions as f64)),
    (&["coverage"], Kind::Score, |run| Some(run.is_solved().into())),
    (&["unsolvable"], Kind::Score, |run| Some(run.proves_unsolvable().into())),
    (&["agile_score"], Kind::Score, |run| Some(run.agile())),
    (&["quality_score", "quality"], Kind::Score, |run| Some(run.quality)),
];
const WALL: Kind = Kind::Seconds(Some(Clock::Wall));
const CPU: Kind = Kind::Seconds(Some(Clock::Cpu));

/// The least values that a geometric mean takes, since one zero would decide it.
const LEAST_SECONDS: f64 = 1e-6;
const LEAST_COUNT: f64 = 1.0;

fn answered(run: &Scored) -> Option<&Measurement> {
    run.is_solved().then_some(&run.record.result)
}

/// The statistics that the planners' files name, whether or not a run has printed them.
pub(super) fn statistic_names(results: &Results) -> BTreeSet<&str> {
    results.planners.iter().flat_map(|planner| &planner.statistics).map(String::as_str).collect()
}

/// Renames a statistic that would otherwise hide one of pegplan's own figures.
pub(super) fn distinct_name(statistic: &str, is_taken: impl Fn(&str) -> bool) -> String {
    if is_taken(statistic) { format!("statistic_{statistic}") } else { statistic.to_owned() }
}

impl Attribute {
    pub fn find(name: &str, results: &Results) -> Result<Self> {
        let measured = MEASURED.iter().flat_map(|&(names, kind, read)| {
            names.iter().map(move |name| Self::measured(name, kind, read, results))
        });
        let statistics = statistic_names(results).into_iter().map(|name| Self {
            name: distinct_name(name, |name| MEASURED.iter().any(|(names, ..)| names[0] == name)),
            kind: Kind::Statistic,
            clock: None,
            source: Source::Statistic(name.to_owned()),
        });
        let all: Vec<_> = statistics.chain(measured).collect();
        let names: Vec<_> = all.iter().map(|attribute| attribute.name.as_str()).collect();
        Ok(all[place_of("attribute", name, &names)?].clone())
    }

    /// The attributes that every report plots.
    pub fn plotted(results: &Results) -> impl Iterator<Item = Self> {
        MEASURED[..3]
            .iter()
            .map(|&(names, kind, read)| Self::measured(names[names.len() - 1], kind, read, results))
    }

    fn measured(name: &str, kind: Kind, read: Reader, results: &Results) -> Self {
        let clock =
            if let Kind::Seconds(clock) = kind { clock.or(Some(results.limits.clock())) } else { None };
        Self { name: name.to_owned(), kind, clock, source: Source::Measured(read) }
    }

    /// The title of an axis. A time names its clock.
    pub fn title(&self) -> String {
        match (self.kind, self.clock) {
            (Kind::Seconds(None), Some(clock)) => clock.to_string(),
            (_, Some(clock)) => format!("{} ({clock})", self.name),
            _ => self.name.clone(),
        }
    }

    /// The sentence that ends a caption with the unit, if the attribute is a time.
    pub fn unit_sentence(&self) -> String {
        self.clock.map(|clock| format!(" In seconds of {clock}.")).unwrap_or_default()
    }

    pub fn read(&self, run: &Scored) -> Option<f64> {
        match &self.source {
            Source::Measured(read) => read(run),
            Source::Statistic(name) => Some(run.record.result.statistics.number(name)?.0),
        }
    }

    pub fn statistic<'a>(&self, run: &'a Scored) -> Option<&'a Statistic> {
        let Source::Statistic(name) = &self.source else { return None };
        run.record.result.statistics.named.get(name)
    }

    /// A count that is always zero is one that the planner does not keep, as a SAT planner expands nothing.
    pub fn is_kept_by(&self, results: &Results, planner: usize) -> bool {
        results
            .column(planner)
            .any(|run| self.read(run).is_some_and(|value| value != 0.0 || self.kind != Kind::Count))
    }

    /// What a geometric mean takes for zero, if that is the mean for this attribute. It is for times and
    /// counts, which span orders of magnitude.
    pub fn floor(&self) -> Option<f64> {
        match self.kind {
            Kind::Seconds(_) => Some(LEAST_SECONDS),
            Kind::Count | Kind::Size => Some(LEAST_COUNT),
            _ => None,
        }
    }

    /// The mean over those of a task's runs that have a value.
    pub fn typical(&self, runs: &[Scored]) -> Option<f64> {
        let values = runs.iter().filter_map(|run| self.read(run));
        match self.floor().filter(|_| runs.len() > 1) {
            Some(floor) => mean(values.map(|value| value.max(floor).ln())).map(f64::exp),
            None => mean(values),
        }
    }

    pub fn better(&self) -> Better {
        match self.kind {
            Kind::Seconds(_) | Kind::Count | Kind::Cost => Better::Lower,
            Kind::Score => Better::Higher,
            Kind::Size | Kind::Statistic => Better::Neither,
        }
    }
}
