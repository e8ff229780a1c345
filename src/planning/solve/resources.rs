//! Proves that a stock is too small or a deadline too early, and says which.
//!
//! Both are a fluent that moves only one way, by fixed steps, and that some condition bounds. With each operator
//! priced at what it uses of the fluent, LM-cut is a lower bound on what a plan uses, and h-max on what has been used
//! before an operator can apply.

use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::outcome::{Proof, ProofMethod};
use crate::planning::arithmetic::{Comparator, Value};
use crate::planning::ground::Grounded;
use crate::planning::heuristics::{Costs, Evaluator, LmCut, RelaxedGraph};
use crate::planning::pddl::PddlTask;
use crate::planning::state::SearchTask;
use crate::planning::task::{FactId, FluentId, Labels, OperatorId, Task};

/// For all fluents together, in units of about a nanosecond.
const MOST_WORK: u64 = 200_000_000;
/// The largest use is priced at about this, and the others are rounded down.
const LARGEST_PRICE: i64 = 720_720;

/// A fluent that moves only one way, in units of how far it has moved.
struct Resource {
    fluent: FluentId,
    /// 1 if it rises, and -1 if it falls.
    direction: Value,
    /// What each operator that changes it is certain to use.
    uses: Vec<(OperatorId, Value)>,
    /// Whether some effect on it has a condition, and so may use more.
    may_use_more: bool,
    /// The comparisons that its use makes false, each with how much can be used, and whether exactly that much.
    limits: Vec<(FactId, Value, bool)>,
}

fn exceeds(value: &Value, other: &Value) -> bool {
    (value.clone() - other.clone()).sign().is_some_and(|sign| sign.is_gt())
}

fn least(values: impl Iterator<Item = Value>) -> Option<Value> {
    values.reduce(|least, value| if exceeds(&least, &value) { value } else { least })
}

fn resources(task: &Task) -> Vec<Resource> {
    let new = |(fluent, initial): (u32, &Value)| {
        let (uses, limits) = Default::default();
        let resource =
            Resource { fluent: FluentId(fluent), direction: Value::ZERO, uses, may_use_more: false, limits };
        initial.is_exact().then_some(resource)
    };
    let mut resources: Vec<_> = (0..).zip(&task.numbers.initial).map(new).collect();
    for (id, operator) in (0..).map(OperatorId).zip(&task.operators) {
        for (condition, effect) in task.numeric_effects(operator).into_iter().flat_map(|it| &it.assignments) {
            let slot = &mut resources[effect.target.index()];
            *slot = slot
                .take()
                .zip(effect.step())
                .and_then(|(it, step)| it.with_use(id, step, condition.is_empty()));
        }
    }
    for (fact, comparison) in task.numbers.comparisons.iter().filter(|(_, it)| it.comparator.is_inequality())
    {
        let Some(form) = comparison.linear_difference() else { continue };
        let [(fluent, weight)] = &form.terms[..] else { continue };
        let Some(resource) = &mut resources[fluent.index()] else { continue };
        let loss = Value::ZERO - weight.clone() * resource.direction.clone();
        let slack = comparison.difference(&|fluent| task.numbers.initial[fluent.index()].clone());
        if exceeds(&loss, &Value::ZERO) && slack.is_exact() {
            resource.limits.push((*fact, slack / loss, comparison.comparator == Comparator::AtLeast));
        }
    }
    resources.into_iter().flatten().filter(|resource| !resource.limits.is_empty()).collect()
}

impl Resource {
    /// `None` if the step goes the other way.
    fn with_use(mut self, id: OperatorId, step: Value, is_certain: bool) -> Option<Self> {
        if self.direction == Value::ZERO {
            self.direction = Value::whole(step.sign()? as i64);
        }
        let amount = Some(step * self.direction.clone()).filter(|amount| !exceeds(&Value::ZERO, amount))?;
        match self.uses.last_mut() {
            _ if !is_certain => self.may_use_more = true,
            Some((last, sum)) if *last == id => *sum = sum.clone() + amount,
            _ => self.uses.push((id, amount)),
        }
        Some(self)
    }

    fn limits_among(&self, facts: &[FactId]) -> impl Iterator<Item = &(FactId, Value, bool)> {
        facts
            .iter()
            .filter_map(|fact| Some(&self.limits[self.limits.binary_search_by_key(fact, |it| it.0).ok()?]))
    }

    /// The most that a plan can use: by the goal, or because every use is guarded.
    fn supply(&self, task: &Task) -> Option<Value> {
        let room = |facts| least(self.limits_among(facts).map(|(_, room, _)| room.clone()));
        let after = |(id, amount): &(OperatorId, Value)| {
            Some(room(&task.operators[id.index()].precondition)? + amount.clone())
        };
        let most =
            |most: Value, usage| after(usage).map(|after| if exceeds(&after, &most) { after } else { most });
        let guarded = self.uses.iter().try_fold(Value::ZERO, most).filter(|_| !self.may_use_more);
        least(room(&task.goal).into_iter().chain(guarded))
    }
}

/// Why there is no plan, if a resource shows it.
pub(crate) fn shortage(
    lifted: &PddlTask,
    grounded: &Grounded,
    budget: &Budget,
) -> Result<Option<Proof>, Stop> {
    let Grounded { task, names, .. } = grounded;
    let resources = resources(task);
    if resources.is_empty() {
        return Ok(None);
    }
    let whole = SearchTask::whole(task.clone(), budget)?;
    let (start, mut cuts) =
        (whole.initial_state(), LmCut::new(RelaxedGraph::new(&whole, Costs::Unit, budget)?));
    // For each operator that can never apply, why not.
    let mut too_late: Vec<Option<String>> = vec![None; task.operators.len()];
    let proof = |why| Ok(Some(Proof::new(ProofMethod::Resource, why)));
    for resource in &resources {
        let Some((function, arguments)) = names.fluent(resource.fluent) else { continue };
        let name = lifted.spell(&lifted.functions[function.index()].name, arguments);
        let largest = resource.uses.iter().map(|(_, amount)| amount.to_f64()).fold(1.0, f64::max);
        let unit = Value::whole(largest.ceil() as i64) / Value::whole(LARGEST_PRICE);
        let mut prices = vec![0; task.operators.len()];
        resource
            .uses
            .iter()
            .for_each(|(id, amount)| prices[id.index()] = (amount.clone() / unit.clone()).floor() as u32);
        cuts.reprice(|id| too_late[id.index()].is_none().then_some(prices[id.index()]));
        let Some(used) = cuts.lower_bound(&start, MOST_WORK, budget) else { break };
        let used = Value::whole(used.into()) * unit.clone();
        if let Some(supply) = resource.supply(task).filter(|supply| exceeds(&used, supply)) {
            return proof(format!(
                "every plan uses up at least {used} of {name}, and only {supply} can be used"
            ));
        }
        let costs = cuts.costs_of_facts(&start);
        for (id, operator) in (0..).map(OperatorId).zip(&task.operators) {
            let before = operator.precondition.iter().map(|fact| costs[fact.index()]).max().unwrap_or(0);
            let before = || Value::whole(before.into()) * unit.clone();
            let is_missed = |&(_, room, may_equal): &&(_, Value, bool)| {
                if *may_equal { exceeds(&before(), room) } else { !exceeds(room, &before()) }
            };
            let is_reached = operator.precondition.iter().all(|fact| costs[fact.index()] != u32::MAX);
            if let Some((_, room, may_equal)) = resource.limits_among(&operator.precondition).find(is_missed)
                && is_reached
            {
                let at = |used: Value| {
                    task.numbers.initial[resource.fluent.index()].clone() + used * resource.direction.clone()
                };
                let [bound, beyond] = match (resource.direction == Value::ONE, may_equal) {
                    (true, true) => ["at most", "at least"],
                    (true, false) => ["below", "at least"],
                    (false, true) => ["at least", "at most"],
                    (false, false) => ["above", "at most"],
                };
                let (step, limit, earliest) = (names.operator(id), at(room.clone()), at(before()));
                too_late[id.index()] = Some(format!(
                    "{step} needs {name} to be {bound} {limit}, and by then it is {beyond} {earliest}"
                ));
            }
        }
        if cuts.work() > MOST_WORK {
            break;
        }
    }
    budget.check()?;
    cuts.reprice(|id| too_late[id.index()].is_none().then_some(0));
    let costs = cuts.costs_of_facts(&start);
    let is_lost = |fact: &FactId| costs[fact.index()] == u32::MAX;
    let Some(goal) = task.goal.iter().find(|goal| is_lost(goal)) else { return Ok(None) };
    let missed =
        task.operators.iter().zip(&too_late).filter_map(|(operator, why)| Some((operator, why.as_ref()?)));
    let closest =
        missed.min_by_key(|(operator, _)| (!operator.add.contains(goal), !operator.add.iter().any(is_lost)));
    let Some((_, why)) = closest else { return Ok(None) };
    let goal = if names.atom(*goal).is_some() {
        format!("the goal {}", names.fact(*goal))
    } else {
        "the goal".to_owned()
    };
    proof(format!("{goal} cannot be reached within its deadline: {why}"))
}
