//! The default search: a portfolio of lazy greedy searches, whose first plan is then made cheaper.

mod probing;
mod restarting;
mod table;

use std::ops::ControlFlow;

use super::best_first::{Lazy, LazyOptions, Queue, Rank};
use super::bounds::memory_for_engines;
use super::improve::improve;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::outcome::{Outcome, Proof, Resource};
use crate::base::portfolio::{Engine, Portfolio};
use crate::base::random::Random;
use crate::planning::heuristics::{
    BoxedEvaluator, Costs, Ff, GoalWeights, Heuristic, LandmarkCount, Probe, RelaxedGraph, RelaxedProgress,
};
use crate::planning::parts::{Part, Parts};
use crate::planning::state::SearchTask;
use crate::planning::task::OperatorId;
use probing::Probing;
use restarting::{Restarting, Turn};
use table::{ENGINES, Guide, Manner, Row};

/// Some tens of milliseconds, so that an easy task is solved in the first turn. With numbers it is a few
/// milliseconds: longer turns leave more tasks to LAMA, whose plans are better, and delay the probes.
const WORK_PER_TURN: [u64; 2] = [20_000_000, 1_000_000];
/// Subgoals soon solve a task or stall, and a stall lowers their share.
const ASSISTANT_SHARE: f64 = 2.0;
/// A run that is capped by work has at least so many turns, so that every engine has some.
const FEWEST_TURNS: u64 = 8;
/// To look ahead from every state solves more tasks, with more expensive plans. So that waits for this many turns.
const CAUTIOUS_TURNS: u64 = 2;
/// On a very large task a turn is a few evaluations, and a restart after so few would throw all progress away.
const FEWEST_EVALUATIONS_PER_RUN: u64 = 400;
/// Making the plan cheaper may add this part to the work so far, and a little more. That work includes
/// grounding and simplifying, which take about so much for each unit of the relaxed graph's size.
const IMPROVEMENT_DIVISOR: u64 = 5;
const LEAST_IMPROVEMENT_WORK: u64 = 2_000_000;
const SET_UP_WORK_PER_SIZE: u64 = 200;

/// What a turn of an engine brought.
pub(crate) enum Progress {
    Working,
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
            Progress::Plan(plan) => self.task.simplified(&plan).map_or(Progress::Working, Progress::Plan),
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
    /// In place of the usual. The evaluations of one turn cover so much of the relaxed graph's size.
    pub work_per_turn: Option<u64>,
}

/// What the engines of one task share.
struct Workshop<'a> {
    task: &'a SearchTask,
    ff: &'a Ff<'a>,
    landmarks: LandmarkCount<'a>,
    size: u64,
    evaluations_per_turn: u64,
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
        let column = usize::from(task.ground.has_numbers());
        let usual = WORK_PER_TURN[column].min(self.cap.map_or(u64::MAX, |cap| cap / FEWEST_TURNS));
        let work_per_turn = self.work_per_turn.unwrap_or(usual);
        let graph = RelaxedGraph::new(task, Costs::Unit, budget)?;
        let (landmarks, size) = (LandmarkCount::new(&graph, budget)?, graph.size() as u64);
        let ff = &Ff::new(graph);
        let workshop =
            Workshop { task, ff, landmarks, size, evaluations_per_turn: (work_per_turn / size).max(3) };
        let mut engines = Vec::new();
        for row in ENGINES.iter().filter(|row| self.parts.has(row.part) && row.shares[column] > 0.0) {
            engines.push((self.engine(row, &workshop, budget)?, row.shares[column]));
        }

        let (mut left, mut work) = (engines.len(), SET_UP_WORK_PER_SIZE * size);
        let searches = engines.len();
        engines.extend(
            assistant.map(|assistant| {
                (Box::new(Assisting { task, assistant, work_per_turn }) as _, ASSISTANT_SHARE)
            }),
        );
        let portfolio = Portfolio::new(engines).within(memory_for_engines(task, budget));
        let ending = portfolio.alone_if(self.cap.is_some()).run(budget, |_, (place, event)| {
            match event {
                Ok(Progress::Plan(plan)) => return ControlFlow::Break(Ok(Outcome::Solved(plan))),
                Ok(Progress::NoPlan(proof)) => return ControlFlow::Break(Ok(Outcome::Unsolvable(proof))),
                Ok(Progress::Working) | Err(Stop::OutOf(Resource::Memory)) if place == searches => {}
                Ok(Progress::Working) => work += work_per_turn,
                Err(Stop::OutOf(Resource::Memory)) if left > 1 => left -= 1,
                Err(stop) => return ControlFlow::Break(Err(stop)),
            }
            match self.cap.is_some_and(|cap| work >= cap) {
                true => ControlFlow::Break(Ok(Outcome::GaveUp)),
                false => ControlFlow::Continue(()),
            }
        });
        *spent += work;
        let allowance = LEAST_IMPROVEMENT_WORK + work / IMPROVEMENT_DIVISOR;
        Ok(ending
            .unwrap_or(Ok(Outcome::GaveUp))?
            .map(|plan| improve(task, plan, self.parts, allowance, budget)))
    }

    fn engine<'a>(
        &self,
        row: &Row,
        workshop: &Workshop<'a>,
        budget: &Budget,
    ) -> Result<BoxedEngine<'a>, Stop> {
        let Workshop { task, ff, size, evaluations_per_turn, .. } = *workshop;
        let mut evaluators: Vec<_> = row.guides.iter().map(|&guide| workshop.evaluator(guide)).collect();
        // Where all costs are the same, a queue by cost would add nothing.
        let is_used =
            |part| self.parts.has(part) && (part != Part::CostQueue || task.ground.has_varied_costs());
        let queues = row.queues.iter().filter(|(_, part)| part.is_none_or(is_used));
        let mut queues: Vec<_> = queues.map(|&(queue, _)| queue).collect();
        if let Some(heuristic) = self.extra.filter(|_| row.part == Part::Lama) {
            let place = evaluators.len();
            evaluators.push(heuristic.build(task, budget)?);
            queues.extend([Queue::all(place, Rank::Estimate), Queue::preferred(place, Rank::Estimate)]);
        }
        let looks_ahead = row.manner == Manner::LookingAhead && self.parts.has(Part::Lookahead);
        let options = LazyOptions {
            boost: if row.manner == Manner::Boosted { LazyOptions::LAMA.boost } else { 0 },
            lookahead: looks_ahead.then_some(CAUTIOUS_TURNS * evaluations_per_turn),
            fail_first: !task.ground.has_numbers(),
            randomize_successors: (row.manner != Manner::Boosted).then(|| Random::new(0)),
        };
        let open = Lazy::new(task, evaluators, queues, options);
        let evaluations = evaluations_per_turn / row.turn_divisor;
        let (turn, restarts) = match row.guides {
            [Guide::Progress] => (Turn::Work(evaluations_per_turn * size / row.turn_divisor), row.restarts),
            _ => (
                Turn::Evaluations(evaluations),
                row.restarts.at_least(FEWEST_EVALUATIONS_PER_RUN / evaluations),
            ),
        };
        Ok(match row.manner {
            Manner::Probing => {
                Box::new(Restarting::new(task, Probing::new(open, Probe::new(ff)), turn, restarts))
            }
            _ => Box::new(Restarting::new(task, open, turn, restarts)),
        })
    }
}

impl<'a> Workshop<'a> {
    fn evaluator(&self, guide: Guide) -> BoxedEvaluator<'a> {
        match guide {
            Guide::Ff => Box::new(self.ff.clone()),
            Guide::Landmarks => Box::new(self.landmarks.clone()),
            Guide::Progress => Box::new(RelaxedProgress::new(self.ff.clone())),
            Guide::GoalWeights => Box::new(GoalWeights::new(self.task)),
        }
    }
}
