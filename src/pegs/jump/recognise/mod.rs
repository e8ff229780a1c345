//! Finds a jump puzzle in a ground task by the shape of its operators, never by names.
//!
//! `holes` pairs up the facts that behave as a peg and its absence. What is left must be one of
//! the few kinds of bookkeeping that `ending` and `control` know, or vanish in the `projection`
//! that forgets counters and the names of pegs, or be a `numeric` counter. Anything else is no jump puzzle.
//!
//! Each grade of a match has its own type, so that no caller can claim more than it has:
//!
//! | type | what is matched | what carries over to the task |
//! | --- | --- | --- |
//! | [`Outline`] | what the operators do to the holes | a certificate |
//! | [`Recognised`] | every rule | plans, and "unsolvable" |
//! | [`Priced`] | every rule and every cost | "optimal", and lower bounds |
//! | [`Timed`] | every rule and every duration | the same, for the makespan |

mod action;
mod control;
mod counter;
mod ending;
mod goal;
mod hands;
mod holes;
mod named;
mod numeric;
mod plain;
mod prices;
mod projection;
#[cfg(test)]
mod tests;
mod timed;
mod usage;

use super::Game;
use crate::pegs::puzzle::Jump;
use crate::planning::task::{FactId, OperatorId, Task};
use action::Change;
use control::Control;
use holes::has_small_operators;
use numeric::NumericCounters;
use plain::Plain;
use prices::Priced;
use projection::Projection;
pub(crate) use timed::{Timed, ground_untimed, scheduled};

/// Why a task is no jump puzzle, as the end of a sentence.
type Mismatch = &'static str;

/// This allows an operator two facts about each of its holes, and some counters. Larger operators are not worth projecting.
const MOST_FACTS: usize = 10;

/// A game that the jumps of every plan solve. The task may have further rules, which can only forbid plans.
pub(crate) struct Outline {
    pub game: Game,
    /// For each hole, the fact for a peg and the fact for none. A task need not have both.
    pub(super) facts: Vec<[Option<FactId>; 2]>,
    /// By operator, the jump that it makes.
    pub jumps: Vec<Option<Jump>>,
}

impl Outline {
    pub fn in_task(task: &Task) -> Result<Self, Mismatch> {
        let (Plain { game, holes, jumps, .. }, projection) = read(task)?;
        let jumps = projection.map(|projection| projection.spread(&jumps)).unwrap_or(jumps);
        Ok(Self { game, facts: holes.facts, jumps })
    }
}

/// A game whose solutions are exactly the jumps of the task's plans.
pub(crate) struct Recognised {
    /// Its objective is [`Objective::Reach`]. A solution of it need not be a cheap plan.
    pub game: Game,
    /// By operator, the jump that it makes.
    jumps: Vec<Option<Jump>>,
    control: Control,
    lifts_all: bool,
    projection: Option<Projection>,
}

impl Recognised {
    pub fn in_task(task: &Task) -> Result<Self, Mismatch> {
        let (Plain { game, jumps, control, lifts_all, .. }, projection) = read(task)?;
        let jumps = projection.as_ref().map(|projection| projection.spread(&jumps)).unwrap_or(jumps);
        Ok(Self { game, jumps, control: control?, lifts_all, projection })
    }

    /// The game whose optimum is the cheapest plan, if the costs are matched too.
    pub fn priced(&self) -> Result<Priced, Mismatch> {
        Priced::of(&self.game, self.control.prices?, self.lifts_all)
    }

    /// A solution in the task's own operators.
    pub fn operators(&self, jumps: &[Jump]) -> Vec<OperatorId> {
        let plan = self.control.operators(jumps, &self.game.after(jumps));
        match &self.projection {
            Some(projection) => projection.refine(&plan),
            None => plan,
        }
    }

    /// The solution that a plan stands for.
    pub fn jumps(&self, plan: &[OperatorId]) -> Vec<Jump> {
        plan.iter().filter_map(|operator| self.jumps[operator.index()]).collect()
    }
}

/// The puzzle in a task, and the projection that it took to see it, if any.
fn read(task: &Task) -> Result<(Plain, Option<Projection>), Mismatch> {
    if task.rules.iter().any(|rule| rule.unless.is_some() || rule.cycle.is_some()) {
        return Err("a derived predicate is recursive");
    }
    if !task.has_numbers() {
        return puzzle_in(task);
    }
    let (counters, rest) = NumericCounters::split(task)?;
    let (mut plain, projection) = puzzle_in(&rest)?;
    counters.restrict(&mut plain)?;
    Ok((plain, projection))
}

/// As [`read`], for a task without numbers.
fn puzzle_in(task: &Task) -> Result<(Plain, Option<Projection>), Mismatch> {
    for operator in &task.operators {
        let is_derived = |&fact: &FactId| goal::is_derived(task, fact);
        if !operator.conditional.is_empty() || operator.precondition.iter().any(is_derived) {
            return Err("an action has disjunctions or conditional effects");
        }
    }
    let direct = Plain::in_task(task).map(|plain| (plain, None));
    if direct.as_ref().is_ok_and(|(plain, _)| plain.control.is_ok()) || !has_small_operators(task, MOST_FACTS)
    {
        return direct;
    }
    let projected = match Projection::of(task).transpose() {
        None => return direct,
        Some(projection) => projection.and_then(|it| Ok((puzzle_in_projection(&it)?, Some(it)))),
    };
    projected.or_else(|reason| direct.or(Err(reason)))
}

fn puzzle_in_projection(projection: &Projection) -> Result<Plain, Mismatch> {
    let mut plain = Plain::in_task(&projection.task)?;
    let counters = &projection.counters;
    let counts_jumps =
        plain.actions.iter().zip(&projection.ticks).all(|(action, &ticks)| match action.change {
            Change::Jump(_) => ticks == counters.len(),
            Change::Pass(_) | Change::Test => ticks == 0,
            Change::Lift(_) => counters.is_empty(),
        });
    if !counts_jumps {
        return Err("a counter counts something other than jumps");
    }
    let pegs = plain.game.start.count();
    let game = &mut plain.game;
    for jumps in counters.iter().filter_map(|counter| counter.goal) {
        let left = pegs.checked_sub(jumps).ok_or("the goal asks for more jumps than there are pegs")?;
        game.goal = goal::with_pegs_left(game.goal.clone(), left)?;
    }
    let most_jumps = game.length().unwrap_or(pegs.saturating_sub(1));
    if counters.iter().any(|counter| counter.most_ticks() < most_jumps) {
        return Err("a counter limits the number of jumps");
    }
    for fact in plain.holes.facts.iter_mut().flatten() {
        fact.take_if(|fact| !projection.keeps(*fact));
    }
    Ok(plain)
}
