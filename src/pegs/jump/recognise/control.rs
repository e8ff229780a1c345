//! The bookkeeping that a jump puzzle may have, and the way from jumps back to operators.
//!
//! One token is either at rest or *in hand* at a hole, which lets a domain count moves. A task is
//! matched only if every operator has a [`Role`], and every jump has all the roles of one [`Scheme`].

use rustc_hash::{FxHashMap, FxHashSet};

use super::Mismatch;
use super::action::{Action, Change, Token};
use super::hands::{Hands, Role};
use super::prices::Prices;
use crate::pegs::puzzle::{Hole, Jump, Position};
use crate::planning::task::OperatorId;

const OTHER_RULES: Mismatch = "the actions have rules beyond the jump";

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Scheme {
    /// Every jump leaves the token at rest.
    NoHand,
    /// As in the IPC domain: a jump opens a move, others carry it on, and the peg is put down.
    OpenAndPutDown,
    /// The peg is picked up, carried, and put down.
    PickUpAndPutDown,
    /// The peg is picked up and carried, and its last jump closes the move.
    PickUpAndClose,
}

pub(super) struct Control {
    roles: FxHashMap<Role, OperatorId>,
    ends_at_rest: bool,
    pub prices: Result<Prices, Mismatch>,
}

impl Control {
    /// `jumps` has the jump of each action, and `goal` is the token that the goal asks for.
    pub fn of(
        actions: &[Action],
        jumps: &[Option<Jump>],
        hands: &Hands,
        goal: Token,
    ) -> Result<Self, Mismatch> {
        let by_action = actions.iter().zip(jumps).map(|(action, &jump)| hands.role(action, jump));
        let by_action = by_action.collect::<Option<Vec<_>>>().ok_or(OTHER_RULES)?;
        let mut roles = FxHashMap::default();
        for (number, &role) in (0..).zip(&by_action) {
            roles.entry(role).or_insert(OperatorId(number));
        }
        let scheme = scheme(&roles, jumps, hands).filter(|_| goal.is_none() || goal == hands.rest);
        let scheme = scheme.ok_or(OTHER_RULES)?;
        let lifts = || actions.iter().filter(|action| matches!(action.change, Change::Lift(_)));
        let ends_at_rest = goal.is_some() || lifts().any(|lift| lift.before.is_some());
        let prices = if goal.is_none() && ends_at_rest && lifts().any(|lift| lift.before.is_none()) {
            Err("only some pegs need a free hand to be lifted")
        } else {
            Prices::of(scheme, by_action.into_iter().zip(actions.iter().map(|it| it.cost)), ends_at_rest)
        };
        Ok(Self { roles, ends_at_rest, prices })
    }

    pub fn can_lift(&self, hole: Hole) -> bool {
        self.roles.contains_key(&Role::Lift(hole))
    }

    pub fn operators(&self, jumps: &[Jump], finish: &Position) -> Vec<OperatorId> {
        let mut plan = Vec::new();
        let mut moves = Jump::moves(jumps).peekable();
        while let Some(chain) = moves.next() {
            let first_of = |roles: &[Role]| roles.iter().find_map(|role| self.roles.get(role));
            plan.extend(first_of(&[Role::PickUp(chain[0].from)]));
            for (index, &jump) in chain.iter().enumerate() {
                let open = (index == 0).then_some(Role::Open(jump));
                let close = (index + 1 == chain.len()).then_some(Role::Close(jump));
                let roles: Vec<Role> =
                    open.into_iter().chain(close).chain([Role::Carry(jump), Role::Whole(jump)]).collect();
                plan.extend(first_of(&roles));
            }
            if moves.peek().is_some() || self.ends_at_rest {
                plan.extend(first_of(&[Role::PutDown(chain[chain.len() - 1].to)]));
            }
        }
        plan.extend(finish.pegs().filter_map(|hole| self.roles.get(&Role::Lift(hole))));
        plan
    }
}

/// The scheme that all jumps follow, with no role missing and none more.
fn scheme(roles: &FxHashMap<Role, OperatorId>, jumps: &[Option<Jump>], hands: &Hands) -> Option<Scheme> {
    use Role::{Carry, Close, Open, PickUp, PutDown, Whole};
    let scheme_of = |&jump: &Jump| {
        let own = [Whole(jump), Open(jump), PickUp(jump.from), PutDown(jump.to), Close(jump)];
        match own.map(|role| roles.contains_key(&role)) {
            _ if hands.can_hold(jump.from) && !roles.contains_key(&Carry(jump)) => None,
            [true, false, false, false, false] => Some(Scheme::NoHand),
            [false, true, false, true, false] => Some(Scheme::OpenAndPutDown),
            [false, false, true, true, false] => Some(Scheme::PickUpAndPutDown),
            [false, false, true, false, true] => Some(Scheme::PickUpAndClose),
            _ => None,
        }
    };
    let schemes: FxHashSet<_> = jumps.iter().flatten().map(scheme_of).collect();
    match Vec::from_iter(schemes)[..] {
        [] | [Some(Scheme::NoHand)] => hands.is_unused().then_some(Scheme::NoHand),
        [scheme] => scheme,
        _ => None,
    }
}
