//! Structural symmetries (Shleyfman and others 2015): permutations of the facts that keep the operators,
//! their costs, the rules and the goal. The start may move.

use rustc_hash::FxHashSet;

use super::automorphisms::{Finder, Graph};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::collections::bits::{self, Bits};
use crate::planning::collections::sorted_set;
use crate::planning::finite_domain::FiniteTask;
use crate::planning::state::SearchTask;
use crate::planning::task::effects::{effects, indices};
use crate::planning::task::{Fact, FactId, Task};

/// The edges that the search for symmetries may follow, which takes about a tenth of a second.
const WORK: usize = 100_000_000;
/// A task is not even looked at if that work is less than so many passes over its effects.
const FEWEST_PASSES: usize = 100;
/// Beyond this many groups, the symmetries are not checked but given up.
const MOST_GROUPS: usize = 5000;

/// What a node stands for. An operator's colour also holds its cost.
#[derive(Clone, Copy)]
enum Kind {
    Fact,
    Operator,
    Effect,
    Rule,
}

/// Each generator, as the image of every fact.
///
/// Packed states and abstractions rest on mutexes that hold because of the start. So the generators
/// must keep those, or else keep the start.
pub(super) fn generators(task: &SearchTask, budget: &Budget) -> Result<Vec<Vec<u32>>, Stop> {
    let entries = task
        .ground
        .operators
        .iter()
        .flat_map(effects)
        .map(|it| 1 + it.condition.len() + it.add.len() + it.delete.len());
    if entries.sum::<usize>() > WORK / FEWEST_PASSES {
        return Ok(Vec::new());
    }
    let (graph, mut colours) = describe(&task.ground);
    let facts = task.ground.facts.len();
    if let Some(pairs) = &task.pairs {
        let mut colours = colours.clone();
        (0..facts).for_each(|fact| colours[fact] += (pairs.partners(fact).count() as u64) << 32);
        let mut generators = Finder::new(&graph, facts, WORK, budget).generators(&colours);
        generators.retain(|images| {
            let keeps_mutexes = |fact: usize| {
                let (own, of_image) = (pairs.partners(fact), pairs.partners(images[fact] as usize));
                (0..facts).all(|other| own.has(other) == of_image.has(images[other] as usize))
            };
            (0..facts).filter(|&fact| images[fact] as usize != fact).all(keeps_mutexes)
        });
        if generators.is_empty() || keep_exhaustive_groups(task, &generators, budget)? {
            return Ok(generators);
        }
    }
    indices(&task.ground.init).for_each(|fact| colours[fact] += 1 << 32);
    Ok(Finder::new(&graph, facts, WORK, budget).generators(&colours))
}

/// Whether, wherever the generators take the start, each group of which one fact must hold has one.
fn keep_exhaustive_groups(task: &SearchTask, generators: &[Vec<u32>], budget: &Budget) -> Result<bool, Stop> {
    let finite = FiniteTask::new(task, budget)?;
    let variables =
        finite.variables.iter().filter(|it| it.size as usize == it.facts.len()).map(|it| &it.facts);
    let groups = task.groups.iter().chain(&finite.invariants).filter(|it| it.exhaustive).map(|it| &it.facts);
    let mut seen: FxHashSet<_> = variables.chain(groups).map(|facts| sorted_set(indices(facts))).collect();
    let mut open: Vec<_> = seen.iter().cloned().collect();
    let start = bits::set_of(task.ground.facts.len(), indices(&task.ground.init));
    while let Some(group) = open.pop() {
        budget.check()?;
        if !group.iter().any(|&fact| start.has(fact)) || seen.len() > MOST_GROUPS {
            return Ok(false);
        }
        let moving =
            generators.iter().filter(|images| group.iter().any(|&fact| images[fact] as usize != fact));
        let images = moving.map(|images| sorted_set(group.iter().map(|&fact| images[fact] as usize)));
        open.extend(images.filter(|image| seen.insert(image.clone())));
    }
    Ok(true)
}

/// The task as a graph, with the colour of each node. The facts come first.
fn describe(task: &Task) -> (Graph, Vec<u64>) {
    let mut colours = vec![Kind::Fact as u64; task.facts.len()];
    indices(&task.goal).for_each(|fact| colours[fact] += 4);
    // An edge's label has a bit for each list that holds the fact, and higher bits in its twin.
    let mut edges = Vec::new();
    let mut link = |node: usize, lists: [&[FactId]; 3]| {
        for (label, fact) in
            [1, 2, 4].into_iter().zip(lists).flat_map(|(it, list)| list.iter().map(move |fact| (it, fact)))
        {
            edges.extend([(node as u32, fact.0, label), (fact.0, node as u32, label << 3)]);
        }
    };
    let mut add_node = |kind: Kind, cost: u32| {
        colours.push(kind as u64 + (u64::from(cost) << 8));
        colours.len() - 1
    };
    for (index, fact) in task.facts.iter().enumerate() {
        if let &Fact::Negation(atom) = fact {
            link(index, [&[atom], &[], &[]]);
        }
    }
    for operator in &task.operators {
        let node = add_node(Kind::Operator, operator.cost);
        link(node, [&operator.precondition, &operator.add, &operator.delete]);
        for effect in &operator.conditional {
            let part = add_node(Kind::Effect, 0);
            link(part, [&effect.condition, &effect.add, &effect.delete]);
            link(part, [&[FactId(node as u32)], &[], &[]]);
        }
    }
    for rule in &task.rules {
        link(add_node(Kind::Rule, 0), [&rule.body, &[rule.head], rule.unless.as_slice()]);
    }
    edges.sort_unstable();
    edges.dedup_by(|later, earlier| {
        let is_twin = (later.0, later.1) == (earlier.0, earlier.1);
        earlier.2 |= if is_twin { later.2 } else { 0 };
        is_twin
    });
    let mut graph = Graph::from_sorted_edges(&edges).expect("the edges are sorted and distinct");
    while graph.node_count() < colours.len() {
        graph.add_node(());
    }
    (graph, colours)
}
