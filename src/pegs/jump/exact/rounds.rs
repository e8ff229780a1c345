//! Steps that are whole rounds: sets of jumps that share no hole.

use crate::pegs::jump::Direction;
use crate::pegs::jump::space::Space;

/// Fills `reached` with the living positions that one round makes of `source`. Returns false, with only some
/// of them, once `go_on` does. It is told of the jumps as they are made.
#[inline(always)]
pub(super) fn successors<S: Space>(
    space: &S,
    source: &S::Pegs,
    direction: Direction,
    reached: &mut Vec<S::Pegs>,
    go_on: &mut impl FnMut(usize) -> bool,
) -> bool {
    let mut goes_on = true;
    reached.push(source.clone());
    space.each_jump(
        source,
        direction,
        #[inline(always)]
        |jump| {
            goes_on = goes_on && go_on(reached.len());
            // The jump was legal at first, so it is still legal exactly if no jump of the set touches its holes.
            for set in (0..reached.len()).take_while(|_| goes_on) {
                if space.allows(&reached[set], jump, direction) {
                    let next = space.flip(&reached[set], jump);
                    reached.extend(space.is_alive(&next, direction).then_some(next));
                }
            }
        },
    );
    reached.swap_remove(0);
    goes_on
}

/// For each number of pegs on a board of so many holes, the fewest rounds that bring it to `target`.
/// A jump needs two pegs and an empty hole, and taking one back needs the opposite.
pub(super) fn by_pegs(holes: usize, target: usize, direction: Direction) -> Vec<usize> {
    if direction == Direction::Backward {
        return by_pegs(holes, holes - target, Direction::Forward).into_iter().rev().collect();
    }
    let mut rounds = vec![0; holes + 1];
    for pegs in target + 1..=holes {
        rounds[pegs] = 1 + rounds[pegs - (pegs / 2).min(holes - pegs).max(1)];
    }
    rounds
}
