//! Counts of solutions and positions, and the solutions themselves.
//!
//! The layers are first cut down to the winning positions, which are far fewer.
//! The solutions from a position are then the sum of those from its successors.

use std::num::Saturating;
use std::ops::{AddAssign, MulAssign};

use dashu_int::UBig;
use rayon::prelude::*;

use super::bidirectional::Bidirectional;
use super::expander::Expander;
use super::forward::ForwardSearch;
use crate::base::budget::Budget;
use crate::base::error::{Result, Stop};
use crate::pegs::jump::Direction::{self, Backward, Forward};
use crate::pegs::jump::space::{GoalTest, Layer, LayerBuilder, PegSet, Space, Values, in_best_space};
use crate::pegs::jump::{Game, Rule, Switches, proof};
use crate::pegs::puzzle::Jump;

/// A number of positions, as they are and under the symmetries that fix the start and the goal.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct PositionCount {
    pub all: u64,
    pub up_to_symmetry: u64,
}

impl PositionCount {
    const ONE: Self = Self { all: 1, up_to_symmetry: 1 };

    fn of<S: Space>(layer: &Layer<S::Pegs>, space: &S) -> Self {
        Self {
            all: layer.iter().map(|pegs| space.orbit(&pegs) as u64).sum(),
            up_to_symmetry: layer.len() as u64,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Count {
    /// The sequences of jumps that end on a goal position.
    pub solutions: UBig,
    /// The positions that lie on one of those, after 0, 1, 2, ... jumps.
    pub winning: Vec<PositionCount>,
}

/// Receives each solution, and returns whether it wants another.
pub(crate) type Listener<'a> = &'a mut dyn FnMut(&[Jump]) -> Result<bool>;

pub(crate) fn solutions(game: &Game, listener: Option<Listener<'_>>, budget: &Budget) -> Result<Count> {
    fn solutions_in<S: Space>(game: &Game, listener: Option<Listener<'_>>, budget: &Budget) -> Result<Count> {
        let Some(winning) = Winning::<S>::of(game, budget)? else { return Ok(Count::default()) };
        listener.map(|listener| winning.list(listener, budget)).transpose()?;
        budget.progress.set_phase("adding up the solutions");
        let solutions = match winning.tally(Saturating, budget)? {
            Saturating(u64::MAX) => winning.tally(UBig::from, budget)?,
            Saturating(few) => few.into(),
        };
        let layers = winning.layers.iter().filter(|layer| !layer.is_empty());
        Ok(Count {
            solutions,
            winning: layers.map(|layer| PositionCount::of(layer, &winning.expander.space)).collect(),
        })
    }
    if game.is_solved_at_start() && (game.length().is_some() || game.is_dead_end(&game.start)) {
        listener.map(|listener| listener(&[])).transpose()?;
        return Ok(Count { solutions: 1u8.into(), winning: vec![PositionCount::ONE] });
    }
    if game.is_dead_end(&game.start) || proof::refute_quickly(game).is_some() {
        return Ok(Count::default());
    }
    in_best_space!(game, solutions_in(game, listener, budget))
}

/// Every position that play can reach, after 0, 1, 2, ... jumps.
pub(crate) fn reachable(game: &Game, budget: &Budget) -> Result<Vec<PositionCount>> {
    fn reachable_in<S: Space>(game: &Game, budget: &Budget) -> Result<Vec<PositionCount>> {
        let switches = Switches { without: vec![Rule::Pagodas], ..Switches::default() };
        let mut search = ForwardSearch::new(Expander::<S>::new(game, &switches, budget), budget);
        let mut counts = vec![PositionCount::ONE];
        loop {
            let (total, depth) = (counts.iter().map(|count| count.all).sum::<u64>(), search.half.depth());
            budget.progress.set_phase(format!("{total} positions are reachable in up to {depth} jumps"));
            search.deepen(usize::MAX, budget)?;
            if search.half.frontier().is_empty() {
                return Ok(counts);
            }
            counts.push(PositionCount::of(search.half.frontier(), &search.expander.space));
            search.half.forget();
        }
    }
    in_best_space!(game, reachable_in(game, budget))
}

/// Machine words are tried first, since most counts fit one.
trait Number: Clone + Default + Send + Sync + for<'a> AddAssign<&'a Self> + for<'a> MulAssign<&'a Self> {}
impl Number for Saturating<u64> {}
impl Number for UBig {}

/// The positions that lie on some solution, by the number of jumps that lead to them.
struct Winning<S: Space> {
    expander: Expander<S>,
    goal: GoalTest<S>,
    layers: Vec<Layer<S::Pegs>>,
}

impl<S: Space> Winning<S> {
    fn of(game: &Game, budget: &Budget) -> Result<Option<Self>, Stop> {
        let expander = Expander::<S>::new(game, &Switches::default(), budget);
        // The middle layer holds winning positions only, and the others hold them among more.
        let (expander, layers, middle) = if let Some(finishes) = proof::class::finishes(game) {
            let mut search = Bidirectional::new(expander, &finishes, budget);
            loop {
                match search.narrow(budget)? {
                    Some(meeting) if meeting.is_empty() => return Ok(None),
                    Some(_) => break search.into_layers(),
                    None => {}
                }
            }
        } else {
            let mut search = ForwardSearch::new(expander, budget);
            while !search.half.frontier().is_empty() {
                budget.progress.set_phase(search.half.describe());
                search.deepen(usize::MAX, budget)?;
            }
            let last = search.half.depth();
            (search.expander, search.half.layers, last)
        };
        budget.progress.set_phase("picking out the winning positions");
        let mut winning = Self { goal: GoalTest::of(game), expander, layers };
        (0..middle).rev().try_for_each(|depth| winning.cut_down(depth, depth + 1, Backward, budget))?;
        let last = winning.layers.len() - 1;
        for depth in middle + 1..=last {
            if game.is_reversal() {
                winning.layers[depth] =
                    winning.layers[last - depth].complements(&winning.expander.space, budget)?;
            } else {
                winning.cut_down(depth, depth - 1, Forward, budget)?;
            }
        }
        Ok((!winning.layers[0].is_empty()).then_some(winning))
    }

    /// Keeps the goals in one layer, and what lies a step from a layer that is already cut down.
    fn cut_down(
        &mut self,
        depth: usize,
        done: usize,
        direction: Direction,
        budget: &Budget,
    ) -> Result<(), Stop> {
        let (space, layer, done) = (&self.expander.space, &self.layers[depth], &self.layers[done]);
        let mut kept = self.expander.layer_within([done, layer], direction, done.len(), budget)?;
        if self.expander.game.length().is_none() {
            let with_goals = LayerBuilder::new(self.expander.game.holes(), kept.len(), budget)?;
            with_goals.feed(&kept, &|batch, next| next.extend_from_slice(batch))?;
            with_goals.feed(layer, &|batch, next| {
                next.extend(batch.iter().filter(|pegs| self.goal.is_met(space, pegs)).cloned())
            })?;
            kept = with_goals.finish();
        }
        self.layers[depth] = kept;
        Ok(())
    }

    /// The number of solutions, in any kind of number.
    fn tally<N: Number>(&self, number: fn(u64) -> N, budget: &Budget) -> Result<N, Stop> {
        let (space, last) = (&self.expander.space, self.layers.len() - 1);
        // In a reversal the ways to a position are the solutions from its complement, so half the layers do.
        let is_reversal = self.expander.game.is_reversal();
        let first = if is_reversal { last / 2 } else { 0 };
        let (mut solutions, mut later) = (Vec::new(), Vec::new());
        for depth in (first..=last).rev() {
            later = std::mem::take(&mut solutions);
            solutions = self.layers[depth].map(budget, |batch| self.sums(batch, depth, &later, number))?;
        }
        let mut positions: Vec<_> = self.layers[first].iter().collect();
        let mut ways: Vec<N> = positions.iter().map(|pegs| number(space.orbit(pegs) as u64)).collect();
        if is_reversal {
            let mut mirrored: Vec<_> =
                positions.iter().map(|pegs| space.canonical_complement(pegs)).collect();
            let values = if last - first == first { &solutions } else { &later };
            for (index, more) in self.layers[last - first].look_up(&mut mirrored, values) {
                ways[index] *= more;
            }
        }
        let mut total = N::default();
        for (index, onward) in self.layers[first].look_up(&mut positions, &solutions) {
            ways[index] *= onward;
            total += &ways[index];
        }
        Ok(total)
    }

    /// The solutions from each of some positions of a layer, given those from the next layer.
    fn sums<N: Number>(
        &self,
        batch: &[S::Pegs],
        depth: usize,
        later: &Values<N>,
        number: fn(u64) -> N,
    ) -> Vec<N> {
        let space = &self.expander.space;
        let mut sums: Vec<N> =
            batch.iter().map(|pegs| number(self.goal.is_met(space, pegs).into())).collect();
        if let Some(next) = self.layers.get(depth + 1) {
            let (mut successors, mut sources) = (Vec::new(), Vec::new());
            for (source, pegs) in batch.iter().enumerate() {
                space.step_unpruned(std::slice::from_ref(pegs), Forward, &mut successors);
                sources.resize(successors.len(), source);
            }
            for (successor, solutions) in next.look_up(&mut successors, later) {
                sums[sources[successor]] += solutions;
            }
        }
        sums
    }

    /// Depth first through the winning positions, so no step is wasted.
    fn list(&self, listener: Listener<'_>, budget: &Budget) -> Result<()> {
        let Expander { space, game, .. } = &self.expander;
        let mut pending = vec![(S::Pegs::pack(&game.start), 0, None)];
        let mut jumps: Vec<Jump> = Vec::new();
        while let Some((pegs, depth, last)) = pending.pop() {
            budget.check()?;
            jumps.truncate(usize::saturating_sub(depth, 1));
            jumps.extend(last);
            if self.goal.is_met(space, &pegs) && !listener(&jumps)? {
                break;
            }
            let first = pending.len();
            space.each_jump(&pegs, Forward, |jump| {
                let next = space.flip(&pegs, jump);
                if self.layers.get(depth + 1).is_some_and(|layer| layer.contains(&space.canonical(&next))) {
                    pending.push((next, depth + 1, Some(game.jumps[jump])));
                }
            });
            pending[first..].reverse();
        }
        Ok(())
    }
}
