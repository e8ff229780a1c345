//! Gives more of the work to the engine that has come closest to the goal, since it is the likeliest to finish.

use super::table::Kind;
use crate::base::portfolio::{Engine, Portfolio};

/// The leader has so many times its share. More would cost too much where the lead ends in a dead end.
const LEAD: f64 = 3.0;

pub(super) struct Lead {
    kind: Kind,
    /// For each engine, its usual share and its rank, once it has had a turn. The lowest rank leads.
    engines: Vec<(f64, Option<usize>)>,
}

impl Lead {
    pub fn new(kind: Kind, shares: impl Iterator<Item = f64>) -> Self {
        Self { kind, engines: shares.map(|share| (share, None)).collect() }
    }

    /// No engine leads before all have had a turn, nor in a tie.
    pub fn note<E: Engine>(&mut self, place: usize, open_goals: usize, portfolio: &mut Portfolio<E>) {
        // With numbers or derived goals, the open goals say little about the work that is left.
        // With derived goals LAMA, the first engine, is the best guess.
        self.engines[place].1 = match self.kind {
            Kind::Plain => Some(open_goals),
            Kind::Numeric => None,
            Kind::DerivedGoals => Some(place),
        };
        for (place, &(share, own)) in self.engines.iter().enumerate() {
            let rivals = self.engines.iter().filter(|&&(_, other)| other <= own).count();
            portfolio.set_share(place, if own.is_some() && rivals == 1 { LEAD * share } else { share });
        }
    }
}
