//! Which facts and operators can matter to the goal.
//!
//! Conditions only ask for true facts, so an operator helps by adding one. The exception is a
//! fact that triggers a conditional effect: the effect may do harm, so deleting the fact can help.
//! A fluent matters if a comparison that matters reads it, or a surcharge, or an effect that may fail.

use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::arithmetic::{Comparison, Operation};
use crate::planning::collections::bits::{self, Bits};
use crate::planning::collections::relation::Relation;
use crate::planning::task::effects::effects;
use crate::planning::task::{Fact, FactId, Fidelity, FluentId, Task};

pub(super) struct Relevance {
    pub facts: Vec<u64>,
    pub operators: Vec<u64>,
    pub fluents: Vec<u64>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Wanted {
    Never,
    True,
    EitherWay,
}

impl Relevance {
    pub fn of(task: &Task, budget: &Budget) -> Result<Self, Stop> {
        let mut marks = Marks {
            task,
            wanted: vec![Wanted::Never; task.facts.len()],
            operators: bits::empty(task.operators.len()),
            fluents: bits::empty(task.numbers.initial.len()),
            open_facts: vec![(&task.goal, Wanted::True)],
            open_fluents: Vec::new(),
        };
        if task.scale.fidelity == Fidelity::Unproved {
            // Any step with a surcharge may be one that improves the metric.
            let is_charged = |&id: &usize| {
                task.numeric_effects(&task.operators[id]).is_some_and(|it| !it.surcharges.is_empty())
            };
            (0..task.operators.len()).filter(is_charged).for_each(|id| marks.operator(id as u32));
        }
        marks.spread(&Index::of(task, budget)?, budget)?;
        let Marks { wanted, operators, fluents, .. } = marks;
        // An atom stays with its negation, since adding it is what overrules an added negation.
        let is_wanted = |fact: usize| wanted[fact] != Wanted::Never;
        let kept = (0..task.facts.len()).filter(|&fact| {
            is_wanted(fact)
                || matches!(task.facts[fact], Fact::Atom { negation: Some(not) } if is_wanted(not.index()))
        });
        Ok(Self { facts: bits::set_of(task.facts.len(), kept), operators, fluents })
    }
}

/// What is known to matter, and what of that has yet to be followed back.
struct Marks<'a> {
    task: &'a Task,
    wanted: Vec<Wanted>,
    operators: Vec<u64>,
    fluents: Vec<u64>,
    open_facts: Vec<(&'a [FactId], Wanted)>,
    open_fluents: Vec<FluentId>,
}

impl<'a> Marks<'a> {
    fn spread(&mut self, index: &Index<'a>, budget: &Budget) -> Result<(), Stop> {
        loop {
            budget.check()?;
            if let Some((facts, how)) = self.open_facts.pop() {
                facts.iter().for_each(|&fact| self.fact(fact, how, index));
            } else if let Some(fluent) = self.open_fluents.pop() {
                self.fluent(fluent, index);
            } else {
                return Ok(());
            }
        }
    }

    fn fact(&mut self, fact: FactId, how: Wanted, index: &Index<'a>) {
        if self.wanted[fact.index()] >= how {
            return;
        }
        self.wanted[fact.index()] = how;
        let deleters = if how == Wanted::EitherWay { index.deleters.of(fact.0) } else { &[] };
        index.adders.of(fact.0).iter().chain(deleters).for_each(|&id| self.operator(id));
        let triggers = index.triggers.of(fact.0).iter();
        self.open_facts
            .extend(triggers.map(|&effect| (index.conditions[effect as usize], Wanted::EitherWay)));
        for rule in index.rules.of(fact.0).iter().map(|&rule| &self.task.rules[rule as usize]) {
            self.open_facts.extend([(&*rule.body, how), (rule.unless.as_slice(), Wanted::EitherWay)]);
        }
        self.open_fluents
            .extend(self.task.numbers.comparison(fact).into_iter().flat_map(Comparison::fluents));
    }

    fn operator(&mut self, id: u32) {
        if self.operators.has(id as usize) {
            return;
        }
        self.operators.set(id as usize);
        let (numbers, operator) = (&self.task.numbers, &self.task.operators[id as usize]);
        self.open_facts.push((&operator.precondition, Wanted::True));
        let Some(effects) = self.task.numeric_effects(operator) else { return };
        for (condition, amount) in &effects.surcharges {
            self.open_facts.push((condition, Wanted::EitherWay));
            self.open_fluents.extend(amount.fluents());
        }
        for same in effects.by_target() {
            let may_conflict =
                same.len() > 1 && !same.iter().all(|it| it.1.operation.is_some_and(Operation::is_additive));
            let is_undefined = |fluent: &FluentId| numbers.initial[fluent.index()].is_undefined();
            if may_conflict || same.iter().any(|(_, effect)| effect.result().may_be_undefined(is_undefined)) {
                self.open_fluents.push(same[0].1.target);
            }
        }
    }

    fn fluent(&mut self, fluent: FluentId, index: &Index<'a>) {
        if self.fluents.has(fluent.index()) {
            return;
        }
        self.fluents.set(fluent.index());
        for &id in index.changers.of(fluent.0) {
            self.operator(id);
            let effects = self.task.numeric_effects(&self.task.operators[id as usize]);
            for (condition, effect) in effects.into_iter().flat_map(|effects| effects.on_fluent(fluent)) {
                self.open_facts.push((condition, Wanted::EitherWay));
                self.open_fluents.extend(effect.amount.fluents());
            }
        }
    }
}

/// From each fact to whatever changes it.
struct Index<'a> {
    adders: Relation,
    deleters: Relation,
    rules: Relation,
    /// From a fluent to the operators that change it.
    changers: Relation,
    /// To the conditional effects that add or delete it, by their place in `conditions`.
    triggers: Relation,
    conditions: Vec<&'a [FactId]>,
}

impl<'a> Index<'a> {
    fn of(task: &'a Task, budget: &Budget) -> Result<Self, Stop> {
        let (mut adds, mut deletes, mut changes, mut conditions) = (vec![], vec![], vec![], vec![]);
        for (id, operator) in (0..).zip(&task.operators) {
            budget.check()?;
            for effect in effects(operator) {
                // Adding a precondition again matters only if it overrules a conditional delete,
                // and an operator that does nothing else is of no use.
                let new = effect.add.iter().filter(|fact| operator.precondition.binary_search(fact).is_err());
                adds.extend(new.map(|fact| (id, fact.0)));
                deletes.extend(effect.delete.iter().map(|fact| (id, fact.0)));
                if !effect.condition.is_empty() {
                    let changed = effect.add.iter().chain(effect.delete);
                    changes.extend(changed.map(|fact| (conditions.len() as u32, fact.0)));
                    conditions.push(effect.condition);
                }
            }
        }
        let by_fact = |sources, edges| Relation::new(sources, edges).reversed(task.facts.len());
        let changed = (0..).zip(&task.operators).flat_map(|(id, operator)| {
            let effects = task.numeric_effects(operator).into_iter().flat_map(|effects| &effects.assignments);
            effects.map(move |(_, effect)| (effect.target.0, id))
        });
        Ok(Self {
            changers: Relation::new(task.numbers.initial.len(), changed.collect()),
            adders: by_fact(task.operators.len(), adds),
            deleters: by_fact(task.operators.len(), deletes),
            rules: Relation::new(
                task.facts.len(),
                task.rules.iter().map(|rule| rule.head.0).zip(0..).collect(),
            ),
            triggers: by_fact(conditions.len(), changes),
            conditions,
        })
    }
}
