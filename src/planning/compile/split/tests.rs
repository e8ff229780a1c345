//! The halves of random actions against the actions themselves, by the validator.

use super::Split;
use crate::base::budget::Budget;
use crate::base::random::Random;
use crate::planning::collections::bits::ones_of;
use crate::planning::pddl::{PddlTask, Plan, Step};
use crate::planning::validate::Validator;

const OBJECTS: usize = 5;

/// One action on two things and two places. Both kinds share the predicates, so that pieces can clash.
fn random_task(random: &mut Random) -> (PddlTask, String) {
    let atom = |random: &mut Random| {
        let pair = [["?a", "?p"], ["?b", "?q"], ["?p", "?a"], ["?b", "?p"]][random.below(4)];
        match random.below(3) {
            0 => format!("(near {} {})", pair[0], pair[1]),
            1 => format!("(red {})", pair[0]),
            _ => format!("(big {})", pair[1]),
        }
    };
    let literals = |random: &mut Random, numeric: &[&str]| -> String {
        let literal = |_| match random.below(12) {
            0 => numeric[random.below(numeric.len())].to_owned(),
            1..5 => format!("(not {})", atom(random)),
            _ => atom(random),
        };
        (0..4).map(literal).collect()
    };
    let precondition = literals(random, &["(< (load ?a) 2)", "(< (load ?q) 2)", "(or (warm ?b) (big ?q))"]);
    let effect = literals(random, &["(increase (load ?b) (load ?q))", "(assign (load ?a) 2)"]);
    let domain = format!(
        "(define (domain d) (:types thing place) (:predicates (near ?x ?y) (red ?x) (big ?x) (warm ?x))
           (:functions (load ?x)) (:derived (warm ?x) (red ?x))
           (:action act :parameters (?a ?b - thing ?p ?q - place) :precondition (and {precondition}) :effect (and {effect})))"
    );
    let [things, places] =
        ["t", "p"].map(|kind| (0..OBJECTS).map(|it| format!("{kind}{it} ")).collect::<Vec<_>>());
    let (all, mut init) = ([things.clone(), places.clone()].concat(), String::new());
    for x in &all {
        let atoms =
            all.iter().map(|y| format!("(near {x}{y})")).chain([format!("(red {x}) "), format!("(big {x})")]);
        init.extend(atoms.filter(|_| random.below(2) == 0));
        init += &format!("(= (load {x}) {})", random.below(3));
    }
    let problem = format!(
        "(define (problem p) (:domain d) (:objects {}- thing {}- place) (:init {init}) (:goal (red t0)))",
        things.concat(),
        places.concat()
    );
    (PddlTask::parse(&domain, &problem).expect(&domain), domain)
}

/// The atoms of the first three predicates and the numbers after some steps, if they apply.
fn state_after(task: &PddlTask, steps: &[Step]) -> Option<String> {
    let budget = Budget::unlimited();
    let mut validator = Validator::new(task, &budget);
    steps.iter().try_for_each(|step| validator.apply(step).unwrap().ok().map(drop))?;
    validator.settle().unwrap().ok()?;
    let task = validator.task_from_here()?;
    let atoms = task.predicates[..3]
        .iter()
        .map(|it| it.init.sorted().iter().map(|&row| it.init.row(row)).collect::<Vec<_>>());
    Some(format!(
        "{:?} {:?}",
        atoms.collect::<Vec<_>>(),
        task.functions.iter().map(|it| &it.values).collect::<Vec<_>>()
    ))
}

#[test]
fn two_halves_do_just_what_their_action_does() {
    let (mut splits, mut applied) = (0, 0);
    for seed in 0..600 {
        let random = &mut Random::new(seed);
        let (task, domain) = random_task(random);
        let Some(split) = Split::of(&task, 0.0) else { continue };
        splits += 1;
        for _ in 0..60 {
            // Few objects, so that parameters often coincide.
            let arguments = ["t", "t", "p", "p"].map(|kind| format!("{kind}{}", random.below(2)));
            let halves = split.task.actions.iter().zip(split.halves["act"]).map(|(half, parameters)| {
                Step::new(half.name.clone(), ones_of(parameters).map(|it| arguments[it].clone()).collect())
            });
            let (halves, whole) = (Plan { steps: halves.collect() }, [Step::new("act", arguments.to_vec())]);
            assert_eq!(split.joined(&halves).steps, whole);
            let expected = state_after(&task, &whole);
            assert_eq!(state_after(&split.task, &halves.steps), expected, "{arguments:?} {domain}");
            applied += usize::from(expected.is_some());
            let [first, second] = [0, 1].map(|place| halves.steps[place].clone());
            assert_eq!(state_after(&split.task, &[second]), None, "{domain}");
            assert_eq!(state_after(&split.task, &[first.clone(), first]), None, "{domain}");
        }
    }
    assert!(splits > 50 && applied > 200, "{splits} {applied}");
}
