//! The three constraint models: parts from `domains/`, then the puzzle as their data.

use std::fmt::Display;
use std::io::{self, Write};

use rustc_hash::FxHashMap;

use super::encoding::Encoding;
use super::options::{Addition, Branching, End};
use crate::pegs::encode::Model;
use crate::pegs::jump::Preference;
use crate::pegs::puzzle::{Hole, Jump, Objective};
use crate::planning::collections::sorted_set;

macro_rules! part {
    ($name:literal) => {
        include_str!(concat!("../../../../domains/cp-", $name, ".mzn"))
    };
}

pub(super) fn write(encoding: &Encoding, out: &mut dyn Write) -> io::Result<()> {
    let Encoding { model, options, timeline, symmetries, pagodas, preference, .. } = encoding;
    let objective = timeline.puzzle.objective;
    let on_states = *model == Model::CpStates;
    let parts = [
        (true, part!("board")),
        (has_play(encoding), part!("play")),
        (*model == Model::CpMoves, part!("moves")),
        (*model == Model::CpHybrid, part!("hybrid")),
        (on_states, part!("states")),
        (on_states && has_play(encoding), part!("states-play")),
        (objective == Objective::Fool, part!("fool")),
        (objective == Objective::FewestMoves, part!("fewest-moves")),
        (objective == Objective::Reach, part!("reach")),
        (!pagodas.is_empty(), part!("pagodas")),
        (options.has(Addition::DeadEnds), part!("dead-ends")),
        (options.has(Addition::Independence), part!("independence")),
        (!symmetries.mirrors.is_empty(), part!("symmetry")),
        (symmetries.depth > 0, part!("sequences")),
        (preference.is_some(), part!("value-order")),
    ];
    for (_, text) in parts.iter().filter(|(wanted, _)| *wanted) {
        writeln!(out, "{text}")?;
    }
    encoding.write_title("%", out)?;
    write_puzzle(encoding, out)?;
    write_options(encoding, out)?;
    match preference {
        Some(preference) => write_preference(encoding, preference, out),
        None => writeln!(out, "search = branching;"),
    }
}

/// Whether there is a variable for each step's jump. Colfer's model has none of its own.
fn has_play(encoding: &Encoding) -> bool {
    encoding.model != Model::CpStates || encoding.breaks_symmetry() || encoding.preference.is_some()
}

fn number(hole: Hole) -> usize {
    hole.index() + 1
}

fn write_puzzle(Encoding { timeline, .. }: &Encoding, out: &mut dyn Write) -> io::Result<()> {
    let holes = |test: &dyn Fn(Hole) -> bool| list(timeline.holes().filter(|&hole| test(hole)).map(number));
    let ends = |end: fn(Jump) -> Hole| list(timeline.jumps().map(|(_, jump)| number(end(jump))));
    writeln!(out, "holes = {};\njumps = {};", timeline.holes().count(), timeline.jumps().count())?;
    writeln!(out, "from = [{}];", ends(|jump| jump.from))?;
    writeln!(out, "over = [{}];", ends(|jump| jump.over))?;
    writeln!(out, "to = [{}];", ends(|jump| jump.to))?;
    writeln!(out, "start = {{{}}};", holes(&|hole| timeline.puzzle.start.has(hole)))?;
    writeln!(out, "end_full = {{{}}};", holes(&|hole| timeline.puzzle.wants_peg(hole) == Some(true)))?;
    writeln!(out, "end_empty = {{{}}};", holes(&|hole| timeline.puzzle.wants_peg(hole) == Some(false)))?;
    writeln!(out, "steps = {};\nleast = {};", timeline.steps, timeline.least)
}

fn write_options(encoding: &Encoding, out: &mut dyn Write) -> io::Result<()> {
    let Encoding { model, options, symmetries, pagodas, .. } = encoding;
    let order = match options.branching.unwrap_or_default() {
        Branching::Static => "input_order",
        Branching::Conflict => "dom_w_deg",
        Branching::Sdf | Branching::Srf => "first_fail",
    };
    writeln!(out, "order = {order};")?;
    let end = (*model == Model::CpStates).then(|| options.branch_from.unwrap_or_default());
    if let Some(end) = end {
        writeln!(out, "first = {end:?};")?;
    }
    if has_play(encoding) {
        // The openings are the least when read forward, and all the rules must agree on one order.
        writeln!(out, "read_backward = {};", end == Some(End::Goal) && symmetries.depth == 0)?;
    }
    if !pagodas.is_empty() {
        writeln!(out, "floor = [{}];", list(pagodas.iter().map(|pagoda| pagoda.floor)))?;
        write_table("weight", "index_set(floor), HOLE", pagodas.iter().map(|pagoda| &pagoda.weights), out)?;
    }
    if !symmetries.mirrors.is_empty() {
        write_table("image", &format!("1..{}, CHOICE", symmetries.mirrors.len()), &symmetries.mirrors, out)?;
    }
    if symmetries.depth > 0 {
        let indexes = format!("1..{}, 1..{}", symmetries.openings.len(), symmetries.depth);
        writeln!(out, "depth = {};", symmetries.depth)?;
        write_table("openings", &indexes, &symmetries.openings, out)?;
    }
    Ok(())
}

fn write_preference(encoding: &Encoding, preference: &Preference, out: &mut dyn Write) -> io::Result<()> {
    let Preference { prices, patterns, weight } = preference;
    let timeline = &encoding.timeline;
    // Only the order of the prices matters, and their ranks fit any solver's integers.
    let ranked = sorted_set(prices.clone());
    let ranks = prices.iter().map(|price| ranked.partition_point(|lower| lower < price));
    let ranks: FxHashMap<Jump, usize> = timeline.puzzle.board.jumps().zip(ranks).collect();
    let set = |holes: &[Hole]| format!("{{{}}}", list(holes.iter().copied().map(number)));
    writeln!(out, "price = [{}];", list(timeline.jumps().map(|(_, jump)| ranks[&jump])))?;
    writeln!(out, "pattern_weight = {weight};")?;
    writeln!(out, "pattern_full = [{}];", list(patterns.iter().map(|pattern| set(&pattern.full))))?;
    writeln!(out, "pattern_empty = [{}];", list(patterns.iter().map(|pattern| set(&pattern.empty))))
}

fn write_table<'a, T: Display + 'a>(
    name: &str,
    indexes: &str,
    rows: impl IntoIterator<Item = &'a Vec<T>>,
    out: &mut dyn Write,
) -> io::Result<()> {
    writeln!(out, "{name} = array2d({indexes}, [")?;
    rows.into_iter().try_for_each(|row| writeln!(out, "  {},", list(row.iter())))?;
    writeln!(out, "]);")
}

fn list(items: impl Iterator<Item = impl Display>) -> String {
    items.map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}
