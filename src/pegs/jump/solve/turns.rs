//! Searches in a portfolio, each with a turn only while its next step fits the limits.

use super::search::{Estimate, Search, SearchStatus};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::portfolio::{Engine, Portfolio};
use crate::pegs::puzzle::Jump;

/// An estimate of memory may be this many times too high, so the exact search tries anyway when no other can go on.
const OVERESTIMATE: u64 = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    /// It finds solutions and proves nothing.
    Incomplete,
    Exact,
}

struct Entry<'a> {
    search: Box<dyn Search + 'a>,
    role: Role,
    work: u64,
    to_beat: Option<usize>,
    is_exhausted: bool,
    fits: bool,
}

impl Engine for Entry<'_> {
    type Event = (Role, SearchStatus);

    fn due(&self) -> Option<u64> {
        self.fits.then(|| self.work.saturating_add(self.search.estimate().work))
    }

    fn advance(&mut self, budget: &Budget) -> Result<Self::Event, Stop> {
        self.work += self.search.estimate().work;
        let status = self.search.advance(self.to_beat, budget)?;
        self.is_exhausted = matches!(status, SearchStatus::Exhausted);
        Ok((self.role, status))
    }
}

pub(super) struct Turns<'a> {
    portfolio: Portfolio<Entry<'a>>,
    work_limit: u64,
}

impl<'a> Turns<'a> {
    pub fn new(work_limit: u64) -> Self {
        Self { portfolio: Portfolio::new([]), work_limit }
    }

    pub fn add(&mut self, search: Box<dyn Search + 'a>, role: Role, share: f64) {
        self.portfolio
            .push(Entry { search, role, work: 0, to_beat: None, is_exhausted: false, fits: true }, share);
    }

    pub fn set_share(&mut self, role: Role, share: f64) {
        let roles: Vec<Role> = self.portfolio.engines().map(|entry| entry.role).collect();
        for place in (0..roles.len()).filter(|&place| roles[place] == role) {
            self.portfolio.set_share(place, share);
        }
    }

    pub fn announce(&mut self, best: &[Jump]) {
        self.portfolio.engines().for_each(|entry| entry.search.adopt(best));
    }

    pub fn work(&mut self) -> u64 {
        self.portfolio.engines().map(|entry| entry.work).sum()
    }

    /// The least work that a search will have done after its next turn.
    pub fn next_due(&mut self) -> Option<u64> {
        self.portfolio.engines().filter_map(|entry| entry.due()).min()
    }

    pub fn lower_bound(&mut self) -> usize {
        self.portfolio.engines().map(|entry| entry.search.lower_bound()).max().unwrap_or(0)
    }

    /// `None` means that no search may go on.
    pub fn take(
        &mut self,
        to_beat: Option<usize>,
        budget: &Budget,
    ) -> Result<Option<(Role, SearchStatus)>, Stop> {
        let work_left = self.work_limit.saturating_sub(self.work());
        for discount in [1, OVERESTIMATE] {
            for entry in self.portfolio.engines() {
                let Estimate { work, bytes } = entry.search.estimate();
                let bytes = if entry.role == Role::Exact { bytes / discount } else { bytes };
                let has_room = budget.reserve(bytes.try_into().unwrap_or(usize::MAX)).is_ok();
                entry.fits = !entry.is_exhausted && work <= work_left && has_room;
                entry.to_beat = to_beat;
            }
            budget.check()?;
            if let Some((_, event)) = self.portfolio.take_turn(budget) {
                return event.map(Some);
            }
        }
        Ok(None)
    }
}
