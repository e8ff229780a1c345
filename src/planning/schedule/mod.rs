//! From a sequence of steps to their earliest times.
//!
//! `footprint` says what each step reads and changes, `timeline` keeps the orderings that follow from that in
//! a temporal `network`, and `separate` moves apart the happenings that may not share a time.

pub(crate) mod chart;
mod footprint;
mod network;
mod separate;
mod statics;
mod timeline;

pub(crate) use footprint::{Footprints, Kind};
pub(crate) use timeline::Timeline;

use super::compile::time::{Origin, Part, Sequential};
use super::pddl::model::ObjectId;
use super::pddl::{Plan, Step, Time};
use crate::base::budget::Budget;
use crate::base::error::Stop;
pub(super) use statics::Statics;

/// The timed plan in which each step starts as early as it can. None if the steps have no schedule.
///
/// A step is the number of an action of the sequential task, and its arguments.
pub(crate) fn schedule<'s>(
    sequential: &Sequential,
    steps: impl IntoIterator<Item = &'s (usize, Vec<ObjectId>)>,
    epsilon: Time,
    budget: &Budget,
) -> Result<Option<Plan>, Stop> {
    let mut footprints = Footprints::new(sequential);
    for (action, arguments) in steps {
        budget.check()?;
        footprints.add(*action, arguments);
    }
    let mut timeline = Timeline::new(&footprints, epsilon);
    if !timeline.follow(0..footprints.all.len() as u32) || !separate::separate(&mut timeline, budget)? {
        return Ok(None);
    }
    let Sequential { original, temporal, origins, .. } = sequential;
    let timed = timeline.entries.iter().filter_map(|entry| {
        let (action, arguments) = &footprints.instances[entry.step as usize];
        let (name, duration) = match origins[*action] {
            Origin::Plain(action) => (&original.actions[action].name, None),
            Origin::Durative { action, part: Part::Whole | Part::Start, .. } => {
                (&temporal.actions[action].start.name, Some(timeline.durations[entry.node as usize]))
            }
            _ => return None,
        };
        let arguments = arguments.iter().map(|object| original.objects.name(object.0).to_owned()).collect();
        Some(Step::new(name, arguments).at(timeline.network.times[entry.node as usize], duration))
    });
    let mut steps: Vec<_> = timed.collect();
    steps.sort_by_key(|step| step.timing().map(|timing| timing.start));
    Ok(Some(Plan { steps }))
}
