//! The first pass over a plan file: where the plan is, and whether the text around it leaves any doubt.

use std::convert::Infallible;
use std::ops::ControlFlow::Continue;

use super::scan::{Found, Item, Spot, not_a_step, scan};
use super::syntax::Form;
use super::vocabulary::Vocabulary;
use crate::base::budget::Budget;
use crate::base::diagnostic::{Diagnostic, Place, Severity};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::source::LineSource;
use crate::base::words::counted;
use crate::planning::pddl::Time;

/// What a planner that prints several plans says between one and the next.
const BETWEEN_PLANS: [&str; 7] = [
    "plan length",
    "solution found",
    "plan found",
    "found plan",
    "found legal plan",
    "plan computed",
    "new solution",
];

/// The last plan in a file.
#[derive(Default)]
pub(super) struct Extent {
    pub lines: std::ops::Range<usize>,
    pub length: usize,
    /// How many steps have a time. The times count only if all have.
    timed: usize,
    latest: Time,
    pub is_shuffled: bool,
    /// The first step that lacks a time or a duration which it needs, with the cause.
    untimed: Option<Error>,
}

impl Extent {
    pub fn find(
        source: &LineSource,
        names: &dyn Vocabulary,
        warnings: &mut Vec<Diagnostic>,
        budget: &Budget,
    ) -> Result<Self> {
        let mut survey = Survey { has_ended: true, ..Survey::default() };
        let Continue(()) = scan::<Infallible>(source, names, budget, |item, spot| {
            match item {
                Item::Step(found) => survey.step(&found, spot, names)?,
                Item::Other(text, shaped) => {
                    survey.other(text, shaped.and_then(|found| found.unmarked), spot)
                }
                Item::Comment(text) => {
                    let text = plain(text.trim_start_matches([';', ' ', '*']));
                    survey.has_ended |= BETWEEN_PLANS.iter().any(|phrase| text.starts_with(phrase));
                }
            }
            Ok(Continue(()))
        })?;
        survey.conclude(&source.name, warnings)
    }

    pub fn is_timed(&self) -> bool {
        self.timed == self.length
    }
}

#[derive(Default)]
struct Survey {
    plan: Extent,
    plans: usize,
    has_ended: bool,
    /// The lines that are surely no steps.
    skipped: Lines,
    /// The lines since the last step that are shaped like it. They are steps if another step follows.
    lookalikes: Lines,
    /// The last line that was skipped, with its form if it is shaped like a step.
    last_other: Option<(Place, Option<Form>)>,
    last_form: Option<Form>,
    first_bare: Option<Place>,
    has_marked: bool,
}

#[derive(Default)]
struct Lines {
    count: usize,
    first: Option<Place>,
}

impl Lines {
    fn add(&mut self, count: usize, first: Option<Place>) {
        self.count += count;
        self.first = self.first.take().or(first);
    }
}

impl Survey {
    fn step(&mut self, found: &Found, spot: Spot, names: &dyn Vocabulary) -> Result<()> {
        let other = self.last_other.take();
        if std::mem::take(&mut self.has_ended) {
            self.settle_lookalikes()?;
            let is_adjacent =
                |(place, form): &(Place, _)| place.line + 1 == spot.line && *form == found.unmarked;
            if let Some((place, Some(_))) = other.filter(is_adjacent) {
                return Err(not_a_step(place));
            }
            (self.plan, self.plans) =
                (Extent { lines: spot.line..spot.line, ..Extent::default() }, self.plans + 1);
        } else if other.is_some() && found.time.is_some_and(|time| time < self.plan.latest) {
            return Err(Error::at(
                ErrorKind::Input,
                Some(spot.place()),
                "the times start again here, after other text",
            )
            .help("if this is another plan, keep only one; if not, start the text above with `;`"));
        }
        let plan = &mut self.plan;
        plan.length += 1 + std::mem::take(&mut self.lookalikes).count;
        plan.lines.end = spot.line + 1;
        if let Some(time) = found.time {
            plan.is_shuffled |= plan.timed > 0 && time < plan.latest;
            (plan.timed, plan.latest) = (plan.timed + 1, time);
        }
        if names.is_temporal() && plan.untimed.is_none() {
            plan.untimed = lacking_time(found, spot, names);
        }
        // unified-planning prints an action with no parameters as one word, among calls.
        let is_bare = found.unmarked == Some(Form::Words);
        if is_bare && !found.step.arguments.is_empty() {
            self.first_bare.get_or_insert_with(|| spot.place());
        }
        self.has_marked |= !is_bare;
        self.last_form = found.unmarked;
        Ok(())
    }

    fn other(&mut self, text: &str, form: Option<Form>, spot: Spot) {
        let text = plain(text);
        let ends_plan = BETWEEN_PLANS.iter().any(|phrase| text.contains(phrase));
        self.has_ended |= ends_plan;
        let is_alike = !self.has_ended && form.is_some() && form == self.last_form;
        if is_alike { &mut self.lookalikes } else { &mut self.skipped }.add(1, Some(spot.place()));
        self.last_other = Some((spot.place(), form.filter(|_| !ends_plan)));
    }

    /// A line like a step, straight after the last step, may be a step of an unknown action or a remark.
    fn settle_lookalikes(&mut self) -> Result<()> {
        let Lines { count, first } = std::mem::take(&mut self.lookalikes);
        match first {
            Some(place) if place.line == self.plan.lines.end => return Err(not_a_step(place)),
            first => self.skipped.add(count, first),
        }
        Ok(())
    }

    fn conclude(mut self, name: &str, warnings: &mut Vec<Diagnostic>) -> Result<Extent> {
        self.settle_lookalikes()?;
        let Self { mut plan, plans, skipped, first_bare, has_marked, .. } = self;
        // Bare words among marked steps may be a step that lost its marks, or a remark.
        if let Some(place) =
            first_bare.filter(|_| has_marked).or(skipped.first.clone().filter(|_| plans == 0))
        {
            return Err(not_a_step(place));
        }
        plan.untimed.take().map_or(Ok(()), Err)?;
        if skipped.count > 0 {
            let cause = format!("skipped {} with no step, starting here", counted(skipped.count, "line"));
            warnings.push(Diagnostic::new(Severity::Warning, skipped.first, cause));
        }
        if plans > 1 {
            let line = plan.lines.start;
            warnings.push(format!("{name} holds {plans} plans; the last is taken, from line {line}").into());
        }
        Ok(plan)
    }
}

fn lacking_time(found: &Found, spot: Spot, names: &dyn Vocabulary) -> Option<Error> {
    let lacking = match found {
        Found { time: None, .. } => "time",
        Found { duration: None, step, .. } if names.is_durative(&step.action) => "duration",
        _ => return None,
    };
    let error =
        Error::at(ErrorKind::Input, Some(spot.place()), format_args!("{} has no {lacking}", found.step));
    Some(error.help(format!("write `START: {} [DURATION]`, as a task with time needs", found.step)))
}

fn plain(text: &str) -> String {
    text.to_ascii_lowercase().replace('-', " ")
}
