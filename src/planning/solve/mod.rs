//! The one way from a lifted task to plans: ground it, search, and report to an incumbent.

mod any_metric;
mod assistant;
mod resources;
mod subgoals;
mod tally;
#[cfg(test)]
mod tests;
mod timed;

use super::compile::Split;
use super::ground::{Grounded, Pricing, ground_within};
use super::incumbent::Incumbent;
use super::parts::Part;
use super::pddl::{PddlTask, Plan};
use super::search::{self, Algorithm, Configuration, Findings, Watch};
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::outcome::Outcome;
use assistant::Assistant;
pub(crate) use resources::shortage;
use subgoals::Subgoals;
use tally::Tally;
pub(crate) use timed::{DEFAULT_EPSILON, epsilon};

/// The default search turns to subgoals if the whole task would take more work than this to ground and set up:
/// about 400,000 operators. The two then alternate, with so many times the work in each round.
/// If the subgoals stall and actions can be split, the search on the split task takes over.
const FIRST_GROUNDING_WORK: u64 = 600_000_000;
const GROWTH: u64 = 4;
/// In such a task, an action with fewer instances than this is not worth splitting.
const FEWEST_INSTANCES_TO_SPLIT: f64 = 50_000.0;

/// How a run ended. The incumbent has its plans and bounds, so `Solved` only says that it stopped by itself.
pub(crate) type Ending = Result<Outcome<()>>;

/// Plans for the incumbent's task.
pub(crate) fn solve(incumbent: &mut Incumbent<'_>, configuration: &Configuration, budget: &Budget) -> Ending {
    if let Some(temporal) = &incumbent.task.temporal {
        return timed::solve(incumbent, temporal, configuration, budget);
    }
    Run::new(configuration).whole(incumbent, budget)
}

/// The two halves of [`solve`], for a caller that looks at the ground task in between.
pub(crate) struct Run<'a, 't> {
    configuration: &'a Configuration,
    subgoals: Option<Subgoals<'t>>,
    pub findings: Findings,
    grounding_work: u64,
    closest: Vec<Plan>,
}

impl<'a, 't> Run<'a, 't> {
    pub fn new(configuration: &'a Configuration) -> Self {
        Self {
            configuration,
            subgoals: None,
            findings: Findings::default(),
            grounding_work: 0,
            closest: Vec::new(),
        }
    }

    fn whole(&mut self, incumbent: &mut Incumbent<'t>, budget: &Budget) -> Ending {
        match self.ground(incumbent, budget)? {
            Some(grounded) => self.search(&grounded, incumbent, &mut Watch::default(), budget),
            None => Ok(Outcome::Solved(())),
        }
    }

    /// What the portfolios' engines have counted, in units of about a nanosecond.
    pub fn work(&self) -> u64 {
        self.findings.work + self.subgoals.as_ref().map_or(0, |subgoals| subgoals.work)
    }

    /// After a limit, steps to the states that came closest to the goal.
    pub fn closest(self) -> impl Iterator<Item = Plan> {
        [Plan::default()]
            .into_iter()
            .chain(self.closest)
            .chain(self.subgoals.map(|subgoals| subgoals.furthest()))
    }

    /// Whether the default search looks for a first plan, with no cap on its work.
    fn is_assisted(&self, incumbent: &Incumbent<'_>) -> bool {
        let Configuration { algorithm, anytime, work, .. } = self.configuration;
        (*algorithm == Algorithm::default() || algorithm.is_optimal() && *anytime)
            && work.is_none()
            && incumbent.best().is_none()
    }

    /// `None` means that the incumbent has the plan that was wanted, which was found without grounding it all.
    pub fn ground(&mut self, incumbent: &mut Incumbent<'t>, budget: &Budget) -> Result<Option<Grounded>> {
        let Configuration { parts, anytime, .. } = *self.configuration;
        let mut work = if self.is_assisted(incumbent) { FIRST_GROUNDING_WORK } else { u64::MAX };
        let mut may_split = parts.has(Part::Splitting);
        loop {
            if let Some(grounded) = self.ground_within(incumbent, work, budget)? {
                return Ok(Some(grounded));
            }
            budget.progress.begin_search();
            let mut plan = self.by_subgoals(incumbent.task, work, budget)?;
            let has_stalled = self.subgoals.as_ref().is_none_or(Subgoals::has_stalled);
            if plan.is_none() && has_stalled && std::mem::take(&mut may_split) {
                plan = self.with_split_actions(incumbent.task, budget)?;
            }
            work = match plan.map(|plan| incumbent.accept(plan, budget)).transpose()? {
                Some(true) if !anytime => return Ok(None),
                None if self.subgoals.as_ref().and_then(Subgoals::due).is_some() => GROWTH * work,
                _ => u64::MAX,
            };
        }
    }

    /// Goes on with the search by subgoals, until it is charged so much `work` in all.
    fn by_subgoals(&mut self, task: &'t PddlTask, work: u64, budget: &Budget) -> Result<Option<Plan>> {
        let parts = self.configuration.parts;
        if !parts.has(Part::Subgoals) {
            return Ok(None);
        }
        budget.progress.set_phase("searching for a few goals at a time");
        let subgoals = self.subgoals.get_or_insert_with(|| Subgoals::new(task, parts));
        while subgoals.due().is_some_and(|due| due < work) {
            if let Some(plan) = subgoals.advance(budget)? {
                return Ok(Some(plan));
            }
        }
        Ok(None)
    }

    /// A first plan, by way of a task with fewer operators. Only a plan is passed on, so no proof or warning names a half.
    fn with_split_actions(&mut self, task: &PddlTask, budget: &Budget) -> Result<Option<Plan>> {
        let Some(split) = Split::of(task, FEWEST_INSTANCES_TO_SPLIT) else { return Ok(None) };
        let Configuration { seed, parts, .. } = *self.configuration;
        let configuration = Configuration { seed, parts, ..Configuration::default() };
        let (mut incumbent, mut run) = (Incumbent::new(&split.task), Run::new(&configuration));
        budget.progress.set_phase("searching with split actions");
        let quiet = budget.quiet();
        let ending = run.whole(&mut incumbent, &quiet);
        budget.progress.add(quiet.progress.counts());
        self.findings.work += run.work();
        self.closest.extend(run.closest().map(|steps| split.joined(&steps)));
        Ok(incumbent.conclude(ending)?.solved().map(|solution| split.joined(&solution.plan)))
    }

    /// `None` if that would take more work.
    fn ground_within(
        &mut self,
        incumbent: &Incumbent<'_>,
        work: u64,
        budget: &Budget,
    ) -> Result<Option<Grounded>> {
        let Configuration { algorithm, anytime, .. } = self.configuration;
        let compares_costs = *anytime || algorithm.is_optimal() || incumbent.to_beat().is_some();
        // The searches that cannot take surcharges go without.
        let pricing =
            if compares_costs && algorithm.takes_numbers() { Pricing::Exact } else { Pricing::Rough };
        let mut left = work;
        let grounded = ground_within(incumbent.task, pricing, &mut left, budget);
        self.grounding_work += work - left;
        grounded
    }

    pub fn search(
        &mut self,
        grounded: &Grounded,
        incumbent: &mut Incumbent<'t>,
        watch: &mut Watch,
        budget: &Budget,
    ) -> Ending {
        let ending = self.search_ground(grounded, incumbent, watch, budget)?;
        let wants_more =
            (self.configuration.anytime || incumbent.best().is_none()) && !incumbent.is_settled();
        match ending {
            Outcome::Solved(()) if wants_more && grounded.task.ignores_metric() => {
                any_metric::improve(incumbent, self.configuration, budget)
            }
            outcome => Ok(outcome),
        }
    }

    fn search_ground(
        &mut self,
        grounded: &Grounded,
        incumbent: &mut Incumbent<'t>,
        watch: &mut Watch,
        budget: &Budget,
    ) -> Ending {
        if let Some(proof) = grounded.disproof() {
            return Ok(Outcome::Unsolvable(proof));
        }
        let (Grounded { task, names, .. }, configuration) = (grounded, self.configuration);
        let (parts, is_assisted) = (configuration.parts, self.is_assisted(incumbent));
        let counts_resources = parts.has(Part::Resources) && task.has_numbers();
        if counts_resources
            && !is_assisted
            && matches!(configuration.algorithm, Algorithm::Optimal(_))
            && let Some(proof) = shortage(incumbent.task, grounded, budget)?
        {
            return Ok(Outcome::Unsolvable(proof));
        }
        let subgoals = &mut self.subgoals;
        let mut assistant = Assistant { task: incumbent.task, grounded, parts, counts_resources, subgoals };
        let request = search::Request {
            configuration,
            start: incumbent.best().map(|best| names.operators(&best.plan)),
            assistant: is_assisted.then_some(&mut assistant as _),
            referee: &mut Tally { incumbent, grounded, budget },
            findings: &mut self.findings,
            watch,
        };
        let ending = search::run(task, names, request, budget);
        self.closest.extend(self.findings.closest.take().map(|steps| names.plan(&steps)));
        ending
    }
}
