//! Reaches a few goals at a time, each time on the objects that they need (after Koehler and Hoffmann 2000, and
//! Gnad, Torralba, Domínguez, Areces and Bustos 2019).
//!
//! Where many items share a few slots, a relaxed plan rewards starting them all, and does not see that this fills
//! the slots. One item alone is easy. And a task that is too large to ground is small without its idle objects.
//!
//! So each *stage* asks for the goals of one item and for those reached before, with most other objects left
//! out. Its plan is played on the whole task. A stage that fails is tried with more objects and more work. If the
//! stages before it have used up what it needs, they are taken back and it goes first. If it stays hard, they are
//! solved together with it. No failure here proves anything.

mod focus;
mod items;
mod stage;

use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::outcome::Outcome;
use crate::planning::parts::{Part, Parts};
use crate::planning::pddl::{PddlTask, Plan, Step};
use crate::planning::search::Configuration;
use crate::planning::validate::Validator;
use focus::Focus;
use items::Items;

/// The work that a stage's search gets at first, in units of about a nanosecond.
const FIRST_CAP: u64 = 30_000_000;
/// The work for cheaper plans: for all stages together, and at most for one.
const IMPROVING_WORK: u64 = 400_000_000;
const IMPROVING_WORK_PER_STAGE: u64 = 10_000_000;
/// What an attempt takes besides its search, and for each atom of the whole task.
const WORK_PER_ATTEMPT: u64 = 200_000;
const WORK_PER_ATOM: u64 = 100;
/// After so many searches that ran out of work, the stage before is blamed.
const PATIENCE: u32 = 4;
/// After so many setbacks without progress, a new order is unlikely to help.
const MOST_SETBACKS: u32 = 12;
/// Work that led to progress counts so many times less, and work since then so many times more. So subgoals have
/// most of the time while they advance, and little once they stall.
const WEIGHT: u64 = 4;

/// A stage that was solved.
struct Stage {
    groups: Vec<usize>,
    steps: Vec<Step>,
}

enum Attempt {
    Solved(Vec<Step>, Box<PddlTask>),
    /// There is no plan with these objects, or it does not work on the whole task.
    TooNarrow,
    TooHard,
}

pub(super) struct Subgoals<'a> {
    task: &'a PddlTask,
    parts: Parts,
    items: Items,
    stages: Vec<Stage>,
    /// The task from the state that those stages reach.
    current: PddlTask,
    /// The groups of the stages that were taken back, which the next stage must reach too.
    owed: Vec<usize>,
    /// The groups that earlier stages have put out of reach, the latest first. They go before all others.
    urgent: Vec<usize>,
    /// How often that has happened since the most groups were reached.
    setbacks: u32,
    /// How many of the nearest items are kept, as a power of two.
    width: u32,
    /// The width with which the last stage succeeded.
    successful_width: u32,
    /// By object, the number of the last stage whose steps named it, or 0.
    last_uses: Vec<usize>,
    /// Whether to try first the goal that is nearest to the action, or else the next one as written.
    prefers_nearest: bool,
    /// These two count for the stage in hand.
    attempts: u32,
    timeouts: u32,
    /// How often stages were taken back since the most groups were reached.
    retreats: u32,
    most_reached: usize,
    /// The steps that reached so many groups, saved when stages are taken back.
    closest: Option<Plan>,
    pub work: u64,
    work_at_progress: u64,
    has_ended: bool,
}

impl<'a> Subgoals<'a> {
    pub fn new(task: &'a PddlTask, parts: Parts) -> Self {
        Self {
            task,
            parts: parts.without([Part::Subgoals, Part::Resources]),
            stages: Vec::new(),
            current: task.clone(),
            items: Items::of(task),
            owed: Vec::new(),
            urgent: Vec::new(),
            setbacks: 0,
            width: 0,
            successful_width: 0,
            last_uses: vec![0; task.objects.len()],
            prefers_nearest: false,
            attempts: 0,
            timeouts: 0,
            retreats: 0,
            most_reached: 0,
            closest: None,
            work: 0,
            work_at_progress: 0,
            has_ended: false,
        }
    }

    /// What it is charged so far, or `None` once it has nothing left to try.
    pub fn due(&self) -> Option<u64> {
        (!self.has_ended)
            .then_some(self.work_at_progress / WEIGHT + WEIGHT * (self.work - self.work_at_progress))
    }

    /// Whether over half of its charge is for work since its last progress.
    pub fn has_stalled(&self) -> bool {
        self.due().is_none_or(|due| due > 2 * self.work_at_progress / WEIGHT)
    }

    /// Makes one attempt at one stage, and returns the plan if that completes it.
    pub fn advance(&mut self, budget: &Budget) -> Result<Option<Plan>, Stop> {
        let holding = self.items.holding(&self.current, budget)?;
        let open: Vec<_> = (0..holding.len()).filter(|&group| !holding[group]).collect();
        let Some(&as_written) = open.first() else {
            self.has_ended = true;
            return Ok(Some(self.plan()));
        };
        let focus = Focus::new(&self.current, &self.items);
        let (as_written, nearest) = match self.urgent.iter().find(|&&group| !holding[group]) {
            Some(&urgent) => (urgent, urgent),
            None => (as_written, focus.nearest(&open)),
        };
        let takes_nearest = self.prefers_nearest == self.attempts.is_multiple_of(2);
        let mut groups = self.owed.clone();
        groups.extend(
            Some(if takes_nearest { nearest } else { as_written }).filter(|it| !self.owed.contains(it)),
        );
        let (objects, is_whole) = focus.objects(&groups, self.width, &self.last_uses);
        let kept: Vec<_> =
            self.stages.iter().flat_map(|stage| &stage.groups).chain(&groups).copied().collect();
        if is_whole && self.stages.is_empty() && open.iter().all(|group| groups.contains(group)) {
            // This is the task itself, which the other engines are working on.
            self.has_ended = true;
            return Ok(None);
        }

        let stage = self.items.restricted(&self.current, &objects, &kept);
        let work_before = self.work;
        let attempt = self.attempt(&stage, &kept, budget)?;
        let is_last_choice = nearest == as_written || self.attempts % 2 == 1;
        self.attempts += if nearest == as_written { 2 } else { 1 };
        match attempt {
            Attempt::Solved(steps, next) => {
                self.prefers_nearest =
                    if nearest == as_written { self.prefers_nearest } else { takes_nearest };
                // A stage that was slow, and worked at the first try, may have had more objects than it needed.
                if self.attempts <= 2 && self.work - work_before > FIRST_CAP {
                    self.width = self.width.saturating_sub(1);
                }
                self.commit(Stage { groups, steps }, *next);
            }
            Attempt::TooNarrow if !is_last_choice => {}
            Attempt::TooNarrow if !is_whole => self.width += 1,
            Attempt::TooNarrow
                if self.owed.is_empty() && !self.stages.is_empty() && self.setbacks < MOST_SETBACKS =>
            {
                self.promote(groups[0], budget)?
            }
            Attempt::TooHard if self.timeouts < PATIENCE => {
                self.timeouts += 1;
                self.width += u32::from(!is_whole && self.timeouts.is_multiple_of(2));
            }
            Attempt::TooNarrow | Attempt::TooHard => self.retreat(groups, &open, budget)?,
        }
        Ok(None)
    }

    fn plan(&self) -> Plan {
        Plan { steps: self.stages.iter().flat_map(|stage| &stage.steps).cloned().collect() }
    }

    /// Searches the `stage`, and plays its plan on the whole task, where the `kept` groups must then hold.
    fn attempt(&mut self, stage: &PddlTask, kept: &[usize], budget: &Budget) -> Result<Attempt, Stop> {
        let cap = FIRST_CAP << (self.timeouts / 2 + self.retreats / 2).min(16);
        let improving_work = (IMPROVING_WORK / self.items.groups.len() as u64).min(IMPROVING_WORK_PER_STAGE);
        let configuration = Configuration {
            seed: u64::from(self.retreats),
            anytime: true,
            parts: self.parts,
            // After setbacks, most stages will be taken back again.
            improving_work: Some(improving_work / (1 + self.urgent.len() as u64).pow(2)),
            ..Configuration::default()
        };
        let atoms: u64 = self.current.predicates.iter().map(|it| u64::from(it.init.len())).sum();
        self.work += WORK_PER_ATTEMPT + WORK_PER_ATOM * atoms;
        let steps = match stage::solve(stage, cap, configuration, &mut self.work, budget)? {
            Outcome::Solved(solution) => solution.plan.steps,
            Outcome::Unsolvable(_) => return Ok(Attempt::TooNarrow),
            Outcome::GaveUp | Outcome::OutOf(_) => return Ok(Attempt::TooHard),
        };
        let Some(next) = after(&self.current, &steps, budget)? else { return Ok(Attempt::TooNarrow) };
        let holding = self.items.holding(&next, budget)?;
        let is_reached = kept.iter().all(|&group| holding[group]);
        Ok(if is_reached { Attempt::Solved(steps, Box::new(next)) } else { Attempt::TooNarrow })
    }

    fn commit(&mut self, stage: Stage, next: PddlTask) {
        let used =
            stage.steps.iter().flat_map(|step| &step.arguments).filter_map(|it| self.task.objects.find(it));
        used.for_each(|object| self.last_uses[object as usize] = self.stages.len() + 1);
        self.stages.push(stage);
        self.successful_width = self.width;
        (self.current, self.owed, self.attempts, self.timeouts) = (next, Vec::new(), 0, 0);
        let reached = self.stages.iter().map(|stage| stage.groups.len()).sum();
        if reached > self.most_reached {
            (self.most_reached, self.retreats, self.work_at_progress) = (reached, 0, self.work);
            (self.closest, self.setbacks) = (None, 0);
        }
    }

    /// The stages so far have used up what a group needs. Takes some back, more each time, and puts it before them.
    fn promote(&mut self, group: usize, budget: &Budget) -> Result<(), Stop> {
        self.urgent.retain(|&other| other != group);
        self.urgent.insert(0, group);
        self.setbacks += 1;
        self.take_back(1 << (2 * self.setbacks), budget)?;
        self.width = self.successful_width;
        Ok(())
    }

    /// Takes back the last stages, and returns their groups.
    fn take_back(&mut self, stages: usize, budget: &Budget) -> Result<Vec<usize>, Stop> {
        self.closest = Some(self.furthest());
        let groups = self
            .stages
            .drain(self.stages.len().saturating_sub(stages)..)
            .flat_map(|stage| stage.groups)
            .collect();
        self.current = after(self.task, &self.plan().steps, budget)?.expect("these steps applied before");
        (self.attempts, self.timeouts) = (0, 0);
        Ok(groups)
    }

    /// Takes back some stages, more each time. With none to take back, the next stage gets one more goal.
    fn retreat(&mut self, mut groups: Vec<usize>, open: &[usize], budget: &Budget) -> Result<(), Stop> {
        if self.stages.is_empty() {
            let more: Vec<_> = open.iter().filter(|it| !groups.contains(it)).take(groups.len()).collect();
            groups.extend(more);
        }
        groups.extend(self.take_back(1 << (self.retreats / 2).min(16), budget)?);
        (self.owed, self.retreats) = (groups, self.retreats + 1);
        Ok(())
    }

    /// The steps with which the most goals were reached.
    pub fn furthest(&self) -> Plan {
        self.closest.clone().unwrap_or_else(|| self.plan())
    }
}

/// The task from where some steps lead, if they apply and leave every number exact.
fn after(task: &PddlTask, steps: &[Step], budget: &Budget) -> Result<Option<PddlTask>, Stop> {
    let mut validator = Validator::new(task, budget);
    for step in steps {
        if validator.apply(step)?.is_err() {
            return Ok(None);
        }
    }
    Ok(validator.settle()?.ok().and_then(|()| validator.task_from_here()))
}
