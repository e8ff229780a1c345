//! Which literals of a draft can become true when nothing ever becomes false.
//!
//! A delete reaches the negation of its atom, and a numeric effect each comparison that it may advance.
//! Each operator, effect and rule waits on the first literal that it lacks, and resumes from there.

use fixedbitset::FixedBitSet;

use super::draft::Draft;
use super::literal::opposite;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::task::FactId;

#[derive(Clone, Copy)]
enum Unit {
    Operator(u32),
    Effect(u32, u32),
    Rule(u32),
}

/// A unit, and how many literals of its condition are known to be reached.
type Waiter = (Unit, u32);

struct Exploration<'a> {
    draft: &'a Draft,
    reached: FixedBitSet,
    waiting: Vec<Vec<Waiter>>,
    ready: Vec<Waiter>,
}

pub(super) fn literals(draft: &Draft, budget: &Budget) -> Result<FixedBitSet, Stop> {
    let waiting = vec![Vec::new(); draft.literals];
    let reached = FixedBitSet::with_capacity(draft.literals);
    let mut exploration = Exploration { draft, reached, waiting, ready: Vec::new() };
    draft.initial_literals().for_each(|literal| exploration.reach(literal));
    for (fact, comparison) in &draft.numbers.comparisons {
        if comparison.may_hold(&|fluent| draft.numbers.initial[fluent.index()].clone()) {
            exploration.reach(*fact);
        }
    }
    let operators = (0..draft.operators.len() as u32).map(Unit::Operator);
    for unit in operators.chain((0..draft.rules.len() as u32).map(Unit::Rule)) {
        exploration.ready.push((unit, 0));
        while let Some(waiter) = exploration.ready.pop() {
            budget.check()?;
            exploration.resume(waiter);
        }
    }
    Ok(exploration.reached)
}

impl Exploration<'_> {
    fn resume(&mut self, (unit, known): Waiter) {
        let draft = self.draft;
        let (condition, add, delete): (&[_], &[_], &[_]) = match unit {
            Unit::Operator(number) => {
                let operator = &draft.operators[number as usize];
                (if draft.exact { &[] } else { &operator.precondition }, &operator.add, &operator.delete)
            }
            Unit::Effect(operator, number) => {
                let effect = &draft.operators[operator as usize].conditional[number as usize];
                (&effect.condition, &effect.add, &effect.delete)
            }
            Unit::Rule(number) => {
                let rule = &draft.rules[number as usize];
                (&rule.body, std::slice::from_ref(&rule.head), &[])
            }
        };
        if let Some(lacking) =
            (known as usize..condition.len()).find(|&at| !self.reached[condition[at].index()])
        {
            self.waiting[condition[lacking].index()].push((unit, lacking as u32 + 1));
            return;
        }
        add.iter().for_each(|&atom| self.reach(atom));
        delete.iter().for_each(|&atom| self.reach(opposite(atom)));
        if let Unit::Operator(operator) = unit {
            if let Some(numeric) = draft.operators[operator as usize].numeric {
                draft.numbers.effects[numeric.index()].advances.iter().for_each(|&fact| self.reach(fact));
            }
            let effects = 0..draft.operators[operator as usize].conditional.len() as u32;
            self.ready.extend(effects.map(|number| (Unit::Effect(operator, number), 0)));
        }
    }

    fn reach(&mut self, literal: FactId) {
        if !self.reached.put(literal.index()) {
            self.ready.extend(std::mem::take(&mut self.waiting[literal.index()]));
        }
    }
}
