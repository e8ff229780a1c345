//! Covers the facts with groups of which at most one holds at a time.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::invariants::mutex_groups;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::collections::bits::{self, Bits};
use crate::planning::collections::relation::Relation;
use crate::planning::simplify::Pairs;
use crate::planning::task::effects::{effects, indices};
use crate::planning::task::{FactId, Task};

pub(crate) struct Group {
    pub facts: Vec<FactId>,
    /// Whether one of them always holds.
    pub exhaustive: bool,
}

pub(super) fn cover(task: &Task, pairs: Option<&Pairs>, budget: &Budget) -> Result<Vec<Group>, Stop> {
    let Some(pairs) = pairs else {
        let mut uncovered = bits::full(task.facts.len());
        let mut lists = Group::share_out(&Group::all(task, mutex_groups(task, budget)?), &mut uncovered);
        lists.extend(uncovered.ones().map(|fact| vec![FactId(fact as u32)]));
        return Ok(Group::all(task, lists));
    };
    let mut uncovered = pairs.singles().to_vec();
    // A group that grows from an initial fact is the likeliest to be exhaustive.
    let mut seeds: Vec<_> = indices(&task.init).collect();
    seeds.sort_by_cached_key(|&fact| pairs.partners(fact).count());
    let mut groups = Vec::new();
    for seed in seeds.into_iter().chain(pairs.singles().ones()) {
        if uncovered.has(seed) {
            budget.check()?;
            let facts = clique(seed, &uncovered, pairs);
            indices(&facts).for_each(|fact| uncovered.unset(fact));
            groups.push(facts);
        }
    }
    Ok(Group::all(task, groups))
}

/// Greedy: of the facts that exclude `seed`, first those that exclude most of the others.
fn clique(seed: usize, uncovered: &[u64], pairs: &Pairs) -> Vec<FactId> {
    let mut candidates = uncovered.to_vec();
    candidates.subtract(pairs.partners(seed));
    let mut order: Vec<_> = candidates.ones().collect();
    order.sort_by_cached_key(|&fact| {
        let words = candidates.iter().zip(pairs.partners(fact));
        Reverse(words.map(|(candidates, partners)| (candidates & !partners).count_ones()).sum::<u32>())
    });
    let mut members = vec![FactId(seed as u32)];
    for fact in order {
        if candidates.has(fact) {
            candidates.subtract(pairs.partners(fact));
            members.push(FactId(fact as u32));
        }
    }
    members
}

impl Group {
    /// A group is exhaustive if one member holds at first, and whatever deletes a member adds one.
    pub fn all(task: &Task, lists: Vec<Vec<FactId>>) -> Vec<Self> {
        let members =
            (0..).zip(&lists).flat_map(|(group, facts)| facts.iter().map(move |fact| (fact.0, group)));
        let members = Relation::new(task.facts.len(), members.collect());
        let groups_of =
            |facts| indices(facts).flat_map(|fact| members.of(fact as u32)).map(|&group| group as usize);
        let mut groups: Vec<_> = lists.into_iter().map(|facts| Self { facts, exhaustive: false }).collect();
        groups_of(&task.init).for_each(|group| groups[group].exhaustive = true);
        for effect in task.operators.iter().flat_map(effects) {
            for group in groups_of(effect.delete) {
                groups[group].exhaustive =
                    groups[group].exhaustive && groups_of(effect.add).any(|other| other == group);
            }
        }
        groups
    }

    /// Makes disjoint lists of the `free` facts from groups that may overlap. The group with the most free
    /// facts takes them first, and a group with only one takes none.
    pub fn share_out<'a>(groups: impl IntoIterator<Item = &'a Self>, free: &mut [u64]) -> Vec<Vec<FactId>> {
        let entry = |(place, group): (usize, &'a Self)| (group.facts.len(), Reverse(place), &group.facts);
        let mut largest: BinaryHeap<_> = groups.into_iter().enumerate().map(entry).collect();
        let mut lists = Vec::new();
        while let Some((hoped @ 2.., place, facts)) = largest.pop() {
            let left: Vec<_> = facts.iter().copied().filter(|fact| free.has(fact.index())).collect();
            if left.len() < hoped {
                largest.push((left.len(), place, facts));
            } else {
                indices(&left).for_each(|fact| free.unset(fact));
                lists.push(left);
            }
        }
        lists
    }

    /// For each fact, the place of the list that has it. The lists must not overlap.
    pub fn index<'a>(lists: impl Iterator<Item = &'a Vec<FactId>>, facts: usize) -> Vec<Option<usize>> {
        let mut group_of = vec![None; facts];
        for (index, list) in lists.enumerate() {
            indices(list).for_each(|fact| group_of[fact] = Some(index));
        }
        group_of
    }
}
