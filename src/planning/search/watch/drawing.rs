//! A search tree in the DOT language of Graphviz.

use rustc_hash::{FxHashMap, FxHashSet};

use super::dot::{caption, quoted, quoted_lines};
use super::tree::MOST_DRAWN;
use super::{Node, Picture, Scene};
use crate::base::budget::Budget;
use crate::base::number::Number;
use crate::planning::state::Word;

/// A state with more facts than this shows only how it differs from its parent.
const MOST_FACTS: usize = 12;

const KEY: &str = "#n: the n-th expansion    g: the cost so far    h: the estimate\n\
    gold: the plan    double outline: the goal    dashed: generated, and not expanded";

pub(super) fn write(scene: &Scene<'_>, picture: Option<&Picture>, budget: &Budget) -> String {
    let Scene { tree, labels, .. } = scene;
    let cut = (tree.nodes.len() > MOST_DRAWN)
        .then(|| format!("the search tree is cut after its first {MOST_DRAWN} nodes"));
    let mut text = format!(
        "digraph search_tree {{\n    {} ordering=out\n    \
         node [shape=box fontname=Courier fontsize=11]\n    edge [fontname=Helvetica fontsize=10]\n",
        caption(KEY, cut, budget)
    );
    let orders: FxHashMap<usize, usize> = tree.expansions.iter().copied().zip(1..).collect();
    let plan: FxHashSet<usize> = tree.goal.iter().flat_map(|&goal| tree.ancestors(goal)).collect();
    let mut states: Vec<Vec<Word>> = Vec::new();
    for (place, node) in tree.nodes.iter().enumerate().take(MOST_DRAWN) {
        let state = scene.state(node, |parent| &states[parent]);
        let body = picture.and_then(|draw| draw(&steps_to(scene, place))).unwrap_or_else(|| {
            facts(scene, &state, node.edge.map(|(parent, _)| &states[parent][..])).join("\n")
        });
        let label = quoted_lines(&format!("{}\n{body}", heading(node, orders.get(&place))));
        let look = match (tree.goal == Some(place), plan.contains(&place), orders.contains_key(&place)) {
            (true, ..) => " style=filled fillcolor=gold peripheries=2",
            (_, true, _) => " style=filled fillcolor=gold",
            (.., false) => " style=dashed",
            _ => "",
        };
        text += &format!("    {place} [label={label}{look}]\n");
        if let Some((parent, step)) = node.edge {
            let width = if plan.contains(&place) { " penwidth=2.5" } else { "" };
            let label = quoted(&format!(" {} ", labels.operator(step)));
            text += &format!("    {parent} -> {place} [label={label}{width}]\n");
        }
        states.push(state);
    }
    text + "}\n"
}

/// `#3 g=2 h=5`
fn heading(node: &Node, order: Option<&usize>) -> String {
    let order = order.map(|order| format!("#{order} ")).unwrap_or_default();
    let estimate = node.h.map(|h| if h.is_finite() { format!(" h={}", Number(h)) } else { " h=∞".into() });
    format!("{order}g={}{}", Number(node.g), estimate.unwrap_or_default())
}

fn steps_to(Scene { tree, labels, .. }: &Scene<'_>, node: usize) -> Vec<String> {
    let edges = tree.ancestors(node).filter_map(|node| tree.nodes[node].edge);
    let mut steps: Vec<_> = edges.map(|(_, step)| labels.operator(step)).collect();
    steps.reverse();
    steps
}

fn facts(scene: &Scene<'_>, state: &[Word], parent: Option<&[Word]>) -> Vec<String> {
    let mut lines = scene.facts(state);
    if let Some(before) = parent.filter(|_| lines.len() > MOST_FACTS).map(|parent| scene.facts(parent)) {
        let only_in = |sign: char, these: &[String], others: &[String]| {
            let others: FxHashSet<_> = others.iter().collect();
            let own = these.iter().filter(|fact| !others.contains(fact));
            own.map(|fact| format!("{sign} {fact}")).collect::<Vec<_>>()
        };
        lines = [only_in('+', &lines, &before), only_in('-', &before, &lines)].concat();
    }
    if lines.len() > MOST_FACTS {
        let more = format!("and {} more", lines.len() - MOST_FACTS);
        lines.splice(MOST_FACTS.., [more]);
    }
    lines
}
