//! Transition relations: one for each operator, and then merged while they stay small, since a step takes
//! one image for each (Torralba, Alcázar, Kissmann and Edelkamp 2017).

use std::collections::BTreeMap;

use super::diagrams::{Bdd, Constraint, Diagrams};
use super::encoding::{Encoding, bit_count};
use super::operations::{Changes, Direction, Halt};
use crate::base::budget::Budget;
use crate::planning::collections::bits::{self, Bits};
use crate::planning::finite_domain::Assignment;
use crate::planning::task::effects::{effects, indices};
use crate::planning::task::{FactId, Operator};

/// Fewer and larger relations need fewer unions, and each image takes longer.
const MOST_NODES: u64 = 30_000;

pub(super) struct TransitionRelation {
    pub cost: u64,
    diagram: Bdd,
    changed: Vec<u64>,
    /// Its place among the finished relations.
    key: u32,
    /// An upper bound on the size of its diagram.
    nodes: u64,
    operators: usize,
}

impl TransitionRelation {
    pub fn image(
        &self,
        states: &Bdd,
        direction: Direction,
        diagrams: &mut Diagrams,
        budget: &Budget,
    ) -> Result<Bdd, Halt> {
        let end = self.changed.ones().last().map_or(0, |bit| bit as u32 + 1);
        diagrams.image(
            states,
            &self.diagram,
            Changes { bits: &self.changed, end, key: self.key },
            direction,
            budget,
        )
    }

    /// `None` if it would be too large.
    fn union(&self, other: &Self, diagrams: &mut Diagrams, budget: &Budget) -> Result<Option<Self>, Halt> {
        let mut changed = self.changed.clone();
        changed.unite(&other.changed);
        let (start, last_step) = (diagrams.steps, diagrams.last_step);
        diagrams.last_step = start + 6 * MOST_NODES;
        let merged = [self, other].into_iter().try_fold(diagrams.empty.clone(), |union, part| {
            let kept: Vec<_> =
                changed.ones().filter(|&bit| !part.changed.has(bit)).map(|bit| bit as u32).collect();
            let frame = diagrams.unchanged(&kept, budget)?;
            let framed = diagrams.and(&part.diagram, &frame, budget)?;
            diagrams.or(&union, &framed, budget)
        });
        diagrams.last_step = last_step;
        let diagram = match merged {
            Err(Halt::Allowance) => return Ok(None),
            merged => merged?,
        };
        let mut nodes = self.nodes + other.nodes + diagrams.steps - start;
        if nodes > MOST_NODES {
            nodes = diagrams.node_count(&diagram, budget);
        }
        let operators = self.operators + other.operators;
        Ok((nodes <= MOST_NODES).then_some(Self { diagram, changed, nodes, operators, ..*self }))
    }
}

/// Builds the relations a little at a time.
pub(super) struct Relations {
    /// Cheapest first.
    pub finished: Vec<TransitionRelation>,
    /// The operators that are left, last first.
    waiting: Vec<usize>,
    /// Relations of one cost that may still grow, with ever fewer operators, like the digits of a counter.
    growing: Vec<TransitionRelation>,
}

impl Relations {
    pub fn new(encoding: &Encoding<'_>) -> Self {
        let operators = &encoding.finite.operators;
        let mut waiting: Vec<_> = (0..operators.len()).collect();
        // Operators that change the same variables merge best.
        waiting.sort_by_cached_key(|&id| {
            let mut changed: Vec<_> =
                operators[id].effects.iter().map(|it| encoding.bits[it.variable].start).collect();
            changed.sort_unstable();
            std::cmp::Reverse((operators[id].cost, changed))
        });
        Self { finished: Vec::new(), waiting, growing: Vec::new() }
    }

    /// If it is halted, the next call goes on from there.
    pub fn build(&mut self, encoding: &mut Encoding<'_>, budget: &Budget) -> Result<(), Halt> {
        while let Some(&id) = self.waiting.last() {
            let relation = relation_of(encoding, id, budget)?;
            self.waiting.pop();
            let next_cost = self.waiting.last().map(|&id| encoding.finite.operators[id].cost.into());
            let is_last_of_cost = next_cost != Some(relation.cost);
            self.growing.push(relation);
            while let [.., earlier, later] = &self.growing[..]
                && (is_last_of_cost || earlier.operators <= later.operators)
            {
                let union = earlier.union(later, &mut encoding.diagrams, budget)?;
                let pair = self.growing.len() - 2;
                match union {
                    Some(union) => drop(self.growing.splice(pair.., [union])),
                    None => self.finish(pair),
                }
            }
            if is_last_of_cost {
                self.finish(0);
            }
            encoding.diagrams.collect_garbage();
        }
        Ok(())
    }

    fn finish(&mut self, place: usize) {
        self.finished
            .push(TransitionRelation { key: self.finished.len() as u32, ..self.growing.remove(place) });
    }
}

fn relation_of(encoding: &mut Encoding<'_>, id: usize, budget: &Budget) -> Result<TransitionRelation, Halt> {
    let (ground, start) = (&encoding.finite.task.ground.operators[id], encoding.diagrams.steps);
    let constraints = constraints_of(encoding, id);
    let mut changed = bits::empty(bit_count(&encoding.finite) as usize);
    let set = constraints.iter().filter(|constraint| constraint.next.is_some());
    set.flat_map(|constraint| constraint.bits.clone()).for_each(|bit| changed.set(bit as usize));
    let mut diagram = encoding.diagrams.conjunction(constraints, budget)?;

    let is_plain = |fact| {
        encoding
            .finite
            .assignment(fact)
            .is_some_and(|it| !encoding.finite.variables[it.variable].is_conditional)
    };
    let others: Vec<_> = ground.precondition.iter().copied().filter(|&fact| !is_plain(fact)).collect();
    let touched = effects(ground).flat_map(|effect| effect.add.iter().chain(effect.delete));
    let touched =
        touched.filter(|&&fact| !is_plain(fact)).filter_map(|&fact| encoding.finite.assignment(fact));
    let conditional: BTreeMap<_, _> = touched
        .map(|it| (encoding.bits[it.variable].start, encoding.finite.variables[it.variable].facts[0]))
        .collect();
    let rest = encoding.condition(&others, budget)?;
    diagram = encoding.diagrams.and(&diagram, &rest, budget)?;
    for (&bit, &fact) in conditional.iter().rev() {
        changed.set(bit as usize);
        let holds = holds_after(encoding, ground, fact, budget)?;
        let effect = encoding.diagrams.becomes_false_in(bit, &holds, budget)?;
        diagram = encoding.diagrams.and(&diagram, &effect, budget)?;
    }
    let nodes = encoding.diagrams.steps - start;
    Ok(TransitionRelation { cost: ground.cost.into(), diagram, changed, key: 0, nodes, operators: 1 })
}

/// The plain preconditions and effects, and the mutexes that the operator could newly break: backward
/// those of the facts that it consumes, and forward those that make an added fact a dead end.
fn constraints_of(encoding: &Encoding<'_>, id: usize) -> Vec<Constraint> {
    let (finite, task) = (&encoding.finite, encoding.finite.task);
    let (operator, ground) = (&finite.operators[id], &task.ground.operators[id]);
    let mut rivals = bits::empty(task.ground.facts.len());
    if let Some(pairs) = task.pairs.as_ref().filter(|_| ground.conditional.is_empty()) {
        let alive = task.alive_pairs.as_ref().unwrap_or(pairs);
        let mut exclude = |possible: &[u64], allowed: &[u64]| {
            rivals
                .iter_mut()
                .zip(possible)
                .zip(allowed)
                .for_each(|((it, possible), allowed)| *it |= possible & !allowed);
        };
        for fact in indices(&ground.delete).filter(|&fact| ground.precondition.contains(&FactId(fact as u32)))
        {
            exclude(pairs.singles(), pairs.partners(fact));
        }
        indices(&ground.add).for_each(|fact| exclude(pairs.partners(fact), alive.partners(fact)));
        // What the operator changes need not go with what it adds.
        let changed = |fact: &usize| {
            finite.assignment(FactId(*fact as u32)).is_some_and(|it| {
                operator.sets(it.variable).is_some() || finite.variables[it.variable].is_conditional
            })
        };
        rivals.clone().ones().filter(changed).for_each(|fact| rivals.unset(fact));
    }
    let mut constraints = encoding.none_of(rivals.ones());
    for &Assignment { variable, value } in &operator.precondition {
        constraints.insert(variable, encoding.one_of(variable, vec![value]));
    }
    for &Assignment { variable, value: next } in &operator.effects {
        let may_hold = |&value: &u32| {
            let fact = finite.fact(Assignment { variable, value });
            fact.is_none_or(|fact| ground.precondition.iter().all(|&needed| task.can_pair(needed, fact)))
        };
        let any =
            || encoding.one_of(variable, (0..finite.variables[variable].size).filter(may_hold).collect());
        constraints.entry(variable).or_insert_with(any).next = Some(next);
    }
    constraints.into_values().collect()
}

/// The states after which a fact holds, where conditional effects have a say. Adding wins.
fn holds_after(
    encoding: &mut Encoding<'_>,
    operator: &Operator,
    fact: FactId,
    budget: &Budget,
) -> Result<Bdd, Halt> {
    let mut states = encoding.condition(&[fact], budget)?;
    for effect in effects(operator).filter(|effect| effect.delete.contains(&fact)) {
        let fires = encoding.condition(effect.condition, budget)?;
        states = encoding.diagrams.minus(&states, &fires, budget)?;
    }
    for effect in effects(operator).filter(|effect| effect.add.contains(&fact)) {
        let fires = encoding.condition(effect.condition, budget)?;
        states = encoding.diagrams.or(&states, &fires, budget)?;
    }
    Ok(states)
}
