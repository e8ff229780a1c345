//! The depth-first loop and its pruning rules.
//!
//! Independent jumps are ordered by sleep sets: a jump that has failed here is not tried again
//! further down while only jumps independent of it are made, for it would lead where it already
//! has. What sleeps is known to fail, so unlike a fixed order this is sound beside the table.

use rustc_hash::{FxHashMap, FxHashSet};

use super::order::ValueOrdering;
use super::preference;
use crate::base::budget::Budget;
use crate::base::error::Stop;
use crate::base::random::Random;
use crate::pegs::jump::Direction::Forward;
use crate::pegs::jump::proof::{class, lp, pruning};
use crate::pegs::jump::space::{GoalTest, PegSet, Space};
use crate::pegs::jump::{Game, Order, Request, Rule, Switches};
use crate::pegs::puzzle::{Jump, Objective};

/// LPs that take less than this, a tenth of a second or so, are solved before the search.
const MOST_WORK_FOR_EARLY_LPS: u64 = 1 << 23;
/// More expensive ones wait until the search has taken about as long as they will.
const WORK_OF_A_NODE: u64 = 64;
/// About how many LPs a choice of pagodas takes.
const PAGODA_LPS: usize = 64;
/// The cost bound of a search for any solution. Jumps do not reduce it.
const UNBOUNDED: u32 = u32::MAX;

pub(super) struct DepthFirstSearch<'a, S: Space> {
    game: &'a Game,
    switches: &'a Switches,
    space: S,
    goal: GoalTest<S>,
    /// For the fewest pegs, a longer play than this takes the place of the goal.
    jumps_to_beat: Option<usize>,
    ordering: ValueOrdering<'a>,
    random: Random,
    /// The jumps tried so far, and the counts at which the two rules that need LPs are set up.
    nodes: u64,
    pagodas_due: Option<u64>,
    jump_bounds_due: Option<u64>,
    /// How many more times each jump may be made.
    uses_left: Vec<usize>,
    /// The greatest cost bound that each position has failed with.
    failed: FxHashMap<S::Pegs, u32>,
    frames: Vec<Frame<S::Pegs>>,
}

#[derive(Default)]
struct Frame<P> {
    pegs: P,
    /// The jump that led here.
    jump: Option<usize>,
    /// What the rest of a solution may cost.
    cost_bound: u32,
    /// The jumps still to try, with the next one last.
    untried: Vec<usize>,
    sleep_set: Vec<usize>,
    /// The jumps that are left of the package under way.
    package: Vec<usize>,
}

enum Attempt {
    Solved(Vec<Jump>),
    Failed,
    Cut,
}

impl<'a, S: Space> DepthFirstSearch<'a, S> {
    pub fn new(game: &'a Game, request: &'a Request, budget: &Budget) -> Result<Self, Stop> {
        let switches = &request.switches;
        let order = switches.order.unwrap_or_default();
        let ordering = ValueOrdering::new(game, order, budget)?;
        let due = |rule, lps: usize| {
            let work = lp::work(game).saturating_mul(lps as u64);
            let nodes = if work <= MOST_WORK_FOR_EARLY_LPS { 0 } else { work / WORK_OF_A_NODE };
            switches.uses(rule).then_some(nodes)
        };
        Ok(Self {
            game,
            switches,
            space: S::new(game, &switches.symmetries(game, &[], budget)),
            goal: GoalTest::of(game),
            jumps_to_beat: None,
            ordering,
            random: Random::new(request.seed),
            nodes: 0,
            pagodas_due: due(Rule::Pagodas, PAGODA_LPS),
            jump_bounds_due: due(Rule::JumpBounds, game.jumps.len()),
            uses_left: vec![usize::MAX; game.jumps.len()],
            failed: FxHashMap::default(),
            frames: Vec::new(),
        })
    }

    /// Sets up the rules whose time has come.
    fn solve_due_lps(&mut self, budget: &Budget) -> Result<(), Stop> {
        if self.pagodas_due.take_if(|due| *due <= self.nodes).is_some() {
            self.space.prune(Forward, preference::pagodas(self.game, budget)?);
        }
        if self.jump_bounds_due.take_if(|due| *due <= self.nodes).is_some() {
            self.uses_left = pruning::jump_bounds(self.game, budget)?;
        }
        Ok(())
    }

    /// A solution, or one that costs less than `to_beat`.
    pub fn search(&mut self, to_beat: Option<usize>, budget: &Budget) -> Result<Option<Vec<Jump>>, Stop> {
        budget.progress.set_phase(
            to_beat.map_or_else(|| "backtracking".to_owned(), |cost| format!("backtracking to beat {cost}")),
        );
        let cost_bound = match to_beat {
            Some(pegs) if self.game.objective == Objective::FewestPegs => {
                if pegs <= class::fewest_pegs(self.game) {
                    return Ok(None);
                }
                self.jumps_to_beat = Some(self.game.start.count() - pegs);
                UNBOUNDED
            }
            Some(cost) => cost as u32 - 1,
            None => UNBOUNDED,
        };
        let mut nodes = self.switches.restarts.map_or(u64::MAX, u64::from);
        loop {
            if self.switches.restarts.is_some() || self.switches.order == Some(Order::Random) {
                self.ordering.shuffle(&mut self.random);
            }
            self.solve_due_lps(budget)?;
            let dues = self.pagodas_due.into_iter().chain(self.jump_bounds_due);
            let limit = dues.fold(self.nodes.saturating_add(nodes), u64::min);
            let attempt = self.attempt(cost_bound, limit, budget)?;
            self.frames.drain(..).filter_map(|frame| frame.jump).for_each(|jump| self.uses_left[jump] += 1);
            match attempt {
                Attempt::Solved(jumps) => return Ok(Some(jumps)),
                Attempt::Failed => return Ok(None),
                // The limit grows, so that the search is complete even without the table.
                Attempt::Cut => nodes = nodes.saturating_add(nodes.div_ceil(8)),
            }
        }
    }

    fn attempt(&mut self, cost_bound: u32, node_limit: u64, budget: &Budget) -> Result<Attempt, Stop> {
        let root = Frame { pegs: S::Pegs::pack(&self.game.start), cost_bound, ..Frame::default() };
        self.enter(root, budget)?;
        while let Some(frame) = self.frames.last_mut() {
            let Some(jump) = frame.untried.pop() else {
                self.leave(budget)?;
                continue;
            };
            budget.check()?;
            if self.nodes == node_limit {
                return Ok(Attempt::Cut);
            }
            self.nodes += 1;
            budget.progress.add_expanded(1);
            let child = self.child(jump);
            if self.is_solved_by(&child) {
                let numbers = self.frames.iter().filter_map(|frame| frame.jump).chain([jump]);
                return Ok(Attempt::Solved(numbers.map(|number| self.game.jumps[number]).collect()));
            }
            self.enter(child, budget)?;
        }
        Ok(Attempt::Failed)
    }

    fn is_solved_by(&self, child: &Frame<S::Pegs>) -> bool {
        match self.jumps_to_beat {
            Some(jumps) => self.frames.len() > jumps && self.space.is_dead_end(&child.pegs),
            None => self.goal.is_met(&self.space, &child.pegs),
        }
    }

    fn counts_moves(&self, cost_bound: u32) -> bool {
        self.game.objective == Objective::FewestMoves && cost_bound != UNBOUNDED
    }

    /// Whether `jump` carries on the move that led to `frame`, where moves are counted.
    fn is_free(&self, frame: &Frame<S::Pegs>, jump: usize) -> bool {
        let direction = self.switches.direction.unwrap_or_default();
        let ends = |number: usize| self.game.jumps[number].ends(direction);
        self.counts_moves(frame.cost_bound) && frame.jump.is_some_and(|last| ends(last)[1] == ends(jump)[0])
    }

    fn child(&mut self, jump: usize) -> Frame<S::Pegs> {
        let top = self.frames.len() - 1;
        let frame = &self.frames[top];
        let price = u32::from(frame.cost_bound != UNBOUNDED && !self.is_free(frame, jump));
        let stays_asleep = |&other: &usize| self.game.jumps[other].is_independent_of(self.game.jumps[jump]);
        let sleep_set = frame.sleep_set.iter().copied().filter(stays_asleep).collect();
        let child = Frame {
            pegs: self.space.flip(&frame.pegs, jump),
            jump: Some(jump),
            cost_bound: frame.cost_bound - price,
            untried: Vec::new(),
            sleep_set,
            package: self.ordering.package_after(jump, &frame.pegs, &frame.package),
        };
        // The order of two jumps can change the number of moves.
        if self.switches.uses(Rule::Independence) && !self.counts_moves(frame.cost_bound) {
            self.frames[top].sleep_set.push(jump);
        }
        child
    }

    fn enter(&mut self, frame: Frame<S::Pegs>, budget: &Budget) -> Result<(), Stop> {
        let Self { space, game, .. } = &*self;
        let is_too_deep = game.has_goal() && game.length().is_some_and(|length| self.frames.len() >= length);
        if is_too_deep || !space.is_alive(&frame.pegs, Forward) {
            return Ok(());
        }
        // The table knows nothing of a peg in hand, which may still go on for free.
        let may_pay = frame.cost_bound > self.failed.get(&space.canonical(&frame.pegs)).copied().unwrap_or(0);
        if !may_pay && !self.counts_moves(frame.cost_bound) {
            return Ok(());
        }
        let mut untried = space.legal_jumps(&frame.pegs, Forward);
        untried.retain(|&jump| (may_pay || self.is_free(&frame, jump)) && !frame.sleep_set.contains(&jump));
        frame.jump.inspect(|&jump| self.uses_left[jump] -= 1);
        untried.retain(|&jump| self.uses_left[jump] > 0);
        self.ordering.sort(&mut untried, &self.space, &frame.pegs, &frame.package, budget)?;
        if !self.counts_moves(frame.cost_bound) && self.space.is_symmetric(&frame.pegs) {
            let mut seen = FxHashSet::default();
            untried.retain(|&jump| seen.insert(self.space.canonical(&self.space.flip(&frame.pegs, jump))));
        }
        untried.reverse();
        self.frames.push(Frame { untried, ..frame });
        Ok(())
    }

    fn leave(&mut self, budget: &Budget) -> Result<(), Stop> {
        let Some(frame) = self.frames.pop() else { return Ok(()) };
        frame.jump.inspect(|&jump| self.uses_left[jump] += 1);
        if self.switches.uses(Rule::Table) {
            if self.failed.len() == self.failed.capacity() {
                budget.reserve(3 * self.failed.len() * size_of::<(S::Pegs, u32)>())?;
            }
            let known = self.failed.entry(self.space.canonical(&frame.pegs)).or_default();
            *known = frame.cost_bound.max(*known);
        }
        Ok(())
    }
}
