//! The steps of a breadth-first search through one game, with the pruning that it has found so far.

use std::collections::VecDeque;
use std::sync::OnceLock;

use rayon::prelude::*;

use super::moves::{MoveGenerator, Wanted};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::pegs::jump::proof::class;
use crate::pegs::jump::proof::pagoda::Pagoda;
use crate::pegs::jump::proof::pruning::{self, LpSchedule};
use crate::pegs::jump::proof::slacks::{MOST_PAGODAS, Slacks};
use crate::pegs::jump::space::{Layer, PegSet, PerfectHash, Space};
use crate::pegs::jump::{Direction, Game, Rule, Switches};
use crate::pegs::puzzle::symmetry::Symmetry;
use crate::pegs::puzzle::{Jump, Position};

pub(in crate::pegs::jump) struct Expander<S: Space> {
    pub game: Game,
    pub space: S,
    /// `None` unless a step is a move or a round.
    pub moves: Option<MoveGenerator<S>>,
    /// Made when a layer first needs it.
    pub(super) perfect_hash: OnceLock<Option<PerfectHash>>,
    /// The symmetries that fix both the start and the goal.
    symmetries: Vec<Symmetry>,
    /// When each direction looks for better pagodas. `None` if pagodas are turned off.
    lp_schedule: Option<[LpSchedule; 2]>,
    /// For each direction: the pagodas, and the places of each one's images, if all are among them.
    pagodas: [Vec<(Pagoda, Option<Vec<usize>>)>; 2],
}

impl<S: Space> Expander<S> {
    pub fn new(game: &Game, switches: &Switches, budget: &Budget) -> Self {
        let symmetries = switches.symmetries(game, &[&game.start], budget);
        let moves = || MoveGenerator::of(game, class::finishes(game).as_deref());
        Self {
            game: game.clone(),
            space: S::new(game, &symmetries),
            moves: game.groups_jumps().then(moves),
            perfect_hash: OnceLock::new(),
            symmetries,
            lp_schedule: switches.uses(Rule::Pagodas).then(Default::default),
            pagodas: Default::default(),
        }
    }

    pub fn pack(&self, position: &Position) -> S::Pegs {
        self.space.canonical(&S::Pegs::pack(position))
    }

    pub fn move_generator(&self) -> &MoveGenerator<S> {
        self.moves.as_ref().expect("only a search by moves asks")
    }

    /// A lower bound on the steps from the start to the goal.
    pub fn first_bound(&self) -> usize {
        let start = [self.pack(&self.game.start)];
        self.moves
            .as_ref()
            .map_or(1, |moves| moves.bound.of_each(&start, Direction::Forward)[0].max(self.game.least_cost()))
    }

    /// Finds better pagodas if a step of so much work away from `end` is worth it, and says whether it did.
    pub fn update_pagodas(
        &mut self,
        direction: Direction,
        end: &Position,
        work: u64,
        budget: &Budget,
    ) -> Result<bool, Stop> {
        let schedule = self.lp_schedule.as_mut().map(|schedules| &mut schedules[direction as usize]);
        let Some(rounds) = schedule.and_then(|schedule| schedule.due(&self.game, work)) else {
            return Ok(false);
        };
        let dual = (direction == Direction::Backward).then(|| self.game.dual(end));
        let found = pruning::pagodas(dual.as_ref().unwrap_or(&self.game), &self.symmetries, rounds, budget)?;
        // The counts of the peg types prune little until their floors are raised.
        let types = self.moves.iter().flat_map(|moves| moves.types.pagodas()).filter(Pagoda::is_small);
        let facing = |pagoda: Pagoda| if dual.is_some() { pagoda.complemented() } else { pagoda };
        let pagodas: Vec<_> = types.chain(found).take(MOST_PAGODAS).map(facing).collect();
        let with_images = |pagoda: &Pagoda| {
            let place = |image| pagodas.iter().position(|other| *other == image);
            (pagoda.clone(), pagoda.orbit(&self.symmetries).into_iter().map(place).collect())
        };
        self.pagodas[direction as usize] = pagodas.iter().map(with_images).collect();
        self.space.prune(direction, pagodas);
        Ok(true)
    }

    /// For each pagoda of a direction, the least slack in a layer.
    pub fn least_slacks(&self, layer: &Layer<S::Pegs>, direction: Direction) -> Slacks {
        layer
            .iter()
            .map(|pegs| self.space.slacks(&pegs, direction))
            .reduce_with(Slacks::least)
            .unwrap_or_default()
    }

    /// Runs `work` with steps that keep only what can reach canonical positions with these least slacks.
    pub fn with_raised_floors<T>(
        &mut self,
        direction: Direction,
        slacks: Slacks,
        work: impl FnOnce(&Self) -> T,
    ) -> T {
        let pagodas = &self.pagodas[direction as usize];
        if pagodas.is_empty() {
            return work(self);
        }
        // A canonical position stands for its images, which weigh what it does under the pagoda's images.
        let raised = |(pagoda, images): &(Pagoda, Option<Vec<usize>>)| {
            let rise = images.iter().flatten().map(|&image| slacks.get(image)).min().unwrap_or(0);
            Pagoda { floor: pagoda.floor + rise.max(0), ..pagoda.clone() }
        };
        self.space.prune(direction, pagodas.iter().map(raised).collect());
        let result = work(self);
        self.space.prune(direction, pagodas.iter().map(|(pagoda, _)| pagoda.clone()).collect());
        result
    }

    /// Appends the canonical positions one step from `batch`. A search by moves keeps only those wanted.
    pub fn step(
        &self,
        batch: &[S::Pegs],
        direction: Direction,
        wanted: Wanted,
        next: &mut Vec<S::Pegs>,
        go_on: impl FnMut(usize) -> bool,
    ) {
        match &self.moves {
            Some(moves) => moves.step(&self.space, batch, direction, wanted, next, go_on),
            None => self.space.step(batch, direction, next),
        }
    }

    /// The jumps, in the order of play, by which a search in `direction` reached `pegs` in so many
    /// steps. `was_reached` says whether it reached a canonical position in a given number.
    pub fn trace(
        &self,
        mut pegs: S::Pegs,
        steps: usize,
        direction: Direction,
        was_reached: impl Fn(usize, &S::Pegs) -> bool,
    ) -> Vec<Jump> {
        let mut jumps = Vec::new();
        for steps in (0..steps).rev() {
            let step = self.find_step(&pegs, direction.reversed(), |pegs| was_reached(steps, pegs));
            let (numbers, source) = step.expect("each position came from one that took a step less");
            jumps.extend(numbers.into_iter().map(|number| self.game.jumps[number]));
            pegs = source;
        }
        if direction == Direction::Forward {
            jumps.reverse();
        }
        jumps
    }

    /// The jumps of a step to a position whose canonical form is wanted, and that position.
    fn find_step(
        &self,
        pegs: &S::Pegs,
        direction: Direction,
        is_wanted: impl Fn(&S::Pegs) -> bool,
    ) -> Option<(Vec<usize>, S::Pegs)> {
        let legal = self.space.legal_jumps(pegs, direction);
        let mut steps: VecDeque<_> =
            legal.iter().map(|&jump| (vec![jump], self.space.flip(pegs, jump))).collect();
        while let Some((jumps, reached)) = steps.pop_front() {
            if is_wanted(&self.space.canonical(&reached)) {
                return Some((jumps, reached));
            }
            let continuations = self
                .moves
                .iter()
                .flat_map(|moves| moves.followers(jumps[jumps.len() - 1], &legal, direction));
            for &jump in continuations.filter(|&&jump| self.space.allows(&reached, jump, direction)) {
                steps.push_back(([&jumps[..], &[jump]].concat(), self.space.flip(&reached, jump)));
            }
        }
        None
    }
}
