//! Random small games, and their answers by brute force that shares nothing with the solvers.

use std::collections::{BTreeMap, BTreeSet};

use crate::base::random::Random;
use crate::pegs::jump::Game;
use crate::pegs::puzzle::{Board, Cell, Goal, Hole, Jump, Lattice, Objective, Position};

/// A ragged or symmetric board of any lattice, with any kind of goal.
pub fn random_game(seed: u64) -> Game {
    let mut random = Random::new(seed);
    let lattice = [Lattice::Square, Lattice::Triangular, Lattice::Diagonal][random.below(3)];
    let (columns, rows) =
        [(4, 4), (5, 3), (4, 3)][random.below(2) + usize::from(lattice == Lattice::Diagonal)];
    let mut cells: Vec<Cell> =
        (0..rows).flat_map(|row| (0..columns).map(move |column| Cell { row, column })).collect();
    random.shuffle(&mut cells);
    cells.truncate(cells.len() - random.below(4));
    let board = Board::on_lattice(lattice, cells).unwrap();
    // Holes that no jump touches push the game into each of the wider kinds of position.
    let padding = [0, 0, 0, 60, 130][random.below(5)];
    let holes = board.holes() + padding;
    let shift = |hole: Hole| Hole::new(hole.index() + padding);
    let jumps: Vec<Jump> = board
        .jumps()
        .map(|jump| Jump { from: shift(jump.from), over: shift(jump.over), to: shift(jump.to) })
        .collect();
    let some_holes = |random: &mut Random, count| {
        Position::with_pegs(holes, (0..count).map(|_| Hole::new(padding + random.below(board.holes()))))
    };
    let count = [1, 1, 2, 5][random.below(4)];
    let vacancies = some_holes(&mut random, count);
    let start =
        Position::with_pegs(holes, (padding..holes).map(Hole::new).filter(|&hole| !vacancies.has(hole)));
    let mut played = start.clone();
    for _ in 0..3 + random.below(12) {
        let legal: Vec<_> = jumps.iter().filter(|&&jump| played.allows(jump)).collect();
        if !legal.is_empty() {
            played.flip(*legal[random.below(legal.len())]);
        }
    }
    // A flip of a line keeps the position class, so that only a pagoda or a search can refute the goal.
    for _ in 0..random.below(3) * usize::from(!jumps.is_empty()) {
        played.flip(jumps[random.below(jumps.len())]);
    }
    let goal = match random.below(6) {
        0 => Goal::OnePeg,
        1 => Goal::exactly(vacancies),
        2 | 3 => Goal::exactly(played),
        _ => {
            let free = some_holes(&mut random, 6);
            let bound = |position: Position| {
                Position::with_pegs(holes, position.pegs().filter(|&hole| !free.has(hole)))
            };
            Goal::Pattern { empty: bound(played.complement()), pegs: bound(played) }
        }
    };
    Game { jumps, start, goal, objective: Objective::Reach }
}

/// What is known of one position.
#[derive(Clone, Default)]
pub struct Facts {
    pub solutions: u64,
    pub fewest_jumps: Option<usize>,
    pub to_dead_end: usize,
    /// The fewest moves to the goal, by the hole that the first of them starts in.
    moves_from: BTreeMap<Hole, usize>,
    is_goal: bool,
}

impl Facts {
    pub fn fewest_moves(&self) -> Option<usize> {
        if self.is_goal { Some(0) } else { self.moves_from.values().copied().min() }
    }
}

pub struct Reference(pub BTreeMap<Position, Facts>);

impl Reference {
    pub fn of(game: &Game) -> Self {
        let mut reference = Self(BTreeMap::new());
        reference.visit(game, &game.start);
        reference
    }

    fn visit(&mut self, game: &Game, position: &Position) {
        if self.0.contains_key(position) {
            return;
        }
        let is_goal = game.goal.is_met_by(position);
        let mut facts = Facts {
            is_goal,
            solutions: is_goal.into(),
            fewest_jumps: is_goal.then_some(0),
            ..Facts::default()
        };
        let mut dead_ends = BTreeSet::new();
        for &jump in game.jumps.iter().filter(|&&jump| position.allows(jump)) {
            let mut after = position.clone();
            after.flip(jump);
            self.visit(game, &after);
            let next = &self.0[&after];
            facts.solutions += next.solutions;
            facts.fewest_jumps =
                facts.fewest_jumps.into_iter().chain(next.fewest_jumps.map(|jumps| jumps + 1)).min();
            dead_ends.insert(next.to_dead_end + 1);
            for moves in next
                .fewest_moves()
                .map(|moves| moves + 1)
                .into_iter()
                .chain(next.moves_from.get(&jump.to).copied())
            {
                let known = facts.moves_from.entry(jump.from).or_insert(moves);
                *known = moves.min(*known);
            }
        }
        facts.to_dead_end = dead_ends.first().copied().unwrap_or(0);
        self.0.insert(position.clone(), facts);
    }
}

/// The position after some jumps, each of which must be legal.
pub fn replay(game: &Game, jumps: &[Jump]) -> Position {
    let mut position = game.start.clone();
    for &jump in jumps {
        assert!(game.jumps.contains(&jump) && position.allows(jump));
        position.flip(jump);
    }
    position
}

/// The fewest rounds, by breadth-first search in which a step is any set of jumps that share no hole.
pub fn fewest_rounds(game: &Game) -> Option<usize> {
    let (mut seen, mut layer) = (BTreeSet::new(), vec![game.start.clone()]);
    for rounds in 0.. {
        if layer.is_empty() || layer.iter().any(|position| game.goal.is_met_by(position)) {
            return (!layer.is_empty()).then_some(rounds);
        }
        for position in std::mem::take(&mut layer) {
            let mut sets: Vec<Vec<Jump>> = vec![Vec::new()];
            for &jump in game.jumps.iter().filter(|&&jump| position.allows(jump)) {
                let fitting =
                    sets.iter().filter(|set| set.iter().all(|&other| jump.is_independent_of(other)));
                sets.extend(fitting.map(|set| [&set[..], &[jump]].concat()).collect::<Vec<_>>());
            }
            for set in sets {
                let mut next = position.clone();
                set.into_iter().for_each(|jump| next.flip(jump));
                layer.extend(seen.insert(next.clone()).then_some(next));
            }
        }
    }
    unreachable!("each round takes a peg")
}
