//! Jump puzzles with durative actions, as in the 2008 competition's temporal track.
//!
//! In such a task an action takes away what it needs at its start, and gives all that it gives at its end.
//! So its holes are locked while it runs. The steps of a timed plan, in the order of their starts, are then a
//! plan of the task in which each action happens at once, provided that no fact is ever added while it is true.
//! The recogniser proves that proviso of every task in which it finds an [`Outline`](super::Outline).
//!
//! Jumps that share a hole must follow each other, and no others need to. So where all jumps take equally
//! long, the plan with the fewest rounds ends first.

use super::{Mismatch, Recognised};
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::pegs::jump::{Game, Schedule};
use crate::pegs::puzzle::{Jump, Objective};
use crate::planning::arithmetic::{Comparator, Comparison, Expression, Value};
use crate::planning::ground::{Grounded, ground};
use crate::planning::pddl::model::{Action, Condition, Fluent, Need};
use crate::planning::pddl::temporal::{DurativeAction, Temporal};
use crate::planning::pddl::{PddlTask, Plan, Time};
use crate::planning::task::{Names, Operator, OperatorId, Task};

const OVERLAPS: Mismatch = "an action does more than take facts at its start and give facts at its end";

/// Grounds a task. Durative actions that lock their holes happen at once, under their own names and numbers.
pub(crate) fn ground_untimed(task: &PddlTask, budget: &Budget) -> Result<Result<Grounded, Mismatch>> {
    let Some(temporal) = &task.temporal else { return ground(task, budget).map(Ok) };
    if !temporal.literals.is_empty() || !task.actions.is_empty() || !task.always.condition.is_trivial() {
        return Ok(Err("there are timed literals, constraints or actions that take no time"));
    }
    let actions = temporal.actions.iter().map(|action| at_once(action, task, temporal));
    let Some(actions) = actions.collect() else { return Ok(Err(OVERLAPS)) };
    let mut untimed = task.clone();
    (untimed.actions, untimed.temporal, untimed.metric) = (actions, None, None);
    let grounded = ground(&untimed, budget)?;
    // An end that gives back what the start only read could undo another action that took it meanwhile.
    let gives_back =
        grounded.task.operators.iter().any(|it| it.add.iter().any(|fact| it.precondition.contains(fact)));
    Ok(if gives_back { Err(OVERLAPS) } else { Ok(grounded) })
}

/// Starts each step as early as it can. `untimed` is the task that [`ground_untimed`] gave.
pub(crate) fn scheduled(
    steps: &[OperatorId],
    temporal: &Temporal,
    untimed: &Task,
    names: &Names,
    epsilon: Time,
) -> Plan {
    let duration = |id| duration(&temporal.actions[names.instance(id).0], temporal).unwrap_or_default();
    timed_plan(steps, untimed, names, duration, epsilon)
}

fn timed_plan(
    steps: &[OperatorId],
    untimed: &Task,
    names: &Names,
    duration: impl Fn(OperatorId) -> Time,
    epsilon: Time,
) -> Plan {
    let mut schedule = Schedule::new(epsilon);
    for &id in steps {
        let Operator { precondition, add, delete, .. } = &untimed.operators[id.index()];
        schedule.push(names.step(id), duration(id), precondition, &[&add[..], &delete[..]].concat());
    }
    schedule.into_plan()
}

fn at_once(action: &DurativeAction, task: &PddlTask, temporal: &Temporal) -> Option<Action> {
    let DurativeAction { start, end, invariant, deferred, .. } = action;
    let is_plain = |condition: &Condition, may_change: bool| {
        condition.parts(Need::All).iter().all(|part| match part {
            Condition::Literal { atom, positive } => {
                may_change && *positive || !task.predicates[atom.predicate.index()].changes
            }
            part => matches!(part, Condition::Equality { .. }),
        })
    };
    let effects = || start.effects.iter().chain(&end.effects);
    let locks_holes = duration(action, temporal).is_some()
        && deferred.is_empty()
        && task.axioms.is_empty()
        && is_plain(&start.precondition, true)
        && is_plain(invariant, false)
        && is_plain(&end.precondition, false)
        && effects().all(|effect| effect.always_happens() && effect.assignments.is_empty())
        && start.effects.iter().all(|effect| effect.add.is_empty())
        && end.effects.iter().all(|effect| effect.delete.is_empty());
    let precondition = start.precondition.clone().and(invariant.clone()).and(end.precondition.clone());
    locks_holes.then(|| Action { precondition, effects: effects().cloned().collect(), ..start.clone() })
}

/// The action's duration, if that is one positive decimal.
fn duration(action: &DurativeAction, temporal: &Temporal) -> Option<Time> {
    let [Condition::Comparison(comparison)] = action.duration.parts(Need::All) else { return None };
    let Comparison { comparator: Comparator::Equal, sides } = &**comparison else { return None };
    let variable = Expression::Fluent(temporal.duration_fluent());
    let value = sides.iter().find_map(Expression::as_constant).filter(|_| sides.contains(&variable))?;
    let time = Time::of_float(value.to_f64())?;
    (time > Time::ZERO && Value::parse(&time.to_string()).is_some_and(|exact| exact == *value))
        .then_some(time)
}

/// A puzzle whose plans are rounds of jumps. "Unsolvable" carries over from its game.
pub(crate) struct Timed {
    /// The objective is [`Objective::FewestRounds`].
    pub game: Game,
    /// Whether the metric is the makespan. Only then do "optimal" and lower bounds carry over.
    pub minimises_makespan: bool,
    recognised: Recognised,
    untimed: Task,
    names: Names,
    /// The duration of each jump, and that of lifting the last peg if a plan ends so.
    jump: Time,
    lift: Option<Time>,
}

impl Timed {
    /// The inner error says why the task is no such puzzle.
    pub fn in_task(task: &PddlTask, budget: &Budget) -> Result<Result<Self, Mismatch>> {
        let Some(temporal) = &task.temporal else { return Ok(Err("no action takes time")) };
        Ok(ground_untimed(task, budget)?.and_then(|grounded| Self::of(task, temporal, grounded)))
    }

    fn of(task: &PddlTask, temporal: &Temporal, grounded: Grounded) -> Result<Self, Mismatch> {
        if grounded.unreachable_goal.is_some() {
            return Err("a part of the goal is out of reach");
        }
        let Grounded { task: untimed, names, .. } = grounded;
        let recognised = Recognised::in_task(&untimed)?;
        let (mut jump, mut lift) = (None, None);
        for (operator, made) in (0..).map(OperatorId).zip(&recognised.jumps) {
            let action = &temporal.actions[names.instance(operator).0];
            let taken: usize = action.start.effects.iter().map(|effect| effect.delete.len()).sum();
            let given: usize = action.end.effects.iter().map(|effect| effect.add.len()).sum();
            // Anything more that a jump holds, such as a hand, would keep it from sharing a round.
            if made.is_some() && (taken, given) != (3, 3)
                || recognised.lifts_all
                || recognised.projection.is_some()
            {
                return Err("an action holds more than its three holes");
            }
            let (known, own) =
                (if made.is_some() { &mut jump } else { &mut lift }, duration(action, temporal));
            if known.is_some() && *known != own {
                return Err("actions of one kind differ in duration");
            }
            *known = own;
        }
        let makespan = Expression::Fluent(Fluent { function: temporal.total_time, terms: Box::default() });
        Ok(Self {
            game: Game { objective: Objective::FewestRounds, ..recognised.game.clone() },
            minimises_makespan: task
                .metric
                .as_ref()
                .is_none_or(|it| !it.maximizes && it.expression == makespan),
            recognised,
            untimed,
            names,
            jump: jump.unwrap_or_default(),
            lift,
        })
    }

    /// The solution as a timed plan, with a gap of `epsilon` after each round.
    pub fn plan(&self, jumps: &[Jump], epsilon: Time) -> Plan {
        let duration = |id: OperatorId| match self.recognised.jumps[id.index()] {
            Some(_) => self.jump,
            None => self.lift.unwrap_or_default(),
        };
        timed_plan(&self.recognised.operators(jumps), &self.untimed, &self.names, duration, epsilon)
    }

    /// The makespan of the plan for a solution of so many rounds.
    pub fn makespan(&self, rounds: usize, epsilon: Time) -> Time {
        let durations = std::iter::repeat_n(self.jump, rounds).chain(self.lift);
        durations.reduce(|end, duration| end + epsilon + duration).unwrap_or_default()
    }
}
