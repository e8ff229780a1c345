//! One opening for each class of positions near the start (Jefferson et al., sections 4.1 and 4.4).

use rustc_hash::FxHashSet;

use super::timeline::{Choice, NOOP, Timeline};
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::random::Random;
use crate::pegs::puzzle::symmetry::Symmetry;
use crate::pegs::puzzle::{Hole, Jump, Objective};

/// More openings would add more to the model's size than they save by pruning.
const MOST_OPENINGS: usize = 500_000;

/// The least sequence of `depth` choices to each position up to `symmetries`, sorted.
pub(super) fn distinct(
    timeline: &Timeline,
    depth: usize,
    symmetries: &[Symmetry],
    budget: &Budget,
) -> Result<Vec<Vec<Choice>>> {
    let (puzzle, jumps) = (timeline.puzzle, timeline.jumps().collect::<Vec<_>>());
    let keys = hole_keys(puzzle.holes());
    let key = |symmetry: &Symmetry, holes: &mut dyn Iterator<Item = Hole>| {
        holes.fold(0, |key, hole| key ^ keys[symmetry.hole(hole).index()])
    };
    let flips: Vec<Vec<u128>> = jumps
        .iter()
        .map(|(_, jump)| {
            symmetries.iter().map(|symmetry| key(symmetry, &mut jump.holes().into_iter())).collect()
        })
        .collect();
    let choices = |opening: &[u32]| opening.iter().map(|&index| jumps[index as usize].0).collect::<Vec<_>>();
    // The openings of one length lie end to end, as indices into `jumps`.
    let (mut layer, mut count, mut openings) = (Vec::<u32>::new(), 1, Vec::new());
    for step in 0..depth {
        let (mut seen, mut next) = (FxHashSet::default(), Vec::new());
        for opening in (0..count).map(|number| &layer[number * step..][..step]) {
            budget.check()?;
            if step >= timeline.least {
                openings.push([choices(opening), vec![NOOP; depth - step]].concat());
            }
            let played: Vec<Jump> = opening.iter().map(|&index| jumps[index as usize].1).collect();
            let mut position = puzzle.start.clone();
            played.iter().for_each(|&jump| position.flip(jump));
            let images: Vec<_> =
                symmetries.iter().map(|symmetry| key(symmetry, &mut position.pegs())).collect();
            let moves = Jump::moves(&played).count();
            for (index, &(_, jump)) in
                jumps.iter().enumerate().filter(|(_, (_, jump))| position.allows(*jump))
            {
                // Where moves count, so do their number and the hole of the peg that may jump on.
                let moves = moves + usize::from(played.last().is_none_or(|last| last.to != jump.from));
                let chain = |symmetry: &Symmetry| {
                    (puzzle.objective == Objective::FewestMoves)
                        .then(|| (symmetry.hole(jump.to), moves as u16))
                };
                let after = images.iter().zip(&flips[index]).map(|(image, flip)| image ^ flip);
                if seen.insert(after.zip(symmetries.iter().map(chain)).min()) {
                    next.extend(opening.iter().copied().chain([index as u32]));
                }
            }
            if openings.len() + seen.len() > MOST_OPENINGS {
                return Err(Error::input(format!(
                    "--sequences {depth} gives more openings than the limit of 500,000"
                ))
                .help(format!("this puzzle allows a depth of {step}")));
            }
        }
        (layer, count) = (next, seen.len());
    }
    openings.extend(layer.chunks(depth).map(choices));
    openings.sort_unstable();
    Ok(openings)
}

/// A position's key is the XOR of its pegs' keys. Each hole has a bit of its own where there are enough. On a
/// larger board the keys are random, and two of the positions share one with a chance below 10^-26.
fn hole_keys(holes: usize) -> Vec<u128> {
    let mut random = Random::stream(0, 0);
    let key = |hole: usize| match holes <= u128::BITS as usize {
        true => 1_u128 << hole,
        false => u128::from(random.next()) << 64 | u128::from(random.next()),
    };
    (0..holes).map(key).collect()
}
