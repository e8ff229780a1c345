//! Jumps as a plan of a built-in model. In every domain a jump's arguments are from, over and to.

use super::names;
use super::variant::Variant;
use crate::base::error::Result;
use crate::pegs::encode::Model;
use crate::pegs::jump::Schedule;
use crate::pegs::puzzle::{Hole, Jump, Objective, Puzzle};
use crate::planning::pddl::{Plan, Step, Time};

pub(crate) const JUMPS: [&str; 6] =
    ["jump", "jump-back", "jump-and-hold", "jump-and-release", "first-jump", "next-jump"];
pub(crate) const BOOKKEEPING: [&str; 7] =
    ["pick-up", "release", "lift-last-peg", "remove-peg", "stop", "pass-no-peg", "pass-no-room"];

/// Every action of the temporal domains takes this long.
const DURATION: Time = Time::decimal(1, 0);

/// The plan that makes these jumps, with the model's bookkeeping steps.
pub(crate) fn plan_of(puzzle: &Puzzle, model: Model, jumps: &[Jump], epsilon: Time) -> Result<Plan> {
    let variant = Variant::of(puzzle, model)?;
    let (board, end) = (&puzzle.board, puzzle.replay(jumps)?);
    let holes = names::holes(board);
    let lifted = end.pegs().next().filter(|_| variant.lifts_last_peg);
    if model == Model::Temporal {
        return Ok(timed_plan(&holes, jumps, lifted, epsilon));
    }
    let mut steps = Vec::new();
    let mut step = |action: &str, checks: &[usize], at: &[Hole]| {
        let checks = checks.iter().map(|&index| names::check(board, index));
        let arguments = checks.chain(at.iter().map(|hole| holes[hole.index()].clone())).collect();
        steps.push(Step::new(action, arguments));
    };
    for chain in Jump::moves(jumps) {
        for (index, jump) in chain.iter().enumerate() {
            let (first, last) = (index == 0, index + 1 == chain.len());
            match (variant.objective, model) {
                (Objective::FewestMoves, Model::Strips) => {
                    if first {
                        step("pick-up", &[], &[jump.from]);
                    }
                    step(if last { "jump-and-release" } else { "jump-and-hold" }, &[], &jump.holes());
                }
                (Objective::FewestMoves, _) => {
                    step(if first { "first-jump" } else { "next-jump" }, &[], &jump.holes());
                    if last {
                        step("release", &[], &[jump.to]);
                    }
                }
                _ if variant.has_transitions() && jump.to < jump.from => {
                    step("jump-back", &[], &jump.holes())
                }
                _ => step("jump", &[], &jump.holes()),
            }
        }
    }
    if let Some(last) = lifted {
        step("lift-last-peg", &[], &[last]);
    }
    if variant.objective == Objective::FewestPegs {
        end.pegs().for_each(|hole| step("remove-peg", &[], &[hole]));
    }
    if variant.has_checks() {
        step("stop", &[0], &[]);
        for (index, jump) in board.jumps().enumerate() {
            match [jump.from, jump.over].into_iter().find(|&hole| !end.has(hole)) {
                Some(hole) => step("pass-no-peg", &[index, index + 1], &[hole]),
                None => step("pass-no-room", &[index, index + 1], &[jump.to]),
            }
        }
    }
    Ok(Plan { steps })
}

fn timed_plan(names: &[String], jumps: &[Jump], lifted: Option<Hole>, epsilon: Time) -> Plan {
    let step = |action: &str, holes: &[Hole]| {
        Step::new(action, holes.iter().map(|hole| names[hole.index()].clone()).collect())
    };
    let mut schedule = Schedule::new(epsilon);
    for holes in jumps.iter().map(|jump| jump.holes()) {
        schedule.push(step("jump", &holes), DURATION, &[], &holes);
    }
    if let Some(last) = lifted {
        // The lift ends play, so it waits for the jumps in every hole.
        let board: Vec<Hole> = (0..names.len()).map(Hole::new).collect();
        schedule.push(step("lift-last-peg", &[last]), DURATION, &[], &board);
    }
    schedule.into_plan()
}

/// What a solution of this value, in the objective's own unit, costs as a plan. A makespan is given without its gaps.
pub(super) fn plan_cost(puzzle: &Puzzle, model: Model, value: usize) -> Result<Option<usize>> {
    let variant = Variant::of(puzzle, model)?;
    let lift = usize::from(variant.lifts_last_peg);
    Ok(Some(match variant.objective {
        Objective::Reach if model == Model::Temporal => return Ok(None),
        _ if variant.has_costs() => value,
        Objective::FewestMoves => {
            value + puzzle.pegs().saturating_sub(puzzle.goal.pegs_left().unwrap_or(0)) + lift
        }
        Objective::Fool if variant.has_checks() => value + 1 + puzzle.board.jumps().count(),
        Objective::Reach | Objective::Fool | Objective::FewestPegs | Objective::FewestRounds => value + lift,
    }))
}
