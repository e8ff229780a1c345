//! The SAT models against brute force. The others need their solvers, and are tested through the binary.

use std::collections::BTreeSet;
use std::num::NonZeroU8;

use super::{Addition, Options, possible_lengths, size};
use crate::base::budget::Budget;
use crate::base::random::Random;
use crate::pegs::encode::Model;
use crate::pegs::modelled::Modelled;
use crate::pegs::puzzle::{Board, Cell, Goal, Jump, Lattice, Position, Puzzle};

/// The jumps of every assignment to all the variables that satisfies the clauses.
fn solutions(puzzle: &Puzzle, model: Model, options: &Options, budget: &Budget) -> Vec<Vec<Jump>> {
    let modelled = Modelled::new(puzzle, model, options, budget).unwrap();
    let encoding = modelled.encoding(possible_lengths(puzzle)).unwrap();
    let mut solver: cadical::Solver = cadical::Solver::new();
    encoding.clauses(|clause| solver.add_clause(clause.iter().copied())).unwrap();
    let mut found = Vec::new();
    while solver.solve() == Some(true) {
        let is_true = |variable| solver.value(variable) == Some(true);
        found.push(encoding.decode_assignment(is_true).unwrap());
        let another: Vec<_> = (1..=solver.max_variable()).map(|v| if is_true(v) { -v } else { v }).collect();
        solver.add_clause(another);
    }
    found.sort();
    found
}

fn brute_force(puzzle: &Puzzle, position: &mut Position, path: &mut Vec<Jump>, found: &mut Vec<Vec<Jump>>) {
    found.extend(puzzle.goal.is_met_by(position).then(|| path.clone()));
    for jump in puzzle.board.jumps() {
        if position.allows(jump) {
            position.flip(jump);
            path.push(jump);
            brute_force(puzzle, position, path, found);
            path.pop();
            position.flip(jump);
        }
    }
}

/// Often a mirror image of itself, and often solvable.
fn random_puzzle(random: &mut Random) -> Puzzle {
    let lattice = [Lattice::Square, Lattice::Diagonal, Lattice::Triangular][random.below(3)];
    let (width, height) = [(1, 1), (3, 1), (7, 1), (3, 3), (3, 3), (4, 3), (5, 2)][random.below(7)];
    let cells = (0..width * height).map(|cell| Cell { row: cell / width, column: cell % width });
    let board = Board::on_lattice(lattice, cells).unwrap();
    let holes: Vec<_> = board.all_holes().collect();
    let mut start = board.position((0..random.below(14)).map(|_| holes[random.below(holes.len())]));
    if random.below(2) == 0 {
        let half: Vec<_> = start.pegs().take(3).collect();
        start = board.position(half.iter().flat_map(|&hole| [hole, holes[holes.len() - 1 - hole.index()]]));
    }
    let mut end = start.clone();
    for _ in 0..2 + random.below(5) {
        let open: Vec<_> = board.jumps().filter(|&jump| end.allows(jump)).collect();
        open.get(random.below(open.len())).into_iter().for_each(|&jump| end.flip(jump));
    }
    let goal = match random.below(5) {
        0 => Goal::OnePeg,
        1 => Goal::exactly(board.position([holes[holes.len() / 2]])),
        2 => Goal::exactly(end),
        _ => {
            let mut some = |of: &Position| board.position(of.pegs().filter(|_| random.below(2) == 0));
            Goal::Pattern { pegs: some(&end), empty: some(&end.complement()) }
        }
    };
    Puzzle::new("random", board, start, goal)
}

#[test]
fn the_sat_models_have_exactly_the_solutions_of_the_puzzle() {
    let (budget, mut random) = (Budget::unlimited(), Random::new(1));
    let (mut solvable, mut pruned) = (0, 0);
    for _ in 0..400 {
        let puzzle = random_puzzle(&mut random);
        let mut all = Vec::new();
        brute_force(&puzzle, &mut puzzle.start.clone(), &mut Vec::new(), &mut all);
        let first_shortest = all.iter().min_by_key(|jumps| jumps.len()).cloned();
        all.sort();
        if all.len() > 200 {
            continue;
        }
        let with = [Addition::Symmetry, Addition::Independence].into_iter().filter(|_| random.below(3) > 0);
        let options = Options {
            with: with.collect(),
            sequences: NonZeroU8::new(random.below(4) as u8),
            ..Options::default()
        };
        for model in [Model::SatBoard, Model::SatRules] {
            assert_eq!(solutions(&puzzle, model, &Options::default(), &budget), all, "{model}\n{puzzle}");
            let kept = solutions(&puzzle, model, &options, &budget);
            assert!(first_shortest.iter().all(|best| kept.contains(best)), "{model} {options:?}\n{puzzle}");
            assert!(kept.windows(2).all(|pair| pair[0] != pair[1]), "{model} {options:?}\n{puzzle}");
            pruned += all.len() - kept.len();
        }
        if puzzle.pegs() < 6 {
            // Steps may be empty or shared, so there are many assignments for each set of jumps.
            let sets =
                |plays: Vec<Vec<Jump>>| plays.into_iter().map(BTreeSet::from_iter).collect::<BTreeSet<_>>();
            let parallel = solutions(&puzzle, Model::SatParallel, &Options::default(), &budget);
            assert_eq!(sets(parallel), sets(all), "{puzzle}");
        }
        solvable += usize::from(first_shortest.is_some());
    }
    assert!((100..350).contains(&solvable) && pruned > 300, "{solvable} solvable, {pruned} pruned");
}

#[test]
fn the_arrow_has_290_solutions_in_145_mirrored_pairs() {
    let (arrow, budget) = (Puzzle::load("arrow").unwrap(), Budget::unlimited());
    let mirrored = Options { with: vec![Addition::Symmetry], ..Options::default() };
    for model in [Model::SatBoard, Model::SatRules] {
        assert_eq!(solutions(&arrow, model, &Options::default(), &budget).len(), 290);
        assert_eq!(solutions(&arrow, model, &mirrored, &budget).len(), 145);
    }
}

#[test]
fn estimates_are_within_a_factor_of_two() {
    let budget = Budget::unlimited();
    for name in ["triangle:5", "english", "triangle:9"] {
        let puzzle = Puzzle::load(name).unwrap();
        for model in [Model::SatBoard, Model::SatRules, Model::SatParallel, Model::IpStates, Model::IpJumps] {
            for with in [vec![], vec![Addition::Independence]] {
                let options = Options { with, ..Options::default() };
                if let Ok(modelled) = Modelled::new(&puzzle, model, &options, &budget) {
                    let encoding = modelled.encoding(possible_lengths(&puzzle)).unwrap();
                    let mut text = Vec::new();
                    encoding.write(&mut text).unwrap();
                    let ratio =
                        size::estimate(&encoding.timeline, model, &options) as f64 / text.len() as f64;
                    assert!((0.5..2.0).contains(&ratio), "{name} {model} {options:?}: {ratio}");
                }
            }
        }
    }
}
