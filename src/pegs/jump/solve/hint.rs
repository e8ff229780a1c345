//! Which jumps keep a game winnable, which jump lost it, and how few pegs a lost game can leave.

use super::{Request, Solution, portfolio, solve};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result, Stop};
use crate::base::outcome::{Outcome, Resource};
use crate::pegs::jump::Game;
use crate::pegs::puzzle::{Jump, Objective, Position};

/// Each position first gets this much work for each hole, so that a hard one holds up no other.
const FIRST_WORK_PER_HOLE: u64 = 1 << 21;
/// Each later round starts again with this many times more work. A large factor wastes little on the rounds before.
const GROWTH: u64 = 8;

/// The most work to learn whether another first jump leaves as few pegs as the best one.
const WORK_FOR_AN_EQUAL: u64 = 1 << 22;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    /// It holds a solution, which has been checked by playing it.
    Winnable(Vec<Jump>),
    Lost,
    /// A limit came first.
    Unknown,
}

impl Verdict {
    pub fn is_winnable(&self) -> Option<bool> {
        (*self != Self::Unknown).then_some(*self != Self::Lost)
    }

    pub fn first_jump(&self) -> Option<Jump> {
        match self {
            Self::Winnable(jumps) => jumps.first().copied(),
            Self::Lost | Self::Unknown => None,
        }
    }
}

/// For each position, whether it is winnable, or `None` if a limit came first.
pub(crate) fn winnable(
    game: &Game,
    positions: &[Position],
    work_limit: u64,
    budget: &Budget,
) -> Result<Vec<Option<bool>>> {
    Ok(decide(game, positions, work_limit, budget)?.iter().map(Verdict::is_winnable).collect())
}

/// For each position, whether the goal can be reached from it.
pub(crate) fn decide(
    game: &Game,
    positions: &[Position],
    work_limit: u64,
    budget: &Budget,
) -> Result<Vec<Verdict>> {
    let mut answers = vec![Verdict::Unknown; positions.len()];
    let mut open: Vec<usize> = (0..positions.len()).collect();
    let mut work = FIRST_WORK_PER_HOLE * game.holes() as u64;
    while !open.is_empty() {
        let share = work_limit / open.len() as u64;
        for index in std::mem::take(&mut open) {
            if budget.check().is_err() {
                return Ok(answers);
            }
            let game = Game { start: positions[index].clone(), ..game.clone() };
            if game.is_solved_at_start() {
                answers[index] = Verdict::Winnable(Vec::new());
                continue;
            }
            match portfolio::decide(&game, &Request::default(), work, budget).map(|result| result.outcome) {
                Ok(Outcome::Solved(found)) if game.goal.is_met_by(&played(&game, &found.jumps)?) => {
                    answers[index] = Verdict::Winnable(found.jumps)
                }
                Ok(Outcome::Solved(_)) => return Err(Error::internal("a solver's jumps miss the goal")),
                Ok(Outcome::Unsolvable(_)) => answers[index] = Verdict::Lost,
                Ok(Outcome::GaveUp) if work < share => open.push(index),
                Ok(_) | Err(Stop::OutOf(Resource::Memory)) => {}
                Err(_) => return Ok(answers),
            }
        }
        work = work.saturating_mul(GROWTH);
    }
    Ok(answers)
}

/// `played` must end in a lost position. Returns the fewest of its jumps after which the game is proved lost,
/// and whether it is proved winnable one jump earlier.
pub(crate) fn first_lost(
    game: &Game,
    played: &[Jump],
    work_limit: u64,
    budget: &Budget,
) -> Result<(usize, bool)> {
    // What follows a lost position is lost, so bisection finds the first.
    let (mut winnable_before, mut lost_from) = (0, played.len());
    while winnable_before < lost_from {
        let middle = winnable_before.midpoint(lost_from);
        match winnable(game, &[game.after(&played[..middle])], work_limit, budget)?[0] {
            Some(true) => winnable_before = middle + 1,
            Some(false) => lost_from = middle,
            None => return Ok((lost_from, false)),
        }
    }
    Ok((lost_from, lost_from > 0))
}

/// The game that leaves the fewest pegs anywhere, of those found within the limits.
pub(crate) fn fewest_pegs(game: &Game, work_limit: u64, budget: &Budget) -> Result<Solution> {
    let game = Game { objective: Objective::FewestPegs, ..game.clone() };
    let request = Request { patience: work_limit, ..Request::default() };
    let Outcome::Solved(found) = solve(&game, &request, budget)?.outcome else {
        return Err(Error::internal("no game was found, though any will do"));
    };
    played(&game, &found.jumps).map(|_| found)
}

/// The first jump of `best`, and each other first jump from which a little work finds a game that long.
pub(crate) fn as_good_as(game: &Game, best: &[Jump], budget: &Budget) -> Result<Vec<Jump>> {
    let mut jumps: Vec<Jump> = best.first().copied().into_iter().collect();
    for jump in game.legal_jumps(&game.start).filter(|jump| Some(jump) != best.first()) {
        if budget.check().is_err() {
            break;
        }
        let next = Game { start: game.after(&[jump]), ..game.clone() };
        if fewest_pegs(&next, WORK_FOR_AN_EQUAL, budget)?.jumps.len() + 1 == best.len() {
            jumps.push(jump);
        }
    }
    Ok(jumps)
}

/// The position after a solver's jumps. No answer is given until they have been played.
fn played(game: &Game, jumps: &[Jump]) -> Result<Position> {
    let mut position = game.start.clone();
    for &jump in jumps {
        if !position.allows(jump) {
            return Err(Error::internal("a solver made an illegal jump"));
        }
        position.flip(jump);
    }
    Ok(position)
}
