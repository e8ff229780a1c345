//! Matches a task with a puzzle by the shape of its jumps, where its objects do not name the holes.
//!
//! The recogniser finds a game in the task. If that is the puzzle's game with the holes in another
//! order, each operator has a line. The match proves nothing, so the walk still compares the two games.

use petgraph::algo::subgraph_isomorphisms_iter;
use petgraph::graph::{DiGraph, NodeIndex};
use rustc_hash::FxHashMap;

use crate::pegs::jump::{Game, Outline};
use crate::pegs::puzzle::{Hole, Jump, Puzzle};
use crate::planning::task::Task;

#[derive(Clone, Copy, PartialEq)]
enum Node {
    Hole { start: bool, goal: Option<bool> },
    Jump(Jump),
}

/// By operator, the line of its jump.
pub(super) fn lines_by_shape(puzzle: &Puzzle, task: &Task) -> Option<Vec<Vec<Jump>>> {
    let outline = Outline::in_task(task).ok()?;
    let (theirs, ours) = (graph(&outline.game), graph(&Game::of(puzzle)));
    if theirs.node_count() != ours.node_count() || theirs.edge_count() != ours.edge_count() {
        return None;
    }
    let mut are_alike = |a: &Node, b: &Node| a == b || matches!((a, b), (Node::Jump(_), Node::Jump(_)));
    let images = subgraph_isomorphisms_iter(&&theirs, &&ours, &mut are_alike, &mut |(), ()| true)?.next()?;
    let pairs = theirs.node_weights().zip(images).filter_map(|(node, image)| {
        match (*node, ours[NodeIndex::new(image)]) {
            (Node::Jump(jump), Node::Jump(image)) => Some((jump, image)),
            _ => None,
        }
    });
    let lines: FxHashMap<Jump, Jump> = pairs.collect();
    let line_of = |jump: &Option<Jump>| Vec::from_iter(jump.and_then(|jump| lines.get(&jump).copied()));
    Some(outline.jumps.iter().map(line_of).collect())
}

/// An edge leads from each of a jump's two pegs to the jump, and from there to its landing hole.
/// Like the grounder, it leaves out the jumps that cannot happen even if nothing is ever undone.
fn graph(game: &Game) -> DiGraph<Node, ()> {
    let (mut graph, mut nodes) = (DiGraph::new(), FxHashMap::<Hole, NodeIndex>::default());
    for (&jump, _) in game.jumps.iter().zip(game.earliest_rounds()).filter(|(_, round)| round.is_some()) {
        let [from, over, to] = jump.holes().map(|hole| {
            let goal = game.goal.wants_peg(hole).filter(|_| game.has_goal());
            *nodes
                .entry(hole)
                .or_insert_with(|| graph.add_node(Node::Hole { start: game.start.has(hole), goal }))
        });
        let node = graph.add_node(Node::Jump(jump));
        for (source, target) in [(from, node), (over, node), (node, to)] {
            graph.add_edge(source, target, ());
        }
    }
    graph
}
