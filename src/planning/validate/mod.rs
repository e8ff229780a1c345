//! Replays a plan on the lifted model, apart from the grounder so that it can catch its faults.

mod changes;
mod derived;
mod fluents;
mod real;
mod tolerance;
mod world;

use rustc_hash::FxHashMap;

use crate::base::budget::Budget;
use crate::base::cancel::CancelToken;
use crate::base::error::Stop;
use crate::base::number::Number;
use crate::base::suggest::nearest;
use crate::base::words::counted;
use crate::planning::arithmetic::Value;
use crate::planning::pddl::model::{Action, ObjectId};
use crate::planning::pddl::{Cost, PddlTask, Plan, Step};
pub(crate) use changes::Changes;
pub(crate) use tolerance::Tolerance;
use world::World;

/// Why a plan is wrong: the step and the false condition.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{reason}")]
pub struct Flaw {
    pub(crate) reason: String,
    is_undecided: bool,
}

impl Flaw {
    /// Whether the plan may be right after all, because it turns on numbers that no fraction gives exactly, such
    /// as two sines that may be equal.
    pub fn is_undecided(&self) -> bool {
        self.is_undecided
    }
}

/// A value, or what is wrong with the step in hand.
type Checked<T> = Result<T, String>;

/// Checks a plan however long it takes.
pub(crate) fn check(task: &PddlTask, plan: &Plan) -> Result<Cost, Flaw> {
    Validator::of(task, CancelToken::new()).replay(plan).expect("nobody else has the token")
}

/// As [`check`], within limits.
pub(crate) fn check_within(
    task: &PddlTask,
    plan: &Plan,
    budget: &Budget,
) -> Result<Result<Cost, Flaw>, Stop> {
    Validator::new(task, budget).replay(plan)
}

/// Checks a plan one step at a time, so that the plan need not be in memory.
pub(crate) struct Validator<'a> {
    task: &'a PddlTask,
    by_name: FxHashMap<&'a str, Vec<&'a Action>>,
    world: World<'a>,
    steps: usize,
}

impl<'a> Validator<'a> {
    pub fn new(task: &'a PddlTask, budget: &Budget) -> Self {
        Self::of(task, budget.token.clone())
    }

    fn of(task: &'a PddlTask, token: CancelToken) -> Self {
        let mut by_name: FxHashMap<&str, Vec<&Action>> = FxHashMap::default();
        for action in &task.actions {
            by_name.entry(&action.name).or_default().push(action);
        }
        Self { task, by_name, world: World::new(task, token), steps: 0 }
    }

    pub fn with_tolerance(mut self, tolerance: Tolerance) -> Self {
        self.world.tolerance = tolerance;
        self
    }

    /// What is wrong at a place, if anything. An open question about numbers outweighs any other finding.
    fn flaw(&self, place: impl FnOnce() -> String, fault: Option<String>) -> Result<(), Flaw> {
        let undecided = self.world.fluents.undecided.clone();
        let is_undecided = undecided.is_some();
        undecided.or(fault).map_or(Ok(()), |fault| Err(Flaw { reason: place() + &fault, is_undecided }))
    }

    /// Takes the next step. A flaw leaves the state as it was.
    pub fn apply(&mut self, step: &Step) -> Result<Result<(), Flaw>, Stop> {
        let namesakes = self.by_name.get(step.action.as_str()).map_or(&[][..], Vec::as_slice);
        let fault = take(self.task, &mut self.world, namesakes, step)?.err();
        let verdict = self.flaw(|| format!("step {}, {step}: ", self.steps + 1), fault);
        Ok(verdict.inspect(|()| self.steps += 1))
    }

    /// What the last step that was taken changed.
    pub fn changes(&self) -> Changes {
        self.world.changes()
    }

    /// Tests the goal, and returns the cost of the steps so far.
    pub fn finish(&mut self) -> Result<Result<Cost, Flaw>, Stop> {
        let task = self.task;
        let mut binding = vec![ObjectId::default(); task.goal.variables.len()];
        let unmet = self.world.false_part(&task.goal.condition, &mut binding)?;
        let fault = unmet.map(|unmet| self.world.describe_false(unmet, &task.goal.variables, &binding));
        let place = || match self.steps {
            0 => "the plan has no steps, and ".to_owned(),
            last => format!("the plan ends after step {last}, where "),
        };
        let metric = self.metric().map(|value| value.to_f64()).filter(|value| value.is_finite());
        // A plan is valid even if the metric has no value at its end, and then only its length is known.
        let cost = Cost { total: Number(metric.unwrap_or(self.steps as f64)), unit: metric.is_none() };
        Ok(self.flaw(place, fault.map(|fault| format!("the goal {fault}"))).map(|()| cost))
    }

    /// The value of the metric after the steps so far, if the task has a metric.
    pub fn metric(&self) -> Option<Value> {
        Some(self.world.fluents.evaluate(&self.task.metric.as_ref()?.expression, &[]).to_value())
    }

    pub fn replay(&mut self, plan: &Plan) -> Result<Result<Cost, Flaw>, Stop> {
        for step in &plan.steps {
            if let Err(flaw) = self.apply(step)? {
                return Ok(Err(flaw));
            }
        }
        self.finish()
    }
}

/// Takes the step by the first action of its name that applies.
fn take(task: &PddlTask, world: &mut World, namesakes: &[&Action], step: &Step) -> Result<Checked<()>, Stop> {
    let mut first_fault = None;
    for action in namesakes {
        match apply(task, world, action, step)? {
            Ok(()) => return Ok(Ok(())),
            Err(fault) => first_fault = first_fault.or(Some(fault)),
        }
    }
    let actions = task.actions.iter().map(|action| action.name.as_str());
    Ok(Err(first_fault.unwrap_or_else(|| unknown("action", &step.action, actions))))
}

fn apply(task: &PddlTask, world: &mut World, action: &Action, step: &Step) -> Result<Checked<()>, Stop> {
    let mut binding = match bind(task, action, step) {
        Ok(binding) => binding,
        Err(fault) => return Ok(Err(fault)),
    };
    if let Some(unmet) = world.false_part(&action.precondition, &mut binding)? {
        return Ok(Err(format!(
            "the precondition {}",
            world.describe_false(unmet, &action.variables, &binding)
        )));
    }
    world.apply(&action.effects, &mut binding)
}

fn bind(task: &PddlTask, action: &Action, step: &Step) -> Checked<Vec<ObjectId>> {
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
