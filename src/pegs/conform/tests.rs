//! The comparison against brute force on mutants of every built-in model.

use std::collections::BTreeSet;

use super::*;
use crate::base::random::Random;
use crate::base::source::Source;
use crate::pegs::encode::{Model, pddl};
use crate::pegs::jump::tests::naive_pddl::{NaiveTask, State, Tree};
use crate::pegs::jump::{self, Game};
use crate::pegs::puzzle::{Objective, Position};
use crate::planning::solution::Solution;
use crate::planning::solve::DEFAULT_EPSILON;

fn read(domain: String, problem: String, budget: &Budget) -> PddlTask {
    PddlTask::from_sources(&Source::new("domain", domain), &Source::new("problem", problem), budget).unwrap()
}

/// Every built-in PDDL domain, with a puzzle that uses it.
fn every_model(puzzle: &Puzzle) -> Vec<(Puzzle, Model)> {
    let goals = [puzzle.clone(), puzzle.clone().with_any_finish()];
    let objectives = [Objective::Reach, Objective::FewestMoves, Objective::Fool, Objective::FewestPegs];
    let puzzles =
        goals.iter().flat_map(|puzzle| objectives.map(|objective| Puzzle { objective, ..puzzle.clone() }));
    let pairs =
        puzzles.flat_map(|puzzle| [Model::Strips, Model::Typed, Model::Adl].map(|it| (puzzle.clone(), it)));
    pairs.filter(|(puzzle, model)| puzzle.to_pddl(*model).is_ok()).collect()
}

/// The fewest jumps after which the two differ, by trying every sequence of jumps.
fn first_difference(
    task: &NaiveTask,
    puzzle: &Puzzle,
    position: &Position,
    mut states: BTreeSet<State>,
) -> Option<usize> {
    let names = |line: &Jump, arguments: &[String]| {
        [line.from, line.to].iter().all(|&end| arguments.contains(&puzzle.board.hole_name(end)))
    };
    let mut after = vec![BTreeSet::new(); puzzle.board.lines().len()];
    let mut open = Vec::from_iter(states.clone());
    while let Some(state) = open.pop() {
        for (step, next) in task.successors(&state) {
            match puzzle.board.lines().iter().position(|line| names(line, &step.arguments)) {
                Some(line) => drop(after[line].insert(next)),
                None => open.extend(states.insert(next.clone()).then_some(next)),
            }
        }
    }
    let legal = |line: &Jump| [*line, line.opposite()].into_iter().find(|&jump| position.allows(jump));
    let lines = puzzle.board.lines().iter().map(legal).zip(after);
    if states.iter().any(|state| task.is_goal(state)) != puzzle.is_solved_at(position)
        || lines.clone().any(|(jump, after)| jump.is_none() != after.is_empty())
    {
        return Some(0);
    }
    let later = lines.filter_map(|(jump, after)| {
        let mut next = position.clone();
        next.flip(jump?);
        first_difference(task, puzzle, &next, after)
    });
    later.min().map(|jumps| jumps + 1)
}

#[test]
fn the_verdict_on_a_mutant_of_each_model_is_that_of_brute_force() {
    // No two lines of this board share an end, so that a step never names two of them.
    let puzzle: Puzzle = "lines:\n a b c\n d c e\n f e g\npegs: a b d g\nfinish: f".parse().unwrap();
    let (budget, mut depths) = (Budget::unlimited(), BTreeSet::new());
    for (seed, (puzzle, model)) in (0..).zip(every_model(&puzzle)) {
        let (files, mut random) = (puzzle.to_pddl(model).unwrap(), Random::new(seed));
        for mutant in 0..12 {
            let (mut domain, problem) = (Tree::parse(&files.domain), Tree::parse(&files.problem));
            if mutant > 0 {
                domain.mutate_literal(&mut random);
            }
            let naive = NaiveTask::new(&domain, &problem);
            let truth =
                first_difference(&naive, &puzzle, &puzzle.start, BTreeSet::from([naive.start.clone()]));
            let task = read(domain.to_string(), files.problem.clone(), &budget);
            let found = match compare(&puzzle, &task, &budget).unwrap().verdict {
                Verdict::Same => None,
                Verdict::Differs(counterexample) => Some(counterexample.jumps.len()),
                Verdict::Undecided(reason) => panic!("{reason}: {domain}"),
            };
            assert_eq!(found, truth, "{domain}\n{problem}");
            assert!(mutant > 0 || found.is_none(), "{domain}");
            depths.insert(found);
        }
    }
    assert!(depths.len() > 3, "{depths:?}");
}

#[test]
fn jumps_become_the_cheapest_plan_of_each_model_and_come_back() {
    let budget = Budget::unlimited();
    for name in ["triangle:5", "english"] {
        for (puzzle, model) in every_model(&Puzzle::load(name).unwrap()) {
            let objective =
                if puzzle.objective == Objective::Fool { Objective::Fool } else { Objective::Reach };
            let request = jump::Request { patience: 0, ..Default::default() };
            let outcome =
                jump::solve(&Game { objective, ..Game::of(&puzzle) }, &request, &budget).unwrap().outcome;
            let mut jumps = outcome.solved().unwrap().jumps.clone();
            if puzzle.objective == Objective::FewestPegs {
                jumps.truncate(5);
            }
            let files = puzzle.to_pddl(model).unwrap();
            let task = read(files.domain, files.problem, &budget);
            let plan = plan_of(&puzzle, &task, &jumps, DEFAULT_EPSILON, &budget).unwrap().unwrap();
            assert_eq!(jumps_of(&puzzle, &plan).unwrap(), jumps);
            let plans = [plan, pddl::plan_of(&puzzle, model, &jumps, DEFAULT_EPSILON).unwrap()];
            let [followed, written] = plans.map(|plan| Solution::checked(&task, plan, &budget).unwrap().cost);
            assert_eq!(followed, written, "{name}, {model}, {:?}", puzzle.objective);
        }
    }
}

#[test]
fn holes_with_other_names_are_matched_by_their_lines() {
    let budget = Budget::unlimited();
    for name in ["hiq-plus", "rect:9x9"] {
        let puzzle = Puzzle::load(name).unwrap();
        let files = puzzle.to_pddl(Model::Typed).unwrap();
        let mut names = pddl::hole_names(&puzzle.board);
        let holes = regex_lite::Regex::new(r"\b[a-i][1-9]\b").unwrap();
        Random::new(0).shuffle(&mut names);
        let rename = |name: &regex_lite::Captures| {
            format!("at{}", names.iter().position(|it| *it == name[0]).unwrap())
        };
        let problem = holes.replace_all(&files.problem, rename).into_owned();
        let task = read(files.domain, problem, &budget);
        let jumps = jump::any_solution(&Game::of(&puzzle), u64::MAX, &budget).unwrap().0.unwrap();
        let plan = plan_of(&puzzle, &task, &jumps, DEFAULT_EPSILON, &budget).unwrap().unwrap();
        assert_eq!(jumps_in_task(&puzzle, &task, &plan, &budget).unwrap(), jumps);
        assert!(Solution::checked(&task, plan, &budget).is_ok());
    }
}
