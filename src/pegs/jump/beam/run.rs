//! One pass of the beam, at one width and with one score.

use super::candidates::{Candidate, Candidates, Link};
use super::frontier::Frontier;
use super::jump_index::JumpIndex;
use super::score::Scorer;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::pegs::jump::Game;
use crate::pegs::puzzle::{Jump, Objective};
use crate::planning::collections::bits::Bits as _;

pub(super) struct Run {
    pub solution: Option<Vec<Jump>>,
    /// How far from a goal its nearest position was.
    pub nearest: i32,
    /// Whether it never had to drop a position.
    pub was_exhaustive: bool,
}

/// The run ends early once it is no longer wanted, because another has solved the game.
pub(super) fn run(
    game: &Game,
    index: &JumpIndex,
    scorer: &Scorer,
    width: usize,
    to_beat: Option<usize>,
    is_wanted: &dyn Fn() -> bool,
    budget: &Budget,
) -> Result<Run, Stop> {
    let (pegs, ends_anywhere) = (game.start.count(), game.objective == Objective::FewestPegs);
    let mut to_beat = to_beat.unwrap_or(usize::MAX);
    let mut layer = Frontier::at_start(game, scorer);
    let (mut next, mut trial) = (layer.clone(), layer.clone());
    let mut candidates = Candidates::new(width);
    let mut history: Vec<Vec<Link>> = Vec::new();
    let (mut best, mut nearest) = (None, i32::MAX);
    for depth in (1..=game.most_jumps()).take_while(|_| is_wanted()) {
        for parent in 0..layer.nodes.len() {
            budget.check()?;
            for jump in layer.legal(parent).ones() {
                let child = layer.child(parent, jump, scorer);
                let (mut score, mut misses) = (child.score, child.misses);
                if game.objective == Objective::Fool {
                    trial.clear();
                    trial.push_child(&layer, parent, jump, index, scorer);
                    misses = trial.legal(0).count() as i32;
                    score += i64::from(misses) * scorer.per_legal_jump;
                }
                let (cost, key) = match (game.objective, child.hand) {
                    (Objective::FewestMoves, Some(hand)) => {
                        (child.steps as usize, child.hash.wrapping_add(hand.index() as u64))
                    }
                    (Objective::FewestRounds, _) => (child.steps as usize, child.hash),
                    (Objective::FewestPegs, _) => (pegs - depth, child.hash),
                    _ => (depth, child.hash),
                };
                let link = Link { parent: parent as u32, jump: jump as u32 };
                nearest = nearest.min(misses);
                if cost < to_beat && (misses == 0 || ends_anywhere) {
                    (best, to_beat) = (Some((link, history.len())), cost);
                }
                if (cost < to_beat || ends_anywhere)
                    && candidates.wants(score)
                    && layer.child_slacks(parent, jump, scorer).none_negative()
                {
                    candidates.offer(Candidate { score, key, node: link });
                }
            }
        }
        budget.progress.add_expanded(layer.nodes.len() as u64);
        let links: Vec<Link> = candidates.drain().map(|candidate| candidate.node).collect();
        if links.is_empty() {
            break;
        }
        next.clear();
        for link in &links {
            budget.check()?;
            next.push_child(&layer, link.parent as usize, link.jump as usize, index, scorer);
        }
        std::mem::swap(&mut layer, &mut next);
        history.push(links);
    }
    let solution =
        best.map(|(link, depth)| link.path(&history[..depth]).map(|number| game.jumps[number]).collect());
    Ok(Run { solution, nearest, was_exhaustive: !candidates.has_dropped })
}
