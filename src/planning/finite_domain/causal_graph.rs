//! Which variables bear on which.

use petgraph::Direction::{Incoming, Outgoing};
use petgraph::algo::tarjan_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::EdgeRef;
use rustc_hash::FxHashMap;

use super::task::FiniteTask;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::collections::sorted_set;
use crate::planning::task::FactId;
use crate::planning::task::effects::effects;

/// The graph only guides the choice of patterns and of an order. So an operator with thousands of variables need
/// not link them all in pairs.
const WIDEST: usize = 256;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Arc {
    /// An operator changes both.
    JointEffect,
    /// An operator reads the first and changes the second.
    Condition,
}

pub(crate) struct CausalGraph(DiGraph<(), Arc>);

impl CausalGraph {
    pub fn new(finite: &FiniteTask<'_>, budget: &Budget) -> Result<Self, Stop> {
        let mut arcs = FxHashMap::default();
        let mut link = |sources: &[usize], targets: &[usize], kind: Arc| {
            for &source in sources.iter().take(WIDEST) {
                for &target in targets.iter().take(WIDEST).filter(|&&target| target != source) {
                    let known = arcs.entry((source as u32, target as u32)).or_insert(kind);
                    *known = kind.max(*known);
                }
            }
        };
        let variables = |facts: &[&[FactId]]| -> Vec<usize> {
            let assignments = facts.iter().copied().flatten().filter_map(|&fact| finite.assignment(fact));
            assignments
                .map(|it| it.variable)
                .filter(|&variable| finite.variables[variable].size > 1)
                .collect()
        };
        for (operator, ground) in finite.operators.iter().zip(&finite.task.ground.operators) {
            budget.check()?;
            let changed: Vec<_> = operator.effects.iter().map(|effect| effect.variable).collect();
            link(&variables(&[&ground.precondition]), &changed, Arc::Condition);
            link(&changed, &changed, Arc::JointEffect);
            for effect in effects(ground).skip(1) {
                let read = variables(&[&ground.precondition, effect.condition]);
                link(&read, &variables(&[effect.add, effect.delete]), Arc::Condition);
            }
        }
        let arcs = sorted_set(arcs.into_iter().map(|((source, target), kind)| (source, target, kind)));
        let mut graph = DiGraph::with_capacity(finite.variables.len(), arcs.len());
        for _ in &finite.variables {
            graph.add_node(());
        }
        graph.extend_with_edges(arcs);
        Ok(Self(graph))
    }

    /// The variables that an operator reads when it changes this one.
    pub fn conditions(&self, variable: usize) -> impl Iterator<Item = usize> {
        let arcs = self.0.edges_directed(NodeIndex::new(variable), Incoming);
        arcs.filter(|arc| *arc.weight() == Arc::Condition).map(|arc| arc.source().index())
    }

    /// The variables that an arc of any kind and direction joins to this one, in ascending order.
    pub fn neighbours(&self, variable: usize) -> Vec<usize> {
        let along = |direction| self.0.neighbors_directed(NodeIndex::new(variable), direction);
        sorted_set(along(Incoming).chain(along(Outgoing)).map(NodeIndex::index))
    }

    /// The variables by strongly connected components, causes before their effects.
    pub fn topological_order(&self) -> Vec<usize> {
        tarjan_scc(&self.0).into_iter().rev().flatten().map(NodeIndex::index).collect()
    }
}
