//! Small random tasks, and their answers by brute force, with nothing shared with the searches.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use crate::base::random::Random;
use crate::planning::task::{ConditionalEffect, Fact, FactId, Operator, OperatorId, Rule, Task};

/// One bit for each fact.
pub(crate) type State = u32;

/// Atoms, some with negations, and a token that moves between places. `adl` adds conditional
/// effects and derived facts.
pub(crate) fn random_task(seed: u64, adl: bool) -> Task {
    let random = &mut Random::new(seed);
    let (atoms, places) = (2 + random.below(6), random.below(5));
    let negated = random.below(atoms + 1);
    let id = |index: usize| FactId(index as u32);
    let mut task = Task::default();
    task.facts.extend(
        (0..atoms + places)
            .map(|atom| Fact::Atom { negation: (atom < negated).then(|| id(atoms + places + atom)) }),
    );
    task.facts.extend((0..negated).map(|atom| Fact::Negation(id(atom))));
    let some = |random: &mut Random, facts: usize, least: usize, most: usize| -> BTreeSet<FactId> {
        (0..least + random.below(most - least + 1)).map(|_| id(random.below(facts))).collect()
    };
    for _ in 0..if adl { random.below(3) } else { 0 } {
        let (head, kind) = (task.facts.len(), random.below(4));
        let rule =
            |random: &mut Random, to| Rule::new(id(to), some(random, head, 1, 2).into_iter().collect());
        task.rules.extend([rule(random, head), rule(random, head)]);
        if kind == 0 {
            // Two facts that also follow from each other.
            let links =
                [[head, head + 1], [head + 1, head]].map(|[to, from]| Rule::new(id(to), [id(from)].into()));
            task.rules.extend([rule(random, head + 1)].into_iter().chain(links));
            task.rules.iter_mut().rev().take(5).for_each(|rule| rule.cycle = Some(head as u32));
        } else if kind == 1 {
            task.rules.push(Rule { unless: Some(id(head)), ..Rule::new(id(head + 1), [].into()) });
        }
        task.facts.resize(head + if kind < 2 { 2 } else { 1 }, Fact::Derived);
    }
    let facts = task.facts.len();
    // Makes each of some atoms true or false, and its negation the opposite.
    let change = |random: &mut Random, atoms: BTreeSet<FactId>| {
        let mut sides = [BTreeSet::new(), BTreeSet::new()];
        for atom in atoms {
            let side = random.below(2);
            sides[side].insert(atom);
            if let Fact::Atom { negation: Some(negation) } = task.facts[atom.index()] {
                sides[1 - side].insert(negation);
            }
        }
        sides
    };
    let list = |facts: BTreeSet<FactId>| facts.into_iter().collect::<Box<[_]>>();
    // Costs in the thousands make `scp` round them.
    let costs = [1..2, 1..2, 0..5, 0..5, 0..20_000][random.below(5)].clone();
    for _ in 0..random.below(24) {
        let (mut precondition, changed) = (some(random, facts, 0, 2), some(random, atoms, 1, 3));
        let [mut add, mut delete] = change(random, changed);
        if places > 1 && random.below(2) == 0 {
            let from = random.below(places);
            precondition.insert(id(atoms + from));
            delete.insert(id(atoms + from));
            add.insert(id(atoms + (from + 1 + random.below(places - 1)) % places));
        }
        let effects = if adl { random.below(4) } else { 0 };
        let effect = |_| {
            let changed = some(random, atoms, 1, 2);
            let [add, delete] = change(random, changed).map(list);
            ConditionalEffect { condition: list(some(random, facts, 1, 2)), add, delete }
        };
        let conditional = (0..effects).map(effect).collect();
        let cost = (costs.start + random.below(costs.len())) as u32;
        task.operators.push(Operator {
            precondition: list(precondition),
            add: list(add),
            delete: list(delete),
            conditional,
            numeric: None,
            cost,
        });
    }
    let [mut init, _] = change(random, (0..atoms).map(id).collect());
    init.extend((places > 0).then(|| id(atoms)));
    task.init = init.into_iter().collect();
    task.goal = some(random, facts, 1, 5).into_iter().collect();
    task
}

/// The task together with its mirror image, in which neighbouring atoms trade places. The start stays.
pub(crate) fn mirrored(task: &Task) -> Task {
    let mut images: Vec<_> = (0..task.facts.len() as u32).map(FactId).collect();
    for first in (0..task.facts.len() - 1).step_by(2) {
        match task.facts[first..first + 2] {
            [Fact::Atom { negation: None }, Fact::Atom { negation: None }] => images.swap(first, first + 1),
            [Fact::Atom { negation: Some(a) }, Fact::Atom { negation: Some(b) }] => {
                images.swap(first, first + 1);
                images.swap(a.index(), b.index());
            }
            _ => {}
        }
    }
    let mirror = |facts: &[FactId]| -> Box<[FactId]> {
        facts.iter().map(|fact| images[fact.index()]).collect::<BTreeSet<_>>().into_iter().collect()
    };
    let effect = |it: &ConditionalEffect| ConditionalEffect {
        condition: mirror(&it.condition),
        add: mirror(&it.add),
        delete: mirror(&it.delete),
    };
    let operator = |it: &Operator| Operator {
        precondition: mirror(&it.precondition),
        add: mirror(&it.add),
        delete: mirror(&it.delete),
        conditional: it.conditional.iter().map(effect).collect(),
        ..*it
    };
    let rules = task.rules.iter().flat_map(|rule| [rule.clone(), Rule { body: mirror(&rule.body), ..*rule }]);
    Task {
        operators: task.operators.iter().flat_map(|it| [it.clone(), operator(it)]).collect(),
        rules: rules.collect(),
        goal: BTreeSet::from_iter([&task.goal[..], &mirror(&task.goal)].concat()).into_iter().collect(),
        ..task.clone()
    }
}

fn mask(facts: &[FactId]) -> State {
    facts.iter().fold(0, |mask, fact| mask | 1 << fact.0)
}

fn holds(state: State, facts: &[FactId]) -> bool {
    mask(facts) & !state == 0
}

/// Makes the negations and derived facts agree with the atoms.
fn settle(task: &Task, atoms: State) -> State {
    let is_true = |&(index, fact): &(usize, &Fact)| match fact {
        Fact::Atom { .. } => atoms >> index & 1 == 1,
        Fact::Negation(atom) => !holds(atoms, &[*atom]),
        Fact::Derived => false,
    };
    let state = task.facts.iter().enumerate().filter(is_true).fold(0, |state, (index, _)| state | 1 << index);
    let fire = |state, rule: &Rule| {
        let fires = holds(state, &rule.body) && rule.unless.is_none_or(|fact| !holds(state, &[fact]));
        state | State::from(fires) << rule.head.0
    };
    // Twice through is enough for a cycle of two facts.
    task.rules.chunk_by(Rule::shares_cycle).flat_map(|block| [block, block]).flatten().fold(state, fire)
}

fn successor(task: &Task, state: State, operator: &Operator) -> Option<State> {
    let fired = operator.conditional.iter().filter(|effect| holds(state, &effect.condition));
    let always = (mask(&operator.add), mask(&operator.delete));
    let (add, delete) =
        fired.fold(always, |(add, delete), effect| (add | mask(&effect.add), delete | mask(&effect.delete)));
    holds(state, &operator.precondition).then(|| settle(task, state & !delete | add))
}

/// The cost of a plan, if it is one.
pub(crate) fn replay(task: &Task, plan: &[OperatorId]) -> Option<u64> {
    let mut operators = plan.iter().map(|id| &task.operators[id.index()]);
    let cost = operators.clone().map(|operator| u64::from(operator.cost)).sum();
    let end = operators
        .try_fold(settle(task, mask(&task.init)), |state, operator| successor(task, state, operator))?;
    holds(end, &task.goal).then_some(cost)
}

/// The task that starts in another state.
pub(crate) fn started_at(task: &Task, facts: impl Iterator<Item = FactId>) -> Task {
    Task { init: facts.filter(|fact| task.facts[fact.index()] != Fact::Derived).collect(), ..task.clone() }
}

pub(crate) fn least_cost(task: &Task) -> Option<u64> {
    distance(task, |state| {
        let step = |operator: &Operator| Some((successor(task, state, operator)?, operator.cost.into()));
        task.operators.iter().filter_map(step).collect()
    })
}

/// A step is any set of applicable operators of which none deletes what another needs or adds.
pub(crate) fn fewest_steps(task: &Task) -> Option<u64> {
    distance(task, |state| {
        let mut steps = BTreeSet::from([(0, 0, 0)]);
        for operator in task.operators.iter().filter(|operator| holds(state, &operator.precondition)) {
            let [needs, adds, deletes] =
                [&operator.precondition, &operator.add, &operator.delete].map(|facts| mask(facts));
            for (needed, added, deleted) in steps.clone() {
                if deletes & (needed | added) == 0 && deleted & (needs | adds) == 0 {
                    steps.insert((needed | needs, added | adds, deleted | deletes));
                }
            }
        }
        steps.into_iter().map(|(_, added, deleted)| (state & !deleted | added, 1)).collect()
    })
}

fn distance(task: &Task, edges: impl Fn(State) -> Vec<(State, u64)>) -> Option<u64> {
    let mut open = BinaryHeap::from([Reverse((0, settle(task, mask(&task.init))))]);
    let mut closed = BTreeSet::new();
    while let Some(Reverse((cost, state))) = open.pop() {
        if holds(state, &task.goal) {
            return Some(cost);
        }
        if closed.insert(state) {
            open.extend(edges(state).into_iter().map(|(next, step)| Reverse((cost + step, next))));
        }
    }
    None
}
