//! The files of `--trace` and `--dot`.

use super::answer::Answer;
use super::settings::Settings;
use crate::base::error::{Error, Result};
use crate::base::files::{self, Output};
use crate::base::source::Source;
use crate::pegs::conform;
use crate::pegs::jump_file;
use crate::pegs::puzzle::Puzzle;
use crate::pegs::render::{story::Frame, terminal};
use crate::planning::pddl::Plan;
use crate::planning::search::{Picture, Watch};

/// The files are written however the search ends, since a hard task is the one to look at.
/// If the task is a `puzzle`, the nodes of its search tree are boards.
pub(super) fn watched(
    settings: &Settings,
    puzzle: Option<&Puzzle>,
    search: impl FnOnce(&mut Watch) -> Result<Answer>,
) -> Result<Answer> {
    let picture = puzzle.filter(|_| settings.dot.is_some()).cloned().map(boards);
    let mut watch = Watch::new(settings.trace.is_some(), settings.dot.is_some(), picture);
    let outputs = [&settings.trace, &settings.dot].map(|path| path.clone().map(Output::from));
    files::replacing(outputs.each_ref().map(Option::as_ref), || {
        let answer = search(&mut watch);
        if !answer.as_ref().is_err_and(Error::is_refusal) {
            for (output, text) in outputs.iter().zip([watch.trace, watch.drawing]) {
                output.as_ref().zip(text).map_or(Ok(()), |(output, text)| output.write(text))?;
            }
        }
        Ok(Answer { initial_estimate: watch.initial_estimate, ..answer? })
    })
}

/// The puzzle from which pegplan generated this very problem, if there is a tree to draw.
pub(super) fn puzzle_to_draw(settings: &Settings, problem: &Source) -> Option<Puzzle> {
    settings.dot.as_ref()?;
    jump_file::drawn_in(problem).filter(|puzzle| jump_file::model_of(puzzle, problem).is_some())
}

fn boards(puzzle: Puzzle) -> Picture {
    Box::new(move |steps| {
        let jumps = conform::jumps_of(&puzzle, &Plan::parse(&steps.join("\n")).ok()?).ok()?;
        Some(terminal::sheet(&puzzle.board, &[Frame::of("", &puzzle.replay(&jumps).ok()?)], false))
    })
}
