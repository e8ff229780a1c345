//! Random puzzles that are solvable by construction.
//!
//! A seed is a promise: it names the same puzzle in every release. So nothing in this
//! folder may be retuned, and nothing in it calls a solver that may.

pub(super) mod army;
mod backward;
mod hardness;
mod ragged;

use std::path::Path;

use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::random::Random;
use crate::pegs::jump::{self, Game};
use crate::pegs::puzzle::{Goal, Hole, Jump, Objective, Position, Puzzle};

use backward::BackwardPlay;
use hardness::RandomSearch;
pub(super) use hardness::hardness;
pub(super) use ragged::MIN_HOLES;
pub(crate) use ragged::RandomBoard;

/// How many positions may be searched to choose a hard start.
const SEARCH_PATIENCE: usize = 6_000_000;

/// A puzzle on the board of this name, which may be `random:N`.
pub(crate) fn load_board(name: &Path, seed: u64) -> Result<Puzzle> {
    match RandomBoard::parse(&name.to_string_lossy()) {
        Some(board) => board?.grow(&mut Random::stream(seed, 1)),
        None => Puzzle::load_within(name, &Budget::unlimited()),
    }
}

/// The puzzle with one peg moved to an empty hole. The pair is drawn from those that `suits` accepts.
pub(super) fn move_one_peg(
    puzzle: &Puzzle,
    suits: impl Fn(Hole, Hole) -> bool,
    random: &mut Random,
) -> Option<Puzzle> {
    let empty = puzzle.start.complement();
    let shifts = puzzle.start.pegs().flat_map(|peg| empty.pegs().map(move |hole| (peg, hole)));
    let shifts: Vec<_> = shifts.filter(|&(peg, hole)| suits(peg, hole)).collect();
    let &(peg, hole) = shifts.get(random.below(shifts.len()))?;
    let mut moved = puzzle.clone();
    moved.start.set(peg, false);
    moved.start.set(hole, true);
    Some(moved)
}

/// What to make on a board.
#[derive(Clone, Copy)]
pub(crate) struct Request<'a> {
    pub pegs: usize,
    /// Without one, the last peg ends in a random hole.
    pub finish: Option<&'a Position>,
    pub seed: u64,
    pub style: Style,
}

/// What kind of start to look for.
#[derive(Clone, Copy)]
pub(crate) struct Style {
    /// Of so many starts, the one that is hardest to solve by luck is taken.
    candidates: usize,
    /// How much backward play favours a jump that lengthens a move. This is weighed against forming clumps.
    chain_bonus: i64,
}

impl Style {
    pub(super) const PLAIN: Self = Self { candidates: 1, chain_bonus: 0 };
    pub(super) const NOT_TRIVIAL: Self = Self { candidates: 4, ..Self::PLAIN };
    pub(super) const FAIRLY_HARD: Self = Self { candidates: 16, ..Self::PLAIN };
    pub const HARD: Self = Self { candidates: 400, ..Self::PLAIN };
    /// The solution that comes with the start has few moves, so it is hard to beat.
    pub(super) const LONG_MOVES: Self = Self { chain_bonus: 64, ..Self::PLAIN };
}

/// The most pegs, up to `wanted`, that backward play puts on the board of `template`.
pub(super) fn most_pegs(template: &Puzzle, wanted: usize, budget: &Budget) -> Result<usize> {
    let play = BackwardPlay::of(template, 0).play(wanted, None, &mut Random::stream(0, 2), budget)?;
    Ok(play.map_or_else(|most| most, |_| wanted))
}

/// A puzzle on the board of `template`, and a solution.
pub(crate) fn generate(template: &Puzzle, request: Request, budget: &Budget) -> Result<(Puzzle, Vec<Jump>)> {
    let (Request { pegs, finish, seed, style }, name, holes) = (request, &template.name, template.holes());
    let left = finish.map_or(1, Position::count);
    if pegs >= holes {
        let cause =
            format!("{pegs} pegs do not fit: {name} has {holes} holes, and a jump needs an empty one");
        return Err(Error::input(cause).help("ask for fewer pegs, or a larger board"));
    }
    if pegs <= left {
        return Err(Error::input(format!("the start needs more pegs than the finish, which has {left}")));
    }
    // With one hole empty, the dual game ends on one peg, and the position class may rule that out.
    if let Some(finish) = finish.filter(|_| pegs + 1 == holes) {
        let dual = Game {
            start: finish.complement(),
            goal: Goal::OnePeg,
            objective: Objective::Reach,
            ..Game::of(template)
        };
        if jump::refute_quickly(&dual).is_some() {
            let cause =
                format!("by its position class, no start with {pegs} pegs on {name} reaches this finish");
            return Err(Error::input(cause).help("ask for fewer pegs, or another finish"));
        }
    }
    budget.progress.set_phase("playing backward");
    let (mut backward, random) =
        (BackwardPlay::of(template, style.chain_bonus), &mut Random::stream(seed, 2));
    let mut play = backward.play(pegs, finish, random, budget)?.map_err(|most| {
        Error::input(format!("found no solvable position with {pegs} pegs on {name}; the most was {most}"))
            .help("ask for fewer pegs, or another board or finish")
    })?;
    if style.candidates > 1 && holes <= hardness::MAX_HOLES {
        let mut search = RandomSearch::on(&template.board);
        // The number of positions about doubles with each jump, and a share of them is enough.
        let enough = 1 << (pegs - left).saturating_sub(3).min(18);
        let mut effort = search.effort(&play, 0, enough, random);
        for _ in 1..style.candidates {
            if effort >= enough || search.work > SEARCH_PATIENCE {
                break;
            }
            let Ok(rival) = backward.play(pegs, finish, random, budget)? else { break };
            let its_effort = search.effort(&rival, effort, enough, random);
            if its_effort > effort {
                (play, effort) = (rival, its_effort);
            }
        }
    }
    Ok((Puzzle { start: play.start, goal: Goal::exactly(play.finish), ..template.clone() }, play.jumps))
}
