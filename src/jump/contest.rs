//! The beam and the exact search, taking turns.
//!
//! One finds solutions and the other proves things, and nobody knows beforehand which is needed.
//! Turns go by work, never by the clock, so the answer is the same on any machine.

use super::beam::Beam;
use super::exact::{self, Exhaustive, Progress};
use super::proof::{self, Invariant};
use super::{Game, Request, Solution, Solver, Verdict, tidy};
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::outcome::{Outcome, Resource};
use crate::puzzle::{Jump, Objective};

/// The beam alone gives up past this width.
const WIDEST_LONE_BEAM: usize = 1 << 16;
/// The beam's lead before the exact search is even set up: about ten milliseconds.
const HEAD_START: u64 = 1 << 19;
/// An LP on a larger board takes longer than most beams, so it waits for its turn.
const MOST_HOLES_FOR_EARLY_LP: usize = 100;

/// Any solution, or a proof that there is none.
pub(super) fn decide(game: &Game, request: &Request, budget: &Budget) -> Result<Verdict, Stop> {
    let proves_first = request.solver == Solver::Auto && game.objective != Objective::Fool;
    if let Some(invariant) = proof::refute_quickly(game).filter(|_| proves_first) {
        return Ok(Verdict::refuted(invariant, game));
    }
    let holes = game.holes() as u64;
    let mut lp_due = proves_first.then_some(if game.holes() <= MOST_HOLES_FOR_EARLY_LP {
        0
    } else {
        holes * holes * holes / 4
    });
    let mut contest = Contest::new(game, request, 2);
    loop {
        if lp_due.take_if(|due| contest.beam_work >= *due).is_some()
            && let Some(weights) = proof::pagoda::by_lp(game, budget)?
        {
            return Ok(Verdict::refuted(Invariant::Pagoda(weights), game));
        }
        let Some((solver, progress)) = contest.take_turn(None, budget)? else {
            return Ok(Verdict::of(Solver::Beam, Outcome::GaveUp));
        };
        match progress {
            Progress::Searching => {}
            Progress::Exhausted => {
                // A pagoda can be checked by anyone, so it is the better proof.
                let weights = if lp_due.is_some() { proof::pagoda::by_lp(game, budget)? } else { None };
                return Ok(weights.map_or_else(
                    || Verdict::exhausted(solver),
                    |weights| Verdict::refuted(Invariant::Pagoda(weights), game),
                ));
            }
            Progress::Found(jumps) => {
                let lower_bound =
                    if solver == Solver::Bidirectional { jumps.len() } else { game.least_cost() };
                let jumps = tidy::chained(jumps, game.holes());
                return Ok(Verdict::of(solver, Outcome::Solved(Solution { jumps, lower_bound })));
            }
        }
    }
}

/// Improves on a solution until it is proved the best, or patience or the budget runs out.
pub(super) fn improve(game: &Game, mut best: Solution, request: &Request, budget: &Budget) -> Verdict {
    let mut contest = Contest::new(game, request, 8);
    contest.head_start = 0;
    while !best.is_optimal(game) {
        match contest.take_turn(Some(game.cost(&best.jumps)), budget) {
            Ok(Some((Solver::Beam, Progress::Found(jumps)))) => {
                best.jumps = tidy::chained(jumps, game.holes())
            }
            Ok(Some((_, Progress::Found(jumps)))) => {
                best = Solution { lower_bound: game.cost(&jumps), jumps }
            }
            Ok(Some((_, Progress::Exhausted))) => best.lower_bound = game.cost(&best.jumps),
            Ok(Some((_, Progress::Searching))) => {
                best.lower_bound = best.lower_bound.max(contest.lower_bound())
            }
            Ok(None) | Err(_) => break,
        }
    }
    let is_proved = best.is_optimal(game) && request.solver != Solver::Beam;
    Verdict::of(
        if is_proved || contest.beam.is_none() { Solver::Bidirectional } else { Solver::Beam },
        Outcome::Solved(best),
    )
}

struct Contest<'a> {
    game: &'a Game,
    request: &'a Request,
    beam: Option<Beam<'a>>,
    exact: Option<Box<dyn Exhaustive>>,
    beam_work: u64,
    exact_work: u64,
    /// How much work the exact search gets for each unit of the beam's.
    exact_share: u64,
    head_start: u64,
}

impl<'a> Contest<'a> {
    fn new(game: &'a Game, request: &'a Request, exact_share: u64) -> Self {
        let beam = (request.solver != Solver::Bidirectional).then(|| Beam::new(game, request.seed));
        Self {
            game,
            request,
            beam,
            exact: None,
            beam_work: 0,
            exact_work: 0,
            exact_share,
            head_start: HEAD_START,
        }
    }

    fn lower_bound(&self) -> usize {
        self.exact.as_ref().map_or(0, |exact| exact.lower_bound())
    }

    /// `None` means that neither may go on.
    fn take_turn(
        &mut self,
        to_beat: Option<usize>,
        budget: &Budget,
    ) -> Result<Option<(Solver, Progress)>, Stop> {
        let is_lone = self.request.solver == Solver::Beam;
        let patience = if to_beat.is_some() { self.request.patience } else { u64::MAX };
        let allowance = patience.saturating_sub(self.beam_work + self.exact_work);
        let fits = |bytes: u64| budget.reserve(bytes.try_into().unwrap_or(usize::MAX)).is_ok();
        budget.check()?;
        let is_spent = |beam: &Beam| {
            beam.saw_everything || beam.next_work() > allowance || is_lone && beam.width() > WIDEST_LONE_BEAM
        };
        let beam = self.beam.as_mut().filter(|beam| !is_spent(beam));
        let beam_due = beam
            .as_ref()
            .filter(|beam| fits(beam.next_bytes()))
            .map(|beam| self.beam_work + beam.next_work());
        if is_lone && beam.is_some() && beam_due.is_none() {
            return Err(Stop::OutOf(Resource::Memory));
        }
        // A lone beam that saw everything has its word checked by the exact search, as it compares hashes only.
        let wants_exact = if is_lone {
            beam.is_none() && self.beam.as_ref().is_some_and(|beam| beam.saw_everything)
        } else {
            beam_due.is_none_or(|due| due > self.head_start && self.beam_work > 0 || self.head_start == 0)
        };
        if wants_exact {
            let exact = self.exact.get_or_insert_with(|| exact::search(self.game, &self.request.switches));
            let outlook = exact.outlook();
            let is_next = match beam_due {
                Some(due) => {
                    fits(outlook.bytes) && (self.exact_work + outlook.work) / self.exact_share <= due
                }
                // The estimate may be too high, so only a hopeless layer is not tried.
                None => to_beat.is_none() || fits(outlook.bytes / 3),
            };
            if is_next && outlook.work <= allowance {
                self.exact_work += outlook.work;
                let progress = exact.advance(to_beat.unwrap_or(usize::MAX), budget)?;
                return Ok(Some((Solver::Bidirectional, progress)));
            }
        }
        let (Some(beam), Some(due)) = (&mut self.beam, beam_due) else { return Ok(None) };
        self.beam_work = due;
        let found: Option<Vec<Jump>> = beam.widen(to_beat, budget)?;
        Ok(Some((Solver::Beam, found.map_or(Progress::Searching, Progress::Found))))
    }
}
