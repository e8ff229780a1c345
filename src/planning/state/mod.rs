//! States as a few packed words, and the moves between them.

mod derive;
mod groups;
mod invariants;
mod layout;
mod registry;
mod successors;
mod values;

pub(crate) use groups::Group;
pub(crate) use invariants::mutex_groups;
pub(crate) use layout::Word;
pub(crate) use registry::{SearchNode, StateId, StateRegistry};

use std::sync::Mutex;

use rustc_hash::FxHashMap;

use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::sync::lock;
use crate::planning::arithmetic::{Comparison, Linear, Scalar, Value};
use crate::planning::collections::bits::Bits;
use crate::planning::simplify::{Pairs, Simplified, simplify};
use crate::planning::task::effects::effects;
use crate::planning::task::{Fact, FactId, Fidelity, FluentId, Operator, OperatorId, Task};
use derive::Derivation;
use layout::Layout;
use successors::Successors;
use values::Values;

/// A path that costs more counts as this. That keeps it a lower bound, and apart from "no plan".
pub(crate) const LARGEST_COST: u64 = 1 << 62;

/// A task made ready for forward search.
pub(crate) struct SearchTask {
    /// Simplified, so its operators and facts are numbered afresh.
    pub ground: Task,
    /// The facts that can hold together, and those that can on a way to the goal, where that is known.
    pub pairs: Option<Pairs>,
    pub alive_pairs: Option<Pairs>,
    /// Mutex groups. Each fact that can hold is in exactly one.
    pub groups: Vec<Group>,
    /// For each comparison of the task, its left side less its right, if that is linear.
    pub linear_differences: Vec<Option<Linear<FluentId>>>,
    origin: Vec<OperatorId>,
    layout: Layout,
    successors: Successors,
    values: Values,
    derivation: Option<Derivation>,
    /// The goal states of the plans that the validator refused, because numbers in them were rounded.
    refused: Mutex<Vec<Vec<Word>>>,
    /// The fewest open goals in any state that a search has expanded, and the steps to that state.
    closest: Mutex<Option<(usize, Vec<OperatorId>)>>,
}

impl SearchTask {
    /// Returns `None` if simplifying the task proves that it has no plan.
    pub fn of(original: &Task, seed: u64, budget: &Budget) -> Result<Option<Self>, Stop> {
        simplify(original, seed, budget)?.map(|simplified| Self::new(simplified, budget)).transpose()
    }

    /// The task unsimplified, so that every fact and operator keeps its number.
    pub fn whole(task: Task, budget: &Budget) -> Result<Self, Stop> {
        let origin = (0..task.operators.len() as u32).map(OperatorId).collect();
        Self::new(Simplified { task, origin, pairs: None, alive_pairs: None }, budget)
    }

    fn new(
        Simplified { task, origin, pairs, alive_pairs }: Simplified,
        budget: &Budget,
    ) -> Result<Self, Stop> {
        let groups = groups::cover(&task, pairs.as_ref(), budget)?;
        let layout = Layout::new(task.facts.len(), &groups);
        let successors = Successors::new(&task, &layout, budget)?;
        let linear_differences: Vec<_> =
            task.numbers.comparisons.iter().map(|(_, comparison)| comparison.linear_difference()).collect();
        let values = Values::new(&task.numbers, &linear_differences, &layout);
        let derivation = task.has_rules().then(|| Derivation::new(&task.rules, task.facts.len(), &layout));
        Ok(Self {
            ground: task,
            refused: Mutex::default(),
            closest: Mutex::default(),
            linear_differences,
            values,
            derivation,
            pairs,
            alive_pairs,
            groups,
            origin,
            layout,
            successors,
        })
    }

    pub fn operator(&self, id: OperatorId) -> &Operator {
        &self.ground.operators[id.index()]
    }

    /// What the operators cost as heuristics see it: without surcharges.
    pub fn fixed_cost(&self, steps: &[OperatorId]) -> u64 {
        steps.iter().map(|&id| u64::from(self.operator(id).cost)).sum()
    }

    /// The cost of some steps from a state, in the units of [`CostScale`](crate::planning::task::CostScale).
    #[inline]
    pub fn cost_from(&self, state: &[Word], steps: &[OperatorId]) -> u64 {
        let fixed = self.fixed_cost(steps).saturating_mul(self.ground.scale.coarseness);
        let cost = match (self.ground.scale.fidelity, steps) {
            (Fidelity::Exact | Fidelity::Unrelated, _) => fixed,
            (_, &[step]) => fixed.saturating_add(self.surcharge(state, step).floor()),
            _ => {
                let states = self.trace(state.to_vec(), steps);
                let surcharges =
                    states.iter().zip(steps).map(|(state, &step)| self.surcharge(state, step).floor());
                surcharges.fold(fixed, u64::saturating_add)
            }
        };
        cost.min(LARGEST_COST)
    }

    pub fn cost(&self, plan: &[OperatorId]) -> u64 {
        self.cost_from(&self.initial_state(), plan)
    }

    pub fn surcharge(&self, state: &[Word], id: OperatorId) -> Value {
        let effects = self.ground.numeric_effects(self.operator(id));
        effects.map_or(Value::ZERO, |effects| self.values.surcharge(effects, &self.layout, state))
    }

    /// The same plan in the operators of the task before it was simplified.
    pub fn original(&self, plan: &[OperatorId]) -> Vec<OperatorId> {
        plan.iter().map(|id| self.origin[id.index()]).collect()
    }

    /// The reverse of [`Self::original`]. Steps that cannot matter to the goal are left out.
    /// `None` if the rest is no plan.
    pub fn simplified(&self, plan: &[OperatorId]) -> Option<Vec<OperatorId>> {
        let ids: FxHashMap<_, _> = self.origin.iter().zip((0..).map(OperatorId)).collect();
        let plan: Vec<_> = plan.iter().filter_map(|id| ids.get(id).copied()).collect();
        self.leads_to_goal(&self.initial_state(), &plan).then_some(plan)
    }

    /// Whether the steps apply one after another, and end in a goal state.
    pub fn leads_to_goal(&self, state: &[Word], steps: &[OperatorId]) -> bool {
        let (mut state, mut next) = (state.to_vec(), state.to_vec());
        for &step in steps {
            if !self.allows(&state, step) {
                return false;
            }
            self.apply(&state, step, &mut next);
            std::mem::swap(&mut state, &mut next);
        }
        self.is_goal(&state)
    }

    pub fn refuse(&self, plan: &[OperatorId]) {
        lock(&self.refused).push(self.after(&self.initial_state(), plan));
    }

    pub fn is_refused(&self, state: &[Word]) -> bool {
        self.has_rounded() && lock(&self.refused).iter().any(|refused| refused == state)
    }

    pub fn note_closest(&self, open_goals: usize, steps: impl FnOnce() -> Vec<OperatorId>) {
        let mut closest = lock(&self.closest);
        if closest.as_ref().is_none_or(|&(fewest, _)| open_goals < fewest) {
            *closest = Some((open_goals, steps()));
        }
    }

    /// The steps to the state with the fewest open goals, as operators of the task before it was simplified.
    pub fn closest(&self) -> Option<Vec<OperatorId>> {
        lock(&self.closest).as_ref().map(|(_, steps)| self.original(steps))
    }

    /// False if no plan passes through a state with both.
    pub fn can_pair(&self, a: FactId, b: FactId) -> bool {
        [&self.pairs, &self.alive_pairs]
            .into_iter()
            .flatten()
            .all(|pairs| pairs.partners(a.index()).has(b.index()))
    }

    pub fn initial_state(&self) -> Vec<Word> {
        let mut state = vec![0; self.layout.width()];
        self.ground.init.iter().for_each(|&fact| self.layout.slot(fact).set(&mut state));
        self.values.start(&self.ground.numbers, &self.layout, &mut state);
        self.derivation.iter().for_each(|derivation| derivation.start(&mut state));
        state
    }

    #[inline]
    pub fn holds(&self, state: &[Word], fact: FactId) -> bool {
        self.layout.slot(fact).holds(state)
    }

    #[inline]
    pub fn all_hold(&self, state: &[Word], facts: &[FactId]) -> bool {
        facts.iter().all(|&fact| self.holds(state, fact))
    }

    pub fn is_goal(&self, state: &[Word]) -> bool {
        self.all_hold(state, &self.ground.goal)
    }

    #[inline]
    pub fn open_goals(&self, state: &[Word]) -> impl Iterator<Item = FactId> {
        self.ground.goal.iter().copied().filter(move |&goal| !self.holds(state, goal))
    }

    pub fn allows(&self, state: &[Word], id: OperatorId) -> bool {
        self.all_hold(state, &self.operator(id).precondition) && self.numbers_allow(state, id)
    }

    #[inline]
    pub fn numbers_allow(&self, state: &[Word], id: OperatorId) -> bool {
        let effects = self.ground.numeric_effects(self.operator(id));
        effects.is_none_or(|effects| self.values.allow(effects, &self.layout, state))
    }

    #[inline]
    pub fn value<N: Scalar>(&self, state: &[Word], fluent: FluentId) -> N {
        self.values.get(state, fluent)
    }

    /// The left side of a comparison less its right, in floats.
    #[inline]
    pub fn difference(&self, state: &[Word], comparison: &Comparison<FluentId>) -> f64 {
        comparison.difference(&|&fluent| self.value(state, fluent))
    }

    /// Lists the fluents that an operator would change, whether or not it applies, with their new values in floats.
    pub fn estimate_results(&self, state: &[Word], id: OperatorId, results: &mut Vec<(FluentId, f64)>) {
        results.clear();
        if let Some(effects) = self.ground.numeric_effects(self.operator(id)) {
            self.values.estimate_results(effects, &self.layout, state, results);
        }
    }

    /// Whether a number was rounded in some state so far. No search then proves anything, and a plan may be wrong.
    pub fn has_rounded(&self) -> bool {
        self.values.has_rounded()
    }

    pub fn true_facts(&self, state: &[Word]) -> impl Iterator<Item = FactId> {
        self.layout.true_facts(state)
    }

    /// Replaces the contents of `applicable`.
    pub fn applicable(&self, state: &[Word], applicable: &mut Vec<OperatorId>) {
        self.successors.collect(state, self.true_facts(state), applicable);
        if self.ground.has_numbers() {
            applicable.retain(|&id| self.numbers_allow(state, id));
        }
    }

    #[inline]
    pub fn apply(&self, state: &[Word], id: OperatorId, next: &mut [Word]) {
        let operator = self.operator(id);
        next.copy_from_slice(state);
        if operator.conditional.is_empty() {
            operator.delete.iter().for_each(|&fact| self.layout.slot(fact).clear(next));
            operator.add.iter().for_each(|&fact| self.layout.slot(fact).set(next));
        } else {
            self.apply_conditional(state, operator, next);
        }
        if let Some(effects) = self.ground.numeric_effects(operator) {
            self.values.apply(&self.ground.numbers, effects, &self.layout, state, next);
        }
        if let Some(derivation) = &self.derivation {
            derivation.update(&state[..self.layout.width()], next);
        }
    }

    /// The state that some operators lead to, one after another.
    pub fn after(&self, state: &[Word], steps: &[OperatorId]) -> Vec<Word> {
        let (mut state, mut next) = (state.to_vec(), state.to_vec());
        for &step in steps {
            self.apply(&state, step, &mut next);
            std::mem::swap(&mut state, &mut next);
        }
        state
    }

    /// A state, and then the state after each of some operators.
    pub fn trace(&self, start: Vec<Word>, steps: &[OperatorId]) -> Vec<Vec<Word>> {
        let mut steps = steps.iter();
        std::iter::successors(Some(start), |state| Some(self.after(state, &[*steps.next()?]))).collect()
    }

    /// What applying an operator takes beyond its plain effects, in units of a few nanoseconds.
    pub fn work_per_step(&self, id: OperatorId, state: &[Word]) -> usize {
        let Task { rules, numbers, .. } = &self.ground;
        self.operator(id).conditional.len() + rules.len() + numbers.comparisons.len() + state.len() / 8
    }

    /// The cheapest operators that lead from the start through states that `fit` these descriptions.
    pub fn follow<T>(&self, descriptions: &[T], fits: impl Fn(&T, &[Word]) -> bool) -> Vec<OperatorId> {
        let (mut state, mut applicable) = (self.initial_state(), Vec::new());
        let step = |description| {
            self.applicable(&state, &mut applicable);
            let fitting =
                applicable.iter().copied().filter(|&id| fits(description, &self.after(&state, &[id])));
            let step =
                fitting.min_by_key(|&id| self.operator(id).cost).expect("the states are those of a path");
            state = self.after(&state, &[step]);
            step
        };
        descriptions.iter().map(step).collect()
    }

    /// Changes a state by hand. It must keep to the mutexes.
    pub fn change(
        &self,
        state: &mut [Word],
        lost: impl Iterator<Item = FactId>,
        gained: impl Iterator<Item = FactId>,
    ) {
        lost.for_each(|fact| self.layout.slot(fact).clear(state));
        gained.for_each(|fact| self.layout.slot(fact).set(state));
    }

    fn apply_conditional(&self, state: &[Word], operator: &Operator, next: &mut [Word]) {
        let fired: Vec<_> =
            effects(operator).filter(|effect| self.all_hold(state, effect.condition)).collect();
        let added = fired.iter().flat_map(|effect| effect.add);
        fired.iter().flat_map(|effect| effect.delete).for_each(|&fact| self.layout.slot(fact).clear(next));
        added.clone().for_each(|&fact| self.layout.slot(fact).set(next));
        for fact in added {
            if let Fact::Atom { negation: Some(negation) } = self.ground.facts[fact.index()] {
                self.layout.slot(negation).clear(next);
            }
        }
    }
}
