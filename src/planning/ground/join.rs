//! Runs a planned join by backtracking, so that nothing but its result is stored.
//!
//! At a dead end it jumps back to the latest step that had a part in the failure
//! (Prosser's conflict-directed backjumping), so a rule with many loosely connected
//! parameters does not try them in every combination. After a result it jumps back to
//! the latest step that the head depends on, which projects the other variables away.

use std::ops::Range;

use super::datalog::{Filter, Rule};
use super::order::{Check, Plan, Step, Steps};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::outcome::Resource;
use crate::planning::pddl::model::{Binding, ObjectId, values};
use crate::planning::pddl::tuples::{Chain, Tuples};

/// More rows than any memory would hold as operators, and few enough for 32-bit numbers.
const MAX_ROWS: u32 = 1 << 30;

/// In units of about a nanosecond. A result is charged for all that will be made of it before a search starts.
const WORK_PER_ROW_TRIED: u64 = 15;
const WORK_PER_RESULT: u64 = 1500;

struct Frame<'a> {
    rows: Rows<'a>,
    /// The steps whose choices explain why the rows so far gave nothing more.
    blame: Steps,
}

enum Rows<'a> {
    All(Range<u32>),
    Matching(Chain<'a>),
}

/// Adds the rule's heads to `found`. It ends early, with only some of them, if it uses up `work_left`.
pub(super) fn run(
    rule: &Rule,
    plan: &Plan,
    relations: &[Tuples],
    found: &mut Tuples,
    work_left: &mut u64,
    budget: &Budget,
) -> Result<(), Stop> {
    let mut binding = vec![ObjectId::default(); rule.variables];
    if !plan.tests.iter().all(|test| passes(&test.check, relations, &binding)) {
        return Ok(());
    }
    let mut frames: Vec<Frame> = Vec::with_capacity(plan.steps.len());
    loop {
        if let Some(step) = plan.steps.get(frames.len()) {
            frames.push(Frame::open(step, relations, &binding));
        } else {
            *work_left = work_left.saturating_sub(WORK_PER_RESULT);
            if found.len() == MAX_ROWS {
                return Err(Stop::OutOf(Resource::Memory));
            } else if rule.repeats {
                found.insert(values(&rule.head.terms, &binding));
            } else {
                found.append(values(&rule.head.terms, &binding));
            }
            jump_back(&mut frames, plan.head_needs);
        }
        loop {
            budget.check()?;
            *work_left = work_left.saturating_sub(WORK_PER_ROW_TRIED);
            let Some(depth) = frames.len().checked_sub(1).filter(|_| *work_left > 0) else { return Ok(()) };
            if frames[depth].advance(&plan.steps[depth], relations, &mut binding) {
                break;
            }
            let blame = frames[depth].blame;
            frames.truncate(depth);
            jump_back(&mut frames, blame);
        }
    }
}

/// Drops the frames after the latest one that is blamed, which inherits the blame.
#[inline]
fn jump_back(frames: &mut Vec<Frame>, blame: Steps) {
    while let Some(depth) = frames.len().checked_sub(1) {
        if blame >> depth.min(63) & 1 == 1 {
            frames[depth].blame |= blame;
            return;
        }
        frames.truncate(depth);
    }
}

impl<'a> Frame<'a> {
    #[inline]
    fn open(step: &Step, relations: &'a [Tuples], binding: &Binding) -> Self {
        let rows = match step.index {
            Some(index) => {
                Rows::Matching(relations[step.relation].matching(index, values(&step.key, binding)))
            }
            None => Rows::All(step.rows.clone()),
        };
        Self { rows, blame: step.key_needs }
    }

    /// Binds the next row that passes the tests of the step, if there is one.
    #[inline]
    fn advance(&mut self, step: &Step, relations: &[Tuples], binding: &mut Binding) -> bool {
        loop {
            let row = match &mut self.rows {
                Rows::All(rows) => rows.next(),
                Rows::Matching(chain) => chain.find(|&row| row < step.rows.end),
            };
            let Some(row) = row.filter(|&row| row >= step.rows.start) else { return false };
            let cells = relations[step.relation].row(row);
            for &(column, variable) in &step.binds {
                binding[variable.index()] = cells[column];
            }
            if step.repeats.iter().all(|&(column, variable)| binding[variable.index()] == cells[column]) {
                match step.tests.iter().find(|test| !passes(&test.check, relations, binding)) {
                    Some(failed) => self.blame |= failed.needs,
                    None => return true,
                }
            }
        }
    }
}

#[inline]
fn passes(check: &Check, relations: &[Tuples], binding: &Binding) -> bool {
    match check {
        Check::Member(relation, term) => relations[*relation].column(0).contains(term.value(binding).index()),
        Check::Present(pattern, rows) => relations[pattern.relation]
            .find(values(&pattern.terms, binding))
            .is_some_and(|row| rows.contains(&row)),
        Check::Passes(Filter::Absent(pattern)) => {
            relations[pattern.relation].find(values(&pattern.terms, binding)).is_none()
        }
        Check::Passes(Filter::Differ([left, right])) => left.value(binding) != right.value(binding),
    }
}
