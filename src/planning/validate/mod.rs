//! Replays a plan on the lifted model, apart from the grounder so that it can catch its faults.

mod changes;
mod derived;
mod final_state;
mod flaw;
mod fluents;
mod goals;
mod real;
mod timed;
mod tolerance;
mod world;

use rustc_hash::FxHashMap;

use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::number::Number;
use crate::base::suggest::nearest;
use crate::base::words::counted;
use crate::planning::arithmetic::Value;
use crate::planning::pddl::model::{Action, Binding, Condition, Goal, ObjectId, Variable};
use crate::planning::pddl::{Cost, PddlTask, Plan, Step, Time};
pub(crate) use changes::TracedStep;
pub use flaw::Flaw;
use flaw::Halt;
use fluents::Objections;
pub(crate) use goals::GoalsReached;
use timed::{Clock, Happening, value_of};
pub(crate) use tolerance::Tolerance;
use world::World;

/// Checks a plan however long it takes.
pub(crate) fn check(task: &PddlTask, plan: &Plan) -> Result<Cost, Flaw> {
    Validator::of(task, None).replay(plan).expect("there are no limits")
}

/// As [`check`], within limits, and with a warning if VAL disagrees.
pub(crate) fn check_within(
    task: &PddlTask,
    plan: &Plan,
    budget: &Budget,
) -> Result<Result<Cost, Flaw>, Stop> {
    let mut validator = Validator::new(task, budget);
    Ok(validator.replay(plan)?.inspect(|_| validator.warn(budget)))
}

/// Checks a plan one step at a time, so that the plan need not be in memory.
pub(crate) struct Validator<'a> {
    task: &'a PddlTask,
    by_name: FxHashMap<&'a str, Vec<&'a Action>>,
    world: World<'a>,
    clock: Clock<'a>,
    steps: usize,
    /// If this is set, what each happening changes is added to it.
    pub trace: Option<Vec<TracedStep>>,
}

impl<'a> Validator<'a> {
    pub fn new(task: &'a PddlTask, budget: &Budget) -> Self {
        Self::of(task, Some(budget.quiet()))
    }

    fn of(task: &'a PddlTask, budget: Option<Budget>) -> Self {
        let mut by_name: FxHashMap<&str, Vec<&Action>> = FxHashMap::default();
        for action in &task.actions {
            by_name.entry(&action.name).or_default().push(action);
        }
        let clock = Clock::new(task.temporal.as_ref().map_or(&[], |temporal| &temporal.literals));
        let validator = Self { task, by_name, world: World::new(task, budget), clock, steps: 0, trace: None };
        // Times are printed as decimals, so a duration of a third is never exact.
        if task.is_temporal() { validator.with_tolerance(Tolerance::OF_VAL) } else { validator }
    }

    pub fn with_tolerance(mut self, tolerance: Tolerance) -> Self {
        self.clock.resolution = tolerance.resolution();
        self.world.tolerance = tolerance;
        self
    }

    /// Asks for at least this gap between happenings that interfere. Without it, any gap will do.
    pub fn with_epsilon(mut self, epsilon: Time) -> Self {
        self.clock.epsilon = epsilon;
        self
    }

    /// Takes the next step. A step that does not apply leaves the state as it was.
    pub fn apply(&mut self, step: &Step) -> Result<Result<(), Flaw>, Stop> {
        let taken = match step.timing() {
            Some(timing) => self.take_timed(step, timing),
            None if self.task.is_temporal() => Err(self.blame(step, Halt::cause("it has no time"))),
            None => self.check_state().and_then(|()| self.take_by_name(step, None)),
        };
        Ok(self.verdict(taken)?.inspect(|()| self.steps += 1))
    }

    /// Lets the steps that are still running end, and tests the state that they leave.
    pub fn settle(&mut self) -> Result<Result<(), Flaw>, Stop> {
        let settled = self.run_until(self.clock.makespan).and_then(|()| self.check_state());
        self.verdict(settled)
    }

    /// Tests the goal after all the timed literals, and returns the cost of the steps so far.
    pub fn finish(&mut self) -> Result<Result<Cost, Flaw>, Stop> {
        let reached = self.reach_goal();
        if let Some(temporal) = &self.task.temporal {
            self.world.set(temporal.total_time, &value_of(self.clock.makespan));
        }
        let metric = self.metric().map(|value| value.to_f64()).filter(|value| value.is_finite());
        // A plan is valid even if the metric has no value at its end, and then only its length is known.
        let cost = Cost { total: Number(metric.unwrap_or(self.steps as f64)), unit: metric.is_none() };
        Ok(self.verdict(reached)?.map(|()| cost))
    }

    /// The value of the metric after the steps so far, if the task has a metric.
    pub fn metric(&self) -> Option<Value> {
        Some(self.world.fluents.evaluate(&self.task.metric.as_ref()?.expression, &[]).to_value())
    }

    /// When the last step so far ends, if the task has time.
    pub fn makespan(&self) -> Option<Time> {
        self.task.is_temporal().then_some(self.clock.makespan)
    }

    pub fn replay(&mut self, plan: &Plan) -> Result<Result<Cost, Flaw>, Stop> {
        for step in &plan.steps {
            if let Err(flaw) = self.apply(step)? {
                return Ok(Err(flaw));
            }
        }
        self.finish()
    }

    /// For a valid plan, warns of each reason for which VAL refuses it all the same.
    pub fn warn(&self, budget: &Budget) {
        let no_metric = self.metric().is_some_and(|value| value.is_undefined());
        let no_metric = no_metric.then(|| "the metric has no value at its end".to_owned());
        let Objections { undefined, repeated } = &self.world.fluents.objections;
        for cause in [undefined, repeated, &no_metric].into_iter().flatten() {
            let warning = format!("VAL refuses this plan, because {cause}").into();
            if !budget.progress.warnings().contains(&warning) {
                budget.progress.warn(warning);
            }
        }
    }

    fn verdict(&self, outcome: Result<(), Halt>) -> Result<Result<(), Flaw>, Stop> {
        outcome.map_or_else(
            |halt| halt.into_flaw(self.world.fluents.undecided.clone()).map(Err),
            |()| Ok(Ok(())),
        )
    }

    /// Takes the step by the first action of its name that applies.
    fn take_by_name(&mut self, step: &Step, happening: Option<&Happening>) -> Result<(), Halt> {
        let task = self.task;
        let mut first_fault = None;
        for place in 0..self.by_name.get(step.action.as_str()).map_or(0, Vec::len) {
            match self.take(self.by_name[step.action.as_str()][place], step, happening) {
                Err(fault @ Halt::Fault { .. }) => first_fault = first_fault.or(Some(fault)),
                taken => return taken,
            }
        }
        let actions = task.named_actions().map(|action| action.name.as_str());
        let fault = first_fault.unwrap_or_else(|| Halt::cause(unknown("action", &step.action, actions)));
        Err(match happening.filter(|_| task.is_temporal()) {
            Some(happening) => fault.at(happening),
            None => self.blame(step, fault),
        })
    }

    /// Places a fault at the step that is being taken.
    fn blame(&self, step: &Step, fault: Halt) -> Halt {
        let number = self.steps + 1;
        fault.placed(Some(number), || format!("step {number}, {step}"))
    }

    fn take(&mut self, action: &'a Action, step: &Step, happening: Option<&Happening>) -> Result<(), Halt> {
        let mut binding = bind(self.task, action, step).map_err(Halt::cause)?;
        if let Some(happening) = happening {
            return self.take_at(action, "the precondition", &mut binding, Vec::new(), happening);
        }
        self.require("the precondition", &action.precondition, &action.variables, &mut binding)?;
        self.world.apply(&action.effects, &mut binding)?;
        self.record(Some(self.steps + 1), None, || step.to_string());
        Ok(())
    }

    /// `what` names the condition in a message.
    fn require(
        &mut self,
        what: &str,
        condition: &Condition,
        variables: &[Variable],
        binding: &mut Binding,
    ) -> Result<(), Halt> {
        let Some(unmet) = self.world.false_part(condition, binding)? else {
            return self.world.fluents.require_decided();
        };
        Err(Halt::cause(format!("{what} {}", self.world.describe_false(unmet, variables, binding))))
    }

    fn require_goal(&mut self, what: &str, Goal { variables, condition, .. }: &Goal) -> Result<(), Halt> {
        self.require(what, condition, variables, &mut vec![ObjectId::default(); variables.len()])
    }

    /// Tests what must hold in every state, and all through the steps that are running.
    fn check_state(&mut self) -> Result<(), Halt> {
        self.check_invariants()?;
        let (steps, now) = (self.steps, self.clock.now.filter(|_| self.task.is_temporal()));
        let place = || match now {
            Some(time) => format!("after time {time}"),
            None if steps == 0 => "at the start".to_owned(),
            None => format!("after step {steps}"),
        };
        let step = (steps > 0 && now.is_none()).then_some(steps);
        self.require_goal("the constraint", &self.task.always).map_err(|halt| halt.placed(step, place))
    }

    fn reach_goal(&mut self) -> Result<(), Halt> {
        self.run_until(self.clock.makespan)?;
        let is_later = !self.clock.literals.is_empty();
        self.run_until(Time::NEVER)?;
        self.check_state()?;
        let steps = self.steps;
        let place = || match steps {
            _ if is_later => {
                "after the last timed literal, which still happens when the plan is over, ".to_owned()
            }
            0 => "the plan has no steps, and ".to_owned(),
            last => format!("the plan ends after step {last}, where "),
        };
        self.require_goal("the goal", &self.task.goal).map_err(|halt| halt.introduced(None, place))
    }

    fn record(&mut self, step: Option<usize>, time: Option<Time>, action: impl FnOnce() -> String) {
        if let Some(trace) = &mut self.trace {
            let time = time.map(|time| Number(time.to_f64()));
            trace.push(TracedStep { step, time, action: action(), changes: self.world.changes() });
        }
    }
}

fn bind(task: &PddlTask, action: &Action, step: &Step) -> Result<Vec<ObjectId>, String> {
    if step.arguments.len() != action.arity {
        let (name, wanted, given) = (&action.name, counted(action.arity, "argument"), step.arguments.len());
        return Err(format!("`{name}` takes {wanted}, but has {given} here"));
    }
    let mut binding = vec![ObjectId::default(); action.variables.len()];
    for ((name, parameter), value) in step.arguments.iter().zip(&action.variables).zip(&mut binding) {
        *value =
            ObjectId(task.objects.find(name).ok_or_else(|| unknown("object", name, task.objects.names()))?);
        let kind = &task.types[parameter.kind.index()];
        if !kind.members.contains(value.index()) {
            return Err(format!("`{name}` is not of the type `{}` that {} needs", kind.name, parameter.name));
        }
    }
    Ok(binding)
}

fn unknown<'a>(what: &str, name: &str, known: impl Iterator<Item = &'a str>) -> String {
    let hint = nearest(name, known).map(|meant| format!("; did you mean `{meant}`?"));
    format!("unknown {what} `{name}`{}", hint.unwrap_or_default())
}
