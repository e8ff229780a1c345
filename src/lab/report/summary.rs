//! The figures that every form of the report shows.

use serde::Serialize;

use super::attribute::Attribute;
use super::by_task::{self, SolvedBy};
use super::findings::{self, Finding};
use super::links::Links;
use super::losses::{self, Losses};
use super::pairs::{self, Pair};
use super::table::Table;
use super::totals::{self, Totals};
use super::{Options, by_domain, machines};
use crate::base::error::Result;
use crate::lab::bench::merge::place_of;
use crate::lab::bench::{Results, without_folders};

/// What a report on models shows unasked, since these mean the same in every model or explain why one is slower.
const FOR_MODELS: [&str; 3] = ["jumps", "moves", "ground_actions"];

/// The [`Options`], found in the results.
pub(super) struct Choices {
    pub by_domain: Vec<Attribute>,
    pub by_task: Vec<Attribute>,
    baseline: Option<usize>,
}

#[derive(Serialize)]
pub(super) struct Summary<'a> {
    /// By planner.
    pub totals: Vec<Totals>,
    pub coverage: Table,
    pub attributes: Vec<Table>,
    pub per_task: Vec<Table>,
    pub groups: [(SolvedBy, Vec<String>); 3],
    pub domains_won: Table,
    pub pairs: Vec<Pair>,
    pub losses: Vec<Losses<'a>>,
    pub findings: Vec<Finding>,
    pub machines: Option<String>,
}

impl Choices {
    pub fn of(options: &Options, results: &Results) -> Result<Self> {
        let find = |names: &[String]| {
            let distinct = names.iter().enumerate().filter(|&(at, name)| !names[..at].contains(name));
            distinct.map(|(_, name)| Attribute::find(name, results)).collect::<Result<Vec<_>>>()
        };
        let mut by_domain = find(&options.attributes)?;
        if results.planners.iter().any(|planner| planner.model.is_some()) {
            let unasked = find(&FOR_MODELS.map(String::from))?.into_iter().filter(|attribute| {
                !options.attributes.contains(&attribute.name)
                    && results.runs().any(|(.., run)| attribute.read(run).is_some())
            });
            by_domain.extend(unasked);
        }
        let baseline = options.baseline.as_deref().map(without_folders);
        let baseline = baseline.map(|name| place_of("planner", &name, &results.names())).transpose()?;
        Ok(Self { by_domain, by_task: find(&options.per_task)?, baseline })
    }
}

impl<'a> Summary<'a> {
    pub fn of(results: &'a Results, choices: &Choices, links: &Links) -> Self {
        let totals = totals::of(results);
        Self {
            coverage: by_domain::coverage(results, &totals),
            attributes: choices.by_domain.iter().map(|it| by_domain::attribute(results, it)).collect(),
            per_task: choices.by_task.iter().map(|it| by_task::attribute(results, it)).collect(),
            groups: by_task::groups(results),
            domains_won: pairs::domains_won_table(results, choices.baseline),
            pairs: pairs::of(results, choices.baseline),
            losses: losses::of(results, choices.baseline),
            findings: findings::of(results, links),
            machines: machines::description(results),
            totals,
        }
    }
}
