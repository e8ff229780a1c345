//! Interleaves several engines, since nobody knows beforehand which one a task needs.
//!
//! The next turn goes to the engine whose work, divided by its share, will be least after it. Work is
//! counted by the engines and never by the clock, so a run can be repeated on any machine.
//!
//! With several threads, engines run ahead of their turn and their events wait in a queue. The caller
//! still sees the events in the order of one thread, so the answer does not depend on the threads. The very
//! first turn runs alone, so that an easy task need not wait for other engines to start and stop.

use std::collections::VecDeque;
use std::ops::ControlFlow;
use std::sync::{Condvar, Mutex, PoisonError};

use super::budget::Budget;
use super::error::Stop;
use super::outcome::Resource;
use super::progress::Counts;
use super::sync::lock;

/// A search that advances by turns.
pub(crate) trait Engine: Send {
    /// The result of one turn.
    type Event: Send;

    /// The work that it will have done in all after its next turn, or `None` if it has no turn now.
    fn due(&self) -> Option<u64>;

    fn advance(&mut self, budget: &Budget) -> Result<Self::Event, Stop>;

    /// Roughly what it holds in memory.
    fn bytes(&self) -> usize {
        0
    }
}

impl<E: Engine + ?Sized> Engine for Box<E> {
    type Event = E::Event;

    fn due(&self) -> Option<u64> {
        (**self).due()
    }

    fn advance(&mut self, budget: &Budget) -> Result<Self::Event, Stop> {
        (**self).advance(budget)
    }

    fn bytes(&self) -> usize {
        (**self).bytes()
    }
}

/// An engine's place in its portfolio, and how its turn ended.
pub(crate) type Turn<E> = (usize, Result<<E as Engine>::Event, Stop>);

pub(crate) struct Portfolio<E: Engine> {
    entries: Vec<Entry<E>>,
    /// The bytes that the engines may count together.
    room: usize,
    most_threads: usize,
}

struct Entry<E: Engine> {
    engine_state: EngineState<E>,
    share: f64,
    /// What the engine held after the last turn that the caller has seen.
    bytes: usize,
    /// The turns that were run ahead, oldest first.
    ahead: VecDeque<Ahead<E>>,
}

enum EngineState<E> {
    Idle(E),
    /// A thread has the engine, for the turn that is due then.
    Running(u64),
    /// It failed, and its memory is free for the others.
    Dropped,
}

struct Ahead<E: Engine> {
    due: u64,
    event: Result<E::Event, Stop>,
    counts: Counts,
    bytes: usize,
}

impl<E: Engine> Entry<E> {
    /// When the first turn that no thread has begun is due.
    fn idle_due(&self) -> Option<u64> {
        if let EngineState::Idle(engine) = &self.engine_state { engine.due() } else { None }
    }

    /// When the first turn that the caller has not seen is due.
    fn unseen_due(&self) -> Option<u64> {
        match (self.ahead.front(), &self.engine_state) {
            (Some(&Ahead { due, .. }), _) | (None, &EngineState::Running(due)) => Some(due),
            _ => self.idle_due(),
        }
    }
}

impl<E: Engine> Portfolio<E> {
    /// Engines with their shares of the work. A tie goes to the earlier one.
    pub fn new(engines: impl IntoIterator<Item = (E, f64)>) -> Self {
        let mut portfolio = Self { entries: Vec::new(), room: usize::MAX, most_threads: usize::MAX };
        engines.into_iter().for_each(|(engine, share)| portfolio.push(engine, share));
        portfolio
    }

    /// When the engines count more bytes than this in [`Self::run`], the largest fails as out of memory.
    /// Counted bytes depend on neither the threads nor the allocator. The last engine is never dropped.
    pub fn within(self, room: usize) -> Self {
        Self { room, ..self }
    }

    /// A short run is not worth a second thread, and may itself be part of an engine's turn.
    pub fn alone_if(self, is_alone: bool) -> Self {
        Self { most_threads: if is_alone { 1 } else { usize::MAX }, ..self }
    }

    /// Drops the largest engine if they hold too much, and returns its place.
    fn make_room(&mut self) -> Option<usize> {
        let holders = || self.entries.iter().enumerate().filter(|(_, entry)| entry.bytes > 0);
        let is_full =
            holders().count() > 1 && holders().map(|(_, entry)| entry.bytes).sum::<usize>() > self.room;
        let (place, _) = holders().max_by_key(|(_, entry)| entry.bytes).filter(|_| is_full)?;
        let entry = &mut self.entries[place];
        (entry.engine_state, entry.bytes, entry.ahead) = (EngineState::Dropped, 0, VecDeque::new());
        Some(place)
    }

    pub fn push(&mut self, engine: E, share: f64) {
        self.entries.push(Entry {
            engine_state: EngineState::Idle(engine),
            share,
            bytes: 0,
            ahead: VecDeque::new(),
        });
    }

    pub fn set_share(&mut self, place: usize, share: f64) {
        self.entries[place].share = share;
    }

    /// Removes the first so many engines, which renumbers the others. Not for use within [`Self::run`].
    pub fn remove_first(&mut self, count: usize) {
        self.entries.drain(..count);
    }

    /// The engines that are neither running nor dropped, in order.
    pub fn engines(&mut self) -> impl Iterator<Item = &mut E> {
        self.entries.iter_mut().filter_map(|entry| match &mut entry.engine_state {
            EngineState::Idle(engine) => Some(engine),
            _ => None,
        })
    }

    /// Runs the next turn on this thread. `None` means that no engine has one.
    pub fn take_turn(&mut self, budget: &Budget) -> Option<Turn<E>> {
        let (place, _) = self.earliest(Entry::idle_due)?;
        let EngineState::Idle(engine) = &mut self.entries[place].engine_state else { return None };
        Some((place, engine.advance(budget)))
    }

    /// Runs turns on the threads of the current `rayon` pool until `on_turn` breaks, or no engine has
    /// a turn. An engine that fails is dropped. Engines must not depend on each other or on `on_turn`.
    pub fn run<T: Send>(
        self,
        budget: &Budget,
        on_turn: impl FnMut(&mut Self, Turn<E>) -> ControlFlow<T> + Send,
    ) -> Option<T> {
        let threads = rayon::current_num_threads().min(self.entries.len()).min(self.most_threads);
        let shared =
            Mutex::new(RunState { portfolio: self, on_turn, result: None, has_begun: false, is_over: false });
        let (changed, team) = (Condvar::new(), budget.child());
        let work = |is_first: bool| {
            // However this thread ends, a panic included, the others must not wait for it.
            let _end = OnDrop(|| {
                lock(&shared).is_over = true;
                team.token.cancel();
                changed.notify_all();
            });
            let mut state = lock(&shared);
            while state.report_turns(budget) {
                let turn = if is_first || state.has_begun { state.portfolio.start_turn() } else { None };
                let Some((place, due, mut engine)) = turn else {
                    state = changed.wait(state).unwrap_or_else(PoisonError::into_inner);
                    continue;
                };
                drop(state);
                let own = team.child();
                let event = engine.advance(&own);
                let bytes = if event.is_ok() { engine.bytes() } else { 0 };
                let engine_state =
                    if event.is_ok() { EngineState::Idle(engine) } else { EngineState::Dropped };
                state = lock(&shared);
                let entry = &mut state.portfolio.entries[place];
                if !matches!(entry.engine_state, EngineState::Dropped) {
                    entry.engine_state = engine_state;
                    entry.ahead.push_back(Ahead { due, event, counts: own.progress.counts(), bytes });
                }
                changed.notify_all();
            }
        };
        rayon::in_place_scope(|scope| {
            (1..threads).for_each(|_| scope.spawn(|_| work(false)));
            work(true);
        });
        shared.into_inner().unwrap_or_else(PoisonError::into_inner).result
    }

    fn earliest(&self, due: impl Fn(&Entry<E>) -> Option<u64>) -> Option<(usize, u64)> {
        let waiting = self.entries.iter().enumerate().filter_map(|(place, entry)| Some((place, due(entry)?)));
        let time = |&(place, due): &(usize, u64)| due as f64 / self.entries[place].share;
        waiting.min_by(|a, b| time(a).total_cmp(&time(b)))
    }

    fn start_turn(&mut self) -> Option<(usize, u64, E)> {
        let (place, due) = self.earliest(Entry::idle_due)?;
        match std::mem::replace(&mut self.entries[place].engine_state, EngineState::Running(due)) {
            EngineState::Idle(engine) => Some((place, due, engine)),
            _ => None,
        }
    }
}

struct RunState<E: Engine, F, T> {
    portfolio: Portfolio<E>,
    on_turn: F,
    result: Option<T>,
    has_begun: bool,
    is_over: bool,
}

impl<E: Engine, F: FnMut(&mut Portfolio<E>, Turn<E>) -> ControlFlow<T>, T> RunState<E, F, T> {
    /// Hands over the finished turns that are next in order, and returns whether the run goes on.
    fn report_turns(&mut self, budget: &Budget) -> bool {
        while !self.is_over {
            let Some((place, _)) = self.portfolio.earliest(Entry::unseen_due) else {
                self.is_over = true;
                break;
            };
            let Some(Ahead { event, counts, bytes, .. }) = self.portfolio.entries[place].ahead.pop_front()
            else {
                break;
            };
            self.has_begun = true;
            budget.progress.add(counts);
            self.result = (self.on_turn)(&mut self.portfolio, (place, event)).break_value();
            self.portfolio.entries[place].bytes = bytes;
            while self.result.is_none()
                && let Some(largest) = self.portfolio.make_room()
            {
                let dropped = (largest, Err(Stop::OutOf(Resource::Memory)));
                self.result = (self.on_turn)(&mut self.portfolio, dropped).break_value();
            }
            self.is_over = self.result.is_some();
        }
        !self.is_over
    }
}

struct OnDrop<F: Fn()>(F);

impl<F: Fn()> Drop for OnDrop<F> {
    fn drop(&mut self) {
        (self.0)();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each turn is `stride` of work, and takes a time that has nothing to do with that.
    struct Strider {
        stride: u64,
        done: u64,
    }

    impl Engine for Strider {
        type Event = u64;

        fn due(&self) -> Option<u64> {
            (self.done < 60).then_some(self.done + self.stride)
        }

        fn advance(&mut self, _: &Budget) -> Result<u64, Stop> {
            std::thread::sleep(std::time::Duration::from_micros(self.done * 7919 % 300));
            self.done += self.stride;
            if self.stride == 5 && self.done == 20 { Err(Stop::Interrupted) } else { Ok(self.done) }
        }
    }

    fn turns_seen(threads: usize) -> Vec<(usize, Option<u64>)> {
        let portfolio = Portfolio::new([2, 3, 5].map(|stride| (Strider { stride, done: 0 }, 1.0)));
        let mut seen = Vec::new();
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        let ended = pool.install(|| {
            portfolio.run(&Budget::unlimited(), |portfolio, (place, event)| {
                seen.push((place, event.ok()));
                portfolio.set_share(1, if seen.len() > 8 { 4.0 } else { 1.0 });
                ControlFlow::<()>::Continue(())
            })
        });
        assert_eq!(ended, None);
        seen
    }

    #[test]
    fn turns_go_by_work_and_share_on_any_number_of_threads() {
        let alone = turns_seen(1);
        let first =
            [(0, 2), (1, 3), (0, 4), (2, 5), (0, 6), (1, 6), (0, 8), (1, 9), (0, 10), (1, 12), (1, 15)];
        assert_eq!(alone[..first.len()], first.map(|(place, done)| (place, Some(done))));
        assert_eq!(alone.iter().rfind(|(place, _)| *place == 2), Some(&(2, None)));
        assert_eq!(alone.len(), 30 + 20 + 4);
        (2..5).for_each(|threads| assert_eq!(turns_seen(threads), alone));
    }
}
