//! Which token stands for the hand being at which hole, and what each operator does with the hand.

use rustc_hash::{FxHashMap, FxHashSet};

use super::action::{Action, Change, Flip, Token};
use crate::pegs::puzzle::{Hole, Jump};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Role {
    /// A jump that leaves the token at rest.
    Whole(Jump),
    /// A jump that takes its peg in hand.
    Open(Jump),
    /// A jump of the peg in hand, which stays there.
    Carry(Jump),
    /// A jump of the peg in hand, which is let go.
    Close(Jump),
    PickUp(Hole),
    PutDown(Hole),
    Lift(Hole),
}

pub(super) struct Hands {
    pub rest: Token,
    holes: FxHashMap<Token, Hole>,
    tokens: FxHashMap<Hole, Token>,
    /// Whether each token stands for one hole, and each hole has one token at most.
    is_one_to_one: bool,
}

impl Hands {
    /// `rest` is the token at the start.
    pub fn of(actions: &[Action], rest: Token) -> Self {
        let mut hands =
            Self { rest, holes: FxHashMap::default(), tokens: FxHashMap::default(), is_one_to_one: true };
        for action in actions.iter().filter(|action| action.after != rest) {
            if let Change::Jump(Flip { to: hole, .. }) | Change::Pass(Some(hole)) = action.change {
                hands.is_one_to_one &= action.after.is_some()
                    && *hands.holes.entry(action.after).or_insert(hole) == hole
                    && *hands.tokens.entry(hole).or_insert(action.after) == action.after;
            }
        }
        hands
    }

    pub fn is_unused(&self) -> bool {
        self.holes.is_empty()
    }

    pub fn can_hold(&self, hole: Hole) -> bool {
        self.tokens.contains_key(&hole)
    }

    fn hole(&self, token: Token) -> Option<Hole> {
        self.holes.get(&token).copied()
    }

    /// `jump` is what [`Self::orient`] made of the action. `None` if the action fits no role.
    pub fn role(&self, action: &Action, jump: Option<Jump>) -> Option<Role> {
        let (from_rest, to_rest) = (action.before == self.rest, action.after == self.rest);
        let hand = self.hole(action.before);
        match action.change {
            _ if !self.is_one_to_one => None,
            Change::Jump(_) => match (from_rest, to_rest) {
                (true, true) => jump.map(Role::Whole),
                (true, false) => jump.map(Role::Open),
                _ if hand != Some(jump?.from) => None,
                (false, false) => jump.map(Role::Carry),
                (false, true) => jump.map(Role::Close),
            },
            Change::Pass(peg) if from_rest && !to_rest => peg.map(Role::PickUp),
            Change::Pass(peg) if to_rest && (peg.is_none() || peg == hand) => hand.map(Role::PutDown),
            Change::Lift(hole) if from_rest || action.before.is_none() => Some(Role::Lift(hole)),
            Change::Pass(_) | Change::Lift(_) | Change::Test => None,
        }
    }

    /// The jump of each action that makes one.
    ///
    /// An operator does not say which of its two pegs moves. Only the hand makes that matter to the answer.
    /// Without one, the jump from the other end of the line gives the geometry that guides a search.
    pub fn orient(&self, actions: &[Action]) -> Vec<Option<Jump>> {
        let flips = actions.iter().map(|action| match action.change {
            Change::Jump(flip) => Some((flip, self.hole(action.before))),
            _ => None,
        });
        let known: FxHashSet<Flip> = flips.clone().flatten().map(|(flip, _)| flip).collect();
        let carried: FxHashMap<Flip, Hole> =
            flips.clone().flatten().filter_map(|(flip, hand)| Some((flip, hand?))).collect();
        let oriented = |(flip @ Flip { pegs: [a, b], to }, _)| {
            let merit = |&(from, over): &(Hole, Hole)| {
                let opposite = Flip { pegs: [to.min(over), to.max(over)], to: from };
                (carried.get(&flip) == Some(&from), !self.can_hold(from), known.contains(&opposite))
            };
            let (from, over) = std::cmp::max_by_key((a, b), (b, a), merit);
            Jump { from, over, to }
        };
        flips.map(|flip| flip.map(oriented)).collect()
    }
}
