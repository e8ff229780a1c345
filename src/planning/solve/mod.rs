//! The one way from a lifted task to plans: ground it, search, and report to an incumbent.

mod any_metric;
mod tally;

use super::ground::{Grounded, Pricing, ground_with};
use super::incumbent::Incumbent;
use super::pddl::Plan;
use super::search::{self, Configuration, Findings, Watch};
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::outcome::Outcome;
use tally::Tally;

/// How a run ended. The incumbent has its plans and bounds, so `Solved` only says that it stopped by itself.
pub(crate) type Ending = Result<Outcome<()>>;

/// Plans for the incumbent's task.
pub(crate) fn solve(incumbent: &mut Incumbent<'_>, configuration: &Configuration, budget: &Budget) -> Ending {
    let mut run = Run::new(configuration);
    let grounded = run.ground(incumbent, budget)?;
    run.search(&grounded, incumbent, &mut Watch::default(), budget)
}

/// The two halves of [`solve`], for a caller that looks at the ground task in between.
pub(crate) struct Run<'a> {
    configuration: &'a Configuration,
    pub findings: Findings,
    /// At a limit, the steps to the state in which the most goals held.
    pub closest: Option<Plan>,
}

impl<'a> Run<'a> {
    pub fn new(configuration: &'a Configuration) -> Self {
        Self { configuration, findings: Findings::default(), closest: None }
    }

    fn compares_costs(&self, incumbent: &Incumbent<'_>) -> bool {
        self.configuration.anytime
            || self.configuration.algorithm.is_optimal()
            || incumbent.to_beat().is_some()
    }

    pub fn ground(&mut self, incumbent: &mut Incumbent<'_>, budget: &Budget) -> Result<Grounded> {
        // The searches that cannot take surcharges go without.
        let is_exact = self.compares_costs(incumbent) && self.configuration.algorithm.takes_numbers();
        ground_with(incumbent.task, if is_exact { Pricing::Exact } else { Pricing::Rough }, budget)
    }

    pub fn search(
        &mut self,
        grounded: &Grounded,
        incumbent: &mut Incumbent<'_>,
        watch: &mut Watch,
        budget: &Budget,
    ) -> Ending {
        if let Some(proof) = grounded.disproof() {
            return Ok(Outcome::Unsolvable(proof));
        }
        let Grounded { task, names, .. } = grounded;
        let configuration = self.configuration;
        let start = incumbent.best().map(|best| names.operators(&best.plan));
        let (findings, referee) = (&mut self.findings, &mut Tally { incumbent, grounded, budget });
        let request = search::Request { configuration, start, referee, findings, watch };
        let ending = search::run(task, names, request, budget);
        self.closest = self.findings.closest.take().map(|steps| names.plan(&steps));
        let is_wanted = configuration.anytime || incumbent.best().is_none();
        match ending? {
            Outcome::Solved(()) if is_wanted && !incumbent.is_settled() && task.ignores_metric() => {
                any_metric::improve(incumbent, configuration, budget)
            }
            outcome => Ok(outcome),
        }
    }
}
