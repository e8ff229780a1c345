//! PDDL as people write it, through the real binary.

mod constraints;
mod errors;
mod fuzz;
mod help;
mod limits;
mod meaning;
mod numbers;
mod public;
mod round_trip;
mod rules;
mod scheduling;
mod spelling;
mod timed;

use crate::common::{Folder, Run};

const DOMAIN: &str = include_str!("samples/post-domain.pddl");
const PROBLEM: &str = include_str!("samples/post-problem.pddl");
const PLAN: &str = include_str!("samples/post.plan");
/// A domain and a problem with rules, numbers and a metric.
const MILL: [&str; 2] = [include_str!("samples/mill-domain.pddl"), include_str!("samples/mill-problem.pddl")];
/// The same with durative actions, timed literals and a constraint.
const KILN: [&str; 2] = [include_str!("samples/kiln-domain.pddl"), include_str!("samples/kiln-problem.pddl")];

/// A folder that holds a task as `d.pddl` and `p.pddl`.
struct Task(Folder);

impl Task {
    fn new(domain: impl AsRef<[u8]>, problem: impl AsRef<[u8]>) -> Self {
        let folder = Folder::new();
        folder.write("d.pddl", domain);
        folder.write("p.pddl", problem);
        Self(folder)
    }

    /// From the sections alone.
    fn of(domain: &str, problem: &str) -> Self {
        Self::new(
            format!("(define (domain d) {domain})"),
            format!("(define (problem p) (:domain d) {problem})"),
        )
    }

    /// The sample task, with a change to one of its files.
    #[track_caller]
    fn edited(old: &str, new: &str) -> Self {
        assert_ne!(DOMAIN.contains(old), PROBLEM.contains(old), "{old} must be in one file");
        Self::new(DOMAIN.replacen(old, new, 1), PROBLEM.replacen(old, new, 1))
    }

    fn plan(&self, options: &str) -> Run {
        self.0.run(&format!("plan d.pddl p.pddl {options}"))
    }

    fn validate(&self, plan: impl AsRef<[u8]>) -> Run {
        self.0.write("steps.plan", plan);
        self.0.run("validate d.pddl p.pddl steps.plan")
    }

    #[track_caller]
    fn least_cost(&self) -> u64 {
        self.plan("--optimal --json").exits(0).json()["cost"].as_u64().unwrap()
    }
}
