//! Finds the steps of a plan in a text, in anyone's action names.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::mentions::{Item, Mention};
use super::pattern;
use super::question::{Question, Wording};
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::source::Source;
use crate::pegs::conform::Lines;
use crate::pegs::encode::pddl::hole_names;
use crate::pegs::puzzle::Jump;
use crate::planning::pddl::{PddlTask, Step};

pattern!(
    /// `(jump d2 d3 d4)` or `jump(d2, d3, d4)`, or else a line of bare words.
    STEP = r"(?m)([A-Za-z][\w-]*\([\w\-, ]*)\)|\(\s*([A-Za-z][\w-]*(?:\s+[\w-]+)*)\s*\)"
        r"|^ *(?:step +)?(?:\d+[.):]|-)? *([A-Za-z][\w-]*(?: +[\w-]+)*) *$"
);

struct Found {
    span: Range<usize>,
    step: Step,
    is_bare: bool,
}

/// The mentions of jumps with those of steps, in order, and the task if the steps have to be validated on it.
pub(super) fn add_to(
    mut mentions: Vec<Mention>,
    text: &str,
    question: &Question,
    budget: &Budget,
) -> Result<(Vec<Mention>, Option<PddlTask>)> {
    let (steps, task) = steps(&find(text, &mentions), question, budget)?;
    mentions.extend(steps);
    mentions.sort_by_key(|mention| mention.span.start);
    Ok((mentions, task))
}

/// The steps for the first wording that has its own names for the holes, or else the steps on the board.
fn steps(found: &[Found], question: &Question, budget: &Budget) -> Result<(Vec<Mention>, Option<PddlTask>)> {
    for wording in question.wordings.iter().filter(|wording| wording.may_have(found)) {
        let Some(task) = wording.task_in_other_names(question, budget)? else { continue };
        let steps = of_task(found, &task, wording, question);
        if !steps.is_empty() {
            return Ok((steps, Some(task)));
        }
    }
    Ok((on_board(found, &Lines::of(&question.puzzle.board)), None))
}

/// Beside a jump such as `d2-d4`, words in parentheses only explain it.
fn find(text: &str, jumps: &[Mention]) -> Vec<Found> {
    let breaks: Vec<usize> = text.match_indices('\n').map(|(at, _)| at).collect();
    let line_of = |at: usize| breaks.partition_point(|&end| end < at);
    let taken: FxHashSet<usize> = jumps.iter().map(|jump| line_of(jump.span.start)).collect();
    let step = |found: regex_lite::Captures| {
        let words = found.get(1).or(found.get(2)).or(found.get(3))?;
        let span = found.get(3).or(found.get(0))?.range();
        let names = words.as_str().split(|c: char| c.is_whitespace() || matches!(c, ',' | '('));
        let mut names = names.filter(|name| !name.is_empty()).map(str::to_lowercase);
        let step = Step::new(names.next()?, names.collect());
        let is_free = (line_of(span.start)..=line_of(span.end)).all(|line| !taken.contains(&line));
        is_free.then(|| Found { span, step, is_bare: found.get(3).is_some() })
    };
    STEP.captures_iter(text).filter_map(step).collect()
}

/// The steps that name both ends of a line. The rest are bookkeeping, unless their action jumps elsewhere.
fn on_board(found: &[Found], lines: &Lines) -> Vec<Mention> {
    let names_only_holes = |step: &Step| step.arguments.iter().all(|name| lines.hole(name).is_some());
    let is_step =
        |it: &&Found| lines.hole(&it.step.action).is_none() && (!it.is_bare || names_only_holes(&it.step));
    let named: Vec<_> = found.iter().filter(is_step).map(|it| (it, both_ways(lines, &it.step))).collect();
    let jumping: FxHashSet<_> =
        named.iter().filter(|(_, jumps)| !jumps.is_empty()).map(|(it, _)| &it.step.action).collect();
    let mention = |(Found { span, step, .. }, jumps): (&Found, Vec<Jump>)| {
        let is_meant_as_jump = match jumping.is_empty() {
            true => step.arguments.len() > 1 && names_only_holes(step),
            false => jumping.contains(&step.action) && !step.arguments.is_empty(),
        };
        let jumps = if jumps.is_empty() { Err("the board has no such line".to_owned()) } else { Ok(jumps) };
        let items = vec![Item { name: step.to_string(), jumps, step: None }];
        is_meant_as_jump.then(|| Mention { span: span.clone(), items })
    };
    named.into_iter().filter_map(mention).collect()
}

/// The steps whose actions the task has.
fn of_task(found: &[Found], task: &PddlTask, wording: &Wording, question: &Question) -> Vec<Mention> {
    let board = &question.puzzle.board;
    let lines = Lines::of(board);
    let holes: FxHashMap<&String, String> = wording.holes.iter().zip(hole_names(board)).collect();
    let has_holes = wording.holes.first().is_some_and(|hole| task.objects.find(hole).is_some());
    let mention = |Found { span, step, is_bare }: &Found| {
        let action = task.named_actions().find(|action| action.name == step.action)?;
        let named = step.arguments.iter().filter_map(|name| holes.get(name).cloned());
        let jumps = match has_holes {
            true => Ok(both_ways(&lines, &Step::new(&step.action, named.collect()))),
            false => Err("the holes are no objects of this task".to_owned()),
        };
        // The times of a timed plan are not read, so its jumps are played on the board in their order.
        let kept = (!task.is_temporal()).then(|| step.clone());
        let items = vec![Item { name: step.to_string(), jumps, step: kept }];
        (!is_bare || action.arity == step.arguments.len()).then(|| Mention { span: span.clone(), items })
    };
    found.iter().filter_map(mention).collect()
}

fn both_ways(lines: &Lines, step: &Step) -> Vec<Jump> {
    lines.named_by(step).into_iter().flat_map(|line| [line, line.opposite()]).collect()
}

impl Wording {
    /// A quick test, which spares most replies the reading of the PDDL.
    fn may_have(&self, found: &[Found]) -> bool {
        let domain = self.files.domain.to_lowercase();
        found.iter().any(|it| domain.contains(&it.step.action))
    }

    /// The task, unless it calls the holes as the puzzle does.
    fn task_in_other_names(&self, question: &Question, budget: &Budget) -> Result<Option<PddlTask>> {
        let (domain, problem) =
            (Source::new("domain", &self.files.domain), Source::new("problem", &self.files.problem));
        let task = PddlTask::from_sources(&domain, &problem, budget)?;
        let has_our_names =
            hole_names(&question.puzzle.board).iter().all(|hole| task.objects.find(hole).is_some());
        Ok((!has_our_names).then_some(task))
    }
}
