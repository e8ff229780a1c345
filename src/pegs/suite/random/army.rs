//! Armies that just reach the centre of a board, after Conway's soldiers.
//!
//! Give the holes Fibonacci weights that fall with the distance from the centre. A jump straight
//! inward keeps the total weight, and no jump raises it. So a start that is played backward with
//! such jumps alone weighs exactly what the goal does, and with any peg further out it is lost.

use super::backward::can_take_back;
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::random::Random;
use crate::pegs::jump::{Adjacency, Game};
use crate::pegs::puzzle::{Goal, Hole, Jump, Lattice, Puzzle};

pub(in crate::pegs::suite) struct Army {
    pub puzzle: Puzzle,
    pub jumps: Vec<Jump>,
    /// Each hole's distance from the centre.
    distances: Vec<usize>,
}

impl Army {
    /// An army of so many pegs, on the smallest diamond or hexagon that holds it.
    pub fn raise(lattice: Lattice, pegs: usize, random: &mut Random, budget: &Budget) -> Result<Self> {
        let shape = if lattice == Lattice::Triangular { "hexagon" } else { "diamond" };
        let mut side = 3;
        loop {
            budget.check()?;
            let army = Self::on(Puzzle::load(format!("{shape}:{side}"))?, pegs, random);
            if army.puzzle.pegs() == pegs {
                return Ok(army);
            }
            side += 1;
        }
    }

    /// The innermost pegs are taken back first, which leaves the most room.
    fn on(site: Puzzle, pegs: usize, random: &mut Random) -> Self {
        let (mut game, centre) = (Game::of(&site), Hole::new(site.holes() / 2));
        let distances: Vec<_> = Adjacency::of(&game).distances([centre]).into_iter().flatten().collect();
        let distance = |hole: Hole| distances[hole.index()];
        game.jumps.retain(|jump| distance(jump.from) == distance(jump.to) + 2);
        random.shuffle(&mut game.jumps);
        game.jumps.sort_by_key(|jump| distance(jump.to));
        let finish = site.board.position([centre]);
        let (mut start, mut jumps) = (finish.clone(), Vec::new());
        while jumps.len() + 1 < pegs
            && let Some(&jump) = game.jumps.iter().find(|&&jump| can_take_back(&start, jump))
        {
            start.flip(jump);
            jumps.push(jump);
        }
        jumps.reverse();
        Self { puzzle: Puzzle { start, goal: Goal::exactly(finish), ..site }, jumps, distances }
    }

    /// The puzzle with one peg a little further out, in the same position class. It has no solution.
    pub fn weakened(&self, random: &mut Random) -> Option<Puzzle> {
        let board = &self.puzzle.board;
        let suits = |peg: Hole, hole: Hole| {
            let retreat = self.distances[hole.index()].checked_sub(self.distances[peg.index()]);
            board.class_of(peg) == board.class_of(hole) && matches!(retreat, Some(1 | 2))
        };
        super::move_one_peg(&self.puzzle, suits, random)
    }
}
