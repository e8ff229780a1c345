//! A ground task seen as a game on a puzzle's board.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::lines::{self, Lines, legal_along};
use super::matching;
use crate::base::budget::Budget;
use crate::base::error::{Result, Stop};
use crate::pegs::encode::pddl::hole_names;
use crate::pegs::jump::{Outline, ground_untimed};
use crate::pegs::puzzle::{Jump, Position, Puzzle};
use crate::planning::ground::Grounded;
use crate::planning::pddl::{PddlTask, Plan};
use crate::planning::state::{SearchNode, SearchTask, StateId, StateRegistry, Word};
use crate::planning::task::{Names, OperatorId};

/// Bookkeeping may count without end, or lift the pegs in any order. Past so many states it is given up.
const MOST_BOOKKEEPING_STATES: usize = 1 << 16;

pub(super) type State = Vec<Word>;

pub(super) struct Encoding<'a> {
    pub puzzle: &'a Puzzle,
    pub task: SearchTask,
    pub names: Names,
    /// By operator, the lines that it names. Bookkeeping names none.
    pub lines: Vec<Vec<Jump>>,
    /// A hole of the puzzle that is no object of the task, where holes go by their names.
    pub missing_hole: Option<String>,
    /// Whether overlapping durative actions might do what no sequence of them can.
    pub may_overlap: bool,
    has_unreachable_goal: bool,
}

/// What a task can do in one position, after any bookkeeping.
#[derive(Default)]
pub(super) struct Choices {
    /// For each legal jump that it allows, the states right after that jump.
    pub jumps: BTreeMap<Jump, Vec<State>>,
    /// An operator that it allows, though the position allows no jump along its line.
    pub illegal: Option<OperatorId>,
    pub wins: bool,
    /// How many states bookkeeping reached, and whether those were all.
    pub states: usize,
    pub is_complete: bool,
}

impl<'a> Encoding<'a> {
    /// The inner error says why the task's steps cannot be read as jumps on this board.
    pub fn of(puzzle: &'a Puzzle, lifted: &PddlTask, budget: &Budget) -> Result<Result<Self, String>> {
        let Grounded { task, names, unreachable_goal, .. } = match ground_untimed(lifted, budget)? {
            Ok(grounded) => grounded,
            Err(reason) => return Ok(Err(format!("its actions may overlap in time, since {reason}"))),
        };
        let may_overlap = lifted.is_temporal() && Outline::in_task(&task).is_err();
        let (by_name, operators) =
            (Lines::of(&puzzle.board), (0..task.operators.len() as u32).map(OperatorId));
        let mut lines: Vec<_> = operators.clone().map(|id| by_name.named_by(&names.step(id))).collect();
        let mut missing_hole =
            hole_names(&puzzle.board).into_iter().find(|name| lifted.objects.find(name).is_none());
        // An action that can never apply may be the jump, and then the task has a fault rather than other names.
        let applied: FxHashSet<usize> = operators.map(|id| names.instance(id).0).collect();
        let has_dead_action = lifted
            .named_actions()
            .enumerate()
            .any(|(number, action)| action.arity > 1 && !applied.contains(&number));
        let names_no_line = lines.iter().all(Vec::is_empty)
            && (missing_hole.is_some() || !has_dead_action)
            && puzzle.board.jumps().any(|jump| puzzle.start.allows(jump));
        if missing_hole.is_some() || names_no_line {
            match matching::lines_by_shape(puzzle, &task) {
                Some(matched) => (lines, missing_hole) = (matched, None),
                None if names_no_line => return Ok(Err(unmatched(missing_hole))),
                None => {}
            }
        }
        let (task, has_unreachable_goal) = (SearchTask::whole(task, budget)?, unreachable_goal.is_some());
        Ok(Ok(Self { puzzle, task, names, lines, missing_hole, may_overlap, has_unreachable_goal }))
    }

    pub fn is_goal(&self, state: &[Word]) -> bool {
        !self.has_unreachable_goal && self.task.is_goal(state)
    }

    pub fn plan(&self, operators: &[OperatorId]) -> Plan {
        Plan { steps: operators.iter().map(|&operator| self.names.step(operator)).collect() }
    }

    pub fn jumps_of(&self, plan: &Plan) -> Result<Vec<Jump>> {
        let operators = (0..).map(OperatorId).zip(&self.lines).filter(|(_, lines)| !lines.is_empty());
        let by_step: FxHashMap<String, &[Jump]> =
            operators.map(|(id, lines)| (self.names.step(id).to_string(), &lines[..])).collect();
        lines::play(self.puzzle, plan.steps.iter().filter_map(|step| by_step.get(&step.to_string()).copied()))
    }

    /// `states` are those that the task may be in right after the jumps that led to `position`.
    pub fn choices(&self, position: &Position, states: &[State], budget: &Budget) -> Result<Choices, Stop> {
        let no_path = SearchNode { parent: StateId::ROOT, step: OperatorId(0), cost: 0 };
        let (mut seen, mut open) = (StateRegistry::new(&states[0]), vec![StateId::ROOT]);
        for state in &states[1..] {
            open.push(seen.insert(state, no_path, budget)?);
        }
        let (mut choices, mut applicable, mut next) = (Choices::default(), Vec::new(), states[0].clone());
        while let Some(&id) = open.get(choices.states).filter(|_| open.len() <= MOST_BOOKKEEPING_STATES) {
            budget.check()?;
            choices.states += 1;
            choices.wins |= self.is_goal(seen.state(id));
            self.task.applicable(seen.state(id), &mut applicable);
            for &operator in &applicable {
                self.task.apply(seen.state(id), operator, &mut next);
                let lines = &self.lines[operator.index()];
                if lines.is_empty() && seen.find(&next).is_none() {
                    open.push(seen.insert(&next, no_path, budget)?);
                } else if !lines.is_empty() && legal_along(lines, position).next().is_none() {
                    choices.illegal.get_or_insert(operator);
                }
                for jump in legal_along(lines, position) {
                    choices.jumps.entry(jump).or_default().push(next.clone());
                }
            }
        }
        for states in choices.jumps.values_mut() {
            states.sort_unstable();
            states.dedup();
        }
        Ok(Choices { is_complete: choices.states == open.len(), ..choices })
    }
}

fn unmatched(missing_hole: Option<String>) -> String {
    let cause = match missing_hole {
        Some(name) => format!("the task has no object for the hole {name}"),
        None => "no step of the task names both ends of a line".to_owned(),
    };
    format!("{cause}, and its jumps do not have the shape of this puzzle's")
}
