//! The task without its counters, its pegs' names and the facts that nothing asks for.
//!
//! Operators that differ only in those become one. That keeps the task's plans only if there is an
//! operator for every combination of names and counter values, so that is checked. A plan of the
//! projection is then refined step by step, with whichever of the original operators applies.

use fixedbitset::FixedBitSet;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Mismatch;
use super::counter::Counter;
use super::named::{self, Occupancy};
use super::usage::Usage;
use crate::planning::collections::sorted_set;
use crate::planning::task::{FactId, Operator, OperatorId, Rule, Task};

const TELLS_APART: Mismatch = "the names of the pegs or the value of a counter matter";
const MANY_OPERATORS: usize = 20_000;
const SAMPLE: usize = 100;

pub(super) struct Projection {
    /// The projected task, whose facts keep their original numbers.
    pub task: Task,
    pub counters: Vec<Counter>,
    /// For each of its operators, how many counters it advances.
    pub ticks: Vec<usize>,
    images: Images,
    original_init: Vec<FactId>,
    /// For each of its operators, those that it stands for.
    originals: Vec<Vec<(OperatorId, Operator)>>,
}

impl Projection {
    /// `None` if the task has neither counters nor named pegs.
    pub fn of(original: &Task) -> Result<Option<Self>, Mismatch> {
        if is_often_reversible(original) {
            return Ok(None);
        }
        let usage = Usage::table(original);
        let counters = Counter::all(original, &usage);
        let counted: FxHashSet<FactId> =
            counters.iter().flat_map(|counter| &counter.values).copied().collect();
        let occupancies = named::occupancies(original, &usage, |fact| !counted.contains(&fact));
        if counters.is_empty() && occupancies.is_empty() {
            return Ok(None);
        }
        let images = Images::new(&usage, &counters, &occupancies);
        let goal: Vec<_> = original.goal.iter().copied().filter(|fact| !counted.contains(fact)).collect();
        images.merge([(&goal[..], ())])?;
        if original.rules.iter().flat_map(|rule| &rule.body).any(|fact| counted.contains(fact)) {
            return Err(TELLS_APART);
        }
        let rules = images.merge(original.rules.iter().map(|rule| (&rule.body[..], rule.head)))?;
        let rules = rules.iter().map(|alike| &original.rules[alike[0]]);
        let operators = images.merge(original.operators.iter().map(|operator| {
            (
                &operator.precondition[..],
                (images.of(&operator.add), images.of(&operator.delete), operator.cost),
            )
        }))?;
        let firsts = || operators.iter().map(|alike| &original.operators[alike[0]]);
        let task = Task {
            operators: firsts().map(|operator| images.of_operator(operator)).collect(),
            rules: rules.map(|rule| Rule::new(rule.head, images.of(&rule.body))).collect(),
            init: images.of(&original.init).into(),
            goal: images.of(&goal).into(),
            facts: original.facts.clone(),
            ..Task::default()
        };
        let ticks =
            |operator: &Operator| operator.delete.iter().filter(|fact| counted.contains(fact)).count();
        let numbered = |&number: &usize| (OperatorId(number as u32), original.operators[number].clone());
        Ok(Some(Self {
            task,
            counters,
            ticks: firsts().map(ticks).collect(),
            images,
            original_init: original.init.clone(),
            originals: operators.iter().map(|alike| alike.iter().map(numbered).collect()).collect(),
        }))
    }

    /// Whether a fact of the projection means what it does in the original task.
    pub fn keeps(&self, fact: FactId) -> bool {
        self.images.0[fact.index()].class.is_none()
    }

    /// For each original operator, the value that `values` has for the operator which stands for it.
    pub fn spread<T: Copy + Default>(&self, values: &[T]) -> Vec<T> {
        let mut spread = vec![T::default(); self.originals.iter().map(Vec::len).sum()];
        for (alike, &value) in self.originals.iter().zip(values) {
            alike.iter().for_each(|(operator, _)| spread[operator.index()] = value);
        }
        spread
    }

    pub fn refine(&self, plan: &[OperatorId]) -> Vec<OperatorId> {
        let mut state = FixedBitSet::with_capacity(self.task.facts.len());
        state.extend(self.original_init.iter().map(|fact| fact.index()));
        let refine = |step: &OperatorId| {
            let alike = &self.originals[step.index()];
            let applies =
                |(_, operator): &&(_, Operator)| operator.precondition.iter().all(|f| state[f.index()]);
            // One always applies. If none did, the validator would say so.
            let (id, operator) = alike.iter().find(applies).unwrap_or(&alike[0]);
            operator.delete.iter().for_each(|fact| state.remove(fact.index()));
            state.extend(operator.add.iter().map(|fact| fact.index()));
            *id
        };
        plan.iter().map(refine).collect()
    }
}

/// Nearly all operators of a large puzzle are jumps, which nothing undoes. A sample shows if that is not so, which
/// spares a large task of another kind the seconds that a projection takes.
fn is_often_reversible(task: &Task) -> bool {
    if task.operators.len() < MANY_OPERATORS {
        return false;
    }
    let sample = task.operators.iter().step_by(task.operators.len() / SAMPLE);
    let mut inverses: FxHashSet<_> = sample.map(|operator| (&operator.delete, &operator.add)).collect();
    let sampled = inverses.len();
    task.operators.iter().for_each(|operator| _ = inverses.remove(&(&operator.add, &operator.delete)));
    10 * inverses.len() < 9 * sampled
}

/// What each fact of the original task becomes in the projection.
struct Images(Vec<Image>);

#[derive(Clone, Copy)]
struct Image {
    /// What the fact becomes, if it stays.
    fact: Option<FactId>,
    class: Option<Class>,
}

/// Facts that exclude each other, and between which no condition may choose.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Class {
    first: FactId,
    size: usize,
}

impl Images {
    fn new(usage: &[Usage], counters: &[Counter], occupancies: &[Occupancy]) -> Self {
        let unchanged =
            |(fact, usage): (_, &Usage)| Image { fact: usage.is_relevant.then_some(fact), class: None };
        let mut images: Vec<_> = (0..).map(FactId).zip(usage).map(unchanged).collect();
        let mut set = |facts: &[FactId], fact, size: Option<usize>| {
            let class = facts.first().zip(size).map(|(&first, size)| Class { first, size });
            facts.iter().for_each(|member| images[member.index()] = Image { fact, class });
        };
        for counter in counters {
            set(&counter.values, None, Some(counter.most_ticks()));
        }
        for Occupancy { occupants, flags } in occupancies {
            let full = flags.iter().chain(occupants).next().copied();
            set(flags, full, None);
            set(occupants, full, Some(occupants.len()));
        }
        Self(images)
    }

    fn of(&self, facts: &[FactId]) -> Box<[FactId]> {
        sorted_set(facts.iter().filter_map(|fact| self.0[fact.index()].fact)).into()
    }

    fn of_operator(&self, operator: &Operator) -> Operator {
        let [precondition, add, delete] =
            [&operator.precondition, &operator.add, &operator.delete].map(|facts| self.of(facts));
        Operator { precondition, add, delete, ..operator.clone() }
    }

    /// Groups the places of conditions that have the same image and the same consequence.
    /// Each group must cover all combinations of the members of its classes.
    fn merge<'a, T: Eq + std::hash::Hash>(
        &self,
        conditions: impl IntoIterator<Item = (&'a [FactId], T)>,
    ) -> Result<Vec<Vec<usize>>, Mismatch> {
        let mut groups: FxHashMap<_, (Vec<usize>, FxHashSet<Vec<FactId>>)> = FxHashMap::default();
        for (place, (condition, consequence)) in conditions.into_iter().enumerate() {
            let (members, mut classes): (Vec<_>, Vec<_>) =
                condition.iter().filter_map(|&fact| Some((fact, self.0[fact.index()].class?))).unzip();
            classes.sort_unstable();
            let (places, combinations) =
                groups.entry((classes, self.of(condition), consequence)).or_default();
            places.push(place);
            combinations.insert(members);
        }
        let complete = groups.into_iter().map(|((classes, ..), (places, combinations))| {
            let all = classes.iter().try_fold(1, |product, class| class.size.checked_mul(product));
            (classes.is_sorted_by(|a, b| a < b) && all == Some(combinations.len())).then_some(places)
        });
        let mut groups = complete.collect::<Option<Vec<_>>>().ok_or(TELLS_APART)?;
        groups.sort_unstable();
        Ok(groups)
    }
}
