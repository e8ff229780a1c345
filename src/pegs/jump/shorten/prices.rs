//! What the beam by moves counts as a good position.
//!
//! A position pays for its moves so far, and for the [`Shape`] of the holes that still differ from the far
//! end. Each feature has one price at the beginning of a pass and another at its end, and slides between them.
//!
//! The prices were fitted by an evolution strategy to the moves that narrow beams need on `triangle:10` and
//! `rect:8x9`, from random vacancies. Besides keeping pegs off the rim, they reward a peg between two empty
//! holes and an empty hole among pegs, since a long chain of jumps needs both.

use crate::base::random::Random;
use crate::pegs::jump::Direction;
use crate::pegs::jump::space::FEATURES;

/// The price of a move. The other prices are set against it.
pub(super) const MOVE_PRICE: i32 = 1_024;

/// For each direction and feature, the price at the beginning and at the end.
const PRICES: [[[i32; 2]; FEATURES]; 2] = [
    [
        [886, 169],
        [337, 276],
        [-57, 45],
        [146, 76],
        [4, 11],
        [126, 95],
        [-46, 299],
        [-365, -528],
        [-138, -131],
        [61, 42],
    ],
    [
        [478, -79],
        [283, 223],
        [71, 141],
        [29, -29],
        [17, 16],
        [185, 141],
        [156, 325],
        [-82, -224],
        [-173, -71],
        [31, 62],
    ],
];

/// No one choice suits every board, so each pass changes each price by up to so many percent.
const SPREAD: usize = 25;

pub(super) struct Prices([[i32; 2]; FEATURES]);

impl Prices {
    pub fn draw(direction: Direction, random: &mut Random) -> Self {
        Self(PRICES[direction as usize].map(|prices| {
            let percent = (100 - SPREAD + random.below(2 * SPREAD + 1)) as i32;
            prices.map(|price| price * percent / 100)
        }))
    }

    /// The prices when `done` of the pass's `jumps` are made.
    pub fn after(&self, done: usize, jumps: usize) -> [i32; FEATURES] {
        self.0.map(|[first, last]| first + (last - first) * done.min(jumps) as i32 / jumps.max(1) as i32)
    }
}
