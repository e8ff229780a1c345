//! Chooses the objects of a stage, by how the true atoms link them.
//!
//! An atom that few others resemble is a strong link: the one plate in an instrument, or the next part in a queue.
//! One of a hundred plates in the inbox is a weak link. The optional objects that are kept are those nearest to
//! the stage's goals, or to the shared resources, by such links. Of objects that are exactly alike, a few are kept.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::hash::BuildHasher;

use fixedbitset::FixedBitSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::items::Items;
use crate::planning::collections::relation::Relation;
use crate::planning::pddl::PddlTask;
use crate::planning::pddl::model::ObjectId;

const FAR: u32 = u32::MAX;

pub(super) struct Focus<'a> {
    items: &'a Items,
    /// Each true atom, as its predicate and arguments.
    atoms: Vec<(usize, &'a [ObjectId])>,
    /// From an object to the atoms that name it, in order.
    mentions: Relation,
    /// By object, how near it is to a shared resource.
    activity: Vec<u32>,
}

/// The length of a link that is one of so many alike.
fn length(alike: usize) -> u32 {
    1 + (alike * alike).ilog2()
}

impl<'a> Focus<'a> {
    pub fn new(task: &'a PddlTask, items: &'a Items) -> Self {
        let predicates = task.predicates.iter().enumerate();
        let atoms: Vec<_> =
            predicates.flat_map(|(number, it)| it.init.rows().map(move |row| (number, row))).collect();
        let named =
            (0..).zip(&atoms).flat_map(|(atom, (_, row))| row.iter().map(move |object| (atom, object.0)));
        let mentions = Relation::new(atoms.len(), named.collect()).reversed(task.objects.len());
        let mut focus = Self { items, atoms, mentions, activity: Vec::new() };

        let mut starts = Vec::new();
        for resource in items.optional.zeroes() {
            let links = focus.links(resource).filter(|&(predicate, ..)| task.predicates[predicate].changes);
            starts.extend(links.map(|(_, object, length)| (object, length)));
        }
        for atoms in task.predicates.iter().filter(|it| it.changes && it.init.arity() == 1).map(|it| &it.init)
        {
            starts.extend(atoms.rows().map(|row| (row[0].index(), length(atoms.len() as usize))));
        }
        focus.activity = focus.distances(starts);
        focus
    }

    /// The optional objects that share an atom with this one, each with the predicate and the link's length.
    fn links(&self, object: usize) -> impl Iterator<Item = (usize, usize, u32)> {
        let atoms = self.mentions.of(object as u32);
        let alike = atoms.chunk_by(|&a, &b| self.atoms[a as usize].0 == self.atoms[b as usize].0);
        alike.flat_map(move |alike| {
            let others =
                alike.iter().map(|&atom| self.atoms[atom as usize]).flat_map(move |(predicate, row)| {
                    row.iter().map(move |other| (predicate, other.index(), length(alike.len())))
                });
            others.filter(move |&(_, other, _)| other != object && self.items.optional[other])
        })
    }

    /// By object, from the nearest start, each of which has a distance of its own.
    fn distances(&self, starts: Vec<(usize, u32)>) -> Vec<u32> {
        let mut distances = vec![FAR; self.items.optional.len()];
        let starts = starts.into_iter().filter(|&(object, _)| self.items.optional[object]);
        let mut open: BinaryHeap<_> = starts.map(|(object, distance)| Reverse((distance, object))).collect();
        while let Some(Reverse((distance, object))) = open.pop() {
            if distances[object] == FAR {
                distances[object] = distance;
                open.extend(self.links(object).map(|(_, other, length)| Reverse((distance + length, other))));
            }
        }
        distances
    }

    /// The group whose objects are nearest to the shared resources, or the first of those.
    pub fn nearest(&self, groups: &[usize]) -> usize {
        let distance = |&group: &usize| {
            let optional =
                self.items.groups[group].objects.iter().filter(|it| self.items.optional[it.index()]);
            optional.map(|object| self.activity[object.index()]).max().unwrap_or(FAR)
        };
        groups.iter().copied().min_by_key(distance).unwrap_or(0)
    }

    /// The objects for a stage with these goals, and whether they are all that there are.
    /// Each step up in `width` doubles the objects that are kept beyond those that the goals name.
    /// Of those that are equally near, the one that was used last is the likeliest to be in the way.
    pub fn objects(&self, groups: &[usize], width: u32, last_uses: &[usize]) -> (FixedBitSet, bool) {
        let Items { optional, constants, .. } = self.items;
        let mut required = constants.clone();
        required
            .extend(groups.iter().flat_map(|&group| &self.items.groups[group].objects).map(|it| it.index()));
        let from_goals = self.distances(required.difference(constants).map(|object| (object, 0)).collect());
        let mut others: Vec<_> = optional.difference(&required).collect();
        let distance = |object: usize| from_goals[object].min(self.activity[object].saturating_add(4));
        others.sort_by_key(|&object| (distance(object), Reverse(last_uses[object])));
        let spare = 1_usize << width.min(30);
        let mut objects = required.clone();
        objects.extend(optional.zeroes().chain(others.into_iter().take(spare - 1)));
        self.drop_twins(&mut objects, &required, spare + 1);
        let is_whole = objects.is_full();
        (objects, is_whole)
    }

    /// Of the objects that stand in the same atoms with the same others, keeps so many.
    fn drop_twins(&self, objects: &mut FixedBitSet, required: &FixedBitSet, most: usize) {
        let mut counts = FxHashMap::<_, usize>::default();
        let candidates: Vec<_> =
            objects.difference(required).filter(|&it| !self.items.optional[it]).collect();
        for object in candidates {
            let role = |&atom: &u32| {
                let (predicate, row) = self.atoms[atom as usize];
                let others = row.iter().map(|other| (other.index() != object).then_some(other.0));
                others.fold(predicate as u64 + 1, |hash, other| FxBuildHasher.hash_one((hash, other)))
            };
            let roles = self.mentions.of(object as u32).iter().map(role).fold(0, u64::wrapping_add);
            let count = counts.entry((self.items.kinds[object], roles)).or_default();
            *count += 1;
            objects.set(object, *count <= most);
        }
    }
}
