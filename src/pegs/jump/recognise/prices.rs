//! The cost of a plan as a function of its jumps, its moves and the pegs that it lifts.
//!
//! "Optimal" carries over from a game to a task only through a [`Priced`]. There is one only if the
//! cheapest plan for a solution costs exactly what [`Priced::cost`] makes of that solution's value.

use super::Mismatch;
use super::control::Scheme;
use super::hands::Role;
use crate::pegs::jump::Game;
use crate::pegs::puzzle::Objective;

const OTHER_COSTS: Mismatch = "the cost of a plan is neither its jumps nor its moves";

#[derive(Clone, Copy)]
pub(super) struct Prices {
    per_jump: u64,
    per_move: u64,
    per_lift: u64,
    /// What the last move saves, where a plan may end with the peg in hand.
    last_move_saves: u64,
}

impl Prices {
    /// `costs` has the role and the cost of each operator.
    pub fn of(
        scheme: Scheme,
        costs: impl Iterator<Item = (Role, u32)>,
        ends_at_rest: bool,
    ) -> Result<Self, Mismatch> {
        let [mut whole, mut open, mut carry, mut close, mut pick_up, mut put_down, mut lift] = [None; 7];
        for (role, cost) in costs {
            let known = match role {
                Role::Whole(_) => &mut whole,
                Role::Open(_) => &mut open,
                Role::Carry(_) => &mut carry,
                Role::Close(_) => &mut close,
                Role::PickUp(_) => &mut pick_up,
                Role::PutDown(_) => &mut put_down,
                Role::Lift(_) => &mut lift,
            };
            if *known.get_or_insert(u64::from(cost)) != u64::from(cost) {
                return Err("actions of one kind differ in cost");
            }
        }
        let per_jump = whole.or(carry).or(open).unwrap_or(0);
        let [open, close, pick_up, put_down, per_lift] =
            [open, close, pick_up, put_down, lift].map(Option::unwrap_or_default);
        // What a move of one jump costs, and the part of that which a plan can leave out at its end.
        let (single, optional) = match scheme {
            Scheme::NoHand => (per_jump, 0),
            Scheme::OpenAndPutDown => (open + put_down, put_down),
            Scheme::PickUpAndPutDown => (pick_up + per_jump + put_down, put_down),
            // The cheapest plan would carry its last peg rather than close the move.
            Scheme::PickUpAndClose if !ends_at_rest && close > per_jump => return Err(OTHER_COSTS),
            Scheme::PickUpAndClose => (pick_up + close, 0),
        };
        let per_move = single.checked_sub(per_jump).ok_or("more moves make a plan cheaper")?;
        Ok(Self { per_jump, per_move, per_lift, last_move_saves: if ends_at_rest { 0 } else { optional } })
    }
}

/// A recognised puzzle whose costs are matched too, so that a best solution is a cheapest plan.
pub(crate) struct Priced {
    /// Its objective is the one that the costs minimise. `Reach` stands for the fewest jumps.
    pub game: Game,
    prices: Prices,
    lifts_all: bool,
}

impl Priced {
    pub(super) fn of(game: &Game, prices: Prices, lifts_all: bool) -> Result<Self, Mismatch> {
        let Prices { per_jump, per_move, per_lift, last_move_saves } = prices;
        let objective = match (lifts_all, per_move) {
            (true, 0) if last_move_saves > 0 => return Err(OTHER_COSTS),
            (true, 0) if per_jump < per_lift => Objective::FewestPegs,
            (_, 0) => Objective::Reach,
            (false, _) if per_jump == 0 || game.length().is_some() => Objective::FewestMoves,
            _ => return Err(OTHER_COSTS),
        };
        Ok(Self { game: Game { objective, ..game.clone() }, prices, lifts_all })
    }

    /// The sum of the operators' costs in the plan for a solution with this [`Game::cost`].
    /// It never falls as the value grows, so it turns a lower bound into a lower bound.
    pub fn cost(&self, value: usize) -> u64 {
        let Prices { per_jump, per_move, per_lift, last_move_saves } = self.prices;
        let pegs = self.game.start.count();
        let (jumps, moves) = match self.game.objective {
            Objective::FewestPegs => (pegs.saturating_sub(value), 0),
            Objective::FewestMoves if value > 0 => (self.game.length().unwrap_or(0), value),
            _ => (value, 0),
        };
        let lifts = if self.lifts_all { pegs.saturating_sub(jumps) } else { 1 };
        let play = (per_jump * jumps as u64 + per_move * moves as u64).saturating_sub(last_move_saves);
        play + per_lift * lifts as u64
    }
}
