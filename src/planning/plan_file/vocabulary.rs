//! The names of a task, which tell a mistyped step from a line of a planner's log.

use super::syntax::{Form, Written};
use crate::planning::pddl::lexical::canonical;
use crate::planning::pddl::{PddlTask, Step};

/// Only the first words of a line are looked at, which bounds the work on a long one.
const MAX_WORDS: usize = 64;
/// A name may have so many commas where the arguments are separated by commas too.
const MOST_COMMAS: usize = 16;

pub(crate) trait Vocabulary {
    fn actions(&self) -> Vec<&str>;

    fn has_object(&self, name: &str) -> bool;

    fn has_action(&self, name: &str) -> bool {
        self.actions().contains(&name)
    }

    /// False if no task is at hand.
    fn is_complete(&self) -> bool {
        true
    }

    /// Whether the task has durative actions or timed literals, so that a step's time is part of the plan.
    fn is_temporal(&self) -> bool {
        false
    }

    fn is_durative(&self, _action: &str) -> bool {
        false
    }

    /// Whether a step, rightly spelt or not, may have been meant by these words.
    fn may_be_step(&self, words: &mut dyn Iterator<Item = String>) -> bool {
        let (actions, words): (_, Vec<_>) = (self.actions(), words.take(MAX_WORDS).collect());
        let Some((first, rest)) = words.split_first() else { return false };
        let is_action = |word: &str| actions.contains(&word);
        let slips = (first.len() / 3).max(1);
        let is_near = |action: &&str| {
            action.len().abs_diff(first.len()) <= slips && strsim::osa_distance(first, action) <= slips
        };
        // Logs are full of numbers, which some tasks use as names.
        let is_object = |word: &String| word.contains(char::is_alphabetic) && self.has_object(word);
        (rest.is_empty() || rest.iter().any(is_object)) && actions.iter().any(is_near)
            || !rest.is_empty() && rest.iter().all(is_object)
            || words.windows(2).any(|pair| is_action(&pair[0]) && is_object(&pair[1]))
    }
}

/// The step that the words stand for. A comma separates names, and `:` starts a type, unless the task has a
/// name with it.
pub(super) fn resolve(written: &Written, names: &dyn Vocabulary) -> Step {
    let is_name = |name: &str| match names.is_complete() {
        true => names.has_object(name) || names.has_action(name),
        false => written.form == Form::List && !name.starts_with(',') && !name.ends_with(','),
    };
    let mut resolved = Vec::with_capacity(written.words.len());
    for word in written.words.iter().map(|word| canonical(word)) {
        if !word.contains([',', ':']) || is_name(&word) {
            resolved.push(word);
            continue;
        }
        let pieces: Vec<_> = word.split(',').collect();
        let mut rest = &pieces[..];
        while let [piece, ..] = rest {
            let longest = (1..=rest.len().min(MOST_COMMAS)).rfind(|&count| is_name(&rest[..count].join(",")));
            let untyped = piece.rsplit_once(':').map_or(*piece, |(name, _)| name);
            let name = longest.map_or_else(|| untyped.to_owned(), |count| rest[..count].join(","));
            resolved.extend((!name.is_empty()).then_some(name));
            rest = &rest[longest.unwrap_or(1)..];
        }
    }
    let mut resolved = resolved.into_iter();
    Step::new(resolved.next().unwrap_or_default(), resolved.collect())
}

impl Vocabulary for PddlTask {
    fn actions(&self) -> Vec<&str> {
        self.named_actions().map(|action| action.name.as_str()).collect()
    }

    fn is_temporal(&self) -> bool {
        self.temporal.is_some()
    }

    fn is_durative(&self, name: &str) -> bool {
        self.durative_actions().iter().any(|action| action.start.name == name)
    }

    fn has_object(&self, name: &str) -> bool {
        self.objects.find(name).is_some()
    }
}

/// With no task at hand any line may be a step, so none is skipped.
pub(crate) struct AnyNames;

impl Vocabulary for AnyNames {
    fn actions(&self) -> Vec<&str> {
        Vec::new()
    }

    fn has_object(&self, _: &str) -> bool {
        true
    }

    fn is_complete(&self) -> bool {
        false
    }

    fn may_be_step(&self, _: &mut dyn Iterator<Item = String>) -> bool {
        true
    }
}
