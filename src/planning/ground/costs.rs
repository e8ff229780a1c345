//! The metric as whole costs, which is what the searches minimise.
//!
//! If the metric is linear, each step adds to it a fixed part, and perhaps a part that depends on the state.
//! Heuristics need small fixed costs. So an operator's cost is the fixed part, rounded down to a coarser unit if
//! it has too many digits, and all the rest is charged as *surcharges* when the step is taken.

use dashu_base::Gcd;
use dashu_int::UBig;
use dashu_ratio::RBig;

use super::draft::Draft;
use super::fluents::Fluents;
use super::signs::Signs;
use crate::planning::arithmetic::{Assignment, Expression, Linear, Operation, Value};
use crate::planning::collections::sorted_set;
use crate::planning::pddl::PddlTask;
use crate::planning::pddl::model::{Binding, Fluent, Term, values};
use crate::planning::task::{CostScale, FactId, Fidelity, FluentId, Numbers};

/// A rounded cost is at most this, so that a heuristic can add up thousands of them.
const LARGEST_ROUNDED_COST: u64 = 1 << 16;
/// With its surcharges, a step should cost at most about this, so that a plan's cost fits in 64 bits.
const LARGEST_STEP: u64 = 1 << 48;
/// Every divisor up to 16 divides this, so most quotients of small numbers come out whole.
const DIVISIBLE: u64 = 720_720;

/// Whether the operators get surcharges, which only a search for the best plan needs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Pricing {
    #[default]
    Rough,
    Exact,
}

/// What one operator adds to the metric that is to be minimised.
#[derive(Default)]
pub(super) struct Price {
    fixed: Value,
    varying: Vec<(Box<[FactId]>, Expression<FluentId>)>,
    /// The metric's fluents that it assigns or scales.
    replaced: Vec<Fluent>,
}

pub(super) struct Costs {
    /// What is to be minimised. None if there is no metric, or it has turned out to be no sum of costs.
    metric: Option<Linear<Fluent>>,
    /// The fixed part of the price of each operator so far.
    fixed: Vec<Value>,
    /// The parts that depend on the state, each with the number of its operator and its condition.
    varying: Vec<(usize, Box<[FactId]>, Expression<FluentId>)>,
}

impl Costs {
    pub fn new(task: &PddlTask) -> Self {
        let metric = task.metric.as_ref().and_then(|metric| {
            let expression = metric.expression.substitute(&|fluent| {
                let changes = task.functions[fluent.function.index()].changes;
                match task.initial_value(fluent, &[]) {
                    value if value.is_undefined() || !changes => Expression::Constant(value),
                    _ => Expression::Fluent(fluent.clone()),
                }
            });
            Linear::of_sum(vec![(&expression, Value::whole(if metric.maximizes { -1 } else { 1 }))])
        });
        Self { metric, fixed: Vec::new(), varying: Vec::new() }
    }

    /// Adds to a price what an effect does to the metric. Its `amount` and `condition` are ground already.
    pub fn charge(
        &self,
        price: &mut Price,
        (effect, binding): (&Assignment<Fluent>, &Binding),
        (condition, amount): (&[FactId], &Expression<FluentId>),
        fluents: &Fluents<'_>,
    ) {
        let Some(metric) = &self.metric else { return };
        let terms = values(&effect.target.terms, binding).map(Term::Object).collect();
        let target = Fluent { function: effect.target.function, terms };
        let weight = metric.weight(&target);
        if weight == Value::ZERO {
            return;
        }
        let change = match effect.operation.and_then(Operation::sign) {
            Some(sign) => amount.clone().times(sign * weight),
            None => {
                // Two such effects may agree, and then the change would be counted twice.
                if price.replaced.contains(&target) {
                    price.fixed = Value::Undefined;
                }
                price.replaced.push(target);
                let old = fluents.fluent(&effect.target, binding);
                let new = effect.operation.map_or(amount.clone(), |it| old.clone().with(it, amount.clone()));
                new.with(Operation::Subtract, old).times(weight)
            }
        };
        match change.as_constant().filter(|change| condition.is_empty() && change.is_exact()) {
            Some(change) => price.fixed = Operation::Add.apply(&price.fixed, change),
            None => price.varying.push((condition.into(), change)),
        }
    }

    /// Takes the price of the next operator.
    pub fn push(&mut self, Price { fixed, varying, .. }: Price) {
        if self.metric.is_some() && fixed.is_exact() && fixed.sign().is_some_and(|sign| sign.is_ge()) {
            self.varying.extend(varying.into_iter().map(|(when, change)| (self.fixed.len(), when, change)));
            self.fixed.push(fixed);
        } else {
            self.metric = None;
        }
    }

    /// Gives the operators their costs, or leaves each the cost 1.
    pub fn assign(self, task: &PddlTask, pricing: Pricing, draft: &mut Draft) -> CostScale {
        let Some(metric) = &task.metric else { return CostScale::default() };
        if self.metric.is_none() {
            return CostScale { fidelity: Fidelity::Unrelated, ..CostScale::default() };
        }
        let (factor, coarseness) = self.units(&draft.numbers);
        let mut surcharges = Vec::new();
        for (number, (operator, fixed)) in draft.operators.iter_mut().zip(&self.fixed).enumerate() {
            let cost = Operation::Multiply.apply(fixed, &factor);
            operator.cost = (cost.floor() / coarseness) as u32;
            let rest = cost - Value::whole((u64::from(operator.cost) * coarseness) as i64);
            surcharges
                .extend((rest != Value::ZERO).then(|| (number, Box::default(), Expression::Constant(rest))));
        }
        let fidelity = match pricing {
            _ if surcharges.is_empty() && self.varying.is_empty() && coarseness == 1 => Fidelity::Exact,
            Pricing::Rough => Fidelity::Unrelated,
            Pricing::Exact if self.never_improves(draft) => Fidelity::Surcharged,
            Pricing::Exact => Fidelity::Unproved,
        };
        let varying =
            self.varying.into_iter().map(|(number, when, it)| (number, when, it.times(factor.clone())));
        for (number, condition, amount) in varying.chain(surcharges).filter(|_| pricing == Pricing::Exact) {
            let numeric = &mut draft.operators[number].numeric;
            let id = *numeric.get_or_insert_with(|| draft.numbers.push(Default::default()));
            draft.numbers.effects[id.index()].surcharges.push((condition, amount));
        }
        CostScale {
            start: metric.expression.value(&|fluent| task.initial_value(fluent, &[])),
            factor: if metric.maximizes { Value::ZERO - factor } else { factor },
            coarseness: if pricing == Pricing::Exact { coarseness } else { 1 },
            fidelity,
        }
    }

    fn never_improves(&self, draft: &Draft) -> bool {
        let signs = Signs::of(&draft.numbers, &draft.operators);
        self.varying.iter().all(|(number, condition, change)| {
            signs.never_negative(change, [&draft.operators[*number].precondition, condition])
        })
    }

    /// The factor that makes costs whole, as far as they then stay small enough, and the coarseness.
    fn units(&self, numbers: &Numbers) -> (Value, u64) {
        let mut distinct: Vec<_> = self.fixed.iter().collect();
        // Neighbours mostly cost the same, which leaves little to sort.
        distinct.dedup();
        let distinct: Vec<_> = sorted_set(distinct).into_iter().filter_map(Value::to_rational).collect();
        let highest = distinct.iter().max().cloned().unwrap_or_default();
        let mut factor = RBig::from(common_denominator(distinct.iter().cloned()));
        let fits = |factor: &RBig| &highest * factor <= RBig::from(u32::MAX);
        if !fits(&factor) {
            let wholes = distinct.iter().filter_map(|cost| UBig::try_from(cost * &factor).ok());
            factor /=
                RBig::from(wholes.filter(|whole| !whole.is_zero()).reduce(Gcd::gcd).unwrap_or(UBig::ONE));
        }
        let coarse = if fits(&factor) { factor.clone() } else { RBig::from(LARGEST_ROUNDED_COST) / &highest };
        if !self.varying.is_empty() {
            // A varying part is often a product of two numbers of the task, or a quotient.
            let amounts = numbers.effects.iter().flat_map(|it| &it.assignments).map(|(_, it)| &it.amount);
            let parts = amounts.chain(self.varying.iter().map(|(.., it)| it)).flat_map(Expression::parts);
            let constants = parts.filter_map(Expression::as_constant).chain(&numbers.initial);
            factor *=
                RBig::from(common_denominator(constants.filter_map(Value::to_rational)).sqr() * DIVISIBLE);
            factor *= RBig::from(factor.denominator().clone());
        }
        factor = factor.min(RBig::from(LARGEST_STEP) / highest.clone().max(RBig::ONE / &coarse));
        let coarseness = u64::try_from((&factor / coarse).ceil()).unwrap_or(u64::MAX);
        (Value::exactly(factor), coarseness.max(1))
    }
}

/// The least common denominator. It stops growing once it is larger than any factor that could be used.
fn common_denominator(numbers: impl Iterator<Item = RBig>) -> UBig {
    numbers.fold(UBig::ONE, |common, number| match common > UBig::from(u128::MAX) {
        true => common,
        false => number.denominator() / (&common).gcd(number.denominator()) * common,
    })
}
