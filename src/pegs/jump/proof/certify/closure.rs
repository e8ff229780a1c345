//! Builds the closed set of a proof by exhaustion, as small as pagodas and symmetries can make it.
//!
//! A breadth-first search lists what play can reach. Wherever a layer is wide, LPs on some of its
//! positions look for pagodas that cut it down. The game and its dual are searched in turn, since one
//! often dies out much sooner. A last search with all the pagodas lists only what they leave, so the
//! proof needs every position that it has.

use rustc_hash::FxHashSet;

use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::random::Random;
use crate::pegs::jump::Game;
use crate::pegs::jump::proof::lp;
use crate::pegs::jump::proof::pagoda::{self, Pagoda};
use crate::pegs::puzzle::Position;
use crate::pegs::puzzle::symmetry::Symmetry;

/// The file must stay within what pegplan reads.
const MOST_FILE_BYTES: usize = 240 << 20;
/// What a position takes in a layer, apart from its bits.
const BYTES_PER_POSITION: usize = 80;
/// Each pagoda makes the set smaller, and the check of each position slower.
const MOST_PAGODAS: usize = 256;
/// An LP takes as long as a few hundred positions do, and a pagoda prunes their successors too.
const POSITIONS_PER_LP: usize = 64;
const MOST_LPS_PER_LAYER: usize = 64;
/// A pagoda is kept if it refutes one in so many positions of its layer.
const LEAST_SHARE: usize = 64;
/// On larger boards the LPs cost more than they save.
const MOST_HOLES_FOR_LPS: usize = 200;

pub(super) struct Closure {
    pub dual: bool,
    pub pagodas: Vec<Vec<i32>>,
    /// The identity is left out.
    pub symmetries: Vec<Symmetry>,
    pub positions: Vec<Position>,
}

impl Closure {
    /// The inner error says why the game has no closed set that can be written.
    pub fn of(game: &Game, budget: &Budget) -> Result<Result<Self, &'static str>, Stop> {
        let dual = game.goal.exact().map(|finish| game.dual(finish));
        let mut searches: Vec<_> =
            [game].into_iter().chain(&dual).map(|game| BreadthFirst::new(game, budget)).collect();
        let most_positions = MOST_FILE_BYTES / (game.holes().div_ceil(4) + r#""",\n"#.len());
        let mut random = Random::new(0);
        let finished = loop {
            let turn = (0..searches.len()).min_by_key(|&turn| searches[turn].listed).unwrap_or(0);
            let search = &mut searches[turn];
            if search.layer.is_empty() {
                break turn;
            }
            if search.listed > most_positions {
                return Ok(Err("the list of positions would be larger than 240 MB"));
            }
            if search.layer.iter().any(|position| search.game.goal.is_met_by(position)) {
                return Ok(Err("the jumps alone can reach the goal, and a certificate covers no other rule"));
            }
            search.advance(budget)?;
            search.learn_pagodas(&mut random, budget)?;
            search.listed += search.layer.len();
        };
        let mut search = searches.swap_remove(finished);
        search.layer = vec![search.game.start.clone()];
        let mut positions = Vec::new();
        while !search.layer.is_empty() {
            positions.append(&mut search.advance(budget)?);
        }
        let pagodas = search.pagodas.iter().map(|pagoda| pagoda.weights.iter().map(|&w| w as i32).collect());
        Ok(Ok(Self {
            dual: finished == 1,
            pagodas: pagodas.collect(),
            symmetries: search.symmetries,
            positions,
        }))
    }
}

struct BreadthFirst<'a> {
    game: &'a Game,
    symmetries: Vec<Symmetry>,
    /// The images of each pagoda under the symmetries are listed too.
    pagodas: Vec<Pagoda>,
    layer: Vec<Position>,
    listed: usize,
}

impl<'a> BreadthFirst<'a> {
    fn new(game: &'a Game, budget: &Budget) -> Self {
        let symmetries = game.symmetries(&[&game.start], budget).split_off(1);
        Self { game, symmetries, pagodas: Vec::new(), layer: vec![game.start.clone()], listed: 1 }
    }

    /// Goes on to the next layer, and returns this one.
    fn advance(&mut self, budget: &Budget) -> Result<Vec<Position>, Stop> {
        budget.progress.set_phase("listing the positions of the certificate");
        budget.reserve(self.layer.len() * (BYTES_PER_POSITION + self.game.holes() / 8))?;
        let mut next = FxHashSet::default();
        for position in &self.layer {
            budget.check()?;
            let slacks: Vec<i64> = self.pagodas.iter().map(|pagoda| pagoda.slack(position.pegs())).collect();
            for jump in self.game.legal_jumps(position) {
                let refutes = |(known, &slack): (&Pagoda, &i64)| pagoda::cost(&known.weights, jump) > slack;
                if !self.pagodas.iter().zip(&slacks).any(refutes) {
                    let mut child = position.clone();
                    child.flip(jump);
                    let least_image = self.symmetries.iter().map(|symmetry| symmetry.position(&child)).min();
                    next.insert(least_image.filter(|image| *image < child).unwrap_or(child));
                }
            }
        }
        let mut next: Vec<_> = next.into_iter().collect();
        next.sort_unstable();
        Ok(std::mem::replace(&mut self.layer, next))
    }

    fn learn_pagodas(&mut self, random: &mut Random, budget: &Budget) -> Result<(), Stop> {
        for round in 1..=MOST_LPS_PER_LAYER {
            if round * POSITIONS_PER_LP > self.layer.len()
                || self.pagodas.len() >= MOST_PAGODAS
                || self.game.holes() > MOST_HOLES_FOR_LPS
            {
                break;
            }
            let rest =
                Game { start: self.layer[random.below(self.layer.len())].clone(), ..self.game.clone() };
            let fits = |weights: &Vec<i64>| weights.iter().all(|&weight| i32::try_from(weight).is_ok());
            let Some(weights) = lp::refute(&rest, budget)?.filter(fits) else { continue };
            let orbit = Pagoda::of(weights, self.game).orbit(&self.symmetries);
            let is_refuted =
                |position: &Position| orbit.iter().any(|pagoda| pagoda.slack(position.pegs()) < 0);
            if self.layer.iter().filter(|position| is_refuted(position)).count() * LEAST_SHARE
                >= self.layer.len()
            {
                self.layer.retain(|position| !is_refuted(position));
                self.pagodas.extend(orbit);
            }
        }
        Ok(())
    }
}
