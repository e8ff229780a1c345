//! The machines that an experiment ran on. A report numbers the hosts and keeps their names to itself.

use std::collections::{BTreeSet, HashMap};

use crate::base::limits::format_memory;
use crate::base::words::counted;
use crate::lab::bench::{Results, Scored};

pub(super) struct Hosts<'a>(HashMap<&'a str, usize>);

impl<'a> Hosts<'a> {
    pub fn of(results: &'a Results) -> Self {
        let names: BTreeSet<_> = results.records().map(|record| record.host.as_str()).collect();
        Self(names.into_iter().zip(1..).collect())
    }

    pub fn label(&self, run: &Scored) -> String {
        format!("host-{}", self.0[run.record.host.as_str()])
    }
}

/// A sentence that names the processor and the memory, if the runs recorded them.
pub(super) fn description(results: &Results) -> Option<String> {
    let kinds: BTreeSet<_> = results.records().map(|it| (it.processor.as_deref(), it.memory_bytes)).collect();
    let described = kinds.into_iter().filter_map(|(processor, memory)| {
        let processor = processor.unwrap_or("an unnamed processor");
        Some(format!("{processor} with {} of memory", format_memory(memory?)))
    });
    let described = Vec::from_iter(described.collect::<BTreeSet<_>>());
    let hosts = counted(Hosts::of(results).0.len(), "host");
    (!described.is_empty()).then(|| format!("Run on {hosts}: {}.", described.join("; ")))
}

/// The pairs of planners whose times may differ because their machines did.
pub(super) fn mismatches(results: &Results) -> Vec<String> {
    let used = |planner| {
        let records = || results.column(planner).map(|run| &run.record);
        let hosts: BTreeSet<_> = records().map(|record| &record.host).collect();
        (hosts, records().filter_map(|record| record.processor.as_ref()).collect::<BTreeSet<_>>())
    };
    let planners: Vec<_> = results.names().into_iter().zip((0..results.planners.len()).map(used)).collect();
    let mut sentences = Vec::new();
    for (at, (name, (hosts, processors))) in planners.iter().enumerate().filter(|(_, it)| !it.1.0.is_empty())
    {
        if processors.len() > 1 {
            sentences.push(format!("{name} was timed on {} different processors", processors.len()));
        }
        let apart =
            planners[..at].iter().filter(|(_, (others, _))| !others.is_empty() && hosts.is_disjoint(others));
        sentences.extend(apart.map(|(other, _)| format!("{other} and {name} were timed on different hosts")));
    }
    sentences
}
