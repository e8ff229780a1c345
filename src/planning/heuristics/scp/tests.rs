//! The estimates against brute force, after more set-up than so small a search would ask for.

use super::{Lookup, Scp};
use crate::base::budget::Budget;
use crate::planning::heuristics::tests::values_of;
use crate::planning::search::tests::random_task::least_cost;
use crate::planning::search::tests::tasks;
use crate::planning::state::SearchTask;

#[test]
fn it_is_admissible_everywhere_and_mostly_exact_on_tiny_tasks() {
    let budget = Budget::unlimited();
    let (mut exact, mut all) = (0, 0);
    for (seed, ground, _) in tasks(true).into_iter().take(300).chain(tasks(false).into_iter().take(600)) {
        let Some(task) = SearchTask::of(&ground, 0, &budget).unwrap() else { continue };
        let mut scp = Scp::new(&task, Default::default(), &budget).unwrap();
        (0..8).for_each(|_| scp.add_abstractions(&budget).unwrap());
        scp.search_work = 1 << 50;
        if seed % 2 == 0 {
            scp.banks.push(Lookup::new(scp.values.clone()));
        }
        for (from_here, value) in values_of(&task, &mut scp, &budget) {
            let Some(least) = least_cost(&from_here).filter(|&least| least > 0 || value != Some(0)) else {
                continue;
            };
            assert!(
                value.is_some_and(|value| value <= least),
                "seed {seed}: {value:?} at {:?}",
                from_here.init
            );
            // Rounded costs cannot give exact values.
            if scp.unit == 1 {
                (exact, all) = (exact + usize::from(value == Some(least)), all + 1);
            }
        }
    }
    assert!(all > 1000 && 2 * exact > all, "{exact} of {all} are exact");
}
