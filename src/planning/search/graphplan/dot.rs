//! The planning graph in the DOT language of Graphviz, with a panel for each level.

use rustc_hash::FxHashSet;

use super::graph::PlanningGraph;
use super::level::Level;
use super::negations::with_negations;
use crate::base::budget::Budget;
use crate::planning::search::watch::dot::caption;
use crate::planning::task::{FactId, Labels, OperatorId, Task};

/// The drawing is cut at these sizes, beyond which Graphviz takes minutes and nobody can read the result.
const MOST_FACTS: usize = 2000;
const MOST_ARROWS: usize = 20_000;

const KEY: &str = "F: fact    A: action    N: no-op    double outline: goal    gold: the plan    \
    each mutex is listed once, in the row of the first of its pair";

/// Draws the first `levels` of actions, each between the facts before it and after it.
pub(super) fn draw(
    task: &Task,
    levels: usize,
    steps: &[Vec<OperatorId>],
    labels: &dyn Labels,
    budget: &Budget,
) -> String {
    let panels = panels(task, levels, steps, labels, &budget.or_grace());
    let cut = (panels.len() < levels)
        .then(|| format!("the planning graph is cut after {} of its {levels} levels", panels.len()));
    // From left to right, Graphviz puts the first cluster at the bottom.
    let panels: String = panels.into_iter().rev().collect();
    format!(
        "digraph planning_graph {{\n    {}\n    \
         rankdir=LR ranksep=0.8 nodesep=0.06\n    \
         node [shape=box fontname=Helvetica fontsize=12 height=0.24 margin=\"0.08,0.03\"]\n    \
         edge [arrowsize=0.6 tailport=e headport=w]\n{panels}}}\n",
        caption(KEY, cut, budget)
    )
}

/// The panels of the first levels, as many as fit the limits.
fn panels(
    task: &Task,
    levels: usize,
    steps: &[Vec<OperatorId>],
    labels: &dyn Labels,
    budget: &Budget,
) -> Vec<String> {
    let mut panels = Vec::new();
    if task.facts.len() > MOST_FACTS {
        return panels;
    }
    let task = &with_negations(task);
    let Ok(mut graph) = PlanningGraph::new(task, budget) else { return panels };
    let (needed, mut arrows) = (needed_facts(task, steps), 0);
    for number in 0..levels {
        if graph.grow_to(number + 1, budget).is_err() {
            break;
        }
        let plan = steps.get(number).map(|step| (&step[..], [&needed[number], &needed[number + 1]]));
        let level = Level::new(&graph, number, plan, labels);
        arrows += level.arrows();
        if arrows > MOST_ARROWS {
            break;
        }
        panels.push(level.panel());
    }
    panels
}

/// For each level of facts, those on which the plan relies.
fn needed_facts(task: &Task, steps: &[Vec<OperatorId>]) -> Vec<FxHashSet<FactId>> {
    let mut levels = vec![task.goal.iter().copied().collect::<FxHashSet<_>>()];
    for step in steps.iter().rev() {
        let operators = || step.iter().map(|id| &task.operators[id.index()]);
        let mut below = levels[0].clone();
        below.retain(|fact| !operators().any(|operator| operator.add.contains(fact)));
        below.extend(operators().flat_map(|operator| &operator.precondition));
        levels.insert(0, below);
    }
    levels
}
