//! The arguments that choose a built-in search.

use std::path::PathBuf;

use super::jump_args::JumpArgs;
use crate::jobs::plan::{Search, Settings};
use crate::planning::heuristics::Heuristic;
use crate::planning::parts::{Part, Parts};
use crate::planning::pddl::Time;
use crate::planning::search::{Evaluation, Pruning};

#[derive(Clone, clap::Args)]
#[command(next_help_heading = "Search")]
pub(super) struct SearchArgs {
    /// The built-in search to run
    #[arg(long, value_name = "S", default_value = "auto", ignore_case = true)]
    search: Search,
    /// Find a plan of least cost, and prove it
    #[arg(long)]
    optimal: bool,
    /// Seed for the searches that make random choices
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    #[command(flatten)]
    general: GeneralArgs,
    #[command(flatten)]
    jump: JumpArgs,
}

#[derive(Clone, clap::Args)]
#[command(next_help_heading = "General planners")]
struct GeneralArgs {
    /// The one heuristic of gbfs, wastar or astar
    #[arg(long, value_name = "NAME", ignore_case = true)]
    heuristic: Option<Heuristic>,
    /// How gbfs uses --heuristic [default: eager]
    #[arg(long, value_name = "HOW")]
    evaluation: Option<Evaluation>,
    /// What astar and --optimal skip [default: all]
    #[arg(long, value_name = "WHAT")]
    pruning: Option<Pruning>,
    /// The weight of the heuristic in wastar [default: 5]
    #[arg(long, value_name = "W")]
    weight: Option<f64>,
    /// Go on improving the plan until the time limit, or until it is proved optimal
    #[arg(long)]
    anytime: bool,
    /// In a timed plan, the least gap between happenings that depend on each other [default: 0.001]
    #[arg(long, value_name = "E")]
    epsilon: Option<Time>,
    /// Run the default searches without these parts, to see what they are worth
    #[arg(long, value_name = "PARTS", value_delimiter = ',')]
    leave_out: Vec<Part>,
    /// Write a JSON line for each expansion of a forward search
    #[arg(long, value_name = "FILE")]
    trace: Option<PathBuf>,
    /// Write the search tree, or the planning graph of graphplan, for Graphviz
    #[arg(long, value_name = "FILE")]
    dot: Option<PathBuf>,
}

impl SearchArgs {
    pub fn settings(&self) -> Settings {
        let Self { search, optimal, seed, general, jump } = self.clone();
        let GeneralArgs { heuristic, evaluation, pruning, weight, anytime, epsilon, leave_out, trace, dot } =
            general;
        Settings {
            search,
            optimal,
            seed,
            anytime,
            bound: None,
            improve: None,
            parts: Parts::default().without(leave_out),
            heuristic,
            evaluation,
            pruning,
            weight,
            epsilon,
            dot,
            trace,
            jump: jump.switches(),
        }
    }

    /// The options that another planner would not heed.
    pub fn built_in_only() -> Vec<clap::Id> {
        let command = <Self as clap::Args>::augment_args(clap::Command::default());
        let ids = command.get_arguments().map(|option| option.get_id().clone());
        ids.filter(|id| id != "optimal" && id != "seed").collect()
    }
}
