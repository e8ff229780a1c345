//! Runs as much of a relaxed plan as really applies (Vidal 2004), to cross many states with one
//! evaluation.

use rustc_hash::FxHashMap;

use super::relaxed::RelaxedGraph;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::state::Word;
use crate::planning::task::effects::effects;
use crate::planning::task::{FactId, OperatorId};

/// What it takes to list and rank one applicable operator, in units of about a nanosecond.
const WORK_PER_CANDIDATE: u64 = 25;

/// An operator of a relaxed plan, and the fact that it is there for.
#[derive(Clone, Copy)]
pub(super) struct Support {
    pub operator: OperatorId,
    pub fact: FactId,
    /// The additive cost of the fact, which orders the plan.
    pub depth: u32,
}

#[derive(Clone, Default)]
pub(super) struct Lookahead {
    steps: Vec<OperatorId>,
    /// For each fact that is still to reach, its place in the plan.
    pending: Vec<Option<u32>>,
    /// Whether some candidate for the next step needs a fact and leaves it true.
    is_relied_on: Vec<bool>,
    applicable: Vec<OperatorId>,
    is_careful: bool,
    pub work: u64,
}

impl Lookahead {
    /// The steps that can be taken from `start`, whose relaxed plan is `plan`.
    ///
    /// Where the plan's own operator does not apply, another may reach the same fact. In every second call,
    /// steps that spoil no other go first, so that a truck is loaded before it leaves. Neither way is always better.
    pub fn follow(
        &mut self,
        graph: &RelaxedGraph<'_>,
        plan: &[Support],
        start: &[Word],
        budget: &Budget,
    ) -> Result<&[OperatorId], Stop> {
        let (task, Self { steps, pending, is_relied_on, applicable, is_careful, work }) = (graph.task, self);
        let (mut state, mut next, mut candidates) = (start.to_vec(), start.to_vec(), Vec::new());
        pending.clear();
        pending.resize(graph.facts(), None);
        is_relied_on.resize(graph.facts(), false);
        (0..).zip(plan).for_each(|(place, support)| pending[support.fact.index()] = Some(place));
        let is_conditional = |(id, _): &(OperatorId, u32)| !task.operator(*id).conditional.is_empty();
        let own_places: FxHashMap<_, _> =
            plan.iter().map(|it| it.operator).zip(0..).filter(is_conditional).collect();
        steps.clear();
        *is_careful = !*is_careful;
        loop {
            budget.check()?;
            task.applicable(&state, applicable);
            *work += WORK_PER_CANDIDATE * applicable.len() as u64;
            candidates.clear();
            for &id in &*applicable {
                let operator = task.operator(id);
                let plain = operator.add.iter().filter_map(|fact| pending[fact.index()]);
                // A conditional effect counts only where the plan chose it.
                let own = if operator.conditional.is_empty() { None } else { own_places.get(&id).copied() };
                let places =
                    plain.chain(own.filter(|&place| pending[plan[place as usize].fact.index()].is_some()));
                let rank =
                    |place: u32| (plan[place as usize].operator != id, plan[place as usize].depth, place);
                candidates.extend(places.map(rank).min().map(|rank| (id, rank)));
            }
            let kept = |&(id, _): &(OperatorId, _)| {
                let operator = task.operator(id);
                operator.precondition.iter().filter(|fact| !operator.delete.contains(fact))
            };
            candidates.iter().flat_map(kept).for_each(|fact| is_relied_on[fact.index()] = true);
            let spoils =
                |id| *is_careful && task.operator(id).delete.iter().any(|fact| is_relied_on[fact.index()]);
            let best = candidates.iter().copied().min_by_key(|&(id, rank)| (spoils(id), rank));
            candidates.iter().flat_map(kept).for_each(|fact| is_relied_on[fact.index()] = false);
            let Some((step, (.., place))) = best else { return Ok(steps) };
            task.apply(&state, step, &mut next);
            std::mem::swap(&mut state, &mut next);
            steps.push(step);
            pending[plan[place as usize].fact.index()] = None;
            let added = effects(task.operator(step)).flat_map(|effect| effect.add);
            added.filter(|&&fact| task.holds(&state, fact)).for_each(|fact| pending[fact.index()] = None);
        }
    }
}
