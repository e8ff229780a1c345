//! A widening beam: layer by layer, keep the best few positions; failing that, start again with more.
//!
//! No one score suits every puzzle, so each round tries several, from both ends, on all threads.

mod frontier;
mod pool;
mod run;
mod score;
mod wiring;

use rayon::prelude::*;

use super::proof::class;
use super::{Direction, Game};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::puzzle::{Jump, Objective, Position};
use run::Run;
use score::{Recipe, Scorer};
use wiring::Wiring;

const FIRST_WIDTH: usize = 4;

pub(super) struct Beam<'a> {
    game: &'a Game,
    wiring: Wiring,
    /// The positions to aim for, the likeliest first. None if the goal has free holes.
    finishes: Vec<Position>,
    recipes: Vec<Recipe>,
    seed: u64,
    round: usize,
    /// Whether some run kept every position that it met, so that a wider one would see no more.
    pub saw_everything: bool,
}

impl<'a> Beam<'a> {
    pub fn new(game: &'a Game, seed: u64) -> Self {
        let wiring = Wiring::of(game);
        let mut finishes =
            class::finishes(game).filter(|_| game.objective != Objective::Fool).unwrap_or_default();
        let depths = wiring.adjacency.depths();
        finishes
            .sort_by_key(|finish| std::cmp::Reverse(finish.pegs().next().map(|hole| depths[hole.index()])));
        let recipes = Recipe::all_for(game, !finishes.is_empty());
        Self { game, wiring, finishes, recipes, seed, round: 0, saw_everything: false }
    }

    pub fn width(&self) -> usize {
        FIRST_WIDTH << self.round
    }

    /// The next round's work, in the time that an exact search takes to generate a position.
    pub fn next_work(&self) -> u64 {
        let node = 12 + self.game.jumps.len() / 40;
        (self.recipes.len() * self.width() * node) as u64 * self.depth() as u64
    }

    pub fn next_bytes(&self) -> u64 {
        let node = 2 * self.wiring.bytes_per_position() + 8 * self.depth() + 200;
        (rayon::current_num_threads().min(self.recipes.len()) * self.width()) as u64 * node as u64
    }

    fn depth(&self) -> usize {
        self.game.length().unwrap_or(self.game.start.count()).max(1)
    }

    /// One round. It returns the first solution, or with `to_beat` the best one that costs less.
    pub fn widen(&mut self, to_beat: Option<usize>, budget: &Budget) -> Result<Option<Vec<Jump>>, Stop> {
        budget.set_phase(format!("beam of width {}", self.width()));
        let runs = self
            .recipes
            .par_iter()
            .enumerate()
            .map(|(index, recipe)| self.run(index, recipe, to_beat, budget));
        let runs: Vec<_> = match to_beat {
            Some(_) => runs.collect(),
            None => runs.find_first(|run| !matches!(run, Ok(Run::Failed))).into_iter().collect(),
        };
        self.round += 1;
        self.saw_everything |= runs.iter().any(|run| matches!(run, Ok(Run::SawEverything)));
        let stop = runs.iter().find_map(|run| run.as_ref().err().copied());
        let solutions = runs.into_iter().filter_map(|run| run.ok()?.solution());
        match solutions.min_by_key(|jumps| self.game.cost(jumps)) {
            None => stop.map_or(Ok(None), Err),
            best => Ok(best),
        }
    }

    fn run(
        &self,
        index: usize,
        recipe: &Recipe,
        to_beat: Option<usize>,
        budget: &Budget,
    ) -> Result<Run, Stop> {
        let turn = self.round * self.recipes.len() + index;
        // Every other run aims at the likeliest finish, and the rest take the others in turn.
        let finish = self.finishes.get(if (self.round + index).is_multiple_of(2) {
            0
        } else {
            turn / 2 % self.finishes.len().max(1)
        });
        let dual =
            finish.filter(|_| recipe.direction == Direction::Backward).map(|finish| self.game.dual(finish));
        let game = dual.as_ref().unwrap_or(self.game);
        let scorer = Scorer::new(
            game,
            game.goal.exact().or(finish),
            recipe,
            &self.wiring,
            self.seed.wrapping_add(turn as u64),
        );
        let run = run::run(game, &self.wiring, &scorer, self.width(), to_beat, budget)?;
        Ok(match run {
            Run::Solved(jumps) if dual.is_some() => Run::Solved(jumps.into_iter().rev().collect()),
            Run::SawEverything if dual.is_some() && self.finishes.len() > 1 => Run::Failed,
            run => run,
        })
    }
}
