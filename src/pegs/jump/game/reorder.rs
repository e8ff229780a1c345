//! Puts a solution's jumps in an order with few moves, which is cheaper where moves cost and easier to follow.

use std::collections::BTreeSet;

use crate::pegs::puzzle::Jump;

/// Only this many jumps are considered as the start of a move, so that the time stays linear in a huge solution.
const CHOICES: usize = 32;

/// Jumps that share a hole keep their order, so the result is a solution too.
pub(in crate::pegs::jump) fn chained(jumps: Vec<Jump>, holes: usize) -> Vec<Jump> {
    let mut last_at = vec![None; holes];
    let mut followers = vec![Vec::new(); jumps.len()];
    let mut waits = vec![0usize; jumps.len()];
    let mut continuations = vec![None; jumps.len()];
    for (index, jump) in jumps.iter().enumerate() {
        for hole in jump.holes() {
            if let Some(earlier) = last_at[hole.index()].replace(index) {
                followers[earlier].push(index);
                waits[index] += 1;
                if hole == jump.from && hole == jumps[earlier].to {
                    continuations[earlier] = Some(index);
                }
            }
        }
    }
    let mut ready: BTreeSet<usize> = (0..jumps.len()).filter(|&index| waits[index] == 0).collect();
    let mut order: Vec<usize> = Vec::new();
    while let Some(&first) = ready.first() {
        // A jump whose continuation must wait for others is put off, in the hope of making both at once.
        let breaks_no_chain = |&index: &usize| {
            continuations[index].is_none_or(|continuation| {
                waits[continuation] == followers[index].iter().filter(|&&next| next == continuation).count()
            })
        };
        let continuation = order
            .last()
            .and_then(|&last| continuations[last])
            .filter(|continuation| ready.contains(continuation));
        let next = continuation
            .or_else(|| ready.iter().copied().take(CHOICES).find(breaks_no_chain))
            .unwrap_or(first);
        ready.remove(&next);
        for &follower in &followers[next] {
            waits[follower] -= 1;
            ready.extend((waits[follower] == 0).then_some(follower));
        }
        order.push(next);
    }
    let reordered: Vec<Jump> = order.into_iter().map(|index| jumps[index]).collect();
    std::cmp::min_by_key(jumps, reordered, |jumps| Jump::moves(jumps).count())
}
