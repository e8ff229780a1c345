//! Counts solutions and positions.

use std::ops::Range;

use serde::Serialize;

use super::puzzle::jump_names;
use crate::base::budget::Budget;
use crate::base::error::{ErrorKind, Result};
use crate::base::outcome::Resource;
use crate::pegs::jump::Game;
use crate::pegs::jump::count::{self, PositionCount};
use crate::pegs::puzzle::{Jump, Puzzle};

/// What to count besides the solutions and the winning positions.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct CountRequest {
    /// Also count every position that play can reach.
    pub reachable: bool,
    /// Also give the positions after each number of jumps.
    pub by_jump: bool,
    /// How many solutions to list.
    pub list: Option<u64>,
}

/// What was counted. A limit loses none of it. It serialises as `pegplan count --json` prints.
#[derive(Debug, Default, Serialize)]
#[non_exhaustive]
pub struct CountReport {
    /// Whether the count is complete.
    pub status: CountStatus,
    /// The goal whose solutions are counted, in words.
    pub goal: String,
    /// How far the work got, if a limit ended it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub progress: Option<String>,
    /// The first solutions, as jumps such as `d2-d4`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub list: Option<Vec<Vec<String>>>,
    /// Their number in decimal digits, since it may be too long for a JSON number.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub solutions: Option<String>,
    /// The positions after any number of jumps.
    #[serde(flatten)]
    pub totals: PositionCounts,
    /// The positions after 0, 1, 2, ... jumps.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub by_jump: Option<Vec<PositionCounts>>,
    /// The wall-clock time.
    pub seconds: f64,
}

/// How a count ended.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum CountStatus {
    /// Everything was counted.
    #[default]
    Counted,
    /// The time ran out first.
    TimeLimit,
    /// The memory ran out first.
    MemoryLimit,
}

/// Numbers of positions. Those that were not counted are `None`.
#[derive(Debug, Default, Serialize)]
#[non_exhaustive]
pub struct PositionCounts {
    /// Those that lie on some solution.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub winning_positions: Option<u64>,
    /// The same, under the symmetries that fix both the start and the goal.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub winning_positions_up_to_symmetry: Option<u64>,
    /// Those that play can reach.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reachable_positions: Option<u64>,
    /// The same, under those symmetries.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reachable_positions_up_to_symmetry: Option<u64>,
}

/// Takes a listed solution as the names of its jumps, and says whether it wants another.
pub(crate) type OnSolution<'a> = &'a mut dyn FnMut(Vec<String>) -> Result<bool>;

/// Listed solutions go to `on_solution` as they are found, or else into the report.
pub(crate) fn count(
    puzzle: &Puzzle,
    request: &CountRequest,
    on_solution: Option<OnSolution<'_>>,
    budget: &Budget,
) -> Result<CountReport> {
    let game = Game::to_goal(puzzle, "count")?;
    let mut report = CountReport { goal: puzzle.goal_in_words(), ..CountReport::default() };
    if let Err(error) = report.fill(puzzle, &game, request, on_solution, budget) {
        report.status = match error.kind() {
            ErrorKind::OutOf(Resource::Time) => CountStatus::TimeLimit,
            ErrorKind::OutOf(Resource::Memory) => CountStatus::MemoryLimit,
            _ => return Err(error),
        };
        report.progress = Some(budget.progress.phase());
    }
    report.seconds = budget.elapsed().as_secs_f64();
    Ok(report)
}

impl CountReport {
    fn fill(
        &mut self,
        puzzle: &Puzzle,
        game: &Game,
        request: &CountRequest,
        mut on_solution: Option<OnSolution<'_>>,
        budget: &Budget,
    ) -> Result<()> {
        let (mut wanted, mut listed) = (request.list.unwrap_or(0), Vec::new());
        let lists = wanted > 0;
        let mut list = |jumps: &[Jump]| {
            let names = jump_names(puzzle, jumps);
            wanted -= 1;
            match &mut on_solution {
                Some(take) => Ok(take(names)? && wanted > 0),
                None => {
                    listed.push(names);
                    Ok(wanted > 0)
                }
            }
        };
        let count = count::solutions(game, if lists { Some(&mut list) } else { None }, budget)?;
        self.list = request.list.map(|_| listed);
        self.solutions = Some(count.solutions.to_string());
        self.record(request, &count.winning, &[]);
        if request.reachable {
            self.record(request, &count.winning, &count::reachable(game, budget)?);
        }
        Ok(())
    }

    /// `reachable` is empty until it has been counted.
    fn record(&mut self, request: &CountRequest, winning: &[PositionCount], reachable: &[PositionCount]) {
        let sums = |jumps: Range<usize>| {
            let sum = |counts: &[PositionCount], part: fn(&PositionCount) -> u64| {
                counts.iter().take(jumps.end).skip(jumps.start).map(part).sum()
            };
            let has_reachable = !reachable.is_empty();
            PositionCounts {
                winning_positions: Some(sum(winning, |count| count.all)),
                winning_positions_up_to_symmetry: Some(sum(winning, |count| count.up_to_symmetry)),
                reachable_positions: has_reachable.then(|| sum(reachable, |count| count.all)),
                reachable_positions_up_to_symmetry: has_reachable
                    .then(|| sum(reachable, |count| count.up_to_symmetry)),
            }
        };
        let layers = winning.len().max(reachable.len());
        self.totals = sums(0..layers);
        self.by_jump = request.by_jump.then(|| (0..layers).map(|jumps| sums(jumps..jumps + 1)).collect());
    }
}
