//! Boards as SVG. Colours are attributes, not styles, so that any viewer or editor shows them.

use super::layout::{Layout, PITCH, Point};
use super::story::{self, Frame, Look};
use crate::base::xml;
use crate::pegs::puzzle::{Board, Hole, Jump, Puzzle};

const SURFACE: &str = "#efe3cb";
const GROOVE: &str = "#d9c7a3";
const SOCKET: &str = "#b39b6d";
const INK: &str = "#2b3440";
const FAINT: &str = "#6b7280";
const PEG: &str = "#24527a";
const ACCENT: &str = "#d9541e";
const ALARM: &str = "#b91c1c";
const PEG_RADIUS: i64 = 14;
/// A sheet is shown no wider than this, in pixels, unless its holes would vanish.
const SHEET_WIDTH: i64 = 1600;
const MIN_PITCH_SHOWN: i64 = 8;

/// The frames in rows.
pub(crate) fn sheet(puzzle: &Puzzle, frames: &[Frame]) -> String {
    let layout = Layout::of(puzzle);
    let numbers = hole_numbers(&puzzle.board, &layout);
    let pictures: Vec<_> =
        frames.iter().map(|frame| (&*frame.caption, pieces(&layout, frame) + &numbers)).collect();
    document(puzzle, &layout, &pictures)
}

/// A number on each hole, over the pegs of the start.
pub(crate) fn weights(puzzle: &Puzzle, weights: &[String], caption: &str) -> String {
    let layout = Layout::of(puzzle);
    document(puzzle, &layout, &[(caption, numbers(puzzle, &layout, weights))])
}

fn document(puzzle: &Puzzle, layout: &Layout, pictures: &[(&str, String)]) -> String {
    let [width, height] = layout.size;
    let font = (width / 18).max(14);
    let caption_height = font * 3 / 2;
    let count = pictures.len() as i64;
    let across =
        (1..count).find(|across| across * across * width >= count * height * 3 / 2).unwrap_or(count.max(1));
    let total = [across * width, (count + across - 1) / across * (height + caption_height) + font / 2];
    let shown = total[0].min(SHEET_WIDTH.max(total[0] * MIN_PITCH_SHOWN / PITCH));
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" \
         viewBox=\"0 0 {} {}\" width=\"{shown}\" height=\"{}\" font-family=\"sans-serif\" text-anchor=\"middle\">\n\
         <title>{}: {}</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n\
         <defs><g id=\"board\">\n{}</g></defs>\n",
        total[0],
        total[1],
        total[1] * shown / total[0],
        xml::escape(&puzzle.name),
        story::summary(puzzle),
        board(&puzzle.board, layout),
    );
    for (index, (caption, pieces)) in (0..).zip(pictures) {
        let (x, y) = (index % across * width, index / across * (height + caption_height) + caption_height);
        svg += &format!("<g transform=\"translate({x} {y})\">\n<use xlink:href=\"#board\"/>\n{pieces}");
        svg += &text([width / 2, -font / 2], caption, fitted(caption, width - PITCH / 2, font), INK);
        svg += "</g>\n";
    }
    svg + "</svg>\n"
}

/// What never changes: the surface, the lines, the empty holes and the labels.
pub(super) fn board(board: &Board, layout: &Layout) -> String {
    let segment = |a: Hole, b: Hole| polyline([layout.at(a), layout.at(b)]);
    let mut svg = String::new();
    if let Some((lattice, cells)) = board.grid() {
        // Thick strokes between neighbours merge into the board's outline.
        let links = cells.iter().zip(board.all_holes()).flat_map(|(cell, hole)| {
            let steps = lattice.directions().iter().chain([&(0, 0)]);
            steps.filter_map(move |&step| Some(segment(hole, board.hole_at(cell.step(step))?)))
        });
        svg += &stroke(&links.collect::<String>(), SURFACE, PITCH + 8);
    }
    svg += &stroke(&path(layout, board.lines()), GROOVE, if board.grid().is_some() { 2 } else { 4 });
    svg += &circles(&solid(SOCKET), 6, layout.points.iter().copied());
    svg.extend(
        layout.labels.iter().map(|(point, label)| text(*point, label, fitted(label, 2 * PITCH, 14), FAINT)),
    );
    svg
}

pub(super) fn pieces(layout: &Layout, frame: &Frame) -> String {
    let with = |look| {
        let holes = layout.points.iter().zip(&frame.looks);
        holes.filter(move |(_, seen)| **seen == look).map(|(point, _)| *point)
    };
    let mut svg = circles(&solid(PEG), PEG_RADIUS, with(Look::Peg));
    svg += &circles(&ring(2), PEG_RADIUS - 2, with(Look::Cleared));
    svg += &stroke(&path(layout, frame.last_move), ACCENT, 4);
    svg += &circles(&solid(ACCENT), PEG_RADIUS, with(Look::Moved));
    svg += &circles(&blank(), PEG_RADIUS - 2, with(Look::Either));
    svg.extend(with(Look::Either).map(|point| text(point, "?", 15, FAINT)));
    if frame.stops_short {
        svg += &warning_frame(layout);
    }
    svg
}

/// A red border, with the words on its lower side.
pub(super) fn warning_frame(layout: &Layout) -> String {
    let [width, height] = layout.size;
    let font = fitted(story::STOPS_SHORT, width - PITCH / 2, (width / 24).max(13));
    let band = font * 5 / 4;
    format!(
        "<rect x=\"2\" y=\"2\" width=\"{inner}\" height=\"{}\" fill=\"none\" stroke=\"{ALARM}\" stroke-width=\"3\"/>\n\
         <rect x=\"2\" y=\"{}\" width=\"{inner}\" height=\"{band}\" fill=\"{ALARM}\"/>\n{}",
        height - 4,
        height - band - 1,
        text([width / 2, height - band / 2 - 2], story::STOPS_SHORT, font, "#fff"),
        inner = width - 4,
    )
}

/// The numbers are drawn over the pegs, and are small enough to leave their rims in sight.
pub(super) fn hole_numbers(board: &Board, layout: &Layout) -> String {
    let holes = || board.all_holes().filter(|_| board.is_numbered());
    let number = |hole| {
        let name = board.hole_name(hole);
        text(layout.at(hole), &name, fitted(&name, PEG_RADIUS, 11), INK)
    };
    circles(&solid("#fff"), PEG_RADIUS - 5, holes().map(|hole| layout.at(hole)))
        + &holes().map(number).collect::<String>()
}

pub(super) fn numbers(puzzle: &Puzzle, layout: &Layout, weights: &[String]) -> String {
    let at = |hole| layout.at(hole);
    let mut svg = circles(&solid(PEG), PEG_RADIUS + 3, puzzle.start.pegs().map(at));
    svg += &circles(&blank(), PEG_RADIUS + 3, puzzle.start.complement().pegs().map(at));
    let targets = puzzle.board.all_holes().filter(|&hole| puzzle.goal.wants_peg(hole) == Some(true));
    svg += &circles(&ring(3), PEG_RADIUS + 4, targets.map(at));
    for (hole, weight) in puzzle.board.all_holes().zip(weights) {
        let colour = if puzzle.start.has(hole) { "#fff" } else { INK };
        svg += &text(at(hole), weight, fitted(weight, 2 * PEG_RADIUS + 2, 16), colour);
    }
    svg
}

/// A line through the three holes of each jump.
fn path(layout: &Layout, jumps: &[Jump]) -> String {
    jumps.iter().map(|jump| polyline(jump.holes().map(|hole| layout.at(hole)))).collect()
}

fn polyline<const N: usize>(points: [Point; N]) -> String {
    let commands = std::iter::once('M').chain(std::iter::repeat('L'));
    commands.zip(points).map(|(command, [x, y])| format!("{command}{x} {y}")).collect()
}

fn stroke(path: &str, colour: &str, width: i64) -> String {
    if path.is_empty() {
        return String::new();
    }
    format!(
        "<path d=\"{path}\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"{width}\" stroke-linecap=\"round\"/>\n"
    )
}

fn solid(colour: &str) -> String {
    format!("fill=\"{colour}\"")
}

fn ring(width: i64) -> String {
    format!("fill=\"none\" stroke=\"{ACCENT}\" stroke-width=\"{width}\"")
}

fn blank() -> String {
    format!("fill=\"#fff\" stroke=\"{SOCKET}\"")
}

fn circles(paint: &str, radius: i64, centres: impl Iterator<Item = Point>) -> String {
    let circles: String =
        centres.map(|[x, y]| format!("<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\"/>")).collect();
    if circles.is_empty() { circles } else { format!("<g {paint}>{circles}</g>\n") }
}

fn text([x, y]: Point, text: &str, size: i64, colour: &str) -> String {
    let baseline = y + size * 7 / 20;
    format!(
        "<text x=\"{x}\" y=\"{baseline}\" font-size=\"{size}\" fill=\"{colour}\">{}</text>\n",
        xml::escape(text)
    )
}

/// The largest font up to `most` in which the text is about `width` wide or less.
fn fitted(text: &str, width: i64, most: i64) -> i64 {
    (width * 8 / 5 / text.chars().count().max(1) as i64).clamp(2, most)
}
