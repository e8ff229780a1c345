//! Which jump to try first.
//!
//! Jefferson et al. choose each jump of a package anew, and so hop between overlapping packages
//! without clearing any. Here a package that is begun is played out before anything else is tried.

use super::packages::Packages;
use super::preference::Preference;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::random::Random;
use crate::pegs::jump::Direction::Forward;
use crate::pegs::jump::space::{PegSet, Space};
use crate::pegs::jump::{Game, Order};
use crate::pegs::puzzle::Jump;
use crate::planning::collections::sorted_set;

pub(super) struct ValueOrdering<'a> {
    measure: Measure<'a>,
    /// Each jump's place among those that measure the same.
    ties: Vec<usize>,
}

/// How a jump is measured. The jump with the least value is tried first.
enum Measure<'a> {
    /// The second field lists, for each jump, the patterns that it can make or break.
    Score(Preference, Vec<Vec<usize>>),
    PackagesMade(Packages<'a>),
    PackageBegun(Packages<'a>),
}

impl<'a> ValueOrdering<'a> {
    pub fn new(game: &'a Game, order: Order, budget: &Budget) -> Result<Self, Stop> {
        let measure = match order {
            Order::GeneratePackages => Measure::PackagesMade(Packages::of(game)),
            Order::FollowPackages => Measure::PackageBegun(Packages::of(game)),
            _ => {
                let preference = Preference::of(game, order, budget)?;
                let affected = affected_patterns(game, &preference, budget)?;
                Measure::Score(preference, affected)
            }
        };
        Ok(Self { measure, ties: (0..game.jumps.len()).collect() })
    }

    pub fn shuffle(&mut self, random: &mut Random) {
        random.shuffle(&mut self.ties);
    }

    /// `package` is the jumps that are left of the package under way.
    pub fn sort<S: Space>(
        &self,
        jumps: &mut Vec<usize>,
        space: &S,
        pegs: &S::Pegs,
        package: &[usize],
        budget: &Budget,
    ) -> Result<(), Stop> {
        let key = |&jump: &usize| {
            let strays = package.first() != Some(&jump);
            Ok((strays, self.measure(jump, space, pegs, budget)?, self.ties[jump], jump))
        };
        let mut keys = jumps.iter().map(key).collect::<Result<Vec<_>, Stop>>()?;
        keys.sort_unstable();
        *jumps = keys.into_iter().map(|(.., jump)| jump).collect();
        Ok(())
    }

    /// What is left of `package` once `jump` is made from `pegs`, or of a package that it begins.
    pub fn package_after(&self, jump: usize, pegs: &impl PegSet, package: &[usize]) -> Vec<usize> {
        let (Measure::PackagesMade(packages) | Measure::PackageBegun(packages)) = &self.measure else {
            return Vec::new();
        };
        let begun = || packages.ready(jump, pegs).next().map(|package| &package.jumps[1..]);
        package.strip_prefix(&[jump]).or_else(begun).unwrap_or_default().to_vec()
    }

    fn measure<S: Space>(
        &self,
        jump: usize,
        space: &S,
        before: &S::Pegs,
        budget: &Budget,
    ) -> Result<i64, Stop> {
        let after = space.flip(before, jump);
        match &self.measure {
            Measure::Score(Preference { prices, patterns, weight }, affected) => {
                let standing = |pegs| {
                    affected[jump].iter().filter(|&&place| patterns[place].stands_in(pegs)).count() as i64
                };
                Ok(prices[jump] + weight * (standing(&after) - standing(before)))
            }
            Measure::PackagesMade(packages) => {
                let ready = |next| budget.check().map(|()| -(packages.ready(next, &after).count() as i64));
                space.legal_jumps(&after, Forward).into_iter().map(ready).sum()
            }
            Measure::PackageBegun(packages) => {
                budget.check()?;
                Ok(packages.ready(jump, before).next().map_or(0, |largest| -(largest.jumps.len() as i64)))
            }
        }
    }
}

fn affected_patterns(game: &Game, preference: &Preference, budget: &Budget) -> Result<Vec<Vec<usize>>, Stop> {
    let mut by_hole = vec![Vec::new(); game.holes()];
    for (place, pattern) in preference.patterns.iter().enumerate() {
        pattern.full.iter().chain(&pattern.empty).for_each(|hole| by_hole[hole.index()].push(place));
    }
    let affected = |jump: &Jump| {
        budget.check()?;
        Ok(sorted_set(jump.holes().map(|hole| &by_hole[hole.index()][..]).concat()))
    };
    game.jumps.iter().map(affected).collect()
}
