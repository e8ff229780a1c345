//! Small tasks about numbers, whose actions can each be taken once, so that every plan can be listed.
//!
//! Their meaning is worked out here in big rationals, with nothing shared with the reader or the searches.

use std::fmt::{self, Display};

use dashu_ratio::RBig;

use crate::base::random::Random;

const ACTIONS: usize = 4;
/// `x`, `y`, and the `bill` that the metric minimises.
const FLUENTS: [&str; 3] = ["x", "y", "bill"];
/// Fractions, decimals that no float holds, and values where floats skip whole numbers or 64 bits run out.
const NUMBERS: [&str; 14] = [
    "0",
    "1",
    "1",
    "2",
    "3",
    "-1",
    "1/3",
    "1/9",
    "2/3",
    "0.1",
    "0.3",
    "0.0000001",
    "9007199254740993",
    "1e19",
];
const AMOUNTS: [&str; 6] = ["1", "2", "3", "1/3", "0.5", "0"];

enum Term {
    Number(&'static str),
    Fluent(usize),
    Operation(char, Box<[Term; 2]>),
}

struct Test(&'static str, Term, Term);

struct Action {
    /// An action that must have been taken before.
    after: Option<usize>,
    test: Option<Test>,
    /// By fluent, with the condition under which it happens.
    effects: Vec<(usize, Option<Test>, &'static str, Term)>,
}

pub struct Ledger {
    start: [&'static str; 3],
    actions: Vec<Action>,
    wanted: Vec<usize>,
    goal: Option<Test>,
}

struct Dice(Random);

impl Dice {
    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.0.below(items.len())]
    }

    fn sometimes<T>(&mut self, one_in: usize, make: impl FnOnce(&mut Self) -> T) -> Option<T> {
        (self.0.below(one_in) == 0).then(|| make(self))
    }

    fn term(&mut self, depth: usize) -> Term {
        match self.0.below(if depth == 0 { 3 } else { 5 }) {
            0 | 1 => Term::Number(self.pick(&NUMBERS)),
            2 => Term::Fluent(self.0.below(2)),
            _ => Term::Operation(
                self.pick(&['+', '-', '*', '/']),
                Box::new([self.term(0), self.term(depth - 1)]),
            ),
        }
    }

    fn test(&mut self) -> Test {
        Test(self.pick(&["<", "<=", "<=", "=", ">=", ">=", ">"]), Term::Fluent(self.0.below(2)), self.term(1))
    }

    /// A bound on `x`, which only falls, or on `y`, which only rises.
    fn limit(&mut self) -> Test {
        let fluent = self.0.below(2);
        Test(
            self.pick(&[[">=", ">"], ["<=", "<"]][fluent]),
            Term::Fluent(fluent),
            Term::Number(self.pick(&AMOUNTS)),
        )
    }
}

impl Ledger {
    pub fn random(seed: u64) -> Self {
        let dice = &mut Dice(Random::new(seed));
        let mut action = |_| {
            let words = ["increase", "increase", "decrease", "assign", "scale-up", "scale-down"];
            let change = (dice.0.below(2), None, dice.pick(&words), dice.term(1));
            let price =
                dice.sometimes(4, |dice| dice.term(1)).unwrap_or_else(|| Term::Number(dice.pick(&AMOUNTS)));
            let effects = vec![change, (2, dice.sometimes(4, Dice::test), "increase", price)];
            Action { after: None, test: dice.sometimes(2, Dice::test), effects }
        };
        let actions = (0..ACTIONS).map(&mut action).collect();
        let start = [dice.pick(&NUMBERS), dice.pick(&NUMBERS), "0"];
        Self { start, actions, wanted: vec![0], goal: Some(dice.test()) }
    }

    /// `x` is a stock, and `y` a clock.
    pub fn of_resources(seed: u64) -> Self {
        let dice = &mut Dice(Random::new(seed));
        let mut action = |number: usize| {
            let mut step = |fluent, word| {
                (fluent, dice.sometimes(8, Dice::limit), word, Term::Number(dice.pick(&AMOUNTS)))
            };
            let effects = vec![step(0, "decrease"), step(1, "increase")];
            let after = number.checked_sub(1).and_then(|before| dice.sometimes(2, |_| before));
            Action { after, test: Some(dice.limit()).filter(|_| dice.0.below(4) > 0), effects }
        };
        let actions = (0..ACTIONS).map(&mut action).collect();
        let wanted = (0..ACTIONS).filter(|_| dice.0.below(2) == 0).collect();
        Self {
            start: [dice.pick(&["3", "5"]), "0", "0"],
            actions,
            wanted,
            goal: dice.sometimes(3, Dice::limit),
        }
    }

    pub fn pddl(&self) -> [String; 2] {
        let shown = |test: &Option<Test>| test.as_ref().map_or("(and)".to_owned(), Test::to_string);
        let action = |(number, Action { after, test, effects }): (usize, &Action)| {
            let effect = |(fluent, when, word, amount): &(usize, _, _, _)| {
                let effect = format!("({word} ({}) {amount})", FLUENTS[*fluent]);
                if Option::is_some(when) { format!("(when {} {effect})", shown(when)) } else { effect }
            };
            let after = after.map(|before| format!("(done{before})")).unwrap_or_default();
            let (test, effects) = (shown(test), effects.iter().map(effect).collect::<String>());
            format!(
                "(:action a{number} :precondition (and (not (done{number})) {after} {test}) :effect (and (done{number}) {effects}))\n"
            )
        };
        let done =
            |numbers: &[usize]| numbers.iter().map(|number| format!("(done{number})")).collect::<String>();
        let actions: String = self.actions.iter().enumerate().map(action).collect();
        let start = FLUENTS
            .iter()
            .zip(self.start)
            .map(|(name, value)| format!("(= ({name}) {})", Term::Number(value)));
        let (all, wanted, goal) = (done(&Vec::from_iter(0..ACTIONS)), done(&self.wanted), shown(&self.goal));
        [
            format!("(define (domain d) (:predicates {all}) (:functions (x) (y) (bill))\n{actions})"),
            format!(
                "(define (problem p) (:domain d) (:init {}) (:goal (and {wanted} {goal})) (:metric minimize (bill)))",
                start.collect::<String>()
            ),
        ]
    }

    /// Every order of every set of actions.
    pub fn sequences(&self) -> Vec<Vec<usize>> {
        let mut sequences = vec![Vec::new()];
        let mut next = 0;
        while let Some(shorter) = sequences.get(next).cloned() {
            let unused = (0..ACTIONS).filter(|action| !shorter.contains(action));
            sequences.extend(unused.map(|action| [&shorter[..], &[action]].concat()));
            next += 1;
        }
        sequences
    }

    /// The bill after these steps, if they are a plan.
    pub fn value_of(&self, steps: &[usize]) -> Option<RBig> {
        let mut values = self.start.map(number);
        for (place, &step) in steps.iter().enumerate() {
            let (Action { after, test, effects }, old) = (&self.actions[step], values.clone());
            (holds(test, &old) && after.is_none_or(|before| steps[..place].contains(&before)))
                .then_some(())?;
            for (fluent, _, word, amount) in effects.iter().filter(|(_, when, ..)| holds(when, &old)) {
                let sign = [("increase", '+'), ("decrease", '-'), ("scale-up", '*'), ("scale-down", '/')];
                values[*fluent] = match sign.iter().find(|(name, _)| name == word) {
                    Some(&(_, sign)) => calculate(sign, old[*fluent].clone(), amount.value(&old)?)?,
                    None => amount.value(&old)?,
                };
            }
        }
        (holds(&self.goal, &values) && self.wanted.iter().all(|it| steps.contains(it)))
            .then(|| values[2].clone())
    }

    pub fn least_value(&self) -> Option<RBig> {
        self.sequences().iter().filter_map(|steps| self.value_of(steps)).min()
    }
}

fn number(text: &str) -> RBig {
    text.parse().or_else(|_| RBig::from_str_decimal(text)).unwrap()
}

fn calculate(sign: char, left: RBig, right: RBig) -> Option<RBig> {
    match sign {
        '+' => Some(left + right),
        '-' => Some(left - right),
        '*' => Some(left * right),
        _ => (!right.is_zero()).then(|| left / right),
    }
}

fn holds(test: &Option<Test>, values: &[RBig; 3]) -> bool {
    test.as_ref().is_none_or(|Test(word, left, right)| {
        let order = left.value(values).zip(right.value(values)).map(|(left, right)| left.cmp(&right));
        order.is_some_and(|order| word.contains(['<', '=', '>'][(order as i8 + 1) as usize]))
    })
}

impl Term {
    fn value(&self, values: &[RBig; 3]) -> Option<RBig> {
        match self {
            Self::Number(text) => Some(number(text)),
            Self::Fluent(fluent) => Some(values[*fluent].clone()),
            Self::Operation(sign, sides) => {
                calculate(*sign, sides[0].value(values)?, sides[1].value(values)?)
            }
        }
    }
}

impl Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(text) if text.contains('/') => write!(f, "(/ {})", text.replace('/', " ")),
            Self::Number(text) => f.write_str(text),
            Self::Fluent(fluent) => write!(f, "({})", FLUENTS[*fluent]),
            Self::Operation(sign, sides) => write!(f, "({sign} {} {})", sides[0], sides[1]),
        }
    }
}

impl Display for Test {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({} {} {})", self.0, self.1, self.2)
    }
}
