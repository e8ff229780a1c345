//! The grounder, the validator and the searches, each held against the definitions on random tasks.

mod dice;
mod searches;
mod sketch;

use std::collections::HashMap;

use super::{Grounded, ground};
use crate::base::budget::Budget;
use crate::base::random::Random;
use crate::base::source::Source;
use crate::planning::pddl::{PddlTask, Plan};
use crate::planning::state::{SearchTask, Word};
use crate::planning::task::{Fact, FactId, Names, OperatorId};
use crate::planning::validate;
use dice::{Features, random_sketch};
use sketch::{Sketch, State};

/// Walks are short enough for every value to stay exact.
const LONGEST_WALK: usize = 5;

/// The seeds to try: `usual` of them, unless `PEGPLAN_TEST_CASES` asks for more.
fn seeds(usual: u64) -> std::ops::Range<u64> {
    0..std::env::var("PEGPLAN_TEST_CASES").map_or(usual, |cases| cases.parse().unwrap())
}

/// The task as pegplan reads it, and its text for a failure's message.
fn read(seed: u64, sketch: &Sketch, budget: &Budget) -> (PddlTask, String) {
    let (domain, problem) =
        (Source::new("domain", sketch.domain()), Source::new("problem", sketch.problem()));
    let context = format!("seed {seed}\n{}\n{}", domain.text, problem.text);
    (PddlTask::from_sources(&domain, &problem, budget).expect(&context), context)
}

/// Whether the facts say of the state what their names mean.
fn agree(task: &SearchTask, names: &Names, words: &[Word], state: &State) -> bool {
    (0..).map(FactId).zip(&task.ground.facts).all(|(fact, kind)| match *kind {
        Fact::Negation(atom) => task.holds(words, fact) != state.atoms.contains(&names.fact(atom)),
        _ => names.atom(fact).is_none() || task.holds(words, fact) == state.atoms.contains(&names.fact(fact)),
    })
}

/// Walks at random, tries every action at every step, and returns how many changed the state.
fn walk(seed: u64, features: Features, budget: &Budget) -> usize {
    let sketch = random_sketch(seed, features);
    let (lifted, context) = read(seed, &sketch, budget);
    let Grounded { task, names, unreachable_goal, .. } = ground(&lifted, budget).expect(&context);
    let ids = (0..task.operators.len() as u32).map(OperatorId);
    let operators: HashMap<_, _> = ids.map(|id| (names.step(id).to_string(), id)).collect();
    let task = SearchTask::whole(task, budget).unwrap();
    let mut random = Random::stream(seed, 1);
    let (mut state, mut words) = (sketch.derive(sketch.init.clone()), task.initial_state());
    let mut plan = Plan::default();
    assert!(agree(&task, &names, &words, &state), "{context}");
    while plan.steps.len() < LONGEST_WALK {
        let reached = sketch.is_goal(&state);
        assert_eq!(validate::check(&lifted, &plan).is_ok(), reached, "{plan:?} {context}");
        assert_eq!(unreachable_goal.is_none() && task.is_goal(&words), reached, "{plan:?} {context}");
        let mut successors = Vec::new();
        for (step, _, next) in sketch.steps(&state) {
            let longer = Plan { steps: [&plan.steps[..], std::slice::from_ref(&step)].concat() };
            let refused =
                validate::check(&lifted, &longer).is_err_and(|flaw| flaw.reason.starts_with("step"));
            assert_eq!(refused, next.is_none(), "{longer:?} {context}");
            let Some(&operator) = operators.get(&step.to_string()) else {
                // It may still change a fluent that nothing reads, and the later steps show if something does.
                let next = next.filter(|next| *next != state);
                assert!(next.iter().all(|next| next.atoms == state.atoms), "{longer:?} {context}");
                successors.extend(next.map(|next| (longer, next, words.clone())));
                continue;
            };
            assert_eq!(task.allows(&words, operator), next.is_some(), "{longer:?} {context}");
            if let Some(next) = next {
                let next_words = task.after(&words, &[operator]);
                assert!(agree(&task, &names, &next_words, &next), "{longer:?} {context}");
                successors.extend((next != state).then_some((longer, next, next_words)));
            }
        }
        successors.retain(|(_, next, _)| next.values.values().all(|value| is_small(*value)));
        if successors.is_empty() {
            break;
        }
        (plan, state, words) = successors.swap_remove(random.below(successors.len()));
    }
    plan.steps.len()
}

/// Whether sums and products of a few such values are exact.
fn is_small(value: f64) -> bool {
    value.abs() < 100.0 && (value * 16.0).fract() == 0.0
}

fn walks(features: Features, usual: u64) {
    let budget = Budget::unlimited();
    let steps: usize = seeds(usual).map(|seed| walk(seed, features, &budget)).sum();
    assert!(steps as u64 > seeds(usual).end, "the tasks are too dull to test anything");
}

#[test]
fn adl_follows_the_definitions() {
    walks(Features::default(), 1500);
}

#[test]
fn rules_follow_the_definitions() {
    walks(Features { rules: true, numbers: false }, 400);
}

#[test]
fn numbers_follow_the_definitions() {
    walks(Features { rules: false, numbers: true }, 1000);
    walks(Features { rules: true, numbers: true }, 300);
}

#[test]
fn an_explanation_keeps_a_step_whole_whatever_its_objects_are_called() {
    let domain = "(define (domain d) (:constants needs b) (:predicates (at ?x) (key))
        (:action go :parameters (?from ?to) :precondition (and (= ?from needs) (key)) :effect (at ?to)))";
    let problem = "(define (problem p) (:domain d) (:goal (at b)))";
    let budget = Budget::unlimited();
    let lifted =
        PddlTask::from_sources(&Source::new("d", domain), &Source::new("p", problem), &budget).unwrap();
    let proof = ground(&lifted, &budget).unwrap().disproof().unwrap().to_string();
    assert!(proof.contains("(at b) comes from (go needs b), which needs (key)"), "{proof}");
}
