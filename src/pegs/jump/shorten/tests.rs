//! The searches for short solutions, each alone, so that no exact search covers for them.

use super::*;
use crate::base::budget::Budget;
use crate::base::outcome::Outcome;
use crate::pegs::jump::proof::class;
use crate::pegs::jump::solve::search::{Search, SearchStatus};
use crate::pegs::jump::tests::reference::{Reference, random_game, replay};
use crate::pegs::jump::{Game, Request, Switches, solve};
use crate::pegs::puzzle::{Objective, Puzzle};

/// The moves of the best solution after some turns. Each solution is replayed, and must beat the last.
fn best_after(turns: usize, search: &mut dyn Search, game: &Game, mut best: Option<usize>) -> Option<usize> {
    let budget = Budget::unlimited();
    for _ in 0..turns {
        if let SearchStatus::Solved(jumps) = search.advance(best, &budget).unwrap() {
            assert!(game.goal.is_met_by(&replay(game, &jumps)));
            assert!(best.is_none_or(|moves| game.cost(&jumps) < moves));
            best = Some(game.cost(&jumps));
        }
    }
    best
}

#[test]
fn a_beam_that_grows_wide_enough_finds_the_fewest_moves_of_brute_force() {
    for seed in 1_200..1_350 {
        let game = Game { objective: Objective::FewestMoves, ..random_game(seed) };
        let Some(finishes) =
            class::finishes(&game).filter(|_| !game.is_solved_at_start() && game.holes() <= MOST_HOLES)
        else {
            continue;
        };
        let mut beam =
            move_beam(&game, &finishes, &Switches::default(), 1..usize::MAX, seed, &Budget::unlimited());
        let truth = Reference::of(&game).0[&game.start].fewest_moves();
        assert_eq!(best_after(24, &mut *beam, &game, None), truth, "seed {seed}");
    }
}

#[test]
fn stretches_shorten_a_solution_on_a_board_of_more_than_one_window() {
    let plain = Game::of(&Puzzle::load("rect:9x9").unwrap());
    let Outcome::Solved(first) = solve(&plain, &Request::default(), &Budget::unlimited()).unwrap().outcome
    else {
        panic!("no solution")
    };
    let game = Game { objective: Objective::FewestMoves, ..plain };
    let moves = game.cost(&first.jumps);
    let mut stretches = Stretches::new(&game, first.jumps, 0, usize::MAX);
    assert!(best_after(12, &mut stretches, &game, Some(moves)) < Some(moves - 3));
}
