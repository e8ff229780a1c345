//! Plays a puzzle and a task side by side.
//!
//! A node is a position with the set of states that the task may be in after the same jumps. At each node,
//! both must allow the same jumps and agree on whether the game is won. A breadth-first walk meets a
//! shortest difference first, and proves the games the same if it ends without one.
//!
//! A large board has too many positions for that. Random play to the end finds most faults there at once,
//! though it proves nothing. It branches off a solution, since chance alone never comes near the goal.

use rustc_hash::FxHashMap;

use super::Verdict;
use super::counterexample::{Counterexample, Difference};
use super::encoding::{Choices, Encoding, State};
use crate::base::budget::Budget;
use crate::base::error::{Result, Stop};
use crate::base::random::Random;
use crate::pegs::jump::{self, Game};
use crate::pegs::puzzle::{Jump, Position};

// Work is counted in states of the task, times the holes of the board.
/// The walk does this much work before random play begins, and random play does as much again.
const FIRST_WORK: u64 = 1 << 19;
/// The walk's work in search of a shorter difference than random play has found.
const SHORTENING_WORK: u64 = 1 << 21;
/// The walk gives up here, after a few seconds, unless a time limit says how long to go on.
const MOST_WORK: u64 = 1 << 26;
/// The jump solvers' work on the solution that random play branches off.
const SOLVING_WORK: u64 = 1 << 24;
const MOST_GAMES: usize = 1_000;

#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Node {
    position: Position,
    states: Vec<State>,
}

/// The jumps that lead to a difference, and that difference.
type Found = (Vec<Jump>, Difference);

/// `positions` counts those that were compared, so that a limit does not lose the count.
pub(super) fn compare(encoding: &Encoding, positions: &mut u64, budget: &Budget) -> Result<Verdict> {
    let mut walk = Walk::new(encoding, positions);
    let (mut found, mut shortest) = (walk.run(FIRST_WORK, usize::MAX, budget)?, true);
    if found.is_none() && !walk.is_over() {
        found = match play_at_random(encoding, budget)? {
            Some(played) => {
                let shorter = walk.run(SHORTENING_WORK, played.0.len(), budget).unwrap_or_default();
                shortest = shorter.is_some() || walk.depth() >= played.0.len();
                shorter.or(Some(played))
            }
            None => {
                let has_time_limit = budget.remaining().time.or(budget.remaining().cpu).is_some();
                walk.run(if has_time_limit { u64::MAX } else { MOST_WORK }, usize::MAX, budget)?
            }
        };
    }
    Ok(match found {
        _ if encoding.task.has_rounded() => {
            Verdict::Undecided("a number of the task had to be rounded".to_owned())
        }
        Some((jumps, difference)) => {
            Verdict::Differs(Counterexample::new(encoding, (&jumps, difference), shortest, budget)?)
        }
        None if walk.is_stuck => {
            Verdict::Undecided("the steps that are no jumps lead to too many states".to_owned())
        }
        None if encoding.may_overlap => {
            Verdict::Undecided("the durative actions were only compared one after another".to_owned())
        }
        None if walk.is_over() => Verdict::Same,
        None => Verdict::Undecided(format!(
            "the puzzle has too many positions; the two agree on all of fewer than {} jumps, and in random play",
            walk.depth()
        )),
    })
}

impl Node {
    fn start(encoding: &Encoding) -> Self {
        Self { position: encoding.puzzle.start.clone(), states: vec![encoding.task.initial_state()] }
    }

    fn after(&self, jump: Jump, states: Vec<State>) -> Self {
        let mut position = self.position.clone();
        position.flip(jump);
        Self { position, states }
    }

    /// Where bookkeeping was cut short, only what the task does allow can be held against it.
    fn difference(&self, encoding: &Encoding, choices: &Choices) -> Option<Difference> {
        let puzzle = encoding.puzzle;
        let is_missing = |jump: &Jump| self.position.allows(*jump) && !choices.jumps.contains_key(jump);
        match (choices.illegal, choices.wins, puzzle.is_solved_at(&self.position)) {
            (Some(operator), ..) => Some(Difference::AllowsIllegal(operator)),
            (_, true, false) => Some(Difference::WinsWrongly),
            _ if !choices.is_complete => None,
            (_, false, true) => Some(Difference::MissesWin),
            _ => puzzle.board.jumps().find(is_missing).map(Difference::Forbids),
        }
    }
}

/// A node by its parent's place in the layer before, and the jump from there.
type Link = (usize, Jump);

struct Walk<'a> {
    encoding: &'a Encoding<'a>,
    /// The nodes are sorted, so that those of one position are neighbours.
    layer: Vec<Node>,
    /// How many nodes of the layer were compared.
    done: usize,
    next: FxHashMap<Node, Link>,
    /// For each layer but the first, the links of its nodes.
    links: Vec<Vec<Link>>,
    work: u64,
    positions: &'a mut u64,
    /// Whether it met a node whose bookkeeping has too many states.
    is_stuck: bool,
}

impl<'a> Walk<'a> {
    fn new(encoding: &'a Encoding, positions: &'a mut u64) -> Self {
        let (layer, next) = (vec![Node::start(encoding)], FxHashMap::default());
        Self { encoding, layer, done: 0, next, links: Vec::new(), work: 0, positions, is_stuck: false }
    }

    /// The two games agree after any fewer jumps than this.
    fn depth(&self) -> usize {
        self.links.len()
    }

    fn is_over(&self) -> bool {
        self.layer.is_empty() || self.is_stuck
    }

    /// Goes on until it has done so much work in all, or has come to this depth.
    fn run(&mut self, work: u64, depth: usize, budget: &Budget) -> Result<Option<Found>, Stop> {
        while !self.is_over() && self.work < work && self.depth() < depth {
            let node = &self.layer[self.done];
            let choices = self.encoding.choices(&node.position, &node.states, budget)?;
            self.work += (choices.states * node.position.holes()) as u64;
            *self.positions +=
                u64::from(self.done == 0 || self.layer[self.done - 1].position != node.position);
            if let Some(difference) = node.difference(self.encoding, &choices) {
                return Ok(Some((self.jumps_to(self.done), difference)));
            }
            self.is_stuck = !choices.is_complete;
            for (jump, states) in choices.jumps {
                self.next.entry(node.after(jump, states)).or_insert((self.done, jump));
            }
            self.done += 1;
            if self.done == self.layer.len() && !self.is_stuck {
                budget.progress.set_phase(format!("{} positions compared", self.positions));
                let mut next = Vec::from_iter(self.next.drain());
                next.sort_unstable();
                let (layer, links) = next.into_iter().unzip();
                (self.layer, self.done) = (layer, 0);
                self.links.push(links);
            }
        }
        Ok(None)
    }

    fn jumps_to(&self, mut place: usize) -> Vec<Jump> {
        let mut jumps = Vec::new();
        for links in self.links.iter().rev() {
            let (parent, jump) = links[place];
            jumps.push(jump);
            place = parent;
        }
        jumps.reverse();
        jumps
    }
}

/// The shortest of the differences that some random games meet.
fn play_at_random(encoding: &Encoding, budget: &Budget) -> Result<Option<Found>> {
    let solution =
        jump::any_solution(&Game::of(encoding.puzzle), SOLVING_WORK, budget)?.0.unwrap_or_default();
    let (mut random, mut work, mut best) = (Random::new(0), 0, None::<Found>);
    for game in 0..MOST_GAMES {
        // The first game is the whole solution. Every other one of the rest leaves it near its end.
        let left_out =
            if game % 2 == 0 { random.below(game.min(8) + 1) } else { random.below(2 * solution.len() + 1) };
        let opening = &solution[..solution.len().saturating_sub(left_out)];
        let (mut node, mut jumps) = (Node::start(encoding), Vec::new());
        while best.as_ref().is_none_or(|(shortest, _)| jumps.len() < shortest.len()) {
            let mut choices = encoding.choices(&node.position, &node.states, budget)?;
            work += (choices.states * node.position.holes()) as u64;
            if let Some(difference) = node.difference(encoding, &choices) {
                best = Some((jumps, difference));
                break;
            }
            let any = choices.jumps.keys().nth(random.below(choices.jumps.len()));
            let jump = opening.get(jumps.len()).or(any).copied();
            let Some((jump, states)) = jump.and_then(|jump| choices.jumps.remove_entry(&jump)) else { break };
            node = node.after(jump, states);
            jumps.push(jump);
        }
        if work > FIRST_WORK {
            break;
        }
    }
    Ok(best)
}
