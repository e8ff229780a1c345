//! Writes `problem.pddl`.

use super::names;
use super::variant::Variant;
use crate::pegs::encode::Model;
use crate::pegs::puzzle::{Goal, Hole, Jump, Objective, Puzzle};

const WIDTH: usize = 100;
const INDENT: &str = "    ";

const ONE_PEG: &str = "(exists (?last - hole)
      (and (peg ?last) (forall (?hole - hole) (imply (peg ?hole) (= ?hole ?last)))))";
const DEAD_END: &str = "(forall (?from ?over ?to - hole)
      (imply (in-line ?from ?over ?to) (or (not (peg ?from)) (not (peg ?over)) (peg ?to))))";

pub(super) fn write(name: &str, puzzle: &Puzzle, variant: Variant) -> String {
    let problem = Problem { puzzle, variant, holes: names::holes(&puzzle.board) };
    let drawing = puzzle.to_string();
    let comment: String =
        drawing.lines().map(|line| format!("; {line}").trim_end().to_owned() + "\n").collect();
    format!(
        "{comment}(define (problem {name})\n  (:domain {})\n  (:objects{})\n  (:init{})\n  (:goal (and{})){})\n",
        variant.domain.name,
        problem.objects(),
        problem.init(),
        problem.goal(),
        variant.metric().map(|metric| format!("\n  (:metric minimize ({metric}))")).unwrap_or_default(),
    )
}

struct Problem<'a> {
    puzzle: &'a Puzzle,
    variant: Variant,
    holes: Vec<String>,
}

impl Problem<'_> {
    fn objects(&self) -> String {
        let board = &self.puzzle.board;
        let of_type = |name: &str| (self.variant.model != Model::Strips).then(|| format!("- {name}"));
        let mut text = paragraph(self.holes.iter().cloned().chain(of_type("hole")));
        if self.variant.has_checks() {
            let checks = (0..=2 * board.lines().len()).map(|index| names::check(board, index));
            text += &paragraph(checks.chain(of_type("check")));
        }
        text
    }

    fn init(&self) -> String {
        let Self { puzzle: Puzzle { board, start, .. }, variant, .. } = self;
        let flags = [
            (variant.can_end_play(), "(playing)"),
            (variant.objective == Objective::FewestMoves, "(hand-free)"),
            (variant.has_costs(), "(= (total-cost) 0)"),
        ];
        let mut text = paragraph(flags.iter().filter(|(holds, _)| *holds).map(|(_, fact)| fact));
        text += &self.states(start.pegs(), true);
        if variant.model != Model::Adl {
            text += &self.states(start.complement().pegs(), false);
        }
        text += &if variant.has_transitions() {
            paragraph(board.lines().iter().map(|&line| self.line("transition", line)))
        } else {
            paragraph(board.jumps().map(|jump| self.line("in-line", jump)))
        };
        if variant.has_checks() {
            text += &paragraph([format!("(first-check {})", names::check(board, 0))]);
            text.extend(board.jumps().enumerate().map(|(index, jump)| self.check(index, jump)));
        }
        text
    }

    fn goal(&self) -> String {
        let Self { puzzle: Puzzle { board, goal, .. }, variant, .. } = self;
        let empty_board = || self.states(board.all_holes(), false);
        match (variant.objective, goal) {
            (Objective::FewestPegs, _) => empty_board(),
            (Objective::Fool, _) if variant.has_checks() => paragraph(["(at-check check-end)"]),
            (Objective::Fool, _) => paragraph([DEAD_END]),
            // With no peg to lift, the empty board must not count as the goal.
            (_, Goal::OnePeg) if variant.lifts_last_peg && self.puzzle.pegs() == 0 => {
                self.states(board.all_holes().take(1), true)
            }
            (_, Goal::OnePeg) if variant.lifts_last_peg => empty_board(),
            (_, Goal::OnePeg) => paragraph([ONE_PEG]),
            (_, Goal::Pattern { pegs, empty }) => {
                self.states(pegs.pegs(), true) + &self.states(empty.pegs(), false)
            }
        }
    }

    /// The literals which say that these holes hold a peg, or that they do not.
    fn states(&self, holes: impl Iterator<Item = Hole>, peg: bool) -> String {
        paragraph(holes.map(|hole| &self.holes[hole.index()]).map(|hole| match (self.variant.model, peg) {
            (Model::Adl, true) => format!("(peg {hole})"),
            (Model::Adl, false) => format!("(not (peg {hole}))"),
            (_, true) => format!("(full {hole})"),
            (_, false) => format!("(empty {hole})"),
        }))
    }

    fn line(&self, predicate: &str, jump: Jump) -> String {
        let [from, over, to] = jump.holes().map(|hole| &self.holes[hole.index()]);
        format!("({predicate} {from} {over} {to})")
    }

    fn check(&self, index: usize, jump: Jump) -> String {
        let [check, next] = [index, index + 1].map(|index| names::check(&self.puzzle.board, index));
        let [from, over, to] = jump.holes().map(|hole| &self.holes[hole.index()]);
        paragraph([
            format!("(needs-full {check} {from}) (needs-full {check} {over}) (needs-empty {check} {to})"),
            format!("(next-check {check} {next})"),
        ])
    }
}

/// Fills indented lines with the items, starting on a new line.
fn paragraph(items: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let mut text = String::new();
    let mut column = WIDTH;
    for item in items {
        let item = item.as_ref();
        if column + 1 + item.len() > WIDTH {
            text.push('\n');
            text.push_str(INDENT);
            column = INDENT.len();
        } else {
            text.push(' ');
            column += 1;
        }
        text.push_str(item);
        column += item.len();
    }
    text
}
