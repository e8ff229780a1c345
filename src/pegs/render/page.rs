//! One HTML file, which needs no other and no network.

use minijinja::{AutoEscape, Environment, context};

use super::layout::Layout;
use super::{story, svg};
use crate::base::error::{Error, Result};
use crate::pegs::puzzle::{Hole, Jump, Puzzle};

/// Replays the jumps. With none, it shows the start and the goal.
pub(crate) fn replay(puzzle: &Puzzle, plan: Option<&[Jump]>) -> Result<String> {
    let (layout, has_jumps) = (Layout::of(puzzle), plan.is_some_and(|jumps| !jumps.is_empty()));
    // The replay shows the start itself.
    let frames = story::statement(puzzle).into_iter().skip(usize::from(has_jumps));
    let figures: Vec<_> = frames.map(|frame| (frame.caption.clone(), svg::pieces(&layout, &frame))).collect();
    render(puzzle, &layout, &figures, plan)
}

/// A number on each hole.
pub(crate) fn weights(puzzle: &Puzzle, weights: &[String], caption: &str) -> Result<String> {
    let layout = Layout::of(puzzle);
    render(puzzle, &layout, &[(caption.to_owned(), svg::numbers(puzzle, &layout, weights))], None)
}

fn render(
    puzzle: &Puzzle,
    layout: &Layout,
    figures: &[(String, String)],
    plan: Option<&[Jump]>,
) -> Result<String> {
    let (board, jumps) = (&puzzle.board, plan.unwrap_or_default());
    let moves: Vec<_> =
        Jump::moves(jumps).map(|chain| (story::move_name(board, chain), chain.len())).collect();
    let replay = (!jumps.is_empty()).then(|| {
        serde_json::json!({
            "points": layout.points,
            "start": puzzle.start.pegs().map(Hole::index).collect::<Vec<_>>(),
            "jumps": jumps.iter().map(|jump| jump.holes().map(Hole::index)).collect::<Vec<_>>(),
            "names": jumps.iter().map(|&jump| board.jump_name(jump)).collect::<Vec<_>>(),
            "moves": moves,
        })
    });
    let mut environment = Environment::new();
    environment.set_auto_escape_callback(|_| AutoEscape::Html);
    let values = context! {
        name => &puzzle.name,
        summary => story::summary(puzzle),
        board => svg::board(board, layout),
        numbers => svg::hole_numbers(board, layout),
        stops_short => plan.is_some_and(|jumps| story::stops_short(puzzle, jumps)),
        warning_frame => svg::warning_frame(layout),
        width => layout.size[0],
        height => layout.size[1],
        figures => minijinja::value::Serde(figures),
        replay => minijinja::value::Serde(&replay),
        script => include_str!("page.js"),
    };
    environment
        .render_str(include_str!("page.html"), values)
        .map_err(|error| Error::internal(error.to_string()))
}
