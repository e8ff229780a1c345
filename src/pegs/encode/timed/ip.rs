//! The two integer programs. The goal is a constraint, so it is the solver that says "infeasible".

use std::io::{self, Write};

use super::boolean::{Block, Clauses, Variables};
use super::encoding::Encoding;
use super::lp::{Program, Sense, Term};
use super::timeline::{NOOP, Timeline};
use crate::pegs::encode::Model;
use crate::pegs::jump::Pagoda;
use crate::pegs::puzzle::{Goal, Hole};

pub(super) fn write(encoding: &Encoding, out: &mut dyn Write) -> io::Result<()> {
    let timeline = &encoding.timeline;
    encoding.write_title("\\", out)?;
    writeln!(
        out,
        "\\ jumpT_J: step T makes jump J, or rests if J is 0. pegT_H: hole H is full before step T."
    )?;
    let mut variables = Variables::default();
    let made = variables.add("jump", timeline.steps, timeline.choices());
    let peg = (encoding.model == Model::IpStates).then(|| variables.add_pegs(timeline));
    let (sense, objective) = objective(timeline, made, peg);
    let mut program = Program::new(variables, sense, objective, out, encoding.budget)?;
    for step in 0..timeline.steps {
        program.row(timeline.choices().map(|choice| (1, made.at(step, choice))), "=", 1)?;
    }
    program.noops_last(timeline, |step| vec![made.at(step, NOOP)])?;
    match peg {
        Some(peg) => states(encoding, made, peg, &mut program)?,
        None => jumps(timeline, made, &mut program)?,
    }
    encoding.break_symmetry(made, &mut program)?;
    program.finish()
}

/// Model A maximises the pegs that end where the goal wants them (equation 1, and section 6.1).
fn objective(timeline: &Timeline, made: Block, peg: Option<Block>) -> (Sense, Vec<Term>) {
    match peg {
        _ if timeline.is_fool() => {
            let jumps = |step| timeline.jumps().map(move |(choice, _)| (1, made.at(step, choice)));
            (Sense::Minimize, (0..timeline.steps).flat_map(jumps).collect())
        }
        Some(peg) => {
            let is_anywhere = timeline.puzzle.goal == Goal::OnePeg;
            let homes =
                timeline.holes().filter(|&hole| is_anywhere || timeline.puzzle.wants_peg(hole) == Some(true));
            (Sense::Maximize, homes.map(|hole| (1, peg.hole(timeline.steps, hole))).collect())
        }
        None => (Sense::Minimize, Vec::new()),
    }
}

/// The pegs that a step brings to a hole, less those that it takes.
fn gain<'a>(timeline: &'a Timeline, made: Block, step: usize, hole: Hole) -> impl Iterator<Item = Term> + 'a {
    let terms =
        move |sign, choices: &'a [usize]| choices.iter().map(move |&choice| (sign, made.at(step, choice)));
    terms(1, timeline.filling(hole)).chain(terms(-1, timeline.emptying(hole)))
}

/// Model A of Jefferson et al.
fn states(encoding: &Encoding, made: Block, peg: Block, program: &mut Program) -> io::Result<()> {
    let timeline = &encoding.timeline;
    program.fix_ends(timeline, peg)?;
    for step in 0..timeline.steps {
        for (choice, jump) in timeline.jumps() {
            let [from, over, to] = jump.holes().map(|hole| peg.hole(step, hole));
            [from, over, -to]
                .into_iter()
                .try_for_each(|needed| program.clause([-made.at(step, choice), needed]))?;
        }
        for hole in timeline.holes() {
            let change = [(1, peg.hole(step, hole)), (-1, peg.hole(step + 1, hole))];
            program.row(change.into_iter().chain(gain(timeline, made, step, hole)), "=", 0)?;
        }
        for Pagoda { weights, floor } in encoding.pagodas {
            let weight = timeline.holes().map(|hole| (weights[hole.index()], peg.hole(step + 1, hole)));
            program.row(weight, ">=", *floor)?;
        }
    }
    Ok(())
}

/// The program of El Aamrani and Lhourli: after every step, the start plus all gains is 0 or 1.
fn jumps(timeline: &Timeline, made: Block, program: &mut Program) -> io::Result<()> {
    for hole in timeline.holes() {
        let start = i64::from(timeline.puzzle.start.has(hole));
        let gains = |steps| (0..steps).flat_map(|step| gain(timeline, made, step, hole));
        for steps in 1..=timeline.steps {
            program.row(gains(steps), ">=", -start)?;
            program.row(gains(steps), "<=", 1 - start)?;
        }
        if let Some(full) = timeline.puzzle.wants_peg(hole) {
            program.row(gains(timeline.steps), "=", i64::from(full) - start)?;
        }
    }
    Ok(())
}
