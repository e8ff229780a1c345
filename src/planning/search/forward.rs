//! The searches through states, each put together from an open list and its evaluators.

use super::best_first::{
    BestFirst, BreadthFirst, DepthFirst, Eager, Lazy, LazyOptions, OpenList, Order, Queue, Rank, Reading,
    SearchSpace, Watched, climb,
};
use super::improve::shorten;
use super::watch::Watch;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::heuristics::{BoxedEvaluator, Costs, Ff, Heuristic, RelaxedGraph};
use crate::planning::parts::Parts;
use crate::planning::state::SearchTask;
use crate::planning::task::OperatorId;

/// `None` means that every state was searched.
pub(super) type Searched = Result<Option<Vec<OperatorId>>, Stop>;

pub(super) fn bfs(task: &SearchTask, watch: &mut Watch, budget: &Budget) -> Searched {
    watched(SearchSpace::new(task), BreadthFirst::default(), &|h| h, watch, budget)
}

pub(super) fn dfs(task: &SearchTask, watch: &mut Watch, budget: &Budget) -> Searched {
    watched(SearchSpace::new(task), DepthFirst::default(), &|h| h, watch, budget)
}

pub(super) fn gbfs(
    task: &SearchTask,
    heuristic: Heuristic,
    is_lazy: bool,
    watch: &mut Watch,
    budget: &Budget,
) -> Searched {
    if !is_lazy {
        return eager(task, heuristic, Order::Greedy, watch, budget);
    }
    let open = lazy(task, vec![heuristic.build(task, budget)?]);
    watched(SearchSpace::new(task), open, &|h| heuristic.reading(task, h), watch, budget)
}

pub(super) fn ehc(task: &SearchTask, watch: &mut Watch, budget: &Budget) -> Searched {
    let ff = Ff::new(RelaxedGraph::new(task, Costs::Unit, budget)?, Parts::default(), budget)?;
    let plan = match climb(task, &task.initial_state(), Box::new(ff), &|h| h, watch, budget)? {
        None => eager(task, Heuristic::Ff, Order::Greedy, watch, budget)?,
        plan => plan,
    };
    Ok(plan.map(|plan| shorten(task, plan, budget)))
}

pub(super) fn wastar(
    task: &SearchTask,
    heuristic: Heuristic,
    weight: f64,
    watch: &mut Watch,
    budget: &Budget,
) -> Searched {
    eager(task, heuristic, Order::Weighted(weight), watch, budget)
}

fn eager(
    task: &SearchTask,
    heuristic: Heuristic,
    order: Order,
    watch: &mut Watch,
    budget: &Budget,
) -> Searched {
    let open = Eager::new(heuristic.build(task, budget)?, order);
    watched(order.space(task), open, &|h| heuristic.reading(task, h), watch, budget)
}

/// Each evaluator gets a queue of all successors, and one of the preferred ones.
pub(super) fn lazy<'a>(task: &'a SearchTask, evaluators: Vec<BoxedEvaluator<'a>>) -> Lazy<'a> {
    let queues = |place| [Queue::all(place, Rank::Estimate), Queue::preferred(place, Rank::Estimate)];
    let queues = (0..evaluators.len()).flat_map(queues).collect();
    Lazy::new(task, evaluators, queues, LazyOptions::LAMA)
}

pub(super) fn watched(
    space: SearchSpace<'_>,
    open: impl OpenList,
    reading: Reading<'_>,
    watch: &mut Watch,
    budget: &Budget,
) -> Searched {
    BestFirst::new(space, Watched::new(open, watch, reading)).finish(budget)
}
