//! What holes and checks are called in PDDL.

use rustc_hash::FxHashSet;

use crate::pegs::puzzle::Board;

/// Words of PDDL and of the domains, which some planners refuse as objects. Their other words have a dash,
/// which no hole's name keeps.
const RESERVED: &str = "always and assign at check decrease define domain either empty end exists forall full \
    holding hole imply increase jump maximize minimize not number object or over peg playing preference \
    problem release sometime start stop transition when within";

/// A hole keeps its name where PDDL allows all of them. Else `7` becomes `h7`, or else holes are numbered.
pub(crate) fn holes(board: &Board) -> Vec<String> {
    let is_identifier = |name: &str| {
        name.starts_with(|c: char| c.is_ascii_lowercase())
            && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
            && (board.grid().is_some() || !RESERVED.split(' ').any(|word| word == name))
    };
    let prefixed = |prefix: &str| {
        let name =
            |hole| format!("{prefix}{}", board.hole_name(hole).to_lowercase().replace(['-', '.'], "_"));
        let names: Vec<String> = board.all_holes().map(name).collect();
        let usable: FxHashSet<&String> = names.iter().filter(|name| is_identifier(name)).collect();
        (usable.len() == names.len()).then_some(names)
    };
    prefixed("")
        .or_else(|| prefixed("h"))
        .unwrap_or_else(|| (1..=board.holes()).map(|n| format!("h{n}")).collect())
}

/// The check of the jump with this index. The one after the last is the end of the list.
pub(super) fn check(board: &Board, index: usize) -> String {
    if index == 2 * board.lines().len() { "check-end".to_owned() } else { format!("check-{}", index + 1) }
}
