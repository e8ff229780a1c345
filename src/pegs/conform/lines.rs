//! The lines that a step names, and the jumps of a plan in anyone's action names.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::error::{Error, Result};
use crate::pegs::encode::pddl::hole_names;
use crate::pegs::puzzle::{Board, Hole, Jump, Position, Puzzle};
use crate::planning::pddl::{Plan, Step};

/// The holes of a board by the names that they have in PDDL.
pub(crate) struct Lines<'a> {
    board: &'a Board,
    holes: FxHashMap<String, Hole>,
}

impl<'a> Lines<'a> {
    pub fn of(board: &'a Board) -> Self {
        Self { board, holes: hole_names(board).into_iter().zip(board.all_holes()).collect() }
    }

    pub fn hole(&self, name: &str) -> Option<Hole> {
        self.holes.get(name).copied()
    }

    /// The lines whose ends the step names, each from the end that it names first. If it names the middle
    /// of some too, only those count. There are several only on a board where lines share their ends.
    pub fn named_by(&self, step: &Step) -> Vec<Jump> {
        let named: Vec<Hole> = step.arguments.iter().filter_map(|name| self.hole(name)).collect();
        let pairs =
            (0..named.len()).flat_map(|first| (first + 1..named.len()).map(move |last| (first, last)));
        let mut lines: Vec<Jump> =
            pairs.flat_map(|(first, last)| self.board.jumps_between(named[first], named[last])).collect();
        if lines.iter().any(|line| named.contains(&line.over)) {
            lines.retain(|line| named.contains(&line.over));
        }
        lines
    }
}

/// The jumps along these lines that the position allows.
pub(super) fn legal_along(lines: &[Jump], position: &Position) -> impl Iterator<Item = Jump> {
    lines.iter().flat_map(|&line| [line, line.opposite()]).filter(|&jump| position.allows(jump))
}

/// The jumps of a plan. They are legal from the puzzle's start.
pub(crate) fn jumps_of(puzzle: &Puzzle, plan: &Plan) -> Result<Vec<Jump>> {
    let lines = Lines::of(&puzzle.board);
    let named: Vec<_> = plan.steps.iter().map(|step| lines.named_by(step)).collect();
    let steps = || plan.steps.iter().zip(&named);
    let jumping: FxHashSet<_> =
        steps().filter(|(_, lines)| !lines.is_empty()).map(|(step, _)| &step.action).collect();
    // To skip a mistyped jump as bookkeeping would blame a later step, or none.
    let is_mistyped = |(step, lines): (&Step, &Vec<Jump>)| lines.is_empty() && jumping.contains(&step.action);
    if let Some(place) = steps().position(is_mistyped).or((jumping.is_empty() && is_long(plan)).then_some(0))
    {
        let (number, step) = (place + 1, &plan.steps[place]);
        return Err(Error::input(format!("step {number}, {step}, is no jump on the board of {}", puzzle.name))
            .help("a jump names the hole that its peg leaves and the one where it lands; `pegplan show` names the holes"));
    }
    play(puzzle, named.iter().map(Vec::as_slice))
}

/// Whether the first step has enough arguments for a jump. Bookkeeping alone seldom starts so.
fn is_long(plan: &Plan) -> bool {
    plan.steps.first().is_some_and(|step| step.arguments.len() > 1)
}

/// Plays a jump for each step that has lines: one that the position allows, or else the first as it was named.
pub(super) fn play<'a>(puzzle: &Puzzle, steps: impl Iterator<Item = &'a [Jump]>) -> Result<Vec<Jump>> {
    let (mut position, mut jumps) = (puzzle.start.clone(), Vec::new());
    for lines in steps.filter(|lines| !lines.is_empty()) {
        let jump = legal_along(lines, &position).next().unwrap_or(lines[0]);
        position.flip(jump);
        jumps.push(jump);
    }
    puzzle.replay(&jumps).map(|_| jumps)
}
