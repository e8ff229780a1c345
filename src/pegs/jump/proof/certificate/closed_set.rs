//! Checks a proof by exhaustion: a set of positions that play cannot leave for the goal.
//!
//! Call a position dead if a pagoda shows it to be lighter than any goal, or if the set holds it or
//! one of its images. The check is that the start is dead, that no position of the set meets the
//! goal, and that every jump from one leads to a dead position. Each jump takes a peg, so by
//! induction on the pegs no dead position has a solution.

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};

use super::invariant::{blame, lightest};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::pegs::jump::Outline;
use crate::pegs::puzzle::{Goal, Hole, Jump, Position};
use crate::planning::task::Names;

/// What a position takes in the checker's set, apart from its bits.
const BYTES_PER_POSITION: usize = 80;

#[derive(Debug, Deserialize)]
pub(crate) struct ClosedSet {
    /// The proof is for the dual game, which goes from the complement of the goal to that of the start.
    #[serde(default)]
    pub dual: bool,
    /// A fact of each hole. The other lists have their holes in this order.
    pub holes: Vec<String>,
    #[serde(default)]
    pub pagodas: Vec<Vec<i32>>,
    /// For each hole, the number of its image, from 0.
    #[serde(default)]
    pub symmetries: Vec<Vec<usize>>,
    /// In hexadecimal, with a bit for each peg. The highest bit of the first digit is the first hole.
    pub positions: Vec<String>,
}

impl ClosedSet {
    /// The set's keys as JSON, with one item a line. A pretty printer would spend a line on each number.
    pub(super) fn json_keys(&self) -> String {
        fn list(key: &str, items: &[impl Serialize]) -> String {
            let mut text = format!("  \"{key}\": [");
            for (index, item) in items.iter().enumerate() {
                text += if index == 0 { "\n" } else { ",\n" };
                text += &serde_json::to_string(item).expect("an item has no keys");
            }
            text + "\n  ]"
        }
        let keys = [
            format!("  \"dual\": {}", self.dual),
            list("holes", &self.holes),
            list("pagodas", &self.pagodas),
            list("symmetries", &self.symmetries),
            list("positions", &self.positions),
        ];
        keys.join(",\n")
    }

    pub(super) fn check(
        &self,
        puzzle: &Outline,
        names: &Names,
        budget: &Budget,
    ) -> Result<Result<(), String>, Stop> {
        budget.reserve(self.positions.len() * (BYTES_PER_POSITION + self.holes.len() / 8))?;
        match self.verify(puzzle, names, budget) {
            Ok(()) => Ok(Ok(())),
            Err(Failure::Flaw(flaw)) => Ok(Err(flaw)),
            Err(Failure::Stopped(stop)) => Err(stop),
        }
    }

    fn verify(&self, puzzle: &Outline, names: &Names, budget: &Budget) -> Result<(), Failure> {
        let (game, order) = (&puzzle.game, self.hole_order(puzzle, names)?);
        let (start, goal) = match (self.dual, game.goal.exact()) {
            (false, _) => (game.start.clone(), game.goal.clone()),
            (true, Some(finish)) => (finish.complement(), Goal::exactly(game.start.complement())),
            (true, None) => {
                return Err("only a task with one goal position has a dual game".to_owned().into());
            }
        };
        let mut dead = Dead::default();
        for (number, listed) in (1..).zip(&self.pagodas) {
            budget.check()?;
            let weights = in_task_order(listed, &order, "pagoda", number)?;
            let pagoda = Pagoda::new(weights, &goal);
            if let Some(&jump) = game.jumps.iter().find(|&&jump| pagoda.cost(jump) < 0) {
                return Err(
                    blame(jump, &format!("increases the weight of pagoda {number}"), puzzle, names).into()
                );
            }
            dead.pagodas.push(pagoda);
        }
        for (number, listed) in (1..).zip(&self.symmetries) {
            budget.check()?;
            let images = in_task_order(listed, &order, "symmetry", number)?;
            let images =
                images.into_iter().map(|image| order.get(image).copied()).collect::<Option<Vec<_>>>();
            let images = images.filter(|images| is_symmetry(images, &game.jumps, &goal));
            dead.symmetries
                .push(images.ok_or(format!("symmetry {number} does not keep the jumps and the goal"))?);
        }
        let read = |text: &String| {
            position(text, &order)
                .ok_or_else(|| format!("`{}` is no position of this task", text.escape_debug()))
        };
        for text in &self.positions {
            budget.check()?;
            dead.listed.insert(read(text)?);
        }
        if dead.slacks(&start).iter().all(|&slack| slack >= 0) && !dead.lists(&start) {
            return Err("the start is not among its positions".to_owned().into());
        }
        for text in &self.positions {
            budget.check()?;
            let position = read(text)?;
            if goal.is_met_by(&position) {
                return Err(format!("position {text} meets the goal").into());
            }
            if let Some(jump) = dead.escape(position, &game.jumps) {
                let harm = format!(
                    "leads from position {text} to one that is not listed and that no pagoda refutes"
                );
                return Err(blame(jump, &harm, puzzle, names).into());
            }
        }
        Ok(())
    }

    /// The task's hole for each of the certificate's.
    fn hole_order(&self, puzzle: &Outline, names: &Names) -> Result<Vec<Hole>, String> {
        let by_fact: FxHashMap<String, Hole> = (puzzle.facts.iter().zip((0..).map(Hole::new)))
            .flat_map(|(facts, hole)| facts.iter().flatten().map(move |&fact| (names.fact(fact), hole)))
            .collect();
        let hole = |fact: &String| {
            let hole = by_fact.get(&fact.to_lowercase()).copied();
            hole.ok_or_else(|| format!("{} is no fact of a hole of this task", fact.escape_debug()))
        };
        let order = self.holes.iter().map(hole).collect::<Result<Vec<_>, _>>()?;
        let distinct = order.iter().collect::<FxHashSet<_>>().len();
        match distinct == order.len() && distinct == puzzle.facts.len() {
            true => Ok(order),
            false => Err(format!("it does not name each of the task's {} holes once", puzzle.facts.len())),
        }
    }
}

enum Failure {
    Flaw(String),
    Stopped(Stop),
}

impl From<String> for Failure {
    fn from(flaw: String) -> Self {
        Self::Flaw(flaw)
    }
}

impl From<Stop> for Failure {
    fn from(stop: Stop) -> Self {
        Self::Stopped(stop)
    }
}

/// With 32-bit weights on at most 2^16 holes, no sum overflows.
struct Pagoda {
    weights: Vec<i32>,
    lightest_goal: i64,
}

impl Pagoda {
    fn new(weights: Vec<i32>, goal: &Goal) -> Self {
        let wide: Vec<i128> = weights.iter().map(|&weight| weight.into()).collect();
        Self { lightest_goal: lightest(goal, &wide) as i64, weights }
    }

    fn weight(&self, hole: Hole) -> i64 {
        self.weights[hole.index()].into()
    }

    fn cost(&self, jump: Jump) -> i64 {
        self.weight(jump.from) + self.weight(jump.over) - self.weight(jump.to)
    }
}

/// The positions that are claimed to have no solution.
#[derive(Default)]
struct Dead {
    listed: FxHashSet<Position>,
    pagodas: Vec<Pagoda>,
    symmetries: Vec<Vec<Hole>>,
}

impl Dead {
    /// How much more than the lightest goal the position weighs, under each pagoda.
    fn slacks(&self, position: &Position) -> Vec<i64> {
        let pegs: Vec<Hole> = position.pegs().collect();
        let weigh = |pagoda: &Pagoda| pegs.iter().map(|&hole| pagoda.weight(hole)).sum::<i64>();
        self.pagodas.iter().map(|pagoda| weigh(pagoda) - pagoda.lightest_goal).collect()
    }

    fn lists(&self, position: &Position) -> bool {
        self.listed.contains(position)
            || self.symmetries.iter().any(|images| self.listed.contains(&image(position, images)))
    }

    /// A jump that leads to a position which is not dead.
    fn escape(&self, mut position: Position, jumps: &[Jump]) -> Option<Jump> {
        let slacks = self.slacks(&position);
        jumps.iter().copied().find(|&jump| {
            if !position.allows(jump) {
                return false;
            }
            position.flip(jump);
            let is_dead = self.lists(&position)
                || self.pagodas.iter().zip(&slacks).any(|(pagoda, &slack)| pagoda.cost(jump) > slack);
            position.flip(jump);
            !is_dead
        })
    }
}

fn in_task_order<T: Copy>(listed: &[T], order: &[Hole], what: &str, number: usize) -> Result<Vec<T>, String> {
    if listed.len() != order.len() {
        return Err(format!("{what} {number} does not have one number for each hole"));
    }
    let mut values = listed.to_vec();
    order.iter().zip(listed).for_each(|(hole, &value)| values[hole.index()] = value);
    Ok(values)
}

fn image(position: &Position, images: &[Hole]) -> Position {
    Position::with_pegs(images.len(), position.pegs().map(|hole| images[hole.index()]))
}

fn is_symmetry(images: &[Hole], jumps: &[Jump], goal: &Goal) -> bool {
    let known: FxHashSet<[Hole; 3]> = jumps.iter().map(|jump| jump.holes()).collect();
    images.iter().collect::<FxHashSet<_>>().len() == images.len()
        && known.iter().all(|holes| known.contains(&holes.map(|hole| images[hole.index()])))
        && (0..)
            .map(Hole::new)
            .zip(images)
            .all(|(hole, &image)| goal.wants_peg(hole) == goal.wants_peg(image))
}

fn position(text: &str, order: &[Hole]) -> Option<Position> {
    let mut position = Position::empty(order.len());
    for (place, digit) in text.chars().enumerate() {
        let digit = digit.to_digit(16)?;
        for bit in (0..4).filter(|bit| digit & 8 >> bit != 0) {
            position.set(*order.get(4 * place + bit)?, true);
        }
    }
    (text.len() == order.len().div_ceil(4)).then_some(position)
}
