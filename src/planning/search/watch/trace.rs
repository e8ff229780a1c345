//! A search's expansions as JSON lines.

use rustc_hash::FxHashMap;
use serde::Serialize;

use super::Scene;
use crate::base::budget::Budget;
use crate::base::number::Number;
use crate::planning::state::Word;

/// Large states make long lines, so the size has a limit of its own.
const MOST_BYTES: usize = 50 << 20;

#[derive(Serialize)]
struct Line {
    state: usize,
    parent: Option<usize>,
    action: Option<String>,
    g: Number,
    h: Option<Number>,
    facts: Vec<String>,
    /// Marks the last line of a trace that stops before the search did.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    cut: bool,
}

pub(super) fn write(scene: &Scene<'_>, budget: &Budget) -> String {
    let Scene { tree, labels, .. } = scene;
    let (mut text, mut states) = (String::new(), FxHashMap::<usize, Vec<Word>>::default());
    for (count, &place) in (1..).zip(&tree.expansions) {
        let node = &tree.nodes[place];
        let state = scene.state(node, |parent| &states[&parent]);
        let cut = if count == tree.expansions.len() { tree.is_cut } else { text.len() > MOST_BYTES };
        let line = Line {
            state: node.state,
            parent: node.edge.map(|(parent, _)| tree.nodes[parent].state),
            action: node.edge.map(|(_, step)| labels.operator(step)),
            g: Number(node.g),
            h: node.h.map(Number),
            facts: scene.facts(&state),
            cut,
        };
        text += &serde_json::to_string(&line).expect("a line has only numbers and text");
        text.push('\n');
        if cut {
            budget.progress.warn(format!("the trace is cut after the first {count} expansions"));
            break;
        }
        states.insert(place, state);
    }
    text
}
