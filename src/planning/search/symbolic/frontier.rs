//! Uniform-cost search in one direction, on sets of states. It advances by one operation at a time, and an
//! operation that is halted changes nothing.

use std::collections::{BTreeMap, VecDeque};

use super::diagrams::Bdd;
use super::encoding::Encoding;
use super::operations::{Direction, Halt};
use super::relations::TransitionRelation;
use crate::base::budget::Budget;

/// The goal takes on an invariant only if that needs no more steps than this.
const STEPS_PER_INVARIANT: u64 = 150_000;

/// States that were first reached together.
pub(super) struct Layer {
    pub cost: u64,
    pub states: Bdd,
}

#[derive(Clone, Copy)]
enum Phase {
    /// Rids the goal of states that cannot be reached, by this invariant next.
    Constrain(usize),
    /// Applies this free relation next, to the newest layer.
    Free(usize),
    /// Looks for the next layer of the same cost.
    SelectSame,
    /// Applies this relation next, to all layers of the newest cost.
    Paid(usize),
    /// Looks for the first layer of a higher cost.
    Select,
}

pub(super) enum Advance {
    /// States that paths of this cost reach. They are a new layer, or wait to become one.
    Reached {
        layer: Layer,
        is_closed: bool,
    },
    Nothing,
    Exhausted,
}

pub(super) struct Frontier {
    direction: Direction,
    pub layers: Vec<Layer>,
    /// The union of the layers.
    pub closed: Bdd,
    open: BTreeMap<u64, VecDeque<Bdd>>,
    phase: Phase,
    /// The newest layer, and the union of those with its cost.
    newest: Bdd,
    at_cost: Bdd,
    /// The steps spent on the present cost, those that it was expected to need, and its first layer's nodes.
    pub spent: u64,
    expected: u64,
    nodes: u64,
}

impl Frontier {
    pub fn new(direction: Direction, start: Bdd) -> Self {
        Self {
            direction,
            layers: vec![Layer { cost: 0, states: start.clone() }],
            closed: start.clone(),
            open: BTreeMap::new(),
            phase: if direction == Direction::Forward { Phase::Free(0) } else { Phase::Constrain(0) },
            newest: start.clone(),
            at_cost: start,
            spent: 0,
            expected: 0,
            nodes: u64::MAX,
        }
    }

    /// The cost of the newest layer. All cheaper states have been expanded.
    pub fn cost(&self) -> u64 {
        self.layers.last().map_or(0, |layer| layer.cost)
    }

    /// Whether every state of that cost is closed.
    pub fn is_level(&self) -> bool {
        matches!(self.phase, Phase::Paid(_) | Phase::Select)
    }

    /// A guess at the steps that the present cost takes in all.
    pub fn effort(&self) -> u64 {
        self.expected.max(self.spent)
    }

    pub fn advance(
        &mut self,
        encoding: &mut Encoding<'_>,
        relations: &[TransitionRelation],
        budget: &Budget,
    ) -> Result<Advance, Halt> {
        let first_paid = relations.partition_point(|relation| relation.cost == 0);
        let (relation, states, phase) = match self.phase {
            Phase::Constrain(number) => {
                return self.constrain(number, encoding, budget).map(|()| Advance::Nothing);
            }
            Phase::Free(next) if next < first_paid => (&relations[next], &self.newest, Phase::Free(next + 1)),
            Phase::Paid(next) if next < relations.len() => {
                (&relations[next], &self.at_cost, Phase::Paid(next + 1))
            }
            Phase::Free(_) | Phase::SelectSame => {
                let has_more = self.open.contains_key(&self.cost());
                self.phase = if has_more { Phase::SelectSame } else { Phase::Paid(first_paid) };
                return if has_more { self.select(encoding, budget) } else { Ok(Advance::Nothing) };
            }
            Phase::Paid(_) | Phase::Select => {
                self.phase = Phase::Select;
                return self.select(encoding, budget);
            }
        };
        let (cost, states) = (
            self.cost() + relation.cost,
            relation.image(states, self.direction, &mut encoding.diagrams, budget)?,
        );
        self.phase = phase;
        if states == encoding.diagrams.empty {
            return Ok(Advance::Nothing);
        }
        self.open.entry(cost).or_default().push_back(states.clone());
        Ok(if relation.cost == 0 {
            Advance::Nothing
        } else {
            Advance::Reached { layer: Layer { cost, states }, is_closed: false }
        })
    }

    fn constrain(&mut self, number: usize, encoding: &mut Encoding<'_>, budget: &Budget) -> Result<(), Halt> {
        encoding.diagrams.last_step = encoding.diagrams.steps + STEPS_PER_INVARIANT;
        let narrowed = encoding.invariant(number, budget).and_then(|invariant| {
            invariant.map(|invariant| encoding.diagrams.and(&self.newest, &invariant, budget)).transpose()
        });
        self.phase = Phase::Constrain(number + 1);
        match narrowed {
            Ok(Some(states)) => (self.newest, self.at_cost) = (states.clone(), states),
            Ok(None) => (self.phase, self.spent) = (Phase::Free(0), 0),
            Err(Halt::Allowance) => {}
            Err(stop) => return Err(stop),
        }
        Ok(())
    }

    /// Unites two parts of the cheapest open set, or closes it once it is whole.
    fn select(&mut self, encoding: &mut Encoding<'_>, budget: &Budget) -> Result<Advance, Halt> {
        let (diagrams, is_same_cost) = (&mut encoding.diagrams, matches!(self.phase, Phase::SelectSame));
        let Some(mut parts) = self.open.first_entry() else { return Ok(Advance::Exhausted) };
        if let Some(second) = parts.get().get(1) {
            let union = diagrams.or(&parts.get()[0], second, budget)?;
            parts.get_mut().drain(..2);
            parts.get_mut().push_back(union);
            return Ok(Advance::Nothing);
        }
        let (cost, states) = (*parts.key(), diagrams.minus(&parts.get()[0], &self.closed, budget)?);
        let closed = diagrams.or(&self.closed, &states, budget)?;
        let at_cost =
            if is_same_cost { diagrams.or(&self.at_cost, &states, budget)? } else { states.clone() };
        parts.remove();
        if states == diagrams.empty {
            return Ok(Advance::Nothing);
        }
        if !is_same_cost {
            let nodes = diagrams.node_count(&states, budget);
            self.expected = (self.spent as f64 * (nodes as f64 / self.nodes as f64).clamp(0.5, 4.0)) as u64;
            (self.spent, self.nodes) = (0, nodes);
        }
        (self.closed, self.at_cost, self.newest, self.phase) =
            (closed, at_cost, states.clone(), Phase::Free(0));
        self.layers.push(Layer { cost, states: states.clone() });
        Ok(Advance::Reached { layer: Layer { cost, states }, is_closed: true })
    }

    /// The states from one that was reached at some cost back to this search's start, without the first.
    pub fn trace(
        &self,
        (mut values, mut cost): (Vec<u32>, u64),
        encoding: &mut Encoding<'_>,
        relations: &[TransitionRelation],
        budget: &Budget,
    ) -> Result<Vec<Vec<u32>>, Halt> {
        let back =
            if self.direction == Direction::Forward { Direction::Backward } else { Direction::Forward };
        let (mut path, mut earlier) = (Vec::new(), &self.layers[..]);
        loop {
            let state = encoding.state(&values, budget)?;
            if cost == 0 && encoding.diagrams.and(&state, &self.layers[0].states, budget)? == state {
                return Ok(path);
            }
            // The earliest layer with a neighbour, so that free steps cannot go round in a circle.
            let mut best = None;
            for relation in relations.iter().take_while(|relation| relation.cost <= cost) {
                let neighbours = relation.image(&state, back, &mut encoding.diagrams, budget)?;
                let first = earlier.partition_point(|layer| layer.cost < cost - relation.cost);
                for (place, layer) in earlier
                    .iter()
                    .enumerate()
                    .skip(first)
                    .take_while(|(_, it)| it.cost == cost - relation.cost)
                {
                    let shared = encoding.diagrams.and(&neighbours, &layer.states, budget)?;
                    if shared != encoding.diagrams.empty {
                        (best, earlier) = (Some((shared, layer.cost)), &earlier[..place]);
                        break;
                    }
                }
            }
            let (shared, before) =
                best.expect("a state that was reached has a neighbour in an earlier layer");
            (values, cost) = (encoding.pick(&shared, budget), before);
            path.push(values.clone());
        }
    }
}
