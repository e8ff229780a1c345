//! Moves apart happenings that are independent, and that PDDL 2.1 still forbids at one time.
//!
//! A condition such as `(forall (?o) (imply (needs ?o) (started ?o)))` mentions `(started o)` for every object,
//! and so no step may change any of them at that very time. Either order will do, so a gap of epsilon is enough.

use super::statics::Statics;
use super::timeline::Timeline;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::compile::time::{Origin, Part, Sequential};
use crate::planning::pddl::Time;
use crate::planning::pddl::interference::{Instant, Mentions};
use crate::planning::pddl::model::{Action, Condition, Effect, ObjectId};
use crate::planning::pddl::temporal::DeferredEffect;

struct Happening {
    node: u32,
    /// How long after the start of its step it comes.
    offset: Time,
    mentions: Mentions,
}

/// False if two such happenings cannot be moved apart.
pub(super) fn separate(timeline: &mut Timeline, budget: &Budget) -> Result<bool, Stop> {
    let happenings = happenings(timeline);
    let (task, epsilon, network) =
        (timeline.footprints.sequential.original, timeline.epsilon, &mut timeline.network);
    let mut order: Vec<_> = (0..happenings.len()).collect();
    loop {
        let times: Vec<_> = happenings.iter().map(|it| network.times[it.node as usize] + it.offset).collect();
        order.sort_by_key(|&number| (times[number], number));
        let (mut instant, mut previous, mut is_settled) = (Instant::default(), Time::ZERO, true);
        for &number in &order {
            budget.check()?;
            let (own, time) = (&happenings[number], times[number]);
            if time - std::mem::replace(&mut previous, time) >= epsilon {
                instant.clear();
            }
            let is_close = |other: usize| happenings[other].node != own.node && time - times[other] < epsilon;
            if let Some(clash) = instant.clash(task, &own.mentions, is_close) {
                let (other, mark) = (&happenings[clash.happening], network.mark());
                if !network.require(other.node, own.node, other.offset + epsilon - own.offset) {
                    network.roll_back(mark);
                    if !network.require(own.node, other.node, own.offset + epsilon - other.offset) {
                        return Ok(false);
                    }
                }
                is_settled = false;
            }
            instant.add(number, own.mentions.clone());
        }
        if is_settled {
            return Ok(true);
        }
    }
}

fn happenings(timeline: &Timeline) -> Vec<Happening> {
    let Sequential { original, temporal, origins, .. } = timeline.footprints.sequential;
    let (mut statics, mut happenings) = (Statics::new(original), Vec::new());
    for entry in &timeline.entries {
        let (action, arguments) = &timeline.footprints.instances[entry.step as usize];
        let mut add = |offset, action: &Action, conditions: &[&Condition], effects: &[Effect]| {
            let (mut mentions, mut binding) = (Mentions::default(), arguments.clone());
            binding.resize(action.variables.len(), ObjectId::default());
            mentions.conditions(original, action, conditions.iter().copied(), &binding);
            for effect in action.effects.iter().chain(effects) {
                for (binding, _) in statics.cases(effect, &binding) {
                    mentions.effect(effect, &binding);
                }
            }
            happenings.push(Happening { node: entry.node, offset, mentions });
        };
        match origins[*action] {
            Origin::Plain(action) => add(Time::ZERO, &original.actions[action], &[], &[]),
            Origin::Literals(place) => add(Time::ZERO, &temporal.literals[place].as_action(), &[], &[]),
            Origin::Durative { part: Part::End(_), .. } => {}
            Origin::Durative { action, .. } => {
                let action = &temporal.actions[action];
                let triggers = action.deferred.iter().map(|it| &it.trigger.condition);
                let conditions: Vec<_> = triggers.chain([&action.duration]).collect();
                add(Time::ZERO, &action.start, &conditions, &[]);
                let deferred: Vec<_> = action.deferred.iter().flat_map(DeferredEffect::flattened).collect();
                let conditions: Vec<_> = deferred.iter().map(|effect| &effect.condition).collect();
                add(timeline.durations[entry.node as usize], &action.end, &conditions, &deferred);
            }
        }
    }
    happenings
}
