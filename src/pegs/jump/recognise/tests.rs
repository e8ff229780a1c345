//! What the recogniser passes on, against brute force on the PDDL itself.

use super::{Outline, Recognised, Timed};
use crate::base::budget::Budget;
use crate::base::outcome::Outcome;
use crate::base::random::Random;
use crate::base::source::Source;
use crate::pegs::encode::Model;
use crate::pegs::jump::tests::naive_pddl::{EFFECT, NaiveTask, PRECONDITION, Tree};
use crate::pegs::jump::tests::reference::{Reference, fewest_rounds};
use crate::pegs::jump::tests::tiny::tiny_puzzle;
use crate::pegs::jump::{Certificate, Game, Request, solve};
use crate::pegs::puzzle::{Goal, Objective, Puzzle};
use crate::planning::ground::ground;
use crate::planning::pddl::{PddlTask, Time};
use crate::planning::solution::Solution;

const MODELS: [Model; 3] = [Model::Strips, Model::Typed, Model::Adl];

/// `odd` holds of every other hole, so that a rule can treat some holes differently.
const DOMAIN: &str = "(define (domain d) (:requirements :adl :action-costs)
  (:predicates (line ?a ?b ?c) (full ?a) (empty ?a) (free) (holding ?a) (playing) (odd ?a))
  (:functions (total-cost)) ACTIONS)";
const JUMP: [&str; 2] = [
    "(playing) (line ?a ?b ?c) (full ?a) (full ?b) (empty ?c)",
    "(not (full ?a)) (empty ?a) (not (full ?b)) (empty ?b) (not (empty ?c)) (full ?c)",
];

/// A domain with one of the known schemes or a mix of them, any ending, and random costs.
fn random_domain(lifts: bool, random: &mut Random) -> Tree {
    let jump = |needs: &str, effects: &str| {
        ("?a ?b ?c", format!("{} {needs}", JUMP[0]), format!("{} {effects}", JUMP[1]))
    };
    let single = |needs: &str, effects: &str| ("?a", needs.to_owned(), effects.to_owned());
    let kinds = [
        jump("", ""),
        jump("(free)", "(not (free)) (holding ?c)"),
        jump("(holding ?a)", "(not (holding ?a)) (holding ?c)"),
        jump("(holding ?a)", "(not (holding ?a)) (free)"),
        single("(free) (full ?a)", "(not (free)) (holding ?a)"),
        single("(holding ?a)", "(not (holding ?a)) (free)"),
    ];
    let schemes: [&[usize]; 5] = [&[0], &[1, 2, 5], &[1, 2, 5], &[4, 2, 5], &[4, 2, 3]];
    let mut actions: Vec<_> = schemes[random.below(5)].iter().map(|&kind| kinds[kind].clone()).collect();
    actions.extend(kinds.get(random.below(40)).cloned());
    if lifts {
        let (play, ends) =
            [("(playing)", "(playing)"), ("", "(playing)"), ("(free)", "(free)")][random.below(3)];
        for holes in [&["(odd ?a)", "(not (odd ?a))"][..], &[""]][random.below(2)] {
            let hand = ["", "(free)"][random.below(2)];
            let effects = format!("(not (full ?a)) (empty ?a) (not {ends})");
            actions.push(single(&format!("(full ?a) {holes} {play} {hand}"), &effects));
        }
    }
    let usual = random.below(3);
    let action = |(number, (parameters, needs, effects)): (usize, (&str, String, String))| {
        let cost = if random.below(2) == 0 { usual } else { random.below(4) };
        format!(
            "(:action a{number} :parameters ({parameters}) :precondition (and {needs})
               :effect (and {effects} (increase (total-cost) {cost})))"
        )
    };
    let actions: String = actions.into_iter().enumerate().map(action).collect();
    let mut domain = Tree::parse(&DOMAIN.replace("ACTIONS", &actions));
    match random.below(8) {
        0 | 1 => domain.mutate_literal(random),
        2 => {
            let literal = Tree::parse(["(odd ?a)", "(free)", "(playing)", "(holding ?a)"][random.below(4)]);
            let part = [PRECONDITION, EFFECT][random.below(2)];
            domain.some_action(random).items_mut()[part].items_mut().push(literal);
        }
        _ => {}
    }
    domain
}

fn problem(puzzle: &Puzzle, lifts: bool, random: &mut Random) -> Tree {
    let (board, holes) = (&puzzle.board, || puzzle.board.all_holes());
    let state = |hole, peg| format!("({} {})", if peg { "full" } else { "empty" }, board.hole_name(hole));
    let objects: String = holes().map(|hole| board.hole_name(hole) + " ").collect();
    let mut init: String = holes().map(|hole| state(hole, puzzle.start.has(hole))).collect();
    init.extend(holes().step_by(2).map(|hole| format!("(odd {})", board.hole_name(hole))));
    init.extend(
        board.jumps().map(|jump| format!("(line {})", jump.holes().map(|it| board.hole_name(it)).join(" "))),
    );
    let wanted = |hole| if lifts { Some(false) } else { puzzle.goal.wants_peg(hole) };
    let goal: String = holes().filter_map(|hole| Some(state(hole, wanted(hole)?))).collect();
    let hand = ["", "", "(free)"][random.below(3)];
    Tree::parse(&format!(
        "(define (problem p) (:domain d) (:objects {objects}) (:init (free) (playing) (= (total-cost) 0) {init})
           (:goal (and {goal} {hand})) (:metric minimize (total-cost)))"
    ))
}

fn read(domain: String, problem: String, budget: &Budget) -> PddlTask {
    PddlTask::from_sources(&Source::new("domain", domain), &Source::new("problem", problem), budget).unwrap()
}

#[test]
fn whatever_is_passed_on_of_a_mutated_domain_is_true_of_its_pddl() {
    let budget = Budget::unlimited();
    let (mut refuted, mut unpriced, mut objectives) = (0, 0, Vec::new());
    for seed in 0..2_000 {
        let random = &mut Random::new(seed);
        let (puzzle, lifts) = (tiny_puzzle(7, random), random.below(2) == 0);
        let (domain, problem) = (random_domain(lifts, random), problem(&puzzle, lifts, random));
        let task = read(domain.to_string(), problem.to_string(), &budget);
        let grounded = ground(&task, &budget).unwrap();
        let Some(outline) = Outline::in_task(&grounded.task).ok().filter(|_| grounded.disproof().is_none())
        else {
            continue;
        };
        let (truth, context) =
            (NaiveTask::new(&domain, &problem).least_cost(), format!("{domain}\n{problem}"));
        let request = Request { shortest: true, ..Request::default() };
        let solution = |game: &Game| solve(game, &request, &budget).unwrap().outcome.solved().cloned();
        let Some(any) = solution(&outline.game) else {
            assert_eq!(truth, None, "{context}");
            refuted += 1;
            continue;
        };
        let Ok(recognised) = Recognised::in_task(&grounded.task) else { continue };
        let cost = |jumps| {
            let plan = recognised.operators(jumps);
            assert_eq!(recognised.jumps(&plan), jumps, "{context}");
            assert!(Solution::checked(&task, grounded.names.plan(&plan), &budget).is_ok(), "{context}");
            plan.iter().map(|step| u64::from(grounded.task.operators[step.index()].cost)).sum::<u64>()
        };
        cost(&any.jumps);
        let Ok(priced) = recognised.priced() else {
            unpriced += 1;
            continue;
        };
        let best = solution(&priced.game).unwrap();
        assert_eq!(priced.cost(best.lower_bound), cost(&best.jumps), "{context}");
        assert_eq!(
            Some(grounded.task.scale.change(cost(&best.jumps)).to_f64()),
            truth.map(|it| it as f64),
            "{context}"
        );
        assert!((0..puzzle.holes()).map(|value| priced.cost(value)).is_sorted(), "{context}");
        objectives.push(priced.game.objective);
    }
    assert!(refuted > 50 && unpriced > 50, "{refuted}, {unpriced}");
    for objective in [Objective::Reach, Objective::FewestMoves, Objective::FewestPegs] {
        assert!(objectives.iter().filter(|&&it| it == objective).count() > 10, "{objective:?}");
    }
}

#[test]
fn every_unsolvable_board_has_a_certificate_under_every_objective_and_model() {
    let (budget, mut methods) = (Budget::unlimited(), std::collections::BTreeSet::new());
    for seed in 0..600 {
        let plain = tiny_puzzle(12, &mut Random::new(seed));
        if Reference::of(&Game::of(&plain)).0[&plain.start].solutions > 0 {
            continue;
        }
        for objective in [Objective::Reach, Objective::FewestMoves, Objective::FewestRounds] {
            let puzzle = Puzzle { objective, ..plain.clone() };
            let outcome = solve(&Game::of(&puzzle), &Request::default(), &budget).unwrap().outcome;
            assert!(matches!(outcome, Outcome::Unsolvable(_)), "seed {seed}");
            for files in MODELS.into_iter().filter_map(|model| puzzle.to_pddl(model).ok()) {
                let task = read(files.domain, files.problem.clone(), &budget);
                let found = Certificate::of(&task, &budget).unwrap();
                let text = found.unwrap_or_else(|reason| panic!("{reason}:\n{}", files.problem)).to_json();
                let stored = Certificate::from_source(&Source::new("certificate", text)).unwrap();
                assert_eq!(stored.check(&task, &budget).unwrap(), Ok(()));
                methods.insert(stored.method());
            }
        }
    }
    assert_eq!(methods.len(), 4, "{methods:?}");
}

/// The competition's temporal domain, with other names and durations.
const TIMED: &str = "(define (domain d) (:requirements :durative-actions)
  (:predicates (line ?a ?b ?c) (full ?a) (empty ?a) (free) (playing) (odd ?a))
  (:durative-action hop :parameters (?a ?b ?c) :duration (= ?duration 2.5)
    :condition (and (over all (line ?a ?b ?c)) (at start (and (playing) (full ?a) (full ?b) (empty ?c))))
    :effect (and (at start (and (not (full ?a)) (not (full ?b)) (not (empty ?c))))
                 (at end (and (empty ?a) (empty ?b) (full ?c)))))
  LIFT)";
const TIMED_LIFT: &str = "(:durative-action lift :parameters (?a) :duration (= ?duration 1)
    :condition (at start (and (playing) (full ?a)))
    :effect (and (at start (and (not (playing)) (not (full ?a)))) (at end (empty ?a))))";

fn timed_task(domain: &str, puzzle: &Puzzle, budget: &Budget) -> PddlTask {
    let lifts = puzzle.goal == Goal::OnePeg;
    let problem = problem(puzzle, lifts, &mut Random::new(0)).to_string();
    let problem = problem.replace("(= (total-cost) 0)", "").replace("total-cost", "total-time");
    read(domain.replace("LIFT", if lifts { TIMED_LIFT } else { "" }), problem, budget)
}

#[test]
fn a_timed_puzzle_has_the_makespan_of_its_fewest_rounds_or_a_certificate() {
    let (budget, epsilon, mut solved) = (Budget::unlimited(), Time::decimal(1, 2), 0);
    for seed in 0..300 {
        let puzzle = tiny_puzzle(12, &mut Random::new(seed));
        let task = timed_task(TIMED, &puzzle, &budget);
        let Some(truth) = fewest_rounds(&Game::of(&puzzle)) else {
            assert!(Certificate::of(&task, &budget).unwrap().is_ok(), "seed {seed}");
            continue;
        };
        let Ok(timed) = Timed::in_task(&task, &budget).unwrap() else { continue };
        let outcome = solve(&timed.game, &Request::default(), &budget).unwrap().outcome;
        let best = outcome.solved().unwrap();
        let plan = Solution::checked(&task, timed.plan(&best.jumps, epsilon), &budget).unwrap().plan;
        assert!(timed.minimises_makespan && best.lower_bound == truth, "seed {seed}");
        assert_eq!(plan.makespan().unwrap_or(0.0), timed.makespan(truth, epsilon).to_f64(), "seed {seed}");
        solved += usize::from(truth < best.jumps.len());
    }
    assert!(solved > 10, "{solved}");
}

#[test]
fn a_timed_task_whose_jumps_do_not_lock_just_their_holes_is_not_matched() {
    let (budget, puzzle) = (Budget::unlimited(), Puzzle::load("triangle:5").unwrap());
    let is_matched =
        |domain: &str| Timed::in_task(&timed_task(domain, &puzzle, &budget), &budget).unwrap().is_ok();
    assert!(is_matched(TIMED));
    for edits in [
        &[("(not (empty ?c))))", "(not (empty ?c)) (empty ?b)))")][..],
        &[("(not (full ?b)) ", ""), ("(full ?c)", "(full ?c) (not (full ?b))")],
        &[("(not (empty ?c))", "(not (empty ?c)) (not (playing))"), ("(full ?c)", "(full ?c) (playing)")],
        &[("(= ?duration 2.5)", "(>= ?duration 2.5)")],
        &[("(over all (line ?a ?b ?c))", "(over all (line ?a ?b ?c)) (at end (empty ?a))")],
    ] {
        assert!(
            !is_matched(&edits.iter().fold(TIMED.to_owned(), |text, (old, new)| text.replace(old, new))),
            "{edits:?}"
        );
    }
}
