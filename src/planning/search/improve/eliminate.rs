//! Action elimination (Nakhost and Müller 2010): drop a step and whatever then no longer applies,
//! and keep the result if it still reaches the goal.

use crate::base::budget::Budget;
use crate::planning::state::SearchTask;
use crate::planning::task::OperatorId;

/// The pass is quadratic in the length of the plan, so it stops after replaying this many effects.
const WORK: usize = 20_000_000;

/// A limit only ends the pass early, since a plan is in hand.
pub(crate) fn shorten(task: &SearchTask, mut plan: Vec<OperatorId>, budget: &Budget) -> Vec<OperatorId> {
    let mut before = task.initial_state();
    let (mut state, mut next) = (before.clone(), before.clone());
    let mut rest = Vec::new();
    let (mut place, mut work) = (0, 0);
    while place < plan.len() && work < WORK && budget.check().is_ok() {
        state.copy_from_slice(&before);
        rest.clear();
        for &step in &plan[place + 1..] {
            work += 1;
            if task.allows(&state, step) {
                work += task.work_per_step(step, &state);
                task.apply(&state, step, &mut next);
                std::mem::swap(&mut state, &mut next);
                rest.push(step);
            }
        }
        // With surcharges, a shorter plan can cost more.
        let cost = |steps| task.cost_from(&before, steps);
        if task.is_goal(&state) && cost(&rest) <= cost(&plan[place..]) {
            plan.truncate(place);
            plan.append(&mut rest);
        } else {
            // Dropping a repetition of the same step would fail alike.
            let repetitions = plan[place..].iter().take_while(|&&step| step == plan[place]).count();
            before = task.after(&before, &plan[place..][..repetitions]);
            place += repetitions;
        }
    }
    plan
}
