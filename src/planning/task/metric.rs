//! How the integer costs that the searches minimise relate to the metric.

use dashu_ratio::RBig;

use crate::planning::arithmetic::Value;

/// The metric after a plan is `start + cost / factor`, where the plan's cost is the sum over its steps of
/// `coarseness` times the operator's cost, plus the operator's surcharges.
#[derive(Clone, Debug)]
pub(crate) struct CostScale {
    pub start: Value,
    /// Negative if the metric is maximised.
    pub factor: Value,
    /// Heuristics see only the operators' costs, so an estimate counts this many times. It is 1 if there are no
    /// surcharges.
    pub coarseness: u64,
    pub fidelity: Fidelity,
}

/// What a plan's cost says of its metric.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Fidelity {
    /// The operators' costs give the metric exactly, with no surcharges.
    #[default]
    Exact,
    /// The surcharges are rounded down where they are not whole, so the metric may be a little worse.
    Surcharged,
    /// As `Surcharged`, provided that no surcharge is ever negative, which the grounder could not prove.
    Unproved,
    /// The costs only guide a search, and a cheapest plan need not be a best one.
    Unrelated,
}

impl Default for CostScale {
    fn default() -> Self {
        Self { start: Value::ZERO, factor: Value::ONE, coarseness: 1, fidelity: Fidelity::Exact }
    }
}

impl CostScale {
    /// What some steps with this cost add to the metric.
    pub fn change(&self, cost: u64) -> Value {
        Value::exactly(cost.into()) / self.factor.clone()
    }

    /// The value of the metric after a plan with this cost.
    pub fn value(&self, cost: u64) -> Value {
        self.start.clone() + self.change(cost)
    }

    /// The least cost at which a plan is no better than this value of the metric.
    pub fn cost_matching(&self, value: &Value) -> u64 {
        let cost = ((value.clone() - self.start.clone()) * self.factor.clone()).to_rational();
        cost.and_then(|cost| u64::try_from(cost.max(RBig::ZERO).ceil()).ok()).unwrap_or(u64::MAX)
    }
}
