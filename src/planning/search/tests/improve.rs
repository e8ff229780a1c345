//! The local searches, on the wasteful plans that random walks give.

use super::random_task::replay;
use super::tasks;
use crate::base::budget::Budget;
use crate::base::random::Random;
use crate::planning::search::improve::{improve, shorten};
use crate::planning::state::SearchTask;
use crate::planning::task::OperatorId;

const LONGEST_WALK: usize = 60;

fn walk_to_goal(task: &SearchTask, random: &mut Random) -> Option<Vec<OperatorId>> {
    let (mut state, mut plan, mut applicable) = (task.initial_state(), Vec::new(), Vec::new());
    while !task.is_goal(&state) && plan.len() < LONGEST_WALK {
        task.applicable(&state, &mut applicable);
        let step = *applicable.get(random.below(applicable.len()))?;
        state = task.after(&state, &[step]);
        plan.push(step);
    }
    task.is_goal(&state).then_some(plan)
}

#[test]
fn plans_stay_valid_and_get_cheaper_than_by_elimination_alone() {
    let (budget, mut gains) = (Budget::unlimited(), 0);
    for (seed, ground, _) in tasks(true) {
        let Some(task) = SearchTask::of(&ground, 0, &budget).unwrap() else { continue };
        let Some(walk) = walk_to_goal(&task, &mut Random::new(seed)) else { continue };
        let plans = [
            improve(&task, walk.clone(), Default::default(), 1 << 30, &budget),
            shorten(&task, walk.clone(), &budget),
            walk,
        ];
        let costs = plans.map(|plan| replay(&ground, &task.original(&plan)).expect("a valid plan"));
        assert!(costs.is_sorted(), "seed {seed}: {costs:?}");
        gains += usize::from(costs[0] < costs[1]);
    }
    assert!(gains > 0);
}
