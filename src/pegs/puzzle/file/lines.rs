//! Boards on no lattice, which list their lines or their edges.

use petgraph::graph::{NodeIndex, UnGraph};
use rustc_hash::FxHashMap;

use super::sections::Section;
use super::text::Text;
use crate::base::error::Result;
use crate::pegs::puzzle::board::too_many_holes;
use crate::pegs::puzzle::{Board, Hole, Jump, MAX_HOLES};
use crate::planning::collections::sorted_set;

/// A hole with n edges is the middle of n(n-1)/2 lines, so a short file could fill the memory.
const MAX_LINES: usize = 1_000_000;

pub(super) fn read_lines(lines: &Section, holes: Option<&Section>) -> Result<Board> {
    let mut names = Names::of(holes)?;
    let mut jumps = Vec::new();
    for line in &lines.lines {
        let words = names_on(line.text);
        let whole = line.text.part(line.text.text.trim());
        let [from, over, to] = words[..] else {
            return Err(whole
                .error(format!("a line has three holes, and this has {}", words.len()))
                .help("write a longer row as overlapping lines: `a b c`, then `b c d`; pairs of holes go under `edges:`"));
        };
        let jump = Jump { from: names.hole(from)?, over: names.hole(over)?, to: names.hole(to)? };
        if jump.from == jump.over || jump.over == jump.to || jump.from == jump.to {
            return Err(whole.error("a line needs three different holes"));
        }
        jumps.push(jump);
    }
    if names.in_order.is_empty() {
        let error = lines.heading.error("no lines are listed");
        return Err(error.help("put three hole names on each line below"));
    }
    Ok(Board::of_lines(names.in_order, jumps))
}

/// A peg jumps along any path of three holes.
pub(super) fn read_edges(edges: &Section, holes: Option<&Section>) -> Result<Board> {
    let mut names = Names::of(holes)?;
    let mut pairs = Vec::new();
    for line in &edges.lines {
        let words = names_on(line.text);
        let whole = line.text.part(line.text.text.trim());
        let [one, other] = words[..] else {
            return Err(whole
                .error(format!("an edge has two holes, and this has {}", words.len()))
                .help("write one edge a line, as `a b`; rows of three holes go under `lines:`"));
        };
        match [names.hole(one)?, names.hole(other)?].map(|hole| NodeIndex::new(hole.index())) {
            [one, other] if one == other => return Err(whole.error("an edge needs two different holes")),
            [one, other] => pairs.push((one.min(other), one.max(other))),
        }
    }
    if names.in_order.is_empty() {
        return Err(edges.heading.error("no edges are listed").help("put two hole names on each line below"));
    }
    let graph = UnGraph::<(), ()>::from_edges(sorted_set(pairs));
    let paths = graph.node_indices().flat_map(|over| {
        let graph = &graph;
        graph.neighbors(over).flat_map(move |from| {
            graph.neighbors(over).filter(move |&to| from < to).map(move |to| [from, over, to])
        })
    });
    let lines: Vec<_> = paths
        .take(MAX_LINES + 1)
        .map(|path| path.map(|hole| Hole::new(hole.index())))
        .map(|[from, over, to]| Jump { from, over, to })
        .collect();
    if lines.len() > MAX_LINES {
        let cause = "this graph has more paths of three holes than the limit of 1,000,000";
        return Err(edges.heading.error(cause));
    }
    Ok(Board::of_lines(names.in_order, lines))
}

/// Reads `a b c`, `a, b, c`, `a-b-c`, `(a, b, c)` or an item of a list, `- a b c`.
fn names_on(line: Text) -> Vec<Text> {
    let words: Vec<_> = line
        .words()
        .map(|word| word.part(word.text.trim_matches(['(', ')', '[', ']'])))
        .filter(|word| !matches!(word.text, "" | "-" | "--"))
        .collect();
    match words[..] {
        [only] => only.text.split('-').filter(|name| !name.is_empty()).map(|name| only.part(name)).collect(),
        _ => words,
    }
}

#[derive(Default)]
struct Names<'a> {
    in_order: Vec<String>,
    holes: FxHashMap<&'a str, Hole>,
}

impl<'a> Names<'a> {
    /// Holes are numbered as they first appear, those under `holes:` first.
    fn of(holes: Option<&Section<'a>>) -> Result<Self> {
        let mut names = Self::default();
        for name in holes.into_iter().flat_map(Section::words) {
            names.hole(name)?;
        }
        Ok(names)
    }

    fn hole(&mut self, name: Text<'a>) -> Result<Hole> {
        if let Some(&hole) = self.holes.get(name.text) {
            return Ok(hole);
        }
        let is_part =
            |part: &str| !part.is_empty() && part.chars().all(|c| c.is_alphanumeric() || "_.'".contains(c));
        if !name.text.split('-').all(is_part) {
            return Err(name
                .error("this cannot be the name of a hole")
                .help("use letters, digits and _ . ' -"));
        }
        if self.in_order.len() == MAX_HOLES {
            return Err(too_many_holes(&name.source.name));
        }
        let hole = Hole::new(self.in_order.len());
        self.in_order.push(name.text.to_owned());
        self.holes.insert(name.text, hole);
        Ok(hole)
    }
}
