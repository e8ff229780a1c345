//! A relaxed graph with the same additive costs and far fewer edges.
//!
//! An action with loosely connected parameters has a product of instances: any jig, onto any other, with any free
//! space. The cheapest of a product is a sum of cheapest choices, so each choice need be made only once.
//!
//! A fact's achievers are split by the precondition that most of them share, and the rest are split again, as in
//! Horner's rule. Each such set of remainders becomes one more fact, and equal sets become the same fact.

use rustc_hash::FxHashMap;

use super::relaxed::{Edges, RelaxedGraph};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::random::Random;

/// With fewer actions than this for each fact, there are no large products to find.
const ACTIONS_PER_FACT: usize = 8;
/// A set of no more achievers than this is written out, since a fact costs as much as several actions.
const FEW: usize = 2;
/// So is a set after this many splits. Products are found sooner, and nested preconditions would take cubic time.
const MOST_SPLITS: usize = 8;

/// The sum of a random number for each precondition. With 128 bits, different sets do not collide.
type Fingerprint = u128;

pub(super) struct Factored<'a> {
    /// Its first facts are those of the original graph.
    pub graph: RelaxedGraph<'a>,
    /// For each of those facts.
    fingerprints: Vec<Fingerprint>,
    /// The original actions, in the order of their fingerprints' low halves.
    actions: Vec<(u64, u32)>,
}

impl<'a> Factored<'a> {
    /// `None` unless it is at most two thirds of the size.
    pub fn of(original: &RelaxedGraph<'a>, budget: &Budget) -> Result<Option<Self>, Stop> {
        if original.actions() < ACTIONS_PER_FACT * original.facts() {
            return Ok(None);
        }
        Self::within(original, original.size() / 3 * 2, budget)
    }

    fn within(original: &RelaxedGraph<'a>, size: usize, budget: &Budget) -> Result<Option<Self>, Stop> {
        let mut random = Random::new(0);
        let mut draw = |_| Fingerprint::from(random.next()) << 64 | Fingerprint::from(random.next());
        let mut fingerprints: Vec<_> = (0..original.facts()).map(&mut draw).collect();
        fingerprints[original.always as usize] = 0;
        let whole = |action: u32| {
            let cost = mixed(original.costs[action as usize].into());
            sum(original.needs.of(action).iter().map(|&fact| fingerprints[fact as usize]).chain([cost]))
        };
        let wholes: Vec<_> = (0..original.actions() as u32).map(whole).collect();
        let mut builder = Builder {
            original,
            fingerprints: &fingerprints,
            edges: Edges::new(original.task),
            known: FxHashMap::default(),
            uses: vec![0; original.facts()],
            is_taken: vec![false; original.facts()],
            splits: 0,
            budget,
        };
        builder.is_taken[original.always as usize] = true;
        let mut achievers = Vec::new();
        // The goal comes last, and so does its action.
        for fact in 0..=original.goal {
            budget.check()?;
            let achiever = |&action: &u32| Achiever { pivot: 0, action, rest: wholes[action as usize] };
            achievers.clear();
            achievers.extend(original.added_by.of(fact).iter().map(achiever));
            builder.achieve(fact, None, &mut achievers);
            if builder.edges.size() > size {
                return Ok(None);
            }
        }
        let graph = RelaxedGraph::of_edges(original.task, builder.edges, budget)?;
        let mut actions: Vec<_> = wholes.iter().map(|&whole| whole as u64).zip(0..).collect();
        actions.sort_unstable();
        Ok(Some(Self { graph, fingerprints, actions }))
    }

    /// The original action that achieves `fact`, found by following the `supporters` through the new facts.
    pub fn supporter(&self, original: &RelaxedGraph<'_>, supporters: &[u32], fact: u32) -> u32 {
        let (mut key, mut cost, mut next) = (0, 0, Some(fact));
        while let Some(fact) = next.take() {
            let action = supporters[fact as usize];
            cost += self.graph.costs[action as usize];
            for &needed in self.graph.needs.of(action) {
                match self.fingerprints.get(needed as usize) {
                    Some(&fingerprint) => key = fingerprint.wrapping_add(key),
                    None => next = Some(needed),
                }
            }
        }
        let key = mixed(cost.into()).wrapping_add(key) as u64;
        let alike = &self.actions[self.actions.partition_point(|&(other, _)| other < key)..];
        let mut alike = alike.iter().take_while(|&&(other, _)| other == key).map(|&(_, action)| action);
        alike
            .find(|&action| original.adds.of(action).contains(&fact))
            .expect("each way stands for an achiever")
    }
}

fn sum(fingerprints: impl Iterator<Item = Fingerprint>) -> Fingerprint {
    fingerprints.fold(0, Fingerprint::wrapping_add)
}

/// Scrambles a sum, so that different sets of sums get different totals. Even 0, the empty sum, must count.
fn mixed(fingerprint: Fingerprint) -> Fingerprint {
    const ODD: Fingerprint = 0x9e37_79b9_7f4a_7c15_f39c_c060_5ced_c835;
    let round = |value: Fingerprint| (value ^ value >> 64).wrapping_mul(ODD);
    round(round(fingerprint.wrapping_add(ODD)))
}

struct Achiever {
    /// The precondition by which it is split off next.
    pivot: u32,
    action: u32,
    /// The fingerprint of its cost and its remaining preconditions.
    rest: Fingerprint,
}

struct Builder<'a> {
    original: &'a RelaxedGraph<'a>,
    fingerprints: &'a [Fingerprint],
    edges: Edges,
    /// For each set of remainders so far, the facts whose costs add up to that of its cheapest.
    known: FxHashMap<Fingerprint, Box<[u32]>>,
    /// By fact, how many achievers of the set in hand need it.
    uses: Vec<u32>,
    /// The preconditions that the splits above have accounted for.
    is_taken: Vec<bool>,
    splits: usize,
    budget: &'a Budget,
}

impl Builder<'_> {
    fn remainder(&self, achiever: &Achiever) -> impl Iterator<Item = u32> {
        self.original.needs.of(achiever.action).iter().copied().filter(|&fact| !self.is_taken[fact as usize])
    }

    /// Writes actions that add `head`, and need the `pivot` and the remainder of one of the achievers.
    fn achieve(&mut self, head: u32, pivot: Option<u32>, achievers: &mut [Achiever]) {
        let may_split = self.splits < MOST_SPLITS && self.budget.check().is_ok();
        if may_split && achievers.len() > FEW && pivot != Some(self.original.always) {
            self.splits += 1;
            let needs = self.cheapest(achievers);
            self.splits -= 1;
            return self.edges.push(None, 0, needs.iter().copied().chain(pivot), [head]);
        }
        for achiever in achievers {
            let needs: Vec<_> = self.remainder(achiever).chain(pivot).collect();
            self.edges.push(None, self.original.costs[achiever.action as usize], needs, [head]);
        }
    }

    /// Facts whose costs add up to that of the cheapest remainder. At most one of them is new.
    fn cheapest(&mut self, achievers: &mut [Achiever]) -> Box<[u32]> {
        let fingerprint = sum(achievers.iter().map(|achiever| mixed(achiever.rest)));
        if let Some(facts) = self.known.get(&fingerprint) {
            return facts.clone();
        }
        let mut facts = self.choose_pivots(achievers);
        if facts.is_empty() {
            let (choice, always) = (self.edges.new_fact(), self.original.always);
            achievers.sort_unstable_by_key(|achiever| (achiever.pivot, achiever.action));
            for alike in achievers.chunk_by_mut(|a, b| a.pivot == b.pivot) {
                let pivot = alike[0].pivot;
                let taken = if pivot == always { &[][..] } else { &[pivot] };
                self.without(taken, alike, |builder, alike| builder.achieve(choice, Some(pivot), alike));
            }
            facts.push(choice);
        } else {
            let rest = self.without(&facts, achievers, Self::cheapest);
            facts.extend(rest);
        }
        self.known.entry(fingerprint).or_insert(facts.into()).clone()
    }

    /// Gives each achiever its most widely shared precondition, and returns those that all of them have.
    fn choose_pivots(&mut self, achievers: &mut [Achiever]) -> Vec<u32> {
        let (mut uses, mut used) = (std::mem::take(&mut self.uses), Vec::new());
        for fact in achievers.iter().flat_map(|achiever| self.remainder(achiever)) {
            used.extend((uses[fact as usize] == 0).then_some(fact));
            uses[fact as usize] += 1;
        }
        let common: Vec<_> =
            used.iter().copied().filter(|&fact| uses[fact as usize] as usize == achievers.len()).collect();
        for achiever in achievers.iter_mut().filter(|_| common.is_empty()) {
            let pivot = self.remainder(achiever).max_by_key(|&fact| uses[fact as usize]);
            achiever.pivot = pivot.unwrap_or(self.original.always);
        }
        used.iter().for_each(|&fact| uses[fact as usize] = 0);
        self.uses = uses;
        common
    }

    /// Takes some preconditions out of the remainders, for the time of `then`.
    fn without<T>(
        &mut self,
        facts: &[u32],
        achievers: &mut [Achiever],
        then: impl FnOnce(&mut Self, &mut [Achiever]) -> T,
    ) -> T {
        let taken = sum(facts.iter().map(|&fact| self.fingerprints[fact as usize]));
        achievers.iter_mut().for_each(|achiever| achiever.rest = achiever.rest.wrapping_sub(taken));
        facts.iter().for_each(|&fact| self.is_taken[fact as usize] = true);
        let result = then(self, achievers);
        facts.iter().for_each(|&fact| self.is_taken[fact as usize] = false);
        result
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::planning::state::SearchTask;
    use crate::planning::task::{Fact, Task};

    const FACTS: u32 = 12;

    /// The cost and the supporter of each fact, from the equations of h-add.
    fn solve(graph: &RelaxedGraph<'_>, given: &[u32]) -> (Vec<Option<u32>>, Vec<u32>) {
        let (mut costs, mut supporters) = (vec![None; graph.facts()], vec![0; graph.facts()]);
        given.iter().chain([&graph.always]).for_each(|&fact| costs[fact as usize] = Some(0));
        for action in (0..graph.facts()).flat_map(|_| 0..graph.actions() as u32) {
            let Some(cost) = cost_of(graph, &costs, action) else { continue };
            for &fact in graph.adds.of(action) {
                if costs[fact as usize].is_none_or(|known| cost < known) {
                    (costs[fact as usize], supporters[fact as usize]) = (Some(cost), action);
                }
            }
        }
        (costs, supporters)
    }

    fn cost_of(graph: &RelaxedGraph<'_>, costs: &[Option<u32>], action: u32) -> Option<u32> {
        let mut needs = graph.needs.of(action).iter();
        needs.try_fold(graph.costs[action as usize], |sum, &fact| Some(sum + costs[fact as usize]?))
    }

    /// The achievers come from so few preconditions and costs that many sets are equal, or differ in one member.
    #[test]
    fn any_graph_keeps_its_costs_and_gets_back_a_cheapest_supporter() {
        let budget = Budget::unlimited();
        let facts = vec![Fact::Atom { negation: None }; FACTS as usize];
        let task = SearchTask::whole(Task { facts, ..Task::default() }, &budget).unwrap();
        for seed in 0..500 {
            let (random, mut edges) = (&mut Random::new(seed), Edges::new(&task));
            for head in 4..FACTS {
                let (cost, common) = (random.below(4) as u32 / 3, random.below(head as usize) as u32);
                for subset in (0..8_u32).filter(|subset| subset.count_ones() <= 1 || seed % 2 == 0) {
                    let needs = (0..3).filter(|&fact| subset >> fact & 1 == 1 && fact != common);
                    edges.push(None, cost, needs.chain([common]), (random.below(5) > 0).then_some(head));
                }
            }
            let original = RelaxedGraph::of_edges(&task, edges, &budget).unwrap();
            let factored = Factored::within(&original, usize::MAX, &budget).unwrap().unwrap();
            let given: Vec<_> = (0..FACTS).filter(|_| random.below(3) == 0).collect();
            let ((expected, _), (costs, supporters)) =
                (solve(&original, &given), solve(&factored.graph, &given));
            assert_eq!(costs[..expected.len()], expected, "seed {seed}");
            for fact in (0..FACTS).filter(|fact| costs[*fact as usize].is_some() && !given.contains(fact)) {
                let action = factored.supporter(&original, &supporters, fact);
                assert_eq!(cost_of(&original, &expected, action), expected[fact as usize], "seed {seed}");
            }
        }
    }
}
