//! How large a task is once it is grounded. pegplan's grounder counts for every planner, so that sizes compare.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, OnceLock};
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::fingerprint;
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::limits::Limits;
use crate::base::source::Source;
use crate::base::sync::lock;
use crate::planning::ground::ground;
use crate::planning::pddl::PddlTask;

/// A task that needs more has no size. Higher limits would slow an experiment on tasks that are hard to ground.
const LIMITS: Limits = Limits { time: Some(Duration::from_secs(2)), cpu: None, memory: Some(400 << 20) };

/// Counts what is reachable in the delete relaxation, without the static facts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct GroundSize {
    pub facts: u64,
    pub actions: u64,
}

/// Grounds each text once.
#[derive(Default)]
pub(crate) struct GroundSizes(Mutex<HashMap<String, Arc<OnceLock<Option<GroundSize>>>>>);

impl GroundSizes {
    /// `task` saves parsing the sources again. The budget only interrupts.
    pub(super) fn of(
        &self,
        [domain, problem]: &[Source; 2],
        task: Option<&PddlTask>,
        budget: &Budget,
    ) -> Result<Option<GroundSize>> {
        let key = fingerprint::of_task(&domain.text, &problem.text);
        let known = Arc::clone(lock(&self.0).entry(key).or_default());
        let size = *known.get_or_init(|| {
            let budget = Budget::start(LIMITS, &budget.token, ());
            let grounded = match task {
                Some(task) => ground(task, &budget),
                None => PddlTask::from_sources(domain, problem, &budget).and_then(|it| ground(&it, &budget)),
            };
            let task = grounded.ok()?.task;
            Some(GroundSize { facts: task.facts.len() as u64, actions: task.operators.len() as u64 })
        });
        budget.check()?;
        Ok(size)
    }
}
