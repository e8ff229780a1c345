//! Boards, positions and puzzles, with no knowledge of PDDL.

mod board;
pub(crate) mod catalogue;
mod classic;
mod file;
mod goal;
mod lattice;
mod load;
pub(crate) mod notation;
mod position;
mod shape;
pub(crate) mod symmetry;
mod variation;

pub(crate) use board::{Board, MAX_HOLES, Naming};
pub(crate) use file::Wanted;
pub(crate) use goal::Goal;
pub use goal::Objective;
pub(crate) use lattice::{Cell, Lattice};
pub(crate) use position::{Hole, Jump, Position};

use crate::base::diagnostic::Diagnostic;
use crate::base::error::{Error, Result};
use crate::base::words::counted;

/// A board, a start and what to achieve from it. It prints as a puzzle file.
///
/// ```
/// use pegplan::{Objective, Puzzle};
///
/// let built_in = Puzzle::load("triangle:5")?.with_vacancy(["a3"])?.with_objective(Objective::FewestMoves);
/// assert_eq!((built_in.holes(), built_in.pegs()), (15, 14));
///
/// let drawn: Puzzle = "lattice: square\nstart:\n xx.x \ngoal:\n .x.. ".parse()?;
/// assert_eq!((drawn.holes(), drawn.pegs()), (4, 3));
/// # Ok::<(), pegplan::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Puzzle {
    pub(crate) name: String,
    pub(crate) board: Board,
    pub(crate) start: Position,
    pub(crate) goal: Goal,
    /// Whether the user gave the goal, so that another start does not replace it.
    pub(crate) goal_is_stated: bool,
    pub(crate) objective: Objective,
    pub(crate) diagnostics: Vec<Diagnostic>,
}

impl Puzzle {
    pub(crate) fn new(name: impl Into<String>, board: Board, start: Position, goal: Goal) -> Self {
        let (objective, diagnostics) = Default::default();
        Self { name: name.into(), board, start, goal, goal_is_stated: false, objective, diagnostics }
    }

    /// How many holes the board has.
    pub fn holes(&self) -> usize {
        self.board.holes()
    }

    /// How many pegs there are at the start.
    pub fn pegs(&self) -> usize {
        self.start.count()
    }

    /// Where play must end, in words: `1 peg in d4`, `one peg anywhere`, `3 pegs in a1 b1 c1`.
    pub fn goal_in_words(&self) -> String {
        const MOST_NAMED: usize = 12;
        let names = |holes: &Position| {
            let names: Vec<_> =
                holes.pegs().take(MOST_NAMED).map(|hole| self.board.hole_name(hole)).collect();
            let more = holes.count() - names.len();
            names.join(" ") + &if more > 0 { format!(" and {more} more") } else { String::new() }
        };
        let pegs_in = |holes: &Position| match holes.count() {
            0 => "no peg".to_owned(),
            count => format!("{} in {}", counted(count, "peg"), names(holes)),
        };
        match &self.goal {
            _ if self.objective == Objective::Fool => "a dead end".to_owned(),
            _ if self.objective == Objective::FewestPegs => "as few pegs as possible".to_owned(),
            Goal::OnePeg => "one peg anywhere".to_owned(),
            Goal::Pattern { pegs, .. } if self.goal.exact().is_some() => pegs_in(pegs),
            Goal::Pattern { pegs, empty } => {
                let full = (pegs.count() > 0).then(|| pegs_in(pegs) + ", ");
                let empty = (empty.count() > 0).then(|| format!("no peg in {}, ", names(empty)));
                format!("{}{}anything elsewhere", full.unwrap_or_default(), empty.unwrap_or_default())
            }
        }
    }

    /// The position after `jumps`, or an error that names the first illegal one.
    pub(crate) fn replay(&self, jumps: &[Jump]) -> Result<Position> {
        let mut position = self.start.clone();
        for (number, &jump) in (1..).zip(jumps) {
            if let Some(obstacle) = self.board.obstacle(&position, jump) {
                let name = self.board.jump_name(jump);
                return Err(Error::input(format!("jump {number}, {name}, is illegal: {obstacle}")));
            }
            position.flip(jump);
        }
        Ok(position)
    }

    /// Whether play may end here: at the goal, or for Fool's Solitaire at a dead end.
    pub(crate) fn is_solved_at(&self, position: &Position) -> bool {
        match self.objective {
            Objective::Fool => !self.board.jumps().any(|jump| position.allows(jump)),
            Objective::FewestPegs => true,
            Objective::Reach | Objective::FewestMoves | Objective::FewestRounds => {
                self.goal.is_met_by(position)
            }
        }
    }

    /// Whether the jumps solve the puzzle. An illegal one is an error.
    pub(crate) fn is_solved_by(&self, jumps: &[Jump]) -> Result<bool> {
        Ok(self.is_solved_at(&self.replay(jumps)?))
    }

    /// What a hole must hold at the end, or `None` if the goal or the objective leaves that open.
    pub(crate) fn wants_peg(&self, hole: Hole) -> Option<bool> {
        self.goal.wants_peg(hole).filter(|_| !self.objective.ignores_goal())
    }
}
