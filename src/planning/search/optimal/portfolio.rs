//! Runs the engines, and reports their plans and bounds.

use std::ops::ControlFlow;

use super::engine::{BoundingEngine, Pace};
use super::shares::Shares;
use super::table::Share;
use crate::base::budget::Budget;
use crate::base::error::{Result, Stop};
use crate::base::outcome::{Outcome, Proof, Resource};
use crate::base::portfolio::Portfolio;
use crate::planning::parts::{Part, Parts};
use crate::planning::search::algorithm::{Findings, Method, Pruning};
use crate::planning::search::bounds::{Bounds, NO_PLAN, memory_for_engines};
use crate::planning::search::pruning::Rules;
use crate::planning::search::referee::Claims;
use crate::planning::task::OperatorId;

/// Closes in on the least cost from both sides.
pub(in crate::planning::search) struct Closing<'a> {
    pub engines: Vec<(Method, Share)>,
    pub pruning: Pruning,
    pub parts: Parts,
    pub pace: Pace,
    /// A valid plan to improve on.
    pub start: Option<&'a [OperatorId]>,
    /// Whether the first plan that the referee takes is enough.
    pub stops_at_first: bool,
    /// The work after which it gives up.
    pub cap: Option<u64>,
}

impl Closing<'_> {
    /// `Solved` means that it has what it came for, or that the bounds have met.
    pub fn run(
        &self,
        claims: &mut Claims<'_>,
        findings: &mut Findings,
        budget: &Budget,
    ) -> Result<Outcome<()>> {
        let (task, upper) = (claims.task, claims.cost_to_beat());
        let rules = Rules::new(task, self.pruning);
        let mut shares = Shares::new(&self.engines, self.parts.has(Part::Forecast));
        let engines = shares.current().map(|(place, share)| {
            let pace = Pace { warm_up: if place == 0 { self.pace.warm_up } else { 0 }, ..self.pace };
            (BoundingEngine::new(self.engines[place].0, &rules, self.parts, pace, (self.start, upper)), share)
        });
        let portfolio = Portfolio::new(engines).within(memory_for_engines(task, budget.memory_to_plan_for()));
        let (mut highest, mut work) = (None, vec![0; self.engines.len()]);
        let ending = portfolio.alone_if(self.cap.is_some()).run(budget, |portfolio, (place, event)| {
            match event {
                Ok((spent, bounds)) => {
                    work[place] = spent;
                    shares.record(place, spent, bounds.lower);
                    if highest < Some(bounds.lower) {
                        (highest, findings.method) = (Some(bounds.lower), Some(self.engines[place].0));
                    }
                    match self.report(bounds, highest.unwrap_or(0), claims, budget).transpose() {
                        Some(ending) => return ControlFlow::Break(ending),
                        None if self.cap.is_some_and(|cap| work.iter().sum::<u64>() >= cap) => {
                            return ControlFlow::Break(Ok(Outcome::GaveUp));
                        }
                        None => {}
                    }
                }
                Err(Stop::OutOf(Resource::Memory)) if shares.drop_engine(place, self.start.is_some()) => {}
                Err(stop) => return ControlFlow::Break(Err(stop.into())),
            }
            shares.current().for_each(|(place, share)| portfolio.set_share(place, share));
            ControlFlow::Continue(())
        });
        findings.work += work.iter().sum::<u64>();
        ending.unwrap_or(Ok(Outcome::GaveUp))
    }

    /// Returns how the run ends, if it does. `highest` is the best lower bound of any engine.
    fn report(
        &self,
        bounds: Bounds,
        highest: u64,
        claims: &mut Claims<'_>,
        budget: &Budget,
    ) -> Result<Option<Outcome<()>>> {
        let task = claims.task;
        if let Some(plan) = bounds.plan.filter(|plan| task.cost(plan) < claims.cost_to_beat())
            && !claims.offer(&plan)?
        {
            return Ok(Some(Outcome::GaveUp));
        }
        let upper = claims.cost_to_beat();
        if highest == NO_PLAN && upper == NO_PLAN {
            return Ok(Some(Outcome::Unsolvable(Proof::by_exhaustion())));
        }
        claims.prove(highest)?;
        let [lower, best] = [highest, upper].map(|cost| task.ground.scale.value(cost));
        budget.progress.set_phase(match upper {
            NO_PLAN => format!("searching for an optimal plan, now at cost {lower}"),
            _ => format!("searching for a plan that beats {best}"),
        });
        Ok((highest >= upper || self.stops_at_first && claims.has_plan).then_some(Outcome::Solved(())))
    }
}
