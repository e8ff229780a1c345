//! Any open list, with a record of what passes through it. The search itself is unchanged.

use rustc_hash::FxHashMap;

use super::search::OpenList;
use super::space::SearchSpace;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::planning::search::watch::{Node, Watch};
use crate::planning::state::{StateId, StateRegistry};
use crate::planning::task::OperatorId;

/// Turns an open list's estimate into the number that a user expects to read.
pub(crate) type Reading<'a> = &'a dyn Fn(f64) -> f64;

pub(crate) struct Watched<'a, L> {
    open: L,
    watch: &'a mut Watch,
    reading: Reading<'a>,
    has_begun: bool,
    is_recording: bool,
    /// By the index of a state, the place of its latest node and the cost of that node's path.
    latest: FxHashMap<usize, (usize, u64)>,
    /// The first state that has not been looked at.
    unseen: usize,
    /// A restart numbers the states anew, and counts costs from its own root. These offsets make up for that.
    first_number: usize,
    root_g: f64,
    popped: usize,
}

impl<'a, L: OpenList> Watched<'a, L> {
    pub fn new(open: L, watch: &'a mut Watch, reading: Reading<'a>) -> Self {
        Self {
            open,
            reading,
            has_begun: false,
            is_recording: watch.is_on() && !watch.tree.is_cut,
            latest: FxHashMap::default(),
            unseen: 0,
            first_number: watch.tree.states,
            root_g: 0.0,
            popped: 0,
            watch,
        }
    }

    fn estimate_of(&self, id: StateId) -> Option<f64> {
        self.open.estimate(id).map(|h| if h.is_finite() { (self.reading)(h) } else { h })
    }

    #[cold]
    fn record(&mut self, space: &SearchSpace<'_>, popped: Option<StateId>) {
        for id in space.states.ids_from(self.unseen) {
            if self.watch.tree.keeps_leaves() {
                self.add(space, id);
            }
        }
        self.unseen = space.states.len();
        self.watch.tree.states = self.first_number + self.unseen;
        let Some(id) = popped else { return };
        self.popped = match self.latest.get(&id.index()) {
            Some(&(place, cost)) if cost == space.states.cost(id) => place,
            _ => self.add(space, id),
        };
        self.watch.tree.nodes[self.popped].h = self.estimate_of(id);
        if space.task.is_goal(space.states.state(id)) {
            self.watch.tree.goal = Some(self.popped);
        }
    }

    fn add(&mut self, SearchSpace { task, states, .. }: &SearchSpace<'_>, id: StateId) -> usize {
        let edge = |parent: StateId| (self.latest[&parent.index()].0, task.original(states.steps(id))[0]);
        let node = Node {
            state: self.first_number + id.index(),
            edge: states.parent(id).map(edge),
            g: self.root_g + task.ground.scale.change(states.cost(id)).to_f64(),
            h: self.estimate_of(id),
        };
        let place = self.watch.tree.add(node);
        self.latest.insert(id.index(), (place, states.cost(id)));
        place
    }
}

impl<L: OpenList> OpenList for Watched<'_, L> {
    #[inline]
    fn pop(&mut self, space: &mut SearchSpace<'_>, budget: &Budget) -> Result<Option<StateId>, Stop> {
        let popped = self.open.pop(space, budget)?;
        if !self.has_begun {
            self.has_begun = true;
            self.watch.initial_estimate = popped.map_or(Some(f64::INFINITY), |root| self.estimate_of(root));
        }
        if self.is_recording {
            self.record(space, popped);
        }
        Ok(popped)
    }

    #[inline]
    fn push(
        &mut self,
        space: &mut SearchSpace<'_>,
        id: StateId,
        applicable: &mut [OperatorId],
        budget: &Budget,
    ) -> Result<(), Stop> {
        if self.is_recording {
            self.watch.tree.expand(self.popped);
            self.is_recording = !self.watch.tree.is_cut;
        }
        self.open.push(space, id, applicable, budget)
    }

    #[inline]
    fn catch_up(&mut self, space: &mut SearchSpace<'_>, until: u64, budget: &Budget) -> Result<bool, Stop> {
        self.open.catch_up(space, until, budget)
    }

    fn has_improved(&self) -> bool {
        self.open.has_improved()
    }

    /// The new root is the state that was popped last, and keeps its node.
    fn restart(&mut self, abandoned: &StateRegistry) {
        self.open.restart(abandoned);
        if self.is_recording {
            self.latest = FxHashMap::from_iter([(StateId::ROOT.index(), (self.popped, 0))]);
            self.root_g = self.watch.tree.nodes[self.popped].g;
            (self.first_number, self.unseen) = (self.watch.tree.states - 1, 1);
        }
    }
}
