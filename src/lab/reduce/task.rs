//! A task as two trees, from which parts are cut.
//!
//! A part is first marked as gone. What cannot stand without it then goes too, up to the nearest list that can
//! lose an item, such as a conjunction or `:init`.

use std::collections::HashSet;

use serde::Serialize;

use super::parts::{ACTIONS, FORMULAS, Kind, Part};
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::source::Source;
use crate::planning::pddl::Sexp;

pub(super) const DOMAIN: usize = 0;
pub(super) const PROBLEM: usize = 1;
/// No word of PDDL is empty.
const GONE: &str = "";
/// Lists of names, where `- type` may follow some.
const TYPED: [&str; 4] = [":objects", ":constants", ":types", ":functions"];
const CAN_LOSE_AN_ITEM: [&str; 5] = ["define", "and", "or", ":init", ":predicates"];
/// Sections in which a word is never an object.
const WITHOUT_OBJECTS: [&str; 7] =
    ["domain", "problem", ":domain", ":requirements", ":types", ":predicates", ":functions"];

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Task {
    pub(super) files: [Sexp; 2],
}

#[derive(Clone, Copy, Serialize)]
pub(crate) struct Size {
    /// Includes the domain's constants.
    pub objects: usize,
    pub actions: usize,
    pub goals: usize,
}

impl Task {
    pub fn read([domain, problem]: &[Source; 2], budget: &Budget) -> Result<Self> {
        Ok(Self { files: [Sexp::definition(domain, budget)?, Sexp::definition(problem, budget)?] })
    }

    pub fn sources(&self) -> [Source; 2] {
        [("domain.pddl", DOMAIN), ("problem.pddl", PROBLEM)]
            .map(|(name, at)| Source::new(name, self.files[at].to_file()))
    }

    pub fn size(&self) -> Size {
        let is_action = |section: &&Sexp| section.head().is_some_and(|head| ACTIONS.contains(&head));
        Size {
            objects: Kind::Objects.parts_of(self).len(),
            actions: self.files[DOMAIN].items().iter().filter(is_action).count(),
            goals: Kind::Goals.parts_of(self).len(),
        }
    }

    pub(super) fn without(&self, parts: &[Part]) -> Self {
        let (mut files, mut objects) = (self.files.clone(), HashSet::new());
        for part in parts {
            match part {
                Part::Object(name) => drop(objects.insert(name.as_str())),
                Part::At(place) => {
                    // An earlier part may have held this one.
                    let mut way = place[1..].iter();
                    let item = way.try_fold(&mut files[place[0]], |list, &at| list.items_mut()?.get_mut(at));
                    item.into_iter().for_each(|item| *item = GONE.into());
                }
            }
        }
        for file in &mut files {
            mark_mentions(file, &objects);
            sweep(file, false);
        }
        Self { files }
    }
}

fn mark_mentions(list: &mut Sexp, objects: &HashSet<&str>) {
    let head = list.head().unwrap_or_default();
    let first = if ACTIONS.contains(&head) { 2 } else { 1 };
    let can_mention = !objects.is_empty() && !WITHOUT_OBJECTS.contains(&head);
    let Some(items) = list.items_mut().filter(|_| can_mention) else { return };
    for at in first..items.len() {
        if items[at].word().is_some_and(|word| objects.contains(word)) && !items[at - 1].is("-") {
            items[at] = GONE.into();
        }
        mark_mentions(&mut items[at], objects);
    }
}

/// Takes out what is gone, or marks the list as gone if it cannot stand without that.
fn sweep(list: &mut Sexp, is_parameters: bool) {
    let head = list.head().unwrap_or_default().to_owned();
    let Some(items) = list.items_mut() else { return };
    for at in 0..items.len() {
        let key = items[..at].last().and_then(Sexp::word).unwrap_or_default().to_owned();
        sweep(&mut items[at], key == ":parameters");
        if items[at].is(GONE) && (FORMULAS.contains(&key.as_str()) || key == ":goal") {
            items[at] = Sexp::list("and", []);
        }
    }
    if !items.iter().any(|item| item.is(GONE)) {
        return;
    }
    let is_typed = is_parameters || TYPED.contains(&head.as_str());
    items.retain(|item| !item.is(GONE));
    if is_typed {
        drop_lone_types(items, usize::from(!is_parameters));
    }
    let is_empty_section = is_typed && !is_parameters && items.len() == 1 && head != ":objects";
    if is_empty_section || !is_typed && !CAN_LOSE_AN_ITEM.contains(&head.as_str()) {
        *list = GONE.into();
    }
}

/// Removes each `- type` that no name stands before. The names begin at `first`.
fn drop_lone_types(items: &mut Vec<Sexp>, first: usize) {
    let mut at = first;
    let mut has_names = false;
    while at < items.len() {
        match (items[at].is("-"), has_names) {
            (false, _) => (at, has_names) = (at + 1, true),
            (true, true) => (at, has_names) = (at + 2, false),
            (true, false) => drop(items.drain(at..items.len().min(at + 2))),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn task(domain: &str, problem: &str) -> Task {
        Task::read(&[domain, problem].map(|text| Source::new("", text)), &Budget::unlimited()).unwrap()
    }

    #[test]
    fn an_object_takes_what_mentions_it_and_leaves_its_namesakes() {
        let domain = "(define (domain a) (:types a b) (:action a :parameters (?x - a) :effect (a ?x)))";
        let before = "(define (problem a) (:domain a) (:objects a - b c - a) (:init (a a) (a c) (= (f a) 1))
            (:goal (not (a a))) (:metric minimize (+ (f a) (f c))))";
        let after = "(define (problem a) (:domain a) (:objects c - a) (:init (a c)) (:goal (and)))";
        assert!(task(domain, before).without(&[Part::Object("a".to_owned())]) == task(domain, after));
    }

    #[test]
    fn only_what_nothing_mentions_is_unused() {
        let problem = "(define (problem p) (:domain d) (:goal (q)))";
        let before = task(
            "(define (domain d) (:types t u) (:predicates (q) (r ?z)) (:functions (f) - number)
               (:action go :parameters (?x - t ?y - t) :effect (when (= ?y ?y) (q))))",
            problem,
        );
        let after = "(define (domain d) (:types t) (:predicates (q))
            (:action go :parameters (?y - t) :effect (when (= ?y ?y) (q))))";
        assert!(before.without(&Kind::Unused.parts_of(&before)) == task(after, problem));
    }
}
