//! Packages and the set-up. The answers of `backtrack` are held against brute force with the other solvers'.

use strum::VariantArray;

use super::packages::Packages;
use crate::base::budget::Budget;
use crate::pegs::jump::{Game, Order, Request, Rule, Solver, Switches, solve};
use crate::pegs::puzzle::{Goal, Position, Puzzle};

fn game(name: &str) -> Game {
    Game::of(&Puzzle::load(name).unwrap())
}

#[test]
fn a_package_leaves_only_its_helper() {
    for game in ["english", "triangle:5"].map(game) {
        let (packages, mut sizes) = (Packages::of(&game), Vec::new());
        for package in (0..game.jumps.len()).flat_map(|first| packages.beginning_with(first)) {
            let mut position = Position::with_pegs(game.holes(), package.pattern.full.iter().copied());
            for jump in package.jumps.iter().map(|&number| game.jumps[number]) {
                assert!(position.allows(jump));
                position.flip(jump);
            }
            let left: Vec<_> = position.pegs().collect();
            assert!(left.len() == 1 && package.pattern.full.contains(&left[0]));
            sizes.push(package.jumps.len());
        }
        sizes.sort_unstable();
        sizes.dedup();
        assert_eq!(sizes, [3, 6]);
    }
}

#[test]
fn a_package_that_is_begun_is_played_out() {
    let board = game("triangle:6");
    let packages = Packages::of(&board);
    let switches = Switches {
        without: Rule::VARIANTS.to_vec(),
        order: Some(Order::FollowPackages),
        ..Switches::default()
    };
    let request = Request { solver: Solver::Backtrack, switches, ..Request::default() };
    for package in (0..board.jumps.len()).step_by(7).flat_map(|first| packages.beginning_with(first)) {
        let start = Position::with_pegs(board.holes(), package.pattern.full.iter().copied());
        let budget = Budget::unlimited();
        solve(&Game { start, goal: Goal::OnePeg, ..board.clone() }, &request, &budget).unwrap();
        assert_eq!(budget.progress.counts().expanded, package.jumps.len() as u64, "{:?}", package.pattern);
    }
}
