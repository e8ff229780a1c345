//! Counterexample-guided refinement: find an abstract plan, see where it fails in the real task, and split
//! the abstract state there.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::cartesian::{Arc, Cartesian};
use super::pass::Pass;
use crate::base::error::Stop;
use crate::planning::collections::bits::Bits;

/// Refines until the plan is real, or the abstraction's work reaches `allowance`.
pub(super) fn refine(cartesian: &mut Cartesian<'_>, pass: &Pass<'_>, allowance: u64) -> Result<(), Stop> {
    let mut search = AbstractSearch::default();
    while cartesian.work < allowance {
        pass.budget.check()?;
        let start = cartesian.hierarchy.locate(pass.start).0;
        let Some(plan) = search.plan(cartesian, start, &pass.costs) else { break };
        let Some((state, splits)) = first_flaw(cartesian, pass.start, start, &plan) else { break };
        // The variable that is split most already, so that the abstraction goes deep and not wide.
        let share_left = |&(variable, _): &(usize, _)| {
            (cartesian.values(state, variable).count() << 16) / cartesian.finite.size(variable)
        };
        let Some((variable, wanted)) = splits.into_iter().min_by_key(share_left) else { break };
        cartesian.split(state, variable, &wanted);
        search.estimates.push(search.estimates[state as usize]);
    }
    Ok(())
}

/// A variable, and the values of it with which the plan could have gone on.
type Split = (usize, Vec<u64>);

fn first_flaw(
    cartesian: &mut Cartesian<'_>,
    start: &[u32],
    mut state: u32,
    plan: &[Arc],
) -> Option<(u32, Vec<Split>)> {
    let (finite, mut values) = (cartesian.finite, start.to_vec());
    for &Arc { operator, other: next } in plan {
        cartesian.work += 2 * values.len() as u64;
        let operator = &finite.operators[operator as usize];
        let mut splits: Vec<_> =
            operator.unmet(&values).map(|it| (it.variable, finite.singleton(it))).collect();
        if splits.is_empty() {
            operator.apply(&mut values);
            let astray = (0..values.len()).filter(|&it| !cartesian.values(next, it).has(values[it] as usize));
            splits.extend(astray.map(|variable| (variable, cartesian.values(next, variable).to_vec())));
        }
        if !splits.is_empty() {
            return Some((state, splits));
        }
        state = next;
    }
    None
}

/// A* that learns: splits never shorten a path, so what one search proved guides the next.
#[derive(Default)]
struct AbstractSearch {
    estimates: Vec<u64>,
    /// For each state that this search has reached, its cost and the transition into it.
    reached: Vec<Option<(u64, Arc)>>,
    touched: Vec<u32>,
}

impl AbstractSearch {
    fn plan(&mut self, cartesian: &mut Cartesian<'_>, start: u32, costs: &[u32]) -> Option<Vec<Arc>> {
        let Self { estimates, reached, touched } = self;
        touched.drain(..).for_each(|state| reached[state as usize] = None);
        estimates.resize(cartesian.states.len(), 0);
        reached.resize(cartesian.states.len(), None);
        reached[start as usize] = Some((0, Arc { operator: 0, other: start }));
        touched.push(start);
        let mut open = BinaryHeap::from([(Reverse(0), 0, start)]);
        let (total, mut state) = loop {
            let (_, cost, source) = open.pop()?;
            if reached[source as usize].is_some_and(|(least, _)| least < cost) {
                continue;
            }
            let state = &cartesian.states[source as usize];
            if state.is_goal {
                break (cost, source);
            }
            cartesian.work += 40 + 4 * state.outgoing.len() as u64;
            for &Arc { operator, other } in &state.outgoing {
                // Each step adds a little, which keeps plans short once earlier abstractions have taken the costs.
                let cost = cost + (u64::from(costs[operator as usize]) << 10) + 1;
                if reached[other as usize].is_none_or(|(least, _)| cost < least) {
                    reached[other as usize] = Some((cost, Arc { operator, other: source }));
                    touched.push(other);
                    open.push((Reverse(cost + estimates[other as usize]), cost, other));
                }
            }
        };
        for &seen in &*touched {
            let (cost, _) = reached[seen as usize]?;
            estimates[seen as usize] = estimates[seen as usize].max(total.saturating_sub(cost));
        }
        let mut plan = Vec::new();
        while state != start {
            let (_, Arc { operator, other }) = reached[state as usize]?;
            plan.push(Arc { operator, other: std::mem::replace(&mut state, other) });
        }
        plan.reverse();
        Some(plan)
    }
}
