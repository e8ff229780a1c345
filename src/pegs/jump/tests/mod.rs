//! Every solver against brute force, on random small games.

mod large;
pub mod naive_pddl;
pub mod reference;
pub mod tiny;

use std::collections::BTreeSet;

use strum::VariantArray;

use super::*;
use crate::base::budget::Budget;
use crate::base::outcome::Outcome;
use crate::base::random::Random;
use crate::pegs::puzzle::{Jump, Objective, Position};
use reference::{Reference, random_game, replay};

fn random_switches(random: &mut Random, game: &Game) -> Switches {
    let goes_backward = game.length().is_some() && random.below(2) == 0;
    Switches {
        without: Rule::VARIANTS
            .iter()
            .copied()
            .filter(|&rule| random.below(if rule == Rule::Table { 6 } else { 2 }) == 0)
            .collect(),
        direction: goes_backward.then_some(Direction::Backward),
        order: Some(Order::VARIANTS[random.below(Order::VARIANTS.len())]),
        restarts: (random.below(3) == 0).then(|| 20.try_into().unwrap()),
    }
}

#[test]
fn the_search_for_any_solution_keeps_the_invariant_that_ends_it() {
    let weights = |invariant: Option<Invariant>| invariant.map(|it| it.weights().to_vec());
    for seed in 0..50 {
        let (game, budget) = (Game { objective: Objective::Reach, ..random_game(seed) }, Budget::unlimited());
        let (_, invariant) = any_solution(&game, u64::MAX, &budget).unwrap();
        assert_eq!(weights(invariant), weights(refute(&game, &budget).unwrap()), "seed {seed}");
    }
}

#[test]
fn every_solver_finds_the_optimum_of_brute_force_whatever_the_switches() {
    let mut proofs = BTreeSet::new();
    for seed in 0..150 {
        let (plain, budget, mut random) = (random_game(seed), Budget::unlimited(), Random::new(seed));
        let facts = Reference::of(&plain).0[&plain.start].clone();
        let optima = [
            (Objective::Reach, facts.fewest_jumps),
            (Objective::FewestMoves, facts.fewest_moves()),
            (Objective::Fool, Some(facts.to_dead_end)),
        ];
        for (objective, optimum) in optima {
            let game = Game { objective, ..plain.clone() };
            for solver in [Solver::Auto, Solver::Beam, Solver::Bidirectional, Solver::Backtrack] {
                let request = Request {
                    solver,
                    shortest: true,
                    seed,
                    switches: random_switches(&mut random, &game),
                    ..Request::default()
                };
                let context = format!("seed {seed}, {objective:?}, {request:?}");
                match solve(&game, &request, &budget).unwrap().outcome {
                    Outcome::Solved(solution) => {
                        let end = replay(&game, &solution.jumps);
                        assert!(Game { start: end, ..game.clone() }.is_solved_at_start(), "{context}");
                        assert_eq!(Some(game.cost(&solution.jumps)), optimum, "{context}");
                        assert_eq!(Some(solution.lower_bound), optimum, "{context}");
                    }
                    Outcome::Unsolvable(proof) => {
                        assert_eq!(optimum, None, "{context}");
                        proofs.insert(proof.method());
                    }
                    other => panic!("{other:?} for {context}"),
                }
            }
        }
    }
    assert_eq!(proofs, BTreeSet::from(["exhaustion", "pagoda", "position-class"]));
}

#[test]
fn the_fewest_pegs_are_those_of_brute_force() {
    let mut optima = BTreeSet::new();
    for seed in 350..450 {
        let game = Game { objective: Objective::FewestPegs, ..random_game(seed) };
        let fewest = Reference::of(&game).0.keys().map(Position::count).min().unwrap();
        for solver in [Solver::Auto, Solver::Beam, Solver::Bidirectional, Solver::Backtrack] {
            let result =
                solve(&game, &Request { solver, ..Request::default() }, &Budget::unlimited()).unwrap();
            let Outcome::Solved(solution) = result.outcome else { panic!("seed {seed}, {solver:?}") };
            let left = replay(&game, &solution.jumps).count();
            assert_eq!((left, solution.lower_bound), (fewest, fewest), "seed {seed}, {solver:?}");
        }
        optima.insert(fewest);
    }
    assert!(optima.is_superset(&BTreeSet::from([1, 2, 3, 4])));
}

#[test]
fn hints_agree_with_brute_force() {
    let mut blunders = 0;
    for seed in 450..550 {
        let (game, budget, mut random) = (random_game(seed), Budget::unlimited(), Random::new(seed));
        let Reference(facts) = Reference::of(&game);
        let (mut line, mut played) = (vec![game.start.clone()], Vec::new());
        while !game.is_dead_end(&line[played.len()]) {
            let legal: Vec<_> = game.jumps.iter().filter(|&&jump| line[played.len()].allows(jump)).collect();
            played.push(*legal[random.below(legal.len())]);
            line.push(replay(&game, &played));
        }
        let truth: Vec<_> = line.iter().map(|position| Some(facts[position].solutions > 0)).collect();
        assert_eq!(hint::winnable(&game, &line, u64::MAX, &budget).unwrap(), truth, "seed {seed}");
        if let Some(lost) = truth.iter().position(|&is_winnable| is_winnable == Some(false)) {
            assert_eq!(
                hint::first_lost(&game, &played, u64::MAX, &budget).unwrap(),
                (lost, lost > 0),
                "seed {seed}"
            );
            blunders += usize::from(lost > 0);
        }
    }
    assert!(blunders >= 10);
}

#[test]
fn counts_and_lists_agree_with_brute_force() {
    for seed in 150..350 {
        let (game, budget) = (random_game(seed), Budget::unlimited());
        let Reference(positions) = Reference::of(&game);
        let symmetries = game.symmetries(&[&game.start], &budget);
        let counted = |positions: Vec<&Position>| {
            let least_image =
                |position: &&Position| symmetries.iter().map(|symmetry| symmetry.position(position)).min();
            let layer = |jumps: usize| {
                let layer =
                    positions.iter().filter(|position| position.count() + jumps == game.start.count());
                let classes: BTreeSet<_> = layer.clone().map(least_image).collect();
                count::PositionCount { all: layer.count() as u64, up_to_symmetry: classes.len() as u64 }
            };
            (0..).map(layer).take_while(|count| count.all > 0).collect::<Vec<_>>()
        };
        let mut listed = BTreeSet::new();
        let mut list = |jumps: &[Jump]| {
            assert!(
                game.goal.is_met_by(&replay(&game, jumps)) && listed.insert(jumps.to_vec()),
                "seed {seed}"
            );
            Ok(listed.len() < 500)
        };
        let count = count::solutions(&game, Some(&mut list), &budget).unwrap();
        let solutions = positions[&game.start].solutions;
        let winning = positions.iter().filter(|(_, facts)| facts.solutions > 0).map(|(position, _)| position);
        assert_eq!(
            count,
            count::Count { solutions: solutions.into(), winning: counted(winning.collect()) },
            "seed {seed}"
        );
        assert_eq!(listed.len() as u64, solutions.min(500), "seed {seed}");
        assert_eq!(
            count::reachable(&game, &budget).unwrap(),
            counted(positions.keys().collect()),
            "seed {seed}"
        );
    }
}

#[test]
fn a_count_is_exact_past_128_bits() {
    // Four rows that do not touch, in each of which one peg jumps over 18 others. The
    // solutions are the ways to interleave the four runs: 72! / 18!^4.
    let (rows, run) = (4, 18);
    let hole = |row: usize, column: usize| crate::pegs::puzzle::Hole::new(row * (2 * run + 1) + column);
    let cells = |columns: Vec<usize>| {
        Position::with_pegs(
            rows * (2 * run + 1),
            (0..rows).flat_map(|row| columns.iter().map(move |&column| hole(row, column))),
        )
    };
    let jump = |row, step| Jump {
        from: hole(row, 2 * step),
        over: hole(row, 2 * step + 1),
        to: hole(row, 2 * step + 2),
    };
    let game = Game {
        jumps: (0..rows).flat_map(|row| (0..run).map(move |step| jump(row, step))).collect(),
        start: cells((0..run).map(|step| 2 * step + 1).chain([0]).collect()),
        goal: crate::pegs::puzzle::Goal::exactly(cells(vec![2 * run])),
        objective: Objective::Reach,
    };
    let factorial = |n: usize| (1..=n).product::<dashu_int::UBig>();
    let solutions = count::solutions(&game, None, &Budget::unlimited()).unwrap().solutions;
    assert_eq!(solutions, factorial(rows * run) / factorial(run).pow(rows));
    assert!(solutions > u128::MAX.into());
}

#[test]
fn with_little_work_the_bounds_enclose_the_optimum() {
    let game = Game {
        objective: Objective::FewestMoves,
        ..Game::of(&crate::pegs::puzzle::Puzzle::load("english").unwrap())
    };
    let request = Request { patience: 100_000, ..Request::default() };
    let Outcome::Solved(solution) = solve(&game, &request, &Budget::unlimited()).unwrap().outcome else {
        panic!()
    };
    assert!((12..18).contains(&solution.lower_bound) && game.cost(&solution.jumps) >= 18);
    assert!(!solution.is_optimal(&game));
}

#[test]
fn findings_improve_and_a_bound_agrees_with_brute_force() {
    let (budget, mut refused, mut improved) = (Budget::unlimited(), 0, 0);
    for seed in 1_400..1_480 {
        let (plain, mut random) = (random_game(seed), Random::new(seed));
        let Reference(positions) = Reference::of(&plain);
        let facts = &positions[&plain.start];
        let optima = [
            (Objective::Reach, facts.fewest_jumps),
            (Objective::FewestMoves, facts.fewest_moves()),
            (Objective::Fool, Some(facts.to_dead_end)),
            (Objective::FewestPegs, positions.keys().map(Position::count).min()),
        ];
        for (objective, optimum) in optima.into_iter().filter_map(|(it, optimum)| Some((it, optimum?))) {
            let game = Game { objective, ..plain.clone() };
            let solver = [Solver::Auto, Solver::Bidirectional, Solver::Backtrack][random.below(3)];
            let request = Request { solver, shortest: random.below(2) == 0, ..Request::default() };
            let (below, mut costs, mut bounds) = (optimum + random.below(4), Vec::new(), Vec::new());
            let mut on_finding = |finding: Finding| {
                match finding {
                    Finding::Solution(jumps) => costs.push(game.cost(jumps)),
                    Finding::LowerBound(bound) => bounds.push(bound),
                }
                Ok(())
            };
            let outcome =
                solve_reporting(&game, &request, Some(below), &mut on_finding, &budget).unwrap().outcome;
            let context = format!("seed {seed}, {objective:?}, {solver:?}");
            assert_eq!(matches!(outcome, Outcome::Unsolvable(_)), below == optimum, "{context}");
            assert_eq!(
                outcome.solved().map(|found| game.cost(&found.jumps)),
                costs.last().copied(),
                "{context}"
            );
            assert!(costs.is_sorted_by(|a, b| a > b) && costs.iter().all(|&cost| cost < below), "{context}");
            assert!(bounds.is_sorted_by(|a, b| a < b) && bounds.iter().all(|&it| it <= optimum), "{context}");
            assert!(!request.shortest || below == optimum || costs.last() == Some(&optimum), "{context}");
            refused += usize::from(below == optimum);
            improved += usize::from(costs.len() > 1);
        }
    }
    assert!(refused > 20 && improved > 5, "{refused}, {improved}");
}

#[test]
fn the_fewest_rounds_are_those_of_brute_force() {
    let mut saved = 0;
    for seed in 1_500..1_620 {
        let game = Game { objective: Objective::FewestRounds, ..random_game(seed) };
        let truth = reference::fewest_rounds(&game);
        for solver in [Solver::Auto, Solver::Bidirectional] {
            let result =
                solve(&game, &Request { solver, ..Request::default() }, &Budget::unlimited()).unwrap();
            let found = result.outcome.solved();
            assert_eq!(
                found.map(|it| (game.cost(&it.jumps), it.lower_bound)),
                truth.zip(truth),
                "seed {seed}"
            );
            let Some(Solution { jumps, lower_bound }) = found else { continue };
            assert!(game.goal.is_met_by(&replay(&game, &rounds(jumps).concat())), "seed {seed}");
            saved += usize::from(*lower_bound + 2 < jumps.len());
        }
    }
    assert!(saved > 20, "{saved}");
}
