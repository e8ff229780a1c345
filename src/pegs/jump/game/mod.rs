//! A puzzle without names or geometry, as it can also be found in someone else's PDDL.

mod adjacency;
pub(super) mod reorder;
mod rounds;
mod schedule;

pub(crate) use adjacency::Adjacency;
pub(crate) use rounds::rounds;
pub(crate) use schedule::Schedule;

use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::pegs::puzzle::symmetry::{self, Symmetry};
use crate::pegs::puzzle::{Goal, Hole, Jump, Objective, Position, Puzzle};

#[derive(Clone, Debug)]
pub(crate) struct Game {
    pub jumps: Vec<Jump>,
    pub start: Position,
    pub goal: Goal,
    pub objective: Objective,
}

/// Which way a search runs. A step backward takes a jump back.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::VariantArray, strum::EnumMessage)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Direction {
    /// From the start
    #[default]
    Forward,
    /// From the goal
    Backward,
}

impl Direction {
    pub const BOTH: [Self; 2] = [Self::Forward, Self::Backward];

    pub fn reversed(self) -> Self {
        match self {
            Self::Forward => Self::Backward,
            Self::Backward => Self::Forward,
        }
    }
}

impl Jump {
    /// Where a step in `direction` takes the peg from, and where it puts it.
    pub(in crate::pegs::jump) fn ends(self, direction: Direction) -> [Hole; 2] {
        if direction == Direction::Forward { [self.from, self.to] } else { [self.to, self.from] }
    }
}

impl Game {
    pub fn of(puzzle: &Puzzle) -> Self {
        Self {
            jumps: puzzle.board.jumps().collect(),
            start: puzzle.start.clone(),
            goal: puzzle.goal.clone(),
            objective: puzzle.objective,
        }
    }

    /// The game of reaching a puzzle's goal in any number of moves, for a `job` that needs one.
    pub fn to_goal(puzzle: &Puzzle, job: &str) -> Result<Self> {
        let game = Self::of(puzzle);
        if !game.has_goal() {
            let name = if game.objective == Objective::Fool { "Fool's Solitaire" } else { "`fewest-pegs`" };
            return Err(Error::usage(format!("{job} needs a goal, and {name} has none"))
                .help("use `--objective reach`"));
        }
        Ok(Self { objective: Objective::Reach, ..game })
    }

    /// Whether a solution must end on the goal. Some objectives ignore it.
    pub fn has_goal(&self) -> bool {
        !self.objective.ignores_goal()
    }

    pub fn holes(&self) -> usize {
        self.start.holes()
    }

    pub fn all_holes(&self) -> impl Iterator<Item = Hole> + use<> {
        (0..self.holes()).map(Hole::new)
    }

    /// The position after some jumps, which must be legal.
    pub fn after(&self, jumps: &[Jump]) -> Position {
        let mut position = self.start.clone();
        jumps.iter().for_each(|&jump| position.flip(jump));
        position
    }

    /// No solution has more jumps than this.
    pub fn most_jumps(&self) -> usize {
        self.length().unwrap_or(self.start.count())
    }

    /// The number of jumps in every solution, where the goal fixes it.
    pub fn length(&self) -> Option<usize> {
        let left = self.goal.pegs_left().filter(|_| self.objective != Objective::Fool)?;
        Some(self.start.count().saturating_sub(left))
    }

    /// A solution's cost in the objective's measure: moves, rounds, pegs left, or else jumps.
    pub fn cost(&self, jumps: &[Jump]) -> usize {
        match self.objective {
            Objective::FewestMoves => Jump::moves(jumps).count(),
            Objective::FewestPegs => self.start.count() - jumps.len(),
            Objective::FewestRounds => rounds(jumps).len(),
            Objective::Reach | Objective::Fool => jumps.len(),
        }
    }

    /// Whether the objective counts groups of jumps, so that the order of a solution's jumps matters.
    pub fn groups_jumps(&self) -> bool {
        matches!(self.objective, Objective::FewestMoves | Objective::FewestRounds)
    }

    /// A lower bound on the cost of a solution, where the start does not meet the goal.
    pub fn least_cost(&self) -> usize {
        match self.objective {
            Objective::Reach => self.length().unwrap_or(1),
            Objective::FewestRounds => self.least_rounds(),
            _ => 1,
        }
    }

    /// A reversal is its own dual: each position on a solution has its complement on one too.
    pub fn is_reversal(&self) -> bool {
        self.goal.exact() == Some(&self.start.complement())
    }

    pub fn is_solved_at_start(&self) -> bool {
        if self.objective == Objective::Fool {
            self.is_dead_end(&self.start)
        } else {
            self.goal.is_met_by(&self.start)
        }
    }

    pub fn legal_jumps(&self, position: &Position) -> impl Iterator<Item = Jump> {
        self.jumps.iter().copied().filter(|&jump| position.allows(jump))
    }

    pub fn is_dead_end(&self, position: &Position) -> bool {
        self.legal_jumps(position).next().is_none()
    }

    /// From the complement of `finish` to the complement of the start. Its solutions,
    /// read backward, are those of this game that end on `finish`.
    pub fn dual(&self, finish: &Position) -> Self {
        Self { start: finish.complement(), goal: Goal::exactly(self.start.complement()), ..self.clone() }
    }

    /// The symmetries of the board that keep the goal, and each of `also`, in place.
    pub fn symmetries(&self, also: &[&Position], budget: &Budget) -> Vec<Symmetry> {
        let mut fixed = also.to_vec();
        if let Goal::Pattern { pegs, empty } = &self.goal
            && self.has_goal()
        {
            fixed.extend([pegs, empty]);
        }
        symmetry::group(self.holes(), &self.jumps, &fixed, budget)
    }

    /// For each hole, the numbers of the jumps in which `role` names it.
    pub fn jumps_by_hole<const N: usize>(&self, role: impl Fn(Jump) -> [Hole; N]) -> Vec<Vec<usize>> {
        let mut by_hole = vec![Vec::new(); self.holes()];
        for (number, &jump) in self.jumps.iter().enumerate() {
            role(jump).iter().for_each(|hole| by_hole[hole.index()].push(number));
        }
        by_hole
    }

    /// The holes that cannot be jumped over. A peg there leaves only by jumping.
    pub fn corners(&self) -> Position {
        Position::with_pegs(self.holes(), self.jumps.iter().map(|jump| jump.over)).complement()
    }
}
