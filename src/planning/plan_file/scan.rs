//! One pass over a plan file, which sorts its lines into steps and other text.

use std::ops::ControlFlow;

use super::syntax::{self, Form, Label, Written};
use super::table::out_of_row;
use super::vocabulary::{Vocabulary, resolve};
use crate::base::budget::Budget;
use crate::base::diagnostic::Place;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::source::LineSource;
use crate::planning::pddl::lexical::{canonical, is_fence};
use crate::planning::pddl::{Step, Time};

/// FF ends a plan for a disjunctive goal with this step of its own.
const FF_GOAL_STEP: &str = "reach-goal";

pub(super) enum Item<'a> {
    Step(Found),
    /// A line that is no comment, and has none of the task's names. It may still be shaped like a step.
    Other(&'a str, Option<Found>),
    Comment(&'a str),
}

pub(super) struct Found {
    pub step: Step,
    pub time: Option<Time>,
    pub duration: Option<Time>,
    /// Its form, if it has neither a label nor parentheses around it to mark it as a step.
    pub unmarked: Option<Form>,
}

/// Where an item starts. It becomes a [`Place`] only when there is something to say of it.
#[derive(Clone, Copy)]
pub(super) struct Spot<'a> {
    file: &'a str,
    pub line: usize,
    text: &'a str,
    rest: &'a str,
}

impl Spot<'_> {
    pub fn place(&self) -> Place {
        let before = &self.text[..self.text.len() - self.rest.len()];
        Place::new(self.file, self.line, [before, self.rest], self.rest.len())
    }
}

pub(super) fn not_a_step(place: Place) -> Error {
    Error::at(ErrorKind::Input, Some(place), "this is not a step of a plan")
        .help("write each step as `(action object ...)`, and start a comment with `;`")
}

pub(super) fn scan<B>(
    source: &LineSource,
    names: &dyn Vocabulary,
    budget: &Budget,
    mut visit: impl FnMut(Item, Spot) -> Result<ControlFlow<B>>,
) -> Result<ControlFlow<B>> {
    let mut lines = (1..).zip(source.lines(budget));
    // A label may stand on a line of its own.
    let mut label = None;
    // The parentheses that are open around a whole list of steps.
    let mut wrappers = 0;
    while let Some((line, text)) = lines.next() {
        let text = with_continuation(out_of_row(text?, names), &mut lines)?;
        if is_fence(&text) && !text.contains('(') {
            continue;
        }
        let (mut rest, mut is_first) = (text.as_str(), true);
        while !rest.is_empty() {
            budget.check()?;
            let (body, own_label) = syntax::label(rest);
            label = own_label.or(label);
            let spot = Spot { file: &source.name, line, text: &text, rest: body };
            let item = if is_first && let Some(comment) = rest.trim_start().strip_prefix(';') {
                rest = "";
                Item::Comment(comment)
            } else if body.is_empty() || !is_first && is_remark(rest, body, names) {
                break;
            } else if let Some(inside) = body.strip_prefix('(').filter(|it| it.trim_start().starts_with('('))
            {
                (rest, wrappers) = (inside, wrappers + 1);
                continue;
            } else if let Some(outside) = body.strip_prefix(')').filter(|_| wrappers > 0) {
                (rest, wrappers) = (outside, wrappers - 1);
                continue;
            } else {
                let item;
                (rest, item) = item_at(spot, own_label.is_some(), is_first, names)?;
                let time = if let Some(Label::Time(time)) = label.take() { Some(time) } else { None };
                is_first = false;
                match item {
                    Item::Step(found) if is_goal_step(&found.step, names) => continue,
                    Item::Step(found) => Item::Step(Found { time, ..found }),
                    other => other,
                }
            };
            if let ControlFlow::Break(reason) = visit(item, spot)? {
                return Ok(ControlFlow::Break(reason));
            }
        }
    }
    Ok(ControlFlow::Continue(()))
}

/// The item that starts at a spot, and the rest of its line. `is_first` says that no step is before it there.
fn item_at<'a>(
    spot: Spot<'a>,
    has_label: bool,
    is_first: bool,
    names: &dyn Vocabulary,
) -> Result<(&'a str, Item<'a>)> {
    let body = spot.rest;
    let may_be_step = || names.may_be_step(&mut syntax::words(body));
    if let Some((action, after)) = action_in_list(body, is_first, names) {
        let step = Step::new(action, Vec::new());
        return Ok((after, Item::Step(Found { step, time: None, duration: None, unmarked: None })));
    }
    let is_step = |form| match form {
        Form::List | Form::Costed => true,
        Form::Call => has_label || !is_first || may_be_step(),
        Form::Words => is_first && (has_label || may_be_step()),
    };
    let found = |written: Written| {
        let unmarked =
            Some(written.form).filter(|form| !has_label && matches!(form, Form::Call | Form::Words));
        Found { step: resolve(&written, names), time: None, duration: written.duration, unmarked }
    };
    match syntax::step(body) {
        Ok((after, written)) if is_step(written.form) => Ok((after, Item::Step(found(written)))),
        _ if !is_first
            || body.starts_with('(')
            || has_label && body.starts_with(char::is_alphabetic)
            || may_be_step() =>
        {
            Err(not_a_step(spot.place()))
        }
        shaped => {
            let whole_line = shaped.ok().filter(|(after, _)| syntax::label(after).0.is_empty());
            Ok(("", Item::Other(body, whole_line.map(|(_, written)| found(written)))))
        }
    }
}

/// An action with no arguments among the items of a list, as `hoot` is in `[hoot, sail(a, b)]`.
fn action_in_list<'a>(body: &'a str, is_first: bool, names: &dyn Vocabulary) -> Option<(String, &'a str)> {
    let (word, after) = syntax::first_word(body);
    let ends_item = match after.trim_start_matches(['"', '\'', ' ']).chars().next() {
        Some(',') => !names.has_object(&canonical(syntax::first_word(syntax::label(after).0).0)),
        Some(next) => next == ']',
        None => !is_first,
    };
    let action = ends_item.then(|| canonical(word))?;
    names.has_action(&action).then_some((action, after))
}

/// Whether the text after a step only comments on it. `body` is that text from its first word or bracket.
fn is_remark(rest: &str, body: &str, names: &dyn Vocabulary) -> bool {
    let is_step = |text: &str| {
        let mut words = syntax::words(text.split(')').next().unwrap_or(text));
        words.next().is_some_and(|action| names.has_action(&action))
            && words.all(|word| names.has_object(&word))
    };
    let holds_step = || match names.is_complete() {
        true => body.split('(').any(is_step) || body.starts_with('('),
        false => body.contains('('),
    };
    body.starts_with(['#', '/']) || syntax::starts_remark(rest) && !holds_step()
}

fn is_goal_step(step: &Step, names: &dyn Vocabulary) -> bool {
    step.action == FF_GOAL_STEP
        && step.arguments.is_empty()
        && names.is_complete()
        && !names.has_action(FF_GOAL_STEP)
}

/// Joins the lines of a step whose parenthesis is closed on a later one.
fn with_continuation(
    mut text: String,
    lines: &mut impl Iterator<Item = (usize, Result<String>)>,
) -> Result<String> {
    let code = |text: &str| text.find(';').unwrap_or(text.len());
    let mut start = 0;
    loop {
        let end = start + code(&text[start..]);
        let is_open = match text[start..end].rfind(['(', ')']) {
            Some(at) => text[start + at..].starts_with('(') && syntax::label(&text).0.starts_with('('),
            None => start > 0,
        };
        let Some((_, next)) = is_open.then(|| lines.next()).flatten() else { return Ok(text) };
        text.truncate(end);
        text.push(' ');
        start = text.len();
        text += &next?;
    }
}
