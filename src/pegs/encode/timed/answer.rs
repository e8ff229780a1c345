//! A solver's answer back as jumps, which are replayed before anyone trusts them.

use rustc_hash::FxHashSet;

use super::boolean::{Literal, Variables};
use super::encoding::Encoding;
use super::sat::parallel;
use super::timeline::Choice;
use crate::pegs::encode::{Language, Model};
use crate::pegs::puzzle::{Jump, Position};
use crate::planning::collections::sorted_set;

/// The jumps, or why the answer is wrong.
type Decoded = Result<Vec<Jump>, String>;

impl Encoding<'_> {
    /// Reads what a solver printed.
    pub fn decode(&self, answer: &str) -> Decoded {
        let choices = match self.model.language() {
            Language::Cnf => {
                let values = assignment(answer).ok_or("it has no assignment")?;
                return self.decode_assignment(|variable| values.contains(&variable));
            }
            Language::Lp => chosen_in_lp(answer),
            _ => last_play(answer).ok_or("it has no line `play = [...];`")?,
        };
        self.replay(choices.into_iter().filter_map(|choice| self.timeline.jump(choice)).collect())
    }

    /// Reads a model of the clauses.
    pub fn decode_assignment(&self, is_true: impl Fn(Literal) -> bool) -> Decoded {
        let timeline = &self.timeline;
        let mut variables = Variables::default();
        let peg = variables.add_pegs(timeline);
        let mut jumps = Vec::new();
        if self.model == Model::SatParallel {
            let made = parallel::add_jumps(&mut variables, timeline);
            for step in 0..timeline.steps {
                let chosen = timeline.jumps().filter(|&(choice, _)| is_true(made.at(step, choice)));
                jumps.extend(chosen.map(|(_, jump)| jump));
            }
        } else {
            let position = |time| -> Position {
                timeline.puzzle.board.position(timeline.holes().filter(|&hole| is_true(peg.hole(time, hole))))
            };
            for (before, after) in (0..timeline.steps).map(|step| (position(step), position(step + 1))) {
                let changes =
                    |jump: Jump| jump.holes().iter().all(|&hole| before.has(hole) != after.has(hole));
                jumps.extend(
                    timeline.jumps().map(|(_, jump)| jump).find(|&jump| before.allows(jump) && changes(jump)),
                );
            }
        }
        self.replay(jumps)
    }

    fn replay(&self, jumps: Vec<Jump>) -> Decoded {
        let solves = self.timeline.puzzle.is_solved_by(&jumps).map_err(|error| error.to_string())?;
        if solves { Ok(jumps) } else { Err("its jumps do not solve the puzzle".to_owned()) }
    }
}

/// The true variables, from `v` lines as in the SAT competitions, or bare numbers as MiniSat writes them.
fn assignment(answer: &str) -> Option<FxHashSet<Literal>> {
    let numbers = |line: &str| -> Option<Vec<Literal>> {
        line.trim_start_matches('v').split_whitespace().map(|word| word.parse().ok()).collect()
    };
    let literals: Vec<_> = answer.lines().filter_map(numbers).flatten().collect();
    (!literals.is_empty()).then(|| literals.into_iter().filter(|&literal| literal > 0).collect())
}

/// The choices in the order of the steps. Most solvers write a line with a variable's name and then its value.
fn chosen_in_lp(answer: &str) -> Vec<Choice> {
    let chosen = |line: &str| -> Option<(usize, Choice)> {
        let mut words = line.split_whitespace();
        let (step, choice) = words.find_map(|word| word.strip_prefix("jump"))?.split_once('_')?;
        let value: f64 = words.find_map(|word| word.parse().ok())?;
        (value > 0.5).then_some((step.parse().ok()?, choice.parse().ok()?))
    };
    sorted_set(answer.lines().filter_map(chosen)).into_iter().map(|(_, choice)| choice).collect()
}

/// An optimising solver prints better and better solutions, and may be stopped in the middle of one.
fn last_play(answer: &str) -> Option<Vec<Choice>> {
    let play = answer.lines().rev().find_map(|line| line.strip_prefix("play = [")?.strip_suffix("];"))?;
    play.split_terminator(',').map(|choice| choice.trim().parse().ok()).collect()
}
