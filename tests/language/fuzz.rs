//! Seeded mutations of good files. Any answer will do but a panic, or a fault that pegplan admits.
//!
//! `PEGPLAN_TEST_CASES` makes the run longer.

use std::time::Duration;

use pegplan::{ErrorKind, PddlTask, Plan, Planner, Puzzle};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::{DOMAIN, KILN, MILL, PLAN, PROBLEM};

const PUZZLES: [&str; 5] = [
    "# An arrow\nlattice: square\nstart:\n  x\n xxx\nxx.xx\n xxx\ngoal:\n  .\n .?.\n.....\n .x.\n",
    "    .\n   x x\n  x x x\n x x x x\n",
    "peg: o\nhole: *\nlattice: diagonal\nstart:\no,o,*\no,o,o\n*,o,o\n",
    "lines:\na b c\nc d e\ne f a\npegs: a b d f\nfinish: e\n",
    "● ● ○ ●\n● ○ ● ●\n",
];
const STRANGERS: &[&str] = &[
    "(",
    ")",
    "()",
    " - ",
    "?",
    ":",
    ";",
    "#",
    ",",
    "\n",
    "\t",
    "\0",
    "é",
    "İ",
    "\u{a0}",
    "\u{301}",
    "😀",
    "[",
    "-1",
    "1e999",
    "nan",
    "4294967295",
    "either",
    "object",
    "not",
    "=",
    "(+ 1 2)",
    "(:init)",
    ":vars",
    ":derived",
    "maximize",
    "(total-time)",
    "?duration",
    "(at end (hot))",
    "(at 0 (power))",
    "(/ 1 0)",
    "1e308",
    "-0",
    "any",
    "goal:",
];

struct Mutator(ChaCha8Rng);

impl Mutator {
    fn below(&mut self, bound: usize) -> usize {
        self.0.next_u32() as usize % bound
    }

    /// A character, a word or a whole list. Most changes thus keep the parentheses balanced.
    fn piece(&mut self, text: &[char]) -> std::ops::Range<usize> {
        let start = self.below(text.len());
        let in_word = |c: &&char| !c.is_whitespace() && !"()".contains(**c);
        match (self.below(4), text[start..].iter().position(|&c| c == '(')) {
            (0, _) => start..start + 1,
            (1, _) | (_, None) => {
                let (before, after) = text.split_at(start);
                start - before.iter().rev().take_while(in_word).count()
                    ..start + after.iter().take_while(in_word).count()
            }
            (_, Some(offset)) => {
                let mut depth = 0;
                let length = text[start + offset..].iter().position(|&c| {
                    depth += i32::from(c == '(') - i32::from(c == ')');
                    depth == 0
                });
                start + offset..start + offset + length.unwrap_or(0) + 1
            }
        }
    }

    fn mutate(&mut self, text: &str) -> String {
        let original: Vec<char> = text.chars().collect();
        let mut text = original.clone();
        for _ in 0..=self.below(3) {
            let new: Vec<char> = match self.below(4) {
                0 => Vec::new(),
                1 => STRANGERS[self.below(STRANGERS.len())].chars().collect(),
                _ => original[self.piece(&original)].to_vec(),
            };
            let old = self.piece(&text);
            let end = if self.below(3) == 0 { old.start } else { old.end };
            text.splice(old.start..end, new);
            text.push('\n');
        }
        text.into_iter().collect()
    }
}

/// Runs `accepts` on mutations of the samples, of which it must accept some and refuse some.
fn fuzz(samples: &[&str], accepts: impl Fn(&str) -> bool) {
    let cases = std::env::var("PEGPLAN_TEST_CASES").map_or(3000, |cases| cases.parse().unwrap());
    let mut mutator = Mutator(ChaCha8Rng::seed_from_u64(1));
    let mut accepted = 0;
    for sample in samples.iter().cycle().take(cases) {
        let text = mutator.mutate(sample);
        let verdict = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| accepts(&text)));
        accepted += usize::from(verdict.unwrap_or_else(|_| panic!("on this input:\n{text}")));
    }
    assert!((cases / 50..cases).contains(&accepted), "{accepted} of {cases} were accepted");
}

fn plans(domain: &str, problem: &str) -> bool {
    let planner = Planner::new().time_limit(Duration::from_millis(200));
    let outcome = PddlTask::parse(domain, problem).and_then(|task| planner.plan(&task));
    outcome.inspect_err(|error| assert_ne!(error.kind(), ErrorKind::Internal, "{error}")).is_ok()
}

#[test]
fn domains() {
    fuzz(&[DOMAIN], |domain| plans(domain, PROBLEM));
}

#[test]
fn problems() {
    fuzz(&[PROBLEM], |problem| plans(DOMAIN, problem));
}

#[test]
fn rules_and_numbers() {
    let [domain, problem] = MILL;
    fuzz(&[domain], |domain| plans(domain, problem));
    fuzz(&[problem], |problem| plans(domain, problem));
}

#[test]
fn durative_actions_and_timed_literals() {
    let [domain, problem] = KILN;
    assert!(Planner::new().plan(&PddlTask::parse(domain, problem).unwrap()).unwrap().solved().is_some());
    fuzz(&[domain], |domain| plans(domain, problem));
    fuzz(&[problem], |problem| plans(domain, problem));
}

#[test]
fn timed_plan_files() {
    let task = PddlTask::parse(KILN[0], KILN[1]).unwrap();
    let plan = "1: (heat) [6] ; warm\n1: (fire jug) [2.333334]\n3.5: (fire bowl) [2]\n4: (glaze jug)\n";
    fuzz(&[plan], |plan| Plan::parse(plan).is_ok_and(|plan| task.validate(&plan).is_ok()));
}

#[test]
fn plan_files() {
    let task = PddlTask::parse(DOMAIN, PROBLEM).unwrap();
    let timed = "0.000: (collect depot) [1]\n1: (WALK depot hill) [1.5] ; uphill\n";
    fuzz(&[PLAN, timed], |plan| Plan::parse(plan).is_ok_and(|plan| task.validate(&plan).is_ok()));
}

#[test]
fn puzzle_files() {
    fuzz(&PUZZLES, |text| {
        let Ok(puzzle) = text.parse::<Puzzle>() else { return false };
        let again: Puzzle = puzzle.to_string().parse().unwrap();
        assert_eq!((again.holes(), again.pegs()), (puzzle.holes(), puzzle.pegs()));
        true
    });
}
