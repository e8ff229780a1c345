//! A jump puzzle in a task that has no counters and no names for its pegs.

use rustc_hash::FxHashSet;

use super::action::{Action, Change, token};
use super::control::Control;
use super::hands::Hands;
use super::holes::Holes;
use super::{Mismatch, ending, goal};
use crate::pegs::jump::Game;
use crate::pegs::puzzle::{Goal, Jump, Objective};
use crate::planning::task::Task;

const LIFTS_EARLY: Mismatch = "an action removes a peg without a jump";

pub(super) struct Plain {
    /// The jumps of any plan solve it.
    pub game: Game,
    pub holes: Holes,
    /// For each operator, what it does and the jump that it makes.
    pub actions: Vec<Action>,
    pub jumps: Vec<Option<Jump>>,
    /// If the bookkeeping is matched too, every solution of the game is a plan.
    pub control: Result<Control, Mismatch>,
    /// Whether a plan ends by lifting all the pegs that are left.
    pub lifts_all: bool,
}

impl Plain {
    pub fn in_task(task: &Task) -> Result<Self, Mismatch> {
        let by_negation = || Self::with_holes(task, Holes::by_negation(task)?).ok();
        let by_operators = Holes::of(task).and_then(|holes| Self::with_holes(task, holes));
        by_operators.or_else(|reason| by_negation().ok_or(reason))
    }

    fn with_holes(task: &Task, holes: Holes) -> Result<Self, Mismatch> {
        let ending = ending::find(task, &holes);
        let marks = ending.as_ref().map_or(&[][..], |ending| &ending.marks);
        let actions = task.operators.iter().map(|operator| Action::of(operator, &holes, marks));
        let actions = actions.collect::<Result<Vec<_>, _>>()?;
        let basic_goal: Vec<_> =
            task.goal.iter().copied().filter(|&fact| !goal::is_derived(task, fact)).collect();
        let hands = Hands::of(&actions, token(&task.init, &holes, marks)?);
        let jumps = hands.orient(&actions);
        let mut control = Control::of(&actions, &jumps, &hands, token(&basic_goal, &holes, marks)?);
        let mut goal = goal::read(task, &holes)?;
        let lifts_all = ending.as_ref().is_some_and(|ending| ending.lifts_all);
        if actions.iter().any(|action| matches!(action.change, Change::Lift(_))) {
            // Without marks, a lift ends play by using up the token, so no jump may do without that.
            let stops_after_lift = !marks.is_empty()
                || actions.iter().zip(&jumps).all(|(action, jump)| jump.is_none() || action.before.is_some());
            if ending.is_none() || !stops_after_lift || basic_goal != task.goal || goal.pegs_left() != Some(0)
            {
                return Err(LIFTS_EARLY);
            }
            if control.as_ref().is_ok_and(|control| !holes.all().all(|hole| control.can_lift(hole))) {
                control = Err(LIFTS_EARLY);
            }
            goal = match lifts_all {
                false => Goal::OnePeg,
                true => Goal::Pattern { pegs: holes.among(&[], true), empty: holes.among(&[], false) },
            };
        }
        let mut seen = FxHashSet::default();
        let distinct = jumps.iter().flatten().copied().filter(|&jump| seen.insert(jump)).collect();
        // Of each hole's facts, one is in the initial state.
        let start = holes.among(&task.init, true);
        let game = Game { jumps: distinct, start, goal, objective: Objective::Reach };
        Ok(Self { game, holes, actions, jumps, control, lifts_all })
    }
}
