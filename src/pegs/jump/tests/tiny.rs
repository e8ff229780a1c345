//! Random puzzles that are small enough for brute force on their PDDL. Many are degenerate: they have
//! pegs that cannot move, parts that no line joins, or holes that no jump passes over.

use crate::base::random::Random;
use crate::pegs::puzzle::{Board, Cell, Goal, Hole, Jump, Lattice, Position, Puzzle};

pub fn tiny_puzzle(most_holes: usize, random: &mut Random) -> Puzzle {
    let holes = 3 + random.below(most_holes - 2);
    let board = if random.below(3) == 0 { by_lines(holes, random) } else { on_lattice(holes, random) };
    let gaps = 1 + random.below(1 + holes / 3);
    let start = board.position((0..gaps).map(|_| Hole::new(random.below(holes)))).complement();
    let mut end = start.clone();
    for _ in 0..1 + random.below(2 * holes) {
        let legal: Vec<_> = board.jumps().filter(|&jump| end.allows(jump)).collect();
        legal.get(random.below(legal.len())).inspect(|&&jump| end.flip(jump));
    }
    let mut some_of = |position: Position| board.position(position.pegs().filter(|_| random.below(3) > 0));
    let goals = [
        Goal::Pattern { pegs: some_of(end.clone()), empty: some_of(end.complement()) },
        Goal::exactly(some_of(end.clone())),
        Goal::exactly(end),
        Goal::OnePeg,
        Goal::OnePeg,
    ];
    let goal = goals[random.below(goals.len())].clone();
    Puzzle::new("tiny", board, start, goal)
}

fn on_lattice(holes: usize, random: &mut Random) -> Board {
    let columns = 3 + random.below(3);
    let mut cells: Vec<Cell> = Cell::rectangle(columns as i32, holes.div_ceil(columns) as i32).collect();
    random.shuffle(&mut cells);
    cells.truncate(holes);
    Board::on_lattice(Lattice::ALL[random.below(Lattice::ALL.len())], cells).unwrap()
}

fn by_lines(holes: usize, random: &mut Random) -> Board {
    let mut order: Vec<Hole> = (0..holes).map(Hole::new).collect();
    let lines = 1 + random.below(holes);
    let line = |_| {
        random.shuffle(&mut order);
        Jump { from: order[0], over: order[1], to: order[2] }
    };
    Board::of_lines((0..holes).map(|hole| format!("n{hole}")).collect(), (0..lines).map(line).collect())
}
