//! Tells the winning jumps from the losing ones, and names one to play.

use std::time::Duration;

use serde::Serialize;

use super::puzzle::{PuzzleRequest, jump_names};
use crate::base::budget::Budget;
use crate::base::error::Result;
use crate::base::limits::Limits;
use crate::base::source::Source;
use crate::pegs::jump::hint::{self, Verdict};
use crate::pegs::jump::{self, Game};
use crate::pegs::jump_file::{self, Played};
use crate::pegs::puzzle::{Jump, Naming, Puzzle, notation};

/// Boards up to the German one are played by hand, and their player waits for the answer.
const MOST_HOLES_OF_A_TOY: usize = 45;
/// With no time limit, this is the time for such a board. A larger one gets a fixed amount of work.
const PLAYERS_PATIENCE: Duration = Duration::from_millis(1500);

/// The jumps from a position, sorted by their outcome. It serialises as `pegplan hint --json` prints.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct HintReport {
    /// What is known of the position itself.
    pub status: HintStatus,
    /// The goal, in words.
    pub goal: String,
    /// The best jump that was found. There is none if the game is won, or no jump is legal.
    pub play: Option<String>,
    /// The legal jumps after which the goal can still be reached.
    pub winning: Vec<String>,
    /// Those after which it is proved that it cannot.
    pub losing: Vec<String>,
    /// Those that a limit left undecided.
    pub unknown: Vec<String>,
    /// What can still be had where the goal is lost.
    pub best: Option<BestFinish>,
    /// The number, from 1, of the jump played that lost the game.
    pub lost_at: Option<usize>,
    /// The name of that jump.
    pub losing_jump: Option<String>,
    /// The game is proved lost after so many jumps: 0 if it never had a solution. A limit may leave this too high.
    pub lost_by: Option<usize>,
    /// The wall-clock time.
    pub seconds: f64,
}

/// The fewest pegs that a lost game was found to end with.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct BestFinish {
    /// How many pegs are left.
    pub pegs_left: usize,
    /// Whether it is proved that no game leaves fewer.
    pub proved: bool,
    /// The legal jumps that were found to start such a game.
    pub jumps: Vec<String>,
    /// One such game, to its end.
    pub line: Vec<String>,
}

/// What is known of a position.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum HintStatus {
    /// It meets the goal.
    Won,
    /// A solution from it was found.
    Winnable,
    /// It is proved to have none.
    Lost,
    /// A limit left it undecided.
    Unknown,
}

/// The puzzle at its start, and the jumps of `after`.
pub(crate) fn load(request: &PuzzleRequest, numbers: bool, budget: &Budget) -> Result<(Puzzle, Vec<Jump>)> {
    let puzzle = PuzzleRequest { after: None, ..request.clone() }.load(budget)?;
    let played = request.after.as_ref().map(|after| jump_file::given(&puzzle, after, budget));
    Ok(named_as_played(puzzle, played.transpose()?.unwrap_or_default(), numbers))
}

/// As [`hint`], for jumps that are given as text.
pub(crate) fn after_text(
    puzzle: Puzzle,
    text: &Source,
    numbers: bool,
    budget: &Budget,
) -> Result<HintReport> {
    let played =
        Played { jumps: notation::read_jumps(&puzzle, text)?, naming: notation::naming(&puzzle.board, text) };
    let (puzzle, played) = named_as_played(puzzle, played, numbers);
    hint(&puzzle, &played, budget)
}

/// The answer names the holes as the player did, unless `numbers` are asked for.
fn named_as_played(mut puzzle: Puzzle, played: Played, numbers: bool) -> (Puzzle, Vec<Jump>) {
    puzzle.board = puzzle.board.named_by(if numbers { Naming::Numbers } else { played.naming });
    (puzzle, played.jumps)
}

/// Judges the position after `played`. The questions come in the order of their use to a player.
pub(crate) fn hint(puzzle: &Puzzle, played: &[Jump], budget: &Budget) -> Result<HintReport> {
    let whole = Game::to_goal(puzzle, "hint")?;
    let game = Game { start: puzzle.replay(played)?, ..whole.clone() };
    let schedule = Schedule::of(puzzle, budget);
    let work = schedule.work;
    let legal: Vec<_> = game.legal_jumps(&game.start).collect();

    let verdict =
        hint::decide(&game, std::slice::from_ref(&game.start), work, &schedule.share(0.6))?.remove(0);
    let mut answers = vec![verdict.is_winnable().filter(|&is_winnable| !is_winnable); legal.len()];
    let mut play = verdict.first_jump();
    let mut finish = None;
    if verdict.is_winnable() != Some(true) {
        let found = hint::fewest_pegs(&game, work, &schedule.share(0.6))?;
        play = found.jumps.first().copied();
        finish = Some(found);
    }
    if verdict != Verdict::Lost {
        let open = || legal.iter().filter(|&&jump| Some(jump) != verdict.first_jump());
        let successors: Vec<_> = open().map(|&jump| game.after(&[jump])).collect();
        let mut found = hint::winnable(&game, &successors, work, &schedule.share(1.0))?.into_iter();
        for (answer, &jump) in answers.iter_mut().zip(&legal) {
            *answer = if Some(jump) == verdict.first_jump() { Some(true) } else { found.next().flatten() };
        }
    }
    let those = |answer: Option<bool>| -> Vec<Jump> {
        legal.iter().zip(&answers).filter(|&(_, &found)| found == answer).map(|(&jump, _)| jump).collect()
    };
    let [winning, losing, unknown] = [Some(true), Some(false), None].map(those);
    let (status, choices) = match (&winning[..], &unknown[..]) {
        _ if game.is_solved_at_start() => (HintStatus::Won, &[][..]),
        ([], []) => (HintStatus::Lost, &losing[..]),
        ([], choices) => (HintStatus::Unknown, choices),
        (choices, _) => (HintStatus::Winnable, choices),
    };
    let play = play.filter(|jump| choices.contains(jump)).or(choices.first().copied());

    let name = |jump: Jump| puzzle.board.jump_name(jump);
    let names = |jumps: &[Jump]| jump_names(puzzle, jumps);
    let (mut lost, mut best) = (None, None);
    if let Some(finish) = finish.filter(|_| status == HintStatus::Lost) {
        lost = Some(hint::first_lost(&whole, played, work, &schedule.share(0.6))?);
        let pegs_left = game.start.count() - finish.jumps.len();
        best = Some(BestFinish {
            pegs_left,
            proved: pegs_left <= finish.lower_bound,
            jumps: names(&hint::as_good_as(&game, &finish.jumps, &schedule.share(1.0))?),
            line: names(&finish.jumps),
        });
    }
    let lost_at = lost.and_then(|(number, is_first)| is_first.then_some(number));
    Ok(HintReport {
        status,
        goal: puzzle.goal_in_words(),
        play: play.map(name),
        winning: names(&winning),
        losing: names(&losing),
        unknown: names(&unknown),
        best,
        lost_at,
        losing_jump: lost_at.map(|number| name(played[number - 1])),
        lost_by: lost.map(|(number, _)| number),
        seconds: budget.elapsed().as_secs_f64(),
    })
}

/// Shares the time among the questions, so that a hard one leaves some for the rest.
struct Schedule<'a> {
    budget: &'a Budget,
    /// When to answer, on the budget's clock.
    deadline: Option<Duration>,
    /// The most work for each question.
    work: u64,
}

impl<'a> Schedule<'a> {
    fn of(puzzle: &Puzzle, budget: &'a Budget) -> Self {
        let Limits { time, cpu, .. } = budget.remaining();
        let is_limited = time.or(cpu).is_some();
        let time =
            time.or((!is_limited && puzzle.holes() <= MOST_HOLES_OF_A_TOY).then_some(PLAYERS_PATIENCE));
        let deadline = time.map(|time| budget.elapsed().saturating_add(time));
        Self { budget, deadline, work: if is_limited { u64::MAX } else { jump::PATIENCE / 2 } }
    }

    /// A budget with this share of the time that is left.
    fn share(&self, share: f64) -> Budget {
        let left = self.budget.remaining();
        let time = self.deadline.map(|deadline| deadline.saturating_sub(self.budget.elapsed()));
        let [time, cpu] =
            [time, left.cpu].map(|time| time.map(|time| time.min(Duration::MAX / 2).mul_f64(share)));
        Budget::start(Limits { time, cpu, ..left }, &self.budget.token, ())
    }
}
