//! From the text of a task to its answer: numbers and metrics against exact brute force, and models with many items.

mod ledger;

use dashu_ratio::RBig;

use super::subgoals::Subgoals;
use super::{shortage, solve};
use crate::base::budget::Budget;
use crate::base::error::{ErrorKind, Result};
use crate::base::outcome::Outcome;
use crate::planning::arithmetic::Value;
use crate::planning::ground::ground;
use crate::planning::incumbent::Incumbent;
use crate::planning::parts::Parts;
use crate::planning::pddl::{PddlTask, Plan, Step};
use crate::planning::search::{Algorithm, Configuration, Pruning};
use crate::planning::solution::Solution;
use crate::planning::validate::{self, Validator};
use ledger::Ledger;

fn ledgers(count: u64) -> impl Iterator<Item = (Ledger, PddlTask, String)> {
    (0..count).map(Ledger::random).enumerate().map(|(seed, ledger)| {
        let [domain, problem] = ledger.pddl();
        let context = format!("seed {seed}\n{domain}\n{problem}");
        (ledger, PddlTask::parse(&domain, &problem).expect(&context), context)
    })
}

fn answer(
    task: &PddlTask,
    configuration: &Configuration,
    bound: Option<&RBig>,
    budget: &Budget,
) -> Result<Outcome<Solution>> {
    let mut incumbent = Incumbent::new(task).with_bound(bound.cloned().map(Value::exactly));
    let ending = solve(&mut incumbent, configuration, budget);
    incumbent.conclude(ending)
}

fn numbers_of(plan: &Plan) -> Vec<usize> {
    plan.steps.iter().map(|step| step.action[1..].parse().unwrap()).collect()
}

#[test]
fn the_validator_agrees_with_exact_brute_force() {
    let (budget, mut verdicts) = (Budget::unlimited(), [0; 2]);
    for (ledger, task, context) in ledgers(300) {
        for steps in ledger.sequences() {
            let plan = Plan {
                steps: steps.iter().map(|number| Step::new(format!("a{number}"), Vec::new())).collect(),
            };
            let mut validator = Validator::new(&task, &budget);
            let value = validator.replay(&plan).unwrap().ok().and_then(|_| validator.metric()?.to_rational());
            assert_eq!(value, ledger.value_of(&steps), "{steps:?} {context}");
            verdicts[usize::from(value.is_some())] += 1;
        }
    }
    assert!(verdicts.iter().all(|&count| count > 500), "{verdicts:?}");
}

#[test]
fn no_claim_about_numbers_is_wrong() {
    let budget = Budget::unlimited();
    let optimal =
        Configuration { algorithm: Algorithm::Optimal(Pruning::All), must_prove: true, ..Default::default() };
    let configurations =
        [Configuration::default(), Configuration { anytime: true, ..Default::default() }, optimal];
    let (mut proofs, mut disproofs, mut open) = ([0; 3], 0, 0);
    for (ledger, task, context) in ledgers(600) {
        let least = ledger.least_value();
        for (configuration, proofs) in configurations.iter().zip(&mut proofs) {
            match answer(&task, configuration, None, &budget) {
                Ok(Outcome::Solved(solution)) => {
                    let value = ledger.value_of(&numbers_of(&solution.plan));
                    assert!(value.is_some() && (!solution.optimal || value == least), "{context}");
                    *proofs += usize::from(solution.optimal);
                }
                Ok(Outcome::Unsolvable(_)) if least.is_none() => disproofs += 1,
                Ok(Outcome::GaveUp) => open += 1,
                Err(error) if error.kind() == ErrorKind::Unsupported && configuration.must_prove => {}
                wrong => panic!("{wrong:?} for {context}"),
            }
        }
    }
    // Giving up is right where a value had to be rounded, which the huge numbers here bring about in a tenth of the runs.
    assert!(
        proofs[1] > 150 && proofs[2] > 80 && disproofs > 150 && open < 225,
        "{proofs:?} {disproofs} {open}"
    );
}

#[test]
fn a_bound_on_any_metric_agrees_with_brute_force() {
    let (budget, mut proofs) = (Budget::unlimited(), 0);
    for (ledger, task, context) in ledgers(300) {
        let Some(least) = ledger.least_value() else { continue };
        let with_bound =
            |bound: &RBig| answer(&task, &Configuration::default(), Some(bound), &budget).expect(&context);
        let at_optimum = with_bound(&least);
        assert!(at_optimum.solved().is_none(), "{context}");
        proofs += usize::from(matches!(at_optimum, Outcome::Unsolvable(_)));
        let above = with_bound(&(least + RBig::from_parts(1.into(), 1000_u16.into())));
        assert!(!matches!(above, Outcome::Unsolvable(_)), "{context}");
    }
    assert!(proofs > 60, "{proofs}");
}

#[test]
fn a_short_resource_is_named_only_where_there_is_no_plan() {
    let (budget, mut named) = (Budget::unlimited(), 0);
    for seed in 0..1500 {
        let ledger = Ledger::of_resources(seed);
        let [domain, problem] = ledger.pddl();
        let task = PddlTask::parse(&domain, &problem).unwrap();
        let grounded = ground(&task, &budget).unwrap();
        if grounded.disproof().is_none() && shortage(&task, &grounded, &budget).unwrap().is_some() {
            assert_eq!(ledger.least_value(), None, "seed {seed}\n{domain}\n{problem}");
            named += 1;
        }
    }
    assert!(named > 30, "{named}");
}

/// Cars are washed and dried in two bays. Nothing may be dried while any car is soapy, and no car can back out.
fn car_wash(cars: usize, goal: &str) -> PddlTask {
    let domain = "(define (domain wash) (:types car bay)
        (:predicates (queued ?c - car) (in ?c - car ?b - bay) (free ?b - bay) (soapy ?c - car) (wet ?c - car) (dry ?c - car) (gone ?c - car))
        (:action enter :parameters (?c - car ?b - bay) :precondition (and (queued ?c) (free ?b))
          :effect (and (in ?c ?b) (soapy ?c) (not (queued ?c)) (not (free ?b))))
        (:action rinse :parameters (?c - car ?b - bay) :precondition (and (in ?c ?b) (soapy ?c)) :effect (and (wet ?c) (not (soapy ?c))))
        (:action blow :parameters (?c - car) :precondition (and (wet ?c) (forall (?d - car) (not (soapy ?d)))) :effect (dry ?c))
        (:action leave :parameters (?c - car ?b - bay) :precondition (and (in ?c ?b) (dry ?c))
          :effect (and (gone ?c) (free ?b) (not (in ?c ?b)))))";
    let each = |form: &dyn Fn(usize) -> String| (0..cars).map(form).collect::<String>();
    let (objects, queued) = (each(&|car| format!("c{car} ")), each(&|car| format!("(queued c{car})")));
    let problem = format!(
        "(define (problem p) (:domain wash) (:objects {objects} stuck - car left right - bay)
           (:init {queued} (free left) (in stuck right) (soapy stuck)) (:goal {goal}))"
    );
    PddlTask::parse(domain, &problem).unwrap()
}

#[test]
fn subgoals_take_one_item_at_a_time_and_bring_in_what_is_in_the_way() {
    let (task, budget) = (car_wash(60, "(forall (?c - car) (gone ?c))"), Budget::unlimited());
    let mut subgoals = Subgoals::new(&task, Parts::default());
    let plan =
        (0..100).find_map(|_| subgoals.advance(&budget).unwrap()).expect("about one attempt for each car");
    assert!(validate::check(&task, &plan).is_ok());
    assert_eq!(plan.steps.len(), 4 * 60 + 3);
}

#[test]
fn subgoals_that_cannot_be_reached_together_end_with_no_plan() {
    let (task, budget) = (car_wash(6, "(and (in c0 left) (in c1 left) (gone c2))"), Budget::unlimited());
    let mut subgoals = Subgoals::new(&task, Parts::default());
    for _ in 0..100 {
        if subgoals.due().is_some() {
            assert_eq!(subgoals.advance(&budget), Ok(None));
        }
    }
    assert_eq!(subgoals.due(), None);
}

#[test]
fn a_subgoal_whose_resource_others_have_used_up_goes_before_them() {
    // Anyone fits in a large room, and the tall guests, who are listed last, fit in no other.
    let domain = "(define (domain inn) (:types guest room)
        (:predicates (tall ?g - guest) (large ?r - room) (free ?r - room) (housed ?g - guest))
        (:action house :parameters (?g - guest ?r - room) :precondition (and (free ?r) (imply (tall ?g) (large ?r)))
          :effect (and (housed ?g) (not (free ?r)))))";
    let each = |range: std::ops::Range<usize>, form: &str| -> String {
        range.map(|number| form.replace('#', &number.to_string())).collect()
    };
    let problem = format!(
        "(define (problem p) (:domain inn) (:objects {} - guest {} - room) (:init {}{}{}) (:goal (and {})))",
        each(0..30, "g# "),
        each(0..30, "r# "),
        each(0..30, "(free r#)"),
        each(0..5, "(large r#)"),
        each(25..30, "(tall g#)"),
        each(0..30, "(housed g#)"),
    );
    let (task, budget) = (PddlTask::parse(domain, &problem).unwrap(), Budget::unlimited());
    let mut subgoals = Subgoals::new(&task, Parts::default());
    let plan =
        (0..400).find_map(|_| subgoals.advance(&budget).unwrap()).expect("a few passes over the guests");
    assert!(validate::check(&task, &plan).is_ok());
}
