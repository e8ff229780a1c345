//! Finds landmarks, which every plan makes true at some point, and orders among them.
//!
//! Single facts come from labels propagated through the relaxed graph (Zhu and Givan 2003).
//! Small disjunctions and the orders come from the actions that can reach a landmark first
//! (Hoffmann, Porteous and Sebastia 2004). They only guide a search, and never prune it.

use std::collections::{BTreeMap, VecDeque};

use super::relaxed::RelaxedGraph;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::collections::bits::{self, Bits};
use crate::planning::collections::relation::Relation;
use crate::planning::collections::sorted_set;
use crate::planning::state::Group;
use crate::planning::task::FactId;
use crate::planning::task::effects::indices;

const LARGEST_DISJUNCTION: usize = 4;
/// An action may have thousands of facts. The orders look at only so many that its achievers share.
const MOST_SHARED: usize = 64;
/// Labels can grow with the square of the task. Past these totals, the goals are the only landmarks.
const LABEL_WORK: usize = 200_000_000;
const LABEL_ENTRIES: usize = 4_000_000;

pub(super) struct Landmarks {
    /// The goals come first.
    pub count: usize,
    /// From a fact to the landmarks that it satisfies.
    pub satisfies: Relation,
    /// From a landmark to those that must hold just before it first does.
    pub needs: Relation,
    /// From a landmark to the goals that reaching it would undo.
    pub undoes: Relation,
}

impl Landmarks {
    pub fn find(graph: &RelaxedGraph<'_>, budget: &Budget) -> Result<Self, Stop> {
        let task = &graph.task.ground;
        let labels = labels(graph, budget)?.unwrap_or_else(|| vec![Vec::new(); graph.facts()]);
        let group_of = Group::index(graph.task.groups.iter().map(|group| &group.facts), graph.facts());
        let initial = bits::set_of(graph.facts(), indices(&task.init));
        let mut members: Vec<Vec<u32>> = Vec::new();
        let mut ids = BTreeMap::new();
        let facts = labels[graph.goal as usize].iter().copied().filter(|&fact| fact < graph.always);
        for fact in task.goal.iter().map(|fact| fact.0).chain(facts) {
            intern(vec![fact], &mut ids, &mut members);
        }

        let (mut needs, mut undoes) = (Vec::new(), Vec::new());
        for id in 0..members.len() as u32 {
            budget.check()?;
            let fact = members[id as usize][0];
            let first = first_achievers(graph, &labels, fact);
            if initial.has(fact as usize) || first.is_empty() {
                continue;
            }
            let mut entailed = shared(&first, |action| graph.needs.of(action));
            needs.extend(entailed.iter().filter_map(|&fact| Some((id, *ids.get(&[fact][..])?))));
            for options in disjunctions(graph, &first, &group_of) {
                if options.iter().all(|&fact| !initial.has(fact as usize) && !ids.contains_key(&[fact][..])) {
                    needs.push((id, intern(options, &mut ids, &mut members)));
                }
            }
            entailed.extend(shared(&first, |action| graph.adds.of(action)));
            let undone = undone_goals(graph, &first, &entailed);
            let later =
                |&goal: &u32| goal != id && !labels[fact as usize].contains(&members[goal as usize][0]);
            undoes.extend(undone.filter(later).map(|goal| (id, goal)));
        }
        let satisfies = (0..).zip(&members).flat_map(|(id, facts)| facts.iter().map(move |&fact| (fact, id)));
        Ok(Self {
            count: members.len(),
            satisfies: Relation::new(graph.facts(), satisfies.collect()),
            needs: Relation::new(members.len(), needs),
            undoes: Relation::new(members.len(), undoes),
        })
    }
}

fn intern(facts: Vec<u32>, ids: &mut BTreeMap<Vec<u32>, u32>, members: &mut Vec<Vec<u32>>) -> u32 {
    *ids.entry(facts).or_insert_with_key(|facts| {
        members.push(facts.clone());
        members.len() as u32 - 1
    })
}

/// For each fact, those that every relaxed plan for it needs, itself among them. Empty if unreachable.
fn labels(graph: &RelaxedGraph<'_>, budget: &Budget) -> Result<Option<Vec<Vec<u32>>>, Stop> {
    let mut labels = vec![Vec::new(); graph.facts()];
    let mut unsatisfied_preconditions = graph.need_counts();
    let (mut open, mut is_open) = (VecDeque::new(), vec![false; graph.actions()]);
    // The facts whose label has changed, and whether it is their first.
    let mut changed: Vec<_> =
        graph.true_facts(&graph.task.initial_state()).map(|fact| (fact, true)).collect();
    changed.iter().for_each(|&(fact, _)| labels[fact as usize] = vec![fact]);
    let (mut union, mut in_union) = (Vec::new(), vec![false; graph.facts()]);
    let (mut work, mut entries) = (0, 0);
    while work < LABEL_WORK && entries < LABEL_ENTRIES {
        budget.check()?;
        for (fact, is_first) in changed.drain(..) {
            for &action in graph.needed_by.of(fact) {
                unsatisfied_preconditions[action as usize] -= u32::from(is_first);
                if unsatisfied_preconditions[action as usize] == 0
                    && !std::mem::replace(&mut is_open[action as usize], true)
                {
                    open.push_back(action);
                }
            }
        }
        let Some(action) = open.pop_front() else { return Ok(Some(labels)) };
        is_open[action as usize] = false;
        for &fact in graph.needs.of(action).iter().flat_map(|&needed| &labels[needed as usize]) {
            work += 1;
            if !std::mem::replace(&mut in_union[fact as usize], true) {
                union.push(fact);
            }
        }
        for &added in graph.adds.of(action) {
            let label = &mut labels[added as usize];
            let before = label.len();
            if before == 0 {
                label.extend(union.iter().chain([&added]));
                entries += label.len();
            } else {
                label.retain(|&fact| fact == added || in_union[fact as usize]);
            }
            changed.extend((label.len() != before).then_some((added, before == 0)));
        }
        union.drain(..).for_each(|fact| in_union[fact as usize] = false);
    }
    Ok(None)
}

/// The actions that add `fact` and can be reached without it.
fn first_achievers(graph: &RelaxedGraph<'_>, labels: &[Vec<u32>], fact: u32) -> Vec<u32> {
    let comes_first =
        |&needed: &u32| !labels[needed as usize].is_empty() && !labels[needed as usize].contains(&fact);
    graph
        .added_by
        .of(fact)
        .iter()
        .copied()
        .filter(|&action| graph.needs.of(action).iter().all(comes_first))
        .collect()
}

/// The facts that are in the sorted list of each of the actions.
fn shared<'a, T: Copy + Ord + 'a>(actions: &[u32], list: impl Fn(u32) -> &'a [T]) -> Vec<T> {
    let in_all = |fact: &T| actions.iter().all(|&action| list(action).binary_search(fact).is_ok());
    list(actions[0]).iter().copied().filter(in_all).take(MOST_SHARED).collect()
}

/// The small sets of facts from one group such that each of the actions needs one.
fn disjunctions(graph: &RelaxedGraph<'_>, actions: &[u32], group_of: &[Option<usize>]) -> Vec<Vec<u32>> {
    let options = |group| {
        let in_group = |&action| {
            graph.needs.of(action).iter().copied().find(|&fact| group_of[fact as usize] == Some(group))
        };
        let facts = sorted_set(actions.iter().map(in_group).collect::<Option<Vec<_>>>()?);
        (2..=LARGEST_DISJUNCTION).contains(&facts.len()).then_some(facts)
    };
    graph.needs.of(actions[0]).iter().filter_map(|&fact| options(group_of[fact as usize]?)).collect()
}

/// The goals, by their place, that all of the actions delete or that exclude an `entailed` fact.
fn undone_goals(graph: &RelaxedGraph<'_>, actions: &[u32], entailed: &[u32]) -> impl Iterator<Item = u32> {
    let task = graph.task;
    let deleted = shared(actions, |action| {
        graph.operators[action as usize].map_or(&[], |id| &task.operator(id).delete)
    });
    let compatible = task.pairs.as_ref().map(|pairs| {
        let mut compatible = vec![u64::MAX; task.ground.facts.len().div_ceil(64)];
        let entailed = entailed.iter().filter(|&&fact| fact < graph.always);
        entailed.for_each(|&fact| compatible.intersect(pairs.partners(fact as usize)));
        compatible
    });
    let excludes = move |goal: &FactId| compatible.as_ref().is_some_and(|facts| !facts.has(goal.index()));
    (0..)
        .zip(&task.ground.goal)
        .filter(move |(_, goal)| deleted.binary_search(goal).is_ok() || excludes(goal))
        .map(|(id, _)| id)
}
