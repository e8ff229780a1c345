//! Checks a position class or a pagoda function: one sum for each jump, and one for the goal.

use std::collections::BTreeMap;

use crate::pegs::jump::Outline;
use crate::pegs::puzzle::{Goal, Hole, Jump};
use crate::planning::task::{Names, OperatorId};

pub(super) fn check_pagoda(
    weights: &BTreeMap<String, i64>,
    puzzle: &Outline,
    names: &Names,
) -> Result<(), String> {
    let weights = by_hole(weights, puzzle, names, |peg, empty| peg - empty)?;
    let (game, w) = (&puzzle.game, |hole: Hole| weights[hole.index()]);
    if let Some(&jump) = game.jumps.iter().find(|jump| w(jump.from) + w(jump.over) < w(jump.to)) {
        return Err(blame(jump, "increases the weight", puzzle, names));
    }
    let holds = game.start.pegs().map(w).sum::<i128>() < lightest(&game.goal, &weights);
    holds.then_some(()).ok_or_else(|| "the start weighs no less than the goal".to_owned())
}

pub(super) fn check_class(
    weights: &BTreeMap<String, i64>,
    puzzle: &Outline,
    names: &Names,
) -> Result<(), String> {
    let weights = by_hole(weights, puzzle, names, |peg, empty| peg ^ empty)?;
    let (game, w) = (&puzzle.game, |hole: Hole| weights[hole.index()]);
    if let Some(&jump) = game.jumps.iter().find(|jump| w(jump.from) ^ w(jump.over) != w(jump.to)) {
        return Err(blame(jump, "changes the class", puzzle, names));
    }
    let start = game.start.pegs().fold(0, |class, hole| class ^ w(hole));
    let holds = match &game.goal {
        Goal::OnePeg => !weights.contains(&start),
        Goal::Pattern { pegs, empty } => {
            empty.complement().pegs().all(|hole| pegs.has(hole) || w(hole) == 0)
                && pegs.pegs().fold(0, |class, hole| class ^ w(hole)) != start
        }
    };
    holds.then_some(()).ok_or_else(|| "the weights do not tell the start's class from the goal's".to_owned())
}

/// The least that a position which meets the goal can weigh.
pub(super) fn lightest(goal: &Goal, weights: &[i128]) -> i128 {
    let w = |hole: Hole| weights[hole.index()];
    match goal {
        Goal::OnePeg => weights.iter().copied().min().unwrap_or(0),
        Goal::Pattern { pegs, empty } => {
            let may_hold = empty.complement();
            may_hold.pegs().map(|hole| if pegs.has(hole) { w(hole) } else { w(hole).min(0) }).sum()
        }
    }
}

pub(super) fn blame(jump: Jump, harm: &str, puzzle: &Outline, names: &Names) -> String {
    let operator =
        puzzle.jumps.iter().position(|&made| made == Some(jump)).expect("an operator makes each jump");
    format!("{} {harm}", names.step(OperatorId(operator as u32)))
}

/// What a peg in each hole adds, given the weights of the hole's two facts.
fn by_hole(
    weights: &BTreeMap<String, i64>,
    puzzle: &Outline,
    names: &Names,
    difference: fn(i128, i128) -> i128,
) -> Result<Vec<i128>, String> {
    if !puzzle.facts.iter().flatten().flatten().any(|&fact| weights.contains_key(&names.fact(fact))) {
        return Err("none of its weights is for a fact of this task".to_owned());
    }
    let weigh =
        |fact: Option<_>| fact.and_then(|fact| weights.get(&names.fact(fact))).map_or(0, |&w| w.into());
    Ok(puzzle.facts.iter().map(|&[peg, empty]| difference(weigh(peg), weigh(empty))).collect())
}
