//! The items of a task: the objects that its goals are about, and those that belong to them.

use std::collections::BTreeMap;

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::pddl::PddlTask;
use crate::planning::pddl::goals::goal_parts;
use crate::planning::pddl::model::{Condition, Need, ObjectId, Term};
use crate::planning::pddl::tuples::Tuples;
use crate::planning::validate::Validator;

/// A kind with no more objects than this is kept whole.
const FEW: usize = 4;

/// The parts of the goal that are about one item.
pub(super) struct Group {
    parts: Vec<Condition>,
    /// All that those parts name.
    pub objects: Vec<ObjectId>,
}

pub(super) struct Items {
    /// In the order of the goal.
    pub groups: Vec<Group>,
    /// The objects that a stage may leave out because they belong to other goals.
    pub optional: FixedBitSet,
    /// The objects that the domain or the metric names, which every stage has.
    pub constants: FixedBitSet,
    /// By object, a number for its types and the static atoms that name it alone.
    pub kinds: Vec<usize>,
    /// The task with no objects in its types, no state and no goal.
    skeleton: PddlTask,
}

impl Items {
    pub fn of(task: &PddlTask) -> Self {
        let (constants, kinds) = (constants(task), kinds(task));
        let parts = goal_parts(task);
        let mut mentions = vec![0_usize; task.objects.len()];
        parts.iter().flat_map(objects_in).for_each(|object| mentions[object.index()] += 1);
        // A goal is about the object that the fewest goals name: the plate, and not the outbox.
        let item = |part: &Condition| {
            objects_in(part).min_by_key(|it| (constants[it.index()], mentions[it.index()]))
        };
        let (mut groups, mut places) = (Vec::<Group>::new(), FxHashMap::default());
        for part in parts {
            let place = item(&part).map_or(groups.len(), |item| *places.entry(item).or_insert(groups.len()));
            groups.resize_with(groups.len().max(place + 1), || Group {
                parts: Vec::new(),
                objects: Vec::new(),
            });
            groups[place].objects.extend(objects_in(&part));
            groups[place].parts.push(part);
        }
        let mut optional = optional_objects(task, &kinds, places.into_keys());
        optional.difference_with(&constants);
        Self { groups, optional, constants, kinds, skeleton: skeleton(task) }
    }

    /// By group, whether all its parts hold in the initial state of `task`.
    pub fn holding(&self, task: &PddlTask, budget: &Budget) -> Result<Vec<bool>, Stop> {
        let mut validator = Validator::new(task, budget);
        let mut holds =
            |group: &Group| group.parts.iter().try_fold(true, |all, part| Ok(all && validator.meets(part)?));
        self.groups.iter().map(&mut holds).collect()
    }

    /// The task with only these objects, and as its goal those of the `groups` that name no other.
    pub fn restricted(&self, task: &PddlTask, objects: &FixedBitSet, groups: &[usize]) -> PddlTask {
        let mut stage = self.skeleton.clone();
        let are_kept = |arguments: &[ObjectId]| arguments.iter().all(|object| objects[object.index()]);
        for (kind, whole) in stage.types.iter_mut().zip(&task.types) {
            kind.members.clone_from(&whole.members);
            kind.members.intersect_with(objects);
        }
        for (predicate, whole) in stage.predicates.iter_mut().zip(&task.predicates) {
            whole
                .init
                .rows()
                .filter(|row| are_kept(row))
                .for_each(|row| predicate.init.append(row.iter().copied()));
            predicate.init.hash_rows();
        }
        for (function, whole) in stage.functions.iter_mut().zip(&task.functions) {
            let values = whole.arguments.rows().zip(&whole.values).filter(|(row, _)| are_kept(row));
            values.for_each(|(row, value)| function.set_initial_value(row, value.clone()));
        }
        let groups = groups.iter().map(|&group| &self.groups[group]).filter(|group| are_kept(&group.objects));
        stage.goal.condition =
            Condition::junction(Need::All, groups.flat_map(|it| it.parts.clone()).collect());
        stage
    }
}

fn skeleton(task: &PddlTask) -> PddlTask {
    let mut skeleton = task.clone();
    skeleton.goal.condition = Condition::default();
    skeleton.predicates.iter_mut().for_each(|it| it.init = Tuples::new(it.init.arity()));
    for function in &mut skeleton.functions {
        (function.arguments, function.values) = (Tuples::new(function.arguments.arity()), Vec::new());
    }
    skeleton
}

fn named(terms: &[Term]) -> impl Iterator<Item = ObjectId> {
    terms.iter().filter(|term| term.variable().is_none()).map(|term| term.value(&[]))
}

fn objects_in(condition: &Condition) -> impl Iterator<Item = ObjectId> {
    condition.leaves().flat_map(|leaf| match leaf {
        Condition::Literal { atom, .. } => named(&atom.terms).collect(),
        Condition::Equality { terms, .. } => named(terms).collect(),
        Condition::Comparison(comparison) => comparison.fluents().flat_map(|it| named(&it.terms)).collect(),
        Condition::Junction(..) | Condition::Quantified(_) => Vec::new(),
    })
}

fn constants(task: &PddlTask) -> FixedBitSet {
    let effects = task.actions.iter().flat_map(|action| &action.effects);
    let conditions = (task.actions.iter().map(|action| &action.precondition))
        .chain(effects.clone().map(|effect| &effect.condition))
        .chain(task.axioms.iter().map(|axiom| &axiom.body))
        .chain([&task.always.condition]);
    let atoms = effects.clone().flat_map(|effect| effect.add.iter().chain(&effect.delete));
    let fluents =
        (effects.flat_map(|effect| &effect.assignments).flat_map(|assignment| assignment.fluents()))
            .chain(task.metric.iter().flat_map(|metric| metric.expression.fluents()));
    let terms = atoms.map(|atom| &atom.terms).chain(fluents.map(|fluent| &fluent.terms));
    let mut constants = FixedBitSet::with_capacity(task.objects.len());
    constants
        .extend(conditions.flat_map(objects_in).chain(terms.flat_map(|it| named(it))).map(ObjectId::index));
    constants
}

fn kinds(task: &PddlTask) -> Vec<usize> {
    // Where there are types, a static atom such as `(fragile ?x)` is a property, and makes no new kind.
    let is_untyped = task.types.iter().all(|kind| kind.members.count_ones(..) == task.objects.len());
    let labels = task.predicates.iter().filter(|it| is_untyped && !it.changes && it.init.arity() == 1);
    let sets: Vec<_> =
        task.types.iter().map(|it| &it.members).chain(labels.map(|it| it.init.column(0))).collect();
    let mut numbers = BTreeMap::new();
    let mut number = |object| {
        let next = numbers.len();
        *numbers.entry(sets.iter().map(|set| set.contains(object)).collect::<Vec<_>>()).or_insert(next)
    };
    (0..task.objects.len()).map(&mut number).collect()
}

/// The objects of the items' kinds, and of each kind whose objects all belong to one item, as dishes to a ticket.
fn optional_objects(task: &PddlTask, kinds: &[usize], items: impl Iterator<Item = ObjectId>) -> FixedBitSet {
    let mut members = vec![Vec::new(); kinds.len()];
    kinds.iter().enumerate().for_each(|(object, &kind)| members[kind].push(object));
    let mut is_item_kind = vec![false; kinds.len()];
    items.for_each(|item| is_item_kind[kinds[item.index()]] = true);
    let mut owners = vec![Vec::new(); kinds.len()];
    for row in task.predicates.iter().filter(|it| !it.changes).flat_map(|it| it.init.rows()) {
        for owner in row.iter().filter(|owner| is_item_kind[kinds[owner.index()]]) {
            // Two owners are enough to show that an object has not just one.
            let lists = row.iter().map(|object| object.index());
            lists.for_each(|object| match owners[object][..] {
                [] => owners[object].push(*owner),
                [first] if first != *owner => owners[object].push(*owner),
                _ => {}
            });
        }
    }
    let is_optional = |&(kind, objects): &(usize, &Vec<usize>)| {
        objects.len() > FEW && (is_item_kind[kind] || objects.iter().all(|&object| owners[object].len() == 1))
    };
    let mut optional = FixedBitSet::with_capacity(kinds.len());
    optional.extend(members.iter().enumerate().filter(is_optional).flat_map(|(_, objects)| objects).copied());
    optional
}
