//! The encoding in which a step makes any number of jumps that share no hole.

use std::io;

use crate::pegs::encode::timed::boolean::{Block, Clauses, Literal, Variables, signed};
use crate::pegs::encode::timed::timeline::Timeline;
use crate::pegs::puzzle::Goal;

/// Up to this many literals, a clause for every pair is better than a ladder of new variables.
const MOST_PAIRWISE: usize = 16;

pub(in crate::pegs::encode::timed) fn add_jumps(variables: &mut Variables, timeline: &Timeline) -> Block {
    variables.add("jump", timeline.steps, 1..timeline.choices().end)
}

pub(super) fn encode(timeline: &Timeline, out: &mut impl Clauses) -> io::Result<()> {
    let peg = out.positions(timeline)?;
    let made = add_jumps(out.variables(), timeline);
    for step in 0..timeline.steps {
        for hole in timeline.holes() {
            for (choices, was_full) in [(timeline.emptying(hole), true), (timeline.filling(hole), false)] {
                let [before, after] = [step, step + 1].map(|time| signed(peg.hole(time, hole), was_full));
                let jumps: Vec<_> = choices.iter().map(|&choice| made.at(step, choice)).collect();
                for &jump in &jumps {
                    out.clause([-jump, before])?;
                    out.clause([-jump, -after])?;
                }
                out.clause(jumps.iter().copied().chain([-before, after]))?;
                at_most_one(&jumps, out)?;
            }
        }
    }
    // Here the steps do not count the jumps, so the last pegs must be counted.
    if timeline.puzzle.goal == Goal::OnePeg {
        let last: Vec<_> = timeline.holes().map(|hole| peg.hole(timeline.steps, hole)).collect();
        out.clause(last.iter().copied())?;
        at_most_one(&last, out)?;
    }
    Ok(())
}

/// Excludes each pair, or for many literals uses a ladder of variables that say whether one so far is true (Sinz, 2005).
fn at_most_one(literals: &[Literal], out: &mut impl Clauses) -> io::Result<()> {
    if literals.len() <= MOST_PAIRWISE {
        for (place, &literal) in literals.iter().enumerate() {
            literals[..place].iter().try_for_each(|&other| out.clause([-other, -literal]))?;
        }
        return Ok(());
    }
    let ladder = out.block("ladder", 1, 1..literals.len());
    let mut so_far = literals[0];
    for (place, &literal) in literals.iter().enumerate().skip(1) {
        let rung = ladder.at(0, place);
        out.clause([-so_far, -literal])?;
        out.clause([-so_far, rung])?;
        out.clause([-literal, rung])?;
        out.clause([-rung, so_far, literal])?;
        so_far = rung;
    }
    Ok(())
}
