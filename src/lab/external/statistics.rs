//! The figures that a planner prints about its own run.

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

use super::template::Extractor;
use crate::base::number::Number;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Statistics {
    pub expanded: Option<u64>,
    pub evaluated: Option<u64>,
    /// By the wall clock.
    pub search_seconds: Option<f64>,
    pub search_cpu_seconds: Option<f64>,
    /// The one of pegplan's jump solvers that gave the answer.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub jump_solver: Option<String>,
    /// The statistics that the planner's file adds to the standard ones.
    #[serde(default, rename = "statistics", skip_serializing_if = "BTreeMap::is_empty")]
    pub named: BTreeMap<String, Statistic>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(untagged)]
pub(crate) enum Statistic {
    Number(Number),
    Text(String),
}

/// Keeps a pattern that matches a whole log from filling every table.
const MAX_TEXT_CHARS: usize = 500;

impl Statistics {
    /// The last match counts, because an anytime planner gives its totals last.
    pub(super) fn read<'a>(patterns: impl Iterator<Item = (&'a str, &'a Extractor)>, log: &str) -> Self {
        let mut statistics = Self::default();
        for (name, pattern) in patterns {
            let Some(text) = pattern.last_value(log) else { continue };
            let number = text.trim().parse::<f64>().ok().filter(|number| number.is_finite());
            match name.replace('_', "-").as_str() {
                "expanded" => statistics.expanded = text.parse().ok(),
                "evaluated" => statistics.evaluated = text.parse().ok(),
                "search-seconds" => statistics.search_seconds = number,
                "search-cpu-seconds" => statistics.search_cpu_seconds = number,
                "jump-solver" => statistics.jump_solver = Some(text.to_owned()),
                _ => {
                    let as_text = || Statistic::Text(text.chars().take(MAX_TEXT_CHARS).collect());
                    let value = number.map_or_else(as_text, |number| Statistic::Number(Number(number)));
                    statistics.named.insert(name.to_owned(), value);
                }
            }
        }
        statistics
    }

    /// Whether a statistic of this name has a field of its own.
    pub(super) fn is_standard(name: &str) -> bool {
        ["expanded", "evaluated", "search-seconds", "search-cpu-seconds", "jump-solver"]
            .contains(&name.replace('_', "-").as_str())
    }

    pub fn number(&self, name: &str) -> Option<Number> {
        match self.named.get(name)? {
            Statistic::Number(number) => Some(*number),
            Statistic::Text(_) => None,
        }
    }
}

impl fmt::Display for Statistic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(f),
            Self::Text(text) => text.fmt(f),
        }
    }
}
