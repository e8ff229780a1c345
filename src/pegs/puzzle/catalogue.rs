//! The built-in boards and puzzles.

use super::board::too_many_holes;
use super::shape::Shape;
use super::{Board, Cell, Goal, Lattice, Puzzle, classic};
use crate::base::error::{Error, Result};
use crate::base::suggest;

/// A built-in name. Pictures give their rows between slashes, and each row is centred.
pub(crate) struct Entry {
    pub name: &'static str,
    pub about: &'static str,
    recipe: Recipe,
}

#[derive(Clone, Copy)]
enum Recipe {
    /// A start, and the hole of the last peg.
    Start(&'static str, &'static str),
    /// A goal for the central vacancy of the English board.
    Figure(&'static str),
    Rect,
    Sided(fn(i32) -> Shape),
    Army,
}

const ENGLISH: &str = "xxx/xxx/xxxxxxx/xxx.xxx/xxxxxxx/xxx/xxx";
const FRENCH: &str = ".xx/xxxxx/xxxxxxx/xxxxxxx/xxxxxxx/xxxxx/xxx";
const WIEGLEB: &str = "xxx/xxx/xxx/xxxxxxxxx/xxxx.xxxx/xxxxxxxxx/xxx/xxx/xxx";

const fn entry(name: &'static str, about: &'static str, recipe: Recipe) -> Entry {
    Entry { name, about, recipe }
}

const fn hi_q(name: &'static str, start: &'static str) -> Entry {
    entry(name, "a Hi-Q puzzle on the English board", Recipe::Start(start, "d4"))
}

const fn figure(name: &'static str, goal: &'static str) -> Entry {
    entry(name, "a figure of Jefferson et al. on the English board", Recipe::Figure(goal))
}

pub(crate) const ENTRIES: &[Entry] = &[
    entry("english", "the central game", Recipe::Start(ENGLISH, "d4")),
    entry("french", "corner to corner; also named european", Recipe::Start(FRENCH, "e7")),
    entry("wiegleb", "the central game on the German board", Recipe::Start(WIEGLEB, "e5")),
    entry("arrow", "Colfer's small test board", Recipe::Start("x/xxx/xx.xx/xxx/xxx", "c4")),
    entry("rect:WxH", "W holes wide and H high", Recipe::Rect),
    entry("diamond:N", "square lattice, N holes a side", Recipe::Sided(Shape::Diamond)),
    entry("triangle:N", "triangular lattice, N holes a side", Recipe::Sided(Shape::Triangle)),
    entry("hexagon:N", "triangular lattice, N holes a side", Recipe::Sided(Shape::Hexagon)),
    entry("army:N", "Conway's soldiers: get a peg N rows past the line", Recipe::Army),
    hi_q("hiq-cross", ".../.x./..xxx../...x.../...x.../.../..."),
    hi_q("hiq-plus", ".../.x./...x.../.xxxxx./...x.../.x./..."),
    hi_q("hiq-fireplace", "xxx/xxx/..xxx../..x.x../......./.../..."),
    hi_q("hiq-up-arrow", ".x./xxx/.xxxxx./...x.../...x.../xxx/xxx"),
    hi_q("hiq-pyramid", ".../.x./..xxx../.xxxxx./xxxxxxx/.../..."),
    hi_q("hiq-diamond", ".x./xxx/.xxxxx./xxx.xxx/.xxxxx./xxx/.x."),
    figure("pattern-1", "xx./x.x/..x.x../..x.x../..x.x../x.x/xx."),
    figure("pattern-2", "x../x../...x.xx/..x.x../xx.x.../..x/..x"),
    figure("pattern-3", "xxx/x../x..x.xx/x.x.x.x/xx.x..x/..x/xxx"),
    figure("pattern-4", "xxx/.xx/xx....x/xx...xx/x....xx/xx./xxx"),
    figure("pattern-5", ".xx/.../x.xxx../x.x.x.x/..xxx.x/.../xx."),
    figure("pattern-6", "x.x/..x/xx.x..x/..x.x../x..x.xx/x../x.x"),
    figure("pattern-7", "x.x/x.x/xx...xx/...x.../xx...xx/x.x/x.x"),
    figure("pattern-8", "xxx/.../x.....x/x..x..x/x.....x/.../xxx"),
    figure("pattern-9", ".x./.../......./x..x..x/......./.../.x."),
    figure("pattern-10", ".../.../..x.x../......./..x.x../.../..."),
];

impl Entry {
    /// The name without its size.
    fn family(&self) -> &'static str {
        self.name.split(':').next().unwrap_or(self.name)
    }

    pub fn takes_size(&self) -> bool {
        self.name.contains(':')
    }

    /// A name that can be typed as it is.
    pub fn example(&self) -> String {
        self.name.replace("WxH", "6x6").replace("army:N", "army:4").replace('N', "5")
    }

    fn build(&self, name: &str, size: Option<&str>) -> Result<Puzzle> {
        let misshapen = || {
            let cause = format!("`{}` does not have the form `{}`", name.escape_debug(), self.name);
            let sizes = if self.takes_size() { "sizes are whole numbers from 1" } else { "it has one size" };
            Error::input(cause).help(format!("{sizes}; try `{}`", self.example()))
        };
        let number = |text: &str| match text.trim().parse::<i32>() {
            Ok(number @ 1..) => Ok(number),
            Err(error) if *error.kind() == std::num::IntErrorKind::PosOverflow => Err(too_many_holes(name)),
            _ => Err(misshapen()),
        };
        let board_of = |shape: Shape| shape.board().map_err(|_| too_many_holes(name));
        let single_vacancy = |shape| {
            let board = board_of(shape)?;
            let (vacancy, finish) = classic::problem(shape, &board);
            let (start, goal) = (board.position([vacancy]).complement(), board.position([finish]));
            Ok(Puzzle::new(name, board, start, Goal::exactly(goal)))
        };
        match (self.recipe, size) {
            (Recipe::Start(start, finish), None) => {
                Ok(Puzzle { goal_is_stated: false, ..centred(name, start)?.with_finish([finish])? })
            }
            (Recipe::Figure(goal), None) => {
                Ok(Puzzle { goal: Goal::exactly(centred(name, goal)?.start), ..centred(name, ENGLISH)? })
            }
            (Recipe::Rect, Some(size)) => {
                let (width, height) = size.split_once(['x', '×']).ok_or_else(misshapen)?;
                single_vacancy(Shape::Rect { width: number(width)?, height: number(height)? })
            }
            (Recipe::Sided(shape), Some(size)) => single_vacancy(shape(number(size)?)),
            (Recipe::Army, Some(size)) => {
                let reach = number(size)?.min(i32::MAX / 3);
                Ok(army(name, reach, board_of(Shape::Rect { width: 2 * reach + 1, height: 3 * reach })?))
            }
            _ => Err(misshapen()),
        }
    }
}

/// The built-in puzzle of this name, or `None` if no family is called so.
pub(super) fn find(name: &str) -> Option<Result<Puzzle>> {
    let name = name.trim().to_lowercase();
    let (family, size) = name.split_once(':').map_or((&*name, None), |(family, size)| (family, Some(size)));
    let family = if family == "european" { "french" } else { family };
    Some(ENTRIES.iter().find(|entry| entry.family() == family)?.build(&name, size))
}

/// The built-in name that `typed` may be a slip for.
pub(super) fn nearest(typed: &str) -> Option<String> {
    let (family, size) = typed.split_once(':').unwrap_or((typed, ""));
    let near = suggest::nearest(family, ENTRIES.iter().map(Entry::family).chain(["european"]))?;
    Some(match ENTRIES.iter().find(|entry| entry.family() == near && entry.takes_size()) {
        Some(entry) if size.is_empty() => entry.example(),
        Some(_) => format!("{near}:{size}"),
        None => near.to_owned(),
    })
}

fn centred(name: &str, picture: &str) -> Result<Puzzle> {
    let marks = picture.split('/').zip(0..).flat_map(|(marks, row)| {
        marks
            .chars()
            .zip(-(marks.len() as i32) / 2..)
            .map(move |(mark, column)| (Cell::at(column, row), mark))
    });
    let board = Board::on_lattice(Lattice::Square, marks.clone().map(|(cell, _)| cell))?;
    let pegs = board.all_holes().zip(marks).filter(|&(_, (_, mark))| mark == 'x').map(|(hole, _)| hole);
    let start = board.position(pegs);
    Ok(Puzzle::new(name, board, start, Goal::OnePeg))
}

fn army(name: &str, reach: i32, board: Board) -> Puzzle {
    let desert = (reach * (2 * reach + 1)) as usize;
    let start = board.position(board.all_holes().skip(desert));
    let scout = board.position(board.hole_at(Cell::at(reach, 0)));
    let goal = Goal::Pattern { pegs: scout, empty: board.position([]) };
    Puzzle::new(name, board, start, goal)
}
