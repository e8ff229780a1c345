//! Improves any metric, by planning again with "the metric is better than the best" as a further goal.

use super::{Ending, solve};
use crate::base::budget::Budget;
use crate::base::outcome::Outcome;
use crate::planning::arithmetic::{Comparator, Comparison, Expression, Value};
use crate::planning::incumbent::{Incumbent, Verdict};
use crate::planning::pddl::PddlTask;
use crate::planning::pddl::model::{Condition, Need};
use crate::planning::search::{Algorithm, Configuration};

/// Each round's task has exactly the plans that beat the incumbent, so "unsolvable" proves that optimal.
pub(super) fn improve(
    incumbent: &mut Incumbent<'_>,
    configuration: &Configuration,
    budget: &Budget,
) -> Ending {
    let first_plan = Configuration {
        algorithm: Algorithm::default(),
        anytime: false,
        must_prove: false,
        ..configuration.clone()
    };
    while let Some(task) = incumbent.to_beat().and_then(|value| better_than(incumbent.task, value))
        && (configuration.anytime || incumbent.best().is_none())
    {
        let (mut round, quiet) = (Incumbent::new(&task), budget.quiet());
        let ending = solve(&mut round, &first_plan, &quiet);
        budget.progress.add(quiet.progress.counts());
        match round.conclude(ending)? {
            Outcome::Solved(solution) => {
                if !matches!(incumbent.offer(solution.plan, None, budget)?, Verdict::Better(_)) {
                    break;
                }
            }
            Outcome::Unsolvable(_) => return incumbent.settle().map(Outcome::Solved),
            outcome => return Ok(outcome.map(drop)),
        }
    }
    Ok(Outcome::Solved(()))
}

/// The task with its metric turned into a goal.
fn better_than(task: &PddlTask, value: &Value) -> Option<PddlTask> {
    let mut task = value.is_exact().then(|| task.clone())?;
    let metric = task.metric.take()?;
    for fluent in metric.expression.fluents() {
        task.functions[fluent.function.index()].only_accumulates = false;
    }
    let mut sides = [Expression::Constant(value.clone()), metric.expression];
    if metric.maximizes {
        sides.reverse();
    }
    let is_better = Condition::Comparison(Box::new(Comparison { comparator: Comparator::Greater, sides }));
    task.goal.condition =
        Condition::junction(Need::All, vec![std::mem::take(&mut task.goal.condition), is_better]);
    Some(task)
}
