//! Counts, hints and conformance, as the library offers them.

use super::Planner;
use crate::base::error::Error;
use crate::base::source::Source;
use crate::jobs::check::{self, ConformanceReport};
use crate::jobs::count::{self, CountReport, CountRequest};
use crate::jobs::hint::{self, HintReport};
use crate::pegs::puzzle::Puzzle;
use crate::planning::pddl::PddlTask;

impl Planner {
    /// Counts a puzzle's solutions and positions, within this planner's limits and threads.
    ///
    /// ```
    /// use pegplan::{CountRequest, Planner, Puzzle};
    ///
    /// let mut request = CountRequest::default();
    /// request.reachable = true;
    /// let report = Planner::new().count(&Puzzle::load("arrow")?, &request)?;
    /// assert_eq!(report.solutions.as_deref(), Some("290"));
    /// assert_eq!(report.totals.reachable_positions, Some(931));
    /// # Ok::<(), pegplan::Error>(())
    /// ```
    pub fn count(&self, puzzle: &Puzzle, request: &CountRequest) -> Result<CountReport, Error> {
        self.within_limits(|budget| count::count(puzzle, request, None, budget))
    }

    /// Whether anyone's PDDL plays a puzzle, whatever its actions and predicates are called.
    ///
    /// ```
    /// use pegplan::{Conformance, Model, PddlTask, Planner, Puzzle};
    ///
    /// let puzzle = Puzzle::load("triangle:5")?;
    /// let files = puzzle.to_pddl(Model::Typed)?;
    /// let report = Planner::new().check_puzzle(&PddlTask::parse(&files.domain, &files.problem)?, &puzzle)?;
    /// assert_eq!(report.conformance, Conformance::Same);
    /// # Ok::<(), pegplan::Error>(())
    /// ```
    pub fn check_puzzle(&self, task: &PddlTask, puzzle: &Puzzle) -> Result<ConformanceReport, Error> {
        self.within_limits(|budget| check::conformance(puzzle, task, budget))
    }

    /// Tells the winning jumps from the losing ones, after those in `played`, such as `d2-d4 f3-d3`.
    ///
    /// ```
    /// use pegplan::{HintStatus, Planner, Puzzle};
    ///
    /// let puzzle = Puzzle::load("hiq-cross")?;
    /// let opening = Planner::new().hint(&puzzle, "")?;
    /// assert_eq!(opening.status, HintStatus::Winnable);
    /// let blunder = &opening.losing[0];
    /// assert_eq!(Planner::new().hint(&puzzle, blunder)?.lost_at, Some(1));
    /// # Ok::<(), pegplan::Error>(())
    /// ```
    pub fn hint(&self, puzzle: &Puzzle, played: &str) -> Result<HintReport, Error> {
        let source = Source::new("the jumps played", played);
        self.within_limits(|budget| hint::after_text(puzzle.clone(), &source, false, budget))
    }
}
