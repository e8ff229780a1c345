//! The default search: a portfolio of lazy greedy searches, whose first plan is then made cheaper.

mod lead;
mod probing;
mod restarting;
mod second_opinion;
mod table;
mod workshop;

use std::ops::ControlFlow;

use super::bounds::memory_for_engines;
use super::improve::{improve, share_trips};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::outcome::{Outcome, Proof, Resource};
use crate::base::portfolio::{Engine, Portfolio};
use crate::planning::heuristics::{Costs, Ff, Heuristic, LandmarkCount, RelaxedGraph};
use crate::planning::parts::{Part, Parts};
use crate::planning::state::SearchTask;
use crate::planning::task::OperatorId;
use lead::Lead;
use second_opinion::second_opinion;
use table::{ENGINES, Kind};
use workshop::Workshop;

/// Some tens of milliseconds, so that an easy task is solved in the first turn. With numbers it is a few
/// milliseconds: longer turns leave more tasks to LAMA, whose plans are better, and delay the probes.
const WORK_PER_TURN: [u64; 2] = [20_000_000, 1_000_000];
/// Subgoals soon solve a task or stall, and a stall lowers their share.
const ASSISTANT_SHARE: f64 = 2.0;
/// A run that is capped by work has at least so many turns, so that every engine has some.
const FEWEST_TURNS: u64 = 8;
/// Making the plan cheaper may add this part to the work so far, and a little more. That work includes
/// grounding and simplifying, which take about so much for each unit of the relaxed graph's size.
const IMPROVEMENT_DIVISOR: u64 = 5;
const LEAST_IMPROVEMENT_WORK: u64 = 2_000_000;
const SET_UP_WORK_PER_SIZE: u64 = 200;

/// What a turn of an engine brought.
pub(crate) enum Progress {
    /// With the fewest open goals in any state so far, if the engine knows them.
    Working(Option<usize>),
    Plan(Vec<OperatorId>),
    NoPlan(Proof),
}

type BoxedEngine<'a> = Box<dyn Engine<Event = Progress> + 'a>;

/// One more engine, whose turns are due by work, and whose plans are for the task before it was simplified.
pub(crate) type Assistant<'a> = &'a mut (dyn Engine<Event = Progress> + 'a);

struct Assisting<'a, 'b> {
    task: &'a SearchTask,
    assistant: Assistant<'b>,
    work_per_turn: u64,
}

impl Engine for Assisting<'_, '_> {
    type Event = Progress;

    fn due(&self) -> Option<u64> {
        Some(self.assistant.due()? / self.work_per_turn.max(1))
    }

    fn advance(&mut self, budget: &Budget) -> Result<Progress, Stop> {
        Ok(match self.assistant.advance(budget)? {
            Progress::Plan(plan) => {
                self.task.simplified(&plan).map_or(Progress::Working(None), Progress::Plan)
            }
            progress => progress,
        })
    }
}

#[derive(Default)]
pub(super) struct Greedy {
    /// A heuristic that joins LAMA's alternation.
    pub extra: Option<Heuristic>,
    pub parts: Parts,
    /// The work after which it gives up.
    pub cap: Option<u64>,
    /// Replaces the usual length of a turn.
    pub work_per_turn: Option<u64>,
}

impl Greedy {
    /// Adds the work that it does to `spent`.
    pub fn run(
        &self,
        task: &SearchTask,
        assistant: Option<Assistant<'_>>,
        spent: &mut u64,
        budget: &Budget,
    ) -> Result<Outcome<Vec<OperatorId>>, Stop> {
        let Self { extra, parts, cap, .. } = *self;
        let column = usize::from(task.ground.has_numbers());
        let usual = WORK_PER_TURN[column].min(cap.map_or(u64::MAX, |cap| cap / FEWEST_TURNS));
        let work_per_turn = self.work_per_turn.unwrap_or(usual);
        let graph = RelaxedGraph::new(task, Costs::Unit, budget)?;
        let mut work = SET_UP_WORK_PER_SIZE * graph.size() as u64;
        let landmarks = &LandmarkCount::new(&graph, budget)?;
        let workshop = Workshop { task, parts, extra, landmarks, ff: &Ff::new(graph, parts, budget)? };
        let (kind, mut engines) = (Kind::of(&task.ground), Vec::new());
        for row in ENGINES.iter().filter(|row| parts.has(row.part)) {
            let share = row.share(kind, task.ground.goal.len());
            if share > 0.0 {
                engines.push((workshop.engine(row, work_per_turn, budget)?, share));
            }
        }

        let (searches, mut left) = (engines.len(), engines.len());
        let shares = engines.iter().map(|&(_, share)| share);
        let mut lead = parts.has(Part::Lead).then(|| Lead::new(kind, shares));
        let assisting = assistant.map(|assistant| Assisting { task, assistant, work_per_turn });
        engines.extend(assisting.map(|engine| (Box::new(engine) as _, ASSISTANT_SHARE)));
        let portfolio = Portfolio::new(engines).within(memory_for_engines(task, budget.memory_allowed()));
        let ending = portfolio.alone_if(cap.is_some()).run(budget, |portfolio, (place, event)| {
            match event {
                Ok(Progress::Plan(plan)) => {
                    return ControlFlow::Break(Ok(Outcome::Solved((plan, place == searches))));
                }
                Ok(Progress::NoPlan(proof)) => return ControlFlow::Break(Ok(Outcome::Unsolvable(proof))),
                Ok(Progress::Working(Some(open_goals))) => {
                    work += work_per_turn;
                    lead.iter_mut().for_each(|lead| lead.note(place, open_goals, portfolio));
                }
                Ok(Progress::Working(None)) => {}
                Err(Stop::OutOf(Resource::Memory)) if place == searches => {}
                Err(Stop::OutOf(Resource::Memory)) if left > 1 => left -= 1,
                Err(stop) => return ControlFlow::Break(Err(stop)),
            }
            match cap.is_some_and(|cap| work >= cap) {
                true => ControlFlow::Break(Ok(Outcome::GaveUp)),
                false => ControlFlow::Continue(()),
            }
        });
        *spent += work;
        let allowance = LEAST_IMPROVEMENT_WORK + work / IMPROVEMENT_DIVISOR;
        Ok(ending
            .unwrap_or(Ok(Outcome::GaveUp))?
            .map(|(plan, is_serial)| self.cheaper(&workshop, plan, is_serial, allowance, budget)))
    }

    /// A plan `is_serial` if it is the assistant's, made by subgoals. A limit only ends this early, since a plan is in hand.
    fn cheaper(
        &self,
        workshop: &Workshop<'_>,
        plan: Vec<OperatorId>,
        is_serial: bool,
        work: u64,
        budget: &Budget,
    ) -> Vec<OperatorId> {
        let Workshop { task, parts, .. } = *workshop;
        let improved = |plan| improve(task, plan, parts, work, budget);
        let mut plan = improved(plan);
        if self.cap.is_some() || task.has_rounded() {
            return plan;
        }
        if parts.has(Part::SecondOpinion)
            && let Ok(Some(other)) = second_opinion(workshop, &plan, work, budget)
        {
            plan = std::cmp::min_by_key(plan, improved(other), |plan| task.cost(plan));
        }
        if is_serial && parts.has(Part::Windows) { share_trips(task, plan, parts, budget) } else { plan }
    }
}
