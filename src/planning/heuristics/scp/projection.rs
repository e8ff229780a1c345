//! Projections onto a few variables, which are the abstractions behind pattern databases.
//!
//! States and transitions that break a mutex are left out (Haslum, Bonet and Geffner 2005), also where
//! the other fact lies outside the pattern.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::mapping::{Abstraction, Mapping};
use super::system::{Labels, Transition, TransitionSystem};
use crate::planning::collections::bits::{self, Bits};
use crate::planning::collections::relation::Relation;
use crate::planning::finite_domain::{Assignment, FiniteTask};
use crate::planning::task::FactId;

/// What an operator is to one variable.
struct Behaviour {
    /// The values from which it can be part of a plan.
    before: Vec<u32>,
    after: Option<u32>,
}

/// The operators as one variable sees them, worked out when first asked for.
#[derive(Default)]
struct View {
    /// For each fact, the values that go with it.
    compatible: Vec<u64>,
    width: usize,
    /// For each operator, one more than its place in `behaviours`, or zero.
    known: Vec<u32>,
    places: FxHashMap<(Vec<u64>, Option<u32>), u32>,
    behaviours: Vec<Behaviour>,
}

impl View {
    fn new(finite: &FiniteTask<'_>, variable: usize) -> Self {
        let size = finite.variables[variable].size;
        let beside = |fact: usize| {
            let goes_with = move |&value: &u32| {
                finite
                    .fact(Assignment { variable, value })
                    .is_none_or(|own| finite.task.can_pair(own, FactId(fact as u32)))
            };
            bits::set_of(size as usize, (0..size).filter(goes_with).map(|value| value as usize))
        };
        let compatible = (0..finite.task.ground.facts.len()).flat_map(beside).collect();
        let known = vec![0; finite.operators.len()];
        Self { compatible, width: (size as usize).div_ceil(64), known, ..Self::default() }
    }

    fn beside(&self, fact: FactId) -> &[u64] {
        &self.compatible[fact.index() * self.width..][..self.width]
    }

    /// Those of `values` that go with all of `facts`.
    fn narrow(&self, values: impl Iterator<Item = u32>, facts: &[&[FactId]]) -> Vec<u64> {
        let mut allowed = bits::set_of(64 * self.width, values.map(|value| value as usize));
        facts.iter().copied().flatten().for_each(|&fact| allowed.intersect(self.beside(fact)));
        allowed
    }

    #[inline]
    fn behaviour(&mut self, finite: &FiniteTask<'_>, variable: usize, id: usize, work: &mut u64) -> u32 {
        if self.known[id] == 0 {
            *work += 120;
            let (operator, ground) = (&finite.operators[id], &finite.task.ground.operators[id]);
            let values = operator.needs(variable).map_or(0..finite.variables[variable].size, |it| it..it + 1);
            let after = operator.sets(variable);
            // An added negation may be overruled by a conditional effect.
            let stays_beside: &[_] =
                if after.is_none() && ground.conditional.is_empty() { &ground.add } else { &[] };
            let allowed = self.narrow(values, &[&ground.precondition, stays_beside]);
            self.known[id] = *self.places.entry((allowed, after)).or_insert_with_key(|(allowed, _)| {
                self.behaviours
                    .push(Behaviour { before: allowed.ones().map(|value| value as u32).collect(), after });
                self.behaviours.len() as u32
            });
        }
        self.known[id] - 1
    }
}

pub(super) struct Projector {
    /// From a variable to the operators that change it.
    pub changers: Relation,
    pub work: u64,
    views: Vec<View>,
    /// For each operator, its label in the projection that is being built.
    labelled: Vec<(u32, u32)>,
    /// For each label, its behaviour in each variable of the pattern.
    signatures: Vec<u32>,
    transitions: Vec<Transition>,
}

impl Projector {
    pub fn new(finite: &FiniteTask<'_>) -> Self {
        let changes = (0..).zip(&finite.operators).flat_map(|(id, operator)| {
            operator.effects.iter().map(move |effect| (effect.variable as u32, id))
        });
        Self {
            changers: Relation::new(finite.variables.len(), changes.collect()),
            work: 0,
            views: finite.variables.iter().map(|_| View::default()).collect(),
            labelled: Vec::new(),
            signatures: Vec::new(),
            transitions: Vec::new(),
        }
    }

    /// `None` if its states and transitions would be more than `limit`.
    pub fn project(
        &mut self,
        finite: &FiniteTask<'_>,
        pattern: &[usize],
        limit: usize,
    ) -> Option<Abstraction> {
        let (mut weights, mut states) = (Vec::new(), 1_usize);
        for &variable in pattern {
            weights.push((variable, states as u32));
            states = states.checked_mul(finite.size(variable)).filter(|&it| it <= limit)?;
            if self.views[variable].width == 0 {
                self.views[variable] = View::new(finite, variable);
                self.work += (finite.task.ground.facts.len() * (30 + 2 * finite.size(variable))) as u64;
            }
        }
        self.label_operators(finite, pattern);
        let Self { views, signatures, transitions, work, .. } = self;
        let behaviours = |signature| behaviours_of(views, pattern, signature);
        let count = |signature| behaviours(signature).map(|it| it.before.len()).product::<usize>();
        let most: usize = signatures.chunks(pattern.len()).map(count).sum();
        if states + most > limit {
            return None;
        }
        *work += (400 + 9 * most + 12 * states) as u64;

        let anything = |variable: usize| 0..finite.variables[variable].size;
        let possible = consistent_states(finite, views, &weights, |variable| anything(variable).collect());
        let is_possible = bits::set_of(states, possible.into_iter().map(|state| state as usize));
        let goals = consistent_states(finite, views, &weights, |variable| {
            let wanted = finite.goal.iter().find(|goal| goal.variable == variable);
            let values = wanted.map_or(anything(variable), |goal| goal.value..goal.value + 1);
            views[variable]
                .narrow(values, &[&finite.task.ground.goal])
                .ones()
                .map(|value| value as u32)
                .collect()
        });

        transitions.clear();
        let (mut loops, mut ends, mut longer) = (Vec::new(), Vec::new(), Vec::new());
        for (label, signature) in (0..).zip(signatures.chunks(pattern.len())) {
            ends.clear();
            ends.push((0, 0));
            for (Behaviour { before, after }, &(_, weight)) in behaviours(signature).zip(&weights) {
                longer.clear();
                for &value in before {
                    let (from, to) = (weight * value, weight * after.unwrap_or(value));
                    longer.extend(ends.iter().map(|&(source, target)| (source + from, target + to)));
                }
                std::mem::swap(&mut ends, &mut longer);
            }
            ends.retain(|&(source, target)| {
                is_possible.has(source as usize) && is_possible.has(target as usize)
            });
            loops.push(ends.iter().any(|(source, target)| source == target));
            let moves = ends.iter().filter(|(source, target)| source != target);
            transitions.extend(moves.map(|&(source, target)| Transition { source, label, target }));
        }
        let system = TransitionSystem::new(states, goals, transitions, Labels::new(&self.labelled, loops));
        Some(Abstraction { mapping: Mapping::Projection(weights), system })
    }

    fn label_operators(&mut self, finite: &FiniteTask<'_>, pattern: &[usize]) {
        let Self { changers, views, labelled, signatures, work, .. } = self;
        labelled.clear();
        signatures.clear();
        let mut labels: HashTable<u32> = HashTable::with_capacity(64);
        for (place, &changed) in pattern.iter().enumerate() {
            *work += (changers.of(changed as u32).len() * (16 + 4 * pattern.len())) as u64;
            for &id in changers.of(changed as u32) {
                let start = signatures.len();
                let behaviour =
                    |&variable: &usize| views[variable].behaviour(finite, variable, id as usize, work);
                signatures.extend(pattern.iter().map(behaviour));
                let of = |&label: &u32| &signatures[label as usize * pattern.len()..][..pattern.len()];
                let new = (start / pattern.len()) as u32;
                let mut is_kept = false;
                // An operator that changes an earlier variable has its label already.
                if behaviours_of(views, pattern, of(&new)).take(place).all(|it| it.after.is_none()) {
                    let hash = |label: &u32| FxBuildHasher.hash_one(of(label));
                    let label =
                        *labels.entry(hash(&new), |old| of(old) == of(&new), hash).or_insert(new).get();
                    labelled.push((label, id));
                    is_kept = label == new;
                }
                if !is_kept {
                    signatures.truncate(start);
                }
            }
        }
    }
}

fn behaviours_of<'a>(
    views: &'a [View],
    pattern: &'a [usize],
    signature: &'a [u32],
) -> impl Iterator<Item = &'a Behaviour> {
    pattern.iter().zip(signature).map(|(&variable, &place)| &views[variable].behaviours[place as usize])
}

/// The abstract states that break no mutex, and have only these values, in ascending order.
fn consistent_states(
    finite: &FiniteTask<'_>,
    views: &[View],
    weights: &[(usize, u32)],
    values: impl Fn(usize) -> Vec<u32>,
) -> Vec<u32> {
    let mut states = vec![0];
    for (place, &(variable, weight)) in weights.iter().enumerate() {
        let (values, mut longer, mut facts) = (values(variable), Vec::new(), Vec::new());
        for state in states {
            facts.clear();
            facts.extend(weights[..place].iter().filter_map(|&(variable, weight)| {
                finite.fact(Assignment { variable, value: state / weight % finite.variables[variable].size })
            }));
            let fits =
                |&&value: &&u32| facts.iter().all(|&fact| views[variable].beside(fact).has(value as usize));
            longer.extend(values.iter().filter(fits).map(|value| state + weight * value));
        }
        states = longer;
    }
    states.sort_unstable();
    states
}
