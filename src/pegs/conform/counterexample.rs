//! A difference between a task and a puzzle, in steps, in words and as a picture.

use std::fmt;

use serde::Serialize;

use super::encoding::Encoding;
use super::follow::{Ending, follow};
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::words::counted;
use crate::pegs::puzzle::{Jump, Position};
use crate::pegs::render::story::Frame;
use crate::pegs::render::terminal;
use crate::planning::task::OperatorId;

/// How the task differs from the puzzle in one position.
#[derive(Clone, Copy)]
pub(super) enum Difference {
    AllowsIllegal(OperatorId),
    Forbids(Jump),
    WinsWrongly,
    MissesWin,
}

/// A line of play after which a task and a puzzle disagree.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Counterexample {
    /// The task's own steps. If it allows an illegal jump, that step is the last.
    pub steps: Vec<String>,
    /// What the two disagree on.
    pub reason: String,
    /// The legal jumps among the steps, as in `d2-d4`.
    pub jumps: Vec<String>,
    /// Whether it is proved that the two agree after any fewer jumps.
    pub shortest: bool,
    /// The position after the jumps, drawn as text.
    pub board: String,
}

impl Counterexample {
    pub(super) fn new(
        encoding: &Encoding,
        (jumps, difference): (&[Jump], Difference),
        shortest: bool,
        budget: &Budget,
    ) -> Result<Self> {
        let (board, position) = (&encoding.puzzle.board, encoding.puzzle.replay(jumps)?);
        let (ending, last) = match difference {
            Difference::AllowsIllegal(operator) => (Ending::Before(operator), Some(operator)),
            Difference::WinsWrongly => (Ending::Goal, None),
            Difference::Forbids(_) | Difference::MissesWin => (Ending::Anywhere, None),
        };
        let mut operators = follow(encoding, jumps, ending, &budget.or_grace())?.unwrap_or_default();
        operators.extend(last);
        let caption = after(jumps.len()).unwrap_or("start".to_owned());
        Ok(Self {
            steps: encoding.plan(&operators).steps.iter().map(ToString::to_string).collect(),
            reason: reason(encoding, &position, difference),
            jumps: jumps.iter().map(|&jump| board.jump_name(jump)).collect(),
            shortest,
            board: terminal::sheet(board, &[Frame::of(caption, &position)], false),
        })
    }
}

/// `after 3 jumps`, unless there are none.
fn after(jumps: usize) -> Option<String> {
    (jumps > 0).then(|| format!("after {}", counted(jumps, "jump")))
}

fn reason(encoding: &Encoding, position: &Position, difference: Difference) -> String {
    let board = &encoding.puzzle.board;
    let reason = match difference {
        Difference::AllowsIllegal(operator) => {
            let line = encoding.lines[operator.index()][0];
            let [from, over, to] = line.holes().map(|hole| board.hole_name(hole));
            let obstacle = match line.holes().map(|hole| position.has(hole)) {
                [_, false, _] => format!("{over} has no peg to jump over"),
                [true, ..] => format!("{from} and {to} both hold a peg"),
                [false, ..] => format!("neither {from} nor {to} holds a peg"),
            };
            return format!("the task allows {}, but {obstacle}", encoding.names.step(operator));
        }
        Difference::WinsWrongly => return "the task's goal holds, but the puzzle is not solved".to_owned(),
        Difference::Forbids(jump) => {
            format!("the jump {} is legal, but the task has no step for it", board.jump_name(jump))
        }
        Difference::MissesWin => "the puzzle is solved, but the task cannot reach its goal".to_owned(),
    };
    match &encoding.missing_hole {
        Some(name) => format!("{reason}; it has no object for the hole {name}"),
        None => reason,
    }
}

impl fmt::Display for Counterexample {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let when = after(self.jumps.len()).unwrap_or("at the start".to_owned());
        writeln!(f, "{when}, {}.", self.reason)?;
        if !self.steps.is_empty() {
            let kind = if self.shortest {
                "A shortest counterexample"
            } else {
                "A counterexample, from random play"
            };
            writeln!(f, "\n{kind}:")?;
            self.steps.iter().try_for_each(|step| writeln!(f, "  {step}"))?;
        }
        write!(f, "\n{}", self.board.trim_end())
    }
}
