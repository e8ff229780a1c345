//! Variables, and the operators and states of a ground task in terms of them.

use super::variables::{conditional_facts, excludes, partition};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::collections::bits::{self, Bits};
use crate::planning::state::{Group, SearchTask, Word, mutex_groups};
use crate::planning::task::{FactId, Operator};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Assignment {
    pub variable: usize,
    pub value: u32,
}

pub(crate) struct Variable {
    /// Value i means `facts[i]`. An extra last value, if it has one, means none of them.
    pub facts: Vec<FactId>,
    pub size: u32,
    /// Whether a conditional effect changes it. Its first fact then settles its value.
    pub is_conditional: bool,
}

/// Both lists are in the order of the variables.
pub(crate) struct FiniteOperator {
    pub precondition: Box<[Assignment]>,
    pub effects: Box<[Assignment]>,
    pub cost: u32,
}

impl FiniteOperator {
    pub fn needs(&self, variable: usize) -> Option<u32> {
        value_of(&self.precondition, variable)
    }

    pub fn sets(&self, variable: usize) -> Option<u32> {
        value_of(&self.effects, variable)
    }

    /// The preconditions that do not hold.
    pub fn unmet(&self, values: &[u32]) -> impl Iterator<Item = Assignment> {
        self.precondition.iter().copied().filter(|needed| values[needed.variable] != needed.value)
    }

    pub fn apply(&self, values: &mut [u32]) {
        self.effects.iter().for_each(|effect| values[effect.variable] = effect.value);
    }
}

fn value_of(assignments: &[Assignment], variable: usize) -> Option<u32> {
    assignments.iter().find(|assignment| assignment.variable == variable).map(|assignment| assignment.value)
}

pub(crate) struct FiniteTask<'a> {
    pub task: &'a SearchTask,
    pub variables: Vec<Variable>,
    pub operators: Vec<FiniteOperator>,
    pub goal: Box<[Assignment]>,
    /// Mutex groups, which may overlap and cut across the variables.
    pub invariants: Vec<Group>,
    assignments: Vec<Option<Assignment>>,
}

impl<'a> FiniteTask<'a> {
    pub fn new(task: &'a SearchTask, budget: &Budget) -> Result<Self, Stop> {
        let invariants = Group::all(&task.ground, mutex_groups(&task.ground, budget)?);
        let conditional = conditional_facts(task);
        let mut assignments = vec![None; task.ground.facts.len()];
        let mut variables = Vec::new();
        for Group { facts, exhaustive } in
            Group::all(&task.ground, partition(task, &invariants, &conditional))
        {
            for (value, fact) in (0..).zip(&facts) {
                assignments[fact.index()] = Some(Assignment { variable: variables.len(), value });
            }
            let is_conditional = conditional.has(facts[0].index());
            let size = if is_conditional { 2 } else { facts.len() as u32 + u32::from(!exhaustive) };
            variables.push(Variable { facts, size, is_conditional });
        }
        let mut finite =
            Self { task, variables, operators: vec![], goal: [].into(), invariants, assignments };
        let translate = |operator| budget.check().map(|()| finite.translate(operator));
        finite.operators = task.ground.operators.iter().map(translate).collect::<Result<_, _>>()?;
        finite.goal = finite.translate_facts(&task.ground.goal).into();
        Ok(finite)
    }

    /// The number of values of a variable.
    pub fn size(&self, variable: usize) -> usize {
        self.variables[variable].size as usize
    }

    /// The set of its variable's values that has just this one.
    pub fn singleton(&self, Assignment { variable, value }: Assignment) -> Vec<u64> {
        bits::set_of(self.size(variable), [value as usize])
    }

    /// `None` for a fact that is derived, or never holds.
    pub fn assignment(&self, fact: FactId) -> Option<Assignment> {
        self.assignments[fact.index()]
    }

    /// `None` for the value that stands for no fact.
    pub fn fact(&self, Assignment { variable, value }: Assignment) -> Option<FactId> {
        self.variables[variable].facts.get(value as usize).copied()
    }

    /// Replaces the contents of `values` with the value of each variable.
    pub fn unpack(&self, state: &[Word], values: &mut Vec<u32>) {
        values.clear();
        values.extend(self.variables.iter().map(|variable| variable.facts.len() as u32));
        for Assignment { variable, value } in
            self.task.true_facts(state).filter_map(|fact| self.assignment(fact))
        {
            values[variable] = value;
        }
    }

    pub fn values(&self, state: &[Word]) -> Vec<u32> {
        let mut values = Vec::new();
        self.unpack(state, &mut values);
        values
    }

    fn translate_facts(&self, facts: &[FactId]) -> Vec<Assignment> {
        let is_kept = |assignment: &Assignment| {
            let variable = &self.variables[assignment.variable];
            variable.size > 1 && !variable.is_conditional
        };
        let mut assignments: Vec<_> =
            facts.iter().filter_map(|&fact| self.assignment(fact)).filter(is_kept).collect();
        assignments.sort_unstable();
        assignments
    }

    fn translate(&self, operator: &Operator) -> FiniteOperator {
        let precondition = self.translate_facts(&operator.precondition);
        let mut effects = self.translate_facts(&operator.add);
        for deleted in self.translate_facts(&operator.delete) {
            let Assignment { variable, value } = deleted;
            let may_hold = value_of(&precondition, variable).is_none_or(|needed| needed == value)
                && self.fact(deleted).is_some_and(|fact| !excludes(self.task, operator, fact));
            if may_hold && value_of(&effects, variable).is_none() {
                effects.push(Assignment { variable, value: self.variables[variable].facts.len() as u32 });
            }
        }
        effects.retain(|effect| precondition.binary_search(effect).is_err());
        effects.sort_unstable();
        FiniteOperator { precondition: precondition.into(), effects: effects.into(), cost: operator.cost }
    }
}
