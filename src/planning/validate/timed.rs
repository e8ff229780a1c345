//! Plans whose steps have times, by the rules of PDDL 2.1.
//!
//! A happening is a plain step, the start or the end of a durative one, or the timed literals of one time.
//! They are taken one by one in the order of their times. Happenings at one instant must not interfere, so
//! their order does not matter. What holds `over all` is tested between one instant and the next.

use std::collections::BTreeMap;

use super::{Halt, Validator, bind};
use crate::planning::arithmetic::Value;
use crate::planning::pddl::interference::{Instant, Mentions};
use crate::planning::pddl::model::{Action, Binding, Effect, ObjectId};
use crate::planning::pddl::temporal::{DurativeAction, TimedLiterals};
use crate::planning::pddl::{Step, Time, Timing};

/// An effect with values for its variables.
type Bound<'a> = (&'a Effect, Vec<ObjectId>);

#[derive(Default)]
pub(super) struct Clock<'a> {
    /// The time of the last happening, if there was one.
    pub now: Option<Time>,
    /// When the last step ends.
    pub makespan: Time,
    /// Happenings this close are at one instant.
    pub resolution: Time,
    /// Happenings that interfere must be at least this far apart.
    pub epsilon: Time,
    /// The steps that have started, by their ends and their numbers.
    running: BTreeMap<(Time, usize), Running<'a>>,
    /// The timed literals that are still to come.
    pub literals: &'a [TimedLiterals],
    /// The happenings that the next one may be too close to, and what they mention.
    recent: Vec<Happening>,
    mentions: Instant,
}

struct Running<'a> {
    action: &'a DurativeAction,
    /// The step as text, such as `(move a b)`.
    name: String,
    binding: Vec<ObjectId>,
    duration: Time,
    /// The effects at its end whose conditions held at its start.
    deferred: Vec<Bound<'a>>,
}

#[derive(Clone)]
pub(super) struct Happening {
    pub time: Time,
    /// None for timed literals.
    pub step: Option<usize>,
    pub name: String,
}

impl Happening {
    fn place(&self) -> String {
        match self.step {
            Some(number) => format!("step {number}, {} at time {}", self.name, self.time),
            None => format!("{} at time {}", self.name, self.time),
        }
    }
}

impl<'a> Clock<'a> {
    pub fn new(literals: &'a [TimedLiterals]) -> Self {
        Self { literals, ..Self::default() }
    }

    fn is_close(&self, earlier: Time, later: Time) -> bool {
        later - earlier <= self.resolution || later - earlier < self.epsilon
    }
}

impl<'a> Validator<'a> {
    pub(super) fn take_timed(&mut self, step: &Step, Timing { start, duration }: Timing) -> Result<(), Halt> {
        let durative = self.task.durative_actions().iter().find(|action| action.start.name == step.action);
        let name = if durative.is_some() { format!("the start of {step}") } else { step.to_string() };
        let happening = Happening { time: start, step: Some(self.steps + 1), name };
        let fault = |cause: &str| Halt::cause(cause).at(&happening);
        if start < Time::ZERO {
            return Err(fault("a plan starts at time 0"));
        } else if self.clock.now.is_some_and(|now| start < now) {
            return Err(fault("it is out of order"));
        }
        self.run_until(start)?;
        self.begin(start)?;
        let Some(action) = durative else {
            self.clock.makespan = self.clock.makespan.max(start);
            return self.take_by_name(step, Some(&happening));
        };
        let duration = duration.ok_or_else(|| fault("it has no duration"))?;
        if duration < Time::ZERO {
            return Err(fault("a duration cannot be negative"));
        }
        let mut binding = bind(self.task, &action.start, step).map_err(|cause| fault(&cause))?;
        self.set_duration(duration);
        let deferred = self.start(action, &mut binding, &happening).map_err(|halt| halt.at(&happening))?;
        self.clock.makespan = self.clock.makespan.max(start + duration);
        let running = Running { action, name: step.to_string(), binding, duration, deferred };
        self.clock.running.insert((start + duration, self.steps + 1), running);
        Ok(())
    }

    fn start(
        &mut self,
        action: &'a DurativeAction,
        binding: &mut Binding,
        happening: &Happening,
    ) -> Result<Vec<Bound<'a>>, Halt> {
        let (mut mentions, mut deferred) = (Mentions::default(), Vec::new());
        let triggers = action.deferred.iter().map(|deferred| &deferred.trigger.condition);
        mentions.conditions(self.task, &action.start, triggers.chain([&action.duration]), binding);
        for later in &action.deferred {
            self.world.for_each_case(&later.trigger, binding, &mut |_, binding| {
                deferred.extend(later.effects.iter().map(|effect| (effect, binding.to_vec())));
            })?;
        }
        let effects: Vec<_> = action.start.effects.iter().map(|effect| (effect, binding.to_vec())).collect();
        let variables = &action.start.variables;
        self.happen(happening, mentions, effects, |validator| {
            validator.require("the duration constraint", &action.duration, variables, binding)?;
            validator.require("the condition", &action.start.precondition, variables, binding)
        })?;
        Ok(deferred)
    }

    /// Takes a plain action at a time, or the end of a durative one with its `deferred` effects.
    pub(super) fn take_at(
        &mut self,
        action: &'a Action,
        what: &str,
        binding: &mut Binding,
        mut deferred: Vec<Bound<'a>>,
        happening: &Happening,
    ) -> Result<(), Halt> {
        let mut mentions = Mentions::default();
        mentions.conditions(self.task, action, deferred.iter().map(|(effect, _)| &effect.condition), binding);
        deferred.extend(action.effects.iter().map(|effect| (effect, binding.to_vec())));
        self.happen(happening, mentions, deferred, |validator| {
            validator.require(what, &action.precondition, &action.variables, binding)
        })
    }

    /// Takes the ends and the timed literals up to a time, and at it.
    pub(super) fn run_until(&mut self, time: Time) -> Result<(), Halt> {
        loop {
            let next_end = self.clock.running.first_key_value().map_or(Time::NEVER, |(&(end, _), _)| end);
            let due = self.clock.literals.split_first().filter(|(next, _)| next.time <= time.min(next_end));
            if let Some((TimedLiterals { time, effect }, rest)) = due {
                self.begin(*time)?;
                self.clock.literals = rest;
                let happening = Happening { time: *time, step: None, name: "the timed literals".to_owned() };
                let taken =
                    self.happen(&happening, Mentions::default(), vec![(effect, Vec::new())], |_| Ok(()));
                taken.map_err(|halt| halt.at(&happening))?;
                continue;
            } else if next_end > time || self.clock.running.is_empty() {
                return Ok(());
            }
            self.begin(next_end)?;
            let Some(((_, step), ended)) = self.clock.running.pop_first() else { return Ok(()) };
            let Running { action, name, mut binding, duration, deferred } = ended;
            let happening =
                Happening { time: next_end, step: Some(step), name: format!("the end of {name}") };
            self.set_duration(duration);
            let taken = self.take_at(&action.end, "the condition", &mut binding, deferred, &happening);
            taken.map_err(|halt| halt.at(&happening))?;
        }
    }

    /// Moves the clock on to the time of a happening. If that ends an instant, its state must be a legal one.
    fn begin(&mut self, time: Time) -> Result<(), Halt> {
        if self.clock.now.is_none_or(|now| time - now > self.clock.resolution) {
            self.check_state()?;
        }
        if self.clock.now.is_some_and(|now| !self.clock.is_close(now, time)) {
            self.clock.recent.clear();
            self.clock.mentions.clear();
        }
        self.clock.now = Some(time);
        Ok(())
    }

    /// Tests what must hold all through the steps that are running.
    pub(super) fn check_invariants(&mut self) -> Result<(), Halt> {
        let (mut running, now) =
            (std::mem::take(&mut self.clock.running), self.clock.now.unwrap_or_default());
        let checked = running.iter_mut().try_for_each(|(&(_, number), step)| {
            let DurativeAction { start, invariant, .. } = step.action;
            if invariant.comparisons().next().is_some() {
                self.set_duration(step.duration);
            }
            let checked =
                self.require("the `over all` condition", invariant, &start.variables, &mut step.binding);
            checked.map_err(|halt| {
                halt.placed(Some(number), || format!("step {number}, {} after time {now}", step.name))
            })
        });
        self.clock.running = running;
        checked
    }

    /// Takes a happening, if nothing interferes with it and its conditions pass the `test`.
    /// `mentions` has what those conditions read.
    fn happen(
        &mut self,
        happening: &Happening,
        mut mentions: Mentions,
        mut effects: Vec<Bound>,
        test: impl FnOnce(&mut Self) -> Result<(), Halt>,
    ) -> Result<(), Halt> {
        for (effect, binding) in &effects {
            self.world
                .for_each_case(effect, &mut binding.clone(), &mut |_, case| mentions.effect(effect, case))?;
        }
        self.check_interference(happening, &mentions)?;
        test(self)?;
        self.world.apply_all(&mut effects)?;
        self.clock.mentions.add(self.clock.recent.len(), mentions);
        self.clock.recent.push(happening.clone());
        let time = self.task.is_temporal().then_some(happening.time);
        self.record(happening.step, time, || happening.name.clone());
        Ok(())
    }

    fn check_interference(&self, own: &Happening, mentions: &Mentions) -> Result<(), Halt> {
        let clock = &self.clock;
        // A step of no duration starts and ends at one instant.
        let counts = |other: usize| {
            clock.recent[other].step != own.step && clock.is_close(clock.recent[other].time, own.time)
        };
        let Some(clash) = clock.mentions.clash(self.task, mentions, counts) else { return Ok(()) };
        let (other, subject) = (clock.recent[clash.happening].place(), clash.subject);
        Err(Halt::cause(format!(
            "it interferes through {subject} with {other}, so the two need a gap between them"
        )))
    }

    fn set_duration(&mut self, duration: Time) {
        if let Some(temporal) = &self.task.temporal {
            self.world.set(temporal.duration, &value_of(duration));
        }
    }
}

pub(super) fn value_of(time: Time) -> Value {
    Value::parse(&time.to_string()).unwrap_or(Value::Undefined)
}

impl Halt {
    pub(super) fn at(self, happening: &Happening) -> Self {
        self.placed(happening.step, || happening.place())
    }
}
