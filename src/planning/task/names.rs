//! What the facts and operators of a task are called in the PDDL. Text is made only on demand.

use std::cmp::Ordering;

use super::ids::{FactId, FluentId, OperatorId};
use crate::planning::pddl::model::{FunctionId, ObjectId, PredicateId};
use crate::planning::pddl::symbols::Symbols;
use crate::planning::pddl::{PddlTask, Plan, Step};

/// What to call facts and operators in a message or a drawing.
pub(crate) trait Labels {
    fn fact(&self, fact: FactId) -> String;
    fn operator(&self, operator: OperatorId) -> String;
}

impl Labels for Names {
    fn fact(&self, fact: FactId) -> String {
        self.fact(fact)
    }

    fn operator(&self, operator: OperatorId) -> String {
        self.step(operator).to_string()
    }
}

/// The names of one [`Task`](super::Task).
#[derive(Debug, Default)]
pub(crate) struct Names {
    objects: Symbols,
    predicates: Vec<String>,
    actions: Vec<String>,
    atoms: Applications,
    facts: Vec<Label>,
    operators: Applications,
    fluents: Applications,
}

#[derive(Clone, Copy, Debug)]
pub(in crate::planning) enum Label {
    Literal { atom: u32, positive: bool },
    Derived,
}

impl Names {
    pub(in crate::planning) fn new(
        task: &PddlTask,
        atoms: Applications,
        facts: Vec<Label>,
        operators: Applications,
        fluents: Applications,
    ) -> Self {
        let predicates = task.predicates.iter().map(|predicate| predicate.name.clone()).collect();
        let actions = task.actions.iter().map(|action| action.name.clone()).collect();
        Self { objects: task.objects.clone(), predicates, actions, atoms, facts, operators, fluents }
    }

    /// `(full d4)` or `(not (full d4))`.
    pub fn fact(&self, fact: FactId) -> String {
        let Label::Literal { atom, positive } = self.facts[fact.index()] else {
            return "(or ...)".to_owned();
        };
        let atom = self.spell(&self.predicates, self.atoms.get(atom as usize));
        if positive { atom.to_string() } else { format!("(not {atom})") }
    }

    /// `None` unless it is an atom of the PDDL, derived or not.
    pub fn atom(&self, fact: FactId) -> Option<(PredicateId, &[ObjectId])> {
        let Label::Literal { atom, positive: true } = self.facts[fact.index()] else { return None };
        let (predicate, arguments) = self.atoms.get(atom as usize);
        Some((PredicateId(predicate as u32), arguments))
    }

    /// The number of an operator's action, and its arguments.
    pub fn instance(&self, operator: OperatorId) -> (usize, &[ObjectId]) {
        self.operators.get(operator.index())
    }

    /// `None` for a fluent that the grounder made up.
    pub fn fluent(&self, fluent: FluentId) -> Option<(FunctionId, &[ObjectId])> {
        let is_named = self.fluents.runs.last().is_some_and(|last| fluent.index() < last.places.end);
        let (function, arguments) = is_named.then(|| self.fluents.get(fluent.index()))?;
        Some((FunctionId(function as u32), arguments))
    }

    pub fn step(&self, operator: OperatorId) -> Step {
        self.spell(&self.actions, self.operators.get(operator.index()))
    }

    pub fn plan(&self, operators: &[OperatorId]) -> Plan {
        Plan { steps: operators.iter().map(|&operator| self.step(operator)).collect() }
    }

    /// The reverse of [`Self::plan`]. A step that changes nothing has no operator, and is left out.
    pub fn operators(&self, plan: &Plan) -> Vec<OperatorId> {
        let find = |step: &Step| {
            let arguments = step.arguments.iter().map(|name| self.objects.find(name).map(ObjectId));
            let arguments: Vec<_> = arguments.collect::<Option<_>>()?;
            let mut runs = self.operators.runs.iter().filter(|run| self.actions[run.symbol] == step.action);
            runs.find_map(|run| run.find(&arguments)).map(|place| OperatorId(place as u32))
        };
        plan.steps.iter().filter_map(find).collect()
    }

    fn spell(&self, symbols: &[String], (symbol, arguments): (usize, &[ObjectId])) -> Step {
        let arguments = arguments.iter().map(|object| self.objects.name(object.0).to_owned()).collect();
        Step::new(symbols[symbol].clone(), arguments)
    }
}

/// A list of predicates or actions with their arguments. Neighbours share their symbol.
#[derive(Debug, Default)]
pub(in crate::planning) struct Applications {
    runs: Vec<Run>,
}

#[derive(Debug)]
struct Run {
    symbol: usize,
    arity: usize,
    places: std::ops::Range<usize>,
    arguments: Vec<ObjectId>,
}

impl Run {
    /// By binary search, since the grounder sorts each run by its arguments.
    fn find(&self, arguments: &[ObjectId]) -> Option<usize> {
        let std::ops::Range { mut start, mut end } = self.places;
        while start < end {
            let middle = start.midpoint(end);
            match self.arguments(middle).cmp(arguments) {
                Ordering::Less => start = middle + 1,
                Ordering::Equal => return Some(middle),
                Ordering::Greater => end = middle,
            }
        }
        None
    }

    fn arguments(&self, place: usize) -> &[ObjectId] {
        &self.arguments[(place - self.places.start) * self.arity..][..self.arity]
    }
}

impl Applications {
    pub fn push(&mut self, symbol: usize, arguments: &[ObjectId]) {
        match self.runs.last_mut() {
            Some(run) if run.symbol == symbol => {
                run.places.end += 1;
                run.arguments.extend(arguments);
            }
            last => {
                let start = last.map_or(0, |run| run.places.end);
                let places = start..start + 1;
                self.runs.push(Run { symbol, arity: arguments.len(), places, arguments: arguments.to_vec() });
            }
        }
    }

    pub fn symbols(&self) -> impl Iterator<Item = usize> + '_ {
        self.runs.iter().flat_map(|run| run.places.clone().map(|_| run.symbol))
    }

    pub fn retain(&mut self, kept: &[bool]) {
        if kept.contains(&false) {
            for run in std::mem::take(&mut self.runs) {
                let places = run.places.clone().filter(|&place| kept[place]);
                places.for_each(|place| self.push(run.symbol, run.arguments(place)));
            }
        }
    }

    fn get(&self, place: usize) -> (usize, &[ObjectId]) {
        let run = &self.runs[self.runs.partition_point(|run| run.places.end <= place)];
        (run.symbol, run.arguments(place))
    }
}
