//! The bounds and the pruning of the exact searches against brute force, on random small games.

use super::*;
use crate::pegs::jump::Direction::{Backward, Forward};
use crate::pegs::jump::proof::jump_count::JumpCountBound;
use crate::pegs::jump::proof::lp;
use crate::pegs::jump::solve::search::SearchStatus;
use crate::pegs::jump::space::{Dense, PegSet, Sparse, Words};
use crate::pegs::jump::tests::reference::{Reference, random_game, replay};
use crate::pegs::puzzle::{Goal, Jump};

fn by_moves(seed: u64) -> Game {
    Game { objective: Objective::FewestMoves, ..random_game(seed) }
}

fn run_to_end(mut search: impl Search) -> Option<Vec<Jump>> {
    let budget = Budget::unlimited();
    loop {
        match search.advance(None, &budget).unwrap() {
            SearchStatus::InProgress => {}
            SearchStatus::Solved(jumps) => return Some(jumps),
            SearchStatus::Exhausted => return None,
        }
    }
}

#[test]
fn the_bound_on_moves_never_exceeds_the_truth_in_either_direction() {
    let (mut exact, mut beyond_corners) = (0, 0);
    for seed in 600..680 {
        let game = by_moves(seed);
        let expander = Expander::<Sparse>::new(&game, &Switches::default(), &Budget::unlimited());
        let bound = &expander.move_generator().bound;
        let Reference(positions) = Reference::of(&game);
        let ahead =
            positions.iter().filter_map(|(position, facts)| Some((Forward, position, facts.fewest_moves()?)));
        let behind = positions.keys().step_by(positions.len() / 3 + 1).filter_map(|position| {
            let opening = Game { goal: Goal::exactly(position.clone()), ..game.clone() };
            Some((Backward, position, Reference::of(&opening).0[&game.start].fewest_moves()?))
        });
        for (direction, position, truth) in ahead.chain(behind) {
            let pegs = [Words::pack(position)];
            let moves = bound.of_each(&pegs, direction)[0];
            assert!(moves <= truth, "seed {seed}, {direction:?}, {position:?}");
            exact += usize::from(moves == truth && truth > 1);
            beyond_corners += usize::from(moves > bound.corner_moves(&pegs[0], direction));
        }
    }
    assert!(exact > 100 && beyond_corners > 100, "{exact}, {beyond_corners}");
}

#[test]
fn pruning_by_the_opposite_frontier_keeps_the_fewest_moves() {
    let mut solved = 0;
    for seed in 750..1_000 {
        let game = by_moves(seed);
        let finishes = class::finishes(&game).unwrap_or_default();
        if finishes.is_empty() || game.holes() > 64 || game.is_solved_at_start() {
            continue;
        }
        // Small games never do the work that earns pagodas.
        let mut expander = Expander::<Dense<u64>>::new(&game, &Switches::default(), &Budget::unlimited());
        for (direction, end) in [(Forward, &game.start), (Backward, &finishes[0])] {
            assert!(
                expander.update_pagodas(direction, end, 16 * lp::work(&game), &Budget::unlimited()).unwrap()
            );
        }
        let found = run_to_end(FewestMoves::new(expander, finishes, &Budget::unlimited()));
        let truth = Reference::of(&game).0[&game.start].fewest_moves();
        assert_eq!(found.as_ref().map(|jumps| game.cost(jumps)), truth, "seed {seed}");
        assert!(found.iter().all(|jumps| game.goal.is_met_by(&replay(&game, jumps))), "seed {seed}");
        solved += usize::from(found.is_some());
    }
    assert!(solved >= 20, "{solved}");
}

#[test]
fn the_jump_count_bound_never_exceeds_the_truth() {
    let mut exact = 0;
    for game in (1_000..1_200).map(random_game).filter(|game| game.length().is_none()) {
        let Some(bound) = JumpCountBound::of(&game, &Budget::unlimited()).unwrap() else { continue };
        for (position, facts) in Reference::of(&game).0 {
            let Some(truth) = facts.fewest_jumps else { continue };
            let jumps = bound.jumps(|hole| position.has(hole));
            assert!(jumps <= truth, "{game:?}, {position:?}");
            exact += usize::from(jumps == truth && truth > 2);
        }
    }
    assert!(exact > 50, "{exact}");
}
