//! What every heuristic offers to every search.

use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::state::{StateId, StateRegistry, Word};
use crate::planning::task::OperatorId;

/// A value for each state, and preferred operators. The other methods speak of the state evaluated last.
pub(crate) trait Evaluator: Send {
    /// `None` is a proof that the goal cannot be reached. The state's parent was evaluated before it.
    fn evaluate(&mut self, states: &StateRegistry, id: StateId, budget: &Budget) -> Option<u32>;

    /// Whether to try this applicable operator before the others.
    fn prefers(&self, _: OperatorId) -> bool {
        false
    }

    /// A wider test than [`Self::prefers`], for a search that tries no other operator.
    fn finds_helpful(&self, operator: OperatorId) -> bool {
        self.prefers(operator)
    }

    /// Of two preferred operators, the one with the lower number is tried first.
    fn urgency(&self, _: OperatorId) -> u32 {
        u32::MAX
    }

    /// What the rest of a plan seems to cost, where the value only counts steps.
    fn cost_to_go(&self) -> u64 {
        0
    }

    /// States with the same value are compared for novelty only within one class.
    fn novelty_class(&self) -> u32 {
        0
    }

    /// Operators that apply one after another in `state`, and seem to lead towards the goal.
    fn preferred_path(&mut self, _state: &[Word], _: &Budget) -> Result<&[OperatorId], Stop> {
        Ok(&[])
    }

    /// The states with lower numbers than this were evaluated before it last grew stronger.
    fn revised_at(&self) -> usize {
        0
    }

    /// Its total work, in units of about a nanosecond, if that is enough to matter to a portfolio.
    fn work(&self) -> u64 {
        0
    }

    /// Roughly what it holds in memory, if that grows.
    fn bytes(&self) -> usize {
        0
    }

    /// The search starts afresh, and will number its states anew.
    fn restart(&mut self, _abandoned: &StateRegistry) {}
}

pub(crate) type BoxedEvaluator<'a> = Box<dyn Evaluator + 'a>;
