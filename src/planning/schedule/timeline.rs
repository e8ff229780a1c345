//! The earliest times of a sequence of steps, kept up to date as steps are added and taken back.
//!
//! Two uses of one atom or fluent keep the order of the sequence, unless they commute. All else is free, so
//! every step sees the values that it saw in the sequence. A timed literal, and the end of an envelope that is
//! open, will come later in the sequence. So a step that must precede one is held to that at once, and a
//! sequence that will be late fails early.

use super::footprint::{DURATION, Footprint, Footprints, Kind, Moment, TOTAL_TIME, Use, Variable};
use super::network::{Mark, Network};
use crate::planning::arithmetic::Scalar;
use crate::planning::pddl::Time;
use crate::planning::pddl::interference::Access;

/// Durations are rounded up to so many places.
const PLACES: u32 = 6;

/// A use of a variable by the step at a node.
#[derive(Clone, Copy)]
struct Record {
    node: u32,
    access: Access,
    moment: Moment,
    /// Where the run of uses starts that all commute with this one.
    group: u32,
}

enum Undo {
    Record(Variable),
    Awaited(Variable),
    Value(Variable, f64),
    Closed(u32),
}

/// A step of the sequence.
pub(super) struct Entry {
    pub step: u32,
    pub node: u32,
    mark: Mark,
    undo: usize,
}

pub(crate) struct Timeline<'a> {
    pub footprints: &'a Footprints<'a>,
    pub(super) epsilon: Time,
    /// A node is the start of a step, or the time of some timed literals. Those come first.
    pub(super) network: Network,
    /// For each node, its duration, and the kind of step that will end it if it is still open.
    pub(super) durations: Vec<Time>,
    pending: Vec<Option<Kind>>,
    /// For each variable: its uses so far, the changes that pending nodes will make, and its value.
    records: Vec<Vec<Record>>,
    awaited: Vec<Vec<(u32, Access)>>,
    values: Vec<f64>,
    pub(super) entries: Vec<Entry>,
    undo: Vec<Undo>,
}

impl<'a> Timeline<'a> {
    /// `epsilon` is the gap between happenings that depend on each other.
    pub fn new(footprints: &'a Footprints<'a>, epsilon: Time) -> Self {
        let (literals, variables) = (&footprints.sequential.temporal.literals, footprints.initial.len());
        let mut awaited = vec![Vec::new(); variables];
        for (node, uses) in (0..).zip(&footprints.literals) {
            uses.iter().for_each(|it| awaited[it.variable as usize].push((node, it.access)));
        }
        Self {
            footprints,
            epsilon,
            network: Network::new(literals.iter().map(|literals| literals.time).collect()),
            durations: vec![Time::ZERO; literals.len()],
            pending: (0..literals.len()).map(|place| Some(Kind::Literals(place))).collect(),
            records: vec![Vec::new(); variables],
            awaited,
            values: footprints.initial.clone(),
            entries: Vec::new(),
            undo: Vec::new(),
        }
    }

    /// Replaces the sequence with these steps, reusing their common prefix. False if they have no schedule.
    pub fn follow(&mut self, steps: impl Iterator<Item = u32>) -> bool {
        let (mut steps, mut shared) = (steps.peekable(), 0);
        while self.entries.get(shared).is_some_and(|entry| steps.next_if_eq(&entry.step).is_some()) {
            shared += 1;
        }
        self.truncate(shared);
        steps.all(|step| self.push(step))
    }

    /// Adds a step, unless no schedule then exists.
    pub fn push(&mut self, step: u32) -> bool {
        let print = &self.footprints.all[step as usize];
        let (mark, undo) = (self.network.mark(), self.undo.len());
        let Some(node) = self.node_for(print) else { return false };
        self.entries.push(Entry { step, node, mark, undo });
        let fits = print.uses.iter().all(|&it| match (print.kind, it.moment) {
            (Kind::End(_), Moment::Start | Moment::OverAll) => true,
            (Kind::Start(_), Moment::End) => {
                self.awaited[it.variable as usize].push((node, it.access));
                self.undo.push(Undo::Awaited(it.variable));
                true
            }
            _ => self.order(node, it),
        });
        if !fits {
            self.truncate(self.entries.len() - 1);
            return false;
        }
        self.change_values(print, node);
        true
    }

    fn truncate(&mut self, length: usize) {
        let Some(&Entry { mark, undo, .. }) = self.entries.get(length) else { return };
        for undo in self.undo.drain(undo..).rev() {
            match undo {
                Undo::Record(variable) => _ = self.records[variable as usize].pop(),
                Undo::Awaited(variable) => _ = self.awaited[variable as usize].pop(),
                Undo::Value(variable, old) => self.values[variable as usize] = old,
                Undo::Closed(place) => {
                    let Entry { step, node, .. } = self.entries[place as usize];
                    self.pending[node as usize] = Some(self.footprints.all[step as usize].kind);
                }
            }
        }
        self.network.roll_back(mark);
        self.entries.truncate(length);
        self.durations.truncate(self.network.times.len());
        self.pending.truncate(self.network.times.len());
    }

    fn node_for(&mut self, print: &Footprint) -> Option<u32> {
        let end = match print.kind {
            Kind::Whole => None,
            Kind::Start(envelope) => Some(Kind::End(envelope)),
            kind => {
                let node = self.pending.iter().rposition(|&pending| pending == Some(kind))?;
                self.pending[node] = None;
                self.undo.push(Undo::Closed(self.entries.len() as u32));
                return Some(node as u32);
            }
        };
        let exact = self.duration_of(print) * f64::from(10_u32.pow(PLACES));
        // A float is a little off even where the duration is a short decimal.
        let digits =
            Some((exact - 1e-4 - exact * 1e-15).ceil()).filter(|digits| (0.0..1e18).contains(digits))?;
        self.durations.push(Time::decimal(digits as i64, PLACES));
        self.pending.push(end);
        Some(self.network.add_node())
    }

    /// How long a step would take if it came next.
    pub fn duration_of(&self, print: &Footprint) -> f64 {
        print.duration.value(&|&variable| self.values[variable as usize])
    }

    /// Puts a use after the last ones that do not commute with it, and before those that are awaited.
    #[inline]
    fn order(&mut self, node: u32, Use { moment, access, variable }: Use) -> bool {
        let Self { network, durations, epsilon, pending, .. } = self;
        // An invariant leaves out both ends, so it needs no gap.
        let gap = |a, b| if a == Moment::OverAll || b == Moment::OverAll { Time::ZERO } else { *epsilon };
        let until =
            |node: u32, moment| if moment == Moment::Start { Time::ZERO } else { durations[node as usize] };
        let from = if moment == Moment::End { durations[node as usize] } else { Time::ZERO };
        let records = &mut self.records[variable as usize];
        let joined = records.last().filter(|last| last.access.commutes_with(access));
        let group = joined.map_or(records.len(), |last| last.group as usize);
        let earlier = records[..group].last().map_or(&[][..], |last| &records[last.group as usize..group]);
        let mut later = self.awaited[variable as usize].iter().filter(|&&(other, its)| {
            other != node && pending[other as usize].is_some() && !its.commutes_with(access)
        });
        let fits = earlier.iter().filter(|it| it.node != node).all(|it| {
            network.require(it.node, node, until(it.node, it.moment) + gap(it.moment, moment) - from)
        }) && later.all(|&(other, _)| {
            let after = until(node, moment) + gap(moment, Moment::End);
            network.require(node, other, after - durations[other as usize])
        });
        records.push(Record { node, access, moment, group: group as u32 });
        self.undo.push(Undo::Record(variable));
        fits
    }

    fn change_values(&mut self, print: &Footprint, node: u32) {
        let happening = match print.kind {
            Kind::Start(_) => &print.changes[..1],
            Kind::End(_) => &print.changes[1..],
            _ => &print.changes[..],
        };
        for changes in happening.iter().filter(|changes| !changes.is_empty()) {
            self.values[DURATION as usize] = self.durations[node as usize].roughly();
            let amounts: Vec<_> =
                changes.iter().map(|it| it.amount.value(&|&read| self.values[read as usize])).collect();
            for (change, amount) in changes.iter().zip(amounts) {
                let value = &mut self.values[change.target as usize];
                self.undo.push(Undo::Value(change.target, *value));
                *value = value.updated(change.operation, amount);
            }
        }
    }

    /// Each step of the sequence, with the start and the end of its action.
    pub fn times(&self) -> impl Iterator<Item = (u32, f64, f64)> {
        self.entries.iter().map(|&Entry { step, node, .. }| {
            let start = self.network.times[node as usize];
            (step, start.roughly(), (start + self.durations[node as usize]).roughly())
        })
    }

    /// When each action ends. Timed literals do not count.
    pub fn ends(&self) -> impl Iterator<Item = f64> {
        let nodes = self.network.times.iter().zip(&self.durations).skip(self.footprints.literals.len());
        nodes.map(|(&start, &duration)| (start + duration).roughly())
    }

    pub fn makespan(&self) -> f64 {
        self.ends().fold(0.0, f64::max)
    }

    /// The value of the metric if the makespan were this, with its sign turned if it is to be maximised.
    pub fn cost(&self, makespan: f64) -> f64 {
        self.footprints
            .metric
            .value(&|&it| if it == TOTAL_TIME { makespan } else { self.values[it as usize] })
    }
}
